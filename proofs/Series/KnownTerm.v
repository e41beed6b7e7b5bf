(** * The known term of every order has a γ table

    The coefficients of α and αₖ have tables by [expansion], and tables can be added and
    multiplied. From order 1 on every row holds a difference of χ² ratios, so its γ add up to 0. *)

From Coq Require Import Reals Lra Lia List Wf_nat.
From Untruncate Require Import Definitions Sums Triangles Pairings Tallis.Jacobian.
From Untruncate Require Import Taylor Lists Contraction Curves Rows.

(** ** The tables of α, αₖ and Rₖ *)

(** γ times the m-th difference of the ratios, from the n-th on. *)
Fixpoint differences (m n : nat) (gamma : R) : list (R * list nat) :=
  match m with
  | O => [(gamma, [n])]
  | S m => differences m (S n) gamma ++ differences m n (- gamma)
  end.

Lemma differences_at s m : forall n gamma, entries_at s (differences m n gamma)
  = gamma * nabla m (fun j => ratio (dim s) (radius s / centre s) (2 * j)) n.
Proof.
  unfold entries_at. induction m as [|m IH]; intros; cbn [differences nabla].
  - unfold entry_value. simpl. ring.
  - rewrite total_app, !IH. ring.
Qed.

Lemma differences_sum m : forall n gamma, list_total fst (differences m n gamma) = kronecker m 0 * gamma.
Proof.
  induction m as [|m IH]; intros; cbn [differences]; rewrite ?total_app, ?IH; unfold kronecker; simpl; ring.
Qed.

Lemma differences_ratios e m : forall n gamma,
  In e (differences m n gamma) -> (length (snd e) = 1 /\ list_sum (snd e) <= m + n)%nat.
Proof.
  induction m as [|m IH]; intros n gamma; [intros [<-|[]]; simpl|intros [?%IH|?%IH]%in_app_or]; lia.
Qed.

Lemma sums_over_one_axis l k i sums :
  list_product (sum_over l (repeat k i)) sums = INR i ^ length sums * monomial l (concat sums) k.
Proof.
  assert (Hsum : forall w, sum_over l (repeat k i) w = INR i * monomial l w k).
  { intro. induction i as [|i IH]; [simpl; ring|]. rewrite S_INR. simpl. rewrite IH. ring. }
  induction sums as [|w sums IH]; simpl; [ring|]. rewrite IH, Hsum. unfold monomial. rewrite product_app. ring.
Qed.

Lemma one_axis s i : (i <= 1)%nat ->
  axes (dim s) (repeat (axis s) i) /\ Delta (dim s) (repeat (axis s) i) = 1.
Proof.
  pose proof (axis_inside s). destruct i as [|[|]]; [| |lia]; intros _; cbn [repeat];
    rewrite ?Delta_cons, Delta_nil by assumption; (split; [now repeat constructor|simpl; ring]).
Qed.

Definition alpha_term (i n : nat) (s : setting) : R :=
  taylor (along (dim s) (radius s) (centre s) (curve s) (repeat (axis s) i) []) n.

(** α at i = 0, and αₖ at i = 1. *)
Lemma alpha_tabulated i n : (i <= 1 <= n + i)%nat -> tabulated n (n + i) (alpha_term i n).
Proof.
  intro Hi. exists (map (fun t => Row (n - level t) (concat (over_L t)) (over_all t)
    (differences (level t) i (coef t * INR i ^ length (over_L t) / 2 ^ level t))) (expansion n n)). split.
  - intros r (t & <- & Hin)%in_map_iff. pose proof (expansion_orders n n t (le_n n) Hin) as Ht.
    unfold term_orders in Ht. split; unfold orders; cbn [tilde_power own zetas entries]; try lia.
    + now apply (expansion_zetas n n).
    + intros e ?%differences_ratios. lia.
    + intro. rewrite differences_sum, kronecker_other by lia. ring.
  - intro s. pose proof (centre_pos s).
    destruct (one_axis s i ltac:(lia)) as [Haxes HDelta].
    unfold alpha_term. rewrite (along_expansion _ _ _ (dim_pos s) (radius_pos s) H _ _ (curve_traces s) _ n)
      by (auto; constructor).
    cbn [app length]. rewrite HDelta, Rmult_1_l, total_map, <- total_scal. apply total_ext.
    intros t Ht%expansion_orders; [|reflexivity].
    unfold term_value, row_at, structure, difference. cbn [tilde_power own zetas entries].
    rewrite differences_at, sums_over_one_axis, repeat_length, Nat.add_0_r, Rpow_mult_distr.
    replace n with (n - level t + level t)%nat at 1 by lia. rewrite pow_add.
    field. split; apply pow_nonzero; lra.
Qed.

Definition ratio_term (n : nat) (s : setting) : R :=
  taylor (R_along (dim s) (radius s) (centre s) (curve s) (axis s)) n.

Lemma ratio_term_eq n s :
  ratio_term n s = alpha_term 1 n s - \sum_(i < n) ratio_term i s * alpha_term 0 (n - i) s.
Proof. apply R_recurrence with (terms s); auto with setting. Qed.

Lemma ratio_tabulated n : tabulated n (n + 1) (ratio_term n).
Proof.
  induction n as [n IH] using lt_wf_ind.
  eapply tabulated_ext; [|reflexivity|reflexivity|intro; symmetry; apply ratio_term_eq].
  apply tabulated_plus; [apply alpha_tabulated; lia|].
  apply tabulated_opp, (tabulated_Sum _ _ n (fun i s => _ * _)). intros i Hi.
  apply (tabulated_ext _ _ _ _ _ _ (tabulated_mult _ _ _ _ _ _ (IH i Hi) (alpha_tabulated 0 (n - i) ltac:(lia))));
    trivial; lia.
Qed.

(** ** The known term *)

(** Order p + 1 of -μₖ/λ̃, on a curve that has no term of that order. *)
Definition remainder (p : nat) (s : setting) : R :=
  - (ratio_term (S p) s + \sum_(i < p) terms s (S i) (axis s) / centre s * ratio_term (p - i) s).

Lemma remainder_tabulated p : tabulated (S p) (S p + 1) (remainder p).
Proof.
  apply tabulated_opp, tabulated_plus; [apply ratio_tabulated|].
  apply (tabulated_Sum _ _ p (fun i s => _ * _)). intros i Hi.
  apply (tabulated_ext _ _ _ _ _ _ (tabulated_own i (p - i) _ _ ltac:(lia) (ratio_tabulated _))); trivial; lia.
Qed.

Definition up_to (p : nat) (r : row) : bool := forallb (fun m => (1 <=? m) && (m <=? p))%bool (orders r).

Lemma up_to_spec p r : up_to p r = true <-> forall m, In m (orders r) -> (1 <= m <= p)%nat.
Proof.
  unfold up_to. rewrite forallb_forall. setoid_rewrite Bool.andb_true_iff. now setoid_rewrite Nat.leb_le.
Qed.

Lemma structure_cut v tilde l p r k :
  structure v tilde (cut p l) r k = if up_to p r then structure v tilde l r k else 0.
Proof.
  assert (Hmonomial : forall w j,
    monomial (cut p l) w j = if forallb (fun m => (1 <=? m) && (m <=? p))%bool w then monomial l w j else 0).
  { induction w as [|m w IH]; intro j; [reflexivity|].
    change (monomial ?l (m :: w) j) with (l m j * monomial l w j). rewrite IH. unfold cut. cbn [forallb].
    destruct (_ && (m <=? p))%bool, forallb; simpl; ring. }
  assert (Hzetas : forall zs, list_product (zeta v (cut p l)) zs
    = if forallb (fun m => (1 <=? m) && (m <=? p))%bool (concat zs) then list_product (zeta v l) zs else 0).
  { induction zs as [|w zs IH]; [reflexivity|]. cbn [concat].
    change (list_product ?f (w :: zs)) with (f w * list_product f zs). rewrite forallb_app, IH.
    unfold zeta at 1. rewrite (Sum_ext _ _ _ (fun j _ => Hmonomial w j)).
    destruct (forallb _ w), (forallb _ (concat zs)); simpl; rewrite ?Sum_0; trivial; ring. }
  unfold structure, up_to, orders. rewrite forallb_app, Hmonomial, Hzetas.
  destruct (forallb _ (own r)), (forallb _ (concat _)); simpl; ring.
Qed.

Lemma is_table_intro p general rows :
  (general = false -> (1 <= p)%nat) ->
  (forall s, (forall j, terms s (S p) j = 0) -> (general = false -> zeta (dim s) (terms s) [1%nat] = 0) ->
    centre s ^ S p * remainder p s = list_total (row_at s) rows) ->
  is_table (S p) general (filter (up_to p) rows).
Proof.
  intros Hp Hvalue v rho tilde l k Hrho Htilde Hk Hcentred. assert (Hv : (0 < v)%nat) by lia.
  set (s := Setting v rho tilde _ _ k Hv Hrho Htilde (path_traces tilde l p) Hk).
  replace (table_value _ _ _ _ _ _) with (list_total (row_at s) rows).
  - rewrite <- Hvalue.
    + unfold known_term, mu_term, remainder, ratio_term. replace (S p - 1)%nat with p by lia.
      rewrite (mu_recurrence _ _ _ Hv Hrho Htilde _ _ (path_traces tilde l p) k Hk), Sum_S, cut_outside by lia.
      cbn [s dim radius centre terms curve axis].
      rewrite (Sum_ext p _ (fun i => tilde * (cut p l (S i) k / tilde
        * taylor (R_along v rho tilde (path tilde l p) k) (p - i)))), Sum_scal by (intros; simpl; field; lra).
      simpl pow. field. apply pow_nonzero. lra.
    + intro. apply cut_outside. lia.
    + intro Hgeneral. rewrite <- (Hcentred Hgeneral). apply Sum_ext. intros. simpl.
      now rewrite cut_inside by auto.
  - unfold row_at. cbn [s dim centre terms axis]. rewrite <- (total_filter _ (up_to p)).
    + apply total_ext. intros r [_ Hkept]%filter_In. now rewrite structure_cut, Hkept.
    + intros r Hdropped. rewrite structure_cut, Hdropped. ring.
Qed.

Theorem table_exists n : (1 <= n)%nat -> exists rows, is_table n true rows /\ forall r, In r rows ->
  (forall e, In e (entries r) -> length (snd e) <= n + 1 /\ list_sum (snd e) <= n + 1)%nat /\
  (tilde_power r + length (orders r) = n /\ list_sum (orders r) = n)%nat /\
  (forall m, In m (orders r) -> 1 <= m < n)%nat /\
  ~ In [] (zetas r) /\
  list_total fst (entries r) = 0.
Proof.
  intro Hn. destruct n as [|p]; [lia|]. destruct (remainder_tabulated p) as (rows & Hgraded & Hvalue).
  exists (filter (up_to p) rows). split; [now apply is_table_intro|].
  intros r [[]%Hgraded Horders]%filter_In. do 2 (split; [now auto|]). split; [|now auto].
  intros m ?%(proj1 (up_to_spec p r) Horders). lia.
Qed.

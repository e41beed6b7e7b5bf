(** * The series as ρ → ∞: (3.28)

    Every χ² ratio tends to 1, so a row of a γ table tends to its structure times the sum of its γ. *)

From Coq Require Import Reals Lra Lia List Wf_nat.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Distribution Inequalities Tallis.Map Tallis.Jacobian.
From Untruncate Require Import Lists Linear Rows KnownTerm.

Definition tends (f : R -> R) (a : R) : Prop := is_lim f p_infty a.

Lemma tends_ext f g a b : tends f a -> (exists M, forall x, M < x -> f x = g x) -> a = b -> tends g b.
Proof. intros Hf Heq <-. now apply is_lim_ext_loc with f. Qed.

Lemma tends_const a : tends (fun _ => a) a.
Proof. apply is_lim_const. Qed.

Lemma tends_plus f g a b : tends f a -> tends g b -> tends (fun x => f x + g x) (a + b).
Proof. apply is_lim_plus'. Qed.

Lemma tends_minus f g a b : tends f a -> tends g b -> tends (fun x => f x - g x) (a - b).
Proof. apply is_lim_minus'. Qed.

Lemma tends_mult f g a b : tends f a -> tends g b -> tends (fun x => f x * g x) (a * b).
Proof. intros. now apply (is_lim_mult f g _ a b). Qed.

Lemma tends_div f g a b : tends f a -> tends g b -> b <> 0 -> tends (fun x => f x / g x) (a / b).
Proof. intros. apply (is_lim_div f g _ a b); try easy. congruence. Qed.

Lemma tends_pow f a n : tends f a -> tends (fun x => f x ^ n) (a ^ n).
Proof. intro. induction n; simpl; auto using tends_const, tends_mult. Qed.

Lemma tends_Sum n : forall (f : R -> vec) a,
  (forall i, (i < n)%nat -> tends (fun x => f x i) (a i)) -> tends (fun x => Sum n (f x)) (Sum n a).
Proof.
  induction n as [|n IH]; intros f a Hf; simpl; [apply tends_const|].
  apply tends_plus; [|apply IH; intros]; apply Hf; lia.
Qed.

Lemma tends_total {A} (f : R -> A -> R) a xs :
  (forall i, In i xs -> tends (fun x => f x i) (a i)) -> tends (fun x => list_total (f x) xs) (list_total a xs).
Proof. induction xs; simpl; intro; auto 7 using tends_const, tends_plus. Qed.

Lemma tends_product {A} (f : R -> A -> R) a xs :
  (forall i, In i xs -> tends (fun x => f x i) (a i)) -> tends (fun x => list_product (f x) xs) (list_product a xs).
Proof. induction xs; simpl; intro; auto 7 using tends_const, tends_mult. Qed.

Section Limit.
Variables (v : nat) (tilde : R -> R) (centre : R).
Hypotheses (Hv : (0 < v)%nat) (Htilde : tends tilde centre) (Hcentre : 0 < centre).

Lemma ratio_tends j : tends (fun rho => ratio v (rho / tilde rho) j) 1.
Proof.
  assert (Hlarge : is_lim (fun rho => rho / tilde rho) p_infty p_infty).
  { pose proof (Rinv_0_lt_compat _ Hcentre) as Hinv.
    rewrite <- (is_Rbar_mult_unique _ _ _ (is_Rbar_mult_p_infty_pos (/ centre) Hinv)) at 2.
    apply (is_lim_div _ tilde _ p_infty centre); [apply is_lim_id|assumption|intros [=]; lra|simpl; lra]. }
  assert (HF : forall w, 0 < w -> tends (fun rho => F w (rho / tilde rho)) 1).
  { intros. apply (is_lim_comp (F w) _ _ _ p_infty); [now apply F_limit|assumption|now exists 0]. }
  pose proof (lt_0_INR v Hv). pose proof (pos_INR j).
  replace 1 with (1 / 1) by field. apply tends_div; try apply HF; lra.
Qed.

Lemma table_tends (l : R -> nat -> vec) limit rows k : (k < v)%nat ->
  (forall r m j, In r rows -> In m (orders r) -> (j < v)%nat -> tends (fun rho => l rho m j) (limit m j)) ->
  tends (fun rho => table_value v rho (tilde rho) (l rho) rows k)
    (list_total (fun r => structure v centre limit r k * list_total fst (entries r)) rows).
Proof.
  intros Hk Hl. apply tends_total. intros r Hr. unfold orders in Hl.
  apply tends_mult; [apply tends_mult; [apply tends_mult|]|].
  - now apply tends_pow.
  - apply tends_product. intros. apply (Hl r); auto using in_or_app.
  - apply tends_product. intros w Hw. apply tends_Sum. intros j Hj. apply tends_product. intros m Hm.
    apply (Hl r); trivial. apply in_or_app. right. apply in_concat. eauto.
  - apply tends_total. intros [gamma js] _. rewrite <- (Rmult_1_r (fst _)). apply tends_mult; [apply tends_const|].
    replace 1 with (list_product (fun _ => 1) js) by (induction js as [|j js IH]; simpl; lra).
    apply tends_product. intros. apply ratio_tends.
Qed.

Lemma known_term_tends (l : R -> nat -> vec) limit n k : (1 <= n)%nat -> (k < v)%nat ->
  (forall m j, (1 <= m < n)%nat -> (j < v)%nat -> tends (fun rho => l rho m j) (limit m j)) ->
  tends (fun rho => known_term v rho (tilde rho) (l rho) n k) 0.
Proof.
  intros Hn Hk Hl. destruct (table_exists n Hn) as (rows & Htable & Hrows). eapply tends_ext.
  - apply tends_div; [apply (table_tends l limit rows k Hk)|apply (tends_pow _ _ (n - 1) Htilde)
      |apply pow_nonzero; lra].
    intros r m j (_ & _ & ? & _)%Hrows. auto.
  - apply (filter_imp (F := Rbar_locally p_infty) (fun rho => 0 < rho /\ 0 < tilde rho)).
    + intros rho []. symmetry. now apply Htable.
    + apply filter_and; [now exists 0|]. now apply Htilde, open_gt.
  - rewrite (total_ext _ (fun r => 0 * 0)), (total_scal 0 (fun _ => 0)); [unfold Rdiv; ring|].
    intros r (_ & _ & _ & _ & ->)%Hrows. ring.
Qed.

End Limit.

(** Whatever table gives the known term, its row sums cancel against its structures. *)
Theorem any_table n : (1 <= n)%nat -> forall rows v tilde l k, is_table n true rows -> 0 < tilde -> (k < v)%nat ->
  list_total (fun r => structure v tilde l r k * list_total fst (entries r)) rows = 0.
Proof.
  intros Hn rows v tilde l k Htable Htilde Hk. assert (Hv : (0 < v)%nat) by lia. apply Rbar_finite_eq.
  rewrite <- (is_lim_unique _ _ _ (table_tends v _ _ Hv (tends_const tilde) Htilde (fun _ => l) l rows k Hk
    ltac:(intros; apply tends_const))).
  apply is_lim_unique, (tends_ext (fun rho => known_term v rho tilde l n k * tilde ^ (n - 1)) _ (0 * tilde ^ (n - 1))).
  - apply tends_mult, tends_const.
    apply (known_term_tends v _ _ Hv (tends_const tilde) Htilde (fun _ => l) l); auto using tends_const.
  - exists 0. intros. rewrite Htable by easy. field. apply pow_nonzero. lra.
  - ring.
Qed.

Section Series.
Variables (v N : nat) (mu : vec) (point start : R) (tilde : R -> R) (l : R -> nat -> vec).
Hypotheses (Hv : (0 < v)%nat) (Hstart : 0 <= start).
Hypothesis Hseries : forall rho, start < rho ->
  0 < tilde rho /\ T (INR v) rho (tilde rho) = point /\ solves v rho (tilde rho) (l rho) mu N.

Let v_pos : 0 < INR v := lt_0_INR v Hv.

Let point_pos : 0 < point.
Proof.
  destruct (Hseries (start + 1)) as (Htilde & <- & _); [lra|].
  pose proof (T_bounds _ (start + 1) v_pos ltac:(lra) _ Htilde). lra.
Qed.

Lemma tilde_tends : tends tilde point.
Proof.
  apply is_lim_spec. intros [e He]. simpl. exists (Rmax start ((INR v + 2) * point * (point + e) / e)).
  intros rho [Hrho Hlarge]%Rmax_Rlt. destruct (Hseries rho Hrho) as (Htilde & HT & _).
  destruct (T_bounds _ rho v_pos ltac:(lra) _ Htilde) as (_ & Habove & _).
  destruct (T_bounds _ rho v_pos ltac:(lra) (point + e) ltac:(lra)) as ([_ Hfar] & _).
  enough (tilde rho < point + e) by (apply Rabs_def1; lra). apply Rnot_le_lt. intro Hbeyond.
  enough (point < T (INR v) rho (point + e)).
  { destruct Hbeyond as [Hbeyond|Hequal]; [|rewrite Hequal in *; lra].
    pose proof (T_increasing _ rho v_pos ltac:(lra) (point + e) (tilde rho)). lra. }
  eapply Rlt_trans, Hfar. apply Rlt_div_l in Hlarge; [|lra].
  replace (rho / _) with (rho * (point + e) / ((INR v + 2) * (point + e) + rho)) by (field; nra).
  apply Rlt_div_r; nra.
Qed.

Theorem weak_truncation : tends tilde point /\
  forall n k, (1 <= n <= N)%nat -> (k < v)%nat -> tends (fun rho => l rho n k) (kronecker n 1 * (mu k - point)).
Proof.
  split; [exact tilde_tends|]. induction n as [n IH] using lt_wf_ind. intros k Hn Hk.
  set (limit m j := kronecker m 1 * (mu j - point)).
  set (right rho j := limit n j + known_term v rho (tilde rho) (l rho) n j).
  set (f rho := ratio v (rho / tilde rho)).
  assert (Hf : forall j, tends (fun rho => f rho j) 1) by apply (ratio_tends v _ _ Hv tilde_tends point_pos).
  assert (Hright : forall j, (j < v)%nat -> tends (fun rho => right rho j) (limit n j + 0)).
  { intros. apply tends_plus; [apply tends_const|].
    apply (known_term_tends v _ _ Hv tilde_tends point_pos l limit); try lia. intros. apply IH; lia. }
  eapply (tends_ext (fun rho => (right rho k - Sum v (right rho)
    / ((INR v + 2) * f rho 4%nat - INR v * f rho 2%nat ^ 2) * (f rho 4%nat - f rho 2%nat ^ 2)) / f rho 4%nat)).
  - apply tends_div; [|apply Hf|lra]. apply tends_minus; [now apply Hright|].
    apply tends_mult; [apply tends_div; [apply tends_Sum, Hright|..]|];
      try solve [apply tends_minus; eauto using tends_mult, tends_pow, tends_const]. lra.
  - exists start. intros rho Hrho. destruct (Hseries rho Hrho) as (Htilde & HT & Hsolves).
    assert (Hx : 0 < rho / tilde rho) by (apply Rdiv_lt_0_compat; lra).
    rewrite (J_solve v _ Hv Hx (l rho n) (right rho)), inverse_times, D_ratios; trivial; [apply Rmult_comm|].
    intros j Hj. unfold right, limit. rewrite <- HT.
    apply (solves_iff v rho _ Hv ltac:(lra) Htilde _ mu N); assumption.
  - unfold limit. field. lra.
Qed.

End Series.

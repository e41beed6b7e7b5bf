(** * The partial derivatives of Rₖ = αₖ/α in Tallis's limit

    They give (3.11), the double sum in (3.35), and the matrix of one step of the fixed-point
    iteration. *)

From Coq Require Import Reals Lra Lia Psatz List.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Inequalities Tallis.Map Tallis.Jacobian.
From Untruncate Require Import Calculus Fubini Truncation Derivatives EqualVariances.
From Untruncate Require Import Taylor Curves Linear Corrections.

Section Gradient.
Variable v : nat.

(** f obeys the chain rule along every curve through positive λ, with the partial derivatives g. *)
Definition gradient (f : vec -> R) (g : nat -> vec -> R) : Prop :=
  forall (curve : R -> vec) (d : vec) (t : R), positive v (curve t) ->
  (forall j, (j < v)%nat -> is_derive (fun u => curve u j) t (d j)) ->
  is_derive (fun u => f (curve u)) t (\sum_(j < v) d j * g j (curve t)).

Lemma gradient_partial f g j y : gradient f g -> (j < v)%nat -> positive v y -> is_partial j f y (g j y).
Proof.
  intros Hgradient Hj Hy. eapply is_derive_eq.
  - apply (Hgradient (update y j) (kronecker j)); auto using update_is_derive. now rewrite update_same.
  - now rewrite Sum_kronecker, update_same.
Qed.

Lemma gradient_minus f f' g g' : gradient f f' -> gradient g g' ->
  gradient (fun y => f y - g y) (fun j y => f' j y - g' j y).
Proof.
  intros Hf Hg curve d t ? ?. eapply is_derive_eq.
  - apply (is_derive_minus (fun u => f (curve u)) (fun u => g (curve u))); eauto.
  - change (minus ?a ?b) with (a - b). one_sum j Hj. ring.
Qed.

Lemma gradient_mult f f' g g' : gradient f f' -> gradient g g' ->
  gradient (fun y => f y * g y) (fun j y => f' j y * g y + f y * g' j y).
Proof.
  intros Hf Hg curve d t ? ?. eapply is_derive_eq; [apply is_derive_times; eauto|]. cbv beta. one_sum j Hj. ring.
Qed.

Lemma gradient_div f f' g g' : gradient f f' -> gradient g g' -> (forall y, positive v y -> 0 < g y) ->
  gradient (fun y => f y / g y) (fun j y => (f' j y - f y / g y * g' j y) / g y).
Proof.
  intros Hf Hg Hpos curve d t Hcurve ?. specialize (Hpos _ Hcurve). eapply is_derive_eq.
  - apply (is_derive_div (fun u => f (curve u)) (fun u => g (curve u))); eauto. lra.
  - unfold Rdiv at 1. one_sum j Hj. field. lra.
Qed.

Lemma gradient_along f g tilde l : gradient f g -> 0 < tilde ->
  derivative (fun e => f (path tilde l 1 e)) (fun e => \sum_(j < v) l 1%nat j * g j (path tilde l 1 e)).
Proof.
  intros Hgradient Htilde. generalize (traces_positive v _ _ _ Htilde (path_traces tilde l 1)).
  apply near_imp. intros e Hpos. apply (Hgradient (path tilde l 1)); [assumption|].
  intros. unfold path. simpl. auto_derive; [trivial|ring].
Qed.

(** The second coefficient along a straight line. *)
Lemma taylor_2 f g tilde l : gradient f g -> (forall j, (j < v)%nat -> exists h, gradient (g j) h) -> 0 < tilde ->
  taylor (fun e => f (path tilde l 1 e)) 2
  = / 2 * (\sum_(j < v) \sum_(i < v) l 1%nat i * l 1%nat j * partial i (partial j f) (fun _ => tilde)).
Proof.
  intros Hf Hg Htilde. rewrite (taylor_S _ _ _ (gradient_along f g tilde l Hf Htilde)).
  assert (Hpos : positive v (fun _ => tilde)) by easy.
  unfold taylor. cbn [Derive_n]. erewrite is_derive_unique.
  2: apply (is_derive_Sum v (fun j e => l 1%nat j * g j (path tilde l 1 e))
    (fun j => \sum_(i < v) l 1%nat i * l 1%nat j * partial i (partial j f) (fun _ => tilde))).
  - simpl. field.
  - intros j Hj. destruct (Hg j Hj) as [h Hh].
    eapply is_derive_eq; [apply is_derive_scal, (locally_singleton _ _ (gradient_along _ _ tilde l Hh Htilde))|].
    rewrite (traces_start _ _ _ (path_traces tilde l 1)). one_sum i Hi.
    rewrite (partial_eq i _ _ (h i (fun _ => tilde))); [ring|].
    apply (is_partial_positive v i _ (g j)); auto using partial_eq, gradient_partial.
Qed.

End Gradient.

Section Ratio.
Variables (v : nat) (rho tilde : R).
Hypotheses (Hv : (0 < v)%nat) (Hrho : 0 < rho) (Htilde : 0 < tilde).
Variable k : nat.
Hypothesis Hk : (k < v)%nat.

Notation x := (rho / tilde).
Notation f := (ratio v x).
Notation J := (tallis_J v x).
Notation Rk := (fun y => alpha v rho y [k] / alpha v rho y []).
Notation limit := (fun _ : nat => tilde).

Let Hx : 0 < x := Rdiv_lt_0_compat _ _ Hrho Htilde.
Let slope (j : nat) (y : vec) : R := (dalpha v rho [k] [j] y - Rk y * dalpha v rho [] [j] y) / alpha v rho y [].

Lemma dalpha_gradient I K : axes v I -> axes v K -> gradient v (dalpha v rho I K) (fun j => dalpha v rho I (j :: K)).
Proof. intros ? ? curve d t ? ?. now apply dalpha_is_derive. Qed.

Lemma alpha_gradient I : axes v I -> gradient v (fun y => alpha v rho y I) (fun j => dalpha v rho I [j]).
Proof.
  intros ? curve d t ? ?. eapply is_derive_ext; [intro; apply dalpha_nil|].
  apply dalpha_is_derive; auto. constructor.
Qed.

Lemma R_gradient : gradient v Rk slope.
Proof.
  apply (gradient_div v (fun y => alpha v rho y [k]) (fun j => dalpha v rho [k] [j])
    (fun y => alpha v rho y []) (fun j => dalpha v rho [] [j])); try (apply alpha_gradient; now repeat constructor).
  intros. now apply alpha_pos.
Qed.

Lemma R_second_order l : R_term v rho tilde l 1 2 k
  = / 2 * (\sum_(j < v) \sum_(i < v) l 1%nat i * l 1%nat j * partial i (partial j Rk) limit).
Proof.
  apply (taylor_2 v Rk slope tilde l R_gradient); [|assumption]. intros j Hj. eexists.
  apply gradient_div; [apply gradient_minus; [|apply (gradient_mult v Rk); [apply R_gradient|]]
    |apply alpha_gradient; constructor|intros; now apply alpha_pos];
    apply dalpha_gradient; now repeat constructor.
Qed.

Lemma R_limit : Rk limit = f 2 /\ forall j, (j < v)%nat -> tilde * slope j limit = J k j - kronecker k j * f 2.
Proof.
  pose proof (path_traces tilde (fun _ _ => 0) 0) as Htraces. pose proof (traces_start _ _ _ Htraces) as Hstart.
  assert (Hvalue : Rk limit = f 2).
  { now rewrite <- (R_start _ _ _ Hv Hrho Htilde _ _ Htraces k Hk), taylor_0, <- R_along_eq, Hstart. }
  split; [assumption|]. intros j Hj. rewrite <- (R_slope _ _ _ Hv Hrho Htilde _ _ Htraces k Hk j Hj).
  unfold slope, along. rewrite Hvalue, Hstart, alpha_is_F by assumption. unfold Rdiv. ring.
Qed.

(** (3.11) and (3.13) *)
Theorem tallis_partials j : (j < v)%nat ->
  is_partial j Rk limit (((1 + 2 * kronecker k j) * f 4 - f 2 ^ 2 - 2 * kronecker k j * f 2) / (2 * tilde)) /\
  is_partial j (fun y => tau v rho y k) limit (J k j).
Proof.
  intro Hj. destruct R_limit as [Hvalue Hslope]. specialize (Hslope j Hj).
  pose proof (gradient_partial v _ _ j limit R_gradient Hj (fun _ _ => Htilde)) as Hpartial. split.
  - apply (is_partial_eq _ _ _ _ _ Hpartial), (Rmult_eq_reg_l tilde); [|lra].
    rewrite Hslope. unfold tallis_J. field. lra.
  - apply (is_partial_ext _ _ (fun y => y k * Rk y)).
    { intro. symmetry. apply Rmult_assoc. }
    eapply is_partial_eq; [apply (is_partial_times _ _ _ _ _ _ (is_partial_coordinate j limit k) Hpartial)|].
    cbv beta in *. rewrite Hvalue, Hslope, kronecker_sym. ring.
Qed.

(** One step λₖ ← μₖα/αₖ multiplies the mean of a small error by 1 - 1/N, and the rest by less. *)
Theorem iteration_rate :
  let step y := T (INR v) rho tilde / Rk y in
  let N := 2 * f 2 / D (INR v) x in
  (forall y, \sum_(j < v) partial j step limit * y j
    = (1 - 1 / N) * mean v y + (1 - f 4 / f 2) * (y k - mean v y)) /\
  0 < 1 - f 4 / f 2 < 1 - 1 / N /\
  (INR v + 2) / x < N < (INR v + 4) * (INR v + 2 + x) / (2 * x).
Proof.
  intros step N. pose proof (lt_0_INR v Hv) as Hdim. destruct R_limit as [Hvalue Hslope].
  pose proof (ratio_positive v x Hv Hx 2). pose proof (D_pos _ _ Hdim Hx).
  destruct (ratio_values v x) as (Hf2 & Hf4 & _). split; [|split].
  - intro y. rewrite (Sum_ext _ _ (fun j => kronecker k j * y j - / f 2 * (J k j * y j))).
    + rewrite Sum_minus, Sum_scal, Sum_kronecker by assumption. fold (times v J y k).
      rewrite J_times by assumption. unfold N, mean. rewrite D_ratios in *. field. lra.
    + intros j Hj. erewrite partial_eq.
      2: { apply (is_partial_comp j limit (fun r => T (INR v) rho tilde / r) Rk);
             [now apply (gradient_partial v _ _ _ _ R_gradient)|].
           cbv beta in *. rewrite Hvalue. auto_derive; [lra|reflexivity]. }
      replace (J k j) with (tilde * slope j limit + kronecker k j * f 2) by (rewrite Hslope by assumption; ring).
      replace (T (INR v) rho tilde) with (tilde * f 2) by (rewrite Hf2; symmetry; apply Rmult_assoc). field. lra.
  - pose proof (D_upper_bound _ _ Hdim Hx) as Hupper. rewrite <- Hf2, <- Hf4 in Hupper.
    assert (f 2 < 1) by (rewrite Hf2; apply Rlt_div_l; [now apply Distribution.F_pos|];
      rewrite Rmult_1_l; now apply F_decreasing).
    assert (f 4 / f 2 < 1) by (apply Rlt_div_l; nra).
    replace (1 / N) with (D (INR v) x / 2 / f 2) by (unfold N; field; lra).
    pose proof (Rinv_0_lt_compat (f 2) ltac:(lra)). nra.
  - unfold N. rewrite Hf2. now apply steps_bounds.
Qed.

Variable l : nat -> vec.
Notation curvature := (\sum_(j < v) \sum_(i < v) l 1%nat i * l 1%nat j * partial i (partial j Rk) limit).

(** (3.35), mended. *)
Theorem second_order_chain :
  let left := l 2%nat k * f 2 + tilde * R_term v rho tilde l 2 2 k in
  left = l 2%nat k * f 2 + tilde / 2 * Derive_n (fun e => Rk (path tilde l 2 e)) 2 0 /\
  left = times v J (l 2%nat) k + tilde / 2 * curvature.
Proof.
  split.
  - unfold R_term, taylor. simpl (INR _). cbv beta. field.
  - rewrite Corrections.second_order_chain, R_second_order by assumption. unfold Rdiv. ring.
Qed.

Lemma known_term_2_partials :
  known_term v rho tilde l 2 k = - l 1%nat k * R_term v rho tilde l 1 1 k - tilde / 2 * curvature.
Proof. rewrite known_term_2_product, R_second_order by assumption. unfold Rdiv. ring. Qed.

End Ratio.

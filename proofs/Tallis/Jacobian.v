(** * The Jacobian 𝒥 in Tallis's limit, and its inverse

    Both matrices are a multiple of the identity plus a constant, so their action on a vector
    needs only one entry and the sum of all. *)

From Coq Require Import Reals Lra Lia Psatz.
From Untruncate Require Import Definitions Sums Distribution Inequalities.

Lemma times_ext v A y z k : same v y z -> times v A y k = times v A z k.
Proof. intro Hsame. apply Sum_ext. intros. now rewrite Hsame. Qed.

Lemma times_exchangeable v A a b y k : (k < v)%nat ->
  (forall j, A k j = a * kronecker k j + b) -> times v A y k = a * y k + b * Sum v y.
Proof.
  intros Hk HA. rewrite <- (Sum_kronecker v k y Hk), <- Sum_lin. apply Sum_ext.
  intros. rewrite HA. ring.
Qed.

Lemma Sum_affine v a b y z : (forall k, (k < v)%nat -> z k = a * y k + b) -> Sum v z = a * Sum v y + INR v * b.
Proof. intro Hz. now rewrite (Sum_ext _ _ _ Hz), Sum_plus, Sum_scal, Sum_const. Qed.

Section Jacobian.
Variables (v : nat) (x : R).
Hypotheses (Hv : (0 < v)%nat) (Hx : 0 < x).
Notation f := (ratio v x).
Notation d := (D (INR v) x).

Let v_pos : 0 < INR v := lt_0_INR v Hv.

Lemma ratio_positive j : 0 < f j.
Proof. apply ratio_pos; auto using pos_INR. Qed.

Lemma ratio_0 : f 0 = 1.
Proof. unfold ratio. simpl. rewrite Rplus_0_r. field. F_side. Qed.

Lemma ratio_values :
  f 2 = F (INR v + 2) x / F (INR v) x /\ f 4 = F (INR v + 4) x / F (INR v) x /\
  f 6 = F (INR v + 6) x / F (INR v) x.
Proof. unfold ratio. now rewrite !(INR_IZR_INZ (S _)). Qed.

Lemma D_ratios : d = (INR v + 2) * f 4 - INR v * f 2 ^ 2.
Proof. now destruct ratio_values as [-> [-> _]]. Qed.

Lemma Xi_ratios : Xi (INR v) x = f 6 + f 4 * f 2 - 2 * (f 6 / f 4) * f 2 ^ 2.
Proof. destruct ratio_values as [-> [-> ->]]. unfold Xi. field. F_side. Qed.

Lemma ratio_6_below_4 : f 6 < f 4.
Proof.
  destruct ratio_values as [_ [-> ->]]. apply Rmult_lt_compat_r; [apply Rinv_0_lt_compat; F_side|].
  replace (INR v + 6) with (INR v + 4 + 2) by ring. apply F_decreasing; lra.
Qed.

Lemma denominators : 0 < f 4 /\ 0 < (INR v + 2) * f 4 - INR v * f 2 ^ 2.
Proof. rewrite <- D_ratios. auto using ratio_positive, D_pos. Qed.

Ltac in_ratios := pose proof denominators; rewrite ?D_ratios; field; lra.

Lemma J_times y k : (k < v)%nat ->
  times v (tallis_J v x) y k = f 4 * y k + (f 4 - f 2 ^ 2) / 2 * Sum v y.
Proof. intro. apply times_exchangeable; [assumption|]. intro. unfold tallis_J. field. Qed.

Lemma J_total y : Sum v (times v (tallis_J v x) y) = Sum v y * d / 2.
Proof. rewrite (Sum_affine _ _ _ _ _ (J_times y)). in_ratios. Qed.

(** (4.8), with the factor Fᵥ/Fᵥ₊₄ on both terms. *)
Lemma inverse_times y k : (k < v)%nat ->
  times v (tallis_J_inverse v x) y k = / f 4 * (y k - Sum v y / d * (f 4 - f 2 ^ 2)).
Proof.
  intro Hk. rewrite (times_exchangeable v _ (/ f 4) (- (f 4 - f 2 ^ 2) / (f 4 * d)) y k Hk).
  - in_ratios.
  - intro. unfold tallis_J_inverse. in_ratios.
Qed.

Lemma inverse_total y : Sum v (times v (tallis_J_inverse v x) y) = 2 * Sum v y / d.
Proof.
  rewrite (Sum_affine v (/ f 4) (- Sum v y / d * (f 4 - f 2 ^ 2) / f 4) y); [in_ratios|].
  intros. rewrite inverse_times by assumption. in_ratios.
Qed.

Lemma inverse_row_sum k : (k < v)%nat -> Sum v (tallis_J_inverse v x k) = 2 / d.
Proof.
  intro. transitivity (times v (tallis_J_inverse v x) (fun _ => 1) k).
  - apply Sum_ext. intros. ring.
  - rewrite inverse_times, Sum_const by assumption. in_ratios.
Qed.

Lemma inverse_after_J y : same v (times v (tallis_J_inverse v x) (times v (tallis_J v x) y)) y.
Proof. intros k Hk. rewrite inverse_times, J_total, J_times by assumption. in_ratios. Qed.

Lemma J_after_inverse y : same v (times v (tallis_J v x) (times v (tallis_J_inverse v x) y)) y.
Proof. intros k Hk. rewrite J_times, inverse_total, inverse_times by assumption. in_ratios. Qed.

Lemma J_solve y right :
  same v (times v (tallis_J v x) y) right -> same v y (times v (tallis_J_inverse v x) right).
Proof. intros Hsolves k Hk. now rewrite <- (times_ext _ _ _ _ _ Hsolves), inverse_after_J. Qed.

Theorem inverse_on_squares y k : (k < v)%nat ->
  times v (tallis_J_inverse v x) (fun j => y j ^ 2) k = y k ^ 2 / f 4 - norm2 v y / d * (f 4 - f 2 ^ 2) / f 4.
Proof. intro. rewrite inverse_times by assumption. unfold norm2. in_ratios. Qed.

Theorem J_inverse k j : (k < v)%nat -> (j < v)%nat ->
  \sum_(i < v) tallis_J_inverse v x k i * tallis_J v x i j = kronecker k j /\
  \sum_(i < v) tallis_J v x k i * tallis_J_inverse v x i j = kronecker k j /\
  Sum v (tallis_J_inverse v x k) = 2 / d.
Proof.
  intros Hk Hj.
  assert (Hcolumn : forall A, same v (fun i => A i j) (times v A (kronecker j))).
  { intros A i _. rewrite <- (Sum_kronecker v j (A i) Hj). apply Sum_ext. intros. ring. }
  rewrite kronecker_sym. repeat split; [| |now apply inverse_row_sum].
  - rewrite <- (inverse_after_J (kronecker j) k Hk). apply times_ext, Hcolumn.
  - rewrite <- (J_after_inverse (kronecker j) k Hk). apply times_ext, Hcolumn.
Qed.

End Jacobian.

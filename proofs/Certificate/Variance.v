(** * A lower bound on the variance of Σdⱼxⱼ² inside the ball

    Given the other coordinates, xₖ is symmetric and unimodal, so its fourth moment is at least 9/5
    of its squared variance. Here that is one integration by parts along each chord. *)

From Coq Require Import Reals Lra Lia Psatz.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums.
From Untruncate Require Import Continuity Calculus Integral Fubini Moments Covariance Truncation.

(** The primitive of the polynomial is a times a sum of two squares. *)
Lemma chord_inequality theta d c m b : 0 <= theta -> 0 <= b ->
  0 <= RInt (fun a => ((d * a ^ 2 + c) ^ 2 - 4 / 5 * d ^ 2 * (2 * m * a ^ 2 - m ^ 2))
                      * exp (- (theta * a ^ 2))) (- b) b.
Proof.
  intros Htheta Hb.
  set (h a := ((d * a ^ 2 / 3 + c) ^ 2 + 4 / 5 * (d * (a ^ 2 / 3 - m)) ^ 2) * exp (- (theta * a ^ 2))).
  assert (Hh : forall a, 0 <= h a).
  { intro. apply Rmult_le_pos; [|left; apply exp_pos].
    apply Rplus_le_le_0_compat; [|apply Rmult_le_pos; [lra|]]; apply pow2_ge_0. }
  match goal with |- 0 <= RInt ?f _ _ => set (p := f) end.
  assert (Hp : cont p) by (unfold p; auto_cont).
  assert (Hrest : cont (fun a => p a - 2 * theta * a ^ 2 * h a)) by (unfold p, h, Rdiv; auto_cont).
  apply Rle_trans with (RInt (fun a => p a - 2 * theta * a ^ 2 * h a) (- b) b).
  - rewrite (RInt_primitive (fun a => a * h a)); [pose proof (Hh b); pose proof (Hh (- b)); nra| |assumption].
    intro a. unfold p, h. auto_derive; [trivial|]. simpl. field.
  - apply RInt_le; [lra|now apply cont_integrable..|]. intros a _.
    pose proof (Rmult_le_pos _ _ (Rmult_le_pos _ _ Htheta (pow2_ge_0 a)) (Hh a)). lra.
Qed.

Lemma quadratic_insert n k d a x : (k <= n)%nat ->
  quadratic (S n) d (insert k a x) = d k * a ^ 2 + quadratic n (fun i => d (skip k i)) x.
Proof.
  intro. unfold quadratic. rewrite (Sum_skip n k), insert_at by assumption. f_equal.
  apply Sum_ext. intros. now rewrite insert_skip.
Qed.

Lemma mean_inequality v r theta d k c m : 0 < r -> (k < v)%nat -> 0 <= theta k ->
  0 <= Etheta v r theta (fun x => (quadratic v d x - c) ^ 2 - 4 / 5 * d k ^ 2 * (2 * m * x k ^ 2 - m ^ 2)).
Proof.
  intros Hr Hk Htheta. rewrite Etheta_moment. apply Rdiv_le_0_compat; [|now apply mass_pos].
  destruct v as [|n]; [lia|]. unfold moment. rewrite (Ball_innermost n k) by (lia || auto_cont).
  apply Ball_ge0; [auto_cont|lra|]. intros x _.
  set (others e := quadratic n (fun i => e (skip k i)) x).
  rewrite (RInt_ext _ (fun a => exp (- others theta) *
    (((d k * a ^ 2 + (others d - c)) ^ 2 - 4 / 5 * d k ^ 2 * (2 * m * a ^ 2 - m ^ 2)) * exp (- (theta k * a ^ 2))))).
  - rewrite RInt_times by auto_cont. apply Rmult_le_pos; [left; apply exp_pos|].
    apply chord_inequality; [assumption|apply sqrt_pos].
  - intros a _. change (weight (S n) theta ?y) with (exp (- quadratic (S n) theta y)).
    rewrite !quadratic_insert, insert_at, Ropp_plus_distr, exp_plus by lia. unfold others. simpl. ring.
Qed.

Theorem variance_bound v r theta d k : 0 < r -> (k < v)%nat -> 0 <= theta k ->
  4 / 5 * (d k * tau_theta v r theta k) ^ 2 <= Cov v r theta (quadratic v d) (quadratic v d).
Proof.
  intros Hr Hk Htheta. rewrite Cov_centred by (assumption || auto_cont).
  set (c := Etheta v r theta (quadratic v d)).
  generalize (mean_inequality v r theta d k c (tau_theta v r theta k) Hr Hk Htheta).
  rewrite Etheta_minus, Etheta_scal, Etheta_minus, Etheta_scal, Etheta_const by (assumption || auto_cont).
  rewrite (Etheta_ext _ _ _ _ (fun x => (quadratic v d x - c) * (quadratic v d x - c))) by (intro; ring).
  fold (tau_theta v r theta k). lra.
Qed.

Theorem fourth_moment_bound v rho lambda d k : 0 < rho -> positive v lambda -> (k < v)%nat ->
  let Q x := \sum_(j < v) d j * x j ^ 2 in
  4 / 5 * d k ^ 2 * tau v rho lambda k ^ 2 <= cov v rho lambda Q Q.
Proof.
  intros Hrho Hlambda Hk Q. change Q with (quadratic v d). unfold cov.
  rewrite !E_Etheta, <- Cov_centred, tau_rates, Rmult_assoc, <- Rpow_mult_distr by (assumption || auto_cont).
  apply variance_bound; trivial. now apply Rlt_le, (rates_pos v).
Qed.

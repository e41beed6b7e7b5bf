(** * Powers of the operator 2λ∂ on one axis: (2.12) to (2.15) *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Triangles Coefficients.

Section Smooth.
Variable f : R -> R.
Hypothesis Hsmooth : forall n y, 0 < y -> ex_derive (Derive_n f n) y.

Let scaled (t : nat) (y : R) : R := y ^ t * Derive_n f t y.

Lemma scaled_sum_is_derive n (a : vec) (y : R) : 0 < y ->
  is_derive (fun z => \sum_(t < n) a t * scaled t z) y
    (/ y * (\sum_(t < n) a t * (INR t * scaled t y + scaled (S t) y))).
Proof.
  intro Hy. induction n as [|n IH]; [simpl; auto_derive; [trivial|ring]|].
  eapply is_derive_ext; [intro; symmetry; apply Sum_S|]. rewrite Sum_S, Rmult_plus_distr_l.
  apply (is_derive_plus _ (fun z => a n * scaled n z) _ _ _ IH).
  unfold scaled. cbn [Derive_n]. generalize (Hsmooth n y Hy). generalize (Derive_n f n). intros g Hg.
  auto_derive; [assumption|]. change (fun x : R => g x) with g. destruct n; simpl; field; lra.
Qed.

(** The inverse of (2.12). *)
Lemma euler_power_eq j : forall y, 0 < y ->
  euler_power j f y = 2 ^ j * (\sum_(t < S j) stirling2 j t * scaled t y).
Proof.
  induction j as [|j IH]; intros y Hy; [unfold scaled, stirling2; simpl; rewrite kronecker_same; ring|].
  cbn [euler_power]. rewrite (Derive_ext_loc _ (fun z => 2 ^ j * (\sum_(t < S j) stirling2 j t * scaled t z))).
  - rewrite Derive_scal, (is_derive_unique _ _ _ (scaled_sum_is_derive _ _ y Hy)).
    unfold stirling2. rewrite triangle_by_parts. cbn [pow]. field. lra.
  - apply (locally_open (fun z => 0 < z)); auto using open_gt.
Qed.

Theorem stirling_derivative n y : (1 <= n)%nat -> 0 < y ->
  y ^ n * Derive_n f n y
  = \sum_(i < n) (-1) ^ (n - S i) / 2 ^ S i * stirling1 n (S i) * euler_power (S i) f y.
Proof.
  intros Hn Hy. set (term j := (-1) ^ (n - j) / 2 ^ j * stirling1 n j * euler_power j f y).
  transitivity (Sum (S n) term).
  - fold (scaled n y). rewrite <- (Sum_kronecker (S n) n (fun t => scaled t y)) by lia.
    rewrite (Sum_ext _ _ (fun t => \sum_(j < S n) scaled t y * (stirling1 n j * ((-1) ^ (j + n) * stirling2 j t))))
      by (intros; rewrite Sum_scal, stirling_orthogonal, kronecker_sym; ring).
    rewrite Sum_swap. apply Sum_ext. intros j Hj. unfold term.
    rewrite euler_power_eq, sign_minus, (Nat.add_comm n), <- !Sum_scal, (Sum_cut _ (S j)) by
      (lia || assumption || (intros; unfold stirling2; rewrite (triangle_above _ j) by lia; ring)).
    apply Sum_ext. intros. field. apply pow_nonzero. lra.
  - change (term O + \sum_(i < n) term (S i) = \sum_(i < n) term (S i)).
    enough (Hzero : stirling1 n 0 = 0) by (unfold term at 1; rewrite Hzero; ring).
    clear term. unfold stirling1. induction Hn as [|n _ IH]; simpl; [|rewrite IH]; ring.
Qed.

End Smooth.

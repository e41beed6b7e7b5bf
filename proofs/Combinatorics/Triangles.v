(** * Binomial coefficients, Stirling numbers and finite differences *)

From Coq Require Import Reals Lra Lia.
From Untruncate Require Import Definitions Sums.

Lemma triangle_above factor n : forall k, (n < k)%nat -> triangle factor n k = 0.
Proof.
  induction n as [|n IH]; intros [|k] Hk; try lia; simpl; [reflexivity|].
  rewrite !IH by lia. ring.
Qed.

(** In a sum along a row, the recurrence may be moved from the triangle to the other factor. *)
Lemma triangle_by_parts factor n f :
  \sum_(t < S (S n)) triangle factor (S n) t * f t
  = \sum_(t < S n) triangle factor n t * (factor n t * f t + f (S t)).
Proof.
  transitivity (\sum_(t < S (S n)) triangle factor n t * (factor n t * f t)
              + \sum_(t < S (S n)) previous (triangle factor n) t * f t).
  - rewrite <- Sum_plus. apply Sum_ext. intros. simpl. ring.
  - rewrite (Sum_S (S n)), (triangle_above factor n (S n)) by lia.
    rewrite (Sum_ext _ (fun t => triangle factor n t * (_ + _))
      (fun t => triangle factor n t * (factor n t * f t) + triangle factor n t * f (S t)))
      by (intros; ring).
    rewrite Sum_plus. simpl. ring.
Qed.

Lemma binomial_0 n : binomial n 0 = 1.
Proof. unfold binomial. induction n as [|n IH]; simpl; [reflexivity|]. rewrite IH. ring. Qed.

Lemma binomial_pascal n k : binomial (S n) (S k) = binomial n (S k) + binomial n k.
Proof. unfold binomial. simpl. ring. Qed.

Lemma binomial_absorption t : forall r,
  INR (S r) * binomial t (S r) = (INR t - INR r) * binomial t r.
Proof.
  induction t as [|t IH]; intro r; [destruct r; cbv -[Rmult Rminus INR IZR]; simpl; ring|].
  generalize (IH r). destruct r as [|r].
  - rewrite binomial_pascal, !binomial_0, !S_INR. simpl. lra.
  - generalize (IH r). rewrite !binomial_pascal, !S_INR. lra.
Qed.

(** (2.22), first with the sum cut where the numbers of the first kind vanish. *)
Lemma stirling_orthogonal k : forall j,
  \sum_(t < S k) stirling1 k t * ((-1) ^ (t + k) * stirling2 t j) = kronecker j k.
Proof.
  induction k as [|k IH]; intro j; [unfold stirling1, stirling2; simpl; rewrite kronecker_same; ring|].
  unfold stirling1. rewrite triangle_by_parts. fold stirling1.
  rewrite (Sum_ext _ _ (fun t =>
    (INR j - INR k) * (stirling1 k t * ((-1) ^ (t + k) * stirling2 t j))
    + stirling1 k t * ((-1) ^ (t + k) * previous (stirling2 t) j)))
    by (intros; rewrite !pow_add; unfold stirling2; simpl; ring).
  rewrite Sum_plus, Sum_scal, IH.
  replace (_ * kronecker j k) with 0
    by (unfold kronecker; destruct (Nat.eqb_spec j k); subst; ring).
  destruct j as [|j]; cbn [previous]; [rewrite Sum_zero by (intros; ring)|rewrite IH];
    unfold kronecker; simpl; ring.
Qed.

Theorem stirling_inversion j k :
  \sum_(t < S (max j k)) (-1) ^ (t + k) * stirling2 t j * stirling1 k t = kronecker j k.
Proof.
  rewrite (Sum_cut _ (S k)), <- stirling_orthogonal.
  - apply Sum_ext. intros. ring.
  - lia.
  - intros. unfold stirling1. rewrite (triangle_above _ k) by lia. ring.
Qed.

(** ** Forward differences of a sequence *)

Fixpoint nabla (m : nat) (f : nat -> R) (n : nat) : R :=
  match m with O => f n | S m => nabla m f (S n) - nabla m f n end.

Lemma sign_minus m j : (j <= m)%nat -> (-1) ^ (m - j) = (-1) ^ (m + j).
Proof.
  intro. replace (m + j)%nat with (m - j + 2 * j)%nat by lia. rewrite pow_add, pow_1_even. ring.
Qed.

Lemma nabla_binomial f m : forall n,
  nabla m f n = \sum_(j < S m) (-1) ^ (m - j) * binomial m j * f (j + n)%nat.
Proof.
  intro n. rewrite (Sum_ext _ _ (fun j => binomial m j * ((-1) ^ (m + j) * f (j + n)%nat)))
    by (intros; rewrite sign_minus by lia; ring).
  revert n. induction m as [|m IH]; intro n; [simpl; rewrite binomial_0; ring|].
  unfold binomial. rewrite triangle_by_parts. cbn [nabla]. rewrite !IH, <- Sum_minus.
  apply Sum_ext. intros j _. rewrite !Nat.add_succ_r. unfold binomial. simpl. ring.
Qed.

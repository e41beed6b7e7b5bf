(** * Δ as a product of double factorials, and as Isserlis's sum over pairings *)

From Coq Require Import Reals Lra Lia List Permutation.
From Untruncate Require Import Definitions Sums.

Lemma count_cons i I k : INR (count (i :: I) k) = kronecker i k + INR (count I k).
Proof.
  cbn [count_occ]. destruct (Nat.eq_dec i k) as [->|Hother].
  - rewrite S_INR, kronecker_same. ring.
  - rewrite kronecker_other by assumption. ring.
Qed.

Lemma Delta_nil v : Delta v [] = 1.
Proof. unfold Delta. simpl. now rewrite Prod_const, pow1. Qed.

Lemma Delta_cons v k I : (k < v)%nat -> Delta v (k :: I) = (1 + 2 * INR (count I k)) * Delta v I.
Proof.
  intro Hk. apply Prod_scale_one with k; [assumption| |].
  - rewrite count_occ_cons_eq by reflexivity. simpl. ring.
  - intros. now rewrite count_occ_cons_neq by auto.
Qed.

(** E[zᵐ] for a standard normal z. *)
Fixpoint normal_moment (m : nat) : R :=
  match m with O => 1 | 1%nat => 0 | S (S k) => INR (S k) * normal_moment k end.

Lemma normal_moment_even m : normal_moment (m + m) = odd_factorial m.
Proof.
  induction m as [|m IH]; [reflexivity|]. rewrite Nat.add_succ_r.
  cbn [Nat.add normal_moment odd_factorial]. rewrite IH, S_INR, plus_INR. ring.
Qed.

(** Only a partner equal to i counts, and each leaves the same indices. *)
Lemma pair_with_count i value later : forall rest,
  (forall J, Permutation (i :: J) later -> rest J = value) ->
  pair_with i later rest = INR (count later i) * value.
Proof.
  induction later as [|j later IH]; intros rest Hrest; [simpl; ring|].
  cbn [pair_with]. rewrite IH by (intros; apply Hrest; rewrite perm_swap; auto).
  rewrite count_cons, (kronecker_sym j). destruct (Nat.eq_dec i j) as [->|Hother].
  - rewrite Hrest by reflexivity. ring.
  - rewrite kronecker_other by assumption. ring.
Qed.

Lemma pairings_moments v n : forall I, length I = (2 * n)%nat -> axes v I ->
  pairings n I = \prod_(k < v) normal_moment (count I k).
Proof.
  induction n as [|n IH]; intros [|i I] Hlength Haxes; simpl in Hlength; try lia.
  { simpl. now rewrite Prod_const, pow1. }
  inversion_clear Haxes as [|? ? Hi Hlater]. cbn [pairings].
  rewrite (pair_with_count i
    (\prod_(k < v) normal_moment (if Nat.eq_dec i k then pred (count I k) else count I k))).
  - symmetry. apply Prod_scale_one with i; [assumption| |]; intros; cbn [count_occ];
      destruct Nat.eq_dec; try congruence.
    destruct (count I i); [simpl; ring|reflexivity].
  - intros J Hperm. rewrite IH.
    + apply Prod_ext. intros k _. rewrite <- (proj1 (Permutation_count_occ Nat.eq_dec _ _) Hperm).
      simpl. now destruct Nat.eq_dec.
    + apply Permutation_length in Hperm. simpl in Hperm. lia.
    + rewrite <- Hperm in Hlater. now inversion Hlater.
Qed.

Theorem Delta_pairings v I : axes v I -> Delta v I = pairings (length I) (I ++ I).
Proof.
  intro. rewrite (pairings_moments v); [|rewrite app_length; lia|now apply Forall_app].
  apply Prod_ext. intros. now rewrite count_occ_app, normal_moment_even.
Qed.

Theorem Delta_low_orders v i j k : (i < v)%nat -> (j < v)%nat -> (k < v)%nat ->
  let d := kronecker in
  Delta v [i] = 1 /\
  Delta v [i; j] = 1 + 2 * d i j /\
  Delta v [i; j; k] = 1 + 2 * (d i j + d i k + d j k)
    + 2 * (d i j * d i k + d i j * d j k + d i k * d i j) + 2 * (d i j * d i k * d j k) /\
  d i j * d i k = d i k * d j k.
Proof.
  intros Hi Hj Hk d. rewrite !Delta_cons, Delta_nil, !count_cons by assumption.
  rewrite (kronecker_sym j i), (kronecker_sym k i), (kronecker_sym k j). unfold d, kronecker. simpl.
  destruct (Nat.eqb_spec i j), (Nat.eqb_spec i k), (Nat.eqb_spec j k); try lia; repeat split; ring.
Qed.

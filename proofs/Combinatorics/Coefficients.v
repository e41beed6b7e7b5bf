(** * The coefficients cⱼᵣ(n): their recurrence (2.16) and closed form (2.19) *)

From Coq Require Import Reals Lra Lia Psatz.
From Untruncate Require Import Definitions Sums Triangles.

Lemma odd_factorial_pos m : 0 < odd_factorial m.
Proof. induction m as [|m IH]; simpl; [lra|]. pose proof (pos_INR m). nra. Qed.

Lemma odd_factorial_step n r :
  odd_factorial (n + S r) = (2 * INR (n + r) + 1) * odd_factorial (n + r).
Proof. now rewrite Nat.add_succ_r. Qed.

Lemma c_diagonal j n : c j j n = 1.
Proof. unfold c. now rewrite Nat.sub_diag. Qed.

(** (2.16) to (2.18). The outer sum of cⱼ₊₁,ᵣ splits into its last term and the rest. *)
Theorem c_recurrence j r n : (r <= j)%nat ->
  let part l := (2 * INR (n + l) + 1) * nested_sum n (j - r) l in
  let below := previous (fun r => c j r n) r in
  c (S j) r n = below + (2 * INR (n + r) + 1) * c j r n /\
  c (S j) r n = \sum_(l < S r) part l /\
  (2 * INR (n + r) + 1) * c j r n = part r /\ below = \sum_(l < r) part l.
Proof.
  intros Hr part below.
  assert (Houter : c (S j) r n = \sum_(l < S r) part l).
  { unfold c. now replace (S j - r)%nat with (S (j - r)) by lia. }
  assert (Hbelow : below = \sum_(l < r) part l).
  { destruct r as [|r]; [reflexivity|]. unfold below, c. cbn [previous].
    now replace (j - r)%nat with (S (j - S r)) by lia. }
  repeat split; auto. now rewrite Houter, Sum_S, Hbelow.
Qed.

(** So c is a triangle too. *)
Lemma c_triangle n j : forall r, (r <= j)%nat ->
  c j r n = triangle (fun _ r => 2 * INR (n + r) + 1) j r.
Proof.
  induction j as [|j IH]; intros r Hr; [now replace r with O by lia|]. cbn [triangle].
  destruct (Nat.eq_dec r (S j)) as [->|Hbelow].
  - cbn [previous]. rewrite triangle_above, <- IH, !c_diagonal by lia. ring.
  - rewrite (proj1 (c_recurrence j r n ltac:(lia))), IH by lia.
    destruct r as [|r]; cbn [previous]; [|rewrite IH by lia]; ring.
Qed.

(** ** The closed form *)

Definition signed_stirling2 := triangle (fun _ t => -2 * INR t).

Lemma signed_stirling2_eq j : forall t, signed_stirling2 j t = (-2) ^ (j - t) * stirling2 j t.
Proof.
  unfold signed_stirling2, stirling2.
  induction j as [|j IH]; intros [|t]; try (simpl; ring).
  cbn [triangle previous]. rewrite !IH. change (S j - S t)%nat with (j - t)%nat.
  destruct (le_lt_dec j t).
  - rewrite (triangle_above _ j (S t)) by lia. ring.
  - replace (j - t)%nat with (S (j - S t)) by lia. cbn [pow]. ring.
Qed.

Lemma stirling_sum_lin j r n a f g h :
  (forall t, h t = a * f t + g t) -> stirling_sum j r n h = a * stirling_sum j r n f + stirling_sum j r n g.
Proof.
  intro Hh. unfold stirling_sum. rewrite <- Sum_scal, <- Sum_plus. apply Sum_ext. intros. rewrite Hh. ring.
Qed.

Lemma stirling_sum_next j r n f :
  stirling_sum (S j) r n f = stirling_sum j r n (fun t => -2 * INR t * f t + (2 * INR (n + t) + 1) * f (S t)).
Proof.
  unfold stirling_sum.
  rewrite (Sum_ext _ _ (fun t =>
    signed_stirling2 (S j) t * (odd_factorial (n + t) / odd_factorial (n + r) * f t)))
    by (intros; rewrite signed_stirling2_eq; ring).
  unfold signed_stirling2. rewrite triangle_by_parts. apply Sum_ext. intros t _.
  fold signed_stirling2. rewrite signed_stirling2_eq, odd_factorial_step. unfold Rdiv. ring.
Qed.

Lemma line_2_20 j r n : c_closed (S j) r n = (2 * INR n + 1) * c_closed j r n
  + stirling_sum j r n (fun t => (2 * INR (n + t) + 1) * previous (binomial t) r).
Proof.
  unfold c_closed. rewrite stirling_sum_next. apply stirling_sum_lin. intro t.
  rewrite plus_INR. unfold binomial. simpl. ring.
Qed.

Lemma line_2_21 j r n : c_closed (S j) r n = (2 * INR (n + r) + 1) * c_closed j r n
  + stirling_sum j r n (fun t => (2 * INR (n + t) + 1) * previous (binomial t) r - 2 * INR r * binomial t r).
Proof.
  unfold c_closed. rewrite stirling_sum_next. apply stirling_sum_lin. intro t.
  rewrite !plus_INR. unfold binomial. simpl. ring.
Qed.

Lemma closed_recurrence j r n :
  c_closed (S j) r n = previous (fun r => c_closed j r n) r + (2 * INR (n + r) + 1) * c_closed j r n.
Proof.
  rewrite line_2_21, Rplus_comm. f_equal. destruct r as [|r]; cbn [previous].
  - apply Sum_zero. intros. simpl (INR 0). ring.
  - apply Sum_ext. intros t _.
    rewrite (Rmult_assoc 2), binomial_absorption, odd_factorial_step, !plus_INR.
    pose proof (odd_factorial_pos (n + r)). pose proof (pos_INR n). pose proof (pos_INR r).
    field. lra.
Qed.

Lemma closed_triangle n j : forall r, c_closed j r n = triangle (fun _ r => 2 * INR (n + r) + 1) j r.
Proof.
  induction j as [|j IH]; intro r.
  - pose proof (odd_factorial_pos (n + r)).
    destruct r; unfold c_closed, stirling_sum, binomial, stirling2; simpl; unfold kronecker; simpl; field; lra.
  - rewrite closed_recurrence. destruct r; cbn [triangle previous]; rewrite !IH; ring.
Qed.

Theorem c_closed_form j r n : (r <= j)%nat -> c j r n = c_closed j r n.
Proof. intro. now rewrite c_triangle, closed_triangle. Qed.

Lemma last_line j r n :
  stirling_sum j r n (fun t => (2 * INR (n + t) + 1) * previous (binomial t) r - 2 * INR r * binomial t r)
  = previous (fun r => c_closed j r n) r.
Proof. generalize (closed_recurrence j r n). rewrite line_2_21. lra. Qed.

(** ** Proposition 2.2, for any sequence in the place of α(k:n) *)

Theorem rule_power j : forall (a : nat -> R) n,
  Nat.iter j (fun a n => a (S n) - (2 * INR n + 1) * a n) a n
  = \sum_(r < S j) (-1) ^ (j - r) * c j r n * a (n + r)%nat.
Proof.
  intros a n.
  rewrite (Sum_ext _ _ (fun r => triangle (fun _ r => 2 * INR (n + r) + 1) j r * ((-1) ^ (j + r) * a (n + r)%nat)))
    by (intros; rewrite sign_minus, c_triangle by lia; ring).
  revert a. induction j as [|j IH]; intro a; [simpl; rewrite kronecker_same, Nat.add_0_r; ring|].
  unfold Nat.iter in *. rewrite nat_rect_succ_r, IH, triangle_by_parts. apply Sum_ext. intros.
  rewrite !Nat.add_succ_r. simpl. ring.
Qed.

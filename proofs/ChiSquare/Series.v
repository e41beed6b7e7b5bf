(** * The power series behind the χ² distribution

    M v x = Σₙ xⁿ / ((v + 2)(v + 4)…(v + 2n)) is Kummer's M(1, v/2 + 1, x/2), and
    Fᵥ / (Fᵥ - Fᵥ₊₂). Unlike Fᵥ it is smooth at 0. Each inequality here follows from its
    differential equation by [no_first_zero]. *)

From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import FirstZero.
Open Scope R_scope.

Fixpoint M_coef (v : R) (n : nat) : R :=
  match n with O => 1 | S k => M_coef v k / (v + 2 * (INR k + 1)) end.
Definition M (v x : R) : R := PSeries (M_coef v) x.
Definition M' (v x : R) : R := (M v x - v / (v + 2) * M (v + 2) x) / 2.

Lemma M_coef_pos v n : 0 < v -> 0 < M_coef v n.
Proof.
  intro Hv. induction n as [|n IH]; simpl; [lra|].
  pose proof (pos_INR n). apply Rdiv_lt_0_compat; lra.
Qed.

Lemma M_coef_shift v n : 0 < v -> M_coef v (S n) = / (v + 2) * M_coef (v + 2) n.
Proof.
  intro Hv. induction n as [|n IH]; [simpl; field; lra|].
  change (M_coef v (S (S n))) with (M_coef v (S n) / (v + 2 * (INR (S n) + 1))).
  rewrite IH, S_INR. simpl. pose proof (pos_INR n). field. lra.
Qed.

(** By the ratio test. *)
Lemma M_converges v x : 0 < v -> Rbar_lt (Rabs x) (CV_radius (M_coef v)).
Proof.
  intro Hv. rewrite CV_radius_infinite_DAlembert; [exact I|intro; now apply Rgt_not_eq, M_coef_pos|].
  apply is_lim_seq_le_le with (fun _ => 0) (fun n => / INR (S n)); [|apply is_lim_seq_const|].
  - intro n. split; [apply Rabs_pos|]. pose proof (pos_INR n). pose proof (M_coef_pos v n Hv).
    replace (M_coef v (S n) / M_coef v n) with (/ (v + 2 * (INR n + 1))) by (simpl; field; lra).
    rewrite S_INR, Rabs_pos_eq; [apply Rinv_le_contravar|left; apply Rinv_0_lt_compat]; lra.
  - apply (is_lim_seq_incr_1 (fun n => / INR n)).
    apply (is_lim_seq_inv _ p_infty); [apply is_lim_seq_INR|discriminate].
Qed.

(** ** The recurrence and the differential equation *)

Lemma M_0 v : M v 0 = 1.
Proof. apply PSeries_0. Qed.

Lemma M_recurrence v x : 0 < v -> M v x = 1 + x / (v + 2) * M (v + 2) x.
Proof.
  intro Hv. unfold M. rewrite PSeries_decr_1 by now apply CV_radius_inside, M_converges.
  rewrite (PSeries_ext _ (PS_scal (/ (v + 2)) (M_coef (v + 2)))) by (intro; now apply M_coef_shift).
  rewrite PSeries_scal. simpl. field. lra.
Qed.

Lemma M_is_derive v x : 0 < v -> is_derive (M v) x (M' v x).
Proof.
  intro Hv. replace (M' v x) with (PSeries (PS_derive (M_coef v)) x);
    [now apply is_derive_PSeries, M_converges|].
  rewrite (PSeries_ext _
    (PS_plus (PS_scal (/ 2) (M_coef v)) (PS_scal (- v / (v + 2) / 2) (M_coef (v + 2))))).
  - rewrite PSeries_plus, !PSeries_scal
      by (apply ex_pseries_scal; [apply Rmult_comm|apply CV_radius_inside, M_converges; lra]).
    unfold M', M. field. lra.
  - intro n.
    change (INR (S n) * M_coef v (S n) = / 2 * M_coef v n + - v / (v + 2) / 2 * M_coef (v + 2) n).
    replace (M_coef (v + 2) n) with ((v + 2) * M_coef v (S n))
      by (rewrite M_coef_shift by lra; field; lra).
    rewrite S_INR. simpl. pose proof (pos_INR n). field. lra.
Qed.

(** The two forms that [auto_derive] asks for. *)
Lemma M_ex_derive v x : 0 < v -> ex_derive (fun y => M v y) x.
Proof. eexists. now apply M_is_derive. Qed.

Lemma M_Derive v x : 0 < v -> Derive (fun y => M v y) x = M' v x.
Proof. intro. now apply is_derive_unique, M_is_derive. Qed.

Lemma M_ode v x : 0 < v -> x <> 0 -> M' v x = ((x - v) * M v x + v) / (2 * x).
Proof. intros. unfold M'. rewrite (M_recurrence v) by lra. field. lra. Qed.

(** ** Inequalities *)

Lemma M_pos v x : 0 < v -> 0 <= x -> 0 < M v x.
Proof.
  intros Hv [Hx| <-]; [|rewrite M_0; lra]. revert x Hx. apply no_first_zero with (M' v).
  - intros. now apply M_is_derive.
  - rewrite M_0. lra.
  - intros x Hx Hzero. rewrite M_ode, Hzero by lra. apply Rdiv_lt_0_compat; lra.
Qed.

(** Side conditions: something is positive, or not zero, or M is differentiable. *)
Ltac M_side := repeat split; try apply M_ex_derive; try apply Rgt_not_eq, M_pos; lra.
Ltac M_derive := auto_derive; [M_side|rewrite ?M_Derive by lra].

Lemma M_step v x : 0 < v -> 0 < x -> 0 < (v + 2) * M v x - v * M (v + 2) x.
Proof.
  intro Hv. revert x. apply no_first_zero with (fun x => (v + 2) * M' v x - v * M' (v + 2) x).
  - intros x Hx. M_derive. ring.
  - rewrite !M_0. lra.
  - intros x Hx Hzero. assert (0 < M (v + 2) x) by (apply M_pos; lra).
    replace (_ - _)
      with (((x - v) * ((v + 2) * M v x - v * M (v + 2) x) + 2 * v * M (v + 2) x) / (2 * x))
      by (rewrite !M_ode by lra; field; lra).
    rewrite Hzero. apply Rdiv_lt_0_compat; nra.
Qed.

Lemma M_decreasing v x : 0 < v -> 0 < x -> M (v + 2) x < M v x.
Proof.
  intros. apply Rminus_lt_0.
  replace (_ - _)
    with (x * ((v + 2 + 2) * M (v + 2) x - (v + 2) * M (v + 2 + 2) x) / ((v + 2) * (v + 4)))
    by (rewrite (M_recurrence v), (M_recurrence (v + 2)) by lra; field; lra).
  apply Rdiv_lt_0_compat; [apply Rmult_lt_0_compat, M_step; lra|nra].
Qed.

(** An inequality of Turán's type, which is Merkle's. *)
Lemma M_log_convex v x : 0 < v -> 0 < x -> 0 < M v x * M (v + 2 + 2) x - M (v + 2) x ^ 2.
Proof.
  intro Hv. revert x. apply no_first_zero with (fun x =>
    M' v x * M (v + 2 + 2) x + M v x * M' (v + 2 + 2) x - 2 * M (v + 2) x * M' (v + 2) x).
  - intros x Hx. M_derive. ring.
  - right. unfold M'. rewrite !M_0. split; [ring|].
    replace (_ - _) with (8 / ((v + 2) * (v + 4) * (v + 6))) by (field; lra).
    apply Rdiv_lt_0_compat; repeat apply Rmult_lt_0_compat; lra.
  - intros x Hx. rewrite !M_ode by lra.
    generalize (M_decreasing v x Hv Hx) (M_pos (v + 2) x ltac:(lra) ltac:(lra)).
    generalize (M v x) (M (v + 2) x) (M (v + 2 + 2) x). intros a b c Hba Hb Hzero.
    replace c with (b ^ 2 / a) by (replace (b ^ 2) with (a * c) by lra; field; lra).
    replace (_ - _) with ((a - b) * ((v + 4) * a - v * b) / (2 * x * a)) by (field; lra).
    apply Rdiv_lt_0_compat; apply Rmult_lt_0_compat; nra.
Qed.

(** ** The scaled odds x (Fᵥ/Fᵥ₊₂ - 1) are convex in v *)

Definition odds (v x : R) : R := (v + 2) / M (v + 2) x.
Definition odds' (v x : R) : R := - (v + 2) * M' (v + 2) x / M (v + 2) x ^ 2.

Lemma odds_pos v x : 0 < v -> 0 <= x -> 0 < odds v x.
Proof. intros. apply Rdiv_lt_0_compat, M_pos; lra. Qed.

Lemma odds_riccati v x : 0 < v -> 0 < x ->
  odds' v x = ((v + 2 - x) * odds v x - odds v x ^ 2) / (2 * x).
Proof. intros. unfold odds, odds'. rewrite M_ode by lra. field. M_side. Qed.

Lemma odds_recurrence v x : 0 < v -> 0 < x -> v + 2 = odds v x + x * odds v x / odds (v + 2) x.
Proof.
  intros. unfold odds.
  transitivity ((v + 2) * (1 + x / (v + 2 + 2) * M (v + 2 + 2) x) / M (v + 2) x).
  - rewrite <- M_recurrence by lra. field. M_side.
  - field. M_side.
Qed.

Lemma odds_increasing v x : 0 < v -> 0 < x -> odds v x < odds (v + 2) x.
Proof.
  intros. apply Rminus_lt_0. unfold odds.
  replace (_ - _) with
    (((v + 2 + 2) * M (v + 2) x - (v + 2) * M (v + 2 + 2) x) / (M (v + 2) x * M (v + 2 + 2) x))
    by (field; M_side).
  apply Rdiv_lt_0_compat; [apply M_step|apply Rmult_lt_0_compat; apply M_pos]; lra.
Qed.

Definition odds_bend (v x : R) : R := odds v x - 2 * odds (v + 2) x + odds (v + 2 + 2) x.
Definition odds_bend' (v x : R) : R := odds' v x - 2 * odds' (v + 2) x + odds' (v + 2 + 2) x.

Lemma odds_bend_is_derive v (x : R) : 0 < v -> 0 <= x -> is_derive (odds_bend v) x (odds_bend' v x).
Proof. intros. unfold odds_bend, odds_bend', odds, odds'. M_derive. field. M_side. Qed.

Lemma odds_bend_start v : 0 < v ->
  odds_bend v 0 = 0 /\ odds_bend' v 0 = 16 / ((v + 4) * (v + 6) * (v + 8)).
Proof. intro. unfold odds_bend, odds_bend', odds, odds', M'. rewrite !M_0. split; field; lra. Qed.

(** At a zero the three odds p, q, r are evenly spaced, and the slope is (q - p)³/(qr). *)
Lemma odds_bend_crossing v x : 0 < v -> 0 < x -> odds_bend v x = 0 -> 0 < odds_bend' v x.
Proof.
  unfold odds_bend, odds_bend'. intros Hv Hx Hzero. rewrite !odds_riccati by lra.
  generalize (odds_recurrence v x Hv Hx) (odds_recurrence (v + 2) x ltac:(lra) Hx)
    (odds_increasing v x Hv Hx) (odds_pos v x Hv ltac:(lra)).
  replace (odds (v + 2 + 2) x) with (2 * odds (v + 2) x - odds v x) by lra.
  generalize (odds v x) (odds (v + 2) x). intros p q Hrec_p Hrec_q Hpq Hp.
  replace (_ + _) with ((q - p) * (2 - (q - p)) / x) by (field; lra).
  replace (2 - (q - p)) with (x * q / (2 * q - p) - x * p / q) by lra.
  replace (_ / x) with ((q - p) ^ 3 / (q * (2 * q - p))) by (field; lra).
  apply Rdiv_lt_0_compat; [apply pow_lt|]; nra.
Qed.

Theorem odds_convex v x : 0 < v -> 0 < x -> 0 < odds_bend v x.
Proof.
  intro Hv. revert x. apply no_first_zero with (odds_bend' v).
  - intros. now apply odds_bend_is_derive.
  - right. destruct (odds_bend_start v Hv) as [-> ->]. split; [reflexivity|].
    apply Rdiv_lt_0_compat; repeat apply Rmult_lt_0_compat; lra.
  - intros. now apply odds_bend_crossing.
Qed.

(** * Inequalities between χ² distribution functions *)

From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions ChiSquare.Series Distribution.

Section Inequalities.
Variables v x : R.
Hypotheses (Hv : 0 < v) (Hx : 0 < x).

Theorem F_decreasing : F (v + 2) x < F v x.
Proof.
  rewrite (F_odds v) by assumption. assert (0 < F (v + 2) x) by F_side.
  assert (0 < odds v x / x) by (apply Rdiv_lt_0_compat; [apply odds_pos|]; lra). nra.
Qed.

Theorem merkle : F (v + 4) x * F v x / F (v + 2) x ^ 2 > (v + 2) / (v + 4).
Proof.
  assert (0 < F v x) by F_side. assert (0 < M (v + 2) x) by (apply M_pos; lra).
  apply Rminus_lt_0. replace (_ - _) with
    ((v + 2) * (M v x * M (v + 2 + 2) x - M (v + 2) x ^ 2) / ((v + 4) * M (v + 2) x ^ 2)).
  - apply Rdiv_lt_0_compat; apply Rmult_lt_0_compat; try nra. now apply M_log_convex.
  - replace (v + 4) with (v + 2 + 2) by ring. rewrite (F_step (v + 2)), (F_step v) by lra.
    field. M_side.
Qed.

Lemma ratio_pos j : 0 <= j -> 0 < F (v + j) x / F v x.
Proof. intro. apply Rdiv_lt_0_compat; F_side. Qed.

Lemma D_lower_bound : 0 < 4 / (v + 4) * (F (v + 2) x / F v x) ^ 2 < D v x.
Proof.
  assert (Hsquare : 0 < (F (v + 2) x / F v x) ^ 2) by (apply pow_lt, ratio_pos; lra).
  split; [apply Rmult_lt_0_compat; [apply Rdiv_lt_0_compat|]; lra|].
  apply Rminus_lt_0. replace (_ - _) with ((F (v + 2) x / F v x) ^ 2
    * ((v + 2) * (F (v + 4) x * F v x / F (v + 2) x ^ 2 - (v + 2) / (v + 4))))
    by (unfold D; field; F_side).
  pose proof merkle. apply Rmult_lt_0_compat; [|apply Rmult_lt_0_compat]; lra.
Qed.

Theorem D_pos : 0 < D v x.
Proof. pose proof D_lower_bound. lra. Qed.

Lemma Xi_factorisation : Xi v x = F (v + 2) x * F (v + 6) x / F v x ^ 2 * (odds_bend v x / x).
Proof.
  assert (Hodds : forall w, 0 < w -> odds w x = x * (F w x / F (w + 2) x - 1)).
  { intros. rewrite (F_odds w) by assumption. field. F_side. }
  unfold Xi, odds_bend. rewrite !Hodds by lra.
  replace (v + 2 + 2 + 2) with (v + 6) by ring. replace (v + 2 + 2) with (v + 4) by ring.
  field. F_side.
Qed.

Theorem Xi_pos : 0 < Xi v x.
Proof.
  rewrite Xi_factorisation. apply Rmult_lt_0_compat; apply Rdiv_lt_0_compat.
  - apply Rmult_lt_0_compat; F_side.
  - apply pow_lt. F_side.
  - now apply odds_convex.
  - assumption.
Qed.

Theorem Xi_second_difference :
  let p w := F w x / F (w + 2) x - 1 in
  let H := p v - 2 * p (v + 2) + p (v + 4) in
  let factor := F (v + 2) x * F (v + 6) x / F v x ^ 2 in
  Xi v x = factor * H /\ 0 < factor /\ 0 < H.
Proof.
  intros p H factor. assert (Hproduct : Xi v x = factor * H).
  { unfold Xi, factor, H, p. replace (v + 4 + 2) with (v + 6) by ring.
    replace (v + 2 + 2) with (v + 4) by ring. field. F_side. }
  assert (0 < factor) by (apply Rdiv_lt_0_compat; [apply Rmult_lt_0_compat|apply pow_lt]; F_side).
  pose proof Xi_pos. repeat split; nra.
Qed.

End Inequalities.

(** * Tallis's map T: its bounds, its slope and its inverse *)

From Coq Require Import Reals Lra Lia Psatz Ranalysis5.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums ChiSquare.Series Distribution Inequalities.

(** ** The ratio Fᵥ₊₂/Fᵥ *)

Section Ratio.
Variables v x : R.
Hypotheses (Hv : 0 < v) (Hx : 0 < x).

Lemma ratio_odds : F (v + 2) x / F v x = x / (x + odds v x).
Proof.
  pose proof (odds_pos v x Hv ltac:(lra)). rewrite (F_odds v) by assumption. field. F_side.
Qed.

Lemma odds_bounds : 0 < odds v x < v + 2 /\ v + 2 < x + odds v x.
Proof.
  pose proof (odds_pos v x Hv ltac:(lra)) as Hpos. pose proof (odds_increasing v x Hv Hx) as Hnext.
  pose proof (odds_recurrence v x Hv Hx).
  enough (0 < x * odds v x / odds (v + 2) x < x) by lra.
  split; [apply Rdiv_lt_0_compat|apply Rlt_div_l]; nra.
Qed.

Lemma div_decreasing a b d : 0 < a -> 0 < b < d -> a / d < a / b.
Proof. intros. apply Rmult_lt_compat_l, Rinv_lt_contravar; nra. Qed.

Lemma ratio_bounds : x / (v + 2 + x) < F (v + 2) x / F v x < x / (v + 2).
Proof. rewrite ratio_odds. pose proof odds_bounds. split; apply div_decreasing; lra. Qed.

End Ratio.

(** The two eigenvalues of 𝒥, in order. The second inequality is the log-concavity of F in v. *)
Lemma D_upper_bound v x : 0 < v -> 0 < x ->
  D v x / 2 < F (v + 4) x / F v x < (F (v + 2) x / F v x) ^ 2.
Proof.
  intros Hv Hx. enough (F (v + 4) x / F v x < (F (v + 2) x / F v x) ^ 2) by (unfold D; nra).
  replace (F (v + 4) x / F v x) with (F (v + 2) x / F v x * (F (v + 2 + 2) x / F (v + 2) x))
    by (replace (v + 2 + 2) with (v + 4) by ring; field; F_side).
  rewrite <- Rsqr_pow2. apply Rmult_lt_compat_l; [apply ratio_pos; lra|]. rewrite !ratio_odds by lra.
  pose proof (odds_pos v x). pose proof (odds_increasing v x). apply div_decreasing; lra.
Qed.

(** The steps in which the fixed-point iteration gains a factor e. *)
Theorem steps_bounds v x : 0 < v -> 0 < x ->
  (v + 2) / x < 2 * (F (v + 2) x / F v x) / D v x < (v + 4) * (v + 2 + x) / (2 * x).
Proof.
  intros Hv Hx.
  generalize (ratio_bounds v x Hv Hx) (ratio_pos v x Hv Hx 2 ltac:(lra))
    (D_lower_bound v x Hv Hx) (D_upper_bound v x Hv Hx).
  generalize (F (v + 2) x / F v x). intros f [Hlow Hhigh] Hf HD_low HD_high. split.
  - apply Rlt_trans with (2 * f / (2 * f ^ 2)); [|apply div_decreasing; lra].
    replace ((v + 2) / x) with (1 / (x / (v + 2))) by (field; lra).
    replace (2 * f / (2 * f ^ 2)) with (1 / f) by (field; lra). apply div_decreasing; lra.
  - apply Rlt_trans with (2 * f / (4 / (v + 4) * f ^ 2)); [apply div_decreasing; lra|].
    replace (2 * f / _) with ((v + 4) / 2 / f) by (field; lra).
    replace (_ / (2 * x)) with ((v + 4) / 2 / (x / (v + 2 + x))) by (field; lra).
    apply div_decreasing; [|split; [apply Rdiv_lt_0_compat|]]; lra.
Qed.

(** ** T *)

Section Map.
Variables v rho : R.
Hypotheses (Hv : 0 < v) (Hrho : 0 < rho).

Let scaled_pos l : 0 < l -> 0 < rho / l.
Proof. now apply Rdiv_lt_0_compat. Qed.

Lemma T_bounds l : 0 < l ->
  0 < rho / (v + 2 + rho / l) < T v rho l /\ T v rho l < l /\ T v rho l < rho / (v + 2).
Proof.
  intro Hl. pose proof (scaled_pos l Hl) as Hx. pose proof (odds_bounds v _ Hv Hx).
  replace (T v rho l) with (rho / (rho / l + odds v (rho / l))).
  - repeat split; try (apply div_decreasing; lra); [apply Rdiv_lt_0_compat; lra|].
    replace l with (rho / (rho / l)) at 3 by (field; lra). apply div_decreasing; lra.
  - unfold T. rewrite (F_odds v) by assumption. field. repeat split; try F_side. nra.
Qed.

Lemma T_is_derive (l : R) : 0 < l -> is_derive (T v rho) l (D v (rho / l) / 2).
Proof.
  intro Hl. pose proof (scaled_pos l Hl) as Hx. unfold T. auto_derive; fold (rho / l).
  - repeat split; try F_side; eexists; apply F_is_derive; lra.
  - rewrite (is_derive_unique (fun y : R => F v y) _ _ (F_is_derive v _ Hv Hx)).
    rewrite (is_derive_unique (fun y : R => F (v + 2) y) _ _ (F_is_derive (v + 2) _ ltac:(lra) Hx)).
    unfold D. replace (v + 2 + 2) with (v + 4) by ring. field. F_side.
Qed.

Lemma T_increasing a b : 0 < a < b -> T v rho a < T v rho b.
Proof.
  intro Hab. destruct (MVT_cor2 (T v rho) (fun l => D v (rho / l) / 2) a b) as [l [Hmean Hl]].
  - lra.
  - intros. apply is_derive_Reals, T_is_derive. lra.
  - pose proof (D_pos v _ Hv (scaled_pos l ltac:(lra))). nra.
Qed.

Lemma T_reflects_order a b : 0 < b -> T v rho a <= T v rho b -> a <= b.
Proof. intros. apply Rnot_lt_le. pose proof (T_increasing b a). lra. Qed.

Lemma T_at_0 : filterlim (T v rho) (at_right 0) (locally 0).
Proof.
  apply filterlim_locally. intro e. exists e. intros l Hnear Hl. pose proof (T_bounds l Hl).
  change (Rabs (l - 0) < e) in Hnear. change (Rabs (T v rho l - 0) < e). split_Rabs; lra.
Qed.

Lemma T_exceeds mu l : 0 < mu < rho / (v + 2) -> rho / (rho / mu - (v + 2)) < l -> 0 < l /\ mu < T v rho l.
Proof.
  intros [Hmu Hbelow] Hlarge. apply Rlt_div_r in Hbelow; [|lra].
  assert (Hgap : v + 2 < rho / mu) by (apply Rlt_div_r; lra).
  assert (Hl : 0 < l) by (eapply Rlt_trans, Hlarge; apply Rdiv_lt_0_compat; lra).
  split; [assumption|]. eapply Rlt_trans, (T_bounds l Hl).
  replace mu with (rho / (rho / mu)) by (field; lra). apply div_decreasing; [assumption|].
  apply Rlt_div_l in Hlarge; [|lra]. pose proof (scaled_pos l Hl).
  assert (rho / l < rho / mu - (v + 2)) by (apply Rlt_div_l; lra). lra.
Qed.

Lemma T_at_infinity : is_lim (T v rho) p_infty (rho / (v + 2)).
Proof.
  apply is_lim_spec. intros [e He]. simpl.
  assert (exists mu, 0 < mu < rho / (v + 2) /\ rho / (v + 2) - e < mu) as [mu [Hmu Hnear]].
  { assert (0 < rho / (v + 2)) by (apply Rdiv_lt_0_compat; lra).
    exists (rho / (v + 2) - Rmin e (rho / (v + 2)) / 2). unfold Rmin. destruct Rle_dec; lra. }
  eexists. intros l [Hl Habove]%(T_exceeds mu l Hmu). pose proof (T_bounds l Hl). split_Rabs; lra.
Qed.

Theorem T_invertible mu : 0 < mu < rho / (v + 2) -> exists! l, 0 < l /\ T v rho l = mu.
Proof.
  intro Hmu. set (large := rho / (rho / mu - (v + 2)) + 1).
  destruct (T_exceeds mu large Hmu ltac:(unfold large; lra)) as [Hlarge Habove].
  pose proof (T_bounds mu ltac:(lra)). pose proof (T_bounds large Hlarge).
  destruct (IVT_interv (fun l => T v rho l - mu) mu large) as [l [Hl Hroot]]; try lra.
  - intros l Hl. apply continuity_pt_minus; [|now apply continuity_pt_const].
    apply derivable_continuous_pt. eexists. apply is_derive_Reals, T_is_derive. lra.
  - exists l. split; [lra|]. intros other [? ?]. apply Rle_antisym; apply T_reflects_order; lra.
Qed.

End Map.

Lemma mean_between v (x : vec) low high :
  (0 < v)%nat -> (forall k, (k < v)%nat -> low <= x k <= high) -> low <= mean v x <= high.
Proof.
  intros Hv%lt_0_INR Hbetween. unfold mean.
  split; [apply Rle_div_r|apply Rle_div_l]; try assumption;
    rewrite Rmult_comm, <- Sum_const; apply Sum_le, Hbetween.
Qed.

Theorem T_bracket v rho (mu : vec) low high : (0 < v)%nat -> 0 < rho -> 0 < low ->
  (forall k, (k < v)%nat -> low <= mu k <= high) ->
  let preimage m l := 0 < l /\ T (INR v) rho l = m in
  ((exists b, preimage high b) <-> rho > (INR v + 2) * high) /\
  forall b, preimage high b ->
    exists a tilde, preimage low a /\ preimage (mean v mu) tilde /\ a <= tilde <= b.
Proof.
  intros Hv Hrho Hlow Hbetween preimage. pose proof (mean_between v mu low high Hv Hbetween).
  apply lt_0_INR in Hv. unfold preimage. split; [split|].
  - intros [b [Hb <-]]. rewrite Rmult_comm. apply Rlt_div_r; [lra|]. now apply T_bounds.
  - intro. destruct (T_invertible _ _ Hv Hrho high) as [b [Hb _]]; [|now exists b].
    split; [|apply Rlt_div_r]; lra.
  - intros b [Hb Htop]. pose proof (T_bounds _ _ Hv Hrho b Hb).
    destruct (T_invertible _ _ Hv Hrho low) as [a [Ha _]]; [lra|].
    destruct (T_invertible _ _ Hv Hrho (mean v mu)) as [tilde [Htilde _]]; [lra|].
    exists a, tilde. repeat split; try apply (T_reflects_order _ _ Hv Hrho); lra.
Qed.

Theorem T_monotone v rho : 0 < v -> 0 < rho ->
  (forall l : R, 0 < l -> is_derive (T v rho) l (D v (rho / l) / 2) /\ 0 < D v (rho / l)) /\
  forall a b, 0 < a < b -> T v rho a < T v rho b.
Proof. auto 7 using T_is_derive, T_increasing, D_pos, Rdiv_lt_0_compat. Qed.

Theorem T_limits v rho : 0 < v -> 0 < rho ->
  (forall l, 0 < l -> rho / (v + 2 + rho / l) < T v rho l < Rmin l (rho / (v + 2))) /\
  filterlim (T v rho) (at_right 0) (locally 0) /\ is_lim (T v rho) p_infty (rho / (v + 2)).
Proof.
  intros Hv Hrho. split; [|auto using T_at_0, T_at_infinity].
  intros l Hl. split; [|apply Rmin_glb_lt]; now apply T_bounds.
Qed.

(** * The squares are negatively correlated

    For θ ≥ 0 every μₖ increases with r. The proof is an induction on the dimension: if it holds
    for n axes, their mass is log-concave in r, and then it holds for one axis more. *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums.
From Untruncate Require Import Ball.Continuity Ball.Calculus Ball.Integral Ball.Fubini.
From Untruncate Require Import Ball.Moments Ball.Identities Ball.Covariance.

Definition nonnegative n (theta : vec) : Prop := forall k, (k < n)%nat -> 0 <= theta k.
Definition without (k : nat) (x : vec) : vec := fun i => x (skip k i).

Lemma without_nonnegative n k theta : nonnegative (S n) theta -> nonnegative n (without k theta).
Proof. intros Htheta i Hi. now apply Htheta, skip_lt. Qed.

Lemma moment_outermost n r theta k (g : R -> R) f h : (k <= n)%nat -> cont_vec f -> cont_vec h ->
  (forall a x, h (insert k a x) = g a * f x) ->
  moment (S n) r theta h
  = chord r (fun a => exp (- (theta k * a ^ 2)) * (g a * moment n (r - a * a) (without k theta) f)).
Proof.
  intros Hk Hf Hh Hsplit. unfold moment. rewrite (Ball_outermost n k) by (assumption || auto_cont).
  apply RInt_chord_ext. intros a _. integrands x. unfold weight.
  rewrite Hsplit, (Sum_skip n k), insert_at, Ropp_plus_distr, exp_plus by assumption.
  rewrite (Sum_ext n _ (fun i => without k theta i * x i ^ 2)) by (intros; now rewrite insert_skip). ring.
Qed.

Lemma moment_centred n r theta k m : 0 < r ->
  moment n r theta (fun x => x k ^ 2 - m) = (tau_theta n r theta k - m) * mass n r theta.
Proof. intro. now rewrite moment_Etheta, Etheta_minus, Etheta_const by auto_cont. Qed.

Lemma tau_theta_inside n r theta k : 0 < r -> (k < n)%nat -> 0 < tau_theta n r theta k < r.
Proof.
  intros Hr Hk. pose proof (tau_theta_pos n r theta Hr) as Hpos. split; [auto|].
  eapply Rle_lt_trans; [apply (Sum_term n)|now apply tau_theta_in_simplex]; auto using Rlt_le.
Qed.

(** ** The derivative of the mass in r *)

Definition growth n r theta : R := (\sum_(k < n) (1 - 2 * theta k * tau_theta n r theta k)) / (2 * r).

Lemma growth_ge0 n r theta : 0 < r -> 0 <= growth n r theta.
Proof.
  intro Hr. apply Rdiv_le_0_compat; [|lra]. apply Sum_ge0. intros k Hk.
  pose proof (tau_theta_below n r theta k Hr Hk). lra.
Qed.

Lemma is_derive_from_parts (parts f : R -> R) (r slope : R) : 0 < r -> (forall s, parts s = s * f s) ->
  is_derive parts r (f r + r * slope) -> is_derive f r slope.
Proof.
  intros Hr Hparts Hslope. apply is_derive_ext_loc with (fun s => parts s / s).
  - generalize (open_gt 0 r Hr). apply filter_imp. intros s Hs. rewrite Hparts. simpl. field. lra.
  - derive; [lra|]. rewrite Hparts. field. lra.
Qed.

(** r α is the sum of the moments of the room and of the squares, whose derivatives we know. *)
Lemma mass_is_derive n theta (r : R) : 0 < r ->
  is_derive (fun s => mass n s theta) r (growth n r theta * mass n r theta).
Proof.
  intro Hr. apply (is_derive_from_parts (fun s =>
    moment n s theta (fun x => (s - norm2 n x) * 1) + \sum_(k < n) moment n s theta (square k)));
      [assumption|..].
  - intro s. unfold moment. rewrite <- Ball_Sum by auto_cont. integrands x.
    rewrite Sum_scal_r. unfold norm2. ring.
  - apply @is_derive_plus; [apply room_is_derive; auto_cont|].
    eapply is_derive_eq; [apply is_derive_Sum; intros; now apply square_ode|].
    unfold growth, Rdiv. one_sum k Hk. rewrite (moment_Etheta n r theta Hr (square k)).
    unfold tau_theta. field. lra.
Qed.

(** ** The induction *)

Definition increasing_in_radius n : Prop := forall theta k r s,
  nonnegative n theta -> (k < n)%nat -> 0 < r < s -> tau_theta n r theta k < tau_theta n s theta k.

Section Step.
  Variable n : nat.
  Hypothesis Hincreasing : increasing_in_radius n.

  Lemma growth_decreasing theta r s : nonnegative n theta -> 0 < r < s ->
    growth n s theta <= growth n r theta.
  Proof.
    intros Htheta Hrs. apply Rmult_le_compat.
    - apply Sum_ge0. intros k Hk. pose proof (tau_theta_below n s theta k ltac:(lra) Hk). lra.
    - apply Rlt_le, Rinv_0_lt_compat. lra.
    - apply Sum_le. intros k Hk. pose proof (Hincreasing theta k r s Htheta Hk Hrs). pose proof (Htheta k Hk).
      nra.
    - apply Rinv_le_contravar; lra.
  Qed.

  Lemma mass_log_concave theta d r s : nonnegative n theta -> 0 < d -> 0 < r <= s ->
    mass n (s + d) theta / mass n s theta <= mass n (r + d) theta / mass n r theta.
  Proof.
    intros Htheta Hd Hrs. pose proof (mass_is_derive n theta) as Hmass.
    pose proof (fun u => mass_pos n u theta) as Hpos.
    apply (does_not_increase (fun u => mass n (u + d) theta / mass n u theta)
      (fun u => (growth n (u + d) theta - growth n u theta) * (mass n (u + d) theta / mass n u theta)));
        [lra|..];
      intros u Hu; assert (0 < u /\ 0 < u + d) as [Hu0 Hud] by lra; pose proof (Hpos u Hu0).
    - set (Z (u : R) := mass n u theta) in *. change (fun u => _ / _) with (fun u : R => Z (u + d) / Z u).
      derive; [unfold Z; lra|]. unfold Z. field. lra.
    - pose proof (growth_decreasing theta u (u + d) Htheta ltac:(lra)).
      assert (0 < mass n (u + d) theta / mass n u theta) by auto using Rdiv_lt_0_compat. nra.
  Qed.

  (** Enlarging the ball reweights xₖ by a ratio that grows with xₖ², so it moves the mean up. *)
  Lemma increasing_step : increasing_in_radius (S n).
  Proof.
    intros theta k r s Htheta Hk Hrs. pose proof (tau_theta_inside (S n) r theta k ltac:(lra) Hk) as Hm.
    set (m := tau_theta (S n) r theta k) in *. set (Z (u : R) := mass n u (without k theta)).
    assert (HZ : forall u, 0 < u -> 0 < Z u) by (intros; now apply mass_pos).
    set (slice (u a : R) := exp (- (theta k * a ^ 2)) * ((a ^ 2 - m) * Z (u - a * a))).
    assert (Hcont : forall u, cont (slice u)) by (unfold slice, Z; auto_cont).
    assert (Hslices : forall u,
      0 < u -> (tau_theta (S n) u theta k - m) * mass (S n) u theta = chord u (slice u)).
    { intros u Hu. rewrite <- moment_centred by assumption.
      apply (moment_outermost n u theta k (fun a => a ^ 2 - m) (fun _ => 1)); [lia|auto_cont..|].
      intros. rewrite insert_at. ring. }
    set (ratio (u : R) := Z (u + (s - r)) / Z u).
    assert (Hinner : ratio (r - m) * chord r (slice r) <= chord r (slice s)).
    { rewrite <- RInt_times by apply Hcont.
      apply RInt_le;
        [apply chord_ordered|apply cont_integrable; auto; apply cont_mult; auto using cont_const..|].
      intros a Ha%chord_inside. pose proof (HZ (r - a * a) ltac:(lra)). unfold slice.
      replace (Z (s - a * a)) with (ratio (r - a * a) * Z (r - a * a))
        by (unfold ratio; replace (r - a * a + (s - r)) with (s - a * a) by ring; field; lra).
      assert (0 <= (a ^ 2 - m) * (ratio (r - a * a) - ratio (r - m))).
      { pose proof (fun u w =>
          mass_log_concave _ (s - r) u w (without_nonnegative n k theta Htheta) ltac:(lra)
          : _ -> ratio w <= ratio u) as Hratio.
        destruct (Rle_dec m (a * a)); [pose proof (Hratio (r - a * a) (r - m) ltac:(lra))
                                      |pose proof (Hratio (r - m) (r - a * a) ltac:(lra))]; nra. }
      assert (0 < exp (- (theta k * a ^ 2)) * Z (r - a * a)) by auto using Rmult_lt_0_compat, exp_pos. nra. }
    (* The part of the larger ball beyond |xₖ| = √r only adds. *)
    assert (Houter : chord r (slice s) < chord s (slice s)).
    { pose proof (sqrt_lt_1_alt r s ltac:(lra)). pose proof (sqrt_pos r).
      assert (Hbeyond : forall a, - sqrt s < a < - sqrt r \/ sqrt r < a < sqrt s -> 0 < slice s a).
      { intros a Ha. pose proof (chord_inside s a ltac:(lra)). pose proof (chord_outside r a ltac:(lra)).
        apply Rmult_lt_0_compat; [apply exp_pos|apply Rmult_lt_0_compat; [|apply HZ]; lra]. }
      rewrite (RInt_split _ (- sqrt s) (- sqrt r)), (RInt_split _ (- sqrt r) (sqrt r) (sqrt s))
        by apply Hcont.
      assert (0 < RInt (slice s) (- sqrt s) (- sqrt r) /\ 0 < RInt (slice s) (sqrt r) (sqrt s)); [|lra].
      split; apply RInt_gt_0; auto; try lra; intros; apply Hcont. }
    rewrite <- Hslices in Hinner by lra. rewrite <- (Hslices s) in Houter by lra. fold m in Hinner.
    pose proof (mass_pos (S n) s theta ltac:(lra)). nra.
  Qed.
End Step.

Theorem tau_theta_increasing n : increasing_in_radius n.
Proof. induction n; [intros theta k; lia|now apply increasing_step]. Qed.

(** ** The signs of the covariances *)

Lemma Cov_moment n r theta k g a : 0 < r -> cont_vec g ->
  Cov n r theta (square k) g * mass n r theta
  = moment n r theta (fun x => (x k ^ 2 - tau_theta n r theta k) * (g x - a)).
Proof.
  intros Hr Hg. symmetry. rewrite moment_Etheta by assumption. f_equal. set (m := tau_theta n r theta k).
  rewrite (Etheta_ext _ _ _ _ (fun x => x k ^ 2 * g x - m * g x - a * x k ^ 2 + a * m)) by (intro; ring).
  rewrite Etheta_plus, Etheta_const, !Etheta_minus, !Etheta_scal by auto_cont. unfold Cov, m, tau_theta. ring.
Qed.

(** The larger xₖ², the less room is left for xₗ². *)
Theorem Csq_negative n r theta k l : 0 < r -> nonnegative n theta ->
  (k < n)%nat -> (l < n)%nat -> k <> l -> Csq n r theta k l < 0.
Proof.
  intros Hr Htheta Hk Hl Hkl. pose proof (tau_theta_inside n r theta k Hr Hk) as Hm.
  pose proof (mass_pos n r theta Hr). destruct n as [|n]; [lia|].
  destruct (skip_onto n k l) as (j & Hj & ->); [lia..|].
  set (given (u : R) := tau_theta n u (without k theta) j). set (m := tau_theta (S n) r theta k) in *.
  assert (Hgiven : forall u w, 0 < u < w -> given u < given w).
  { intros. apply tau_theta_increasing; auto using without_nonnegative. }
  enough (0 < -1 * (Csq (S n) r theta k (skip k j) * mass (S n) r theta)) by nra.
  unfold Csq. rewrite (Cov_moment _ _ _ _ _ (given (r - m))) by auto_cont. fold m.
  rewrite (moment_outermost n r theta k (fun a => a ^ 2 - m) (fun x => x j ^ 2 - given (r - m))),
    <- RInt_times;
    [|auto_cont|lia|auto_cont|auto_cont|intros; now rewrite insert_at, insert_skip].
  set (slice a := -1 * _).
  assert (Hslice : forall a, a * a < r -> a * a <> m -> 0 < slice a).
  { intros a Ha Hoff. unfold slice. rewrite moment_centred by lra. fold (given (r - a * a)).
    assert ((a ^ 2 - m) * (given (r - a * a) - given (r - m)) < 0).
    { destruct (Rdichotomy _ _ Hoff); [pose proof (Hgiven (r - m) (r - a * a) ltac:(lra))
                                      |pose proof (Hgiven (r - a * a) (r - m) ltac:(lra))]; nra. }
    assert (0 < exp (- (theta k * a ^ 2)) * mass n (r - a * a) (without k theta))
      by (apply Rmult_lt_0_compat; [apply exp_pos|apply mass_pos; lra]).
    nra. }
  apply RInt_pos with 0; [unfold slice; auto_cont| |apply inside_chord; lra|apply Hslice; lra].
  intros a Ha%chord_inside. destruct (Req_dec (a * a) m) as [Hat|]; [|now apply Rlt_le, Hslice].
  unfold slice. replace (a ^ 2 - m) with 0; lra.
Qed.

(** Yet each xₖ² is positively correlated with |x|². *)
Theorem Csq_row_sum n r theta k : 0 < r -> nonnegative n theta -> (k < n)%nat ->
  0 < \sum_(l < n) Csq n r theta k l.
Proof.
  intros Hr Htheta Hk. pose proof (mass_pos n r theta Hr). set (m := tau_theta n r theta k).
  replace (Sum n _) with (Cov n r theta (square k) (norm2 n)).
  2: { rewrite Cov_sym, (Cov_ext _ _ _ _ (quadratic n (fun _ => 1))), Cov_quadratic; [|auto_cont..|].
       - apply Sum_ext. intros. rewrite Rmult_1_l. apply Cov_sym.
       - intro. apply Sum_ext. intros. ring. }
  set (tapered (s : R) := moment n s theta (fun x => (s - norm2 n x) * (x k ^ 2 - m))).
  assert (Hfalls : tapered r < tapered 0).
  { eapply (decreases tapered); [assumption|intros; apply room_is_derive; auto_cont|].
    intros s Hs. cbv beta. rewrite moment_centred by lra.
    pose proof (tau_theta_increasing n theta k s r Htheta Hk Hs). pose proof (mass_pos n s theta ltac:(lra)).
    unfold m. nra. }
  replace (tapered 0) with 0 in Hfalls by (symmetry; apply moment_empty; lia || lra).
  replace (tapered r) with (-1 * (Cov n r theta (square k) (norm2 n) * mass n r theta)) in Hfalls; [nra|].
  rewrite (Cov_moment _ _ _ _ _ r) by auto_cont. unfold tapered, moment, m. integrands x. ring.
Qed.

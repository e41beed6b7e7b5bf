(** * The fixed-point iteration λₖ ← μₖα/αₖ converges near its fixed point

    In θ a step is θₖ ← θₖτₖ(θ)/μₖ. Its Jacobian has no negative entry, so it is monotone. It is
    then enough to follow the two points θ ± t(1, …, 1), and these it draws towards θ. *)

From Coq Require Import Reals Lra Lia FunctionalExtensionality.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Determinant Ball.Continuity Ball.Calculus Ball.Moments.
From Untruncate Require Import Ball.Covariance Ball.Correlation Ball.Truncation Ball.Jacobian Ball.Concavity.

Theorem gap_definite v rho lambda : 0 < rho -> positive v lambda ->
  positive_definite v (fun k l =>
    kronecker k l * (alpha v rho lambda [k] / alpha v rho lambda []) - Omega v rho lambda k l).
Proof.
  intros Hrho Hpos. apply (definite_scale v lambda (deficit v rho (rates lambda))); [assumption| |].
  - now apply deficit_definite; [apply rates_pos|].
  - intros k l Hk Hl. unfold deficit. rewrite Omega_Csq, <- tau_rates by assumption.
    pose proof (Hpos k Hk). pose proof (Hpos l Hl). pose proof (alpha_pos v rho lambda Hrho Hpos).
    change (rates lambda k) with (/ (2 * lambda k)). unfold tau, kronecker.
    destruct (Nat.eqb_spec k l); subst; field; lra.
Qed.

Lemma common_ratio n (x : vec) : (forall k, (k < n)%nat -> x k < 1) ->
  exists kappa, 0 < kappa < 1 /\ forall k, (k < n)%nat -> x k < kappa.
Proof.
  induction n as [|n IH]; intro Hx; [exists (/ 2); split; [lra|lia]|].
  destruct IH as (kappa & Hkappa & Hbelow); [auto|]. specialize (Hx n (le_n _)).
  exists (Rmax kappa ((x n + 1) / 2)). pose proof (Rmax_l kappa ((x n + 1) / 2)).
  pose proof (Rmax_r kappa ((x n + 1) / 2)).
  split; [apply Rmax_case_strong; lra|]. intros k [Hk%Hbelow| ->]%Nat.lt_succ_r%Nat.lt_eq_cases; lra.
Qed.

Lemma locally_shrinks (g : R -> R) (slope kappa : R) : is_derive g 0 slope -> 0 <= slope < kappa ->
  locally 0 (fun t => Rabs (g t - g 0) <= kappa * Rabs t).
Proof.
  intros Hg%is_derive_Reals Hslope. destruct (Hg (kappa - slope)) as [radius Hnear]; [lra|].
  exists radius. intros t Ht. change (Rabs (t - 0) < radius) in Ht. rewrite Rminus_0_r in Ht.
  destruct (Req_dec t 0) as [->|Hnonzero]; [rewrite Rminus_eq_0, Rabs_R0; lra|].
  specialize (Hnear t Hnonzero Ht). rewrite Rplus_0_l in Hnear. apply Rabs_def2 in Hnear.
  apply Rle_div_l; [now apply Rabs_pos_lt|]. rewrite <- Rabs_div by assumption. apply Rabs_le. lra.
Qed.

Section InTheta.
  Variables (n : nat) (r : R).
  Hypothesis Hr : 0 < r.

  Lemma deficit_ge0 theta k l : positive n theta -> (k < n)%nat -> (l < n)%nat -> 0 <= deficit n r theta k l.
  Proof.
    intros Hpos Hk Hl. left. destruct (Nat.eq_dec k l) as [<-|Hkl].
    - apply (definite_diagonal n); [now apply deficit_definite|assumption].
    - unfold deficit. rewrite kronecker_other by assumption.
      pose proof (Csq_negative n r theta k l Hr (fun i Hi => Rlt_le _ _ (Hpos i Hi)) Hk Hl Hkl). lra.
  Qed.

  Lemma product_is_derive (curve : R -> vec) d (t : R) k : (k < n)%nat -> 0 < curve t k ->
    (forall i, (i < n)%nat -> is_derive (fun u => curve u i) t (d i)) ->
    is_derive (fun u => curve u k * tau_theta n r (curve u) k) t
      (curve t k * (\sum_(i < n) d i * deficit n r (curve t) i k)).
  Proof.
    intros Hk Hpos Hcurve. eapply is_derive_eq.
    - apply is_derive_times; [now apply Hcurve|now apply (tau_theta_is_derive n r curve d)].
    - symmetry. rewrite (Sum_ext n _ (fun i => kronecker k i * (d i * tau_theta n r (curve t) i / curve t i)
                                               - d i * Csq n r (curve t) i k)).
      + rewrite Sum_minus, Sum_kronecker by assumption. field. lra.
      + intros. unfold deficit. rewrite (kronecker_sym k). lra.
  Qed.

  Lemma product_monotone a b k : positive n a -> (forall i, (i < n)%nat -> a i <= b i) -> (k < n)%nat ->
    a k * tau_theta n r a k <= b k * tau_theta n r b k.
  Proof.
    intros Ha Hab Hk.
    assert (Hpos : forall t, 0 <= t -> positive n (segment a b t)).
    { intros t Ht i Hi. specialize (Ha i Hi). specialize (Hab i Hi). unfold segment. nra. }
    edestruct (mean_value (fun t => segment a b t k * tau_theta n r (segment a b t) k)) as (t & Ht & Hstep);
      [apply Rlt_0_1|intros t Ht; apply (product_is_derive (segment a b) (fun i => b i - a i));
                     [|apply Hpos|]; auto using segment_is_derive; lra|].
    cbv beta in Hstep. specialize (Hpos t ltac:(lra)). pose proof (Hpos k Hk).
    assert (0 <= \sum_(i < n) (b i - a i) * deficit n r (segment a b t) i k).
    { apply Sum_ge0. intros i Hi. specialize (Hab i Hi). apply Rmult_le_pos; [lra|now apply deficit_ge0]. }
    unfold tau_theta in *. destruct (segment_ends n r a b (square k)) as [<- <-].
    replace (a k) with (segment a b 0 k) at 1 by (unfold segment; ring).
    replace (b k) with (segment a b 1 k) at 1 by (unfold segment; ring). nra.
  Qed.

  Variable theta : vec.
  Hypothesis Htheta : positive n theta.
  Definition theta_step (y : vec) : vec := fun k => y k * tau_theta n r y k / tau_theta n r theta k.
  Definition close (t : R) (y : vec) : Prop := forall k, (k < n)%nat -> Rabs (y k - theta k) <= t.

  Lemma diagonal_shrinks : exists kappa, 0 < kappa < 1 /\ locally 0 (fun t => forall k, (k < n)%nat ->
    0 < theta k + t /\ Rabs (theta_step (fun i => theta i + t) k - theta k) <= kappa * Rabs t).
  Proof.
    set (slope k := theta k * (\sum_(i < n) deficit n r theta i k) / tau_theta n r theta k).
    assert (Hslope : forall k, (k < n)%nat -> 0 <= slope k < 1).
    { intros k Hk. pose proof (Htheta k Hk). pose proof (tau_theta_pos n r theta Hr k Hk). split.
      - apply Rdiv_le_0_compat; [|assumption]. apply Rmult_le_pos, Sum_ge0; [lra|auto using deficit_ge0].
      - apply Rlt_div_l; [assumption|]. erewrite Sum_ext by (intros; apply deficit_sym). unfold deficit.
        rewrite Sum_minus, (Sum_kronecker n k (fun _ => _ / _)), Rmult_minus_distr_l by assumption.
        assert (0 < Sum n (Csq n r theta k)) by (apply Csq_row_sum; auto; left; auto).
        replace (theta k * (_ / theta k)) with (tau_theta n r theta k) by (field; lra). nra. }
    destruct (common_ratio n slope) as (kappa & Hkappa & Hbelow); [apply Hslope|].
    exists kappa. split; [assumption|]. apply locally_all. intros k Hk.
    pose proof (Htheta k Hk). pose proof (tau_theta_pos n r theta Hr k Hk).
    assert (Hstart : (fun i => theta i + 0) = theta) by (extensionality i; ring).
    apply filter_and.
    - apply filter_imp with (fun t => - theta k < t); [intros; lra|apply open_gt; lra].
    - replace (theta k) with (theta_step (fun i => theta i + 0) k)
        by (rewrite Hstart; unfold theta_step; field; lra).
      apply (locally_shrinks (fun t => theta_step (fun i => theta i + t) k) (slope k));
        [|split; [apply Hslope|]; auto].
      eapply is_derive_eq.
      + apply is_derive_times; [|apply @is_derive_const].
        apply (product_is_derive (fun t i => theta i + t) (fun _ => 1));
          [assumption|lra|intros; now auto_derive].
      + rewrite Hstart, Sum_scal. change zero with 0. unfold slope. lra.
  Qed.

  Theorem theta_step_contracts : exists kappa radius, 0 < kappa < 1 /\ 0 < radius /\
    forall t y, 0 <= t <= radius -> close t y -> positive n y /\ close (kappa * t) (theta_step y).
  Proof.
    destruct diagonal_shrinks as (kappa & Hkappa & [radius Hradius] & Hnear).
    exists kappa, (radius / 2). split; [assumption|]. split; [lra|]. intros t y Ht Hy.
    assert (Hends : forall s, Rabs s = t -> ball 0 (mkposreal radius Hradius) s).
    { intros s Hs. change (Rabs (s - 0) < radius). rewrite Rminus_0_r. lra. }
    assert (Habs : Rabs t = t) by (apply Rabs_right; lra).
    pose proof (Hnear t (Hends t Habs)) as Hupper.
    pose proof (Hnear (- t) (Hends _ (eq_trans (Rabs_Ropp t) Habs))) as Hlower.
    assert (Hbetween : forall i, (i < n)%nat -> theta i + - t <= y i <= theta i + t)
      by (intros i Hi%Hy%Rabs_le_between; lra).
    assert (Hpos : positive n y) by (intros i Hi; destruct (Hlower i Hi), (Hbetween i Hi); lra).
    split; [assumption|]. intros k Hk. pose proof (Rinv_0_lt_compat _ (tau_theta_pos n r theta Hr k Hk)).
    assert (theta_step (fun i => theta i + - t) k <= theta_step y k <= theta_step (fun i => theta i + t) k).
    { split; (apply Rmult_le_compat_r; [lra|]).
      - apply (product_monotone (fun i => theta i + - t)); [intro; apply Hlower|apply Hbetween|assumption].
      - apply (product_monotone y (fun i => theta i + t)); [assumption|apply Hbetween|assumption]. }
    destruct (Hupper k Hk) as [_ Hup%Rabs_le_between], (Hlower k Hk) as [_ Hdown%Rabs_le_between].
    rewrite ?Rabs_Ropp, Habs in *. apply Rabs_le. lra.
  Qed.
End InTheta.

Lemma rates_twice y k : rates (rates y) k = y k.
Proof. unfold rates. rewrite Rinv_mult, Rinv_inv. field. Qed.

Theorem iteration_converges v rho lambda : 0 < rho -> positive v lambda ->
  let step y k := tau v rho lambda k * alpha v rho y [] / alpha v rho y [k] in
  exists radius, 0 < radius /\ forall start, (forall k, (k < v)%nat -> Rabs (start k - lambda k) < radius) ->
    (forall m, positive v (Nat.iter m step start)) /\
    forall k, (k < v)%nat -> is_lim_seq (fun m => Nat.iter m step start k) (lambda k).
Proof.
  intros Hrho Hpos step. pose proof (rates_pos v lambda Hpos) as Htheta.
  destruct (theta_step_contracts v rho Hrho _ Htheta) as (kappa & t & Hkappa & Ht & Hcontracts).
  assert (Hback : forall y, positive v (rates y) -> positive v y).
  { intros y Hy k Hk. rewrite <- rates_twice. now apply (rates_pos v). }
  assert (Hstep : forall y,
    positive v y -> same v (rates (step y)) (theta_step v rho (rates lambda) (rates y))).
  { intros y Hy k Hk. unfold theta_step. rewrite <- !tau_rates by assumption.
    unfold rates, step. unfold tau at 2. pose proof (Hy k Hk). unfold Rdiv. rewrite !Rinv_mult, Rinv_inv.
    generalize (/ tau v rho lambda k) (/ alpha v rho y []). intros. field. lra. }
  assert (Hstart : locally 0
    (fun u => forall k, (k < v)%nat -> Rabs (/ (2 * (lambda k + u)) - / (2 * (lambda k + 0))) < t)).
  { apply locally_all. intros k Hk%Hpos.
    assert (Hcont : continuous (fun u : R => / (2 * (lambda k + u))) 0)
      by (apply @ex_derive_continuous; auto_derive; lra).
    apply (proj1 (filterlim_locally _ _) Hcont (mkposreal t Ht)). }
  destruct Hstart as [[radius Hradius] Hnear]. exists radius. split; [assumption|]. intros start Hclose.
  assert (Hshrunk : forall m, 0 <= kappa ^ m * t <= t) by (induction m; simpl; nra).
  assert (Herror : forall m, close v (rates lambda) (kappa ^ m * t) (rates (Nat.iter m step start))).
  { induction m as [|m IH]; intros k Hk.
    - specialize (Hnear (start k - lambda k)). lapply Hnear; [intro Hsmall; specialize (Hsmall k Hk)|].
      + rewrite Rplus_minus, Rplus_0_r in Hsmall. unfold rates. simpl. lra.
      + change (Rabs (start k - lambda k - 0) < radius). rewrite Rminus_0_r. auto.
    - destruct (Hcontracts _ _ (Hshrunk m) IH) as [Hpositive%Hback Hnext].
      change (Nat.iter (S m) step start) with (step (Nat.iter m step start)).
      rewrite Hstep by assumption. cbn [pow]. rewrite Rmult_assoc. auto. }
  split; [intro m; eapply Hback, Hcontracts; [apply Hshrunk|apply Herror]|]. intros k Hk.
  rewrite <- (rates_twice lambda). eapply is_lim_seq_ext; [intro; apply rates_twice|].
  apply (is_lim_seq_continuous (fun u => / (2 * u))).
  - apply continuity_pt_filterlim, (ex_derive_continuous (fun u => / (2 * u))). auto_derive.
    specialize (Htheta k Hk). lra.
  - assert (Hbound : forall s, is_lim_seq (fun m => rates lambda k + kappa ^ m * s) (rates lambda k)).
    { intro s. replace (Finite _) with (Finite (rates lambda k + 0 * s)) by (f_equal; ring).
      apply is_lim_seq_plus', is_lim_seq_mult'; try apply is_lim_seq_const.
      apply is_lim_seq_geom, Rabs_def1; lra. }
    eapply is_lim_seq_le_le; [|apply (Hbound (- t))|apply (Hbound t)].
    intro m. pose proof (proj1 (Rabs_le_between _ _) (Herror m k Hk)). cbv beta. lra.
Qed.

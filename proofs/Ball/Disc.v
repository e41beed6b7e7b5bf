(** * The disc: its area, and the integral of a function of |x|² *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Ball.Continuity Ball.Calculus Ball.Integral.

Lemma Ball_interval r a : Ball 1 r (fun _ => a) = 2 * sqrt r * a.
Proof. cbn [Ball]. rewrite RInt_const. change ((sqrt r - - sqrt r) * a = 2 * sqrt r * a). ring. Qed.

(** By the substitution a = √r sin t. *)
Theorem disc_area r : 0 <= r -> Ball 2 r (fun _ => 1) = PI * r.
Proof.
  intro Hr. pose proof PI_RGT_0. pose proof (sqrt_pos r). pose proof (sqrt_sqrt r Hr) as Hsquare.
  set (width (a : R) := 2 * sqrt (r - a * a) * 1). assert (Hwidth : cont width) by (unfold width; auto_cont).
  transitivity (RInt width (sqrt r * sin (- (PI / 2))) (sqrt r * sin (PI / 2))).
  { rewrite sin_neg, sin_PI2, <- Ropp_mult_distr_r, Rmult_1_r. apply RInt_ext. intros. apply Ball_interval. }
  rewrite <- (RInt_comp width (fun t => sqrt r * sin t) (fun t => sqrt r * cos t)).
  - rewrite (RInt_ext _ (fun t => 2 * r * cos t ^ 2)).
    + rewrite (RInt_primitive (fun t => r * (t + sin t * cos t))).
      * rewrite cos_neg, cos_PI2. lra.
      * intro t. auto_derive; auto. pose proof (sin2_cos2 t). unfold Rsqr in *. nra.
      * intro t. apply @ex_derive_continuous. now auto_derive.
    + rewrite Rmin_left, Rmax_right by lra. intros t Ht. assert (0 <= cos t) by (apply cos_ge_0; lra).
      unfold width. replace (r - _) with ((sqrt r * cos t) ^ 2).
      * rewrite sqrt_pow2 by nra. rewrite <- Hsquare at 3. unfold scal; simpl; unfold mult; simpl. ring.
      * rewrite <- Hsquare at 2. pose proof (sin2_cos2 t). unfold Rsqr in *. nra.
  - intros. apply Hwidth.
  - intros t _. split; [auto_derive; auto; ring|]. apply @ex_derive_continuous. now auto_derive.
Qed.

Section Radial.
  Variable h : R -> R.
  Hypothesis Hh : cont h.
  Let radial (r : R) := Ball 2 r (fun x => h (norm2 2 x)).

  Lemma ring_estimate r s a e : 0 <= r <= s -> (forall t, r <= t <= s -> Rabs (h t - a) <= e) ->
    PI * (a - e) * (s - r) <= radial s - radial r <= PI * (a + e) * (s - r).
  Proof.
    intros Hrs Hnear.
    assert (Hshift : forall b u, 0 <= u -> radial u - b * (PI * u) = Ball 2 u (fun x => h (norm2 2 x) - b)).
    { intros b u Hu. rewrite <- disc_area by assumption. unfold radial. integrands x. ring. }
    enough (radial r - (a - e) * (PI * r) <= radial s - (a - e) * (PI * s) /\
            radial s - (a + e) * (PI * s) <= radial r - (a + e) * (PI * r)) by lra.
    rewrite !Hshift by lra.
    split; [apply Ball_shell|apply Ball_shell_neg]; try auto_cont; try lra;
      intros x Hx%Hnear%Rabs_le_between; lra.
  Qed.

  Lemma radial_is_derive (r : R) : 0 < r -> is_derive radial r (PI * h r).
  Proof.
    intro Hr. pose proof PI_RGT_0. apply is_derive_Reals. intros e He.
    set (small := e / (2 * PI)). assert (Hsmall : 0 < small) by (apply Rdiv_lt_0_compat; lra).
    assert (PI * small = e / 2) by (unfold small; field; lra).
    destruct (proj1 (filterlim_locally _ _) (Hh r) (mkposreal _ Hsmall)) as [[d Hd] Hnear].
    exists (mkposreal _ (Rmin_pos d r Hd Hr)). intros u Hu0 [Hud%Rabs_def2 Hur%Rabs_def2]%Rmin_Rgt.
    assert (Hclose : forall t, r - d < t < r + d -> Rabs (h t - h r) <= small).
    { intros t Ht. left. apply Hnear. change (Rabs (t - r) < d). apply Rabs_def1; lra. }
    set (slope := (radial (r + u) - radial r) / u).
    assert (radial (r + u) = radial r + slope * u) by (unfold slope; now field).
    enough (PI * (h r - small) <= slope <= PI * (h r + small)) by (apply Rabs_def1; lra).
    destruct (Rdichotomy u 0 Hu0).
    - destruct (ring_estimate (r + u) r (h r) small); [lra|intros; apply Hclose; lra|split; nra].
    - destruct (ring_estimate r (r + u) (h r) small); [lra|intros; apply Hclose; lra|split; nra].
  Qed.

  Theorem disc_radial r : 0 < r -> Ball 2 r (fun x => h (norm2 2 x)) = PI * RInt h 0 r.
  Proof.
    intro Hr. apply Rminus_diag_uniq. set (gap (s : R) := radial s - PI * RInt h 0 s).
    apply (linear_ode_zero 0 gap); [| |assumption].
    - intros s Hs. apply is_derive_eq with (PI * h s - PI * h s); [|ring].
      apply @is_derive_minus; [now apply radial_is_derive|]. apply is_derive_scal, (is_derive_RInt h _ 0), Hh.
      apply filter_forall. intro. now apply @RInt_correct, cont_integrable.
    - apply vanishes_at_0; [unfold gap, radial; auto_cont|].
      unfold gap, radial. rewrite Ball_empty, RInt_zero by (intros; lia || lra). ring.
  Qed.
End Radial.

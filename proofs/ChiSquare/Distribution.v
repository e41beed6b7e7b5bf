(** * The χ² distribution function

    The improper integrals that define F exist, because the series M gives a primitive of the
    weight that vanishes at 0 and is bounded. *)

From Coq Require Import Reals Lra Psatz Classical.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions ChiSquare.Series.

Lemma chi2_pos v x : 0 < chi2_weight v x.
Proof. apply Rmult_lt_0_compat; apply exp_pos. Qed.

Lemma chi2_step v x : 0 < x -> chi2_weight (v + 2) x = x * chi2_weight v x.
Proof.
  intro. unfold chi2_weight. replace ((v + 2) / 2 - 1) with (1 + (v / 2 - 1)) by field.
  rewrite Rpower_plus, Rpower_1 by assumption. ring.
Qed.

Lemma chi2_is_derive v (x : R) : 0 < x ->
  is_derive (chi2_weight v) x (chi2_weight v x * (v - 2 - x) / (2 * x)).
Proof.
  intro. unfold chi2_weight, Rpower. auto_derive; [assumption|]. unfold Rdiv. field. lra.
Qed.

Lemma chi2_Derive v x : 0 < x ->
  Derive (fun y => chi2_weight v y) x = chi2_weight v x * (v - 2 - x) / (2 * x).
Proof. intro. now apply is_derive_unique, chi2_is_derive. Qed.

(** ** The primitive of the weight *)

Definition primitive (v x : R) : R := 2 / v * chi2_weight (v + 2) x * M v x.

Lemma primitive_pos v x : 0 < v -> 0 < x -> 0 < primitive v x.
Proof.
  intros. apply Rmult_lt_0_compat, M_pos; try lra.
  apply Rmult_lt_0_compat, chi2_pos. apply Rdiv_lt_0_compat; lra.
Qed.

Lemma primitive_is_derive v (x : R) : 0 < v -> 0 < x -> is_derive (primitive v) x (chi2_weight v x).
Proof.
  intros Hv Hx. unfold primitive. auto_derive.
  - repeat split; [eexists; now apply chi2_is_derive|now apply M_ex_derive].
  - rewrite M_Derive, M_ode, chi2_Derive, chi2_step by lra. field. lra.
Qed.

Lemma primitive_Derive v x : 0 < v -> 0 < x -> Derive (fun y => primitive v y) x = chi2_weight v x.
Proof. intros. now apply is_derive_unique, primitive_is_derive. Qed.

(** Integration by parts. *)
Lemma primitive_step v x : 0 < v -> 0 < x ->
  primitive (v + 2) x = v * primitive v x - 2 * chi2_weight (v + 2) x.
Proof. intros. unfold primitive. rewrite (M_recurrence v), (chi2_step (v + 2)) by lra. field. lra. Qed.

Lemma Rpower_at_0 a : 0 < a -> filterlim (fun x => Rpower x a) (at_right 0) (locally 0).
Proof.
  intro Ha. apply filterlim_locally. intros [e He]. exists (mkposreal _ (exp_pos (/ a * ln e))).
  intros x Hnear Hx. change (Rabs (x - 0) < Rpower e (/ a)) in Hnear.
  change (Rabs (Rpower x a - 0) < e).
  rewrite Rminus_0_r, Rabs_pos_eq in * by (left; auto; apply exp_pos).
  rewrite <- (Rpower_1 e He), <- (Rinv_l a), <- Rpower_mult by lra. now apply Rlt_Rpower_l.
Qed.

Lemma primitive_at_0 v : 0 < v -> filterlim (primitive v) (at_right 0) (locally 0).
Proof.
  intro Hv. set (regular (x : R) := 2 / v * exp (- x / 2) * M v x).
  apply filterlim_ext with (fun x => mult (Rpower x (v / 2)) (regular x)).
  { intro. unfold primitive, regular, chi2_weight, mult. simpl.
    replace ((v + 2) / 2 - 1) with (v / 2) by field. ring. }
  replace (locally 0) with (locally (mult 0 (regular 0))) by (f_equal; apply Rmult_0_l).
  eapply filterlim_comp_2; [apply Rpower_at_0; lra| |apply (@filterlim_mult R_AbsRing)].
  eapply filterlim_filter_le_1; [apply filter_le_within|].
  apply (ex_derive_continuous regular). unfold regular. auto_derive. now apply M_ex_derive.
Qed.

(** The integral from 0 to an end, finite or not, is the limit of the primitive there. *)
Lemma chi2_integral v (upper : (R -> Prop) -> Prop) (l : R) :
  Filter upper -> 0 < v -> upper (fun b => 0 < b) -> filterlim (primitive v) upper (locally l) ->
  is_RInt_gen (chi2_weight v) (at_right 0) upper l.
Proof.
  intros Hfilter Hv Hpos Hlim P [[e He] HP]. assert (Hhalf : 0 < e / 2) by lra.
  apply Filter_prod with (fun a => 0 < a /\ Rabs (primitive v a - 0) < e / 2)
                         (fun b => 0 < b /\ Rabs (primitive v b - l) < e / 2).
  - apply filter_and; [now exists (mkposreal _ Hhalf)|].
    apply (proj1 (filterlim_locally _ _) (primitive_at_0 v Hv) (mkposreal _ Hhalf)).
  - apply filter_and; [assumption|].
    apply (proj1 (filterlim_locally _ _) Hlim (mkposreal _ Hhalf)).
  - intros a b [Ha Hnear_a] [Hb Hnear_b]. exists (primitive v b - primitive v a). split.
    + pose proof (Rmin_pos a b Ha Hb). apply (is_RInt_derive (primitive v)); simpl; intros x Hx.
      * apply primitive_is_derive; lra.
      * apply @ex_derive_continuous. eexists. apply chi2_is_derive. lra.
    + apply HP. change (Rabs (primitive v b - primitive v a - l) < e). clear HP. split_Rabs; lra.
Qed.

Lemma le_of_slope (h h' : R -> R) a b :
  a <= b -> (forall x, a <= x <= b -> is_derive h x (h' x) /\ 0 <= h' x) -> h a <= h b.
Proof.
  intros [Hab| ->] Hslope; [|lra]. destruct (MVT_cor2 h h' a b Hab) as [x [Hmean Hx]].
  - intros. now apply is_derive_Reals, Hslope.
  - destruct (Hslope x); [lra|nra].
Qed.

Lemma primitive_increasing v a b : 0 < v -> 0 < a <= b -> primitive v a <= primitive v b.
Proof.
  intros. apply le_of_slope with (chi2_weight v); [lra|].
  split; [apply primitive_is_derive; lra|left; apply chi2_pos].
Qed.

(** From 2v on, the primitive plus four times the weight falls. *)
Lemma primitive_bounded v x : 0 < v -> 0 < x ->
  primitive v x <= primitive v (2 * v) + 4 * chi2_weight v (2 * v).
Proof.
  intros Hv Hx. pose proof (chi2_pos v x). pose proof (chi2_pos v (2 * v)).
  destruct (Rle_dec x (2 * v)); [pose proof (primitive_increasing v x (2 * v)); lra|].
  set (h t := - (primitive v t + 4 * chi2_weight v t)).
  enough (h (2 * v) <= h x) by (unfold h in *; lra).
  apply le_of_slope with (fun t => chi2_weight v t * (t - 2 * v + 4) / t); [lra|].
  intros t Ht. split.
  - unfold h. auto_derive.
    + repeat split; eexists; [apply primitive_is_derive|apply chi2_is_derive]; lra.
    + rewrite primitive_Derive, chi2_Derive by lra. field. lra.
  - pose proof (chi2_pos v t). apply Rdiv_le_0_compat; nra.
Qed.

(** ** The total weight, 2^(v/2) Γ(v/2) *)

Definition total (v : R) : R := RInt_gen (chi2_weight v) (at_right 0) (Rbar_locally p_infty).

Lemma total_of_limit v (l : R) : 0 < v -> is_lim (primitive v) p_infty l -> total v = l.
Proof.
  intros. apply (is_RInt_gen_unique (chi2_weight v)), chi2_integral; auto.
  - apply Rbar_locally_filter.
  - now exists 0.
Qed.

Lemma total_spec v : 0 < v ->
  is_lim (primitive v) p_infty (total v) /\ forall x, 0 < x -> primitive v x <= total v.
Proof.
  intro Hv.
  destruct (completeness (fun y => exists x, 0 < x /\ y = primitive v x)) as [l [Hupper Hleast]].
  { eexists. intros y [x [Hx ->]]. now apply primitive_bounded. }
  { exists (primitive v 1), 1. lra. }
  assert (Hbelow : forall x, 0 < x -> primitive v x <= l) by (intros; apply Hupper; eauto).
  enough (is_lim (primitive v) p_infty l) by now rewrite (total_of_limit v l).
  apply is_lim_spec. intros [e He]. simpl. apply NNPP. intro Hnever.
  enough (l <= l - e) by lra. apply Hleast. intros y [x [Hx ->]]. apply Rnot_lt_le. intro.
  apply Hnever. exists x. intros t Ht.
  pose proof (primitive_increasing v x t). specialize (Hbelow t). apply Rabs_def1; lra.
Qed.

Lemma total_pos v : 0 < v -> 0 < total v.
Proof. intro Hv. pose proof (proj2 (total_spec v Hv) 1). pose proof (primitive_pos v 1). lra. Qed.

Lemma chi2_vanishes v : 0 < v -> is_lim (fun x => 2 * chi2_weight v x) p_infty 0.
Proof.
  intro Hv. apply is_lim_spec. intros [e He]. exists (Rmax 0 (v * total v / e)).
  intros x [Hx Hlarge]%Rmax_Rlt. apply Rlt_div_l in Hlarge; [|lra]. simpl.
  generalize (primitive_pos (v + 2) x ltac:(lra) Hx) (proj2 (total_spec v Hv) x Hx) (chi2_pos v x).
  rewrite primitive_step, chi2_step by lra. intros. apply Rabs_def1; nra.
Qed.

Lemma total_step v : 0 < v -> total (v + 2) = v * total v.
Proof.
  intro Hv. apply total_of_limit; [lra|].
  apply is_lim_ext_loc with (fun x => v * primitive v x - 2 * chi2_weight (v + 2) x).
  - exists 0. intros. now rewrite primitive_step.
  - rewrite <- (Rminus_0_r (v * total v)). apply is_lim_minus'.
    + now apply (is_lim_scal_l _ v _ (total v)), total_spec.
    + apply chi2_vanishes. lra.
Qed.

(** ** F *)

Lemma F_primitive v x : 0 < v -> 0 < x -> F v x = primitive v x / total v.
Proof.
  intros. unfold F. f_equal. apply (is_RInt_gen_unique (chi2_weight v)), chi2_integral; auto.
  - apply at_point_filter.
  - intros P HP. apply (locally_singleton _ _ HP).
Qed.

Lemma F_pos v x : 0 < v -> 0 < x -> 0 < F v x.
Proof.
  intros. rewrite F_primitive by assumption.
  now apply Rdiv_lt_0_compat; [apply primitive_pos|apply total_pos].
Qed.

Lemma F_limit v : 0 < v -> is_lim (F v) p_infty 1.
Proof.
  intro Hv. apply is_lim_ext_loc with (fun x => / total v * primitive v x).
  - exists 0. intros. rewrite F_primitive by assumption. apply Rmult_comm.
  - rewrite <- (Rinv_l (total v)) by now apply Rgt_not_eq, total_pos.
    now apply (is_lim_scal_l _ _ _ (total v)), total_spec.
Qed.

Lemma F_difference v x : 0 < v -> 0 < x ->
  F v x - F (v + 2) x = 2 * x * chi2_weight v x / (v * total v).
Proof.
  intros Hv Hx. rewrite !F_primitive, primitive_step, total_step, chi2_step by lra.
  pose proof (total_pos v Hv). field. lra.
Qed.

Lemma F_is_derive v (x : R) : 0 < v -> 0 < x ->
  is_derive (F v) x (v * (F v x - F (v + 2) x) / (2 * x)).
Proof.
  intros Hv Hx. apply is_derive_ext_loc with (fun y => primitive v y / total v).
  - apply (locally_open (fun y => 0 < y)); [apply open_gt| |assumption].
    intros. now rewrite F_primitive.
  - auto_derive; [eexists; now apply primitive_is_derive|].
    rewrite primitive_Derive, F_difference by assumption. pose proof (total_pos v Hv). field. lra.
Qed.

Lemma F_step v x : 0 < v -> 0 < x -> F (v + 2) x = F v x * x / (v + 2) * M (v + 2) x / M v x.
Proof.
  intros Hv Hx. rewrite !F_primitive by lra. unfold primitive.
  rewrite total_step, (chi2_step (v + 2)) by lra.
  pose proof (total_pos v Hv). field. M_side.
Qed.

Lemma F_odds v x : 0 < v -> 0 < x -> F v x = F (v + 2) x * (1 + odds v x / x).
Proof.
  intros. rewrite F_step by assumption. unfold odds.
  replace (1 + _) with (M v x * (v + 2) / x / M (v + 2) x)
    by (rewrite (M_recurrence v) by assumption; field; M_side).
  field. M_side.
Qed.

(** Side conditions: something is positive, or an F is not zero. *)
Ltac F_side := repeat split; try apply Rgt_not_eq, F_pos; try apply F_pos; lra.

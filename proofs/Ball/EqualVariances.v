(** * Tallis's limit: Propositions 2.1 and 2.4, and (1.4)

    With equal variances α is the χ² distribution function. Both satisfy the same differential
    equation from v to v + 2. At v = 1 the constant is Gauss's integral, which we get from v = 2. *)

From Coq Require Import Reals Lra Lia List FunctionalExtensionality.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Distribution Triangles Pairings.
From Untruncate Require Import Ball.Continuity Ball.Calculus Ball.Integral.
From Untruncate Require Import Ball.Truncation Ball.Derivatives Ball.Copies.

Lemma F_density w (x : R) : 0 < w -> 0 < x -> is_derive (F w) x (chi2_weight w x / total w).
Proof.
  intros Hw Hx. eapply is_derive_eq; [now apply F_is_derive|].
  rewrite F_difference by assumption. pose proof (total_pos w Hw). field. lra.
Qed.

Lemma F_ode w (x : R) : 0 < w -> 0 < x -> is_derive (F (w + 2)) x ((F w x - F (w + 2) x) / 2).
Proof.
  intros Hw Hx. eapply is_derive_eq; [apply F_density; lra|].
  rewrite F_difference, chi2_step, total_step by assumption. pose proof (total_pos w Hw). field. lra.
Qed.

(** A function that starts at 0 and has the differential equation of b F is b F. *)
Lemma equals_F w a b (y : R -> R) : 0 < w -> cont y -> y 0 = 0 ->
  (forall x : R, 0 < x -> is_derive (fun u => y u - b * F w u) x (- a * (y x - b * F w x))) ->
  forall x, 0 < x -> y x = b * F w x.
Proof.
  intros Hw Hy H0 Hode x Hx. apply Rminus_diag_uniq, (linear_ode_zero a _ Hode); [|assumption].
  apply filterlim_ext_loc with (fun u => plus (y u) (scal (- b / total w) (primitive w u))).
  - exists (mkposreal x Hx). intros u _ Hu. rewrite F_primitive by assumption.
    change (y u + - b / total w * primitive w u = y u - b * (primitive w u / total w)). lra.
  - replace (locally 0) with (locally (plus 0 (scal (- b / total w) 0)))
      by (f_equal; change (0 + - b / total w * 0 = 0); ring).
    eapply filterlim_comp_2; [now apply vanishes_at_0| |apply (@filterlim_plus _ R_NormedModule)].
    eapply filterlim_comp; [now apply primitive_at_0|apply (@filterlim_scal_r _ R_NormedModule)].
Qed.

Lemma F_2 x : 0 < x -> F 2 x = 1 - exp (- x / 2).
Proof.
  assert (Hweight : forall y, chi2_weight 2 y = exp (- y / 2)).
  { intro. unfold chi2_weight, Rpower. replace (2 / 2 - 1) with 0 by lra. rewrite Rmult_0_l, exp_0. ring. }
  assert (Hmultiple : forall y, 0 < y -> 2 - 2 * exp (- y / 2) = total 2 * F 2 y).
  { apply (equals_F 2 0); [lra|auto_cont|replace (- 0 / 2) with 0 by lra; rewrite exp_0; ring|].
    intros y Hy. pose proof (F_density 2 y Rlt_0_2 Hy). pose proof (total_pos 2 Rlt_0_2).
    derive. rewrite Hweight. unfold Rdiv. field. lra. }
  intros Hx%Hmultiple. enough (Htotal : total 2 = 2 - 0) by (rewrite Htotal in Hx; lra).
  apply total_of_limit; [lra|]. apply is_lim_ext_loc with (fun y => 2 - 2 * chi2_weight 2 y).
  - exists 0. intros y Hy. rewrite Hweight, Hmultiple, F_primitive by lra. field.
    apply Rgt_not_eq, total_pos; lra.
  - apply is_lim_minus'; [apply is_lim_const|apply chi2_vanishes; lra].
Qed.

Lemma with_copies_equal l I : with_copies (fun _ => l) I = fun _ => l.
Proof.
  unfold with_copies. induction I as [|k I IH]; [reflexivity|]. cbn [fold_right]. rewrite IH.
  now extensionality i; destruct i as [|[|i]].
Qed.

Section EqualVariances.
  Variable l : R.
  Hypothesis Hl : 0 < l.

  (** α in dimension v, as a function of x = ρ/λ̃. *)
  Let mass v (x : R) : R := alpha v (l * x) (fun _ => l) [].

  Lemma mass_cont v : cont (mass v).
  Proof. apply (cont_comp (fun x : R => l * x) (fun r => alpha v r _ [])); [auto_cont|apply alpha_cont]. Qed.

  Lemma mass_at_0 v : mass (S v) 0 = 0.
  Proof. apply Ball_empty; lia || lra. Qed.

  Lemma mass_2 x : 0 < x -> mass 2 x = 1 - exp (- x / 2).
  Proof.
    intro Hx. unfold mass. rewrite <- (with_copies_equal l [O]). cbn [with_copies fold_right].
    rewrite alpha_two_axes by nra. unfold convolved, alpha, density. cbn [Ball fold_right Prod].
    rewrite (RInt_primitive (fun t => - exp (- t / (2 * l)))); [|intro; auto_derive; auto; lra|auto_cont].
    replace (- (l * x) / (2 * l)) with (- x / 2) by (field; lra).
    replace (- 0 / (2 * l)) with 0 by lra. rewrite exp_0. ring.
  Qed.

  Let normal (a : R) := delta a l.
  Let line (r : R) := RInt normal (- sqrt r) (sqrt r).

  Lemma normal_cont : cont normal.
  Proof. unfold normal, delta. auto_cont. Qed.

  Lemma normal_pos a : 0 < normal a.
  Proof. pose proof PI_RGT_0. apply Rdiv_lt_0_compat; [apply exp_pos|apply sqrt_lt_R0; nra]. Qed.

  Lemma alpha_line r : alpha 1 r (fun _ => l) [] = line r.
  Proof. apply RInt_ext. intros. unfold density, normal. simpl. ring. Qed.

  Lemma mass_1_proportional x : 0 < x -> line (l * x) = total 1 / sqrt (2 * PI) * F 1 x.
  Proof.
    pose proof PI_RGT_0. pose proof normal_cont as Hnormal.
    apply (equals_F 1 0 _ (fun x => line (l * x))); [lra|unfold line; auto_cont| |clear x; intros x Hx].
    { rewrite <- alpha_line. apply mass_at_0. }
    pose proof (F_density 1 x Rlt_0_1 Hx) as HF. unfold line. auto_derive.
    - repeat split; try nra; [now apply cont_integrable|..|eexists; exact HF];
        apply filter_forall; intro; apply continuity_pt_filterlim, Hnormal.
    - rewrite (is_derive_unique (fun u : R => F 1 u) _ _ HF). unfold normal, delta, chi2_weight.
      replace ((- sqrt (l * x)) ^ 2) with (sqrt (l * x) ^ 2) by ring.
      replace (1 / 2 - 1) with (- / 2) by lra. rewrite pow2_sqrt, Rpower_Ropp, Rpower_sqrt by nra.
      replace (- (l * x) / (2 * l)) with (- x / 2) by (field; lra).
      rewrite (sqrt_mult l), (sqrt_mult _ l) by lra.
      pose proof (total_pos 1). pose proof (sqrt_lt_R0 l). pose proof (sqrt_lt_R0 x).
      pose proof (sqrt_lt_R0 (2 * PI)).
      set (root := sqrt l) in *. replace l with (root * root) by (apply sqrt_sqrt; lra). field. lra.
  Qed.

  Lemma line_increasing r s : r <= s -> 0 <= line r <= line s.
  Proof.
    intros Hrs%sqrt_le_1_alt. pose proof normal_cont. split.
    - apply RInt_ge_0; [apply chord_ordered|now apply cont_integrable|left; apply normal_pos].
    - apply RInt_widen; [assumption|lra|lra|left; apply normal_pos].
  Qed.

  (** A square lies between its inscribed and its circumscribed disc. *)
  Lemma square_between x : mass 2 x <= line (l * x) * line (l * x) <= mass 2 (2 * x).
  Proof.
    pose proof normal_cont.
    assert (Hdisc : forall y,
      mass 2 y = RInt (fun a => line (l * y - a * a) * normal a) (- sqrt (l * y)) (sqrt (l * y))).
    { intro. unfold mass. rewrite alpha_first_axis. apply RInt_ext. intros. rewrite alpha_line.
      apply Rmult_comm. }
    rewrite !Hdisc. change (line (l * x) * line (l * x))
      with (line (l * x) * RInt normal (- sqrt (l * x)) (sqrt (l * x))).
    rewrite <- RInt_times by assumption. split.
    - apply RInt_le; [apply chord_ordered|apply cont_integrable; unfold line; auto_cont..|].
      intros a _. apply Rmult_le_compat_r; [left; apply normal_pos|apply line_increasing; nra].
    - assert (sqrt (l * x) <= sqrt (l * (2 * x))).
      { destruct (Rle_dec x 0); [rewrite sqrt_neg_0 by nra; apply sqrt_pos|apply sqrt_le_1_alt; nra]. }
      eapply Rle_trans;
        [|apply (RInt_widen _ _ (- sqrt (l * x)) (sqrt (l * x))); [unfold line; auto_cont|lra|lra|]].
      + apply RInt_le; [apply chord_ordered|apply cont_integrable; unfold line; auto_cont..|].
        intros a Ha%chord_inside.
        apply Rmult_le_compat_r; [left; apply normal_pos|apply line_increasing; lra].
      + intros a _. apply Rmult_le_pos; [eapply line_increasing, Rle_refl|left; apply normal_pos].
  Qed.

  Lemma mass_2_F x : 0 < x -> mass 2 x = F 2 x.
  Proof. intro. now rewrite mass_2, F_2. Qed.

  Lemma mass_1_F x : 0 < x -> mass 1 x = F 1 x.
  Proof.
    intro Hx. unfold mass. rewrite alpha_line, mass_1_proportional by assumption.
    pose proof mass_1_proportional as Hline. set (b := total 1 / sqrt (2 * PI)) in *.
    assert (0 < b) by (pose proof PI_RGT_0; apply Rdiv_lt_0_compat; [apply total_pos|apply sqrt_lt_R0]; lra).
    enough (Hone : b * 1 * (b * 1) = 1) by (replace b with 1 by nra; ring).
    assert (Hb : is_lim (fun y => b * F 1 y) p_infty (b * 1))
      by (apply (is_lim_scal_l _ b _ 1), F_limit; lra).
    pose proof (is_lim_unique _ _ _ (is_lim_mult _ _ _ _ _ Hb Hb I)) as Hlimit.
    rewrite (is_lim_unique _ _ 1) in Hlimit; [now injection Hlimit|].
    apply is_lim_le_le_loc with (F 2) (fun _ => 1); [|apply F_limit; lra|apply is_lim_const].
    exists 0. intros y Hy. rewrite <- Hline, <- mass_2_F by assumption.
    pose proof (square_between y). pose proof (mass_2 (2 * y)). pose proof (exp_pos (- (2 * y) / 2)). lra.
  Qed.

  Lemma mass_step v : (0 < v)%nat -> (forall x, 0 < x -> mass v x = F (INR v) x) ->
    forall x, 0 < x -> mass (S (S v)) x = F (INR v + 2) x.
  Proof.
    intros Hv IH x Hx. pose proof (lt_0_INR v Hv).
    pose proof (fun r => alpha_ode v (fun _ => l) 0 [] r Hv Hl) as Hode.
    pose proof (alpha_cont v (fun _ => l) [O]) as Hcont. set (y (r : R) := alpha v r (fun _ => l) [O]) in *.
    transitivity (y (l * x)).
    { unfold y. rewrite alpha_copies, with_copies_equal, Delta_cons, Delta_nil;
        [|easy|now intro|now constructor|nra].
      unfold mass. simpl. ring. }
    rewrite <- (Rmult_1_l (F _ x)). revert x Hx.
    apply (equals_F _ (/ 2) 1 (fun x => y (l * x))); [lra|auto_cont|apply Ball_empty; lia || lra|].
    intros x Hx. pose proof (F_ode (INR v) x ltac:(lra) Hx). derive.
    rewrite <- IH by assumption. unfold mass, y. simpl. field. lra.
  Qed.

  Theorem alpha_is_F v rho : (0 < v)%nat -> 0 < rho -> alpha v rho (fun _ => l) [] = F (INR v) (rho / l).
  Proof.
    intros Hv Hrho. replace rho with (l * (rho / l)) at 1 by (field; lra).
    generalize (Rdiv_lt_0_compat rho l Hrho Hl). generalize (rho / l). clear rho Hrho.
    induction v as [[|[|[|v]]] IH] using lt_wf_ind; [lia|exact mass_1_F|exact mass_2_F|].
    replace (INR (S (S (S v)))) with (INR (S v) + 2) by (rewrite !S_INR; ring).
    apply mass_step, IH; lia.
  Qed.
End EqualVariances.

(** Proposition 2.1 *)
Theorem alpha_tallis v rho l I : (0 < v)%nat -> 0 < rho -> 0 < l -> axes v I ->
  alpha v rho (fun _ => l) I = Delta v I * F (INR v + 2 * INR (length I)) (rho / l).
Proof.
  intros Hv Hrho Hl HI. rewrite alpha_copies, with_copies_equal, alpha_is_F; auto; [|lia|now intro].
  now rewrite plus_INR, mult_INR, (Rplus_comm (INR v)).
Qed.

(** (1.4) *)
Theorem tau_tallis v rho l k : 0 < rho -> 0 < l -> (k < v)%nat -> tau v rho (fun _ => l) k = T (INR v) rho l.
Proof.
  intros Hrho Hl Hk. unfold tau, T.
  rewrite !alpha_tallis, Delta_cons, Delta_nil by (auto; lia || now constructor).
  cbn [length count_occ INR]. now rewrite !Rmult_0_r, !Rplus_0_r, !Rmult_1_r, !Rmult_1_l.
Qed.

(** Proposition 2.4 *)
Theorem dalpha_tallis v rho l I K : (0 < v)%nat -> 0 < rho -> 0 < l -> axes v I -> axes v K ->
  dalpha v rho I K (fun _ => l)
  = Delta v (K ++ I) / (2 * l) ^ length K
    * nabla (length K) (fun j => F (INR v + 2 * INR j) (rho / l)) (length I).
Proof.
  intros Hv Hrho Hl HI HK. unfold dalpha. set (f j := F (INR v + 2 * INR j) (rho / l)).
  replace (scales (fun _ => l) K) with (/ l ^ length K)
    by (clear; induction K as [|k K IH]; simpl; [apply Rinv_1|now rewrite <- IH, Rinv_mult]).
  replace (reduced v rho _ K I) with (Delta v (K ++ I) * nabla (length K) f (length I)).
  { rewrite Rpow_mult_distr. field. split; apply pow_nonzero; lra. }
  revert I HI. induction HK as [|k K Hk _ IH]; intros I HI; cbn [reduced]; [now rewrite alpha_tallis|].
  rewrite <- !IH by (assumption || now constructor).
  replace (Delta v (K ++ k :: I)) with (Delta v (k :: K ++ I)).
  - cbn [app length nabla]. rewrite Delta_cons by assumption. ring.
  - apply Prod_ext. intros. f_equal. apply Permutation.Permutation_count_occ, Permutation.Permutation_middle.
Qed.

Theorem partials_tallis v rho l I K : (0 < v)%nat -> 0 < rho -> 0 < l -> axes v I -> axes v K ->
  let m := length K in
  partials K (fun lambda => alpha v rho lambda I) (fun _ => l)
  = Delta v (K ++ I) / (2 * l) ^ m
    * (\sum_(j < S m) (-1) ^ (m - j) * binomial m j * F (INR v + 2 * INR (j + length I)) (rho / l)).
Proof. intros. rewrite (partials_dalpha v), dalpha_tallis, nabla_binomial; auto. now intro. Qed.

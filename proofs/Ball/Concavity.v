(** * The variance of Σ cₖxₖ² is below Σ cₖ²μₖ/θₖ

    That is, B = diag(μ/θ) - C is positive definite, or log α is concave in log λ. The inequality is
    a case of Brascamp and Lieb's (1976), but the proof here is by an equation in r:
    B′ = diag(λ - μ) + A B for some matrix A. So where B c = 0 the form cᵀB c is rising, and it can
    never come down to 0. *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Determinant Ball.Continuity Ball.Calculus.
From Untruncate Require Import Ball.Moments Ball.Identities Ball.Covariance Ball.BoxMinimum Ball.Correlation.

Definition deficit n r (theta : vec) (k l : nat) : R :=
  kronecker k l * (tau_theta n r theta k / theta k) - Csq n r theta k l.

(** ** The equation in r *)

Section Equation.
  Variables (n : nat) (theta : vec) (r : R).
  Hypotheses (Htheta : positive n theta) (Hr : 0 < r).
  Notation mu := (tau_theta n r theta).
  Notation h := (growth n r theta).
  Notation B := (deficit n r theta).
  Notation product k l := (fun x : vec => x k ^ 2 * x l ^ 2).

  Lemma Etheta_ode k I f g : (k < n)%nat -> (forall x, squares (k :: I) x = f x) ->
    (forall x, squares I x = g x) ->
    is_derive (fun s => Etheta n s theta f) r
      ((1 + 2 * INR (count I k)) / 2 * Etheta n r theta g - (theta k + h) * Etheta n r theta f).
  Proof.
    intros Hk Hf Hg. pose proof (mass_pos n r theta Hr).
    eapply is_derive_ext; [intro s; rewrite <- (Etheta_ext n s theta _ _ Hf); symmetry; apply Etheta_moment|].
    eapply is_derive_eq; [apply is_derive_div; [now apply moment_ode|now apply mass_is_derive|lra]|].
    rewrite <- (Etheta_ext n r theta _ _ Hf), <- (Etheta_ext n r theta _ _ Hg), !Etheta_moment. field. lra.
  Qed.

  Lemma variance_ode k : (k < n)%nat ->
    is_derive (fun s => tau_theta n s theta k) r (/ 2 - (theta k + h) * mu k).
  Proof.
    intro Hk. eapply is_derive_eq; [apply (Etheta_ode k [] _ (fun _ => 1) Hk); intro; simpl; ring|].
    rewrite Etheta_const by assumption. unfold tau_theta. simpl. lra.
  Qed.

  (** By the slack and pair identities, B θ = r μ′. *)
  Lemma deficit_theta l : (l < n)%nat -> \sum_(j < n) theta j * B j l = r * (/ 2 - (theta l + h) * mu l).
  Proof.
    intro Hl. pose proof (slack n r theta l Hr Hl) as Hslack.
    rewrite (Etheta_ext _ _ _ _ (fun x => r * x l ^ 2 - \sum_(j < n) product j l x)),
      Etheta_minus, Etheta_scal, Etheta_Sum in Hslack
        by (auto_cont || (intro; rewrite Sum_scal_r; unfold norm2; ring)).
    fold (mu l) in Hslack.
    rewrite (Sum_ext n _ (fun j => kronecker l j * mu j + / 2 * mu j
      - theta l * Etheta n r theta (product j l) - mu l / 2 * (1 - 2 * theta j * mu j))).
    - rewrite Sum_minus, Sum_minus, Sum_plus, Sum_kronecker, !Sum_scal by assumption.
      replace (\sum_(j < n) (1 - 2 * theta j * mu j)) with (2 * r * h) by (unfold growth; field; lra).
      change (Sum n (fun j => mu j)) with (Sum n mu). lra.
    - intros j Hj. pose proof (pair n r theta j l Hj Hl). pose proof (Htheta j Hj).
      unfold deficit, Csq, Cov. fold (mu j) (mu l). rewrite (kronecker_sym l).
      replace (mu j / theta j) with (mu j * / theta j) by reflexivity.
      assert (theta j * (kronecker j l * (mu j * / theta j)) = kronecker j l * mu j) by (field; lra). lra.
  Qed.

  Lemma deficit_ode k l : (k < n)%nat -> (l < n)%nat ->
    is_derive (fun s => deficit n s theta k l) r
      (kronecker k l * (/ (2 * theta k) - mu k) - (theta k + h) * B k l
       + mu k / r * (\sum_(j < n) theta j * B j l)).
  Proof.
    intros Hk Hl. rewrite deficit_theta by assumption. pose proof (Htheta k Hk). eapply is_derive_eq.
    - apply @is_derive_minus;
        [apply is_derive_scal, is_derive_times; [now apply variance_ode|apply @is_derive_const]|].
      apply @is_derive_minus; [|apply is_derive_times; now apply variance_ode].
      apply (Etheta_ode k [l] _ (square l) Hk); intro; simpl; ring.
    - change (minus ?a (minus ?b ?d)) with (a - (b - d)). change zero with 0.
      unfold deficit, Csq, Cov. fold (mu k) (mu l). unfold kronecker. cbn [List.count_occ].
      destruct (Nat.eqb_spec k l), (Nat.eq_dec l k); try lia; subst; cbn [INR]; field; lra.
  Qed.

  Definition drift (d : vec) : vec := fun j => theta j * ((\sum_(k < n) d k * mu k) / r - d j).

  Lemma form_ode d : is_derive (fun s => form n (deficit n s theta) d d) r
    (\sum_(k < n) d k ^ 2 * (/ (2 * theta k) - mu k) - h * form n B d d + form n B (drift d) d).
  Proof.
    set (row k := \sum_(l < n) B k l * d l). set (pull := \sum_(j < n) theta j * row j).
    apply is_derive_eq with
      (\sum_(k < n) d k * ((/ (2 * theta k) - mu k) * d k - (theta k + h) * row k + mu k / r * pull)).
    - apply is_derive_Sum. intros k Hk. apply is_derive_scal. eapply is_derive_eq.
      + apply is_derive_Sum. intros l Hl.
        apply is_derive_times; [now apply deficit_ode|apply @is_derive_const].
      + unfold pull, row. rewrite Sum_inner, <- (Sum_kronecker n k d Hk). one_sum l Hl. change zero with 0.
        ring.
    - replace (form n B (drift d) d)
        with ((\sum_(k < n) d k * mu k) * (pull / r) - \sum_(k < n) theta k * d k * row k).
      + unfold form. clearbody pull. unfold Rdiv. one_sum k Hk. fold (row k). ring.
      + unfold form, drift, pull. generalize (\sum_(k < n) d k * mu k). intro. unfold Rdiv. one_sum k Hk.
        fold (row k). ring.
  Qed.

  Lemma variance_gap k : (k < n)%nat -> 0 < / (2 * theta k) - mu k.
  Proof.
    intro Hk. pose proof (Htheta k Hk). pose proof (tau_theta_below n r theta k Hr Hk).
    apply Rmult_lt_reg_l with (2 * theta k); [lra|]. rewrite Rmult_minus_distr_l, Rinv_r; lra.
  Qed.

  Lemma deficit_sym k l : B k l = B l k.
  Proof.
    unfold deficit, Csq. rewrite Cov_sym, (kronecker_sym l). unfold kronecker.
    destruct (Nat.eqb_spec k l); subst; ring.
  Qed.
End Equation.

(** ** The form stays positive *)

Definition cube n (d : vec) : Prop := forall i, (i < n)%nat -> -1 <= d i <= 1.

Lemma form_slope n A d e : (forall k l, A k l = A l k) ->
  (forall s, 0 < s < 1 -> form n A d d <= form n A (fun i => d i + s * e i) (fun i => d i + s * e i)) ->
  0 <= form n A e d.
Proof.
  intros Hsym Hmin. enough (0 <= 1 * (2 * form n A e d)) by lra.
  apply (slope_at_minimum (fun s => s * (form n A e d + form n A d e) + s ^ 2 * form n A e e) 0).
  - rewrite (form_sym n A d e Hsym). auto_derive; auto; ring.
  - intros s Hs%Hmin. set (moved i := d i + s * e i) in Hs.
    replace (form n A moved moved)
      with (form n A d d + s * (form n A e d + form n A d e) + s ^ 2 * form n A e e) in Hs; [lra|].
    rewrite <- !form_eq. one_sum k Hk. one_sum l Hl. unfold moved. ring.
Qed.

Lemma cont_Sum_below {U : UniformSpace} n : forall X : U -> vec,
  (forall i, (i < n)%nat -> cont (fun u => X u i)) -> cont (fun u => Sum n (X u)).
Proof.
  induction n as [|n IH]; intros X HX; cbn [Sum]; [apply cont_const|].
  apply cont_plus; [|apply IH; intros]; apply HX; lia.
Qed.

Section Positive.
  Variables (n : nat) (theta : vec).
  Hypothesis Htheta : positive n theta.
  Let q (r : R) (d : vec) : R := form n (deficit n r theta) d d.
  Let L := 2 * Sum n theta + 1.

  Let L_pos : 0 < L.
  Proof. assert (0 <= Sum n theta) by auto using Sum_ge0, Rlt_le. unfold L. lra. Qed.

  Lemma cube_dot d x : cube n d -> (forall i, (i < n)%nat -> 0 <= x i) ->
    - Sum n x <= \sum_(i < n) d i * x i <= Sum n x.
  Proof.
    intros Hd Hx. rewrite <- Sum_opp.
    split; apply Sum_le; intros i Hi; specialize (Hd i Hi); specialize (Hx i Hi); nra.
  Qed.

  Lemma form_near_0 r d : 0 < r -> cube n d -> - r ^ 2 <= q r d.
  Proof.
    intros Hr Hd. apply Rle_trans with (- Cov n r theta (quadratic n d) (quadratic n d)).
    - enough (Etheta n r theta (fun x => quadratic n d x * quadratic n d x) <= r ^ 2) by (unfold Cov; nra).
      rewrite <- (Etheta_const n r theta Hr (r ^ 2)). apply Etheta_le; [assumption|auto_cont..|]. intros x Hx.
      assert (- norm2 n x <= quadratic n d x <= norm2 n x) by (apply cube_dot; auto using pow2_ge_0). nra.
    - unfold q. rewrite <- Csq_form, <- form_eq, <- Sum_opp by assumption. apply Sum_le. intros k Hk.
      rewrite <- Sum_opp. apply Sum_le. intros l _. unfold deficit, kronecker.
      assert (0 < tau_theta n r theta k / theta k) by (apply Rdiv_lt_0_compat; [apply tau_theta_pos|]; auto).
      destruct (Nat.eqb_spec k l); subst; nra.
  Qed.

  (** At its minimum over the cube, a negative form rises with r. *)
  Lemma negative_form_rises r d : 0 < r -> cube n d -> (forall e, cube n e -> q r d <= q r e) -> q r d < 0 ->
    exists slope, is_derive (fun s => q s d) r slope /\ (L + 1) * q r d < slope.
  Proof.
    intros Hr Hd Hmin Hneg. eexists. split; [now apply form_ode|]. fold (q r d).
    set (y := drift n theta r d).
    assert (Hy : cube n (fun j => y j / L)).
    { intros j Hj. pose proof (Htheta j Hj). pose proof (Hd j Hj).
      pose proof (tau_theta_in_simplex n r theta Hr).
      assert (theta j <= Sum n theta) by auto using Sum_term, Rlt_le.
      destruct (cube_dot d (tau_theta n r theta) Hd); [intros; now apply Rlt_le, tau_theta_pos|].
      assert (-1 <= (\sum_(k < n) d k * tau_theta n r theta k) / r <= 1)
        by (split; [apply Rle_div_r|apply Rle_div_l]; lra).
      split; [apply Rle_div_r|apply Rle_div_l]; try exact L_pos; unfold y, drift, L; nra. }
    assert (Hinward : 0 <= form n (deficit n r theta) (fun j => y j / L - d j) d).
    { apply form_slope; [apply deficit_sym|]. intros s Hs. apply Hmin. intros i Hi.
      specialize (Hd i Hi). specialize (Hy i Hi). cbv beta in Hy. nra. }
    replace (form n _ y d) with (L * q r d + L * form n (deficit n r theta) (fun j => y j / L - d j) d).
    2: { unfold q. rewrite <- !form_eq. one_sum k Hk. one_sum l Hl. field. lra. }
    assert (0 <= \sum_(k < n) d k ^ 2 * (/ (2 * theta k) - tau_theta n r theta k)).
    { apply Sum_ge0. intros. apply Rmult_le_pos; [apply pow2_ge_0|now apply Rlt_le, variance_gap]. }
    pose proof (growth_ge0 n r theta Hr). nra.
  Qed.

  Let damped (r : R) (d : vec) : R := exp (- (L + 1) * r) * q r d.

  Lemma damped_minimum a b : 0 < a <= b -> exists r d, a <= r <= b /\ cube n d /\
    forall s e, a <= s <= b -> cube n e -> damped r d <= damped s e.
  Proof.
    intros Hab. assert (Hclamp : forall u, 0 < a + Rabs u) by (intro u; pose proof (Rabs_pos u); lra).
    destruct (box_minimum n (fun _ => -1) (fun _ => 1) ltac:(intros; lra) R_UniformSpace
      (fun u => damped (a + Rabs u)))
      as (m & Hcont & Hm).
    { intros V p X Hp HX. apply cont_mult; [auto_cont|].
      apply cont_Sum_below. intros k Hk. apply cont_mult; [auto|]. apply cont_Sum_below. intros l Hl.
      apply cont_mult; [|auto]. intro u. assert (Hradius : cont (fun u => a + Rabs (p u))) by auto_cont.
      apply (continuous_comp _ (fun s => deficit n s theta k l) u (Hradius u)).
      apply (ex_derive_continuous (fun s => deficit n s theta k l)). eexists. now apply deficit_ode. }
    destruct (interval_minimum m 0 (b - a)) as (least & (u & Hu & ->) & Hleast); [lra|assumption|].
    destruct (Hm u) as [(d & [Hd _] & Hvalue) _]. rewrite Rabs_right in Hvalue by lra.
    exists (a + u), d. split; [lra|]. split; [assumption|]. intros s e Hs He. rewrite <- Hvalue.
    apply Rle_trans with (m (s - a)); [apply Hleast; lra|].
    eapply Rle_trans; [apply (proj2 (Hm (s - a)) (fun i => if i <? n then e i else 0))|].
    - split; intros i Hi; destruct (Nat.ltb_spec i n); auto; lia.
    - right. rewrite Rabs_right, Rplus_minus by lra. unfold damped, q. f_equal. rewrite <- !form_eq.
      apply Sum_ext. intros k ->%Nat.ltb_lt. apply Sum_ext. now intros l ->%Nat.ltb_lt.
  Qed.

  Lemma form_ge0_on_cube b e : 0 < b -> cube n e -> 0 <= q b e.
  Proof.
    intros Hb He. apply Rnot_lt_le. intro Hneg.
    assert (Hdepth : damped b e < 0) by (pose proof (exp_pos (- (L + 1) * b)); unfold damped; nra).
    assert (exists a, 0 < a <= b /\ damped b e < - a ^ 2) as (a & Hab & Hsmall).
    { exists (Rmin (Rmin b (/ 2)) (- damped b e)). unfold Rmin. do 2 destruct Rle_dec; repeat split; nra. }
    destruct (damped_minimum a b Hab) as (r & d & Hr & Hd & Hmin).
    pose proof (Hmin b e ltac:(lra) He) as Hbelow. unfold damped at 1 in Hbelow.
    pose proof (exp_pos (- (L + 1) * r)).
    assert (Hnegative : q r d < 0) by nra. destruct Hr as [[Hinside|<-] Hrb].
    - destruct (negative_form_rises r d) as (slope & Hslope & Hrises); [lra|assumption| |assumption|].
      { intros y Hy. apply Rmult_le_reg_l with (exp (- (L + 1) * r));
          [assumption|apply Hmin; [lra|assumption]]. }
      assert (0 < exp (- (L + 1) * r) * (slope - (L + 1) * q r d)) by nra.
      enough (0 <= (a - r) * (exp (- (L + 1) * r) * (slope - (L + 1) * q r d))) by nra.
      apply (slope_at_minimum (fun s => damped s d) r); [|intros; apply Hmin; [nra|assumption]].
      eapply is_derive_eq; [apply is_derive_times; [auto_derive; [trivial|reflexivity]|exact Hslope]|].
      cbv beta. ring.
    - pose proof (form_near_0 a d (proj1 Hab) Hd).
      assert (exp (- (L + 1) * a) < 1) by (rewrite <- exp_0 at 2; apply exp_increasing; nra). nra.
  Qed.

  Lemma form_ge0 r d : 0 < r -> 0 <= q r d.
  Proof.
    intro Hr. set (size := 1 + \sum_(i < n) Rabs (d i)).
    assert (1 <= size) by (pose proof (Sum_ge0 n _ (fun i _ => Rabs_pos (d i))); unfold size; lra).
    replace (q r d) with (size ^ 2 * q r (fun i => d i / size))
      by (unfold q; rewrite <- !form_eq; clearbody size; one_sum k Hk; one_sum l Hl; field; lra).
    apply Rmult_le_pos, form_ge0_on_cube; [apply pow2_ge_0|assumption|]. intros i Hi.
    destruct (proj1 (Rabs_le_between _ _) (Sum_term n _ i (fun i _ => Rabs_pos (d i)) Hi)).
    split; [apply Rle_div_r|apply Rle_div_l]; unfold size in *; lra.
  Qed.

  Theorem deficit_definite r : 0 < r -> positive_definite n (deficit n r theta).
  Proof.
    intros Hr d (k & Hk & Hd)%not_same. rewrite form_eq.
    destruct (form_ge0 r d Hr) as [|Hzero]; [assumption|].
    assert (0 <= form n (deficit n r theta) (drift n theta r d) d).
    { apply form_slope; [apply deficit_sym|]. intros. fold (q r d). rewrite <- Hzero. now apply form_ge0. }
    assert (\sum_(i < n) 0 < \sum_(i < n) d i ^ 2 * (/ (2 * theta i) - tau_theta n r theta i)) as Hsource.
    { apply Sum_lt with k;
        [|assumption|apply Rmult_lt_0_compat; [now apply pow2_gt_0|now apply variance_gap]].
      intros. apply Rmult_le_pos; [apply pow2_ge_0|now apply Rlt_le, variance_gap]. }
    generalize (slope_at_minimum (fun s => q s d) r _ (- r) (form_ode n theta r Htheta Hr d)).
    fold (q r d). rewrite <- Hzero. rewrite Sum_0 in Hsource. intro Hslope.
    lapply Hslope; [nra|]. intros. apply form_ge0. nra.
  Qed.
End Positive.

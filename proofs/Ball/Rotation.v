(** * A covariance that is not diagonal

    In the coordinates y = Qᵀx, integration by parts gives the moments the same differential
    equations in r for every orthogonal Q. These have one solution, so the moments do not depend
    on Q. No change of variables is needed. *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Ball.Continuity Ball.Calculus Ball.Integral.
From Untruncate Require Import Ball.Fubini Ball.Moments Ball.Truncation Ball.Correlation Ball.Gronwall.

(** ** Moments in turned coordinates *)

Definition turned n (Q : nat -> nat -> R) (x : vec) : vec := fun k => \sum_(i < n) Q i k * x i.
Definition turned_moment n Q theta (f : vec -> R) (r : R) : R :=
  Ball n r (fun x => f x * weight n theta (turned n Q x)).
Definition turned_variance n Q theta k (r : R) : R :=
  turned_moment n Q theta (fun x => turned n Q x k ^ 2) r / turned_moment n Q theta (fun _ => 1) r.
#[local] Hint Unfold turned : cont.

Section Turned.
  Variables (n : nat) (Q : nat -> nat -> R) (theta : vec).
  Hypothesis HQ : orthogonal n Q.
  Notation y x k := (turned n Q x k).
  Notation w x := (weight n theta (turned n Q x)).
  Notation M := (turned_moment n Q theta).

  Lemma turned_back x i : (i < n)%nat -> \sum_(k < n) Q i k * y x k = x i.
  Proof.
    intro Hi. unfold turned. rewrite (Sum_inner n (Q i) (fun k j => Q j k)), <- (Sum_kronecker n i x Hi).
    apply Sum_ext. intros j Hj. f_equal. now apply HQ.
  Qed.

  Lemma turned_forth z k : (k < n)%nat -> \sum_(i < n) Q i k * (\sum_(j < n) Q i j * z j) = z k.
  Proof.
    intro Hk. rewrite Sum_inner, <- (Sum_kronecker n k z Hk). apply Sum_ext. intros j Hj. f_equal.
    now apply HQ.
  Qed.

  Lemma turned_norm x : norm2 n (turned n Q x) = norm2 n x.
  Proof.
    transitivity (\sum_(k < n) y x k * (\sum_(i < n) Q i k * x i));
      [apply Sum_ext; intros; unfold turned; ring|].
    rewrite (Sum_inner n _ (fun k i => Q i k)). apply Sum_ext. intros i Hi.
    rewrite (Sum_ext n _ (fun k => Q i k * y x k)), turned_back by (assumption || (intros; ring)). ring.
  Qed.

  Lemma turned_is_partial x i k : (i < n)%nat -> is_partial i (fun x => y x k) x (Q i k).
  Proof.
    intro Hi. rewrite <- (Sum_kronecker n i (fun j => Q j k) Hi). apply is_partial_Sum. intros j _.
    eapply is_partial_eq; [apply is_partial_times; [apply is_partial_const|apply is_partial_coordinate]|].
    cbv beta. ring.
  Qed.

  Lemma turned_weight_is_partial x i : (i < n)%nat ->
    is_partial i (fun x => w x) x ((\sum_(j < n) Q i j * (2 * theta j * y x j)) * - w x).
  Proof.
    intro Hi. apply (is_partial_comp i x (fun q => exp (- q)) (fun x => \sum_(j < n) theta j * y x j ^ 2)).
    - apply is_partial_Sum. intros j _.
      apply (is_partial_comp i x (fun t => theta j * t ^ 2) (fun x => y x j)); [now apply turned_is_partial|].
      auto_derive; auto; ring.
    - unfold weight. generalize (\sum_(j < n) theta j * y x j ^ 2). intro. auto_derive; auto; ring.
  Qed.

  (** Integration by parts along column k of Q, for f = a + b yₗ. *)
  Lemma turned_by_parts a b k l r : (k < n)%nat -> (l < n)%nat ->
    tapered n r (fun x => (b * kronecker k l / 2 - theta k * (y x k * (a + b * y x l))) * w x)
    = M (fun x => y x k * (a + b * y x l)) r.
  Proof.
    intros Hk Hl. set (f x := (a + b * y x l) * w x).
    set (slope i x :=
      Q i l * b * w x + (a + b * y x l) * ((\sum_(j < n) Q i j * (2 * theta j * y x j)) * - w x)).
    transitivity (\sum_(i < n) Q i k / 2 * tapered n r (slope i)).
    - unfold tapered. erewrite Sum_ext by (intros; symmetry; apply Ball_scal; unfold slope; auto_cont).
      rewrite <- Ball_Sum by (unfold slope; auto_cont). apply Ball_ext. intro x.
      transitivity ((r - norm2 n x) * w x / 2
          * (b * kronecker k l - (a + b * y x l) * (2 * theta k * y x k))); [lra|].
      rewrite <- (turned_forth (fun j => 2 * theta j * y x j) k Hk), <- (proj2 (HQ k l Hk Hl)).
      rewrite <- (Sum_scal n b), <- (Sum_scal n (a + _)), <- Sum_minus, <- Sum_scal.
      apply Sum_ext. intros i _. unfold slope. lra.
    - rewrite (Sum_ext n _ (fun i => Ball n r (fun x => Q i k * (x i * f x)))).
      + rewrite <- Ball_Sum by (unfold f; auto_cont). apply Ball_ext. intro x.
        rewrite Rmult_assoc. fold (f x). unfold turned. rewrite <- Sum_scal_r. apply Sum_ext. intros. ring.
      + intros i Hi. rewrite Ball_scal, (by_parts n r i f);
          [lra|assumption|unfold f, slope; auto_cont..| |unfold f; auto_cont].
        intro x. apply (is_partial_times i x (fun x => a + b * y x l)); [|now apply turned_weight_is_partial].
        apply (is_partial_comp i x (fun t => a + b * t));
          [now apply turned_is_partial|auto_derive; auto; ring].
  Qed.

  Lemma turned_ode a b k l f (r : R) : (k < n)%nat -> (l < n)%nat ->
    (forall x, f x = y x k * (a + b * y x l)) ->
    is_derive (M f) r (b * kronecker k l / 2 * M (fun _ => 1) r - theta k * M f r).
  Proof.
    intros Hk Hl Hf.
    assert (Hsame : forall s, M (fun x => y x k * (a + b * y x l)) s = M f s)
      by (intro; apply Ball_ext; intro; now rewrite Hf).
    apply (is_derive_ext _ _ _ _ (fun s => eq_trans (turned_by_parts a b k l s Hk Hl) (Hsame s))).
    eapply is_derive_eq; [apply tapered_is_derive; auto_cont|]. rewrite <- Hsame. unfold turned_moment.
    integrands x. ring.
  Qed.

  Lemma turned_vanishes a b k l f r : (k < n)%nat -> (l < n)%nat -> 0 < r -> b * kronecker k l = 0 ->
    cont_vec f -> (forall x, f x = y x k * (a + b * y x l)) -> M f r = 0.
  Proof.
    intros Hk Hl Hr Hzero Hcont Hf. apply (linear_ode_zero (theta k) (M f)); [| |assumption].
    - intros s _. eapply is_derive_eq; [now apply (turned_ode a b k l)|]. rewrite Hzero. lra.
    - apply vanishes_at_0; [unfold turned_moment; auto_cont|apply Ball_empty; lia || lra].
  Qed.

  Lemma turned_mass_pos r : 0 < r -> 0 < M (fun _ => 1) r.
  Proof.
    intro. apply Ball_pos with (fun _ => 0); [auto_cont| |now rewrite norm2_origin|];
      intros x _; pose proof (weight_pos n theta (turned n Q x)); lra.
  Qed.

  Lemma turned_square_ode k (r : R) : (k < n)%nat ->
    is_derive (M (fun x => y x k ^ 2)) r (M (fun _ => 1) r / 2 - theta k * M (fun x => y x k ^ 2) r).
  Proof.
    intro Hk. eapply is_derive_eq; [apply (turned_ode 0 1 k k); auto; intro; ring|]. rewrite kronecker_same.
    lra.
  Qed.

  Lemma turned_mass_ode (r : R) : 0 < r -> is_derive (M (fun _ => 1)) r
    ((INR n / 2 - \sum_(j < n) theta j * turned_variance n Q theta j r) / r * M (fun _ => 1) r).
  Proof.
    intro Hr. pose proof (turned_mass_pos r Hr).
    apply (is_derive_from_parts
      (fun s => tapered n s (fun x => 1 * w x) + \sum_(k < n) M (fun x => y x k ^ 2) s)); [assumption|..].
    - intro s. unfold tapered, turned_moment. rewrite <- Ball_Sum by auto_cont. integrands x.
      rewrite Sum_scal_r, <- turned_norm. unfold norm2. ring.
    - apply @is_derive_plus; [apply tapered_is_derive; auto_cont|].
      eapply is_derive_eq; [apply is_derive_Sum; intros; now apply turned_square_ode|].
      rewrite Sum_minus, Sum_const,
        (Sum_ext n _ (fun j => theta j * turned_variance n Q theta j r * M (fun _ => 1) r)), Sum_scal_r.
      + field. lra.
      + intros. unfold turned_variance. field. lra.
  Qed.

  Lemma turned_system : variance_system n theta (turned_variance n Q theta).
  Proof.
    intros k r Hk Hr. pose proof (turned_mass_pos r Hr). split; [split|].
    - apply Rdiv_le_0_compat; [|assumption]. apply Ball_ge0; [auto_cont|lra|].
      intros. apply Rmult_le_pos; [apply pow2_ge_0|apply Rlt_le, weight_pos].
    - apply Rle_div_l; [assumption|]. unfold turned_moment. rewrite <- Ball_scal by auto_cont.
      apply Ball_le; [auto_cont..|lra|]. intros x Hx. rewrite <- turned_norm in Hx.
      pose proof (norm2_term n (turned n Q x) k Hk). pose proof (weight_pos n theta (turned n Q x)). nra.
    - eapply is_derive_eq.
      + apply is_derive_div; [now apply turned_square_ode|now apply turned_mass_ode|lra].
      + generalize (\sum_(j < n) theta j * turned_variance n Q theta j r). intro. unfold turned_variance.
        field. lra.
  Qed.

  Lemma turned_moment_linear f i r : (i < n)%nat -> cont_vec f ->
    M (fun x => x i * f x) r = \sum_(k < n) Q i k * M (fun x => y x k * f x) r.
  Proof.
    intros Hi Hf. unfold turned_moment. erewrite Sum_ext by (intros; symmetry; apply Ball_scal; auto_cont).
    rewrite <- Ball_Sum by auto_cont. apply Ball_ext. intro x.
    rewrite <- (turned_back x i Hi), Rmult_assoc, <- Sum_scal_r. apply Sum_ext. intros. ring.
  Qed.

  Lemma turned_mean i r : (i < n)%nat -> 0 < r -> M (fun x => x i * 1) r = 0.
  Proof.
    intros Hi Hr. rewrite turned_moment_linear by auto_cont. apply Sum_zero. intros k Hk.
    rewrite (turned_vanishes 1 0 k k); auto; (auto_cont || (intros; ring)).
  Qed.

  Lemma turned_covariance i j r : (i < n)%nat -> (j < n)%nat -> 0 < r ->
    M (fun x => x i * x j) r = rotated n Q (fun k => M (fun x => y x k ^ 2) r) i j.
  Proof.
    intros Hi Hj Hr. rewrite turned_moment_linear by auto_cont. apply Sum_ext. intros k Hk.
    rewrite Rmult_assoc. f_equal. transitivity (M (fun x => x j * y x k) r); [apply Ball_ext; intro; ring|].
    rewrite turned_moment_linear, <- (Sum_kronecker n k (fun l => _ * Q j l) Hk) by auto_cont.
    apply Sum_ext. intros l Hl. destruct (Nat.eq_dec k l) as [<-|Hkl].
    - rewrite kronecker_same, Rmult_1_l, Rmult_comm. f_equal. apply Ball_ext. intro. ring.
    - rewrite (turned_vanishes 0 1 l k); auto; rewrite ?kronecker_other by auto;
        (auto_cont || (intros; ring)).
  Qed.

  Lemma rotated_product a b i j :
    \sum_(l < n) rotated n Q a i l * rotated n Q b l j = rotated n Q (fun k => a k * b k) i j.
  Proof.
    transitivity (\sum_(l < n) rotated n Q b l j * (\sum_(k < n) Q l k * (Q i k * a k))).
    { apply Sum_ext. intros l _. rewrite Rmult_comm. f_equal. apply Sum_ext. intros. ring. }
    rewrite Sum_inner. apply Sum_ext. intros k Hk.
    rewrite (Sum_ext n _ (fun l => Q l k * (\sum_(m < n) Q l m * (b m * Q j m)))), turned_forth;
      [ring|assumption|].
    intros l _. rewrite Rmult_comm. f_equal. apply Sum_ext. intros. ring.
  Qed.
End Turned.

Lemma rotated_form n Q d x :
  \sum_(i < n) \sum_(j < n) x i * rotated n Q d i j * x j = \sum_(k < n) d k * turned n Q x k ^ 2.
Proof.
  transitivity (\sum_(i < n) x i * (\sum_(k < n) Q i k * (d k * turned n Q x k))).
  - apply Sum_ext. intros i _. transitivity (x i * (\sum_(k < n) Q i k * d k * turned n Q x k)).
    + unfold turned. rewrite (Sum_inner n (fun k => Q i k * d k) (fun k j => Q j k)), <- Sum_scal.
      apply Sum_ext. intros. apply Rmult_assoc.
    + f_equal. apply Sum_ext. intros. ring.
  - rewrite Sum_inner. apply Sum_ext. intros k _.
    replace (Sum n _) with (turned n Q x k) by (apply Sum_ext; intros; ring). ring.
Qed.

Theorem turned_variance_eq n Q theta k r : orthogonal n Q -> positive n theta -> (k < n)%nat -> 0 < r ->
  turned_variance n Q theta k r = tau_theta n r theta k.
Proof.
  intros HQ Htheta Hk Hr.
  assert (Hidentity : orthogonal n (fun i k => kronecker k i)).
  { intros i j Hi Hj. rewrite Sum_kronecker, (kronecker_sym j i) by assumption. split; [|reflexivity].
    rewrite <- (Sum_kronecker n i (fun l => kronecker l j) Hi). apply Sum_ext. intros.
    now rewrite (kronecker_sym i). }
  rewrite (variance_system_unique n theta _ _ Htheta
             (turned_system n Q theta HQ) (turned_system n _ theta Hidentity)) by assumption.
  assert (Hweight : forall x, weight n theta (turned n (fun i k => kronecker k i) x) = weight n theta x).
  { intro. unfold weight, turned. do 2 f_equal. apply Sum_ext. intros. now rewrite Sum_kronecker. }
  unfold turned_variance, tau_theta. rewrite Etheta_moment.
  f_equal; apply Ball_ext; intro x; rewrite Hweight; [|reflexivity].
  unfold turned. now rewrite Sum_kronecker.
Qed.

Theorem rotated_covariance v rho lambda Q : 0 < rho -> positive v lambda -> orthogonal v Q ->
  let Sigma := rotated v Q lambda in
  let inverse := rotated v Q (fun k => / lambda k) in
  let w x := exp (- (\sum_(i < v) \sum_(j < v) x i * inverse i j * x j) / 2) in
  let truncated := rotated v Q (tau v rho lambda) in
  0 < Ball v rho w /\
  forall i j, (i < v)%nat -> (j < v)%nat ->
    \sum_(l < v) Sigma i l * inverse l j = kronecker i j /\
    average v rho w (fun x => x i) = 0 /\
    average v rho w (fun x => x i * x j) = truncated i j /\
    \sum_(l < v) Sigma i l * truncated l j = \sum_(l < v) truncated i l * Sigma l j.
Proof.
  intros Hrho Hpos HQ Sigma inverse w truncated.
  assert (Hw : forall x, w x = weight v (rates lambda) (turned v Q x)).
  { intro x. unfold w, inverse, weight. rewrite rotated_form. f_equal. unfold Rdiv.
    rewrite <- Ropp_mult_distr_l, <- Sum_scal_r. f_equal. apply Sum_ext. intros. unfold rates.
    rewrite Rinv_mult. ring. }
  set (M f := turned_moment v Q (rates lambda) f rho).
  assert (Hmass : Ball v rho w = M (fun _ => 1)) by (apply Ball_ext; intro; rewrite Hw; ring).
  assert (Haverage : forall f g, (forall x, f x = g x) -> average v rho w f = M g / M (fun _ => 1)).
  { intros f g Hfg. unfold average. f_equal; [|assumption]. apply Ball_ext. intro. now rewrite Hw, Hfg. }
  split; [rewrite Hmass; now apply turned_mass_pos|]. intros i j Hi Hj. unfold Sigma, inverse, truncated.
  rewrite !rotated_product by assumption. repeat split.
  - rewrite <- (proj1 (HQ i j Hi Hj)). apply Sum_ext. intros k Hk%Hpos. field. lra.
  - rewrite (Haverage _ (fun x => x i * 1)) by (intro; ring). unfold M. rewrite turned_mean by assumption.
    lra.
  - rewrite (Haverage _ (fun x => x i * x j)) by reflexivity. unfold M.
    rewrite turned_covariance by assumption.
    unfold rotated, Rdiv. rewrite <- Sum_scal_r. apply Sum_ext. intros k Hk.
    rewrite tau_rates, <- (turned_variance_eq v Q) by auto using rates_pos. unfold turned_variance. lra.
  - apply Sum_ext. intros. ring.
Qed.

(** * Appendix B: how each μₖ and each νₖ moves with λ *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Determinant.
From Untruncate Require Import Ball.Continuity Ball.Calculus Ball.Fubini Ball.Moments.
From Untruncate Require Import Ball.Covariance Ball.Correlation Ball.Truncation Ball.Range.
From Untruncate Require Import Ball.Jacobian Ball.EqualVariances.

Section Signs.
  Variables (v : nat) (rho : R) (lambda : vec).
  Hypotheses (Hrho : 0 < rho) (Hlambda : positive v lambda).

  Let rates_nonnegative : nonnegative v (rates lambda).
  Proof. intros k Hk. now apply Rlt_le, (rates_pos v). Qed.

  Let scale_pos k : (k < v)%nat -> 0 < / (2 * lambda k ^ 2).
  Proof. intros Hk%Hlambda. apply Rinv_0_lt_compat. nra. Qed.

  Lemma J_diagonal k : (k < v)%nat ->
    J v rho lambda k k = Omega v rho lambda k k /\ 0 < Omega v rho lambda k k.
  Proof.
    intro Hk. split; [unfold J; field; now apply Rgt_not_eq, Hlambda|].
    apply (definite_diagonal v); [now apply Omega_definite|assumption].
  Qed.

  Theorem squares_negatively_correlated k l : (k < v)%nat -> (l < v)%nat -> k <> l ->
    cov v rho lambda (square k) (square l) < 0.
  Proof. intros. rewrite cov_Cov by (assumption || auto_cont). now apply Csq_negative. Qed.

  Lemma J_off_diagonal k l : (k < v)%nat -> (l < v)%nat -> k <> l -> J v rho lambda k l < 0.
  Proof.
    intros Hk Hl Hkl. rewrite J_Csq by assumption. pose proof (scale_pos k Hk).
    pose proof (Csq_negative v rho _ k l Hrho rates_nonnegative Hk Hl Hkl). nra.
  Qed.

  Lemma J_row_sum k : (k < v)%nat -> 0 < \sum_(l < v) J v rho lambda k l.
  Proof.
    intro Hk. erewrite Sum_ext by (intros; now apply J_Csq). rewrite Sum_scal.
    apply Rmult_lt_0_compat; [now apply scale_pos|now apply Csq_row_sum].
  Qed.
End Signs.

(** ** Finite steps *)

(** Raising some of the λₖ raises Σ wₗμₗ, if its derivative in each of those is always positive. *)
Lemma weighted_sum_rises v rho (w a b : vec) j : 0 < rho -> positive v a ->
  (forall k, (k < v)%nat -> a k <= b k) -> (j < v)%nat -> a j < b j ->
  (forall lambda k, positive v lambda -> (k < v)%nat -> a k < b k ->
     0 < \sum_(l < v) w l * J v rho lambda k l) ->
  \sum_(l < v) w l * tau v rho a l < \sum_(l < v) w l * tau v rho b l.
Proof.
  intros Hrho Ha Hab Hj Hstep Hslope.
  assert (Hpos : forall t, 0 <= t -> positive v (segment a b t)).
  { intros t Ht k Hk. specialize (Ha k Hk). specialize (Hab k Hk). unfold segment. nra. }
  set (along (t : R) := \sum_(l < v) w l * tau v rho (segment a b t) l).
  assert (Hend : forall t y,
    0 <= t -> same v (segment a b t) y -> \sum_(l < v) w l * tau v rho y l = along t).
  { intros t y Ht Hy. one_sum l Hl. now rewrite (tau_same v rho _ y Hrho (Hpos t Ht)). }
  rewrite (Hend 0 a), (Hend 1 b) by (lra || (intros k _; unfold segment; ring)).
  apply (increases along
    (fun t => \sum_(k < v) (b k - a k) * (\sum_(l < v) w l * J v rho (segment a b t) k l)));
    [lra|intros t Ht; specialize (Hpos t ltac:(lra))..].
  - eapply is_derive_eq.
    + apply is_derive_Sum. intros l Hl.
      apply is_derive_scal, (tau_is_derive v rho (segment a b) (fun k => b k - a k));
        auto using segment_is_derive.
    + erewrite Sum_ext by (intros; symmetry; apply Sum_scal). rewrite Sum_swap.
      apply Sum_ext. intros k _. one_sum l Hl. ring.
  - rewrite <- (Sum_0 v). apply Sum_lt with j; [|assumption|apply Rmult_lt_0_compat; [lra|auto]].
    intros k Hk. destruct (Hab k Hk) as [Hlt| ->]; [|lra]. apply Rlt_le, Rmult_lt_0_compat; [lra|auto].
Qed.

Lemma weighted_sum_step v rho (w lambda : vec) k t :
  0 < rho -> positive v lambda -> (k < v)%nat -> lambda k < t ->
  (forall y, positive v y -> 0 < \sum_(l < v) w l * J v rho y k l) ->
  \sum_(l < v) w l * tau v rho lambda l < \sum_(l < v) w l * tau v rho (update lambda k t) l.
Proof.
  intros Hrho Hpos Hk Ht Hslope. apply weighted_sum_rises with k; auto; [|now rewrite update_at|].
  - intros i _. unfold update. destruct (Nat.eqb_spec i k); subst; lra.
  - intros y i Hy _. unfold update. destruct (Nat.eqb_spec i k); subst; [auto|lra].
Qed.

(** (p₁) *)
Theorem own_step v rho lambda k t : 0 < rho -> positive v lambda -> (k < v)%nat -> lambda k < t ->
  tau v rho lambda k < tau v rho (update lambda k t) k.
Proof.
  intros Hrho Hpos Hk Ht. rewrite <- !(Sum_kronecker v k (tau v rho _) Hk).
  apply weighted_sum_step; auto. intros y Hy. rewrite Sum_kronecker by assumption.
  destruct (J_diagonal v rho y Hrho Hy k Hk). lra.
Qed.

(** (p₂) *)
Theorem other_step v rho lambda k l t :
  0 < rho -> positive v lambda -> (k < v)%nat -> (l < v)%nat -> k <> l -> lambda l < t ->
  tau v rho (update lambda l t) k < tau v rho lambda k.
Proof.
  intros Hrho Hpos Hk Hl Hkl Ht.
  assert (Hpick : forall f, \sum_(i < v) - kronecker k i * f i = - f k).
  { intro. rewrite <- (Sum_kronecker v k f Hk). one_sum i Hi. ring. }
  apply Ropp_lt_cancel. rewrite <- !Hpick. apply weighted_sum_step; auto. intros y Hy. rewrite Hpick.
  apply Ropp_0_gt_lt_contravar, J_off_diagonal; auto.
Qed.

Theorem total_rises v rho a b j : 0 < rho -> positive v a ->
  (forall k, (k < v)%nat -> a k <= b k) -> (j < v)%nat -> a j < b j ->
  Sum v (tau v rho a) < Sum v (tau v rho b).
Proof.
  intros. apply Rmult_lt_reg_l with 1; [lra|]. rewrite <- !Sum_scal.
  apply (weighted_sum_rises v rho (fun _ => 1) a b j); auto.
  intros. rewrite Sum_scal, Rmult_1_l. now apply J_row_sum.
Qed.

(** ** Tallis's point lies between the extreme eigenvalues *)

Lemma total_tallis v rho l : 0 < rho -> 0 < l -> Sum v (tau v rho (fun _ => l)) = INR v * T (INR v) rho l.
Proof. intros. rewrite <- Sum_const. apply Sum_ext. intros. now apply tau_tallis. Qed.

Lemma tallis_point_exists v rho lambda : (0 < v)%nat -> 0 < rho -> positive v lambda ->
  exists l, 0 < l /\ T (INR v) rho l = mean v (tau v rho lambda).
Proof.
  intros Hv Hrho Hpos. pose proof (lt_0_INR v Hv). set (m := mean v (tau v rho lambda)).
  destruct (tau_onto v rho (fun _ => m) Hrho) as (y & Hy & Hm).
  - split; intros k _; [now apply Rdiv_lt_0_compat; [apply Sum_pos, tau_pos|]|].
    rewrite Sum_const. pose proof (mean_below v rho lambda Hrho Hpos Hv) as Hbelow.
    apply Rlt_div_r in Hbelow; unfold m; lra.
  - exists (y O). split; [auto|]. rewrite <- (tau_tallis v rho (y O) O), <- (tau_same v rho y); auto.
    intros k Hk. apply (same_ties v rho y); auto. now rewrite !Hm.
Qed.

Lemma total_compare v rho a b : 0 < rho -> positive v a -> (forall k, (k < v)%nat -> a k <= b k) ->
  Sum v (tau v rho a) = Sum v (tau v rho b) -> same v a b.
Proof.
  intros Hrho Ha Hab Htotal k Hk. destruct (Hab k Hk) as [Hlt|]; [|assumption].
  pose proof (total_rises v rho a b k Hrho Ha Hab Hk Hlt). lra.
Qed.

Theorem tallis_point_between v rho lambda i j : 0 < rho -> positive v lambda -> (i < v)%nat -> (j < v)%nat ->
  (forall k, (k < v)%nat -> lambda i <= lambda k <= lambda j) ->
  let is_tilde l := 0 < l /\ T (INR v) rho l = mean v (tau v rho lambda) in
  (exists l, is_tilde l) /\
  forall l, is_tilde l -> lambda i <= l <= lambda j /\ (lambda i < lambda j -> lambda i < l < lambda j).
Proof.
  intros Hrho Hpos Hi Hj Hrange. split; [apply tallis_point_exists; auto; lia|]. intros l [Hl Hmean].
  assert (Htotal : Sum v (tau v rho (fun _ => l)) = Sum v (tau v rho lambda)).
  { rewrite total_tallis, Hmean by assumption. unfold mean. field. apply not_0_INR. lia. }
  assert (Hlow : l <= lambda i -> same v (fun _ => l) lambda).
  { intro. apply (total_compare v rho); auto; [now intro|intros k Hk%Hrange; lra]. }
  assert (Hhigh : lambda j <= l -> same v lambda (fun _ => l)).
  { intro. apply (total_compare v rho); auto. intros k Hk%Hrange. lra. }
  destruct (Rle_dec l (lambda i)) as [Hsame%Hlow|]; [rewrite <- !Hsame by assumption; lra|].
  destruct (Rle_dec (lambda j) l) as [Hsame%Hhigh|]; [rewrite !Hsame by assumption|]; lra.
Qed.

(** ** The added moments νₖ *)

(** 1 on the axes from k on, and 0 before. *)
Definition from (k : nat) : vec := fun i => kronecker k (min i k).

Lemma from_cases k i : (i < k)%nat /\ from k i = 0 \/ (k <= i)%nat /\ from k i = 1.
Proof. unfold from, kronecker. destruct (Nat.eqb_spec k (min i k)); [right|left]; split; auto; lia. Qed.

Lemma sum_from_weights k v x : (k <= v)%nat -> sum_from k v x = \sum_(i < v) from k i * x i.
Proof.
  intro Hk. replace v with (k + (v - k))%nat at 2 by lia. rewrite Sum_split, Sum_zero, Rplus_0_l.
  - apply Sum_ext. intros i _. destruct (from_cases k (k + i)) as [[? _]|[_ ->]]; [lia|ring].
  - intros i Hi. destruct (from_cases k i) as [[_ ->]|[? _]]; [ring|lia].
Qed.

Lemma levelled_pos v k lambda : positive v lambda -> positive v (levelled k lambda).
Proof. intros Hpos i Hi. apply Hpos. lia. Qed.

Section Added.
  Variables (v : nat) (rho : R) (lambda : vec) (k : nat).
  Hypotheses (Hrho : 0 < rho) (Hlambda : positive v lambda) (Hk : (k < v)%nat).
  Notation level := (levelled k lambda).
  Notation upper := (fun x : vec => sum_from k v (fun i => x i ^ 2)).

  Let Hlevel : positive v level := levelled_pos v k lambda Hlambda.

  Let upper_quadratic x : upper x = quadratic v (from k) x.
  Proof. apply sum_from_weights. lia. Qed.

  (** (B.4) *)
  Theorem nu_is_mean : nu v rho k lambda = E v rho level upper.
  Proof.
    unfold nu, sum_from. rewrite E_Etheta, Etheta_Sum by (assumption || auto_cont).
    apply Sum_ext. intros. apply tau_rates; auto. lia.
  Qed.

  (** (B.8) *)
  Theorem nu_shared j : (k <= j < v)%nat -> tau v rho level j = nu v rho k lambda / INR (v - k).
  Proof.
    intro Hj. unfold nu, sum_from. rewrite (Sum_ext _ _ (fun _ => tau v rho level j)), Sum_const.
    - field. apply not_0_INR. lia.
    - intros i Hi. apply same_ties; auto; try lia. unfold levelled. f_equal. lia.
  Qed.

  (** (B.5) *)
  Theorem nu_is_partial :
    is_partial k (nu v rho k) lambda (cov v rho level upper upper / (2 * lambda k ^ 2)) /\
    0 < cov v rho level upper upper.
  Proof.
    rewrite cov_Cov by (assumption || (unfold sum_from; auto_cont)).
    rewrite (Cov_ext _ _ _ _ _ _ upper_quadratic), Cov_sym, (Cov_ext _ _ _ _ _ _ upper_quadratic). split.
    - eapply is_derive_ext; [intro; symmetry; apply sum_from_weights; lia|]. eapply is_derive_eq.
      + apply is_derive_Sum. intros l Hl.
        apply is_derive_scal, (tau_is_derive v rho (fun u => levelled k (update lambda k u)) (from k)); auto.
        * now rewrite update_same.
        * intros. apply update_is_derive.
      + rewrite update_same, <- Csq_form, Sum_swap by assumption. unfold Rdiv. rewrite <- Sum_scal_r.
        apply Sum_ext. intros l Hl. one_sum i Hi. rewrite J_Csq by assumption.
        destruct (from_cases k i) as [[_ ->]|[Hki ->]]; [ring|].
        replace (level i) with (lambda k) by (unfold levelled; f_equal; lia). ring.
    - apply variance_pos with k; auto. destruct (from_cases k k) as [[? _]|[_ ->]]; [lia|lra].
  Qed.

  (** (p₄) *)
  Theorem nu_step i t : (i < k)%nat -> lambda i < t -> nu v rho k (update lambda i t) < nu v rho k lambda.
  Proof.
    intros Hi Ht. pose proof (Hlambda i ltac:(lia)).
    assert (Hfalls : forall j, (j < v - k)%nat ->
      tau v rho (levelled k (update lambda i t)) (k + j)%nat < tau v rho level (k + j)%nat).
    { intros j Hj. rewrite (tau_same v rho _ (update level i t)); [|assumption| | |lia].
      - apply other_step; auto; try lia. unfold levelled. now rewrite Nat.min_l by lia.
      - apply levelled_pos, update_pos; [assumption|lra].
      - intros l _. unfold levelled, update.
        destruct (Nat.eqb_spec (min l k) i), (Nat.eqb_spec l i); auto; lia. }
    apply Sum_lt with O; [intros; now apply Rlt_le, Hfalls|lia|apply Hfalls; lia].
  Qed.
End Added.

(** * Why the box of a certificate holds the solution

    In the unit ball let m(θ) be the truncated variances. Move m along a straight line, which stays
    in the convex domain (1.3), in many short steps. In a short step m hardly varies, so
    [variance_bound] limits how far θ moves. No inverse function theorem is needed. *)

From Coq Require Import Reals Lra Lia Psatz Classical.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums.
From Untruncate Require Import Continuity Calculus Integral Moments Covariance Truncation Range.
From Untruncate Require Import Variance.

Lemma positive_floor v x : positive v x -> exists low, 0 < low /\ forall k, (k < v)%nat -> low <= x k.
Proof.
  induction v as [|v IH]; intro Hx; [exists 1; split; [lra|lia]|].
  destruct IH as (low & Hlow & Hbelow); [intros k Hk; apply Hx; lia|].
  exists (Rmin low (x v)). split; [apply Rmin_pos; auto|]. intros k Hk.
  destruct (Nat.eq_dec k v) as [->|]; [apply Rmin_r|]. apply Rle_trans with low; [apply Rmin_l|apply Hbelow; lia].
Qed.

Lemma segment_pos v a b t : positive v a -> positive v b -> 0 <= t <= 1 -> positive v (segment a b t).
Proof.
  intros Ha Hb Ht k Hk. specialize (Ha k Hk). specialize (Hb k Hk). unfold segment.
  destruct (Rle_dec (a k) (b k)); nra.
Qed.

Lemma domain_convex v rho a b t :
  domain v rho a -> domain v rho b -> 0 <= t <= 1 -> domain v rho (segment a b t).
Proof.
  intros [Ha Hbelow_a] [Hb Hbelow_b] Ht. split; [now apply segment_pos|]. intros k Hk.
  specialize (Hbelow_a k Hk). specialize (Hbelow_b k Hk). unfold segment.
  rewrite Sum_plus, Sum_scal, Sum_minus. destruct (Rle_dec (Sum v a + 2 * a k) (Sum v b + 2 * b k)); nra.
Qed.

Section Box.
Variable v : nat.
Notation m := (tau_theta v 1).

Let apart (a b : vec) : R := \sum_(j < v) Rabs (b j - a j).
Let work (a b : vec) : R := \sum_(j < v) (b j - a j) * (m a j - m b j).

(** The half-width of the box, for changes of m up to e and values of m down to n. *)
Definition half_width (e n : vec) (k : nat) : R := 5 / 4 * (\sum_(j < v) e j / n j) / n k.

Lemma covariance_small theta i k : (i < v)%nat -> (k < v)%nat -> Rabs (Csq v 1 theta i k) <= 1.
Proof.
  intros Hi Hk.
  assert (Hmean : forall f, cont_vec f -> (forall x, norm2 v x <= 1 -> 0 <= f x <= 1) -> 0 <= Etheta v 1 theta f <= 1).
  { intros f Hf Hbounds.
    split; [rewrite <- (Etheta_const v 1 theta Rlt_0_1 0) at 1|rewrite <- (Etheta_const v 1 theta Rlt_0_1 1) at 2];
      apply Etheta_le; try apply Hbounds; (lra || auto_cont). }
  assert (Hsquare : forall j x, (j < v)%nat -> norm2 v x <= 1 -> 0 <= x j ^ 2 <= 1).
  { intros j x Hj Hx. pose proof (norm2_term v x j Hj). pose proof (pow2_ge_0 (x j)). lra. }
  pose proof (Hmean (square i) ltac:(auto_cont) (fun x => Hsquare i x Hi)).
  pose proof (Hmean (square k) ltac:(auto_cont) (fun x => Hsquare k x Hk)).
  assert (0 <= Etheta v 1 theta (fun x => x i ^ 2 * x k ^ 2) <= 1).
  { apply Hmean; [auto_cont|]. intros x Hx. generalize (Hsquare i x Hi Hx) (Hsquare k x Hk Hx).
    generalize (x i ^ 2) (x k ^ 2). intros. nra. }
  apply Rabs_le. unfold Csq, Cov. clear Hmean Hsquare. nra.
Qed.

Lemma m_varies_little a b t k : 0 < t <= 1 -> (k < v)%nat -> m a k - apart a b <= m (segment a b t) k.
Proof.
  intros Ht Hk. edestruct (mean_value (fun t => m (segment a b t) k)) as (s & _ & Hmean); [apply Ht| |].
  { intros. apply (tau_theta_is_derive v 1 (segment a b)); [lra|intros; apply segment_is_derive]. }
  cbv beta in Hmean. replace (m (segment a b 0) k) with (m a k) in Hmean by (symmetry; apply (segment_ends v 1 a b)).
  assert (0 <= apart a b) by (apply Sum_ge0; intros; apply Rabs_pos).
  assert (\sum_(i < v) (b i - a i) * Csq v 1 (segment a b s) i k <= apart a b); [|nra].
  apply Sum_le. intros i Hi. eapply Rle_trans; [apply Rle_abs|]. rewrite Rabs_mult.
  pose proof (covariance_small (segment a b s) i k Hi Hk). pose proof (Rabs_pos (b i - a i)). nra.
Qed.

(** By the mean value theorem the work is a variance, at some point between. *)
Lemma work_bound a b : positive v a -> positive v b -> exists t, 0 < t <= 1 /\
  forall k, (k < v)%nat -> 4 / 5 * ((b k - a k) * m (segment a b t) k) ^ 2 <= work a b.
Proof.
  intros Ha Hb. set (d i := b i - a i).
  edestruct (mean_value (fun t => Etheta v 1 (segment a b t) (quadratic v d))) as (t & Ht & Hmean); [apply Rlt_0_1| |].
  { intros. apply (Etheta_is_derive v 1 (segment a b) d); [intros; apply segment_is_derive|lra|auto_cont]. }
  exists t. split; [lra|]. intros k Hk. cbv beta in Hmean.
  destruct (segment_ends v 1 a b (quadratic v d)) as [Hstart Hend].
  rewrite Hstart, Hend, <- Cov_quadratic, !Etheta_quadratic in Hmean by (lra || auto_cont).
  replace (work a b) with (\sum_(j < v) d j * m a j - \sum_(j < v) d j * m b j)
    by (rewrite <- Sum_minus; apply Sum_ext; intros; unfold d; ring).
  pose proof (segment_pos v a b t Ha Hb ltac:(lra) k Hk).
  pose proof (variance_bound v 1 (segment a b t) d k Rlt_0_1 Hk ltac:(lra)). fold (d k). lra.
Qed.

Section Step.
Variables (a e n : vec) (reach : R).
Hypotheses (Ha : positive v a) (Hn : positive v n) (He : forall j, (j < v)%nat -> 0 <= e j).
Hypothesis Hfloor : forall j, (j < v)%nat -> n j <= m a j - reach.

Let cost_ge0 : 0 <= \sum_(j < v) e j / n j.
Proof. apply Sum_ge0. intros. apply Rdiv_le_0_compat; auto. Qed.

Lemma near_step b : positive v b -> apart a b <= reach -> work a b <= \sum_(j < v) Rabs (b j - a j) * e j ->
  forall k, (k < v)%nat -> Rabs (b k - a k) <= half_width e n k.
Proof.
  intros Hb Hnear Hwork k Hk. destruct (work_bound a b Ha Hb) as (t & Ht & Hbound).
  assert (Hsign : 0 <= 5 / 4 * work a b).
  { pose proof (Hbound k Hk). pose proof (pow2_ge_0 ((b k - a k) * m (segment a b t) k)). lra. }
  pose proof (sqrt_pos (5 / 4 * work a b)) as Hs. pose proof (sqrt_sqrt _ Hsign) as Hsquare.
  set (s := sqrt _) in *.
  assert (Heach : forall j, (j < v)%nat -> Rabs (b j - a j) <= s / n j).
  { intros j Hj. apply Rle_div_r; [now apply Hn|]. specialize (Hbound j Hj).
    rewrite Rpow_mult_distr, <- (pow2_abs (b j - a j)), <- Rpow_mult_distr in Hbound.
    apply Rle_trans with (Rabs (b j - a j) * m (segment a b t) j); [|apply Rsqr_incr_0_var; unfold Rsqr; lra].
    apply Rmult_le_compat_l; [apply Rabs_pos|]. generalize (m_varies_little a b t j Ht Hj) (Hfloor j Hj). lra. }
  assert (Htotal : work a b <= s * (\sum_(j < v) e j / n j)).
  { eapply Rle_trans; [exact Hwork|]. rewrite <- Sum_scal. apply Sum_le. intros j Hj.
    generalize (Rmult_le_compat_r _ _ _ (He j Hj) (Heach j Hj)). lra. }
  eapply Rle_trans; [now apply Heach|]. apply Rmult_le_compat_r; [now apply Rlt_le, Rinv_0_lt_compat, Hn|].
  clear - Hs Hsquare Htotal cost_ge0. nra.
Qed.

(** If the step were long, its first part would be short and yet longer than [near_step] allows. *)
Lemma any_step b : positive v b -> (forall j, (j < v)%nat -> Rabs (m a j - m b j) <= e j) ->
  Sum v (half_width e n) < reach -> forall k, (k < v)%nat -> Rabs (b k - a k) <= half_width e n k.
Proof.
  intros Hb Hchange Hshort.
  assert (Hpairing : forall d, \sum_(j < v) d j * (m a j - m b j) <= \sum_(j < v) Rabs (d j) * e j).
  { intro. apply Sum_le. intros j Hj. eapply Rle_trans; [apply Rle_abs|]. rewrite Rabs_mult.
    apply Rmult_le_compat_l; auto using Rabs_pos. }
  apply near_step; [assumption| |apply Hpairing]. apply Rnot_lt_le. intro Hlong.
  assert (0 <= Sum v (half_width e n)) by (apply Sum_ge0; intros; apply Rdiv_le_0_compat; auto; lra).
  set (t := reach / apart a b). set (c := segment a b t).
  assert (Ht : 0 < t < 1) by (split; [apply Rdiv_lt_0_compat|apply Rlt_div_l]; lra).
  assert (Hc : positive v c) by (apply segment_pos; trivial; lra).
  assert (Hreach : apart a c = reach).
  { transitivity (t * apart a b); [|unfold t; field; lra]. unfold apart. rewrite <- Sum_scal.
    apply Sum_ext. intros. rewrite <- (Rabs_pos_eq t), <- Rabs_mult by lra. unfold c, segment. f_equal. ring. }
  enough (apart a c <= Sum v (half_width e n)) by lra.
  apply Sum_le. intros k Hk. apply near_step; trivial; [lra|]. eapply Rle_trans, Hpairing.
  replace (\sum_(j < v) _ * (m a j - m b j)) with (work a c + t / (1 - t) * work c b).
  - destruct (work_bound c b Hc Hb) as (s & _ & Hbound). specialize (Hbound k Hk).
    pose proof (pow2_ge_0 ((b k - c k) * m (segment c b s) k)).
    enough (0 <= t / (1 - t) * work c b) by lra. apply Rmult_le_pos; [apply Rdiv_le_0_compat|]; lra.
  - unfold work. rewrite <- Sum_scal, <- Sum_plus. apply Sum_ext. intros j _.
    generalize (m c j). intro. unfold c, segment. field. lra.
Qed.

End Step.

Section Walk.
Variables a b : vec.
Hypotheses (Ha : positive v a) (Hb : positive v b).
Let change (j : nat) : R := Rabs (m b j - m a j).
Let least (j : nat) : R := Rmin (m b j) (m a j).

Let least_pos : positive v least.
Proof. intros j Hj. apply Rmin_pos; now apply (tau_theta_pos v 1 _ Rlt_0_1). Qed.

Lemma line_reached t : 0 <= t <= 1 -> exists c, positive v c /\ same v (m c) (segment (m a) (m b) t).
Proof.
  assert (Hdomain : forall c, positive v c -> domain v 1 (m c)).
  { intros c Hc. pose proof (tau_of_rates v 1 c Rlt_0_1 Hc) as Hsame.
    destruct (tau_in_domain v 1 (rates c) Rlt_0_1 (rates_pos v c Hc)) as [Hpos Hbelow].
    split; intros k Hk; rewrite <- ?(Sum_ext _ _ _ Hsame), <- Hsame; auto. }
  intro Ht. destruct (tau_onto v 1 (segment (m a) (m b) t)) as (lambda & Hlambda & Hsame);
    auto using Rlt_0_1, domain_convex.
  exists (rates lambda). split; [now apply rates_pos|]. intros k Hk. rewrite <- tau_rates; auto using Rlt_0_1.
Qed.

Lemma half_width_scale s q k : 0 < q -> (k < v)%nat ->
  half_width (fun j => s * change j) (fun j => q * least j) k = s * (half_width change least k / q ^ 2).
Proof.
  intros Hq Hk. unfold half_width. rewrite (Sum_ext _ _ (fun j => s / q * (change j / least j))), Sum_scal.
  - pose proof (least_pos k Hk). field. lra.
  - intros j Hj%least_pos. field. lra.
Qed.

(** With steps so short that m keeps a share q of its least value. *)
Lemma walk q k : 0 < q < 1 -> (k < v)%nat -> Rabs (b k - a k) <= half_width change least k / q ^ 2.
Proof.
  intros Hq Hk. set (width j := half_width change least j / q ^ 2). fold (width k).
  destruct (positive_floor v least least_pos) as (low & Hlow & Hbelow). set (reach := (1 - q) * low).
  assert (exists N, 0 < INR N /\ Sum v width < reach * INR N) as (N & HN_pos & HN).
  { assert (Hreach : 0 < reach) by (unfold reach; nra).
    destruct (nfloor_ex _ (Rabs_pos (Sum v width / reach))) as [N HN]. exists (S N). rewrite S_INR.
    pose proof (pos_INR N). pose proof (Rle_abs (Sum v width / reach)).
    split; [|rewrite Rmult_comm; apply Rlt_div_l]; lra. }
  set (s := / INR N). assert (Hs : 0 < s /\ INR N * s = 1) by (split; [now apply Rinv_0_lt_compat|apply Rinv_r; lra]).
  enough (Hwalk : forall i c, (i <= N)%nat -> positive v c -> same v (m c) (segment (m a) (m b) (INR i * s)) ->
    Rabs (c k - a k) <= INR i * s * width k).
  { generalize (Hwalk N b (le_n N) Hb). rewrite (proj2 Hs), Rmult_1_l. intro Hend. apply Hend.
    intros j _. unfold segment. ring. }
  induction i as [|i IH]; intros c Hi Hc Hat.
  - rewrite (tau_theta_injective v 1 c a Rlt_0_1), Rminus_eq_0, Rabs_R0; [simpl; lra| |assumption].
    intros j Hj. rewrite Hat by assumption. unfold segment. simpl. ring.
  - assert (Ht : 0 <= INR i * s <= 1) by (pose proof (pos_INR i); pose proof (le_INR i N ltac:(lia)); nra).
    destruct (line_reached _ Ht) as (before & Hbefore & Hat_before).
    specialize (IH before ltac:(lia) Hbefore Hat_before).
    enough (Rabs (c k - before k) <= s * width k) by (rewrite S_INR; split_Rabs; lra).
    unfold width. rewrite <- half_width_scale by tauto. apply any_step with reach; trivial.
    + intros j Hj%least_pos. nra.
    + intros. apply Rmult_le_pos; [lra|apply Rabs_pos].
    + intros j Hj. rewrite Hat_before by assumption. specialize (Hbelow j Hj).
      enough (least j <= segment (m a) (m b) (INR i * s) j) by (unfold reach; nra).
      revert Ht. generalize (INR i * s). intros. unfold least, segment, Rmin. destruct Rle_dec; nra.
    + intros j Hj. rewrite Hat, Hat_before, S_INR, Rabs_minus_sym by assumption. unfold change.
      rewrite <- (Rabs_pos_eq s) at 3 by lra. rewrite <- Rabs_mult. right. unfold segment. f_equal. ring.
    + rewrite (Sum_ext _ _ (fun j => s * width j)), Sum_scal by (intros; now apply half_width_scale).
      unfold s. rewrite Rmult_comm. now apply Rlt_div_l.
Qed.

Theorem box_holds k : (k < v)%nat -> Rabs (b k - a k) <= half_width change least k.
Proof.
  intro Hk. apply Rnot_lt_le. intro Houtside.
  assert (Hwidth : 0 <= half_width change least k).
  { apply Rdiv_le_0_compat; [|auto]. apply Rmult_le_pos; [lra|]. apply Sum_ge0. intros.
    apply Rdiv_le_0_compat; [apply Rabs_pos|auto]. }
  generalize (fun q Hq => walk q k Hq Hk). revert Hwidth Houtside.
  generalize (Rabs (b k - a k)) (half_width change least k). intros gap width Hwidth Houtside Hwalk.
  assert (Hshare : 0 <= width / gap < 1) by (split; [apply Rdiv_le_0_compat|apply Rlt_div_l]; lra).
  specialize (Hwalk ((1 + width / gap) / 2) ltac:(lra)). apply Rle_div_r in Hwalk; [|nra].
  rewrite Rmult_comm in Hwalk. apply Rle_div_r in Hwalk; [nra|lra].
Qed.

End Walk.
End Box.

Theorem certificate_box v theta guess k : positive v theta -> positive v guess -> (k < v)%nat ->
  let m t := tau v 1 (fun j => / (2 * t j)) in
  let n j := Rmin (m theta j) (m guess j) in
  Rabs (theta k - guess k) <= 5 / 4 * (\sum_(j < v) Rabs (m theta j - m guess j) / n j) / n k.
Proof.
  intros Htheta Hguess Hk m n.
  assert (Hm : forall t, positive v t -> same v (m t) (tau_theta v 1 t)).
  { intros. apply tau_of_rates; auto using Rlt_0_1. }
  eapply Rle_trans; [now apply (box_holds v)|]. right. unfold half_width, n.
  rewrite !Hm by assumption. do 2 f_equal. apply Sum_ext. intros. now rewrite !Hm.
Qed.

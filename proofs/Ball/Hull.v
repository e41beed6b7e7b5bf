(** * The cusps (B.11) and their convex hull (B.12) *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Ball.Truncation Ball.Range.

(** ** The hull is a face of (1.3). The dimension is n + 1. *)

Lemma ascending_of_steps n x : (forall i, (i < n)%nat -> x i <= x (S i)) -> ascending (S n) x.
Proof.
  intros Hstep k l [Hkl Hl]. induction Hkl as [|l Hkl IH]; [lra|].
  apply Rle_trans with (x l); [apply IH|apply Hstep]; lia.
Qed.

(** Abel's summation. *)
Lemma sum_of_partial_sums b n :
  \sum_(i < S n) Sum (S i) b + 2 * Sum (S n) b = \sum_(k < S n) (INR (S n - k) + 2) * b k.
Proof.
  induction n as [|n IH]; [simpl; ring|]. rewrite !(Sum_S (S n)).
  rewrite (Sum_ext _ (fun k => (INR (S (S n) - k) + 2) * b k) (fun k => (INR (S n - k) + 2) * b k + b k)).
  - rewrite Sum_plus, <- IH, (Nat.sub_succ_l (S n)), Nat.sub_diag by lia. change (INR 1) with 1. ring.
  - intros k Hk. rewrite (Nat.sub_succ_l k (S n)), S_INR by lia. ring.
Qed.

Section Face.
  Variables (n : nat) (rho : R).
  Hypothesis Hrho : 0 < rho.
  Let height k := rho / (INR (S n - k) + 2).

  Let height_pos k : 0 < height k.
  Proof. pose proof (pos_INR (S n - k)). apply Rdiv_lt_0_compat; lra. Qed.

  Lemma mixture_coordinate a i : (i <= n)%nat ->
    \sum_(k < S n) a k * cusp (S n) rho k i = \sum_(k < S i) a k * height k.
  Proof.
    intro Hi. rewrite (Sum_cut _ (S i)); [apply Sum_ext|lia|]; intros k Hk; unfold cusp;
      destruct (Nat.leb_spec k i); (lia || reflexivity || ring).
  Qed.

  Lemma mixture_level a mu : same (S n) mu (fun i => \sum_(k < S n) a k * cusp (S n) rho k i) ->
    Sum (S n) mu + 2 * mu n = rho * Sum (S n) a.
  Proof.
    intro Hmu. rewrite (Sum_ext _ mu (fun i => \sum_(k < S i) a k * height k))
      by (intros; rewrite Hmu, mixture_coordinate; auto; lia).
    rewrite Hmu, mixture_coordinate, sum_of_partial_sums by lia. one_sum k Hk.
    pose proof (pos_INR (S n - k)). unfold height. field. lra.
  Qed.

  Theorem hull_is_face mu :
    hull (S n) rho mu <-> 0 <= mu O /\ ascending (S n) mu /\ Sum (S n) mu + 2 * mu n = rho.
  Proof.
    split.
    - intros (a & Ha & Hone & Hmu).
      assert (Hterm : forall k, (k < S n)%nat -> 0 <= a k * height k) by auto using Rmult_le_pos, Rlt_le.
      repeat split.
      + rewrite Hmu, mixture_coordinate by lia. apply Sum_ge0. intros. apply Hterm. lia.
      + apply ascending_of_steps. intros i Hi. rewrite !Hmu, !mixture_coordinate, (Sum_S (S i)) by lia.
        specialize (Hterm (S i) ltac:(lia)). lra.
      + rewrite (mixture_level a mu Hmu), Hone. ring.
    - intros (Hfirst & Hsorted & Hface). set (rise k := mu k - vcons 0 mu k). set (a k := rise k / height k).
      assert (Hmu : same (S n) mu (fun i => \sum_(k < S n) a k * cusp (S n) rho k i)).
      { intros i Hi. rewrite mixture_coordinate by lia.
        rewrite (Sum_ext _ _ rise) by (intros; unfold a; field; apply Rgt_not_eq, height_pos).
        clear. induction i as [|i IH]; [|rewrite Sum_S, <- IH]; unfold rise; simpl; ring. }
      exists a. repeat split; [|pose proof (mixture_level a mu Hmu); nra|assumption].
      intros k Hk. apply Rdiv_le_0_compat; [|apply height_pos]. unfold rise.
      destruct k as [|k]; simpl; [|specialize (Hsorted k (S k) ltac:(lia))]; lra.
  Qed.

  (** ** The distance to the hull *)

  Let normal (i : nat) := 1 + 2 * kronecker n i.

  Let normal_dot x : \sum_(i < S n) normal i * x i = Sum (S n) x + 2 * x n.
  Proof. rewrite <- (Sum_kronecker (S n) n x) by lia. one_sum i Hi. unfold normal. ring. Qed.

  Let normal_length : \sum_(i < S n) normal i * normal i = INR (S n) + 8.
  Proof.
    rewrite normal_dot, (Sum_ext _ _ (fun i => normal i * 1)), normal_dot, Sum_const by (intros; ring).
    unfold normal. rewrite kronecker_same. ring.
  Qed.

  (** Moving along the normal (1, …, 1, 3) keeps μ sorted, so the foot lies in the hull. *)
  Theorem foot_of_perpendicular mu : 0 <= mu O -> ascending (S n) mu -> Sum (S n) mu + 2 * mu n <= rho ->
    is_distance (S n) mu (hull (S n) rho) ((rho - Sum (S n) mu - 2 * mu n) / sqrt (INR (S n) + 8)).
  Proof.
    intros Hfirst Hsorted Hinside. pose proof (pos_INR (S n)).
    pose proof (sqrt_lt_R0 (INR (S n) + 8) ltac:(lra)).
    set (t := (rho - Sum (S n) mu - 2 * mu n) / (INR (S n) + 8)).
    assert (Ht : 0 <= t) by (apply Rdiv_le_0_compat; lra).
    assert (Hslack : rho - Sum (S n) mu - 2 * mu n = t * (INR (S n) + 8)) by (unfold t; field; lra).
    replace (_ / sqrt _) with (sqrt (t ^ 2 * (INR (S n) + 8))).
    2: { rewrite Hslack, sqrt_mult, sqrt_pow2 by nra. rewrite <- (sqrt_sqrt (INR (S n) + 8)) at 2 by lra.
         field. lra. }
    split.
    - exists (fun i => mu i + t * normal i). split.
      + apply hull_is_face. repeat split.
        * unfold normal, kronecker. destruct (n =? 0); lra.
        * intros k l Hkl. specialize (Hsorted k l Hkl). unfold normal, kronecker.
          destruct (Nat.eqb_spec n k), (Nat.eqb_spec n l); (lra || lia).
        * pose proof normal_length as Hlength. rewrite normal_dot in Hlength. rewrite Sum_plus, Sum_scal. nra.
      + unfold distance, norm2. f_equal. rewrite <- normal_length. one_sum i Hi. ring.
    - intros q (_ & _ & Hface)%hull_is_face. apply sqrt_le_1_alt.
      apply Rle_trans with
        (\sum_(i < S n) (2 * t * (normal i * q i - normal i * mu i) - t ^ 2 * (normal i * normal i))).
      + rewrite Sum_minus, !(Sum_scal _ (2 * t)), (Sum_scal _ (t ^ 2)), Sum_minus, normal_length, !normal_dot.
        nra.
      + apply Sum_le. intros i _. pose proof (pow2_ge_0 (q i - mu i - t * normal i)). lra.
  Qed.

  Theorem hull_approach lambda : positive (S n) lambda -> ascending (S n) lambda ->
    let mu := tau (S n) rho lambda in
    Sum (S n) mu + 2 * mu n < rho /\
    exists d, is_distance (S n) mu (hull (S n) rho) d /\
      d = (rho - Sum (S n) mu - 2 * mu n) / sqrt (INR (S n) + 8) /\
      d <= rho ^ 2 / (4 * lambda n * sqrt (INR (S n) + 8)).
  Proof.
    intros Hpos Hsorted mu. destruct (slack_bounds (S n) rho lambda Hrho Hpos n) as [Hlow Hhigh]; [lia|].
    fold mu in Hlow, Hhigh. split; [lra|]. eexists. split; [|split; [reflexivity|]].
    - apply foot_of_perpendicular; [apply Rlt_le, tau_pos; auto; lia|now apply tau_ascending|lra].
    - unfold Rdiv. rewrite Rinv_mult, <- Rmult_assoc. apply Rmult_le_compat_r; [|assumption].
      apply Rlt_le, Rinv_0_lt_compat, sqrt_lt_R0. pose proof (pos_INR (S n)). lra.
  Qed.

  Corollary hull_limit e : 0 < e -> exists large, forall lambda,
    positive (S n) lambda -> ascending (S n) lambda -> large < lambda n ->
    exists p, hull (S n) rho p /\ distance (S n) (tau (S n) rho lambda) p < e.
  Proof.
    intro He. pose proof (pos_INR (S n)). pose proof (sqrt_lt_R0 (INR (S n) + 8) ltac:(lra)).
    exists (rho ^ 2 / (4 * e * sqrt (INR (S n) + 8))). intros lambda Hpos Hsorted Hlarge.
    destruct (hull_approach lambda Hpos Hsorted) as (_ & d & [(p & Hp & <-) _] & _ & Hbound).
    exists p. split; [assumption|]. eapply Rle_lt_trans; [exact Hbound|].
    pose proof (Hpos n ltac:(lia)). apply Rlt_div_l in Hlarge; [|nra]. apply Rlt_div_l; nra.
  Qed.
End Face.

(** ** The cusps are limits of τ *)

(** The small axes have little μ and the large ones little slack. That nearly fixes μ. *)
Theorem near_cusp v rho lambda k d : 0 < rho -> 0 < d -> positive v lambda -> (k < v)%nat ->
  (forall i, (i < k)%nat -> lambda i <= d * rho) -> (forall i, (k <= i < v)%nat -> rho / d <= lambda i) ->
  (forall i, (i < v)%nat -> Rabs (tau v rho lambda i - cusp v rho k i) <= INR v * d * rho) /\
  Rabs (sum_from k v (tau v rho lambda) - rho * INR (v - k) / (INR (v - k) + 2)) <= INR v * d * rho.
Proof.
  intros Hrho Hd Hpos Hk Hsmall Hlarge. rewrite Rmult_assoc. set (mu := tau v rho lambda).
  assert (Hlittle : forall i, (i < k)%nat -> 0 <= mu i <= d * rho).
  { intros i Hi. pose proof (tau_pos v rho lambda Hrho Hpos i ltac:(lia)).
    pose proof (tau_below v rho lambda Hrho Hpos i ltac:(lia)). specialize (Hsmall i Hi). unfold mu. lra. }
  assert (Htight : forall i, (k <= i < v)%nat -> 0 <= rho - Sum v mu - 2 * mu i <= d * rho).
  { intros i Hi. destruct (slack_bounds v rho lambda Hrho Hpos i) as [Hlow Hhigh]; [lia|].
    split; [now left|]. apply (Rle_trans _ _ _ Hhigh). pose proof (Hpos i ltac:(lia)).
    specialize (Hlarge i Hi). apply Rle_div_l in Hlarge; [|assumption]. apply Rle_div_l; nra. }
  assert (He : 0 < d * rho) by nra. set (e := d * rho) in *. set (m := INR (v - k)).
  assert (Hm : 1 <= m) by (apply (le_INR 1); lia).
  assert (Hv : INR v = INR k + m) by (unfold m; rewrite minus_INR by lia; ring). pose proof (pos_INR k).
  assert (Hlower : 0 <= Sum k mu <= INR k * e).
  { rewrite <- Sum_const. split; [apply Sum_ge0|apply Sum_le]; apply Hlittle. }
  assert (Hsplit : Sum v mu = Sum k mu + sum_from k v mu)
    by (unfold sum_from; rewrite <- Sum_split; f_equal; lia).
  assert (Hupper : 0 <= m * (rho - Sum v mu) - 2 * sum_from k v mu <= m * e).
  { unfold m, sum_from. rewrite <- !Sum_const, <- Sum_scal, <- Sum_minus.
    split; [apply Sum_ge0|apply Sum_le]; intros; apply Htight; lia. }
  set (height := rho / (m + 2)). assert (Hheight : rho = (m + 2) * height) by (unfold height; field; lra).
  assert (0 <= INR k * e) by nra.
  assert (Hnu : - (INR k * e + e) <= sum_from k v mu - m * height <= 0).
  { split; apply Rmult_le_reg_l with (m + 2); nra. }
  assert (INR k * e + e <= INR v * e) by nra. split.
  - intros i Hi. apply Rabs_le. unfold cusp. fold m height.
    destruct (Nat.leb_spec k i) as [Hki|Hik%Hlittle]; [specialize (Htight i (conj Hki Hi))|]; lra.
  - replace (rho * m / (m + 2)) with (m * height) by (unfold height; lra). apply Rabs_le. lra.
Qed.

Corollary nu_near_cusp v rho lambda k d : 0 < rho -> 0 < d -> positive v lambda -> (k < v)%nat ->
  (forall i, (i < k)%nat -> lambda i <= d * rho) -> (forall i, (k <= i < v)%nat -> rho / d <= lambda i) ->
  Rabs (nu v rho k lambda - rho * INR (v - k) / (INR (v - k) + 2)) <= INR v * d * rho.
Proof.
  intros Hrho Hd Hpos Hk Hsmall Hlarge.
  apply near_cusp; auto; intros i Hi; [apply Hpos|apply Hsmall|apply Hlarge]; lia.
Qed.

(** * The multiple sums (2.28) to (2.31) in the proof of Proposition 2.4, and the summands of (3.16) *)

From Coq Require Import Reals Lra Lia List.
From Untruncate Require Import Definitions Sums Triangles Coefficients Lists EqualVariances.

(** (shift + s)ᵐ applied to f, at 0. *)
Definition binomial_sum (s : R) (m : nat) (f : nat -> R) : R := \sum_(q < S m) s ^ (m - q) * binomial m q * f q.

Lemma binomial_sum_S s m f : binomial_sum s (S m) f = binomial_sum s m (fun q => s * f q + f (S q)).
Proof.
  unfold binomial_sum. rewrite (Sum_ext _ _ (fun q => binomial (S m) q * (s ^ (S m - q) * f q))) by (intros; ring).
  unfold binomial. rewrite triangle_by_parts. apply Sum_ext. intros q Hq.
  rewrite (Nat.sub_succ_l q m) by lia. simpl. ring.
Qed.

(** Vandermonde's convolution. *)
Lemma binomial_sum_add s b a : forall f,
  binomial_sum s (a + b) f = binomial_sum s a (fun q => binomial_sum s b (fun j => f (q + j)%nat)).
Proof.
  induction a as [|a IH]; intro f.
  - unfold binomial_sum at 2. cbn [Sum]. rewrite binomial_0. simpl. fold (binomial_sum s b f).
    change (fun j => f j) with f. ring.
  - cbn [Nat.add]. rewrite !binomial_sum_S, IH. apply Sum_ext. intros q _. f_equal.
    unfold binomial_sum. one_sum j Hj. simpl. ring.
Qed.

Lemma over_axes_binomial s v : forall m factor (a : vec) total f,
  INR total = \sum_(i < v) INR (m i) ->
  (forall i q, (q <= m i)%nat -> factor i q = a i * (s ^ (m i - q) * binomial (m i) q)) ->
  over_axes v m factor f = Prod v a * binomial_sum s total f.
Proof.
  induction v as [|v IH]; intros m factor a total f Htotal Hfactor.
  - rewrite (INR_eq total 0 Htotal). unfold binomial_sum. simpl. rewrite binomial_0. ring.
  - cbn [Sum] in Htotal. assert (Hle : (m 0 <= total)%nat).
    { apply INR_le. pose proof (Sum_ge0 v (fun i => INR (m (S i))) (fun i _ => pos_INR _)). lra. }
    replace total with (m 0 + (total - m 0))%nat by lia. rewrite binomial_sum_add.
    unfold binomial_sum at 1. cbn [over_axes Prod]. one_sum q Hq.
    rewrite Hfactor, (IH _ _ (fun i => a (S i)) (total - m 0)%nat); [ring| |auto|lia].
    rewrite minus_INR by assumption. lra.
Qed.

(** On one axis the Stirling numbers of (2.12) and (2.19) cancel, by (2.22). *)
Lemma stirling_cancels m n q : (q <= m)%nat ->
  odd_factorial (n + q) * (\sum_(j < S m) if q <=? j then stirling1 m j / 2 ^ j * c j q n else 0)
  = odd_factorial (m + n) / 2 ^ m * binomial m q.
Proof.
  intro Hq. set (g t := (-1) ^ (t + m) * odd_factorial (n + t) / 2 ^ t * binomial t q).
  transitivity (\sum_(t < S m) kronecker m t * g t).
  - rewrite (Sum_ext _ (fun t => _ * g t)
      (fun t => \sum_(j < S m) g t * (stirling1 m j * ((-1) ^ (j + m) * stirling2 j t))))
      by (intros; rewrite Sum_scal, stirling_orthogonal, kronecker_sym; ring).
    rewrite Sum_swap. one_sum j Hj.
    replace (if q <=? j then _ else 0) with (stirling1 m j / 2 ^ j * c_closed j q n).
    + unfold c_closed, stirling_sum. rewrite (Sum_cut _ (S j) (S m))
        by (intros; unfold stirling2; rewrite ?(triangle_above _ j) by lia; lia || ring).
      one_sum t Ht. unfold g. replace (-2) with (-1 * 2) by ring.
      replace (2 ^ j) with (2 ^ (j - t) * 2 ^ t) by (rewrite <- pow_add; f_equal; lia).
      replace ((-1 * 2) ^ (j - t)) with ((-1) ^ (t + m) * (-1) ^ (j + m) * 2 ^ (j - t)).
      * field. pose proof (odd_factorial_pos (n + q)). repeat split; try apply pow_nonzero; lra.
      * rewrite Rpow_mult_distr, <- pow_add.
        replace (t + m + (j + m))%nat with (j - t + 2 * (t + m))%nat by lia. rewrite pow_add, pow_1_even. ring.
    + destruct (Nat.leb_spec q j); [now rewrite c_closed_form|].
      rewrite closed_triangle, triangle_above by assumption. ring.
  - rewrite Sum_kronecker by lia. unfold g. replace (m + m)%nat with (2 * m)%nat by lia.
    rewrite pow_1_even, Nat.add_comm. unfold Rdiv. ring.
Qed.

Lemma Prod_halved v (a : vec) K : axes v K -> \prod_(i < v) a i / 2 ^ count K i = Prod v a / 2 ^ length K.
Proof.
  induction 1 as [|k K Hk _ IH].
  - simpl. replace (Prod v a / 1) with (Prod v a) by field. apply Prod_ext. intros. field.
  - rewrite (Prod_scale_one v _ (fun i => a i / 2 ^ count K i) k (/ 2) Hk), IH.
    + simpl. field. apply pow_nonzero. lra.
    + rewrite count_occ_cons_eq by reflexivity. simpl. field. apply pow_nonzero. lra.
    + intros. now rewrite count_occ_cons_neq by auto.
Qed.

Section Derivative.
Variables (v : nat) (rho l : R) (I K : list nat).
Hypotheses (Hv : (0 < v)%nat) (Hrho : 0 < rho) (Hl : 0 < l) (HI : axes v I) (HK : axes v K).

Let m := length K.
Let f (j : nat) : R := F (INR v + 2 * INR (j + length I)) (rho / l).
Let derivative : R := partials K (fun y => alpha v rho y I) (fun _ => l).

Let total : INR m = \sum_(i < v) INR (count K i).
Proof.
  rewrite (Sum_ext _ _ (fun i => INR (count K i) * 1)), total_count by (auto; intros; ring).
  unfold m. clear. induction K as [|k K' IH]; [reflexivity|]. cbn [length]. rewrite S_INR, IH. simpl. ring.
Qed.

Lemma derivative_eq : derivative = Delta v (K ++ I) / (2 * l) ^ m * binomial_sum (-1) m f.
Proof.
  unfold derivative. now rewrite Derivatives.partials_dalpha, dalpha_tallis, nabla_binomial.
Qed.

Theorem derivative_closed_form :
  let front := Delta v (K ++ I) / (2 * l) ^ m in
  let e j := over_axes v (fun i => count K i) (fun i q => binomial (count K i) q) (kronecker j) in
  derivative = front * (\sum_(j < S m) (-1) ^ (m - j) * binomial m j * f j) /\
  derivative = front * over_axes v (fun i => count K i)
    (fun i q => (-1) ^ (count K i - q) * binomial (count K i) q) f /\
  derivative = front * (\sum_(j < S m) (-1) ^ (m - j) * e j * f j).
Proof.
  intros front e. rewrite derivative_eq. repeat split; f_equal.
  - rewrite (over_axes_binomial (-1) v _ _ (fun _ => 1) m), Prod_const, pow1 by (auto; intros; ring). ring.
  - apply Sum_ext. intros j Hj. do 2 f_equal. unfold e.
    rewrite (over_axes_binomial 1 v _ _ (fun _ => 1) m), Prod_const, pow1 by (auto; intros; rewrite pow1; ring).
    rewrite Rmult_1_l, <- (Sum_kronecker (S m) j (binomial m) Hj). apply Sum_ext. intros. rewrite pow1. ring.
Qed.

Theorem derivative_sum_limits :
  derivative = / l ^ m * over_axes v (fun i => count K i) (fun i q =>
    (-1) ^ (count K i - q) * (odd_factorial (count I i + q) * (\sum_(j < S (count K i))
       if q <=? j then stirling1 (count K i) j / 2 ^ j * c j q (count I i) else 0))) f.
Proof.
  rewrite derivative_eq,
    (over_axes_binomial (-1) v _ _ (fun i => odd_factorial (count (K ++ I) i) / 2 ^ count K i) m);
    [|assumption|intros; rewrite stirling_cancels, count_occ_app by assumption; ring].
  rewrite Prod_halved, Rpow_mult_distr by assumption. unfold Delta. fold m. field. split; apply pow_nonzero; lra.
Qed.

End Derivative.

Lemma summands_count levels : forall top, INR (length (summands levels top)) = binomial (levels + top) levels.
Proof.
  induction levels as [|levels IH]; intro top; [now rewrite binomial_0|]. cbn [summands].
  induction top as [|top IHtop].
  - cbn [seq flat_map]. rewrite app_nil_r, map_length, IH. cbn [Nat.add]. rewrite binomial_pascal.
    unfold binomial at 2. rewrite triangle_above by lia. ring.
  - rewrite seq_S, flat_map_app, app_length, plus_INR, IHtop. cbn [flat_map Nat.add].
    now rewrite app_nil_r, map_length, IH, (binomial_pascal (levels + S top)), Nat.add_succ_r.
Qed.

Theorem known_term_summands :
  (forall n, INR (length (summands (n + 1) (n + 1))) = binomial (2 * n + 2) (n + 1)) /\
  (filter (fun ks => list_sum ks <=? 2) (summands 2 2) = [[0;0]; [1;0]; [1;1]; [2;0]] /\
   filter (fun ks => list_sum ks <=? 3) (summands 3 3)
   = [[0;0;0]; [1;0;0]; [1;1;0]; [1;1;1]; [2;0;0]; [2;1;0]; [3;0;0]])%nat.
Proof. split; [intro; rewrite summands_count; f_equal; lia|now split]. Qed.

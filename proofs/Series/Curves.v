(** * The Taylor coefficients of α, Rₖ and μₖ along a smooth curve through Tallis's limit *)

From Coq Require Import Reals Lra Lia List.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Distribution Triangles Pairings Tallis.Jacobian.
From Untruncate Require Import Derivatives EqualVariances Taylor Lists Contraction.

(** λ(ε) is smooth, starts at λ̃ and has the Taylor coefficients l. *)
Record traces (tilde : R) (l : nat -> vec) (lambda : R -> vec) : Prop := {
  traces_start : lambda 0 = fun _ => tilde;
  traces_slope : exists slope : nat -> R -> R, forall j,
    derivative (fun e => lambda e j) (slope j) /\ forall n, smooth_to n (slope j);
  traces_taylor : forall m j, taylor (fun e => lambda e j) (S m) = l (S m) j }.

Lemma traces_smooth tilde l lambda n j : traces tilde l lambda -> smooth_to n (fun e => lambda e j).
Proof.
  intros [_ [slope Hslope] _]. destruct n; [exact I|]. exists (slope j). split; apply Hslope.
Qed.

Lemma traces_positive v tilde l lambda : 0 < tilde -> traces tilde l lambda ->
  near_0 (fun e => positive v (lambda e)).
Proof.
  intros Htilde Htraces. apply (near_all v (fun j e => 0 < lambda e j)). intros j _.
  apply near_positive; [now apply (traces_smooth tilde l)|now rewrite (traces_start _ _ _ Htraces)].
Qed.

Lemma nabla_ratio v x m : forall n,
  nabla m (fun j => ratio v x (2 * j)) n = nabla m (fun j => F (INR v + 2 * INR j) x) n / F (INR v) x.
Proof.
  induction m as [|m IH]; intro n; cbn [nabla].
  - unfold ratio. now rewrite mult_INR.
  - rewrite !IH. unfold Rdiv. ring.
Qed.

Section Curve.
Variables (v : nat) (rho tilde : R).
Hypotheses (Hv : (0 < v)%nat) (Hrho : 0 < rho) (Htilde : 0 < tilde).

Let Hx : 0 < rho / tilde := Rdiv_lt_0_compat _ _ Hrho Htilde.
Let mass_pos : 0 < F (INR v) (rho / tilde) := F_pos _ _ (lt_0_INR v Hv) Hx.

(** ∂(K) α(I) along the curve, in units of α at its start. *)
Definition along (lambda : R -> vec) (I K : list nat) (e : R) : R :=
  / F (INR v) (rho / tilde) * dalpha v rho I K (lambda e).

(** What Proposition 2.4 gives for m derivatives and n indices, but for Δ. *)
Definition difference (n m : nat) : R :=
  nabla m (fun j => ratio v (rho / tilde) (2 * j)) n / (2 * tilde) ^ m.

Definition R_along (lambda : R -> vec) (k : nat) (e : R) : R :=
  along lambda [k] [] e / along lambda [] [] e.

Variables (l : nat -> vec) (lambda : R -> vec).
Hypothesis Htraces : traces tilde l lambda.

Lemma along_start I K : axes v I -> axes v K ->
  along lambda I K 0 = Delta v (K ++ I) * difference (length I) (length K).
Proof.
  intros. unfold along, difference. rewrite (traces_start _ _ _ Htraces), dalpha_tallis, nabla_ratio
    by assumption. unfold Rdiv. ring.
Qed.

Lemma along_derivative slope I K : axes v I -> axes v K ->
  (forall j, derivative (fun e => lambda e j) (slope j)) ->
  derivative (along lambda I K) (fun e => \sum_(j < v) slope j e * along lambda I (j :: K) e).
Proof.
  intros HI HK Hslope.
  pose proof (traces_positive v _ _ _ Htilde Htraces) as Hpositive.
  apply (near_both _ _ _ Hpositive (near_all v _ (fun j _ => Hslope j))). intros e ? ?.
  rewrite (Sum_ext _ _ (fun j => / F (INR v) (rho / tilde) * (slope j e * dalpha v rho I (j :: K) (lambda e))))
    by (intros; unfold along; ring).
  rewrite Sum_scal. now apply is_derive_scal, (dalpha_is_derive v rho lambda (fun j => slope j e)).
Qed.

Lemma along_smooth I n : axes v I -> forall K, axes v K -> smooth_to n (along lambda I K).
Proof.
  intro HI. destruct (traces_slope _ _ _ Htraces) as [slope Hslope].
  induction n as [|n IH]; intros K HK; [easy|].
  eexists. split; [apply (along_derivative slope); auto; apply Hslope|].
  apply (smooth_Sum n v (fun j e => _ * _)). intros. apply smooth_mult; [apply Hslope|].
  apply IH. now constructor.
Qed.

(** The chain rule, coefficient by coefficient. *)
Lemma along_recurrence I K p : axes v I -> axes v K ->
  taylor (along lambda I K) (S p) = \sum_(m < S p) \sum_(j < v)
    INR (S m) / INR (S p) * l (S m) j * taylor (along lambda I (j :: K)) (p - m).
Proof.
  intros HI HK. destruct (traces_slope _ _ _ Htraces) as [slope Hslope].
  assert (Hsmooth : forall j, (j < v)%nat -> smooth_to p (along lambda I (j :: K))).
  { intros. apply along_smooth; [|constructor]; assumption. }
  rewrite (taylor_S _ _ _ (along_derivative slope I K HI HK (fun j => proj1 (Hslope j)))).
  rewrite (taylor_Sum p v (fun j e => _ * _)) by (intros; apply smooth_mult; auto; apply Hslope).
  unfold Rdiv. rewrite Sum_swap, Rmult_comm, <- Sum_scal. apply Sum_ext. intros j Hj.
  rewrite taylor_mult, <- Sum_scal by (auto; apply Hslope). apply Sum_ext. intros m _.
  rewrite (taylor_derivative _ _ _ (proj1 (Hslope j))), (traces_taylor _ _ _ Htraces). ring.
Qed.

Theorem along_expansion I fuel : axes v I -> forall n K, (n <= fuel)%nat -> axes v K ->
  taylor (along lambda I K) n = Delta v (K ++ I) *
    list_total (term_value v l (K ++ I) (fun r => difference (length I) (r + length K))) (expansion fuel n).
Proof.
  intro HI. induction fuel as [|fuel IH]; intros [|p] K Hfuel HK; try lia;
    try (rewrite taylor_0, along_start by assumption; unfold term_value; simpl; ring).
  rewrite along_recurrence, expansion_value by (auto; now apply Forall_app).
  apply Sum_ext. intros m Hm. apply Sum_ext. intros j Hj. rewrite IH by (lia || now constructor).
  do 2 f_equal. apply total_ext. intros. unfold term_value. simpl. now rewrite Nat.add_succ_r.
Qed.

(** ** The ratio Rₖ, and μₖ = λₖRₖ *)

Lemma alpha_start : along lambda [] [] 0 = 1.
Proof.
  rewrite along_start, Delta_nil by constructor. unfold difference. simpl.
  rewrite ratio_0 by assumption. field.
Qed.

Lemma R_along_eq k e : alpha v rho (lambda e) [k] / alpha v rho (lambda e) [] = R_along lambda k e.
Proof.
  unfold R_along, along, Rdiv at 2. rewrite !dalpha_nil, Rinv_mult, Rinv_inv. unfold Rdiv at 1.
  generalize (/ alpha v rho (lambda e) []). intro. field. lra.
Qed.

Variable k : nat.
Hypothesis Hk : (k < v)%nat.

Lemma R_smooth n : smooth_to n (R_along lambda k).
Proof.
  apply smooth_mult; [|apply smooth_inv; [|rewrite alpha_start; lra]];
    apply along_smooth; now repeat constructor.
Qed.

Lemma R_recurrence n :
  taylor (R_along lambda k) n = taylor (along lambda [k] []) n
    - \sum_(i < n) taylor (R_along lambda k) i * taylor (along lambda [] []) (n - i).
Proof. apply taylor_div; try apply alpha_start; intro; apply along_smooth; now repeat constructor. Qed.

Lemma R_start : taylor (R_along lambda k) 0 = ratio v (rho / tilde) 2.
Proof.
  rewrite R_recurrence, taylor_0, along_start by now repeat constructor.
  simpl. rewrite Delta_cons, Delta_nil by assumption. unfold difference. simpl. field.
Qed.

(** (3.8) *)
Lemma mu_recurrence n :
  taylor (fun e => tau v rho (lambda e) k) n
  = tilde * taylor (R_along lambda k) n + \sum_(i < n) l (S i) k * taylor (R_along lambda k) (n - S i).
Proof.
  rewrite (taylor_ext _ (fun e => lambda e k * R_along lambda k e))
    by (intro; rewrite <- R_along_eq; apply Rmult_assoc).
  rewrite taylor_mult by eauto using R_smooth, traces_smooth. cbn [Sum].
  rewrite taylor_0, Nat.sub_0_r, (traces_start _ _ _ Htraces). f_equal. apply Sum_ext.
  intros. now rewrite (traces_taylor _ _ _ Htraces).
Qed.

(** (3.11) *)
Lemma R_slope j : (j < v)%nat ->
  tilde * (along lambda [k] [j] 0 - ratio v (rho / tilde) 2 * along lambda [] [j] 0)
  = tallis_J v (rho / tilde) k j - kronecker k j * ratio v (rho / tilde) 2.
Proof.
  intro Hj. rewrite !along_start by now repeat constructor. cbn [app].
  rewrite !Delta_cons, Delta_nil, count_cons by assumption. unfold difference, tallis_J. simpl.
  rewrite ratio_0 by assumption. field. lra.
Qed.

End Curve.

(** ** The polynomial (3.1) is such a curve *)

Definition cut (N : nat) (l : nat -> vec) (m : nat) : vec :=
  if ((1 <=? m) && (m <=? N))%bool then l m else fun _ => 0.

Lemma cut_inside N l m : (1 <= m <= N)%nat -> cut N l m = l m.
Proof. unfold cut. now intros [->%Nat.leb_le ->%Nat.leb_le]. Qed.

Lemma cut_outside N l m k : ~ (1 <= m <= N)%nat -> cut N l m k = 0.
Proof. unfold cut. destruct (Nat.leb_spec 1 m), (Nat.leb_spec m N); trivial. lia. Qed.

Lemma path_traces tilde l N : traces tilde (cut N l) (path tilde l N).
Proof.
  assert (Hsmooth : forall n j, smooth_to n (fun e => \sum_(m < N) l (S m) j * e ^ S m)).
  { intros. apply (smooth_Sum n N (fun m e => _ * _)). intros. apply smooth_power. }
  split; unfold path.
  - apply FunctionalExtensionality.functional_extensionality. intro.
    rewrite Sum_zero; intros; simpl; ring.
  - exists (fun j e => 0 + \sum_(m < N) l (S m) j * INR (S m) * e ^ m). split.
    + apply derivative_plus; [apply derivative_const|].
      apply (derivative_Sum N (fun m e => _ * _) (fun m e => _ * _)). intro. apply derivative_power.
    + intro n. apply smooth_plus; [apply smooth_const|].
      apply (smooth_Sum n N (fun m e => _ * _)). intros. apply smooth_power.
  - intros m j. rewrite taylor_plus, taylor_const by auto using smooth_const.
    rewrite (taylor_Sum _ N (fun m e => _ * _)) by (intros; apply smooth_power).
    rewrite (Sum_ext _ _ (fun i => kronecker m i * l (S i) j)) by (intros; now rewrite taylor_power).
    rewrite kronecker_other by lia. destruct (le_lt_dec N m).
    + rewrite cut_outside, Sum_zero; [ring| |lia]. intros. rewrite kronecker_other by lia. ring.
    + rewrite cut_inside, Sum_kronecker by lia. ring.
Qed.

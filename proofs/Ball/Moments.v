(** * Means under the weight exp(-Σ θₖxₖ²), for any real θ, and their derivatives in θ *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums.
From Untruncate Require Import Ball.Continuity Ball.Calculus Ball.Integral.

Definition quadratic (n : nat) (d x : vec) : R := \sum_(i < n) d i * x i ^ 2.
Definition moment n r (theta : vec) (f : vec -> R) : R := Ball n r (fun x => f x * weight n theta x).
Notation mass n r theta := (moment n r theta (fun _ => 1)).
Notation square k := (fun x : vec => x k ^ 2).
Definition Cov n r theta (f g : vec -> R) : R :=
  Etheta n r theta (fun x => f x * g x) - Etheta n r theta f * Etheta n r theta g.

#[export] Hint Unfold quadratic moment : cont.

Lemma weight_pos n theta x : 0 < weight n theta x.
Proof. apply exp_pos. Qed.

Lemma Etheta_moment n r theta f : Etheta n r theta f = moment n r theta f / mass n r theta.
Proof. unfold Etheta, average, moment. f_equal. apply Ball_ext. intro. ring. Qed.

Lemma moment_ext n r theta f g : (forall x, f x = g x) -> moment n r theta f = moment n r theta g.
Proof. intro Heq. apply Ball_ext. intro. now rewrite Heq. Qed.

Lemma moment_same n r a b f : same n a b -> moment n r a f = moment n r b f.
Proof.
  intro Hab. apply Ball_ext. intro x. unfold weight. do 3 f_equal.
  apply Sum_ext. intros. now rewrite Hab.
Qed.

Lemma Etheta_same n r a b f : same n a b -> Etheta n r a f = Etheta n r b f.
Proof. intro. now rewrite !Etheta_moment, !(moment_same n r a b). Qed.

Lemma moment_pos n r theta f z : cont_vec f -> (forall x, norm2 n x <= r -> 0 <= f x) ->
  norm2 n z < r -> (forall x, same n x z -> 0 < f x) -> 0 < moment n r theta f.
Proof.
  intros Hf Hpos Hz Hfz. apply Ball_pos with z; [auto_cont| |assumption|]; intros x Hx.
  - apply Rmult_le_pos; [auto|left; apply weight_pos].
  - apply Rmult_lt_0_compat; [auto|apply weight_pos].
Qed.

Lemma norm2_origin n : norm2 n (fun _ => 0) = 0.
Proof. apply Sum_zero. intros. ring. Qed.

Lemma mass_pos n r theta : 0 < r -> 0 < mass n r theta.
Proof. intro. apply moment_pos with (fun _ => 0); [auto_cont|rewrite ?norm2_origin; intros; lra..]. Qed.

Lemma norm2_same n x y : same n x y -> norm2 n x = norm2 n y.
Proof. intro Hxy. apply Sum_ext. intros. now rewrite Hxy. Qed.

(** A point of the open ball with no coordinate zero. *)
Lemma generic_point n r : 0 < r -> exists z, positive n z /\ norm2 n z < r.
Proof.
  intro Hr. pose proof (pos_INR n). assert (Hshare : 0 < r / (INR n + 1)) by (apply Rdiv_lt_0_compat; lra).
  exists (fun _ => sqrt (r / (INR n + 1))). split; [intros k _; now apply sqrt_lt_R0|].
  unfold norm2. rewrite Sum_const, pow2_sqrt by lra.
  replace r with ((INR n + 1) * (r / (INR n + 1))) at 2 by (field; lra). lra.
Qed.

(** ** The mean is linear and positive *)

Section Mean.
  Variables (n : nat) (r : R) (theta : vec).
  Notation Mean := (Etheta n r theta).

  Lemma Etheta_ext f g : (forall x, f x = g x) -> Mean f = Mean g.
  Proof. intro Heq. now rewrite !Etheta_moment, (moment_ext _ _ _ f g). Qed.

  Lemma Etheta_lin a b f g h : cont_vec f -> cont_vec g -> (forall x, h x = a * f x + b * g x) ->
    Mean h = a * Mean f + b * Mean g.
  Proof.
    intros Hf Hg Hh. rewrite !Etheta_moment.
    replace (moment n r theta h) with (a * moment n r theta f + b * moment n r theta g).
    - unfold Rdiv. ring.
    - unfold moment. integrands x. rewrite Hh. ring.
  Qed.

  Lemma Etheta_scal a f : cont_vec f -> Mean (fun x => a * f x) = a * Mean f.
  Proof. intro. rewrite (Etheta_lin a 0 f f); auto; intros; ring. Qed.

  Lemma Etheta_plus f g : cont_vec f -> cont_vec g -> Mean (fun x => f x + g x) = Mean f + Mean g.
  Proof. intros. rewrite (Etheta_lin 1 1 f g); auto; intros; ring. Qed.

  Lemma Etheta_minus f g : cont_vec f -> cont_vec g -> Mean (fun x => f x - g x) = Mean f - Mean g.
  Proof. intros. rewrite (Etheta_lin 1 (-1) f g); auto; intros; ring. Qed.

  Hypothesis Hr : 0 < r.

  Lemma Etheta_const a : Mean (fun _ => a) = a.
  Proof.
    rewrite (Etheta_ext _ (fun _ => a * 1)), Etheta_scal, Etheta_moment by (auto_cont || (intro; ring)).
    field. now apply Rgt_not_eq, mass_pos.
  Qed.

  Lemma Etheta_Sum m : forall f : nat -> vec -> R, (forall i, cont_vec (f i)) ->
    Mean (fun x => \sum_(i < m) f i x) = \sum_(i < m) Mean (f i).
  Proof.
    induction m as [|m IH]; intros f Hf; cbn [Sum]; [apply Etheta_const|].
    rewrite Etheta_plus, IH; auto. auto_cont.
  Qed.

  Lemma Etheta_le f g : cont_vec f -> cont_vec g ->
    (forall x, norm2 n x <= r -> f x <= g x) -> Mean f <= Mean g.
  Proof.
    intros Hf Hg Hle. rewrite !Etheta_moment.
    apply Rmult_le_compat_r; [now apply Rlt_le, Rinv_0_lt_compat, mass_pos|].
    apply Ball_le; [auto_cont..|lra|]. intros x Hx%Hle. pose proof (weight_pos n theta x). nra.
  Qed.

  Lemma Etheta_pos_at f z : cont_vec f -> (forall x, norm2 n x <= r -> 0 <= f x) ->
    norm2 n z < r -> (forall x, same n x z -> 0 < f x) -> 0 < Mean f.
  Proof.
    intros. rewrite Etheta_moment. apply Rdiv_lt_0_compat; [now apply moment_pos with z|now apply mass_pos].
  Qed.

  Lemma Etheta_pos f : cont_vec f -> (forall x, norm2 n x <= r -> 0 <= f x) ->
    (forall x, positive n x -> norm2 n x < r -> 0 < f x) -> 0 < Mean f.
  Proof.
    intros Hf Hge Hgt. destruct (generic_point n r Hr) as (z & Hz & Hin).
    apply Etheta_pos_at with z; auto. intros x Hx. apply Hgt.
    - intros k Hk. rewrite Hx; auto.
    - now rewrite (norm2_same n x z).
  Qed.

  Lemma tau_theta_pos : positive n (tau_theta n r theta).
  Proof. intros k Hk. apply Etheta_pos; [auto_cont|intros; nra|]. intros x Hx _. now apply pow_lt, Hx. Qed.

  Lemma Etheta_room : Mean (fun x => r - norm2 n x) = r - Sum n (tau_theta n r theta).
  Proof. unfold norm2. now rewrite Etheta_minus, Etheta_const, Etheta_Sum by auto_cont. Qed.

  Lemma tau_theta_in_simplex : Sum n (tau_theta n r theta) < r.
  Proof. apply Rminus_lt_0. rewrite <- Etheta_room. apply Etheta_pos; [auto_cont|intros; lra..]. Qed.

  Lemma moment_Etheta f : moment n r theta f = Mean f * mass n r theta.
  Proof. rewrite Etheta_moment. field. now apply Rgt_not_eq, mass_pos. Qed.
End Mean.

(** Writes a linear combination of means as one mean. *)
Ltac one_mean :=
  repeat first [ rewrite <- Etheta_scal by auto_cont
               | rewrite <- Etheta_plus by auto_cont
               | rewrite <- Etheta_minus by auto_cont ].

(** ** Differentiation under the integral *)

(** (1 - exp(-q))/q, written so that it is plainly continuous at 0. *)
Definition secant (q : R) : R := RInt (fun s => exp (- (s * q))) 0 1.

Lemma secant_spec q : exp (- q) = 1 - q * secant q.
Proof.
  unfold secant. rewrite <- RInt_times by auto_cont.
  rewrite (RInt_primitive (fun s => - exp (- (s * q)))); [|intro; auto_derive; auto; ring|auto_cont].
  rewrite Rmult_1_l, Rmult_0_l, Ropp_0, exp_0. ring.
Qed.

Lemma secant_0 : secant 0 = 1.
Proof.
  apply eq_trans with (1 - 0); [|ring]. apply (RInt_primitive (fun s => s)); [|auto_cont].
  intro. rewrite Rmult_0_r, Ropp_0, exp_0. now auto_derive.
Qed.

Section Derivative.
  Variables (n : nat) (r : R).

  (** The slope of a moment in θᵢ, between the points a and b. *)
  Let slope f (a : vec) i (b : vec) :=
    moment n r a (fun x => - secant (quadratic n (fun j => b j - a j) x) * (x i ^ 2 * f x)).

  Lemma moment_difference f a b : cont_vec f ->
    moment n r b f = moment n r a f + \sum_(i < n) (b i - a i) * slope f a i b.
  Proof.
    intro Hf. unfold slope, moment.
    erewrite Sum_ext by (intros; symmetry; apply Ball_scal; unfold secant; auto_cont).
    rewrite <- Ball_Sum, <- Ball_plus by (unfold secant; auto_cont). apply Ball_ext. intro x.
    set (q := quadratic n _ x).
    rewrite (Sum_ext n _ (fun i => - secant q * f x * weight n a x * ((b i - a i) * x i ^ 2))), Sum_scal
      by (intros; ring).
    change (Sum n _) with q. replace (weight n b x) with (weight n a x * exp (- q)).
    - rewrite secant_spec. ring.
    - unfold weight, q, quadratic. rewrite <- exp_plus, <- Ropp_plus_distr, <- Sum_plus.
      do 2 f_equal. apply Sum_ext. intros. ring.
  Qed.

  Variables (path : R -> vec) (d : vec) (t : R).
  Hypothesis Hpath : forall i, (i < n)%nat -> is_derive (fun u => path u i) t (d i).

  Theorem moment_is_derive f : cont_vec f ->
    is_derive (fun u => moment n r (path u) f) t
      (- (\sum_(i < n) d i * moment n r (path t) (fun x => x i ^ 2 * f x))).
  Proof.
    intro Hf. eapply is_derive_ext; [intro u; symmetry; now apply (moment_difference f (path t))|].
    apply is_derive_eq with (0 + \sum_(i < n) d i * slope f (path t) i (path t)).
    - apply @is_derive_plus; [apply @is_derive_const|]. apply is_derive_Sum. intros i Hi.
      apply (is_derive_vanishing_factor (fun u => path u i) (fun u => slope f (path t) i (path u))); [auto|].
      apply (cont_vec_at n).
      + unfold slope, secant. auto_cont.
      + intros a b Hab. apply moment_ext. intro x. do 3 f_equal. apply Sum_ext. intros. now rewrite Hab.
      + intros j Hj. apply (ex_derive_continuous (fun u => path u j)). eexists. now apply Hpath.
    - rewrite Rplus_0_l, <- Sum_opp. apply Sum_ext. intros i _. rewrite Ropp_mult_distr_r. f_equal.
      transitivity (-1 * moment n r (path t) (fun x => x i ^ 2 * f x)); [|ring].
      unfold slope, moment. integrands x. unfold quadratic.
      rewrite Sum_zero, secant_0 by (intros; ring). ring.
  Qed.

  Theorem Etheta_is_derive f : 0 < r -> cont_vec f ->
    is_derive (fun u => Etheta n r (path u) f) t (- (\sum_(i < n) d i * Cov n r (path t) (square i) f)).
  Proof.
    intros Hr Hf. pose proof (mass_pos n r (path t) Hr).
    eapply is_derive_ext; [intro; symmetry; apply Etheta_moment|]. eapply is_derive_eq.
    - apply is_derive_div; [apply moment_is_derive; auto_cont..|lra].
    - cbv beta. set (m := moment n r (path t)) in *.
      rewrite (Sum_ext n (fun i => d i * Cov _ _ _ _ _) (fun i =>
        / m (fun _ => 1) * (d i * m (fun x => x i ^ 2 * f x))
        + - m f / m (fun _ => 1) ^ 2 * (d i * m (fun x => x i ^ 2 * 1)))), Sum_lin; [field; lra|].
      intros i _. unfold Cov. rewrite !Etheta_moment, (moment_ext _ _ _ (square i) (fun x => x i ^ 2 * 1))
        by (intro; ring).
      fold m. field. lra.
  Qed.
End Derivative.

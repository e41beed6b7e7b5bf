(** * The slack and pair identities

    Both come from integration by parts, and hold for any real θ. So does a differential equation
    in r that ties each moment to the one with an index less. *)

From Coq Require Import Reals Lra Lia List.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Pairings.
From Untruncate Require Import Ball.Continuity Ball.Calculus Ball.Integral Ball.Fubini.
From Untruncate Require Import Ball.Moments.

Lemma quadratic_is_partial n k d x : (k < n)%nat -> is_partial k (quadratic n d) x (2 * d k * x k).
Proof.
  intro Hk. rewrite <- (Sum_kronecker n k (fun i => 2 * d i * x i) Hk).
  apply is_partial_Sum. intros i _. eapply is_partial_eq.
  - apply is_partial_times; [apply is_partial_const|apply is_partial_square].
  - cbv beta. ring.
Qed.

Lemma norm2_is_partial n k x : (k < n)%nat -> is_partial k (norm2 n) x (2 * x k).
Proof.
  intro Hk. rewrite <- (Sum_kronecker n k (fun i => 2 * x i) Hk).
  apply is_partial_Sum. intros. apply is_partial_square.
Qed.

Lemma moment_by_parts n r theta k f f' : (k < n)%nat -> cont_vec f -> cont_vec f' ->
  (forall x, is_partial k f x (f' x)) ->
  moment n r theta (fun x => (r - norm2 n x) * (f' x - 2 * theta k * x k * f x))
  = 2 * moment n r theta (fun x => x k * f x).
Proof.
  intros Hk Hf Hf' Hpartial.
  transitivity (tapered n r (fun x => (f' x - 2 * theta k * x k * f x) * weight n theta x)).
  { apply Ball_ext. intro. ring. }
  rewrite (by_parts n r k (fun x => f x * weight n theta x)); [|assumption|auto_cont..|intro x].
  - f_equal. apply Ball_ext. intro. ring.
  - eapply is_partial_eq.
    + apply is_partial_times; [apply Hpartial|].
      apply (is_partial_comp k x (fun q => exp (- q)) (quadratic n theta)) with (b := - weight n theta x).
      * now apply quadratic_is_partial.
      * change (weight n theta x) with (exp (- quadratic n theta x)). auto_derive; auto; ring.
    + ring.
Qed.

Lemma Etheta_by_parts n r theta k f f' : (k < n)%nat -> cont_vec f -> cont_vec f' ->
  (forall x, is_partial k f x (f' x)) ->
  Etheta n r theta (fun x => (r - norm2 n x) * (f' x - 2 * theta k * x k * f x))
  = 2 * Etheta n r theta (fun x => x k * f x).
Proof. intros. rewrite !Etheta_moment, moment_by_parts by assumption. apply Rmult_assoc. Qed.

(** ** The slack identity *)

Theorem slack n r theta k : 0 < r -> (k < n)%nat ->
  r - Sum n (tau_theta n r theta) - 2 * tau_theta n r theta k
  = 2 * theta k * Etheta n r theta (fun x => x k ^ 2 * (r - norm2 n x)).
Proof.
  intros Hr Hk. rewrite <- Etheta_room by assumption. unfold tau_theta.
  rewrite (Etheta_ext _ _ _ (square k) (fun x => x k * x k)) by (intro; ring).
  rewrite <- (Etheta_by_parts n r theta k (fun x => x k) (fun _ => 1)); [|assumption|auto_cont..|].
  - one_mean. apply Etheta_ext. intro. ring.
  - intro x. rewrite <- (kronecker_same k). apply is_partial_coordinate.
Qed.

Lemma slack_factor_pos n r theta k : 0 < r -> (k < n)%nat ->
  0 < Etheta n r theta (fun x => x k ^ 2 * (r - norm2 n x)).
Proof.
  intros Hr Hk. apply Etheta_pos; [assumption|auto_cont|intros; nra|].
  intros x Hx Hin. apply Rmult_lt_0_compat; [now apply pow_lt, Hx|lra].
Qed.

Lemma slack_factor_le n r theta k : 0 < r -> (k < n)%nat ->
  Etheta n r theta (fun x => x k ^ 2 * (r - norm2 n x)) <= r ^ 2 / 4.
Proof.
  intros Hr Hk. rewrite <- (Etheta_const n r theta Hr (r ^ 2 / 4)).
  apply Etheta_le; [assumption|auto_cont..|]. intros x Hx.
  pose proof (norm2_term n x k Hk). pose proof (pow2_ge_0 (r / 2 - norm2 n x)). nra.
Qed.

Corollary slack_sign n r theta k : 0 < r -> (k < n)%nat ->
  Sum n (tau_theta n r theta) + 2 * tau_theta n r theta k < r <-> 0 < theta k.
Proof.
  intros Hr Hk. pose proof (slack n r theta k Hr Hk). pose proof (slack_factor_pos n r theta k Hr Hk).
  split; nra.
Qed.

(** ** The equation in r *)

Definition squares (I : list nat) (x : vec) : R := fold_right (fun k rest => x k ^ 2 * rest) 1 I.

Lemma squares_cons k I x : squares (k :: I) x = x k ^ 2 * squares I x.
Proof. reflexivity. Qed.

Lemma squares_cont I : cont_vec (squares I).
Proof.
  induction I as [|k I IH];
    [change (cont_vec (fun _ => 1))|change (cont_vec (fun x => x k ^ 2 * squares I x))]; auto_cont.
Qed.
#[export] Hint Resolve squares_cont : cont.

Lemma squares_is_partial k I x :
  is_partial k (fun y => y k * squares I y) x ((1 + 2 * INR (count I k)) * squares I x).
Proof.
  induction I as [|i I IH].
  - eapply is_partial_eq.
    + apply is_partial_times; [apply is_partial_coordinate|apply is_partial_const].
    + rewrite kronecker_same. simpl. ring.
  - apply is_partial_ext with (fun y => y i ^ 2 * (y k * squares I y)); [intro; simpl; ring|].
    eapply is_partial_eq; [apply is_partial_times; [apply is_partial_square|exact IH]|].
    rewrite count_cons, squares_cons, (kronecker_sym i). unfold kronecker.
    destruct (Nat.eqb_spec k i); subst; ring.
Qed.

Lemma room_is_derive n theta f (r : R) : cont_vec f ->
  is_derive (fun s => moment n s theta (fun x => (s - norm2 n x) * f x)) r (moment n r theta f).
Proof.
  intro. eapply is_derive_ext; [|apply tapered_is_derive; auto_cont].
  intro. apply Ball_ext. intro. ring.
Qed.

Theorem moment_ode n theta k I (r : R) : (k < n)%nat ->
  is_derive (fun s => moment n s theta (squares (k :: I))) r
    ((1 + 2 * INR (count I k)) / 2 * moment n r theta (squares I)
     - theta k * moment n r theta (squares (k :: I))).
Proof.
  intro Hk. set (m := 1 + 2 * INR (count I k)).
  set (g x := m / 2 * squares I x - theta k * squares (k :: I) x).
  replace (_ - _) with (moment n r theta g) by (unfold moment, g; integrands x; ring).
  eapply is_derive_ext; [|apply room_is_derive; unfold g; auto_cont].
  intro s. cbv beta. apply Rmult_eq_reg_l with 2; [|lra].
  rewrite (moment_ext _ _ _ (squares _) (fun x => x k * (x k * squares I x))) by (intro; simpl; ring).
  rewrite <- (moment_by_parts n s theta k (fun x => x k * squares I x) (fun x => m * squares I x));
    [|assumption|auto_cont..|apply squares_is_partial].
  unfold moment, g. integrands x. rewrite squares_cons. field.
Qed.

Lemma square_ode n theta k (r : R) : (k < n)%nat ->
  is_derive (fun s => moment n s theta (square k)) r
    (mass n r theta / 2 - theta k * moment n r theta (square k)).
Proof.
  intro Hk.
  assert (Hone : forall s, moment n s theta (squares [k]) = moment n s theta (square k)).
  { intro. apply moment_ext. intro. apply Rmult_1_r. }
  eapply is_derive_ext, is_derive_eq; [apply Hone|now apply moment_ode|].
  rewrite Hone. change (squares []) with (fun _ : vec => 1). simpl. field.
Qed.

Lemma moment_empty n r theta f : (0 < n)%nat -> r <= 0 -> moment n r theta f = 0.
Proof. apply Ball_empty. Qed.

Lemma mass_increasing n r s theta : r <= s -> mass n r theta <= mass n s theta.
Proof.
  intro. apply Ball_shell; [auto_cont|assumption|]. intros x _. pose proof (weight_pos n theta x). lra.
Qed.

(** Truncation lowers each variance: μₖ < λₖ. *)
Theorem tau_theta_below n r theta k : 0 < r -> (k < n)%nat -> 2 * theta k * tau_theta n r theta k < 1.
Proof.
  intros Hr Hk. pose proof (tau_theta_pos n r theta Hr k Hk). destruct (Rle_dec (theta k) 0); [nra|].
  pose proof (mass_pos n r theta Hr). pose proof (fun s => square_ode n theta k s Hk) as Hode.
  set (M (s : R) := moment n s theta (square k)) in *. set (Z := mass n r theta) in *.
  assert (Hfalls : exp (theta k * r) * (2 * theta k * M r - Z)
                   <= exp (theta k * 0) * (2 * theta k * M 0 - Z)).
  { apply (does_not_increase (fun s => exp (theta k * s) * (2 * theta k * M s - Z))
                             (fun s => theta k * exp (theta k * s) * (mass n s theta - Z))); [lra|..].
    - intros s _. derive. unfold M. field.
    - intros s Hs. pose proof (mass_increasing n s r theta ltac:(lra)).
      assert (0 < theta k * exp (theta k * s)) by (pose proof (exp_pos (theta k * s)); nra). unfold Z. nra. }
  unfold M in Hfalls. rewrite (moment_empty n 0), (moment_Etheta n r), !Rmult_0_r, exp_0 in Hfalls
    by (lia || lra).
  fold Z (tau_theta n r theta k) in Hfalls. pose proof (exp_pos (theta k * r)).
  apply Rmult_lt_reg_l with (exp (theta k * r) * Z); nra.
Qed.

(** ** The pair identity

    Integrating by parts in xₖ and in xₗ gives two equations for the same moment. *)
Theorem pair n r theta k l : (k < n)%nat -> (l < n)%nat ->
  tau_theta n r theta k - tau_theta n r theta l
  = 2 * (theta l - theta k) * Etheta n r theta (fun x => x k ^ 2 * x l ^ 2).
Proof.
  intros Hk Hl. destruct (Nat.eq_dec k l) as [->|Hkl]; [ring|].
  assert (Hswap : forall s, moment n s theta (squares [l; k]) = moment n s theta (squares [k; l])).
  { intro. apply moment_ext. intro. simpl. ring. }
  pose proof (is_derive_unique _ _ _ (moment_ode n theta k [l] r Hk)) as Hin_k.
  pose proof (is_derive_unique _ _ _ (is_derive_ext _ _ _ _ Hswap (moment_ode n theta l [k] r Hl))) as Hin_l.
  apply (eq_trans (eq_sym Hin_k)) in Hin_l. clear Hin_k. rewrite Hswap, !count_occ_cons_neq in Hin_l by auto.
  unfold tau_theta. rewrite !Etheta_moment.
  rewrite (moment_ext _ _ _ (square k) (squares [k])), (moment_ext _ _ _ (square l) (squares [l])),
    (moment_ext _ _ _ (fun x => x k ^ 2 * x l ^ 2) (squares [k; l])) by (intro; simpl; ring).
  cbn [count_occ INR] in Hin_l. unfold Rdiv at 1 2 3.
  rewrite <- Rmult_minus_distr_r, <- Rmult_assoc. f_equal. lra.
Qed.

Lemma pair_factor_pos n r theta k l : 0 < r -> (k < n)%nat -> (l < n)%nat ->
  0 < Etheta n r theta (fun x => x k ^ 2 * x l ^ 2).
Proof.
  intros Hr Hk Hl. apply Etheta_pos; [assumption|auto_cont|intros; nra|].
  intros x Hx _. apply Rmult_lt_0_compat; now apply pow_lt, Hx.
Qed.

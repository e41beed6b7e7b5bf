(** * Derivatives of α in λ: (2.11), Proposition 2.2, and every mixed partial derivative *)

From Coq Require Import Reals Lra Lia List Permutation.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Triangles Coefficients Pairings.
From Untruncate Require Import Ball.Continuity Ball.Calculus Ball.Fubini.
From Untruncate Require Import Ball.Moments Ball.Identities Ball.Truncation.

Lemma is_derive_Prod n : forall (f : nat -> R -> R) (e : vec) (t : R),
  (forall i, (i < n)%nat -> is_derive (f i) t (e i * f i t)) ->
  is_derive (fun u => \prod_(i < n) f i u) t (Sum n e * (\prod_(i < n) f i t)).
Proof.
  induction n as [|n IH]; intros f e t Hf; cbn [Sum Prod]; [auto_derive; auto; ring|].
  eapply is_derive_eq.
  - apply is_derive_times; [|apply (IH (fun i => f (S i)) (fun i => e (S i))); intros]; apply Hf; lia.
  - cbv beta. ring.
Qed.

(** ∂(K) α(I) is [reduced] divided by the 2λₖ of K. *)
Fixpoint reduced v rho (lambda : vec) (K I : list nat) : R :=
  match K with
  | [] => alpha v rho lambda I
  | k :: K => reduced v rho lambda K (k :: I) - (1 + 2 * INR (count (K ++ I) k)) * reduced v rho lambda K I
  end.
Definition dalpha v rho (I K : list nat) (lambda : vec) : R :=
  / 2 ^ length K * scales lambda K * reduced v rho lambda K I.

Lemma dalpha_nil v rho I lambda : dalpha v rho I [] lambda = alpha v rho lambda I.
Proof. unfold dalpha. simpl. field. Qed.

Lemma reduced_permutation v rho lambda K : forall I I', Permutation I I' ->
  reduced v rho lambda K I = reduced v rho lambda K I'.
Proof.
  induction K as [|k K IH]; intros I I' Hperm; cbn [reduced]; [now apply alpha_permutation|].
  rewrite (IH (k :: I) (k :: I')), (IH I I'), !count_occ_app by auto.
  now rewrite (proj1 (Permutation_count_occ Nat.eq_dec I I') Hperm).
Qed.

Section AlongACurve.
  Variables (v : nat) (rho : R) (path : R -> vec) (d : vec) (t : R).
  Hypothesis Hpos : positive v (path t).
  Hypothesis Hpath : forall j, (j < v)%nat -> is_derive (fun u => path u j) t (d j).

  Lemma normaliser_is_derive :
    is_derive (fun u => normaliser v (path u)) t
      ((\sum_(j < v) - d j / (2 * path t j)) * normaliser v (path t)).
  Proof.
    apply (is_derive_Prod v (fun j u => / sqrt (2 * PI * path u j))). intros j Hj.
    pose proof (Hpos j Hj). pose proof PI_RGT_0. assert (Hinside : 0 < 2 * PI * path t j) by nra.
    pose proof (sqrt_lt_R0 _ Hinside). eapply is_derive_eq.
    - apply (is_derive_inv (fun u => sqrt (2 * PI * path u j))); [|lra].
      apply (is_derive_sqrt (fun u => 2 * PI * path u j)); [now apply is_derive_scal, Hpath|assumption].
    - rewrite pow2_sqrt by lra. field. lra.
  Qed.

  Lemma scales_is_derive I : axes v I ->
    is_derive (fun u => scales (path u) I) t
      ((\sum_(j < v) - INR (count I j) * d j / path t j) * scales (path t) I).
  Proof.
    induction 1 as [|k I Hk _ IH].
    - rewrite Sum_zero by (intros; simpl; lra). simpl. auto_derive; auto; ring.
    - pose proof (Hpos k Hk). eapply is_derive_eq.
      + apply (is_derive_times (fun u => / path u k) (fun u => scales (path u) I)); [|exact IH].
        apply (is_derive_inv (fun u => path u k)); [auto|lra].
      + symmetry. rewrite (Sum_ext v _
          (fun j => kronecker k j * (- d j / path t j) + - INR (count I j) * d j / path t j))
          by (intros; rewrite count_cons; lra).
        rewrite Sum_plus, Sum_kronecker, scales_cons by assumption. field. lra.
  Qed.

  (** (2.11), in every direction at once. *)
  Theorem alpha_is_derive I : axes v I ->
    is_derive (fun u => alpha v rho (path u) I) t
      (\sum_(j < v) d j / (2 * path t j)
         * (alpha v rho (path t) (j :: I) - (1 + 2 * INR (count I j)) * alpha v rho (path t) I)).
  Proof.
    intro HI. eapply is_derive_ext; [intro; symmetry; apply alpha_moment|]. eapply is_derive_eq.
    - apply is_derive_times;
        [apply is_derive_times; [apply normaliser_is_derive|now apply scales_is_derive]|].
      apply (moment_is_derive v rho (fun u => rates (path u))); [|apply squares_cont].
      intros. apply rates_is_derive; auto.
    - cbv beta. one_sum j Hj. rewrite !alpha_moment. pose proof (Hpos j Hj).
      change (fun x : vec => x j ^ 2 * squares I x) with (squares (j :: I)). rewrite scales_cons. field. lra.
  Qed.

  Lemma reduced_is_derive K : axes v K -> forall I, axes v I ->
    is_derive (fun u => reduced v rho (path u) K I) t
      (\sum_(j < v) d j / (2 * path t j)
         * (reduced v rho (path t) K (j :: I) - (1 + 2 * INR (count I j)) * reduced v rho (path t) K I)).
  Proof.
    induction 1 as [|k K Hk _ IH]; intros I HI; cbn [reduced]; [now apply alpha_is_derive|].
    eapply is_derive_eq.
    - apply @is_derive_minus; [|apply is_derive_scal]; apply IH; [now constructor|assumption].
    - change (minus ?a ?b) with (a - b). one_sum j Hj.
      rewrite (reduced_permutation _ _ _ _ _ _ (perm_swap k j I)), !count_occ_app, !plus_INR, !count_cons.
      rewrite (kronecker_sym k j). unfold kronecker. destruct (Nat.eqb_spec j k); subst; ring.
  Qed.

  Theorem dalpha_is_derive I K : axes v I -> axes v K ->
    is_derive (fun u => dalpha v rho I K (path u)) t (\sum_(j < v) d j * dalpha v rho I (j :: K) (path t)).
  Proof.
    intros HI HK. eapply is_derive_eq.
    - apply is_derive_times; [now apply is_derive_scal, scales_is_derive|now apply reduced_is_derive].
    - cbv beta. one_sum j Hj. unfold dalpha. rewrite scales_cons. cbn [length pow reduced].
      rewrite count_occ_app, plus_INR. pose proof (Hpos j Hj). field. split; [|apply pow_nonzero]; lra.
  Qed.
End AlongACurve.

(** ** Partial derivatives *)

Lemma partial_eq k f x slope : is_partial k f x slope -> partial k f x = slope.
Proof. apply is_derive_unique. Qed.

(** A partial derivative at a positive λ sees only positive λ. *)
Lemma is_partial_positive v k (f g : vec -> R) lambda slope : (k < v)%nat -> positive v lambda ->
  (forall y, positive v y -> f y = g y) -> is_partial k g lambda slope -> is_partial k f lambda slope.
Proof.
  intros Hk Hpos Heq. apply is_derive_ext_loc. generalize (open_gt 0 _ (Hpos k Hk)).
  apply filter_imp. intros t Ht. symmetry. now apply Heq, update_pos.
Qed.

Lemma dalpha_is_partial v rho I K k lambda : axes v I -> axes v K -> (k < v)%nat -> positive v lambda ->
  is_partial k (dalpha v rho I K) lambda (dalpha v rho I (k :: K) lambda).
Proof.
  intros HI HK Hk Hpos. eapply is_derive_eq.
  - apply (dalpha_is_derive v rho (update lambda k) (kronecker k)); auto using update_is_derive.
    now rewrite update_same.
  - now rewrite Sum_kronecker, update_same.
Qed.

(** (2.11) *)
Theorem alpha_is_partial v rho lambda I k : positive v lambda -> axes v I -> (k < v)%nat ->
  is_partial k (fun y => alpha v rho y I) lambda
    ((alpha v rho lambda (k :: I) - (1 + 2 * INR (count I k)) * alpha v rho lambda I) / (2 * lambda k)).
Proof.
  intros Hpos HI Hk. eapply is_partial_ext, is_partial_eq; [apply dalpha_nil| |].
  - apply dalpha_is_partial; auto. constructor.
  - unfold dalpha. simpl. field. now apply Rgt_not_eq, Hpos.
Qed.

Lemma partials_dalpha v rho I K : axes v I -> axes v K -> forall lambda, positive v lambda ->
  partials K (fun y => alpha v rho y I) lambda = dalpha v rho I K lambda.
Proof.
  intro HI. induction 1 as [|k K Hk HK IH]; intros lambda Hpos; [now rewrite dalpha_nil|].
  apply partial_eq, (is_partial_positive v k _ _ _ _ Hk Hpos IH). now apply dalpha_is_partial.
Qed.

Theorem alpha_smooth v rho I : axes v I -> smooth v (fun y => alpha v rho y I).
Proof.
  intros HI K k lambda HK Hk Hpos. eexists.
  apply (is_partial_positive v k _ _ _ _ Hk Hpos (partials_dalpha v rho I K HI HK)).
  now apply dalpha_is_partial.
Qed.

(** ** Proposition 2.2 *)

Section OperatorPowers.
  Variables (v : nat) (rho : R) (k n : nat).
  Hypothesis Hk : (k < v)%nat.

  (** (-1)ʲ⁻ʳ cⱼᵣ(n), by the recurrence (2.16). *)
  Let factor (_ r : nat) := - (2 * INR (n + r) + 1).
  Let expansion j lambda := \sum_(r < S j) triangle factor j r * alpha v rho lambda (repeat k (n + r)).

  Lemma signed_coefficient j : forall r,
    triangle factor j r = (-1) ^ (j + r) * triangle (fun _ r => 2 * INR (n + r) + 1) j r.
  Proof.
    induction j as [|j IH]; intros [|r]; cbn [triangle previous].
    - simpl. ring.
    - rewrite kronecker_other by lia. ring.
    - rewrite IH. unfold factor. cbn [Nat.add pow]. ring.
    - rewrite !IH, !Nat.add_succ_r. unfold factor. cbn [Nat.add pow]. rewrite Nat.add_succ_r. ring.
  Qed.

  Lemma expansion_is_partial j lambda : positive v lambda ->
    is_partial k (expansion j) lambda (/ (2 * lambda k) * expansion (S j) lambda).
  Proof.
    intro Hpos. unfold expansion. rewrite triangle_by_parts, <- Sum_scal.
    apply is_partial_Sum. intros r _. eapply is_partial_eq.
    - apply is_partial_times; [apply is_partial_const|]. apply alpha_is_partial; auto.
      apply Forall_forall. now intros i ->%repeat_spec.
    - rewrite count_occ_repeat_eq, Nat.add_succ_r by reflexivity. cbn [repeat]. unfold factor, Rdiv. ring.
  Qed.

  Lemma power_expansion j : forall lambda, positive v lambda ->
    scaled_partial_power k j (fun y => alpha v rho y (repeat k n)) lambda = expansion j lambda.
  Proof.
    induction j as [|j IH]; intros lambda Hpos; cbn [scaled_partial_power].
    - unfold expansion. simpl. rewrite kronecker_same, Nat.add_0_r. ring.
    - erewrite partial_eq by now apply (is_partial_positive v k _ _ _ _ Hk Hpos IH), expansion_is_partial.
      field. now apply Rgt_not_eq, Hpos.
  Qed.

  Theorem alpha_operator_powers j lambda : positive v lambda ->
    let power := scaled_partial_power k j (fun y => alpha v rho y (repeat k n)) in
    (exists slope, is_partial k power lambda slope) /\
    power lambda = \sum_(r < S j) (-1) ^ (j - r) * c j r n * alpha v rho lambda (repeat k (n + r)).
  Proof.
    intro Hpos. split.
    - eexists. now apply (is_partial_positive v k _ _ _ _ Hk Hpos (power_expansion j)), expansion_is_partial.
    - rewrite power_expansion by assumption. apply Sum_ext. intros r Hr.
      now rewrite signed_coefficient, sign_minus, c_triangle by lia.
  Qed.
End OperatorPowers.

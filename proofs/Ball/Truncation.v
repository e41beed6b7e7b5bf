(** * From θ back to λ

    α, τ and E of the paper are the moments and means of Moments.v at θₖ = 1/2λₖ. *)

From Coq Require Import Reals Lra Lia List Permutation.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums.
From Untruncate Require Import Ball.Continuity Ball.Calculus Ball.Integral Ball.Fubini.
From Untruncate Require Import Ball.Moments Ball.Identities.

(** θ from λ, and also λ from θ. *)
Definition rates (lambda : vec) : vec := fun i => / (2 * lambda i).
Definition normaliser (v : nat) (lambda : vec) : R := \prod_(j < v) / sqrt (2 * PI * lambda j).
Definition scales (lambda : vec) (I : list nat) : R := fold_right (fun k rest => / lambda k * rest) 1 I.

Lemma scales_cons lambda k I : scales lambda (k :: I) = / lambda k * scales lambda I.
Proof. reflexivity. Qed.

Lemma rates_pos v lambda : positive v lambda -> positive v (rates lambda).
Proof. intros Hpos k Hk%Hpos. apply Rinv_0_lt_compat. lra. Qed.

Lemma rates_rates v theta : positive v theta -> same v (rates (rates theta)) theta.
Proof. intros Hpos k Hk%Hpos. unfold rates. field. lra. Qed.

Lemma rates_injective a b k : rates a k = rates b k -> a k = b k.
Proof. intros Heq%(f_equal Rinv). unfold rates in Heq. rewrite !Rinv_inv in Heq. lra. Qed.

Lemma rates_is_derive (path : R -> vec) i (t d : R) : 0 < path t i ->
  is_derive (fun u => path u i) t d -> is_derive (fun u => rates (path u) i) t (- d / (2 * path t i ^ 2)).
Proof.
  unfold rates. intros Hpos Hpath. eapply is_derive_eq.
  - apply (is_derive_inv (fun u => 2 * path u i)); [apply is_derive_scal, Hpath|lra].
  - field. lra.
Qed.

Lemma update_pos v lambda k a : positive v lambda -> 0 < a -> positive v (update lambda k a).
Proof. intros Hpos Ha i Hi. unfold update. destruct (i =? k); auto. Qed.

Lemma normaliser_pos v lambda : positive v lambda -> 0 < normaliser v lambda.
Proof.
  intro Hpos. apply Prod_pos. intros k Hk%Hpos. pose proof PI_RGT_0.
  apply Rinv_0_lt_compat, sqrt_lt_R0. nra.
Qed.

Lemma density_weight v : forall lambda x,
  density v lambda x = normaliser v lambda * weight v (rates lambda) x.
Proof.
  unfold density, normaliser, weight, rates. induction v as [|v IH]; intros lambda x; cbn [Sum Prod].
  - rewrite Ropp_0, exp_0. ring.
  - rewrite (IH (fun i => lambda (S i)) (fun i => x (S i))), Ropp_plus_distr, exp_plus. unfold delta, Rdiv.
    rewrite (Rmult_comm (- _)), <- Ropp_mult_distr_r. ring.
Qed.

Lemma alpha_moment v rho lambda I :
  alpha v rho lambda I = normaliser v lambda * scales lambda I * moment v rho (rates lambda) (squares I).
Proof.
  unfold alpha, moment. integrands x. rewrite density_weight.
  replace (fold_right _ 1 I) with (scales lambda I * squares I x); [ring|].
  induction I as [|k I IH]; cbn [fold_right]; [|rewrite <- IH]; simpl; unfold Rdiv; ring.
Qed.

Lemma alpha_permutation v rho lambda I K : Permutation I K -> alpha v rho lambda I = alpha v rho lambda K.
Proof.
  intro Hperm. apply Ball_ext. intro x. f_equal.
  induction Hperm; cbn [fold_right]; [reflexivity|congruence|ring|congruence].
Qed.

Lemma alpha_cont v lambda I : cont (fun rho : R => alpha v rho lambda I).
Proof.
  intro rho. eapply continuous_ext; [intro; symmetry; apply alpha_moment|]. revert rho.
  change (cont (fun rho : R =>
    normaliser v lambda * scales lambda I * moment v rho (rates lambda) (squares I))).
  auto_cont.
Qed.

Section Bridge.
  Variables (v : nat) (rho : R) (lambda : vec).
  Hypotheses (Hrho : 0 < rho) (Hlambda : positive v lambda).

  Lemma alpha_pos : 0 < alpha v rho lambda [].
  Proof.
    rewrite alpha_moment. apply Rmult_lt_0_compat; [|now apply mass_pos].
    pose proof (normaliser_pos v lambda Hlambda). simpl. lra.
  Qed.

  Lemma alpha_ratio I :
    alpha v rho lambda I = scales lambda I * Etheta v rho (rates lambda) (squares I) * alpha v rho lambda [].
  Proof.
    rewrite !alpha_moment, (moment_Etheta v rho _ Hrho (squares I)).
    change (squares []) with (fun _ : vec => 1). simpl. ring.
  Qed.

  Lemma E_Etheta f : cont_vec f -> E v rho lambda f = Etheta v rho (rates lambda) f.
  Proof.
    intro Hf. rewrite Etheta_moment. unfold E, average.
    replace (Ball v rho (density v lambda)) with (normaliser v lambda * mass v rho (rates lambda))
      by (unfold moment; integrands x; rewrite density_weight; ring).
    replace (Ball v rho _) with (normaliser v lambda * moment v rho (rates lambda) f)
      by (unfold moment; integrands x; rewrite density_weight; ring).
    pose proof (normaliser_pos v lambda Hlambda). pose proof (mass_pos v rho (rates lambda) Hrho).
    field. lra.
  Qed.

  Lemma tau_rates : same v (tau v rho lambda) (tau_theta v rho (rates lambda)).
  Proof.
    intros k Hk%Hlambda. unfold tau. rewrite alpha_ratio.
    rewrite (Etheta_ext _ _ _ _ (square k)) by (intro; apply Rmult_1_r).
    pose proof alpha_pos. unfold tau_theta. cbn [scales fold_right]. field. lra.
  Qed.

  (** (1.1) *)
  Theorem tau_is_variance k : (k < v)%nat -> E v rho lambda (square k) = tau v rho lambda k.
  Proof. intro. rewrite tau_rates by assumption. apply E_Etheta. auto_cont. Qed.

  Lemma tau_pos : positive v (tau v rho lambda).
  Proof. intros k Hk. rewrite tau_rates by assumption. now apply tau_theta_pos. Qed.

  Theorem tau_below k : (k < v)%nat -> tau v rho lambda k < lambda k.
  Proof.
    intro Hk. rewrite tau_rates by assumption. pose proof (Hlambda k Hk).
    pose proof (tau_theta_below v rho (rates lambda) k Hrho Hk).
    assert (2 * rates lambda k * lambda k = 1) by (unfold rates; field; lra). nra.
  Qed.
End Bridge.

Lemma tau_same v rho a b : 0 < rho -> positive v a -> same v a b -> same v (tau v rho a) (tau v rho b).
Proof.
  intros Hrho Ha Hab k Hk. rewrite !tau_rates; auto.
  - apply Etheta_same. intros i Hi. unfold rates. now rewrite Hab.
  - intros i Hi. rewrite <- Hab; auto.
Qed.

Lemma tau_of_rates v rho theta : 0 < rho -> positive v theta ->
  same v (tau v rho (rates theta)) (tau_theta v rho theta).
Proof.
  intros Hrho Hpos k Hk. rewrite tau_rates by auto using rates_pos. now apply Etheta_same, rates_rates.
Qed.

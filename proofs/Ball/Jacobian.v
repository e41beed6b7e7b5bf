(** * Appendix A: the Jacobian of τ at any λ *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Determinant.
From Untruncate Require Import Ball.Continuity Ball.Calculus Ball.Fubini Ball.Moments.
From Untruncate Require Import Ball.Identities Ball.Covariance Ball.Truncation.

Section AtLambda.
  Variables (v : nat) (rho : R) (lambda : vec).
  Hypotheses (Hrho : 0 < rho) (Hlambda : positive v lambda).

  Lemma cov_Cov f g : cont_vec f -> cont_vec g -> cov v rho lambda f g = Cov v rho (rates lambda) f g.
  Proof.
    intros. unfold cov. rewrite E_Etheta, Cov_centred by (assumption || auto_cont).
    now rewrite !E_Etheta.
  Qed.

  Lemma Omega_Csq k l : (k < v)%nat -> (l < v)%nat ->
    Omega v rho lambda k l = Csq v rho (rates lambda) k l / (2 * lambda k * lambda l).
  Proof.
    intros Hk%Hlambda Hl%Hlambda. pose proof (alpha_pos v rho lambda Hrho Hlambda). unfold Omega, Csq, Cov.
    rewrite (alpha_ratio _ _ _ Hrho [k; l]), (alpha_ratio _ _ _ Hrho [k]), (alpha_ratio _ _ _ Hrho [l]).
    rewrite (Etheta_ext _ _ _ (squares [k; l]) (fun x => x k ^ 2 * x l ^ 2)),
      (Etheta_ext _ _ _ (squares [k]) (square k)), (Etheta_ext _ _ _ (squares [l]) (square l))
      by (intro; simpl; ring).
    cbn [scales List.fold_right]. field. lra.
  Qed.

  (** (A.3) *)
  Theorem Omega_is_covariance k l : (k < v)%nat -> (l < v)%nat ->
    2 * lambda k * lambda l * Omega v rho lambda k l = cov v rho lambda (square k) (square l).
  Proof.
    intros Hk Hl. rewrite Omega_Csq, cov_Cov by (assumption || auto_cont).
    unfold Csq. field. split; now apply Rgt_not_eq, Hlambda.
  Qed.

  Lemma J_Csq k l : (k < v)%nat -> (l < v)%nat ->
    J v rho lambda k l = / (2 * lambda k ^ 2) * Csq v rho (rates lambda) k l.
  Proof.
    intros Hk Hl. unfold J. rewrite Omega_Csq by assumption. field. split; now apply Rgt_not_eq, Hlambda.
  Qed.

  Lemma Omega_sym k l : Omega v rho lambda k l = Omega v rho lambda l k.
  Proof.
    unfold Omega. rewrite (alpha_permutation _ _ _ _ _ (Permutation.perm_swap l k [])). lra.
  Qed.

  Theorem Omega_definite : positive_definite v (Omega v rho lambda).
  Proof.
    eapply definite_scale; [exact Hlambda|exact (Csq_definite v rho (rates lambda) Hrho)|exact Omega_Csq].
  Qed.

  (** (A.4) *)
  Theorem J_characteristic phi :
    det v (fun k l => J v rho lambda k l - phi * kronecker k l)
    = det v (fun k l => Omega v rho lambda k l - phi * kronecker k l).
  Proof. now apply similar_det. Qed.

  Theorem J_spectrum : positive_spectrum v (J v rho lambda).
  Proof. apply similar_spectrum, definite_spectrum; auto using Omega_sym, Omega_definite. Qed.

  Theorem J_det : 0 < det v (J v rho lambda).
  Proof.
    rewrite (det_ext v _ (fun k l => J v rho lambda k l - 0 * kronecker k l)), J_characteristic,
      (det_ext v _ (Omega v rho lambda)) by (intros; ring).
    apply definite_det, Omega_definite.
  Qed.
End AtLambda.

(** (A.1), with the indices of J in the order that (A.2) gives them. *)
Theorem tau_is_derive v rho (path : R -> vec) d (t : R) k : 0 < rho -> positive v (path t) ->
  (forall l, (l < v)%nat -> is_derive (fun u => path u l) t (d l)) -> (k < v)%nat ->
  is_derive (fun u => tau v rho (path u) k) t (\sum_(l < v) J v rho (path t) l k * d l).
Proof.
  intros Hrho Hpos Hpath Hk. apply is_derive_ext_loc with (fun u => tau_theta v rho (rates (path u)) k).
  - apply filter_imp with (fun u => positive v (path u)); [intros; symmetry; now apply tau_rates|].
    apply (locally_all v (fun i u => 0 < path u i)). intros i Hi.
    apply (ex_derive_continuous (fun u => path u i) t); [eexists; now apply Hpath|now apply open_gt, Hpos].
  - eapply is_derive_eq.
    + apply (tau_theta_is_derive v rho (fun u => rates (path u))); [assumption|].
      intros. apply rates_is_derive; auto.
    + one_sum l Hl. rewrite J_Csq by assumption. lra.
Qed.

(** (A.2) *)
Theorem tau_is_partial v rho lambda k l : 0 < rho -> positive v lambda -> (k < v)%nat -> (l < v)%nat ->
  is_partial k (fun y => tau v rho y l) lambda (J v rho lambda k l).
Proof.
  intros Hrho Hpos Hk Hl. eapply is_derive_eq.
  - apply (tau_is_derive v rho (update lambda k) (kronecker k)); auto using update_is_derive.
    now rewrite update_same.
  - rewrite update_same, <- (Sum_kronecker v k (fun i => J v rho lambda i l) Hk). one_sum i Hi. ring.
Qed.

Theorem tau_theta_is_partial v rho theta k l : 0 < rho -> (k < v)%nat ->
  is_partial k (fun y => tau_theta v rho y l) theta (- Csq v rho theta k l).
Proof.
  intros Hrho Hk. eapply is_derive_eq.
  - apply (tau_theta_is_derive v rho (update theta k) (kronecker k)); auto using update_is_derive.
  - now rewrite Sum_kronecker, update_same.
Qed.

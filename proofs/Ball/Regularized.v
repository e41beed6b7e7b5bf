(** * The regularised estimate: (1 - w) τ(λ) + w λ = μ has exactly one solution *)

From Coq Require Import Reals Lra Lia Classical.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums.
From Untruncate Require Import Ball.Continuity Ball.Calculus Ball.Fubini Ball.Moments.
From Untruncate Require Import Ball.BoxMinimum Ball.Onto Ball.Truncation Ball.Range.

Section Regularized.
  Variables (v : nat) (rho w : R).
  Hypotheses (Hrho : 0 < rho) (Hw : 0 < w < 1).
  Notation blend := (fun (lambda : vec) k => (1 - w) * tau v rho lambda k + w * lambda k).

  Lemma blend_between lambda k : positive v lambda -> (k < v)%nat -> w * lambda k < blend lambda k < lambda k.
  Proof.
    intros Hpos Hk. pose proof (tau_pos v rho lambda Hrho Hpos k Hk).
    pose proof (tau_below v rho lambda Hrho Hpos k Hk). split; nra.
  Qed.

  (** Both parts of the blend are monotone in 1/λ. *)
  Theorem blend_injective a b : positive v a -> positive v b -> same v (blend a) (blend b) -> same v a b.
  Proof.
    intros Ha Hb Hsame. apply NNPP. intros Hpos%(tau_monotone v rho a b Hrho Ha Hb).
    apply (Rlt_not_le _ _ Hpos). rewrite <- (Sum_0 v). apply Sum_le. intros k Hk.
    specialize (Ha k Hk). specialize (Hb k Hk). specialize (Hsame k Hk). cbv beta in Hsame.
    replace (1 / b k - 1 / a k) with (/ (a k * b k) * (a k - b k)) by (field; lra).
    assert (0 < / (a k * b k)) by (apply Rinv_0_lt_compat; nra).
    assert ((a k - b k) * (tau v rho a k - tau v rho b k) <= 0).
    { destruct (Rle_dec (a k) (b k)); [assert (tau v rho b k <= tau v rho a k) by nra
                                      |assert (tau v rho a k <= tau v rho b k) by nra]; nra. }
    nra.
  Qed.

  Variable mu : vec.
  Hypothesis Hmu : positive v mu.

  (** The potential is written in sₖ = log θₖ, where it is continuous everywhere. *)
  Let theta (s : vec) : vec := fun i => exp (s i).
  Let potential (s : vec) : R :=
    (1 - w) * ln (mass v rho (theta s)) + \sum_(i < v) (exp (s i) * mu i - w / 2 * s i).

  Let theta_pos s : positive v (theta s).
  Proof. intros i _. apply exp_pos. Qed.

  Lemma regularized_potential_is_partial s k : (k < v)%nat ->
    is_partial k potential s (exp (s k) * (mu k - blend (rates (theta s)) k)).
  Proof.
    intro Hk. eapply is_derive_eq.
    - apply @is_derive_plus.
      + apply is_derive_scal, (log_mass_is_derive v rho _ (fun i => kronecker k i * exp (s i)));
          [assumption|].
        intros i _. apply (is_partial_comp k s exp (fun y => y i));
          [apply is_partial_coordinate|apply is_derive_exp].
      + apply is_derive_Sum with (d := fun i => kronecker k i * (exp (s i) * mu i - w / 2)). intros i _.
        apply (is_partial_comp k s (fun t => exp t * mu i - w / 2 * t) (fun y => y i));
          [apply is_partial_coordinate|].
        auto_derive; auto; ring.
    - erewrite Sum_ext by (intros; apply Rmult_assoc).
      rewrite !Sum_kronecker, update_same, tau_of_rates by auto. change (plus ?a ?b) with (a + b).
      change (rates (theta s) k) with (/ (2 * exp (s k))). field. apply Rgt_not_eq, exp_pos.
  Qed.

  (** On the walls λₖ = μₖ/w and λₖ = μₖ the potential falls inwards, so its minimum is inside. *)
  Theorem blend_onto : exists lambda, positive v lambda /\ same v (blend lambda) mu.
  Proof.
    assert (Hwalls : forall k, (k < v)%nat -> 0 < w / (2 * mu k) < / (2 * mu k)).
    { intros k Hk%Hmu. assert (0 < / (2 * mu k)) by (apply Rinv_0_lt_compat; lra). unfold Rdiv. split; nra. }
    destruct (box_critical v (fun k => ln (w / (2 * mu k))) (fun k => ln (/ (2 * mu k))) potential
                (fun s k => exp (s k) * (mu k - blend (rates (theta s)) k))) as [s Hs].
    - intros k Hk%Hwalls. now apply Rlt_le, ln_increasing.
    - intros V X HX. apply cont_plus; [apply cont_mult|]; try auto_cont.
      apply (log_mass_cont v rho Hrho V (fun u => theta (X u))). unfold theta. auto_cont.
    - apply regularized_potential_is_partial.
    - set (lambda := rates (theta s)) in *. assert (Hpos : positive v lambda) by now apply rates_pos.
      exists lambda. split; [assumption|]. intros k Hk.
      destruct (Hs k Hk) as ([Hlo Hhi] & Hdown & Hup). destruct (Hwalls k Hk) as [Hlow Hordered].
      pose proof (ln_increasing _ _ Hlow Hordered). pose proof (exp_pos (s k)). pose proof (Hmu k Hk).
      pose proof (blend_between lambda k Hpos Hk) as Hbetween. cbv beta in Hbetween.
      apply Rle_antisym.
      + destruct Hhi as [Hinside%Hup|Hwall]; [nra|].
        enough (lambda k = mu k) by lra. unfold lambda, rates, theta. rewrite Hwall, exp_ln by lra. field.
        lra.
      + destruct Hlo as [Hinside%Hdown|Hwall]; [nra|].
        enough (w * lambda k = mu k) by lra. unfold lambda, rates, theta. rewrite <- Hwall, exp_ln by lra.
        field. lra.
  Qed.

  Theorem regularized_estimate : exists lambda,
    (positive v lambda /\ same v (blend lambda) mu) /\
    (forall other, positive v other /\ same v (blend other) mu -> same v other lambda) /\
    forall k, (k < v)%nat -> mu k < lambda k < mu k / w.
  Proof.
    destruct blend_onto as (lambda & Hpos & Hsolves). exists lambda. split; [now split|]. split.
    - intros other [Hother Halso]. apply blend_injective; auto. intros k Hk. now rewrite Halso, Hsolves.
    - intros k Hk. pose proof (blend_between lambda k Hpos Hk). specialize (Hsolves k Hk). cbv beta in *.
      split; [|apply Rlt_div_r]; lra.
  Qed.
End Regularized.

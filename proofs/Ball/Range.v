(** * The truncation map is one to one, onto (1.3), and keeps the order *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums.
From Untruncate Require Import Ball.Continuity Ball.Moments Ball.Identities.
From Untruncate Require Import Ball.Covariance Ball.Onto Ball.Truncation.

(** ** (1.3) by itself *)

Theorem domain_inclusion v rho mu : (0 < v)%nat -> domain v rho mu ->
  Sum v mu < rho * INR v / (INR v + 2) /\ Sum v mu < rho.
Proof.
  intros Hv [Hpos Hfaces]. pose proof (lt_0_INR v Hv). split.
  - assert (Hsum : \sum_(k < v) (Sum v mu + 2 * mu k) < \sum_(k < v) rho)
      by (apply Sum_lt with O; auto using Rlt_le).
    rewrite Sum_plus, Sum_scal, !Sum_const in Hsum. apply Rlt_div_r; lra.
  - specialize (Hpos O Hv). specialize (Hfaces O Hv). lra.
Qed.

Section Truncated.
  Variables (v : nat) (rho : R) (lambda : vec).
  Hypotheses (Hrho : 0 < rho) (Hlambda : positive v lambda).
  Notation mu := (tau v rho lambda).

  Theorem slack_identity k : (k < v)%nat ->
    rho - Sum v mu - 2 * mu k = E v rho lambda (fun x => x k ^ 2 * (rho - norm2 v x)) / lambda k.
  Proof.
    intro Hk. rewrite (Sum_ext _ _ _ (tau_rates v rho lambda Hrho Hlambda)), tau_rates, slack, E_Etheta
      by (assumption || auto_cont).
    change (rates lambda k) with (/ (2 * lambda k)). field. now apply Rgt_not_eq, Hlambda.
  Qed.

  Theorem slack_bounds k : (k < v)%nat -> 0 < rho - Sum v mu - 2 * mu k <= rho ^ 2 / (4 * lambda k).
  Proof.
    intro Hk. rewrite slack_identity, E_Etheta by (assumption || auto_cont).
    pose proof (slack_factor_pos v rho (rates lambda) k Hrho Hk).
    pose proof (slack_factor_le v rho (rates lambda) k Hrho Hk).
    pose proof (Rinv_0_lt_compat _ (Hlambda k Hk)). unfold Rdiv. rewrite Rinv_mult. split; nra.
  Qed.

  Corollary slack_below k : (k < v)%nat -> rho - Sum v mu - 2 * mu k < rho ^ 2 / (3 * lambda k).
  Proof.
    intro Hk. eapply Rle_lt_trans; [now apply slack_bounds|]. pose proof (Hlambda k Hk).
    apply Rmult_lt_compat_l; [|apply Rinv_lt_contravar]; nra.
  Qed.

  Theorem tau_in_domain : domain v rho mu.
  Proof. split; [now apply tau_pos|]. intros k Hk%slack_bounds. lra. Qed.

  Theorem mean_below : (0 < v)%nat -> mean v mu < rho / (INR v + 2).
  Proof.
    intro Hv. destruct (domain_inclusion v rho mu Hv tau_in_domain) as [Hsum _].
    apply Rlt_div_l; [now apply lt_0_INR|lra].
  Qed.

  Theorem pair_identity k l : (k < v)%nat -> (l < v)%nat ->
    mu k - mu l = (1 / lambda l - 1 / lambda k) * E v rho lambda (fun x => x k ^ 2 * x l ^ 2).
  Proof.
    intros Hk Hl. rewrite !tau_rates, pair, E_Etheta by (assumption || auto_cont).
    f_equal. unfold rates. field. split; now apply Rgt_not_eq, Hlambda.
  Qed.

  Theorem same_order k l : (k < v)%nat -> (l < v)%nat ->
    (mu k <= mu l <-> lambda k <= lambda l) /\ (mu k < mu l <-> lambda k < lambda l).
  Proof.
    intros Hk Hl. pose proof (pair_identity k l Hk Hl) as Hpair.
    rewrite E_Etheta in Hpair by (assumption || auto_cont).
    pose proof (pair_factor_pos v rho (rates lambda) k l Hrho Hk Hl). set (m := Etheta _ _ _ _) in *.
    pose proof (Hlambda k Hk). pose proof (Hlambda l Hl).
    assert (0 < m / (lambda k * lambda l)) by (apply Rdiv_lt_0_compat; nra).
    replace (_ * m) with ((lambda k - lambda l) * (m / (lambda k * lambda l))) in Hpair by (field; lra).
    repeat split; nra.
  Qed.

  Corollary same_ties k l : (k < v)%nat -> (l < v)%nat -> mu k = mu l <-> lambda k = lambda l.
  Proof. intros Hk Hl. pose proof (same_order k l Hk Hl). pose proof (same_order l k Hl Hk). lra. Qed.

  Corollary tau_ascending : ascending v lambda -> ascending v mu.
  Proof. intros Hsorted k l Hkl. apply same_order; [lia|lia|auto]. Qed.
End Truncated.

Theorem tau_monotone v rho a b : 0 < rho -> positive v a -> positive v b -> ~ same v a b ->
  0 < \sum_(k < v) (1 / b k - 1 / a k) * (tau v rho a k - tau v rho b k).
Proof.
  intros Hrho Ha Hb Hab.
  apply Rlt_le_trans with (2 * (\sum_(k < v) (rates b k - rates a k)
                                  * (tau_theta v rho (rates a) k - tau_theta v rho (rates b) k))).
  - apply Rmult_lt_0_compat, tau_theta_monotone; [lra|assumption|].
    contradict Hab. intros k Hk. now apply rates_injective, Hab.
  - right. one_sum k Hk. rewrite !tau_rates, <- Rmult_assoc by assumption.
    f_equal. unfold rates. field. split; apply Rgt_not_eq; [now apply Ha|now apply Hb].
Qed.

Theorem tau_injective v rho a b : 0 < rho -> positive v a -> positive v b ->
  same v (tau v rho a) (tau v rho b) -> same v a b.
Proof.
  intros Hrho Ha Hb Hsame k Hk. apply rates_injective, (tau_theta_injective v rho); [assumption| |assumption].
  intros i Hi. rewrite <- !tau_rates; auto.
Qed.

(** The real θ that gives μ is positive, by the slack identity. *)
Theorem tau_onto v rho mu : 0 < rho -> domain v rho mu ->
  exists lambda, positive v lambda /\ same v (tau v rho lambda) mu.
Proof.
  intros Hrho Hdomain. destruct (tau_theta_onto v rho mu) as [theta Hmu]; [apply Hdomain| |].
  { destruct v; [assumption|]. apply domain_inclusion; [lia|assumption]. }
  assert (Hpos : positive v theta).
  { intros k Hk. apply (slack_sign v rho); [assumption..|].
    rewrite (Sum_ext _ _ _ Hmu), Hmu by assumption. now apply Hdomain. }
  exists (rates theta). split; [now apply rates_pos|]. intros k Hk. rewrite tau_of_rates; auto.
Qed.

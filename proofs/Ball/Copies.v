(** * An index of α is worth two more dimensions

    Adding an index k and adding two axes of variance λₖ do the same to α as a function of ρ:
    they convolve it with the density of λₖχ²₂. *)

From Coq Require Import Reals Lra Lia List.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Pairings.
From Untruncate Require Import Ball.Continuity Ball.Calculus Ball.Integral Ball.Disc.
From Untruncate Require Import Ball.Moments Ball.Identities Ball.Truncation.

Definition convolved (l : R) (g : R -> R) (rho : R) : R :=
  RInt (fun t => exp (- t / (2 * l)) / (2 * l) * g (rho - t)) 0 rho.

Lemma alpha_ode v lambda k I (rho : R) : (k < v)%nat -> 0 < lambda k ->
  is_derive (fun r => alpha v r lambda (k :: I)) rho
    (((1 + 2 * INR (count I k)) * alpha v rho lambda I - alpha v rho lambda (k :: I)) / (2 * lambda k)).
Proof.
  intros Hk Hpos. eapply is_derive_ext; [intro; symmetry; apply alpha_moment|].
  eapply is_derive_eq; [now apply is_derive_scal, moment_ode|].
  rewrite !alpha_moment. change (rates lambda k) with (/ (2 * lambda k)).
  rewrite scales_cons. field. lra.
Qed.

Lemma alpha_one_index v rho lambda k I : (k < v)%nat -> 0 < lambda k ->
  alpha v rho lambda (k :: I)
  = (1 + 2 * INR (count I k)) * convolved (lambda k) (fun r => alpha v r lambda I) rho.
Proof.
  intros Hk Hpos. pose proof (fun r => alpha_ode v lambda k I r Hk Hpos) as Hode.
  pose proof (alpha_cont v lambda I) as Hcont.
  set (y (r : R) := alpha v r lambda (k :: I)) in *. set (g (r : R) := alpha v r lambda I) in *.
  unfold convolved. rewrite <- RInt_times by auto_cont.
  rewrite (RInt_primitive (fun t => - exp (- t / (2 * lambda k)) * y (rho - t))); [|intro t|auto_cont].
  - replace (y (rho - rho)) with 0 by (symmetry; apply Ball_empty; lia || lra).
    unfold Rdiv. rewrite Ropp_0, Rmult_0_l, exp_0, Rminus_0_r. unfold y. ring.
  - derive. unfold y, g, Rdiv, Rminus. ring.
Qed.

Lemma alpha_first_axis v rho lambda :
  alpha (S v) rho lambda []
  = RInt (fun a => delta a (lambda O) * alpha v (rho - a * a) (fun i => lambda (S i)) [])
      (- sqrt rho) (sqrt rho).
Proof.
  apply RInt_ext. intros a _. unfold alpha, density, delta. cbn [fold_right Prod vcons]. integrands x. ring.
Qed.

Lemma alpha_two_axes v rho lambda l : 0 < rho -> 0 < l ->
  alpha (S (S v)) rho (vcons l (vcons l lambda)) [] = convolved l (fun r => alpha v r lambda []) rho.
Proof.
  intros Hrho Hl. pose proof PI_RGT_0. pose proof (alpha_cont v lambda []) as Hcont.
  set (g (r : R) := alpha v r lambda []) in *.
  set (h (t : R) := exp (- t / (2 * l)) / (2 * PI * l) * g (rho - t)).
  transitivity (Ball 2 rho (fun x => h (norm2 2 x))).
  - rewrite alpha_first_axis. apply RInt_ext. intros a _. rewrite alpha_first_axis. cbn [vcons].
    change (alpha v ?r _ []) with (g r). rewrite <- RInt_times by (unfold delta; auto_cont).
    apply RInt_ext. intros b _. unfold h, norm2, delta. cbn [Ball Sum vcons].
    replace (rho - (a ^ 2 + (b ^ 2 + 0))) with (rho - a * a - b * b) by ring.
    replace (- (a ^ 2 + (b ^ 2 + 0)) / (2 * l)) with (- a ^ 2 / (2 * l) + - b ^ 2 / (2 * l)) by lra.
    rewrite exp_plus. rewrite <- (sqrt_sqrt (2 * PI * l)) at 3 by nra.
    simpl. field. apply Rgt_not_eq, sqrt_lt_R0. nra.
  - rewrite disc_radial, <- RInt_times by (assumption || (unfold h; auto_cont)).
    apply RInt_ext. intros t _. unfold h. simpl. field. lra.
Qed.

Theorem alpha_copies v lambda I : positive v lambda -> axes v I -> forall rho, 0 < rho ->
  alpha v rho lambda I = Delta v I * alpha (2 * length I + v) rho (with_copies lambda I) [].
Proof.
  intro Hpos. induction 1 as [|k I Hk _ IH]; intros rho Hrho.
  { now rewrite Delta_nil, Rmult_1_l. }
  replace (2 * length (k :: I) + v)%nat with (S (S (2 * length I + v))) by (simpl; lia).
  change (with_copies lambda (k :: I)) with (vcons (lambda k) (vcons (lambda k) (with_copies lambda I))).
  rewrite alpha_one_index, alpha_two_axes, Delta_cons, Rmult_assoc by auto. f_equal.
  pose proof (alpha_cont (2 * length I + v) (with_copies lambda I) []) as Hcont.
  set (g (r : R) := alpha _ r (with_copies lambda I) []) in *.
  unfold convolved. rewrite <- RInt_times by auto_cont.
  apply RInt_ext. rewrite Rmin_left, Rmax_right by lra. intros t Ht.
  rewrite IH by lra. fold (g (rho - t)). simpl. ring.
Qed.

(** * More known values: the ball, and the definitions of the appendices

    The integrals are worked out from the definition of [Ball], without the theorems about τ. *)

From Coq Require Import Reals Lra Lia List.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Ball.Continuity Ball.Calculus Ball.Disc.

Example volume_of_ball : Ball 3 1 (fun _ => 1) = 4 / 3 * PI.
Proof.
  transitivity (RInt (fun a => PI * (1 - a * a)) (- sqrt 1) (sqrt 1)).
  - apply RInt_chord_ext. intros. apply disc_area. lra.
  - rewrite sqrt_1, (RInt_primitive (fun a => PI * (a - a ^ 3 / 3))); [lra| |auto_cont].
    intro. auto_derive; auto. field.
Qed.

(** At θ = 0 the law on [-1, 1] is uniform. *)
Example uniform_variance : tau_theta 1 1 (fun _ => 0) 0%nat = 1 / 3.
Proof.
  unfold tau_theta, Etheta, average, weight. cbn [Ball Sum vcons].
  rewrite sqrt_1, (RInt_primitive (fun a => a ^ 3 / 3)), (RInt_primitive (fun a => a)); try auto_cont;
    [field|..];
    intro; rewrite Rmult_0_l, Rplus_0_r, Ropp_0, exp_0; auto_derive; auto; field.
Qed.

(** The textbook variance of a normal variable that is cut at ±b. *)
Example variance_on_interval b l : 0 < b -> 0 < l ->
  let mass := RInt (fun a => delta a l) (- b) b in
  tau 1 (b * b) (fun _ => l) 0%nat = l * (1 - 2 * b * delta b l / mass).
Proof.
  intros Hb Hl mass. assert (Hcont : cont (fun a : R => delta a l)) by (unfold delta; auto_cont).
  assert (0 < sqrt (2 * PI * l)) by (pose proof PI_RGT_0; apply sqrt_lt_R0; nra).
  assert (0 < mass) by (apply RInt_gt_0; [lra|intros; now apply Rdiv_lt_0_compat; [apply exp_pos|]|auto]).
  unfold tau, alpha, density. cbn [Ball Prod vcons fold_right]. rewrite sqrt_square by lra.
  replace (RInt (fun a => 1 * _) _ _) with mass by (apply RInt_ext; intros; simpl; ring).
  rewrite (RInt_ext _ (fun a => 1 * delta a l + 1 * ((a ^ 2 / l - 1) * delta a l))) by (intros; simpl; ring).
  rewrite RInt_lin, (RInt_primitive (fun a => - a * delta a l) (fun a => _ * delta a l));
    try (unfold delta; auto_cont).
  - fold mass. replace (delta (- b) l) with (delta b l) by (unfold delta; do 4 f_equal; ring). field. lra.
  - intro a. unfold delta. auto_derive; auto. unfold Rdiv. simpl. field. lra.
Qed.

(** The cusps for v = 3, as printed below (B.11). *)
Example cusps_3 rho :
  let P k := (cusp 3 rho k 0%nat, cusp 3 rho k 1%nat, cusp 3 rho k 2%nat) in
  P 0%nat = (rho / 5, rho / 5, rho / 5) /\ P 1%nat = (0, rho / 4, rho / 4) /\ P 2%nat = (0, 0, rho / 3).
Proof. unfold cusp. simpl. repeat split; repeat apply (f_equal2 pair); lra. Qed.

Definition matrix (a b d e : R) (k l : nat) : R :=
  match k, l with O, O => a | O, _ => b | _, O => d | _, _ => e end.

Example turn_is_orthogonal : orthogonal 2 (matrix (3 / 5) (- 4 / 5) (4 / 5) (3 / 5)).
Proof. intros [|[|k]] [|[|l]] Hk Hl; try lia; unfold kronecker; simpl; lra. Qed.

(** A positive diagonal is not enough. *)
Example not_definite : ~ positive_definite 2 (matrix 1 2 2 1).
Proof.
  intro Hdefinite. lapply (Hdefinite (matrix 1 (-1) 0 0 O)); [simpl; lra|].
  intro Hzero. specialize (Hzero O Nat.lt_0_2). simpl in Hzero. lra.
Qed.

(** This matrix has no real eigenvalue, but its eigenvalues 1 ± i are noticed. *)
Example complex_spectrum : ~ positive_spectrum 2 (matrix 1 (-1) 1 1).
Proof.
  intro Hspectrum. destruct (Hspectrum 1 1 (matrix 1 0 0 0 O) (matrix 0 (-1) 0 0 O)); [| | |lra].
  - left. intro Hzero. specialize (Hzero O Nat.lt_0_2). simpl in Hzero. lra.
  - intros [|[|k]] Hk; simpl; (lra || lia).
  - intros [|[|k]] Hk; simpl; (lra || lia).
Qed.

(** * The determinant of 𝒥: (3.14) *)

From Coq Require Import Reals Lra Lia Psatz.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Determinant Inequalities Tallis.Map Tallis.Jacobian.

Lemma det_J n x : 0 < x -> det (S n) (tallis_J (S n) x) = ratio (S n) x 4 ^ n * (D (INR (S n)) x / 2).
Proof.
  intro Hx. destruct (denominators (S n) x (Nat.lt_0_succ n) Hx). rewrite D_ratios.
  set (a := ratio (S n) x 4) in *. set (b := ratio (S n) x 2) in *.
  rewrite (det_ext _ _ (fun k j => a * kronecker k j + (a - b ^ 2) / 2)), det_exchangeable; try lra.
  intros. unfold tallis_J. fold a b. field.
Qed.

Lemma det_J_bounds v x : (0 < v)%nat -> 0 < x ->
  let f := ratio v x in let determinant := det v (tallis_J v x) in
  determinant = f 4%nat ^ (v - 1) * ((INR v / 2 + 1) * f 4%nat - INR v / 2 * f 2%nat ^ 2) /\
  0 < 2 / (INR v + 4) * f 4%nat ^ (v - 1) * f 2%nat ^ 2 < determinant /\
  determinant < (x / (INR v + 2)) ^ (2 * v).
Proof.
  intros Hv Hx. pose proof (lt_0_INR v Hv) as Hdim. cbv zeta.
  generalize (D_lower_bound _ _ Hdim Hx) (D_upper_bound _ _ Hdim Hx) (proj2 (ratio_bounds _ _ Hdim Hx))
    (ratio_positive v x Hv Hx 2) (ratio_positive v x Hv Hx 4) (D_ratios v x).
  destruct (ratio_values v x) as (<- & <- & _). destruct v as [|n]; [lia|].
  rewrite det_J, pow_mult by assumption. replace (S n - 1)%nat with n by lia.
  generalize (ratio (S n) x 2) (ratio (S n) x 4) (D (INR (S n)) x) (x / (INR (S n) + 2)).
  intros b a d top Hlower Hupper Htop Hb Ha Hd. pose proof (pow_lt a n Ha).
  assert (a < top ^ 2) by nra. assert (a ^ n <= (top ^ 2) ^ n) by (apply pow_incr; lra).
  split; [rewrite Hd; field|]. rewrite <- (tech_pow_Rmult (top ^ 2)). clear Hd.
  replace (2 / _ * a ^ n * b ^ 2) with (a ^ n * (4 / (INR (S n) + 4) * b ^ 2) / 2) by (field; lra).
  revert Hlower. generalize (4 / (INR (S n) + 4) * b ^ 2). intros. nra.
Qed.

Lemma det_J_vanishes v : (0 < v)%nat -> filterlim (fun x => det v (tallis_J v x)) (at_right 0) (locally 0).
Proof.
  intro Hv. pose proof (lt_0_INR v Hv). set (bound (x : R) := (x / (INR v + 2)) ^ (2 * v)).
  apply (filterlim_le_le (fun _ => 0) _ bound 0); [|apply filterlim_const|].
  - exists (mkposreal _ Rlt_0_1). intros x _ Hx. pose proof (det_J_bounds v x Hv Hx) as Hbounds.
    cbv zeta in Hbounds. unfold bound. lra.
  - replace (Finite 0) with (Finite (bound 0)) by (unfold bound, Rdiv; now rewrite Rmult_0_l, pow_i by lia).
    eapply filterlim_filter_le_1; [apply filter_le_within|].
    apply (ex_derive_continuous bound). unfold bound. now auto_derive.
Qed.

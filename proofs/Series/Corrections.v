(** * The first two corrections to λ̃, and their signs: (3.31) to (3.36) and (4.9) to (4.19) *)

From Coq Require Import Reals Lra Lia Psatz List.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Inequalities Tallis.Jacobian.
From Untruncate Require Import Taylor Curves Linear Tables.

Section Corrections.
Variables (v : nat) (rho tilde : R).
Hypotheses (Hv : (0 < v)%nat) (Hrho : 0 < rho) (Htilde : 0 < tilde).
Variable l : nat -> vec.

Notation x := (rho / tilde).
Notation f := (ratio v x).
Notation d := (D (INR v) x).
Notation J := (tallis_J v x).
Notation J_inv := (tallis_J_inverse v x).
Notation zeta1 := (zeta v l [1%nat]).
Notation zeta11 := (zeta v l [1%nat; 1%nat]).
Notation first := (l 1%nat).
Notation second := (l 2%nat).
Notation Rk := (R_term v rho tilde l).

Let Hx : 0 < x := Rdiv_lt_0_compat _ _ Hrho Htilde.
Let v_pos : 0 < INR v := lt_0_INR v Hv.

Ltac in_ratios :=
  pose proof (denominators v x Hv Hx); rewrite ?Xi_ratios, ?D_ratios by assumption; field; lra.

Lemma zeta1_eq : zeta1 = Sum v first.
Proof. apply Sum_ext. intros. apply Rmult_1_r. Qed.

Lemma zeta11_eq : zeta11 = \sum_(j < v) first j ^ 2.
Proof. reflexivity. Qed.

Lemma R_order_0 N k : (k < v)%nat -> Rk N 0 k = f 2.
Proof.
  intro. rewrite R_term_along by assumption. now apply R_start with (cut N l); [..|apply path_traces|].
Qed.

(** ** Order 1 *)

Lemma known_term_1 k : known_term v rho tilde l 1 k = 0.
Proof. unfold known_term, mu_term, path. simpl. rewrite taylor_const. unfold kronecker. simpl. ring. Qed.

Lemma R_order_1 k : (k < v)%nat -> tilde * Rk 1 1 k = times v J first k - first k * f 2.
Proof.
  intro Hk. generalize (mu_term_product v rho tilde Hv Hrho Htilde l 1 k Hk).
  rewrite mu_term_linear, known_term_1 by auto. simpl. rewrite R_order_0 by assumption. lra.
Qed.

(** (3.34), mended. *)
Theorem first_order_product k : (k < v)%nat ->
  tilde * first k * Rk 1 1 k
  = / 2 * (2 * first k ^ 2 + first k * zeta1) * f 4 - / 2 * first k * zeta1 * f 2 ^ 2 - first k ^ 2 * f 2.
Proof.
  intro. rewrite (Rmult_comm tilde), Rmult_assoc, R_order_1, J_times, zeta1_eq by assumption. field.
Qed.

Variable mu : vec.
Notation mu_tilde := (T (INR v) rho tilde).

Lemma first_equation N : (1 <= N)%nat -> solves v rho tilde l mu N ->
  same v (times v J first) (fun k => mu k - mu_tilde).
Proof.
  intros HN Hsolves k Hk. rewrite (proj1 (solves_iff _ _ _ Hv Hrho Htilde l mu N) Hsolves) by lia.
  unfold splitting. rewrite known_term_1, kronecker_same. ring.
Qed.

Lemma offsets_total : \sum_(k < v) (mu k - mu_tilde) = INR v * (mean v mu - mu_tilde).
Proof. rewrite Sum_minus, Sum_const. unfold mean. field. lra. Qed.

Section FirstOrder.
Hypothesis Hsolves : solves v rho tilde l mu 1.

(** (3.32) *)
Theorem first_order_sum :
  zeta1 * d / 2 = \sum_(k < v) (mu k - mu_tilde) /\ (mu_tilde = mean v mu -> zeta1 = 0).
Proof.
  assert (Hsum : zeta1 * d / 2 = \sum_(k < v) (mu k - mu_tilde)).
  { rewrite zeta1_eq, <- J_total by assumption. now apply Sum_ext, (first_equation 1). }
  split; [assumption|]. intro Hcentred. rewrite offsets_total, Hcentred in Hsum.
  pose proof (D_pos _ _ v_pos Hx). nra.
Qed.

(** (4.9) *)
Theorem first_order_term k : (k < v)%nat ->
  first k = (mu k - mean v mu) / f 4 - 2 * (mu_tilde - mean v mu) / d.
Proof.
  intro Hk. rewrite (J_solve v x Hv Hx _ _ (first_equation 1 (le_n 1) Hsolves) k Hk).
  rewrite inverse_times, offsets_total by assumption. in_ratios.
Qed.

(** (4.10) *)
Theorem first_order_sign : mu_tilde = mean v mu ->
  forall k, (k < v)%nat -> sign (first k) = sign (mu k - mean v mu).
Proof.
  intros Hcentred k Hk. rewrite first_order_term, Hcentred by assumption.
  replace (_ - 2 * _ / d) with ((mu k - mean v mu) * / f 4) by (unfold Rdiv; ring).
  rewrite sign_mult, (sign_eq_1 (/ f 4)); [ring|]. now apply Rinv_0_lt_compat, ratio_positive.
Qed.

End FirstOrder.

(** ** Order 2 *)

(** (3.36) *)
Lemma known_term_2 k : (k < v)%nat ->
  known_term v rho tilde l 2 k =
    - / (8 * tilde) * (zeta1 ^ 2 + 2 * zeta11 + 4 * first k * zeta1 + 8 * first k ^ 2) * f 6
    + / (8 * tilde) * (3 * zeta1 ^ 2 + 2 * zeta11 + 4 * first k * zeta1) * f 4 * f 2
    - zeta1 ^ 2 / (4 * tilde) * f 2 ^ 3
    + / (2 * tilde) * (zeta11 + 2 * first k ^ 2) * f 4 - zeta11 / (2 * tilde) * f 2 ^ 2.
Proof.
  intro. rewrite table_1_right by easy. cbv -[Rplus Rmult Rminus Rdiv Rinv Ropp IZR zeta ratio]. field. lra.
Qed.

Lemma known_term_2_product k : (k < v)%nat ->
  known_term v rho tilde l 2 k = - first k * Rk 1 1 k - tilde * Rk 1 2 k.
Proof.
  intro Hk. unfold known_term, mu_term.
  rewrite (mu_recurrence _ _ _ Hv Hrho Htilde _ _ (path_traces tilde l 1) k Hk), !R_term_along by assumption.
  unfold cut. simpl. ring.
Qed.

(** (3.35) *)
Lemma second_order_chain k : (k < v)%nat ->
  second k * f 2 + tilde * Rk 2 2 k = times v J second k + tilde * Rk 1 2 k.
Proof.
  intro Hk. generalize (mu_term_product v rho tilde Hv Hrho Htilde l 2 k Hk).
  rewrite mu_term_linear, known_term_2_product by auto. simpl.
  rewrite R_order_0, (R_term_cut _ _ _ Hv Hrho Htilde l 2 1) by auto. lra.
Qed.

Lemma inverse_on_part y a b k : (k < v)%nat -> (forall j, y j = a * first j ^ 2 + b) ->
  times v J_inv y k = a / f 4 * (first k ^ 2 - zeta11 / d * (f 4 - f 2 ^ 2)) + 2 * b / d.
Proof.
  intros Hk Hy. rewrite inverse_times, (Sum_affine v a b _ y (fun j _ => Hy j)), Hy, <- zeta11_eq by assumption.
  in_ratios.
Qed.

(** (4.12), (4.13) and (4.15) to (4.18). *)
Let G1 k := - / (4 * tilde) * (zeta11 + 4 * first k ^ 2) * f 6.
Let G2 (k : nat) := zeta11 / (4 * tilde) * f 4 * f 2.
Let G3 k := / (2 * tilde) * (zeta11 + 2 * first k ^ 2) * f 4.
Let G4 (k : nat) := - zeta11 / (2 * tilde) * f 2 ^ 2.
Let l1 k := - first k ^ 2 / tilde * (f 6 / f 4) + zeta11 / (2 * tilde) * (f 6 / f 4) / d * (f 4 - 2 * f 2 ^ 2).
Let l2 (k : nat) := zeta11 / (2 * tilde) / d * f 4 * f 2.
Let l3 k := first k ^ 2 / tilde + zeta11 / tilde / d * f 2 ^ 2.
Let l4 (k : nat) := - zeta11 / tilde / d * f 2 ^ 2.

Lemma second_order_parts k : (k < v)%nat ->
  times v J_inv G1 k = l1 k /\ times v J_inv G2 k = l2 k /\
  times v J_inv G3 k = l3 k /\ times v J_inv G4 k = l4 k.
Proof.
  intro Hk. unfold l1, l2, l3, l4.
  rewrite (inverse_on_part G1 (- f 6 / tilde) (- zeta11 * f 6 / (4 * tilde))),
    (inverse_on_part G2 0 (G2 k)), (inverse_on_part G3 (f 4 / tilde) (zeta11 * f 4 / (2 * tilde))),
    (inverse_on_part G4 0 (G4 k)); try assumption; unfold G1, G2, G3, G4; repeat split; intros; in_ratios.
Qed.

Lemma second_equation k : solves v rho tilde l mu 2 -> (k < v)%nat ->
  times v J second k = known_term v rho tilde l 2 k.
Proof.
  intros Hsolves Hk. rewrite (proj1 (solves_iff _ _ _ Hv Hrho Htilde l mu 2) Hsolves) by lia.
  unfold splitting. rewrite kronecker_other by lia. ring.
Qed.

Hypotheses (Hsolves : solves v rho tilde l mu 2) (Hcentred : mu_tilde = mean v mu).

Let solves_first : solves v rho tilde l mu 1.
Proof. intros n k ? ?. apply Hsolves; lia. Qed.

Theorem second_order_term k : (k < v)%nat ->
  known_term v rho tilde l 2 k = G1 k + G2 k + G3 k + G4 k /\
  (times v J_inv G1 k = l1 k /\ times v J_inv G2 k = l2 k /\
   times v J_inv G3 k = l3 k /\ times v J_inv G4 k = l4 k) /\
  second k = l1 k + l2 k + l3 k + l4 k /\
  second k = first k ^ 2 / tilde * (1 - f 6 / f 4) + zeta11 / (2 * tilde) / d * Xi (INR v) x.
Proof.
  intro Hk. pose proof (second_order_parts k Hk) as Hparts.
  assert (Hknown : forall j, (j < v)%nat -> known_term v rho tilde l 2 j = G1 j + G2 j + G3 j + G4 j).
  { intros. rewrite known_term_2, (proj2 (first_order_sum solves_first)) by assumption.
    unfold G1, G2, G3, G4. field. lra. }
  assert (Hsecond : second k = l1 k + l2 k + l3 k + l4 k).
  { destruct Hparts as (<- & <- & <- & <-).
    rewrite (J_solve v x Hv Hx second (fun j => G1 j + G2 j + G3 j + G4 j)); [| |assumption].
    - unfold times. rewrite <- !Sum_plus. apply Sum_ext. intros. ring.
    - intros j Hj. now rewrite second_equation, Hknown. }
  refine (conj _ (conj _ (conj _ _))); auto. rewrite Hsecond. unfold l1, l2, l3, l4. in_ratios.
Qed.

Theorem second_order_sign k : (k < v)%nat ->
  0 <= second k /\ ((exists j, (j < v)%nat /\ mu j <> mean v mu) -> 0 < second k).
Proof.
  intro Hk. destruct (second_order_term k Hk) as (_ & _ & _ & ->).
  assert (Hown : 0 <= first k ^ 2 / tilde * (1 - f 6 / f 4)).
  { assert (f 6 / f 4 < 1) by (apply Rlt_div_l; [now apply ratio_positive|];
      rewrite Rmult_1_l; now apply ratio_6_below_4).
    apply Rmult_le_pos; [apply Rdiv_le_0_compat|]; nra. }
  replace (_ * Xi (INR v) x) with (zeta11 * (Xi (INR v) x / d / (2 * tilde))) by (unfold Rdiv; ring).
  assert (0 < Xi (INR v) x / d / (2 * tilde)).
  { apply Rdiv_lt_0_compat; [apply Rdiv_lt_0_compat; auto using Xi_pos, D_pos|lra]. }
  assert (Hsquares : forall j, (j < v)%nat -> first j ^ 2 <= zeta11).
  { intros. apply (Sum_term v (fun j => first j ^ 2)); [intros; apply pow2_ge_0|assumption]. }
  split; [pose proof (Hsquares k Hk); pose proof (pow2_ge_0 (first k)); nra|]. intros (j & Hj & Hoff).
  assert (Hmoved : first j <> 0).
  { intro Hzero. apply (sign_neq_0 (mu j - mean v mu)); [lra|].
    rewrite <- (first_order_sign solves_first), Hzero by assumption. apply sign_0. }
  pose proof (Hsquares j Hj). pose proof (pow2_gt_0 _ Hmoved). nra.
Qed.

End Corrections.

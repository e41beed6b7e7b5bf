(** * The definitions, where the answer is known

    A wrong definition would make the theorems true of something else. Each value here comes from a
    table or a textbook. *)

From Coq Require Import Reals Lra Lia List.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Distribution Tallis.Jacobian.
From Untruncate Require Disc EqualVariances Corrections.

Ltac evaluate := cbv -[Rplus Rmult Rminus Ropp IZR]; repeat split; ring.

(** ** The ball *)

Example length_of_interval r : Ball 1 r (fun _ => 1) = 2 * sqrt r.
Proof. rewrite Disc.Ball_interval. ring. Qed.

Example area_of_disc r : 0 <= r -> Ball 2 r (fun _ => 1) = PI * r.
Proof. apply Disc.disc_area. Qed.

(** The density has mass 1, in every dimension. *)
Example whole_mass v l : (0 < v)%nat -> 0 < l -> is_lim (fun x => alpha v (x * l) (fun _ => l) []) p_infty 1.
Proof.
  intros Hv Hl. apply is_lim_ext_loc with (F (INR v)); [|now apply F_limit, lt_0_INR].
  exists 0. intros. rewrite EqualVariances.alpha_is_F by (auto; nra). f_equal. field. lra.
Qed.

(** ** Two degrees of freedom, where χ² is exponential *)

Example chi2_2 x : 0 < x -> F 2 x = 1 - exp (- x / 2).
Proof. apply EqualVariances.F_2. Qed.

Example chi2_4 x : 0 < x -> F 4 x = 1 - (1 + x / 2) * exp (- x / 2).
Proof.
  intro Hx.
  generalize (is_derive_unique _ _ _ (F_is_derive 2 x Rlt_0_2 Hx)).
  rewrite (Derive_ext_loc _ (fun y => 1 - exp (- y / 2)))
    by (apply (locally_open (fun y => 0 < y)); auto using open_gt, chi2_2).
  erewrite is_derive_unique by (auto_derive; [trivial|reflexivity]).
  rewrite chi2_2 by assumption. replace (2 + 2) with 4 by ring. fold (- x / 2). intro Hslope.
  apply (f_equal (Rmult x)) in Hslope. field_simplify in Hslope; lra.
Qed.

(** Half the mean of an exponential variable of mean 2 that is cut at ρ. *)
Example variance_in_disc rho : 0 < rho -> tau 2 rho (fun _ => 1) 0%nat = 1 - rho / 2 / (exp (rho / 2) - 1).
Proof.
  intro Hrho. rewrite EqualVariances.tau_tallis by (lra || lia). unfold T.
  replace (INR 2) with 2 by reflexivity. replace (2 + 2) with 4 by ring.
  replace (rho / 1) with rho by field. rewrite chi2_2, chi2_4, Ropp_div, exp_Ropp by assumption.
  pose proof (exp_ineq1 (rho / 2)). field. lra.
Qed.

(** ** Counting *)

Example triangles : binomial 6 3 = 20 /\ stirling1 5 2 = 50 /\ stirling2 5 3 = 25 /\ odd_factorial 4 = 105.
Proof. evaluate. Qed.

(** E[z⁶] = 15, and E[z₀⁴z₁²] = 3. *)
Example normal_moments :
  pairings 3 (repeat 0%nat 6) = 15 /\ pairings 3 [0; 1; 0; 0; 1; 0]%nat = 3 /\ Delta 2 [0; 1; 0]%nat = 3.
Proof. evaluate. Qed.

(** c₃₁(0) = 1·1 + 3·1 + 3·3. *)
Example nested : c 3 1 0 = 13.
Proof. evaluate. Qed.

(** Vandermonde's determinant for the nodes 1, 3, 5 is 2·4·2. *)
Example vandermonde : det 3 (fun k l => (2 * INR k + 1) ^ l) = 16.
Proof. evaluate. Qed.

(** ** The series *)

Example taylor_of_exp n : taylor exp n = / INR (fact n).
Proof.
  unfold taylor. enough (Hall : forall y, Derive_n exp n y = exp y) by (rewrite Hall, exp_0; apply Rmult_1_l).
  induction n as [|n IH]; intro y; [reflexivity|]. cbn [Derive_n]. rewrite (Derive_ext _ _ _ IH).
  apply is_derive_unique, is_derive_exp.
Qed.

(** Not every table will do: the known term of order 2 is not 0. *)
Example empty_table_is_wrong : ~ is_table 2 true [].
Proof.
  intro Hempty. set (l (_ k : nat) := match k with 0%nat => 1 | 1%nat => -1 | _ => 0 end).
  assert (Hzero : forall k, (k < 3)%nat -> known_term 3 1 1 l 2 k = 0).
  { intros. rewrite Hempty by (easy || lra). apply Rmult_0_l. }
  generalize (Hzero 0%nat ltac:(lia)) (Hzero 2%nat ltac:(lia)) (ratio_6_below_4 3 (1 / 1) ltac:(lia) ltac:(lra)).
  rewrite !Corrections.known_term_2 by (lia || lra). unfold zeta. simpl. lra.
Qed.

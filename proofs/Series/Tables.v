(** * Tables 1 to 3 are right

    At a given order [expansion] can be computed, and what remains is an identity between
    polynomials in 1/λ̃, the χ² ratios, the ζ and the terms of one axis. [lra] checks it much
    faster than [field], so the lemmas first take every division by λ̃ away. *)

From Coq Require Import Reals Lra Lia List Bool.
From Untruncate Require Import Definitions Sums Triangles Pairings Tallis.Jacobian.
From Untruncate Require Import Lists Contraction Curves Rows KnownTerm.

Definition ratios (s : setting) (j : nat) : R :=
  match j with O => 1 | _ => ratio (dim s) (radius s / centre s) (2 * j) end.

Lemma difference_eq s m n :
  difference (dim s) (radius s) (centre s) n m = nabla m (ratios s) n * (/ 2 * / centre s) ^ m.
Proof.
  unfold difference, Rdiv at 1. rewrite <- Rinv_mult, pow_inv. do 2 f_equal.
  apply FunctionalExtensionality.functional_extensionality. intros [|j]; [|reflexivity].
  apply ratio_0; auto using Rdiv_lt_0_compat with setting.
Qed.

(** Most terms vanish: those of α that sum over its indices, and those with ζ₁ if it is 0. *)
Definition needed (general : bool) (i : nat) (t : term) : bool :=
  (match i, over_L t with O, _ :: _ => false | _, _ => true end)
  && (general || if in_dec (list_eq_dec Nat.eq_dec) [1%nat] (over_all t) then false else true).

Lemma alpha_term_eq general s : (general = false -> zeta (dim s) (terms s) [1%nat] = 0) ->
  forall i n, (i <= 1)%nat -> alpha_term i n s
  = list_total (term_value (dim s) (terms s) (repeat (axis s) i)
      (fun r => nabla r (ratios s) i * (/ 2 * / centre s) ^ r)) (filter (needed general i) (expansion n n)).
Proof.
  intros Hcentred i n Hi. destruct (one_axis s i Hi) as [Haxes HDelta]. unfold alpha_term.
  rewrite (along_expansion _ _ _ (dim_pos s) (radius_pos s) (centre_pos s) _ _ (curve_traces s) _ n)
    by (auto; constructor).
  cbn [app length]. rewrite HDelta, Rmult_1_l, total_filter; unfold term_value.
  - apply total_ext. intros. now rewrite difference_eq, repeat_length, Nat.add_0_r.
  - intros t [Hindices|[Hgeneral Hzeta]%orb_false_elim]%andb_false_iff.
    + destruct i, (over_L t); try discriminate. simpl. ring.
    + destruct in_dec as [Hin|]; [|discriminate]. rewrite (product_zero _ _ _ Hin) by auto. ring.
Qed.

Lemma without_division s n a rows : forallb (fun r => tilde_power r <=? n) rows = true ->
  a = list_total (fun r => (/ centre s) ^ (n - tilde_power r)
        * row_at s (Row 0 (own r) (zetas r) (entries r))) rows ->
  centre s ^ n * a = list_total (row_at s) rows.
Proof.
  rewrite forallb_forall. intros Hpowers ->. rewrite <- total_scal. apply total_ext.
  intros r Hr%Hpowers%Nat.leb_le. replace n with (n - tilde_power r + tilde_power r)%nat at 1 by lia.
  unfold row_at, structure. rewrite pow_add, pow_inv. simpl.
  field. apply pow_nonzero, Rgt_not_eq, centre_pos.
Qed.

(** [expansion] does not sort the orders of a ζ. *)
Lemma zeta_sorted v l :
  (zeta v l [2;1] = zeta v l [1;2] /\ zeta v l [3;1] = zeta v l [1;3] /\
   zeta v l [1;2;1] = zeta v l [1;1;2] /\ zeta v l [2;1;1] = zeta v l [1;1;2])%nat.
Proof. repeat split; apply Sum_ext; intros; simpl; ring. Qed.

Lemma zeta_absent v l n : (forall j, l n j = 0) -> zeta v l [n] = 0.
Proof. intro Habsent. apply Sum_zero. intros. simpl. rewrite Habsent. ring. Qed.

(** Writes both sides in the symbols alone, but for the differences. *)
Ltac expand s Habsent Hcentred :=
  apply without_division; [reflexivity|]; unfold remainder;
  repeat (cbn [Sum Nat.sub]; rewrite ratio_term_eq); cbn [Sum Nat.sub];
  rewrite !(alpha_term_eq _ s Hcentred) by lia;
  cbv -[Rplus Rmult Rminus Rdiv Rinv Ropp IZR zeta ratio ratios nabla dim radius centre terms axis];
  destruct (zeta_sorted (dim s) (terms s)) as (Z21 & Z31 & Z121 & Z211);
  rewrite ?Z21, ?Z31, ?Z121, ?Z211, (zeta_absent _ _ _ Habsent), Habsent; clear Z21 Z31 Z121 Z211.

Ltac compare_sides := cbv [nabla ratios Nat.mul Nat.add]; lra.

Theorem table_1_right : is_table 2 true table_1.
Proof.
  apply (is_table_intro 1 true table_1); [easy|]. intros s Habsent Hcentred.
  expand s Habsent Hcentred. compare_sides.
Qed.

Theorem table_2_right : is_table 3 false table_2.
Proof.
  apply (is_table_intro 2 false table_2); [lia|]. intros s Habsent Hcentred.
  expand s Habsent Hcentred. compare_sides.
Qed.

Theorem table_3_right : is_table 4 false table_3.
Proof.
  apply (is_table_intro 3 false table_3); [lia|]. intros s Habsent Hcentred.
  expand s Habsent Hcentred. compare_sides.
Qed.

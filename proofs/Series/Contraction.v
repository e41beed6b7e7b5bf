(** * Summing the indices of Δ against the terms of the series

    By the chain rule and Proposition 2.4, the coefficient of εⁿ in ∂(K) α(I) is a sum over new
    indices j of Δ(j, K, I) times terms λⱼ⁽ᵐ⁾. As Δ(j, L) = (1 + 2 count(L, j)) Δ(L), each sum over
    j leaves either a ζ or a sum over the indices in L. [expansion] does this on symbols. *)

From Coq Require Import Reals Lra Lia List.
From Untruncate Require Import Definitions Sums Pairings Lists.

(** A monomial is the list of its orders. A term is [coef], times the sum over L of each monomial
    in [over_L], times the ζ of each in [over_all]. It comes with [level] more derivatives. *)
Record term := Term { coef : R; level : nat; over_L : list (list nat); over_all : list (list nat) }.

(** The sum over j of the monomial w at j. Each of the [pending] sums over L gains a summand at j,
    so it is either kept or joins w. *)
Fixpoint contract (a : R) (r : nat) (w : list nat) (kept pending zs : list (list nat)) : list term :=
  match pending with
  | [] => [Term a r kept (w :: zs); Term (2 * a) r (w :: kept) zs]
  | s :: rest => contract a r w (s :: kept) rest zs ++ contract a r (w ++ s) kept rest zs
  end.

Definition extend (n m : nat) (t : term) : list term :=
  contract (INR m / INR n * coef t) (S (level t)) [m] [] (over_L t) (over_all t).

(** Any fuel from n on will do. *)
Fixpoint expansion (fuel n : nat) : list term :=
  match fuel, n with
  | S fuel, S p => flat_map (fun m => flat_map (extend n (S m)) (expansion fuel (p - m))) (seq 0 n)
  | _, _ => [Term 1 0 [] []]
  end.

Section Value.
Variables (v : nat) (l : nat -> vec).

Definition sum_over (L w : list nat) : R := list_total (monomial l w) L.

Definition term_value (L : list nat) (derivatives : nat -> R) (t : term) : R :=
  coef t * list_product (sum_over L) (over_L t) * list_product (zeta v l) (over_all t)
  * derivatives (level t).

Lemma contract_value L g a r zs pending : axes v L -> forall w kept,
  list_total (term_value L g) (contract a r w kept pending zs)
  = term_value L g (Term a r kept zs)
    * (\sum_(j < v) (1 + 2 * INR (count L j)) * monomial l w j * list_product (sum_over (j :: L)) pending).
Proof.
  intro HL. induction pending as [|s rest IH]; intros w kept; cbn [contract].
  - rewrite (Sum_ext _ _ (fun j => monomial l w j + 2 * (INR (count L j) * monomial l w j)))
      by (intros; simpl; ring).
    rewrite Sum_plus, Sum_scal, total_count by assumption.
    unfold term_value. simpl. unfold zeta, sum_over. ring.
  - rewrite total_app, !IH, <- !Sum_scal, <- Sum_plus. apply Sum_ext. intros j _.
    replace (monomial l (w ++ s) j) with (monomial l w j * monomial l s j) by (symmetry; apply product_app).
    unfold term_value. simpl. fold (sum_over L s). ring.
Qed.

Lemma extend_value L g n m t : axes v L ->
  Delta v L * list_total (term_value L g) (extend n m t)
  = \sum_(j < v) INR m / INR n * l m j * Delta v (j :: L) * term_value (j :: L) (fun r => g (S r)) t.
Proof.
  intro HL. unfold extend. rewrite contract_value, <- !Sum_scal by assumption. apply Sum_ext.
  intros. rewrite Delta_cons by assumption. unfold term_value, monomial. simpl. ring.
Qed.

(** The expansion solves the recurrence that the chain rule gives. *)
Lemma expansion_value L g fuel p : axes v L ->
  Delta v L * list_total (term_value L g) (expansion (S fuel) (S p))
  = \sum_(m < S p) \sum_(j < v) INR (S m) / INR (S p) * l (S m) j
      * (Delta v (j :: L) * list_total (term_value (j :: L) (fun r => g (S r))) (expansion fuel (p - m))).
Proof.
  intro HL. cbn [expansion]. rewrite total_flat_map, total_seq, <- Sum_scal. apply Sum_ext. intros m _.
  rewrite total_flat_map, <- total_scal.
  rewrite (total_ext _ _ _ (fun t _ => extend_value L g (S p) (S m) t HL)), total_Sum.
  apply Sum_ext. intros. rewrite total_scal. ring.
Qed.

End Value.

(** ** Each term has as many factors as derivatives, and their orders add up to n *)

Definition term_orders (t : term) : list nat := concat (over_L t) ++ concat (over_all t).

Lemma contract_orders a r zs t pending : forall w kept, In t (contract a r w kept pending zs) ->
  let given := w ++ concat kept ++ concat pending ++ concat zs in
  level t = r /\ length (term_orders t) = length given /\ list_sum (term_orders t) = list_sum given.
Proof.
  unfold term_orders. induction pending as [|s rest IH]; intros w kept.
  - intros [<-|[<-|[]]]; simpl; rewrite !app_length, !list_sum_app; lia.
  - intros [Hin%IH|Hin%IH]%in_app_or; revert Hin; simpl; rewrite !app_length, !list_sum_app; lia.
Qed.

(** The ζ of no orders would be v, which no γ may depend on. *)
Lemma contract_zetas a r zs t pending : forall m w kept,
  In t (contract a r (m :: w) kept pending zs) -> In [] (over_all t) -> In [] zs.
Proof.
  induction pending as [|s rest IH]; intros m w kept.
  - intros [<-|[<-|[]]]; [now intros [|]|trivial].
  - intros [Hin|Hin]%in_app_or; exact (IH _ _ _ Hin).
Qed.

Lemma expansion_zetas fuel : forall n t, In t (expansion fuel n) -> ~ In [] (over_all t).
Proof.
  induction fuel as [|fuel IH]; intros [|p] t; try now intros [<-|[]].
  intros (m & _ & (s & Hs & Ht)%in_flat_map)%in_flat_map Hempty.
  exact (IH _ _ Hs (contract_zetas _ _ _ _ _ _ _ _ Ht Hempty)).
Qed.

Lemma expansion_orders fuel : forall n t, (n <= fuel)%nat -> In t (expansion fuel n) ->
  length (term_orders t) = level t /\ list_sum (term_orders t) = n /\ (min 1 n <= level t <= n)%nat.
Proof.
  induction fuel as [|fuel IH]; intros [|p] t Hfuel; try lia; try (intros [<-|[]]; simpl; lia).
  intros (m & Hm%in_seq & (s & Hs & Ht%contract_orders)%in_flat_map)%in_flat_map.
  apply IH in Hs; [|lia]. cbn [app concat length list_sum fold_right] in Ht.
  unfold term_orders, list_sum in *. lia.
Qed.

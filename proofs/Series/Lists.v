(** * Sums and products over lists *)

From Coq Require Import Reals Lra Lia List.
From Untruncate Require Import Definitions Sums Pairings.

Section Lists.
Context {A B : Type}.
Implicit Types (f g : A -> R) (xs ys : list A).

Lemma total_app f xs ys : list_total f (xs ++ ys) = list_total f xs + list_total f ys.
Proof. induction xs as [|x xs IH]; simpl; [|rewrite IH]; ring. Qed.

Lemma product_app f xs ys : list_product f (xs ++ ys) = list_product f xs * list_product f ys.
Proof. induction xs as [|x xs IH]; simpl; [|rewrite IH]; ring. Qed.

Lemma total_ext f g xs : (forall x, In x xs -> f x = g x) -> list_total f xs = list_total g xs.
Proof. induction xs; simpl; intros; f_equal; auto. Qed.

Lemma total_scal a f xs : list_total (fun x => a * f x) xs = a * list_total f xs.
Proof. induction xs as [|x xs IH]; simpl; [|rewrite IH]; ring. Qed.

Lemma total_map f (h : B -> A) (bs : list B) :
  list_total f (map h bs) = list_total (fun b => f (h b)) bs.
Proof. induction bs; simpl; congruence. Qed.

Lemma total_flat_map f (h : B -> list A) (bs : list B) :
  list_total f (flat_map h bs) = list_total (fun b => list_total f (h b)) bs.
Proof. induction bs; simpl; rewrite ?total_app; congruence. Qed.

Lemma total_filter f keep xs :
  (forall x, keep x = false -> f x = 0) -> list_total f (filter keep xs) = list_total f xs.
Proof.
  intro Hzero. induction xs as [|x xs IH]; simpl; [reflexivity|].
  destruct (keep x) eqn:Hkeep; simpl; rewrite IH, ?(Hzero x Hkeep); ring.
Qed.

Lemma total_Sum v (f : nat -> A -> R) xs :
  list_total (fun x => \sum_(j < v) f j x) xs = \sum_(j < v) list_total (f j) xs.
Proof. induction xs as [|x xs IH]; simpl; [now rewrite Sum_0|now rewrite IH, Sum_plus]. Qed.

Lemma product_zero f x xs : In x xs -> f x = 0 -> list_product f xs = 0.
Proof.
  intros (before & after & ->)%in_split Hzero. rewrite product_app. simpl. rewrite Hzero. ring.
Qed.

End Lists.

(** The product of two sums, term by term. *)
Definition each_pair {A} (h : A -> A -> A) (xs ys : list A) : list A :=
  flat_map (fun x => map (h x) ys) xs.

Lemma total_each_pair {A} (f : A -> R) h xs ys : (forall x y, f (h x y) = f x * f y) ->
  list_total f (each_pair h xs ys) = list_total f xs * list_total f ys.
Proof.
  intro Hmult. unfold each_pair. rewrite total_flat_map, Rmult_comm, <- total_scal.
  apply total_ext. intros. rewrite total_map, Rmult_comm, <- total_scal. now apply total_ext.
Qed.

Lemma in_each_pair {A} h (xs ys : list A) z :
  In z (each_pair h xs ys) -> exists x y, In x xs /\ In y ys /\ z = h x y.
Proof. intros (x & Hx & (y & <- & Hy)%in_map_iff)%in_flat_map. eauto. Qed.

Lemma total_seq f n : list_total f (seq 0 n) = Sum n f.
Proof. induction n as [|n IH]; [reflexivity|]. rewrite seq_S, total_app, Sum_S, IH. simpl. ring. Qed.

Lemma total_count v f I : axes v I -> \sum_(j < v) INR (count I j) * f j = list_total f I.
Proof.
  induction 1 as [|i I Hi _ IH]; [apply Sum_zero; intros; simpl; ring|].
  change (list_total f (i :: I)) with (f i + list_total f I).
  rewrite <- IH, <- (Sum_kronecker v i f Hi), <- Sum_plus. apply Sum_ext.
  intros. rewrite count_cons. ring.
Qed.

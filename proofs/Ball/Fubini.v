(** * Fubini's theorem on the ball, and integration by parts

    The order of the coordinates in the definition of [Ball] does not matter: any one of them may
    be integrated first, or last. *)

From Coq Require Import Reals Lra Lia FunctionalExtensionality.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums.
From Untruncate Require Import Ball.Continuity Ball.Calculus Ball.Integral.

Notation chord r g := (RInt g (- sqrt r) (sqrt r)).

(** ** The disc *)

(** Cut off at zero, the tapered integrand is continuous on a whole square. *)
Lemma chord_cut_off (g : R -> R) r s : cont g -> s <= r ->
  chord s (fun b => (s - b * b) * g b) = chord r (fun b => (s - b * b + Rabs (s - b * b)) / 2 * g b).
Proof.
  intros Hg Hsr. pose proof (sqrt_le_1_alt s r Hsr). set (cut b := _ / 2 * g b).
  assert (Hcut : cont cut) by (unfold cut; auto_cont).
  assert (Hout : forall b, b < - sqrt s \/ sqrt s < b -> cut b = 0).
  { intros b Hb%chord_outside. unfold cut. rewrite Rabs_left; lra. }
  rewrite (RInt_split cut _ (- sqrt s)), (RInt_split cut (- sqrt s) (sqrt s) (sqrt r)) by assumption.
  rewrite (RInt_zero cut (- sqrt r)), (RInt_zero cut (sqrt s)) by (intros; try apply Hout; lra).
  rewrite Rplus_0_l, Rplus_0_r. apply RInt_chord_ext. intros b Hb. unfold cut.
  rewrite Rabs_right; lra.
Qed.

Lemma tapered_disc (h : R -> R -> R) r : cont (fun z : R * R => h (fst z) (snd z)) ->
  tapered 2 r (fun x => h (x 0%nat) (x 1%nat)) =
  chord r (fun a => chord r (fun b => (r - a * a - b * b + Rabs (r - a * a - b * b)) / 2 * h a b)).
Proof.
  intro Hh. apply RInt_chord_ext. intros a _. rewrite <- chord_cut_off by (auto_cont || nra).
  apply RInt_chord_ext. intros b _. unfold norm2. simpl. ring.
Qed.

Lemma disc_swap (h : R -> R -> R) r : cont (fun z : R * R => h (fst z) (snd z)) ->
  chord r (fun a => chord (r - a * a) (fun b => h a b)) =
  chord r (fun b => chord (r - b * b) (fun a => h a b)).
Proof.
  intro Hh.
  apply (Ball_eq_of_tapered 2 (fun x => h (x 0%nat) (x 1%nat)) (fun x => h (x 1%nat) (x 0%nat)));
    [auto_cont..|].
  intro s. rewrite (tapered_disc h), (tapered_disc (fun b a => h a b)), RInt_swap by auto_cont.
  apply RInt_chord_ext. intros b _. apply RInt_chord_ext. intros a _.
  now replace (s - a * a - b * b) with (s - b * b - a * a) by ring.
Qed.

(** ** Any coordinate first, or last *)

(** x with a new coordinate a at position k. *)
Fixpoint insert (k : nat) (a : R) (x : vec) : vec :=
  match k with O => vcons a x | S j => vcons (x O) (insert j a (fun i => x (S i))) end.

Lemma insert_at k : forall a x, insert k a x k = a.
Proof. induction k; simpl; auto. Qed.

Lemma insert_skip k : forall a x i, insert k a x (skip k i) = x i.
Proof.
  induction k as [|k IH]; intros a x [|i]; try reflexivity.
  rewrite <- (IH a (fun j => x (S j)) i). unfold skip. change (S i <? S k) with (i <? k).
  now destruct (i <? k).
Qed.

Lemma update_insert k a b x : update (insert k a x) k b = insert k b x.
Proof.
  apply functional_extensionality. revert x. unfold update.
  induction k as [|k IH]; intros x [|i]; simpl; auto.
Qed.

Lemma cont_insert {U : UniformSpace} k : forall (a : U -> R) (X : U -> vec) i,
  cont a -> (forall i, cont (fun u => X u i)) -> cont (fun u => insert k (a u) (X u) i).
Proof. induction k; intros; cbn [insert]; apply cont_vcons; auto. Qed.

Ltac cont_rule ::=
  match goal with
  | |- cont (fun u => RInt (@?h u) (@?a u) (@?b u)) => apply (cont_RInt h a b)
  | |- cont (fun u => Ball ?n (@?r u) (@?f u)) => apply (cont_Ball n _ r f)
  | |- cont (fun u => insert ?k (@?a u) (@?X u) ?i) => apply (cont_insert k a X i)
  end.

Lemma norm2_insert n k a x : (k <= n)%nat -> norm2 (S n) (insert k a x) = a * a + norm2 n x.
Proof.
  intro. unfold norm2. rewrite (Sum_skip n k), insert_at by assumption.
  f_equal; [ring|]. apply Sum_ext. intros. now rewrite insert_skip.
Qed.

Theorem Ball_outermost n : forall k r f, (k <= n)%nat -> cont_vec f ->
  Ball (S n) r f = chord r (fun a => Ball n (r - a * a) (fun x => f (insert k a x))).
Proof.
  induction n as [|n IH]; intros [|k] r f Hk Hf; try reflexivity; [lia|].
  set (h b a := Ball n (r - b * b - a * a) (fun x => f (vcons b (insert k a x)))).
  transitivity (chord r (fun b => chord (r - b * b) (fun a => h b a))).
  - apply RInt_chord_ext. intros b _. apply (IH k _ (fun x => f (vcons b x))); [lia|auto_cont].
  - rewrite disc_swap by (unfold h; auto_cont).
    apply RInt_chord_ext. intros a _. apply RInt_chord_ext. intros b _. unfold h.
    now replace (r - b * b - a * a) with (r - a * a - b * b) by ring.
Qed.

Lemma chord_Ball_exchange n : forall r (g : R -> vec -> R), cont_family g ->
  chord r (fun a => Ball n (r - a * a) (g a)) = Ball n r (fun x => chord (r - norm2 n x) (fun a => g a x)).
Proof.
  induction n as [|n IH]; intros r g Hg; cbn [Ball].
  { change (norm2 0 _) with 0. now rewrite Rminus_0_r. }
  rewrite disc_swap by auto_cont. apply RInt_chord_ext. intros b _.
  transitivity (chord (r - b * b) (fun a => Ball n (r - b * b - a * a) (fun x => g a (vcons b x)))).
  - apply RInt_chord_ext. intros a _. f_equal. ring.
  - rewrite IH by auto_cont. apply Ball_ext. intro x. rewrite norm2_vcons.
    now replace (r - b * b - norm2 n x) with (r - (b * b + norm2 n x)) by ring.
Qed.

Theorem Ball_innermost n k r f : (k <= n)%nat -> cont_vec f ->
  Ball (S n) r f = Ball n r (fun x => chord (r - norm2 n x) (fun a => f (insert k a x))).
Proof.
  intros. rewrite (Ball_outermost n k) by assumption.
  apply (chord_Ball_exchange n r (fun a x => f (insert k a x))). auto_cont.
Qed.

(** ** Partial derivatives *)

Lemma update_at x k a : update x k a k = a.
Proof. unfold update. now rewrite Nat.eqb_refl. Qed.

Lemma update_other x k a i : i <> k -> update x k a i = x i.
Proof. unfold update. now destruct (Nat.eqb_spec i k). Qed.

Lemma update_same x k : update x k (x k) = x.
Proof. extensionality i. unfold update. destruct (Nat.eqb_spec i k); congruence. Qed.

Lemma update_twice x k a b : update (update x k a) k b = update x k b.
Proof. extensionality i. unfold update. now destruct (i =? k). Qed.

Lemma update_is_derive x k i (t : R) : is_derive (fun u => update x k u i) t (kronecker k i).
Proof.
  unfold update, kronecker. rewrite (Nat.eqb_sym k). destruct (i =? k); now auto_derive.
Qed.

Section PartialDerivatives.
  Variables (k : nat) (x : vec).

  Lemma is_partial_eq f a b : is_partial k f x a -> a = b -> is_partial k f x b.
  Proof. now intros Hf <-. Qed.

  Lemma is_partial_ext f g a : (forall y, f y = g y) -> is_partial k f x a -> is_partial k g x a.
  Proof. intro Heq. apply is_derive_ext. auto. Qed.

  Lemma is_partial_const a : is_partial k (fun _ => a) x 0.
  Proof. unfold is_partial. now auto_derive. Qed.

  Lemma is_partial_coordinate i : is_partial k (fun y => y i) x (kronecker k i).
  Proof. apply update_is_derive. Qed.

  Lemma is_partial_times f g a b : is_partial k f x a -> is_partial k g x b ->
    is_partial k (fun y => f y * g y) x (a * g x + f x * b).
  Proof.
    intros Hf Hg. generalize (is_derive_times _ _ _ _ _ Hf Hg). now rewrite update_same.
  Qed.

  Lemma is_partial_comp (h : R -> R) f a b : is_partial k f x a -> is_derive h (f x) b ->
    is_partial k (fun y => h (f y)) x (a * b).
  Proof.
    intros Hf Hh. apply (is_derive_comp h (fun t => f (update x k t))); [|assumption].
    now rewrite update_same.
  Qed.

  Lemma is_partial_square i : is_partial k (fun y => y i ^ 2) x (kronecker k i * (2 * x i)).
  Proof.
    apply (is_partial_comp (fun t => t ^ 2)); [apply is_partial_coordinate|]. auto_derive; auto; ring.
  Qed.

  Lemma is_partial_Sum n (f : nat -> vec -> R) d : (forall i, (i < n)%nat -> is_partial k (f i) x (d i)) ->
    is_partial k (fun y => \sum_(i < n) f i y) x (Sum n d).
  Proof. apply (is_derive_Sum n (fun i t => f i (update x k t))). Qed.
End PartialDerivatives.

(** ** Integration by parts

    (r - |x|²) f vanishes at both ends of every chord, so its derivative integrates to zero. *)
Theorem by_parts n r k f f' : (k < n)%nat -> cont_vec f -> cont_vec f' ->
  (forall x, is_partial k f x (f' x)) -> tapered n r f' = 2 * Ball n r (fun x => x k * f x).
Proof.
  intros Hk Hf Hf' Hpartial. unfold tapered. apply Rminus_diag_uniq.
  rewrite <- Ball_scal, <- Ball_minus by auto_cont. destruct n as [|n]; [lia|].
  rewrite (Ball_innermost n k), <- (Ball_zero n r) by (lia || auto_cont).
  apply Ball_ext. intro x. set (room := r - norm2 n x).
  destruct (Rle_dec room 0); [rewrite sqrt_neg_0 by assumption; apply RInt_zero; intros; lra|].
  set (along (a : R) := f (insert k a x)).
  rewrite (RInt_primitive (fun a => (room - a * a) * along a)); [|intro a|auto_cont].
  - rewrite Rmult_opp_opp, sqrt_sqrt; lra.
  - assert (Halong : is_derive along a (f' (insert k a x))).
    { generalize (Hpartial (insert k a x)). unfold is_partial. rewrite insert_at.
      apply is_derive_ext. intro. now rewrite update_insert. }
    derive. rewrite norm2_insert, insert_at by lia. unfold room, along. ring.
Qed.

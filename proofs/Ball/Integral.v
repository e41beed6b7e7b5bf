(** * The integral over a ball

    On continuous functions it exists, and is linear, strictly positive and continuous in r. *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Ball.Continuity Ball.Calculus.

Lemma norm2_ge0 n x : 0 <= norm2 n x.
Proof. apply Sum_ge0. intros. nra. Qed.

Lemma norm2_vcons n a x : norm2 (S n) (vcons a x) = a * a + norm2 n x.
Proof. unfold norm2. cbn [Sum vcons]. ring. Qed.

Lemma norm2_term n x k : (k < n)%nat -> x k ^ 2 <= norm2 n x.
Proof. apply (Sum_term n (fun i => x i ^ 2)). intros. nra. Qed.

Lemma cont_Ball n : forall (U : UniformSpace) (r : U -> R) f,
  cont r -> cont_family f -> cont (fun p => Ball n (r p) (f p)).
Proof.
  induction n as [|n IH]; intros U r f Hr Hf; cbn [Ball]; [auto_cont|].
  apply cont_RInt; [apply IH|..]; auto_cont.
Qed.

Ltac cont_rule ::=
  match goal with
  | |- cont (fun u => RInt (@?h u) (@?a u) (@?b u)) => apply (cont_RInt h a b)
  | |- cont (fun u => Ball ?n (@?r u) (@?f u)) => apply (cont_Ball n _ r f)
  end.

(** Each of the iterated integrals in the definition of [Ball] exists. *)
Lemma Ball_exists n r f : cont_vec f ->
  is_RInt (fun a => Ball n (r - a * a) (fun x => f (vcons a x))) (- sqrt r) (sqrt r) (Ball (S n) r f).
Proof. intro. apply @RInt_correct, cont_integrable. auto_cont. Qed.

Lemma Ball_empty n r f : (0 < n)%nat -> r <= 0 -> Ball n r f = 0.
Proof.
  intros Hn Hr. destruct n; [lia|]. cbn [Ball]. rewrite sqrt_neg_0 by assumption.
  apply RInt_zero; intros; lra.
Qed.

(** ** Linearity *)

Lemma Ball_ext n : forall r f g, (forall x, f x = g x) -> Ball n r f = Ball n r g.
Proof. induction n; cbn [Ball]; intros; [|apply RInt_ext]; auto. Qed.

Lemma Ball_lin n a b : forall r f g, cont_vec f -> cont_vec g ->
  Ball n r (fun x => a * f x + b * g x) = a * Ball n r f + b * Ball n r g.
Proof.
  induction n as [|n IH]; cbn [Ball]; intros r f g Hf Hg; [reflexivity|].
  rewrite <- RInt_lin by auto_cont. apply RInt_ext. intros. apply IH; auto_cont.
Qed.

Section Linearity.
  Variables (n : nat) (r : R).

  Lemma Ball_scal a f : cont_vec f -> Ball n r (fun x => a * f x) = a * Ball n r f.
  Proof.
    intro. rewrite (Ball_ext n r _ (fun x => a * f x + 0 * f x)), Ball_lin; auto; intros; ring.
  Qed.

  Lemma Ball_plus f g : cont_vec f -> cont_vec g ->
    Ball n r (fun x => f x + g x) = Ball n r f + Ball n r g.
  Proof.
    intros. rewrite (Ball_ext n r _ (fun x => 1 * f x + 1 * g x)), Ball_lin; auto; intros; ring.
  Qed.

  Lemma Ball_minus f g : cont_vec f -> cont_vec g ->
    Ball n r (fun x => f x - g x) = Ball n r f - Ball n r g.
  Proof.
    intros. rewrite (Ball_ext n r _ (fun x => 1 * f x + -1 * g x)), Ball_lin; auto; intros; ring.
  Qed.

  Lemma Ball_zero : Ball n r (fun _ => 0) = 0.
  Proof.
    rewrite (Ball_ext n r _ (fun _ => 0 * 0)), Ball_scal; [ring|auto_cont|intro; ring].
  Qed.

  Lemma Ball_Sum m : forall f : nat -> vec -> R, (forall i, cont_vec (f i)) ->
    Ball n r (fun x => \sum_(i < m) f i x) = \sum_(i < m) Ball n r (f i).
  Proof.
    induction m as [|m IH]; intros f Hf; cbn [Sum]; [apply Ball_zero|].
    rewrite Ball_plus, IH; auto. auto_cont.
  Qed.
End Linearity.

(** Reduces an equation between linear combinations of integrals to one between integrands. *)
Ltac integrands x :=
  repeat first [ rewrite <- Ball_scal by auto_cont
               | rewrite <- Ball_plus by auto_cont
               | rewrite <- Ball_minus by auto_cont ];
  apply Ball_ext; intro x.

(** ** Positivity *)

Lemma Ball_ge0 n : forall r f, cont_vec f -> 0 <= r ->
  (forall x, norm2 n x <= r -> 0 <= f x) -> 0 <= Ball n r f.
Proof.
  induction n as [|n IH]; cbn [Ball]; intros r f Hf Hr Hpos; [now apply Hpos|].
  apply RInt_ge_0; [apply chord_ordered|apply cont_integrable; auto_cont|].
  intros a Ha%chord_inside. apply IH; [auto_cont|lra|].
  intros. apply Hpos. rewrite norm2_vcons. lra.
Qed.

Lemma Ball_le n r f g : cont_vec f -> cont_vec g -> 0 <= r ->
  (forall x, norm2 n x <= r -> f x <= g x) -> Ball n r f <= Ball n r g.
Proof.
  intros Hf Hg Hr Hle. enough (0 <= Ball n r g - Ball n r f) by lra.
  rewrite <- Ball_minus by assumption. apply Ball_ge0; [auto_cont|assumption|].
  intros x Hx%Hle. lra.
Qed.

Lemma Ball_pos n : forall r f z, cont_vec f -> (forall x, norm2 n x <= r -> 0 <= f x) ->
  norm2 n z < r -> (forall x, same n x z -> 0 < f x) -> 0 < Ball n r f.
Proof.
  induction n as [|n IH]; cbn [Ball]; intros r f z Hf Hpos Hz Hfz.
  { apply Hfz. intros i Hi. lia. }
  set (rest i := z (S i)). change (z O ^ 2 + norm2 n rest < r) in Hz. pose proof (norm2_ge0 n rest).
  assert (Hslice : forall a x, norm2 n x <= r - a * a -> 0 <= f (vcons a x)).
  { intros. apply Hpos. rewrite norm2_vcons. lra. }
  apply RInt_pos with (z O).
  - auto_cont.
  - intros a Ha%chord_inside. apply Ball_ge0; [auto_cont|lra|apply Hslice].
  - apply inside_chord. lra.
  - apply IH with rest; [auto_cont|apply Hslice|lra|].
    intros x Hx. apply Hfz. intros [|i] Hi; [reflexivity|apply Hx; lia].
Qed.

(** ** Dependence on the radius *)

Lemma Ball_shell n : forall r s f, cont_vec f -> r <= s ->
  (forall x, r <= norm2 n x <= s -> 0 <= f x) -> Ball n r f <= Ball n s f.
Proof.
  induction n as [|n IH]; cbn [Ball]; intros r s f Hf Hrs Hpos; [lra|].
  pose proof (sqrt_pos r). pose proof (sqrt_le_1_alt r s Hrs).
  eapply Rle_trans; [|apply (RInt_widen _ _ (- sqrt r) (sqrt r)); [auto_cont|lra|lra|]].
  - apply RInt_le; [lra|apply cont_integrable; auto_cont..|].
    intros. apply IH; [auto_cont|lra|]. intros. apply Hpos. rewrite norm2_vcons. lra.
  - intros a Ha. assert (a * a < s) by (apply chord_inside; lra).
    assert (r < a * a) by (apply chord_outside; lra).
    apply Ball_ge0; [auto_cont|lra|]. intros x Hx. apply Hpos.
    rewrite norm2_vcons. pose proof (norm2_ge0 n x). lra.
Qed.

Lemma Ball_shell_neg n r s f : cont_vec f -> r <= s ->
  (forall x, r <= norm2 n x <= s -> f x <= 0) -> Ball n s f <= Ball n r f.
Proof.
  intros Hf Hrs Hneg. enough (-1 * Ball n r f <= -1 * Ball n s f) by lra.
  rewrite <- !Ball_scal by assumption. apply Ball_shell; [auto_cont|assumption|].
  intros x Hx%Hneg. lra.
Qed.

(** The integral against the room r - |x|² that is left in the ball. It is a primitive of [Ball]
    in r, which lets us differentiate in r with no integral over the sphere. *)
Definition tapered n r (f : vec -> R) : R := Ball n r (fun x => (r - norm2 n x) * f x).

Lemma tapered_convex n f r s : cont_vec f -> (forall x, 0 <= f x) ->
  tapered n r f + (s - r) * Ball n r f <= tapered n s f.
Proof.
  intros Hf Hpos. unfold tapered.
  replace (_ + _) with (Ball n r (fun x => (s - norm2 n x) * f x)) by (integrands x; ring).
  destruct (Rle_dec r s); [apply Ball_shell|apply Ball_shell_neg]; try auto_cont; try lra;
    intros x Hx; specialize (Hpos x); nra.
Qed.

Lemma tapered_is_derive_pos n f (r : R) : cont_vec f -> (forall x, 0 <= f x) ->
  is_derive (fun s => tapered n s f) r (Ball n r f).
Proof.
  intros Hf Hpos. assert (Hcont : cont (fun s : R => Ball n s f)) by auto_cont.
  apply is_derive_Reals. intros e He.
  destruct (proj1 (filterlim_locally _ _) (Hcont r) (mkposreal e He)) as [d Hnear].
  exists d. intros h Hh0 Hh.
  assert (Hclose : Rabs (Ball n (r + h) f - Ball n r f) < e).
  { apply Hnear. change (Rabs (r + h - r) < d). now replace (r + h - r) with h by ring. }
  (* The slope of the secant lies between the values of [Ball] at its ends. *)
  generalize (tapered_convex n f r (r + h) Hf Hpos) (tapered_convex n f (r + h) r Hf Hpos).
  set (slope := (tapered n (r + h) f - tapered n r f) / h).
  replace (tapered n (r + h) f) with (tapered n r f + slope * h) by (unfold slope; now field).
  apply Rabs_def2 in Hclose. intros. destruct (Rdichotomy h 0 Hh0); apply Rabs_def1; nra.
Qed.

Theorem tapered_is_derive n f (r : R) : cont_vec f ->
  is_derive (fun s => tapered n s f) r (Ball n r f).
Proof.
  intro Hf. set (above x := Rabs (f x)). set (gap x := Rabs (f x) - f x).
  apply is_derive_ext with (fun s => tapered n s above - tapered n s gap).
  { intro s. unfold tapered, above, gap. integrands x. ring. }
  replace (Ball n r f) with (Ball n r above - Ball n r gap) by (unfold above, gap; integrands x; ring).
  apply @is_derive_minus; apply tapered_is_derive_pos; unfold above, gap; try auto_cont;
    intro; split_Rabs; lra.
Qed.

Lemma Ball_eq_of_tapered n f g : cont_vec f -> cont_vec g ->
  (forall r, tapered n r f = tapered n r g) -> forall r, Ball n r f = Ball n r g.
Proof.
  intros Hf Hg Heq r. rewrite <- (is_derive_unique _ _ _ (tapered_is_derive n f r Hf)).
  apply is_derive_unique, (is_derive_ext (fun s => tapered n s g)); [easy|now apply tapered_is_derive].
Qed.

(** * Calculus in one real variable

    Forms of Coquelicot's lemmas that rewrite with [+] and [*] on [R], and a few that it lacks. *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Ball.Continuity.

(** ** Derivatives *)

Lemma is_derive_eq (f : R -> R) (t a b : R) : is_derive f t a -> a = b -> is_derive f t b.
Proof. now intros Hf <-. Qed.

Lemma is_derive_times (f g : R -> R) (t a b : R) :
  is_derive f t a -> is_derive g t b -> is_derive (fun u => f u * g u) t (a * g t + f t * b).
Proof. intros. apply (is_derive_mult f g); auto using Rmult_comm. Qed.

Lemma is_derive_Sum n : forall (f : nat -> R -> R) (d : vec) (t : R),
  (forall i, (i < n)%nat -> is_derive (f i) t (d i)) ->
  is_derive (fun u => \sum_(i < n) f i u) t (Sum n d).
Proof.
  induction n as [|n IH]; intros f d t Hf; cbn [Sum]; [apply @is_derive_const|].
  apply @is_derive_plus; [|apply IH; intros]; apply Hf; lia.
Qed.

(** Next to a factor that vanishes, the other need only be continuous (Carathéodory). *)
Lemma is_derive_vanishing_factor (h g : R -> R) (t d : R) :
  is_derive h t d -> continuous g t -> is_derive (fun u => (h u - h t) * g u) t (d * g t).
Proof.
  intros Hh%is_derive_Reals%uniqueness_step2 Hg. apply is_derive_Reals, uniqueness_step3.
  apply limit1_ext with (fun e => (h (t + e) - h t) / e * g (t + e)); [intros; now field|].
  apply limit_mul; [assumption|]. intros e He.
  destruct (proj1 (filterlim_locally _ _) Hg (mkposreal e He)) as [[a Ha] Hnear].
  exists a. split; [assumption|]. intros u [_ Hu]. apply Hnear.
  change (Rabs (t + u - t) < a). now replace (t + u - t) with (u - 0) by ring.
Qed.

Lemma mean_value (f f' : R -> R) a b : a < b -> (forall t, a <= t <= b -> is_derive f t (f' t)) ->
  exists t, a < t < b /\ f b - f a = f' t * (b - a).
Proof.
  intros Hab Hf. destruct (MVT_cor2 f f' a b Hab) as (t & Heq & Ht); [|now exists t].
  intros. now apply is_derive_Reals, Hf.
Qed.

Lemma increases (f f' : R -> R) a b : a < b -> (forall t, a <= t <= b -> is_derive f t (f' t)) ->
  (forall t, a < t < b -> 0 < f' t) -> f a < f b.
Proof.
  intros Hab Hf Hpos. destruct (mean_value f f' a b Hab Hf) as (t & Ht%Hpos & Heq). nra.
Qed.

Lemma decreases (f f' : R -> R) a b : a < b -> (forall t, a <= t <= b -> is_derive f t (f' t)) ->
  (forall t, a < t < b -> f' t < 0) -> f b < f a.
Proof.
  intros Hab Hf Hneg. destruct (mean_value f f' a b Hab Hf) as (t & Ht%Hneg & Heq). nra.
Qed.

Lemma does_not_increase (f f' : R -> R) a b : a <= b ->
  (forall t, a <= t <= b -> is_derive f t (f' t)) -> (forall t, a < t < b -> f' t <= 0) -> f b <= f a.
Proof.
  intros [Hab| ->] Hf Hneg; [|lra].
  destruct (mean_value f f' a b Hab Hf) as (t & Ht%Hneg & Heq). nra.
Qed.

Lemma constant_between (f : R -> R) (a b : R) :
  (forall t, Rmin a b <= t <= Rmax a b -> is_derive f t 0) -> f a = f b.
Proof.
  intro Hf. destruct (MVT_gen f a b (fun _ => 0)) as (t & _ & Heq); [| |lra].
  - intros. apply Hf. lra.
  - intros. apply continuity_pt_filterlim, (ex_derive_continuous f). exists 0. now apply Hf.
Qed.

(** [auto_derive] for a goal with unknown functions whose derivatives are hypotheses. It leaves
    an equation between reals, after any side condition that is not a hypothesis. *)
Ltac derive :=
  auto_derive;
  [ repeat split; try assumption; try (eexists; solve [eauto])
  | repeat match goal with |- context [Derive ?f ?t] =>
      erewrite (is_derive_unique f t) by solve [eauto] end ].

Lemma vanishes_at_0 (y : R -> R) : cont y -> y 0 = 0 -> filterlim y (at_right 0) (locally 0).
Proof. intros Hy H0. rewrite <- H0 at 2. apply (filterlim_filter_le_1 _ (filter_le_within _)), Hy. Qed.

(** A solution of y' = -a y for t > 0 that tends to 0 with t is 0. *)
Lemma linear_ode_zero (a : R) (y : R -> R) :
  (forall t : R, 0 < t -> is_derive y t (- a * y t)) -> filterlim y (at_right 0) (locally 0) ->
  forall t, 0 < t -> y t = 0.
Proof.
  intros Hy Hlim t Ht. set (solution (s : R) := y t * exp (a * (t - s))).
  assert (Hsolution : forall s, 0 < s -> solution s = y s).
  { intros s Hs. rewrite <- (Rmult_1_r (y s)), <- exp_0, <- (Rmult_0_r a), <- (Rminus_eq_0 s).
    apply (constant_between (fun u => y u * exp (a * (u - s)))). intros u Hu.
    assert (0 < u) by (pose proof (Rmin_pos t s Ht Hs); lra). derive. ring. }
  enough (Hzero : solution 0 = 0) by (pose proof (exp_pos (a * (t - 0))); unfold solution in Hzero; nra).
  apply (filterlim_locally_unique (F := at_right 0) solution).
  - apply (filterlim_filter_le_1 _ (filter_le_within _)), (ex_derive_continuous solution).
    unfold solution. now auto_derive.
  - apply filterlim_ext_loc with y; [|assumption]. exists (mkposreal t Ht). intros. symmetry. auto.
Qed.

(** ** Integrals of continuous functions *)

Lemma RInt_lin (f g : R -> R) a b s t : cont f -> cont g ->
  RInt (fun u => a * f u + b * g u) s t = a * RInt f s t + b * RInt g s t.
Proof.
  intros. apply is_RInt_unique.
  apply @is_RInt_plus; now apply @is_RInt_scal, @RInt_correct, cont_integrable.
Qed.

Lemma RInt_times (f : R -> R) a s t : cont f -> RInt (fun u => a * f u) s t = a * RInt f s t.
Proof. intro. now apply (RInt_scal f), cont_integrable. Qed.

Lemma RInt_split (g : R -> R) a b d : cont g -> RInt g a d = RInt g a b + RInt g b d.
Proof. intro. symmetry. apply (RInt_Chasles g); now apply cont_integrable. Qed.

Lemma RInt_zero (g : R -> R) a b : a <= b -> (forall t, a < t < b -> g t = 0) -> RInt g a b = 0.
Proof.
  intros Hab Hzero. rewrite (RInt_ext g (fun _ => 0)), RInt_const; [apply Rmult_0_r|].
  now rewrite Rmin_left, Rmax_right.
Qed.

Lemma RInt_primitive (f g : R -> R) a b :
  (forall t : R, is_derive f t (g t)) -> cont g -> RInt g a b = f b - f a.
Proof. intros Hf Hg. apply is_RInt_unique, (is_RInt_derive f); auto. Qed.

(** Widening the interval adds to the integral, if the integrand is not negative on what is added. *)
Lemma RInt_widen (g : R -> R) a b d e : cont g -> a <= b -> d <= e ->
  (forall t, a < t < b \/ d < t < e -> 0 <= g t) -> RInt g b d <= RInt g a e.
Proof.
  intros Hg Hab Hde Hpos. rewrite (RInt_split g a b e), (RInt_split g b d e) by assumption.
  assert (0 <= RInt g a b /\ 0 <= RInt g d e) by (split; apply RInt_ge_0; auto using cont_integrable).
  lra.
Qed.

Lemma RInt_pos (g : R -> R) a b z : cont g ->
  (forall t, a < t < b -> 0 <= g t) -> a < z < b -> 0 < g z -> 0 < RInt g a b.
Proof.
  intros Hg Hpos Hz Hgz. destruct (Hg z _ (open_gt 0 _ Hgz)) as [[d Hd] Hnear].
  assert (exists e, z < e < b /\ e < z + d) as [e He].
  { exists (z + Rmin d (b - z) / 2). unfold Rmin. destruct Rle_dec; lra. }
  apply Rlt_le_trans with (RInt g z e).
  - apply RInt_gt_0; [lra| |intros; apply Hg].
    intros t Ht. apply Hnear. change (Rabs (t - z) < d). apply Rabs_def1; lra.
  - apply RInt_widen; [assumption|lra|lra|intros; apply Hpos; lra].
Qed.

(** Fubini's theorem on a rectangle: as functions of b, both sides have the same derivative. *)
Lemma RInt_swap (h : R -> R -> R) a b s t : cont (fun z : R * R => h (fst z) (snd z)) ->
  RInt (fun x => RInt (fun y => h x y) s t) a b = RInt (fun y => RInt (fun x => h x y) a b) s t.
Proof.
  intro Hh. set (swept (u : R) := RInt (fun y => RInt (fun x => h x y) a u) s t).
  rewrite (RInt_primitive swept); [|intro u|auto_cont].
  - unfold swept at 2. rewrite (RInt_ext _ (fun _ => 0)), RInt_const by (intros; apply @RInt_point).
    change (swept b - (t - s) * 0 = swept b). ring.
  - set (slope (w : R) := RInt (fun y => RInt (fun x => h ((w - u) * x + u) y) 0 1) s t).
    apply is_derive_ext with (fun w => 1 * swept u + (w - u) * slope w).
    { intro w. unfold swept, slope. rewrite <- RInt_lin by auto_cont. apply RInt_ext. intros y _.
      rewrite (RInt_split _ a u w), (RInt_unit _ u w), RInt_times by auto_cont. simpl. ring. }
    apply is_derive_eq with (0 + 1 * slope u).
    + apply @is_derive_plus; [apply @is_derive_const|].
      apply (is_derive_vanishing_factor (fun w => w)); [apply @is_derive_id|].
      assert (Hslope : cont slope) by (unfold slope; auto_cont). apply Hslope.
    + rewrite Rplus_0_l, Rmult_1_l. apply RInt_ext. intros y _.
      rewrite (RInt_ext _ (fun _ => h u y)), RInt_const by (intros; f_equal; ring).
      change ((1 - 0) * h u y = h u y). ring.
Qed.

(** ** Chords of a ball *)

Lemma chord_inside r a : - sqrt r < a < sqrt r -> a * a < r.
Proof.
  intro Ha. destruct (Rle_dec r 0); [rewrite sqrt_neg_0 in Ha; lra|]. pose proof (sqrt_sqrt r). nra.
Qed.

Lemma inside_chord r a : a * a < r -> - sqrt r < a < sqrt r.
Proof. intro. pose proof (sqrt_pos r). pose proof (sqrt_sqrt r ltac:(nra)). split; nra. Qed.

Lemma chord_outside r a : a < - sqrt r \/ sqrt r < a -> r < a * a.
Proof. intro. pose proof (sqrt_pos r). destruct (Rle_dec r 0); [|pose proof (sqrt_sqrt r)]; nra. Qed.

Lemma chord_ordered r : - sqrt r <= sqrt r.
Proof. pose proof (sqrt_pos r). lra. Qed.

Lemma RInt_chord_ext r (f g : R -> R) : (forall a, a * a < r -> f a = g a) ->
  RInt f (- sqrt r) (sqrt r) = RInt g (- sqrt r) (sqrt r).
Proof.
  intro Heq. apply RInt_ext. rewrite Rmin_left, Rmax_right by apply chord_ordered.
  auto using chord_inside.
Qed.

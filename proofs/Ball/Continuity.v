(** * Continuity, and a tactic for it

    [RInt] is total, so every rule for the ball integral needs a continuous integrand.
    [auto_cont] discharges these side conditions. *)

From Coq Require Import Reals Lra Lia Classical.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions.

Definition cont {U V : UniformSpace} (g : U -> V) : Prop := forall u, continuous g u.

(** A function of a vector is tested along every family of vectors with continuous coordinates.
    This spares us a topology for each dimension. [cont_family] allows a parameter too. *)
Definition cont_vec (f : vec -> R) : Prop :=
  forall (V : UniformSpace) (X : V -> vec), (forall i, cont (fun u => X u i)) -> cont (fun u => f (X u)).
Definition cont_family {U : UniformSpace} (f : U -> vec -> R) : Prop :=
  forall (V : UniformSpace) (p : V -> U) (X : V -> vec),
    cont p -> (forall i, cont (fun u => X u i)) -> cont (fun u => f (p u) (X u)).

Section Rules.
  Context {U : UniformSpace}.
  Implicit Types (f g : U -> R) (X : U -> vec).

  Lemma cont_const {V : UniformSpace} (a : V) : cont (fun _ : U => a).
  Proof. intro. apply continuous_const. Qed.

  Lemma cont_id : cont (fun u : U => u).
  Proof. intro. apply continuous_id. Qed.

  Lemma cont_comp {V W : UniformSpace} (p : U -> V) (q : V -> W) :
    cont p -> cont q -> cont (fun u => q (p u)).
  Proof. intros Hp Hq u. now apply continuous_comp. Qed.

  Lemma cont_fst {V W : UniformSpace} (p : U -> V * W) : cont p -> cont (fun u => fst (p u)).
  Proof. intro. apply (cont_comp p fst); [assumption|]. intros [a b]. apply continuous_fst. Qed.

  Lemma cont_snd {V W : UniformSpace} (p : U -> V * W) : cont p -> cont (fun u => snd (p u)).
  Proof. intro. apply (cont_comp p snd); [assumption|]. intros [a b]. apply continuous_snd. Qed.

  Lemma cont_pair {V W : UniformSpace} (p : U -> V) (q : U -> W) :
    cont p -> cont q -> cont (fun u => (p u, q u)).
  Proof.
    intros Hp Hq u. apply filterlim_locally. intro e. apply filter_and.
    - apply (proj1 (filterlim_locally _ _) (Hp u)).
    - apply (proj1 (filterlim_locally _ _) (Hq u)).
  Qed.

  Lemma cont_comp2 {V W : UniformSpace} (h : V -> W -> R) (p : U -> V) (q : U -> W) :
    cont (fun z : V * W => h (fst z) (snd z)) -> cont p -> cont q -> cont (fun u => h (p u) (q u)).
  Proof. intros Hh Hp Hq. exact (cont_comp _ _ (cont_pair p q Hp Hq) Hh). Qed.

  Lemma cont_plus f g : cont f -> cont g -> cont (fun u => f u + g u).
  Proof. intros Hf Hg u. now apply (continuous_plus f g). Qed.

  Lemma cont_opp f : cont f -> cont (fun u => - f u).
  Proof. intros Hf u. now apply (continuous_opp f). Qed.

  Lemma cont_mult f g : cont f -> cont g -> cont (fun u => f u * g u).
  Proof. intros Hf Hg u. now apply (continuous_mult f g). Qed.

  Lemma cont_pow f n : cont f -> cont (fun u => f u ^ n).
  Proof. intro. induction n; simpl; [apply cont_const|now apply cont_mult]. Qed.

  Lemma cont_exp f : cont f -> cont (fun u => exp (f u)).
  Proof. intro. apply cont_comp; [assumption|exact continuous_exp]. Qed.

  Lemma cont_sqrt f : cont f -> cont (fun u => sqrt (f u)).
  Proof. intro. apply cont_comp; [assumption|exact continuous_sqrt]. Qed.

  Lemma cont_abs f : cont f -> cont (fun u => Rabs (f u)).
  Proof. intro. apply cont_comp; [assumption|exact continuous_Rabs]. Qed.

  Lemma cont_ln f : (forall u, 0 < f u) -> cont f -> cont (fun u => ln (f u)).
  Proof. intros Hpos Hf u. now apply continuous_comp, continuous_ln. Qed.

  Lemma cont_Sum n : forall X, (forall i, cont (fun u => X u i)) -> cont (fun u => Sum n (X u)).
  Proof. induction n; simpl; intros; [apply cont_const|apply cont_plus; auto]. Qed.

  Lemma cont_Prod n : forall X, (forall i, cont (fun u => X u i)) -> cont (fun u => Prod n (X u)).
  Proof. induction n; simpl; intros; [apply cont_const|apply cont_mult; auto]. Qed.

  Lemma cont_vcons f X i :
    cont f -> (forall i, cont (fun u => X u i)) -> cont (fun u => vcons (f u) (X u) i).
  Proof. destruct i; simpl; auto. Qed.

  Lemma cont_vec_comp (h : vec -> R) X :
    cont_vec h -> (forall i, cont (fun u => X u i)) -> cont (fun u => h (X u)).
  Proof. intro Hh. apply Hh. Qed.
End Rules.

(** Later files add definitions to unfold and facts about [cont_vec] to the database [cont], and
    rules for new operators to [cont_rule]. *)
Create HintDb cont.
#[export] Hint Unfold norm2 weight : cont.

Ltac cont_rule := fail.

(** A goal whose head is an unknown function: its continuity must be a hypothesis or a hint. *)
Ltac cont_atom :=
  match goal with
  | H : cont ?g |- cont (fun u => ?g (@?p u)) => refine (cont_comp p g _ H)
  | H : cont_vec ?f |- cont (fun u => ?f (@?X u)) => refine (H _ X _)
  | H : cont_family ?f |- cont (fun u => ?f (@?p u) (@?X u)) => refine (H _ p X _ _)
  | H : forall i, cont (fun w => ?X w i) |- cont (fun u => ?X (@?p u) ?i) =>
      refine (cont_comp p (fun w => X w i) _ (H i))
  | H : cont (fun z => ?h (fst z) (snd z)) |- cont (fun u => ?h (@?p u) (@?q u)) =>
      refine (cont_comp2 h p q H _ _)
  | |- cont (fun u => ?f (@?X u)) => refine (cont_vec_comp f X _ _); [solve [auto with cont nocore]|]
  | |- _ => assumption
  end.

Ltac cont_step :=
  cbv beta;
  lazymatch goal with
  | |- cont_vec _ => intros ? ? ?
  | |- cont_family _ => intros ? ? ? ? ?
  | |- cont (fun _ => ?a) => apply cont_const
  | |- cont (fun u => u) => apply cont_id
  | |- cont (fun u => @?f u + @?g u) => refine (cont_plus f g _ _)
  | |- cont (fun u => @?f u - @?g u) => refine (cont_plus f _ _ (cont_opp g _))
  | |- cont (fun u => @?f u * @?g u) => refine (cont_mult f g _ _)
  | |- cont (fun u => @?f u / ?a) => refine (cont_mult f _ _ (cont_const (/ a)))
  | |- cont (fun u => - @?f u) => refine (cont_opp f _)
  | |- cont (fun u => @?f u ^ ?n) => refine (cont_pow f n _)
  | |- cont (fun u => exp (@?f u)) => refine (cont_exp f _)
  | |- cont (fun u => sqrt (@?f u)) => refine (cont_sqrt f _)
  | |- cont (fun u => Rabs (@?f u)) => refine (cont_abs f _)
  | |- cont (fun u => Sum ?n (@?X u)) => refine (cont_Sum n X _)
  | |- cont (fun u => Prod ?n (@?X u)) => refine (cont_Prod n X _)
  | |- cont (fun u => vcons (@?f u) (@?X u) ?i) => refine (cont_vcons f X i _ _)
  | |- cont (fun u => fst (@?p u)) => apply (cont_fst p)
  | |- cont (fun u => snd (@?p u)) => apply (cont_snd p)
  | |- cont (fun u => (@?p u, @?q u)) => apply (cont_pair p q)
  | |- cont (fun _ => _) => first [cont_rule | progress autounfold with cont | cont_atom]
  | |- cont ?g => change (cont (fun u => g u))
  | |- _ => first [assumption | intro]
  end.

Ltac auto_cont := solve [repeat cont_step].

Lemma cont_integrable (g : R -> R) a b : cont g -> ex_RInt g a b.
Proof. intro Hg. apply (ex_RInt_continuous g). intros. apply Hg. Qed.

(** The tube lemma: on a compact interval, continuity in the parameter is uniform. *)
Lemma tube {U : UniformSpace} (h : U -> R -> R) a b p e :
  cont (fun z : U * R => h (fst z) (snd z)) -> 0 < e ->
  locally p (fun q => forall t, a <= t <= b -> Rabs (h q t - h p t) < e).
Proof.
  intros Hh He. assert (Hhalf : 0 < e / 2) by lra.
  assert (radius : forall t : R, {d : posreal |
    forall z : U * R, ball (p, t) d z -> Rabs (h (fst z) (snd z) - h p t) < e / 2}).
  { intro t. apply locally_ex_dec; [intro; apply classic|].
    apply (proj1 (filterlim_locally _ _) (Hh (p, t)) (mkposreal _ Hhalf)). }
  destruct (compactness_value_1d a b (fun t => proj1_sig (radius t))) as [d Hcover].
  exists d. intros q Hq t Ht. apply NNPP. intro Hfar.
  apply (Hcover t Ht). intros (s & _ & Hts & Hds). apply Hfar.
  destruct (radius s) as [ds Hnear]. simpl in *.
  generalize (Hnear (q, t) (conj (ball_le _ _ _ Hds _ Hq) Hts)).
  generalize (Hnear (p, t) (conj (ball_center _ _) Hts)).
  simpl. split_Rabs; lra.
Qed.

Lemma cont_RInt_unit {U : UniformSpace} (h : U -> R -> R) :
  cont (fun z : U * R => h (fst z) (snd z)) -> cont (fun p => RInt (h p) 0 1).
Proof.
  intros Hh p. apply filterlim_locally. intros [e He].
  generalize (tube h 0 1 p (e / 2) Hh ltac:(lra)). apply filter_imp. intros q Hq.
  assert (Hex : forall q, ex_RInt (h q) 0 1) by (intro; apply cont_integrable; auto_cont).
  change (Rabs (minus (RInt (h q) 0 1) (RInt (h p) 0 1)) < e).
  rewrite <- (RInt_minus (h q) (h p)) by apply Hex.
  apply Rle_lt_trans with ((1 - 0) * (e / 2)); [|lra].
  apply abs_RInt_le_const; [lra|now apply (ex_RInt_minus (h q) (h p))|].
  intros. left. now apply Hq.
Qed.

Lemma RInt_unit (g : R -> R) a b : cont g ->
  RInt g a b = RInt (fun t => (b - a) * g ((b - a) * t + a)) 0 1.
Proof.
  intro. symmetry. etransitivity; [now apply (RInt_comp_lin g), cont_integrable|]. f_equal; ring.
Qed.

(** An integral is continuous in its ends and in a parameter. *)
Lemma cont_RInt {U : UniformSpace} (h : U -> R -> R) (a b : U -> R) :
  cont (fun z : U * R => h (fst z) (snd z)) -> cont a -> cont b ->
  cont (fun p => RInt (h p) (a p) (b p)).
Proof.
  intros Hh Ha Hb p. eapply continuous_ext; [intro; symmetry; apply RInt_unit; auto_cont|].
  apply cont_RInt_unit. auto_cont.
Qed.

Ltac cont_rule ::=
  match goal with |- cont (fun u => RInt (@?h u) (@?a u) (@?b u)) => apply (cont_RInt h a b) end.

Lemma locally_all n (P : nat -> R -> Prop) (t : R) :
  (forall i, (i < n)%nat -> locally t (P i)) -> locally t (fun u => forall i, (i < n)%nat -> P i u).
Proof.
  induction n as [|n IH]; intro HP; [apply filter_forall; lia|].
  generalize (filter_and _ _ (IH (fun i Hi => HP i (le_S _ _ Hi))) (HP n (le_n _))).
  apply filter_imp. intros u [Hbelow Hlast] i Hi.
  destruct (Nat.eq_dec i n) as [->|]; [assumption|apply Hbelow; lia].
Qed.

(** A function of the first n coordinates is continuous at a point where these are. *)
Lemma cont_vec_at n (f : vec -> R) (X : R -> vec) (t : R) :
  cont_vec f -> (forall x y, same n x y -> f x = f y) ->
  (forall i, (i < n)%nat -> continuous (fun u => X u i) t) -> continuous (fun u => f (X u)) t.
Proof.
  intros Hf Hfirst HX. set (V := fct_UniformSpace nat R_UniformSpace).
  set (Y (u : R) := (fun i => if i <? n then X u i else 0) : V).
  apply continuous_ext with (fun u => f (Y u)).
  { intro u. apply Hfirst. intros i Hi%Nat.ltb_lt. unfold Y. now rewrite Hi. }
  apply (continuous_comp Y f).
  - apply filterlim_locally. intro e.
    generalize (locally_all n _ t (fun i Hi => proj1 (filterlim_locally _ _) (HX i Hi) e)).
    apply filter_imp. intros u Hu i. unfold Y.
    destruct (Nat.ltb_spec i n); [now apply Hu|apply ball_center].
  - apply (Hf V (fun x => x)). intros i x. apply filterlim_locally. intro e.
    exists e. intros y Hy. apply Hy.
Qed.

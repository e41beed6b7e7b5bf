(** * The minimum of a continuous function on a box *)

From Coq Require Import Reals Lra Lia FunctionalExtensionality.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Ball.Continuity Ball.Fubini.

Definition is_minimum {X : Type} (region : X -> Prop) (f : X -> R) (m : R) : Prop :=
  (exists z, region z /\ m = f z) /\ forall x, region x -> m <= f x.

(** The value is found by completeness, so that it is a function of g without an axiom of choice. *)
Lemma interval_minimum (g : R -> R) a b : a <= b -> cont g -> {m | is_minimum (fun t => a <= t <= b) g m}.
Proof.
  intros Hab Hg.
  assert (Hattained : exists z, (forall t, a <= t <= b -> g z <= g t) /\ a <= z <= b).
  { apply continuity_ab_min; [assumption|]. intros. apply continuity_pt_filterlim, Hg. }
  destruct (completeness (fun m => forall t, a <= t <= b -> m <= g t)) as (m & Hupper & Hleast).
  - exists (g a). intros m Hm. apply Hm. lra.
  - destruct Hattained as (z & Hz & _). now exists (g z).
  - exists m. destruct Hattained as (z & Hz & Hin).
    assert (m = g z) as -> by (apply Rle_antisym; [apply Hleast; intros y Hy|apply Hupper]; auto).
    split; eauto.
Qed.

Lemma interval_minimum_cont {U : UniformSpace} (h : U -> R -> R) a b :
  a <= b -> cont (fun z : U * R => h (fst z) (snd z)) ->
  exists m : U -> R, cont m /\ forall p, is_minimum (fun t => a <= t <= b) (h p) (m p).
Proof.
  intros Hab Hh. assert (Hslice : forall p, cont (h p)) by auto_cont.
  exists (fun p => proj1_sig (interval_minimum (h p) a b Hab (Hslice p))). split; intro p; [|apply proj2_sig].
  apply filterlim_locally. intros [e He]. generalize (tube h a b p e Hh He). apply filter_imp. intros q Hnear.
  destruct (interval_minimum (h p)) as (mp & (s & Hs & ->) & Hp).
  destruct (interval_minimum (h q)) as (mq & (t & Ht & ->) & Hq).
  change (Rabs (h q t - h p s) < e).
  generalize (Hnear s Hs) (Hnear t Ht) (Hp t Ht) (Hq s Hs). split_Rabs; lra.
Qed.

Definition box n (lo hi x : vec) : Prop :=
  (forall i, (i < n)%nat -> lo i <= x i <= hi i) /\ forall i, (n <= i)%nat -> x i = 0.

(** One coordinate at a time. The induction needs the minimum to be continuous in a parameter. *)
Lemma box_minimum n : forall lo hi, (forall i, (i < n)%nat -> lo i <= hi i) ->
  forall (U : UniformSpace) (f : U -> vec -> R), cont_family f ->
  exists m : U -> R, cont m /\ forall p, is_minimum (box n lo hi) (f p) (m p).
Proof.
  induction n as [|n IH]; intros lo hi Hbox U f Hf.
  - exists (fun p => f p (fun _ => 0)). split; [auto_cont|]. intro p. split.
    + exists (fun _ => 0). repeat split; lia.
    + intros x [_ Hx]. right. f_equal. extensionality i. symmetry. apply Hx. lia.
  - destruct (IH (fun i => lo (S i)) (fun i => hi (S i)) (fun i Hi => Hbox _ (le_n_S _ _ Hi))
                 _ (fun (z : U * R) x => f (fst z) (vcons (snd z) x))) as (inner & Hcont & Hinner);
                   [auto_cont|].
    destruct (interval_minimum_cont (fun p a => inner (p, a)) (lo O) (hi O)) as (m & Hm & Houter);
      [apply Hbox; lia|auto_cont|].
    exists m. split; [assumption|]. intro p. destruct (Houter p) as [(a & Ha & Hvalue) Hleast]. split.
    + destruct (Hinner (p, a)) as [(z & [Hz Hrest] & Hat) _]. exists (vcons a z).
      split; [|now rewrite Hvalue]. split; intros [|i] Hi; [assumption|apply Hz|exfalso|apply Hrest]; lia.
    + intros x [Hx Hrest]. apply Rle_trans with (inner (p, x O)); [apply Hleast, Hx; lia|].
      replace x with (vcons (x O) (fun i => x (S i))) at 2 by now extensionality i; destruct i.
      apply (Hinner (p, x O)). split; intros; [apply Hx|apply Hrest]; lia.
Qed.

(** From a minimum on a segment, the function does not fall towards the other end. *)
Lemma slope_at_minimum (h : R -> R) (t d e : R) : is_derive h t d ->
  (forall s, 0 < s < 1 -> h t <= h (t + s * e)) -> 0 <= e * d.
Proof.
  intros Hh Hmin. apply Rnot_lt_le. intro Hneg.
  assert (Hline : derivable_pt_lim (fun s => h (t + s * e)) 0 (e * d)).
  { apply is_derive_Reals, (is_derive_comp h); [now rewrite Rmult_0_l, Rplus_0_r|auto_derive; auto; ring]. }
  destruct (Hline (- (e * d))) as [[step Hstep] Hnear]; [lra|]. simpl in Hnear.
  assert (exists s, 0 < s < 1 /\ s < step) as (s & Hs & Hsmall).
  { exists (Rmin 1 step / 2). unfold Rmin. destruct Rle_dec; lra. }
  destruct (Rabs_def2 _ _ (Hnear s ltac:(lra) ltac:(rewrite Rabs_right; lra))) as [Hfalls _].
  rewrite Rplus_0_l, Rmult_0_l, Rplus_0_r in Hfalls. specialize (Hmin s Hs).
  assert (0 <= (h (t + s * e) - h t) / s) by (apply Rdiv_le_0_compat; lra). lra.
Qed.

(** At the minimum each partial derivative vanishes, or points into the box from a wall. *)
Theorem box_critical n lo hi f (gradient : vec -> vec) :
  (forall k, (k < n)%nat -> lo k <= hi k) -> cont_vec f ->
  (forall z k, (k < n)%nat -> is_partial k f z (gradient z k)) ->
  exists z, forall k, (k < n)%nat ->
    lo k <= z k <= hi k /\ (lo k < z k -> gradient z k <= 0) /\ (z k < hi k -> 0 <= gradient z k).
Proof.
  intros Hbox Hf Hgradient.
  destruct (box_minimum n lo hi Hbox R_UniformSpace (fun _ => f)) as (m & _ & Hm); [auto_cont|].
  destruct (Hm 0) as [(z & [Hz Hrest] & ->) Hleast]. exists z. intros k Hk. pose proof (Hz k Hk).
  assert (Htowards : forall a, lo k <= a <= hi k -> 0 <= (a - z k) * gradient z k).
  { intros a Ha. apply (slope_at_minimum _ _ _ _ (Hgradient z k Hk)). intros s Hs. rewrite update_same.
    apply Hleast. split; intros i Hi; unfold update; destruct (Nat.eqb_spec i k); subst; auto; [nra|lia]. }
  pose proof (Htowards (lo k) ltac:(lra)). pose proof (Htowards (hi k) ltac:(lra)). repeat split; nra.
Qed.

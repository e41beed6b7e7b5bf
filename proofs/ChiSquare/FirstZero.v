(** * A function that rises through each of its zeros stays positive *)

From Coq Require Import Reals Lra Psatz.
From Coquelicot Require Import Coquelicot.
Open Scope R_scope.

(** Near z, h keeps a sign that it has at z, and goes from negative to positive at a zero. *)
Definition rises_at (h : R -> R) (z : R) : Prop :=
  exists d, 0 < d /\ forall e, 0 < e < d ->
    (0 <= h z -> 0 < h (z + e)) /\ (h z <= 0 -> h (z + - e) < 0).

Lemma rises_at_zero (h : R -> R) (z slope : R) :
  is_derive h z slope -> h z = 0 -> 0 < slope -> rises_at h z.
Proof.
  intros Hder%is_derive_Reals Hzero Hslope.
  destruct (Hder slope Hslope) as [d Hnear]. exists d. split; [apply cond_pos|]. intros e He.
  assert (Hsign : forall t, t <> 0 -> - d < t < d -> 0 < h (z + t) * t).
  { intros t Ht Hsmall. specialize (Hnear t Ht ltac:(apply Rabs_def1; lra)).
    apply Rabs_def2 in Hnear.
    replace (h (z + t) * t) with ((h (z + t) - h z) / t * (t * t)) by (rewrite Hzero; now field).
    apply Rmult_lt_0_compat; nra. }
  pose proof (Hsign e ltac:(lra) ltac:(lra)). pose proof (Hsign (- e) ltac:(lra) ltac:(lra)).
  clear Hnear Hsign. split; nra.
Qed.

Lemma rises_at_nonzero (h : R -> R) (z : R) : continuity_pt h z -> h z <> 0 -> rises_at h z.
Proof.
  intros Hcont Hnonzero.
  destruct (proj1 (continuity_pt_locally h z) Hcont (mkposreal _ (Rabs_pos_lt _ Hnonzero)))
    as [d Hnear].
  exists d. split; [apply cond_pos|]. intros e He.
  assert (Hclose : forall t, - d < t < d -> Rabs (h (z + t) - h z) < Rabs (h z)).
  { intros t Ht. apply Hnear. change (Rabs (z + t - z) < d). apply Rabs_def1; lra. }
  pose proof (Hclose e ltac:(lra)). pose proof (Hclose (- e) ltac:(lra)).
  clear Hnear Hclose. split; intro; split_Rabs; lra.
Qed.

(** The supremum of the t with h > 0 on (0, t] would be a point where h does not rise. *)
Lemma positive_if_rising (h : R -> R) :
  0 <= h 0 -> (forall x, 0 <= x -> rises_at h x) -> forall x, 0 < x -> 0 < h x.
Proof.
  intros Hstart Hrises x Hx. apply Rnot_le_lt. intro Hfails.
  set (good t := forall u, 0 < u <= t -> 0 < h u).
  assert (Hgood0 : good 0) by (intro; lra).
  assert (Hbound : forall u, 0 < u -> h u <= 0 -> is_upper_bound good u).
  { intros u Hu Hhu t Ht. apply Rnot_lt_le. intro. specialize (Ht u). lra. }
  destruct (completeness good) as [z [Hupper Hleast]]; [exists x; auto|now exists 0|].
  pose proof (Hupper 0 Hgood0) as Hz.
  assert (Hbefore : forall u, 0 < u < z -> 0 < h u).
  { intros u Hu. apply Rnot_le_lt. intro. enough (z <= u) by lra. now apply Hleast, Hbound. }
  destruct (Hrises z Hz) as [d [Hd Hnear]].
  assert (Hat : 0 < z -> 0 < h z).
  { intro. assert (exists e, 0 < e < d /\ e < z) as [e He].
    { exists (Rmin d z / 2). unfold Rmin. destruct Rle_dec; lra. }
    specialize (Hnear e). specialize (Hbefore (z + - e)). lra. }
  assert (0 <= h z) by (destruct Hz; [lra|now subst]).
  enough (z + d / 2 <= z) by lra. apply Hupper. intros u Hu.
  destruct (Rtotal_order u z) as [Hlt|[->|Hgt]].
  - apply Hbefore. lra.
  - lra.
  - replace u with (z + (u - z)) by ring. apply Hnear; lra.
Qed.

Theorem no_first_zero (h h' : R -> R) :
  (forall x : R, 0 <= x -> is_derive h x (h' x)) ->
  0 < h 0 \/ h 0 = 0 /\ 0 < h' 0 ->
  (forall x, 0 < x -> h x = 0 -> 0 < h' x) ->
  forall x, 0 < x -> 0 < h x.
Proof.
  intros Hder Hstart Hzeros. apply positive_if_rising; [lra|]. intros x Hx.
  destruct (Req_dec (h x) 0) as [Hzero|Hnonzero].
  - apply rises_at_zero with (h' x); auto. destruct Hx as [Hx| <-]; [auto|lra].
  - apply rises_at_nonzero; [|assumption].
    apply derivable_continuous_pt. exists (h' x). now apply is_derive_Reals, Hder.
Qed.

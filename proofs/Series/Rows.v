(** * Quantities that have a γ table

    They can be added and multiplied, and the grading of the rows survives. *)

From Coq Require Import Reals Lra Lia List.
From Untruncate Require Import Definitions Lists Curves.

(** All that a table is evaluated at. *)
Record setting := Setting {
  dim : nat; radius : R; centre : R; terms : nat -> vec; curve : R -> vec; axis : nat;
  dim_pos : (0 < dim)%nat; radius_pos : 0 < radius; centre_pos : 0 < centre;
  curve_traces : traces centre terms curve; axis_inside : (axis < dim)%nat }.

Global Hint Resolve dim_pos radius_pos centre_pos curve_traces axis_inside : setting.

Definition entries_at (s : setting) := list_total (entry_value (dim s) (radius s) (centre s)).
Definition row_at (s : setting) (r : row) : R :=
  structure (dim s) (centre s) (terms s) r (axis s) * entries_at s (entries r).

Record graded (n bound : nat) (r : row) : Prop := {
  graded_degree : (tilde_power r + length (orders r))%nat = n;
  graded_order : list_sum (orders r) = n;
  graded_zetas : ~ In [] (zetas r);
  graded_ratios : forall e, In e (entries r) -> (length (snd e) <= bound /\ list_sum (snd e) <= bound)%nat;
  graded_sum : (1 <= n)%nat -> list_total fst (entries r) = 0 }.

(** λ̃ⁿ f is given by a table of order n, whose ratios have at most [bound] factors. *)
Definition tabulated (n bound : nat) (f : setting -> R) : Prop :=
  exists rows, (forall r, In r rows -> graded n bound r) /\
    forall s, centre s ^ n * f s = list_total (row_at s) rows.

(** ** Operations on tables *)

Lemma tabulated_ext n b n' b' f g :
  tabulated n b f -> n = n' -> (b <= b')%nat -> (forall s, f s = g s) -> tabulated n' b' g.
Proof.
  intros (rows & Hgraded & Hvalue) <- Hle Heq. exists rows. split; [|intro; now rewrite <- Heq].
  intros r [? ? ? Hratios ?]%Hgraded. split; auto. intros e ?%Hratios. lia.
Qed.

Lemma tabulated_plus n b f g : tabulated n b f -> tabulated n b g -> tabulated n b (fun s => f s + g s).
Proof.
  intros (rows & ? & Hf) (rows' & ? & Hg). exists (rows ++ rows'). split.
  - intros r []%in_app_or; auto.
  - intro. rewrite total_app, <- Hf, <- Hg. ring.
Qed.

Lemma tabulated_Sum n b m : forall f : nat -> setting -> R,
  (forall i, (i < m)%nat -> tabulated n b (f i)) -> tabulated n b (fun s => \sum_(i < m) f i s).
Proof.
  induction m as [|m IH]; intros f Hf; simpl.
  - exists []. split; [easy|intro; simpl; ring].
  - apply tabulated_plus; [|apply IH; intros]; apply Hf; lia.
Qed.

Definition entry_mult (a b : R * list nat) := (fst a * fst b, snd a ++ snd b).
Definition row_mult (a b : row) : row :=
  Row (tilde_power a + tilde_power b) (own a ++ own b) (zetas a ++ zetas b)
    (each_pair entry_mult (entries a) (entries b)).

Lemma row_mult_at s a b : row_at s (row_mult a b) = row_at s a * row_at s b.
Proof.
  unfold row_at, structure, monomial, entries_at. cbn [row_mult tilde_power own zetas entries].
  rewrite pow_add, !product_app, total_each_pair; [ring|].
  intros. unfold entry_value. cbn [entry_mult fst snd]. rewrite product_app. ring.
Qed.

Lemma row_mult_graded m n a b r r' :
  graded m a r -> graded n b r' -> graded (m + n) (a + b) (row_mult r r').
Proof.
  intros [Hdegree Horder ? Hratios Hzero] [Hdegree' Horder' ? Hratios' Hzero'].
  split; unfold orders in *; cbn [row_mult tilde_power own zetas entries].
  - rewrite concat_app, !app_length in *. lia.
  - rewrite concat_app, !list_sum_app in *. lia.
  - now intros []%in_app_or.
  - intros e (x & y & ?%Hratios & ?%Hratios' & ->)%in_each_pair. simpl.
    rewrite app_length, list_sum_app. lia.
  - intro. rewrite total_each_pair by reflexivity.
    destruct m; [rewrite Hzero' by lia|rewrite Hzero by lia]; ring.
Qed.

Lemma tabulated_mult m n a b f g :
  tabulated m a f -> tabulated n b g -> tabulated (m + n) (a + b) (fun s => f s * g s).
Proof.
  intros (rows & ? & Hf) (rows' & ? & Hg). exists (each_pair row_mult rows rows'). split.
  - intros r (x & y & ? & ? & ->)%in_each_pair. auto using row_mult_graded.
  - intro. rewrite total_each_pair, <- Hf, <- Hg, pow_add by apply row_mult_at. ring.
Qed.

Lemma tabulated_opp n b f : tabulated n b f -> tabulated n b (fun s => - f s).
Proof.
  intro Hf. assert (Hsign : tabulated 0 0 (fun _ => -1)).
  { exists [Row 0 [] [] [(-1, [])]]. split.
    - intros r [<-|[]]. split; try easy. now intros e [<-|[]].
    - intro. unfold row_at, structure, entries_at, entry_value. simpl. ring. }
  apply (tabulated_ext _ _ _ _ _ _ (tabulated_mult _ _ _ _ _ _ Hsign Hf)); intros; trivial; ring.
Qed.

Lemma tabulated_own m n b f : (1 <= n)%nat -> tabulated n b f ->
  tabulated (S m + n) b (fun s => terms s (S m) (axis s) / centre s * f s).
Proof.
  intros Hn (rows & Hgraded & Hf).
  exists (map (fun r => Row (m + tilde_power r) (S m :: own r) (zetas r) (entries r)) rows). split.
  - intros r' (r & <- & []%Hgraded)%in_map_iff. split; unfold orders in *; simpl; auto; lia.
  - intro. rewrite total_map, (total_ext _ (fun r => centre s ^ m * terms s (S m) (axis s) * row_at s r)).
    + rewrite total_scal, <- Hf, pow_add. simpl. field. apply Rgt_not_eq, centre_pos.
    + intros. unfold row_at, structure. simpl. rewrite pow_add. ring.
Qed.

(** * (B.2): permuting the axes *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums.
From Untruncate Require Import Ball.Continuity Ball.Integral Ball.Fubini.
From Untruncate Require Import Ball.Truncation Ball.Copies.

Lemma alpha_any_axis v rho lambda k : (k <= v)%nat ->
  alpha (S v) rho lambda []
  = chord rho (fun a => delta a (lambda k) * alpha v (rho - a * a) (fun i => lambda (skip k i)) []).
Proof.
  intro Hk. unfold alpha, density. cbn [List.fold_right].
  rewrite (Ball_outermost v k) by (assumption || (unfold delta; auto_cont)).
  apply RInt_ext. intros a _. rewrite <- Ball_scal by (unfold delta; auto_cont). apply Ball_ext. intro x.
  rewrite (Prod_skip v k), insert_at, !Rmult_1_l by assumption.
  f_equal. apply Prod_ext. intros. now rewrite insert_skip.
Qed.

(** What a permutation does to the axes after the first. *)
Lemma permutation_rest v sigma : permutation (S v) sigma ->
  exists rest, permutation v rest /\ forall i, (i < v)%nat -> sigma (S i) = skip (sigma O) (rest i).
Proof.
  intro Hsigma. set (rest i := if sigma (S i) <? sigma O then sigma (S i) else pred (sigma (S i))).
  assert (Hrest : forall i, (i < v)%nat -> (rest i < v)%nat /\ sigma (S i) = skip (sigma O) (rest i)).
  { intros i Hi. destruct (Hsigma O) as [Hfirst _]; [lia|].
    destruct (Hsigma (S i)) as [Hlater Hinjective]; [lia|].
    specialize (Hinjective O). unfold rest, skip. destruct (Nat.ltb_spec (sigma (S i)) (sigma O));
      destruct (_ <? sigma O) eqn:Hcase; rewrite ?Nat.ltb_lt, ?Nat.ltb_ge in Hcase; lia. }
  exists rest. split; [|apply Hrest]. intros i Hi. split; [now apply Hrest|].
  intros j Hj Heq. apply Nat.succ_inj, (Hsigma (S i)); [lia..|].
  now rewrite (proj2 (Hrest i Hi)), (proj2 (Hrest j Hj)), Heq.
Qed.

Lemma alpha_permuted v : forall rho sigma lambda moved, permutation v sigma ->
  same v moved (fun i => lambda (sigma i)) -> alpha v rho moved [] = alpha v rho lambda [].
Proof.
  induction v as [|v IH]; intros rho sigma lambda moved Hsigma Hmoved; [reflexivity|].
  destruct (permutation_rest v sigma Hsigma) as (rest & Hrest & Hskip).
  rewrite alpha_first_axis, (alpha_any_axis v rho lambda (sigma O)) by (apply Nat.lt_succ_r, Hsigma; lia).
  apply RInt_ext. intros a _. rewrite Hmoved by lia. f_equal.
  apply (IH _ rest); [assumption|]. intros i Hi. now rewrite Hmoved, Hskip by lia.
Qed.

Theorem tau_permuted v rho lambda sigma : positive v lambda -> permutation v sigma ->
  same v (tau v rho (fun i => lambda (sigma i))) (fun k => tau v rho lambda (sigma k)).
Proof.
  intros Hpos Hsigma k Hk. destruct (Hsigma k Hk) as [Hmoved _]. unfold tau.
  rewrite !alpha_one_index, (alpha_permuted v rho sigma lambda) by (auto; now intro).
  do 3 f_equal. apply RInt_ext. intros. f_equal. now apply (alpha_permuted v _ sigma).
Qed.

Lemma least_entry v (x : vec) : exists k, (k <= v)%nat /\ forall i, (i <= v)%nat -> x k <= x i.
Proof.
  induction v as [|v (k & Hk & Hleast)]; [exists O; split; [lia|intros i ->%Nat.le_0_r; lra]|].
  destruct (Rle_dec (x k) (x (S v))); [exists k|exists (S v)];
    (split; [lia|]; intros i [Hi%Hleast| ->]%Nat.le_succ_r; lra).
Qed.

(** Selection sort. *)
Lemma sorting_permutation v : forall x : vec,
  exists sigma, permutation v sigma /\ ascending v (fun i => x (sigma i)).
Proof.
  induction v as [|v IH]; intro x; [exists (fun i => i); split; intros k; lia|].
  destruct (least_entry v x) as (k & Hk & Hleast).
  destruct (IH (fun i => x (skip k i))) as (rest & Hrest & Hsorted).
  set (sigma i := match i with O => k | S j => skip k (rest j) end).
  assert (Hrange : forall i, (i < S v)%nat -> (sigma i < S v)%nat).
  { intros [|i] Hi; [simpl; lia|apply skip_lt, Hrest; lia]. }
  exists sigma. split.
  - intros i Hi. split; [auto|]. intros j Hj. unfold sigma, skip.
    destruct i as [|i], j as [|j]; try destruct (Nat.ltb_spec (rest i) k);
      try destruct (Nat.ltb_spec (rest j) k);
      try lia; intro; f_equal; apply (Hrest i); lia.
  - intros [|i] j Hij; [apply Hleast, Nat.lt_succ_r, Hrange; lia|].
    destruct j as [|j]; [lia|apply Hsorted; lia].
Qed.

(** Every point of the image is a rearranged point of the sector (B.1). *)
Corollary sorted_sector v rho lambda : positive v lambda ->
  exists sigma sorted, permutation v sigma /\ positive v sorted /\ ascending v sorted /\
    same v (tau v rho sorted) (fun k => tau v rho lambda (sigma k)).
Proof.
  intro Hpos. destruct (sorting_permutation v lambda) as (sigma & Hsigma & Hsorted).
  exists sigma, (fun i => lambda (sigma i)). split; [assumption|].
  split; [intros k Hk; now apply Hpos, Hsigma|]. split; [assumption|now apply tau_permuted].
Qed.

(** * Finite sums and products *)

From Coq Require Import Reals Lra Lia.
From Untruncate Require Import Definitions.

Lemma kronecker_same k : kronecker k k = 1.
Proof. unfold kronecker. now rewrite Nat.eqb_refl. Qed.

Lemma kronecker_other j k : j <> k -> kronecker j k = 0.
Proof. unfold kronecker. now destruct (Nat.eqb_spec j k). Qed.

Lemma kronecker_sym j k : kronecker j k = kronecker k j.
Proof. unfold kronecker. now rewrite Nat.eqb_sym. Qed.

(** ** Equations between sums *)

Lemma Sum_ext n : forall f g, (forall i, (i < n)%nat -> f i = g i) -> Sum n f = Sum n g.
Proof.
  induction n as [|n IH]; intros f g Heq; simpl; [reflexivity|].
  f_equal; [|apply IH; intros]; apply Heq; lia.
Qed.

Lemma Sum_const n a : \sum_(i < n) a = INR n * a.
Proof. induction n as [|n IH]; [simpl; ring|]. rewrite S_INR. cbn [Sum]. rewrite IH. ring. Qed.

Lemma Sum_0 n : \sum_(i < n) 0 = 0.
Proof. rewrite Sum_const. ring. Qed.

Lemma Sum_zero n f : (forall i, (i < n)%nat -> f i = 0) -> Sum n f = 0.
Proof. intro Hzero. rewrite <- (Sum_0 n). now apply Sum_ext. Qed.

Lemma Sum_plus n : forall f g, \sum_(i < n) (f i + g i) = Sum n f + Sum n g.
Proof. induction n as [|n IH]; intros; simpl; [|rewrite IH]; ring. Qed.

Lemma Sum_minus n : forall f g, \sum_(i < n) (f i - g i) = Sum n f - Sum n g.
Proof. induction n as [|n IH]; intros; simpl; [|rewrite IH]; ring. Qed.

Lemma Sum_scal n a : forall f, \sum_(i < n) a * f i = a * Sum n f.
Proof. induction n as [|n IH]; intros; simpl; [|rewrite IH]; ring. Qed.

Lemma Sum_lin n a b f g : \sum_(i < n) (a * f i + b * g i) = a * Sum n f + b * Sum n g.
Proof. now rewrite Sum_plus, !Sum_scal. Qed.

(** [Sum] unfolds at its first term. This splits off the last. *)
Lemma Sum_S n : forall f, Sum (S n) f = Sum n f + f n.
Proof.
  induction n as [|n IH]; intro f; [simpl; ring|].
  change (f O + \sum_(i < S n) f (S i) = Sum (S n) f + f (S n)).
  rewrite IH. simpl. ring.
Qed.

Lemma Sum_cut f m n : (m <= n)%nat -> (forall i, (m <= i < n)%nat -> f i = 0) -> Sum n f = Sum m f.
Proof.
  induction 1 as [|n Hle IH]; intro Hzero; [reflexivity|].
  rewrite Sum_S, Hzero, IH; [ring|intros; apply Hzero|]; lia.
Qed.

Lemma Sum_kronecker n k f : (k < n)%nat -> \sum_(i < n) kronecker k i * f i = f k.
Proof.
  intro Hk. rewrite (Sum_cut _ (S k)), Sum_S, kronecker_same, Sum_zero; [ring| |lia|];
    intros; rewrite kronecker_other by lia; ring.
Qed.

Lemma Sum_swap m n : forall f : nat -> nat -> R,
  \sum_(i < m) \sum_(j < n) f i j = \sum_(j < n) \sum_(i < m) f i j.
Proof. induction m as [|m IH]; intro f; simpl; [now rewrite Sum_0|now rewrite IH, Sum_plus]. Qed.

(** ** Inequalities between sums *)

Lemma Sum_le n : forall f g, (forall i, (i < n)%nat -> f i <= g i) -> Sum n f <= Sum n g.
Proof.
  induction n as [|n IH]; intros f g Hle; simpl; [lra|].
  apply Rplus_le_compat; [|apply IH; intros]; apply Hle; lia.
Qed.

Lemma Sum_ge0 n f : (forall i, (i < n)%nat -> 0 <= f i) -> 0 <= Sum n f.
Proof. intro. rewrite <- (Sum_0 n). now apply Sum_le. Qed.

Lemma Sum_term n f k : (forall i, (i < n)%nat -> 0 <= f i) -> (k < n)%nat -> f k <= Sum n f.
Proof.
  intros Hpos Hk. rewrite <- (Sum_kronecker n k f Hk). apply Sum_le. intros i Hi.
  specialize (Hpos i Hi). unfold kronecker. destruct (k =? i); lra.
Qed.

Lemma Sum_lt n f g k :
  (forall i, (i < n)%nat -> f i <= g i) -> (k < n)%nat -> f k < g k -> Sum n f < Sum n g.
Proof.
  intros Hle Hk Hlt. enough (g k - f k <= Sum n g - Sum n f) by lra.
  rewrite <- Sum_minus. apply (Sum_term n (fun i => g i - f i)); [|assumption].
  intros i Hi. specialize (Hle i Hi). lra.
Qed.

(** ** Products *)

Lemma Prod_ext n : forall f g, (forall i, (i < n)%nat -> f i = g i) -> Prod n f = Prod n g.
Proof.
  induction n as [|n IH]; intros f g Heq; simpl; [reflexivity|].
  f_equal; [|apply IH; intros]; apply Heq; lia.
Qed.

Lemma Prod_const n a : \prod_(i < n) a = a ^ n.
Proof. induction n as [|n IH]; simpl; congruence. Qed.

Lemma Prod_pos n : forall f, positive n f -> 0 < Prod n f.
Proof.
  induction n as [|n IH]; intros f Hpos; simpl; [lra|].
  apply Rmult_lt_0_compat; [|apply IH; intros i Hi]; apply Hpos; lia.
Qed.

(** Two products that differ in one factor only. *)
Lemma Prod_scale_one n : forall f g k a, (k < n)%nat ->
  f k = a * g k -> (forall i, i <> k -> f i = g i) -> Prod n f = a * Prod n g.
Proof.
  induction n as [|n IH]; intros f g [|k] a Hk Hat Hoff; try lia; simpl.
  - rewrite Hat, (Prod_ext n _ (fun i => g (S i))) by auto. ring.
  - rewrite Hoff, (IH _ (fun i => g (S i)) k a) by (auto; lia). ring.
Qed.

Lemma Prod_mult n : forall f g, \prod_(i < n) f i * g i = Prod n f * Prod n g.
Proof. induction n as [|n IH]; intros; simpl; [|rewrite IH]; ring. Qed.

(** ** More about sums *)

Lemma Sum_opp n : forall f, \sum_(i < n) - f i = - Sum n f.
Proof. induction n as [|n IH]; intros; simpl; [|rewrite IH]; ring. Qed.

Lemma Sum_pos n f : (0 < n)%nat -> positive n f -> 0 < Sum n f.
Proof.
  intros Hn Hpos. apply Rlt_le_trans with (f O); [now apply Hpos|].
  apply Sum_term; [intros; now apply Rlt_le, Hpos|assumption].
Qed.

Lemma Sum_split m n : forall f, Sum (m + n) f = Sum m f + \sum_(i < n) f (m + i)%nat.
Proof. induction m as [|m IH]; intro f; simpl; [now rewrite Rplus_0_l|rewrite IH; ring]. Qed.

Lemma Sum_scal_r n a f : \sum_(i < n) f i * a = Sum n f * a.
Proof. rewrite Rmult_comm, <- Sum_scal. apply Sum_ext. intros. ring. Qed.

(** Reduces an equation between linear combinations of sums over one range to one between terms. *)
Ltac one_sum i Hi :=
  repeat first [ rewrite <- Sum_opp | rewrite <- Sum_scal | rewrite <- Sum_scal_r
               | rewrite <- Sum_plus | rewrite <- Sum_minus ];
  apply Sum_ext; intros i Hi.

Lemma Sum_inner n (a : vec) (A : nat -> nat -> R) (y : vec) :
  \sum_(i < n) a i * (\sum_(j < n) A i j * y j) = \sum_(j < n) (\sum_(i < n) a i * A i j) * y j.
Proof.
  erewrite Sum_ext by (intros; symmetry; apply Sum_scal). rewrite Sum_swap.
  apply Sum_ext. intros j _. one_sum i Hi. ring.
Qed.

(** ** Leaving out one index *)

Lemma skip_lt n k i : (i < n)%nat -> (skip k i < S n)%nat.
Proof. unfold skip. destruct (i <? k); lia. Qed.

Lemma skip_onto n k l : (k <= n)%nat -> (l <= n)%nat -> l <> k -> exists i, (i < n)%nat /\ l = skip k i.
Proof.
  intros Hk Hl Hlk. unfold skip. destruct (lt_dec l k); [exists l|exists (pred l)];
    destruct (_ <? k) eqn:Hcase; rewrite ?Nat.ltb_lt, ?Nat.ltb_ge in Hcase; lia.
Qed.

Lemma skip_S k i : skip (S k) (S i) = S (skip k i).
Proof. unfold skip. change (S i <? S k) with (i <? k). now destruct (i <? k). Qed.

Lemma Sum_skip n : forall k f, (k <= n)%nat -> Sum (S n) f = f k + \sum_(i < n) f (skip k i).
Proof.
  induction n as [|n IH]; intros [|k] f Hk; try reflexivity; [lia|].
  change (f O + \sum_(i < S n) f (S i) = f (S k) + (f O + \sum_(i < n) f (skip (S k) (S i)))).
  rewrite (IH k), (Sum_ext n (fun i => f (skip (S k) (S i))) (fun i => f (S (skip k i))));
    [ring|intros; now rewrite skip_S|lia].
Qed.

Lemma Prod_skip n : forall k f, (k <= n)%nat -> Prod (S n) f = f k * (\prod_(i < n) f (skip k i)).
Proof.
  induction n as [|n IH]; intros [|k] f Hk; try reflexivity; [lia|].
  change (f O * (\prod_(i < S n) f (S i)) = f (S k) * (f O * (\prod_(i < n) f (skip (S k) (S i))))).
  rewrite (IH k), (Prod_ext n (fun i => f (skip (S k) (S i))) (fun i => f (S (skip k i))));
    [ring|intros; now rewrite skip_S|lia].
Qed.

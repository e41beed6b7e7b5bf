(** * Determinants and definite matrices *)

From Coq Require Import Reals Lra Lia.
From Untruncate Require Import Definitions Sums.

Lemma det_ext n : forall A B, (forall k l, (k < n)%nat -> (l < n)%nat -> A k l = B k l) -> det n A = det n B.
Proof.
  induction n as [|n IH]; intros A B Heq; [reflexivity|]. cbn [det]. apply Sum_ext. intros j Hj.
  rewrite Heq by lia. f_equal. apply IH. intros k l Hk Hl. apply Heq; [lia|now apply skip_lt].
Qed.

(** Scaling the rows and the columns. *)
Lemma det_scale n : forall a b A, det n (fun k l => a k * A k l * b l) = Prod n a * Prod n b * det n A.
Proof.
  induction n as [|n IH]; intros a b A; [simpl; ring|]. cbn [det]. one_sum j Hj.
  rewrite (IH (fun k => a (S k)) (fun l => b (skip j l))), (Prod_skip n j b) by lia. cbn [Prod]. ring.
Qed.

(** ** Elimination *)

(** The matrix A under a new first row u. *)
Definition on_top (u : vec) (A : nat -> nat -> R) (k : nat) : vec := match k with O => u | S i => A i end.

Lemma Sum_cancel (t : nat -> nat -> R) n : (forall j i, (j <= i)%nat -> t j i + t (S i) j = 0) ->
  \sum_(j < S n) \sum_(i < n) t j i = 0.
Proof.
  intro Hcancel. induction n as [|n IH]; [simpl; ring|].
  rewrite Sum_S, (Sum_ext _ _ _ (fun j _ => Sum_S n (t j))), Sum_plus, Rplus_assoc, <- Sum_plus.
  rewrite (Sum_zero _ (fun j => t j n + _)) by (intros; apply Hcancel; lia). now rewrite Rplus_0_r.
Qed.

Lemma det_two_rows n u w A : det (S (S n)) (on_top u (on_top w A)) =
  \sum_(j < S (S n)) \sum_(i < S n)
    (-1) ^ (j + i) * u j * w (skip j i) * det n (fun k l => A k (skip j (skip i l))).
Proof. cbn [det on_top]. apply Sum_ext. intros j _. one_sum i Hi. rewrite pow_add. ring. Qed.

Lemma det_swap n u w A :
  det (S (S n)) (on_top u (on_top w A)) = - det (S (S n)) (on_top w (on_top u A)).
Proof.
  apply Rplus_opp_r_uniq. rewrite !det_two_rows, <- Sum_plus.
  erewrite Sum_ext by (intros; symmetry; apply Sum_plus). apply Sum_cancel. intros j i Hji.
  rewrite (det_ext n (fun k l => A k (skip (S i) (skip j l))) (fun k l => A k (skip j (skip i l)))).
  - unfold skip at 1 4 7 10. destruct (Nat.ltb_spec i j), (Nat.ltb_spec j (S i)); try lia.
    rewrite !pow_add. simpl. ring.
  - intros k l _ _. f_equal. unfold skip.
    destruct (Nat.ltb_spec l j) as [Hj|Hj], (Nat.ltb_spec l i) as [Hi|Hi];
      destruct (_ <? S i) eqn:Hleft, (_ <? j) eqn:Hright; rewrite ?Nat.ltb_lt, ?Nat.ltb_ge in *; lia.
Qed.

(** Adding multiples of the first row to the others changes nothing. *)
Lemma det_add_rows n : forall u A (t : vec),
  det (S n) (on_top u (fun k l => A k l + t k * u l)) = det (S n) (on_top u A).
Proof.
  induction n as [|n IH]; intros u A t; [reflexivity|].
  set (rest k l := A (S k) l + t (S k) * u l).
  transitivity (det (S (S n)) (on_top u (on_top (A O) rest))
                + t O * det (S (S n)) (on_top u (on_top u rest))).
  { rewrite !det_two_rows. cbn [det on_top]. one_sum j Hj. one_sum i Hi. rewrite pow_add. unfold rest. ring. }
  replace (det _ (on_top u (on_top u rest))) with 0 by (pose proof (det_swap n u u rest); lra).
  rewrite (det_ext _ (on_top u A) (on_top u (on_top (A O) (fun k => A (S k))))) by now intros [|[|k]].
  rewrite Rmult_0_r, Rplus_0_r, !(det_swap n u (A O)). f_equal.
  apply (Sum_ext (S (S n))). intros j _. f_equal.
  apply (IH (fun l => u (skip j l)) (fun k l => A (S k) (skip j l)) (fun k => t (S k))).
Qed.

Lemma det_first_column n : forall A, (forall k, A (S k) O = 0) ->
  det (S n) A = A O O * det n (fun k l => A (S k) (S l)).
Proof.
  induction n as [|n IH]; intros A Hzero; [simpl; ring|].
  change (det (S (S n)) A) with (1 * A O O * det (S n) (fun k l => A (S k) (S l))
    + \sum_(j < S n) (-1) ^ S j * A O (S j) * det (S n) (fun k l => A (S k) (skip (S j) l))).
  rewrite Sum_zero; [ring|]. intros j _. rewrite IH by (intro; apply Hzero).
  change (skip (S j) O) with O. rewrite Hzero. ring.
Qed.

Definition schur (A : nat -> nat -> R) (k l : nat) : R := A (S k) (S l) + - A (S k) O / A O O * A O (S l).

Theorem det_schur n A : A O O <> 0 -> det (S n) A = A O O * det n (schur A).
Proof.
  intro Hpivot. change (det (S n) A) with (det (S n) (on_top (A O) (fun k => A (S k)))).
  rewrite <- (det_add_rows n _ _ (fun k => - A (S k) O / A O O)), det_first_column; [reflexivity|].
  intro. simpl. now field.
Qed.

(** A constant added to a multiple of the identity, as in (3.13). *)
Theorem det_exchangeable n a : 0 < a -> forall b, 0 < a + INR (S n) * b ->
  det (S n) (fun k l => a * kronecker k l + b) = a ^ n * (a + INR (S n) * b).
Proof.
  intro Ha. induction n as [|n IH]; intros b Hb; [simpl; rewrite kronecker_same; ring|].
  rewrite (S_INR (S n)) in *. pose proof (pos_INR (S n)). assert (0 < a + b) by (destruct (Rle_dec 0 b); nra).
  rewrite det_schur by (rewrite kronecker_same; lra).
  rewrite (det_ext _ _ (fun k l => a * kronecker k l + a * b / (a + b))), IH.
  - rewrite kronecker_same. cbn [pow]. field. lra.
  - replace (_ + _) with (a * (a + (INR (S n) + 1) * b) / (a + b)) by (field; lra).
    apply Rdiv_lt_0_compat; nra.
  - intros. unfold schur, kronecker. simpl. field. lra.
Qed.

(** ** Definite matrices *)

Definition form n (A : nat -> nat -> R) (x y : vec) : R := \sum_(k < n) x k * (\sum_(l < n) A k l * y l).

Lemma form_eq n A x y : \sum_(k < n) \sum_(l < n) x k * A k l * y l = form n A x y.
Proof. apply Sum_ext. intros k _. one_sum l Hl. ring. Qed.

Lemma form_sym n A x y : (forall k l, A k l = A l k) -> form n A x y = form n A y x.
Proof. intro Hsym. rewrite <- !form_eq, Sum_swap. one_sum k Hk. one_sum l Hl. rewrite Hsym. ring. Qed.

Lemma definite_scale n s A B : positive n s -> positive_definite n A ->
  (forall k l, (k < n)%nat -> (l < n)%nat -> B k l = A k l / (2 * s k * s l)) -> positive_definite n B.
Proof.
  intros Hs HA HB d Hd.
  apply Rlt_le_trans with (/ 2 * (\sum_(k < n) \sum_(l < n) d k / s k * A k l * (d l / s l))).
  - apply Rmult_lt_0_compat; [lra|]. apply (HA (fun k => d k / s k)). contradict Hd. intros k Hk.
    specialize (Hd k Hk). pose proof (Rinv_0_lt_compat _ (Hs k Hk)). simpl in Hd. unfold Rdiv in Hd. nra.
  - right. one_sum k Hk. one_sum l Hl. rewrite HB by assumption. field. split; now apply Rgt_not_eq, Hs.
Qed.

Lemma definite_diagonal n A k : positive_definite n A -> (k < n)%nat -> 0 < A k k.
Proof.
  intros HA Hk. replace (A k k) with (form n A (kronecker k) (kronecker k)).
  - rewrite <- form_eq. apply HA. intro Hzero. specialize (Hzero k Hk). rewrite kronecker_same in Hzero. lra.
  - unfold form. rewrite Sum_kronecker, <- (Sum_kronecker n k (A k)) by assumption. one_sum l Hl. ring.
Qed.

Lemma definite_schur n A : positive_definite (S n) A -> positive_definite n (schur A).
Proof.
  intros HA d Hd. pose proof (definite_diagonal _ A O HA (Nat.lt_0_succ n)).
  (* Extend d by the entry that makes the first row of the product zero. *)
  set (first := - (\sum_(l < n) A O (S l) * d l) / A O O).
  rewrite form_eq. replace (form n _ d d) with (form (S n) A (vcons first d) (vcons first d)).
  - rewrite <- form_eq. apply HA. intro Hzero. apply Hd. intros k Hk. apply (Hzero (S k)). lia.
  - unfold form. cbn [Sum vcons]. replace (A O O * first + _) with 0 by (unfold first; field; lra).
    rewrite Rmult_0_r, Rplus_0_l. apply Sum_ext. intros k _. f_equal.
    unfold first, schur, Rdiv. one_sum l Hl. ring.
Qed.

Theorem definite_det n : forall A, positive_definite n A -> 0 < det n A.
Proof.
  induction n as [|n IH]; intros A HA; [apply Rlt_0_1|].
  pose proof (definite_diagonal _ A O HA (Nat.lt_0_succ n)). rewrite det_schur by lra.
  now apply Rmult_lt_0_compat, IH, definite_schur.
Qed.

Lemma definite_form_ge0 n A x : positive_definite n A -> 0 <= form n A x x.
Proof.
  intro HA. apply Rnot_lt_le. intro Hneg. apply (Rlt_asym _ _ Hneg). rewrite <- form_eq. apply HA.
  intro Hzero. unfold form in Hneg. rewrite Sum_zero in Hneg; [lra|]. intros. rewrite Hzero by assumption.
  ring.
Qed.

Theorem definite_spectrum n A : (forall k l, A k l = A l k) -> positive_definite n A -> positive_spectrum n A.
Proof.
  intros Hsym HA a b x y Hnonzero Hx Hy. set (size := norm2 n x + norm2 n y).
  assert (Hreal : form n A x x + form n A y y = a * size).
  { unfold form, size, norm2. rewrite <- !Sum_plus, <- Sum_scal. apply Sum_ext. intros.
    rewrite Hx, Hy by assumption. ring. }
  assert (Himaginary : form n A x y - form n A y x = b * size).
  { unfold form, size, norm2. rewrite <- Sum_minus, <- Sum_plus, <- Sum_scal.
    apply Sum_ext. intros. rewrite Hx, Hy by assumption. ring. }
  pose proof (form_sym n A x y Hsym).
  assert (0 < form n A x x + form n A y y).
  { pose proof (definite_form_ge0 n A x HA). pose proof (definite_form_ge0 n A y HA).
    destruct Hnonzero as [Hpos%HA|Hpos%HA]; rewrite form_eq in Hpos; lra. }
  assert (0 <= size) by (apply Rplus_le_le_0_compat; apply Sum_ge0; intros; nra).
  assert (0 < size) by (destruct (Req_dec size 0) as [Hzero|]; [rewrite Hzero in Hreal|]; lra).
  split; nra.
Qed.

(** ** Similarity by a positive diagonal matrix *)

Section Similar.
  Variables (n : nat) (s : vec) (A : nat -> nat -> R).
  Hypothesis Hs : positive n s.

  Lemma similar_det phi :
    det n (fun k l => s l / s k * A k l - phi * kronecker k l)
    = det n (fun k l => A k l - phi * kronecker k l).
  Proof.
    rewrite (det_ext n _ (fun k l => / s k * (A k l - phi * kronecker k l) * s l)).
    - rewrite (det_scale n (fun k => / s k) s), <- Prod_mult, (Prod_ext n _ (fun _ => 1)), Prod_const, pow1;
        [ring|].
      intros k Hk%Hs. field. lra.
    - intros k l Hk%Hs _. unfold kronecker. destruct (Nat.eqb_spec k l); subst; field; lra.
  Qed.

  Lemma similar_spectrum : positive_spectrum n A -> positive_spectrum n (fun k l => s l / s k * A k l).
  Proof.
    intros HA a b x y Hnonzero Hx Hy.
    assert (Hrow : forall z k, (k < n)%nat ->
      \sum_(l < n) A k l * (s l * z l) = s k * (\sum_(l < n) s l / s k * A k l * z l)).
    { intros z k Hk%Hs. one_sum l Hl. field. lra. }
    apply (HA a b (fun k => s k * x k) (fun k => s k * y k)).
    - destruct Hnonzero as [Hz|Hz]; [left|right]; contradict Hz; intros k Hk;
        specialize (Hz k Hk); specialize (Hs k Hk); simpl in Hz; nra.
    - intros k Hk. rewrite Hrow, Hx by assumption. ring.
    - intros k Hk. rewrite Hrow, Hy by assumption. ring.
  Qed.
End Similar.

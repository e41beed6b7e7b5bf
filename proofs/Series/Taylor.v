(** * Taylor coefficients at 0 of sums, products and quotients *)

From Coq Require Import Reals Lra Lia Psatz.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums.

Definition near_0 (P : R -> Prop) : Prop := locally 0 P.
Definition derivative (f f' : R -> R) : Prop := near_0 (fun e => is_derive f e (f' e)).

(** f has n derivatives near 0. *)
Fixpoint smooth_to (n : nat) (f : R -> R) : Prop :=
  match n with O => True | S m => exists f', derivative f f' /\ smooth_to m f' end.

Lemma near_always (P : R -> Prop) : (forall e, P e) -> near_0 P.
Proof. apply (filter_forall (F := locally 0)). Qed.

Lemma near_imp (P Q : R -> Prop) : (forall e, P e -> Q e) -> near_0 P -> near_0 Q.
Proof. apply (filter_imp (F := locally 0)). Qed.

Lemma near_both (P Q S : R -> Prop) : near_0 P -> near_0 Q -> (forall e, P e -> Q e -> S e) -> near_0 S.
Proof. intros HP HQ HS. generalize (filter_and (F := locally 0) _ _ HP HQ). apply near_imp. intros e []. auto. Qed.

Lemma near_all n : forall P : nat -> R -> Prop,
  (forall j, (j < n)%nat -> near_0 (P j)) -> near_0 (fun e => forall j, (j < n)%nat -> P j e).
Proof.
  induction n as [|n IH]; intros P HP; [apply near_always; lia|].
  apply (near_both _ _ _ (IH P ltac:(auto)) (HP n ltac:(lia))). intros e Hbelow Hlast j Hj.
  destruct (Nat.eq_dec j n) as [->|]; [assumption|apply Hbelow; lia].
Qed.

Lemma near_positive f : smooth_to 1 f -> 0 < f 0 -> near_0 (fun e => 0 < f e).
Proof.
  intros [f' [Hder%locally_singleton _]] Hpos.
  apply (ex_derive_continuous f 0); [now exists (f' 0)|now apply open_gt].
Qed.

(** ** Derivatives *)

Lemma derivative_const a : derivative (fun _ => a) (fun _ => 0).
Proof. apply near_always. intro. now auto_derive. Qed.

Lemma derivative_power a m : derivative (fun e => a * e ^ m) (fun e => a * INR m * e ^ pred m).
Proof. apply near_always. intro. auto_derive; [trivial|ring]. Qed.

Lemma derivative_plus f f' g g' : derivative f f' -> derivative g g' ->
  derivative (fun e => f e + g e) (fun e => f' e + g' e).
Proof. intros Hf Hg. apply (near_both _ _ _ Hf Hg). intro e. apply (is_derive_plus f g). Qed.

Lemma derivative_Sum v : forall f f' : nat -> R -> R, (forall j, derivative (f j) (f' j)) ->
  derivative (fun e => \sum_(j < v) f j e) (fun e => \sum_(j < v) f' j e).
Proof. induction v; simpl; auto using derivative_const, derivative_plus. Qed.

Lemma derivative_mult f f' g g' : derivative f f' -> derivative g g' ->
  derivative (fun e => f e * g e) (fun e => f' e * g e + f e * g' e).
Proof.
  intros Hf Hg. apply (near_both _ _ _ Hf Hg). intros. now apply (is_derive_mult f g), Rmult_comm.
Qed.

(** ** Smoothness *)

Lemma smooth_le m : forall n f, (m <= n)%nat -> smooth_to n f -> smooth_to m f.
Proof.
  induction m as [|m IH]; intros [|n] f Hle; simpl; try easy.
  intros [f' [Hder Hsmooth]]. exists f'. split; [assumption|]. apply (IH n); [lia|assumption].
Qed.

Lemma smooth_ex_derive n : forall f, smooth_to (S n) f -> ex_derive (Derive_n f n) 0.
Proof.
  induction n as [|n IH]; intros f [f' [Hder Hsmooth]].
  - exists (f' 0). apply (locally_singleton _ _ Hder).
  - apply ex_derive_ext with (Derive_n (Derive_n f 1) n); [intro; now rewrite Derive_n_comp, Nat.add_1_r|].
    apply (ex_derive_n_ext_loc f' _ (S n)); [|now apply IH].
    revert Hder. apply near_imp. intros. symmetry. now apply is_derive_unique.
Qed.

Lemma smooth_const n : forall a, smooth_to n (fun _ => a).
Proof. induction n; simpl; eauto using derivative_const. Qed.

Lemma smooth_power n : forall a m, smooth_to n (fun e => a * e ^ m).
Proof. induction n; simpl; eauto using derivative_power. Qed.

Lemma smooth_plus n : forall f g, smooth_to n f -> smooth_to n g -> smooth_to n (fun e => f e + g e).
Proof.
  induction n as [|n IH]; [trivial|]. intros f g [f' []] [g' []].
  exists (fun e => f' e + g' e). auto using derivative_plus.
Qed.

Lemma smooth_mult n : forall f g, smooth_to n f -> smooth_to n g -> smooth_to n (fun e => f e * g e).
Proof.
  induction n as [|n IH]; [trivial|]. intros f g Hf Hg.
  pose proof (smooth_le n _ _ (Nat.le_succ_diag_r n) Hf).
  pose proof (smooth_le n _ _ (Nat.le_succ_diag_r n) Hg).
  destruct Hf as [f' []], Hg as [g' []].
  exists (fun e => f' e * g e + f e * g' e). auto using derivative_mult, smooth_plus.
Qed.

Lemma smooth_inv n : forall f, smooth_to n f -> 0 < f 0 -> smooth_to n (fun e => / f e).
Proof.
  induction n as [|n IH]; [trivial|]. intros f Hf Hpos.
  pose proof (near_positive f (smooth_le 1 (S n) f ltac:(lia) Hf) Hpos) as Hnear.
  pose proof (IH f (smooth_le n (S n) f ltac:(lia) Hf) Hpos). destruct Hf as [f' [Hder ?]].
  exists (fun e => -1 * f' e * / f e * / f e). split; [|auto using smooth_mult, smooth_const].
  apply (near_both _ _ _ Hder Hnear). intros e ? ?.
  replace (_ * / f e) with (- f' e / f e ^ 2) by (field; lra). apply is_derive_inv; [assumption|lra].
Qed.

Lemma smooth_Sum n v : forall f : nat -> R -> R,
  (forall j, (j < v)%nat -> smooth_to n (f j)) -> smooth_to n (fun e => \sum_(j < v) f j e).
Proof.
  induction v as [|v IH]; intros f Hf; simpl; [apply smooth_const|].
  apply smooth_plus; [|apply IH; intros]; apply Hf; lia.
Qed.

(** ** Coefficients *)

Lemma taylor_0 f : taylor f 0 = f 0.
Proof. unfold taylor. simpl. field. Qed.

Lemma taylor_near f g n : near_0 (fun e => f e = g e) -> taylor f n = taylor g n.
Proof. intro. unfold taylor. f_equal. now apply Derive_n_ext_loc. Qed.

Lemma taylor_ext f g n : (forall e, f e = g e) -> taylor f n = taylor g n.
Proof. intro. now apply taylor_near, near_always. Qed.

Lemma taylor_S f f' n : derivative f f' -> taylor f (S n) = taylor f' n / INR (S n).
Proof.
  intro Hder. rewrite (taylor_near f' (Derive f)).
  - unfold taylor. rewrite fact_simpl, mult_INR. rewrite <- (Nat.add_1_r n) at 1.
    rewrite <- Derive_n_comp. change (Derive_n f 1) with (Derive f).
    field. split; [apply INR_fact_neq_0|now apply not_0_INR].
  - revert Hder. apply near_imp. intros. symmetry. now apply is_derive_unique.
Qed.

Lemma taylor_derivative f f' n : derivative f f' -> taylor f' n = INR (S n) * taylor f (S n).
Proof. intro Hder. rewrite (taylor_S f f' n Hder). field. now apply not_0_INR. Qed.

Lemma taylor_power n : forall a m, taylor (fun e => a * e ^ m) n = kronecker n m * a.
Proof.
  induction n as [|n IH]; intros a m.
  - rewrite taylor_0. destruct m; unfold kronecker; simpl; ring.
  - rewrite (taylor_S _ _ _ (derivative_power a m)), IH.
    destruct m as [|m]; [unfold kronecker at 2, Rdiv; simpl; ring|].
    change (kronecker (S n) (S m)) with (kronecker n m). unfold kronecker. cbn [pred].
    destruct (Nat.eqb_spec n m); subst; field; now apply not_0_INR.
Qed.

Lemma taylor_const n a : taylor (fun _ => a) n = kronecker n 0 * a.
Proof. rewrite <- taylor_power. apply taylor_ext. intro. ring. Qed.

Lemma taylor_plus n : forall f g, smooth_to n f -> smooth_to n g ->
  taylor (fun e => f e + g e) n = taylor f n + taylor g n.
Proof.
  induction n as [|n IH]; intros f g; [now rewrite !taylor_0|]. intros [f' [Hf ?]] [g' [Hg ?]].
  rewrite (taylor_S _ _ _ (derivative_plus _ _ _ _ Hf Hg)), (taylor_S _ _ _ Hf), (taylor_S _ _ _ Hg).
  rewrite IH by assumption. apply Rmult_plus_distr_r.
Qed.

Lemma taylor_Sum n v : forall f : nat -> R -> R, (forall j, (j < v)%nat -> smooth_to n (f j)) ->
  taylor (fun e => \sum_(j < v) f j e) n = \sum_(j < v) taylor (f j) n.
Proof.
  induction v as [|v IH]; intros f Hf; simpl; [rewrite taylor_const; ring|].
  rewrite taylor_plus, IH; [reflexivity|intros| |apply smooth_Sum; intros]; apply Hf; lia.
Qed.

(** Cauchy's product. *)
Lemma taylor_mult n : forall f g, smooth_to n f -> smooth_to n g ->
  taylor (fun e => f e * g e) n = \sum_(i < S n) taylor f i * taylor g (n - i).
Proof.
  induction n as [|n IH]; intros f g Hf Hg; [simpl; rewrite !taylor_0; ring|].
  pose proof (smooth_le n _ _ (Nat.le_succ_diag_r n) Hf).
  pose proof (smooth_le n _ _ (Nat.le_succ_diag_r n) Hg).
  destruct Hf as [f' [Hf ?]], Hg as [g' [Hg ?]].
  rewrite (taylor_S _ _ _ (derivative_mult _ _ _ _ Hf Hg)), taylor_plus, !IH by auto using smooth_mult.
  set (term i := taylor f i * taylor g (S n - i)).
  replace (\sum_(i < S n) taylor f' i * _) with (\sum_(i < S (S n)) INR i * term i).
  replace (\sum_(i < S n) _ * taylor g' (n - i)) with (\sum_(i < S (S n)) INR (S n - i) * term i).
  - rewrite <- Sum_plus, (Sum_ext _ _ (fun i => INR (S n) * term i)), Sum_scal.
    + field. now apply not_0_INR.
    + intros. rewrite minus_INR by lia. ring.
  - rewrite (Sum_S (S n)), Nat.sub_diag, Rmult_0_l, Rplus_0_r. apply Sum_ext. intros i Hi.
    rewrite (taylor_derivative _ _ _ Hg). unfold term. rewrite Nat.sub_succ_l by lia. ring.
  - change (0 * term O + \sum_(i < S n) INR (S i) * term (S i)
      = \sum_(i < S n) taylor f' i * taylor g (n - i)).
    rewrite Rmult_0_l, Rplus_0_l. apply Sum_ext. intros i Hi.
    rewrite (taylor_derivative _ _ _ Hf). unfold term. cbn [Nat.sub]. ring.
Qed.

(** The coefficients of a quotient, each from those before it. *)
Lemma taylor_div n f g : (forall m, smooth_to m f) -> (forall m, smooth_to m g) -> g 0 = 1 ->
  taylor (fun e => f e / g e) n
  = taylor f n - \sum_(i < n) taylor (fun e => f e / g e) i * taylor g (n - i).
Proof.
  intros Hf Hg Hone. assert (Hpos : 0 < g 0) by lra.
  rewrite (taylor_near f (fun e => f e / g e * g e)).
  - rewrite (taylor_mult n (fun e => f e / g e) g), Sum_S, Nat.sub_diag, taylor_0, Hone; [ring| |auto].
    apply smooth_mult; auto using smooth_inv.
  - generalize (near_positive g (Hg _) Hpos). apply near_imp. intros. field. lra.
Qed.

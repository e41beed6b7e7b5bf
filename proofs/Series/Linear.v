(** * The equation of order n is linear in λ⁽ⁿ⁾, with the matrix 𝒥: (3.10) to (3.13) *)

From Coq Require Import Reals Lra Lia List Wf_nat.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Tallis.Jacobian Taylor Curves.

Section Limit.
Variables (v : nat) (rho tilde : R).
Hypotheses (Hv : (0 < v)%nat) (Hrho : 0 < rho) (Htilde : 0 < tilde).
Notation along := (along v rho tilde).
Notation R_along := (R_along v rho tilde).
Notation J := (tallis_J v (rho / tilde)).

(** Two curves whose coefficients agree below order n. *)
Section TwoCurves.
Variables (l l' : nat -> vec) (lambda lambda' : R -> vec) (n : nat).
Hypotheses (Htraces : traces tilde l lambda) (Htraces' : traces tilde l' lambda').
Hypothesis Hagree : forall m j, (1 <= m < n)%nat -> l m j = l' m j.

Let gap (m j : nat) : R := match m with O => 0 | _ => l m j - l' m j end.

Let no_gap m (g : vec) : (m < n)%nat -> \sum_(j < v) gap m j * g j = 0.
Proof. intro. apply Sum_zero. intros. destruct m; simpl; [|rewrite Hagree by lia]; ring. Qed.

Lemma along_gap I : axes v I -> forall m, (m <= n)%nat -> forall K, axes v K ->
  taylor (along lambda I K) m
  = taylor (along lambda' I K) m + \sum_(j < v) gap m j * along lambda I (j :: K) 0.
Proof.
  intros HI m. induction m as [[|p] IH] using lt_wf_ind; intros Hm K HK.
  { rewrite !taylor_0, (along_start _ _ _ Hv Hrho Htilde l), (along_start _ _ _ Hv Hrho Htilde l'),
      Sum_zero by (auto; intros; simpl; ring). ring. }
  assert (Hlower : forall i j, (j < v)%nat ->
    taylor (along lambda I (j :: K)) (p - i) = taylor (along lambda' I (j :: K)) (p - i)).
  { intros. rewrite IH, no_gap by (lia || now constructor). ring. }
  rewrite (along_recurrence _ _ _ Htilde l), (along_recurrence _ _ _ Htilde l') by assumption.
  rewrite !Sum_S, Rplus_assoc, <- Sum_plus. f_equal.
  - apply Sum_ext. intros i Hi. apply Sum_ext. intros j Hj. now rewrite Hlower, Hagree by lia.
  - apply Sum_ext. intros j Hj. rewrite <- Hlower, Nat.sub_diag, taylor_0 by assumption.
    unfold gap. field. now apply not_0_INR.
Qed.

Variable k : nat.
Hypothesis Hk : (k < v)%nat.

Lemma R_gap m : (m <= n)%nat ->
  taylor (R_along lambda k) m = taylor (R_along lambda' k) m
    + \sum_(j < v) gap m j * (along lambda [k] [j] 0 - ratio v (rho / tilde) 2 * along lambda [] [j] 0).
Proof.
  induction m as [[|p] IH] using lt_wf_ind; intro Hm.
  { rewrite (R_start _ _ _ Hv Hrho Htilde l), (R_start _ _ _ Hv Hrho Htilde l'), Sum_zero
      by (auto; intros; simpl; ring). ring. }
  rewrite (R_recurrence _ _ _ Hv Hrho Htilde l), (R_recurrence _ _ _ Hv Hrho Htilde l' lambda') by assumption.
  cbn [Sum]. rewrite (R_start _ _ _ Hv Hrho Htilde l), (R_start _ _ _ Hv Hrho Htilde l') by assumption.
  rewrite Nat.sub_0_r, !along_gap by (assumption || now repeat constructor).
  rewrite (Sum_ext p _ (fun i => taylor (R_along lambda' k) (S i) * taylor (along lambda' [] []) (S p - S i))).
  - rewrite (Sum_ext v (fun j => _ * (_ - _)) (fun j => gap (S p) j * along lambda [k] [j] 0
      - ratio v (rho / tilde) 2 * (gap (S p) j * along lambda [] [j] 0))) by (intros; ring).
    rewrite Sum_minus, Sum_scal. ring.
  - intros. rewrite IH, along_gap, !no_gap by (lia || constructor). ring.
Qed.

Lemma R_agrees m : (m < n)%nat -> taylor (R_along lambda k) m = taylor (R_along lambda' k) m.
Proof. intro. rewrite R_gap, no_gap by lia. ring. Qed.

Lemma mu_gap : (1 <= n)%nat ->
  taylor (fun e => tau v rho (lambda e) k) n
  = taylor (fun e => tau v rho (lambda' e) k) n + times v J (fun j => l n j - l' n j) k.
Proof.
  intro Hn. assert (exists p, n = S p) as [p Hp] by (exists (pred n); lia).
  rewrite (mu_recurrence _ _ _ Hv Hrho Htilde l), (mu_recurrence _ _ _ Hv Hrho Htilde l') by assumption.
  rewrite (R_gap n), Rmult_plus_distr_l, <- Sum_scal by lia.
  rewrite (Sum_ext v _ (fun j => J k j * (l n j - l' n j)
    - kronecker k j * (ratio v (rho / tilde) 2 * (l n j - l' n j)))).
  - rewrite Sum_minus, Sum_kronecker, Hp, !Sum_S, Nat.sub_diag by assumption.
    rewrite (R_start _ _ _ Hv Hrho Htilde l), (R_start _ _ _ Hv Hrho Htilde l') by assumption.
    rewrite (Sum_ext p _ (fun i => l' (S i) k * taylor (R_along lambda' k) (S p - S i))).
    + unfold times. ring.
    + intros. now rewrite Hagree, R_agrees by lia.
  - intros j Hj. rewrite <- Rmult_assoc, (Rmult_comm tilde), Rmult_assoc.
    rewrite (R_slope _ _ _ Hv Hrho Htilde l), Hp by assumption. simpl. ring.
Qed.

End TwoCurves.

Theorem mu_term_linear l n k : (1 <= n)%nat -> (k < v)%nat ->
  mu_term v rho tilde l n n k = times v J (l n) k - known_term v rho tilde l n k.
Proof.
  intros Hn Hk. unfold known_term, mu_term.
  rewrite (mu_gap _ _ _ _ n (path_traces tilde l n) (path_traces tilde l (n - 1))); try assumption.
  - rewrite (times_ext _ _ _ (l n)); [ring|]. intros j _.
    rewrite (cut_outside (n - 1)), cut_inside by lia. ring.
  - intros. now rewrite !cut_inside by lia.
Qed.

(** (3.12) *)
Theorem solves_iff l mu N : solves v rho tilde l mu N <->
  forall n k, (1 <= n <= N)%nat -> (k < v)%nat ->
    times v J (l n) k = splitting v rho tilde mu n k + known_term v rho tilde l n k.
Proof.
  split; intros Hsolves n k Hn Hk; generalize (Hsolves n k Hn Hk); rewrite mu_term_linear by lia; lra.
Qed.

Lemma R_term_along l N n k : R_term v rho tilde l N n k = taylor (R_along (path tilde l N) k) n.
Proof. apply taylor_ext. intro. now apply R_along_eq. Qed.

(** (3.8) *)
Theorem mu_term_product l n k : (k < v)%nat ->
  mu_term v rho tilde l n n k
  = tilde * R_term v rho tilde l n n k + \sum_(i < n) l (S i) k * R_term v rho tilde l n (n - S i) k.
Proof.
  intro Hk. unfold mu_term. rewrite (mu_recurrence _ _ _ Hv Hrho Htilde _ _ (path_traces tilde l n) k Hk).
  rewrite R_term_along. f_equal. apply Sum_ext. intros. now rewrite R_term_along, cut_inside by lia.
Qed.

(** (3.12) and (3.8) say the same as (3.3). *)
Theorem order_equations l mu n k : (1 <= n)%nat -> (k < v)%nat ->
  let R_k j := R_term v rho tilde l n j k in
  let right := splitting v rho tilde mu n k in
  (times v J (l n) k = right + known_term v rho tilde l n k <-> mu_term v rho tilde l n n k = right) /\
  mu_term v rho tilde l n n k = tilde * R_k n + \sum_(i < n) l (S i) k * R_k (n - S i)%nat.
Proof.
  intros Hn Hk R_k right. split; [|now apply mu_term_product].
  rewrite mu_term_linear by assumption. split; lra.
Qed.

Lemma R_term_cut l N n k : (k < v)%nat -> (n <= N)%nat ->
  R_term v rho tilde l N n k = R_term v rho tilde l n n k.
Proof.
  intros Hk Hn. rewrite !R_term_along.
  apply (R_agrees _ _ _ _ (S n) (path_traces tilde l N) (path_traces tilde l n)); try lia.
  intros. now rewrite !cut_inside by lia.
Qed.

Lemma mu_term_ext l l' N n k : (forall m, (1 <= m <= N)%nat -> l m = l' m) ->
  mu_term v rho tilde l N n k = mu_term v rho tilde l' N n k.
Proof.
  intro Hsame. apply taylor_ext. intro e. f_equal.
  apply FunctionalExtensionality.functional_extensionality. intro j. unfold path. f_equal.
  apply Sum_ext. intros. now rewrite Hsame by lia.
Qed.

Theorem terms_are_derivatives l N n k : (k < v)%nat ->
  ex_derive (Derive_n (fun e => tau v rho (path tilde l N e) k) n) 0.
Proof.
  intro Hk. pose proof (path_traces tilde l N) as Htraces.
  apply (ex_derive_n_ext (fun e => path tilde l N e k * R_along (path tilde l N) k e) _ (S n)).
  - intro. rewrite <- R_along_eq by assumption. symmetry. apply Rmult_assoc.
  - apply smooth_ex_derive, smooth_mult; eauto using traces_smooth, R_smooth.
Qed.

(** The series exists to every order, so no theorem about its terms is empty. *)
Theorem series_exists mu N : exists l, solves v rho tilde l mu N.
Proof.
  induction N as [|N [l Hl]]; [exists (fun _ _ => 0); intros n k; lia|].
  set (next := times v (tallis_J_inverse v (rho / tilde))
    (fun k => splitting v rho tilde mu (S N) k + known_term v rho tilde l (S N) k)).
  set (l' m := if m <=? N then l m else next). exists l'. intros n k Hn Hk.
  assert (Hlower : forall m, (m <= N)%nat -> l' m = l m) by (unfold l'; now intros m ->%Nat.leb_le).
  destruct (Nat.eq_dec n (S N)) as [->|Hbelow].
  - rewrite mu_term_linear by lia. unfold known_term.
    rewrite (mu_term_ext l' l) by (intros; apply Hlower; lia).
    unfold l'. rewrite leb_correct_conv by lia. unfold next.
    rewrite J_after_inverse by auto using Rdiv_lt_0_compat. unfold known_term. ring.
  - rewrite (mu_term_ext l' l) by (intros; apply Hlower; lia). apply Hl; lia.
Qed.

End Limit.

(** * The covariance matrix C of the squares

    -C is the Jacobian of θ ↦ μ. It is definite, so that map is one to one. *)

From Coq Require Import Reals Lra Lia Classical.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums.
From Untruncate Require Import Ball.Continuity Ball.Calculus Ball.Integral Ball.Moments.

Definition Csq n r theta (k l : nat) : R := Cov n r theta (square k) (square l).

Lemma not_same n x y : ~ same n x y -> exists k, (k < n)%nat /\ x k <> y k.
Proof. intros [k Hk]%not_all_ex_not. exists k. tauto. Qed.

Section Covariance.
  Variables (n : nat) (r : R) (theta : vec).
  Hypothesis Hr : 0 < r.
  Notation Mean := (Etheta n r theta).

  Lemma Cov_sym f g : Cov n r theta f g = Cov n r theta g f.
  Proof. unfold Cov. f_equal; [apply Etheta_ext; intro|]; ring. Qed.

  Lemma Cov_ext f g h : (forall x, f x = g x) -> Cov n r theta f h = Cov n r theta g h.
  Proof. intro Heq. unfold Cov. f_equal; [|f_equal]; apply Etheta_ext; intro; now rewrite Heq. Qed.

  Lemma Cov_centred f g : cont_vec f -> cont_vec g ->
    Cov n r theta f g = Mean (fun x => (f x - Mean f) * (g x - Mean g)).
  Proof.
    intros Hf Hg. unfold Cov.
    rewrite (Etheta_ext _ _ _ (fun x => (f x - _) * _)
      (fun x => f x * g x - Mean g * f x - Mean f * g x + Mean f * Mean g)) by (intro; ring).
    rewrite Etheta_plus, Etheta_const, !Etheta_minus, !Etheta_scal by auto_cont. ring.
  Qed.

  Lemma Cov_quadratic d g : cont_vec g ->
    Cov n r theta (quadratic n d) g = \sum_(k < n) d k * Cov n r theta (square k) g.
  Proof.
    intro Hg. unfold Cov, quadratic.
    rewrite (Etheta_ext _ _ _ _ (fun x => \sum_(k < n) g x * (d k * x k ^ 2)))
      by (intro; rewrite Sum_scal; ring).
    rewrite !Etheta_Sum, (Rmult_comm _ (Mean g)), <- Sum_scal, <- Sum_minus by auto_cont.
    apply Sum_ext. intros k _.
    rewrite (Etheta_ext _ _ _ _ (fun x => d k * (x k ^ 2 * g x))), !Etheta_scal
      by (auto_cont || (intro; ring)).
    ring.
  Qed.

  (** Σ dᵢxᵢ² takes two values along the axis k, so it is not its own mean. *)
  Lemma variance_pos d k : (k < n)%nat -> d k <> 0 -> 0 < Cov n r theta (quadratic n d) (quadratic n d).
  Proof.
    intros Hk Hd. rewrite Cov_centred by auto_cont. set (m := Mean (quadratic n d)).
    assert (exists t, 0 <= t < r /\ d k * t <> m) as (t & Ht & Hoff).
    { destruct (Req_dec m 0); [exists (r / 2)|exists 0]; split; nra. }
    set (z i := kronecker k i * sqrt t).
    assert (Hz : forall e x, same n x z -> quadratic n e x = e k * t).
    { intros e x Hx. rewrite <- (Sum_kronecker n k (fun i => e i * t) Hk). apply Sum_ext. intros i Hi.
      rewrite Hx by assumption. unfold z. rewrite Rpow_mult_distr, pow2_sqrt by lra.
      unfold kronecker. destruct (k =? i); ring. }
    apply Etheta_pos_at with z; [assumption|auto_cont|intros; apply Rle_0_sqr| |].
    - replace (norm2 n z) with (quadratic n (fun _ => 1) z) by (apply Sum_ext; intros; ring).
      rewrite Hz; [lra|easy].
    - intros x Hx. rewrite Hz by assumption. apply Rlt_0_sqr. lra.
  Qed.

  Lemma Csq_form d :
    \sum_(k < n) \sum_(l < n) d k * Csq n r theta k l * d l = Cov n r theta (quadratic n d) (quadratic n d).
  Proof.
    rewrite Cov_quadratic by auto_cont. apply Sum_ext. intros k _.
    rewrite Cov_sym, Cov_quadratic, <- Sum_scal by auto_cont. apply Sum_ext. intros l _.
    unfold Csq. rewrite Cov_sym. ring.
  Qed.

  Theorem Csq_definite : positive_definite n (Csq n r theta).
  Proof. intros d (k & Hk & Hd)%not_same. rewrite Csq_form. now apply variance_pos with k. Qed.
End Covariance.

Lemma tau_theta_is_derive n r (path : R -> vec) d (t : R) k : 0 < r ->
  (forall i, (i < n)%nat -> is_derive (fun u => path u i) t (d i)) ->
  is_derive (fun u => tau_theta n r (path u) k) t (- (\sum_(i < n) d i * Csq n r (path t) i k)).
Proof. intros. apply Etheta_is_derive; auto_cont. Qed.

(** The straight line from a to b. *)
Definition segment (a b : vec) (t : R) : vec := fun i => a i + t * (b i - a i).

Lemma segment_is_derive a b i (t : R) : is_derive (fun u => segment a b u i) t (b i - a i).
Proof. unfold segment. auto_derive; auto; ring. Qed.

Lemma segment_ends n r a b f :
  Etheta n r (segment a b 0) f = Etheta n r a f /\ Etheta n r (segment a b 1) f = Etheta n r b f.
Proof. split; apply Etheta_same; intros i _; unfold segment; ring. Qed.

Lemma Etheta_quadratic n r theta d : 0 < r ->
  Etheta n r theta (quadratic n d) = \sum_(k < n) d k * tau_theta n r theta k.
Proof.
  intro. unfold quadratic. rewrite Etheta_Sum by auto_cont.
  apply Sum_ext. intros. apply Etheta_scal. auto_cont.
Qed.

(** The map is strictly monotone: along the segment, the mean of Σ(bₖ - aₖ)xₖ² falls. *)
Theorem tau_theta_monotone n r a b : 0 < r -> ~ same n a b ->
  0 < \sum_(k < n) (b k - a k) * (tau_theta n r a k - tau_theta n r b k).
Proof.
  intros Hr (k & Hk & Hab)%not_same. set (d i := b i - a i).
  rewrite (Sum_ext n _ (fun k => d k * tau_theta n r a k - d k * tau_theta n r b k))
    by (intros; unfold d; ring).
  rewrite Sum_minus, <- !Etheta_quadratic by assumption. apply Rlt_Rminus.
  destruct (segment_ends n r a b (quadratic n d)) as [<- <-].
  eapply (decreases (fun t => Etheta n r (segment a b t) (quadratic n d))); [lra|intros t _..].
  - apply (Etheta_is_derive n r (segment a b) d); [intros; apply segment_is_derive|auto_cont..].
  - cbv beta. rewrite <- Cov_quadratic by auto_cont. apply Ropp_lt_gt_0_contravar.
    apply variance_pos with k; unfold d; auto. lra.
Qed.

Corollary tau_theta_injective n r a b : 0 < r ->
  same n (tau_theta n r a) (tau_theta n r b) -> same n a b.
Proof.
  intros Hr Hsame. apply NNPP. intros Hpos%(tau_theta_monotone n r a b Hr).
  rewrite Sum_zero in Hpos; [lra|]. intros. rewrite Hsame by assumption. ring.
Qed.

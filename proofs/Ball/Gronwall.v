(** * The differential equations in r for the variances have one solution *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums Ball.Continuity Ball.Calculus.

Definition variance_system n (theta : vec) (mu : nat -> R -> R) : Prop :=
  forall k (r : R), (k < n)%nat -> 0 < r -> 0 <= mu k r <= r /\
    is_derive (mu k) r (/ 2 - (theta k + (INR n / 2 - \sum_(j < n) theta j * mu j r) / r) * mu k r).

Section Uniqueness.
  Variables (n : nat) (theta : vec) (a b : nat -> R -> R).
  Hypotheses (Htheta : positive n theta) (Ha : variance_system n theta a) (Hb : variance_system n theta b).
  Let gap (r : R) := \sum_(k < n) (a k r - b k r) ^ 2.
  Let rate := 2 * (INR n + 1) * Sum n theta.

  Lemma gap_grows_slowly (r : R) : 0 < r -> exists slope, is_derive gap r slope /\ slope <= rate * gap r.
  Proof.
    intro Hr. set (d k := a k r - b k r). set (level := (INR n / 2 - \sum_(j < n) theta j * a j r) / r).
    exists (\sum_(k < n) (- 2 * (theta k + level) * d k ^ 2
                          + \sum_(j < n) b k r / r * theta j * (2 * d k * d j))).
    split.
    - apply is_derive_Sum. intros k Hk. destruct (Ha k r Hk Hr) as [_ Hak], (Hb k r Hk Hr) as [_ Hbk]. derive.
      rewrite (Sum_ext n (fun j => _ * (2 * d k * d j))
                 (fun j => 2 * d k * b k r / r * (theta j * a j r - theta j * b j r)))
        by (intros; unfold d; lra).
      rewrite Sum_scal, Sum_minus. unfold level, d. field. lra.
    - assert (Hterm : forall j, (j < n)%nat -> 0 < theta j <= Sum n theta)
        by (split; [|apply Sum_term]; auto using Rlt_le).
      assert (- Sum n theta <= level).
      { apply Rle_div_r; [assumption|]. pose proof (pos_INR n).
        enough (\sum_(j < n) theta j * a j r <= Sum n theta * r) by lra. rewrite <- Sum_scal_r.
        apply Sum_le. intros j Hj. destruct (Ha j r Hj Hr). specialize (Hterm j Hj). nra. }
      apply Rle_trans with (\sum_(k < n) Sum n theta * (2 * d k ^ 2 + \sum_(j < n) (d k ^ 2 + d j ^ 2))).
      + apply Sum_le. intros k Hk. rewrite (Rmult_plus_distr_l (Sum n theta)), <- (Sum_scal n (Sum n theta)).
        apply Rplus_le_compat; [specialize (Hterm k Hk); pose proof (pow2_ge_0 (d k)); nra|].
        apply Sum_le. intros j Hj%Hterm. destruct (Hb k r Hk Hr) as [Hrange _].
        assert (0 <= b k r / r <= 1) by (split; [apply Rdiv_le_0_compat|apply Rle_div_l]; lra).
        assert (0 <= b k r / r * theta j <= Sum n theta) by (split; nra).
        pose proof (pow2_ge_0 (d k - d j)). assert (0 <= d k ^ 2 + d j ^ 2) by nra. nra.
      + rewrite Sum_scal, (Sum_ext n (fun k => _ + _) (fun k => (2 + INR n) * d k ^ 2 + gap r))
          by (intros; rewrite Sum_plus, Sum_const; unfold gap, d; ring).
        rewrite Sum_plus, Sum_scal, Sum_const. unfold rate, gap, d. lra.
  Qed.

  (** Gronwall's argument. *)
  Theorem variance_system_unique k r : (k < n)%nat -> 0 < r -> a k r = b k r.
  Proof.
    intros Hk Hr. assert (Hsquares : forall s i, (i < n)%nat -> 0 <= (a i s - b i s) ^ 2)
      by auto using pow2_ge_0.
    pose proof (Sum_term n _ k (Hsquares r) Hk : _ <= gap r). pose proof (pos_INR n).
    assert (0 <= rate) by (pose proof (Sum_pos n theta ltac:(lia) Htheta); unfold rate; nra).
    set (damped (s : R) := gap s / exp (rate * s)).
    assert (Hsmall : forall s, 0 < s <= r -> damped r <= INR n * s ^ 2).
    { intros s Hs. apply Rle_trans with (damped s).
      - apply (does_not_increase damped (fun u => (Derive gap u - rate * gap u) / exp (rate * u))); [lra|..];
          intros u Hu; destruct (gap_grows_slowly u ltac:(lra)) as (slope & Hslope & Hslow);
          rewrite (is_derive_unique _ _ _ Hslope); pose proof (exp_pos (rate * u)).
        + unfold damped. clearbody gap. derive; [lra|]. field. lra.
        + apply Rle_div_l; lra.
      - assert (gap s <= INR n * s ^ 2).
        { rewrite <- Sum_const. apply Sum_le. intros i Hi.
          destruct (Ha i s Hi (proj1 Hs)), (Hb i s Hi (proj1 Hs)). nra. }
        pose proof (exp_ineq1_le (rate * s)). assert (1 <= exp (rate * s)) by nra.
        assert (0 <= INR n * s ^ 2) by nra. apply Rle_div_l; nra. }
    assert (Hzero : damped r <= 0).
    { apply (filterlim_le (F := at_right 0) (fun _ => damped r) (fun s => INR n * s ^ 2) (damped r) 0).
      - exists (mkposreal r Hr). intros s Hnear Hs. change (Rabs (s - 0) < r) in Hnear.
        apply Rabs_def2 in Hnear. apply Hsmall. lra.
      - apply filterlim_const.
      - apply vanishes_at_0; [auto_cont|ring]. }
    apply Rle_div_l in Hzero; [|apply exp_pos]. apply Rminus_diag_uniq, Rsqr_0_uniq, Rle_antisym, Rle_0_sqr.
    unfold Rsqr. lra.
  Qed.
End Uniqueness.

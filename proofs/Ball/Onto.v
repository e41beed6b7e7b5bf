(** * θ ↦ μ is onto the open simplex

    The gradient of log α + θ·m is m - μ(θ). We minimise it over a large box, and show that the
    minimum is on no wall. *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums.
From Untruncate Require Import Ball.Continuity Ball.Calculus Ball.Integral Ball.Fubini.
From Untruncate Require Import Ball.Moments Ball.Identities Ball.BoxMinimum.

Lemma log_mass_is_derive n r (path : R -> vec) d (t : R) : 0 < r ->
  (forall i, (i < n)%nat -> is_derive (fun u => path u i) t (d i)) ->
  is_derive (fun u => ln (mass n r (path u))) t (- (\sum_(i < n) d i * tau_theta n r (path t) i)).
Proof.
  intros Hr Hpath. eapply is_derive_eq.
  - apply (is_derive_comp ln (fun u => mass n r (path u))); [now apply is_derive_ln, mass_pos|].
    apply moment_is_derive; [exact Hpath|auto_cont].
  - change (scal ?a ?b) with (a * b). one_sum i Hi. unfold tau_theta.
    rewrite Etheta_moment, (moment_ext _ _ _ _ (square i)) by (intro; ring). lra.
Qed.

Lemma log_mass_cont n r : 0 < r -> cont_vec (fun theta => ln (mass n r theta)).
Proof. intros Hr V X HX. apply cont_ln; [intro; now apply mass_pos|auto_cont]. Qed.

Lemma potential_is_partial n r m theta k : 0 < r -> (k < n)%nat ->
  is_partial k (fun y => ln (mass n r y) + \sum_(i < n) y i * m i) theta (m k - tau_theta n r theta k).
Proof.
  intros Hr Hk. eapply is_derive_eq.
  - apply @is_derive_plus; [apply (log_mass_is_derive n r _ (kronecker k)); auto using update_is_derive|].
    apply is_derive_Sum with (d := fun i => kronecker k i * m i). intros i _.
    exact (is_derive_scal_l _ _ _ (m i) (update_is_derive theta k i _)).
  - rewrite !Sum_kronecker, update_same by assumption. apply Rplus_comm.
Qed.

(** A second integration by parts bounds the factor in the slack identity from below. *)
Lemma slack_factor_ge n r theta k : 0 < r -> (k < n)%nat ->
  (r - Sum n (tau_theta n r theta)) ^ 2
  <= (4 + 2 * r * Rmax 0 (theta k)) * Etheta n r theta (fun x => x k ^ 2 * (r - norm2 n x)).
Proof.
  intros Hr Hk. pose proof (Etheta_room n r theta Hr) as Hroom. set (mean_room := r - Sum n _) in *.
  assert (Hparts := Etheta_by_parts n r theta k (fun x => x k * (r - norm2 n x))
                      (fun x => r - norm2 n x - 2 * x k ^ 2) Hk ltac:(auto_cont) ltac:(auto_cont)).
  lapply Hparts; [clear Hparts; intro Hparts|].
  2: { intro x. eapply is_partial_eq.
       - apply is_partial_times; [apply is_partial_coordinate|].
         apply (is_partial_comp k x (fun s => r - s) _ _ (-1) (norm2_is_partial n k x Hk)).
         auto_derive; auto; ring.
       - rewrite kronecker_same. ring. }
  match type of Hparts with ?left = ?right =>
    enough (2 * mean_room * Etheta n r theta (fun x => r - norm2 n x)
            - Etheta n r theta (fun _ => mean_room ^ 2)
            <= left - right
               + (4 + 2 * r * Rmax 0 (theta k)) * Etheta n r theta (fun x => x k ^ 2 * (r - norm2 n x)))
      as Hbound by (rewrite Hroom, Etheta_const in Hbound by assumption; lra)
  end.
  one_mean. apply Etheta_le; [assumption|auto_cont..|]. intros x Hx.
  pose proof (norm2_ge0 n x). pose proof (Rmax_l 0 (theta k)). pose proof (Rmax_r 0 (theta k)).
  assert (0 <= x k ^ 2 * (r - norm2 n x) * (r * Rmax 0 (theta k) - (r - norm2 n x) * theta k))
    by (apply Rmult_le_pos; nra).
  pose proof (pow2_ge_0 (r - norm2 n x - mean_room)). lra.
Qed.

(** A very negative θₖ pushes the mass to the sphere. *)
Lemma room_small n r theta k : 0 < r -> (k < n)%nat -> theta k <= 0 ->
  - theta k * (r - Sum n (tau_theta n r theta)) ^ 2 <= 4 * tau_theta n r theta k.
Proof.
  intros Hr Hk Hneg. pose proof (slack_factor_ge n r theta k Hr Hk) as Hge.
  rewrite Rmax_left in Hge by assumption.
  pose proof (slack n r theta k Hr Hk). pose proof (tau_theta_in_simplex n r theta Hr). nra.
Qed.

Theorem tau_theta_onto n r m : positive n m -> Sum n m < r -> exists theta, same n (tau_theta n r theta) m.
Proof.
  intros Hm Hsum. assert (0 <= Sum n m) by (apply Sum_ge0; intros; now apply Rlt_le, Hm).
  assert (Hr : 0 < r) by lra. set (room := r - Sum n m).
  assert (Hroom : 0 < room ^ 2) by (apply pow_lt; unfold room; lra).
  set (lo k := - (5 * m k / room ^ 2)). set (hi k := / (2 * m k)).
  assert (Hwalls : forall k,
    (k < n)%nat -> lo k < 0 < hi k /\ - lo k * room ^ 2 = 5 * m k /\ 2 * hi k * m k = 1).
  { intros k Hk%Hm. assert (- lo k * room ^ 2 = 5 * m k) by (unfold lo; field; nra).
    assert (2 * hi k * m k = 1) by (unfold hi; field; lra). repeat split; nra. }
  destruct (box_critical n lo hi (fun y => ln (mass n r y) + \sum_(i < n) y i * m i)
              (fun y k => m k - tau_theta n r y k)) as [z Hz].
  - intros k Hk%Hwalls. lra.
  - intros V X HX. apply cont_plus; [now apply log_mass_cont|auto_cont].
  - intros. now apply potential_is_partial.
  - (* On an upper wall μₖ < λₖ = mₖ. So μ ≤ m on every axis. *)
    assert (Hbelow : forall k, (k < n)%nat -> tau_theta n r z k <= m k).
    { intros k Hk. destruct (Hz k Hk) as ([_ [Hin|Hwall]] & _ & Hup); [lra|].
      pose proof (tau_theta_below n r z k Hr Hk) as Hlow. rewrite Hwall in Hlow. specialize (Hwalls k Hk).
      nra. }
    (* On a lower wall too little room would be left for that. *)
    exists z. intros k Hk. pose proof (Hbelow k Hk).
    destruct (Hz k Hk) as ([[Hin|Hwall] _] & Hdown & _); [lra|].
    specialize (Hwalls k Hk). specialize (Hm k Hk). rewrite Hwall in Hwalls.
    pose proof (room_small n r z k Hr Hk ltac:(lra)). pose proof (Sum_le n _ _ Hbelow).
    assert (room ^ 2 <= (r - Sum n (tau_theta n r z)) ^ 2) by (apply pow_incr; unfold room; lra). nra.
Qed.

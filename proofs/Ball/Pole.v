(** * The pole of λₖ(ε)

    On the line μ(ε) = μ̄ + ε(μ - μ̄) the sum Σμ is fixed, so the slack of axis k is linear in ε.
    By the slack identity θₖ is that slack times a factor that stays between positive bounds. *)

From Coq Require Import Reals Lra Lia.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions Sums.
From Untruncate Require Import Ball.Continuity Ball.Moments Ball.Identities Ball.Onto.

(** Where the slack is small, λₖ times the slack is bounded above and away from 0. *)
Lemma lambda_times_slack n r theta k : 0 < r -> (k < n)%nat ->
  let room := r - Sum n (tau_theta n r theta) in
  let gap := room - 2 * tau_theta n r theta k in
  gap <> 0 -> 2 * r * Rabs gap <= room ^ 2 ->
  theta k <> 0 /\ room ^ 2 / 8 <= gap / (2 * theta k) <= r ^ 2 / 4.
Proof.
  intros Hr Hk room gap Hnonzero Hsmall.
  pose proof (slack n r theta k Hr Hk) as Hslack. pose proof (slack_factor_le n r theta k Hr Hk).
  pose proof (slack_factor_ge n r theta k Hr Hk) as Hge. fold room in Hslack, Hge. fold gap in Hslack.
  set (factor := Etheta n r theta _) in *. assert (theta k <> 0) by (contradict Hnonzero; nra).
  replace (gap / (2 * theta k)) with factor by (rewrite Hslack; now field).
  repeat split; [assumption| |assumption].
  pose proof (Rle_abs gap). pose proof (pow2_ge_0 room). revert Hge. apply Rmax_case; nra.
Qed.

Section Pole.
  Variables (v : nat) (rho : R) (mu : vec) (k : nat).
  Let line (e : R) : vec := fun j => mean v mu + e * (mu j - mean v mu).
  Let pole := (rho - (INR v + 2) * mean v mu) / (2 * (mu k - mean v mu)).
  Hypotheses (Hk : (k < v)%nat) (Hmu : positive v mu) (Hmean : (INR v + 2) * mean v mu < rho).
  Hypotheses (Hoff : mu k <> mean v mu) (Hpole : positive v (line pole)).

  Let Hv : 0 < INR v.
  Proof. apply lt_0_INR. lia. Qed.

  Let mean_pos : 0 < mean v mu.
  Proof. apply Rdiv_lt_0_compat; [apply Sum_pos; [lia|assumption]|assumption]. Qed.

  Let line_sum e : Sum v (line e) = INR v * mean v mu.
  Proof. unfold line. rewrite Sum_plus, Sum_scal, Sum_minus, Sum_const. unfold mean. field. lra. Qed.

  Lemma solvable_near_pole : locally pole (fun e => exists theta, same v (tau_theta v rho theta) (line e)).
  Proof.
    apply filter_imp with (fun e => positive v (line e)).
    - intros e Hpos. apply tau_theta_onto; [assumption|]. rewrite line_sum. lra.
    - apply (locally_all v (fun j e => 0 < line e j)). intros j Hj.
      assert (Hcont : cont (fun e : R => line e j)) by (unfold line; auto_cont).
      now apply (Hcont pole), open_gt, Hpole.
  Qed.

  (** The pole is simple, and the sign of its residue is that of μ̄ - μₖ. *)
  Theorem simple_pole : exists low high, 0 < low /\
    locally' pole (fun e => forall theta, same v (tau_theta v rho theta) (line e) ->
      theta k <> 0 /\ low <= (mu k - mean v mu) * (pole - e) * / (2 * theta k) <= high).
  Proof.
    assert (Hrho : 0 < rho) by nra. set (room := rho - INR v * mean v mu).
    assert (Hroom : 0 < room ^ 2) by (apply pow_lt; unfold room; lra).
    set (gap (e : R) := 2 * (mu k - mean v mu) * (pole - e)).
    assert (Hnear : locally pole (fun e => 2 * rho * Rabs (gap e) < room ^ 2)).
    { assert (Hcont : cont (fun e : R => 2 * rho * Rabs (gap e))) by (unfold gap; auto_cont).
      apply (Hcont pole (fun y => y < room ^ 2)), open_lt. unfold gap.
      rewrite Rminus_eq_0, Rmult_0_r, Rabs_R0. lra. }
    exists (room ^ 2 / 16), (rho ^ 2 / 8). split; [lra|]. revert Hnear. unfold locally', within.
    apply filter_imp. intros e Hsmall Hapart theta Hsolves.
    generalize (lambda_times_slack v rho theta k Hrho Hk). cbv zeta.
    rewrite (Sum_ext _ _ _ Hsolves), line_sum, Hsolves by assumption. fold room.
    replace (room - 2 * line e k) with (gap e) by (unfold gap, room, line, pole; field; lra).
    intros [Hnonzero Hbounds]; [|lra|split; [assumption|unfold gap in Hbounds; lra]].
    repeat apply Rmult_integral_contrapositive_currified; lra.
  Qed.

  Corollary unbounded_near_pole bound :
    locally' pole (fun e => (exists theta, same v (tau_theta v rho theta) (line e)) /\
      forall theta, same v (tau_theta v rho theta) (line e) ->
      theta k <> 0 /\ bound < Rabs (/ (2 * theta k))).
  Proof.
    destruct simple_pole as (low & high & Hlow & Hsimple).
    set (gap (e : R) := (mu k - mean v mu) * (pole - e)).
    assert (Hnear : locally pole (fun e => Rabs (gap e) * bound < low)).
    { assert (Hcont : cont (fun e : R => Rabs (gap e) * bound)) by (unfold gap; auto_cont).
      apply (Hcont pole (fun y => y < low)), open_lt. unfold gap. rewrite Rminus_eq_0, Rmult_0_r, Rabs_R0.
      lra. }
    generalize (filter_and _ _ solvable_near_pole (filter_and _ _ Hnear Hsimple)). unfold locally', within.
    apply filter_imp. intros e (Hexists & Hsmall & Hbounds) Hapart. split; [assumption|].
    intros theta [Hnonzero [Hbelow _]]%(Hbounds Hapart). split; [assumption|]. fold (gap e) in Hbelow.
    pose proof (Rle_abs (gap e * / (2 * theta k))) as Habs. rewrite Rabs_mult in Habs.
    pose proof (Rabs_pos (gap e)). nra.
  Qed.
End Pole.

(** * The theorems

    A theorem is named after the claim of the ledger (`untruncate verify`) that it states.
    claims.tsv pairs them, and gives a few claims the theorem of another. The statements mention
    nothing but Definitions.v, Coq's library and Coquelicot: the other files are loaded for the
    proofs, and not imported. Inside a section, a theorem holds for all values of the section's
    variables that meet its hypotheses. *)

From Coq Require Import Reals List.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions.
From Untruncate Require Inequalities Coefficients Pairings Operators.
From Untruncate Require Tallis.Map Tallis.Jacobian Tallis.JacobianDeterminant.
From Untruncate Require Series.Gradient Series.WeakTruncation Series.MultipleSums Certificate.Box.
From Untruncate Require Ball.Monotone Ball.Hull Ball.Symmetry Ball.Rotation Ball.Iteration.
From Untruncate Require Ball.Regularized Ball.Pole.

(** ** Section 1: Tallis's map *)

(** (1.4) T increases: its derivative D/2 is positive. *)
Theorem tallis_increasing : forall v rho, 0 < v -> 0 < rho ->
  (forall l : R, 0 < l -> is_derive (T v rho) l (D v (rho / l) / 2) /\ 0 < D v (rho / l)) /\
  forall a b, 0 < a < b -> T v rho a < T v rho b.
Proof. exact Map.T_monotone. Qed.

(** (1.5) ρ/(v + 2 + ρ/λ̃) < T(λ̃) < min(λ̃, ρ/(v + 2)). So T tends to 0 with λ̃, and to ρ/(v + 2) as
    λ̃ → ∞. *)
Theorem tallis_limits : forall v rho, 0 < v -> 0 < rho ->
  (forall l, 0 < l -> rho / (v + 2 + rho / l) < T v rho l < Rmin l (rho / (v + 2))) /\
  filterlim (T v rho) (at_right 0) (locally 0) /\ is_lim (T v rho) p_infty (rho / (v + 2)).
Proof. exact Map.T_limits. Qed.

(** (1.7) T can be inverted at every μ̃ strictly between 0 and ρ/(v + 2). *)
Theorem tallis_invertible : forall v rho, 0 < v -> 0 < rho ->
  forall mu, 0 < mu < rho / (v + 2) -> exists! l, 0 < l /\ T v rho l = mu.
Proof. exact Map.T_invertible. Qed.

(** (4.2) T⁻¹(μ₁) ≤ λ̃ ≤ T⁻¹(μᵥ) as soon as the last exists, which is for ρ > (v + 2)μᵥ. Any bounds
    on μ may stand for μ₁ and μᵥ. *)
Theorem tallis_point_bracket : forall v rho (mu : vec) low high, (0 < v)%nat -> 0 < rho -> 0 < low ->
  (forall k, (k < v)%nat -> low <= mu k <= high) ->
  let preimage m l := 0 < l /\ T (INR v) rho l = m in
  ((exists b, preimage high b) <-> rho > (INR v + 2) * high) /\
  forall b, preimage high b ->
    exists a tilde, preimage low a /\ preimage (mean v mu) tilde /\ a <= tilde <= b.
Proof. exact Map.T_bracket. Qed.

(** ** Section 2: combinatorics *)

(** (2.2), (2.6) The product of double factorials equals Isserlis's sum over pairings. *)
Theorem delta_pairings : forall v I, axes v I -> Delta v I = pairings (length I) (I ++ I).
Proof. exact Pairings.Delta_pairings. Qed.

(** (2.7) to (2.9) The printed Δ of one to three indices are right. (2.9) has δ₁₂δ₁₃ twice and no
    δ₁₃δ₂₃, but the two are equal. *)
Theorem delta_low_orders : forall v i j k, (i < v)%nat -> (j < v)%nat -> (k < v)%nat ->
  let d := kronecker in
  Delta v [i] = 1 /\
  Delta v [i; j] = 1 + 2 * d i j /\
  Delta v [i; j; k] = 1 + 2 * (d i j + d i k + d j k)
    + 2 * (d i j * d i k + d i j * d j k + d i k * d i j) + 2 * (d i j * d i k * d j k) /\
  d i j * d i k = d i k * d j k.
Proof. exact Pairings.Delta_low_orders. Qed.

(** (2.12) For n ≥ 1, λⁿ∂ⁿ = Σⱼ₌₁ⁿ (−1)ⁿ⁻ʲ 2⁻ʲ [n j] (2λ∂)ʲ, on functions that are smooth for λ > 0. *)
Theorem stirling_derivative : forall f : R -> R, (forall n y, 0 < y -> ex_derive (Derive_n f n) y) ->
  forall n y, (1 <= n)%nat -> 0 < y ->
  y ^ n * Derive_n f n y
  = \sum_(i < n) (-1) ^ (n - S i) / 2 ^ S i * stirling1 n (S i) * euler_power (S i) f y.
Proof. exact Operators.stirling_derivative. Qed.

(** (2.13) to (2.15) Applying (2.11) j times to α(k:n) gives the nested sums cⱼᵣ(n), with
    alternating signs. [a n] stands for α(k:n). *)
Theorem operator_coefficients : forall j (a : nat -> R) n,
  Nat.iter j (fun a n => a (S n) - (2 * INR n + 1) * a n) a n
  = \sum_(r < S j) (-1) ^ (j - r) * c j r n * a (n + r)%nat.
Proof. exact Coefficients.rule_power. Qed.

(** (2.16) to (2.18) cⱼ₊₁,ᵣ = cⱼ,ᵣ₋₁ + (2n + 2r + 1)cⱼᵣ. The second term is the part ℓ₁ = r of the
    nested sum, the first the rest. *)
Theorem coefficient_recurrence : forall j r n, (r <= j)%nat ->
  let part l := (2 * INR (n + l) + 1) * nested_sum n (j - r) l in
  let below := previous (fun r => c j r n) r in
  c (S j) r n = below + (2 * INR (n + r) + 1) * c j r n /\
  c (S j) r n = \sum_(l < S r) part l /\
  (2 * INR (n + r) + 1) * c j r n = part r /\ below = \sum_(l < r) part l.
Proof. exact Coefficients.c_recurrence. Qed.

(** (2.19) to (2.21) The nested sum equals the sum (2.19) over Stirling numbers, and the lines of
    its proof are right. *)
Theorem coefficient_closed_form : forall j r n, (r <= j)%nat ->
  let lower t := (2 * INR (n + t) + 1) * previous (binomial t) r in
  let rest := stirling_sum j r n (fun t => lower t - 2 * INR r * binomial t r) in
  c j r n = c_closed j r n /\
  c_closed (S j) r n = (2 * INR n + 1) * c_closed j r n + stirling_sum j r n lower /\
  c_closed (S j) r n = (2 * INR (n + r) + 1) * c_closed j r n + rest /\
  rest = previous (fun r => c_closed j r n) r.
Proof.
  intros j r n Hr. exact (conj (Coefficients.c_closed_form j r n Hr) (conj (Coefficients.line_2_20 j r n)
    (conj (Coefficients.line_2_21 j r n) (Coefficients.last_line j r n)))).
Qed.

(** (2.22) Σₜ (−1)ᵗ⁻ᵏ {t j} [k t] = δⱼₖ. *)
Theorem stirling_inversion : forall j k,
  \sum_(t < S (max j k)) (-1) ^ (t + k) * stirling2 t j * stirling1 k t = kronecker j k.
Proof. exact Triangles.stirling_inversion. Qed.

Section MultipleSums.
Variables (v : nat) (rho tilde : R) (I K : list nat).
Hypotheses (Hv : (0 < v)%nat) (Hrho : 0 < rho) (Htilde : 0 < tilde) (HI : axes v I) (HK : axes v K).

Notation derivative := (partials K (fun y => alpha v rho y I) (fun _ => tilde)).
Notation m := (length K).
Notation f := (fun j : nat => F (INR v + 2 * INR (j + length I)) (rho / tilde)).
Notation over_axes := (over_axes v (fun i => count K i)).

(** Proposition 2.4: differentiating gives the closed form (2.23). So do (2.29) and (2.30), with
    their undefined s read as n. *)
Theorem derivative_closed_form :
  let front := Delta v (K ++ I) / (2 * tilde) ^ m in
  let e j := over_axes (fun i q => binomial (count K i) q) (kronecker j) in
  derivative = front * (\sum_(j < S m) (-1) ^ (m - j) * binomial m j * f j) /\
  derivative = front * over_axes (fun i q => (-1) ^ (count K i - q) * binomial (count K i) q) f /\
  derivative = front * (\sum_(j < S m) (-1) ^ (m - j) * e j * f j).
Proof. exact (MultipleSums.derivative_closed_form v rho tilde I K Hv Hrho Htilde HI HK). Qed.

(** (2.28), mended: the sums start at jₗ = 0. On each axis the sum over q ≤ j stands outside. *)
Theorem derivative_sum_limits :
  derivative = / tilde ^ m * over_axes (fun i q =>
    (-1) ^ (count K i - q) * (odd_factorial (count I i + q) * (\sum_(j < S (count K i))
       if q <=? j then stirling1 (count K i) j / 2 ^ j * c j q (count I i) else 0))) f.
Proof. exact (MultipleSums.derivative_sum_limits v rho tilde I K Hv Hrho Htilde HI HK). Qed.

End MultipleSums.

(** ** Sections 3 and 4: the χ² ratios and the Jacobian 𝒥 *)

(** (3.14) Fᵥ₊₄Fᵥ/Fᵥ₊₂² > (v + 2)/(v + 4). *)
Theorem merkle_inequality : forall v x, 0 < v -> 0 < x ->
  F (v + 4) x * F v x / F (v + 2) x ^ 2 > (v + 2) / (v + 4).
Proof. exact Inequalities.merkle. Qed.

(** (4.20) Ξ > 0 for every x > 0. *)
Theorem xi_for_all_x : forall v x, 0 < v -> 0 < x -> 0 < Xi v x.
Proof. exact Inequalities.Xi_pos. Qed.

(** (4.20) Ξ is a positive multiple of H, the second difference in v of pᵥ = Fᵥ/Fᵥ₊₂ − 1. And H > 0,
    which formal-xi-large-x claims for x ≥ 2v + 8. *)
Theorem formal_xi_factorisation : forall v x, 0 < v -> 0 < x ->
  let p w := F w x / F (w + 2) x - 1 in
  let H := p v - 2 * p (v + 2) + p (v + 4) in
  let factor := F (v + 2) x * F (v + 6) x / F v x ^ 2 in
  Xi v x = factor * H /\ 0 < factor /\ 0 < H.
Proof. exact Inequalities.Xi_second_difference. Qed.

Section TallisJacobian.
Variables (v : nat) (x : R).
Hypotheses (Hv : (0 < v)%nat) (Hx : 0 < x).

(** [f 4] is Fᵥ₊₄/Fᵥ. *)
Notation f := (ratio v x).
Notation D := (D (INR v) x).
Notation J := (tallis_J v x).
Notation J_inverse := (tallis_J_inverse v x).

(** (3.14) det 𝒥 has the printed value and exceeds the printed bound. It is below (x/(v + 2))²ᵛ, so
    it vanishes with x. *)
Theorem tallis_determinant :
  (det v J = f 4 ^ (v - 1) * ((INR v / 2 + 1) * f 4 - INR v / 2 * f 2 ^ 2) /\
   0 < 2 / (INR v + 4) * f 4 ^ (v - 1) * f 2 ^ 2 < det v J /\
   det v J < (x / (INR v + 2)) ^ (2 * v)) /\
  filterlim (fun x => det v (tallis_J v x)) (at_right 0) (locally 0).
Proof. exact (conj (JacobianDeterminant.det_J_bounds v x Hv Hx) (JacobianDeterminant.det_J_vanishes v Hv)). Qed.

(** (3.15), (4.7) The printed 𝒥⁻¹ inverts 𝒥, and its rows add up to 2/D. *)
Theorem tallis_jacobian_inverse : forall k j, (k < v)%nat -> (j < v)%nat ->
  \sum_(i < v) J_inverse k i * J i j = kronecker k j /\
  \sum_(i < v) J k i * J_inverse i j = kronecker k j /\
  Sum v (J_inverse k) = 2 / D.
Proof. exact (Tallis.Jacobian.J_inverse v x Hv Hx). Qed.

(** (4.8), mended: the second term takes a factor Fᵥ/Fᵥ₊₄ too. First for the squares of y = λ⁽¹⁾, then
    for any vector. *)
Theorem inverse_on_squares : forall y k, (k < v)%nat ->
  times v J_inverse (fun j => y j ^ 2) k = y k ^ 2 / f 4 - norm2 v y / D * (f 4 - f 2 ^ 2) / f 4 /\
  times v J_inverse y k = / f 4 * (y k - Sum v y / D * (f 4 - f 2 ^ 2)).
Proof. auto using Tallis.Jacobian.inverse_on_squares, Tallis.Jacobian.inverse_times. Qed.

End TallisJacobian.

(** ** Sections 3 and 4: the series *)

Section Series.
Variables (v : nat) (rho tilde : R) (l : nat -> vec) (mu : vec).
Hypotheses (Hv : (0 < v)%nat) (Hrho : 0 < rho) (Htilde : 0 < tilde).

Notation x := (rho / tilde).
Notation f := (ratio v x).
Notation D := (D (INR v) x).
Notation J := (tallis_J v x).
Notation J_inverse := (tallis_J_inverse v x).
Notation mu_tilde := (T (INR v) rho tilde).
Notation mu_bar := (mean v mu).
Notation first := (l 1%nat).
Notation second := (l 2%nat).
Notation zeta1 := (zeta v l [1%nat]).
Notation zeta11 := (zeta v l [1%nat; 1%nat]).
Notation tallis := (fun _ : nat => tilde).
Notation R_ k := (fun y => alpha v rho y [k] / alpha v rho y []).
Notation curvature k :=
  (\sum_(j < v) \sum_(i < v) first i * first j * partial i (partial j (R_ k)) tallis).

(** Two facts that are no claims of the ledger, and that give the others their meaning. Every
    derivative in [mu_term] exists. And so does the series, to every order. *)
Theorem terms_are_derivatives : forall N n k, (k < v)%nat ->
  ex_derive (Derive_n (fun e => tau v rho (path tilde l N e) k) n) 0.
Proof. exact (Linear.terms_are_derivatives v rho tilde Hv Hrho Htilde l). Qed.

Theorem series_exists : forall N, exists l, solves v rho tilde l mu N.
Proof. exact (Linear.series_exists v rho tilde Hv Hrho Htilde mu). Qed.

(** (3.11), (3.13) In Tallis's limit ∂ⱼRₖ is as printed, and ∂ⱼμₖ = 𝒥ₖⱼ. *)
Theorem tallis_jacobian : forall k, (k < v)%nat -> forall j, (j < v)%nat ->
  is_partial j (R_ k) tallis (((1 + 2 * kronecker k j) * f 4 - f 2 ^ 2 - 2 * kronecker k j * f 2) / (2 * tilde)) /\
  is_partial j (fun y => tau v rho y k) tallis (J k j).
Proof. exact (Gradient.tallis_partials v rho tilde Hv Hrho Htilde). Qed.

(** (3.8), (3.12) The terms that solve 𝒥λ⁽ⁿ⁾ = 𝒢⁽ⁿ⁾ satisfy Σⱼ λₖ⁽ⁿ⁻ʲ⁾Rₖ⁽ʲ⁾ = μₖ⁽ⁿ⁾, and no others do, at
    every order. *)
Theorem order_equations : forall n k, (1 <= n)%nat -> (k < v)%nat ->
  let R_k j := R_term v rho tilde l n j k in
  let right := splitting v rho tilde mu n k in
  (times v J (l n) k = right + known_term v rho tilde l n k <-> mu_term v rho tilde l n n k = right) /\
  mu_term v rho tilde l n n k = tilde * R_k n + \sum_(i < n) l (S i) k * R_k (n - S i)%nat.
Proof. exact (Linear.order_equations v rho tilde Hv Hrho Htilde l mu). Qed.

(** (3.32), Proposition 3.2: ζ₁D/2 = Σ(μₖ − μ̃). So ζ₁ = 0 when μ̃ = μ̄. *)
Theorem first_order_sum : solves v rho tilde l mu 1 ->
  zeta1 * D / 2 = \sum_(k < v) (mu k - mu_tilde) /\ (mu_tilde = mu_bar -> zeta1 = 0).
Proof. exact (Corrections.first_order_sum v rho tilde Hv Hrho Htilde l mu). Qed.

(** (3.34), mended: λ̃λₖ⁽¹⁾Rₖ⁽¹⁾ = ½[2(λₖ⁽¹⁾)² + λₖ⁽¹⁾ζ₁]Fᵥ₊₄/Fᵥ − ½λₖ⁽¹⁾ζ₁Fᵥ₊₂²/Fᵥ² − (λₖ⁽¹⁾)²Fᵥ₊₂/Fᵥ. *)
Theorem first_order_product : forall k, (k < v)%nat ->
  tilde * first k * R_term v rho tilde l 1 1 k
  = / 2 * (2 * first k ^ 2 + first k * zeta1) * f 4 - / 2 * first k * zeta1 * f 2 ^ 2 - first k ^ 2 * f 2.
Proof. exact (Corrections.first_order_product v rho tilde Hv Hrho Htilde l). Qed.

(** (3.35), mended: the outer members are equal. The middle one should be λₖ⁽²⁾R̃ + (λ̃/2) d²Rₖ/dε². *)
Theorem second_order_chain : forall k, (k < v)%nat ->
  let left := second k * f 2 + tilde * R_term v rho tilde l 2 2 k in
  left = second k * f 2 + tilde / 2 * Derive_n (fun e => R_ k (path tilde l 2 e)) 2 0 /\
  left = times v J second k + tilde / 2 * curvature k.
Proof. exact (fun k Hk => Gradient.second_order_chain v rho tilde Hv Hrho Htilde k Hk l). Qed.

(** (3.36) The printed right side of Σⱼ𝒥ₖⱼλⱼ⁽²⁾ is −λₖ⁽¹⁾Rₖ⁽¹⁾ − (λ̃/2) Σ λᵢ⁽¹⁾λⱼ⁽¹⁾∂ᵢⱼRₖ, at any μ̃. And
    λ⁽²⁾ solves (3.36). *)
Theorem second_order_equation : forall k, (k < v)%nat ->
  let printed :=
    - / (8 * tilde) * (zeta1 ^ 2 + 2 * zeta11 + 4 * first k * zeta1 + 8 * first k ^ 2) * f 6
    + / (8 * tilde) * (3 * zeta1 ^ 2 + 2 * zeta11 + 4 * first k * zeta1) * f 4 * f 2
    - zeta1 ^ 2 / (4 * tilde) * f 2 ^ 3
    + / (2 * tilde) * (zeta11 + 2 * first k ^ 2) * f 4 - zeta11 / (2 * tilde) * f 2 ^ 2 in
  printed = - first k * R_term v rho tilde l 1 1 k - tilde / 2 * curvature k /\
  (solves v rho tilde l mu 2 -> times v J second k = printed).
Proof.
  intros k Hk. cbv zeta. rewrite <- Corrections.known_term_2 by assumption.
  split; [now apply Gradient.known_term_2_partials|intro; now apply Corrections.second_equation with mu].
Qed.

(** (4.9) λₖ⁽¹⁾ = (μₖ − μ̄)Fᵥ/Fᵥ₊₄ − 2(μ̃ − μ̄)/D, at any μ̃. *)
Theorem first_order_term : solves v rho tilde l mu 1 -> forall k, (k < v)%nat ->
  first k = (mu k - mu_bar) / f 4 - 2 * (mu_tilde - mu_bar) / D.
Proof. exact (Corrections.first_order_term v rho tilde Hv Hrho Htilde l mu). Qed.

(** (4.10) With μ̃ = μ̄, λₖ⁽¹⁾ has the sign of μₖ − μ̄. *)
Theorem first_order_sign : solves v rho tilde l mu 1 -> mu_tilde = mu_bar ->
  forall k, (k < v)%nat -> sign (first k) = sign (mu k - mu_bar).
Proof. exact (Corrections.first_order_sign v rho tilde Hv Hrho Htilde l mu). Qed.

(** (4.11) to (4.19) With μ̃ = μ̄, 𝒥⁻¹ takes the four parts of 𝒢⁽²⁾ to the four printed parts of λ⁽²⁾, and
    they add up to (4.19). *)
Theorem second_order_term : solves v rho tilde l mu 2 -> mu_tilde = mu_bar -> forall k, (k < v)%nat ->
  let G1 j := - / (4 * tilde) * (zeta11 + 4 * first j ^ 2) * f 6 in
  let G2 j := zeta11 / (4 * tilde) * f 4 * f 2 in
  let G3 j := / (2 * tilde) * (zeta11 + 2 * first j ^ 2) * f 4 in
  let G4 j := - zeta11 / (2 * tilde) * f 2 ^ 2 in
  let l1 := - first k ^ 2 / tilde * (f 6 / f 4) + zeta11 / (2 * tilde) * (f 6 / f 4) / D * (f 4 - 2 * f 2 ^ 2) in
  let l2 := zeta11 / (2 * tilde) / D * f 4 * f 2 in
  let l3 := first k ^ 2 / tilde + zeta11 / tilde / D * f 2 ^ 2 in
  let l4 := - zeta11 / tilde / D * f 2 ^ 2 in
  known_term v rho tilde l 2 k = G1 k + G2 k + G3 k + G4 k /\
  (times v J_inverse G1 k = l1 /\ times v J_inverse G2 k = l2 /\
   times v J_inverse G3 k = l3 /\ times v J_inverse G4 k = l4) /\
  second k = l1 + l2 + l3 + l4 /\
  second k = first k ^ 2 / tilde * (1 - f 6 / f 4) + zeta11 / (2 * tilde) / D * Xi (INR v) x.
Proof. exact (Corrections.second_order_term v rho tilde Hv Hrho Htilde l mu). Qed.

(** (4.19) With μ̃ = μ̄, no λₖ⁽²⁾ is negative, and every one is positive unless all μₖ are equal. *)
Theorem second_order_sign : solves v rho tilde l mu 2 -> mu_tilde = mu_bar -> forall k, (k < v)%nat ->
  0 <= second k /\ ((exists j, (j < v)%nat /\ mu j <> mu_bar) -> 0 < second k).
Proof. exact (Corrections.second_order_sign v rho tilde Hv Hrho Htilde l mu). Qed.

(** Section 1: for equal eigenvalues, near the solution a step of the fixed-point iteration shrinks
    the error by 1 − 1/N, where (v + 2)/x < N < (v + 4)(v + 2 + x)/2x. That factor is the largest
    eigenvalue of the step's Jacobian. The upper bound is also fixed-point-rate-in-v. *)
Theorem fixed_point_rate_in_rho : forall k, (k < v)%nat ->
  let step y := mu_tilde / R_ k y in
  let N := 2 * f 2 / D in
  (forall y, \sum_(j < v) partial j step tallis * y j
    = (1 - 1 / N) * mean v y + (1 - f 4 / f 2) * (y k - mean v y)) /\
  0 < 1 - f 4 / f 2 < 1 - 1 / N /\
  (INR v + 2) / x < N < (INR v + 4) * (INR v + 2 + x) / (2 * x).
Proof. exact (Gradient.iteration_rate v rho tilde Hv Hrho Htilde). Qed.

End Series.

(** (3.28) As ρ → ∞ with μ and μ̃ fixed, λₖ⁽ⁿ⁾ → μₖ⁽ⁿ⁾. *)
Theorem weak_truncation_limit : forall v N mu mu_tilde start (tilde : R -> R) (l : R -> nat -> vec),
  (0 < v)%nat -> 0 <= start ->
  (forall rho, start < rho ->
    0 < tilde rho /\ T (INR v) rho (tilde rho) = mu_tilde /\ solves v rho (tilde rho) (l rho) mu N) ->
  is_lim tilde p_infty mu_tilde /\
  forall n k, (1 <= n <= N)%nat -> (k < v)%nat ->
    is_lim (fun rho => l rho n k) p_infty (kronecker n 1 * (mu k - mu_tilde)).
Proof. exact WeakTruncation.weak_truncation. Qed.

(** ** Section 3: the γ tables *)

(** One table of order n has all the properties of section 3.1. Line by line: the bounds on the χ²
    ratios; the two dimensions; only lower terms; no empty ζ, which would be v; the zero sum. *)
Local Notation has_table n := (exists rows, is_table n true rows /\ forall r, In r rows ->
  (forall e, In e (entries r) -> length (snd e) <= n + 1 /\ list_sum (snd e) <= n + 1)%nat /\
  (tilde_power r + length (orders r) = n /\ list_sum (orders r) = n)%nat /\
  (forall m, In m (orders r) -> 1 <= m < n)%nat /\
  ~ In [] (zetas r) /\
  list_total fst (entries r) = 0).

(** (3.16) 𝒢⁽ⁿ⁾ is a combination of χ² ratios with at most n + 1 factors and K ≤ n + 1. *)
Theorem known_term_ratios : forall n, (1 <= n)%nat -> has_table n.
Proof. exact KnownTerm.table_exists. Qed.

(** (3.17), (3.18) Without K ≤ n + 1 the sum (3.16) has C(2n + 2, n + 1) summands. With it, orders 1
    and 2 have those printed. *)
Theorem known_term_summands :
  (forall n, INR (length (summands (n + 1) (n + 1))) = binomial (2 * n + 2) (n + 1)) /\
  (filter (fun ks => list_sum ks <=? 2) (summands 2 2) = [[0;0]; [1;0]; [1;1]; [2;0]] /\
   filter (fun ks => list_sum ks <=? 3) (summands 3 3)
   = [[0;0;0]; [1;0;0]; [1;1;0]; [1;1;1]; [2;0;0]; [2;1;0]; [3;0;0]])%nat.
Proof. exact MultipleSums.known_term_summands. Qed.

(** (3.19), (3.20) Each monomial of a c-coef has degree n and perturbative dimension n, and holds no
    term of order n or more. *)
Theorem coefficient_dimensions : forall n, (1 <= n)%nat -> has_table n.
Proof. exact KnownTerm.table_exists. Qed.

(** (3.27), Proposition 3.1: the γ of each structure add up to 0. And in any other table, the
    structures times their sums of γ cancel identically. *)
Theorem zero_sum_rows : forall n, (1 <= n)%nat -> has_table n /\
  forall rows v tilde l k, is_table n true rows -> 0 < tilde -> (k < v)%nat ->
    list_total (fun r => structure v tilde l r k * list_total fst (entries r)) rows = 0.
Proof. exact (fun n Hn => conj (KnownTerm.table_exists n Hn) (WeakTruncation.any_table n Hn)). Qed.

(** Tables 1 to 3: the printed γ of orders 2, 3 and 4 are right, and none is missing. *)
Theorem gamma_table_1 : is_table 2 true table_1.
Proof. exact Tables.table_1_right. Qed.

Theorem gamma_table_2 : is_table 3 false table_2.
Proof. exact Tables.table_2_right. Qed.

Theorem gamma_table_3 : is_table 4 false table_3.
Proof. exact Tables.table_3_right. Qed.

(** ** What a certificate rests on. These two are not in the paper. *)

(** For positive λ, any d and any k, the variance of Σⱼdⱼxⱼ² inside the ball is at least (4/5)dₖ²μₖ². *)
Theorem fourth_moment_bound : forall v rho lambda d k, 0 < rho -> positive v lambda -> (k < v)%nat ->
  let Q x := \sum_(j < v) d j * x j ^ 2 in
  4 / 5 * d k ^ 2 * tau v rho lambda k ^ 2 <= cov v rho lambda Q Q.
Proof. exact Variance.fourth_moment_bound. Qed.

(** For positive θ and θ̃ with truncated variances m and m̃ in the unit ball, and nₖ = min(mₖ, m̃ₖ):
    |θₖ − θ̃ₖ| ≤ (5/4)·Σⱼ(|mⱼ − m̃ⱼ|/nⱼ)/nₖ. *)
Theorem certificate_box : forall v theta guess k, positive v theta -> positive v guess -> (k < v)%nat ->
  let m t := tau v 1 (fun j => / (2 * t j)) in
  let n j := Rmin (m theta j) (m guess j) in
  Rabs (theta k - guess k) <= 5 / 4 * (\sum_(j < v) Rabs (m theta j - m guess j) / n j) / n k.
Proof. exact Box.certificate_box. Qed.

(** ** Sections 1 and 2: the integrals over the ball *)

Section Integrals.
Variables (v : nat) (rho : R).
Hypothesis Hrho : 0 < rho.

(** (1.1) μₖ = λₖαₖ/α is the mean of xₖ² inside the ball. *)
Theorem truncated_variances : forall lambda, positive v lambda ->
  0 < alpha v rho lambda [] /\
  forall k, (k < v)%nat ->
    E v rho lambda (fun x => x k ^ 2) = lambda k * alpha v rho lambda [k] / alpha v rho lambda [].
Proof. split; [now apply Truncation.alpha_pos|now apply Truncation.tau_is_variance]. Qed.

(** If Σ = Q diag(λ) Qᵀ, the covariance inside the ball is Q diag(μ) Qᵀ, so the two commute. The
    weight w is the normal density up to a factor. *)
Theorem covariances_commute : forall lambda Q, positive v lambda -> orthogonal v Q ->
  let Sigma := rotated v Q lambda in
  let inverse := rotated v Q (fun k => / lambda k) in
  let w x := exp (- (\sum_(i < v) \sum_(j < v) x i * inverse i j * x j) / 2) in
  let truncated := rotated v Q (tau v rho lambda) in
  0 < Ball v rho w /\
  forall i j, (i < v)%nat -> (j < v)%nat ->
    \sum_(l < v) Sigma i l * inverse l j = kronecker i j /\
    average v rho w (fun x => x i) = 0 /\
    average v rho w (fun x => x i * x j) = truncated i j /\
    \sum_(l < v) Sigma i l * truncated l j = \sum_(l < v) truncated i l * Sigma l j.
Proof. intros lambda Q. exact (Rotation.rotated_covariance v rho lambda Q Hrho). Qed.

(** (1.4) If every λₖ is λ̃, every μₖ is T(λ̃). *)
Theorem tallis_map : forall l k, 0 < l -> (k < v)%nat -> tau v rho (fun _ => l) k = T (INR v) rho l.
Proof. intros. now apply EqualVariances.tau_tallis. Qed.

(** (1.7) Every truncated spectrum has μ̄ < ρ/(v + 2). *)
Theorem mean_in_tallis_range : forall lambda, positive v lambda -> (0 < v)%nat ->
  mean v (tau v rho lambda) < rho / (INR v + 2).
Proof. intro lambda. exact (Range.mean_below v rho lambda Hrho). Qed.

(** λ̃ = T⁻¹(μ̄) exists, and lies between the lowest eigenvalue λᵢ and the highest λⱼ at every ρ. *)
Theorem tallis_point_between : forall lambda i j, positive v lambda -> (i < v)%nat -> (j < v)%nat ->
  (forall k, (k < v)%nat -> lambda i <= lambda k <= lambda j) ->
  let is_tilde l := 0 < l /\ T (INR v) rho l = mean v (tau v rho lambda) in
  (exists l, is_tilde l) /\
  forall l, is_tilde l -> lambda i <= l <= lambda j /\ (lambda i < lambda j -> lambda i < l < lambda j).
Proof. intros lambda i j. exact (Monotone.tallis_point_between v rho lambda i j Hrho). Qed.

(** (1.2) α with indices is Δ times α with two more copies of each index's axis. *)
Theorem general_integrals : forall lambda I, positive v lambda -> axes v I ->
  alpha v rho lambda I = Delta v I * alpha (2 * length I + v) rho (with_copies lambda I) [].
Proof. intros. now apply Copies.alpha_copies. Qed.

(** Proposition 2.1. In Tallis's limit α with n indices is Δ Fᵥ₊₂ₙ. *)
Theorem tallis_integrals : forall l I, (0 < v)%nat -> 0 < l -> axes v I ->
  alpha v rho (fun _ => l) I = Delta v I * F (INR v + 2 * INR (length I)) (rho / l).
Proof. intros. now apply EqualVariances.alpha_tallis. Qed.

(** (2.11) 2λₖ∂ₖ α(I) = α(I, k) − (1 + 2 · the count of k in I) α(I). *)
Theorem basic_derivative : forall lambda I k, positive v lambda -> axes v I -> (k < v)%nat ->
  is_partial k (fun y => alpha v rho y I) lambda
    ((alpha v rho lambda (k :: I) - (1 + 2 * INR (count I k)) * alpha v rho lambda I) / (2 * lambda k)).
Proof. exact (Derivatives.alpha_is_partial v rho). Qed.

(** Proposition 2.2. (2λₖ∂ₖ)ʲ α(k:n) = Σᵣ (−1)ʲ⁻ʳ cⱼᵣ(n) α(k:n+r), and each derivative exists. *)
Theorem operator_powers : forall k n, (k < v)%nat -> forall j lambda, positive v lambda ->
  let power := scaled_partial_power k j (fun y => alpha v rho y (repeat k n)) in
  (exists slope, is_partial k power lambda slope) /\
  power lambda = \sum_(r < S j) (-1) ^ (j - r) * c j r n * alpha v rho lambda (repeat k (n + r)).
Proof. exact (Derivatives.alpha_operator_powers v rho). Qed.

(** Proposition 2.4. In Tallis's limit ∂(K) α(I) = Δ(K, I) (2λ̃)⁻ᵐ Σⱼ (−1)ᵐ⁻ʲ C(m, j) Fᵥ₊₂ⱼ₊₂ₙ. *)
Theorem tallis_derivatives : forall l I K, (0 < v)%nat -> 0 < l -> axes v I -> axes v K ->
  let m := length K in
  smooth v (fun lambda => alpha v rho lambda I) /\
  partials K (fun lambda => alpha v rho lambda I) (fun _ => l)
  = Delta v (K ++ I) / (2 * l) ^ m
    * (\sum_(j < S m) (-1) ^ (m - j) * binomial m j * F (INR v + 2 * INR (j + length I)) (rho / l)).
Proof. split; [now apply Derivatives.alpha_smooth|now apply EqualVariances.partials_tallis]. Qed.

End Integrals.

(** ** Appendix A: the Jacobian, and injectivity *)

Section AppendixA.
Variables (v : nat) (rho : R) (lambda : vec).
Hypotheses (Hrho : 0 < rho) (Hlambda : positive v lambda).

Notation a := (alpha v rho lambda).
Notation J := (J v rho lambda).
Notation Omega := (Omega v rho lambda).

(** (A.1), mended: along any curve through λ, dμₖ = Σₗ Jₗₖ dλₗ. *)
Theorem jacobian_in_line_integral : forall (curve : R -> vec) (d : vec) (t : R), curve t = lambda ->
  (forall l, (l < v)%nat -> is_derive (fun u => curve u l) t (d l)) ->
  forall k, (k < v)%nat -> is_derive (fun u => tau v rho (curve u) k) t (\sum_(l < v) J l k * d l).
Proof. intros curve d t <- Hcurve k Hk. now apply Ball.Jacobian.tau_is_derive. Qed.

(** (A.2) ∂ₖμₗ = (λₗ/2λₖ)(αₖₗ/α − αₖαₗ/α²), on the diagonal too. *)
Theorem jacobian_formula : forall k l, (k < v)%nat -> (l < v)%nat ->
  is_partial k (fun y => tau v rho y l) lambda
    (lambda l / lambda k * ((a [k; l] / a [] - a [k] * a [l] / a [] ^ 2) / 2)).
Proof. intros. now apply Ball.Jacobian.tau_is_partial. Qed.

(** (A.3) 2λₖλₗΩₖₗ is the covariance of xₖ² and xₗ² inside the ball. *)
Theorem omega_is_covariance : forall k l, (k < v)%nat -> (l < v)%nat ->
  2 * lambda k * lambda l * Omega k l = cov v rho lambda (fun x => x k ^ 2) (fun x => x l ^ 2).
Proof. now apply Ball.Jacobian.Omega_is_covariance. Qed.

(** (A.4) Ω is positive definite, and the Jacobian J has its characteristic polynomial. So J has
    positive eigenvalues, and det J > 0. *)
Theorem jacobian_spectrum :
  (forall k l, (k < v)%nat -> (l < v)%nat -> is_partial k (fun y => tau v rho y l) lambda (J k l)) /\
  (forall k l, Omega k l = Omega l k) /\ positive_definite v Omega /\
  (forall phi, det v (fun k l => J k l - phi * kronecker k l)
             = det v (fun k l => Omega k l - phi * kronecker k l)) /\
  positive_spectrum v J /\ 0 < det v J.
Proof.
  auto 8 using Ball.Jacobian.tau_is_partial, Ball.Jacobian.Omega_sym, Ball.Jacobian.Omega_definite,
    Ball.Jacobian.J_characteristic, Ball.Jacobian.J_spectrum, Ball.Jacobian.J_det.
Qed.

(** Mended: J has positive eigenvalues. In θₖ = 1/2λₖ, −∂μ/∂θ is positive definite, at any real θ. *)
Theorem jacobian_definite :
  positive_spectrum v J /\
  same v (tau v rho lambda) (tau_theta v rho (fun k => / (2 * lambda k))) /\
  forall theta, exists C, positive_definite v C /\
    forall k l, (k < v)%nat -> is_partial k (fun y => tau_theta v rho y l) theta (- C k l).
Proof.
  split; [now apply Ball.Jacobian.J_spectrum|]. split; [now apply Truncation.tau_rates|].
  intro theta. exists (Covariance.Csq v rho theta).
  auto using Covariance.Csq_definite, Ball.Jacobian.tau_theta_is_partial.
Qed.

(** Different spectra have different truncations, since Σₖ(1/λₖ′ − 1/λₖ)(μₖ − μₖ′) > 0. *)
Theorem truncation_injective : forall other, positive v other ->
  (same v (tau v rho lambda) (tau v rho other) -> same v lambda other) /\
  (~ same v lambda other ->
   0 < \sum_(k < v) (1 / other k - 1 / lambda k) * (tau v rho lambda k - tau v rho other k)).
Proof. split; [now apply Range.tau_injective|now apply Range.tau_monotone]. Qed.

(** Section 1. The iteration λ ← μα/αₖ converges near its fixed point: diag(αₖ/α) − Ω is positive
    definite, as Ω is. *)
Theorem fixed_point_contracts :
  let step y k := tau v rho lambda k * alpha v rho y [] / alpha v rho y [k] in
  (exists radius, 0 < radius /\
   forall start, (forall k, (k < v)%nat -> Rabs (start k - lambda k) < radius) ->
     (forall m, positive v (Nat.iter m step start)) /\
     forall k, (k < v)%nat -> is_lim_seq (fun m => Nat.iter m step start k) (lambda k)) /\
  positive_definite v (fun k l => kronecker k l * (a [k] / a []) - Omega k l) /\
  positive_definite v Omega.
Proof.
  split; [now apply Iteration.iteration_converges|].
  split; [now apply Iteration.gap_definite|now apply Ball.Jacobian.Omega_definite].
Qed.

End AppendixA.

(** ** Appendix B: the domain *)

(** (1.3) Every μ in the domain is a truncated spectrum, next to a face too. *)
Theorem domain_in_image : forall v rho mu, 0 < rho -> domain v rho mu ->
  exists lambda, positive v lambda /\ same v (tau v rho lambda) mu.
Proof. exact Range.tau_onto. Qed.

(** The domain (1.3) lies inside (1.7), and inside the simplex Σμ < ρ. *)
Theorem domain_inclusion : forall v rho mu, (0 < v)%nat -> domain v rho mu ->
  Sum v mu < rho * INR v / (INR v + 2) /\ Sum v mu < rho.
Proof. exact Range.domain_inclusion. Qed.

(** ρ − Σμ − 2μₖ = E[xₖ²(ρ − |x|²)]/λₖ. With 2θₖ for 1/λₖ this holds for any real θ, so (1.3) holds
    at k exactly if θₖ > 0. *)
Theorem slack_identity : forall v rho k, 0 < rho -> (k < v)%nat ->
  let f x := x k ^ 2 * (rho - norm2 v x) in
  (forall lambda, positive v lambda -> let mu := tau v rho lambda in
     rho - Sum v mu - 2 * mu k = E v rho lambda f / lambda k) /\
  (forall theta, let mu := tau_theta v rho theta in
     rho - Sum v mu - 2 * mu k = 2 * theta k * Etheta v rho theta f /\
     (Sum v mu + 2 * mu k < rho <-> 0 < theta k)).
Proof.
  split; [intros; now apply Range.slack_identity|].
  split; [now apply Identities.slack|now apply Identities.slack_sign].
Qed.

Section AppendixB.
Variables (v : nat) (rho : R) (lambda : vec).
Hypotheses (Hrho : 0 < rho) (Hlambda : positive v lambda).

Notation mu := (tau v rho lambda).

(** (p₁) μₖ increases with λₖ: its derivative Ωₖₖ is positive, and so is the effect of a step. *)
Theorem own_variance_increases : forall k, (k < v)%nat ->
  is_partial k (fun y => tau v rho y k) lambda (Omega v rho lambda k k) /\ 0 < Omega v rho lambda k k /\
  forall t, lambda k < t -> mu k < tau v rho (update lambda k t) k.
Proof.
  intros k Hk. destruct (Monotone.J_diagonal v rho lambda Hrho Hlambda k Hk) as [Hdiagonal Hpos].
  rewrite <- Hdiagonal at 1. auto using Ball.Jacobian.tau_is_partial, Monotone.own_step.
Qed.

(** (p₂) μₖ decreases with every other eigenvalue: xₖ² and xₗ² are negatively correlated. *)
Theorem other_variances_decrease : forall k l, (k < v)%nat -> (l < v)%nat -> k <> l ->
  (forall t, lambda l < t -> tau v rho (update lambda l t) k < mu k) /\
  cov v rho lambda (fun x => x k ^ 2) (fun x => x l ^ 2) < 0.
Proof. auto using Monotone.other_step, Monotone.squares_negatively_correlated. Qed.

(** Proposition B.2, and its converse. Truncation keeps the order of the eigenvalues. *)
Theorem variance_ordering : forall k l, (k < v)%nat -> (l < v)%nat ->
  (mu k <= mu l <-> lambda k <= lambda l) /\ (mu k < mu l <-> lambda k < lambda l).
Proof. now apply Range.same_order. Qed.

(** μₖ − μₗ = (1/λₗ − 1/λₖ) E[xₖ²xₗ²]. So μ and λ have the same order. *)
Theorem pair_identity : forall k l, (k < v)%nat -> (l < v)%nat ->
  mu k - mu l = (1 / lambda l - 1 / lambda k) * E v rho lambda (fun x => x k ^ 2 * x l ^ 2) /\
  (mu k <= mu l <-> lambda k <= lambda l).
Proof. split; [now apply Range.pair_identity|now apply Range.same_order]. Qed.

(** (B.2) Permuting λ permutes μ, so every μ is a rearranged point of the sorted sector. *)
Theorem truncation_permutes :
  (forall sigma, permutation v sigma ->
     same v (tau v rho (fun i => lambda (sigma i))) (fun k => mu (sigma k))) /\
  exists sigma sorted, permutation v sigma /\ positive v sorted /\ ascending v sorted /\
    same v (tau v rho sorted) (fun k => mu (sigma k)).
Proof. auto using Symmetry.tau_permuted, Symmetry.sorted_sector. Qed.

(** (B.4), (B.8) When λₖ = … = λᵥ, νₖ is E[xₖ² + … + xᵥ²], and those μⱼ share it equally. *)
Theorem added_moments : forall k, (k < v)%nat ->
  nu v rho k lambda = E v rho (levelled k lambda) (fun x => sum_from k v (fun i => x i ^ 2)) /\
  forall j, (k <= j < v)%nat -> tau v rho (levelled k lambda) j = nu v rho k lambda / INR (v - k).
Proof. split; [now apply Monotone.nu_is_mean|now apply Monotone.nu_shared]. Qed.

(** (B.5) ∂ₖνₖ = var(xₖ² + … + xᵥ²)/2λₖ², which is positive. *)
Theorem added_moment_increases : forall k, (k < v)%nat ->
  let upper x := sum_from k v (fun i => x i ^ 2) in
  let variance := cov v rho (levelled k lambda) upper upper in
  is_partial k (nu v rho k) lambda (variance / (2 * lambda k ^ 2)) /\ 0 < variance.
Proof. intros k Hk. now apply Monotone.nu_is_partial. Qed.

(** (p₄) νₖ decreases with λᵢ for i < k. *)
Theorem added_moment_decreases : forall k i t, (k < v)%nat -> (i < k)%nat -> lambda i < t ->
  nu v rho k (update lambda i t) < nu v rho k lambda.
Proof. intros. now apply Monotone.nu_step. Qed.

(** (B.9) to (B.11) With λᵢ ≤ δρ for i < k and λᵢ ≥ ρ/δ for the rest, each μᵢ is within vδρ of the
    cusp Pₖ, and both μₖ + … + μᵥ and νₖ as near to their limit. Here δ is any positive number. *)
Theorem cusp_limits : forall k d, 0 < d -> (k < v)%nat ->
  (forall i, (i < k)%nat -> lambda i <= d * rho) -> (forall i, (k <= i < v)%nat -> rho / d <= lambda i) ->
  (forall i, (i < v)%nat -> Rabs (mu i - cusp v rho k i) <= INR v * d * rho) /\
  let limit := rho * INR (v - k) / (INR (v - k) + 2) in
  Rabs (sum_from k v mu - limit) <= INR v * d * rho /\ Rabs (nu v rho k lambda - limit) <= INR v * d * rho.
Proof.
  intros. split; [now apply Hull.near_cusp|]. split; [now apply Hull.near_cusp|now apply Hull.nu_near_cusp].
Qed.

End AppendixB.

Section Hull.

(** The last axis is n. *)
Variables (n : nat) (rho : R).
Hypothesis Hrho : 0 < rho.
Notation v := (S n).

(** (B.12) The convex hull of (B.11) is the face 0 ≤ μ₁ ≤ … ≤ μᵥ, Σμ + 2μᵥ = ρ. *)
Theorem hull_is_face : forall mu,
  hull v rho mu <-> 0 <= mu O /\ ascending v mu /\ Sum v mu + 2 * mu n = rho.
Proof. exact (Ball.Hull.hull_is_face n rho Hrho). Qed.

(** The sorted μ is within ρ²/(4λᵥ√(v + 8)) of the hull, on the side of the origin. *)
Theorem hull_approach : forall lambda, positive v lambda -> ascending v lambda ->
  let mu := tau v rho lambda in
  Sum v mu + 2 * mu n < rho /\
  exists d, is_distance v mu (hull v rho) d /\
    d = (rho - Sum v mu - 2 * mu n) / sqrt (INR v + 8) /\
    d <= rho ^ 2 / (4 * lambda n * sqrt (INR v + 8)).
Proof. exact (Ball.Hull.hull_approach n rho Hrho). Qed.

(** Every truncated spectrum lies in (1.3), with a slack below ρ²/3λₖ. So the sorted μ tends to the
    hull as λᵥ → ∞, whatever the other eigenvalues do. *)
Theorem image_in_domain :
  (forall lambda, positive v lambda -> let mu := tau v rho lambda in
     domain v rho mu /\ forall k, (k < v)%nat -> rho - Sum v mu - 2 * mu k < rho ^ 2 / (3 * lambda k)) /\
  (forall e, 0 < e -> exists large, forall lambda,
     positive v lambda -> ascending v lambda -> large < lambda n ->
     exists p, hull v rho p /\ distance v (tau v rho lambda) p < e).
Proof.
  split; [|now apply Ball.Hull.hull_limit]. split; [now apply Range.tau_in_domain|now apply Range.slack_below].
Qed.

End Hull.

(** ** Two results that are not the paper's *)

(** For every μ > 0 and 0 < w < 1, (1 − w)τ(λ) + wλ = μ has exactly one positive solution, and
    μₖ < λₖ < μₖ/w. *)
Theorem regularized_exists : forall v rho w, 0 < rho -> 0 < w < 1 -> forall mu, positive v mu ->
  let solution lambda :=
    positive v lambda /\ same v (fun k => (1 - w) * tau v rho lambda k + w * lambda k) mu in
  exists lambda, solution lambda /\ (forall other, solution other -> same v other lambda) /\
    forall k, (k < v)%nat -> mu k < lambda k < mu k / w.
Proof. exact Regularized.regularized_estimate. Qed.

(** For positive μ with μ̄ < ρ/(v + 2) and μₖ ≠ μ̄, take the line μ(ε) = μ̄ + ε(μ − μ̄). Let
    εₖ = (ρ − (v + 2)μ̄)/(2(μₖ − μ̄)), and let every μⱼ(εₖ) be positive. For ε near εₖ a real θ(ε) solves
    (1.1), and λₖ = 1/2θₖ is unbounded. The pole is simple: (μₖ − μ̄)(εₖ − ε)λₖ stays between positive
    bounds. *)
Theorem series_pole : forall v rho mu k,
  let line e j := mean v mu + e * (mu j - mean v mu) in
  let pole := (rho - (INR v + 2) * mean v mu) / (2 * (mu k - mean v mu)) in
  let solution e theta := same v (tau_theta v rho theta) (line e) in
  (k < v)%nat -> positive v mu -> (INR v + 2) * mean v mu < rho -> mu k <> mean v mu ->
  positive v (line pole) ->
  (forall bound, locally' pole (fun e => (exists theta, solution e theta) /\
     forall theta, solution e theta -> theta k <> 0 /\ bound < Rabs (/ (2 * theta k)))) /\
  exists low high, 0 < low /\ locally' pole (fun e => forall theta, solution e theta ->
     theta k <> 0 /\ low <= (mu k - mean v mu) * (pole - e) * / (2 * theta k) <= high).
Proof. split; [now apply Pole.unbounded_near_pole|now apply Pole.simple_pole]. Qed.

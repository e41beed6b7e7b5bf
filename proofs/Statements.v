(** * The theorems

    Each theorem is named after a claim of the ledger (`untruncate verify`), and claims.tsv pairs
    them. They mention nothing but Definitions.v, Coq's library and Coquelicot. *)

From Coq Require Import Reals List.
From Coquelicot Require Import Coquelicot.
From Untruncate Require Import Definitions.
From Untruncate Require Inequalities Tallis.Map Tallis.Jacobian Coefficients Pairings Operators.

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

(** ** Sections 3 and 4: the χ² ratios and the Jacobian 𝒥 *)

(** (3.14) Fᵥ₊₄Fᵥ/Fᵥ₊₂² > (v + 2)/(v + 4). *)
Theorem merkle_inequality : forall v x, 0 < v -> 0 < x ->
  F (v + 4) x * F v x / F (v + 2) x ^ 2 > (v + 2) / (v + 4).
Proof. exact Inequalities.merkle. Qed.

(** (4.20) Ξ > 0 for every x > 0. *)
Theorem xi_for_all_x : forall v x, 0 < v -> 0 < x -> 0 < Xi v x.
Proof. exact Inequalities.Xi_pos. Qed.

(** (4.20) Ξ is a positive multiple of H, the second difference in v of pᵥ = Fᵥ/Fᵥ₊₂ − 1. *)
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

(** (3.15), (4.7) The printed 𝒥⁻¹ inverts 𝒥, and its rows add up to 2/D. *)
Theorem tallis_jacobian_inverse : forall k j, (k < v)%nat -> (j < v)%nat ->
  \sum_(i < v) J_inverse k i * J i j = kronecker k j /\
  \sum_(i < v) J k i * J_inverse i j = kronecker k j /\
  Sum v (J_inverse k) = 2 / D.
Proof. exact (Tallis.Jacobian.J_inverse v x Hv Hx). Qed.

(** (4.8), mended: (𝒥⁻¹y)ₖ = (Fᵥ/Fᵥ₊₄)·[yₖ − Σy·D⁻¹(Fᵥ₊₄/Fᵥ − Fᵥ₊₂²/Fᵥ²)]. *)
Theorem formal_monomial_sums : forall y k, (k < v)%nat ->
  times v J_inverse y k = / f 4 * (y k - Sum v y / D * (f 4 - f 2 ^ 2)).
Proof. exact (Tallis.Jacobian.inverse_times v x Hv Hx). Qed.

(** (4.8), mended, on the squares of y = λ⁽¹⁾: the second term takes a factor Fᵥ/Fᵥ₊₄ too. *)
Theorem inverse_on_squares : forall y k, (k < v)%nat ->
  times v J_inverse (fun j => y j ^ 2) k = y k ^ 2 / f 4 - norm2 v y / D * (f 4 - f 2 ^ 2) / f 4.
Proof. exact (Tallis.Jacobian.inverse_on_squares v x Hv Hx). Qed.

End TallisJacobian.

(** ** Sections 1 and 2: the integrals over the ball *)

(** ** Appendix A: the Jacobian, and injectivity *)

(** ** Appendix B: the domain *)

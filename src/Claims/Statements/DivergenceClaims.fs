/// Where the series diverges, which the paper does not ask: Theorems 4 and 5 of docs/proofs.md.
module internal Untruncate.Claims.DivergenceClaims

open System
open Rationals
open Untruncate.Core
open Untruncate.Exact
open Untruncate.Claims.Vocabulary

let private rounded (case: Case) : float[] = [| for mu in case.Mu -> mu.Value |]

/// Ten times nearer to a simple pole, λₖ is ten times as large. The outermost eigenvalues have the first pole on each
/// side, so that the way to it stays inside (1.3), where Core can solve.
let polesAreAt (poles: float -> float[] -> Nullable<float> seq) : Check =
    Conjecture.forSome (several |> Region.withRatios 0.01 10.0) (fun case ->
        let rho, given = case.Sample.Rho, rounded case
        let mu, places = [ for m in given -> real m ], Array.ofSeq (poles rho given)
        let centre = mean mu

        // Near a tie ε is huge, and would magnify the rounding of a mean in doubles.
        let solve (epsilon: float) =
            let point = [| for m in mu -> (centre + epsilon * (m - centre)).Value |]
            Reconstructor.Reconstruct(rho, ReadOnlySpan point, null)

        [
            for k in [ 0; case.Dimension - 1 ] do
                match Option.ofNullable places[k] with
                | Some pole ->
                    let residue (gap: float) =
                        real (gap * (solve (pole * (1.0 - gap))).Lambda[k])

                    within (0.01 * residue 1e-5) (residue 1e-4) (residue 1e-5) |> axis k
                | None ->
                    // Then the eigenvalue at the other end has to be negative at εₖ.
                    let place =
                        (case.Rho - float (case.Dimension + 2) * centre) / (2.0 * (mu[k] - centre))

                    centre <. place * (centre - mu[case.Dimension - 1 - k]) |> axis k
        ])

let private pole =
    Claim.holds
        "series-pole"
        [ "Section 4" ]
        "For positive μ in (1.7), with μ̃ = μ̄ and (3.4), let εₖ = (ρ − (v + 2)μ̄)/(2(μₖ − μ̄)). \
         If every μⱼ(εₖ) is positive, then λₖ(ε) = 1/(2θₖ(ε)) is unbounded as ε nears εₖ."
    <| polesAreAt (fun rho mu -> SeriesBound.Of(rho, ReadOnlySpan mu).Poles)

let private terms (rho: float) (mu: float[]) (order: int) =
    Enclose.PerturbativeTerms(Exactly.FromDouble rho, Array.map Exactly.FromDouble mu, order, 128 + 4 * order)

let private poleDominates =
    let instances (rho: float) =
        let mu = rounded (Case { Rho = rho; Lambda = example })
        let series, poles = terms rho mu 32, SeriesBound.Of(rho, ReadOnlySpan mu).Poles

        [
            for k in [ 0; 3 ] ->
                $"ρ = {rho}, k = {k + 1}",
                showsNearOne "0.001" (series.[32].[k] / series.[31].[k] * Exactly.FromDouble poles[k].Value)
        ]

    Claim.holds
        "series-pole-dominates"
        [ "Section 4" ]
        "In the paper's example the poles give λ₁ and λ₄ their pattern of signs: term 32 is term 31 over εₖ, to 0.1%."
    <| certified "ρ = 0.5, 1 and 1.7, with μ rounded to doubles" (fun _ -> Seq.collect instances [ 0.5; 1.0; 1.7 ])

/// Whether the terms, at the radius that Core gives as their bound, more than double every twenty orders. At a pole
/// they would level off.
let outgrowsBound (rho: float) (mu: float[]) : Truth =
    let series = terms rho mu 80
    let radius = Exactly.FromDouble(SeriesBound.Of(rho, ReadOnlySpan mu).Radius)

    // The terms oscillate, so each size is the largest of ten orders.
    let sizes (last: int) =
        [ for n in last - 9 .. last -> series.[n].[0].Abs() * Rational.Pow(radius, n) ]

    let doubles (last: int) (late: Interval) =
        List.min [ for early in sizes last -> showsPositive (late - early - early) ]

    List.min
        [
            for last in [ 40; 60 ] -> sizes (last + 20) |> List.map (doubles last) |> List.max
        ]

let private boundNotAttained =
    Claim.holds
        "series-outgrows-bound"
        [ "Section 4" ]
        "At ρ = 8 and μ = (0.5, 1.5) the radius of convergence is at most 2, but the peaks of 2ⁿ|λ₁⁽ⁿ⁾| more than \
         double from order 40 to 60, and again to 80. That suggests a smaller radius, and does not prove it."
    <| certified "the largest of the ten terms up to each of those orders" (fun _ ->
        Seq.singleton ("ρ = 8", outgrowsBound 8.0 [| 0.5; 1.5 |]))

let all: Claim list = List.map Claim.ours [ pole; poleDominates; boundNotAttained ]

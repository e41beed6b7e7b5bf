/// The lemmas under this project's own methods.
module internal Untruncate.Claims.MethodClaims

open System
open Untruncate.Core
open Untruncate.Claims.Vocabulary

/// The least variance of Σdⱼxⱼ² with dₖ = 1 exceeds this share of μₖ².
let varianceExceeds (share: float) : Check =
    Conjecture.forAll { few with Dimensions = 1, 4 } (fun case ->
        [
            for k in case.Axes -> leastVariance case k >. share * square case.Mu[k] |> axis k
        ])

let private fourthMoment =
    Claim.holds
        "fourth-moment-bound"
        [ "(A.3)" ]
        "For positive λ, any d and any k, the variance of Σⱼdⱼxⱼ² inside the ball is at least (4/5)dₖ²μₖ²."
    <| varianceExceeds 0.8

/// The box of a certificate, with this constant, holds the true θ.
let boxHolds (constant: float) : Check =
    Conjecture.forAll Region.spectra (fun case ->
        [
            for other in neighbours case do
                let mu = Gaussian.variances case.Rho other

                let least =
                    List.map2 (fun (x: Real) (y: Real) -> (x + y - abs (x - y)) / 2.0) case.Mu mu

                let moved = sumOver case.Axes (fun j -> abs (case.Mu[j] - mu[j]) / least[j])

                // Both sides are divided by ρ.
                for k in case.Axes do
                    abs (0.5 / case.Lambda[k] - 0.5 / other[k]) <. constant * moved / least[k]
                    |> axis k
        ])

let private box =
    Claim.holds
        "certificate-box"
        [ "(1.1)" ]
        "For positive θ and θ̃ with truncated variances m and m̃ in the unit ball, and nₖ = min(mₖ, m̃ₖ): \
         |θₖ − θ̃ₖ| ≤ (5/4)·Σⱼ(|mⱼ − m̃ⱼ|/nⱼ)/nₖ."
    <| boxHolds 1.25

let private blend (weight: Real) (rho: Real) (lambda: Real list) : Real list =
    List.map2 (fun (mu: Real) (own: Real) -> (1.0 - weight) * mu + weight * own) (Gaussian.variances rho lambda) lambda

/// That the library's estimate from M points solves the equation with this w. Any positive vector serves as μ.
let solvesBlend (weight: float -> Real) : Check =
    Conjecture.forSome Region.spectra (fun case ->
        [
            for count in [ 5L; 5000L ] do
                let options =
                    ReconstructionOptions(Method = ReconstructionMethod.Regularized, SampleSize = count)

                let mu, w = Array.ofList case.Sample.Lambda, weight (float count)

                let lambda =
                    [
                        for x in Reconstructor.Reconstruct(case.Sample.Rho, ReadOnlySpan mu, options).Lambda -> real x
                    ]

                for k, back in List.indexed (blend w case.Rho lambda) do
                    within (real (1e-12 * mu[k])) back (real mu[k]) |> Comparison.byTwin |> axis k
                    lambda[k] <. mu[k] / w |> axis k
        ])

let private regularized =
    solvesBlend (fun count -> 4.0 / real (count + 4.0))
    |> andAlso "One to one at w = 0.01" (InjectivityClaims.isMonotone (blend (real 0.01)))
    |> Claim.holds
        "regularized-exists"
        [ "Section 5" ]
        "For every μ > 0 and 0 < w < 1, (1 − w)τ(λ) + wλ = μ has exactly one positive solution λ, and λₖ < μₖ/w."

let all: Claim list = List.map Claim.ours [ fourthMoment; box; regularized ]

/// The logarithmic splitting (3.5).
module internal Untruncate.Claims.SplittingClaims

open System
open Untruncate.Core
open Untruncate.Claims.Vocabulary

/// That the library's series with the splitting (3.5) ends at the solution. It does so only if the terms of the
/// splitting add up to μₖ − μ̃, and a series that is cut short does not.
let logarithmicSumsUp (order: int) : Check =
    Conjecture.forSome several (fun case ->
        let centre = (mean case.Mu).Value

        let rho, mu =
            case.Sample.Rho / (2.0 * centre), [| for m in case.Mu -> m.Value / (2.0 * centre) |]

        let options =
            ReconstructionOptions(
                Method = ReconstructionMethod.Perturbative,
                Splitting = Splitting.Logarithmic,
                Order = order
            )

        // Drawn in to a twentieth of the bound on the radius of convergence, each term is far below the one before.
        let share = min 1.0 (SeriesBound.Of(rho, ReadOnlySpan mu).Radius / 20.0)
        let near = [| for m in mu -> 0.5 + share * (m - 0.5) |]

        [
            // The first problem is as good as untruncated, and there the terms of λ are those of μ.
            for radius, spectrum in [ 1e6, mu; rho, near ] do
                let series =
                    Reconstructor.Reconstruct(radius, ReadOnlySpan spectrum, options).Lambda

                let exact = Reconstructor.Reconstruct(radius, ReadOnlySpan spectrum, null).Lambda

                for k in case.Axes do
                    within (real (1e-9 * Array.max exact)) (real series[k]) (real exact[k])
                    |> axis k
        ])

let private logarithmicSplitting =
    let exists (case: Case) =
        [
            positive (1.0 + case.Mu.Head - mean case.Mu) |> Comparison.label "1 + μ₁ − μ̃"
        ]

    Claim.corrected
        "logarithmic-splitting"
        [ "(3.5)" ]
        ("The terms logⁿ(1 + μₖ − μ̃)/n! exist, and add up to μₖ − μ̃.",
         Conjecture.forAll (several |> Region.including 50.0 [ 1.0; 9.0 ]) exists)
        ("They do when μₖ − μ̃ > −1, as in a unit where μ̃ = 1/2. \
          Where the library's series with this splitting converges quickly, it ends at the solution.",
         logarithmicSumsUp 16)

let private logarithmicUnits =
    Claim.refuted
        "logarithmic-splitting-units"
        [ "(3.5)" ]
        "The terms of (3.5) have the dimension of μ: doubling δ = μₖ − μ̃ doubles log(1 + δ), or 1 + 2δ = (1 + δ)²."
    <| Conjecture.at example [ 6.0 ] (fun case ->
        let offset = case.Mu.Head - mean case.Mu
        [ 1.0 + 2.0 * offset =. square (1.0 + offset) |> axis 0 ])

let all: Claim list = [ logarithmicSplitting; Claim.ours logarithmicUnits ]

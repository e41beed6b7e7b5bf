/// Appendix B and (1.3): monotonicity, the limits, and the domain of the reconstruction.
module internal Untruncate.Claims.DomainClaims

open System
open Untruncate.Core
open Untruncate.Claims.Vocabulary

let private slack (case: Case) (k: int) : Real =
    case.Rho - List.sum case.Mu - 2.0 * case.Mu[k]

let private imageInside =
    Claim.holds
        "image-in-domain"
        [ "(B.12)"; "(1.3)" ]
        "Every truncated spectrum lies in (1.3), with a slack below ρ²/3λₖ. \
         So the sorted μ tends to the hull of the cusps as λᵥ → ∞, along any direction."
    <| Conjecture.forAll Region.spectra (fun case ->
        [
            for k in case.Axes do
                List.sum case.Mu + 2.0 * case.Mu[k] <. case.Rho |> axis k
                slack case k <. square case.Rho / (3.0 * case.Lambda[k]) |> axis k
        ])

let private domainReached =
    Claim.holds
        "domain-in-image"
        [ "(1.3)" ]
        "Every μ in (1.3) is a truncated spectrum: the twin takes the library's reconstruction back to μ, to 1e-12."
    <| Conjecture.forSome
        { Region.spectra with
            Ratios = 1e-9, 1e9
        }
        (fun case ->
            // w ↦ ρw/(ρ + Σw + 2 max w) maps the positive orthant onto (1.3).
            let rho, weights = case.Sample.Rho, case.Sample.Lambda

            let mu =
                [|
                    for w in weights -> rho * w / (rho + List.sum weights + 2.0 * List.max weights)
                |]

            let lambda = Reconstructor.Reconstruct(rho, ReadOnlySpan mu, null).Lambda

            let back =
                Gaussian.variances case.Rho [ for eigenvalue in lambda -> real eigenvalue ]

            [
                for k in case.Axes ->
                    within (real (1e-12 * mu[k])) back[k] (real mu[k])
                    |> Comparison.byTwin
                    |> axis k
            ])

let private inclusion =
    Claim.holds
        "domain-inclusion"
        [ "(1.3)"; "(1.7)"; "(3.7)" ]
        "The domain (1.3) lies inside (1.7), and inside the simplex Σμ < ρ."
    <| Conjecture.forAll several (fun case ->
        // Any positive vector serves as μ. Each set holds it from some ρ on, and the library says from which.
        let mu, sum = Array.ofList case.Sample.Lambda, List.sum case.Lambda
        let exact, series = sum + 2.0 * List.last case.Lambda, sum + 2.0 * mean case.Lambda

        [
            sum <. series
            series <. exact
            within (1e-14 * exact) exact (real (Domain.SmallestRho(ReadOnlySpan mu)))
            within (1e-14 * series) series (real (Domain.SeriesSmallestRho(ReadOnlySpan mu)))
        ])

let private slackIdentity =
    Claim.holds "slack-identity" [ "(1.3)" ] "ρ − Σμ − 2μₖ = E[xₖ²(ρ − |x|²)]/λₖ."
    <| Conjecture.forSome { few with Weakest = 50.0 } (fun case ->
        let expectation k =
            case.Rho * case.Mu[k] - sumOver case.Axes (fun l -> case.Moment(k, l))

        [
            for k in case.Axes -> slack case k =. expectation k / case.Lambda[k] |> Comparison.byTwin |> axis k
        ])

let private ownVariance =
    Claim.holds
        "own-variance-increases"
        [ "Proposition B.1"; "(p₁)" ]
        "μₖ increases with λₖ: its derivative Ωₖₖ is positive, and so is the effect of a step."
    <| Conjecture.forAll few (fun case ->
        [
            for k in case.Axes do
                case.Moment(k, k) >. square case.Mu[k] |> axis k

                (Gaussian.variances case.Rho (stretched k (real 1.5) case.Lambda))[k]
                >. case.Mu[k]
                |> axis k
        ])

let private otherVariances =
    Claim.holds
        "other-variances-decrease"
        [ "Proposition B.1"; "(p₂)" ]
        "μₖ decreases with every other eigenvalue: xₖ² and xₗ² are negatively correlated."
    <| Conjecture.forAll few (fun case ->
        [
            for k, l in case.Pairs -> case.Moment(k, l) <. case.Mu[k] * case.Mu[l] |> axes k l
        ])

let private ordering =
    Claim.holds "variance-ordering" [ "Proposition B.2" ] "Truncation keeps the order of the eigenvalues."
    <| Conjecture.forAll several (fun case -> [ for k in case.Axes.Tail -> case.Mu[k - 1] <. case.Mu[k] |> axis k ])

let private pairIdentity =
    Claim.holds "pair-identity" [ "Proposition B.2" ] "μₖ − μₗ = (1/λₗ − 1/λₖ) E[xₖ²xₗ²]."
    <| Conjecture.forSome few (fun case ->
        [
            for k, l in case.Pairs do
                let right = (1.0 / case.Lambda[l] - 1.0 / case.Lambda[k]) * case.Moment(k, l)
                case.Mu[k] - case.Mu[l] =. right |> Comparison.byTwin |> axes k l
        ])

let private permutations =
    Claim.holds "truncation-permutes" [ "(B.2)" ] "Permuting λ permutes μ, so the image is copies of the sorted sector."
    <| Conjecture.forAll several (fun case ->
        let rotate (list: Real list) = list.Tail @ [ list.Head ]

        [
            for permute in [ rotate; List.rev ] do
                yield! List.map2 (=.) (Gaussian.variances case.Rho (permute case.Lambda)) (permute case.Mu)
        ])

/// The spectrum of (B.3): every eigenvalue after the kth is set to λₖ.
let private levelled (k: int) (lambda: 'T list) : 'T list =
    lambda |> List.mapi (fun i _ -> lambda[min i k])

/// νₖ of (B.3).
let private added (rho: Real) (k: int) (lambda: Real list) : Real =
    Gaussian.variances rho (levelled k lambda) |> List.skip k |> List.sum

let private addedMoments =
    Claim.holds
        "added-moments"
        [ "(B.3)"; "(B.4)"; "(B.7)"; "(B.8)" ]
        "When λₖ = … = λᵥ, νₖ is E[xₖ² + … + xᵥ²] as quadrature finds it, and each of those μⱼ is νₖ/(v − k + 1)."
    <| Conjecture.forSome Quadrature.region (fun case ->
        let k = max 0 (case.Dimension - 2)

        let level =
            Case
                { case.Sample with
                    Lambda = levelled k case.Sample.Lambda
                }

        let nu = added case.Rho k case.Lambda

        [
            Quadrature.confirms (Quadrature.means level (fun x -> x[k..] |> Array.sumBy (fun y -> y * y))) nu
            for j in k .. case.Dimension - 1 do
                level.Mu[j] =. nu / float (case.Dimension - k) |> axis j
        ])

let private addedIncreases =
    Claim.holds "added-moment-increases" [ "(p₃)"; "(B.5)" ] "∂ₖνₖ = var(xₖ² + … + xᵥ²)/2λₖ², which is positive."
    <| Conjecture.forFew smooth (fun case ->
        [
            for k in List.distinct [ 0; case.Dimension - 2 ] do
                let moments, upper =
                    Gaussian.fourthMoments case.Rho (levelled k case.Lambda), case.Axes[k..]

                let second = sumOver upper (fun i -> sumOver upper (fun j -> moments[i][j]))
                let variance = second - square (added case.Rho k case.Lambda)

                scaledDerivative [ k ] (added case.Rho k) case.Lambda
                =. variance / (2.0 * case.Lambda[k])
                |> axis k

                positive variance |> axis k
        ])

let private addedDecreases =
    Claim.holds "added-moment-decreases" [ "(p₄)"; "(B.6)" ] "νₖ decreases with λᵢ for i < k."
    <| Conjecture.forAll (few |> Region.withRatios 1e-4 100.0) (fun case ->
        let nu = [ for k in case.Axes -> added case.Rho k case.Lambda ]

        [
            for i, k in case.Pairs -> added case.Rho k (stretched i (real 1.5) case.Lambda) <. nu[k] |> axes k i
        ])

let private cusps =
    Claim.holds
        "cusp-limits"
        [ "(B.9)"; "(B.10)"; "(B.11)" ]
        "With λᵢ ≤ δρ for i < k and λᵢ ≥ ρ/δ for the rest, each μᵢ is within vδρ of that of the cusp Pₖ, \
         and νₖ as near to ρ(v − k + 1)/(v − k + 3). Here δ = 1e-9."
    <| Conjecture.forSome Region.spectra (fun case ->
        let delta, v, rho = 1e-9, case.Dimension, case.Rho
        let cusps, tolerance = Domain.Cusps(case.Sample.Rho, v), float v * delta * rho

        let small =
            [ for lambda in case.Lambda -> delta * rho * lambda / List.last case.Lambda ]

        let large = [ for lambda in case.Lambda -> rho / delta * lambda / case.Lambda.Head ]

        [
            for k in case.Axes do
                // The twin's series would need 1/δ terms here, so Core and its error bound decide alone.
                let mu, count =
                    Gaussian.variances rho (List.take k small @ List.skip k large), float (v - k)

                within tolerance (List.sum mu[k..]) (rho * count / (count + 2.0)) |> axis k

                for i in case.Axes do
                    within tolerance mu[i] (real (cusps[k][i])) |> axes k i
        ])

let all: Claim list =
    [
        domainReached
        inclusion
        Claim.ours slackIdentity
        ownVariance
        otherVariances
        ordering
        Claim.ours pairIdentity
        permutations
        addedMoments
        addedIncreases
        addedDecreases
        cusps
        imageInside
    ]

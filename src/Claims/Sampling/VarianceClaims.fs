/// Figure 7: the variance of an estimate against that of its truncated eigenvalue.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.VarianceClaims

open Untruncate.Study

/// The slope that the linear response gives, from the moments of the law and no sample.
let responseSlope (estimator: int) (k: int) : float =
    let case, gradient = Case StudyClaims.sample, StudyClaims.gradient estimator k

    let variance =
        List.allPairs case.Axes case.Axes
        |> List.sumBy (fun (i, j) -> gradient[i] * gradient[j] * (Vocabulary.covariance case i j).Value)

    variance / (Vocabulary.covariance case k k).Value

/// var(λ̂ₖ) is the slope times var(μ̂ₖ), to a factor 1.2 + 250/N. The 0.2 is ten standard errors of the ratio, without
/// which no verdict could be clear. The rest is twice the weak quadratic term that the paper notes, at the exact λ₄.
let linear (slope: int -> int -> float) (sizes: Draws[]) : Statistical.Inequality list =
    [
        for estimator, k in List.allPairs [ 0..4 ] [ 0; 3 ] do
            let factor = slope estimator k

            for draws in sizes do
                let found = StudyClaims.squaredDeviations (draws.Estimates[estimator][k])

                let line =
                    StudyClaims.squaredDeviations draws.Truncated[k] |> Array.map ((*) factor)

                for one, other in [ found, line; line, found ] ->
                    {
                        Where = $"N = {draws.Size}"
                        Says = $"the variance of {StudyClaims.name estimator k} is near its line"
                        Lesser = one
                        Greater = other |> Array.map ((*) (1.2 + 250.0 / float draws.Size))
                    }
    ]

let all: Claim list =
    [
        Claim.holds
            "variances-linear"
            [ "Section 5"; "Figure 7" ]
            "The variance of each estimate of λ₁ and of λ₄ is linear in that of its μ, but for a weak quadratic term."
            (StudyClaims.check
                "The line is that of the linear response, to a factor 1.2 + 250/N at N = 500 and 2000."
                (linear responseSlope))
    ]

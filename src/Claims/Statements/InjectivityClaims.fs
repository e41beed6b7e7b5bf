/// Appendix A: the Jacobian at any λ, and injectivity.
module internal Untruncate.Claims.InjectivityClaims

open Untruncate.Claims.Vocabulary

/// Jₖₗ of (A.2).
let private jacobian (case: Case) (k: int) (l: int) : Real =
    case.Lambda[l] / case.Lambda[k] * omega case k l

/// ∂μₗ/∂λₖ, numerically.
let private slope (case: Case) (k: int) (l: int) : Real =
    scaledDerivative [ k ] (Gaussian.variances case.Rho >> List.item l) case.Lambda
    / case.Lambda[k]

let private lineIntegral =
    let coefficientIs (k: int) (l: int) =
        Conjecture.forFew smooth (fun case -> [ slope case 1 0 =. jacobian case k l |> Comparison.label "∂μ₁/∂λ₂" ])

    Claim.corrected
        "jacobian-in-line-integral"
        [ "(A.1)" ]
        ("dμₖ = Σₗ Jₖₗ dλₗ, with J as in (A.2).", coefficientIs 0 1)
        ("dμₖ = Σₗ Jₗₖ dλₗ: (A.2) defines the transpose of the Jacobian.", coefficientIs 1 0)

let private formula =
    Claim.holds "jacobian-formula" [ "(A.2)" ] "∂ₖμₗ = (λₗ/2λₖ)(αₖₗ/α − αₖαₗ/α²), on the diagonal too."
    <| Conjecture.forFew smooth (fun case ->
        let alpha = Gaussian.integral case.Rho case.Lambda

        [
            for k, l in [ 0, 0; 0, 1; 1, 0 ] do
                let bracket =
                    alpha [ k; l ] / alpha [] - alpha [ k ] * alpha [ l ] / square (alpha [])

                slope case k l =. case.Lambda[l] / (2.0 * case.Lambda[k]) * bracket |> axes k l
        ])

let private covariance =
    Claim.holds
        "omega-is-covariance"
        [ "(A.3)" ]
        "2λₖλₗΩₖₗ is the covariance of xₖ² and xₗ² inside the ball, as quadrature finds it."
    <| Conjecture.forSome Quadrature.region (fun case ->
        let expect, mu = Quadrature.means case, [| for mu in case.Mu -> mu.Value |]

        [
            for l in case.Axes do
                for k in 0..l do
                    // Multiplied out, the integrand has four terms, each about the size of the moment.
                    let tolerance = 4.0 * Quadrature.relativeError * case.Moment(k, l)
                    let measured = expect (fun x -> (x[k] * x[k] - mu[k]) * (x[l] * x[l] - mu[l]))

                    within tolerance measured (2.0 * case.Lambda[k] * case.Lambda[l] * omega case k l)
                    |> axes k l
        ])

let private spectrum =
    Claim.holds
        "jacobian-spectrum"
        [ "(A.4)" ]
        "Ω is positive definite and J has its characteristic polynomial. So J has positive eigenvalues, and det J > 0."
    <| Conjecture.forAll few (fun case ->
        let polynomial (entry: int -> int -> Real) (phi: float) =
            determinant case.Dimension (fun k l -> entry k l - phi * kronecker k l)

        [
            yield! positiveDefinite case.Dimension (omega case)
            positive (determinant case.Dimension (jacobian case))
            for i in case.Axes do
                polynomial (jacobian case) (float -i) =. polynomial (omega case) (float -i)
        ])

let private definite =
    let inLambda (case: Case) =
        positiveDefinite case.Dimension (fun k l -> (jacobian case k l + jacobian case l k) / 2.0)

    let inTheta (case: Case) =
        positiveDefinite case.Dimension (fun k l -> 2.0 * case.Lambda[k] * case.Lambda[l] * omega case k l)

    Claim.corrected
        "jacobian-definite"
        [ "Appendix A" ]
        ("J is positive definite, so that a sum of such matrices is not singular.",
         Conjecture.forAll (few |> Region.including 1.0 [ 1.0; 10.0 ]) inLambda)
        ("J only has positive eigenvalues. The argument works in θₖ = 1/2λₖ, where −∂μ/∂θ is positive definite.",
         Conjecture.forAll few inTheta)

let private injective =
    Claim.holds
        "truncation-injective"
        [ "Appendix A" ]
        "Different spectra have different truncations, since Σₖ(1/λₖ′ − 1/λₖ)(μₖ − μₖ′) > 0 for λ′ ≠ λ."
    <| Conjecture.forAll Region.spectra (fun case ->
        let far = [ for lambda in List.rev case.Lambda -> 1.5 * lambda ]

        let near =
            case.Lambda |> List.mapi (fun k lambda -> lambda * (1.0 + 0.001 * pown -1.0 k))

        [
            for other in [ far; near ] do
                let mu = Gaussian.variances case.Rho other
                positive (sumOver case.Axes (fun k -> (1.0 / other[k] - 1.0 / case.Lambda[k]) * (case.Mu[k] - mu[k])))
        ])

let all: Claim list =
    [ lineIntegral; formula; covariance; spectrum; definite; injective ]

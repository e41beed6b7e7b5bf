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

let private omegaIsCovariance =
    Claim.holds
        "omega-is-covariance"
        [ "(A.3)" ]
        "2λₖλₗΩₖₗ is the covariance of xₖ² and xₗ² inside the ball, as quadrature finds it."
    <| Conjecture.forSome Quadrature.region (fun case ->
        let expect, mu = Quadrature.means case, [| for mu in case.Mu -> mu.Value |]
        let alpha = Gaussian.integral case.Rho case.Lambda

        [
            for l in case.Axes do
                for k in 0..l do
                    // Multiplied out, the integrand has four terms, each about the size of the moment.
                    let tolerance = 4.0 * Quadrature.relativeError * case.Moment(k, l)
                    let measured = expect (fun x -> (x[k] * x[k] - mu[k]) * (x[l] * x[l] - mu[l]))

                    let defined =
                        (alpha [ k; l ] / alpha [] - alpha [ k ] * alpha [ l ] / square (alpha []))
                        / 2.0

                    for entry in [ defined; omega case k l ] do
                        within tolerance measured (2.0 * case.Lambda[k] * case.Lambda[l] * entry)
                        |> axes k l
        ])

/// That a matrix has the characteristic polynomial of the Jacobian, which is taken by differences of μ. A matrix
/// built from Ω by (A.2) would have it whatever Ω was.
let isSimilarToJacobian (entry: Case -> int -> int -> Real) : Check =
    Conjecture.forFew (smooth |> Region.withDimensions 2 3) (fun case ->
        let measured = Array2D.init case.Dimension case.Dimension (slope case)

        let polynomial (matrix: int -> int -> Real) (phi: int) =
            determinant case.Dimension (fun k l -> matrix k l + float phi * kronecker k l)

        [
            positive (polynomial (Array2D.get measured) 0)
            for phi in case.Axes do
                polynomial (Array2D.get measured) phi =. polynomial (entry case) phi
        ])

let private spectrum =
    Conjecture.forAll few (fun case -> positiveDefinite case.Dimension (omega case))
    |> andAlso "J by differences of μ" (isSimilarToJacobian omega)
    |> Claim.holds
        "jacobian-spectrum"
        [ "(A.4)" ]
        "Ω is positive definite and J has its characteristic polynomial. So J has positive eigenvalues, and det J > 0."

let private definite =
    let inLambda (case: Case) =
        positiveDefinite case.Dimension (fun k l -> (jacobian case k l + jacobian case l k) / 2.0)

    let inTheta (case: Case) =
        positiveDefinite case.Dimension (covariance case)

    Claim.corrected
        "jacobian-definite"
        [ "Appendix A" ]
        ("J is positive definite, so that a sum of such matrices is not singular.",
         Conjecture.forAll (few |> Region.including 1.0 [ 1.0; 10.0 ]) inLambda)
        ("J only has positive eigenvalues. The argument works in θₖ = 1/2λₖ, where −∂μ/∂θ is positive definite.",
         Conjecture.forAll few inTheta)

/// That a map is strictly monotone in 1/λ between each case and its random neighbours.
let isMonotone (truncate: Real -> Real list -> Real list) : Check =
    Conjecture.forAll Region.spectra (fun case ->
        let mu = truncate case.Rho case.Lambda

        [
            for other in neighbours case do
                let moved = truncate case.Rho other
                positive (sumOver case.Axes (fun k -> (1.0 / other[k] - 1.0 / case.Lambda[k]) * (mu[k] - moved[k])))
        ])

let private injective =
    Claim.holds
        "truncation-injective"
        [ "Appendix A" ]
        "Different spectra have different truncations, since Σₖ(1/λₖ′ − 1/λₖ)(μₖ − μₖ′) > 0 for λ′ ≠ λ."
    <| isMonotone Gaussian.variances

let all: Claim list =
    [ lineIntegral; formula; omegaIsCovariance; spectrum; definite; injective ]

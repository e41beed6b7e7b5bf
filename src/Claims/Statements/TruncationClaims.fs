/// Section 1: the truncation map, Tallis's map, and the fixed-point iteration.
module internal Untruncate.Claims.TruncationClaims

open System
open Untruncate.Core
open Untruncate.Claims.Vocabulary

let private definition =
    Claim.holds "truncated-variances" [ "(1.1)"; "(1.2)" ] "μₖ = λₖαₖ/α, with the integrals taken by quadrature."
    <| Conjecture.forSome Quadrature.region (fun case ->
        let alpha = Quadrature.integrals case

        [
            Quadrature.confirms (alpha []) case.Alpha
            for k in case.Axes do
                Quadrature.confirms (case.Lambda[k] * alpha [ k ] / alpha []) case.Mu[k]
                |> axis k
        ])

let private agreement =
    Claim.holds "core-agrees-with-twin" [ "(1.1)" ] "The library's μ is within a relative 1e-13 of the twin's."
    <| Conjecture.forSome
        { Region.spectra with
            Dimensions = 1, 12
            Ratios = 1e-9, 1e9
        }
        (fun case ->
            let mu =
                TruncationMap.Truncate(case.Sample.Rho, ReadOnlySpan(Array.ofList case.Sample.Lambda)).Mu

            [
                for k in case.Axes ->
                    within (1e-13 * case.Mu[k]) (real mu[k]) case.Mu[k]
                    |> Comparison.byTwin
                    |> axis k
            ])

let private commuting =
    Claim.holds
        "covariances-commute"
        [ "Section 1" ]
        "If Σ = R diag(λ) Rᵀ, the covariance inside the ball is R diag(μ) Rᵀ, so the two commute."
    <| Conjecture.forSome (Quadrature.region |> Region.withDimensions 2 3) (fun case ->
        // R is the reflection in a direction that varies with the case.
        let normal =
            [|
                for k in case.Axes -> sin (float (k + 1) * (1.0 + log case.Sample.Rho)) + 0.1
            |]

        let length = normal |> Array.sumBy (fun x -> x * x)

        let r =
            normal
            |> Array.mapi (fun k x -> normal |> Array.mapi (fun l y -> kronecker k l - 2.0 * x * y / length))

        let integrate = Quadrature.along r case
        let mass = integrate (fun _ -> 1.0)

        [
            for i in case.Axes do
                for j in 0..i do
                    let measured = real (integrate (fun x -> x[i] * x[j]) / mass)
                    let rotated = sumOver case.Axes (fun k -> r[k][i] * r[k][j] * case.Mu[k])

                    within (Quadrature.relativeError * List.sum case.Mu) measured rotated
                    |> axes i j
        ])

let private tallisMap =
    Claim.holds "tallis-map" [ "(1.4)" ] "If every λₖ is λ̃, every μₖ is T(λ̃) = λ̃ Fᵥ₊₂/Fᵥ."
    <| Conjecture.forAll Region.tallis (fun case ->
        let limit = TallisLimit case
        [ for mu in case.Mu -> mu =. limit.Mu ])

/// That this is the derivative of T, which is taken by differences of μ along equal eigenvalues.
let isSlopeOfTallis (slope: TallisLimit -> Real) : Check =
    Conjecture.forFew smoothTallis (fun case ->
        let along (steps: Real list) =
            (Gaussian.variances case.Rho [ for lambda in case.Lambda -> lambda * (1.0 + steps.Head) ]).Head

        [ Real.Derivative(1, along) =. case.Lambda.Head * slope (TallisLimit case) ])

let private tallisIncreases =
    Conjecture.forAll Region.tallis (fun case ->
        let limit = TallisLimit case

        [
            positive limit.D
            limit.Mu <. TallisLimit(case.Dimension, case.Rho, 1.01 * limit.Lambda).Mu
        ])
    |> andAlso "D/2 against differences of μ" (isSlopeOfTallis (fun limit -> limit.D / 2.0))
    |> Claim.holds "tallis-increasing" [ "(1.4)" ] "T increases: its derivative D/2 is positive."

let private tallisLimits =
    Claim.holds
        "tallis-limits"
        [ "(1.5)" ]
        "ρ/(v + 2 + ρ/λ̃) < T(λ̃) < min(λ̃, ρ/(v + 2)). So T tends to 0 with λ̃, and to ρ/(v + 2) as λ̃ → ∞."
    <| Conjecture.forAll Region.tallis (fun case ->
        let limit, v = TallisLimit case, float case.Dimension

        [
            case.Rho / (v + 2.0 + limit.X) <. limit.Mu
            limit.Mu <. limit.Lambda
            limit.Mu <. case.Rho / (v + 2.0)
        ])

let private tallisInverse =
    Claim.holds "tallis-invertible" [ "(1.7)" ] "T can be inverted at every μ̃ strictly between 0 and ρ/(v + 2)."
    <| Conjecture.forSome Region.tallis (fun case ->
        let mu = case.Rho / (float case.Dimension + 2.0 + case.Rho / case.Lambda.Head)

        [
            TallisLimit(case.Dimension, case.Rho, Gaussian.tallisInverse case.Dimension case.Rho mu).Mu
            =. mu
        ])

let private nested =
    Claim.holds
        "mean-in-tallis-range"
        [ "(1.3)"; "(1.7)"; "(3.6)"; "(3.7)" ]
        "Every truncated spectrum lies in (1.7): μ̄ < ρ/(v + 2)."
    <| Conjecture.forAll Region.spectra (fun case -> [ mean case.Mu <. case.Rho / (float case.Dimension + 2.0) ])

let private between =
    Claim.holds
        "tallis-point-between"
        [ "Section 1"; "Section 4" ]
        "λ̃ = T⁻¹(μ̄) lies between the lowest and the highest λ, at every ρ and not only at large ρ."
    <| Conjecture.forAll several (fun case ->
        let tallis lambda =
            TallisLimit(case.Dimension, case.Rho, lambda).Mu

        [
            tallis case.Lambda.Head <. mean case.Mu
            mean case.Mu <. tallis (List.last case.Lambda)
        ])

let private biasFalls =
    Claim.refuted
        "bias-falls-with-order"
        [ "Section 1" ]
        "The bias of the series, which in a large sample is its error, falls with every order."
    <| Conjecture.at example [ 10.0 ] (fun case ->
        let series = Expansion case
        let error n k = abs (series.Sum(n, k) - case.Lambda[k])

        [
            for n, k in List.allPairs [ 1..3 ] case.Axes ->
                error (n + 1) k <. error n k
                |> Comparison.label $"the errors at k = {k + 1}, orders {n + 1} and {n}"
        ])

let private contraction =
    Claim.holds
        "fixed-point-contracts"
        [ "Section 1" ]
        "The iteration λ ← μα/αₖ converges near its fixed point: diag(αₖ/α) − Ω is positive definite, as Ω is."
    <| Conjecture.forAll few (fun case ->
        positiveDefinite case.Dimension (fun k l -> kronecker k l * case.Mu[k] / case.Lambda[k] - omega case k l))

/// In Tallis's limit a step multiplies the error by I − 𝒥 Fᵥ/Fᵥ₊₂, whose largest eigenvalue is 1 − 1/N. This is N.
let private relaxation (limit: TallisLimit) : Real = 2.0 * limit.F 2 / limit.D

/// It follows from Merkle's inequality and the lower bound of tallis-limits.
let private quadraticBound (limit: TallisLimit) : Comparison =
    let v = float limit.Dimension
    relaxation limit <. (v + 4.0) * (v + 2.0 + limit.X) / (2.0 * limit.X)

let private stepCount =
    Claim.holds
        "fixed-point-steps"
        [ "Section 1" ]
        "For equal eigenvalues the iteration's error falls by a factor e in about N = 2Fᵥ₊₂/(FᵥD) steps: \
         the library takes between 15 N and 30 N to reach 1e-10 = e⁻²³."
    <| Conjecture.forSome (Region.tallis |> Region.withDimensions 1 8 |> Region.withRatios 0.3 2.0) (fun case ->
        let mu = Array.create case.Dimension case.Mu.Head.Value
        let options = ReconstructionOptions(Method = ReconstructionMethod.FixedPoint)

        let steps =
            real (float (Reconstructor.Reconstruct(case.Sample.Rho, ReadOnlySpan mu, options).Iterations.Value))

        let n = relaxation (TallisLimit case)
        [ 15.0 * n <. steps; steps <. 30.0 * n ])

let private slowsWithRho =
    Claim.holds
        "fixed-point-rate-in-rho"
        [ "Section 1" ]
        "The iteration slows polynomially as ρ → 0: for equal eigenvalues and x = ρ/λ̃, a step near the solution \
         shrinks the error by a factor 1 − 1/N, where (v + 2)/x < N < (v + 4)(v + 2 + x)/2x."
    <| Conjecture.forAll Region.tallis (fun case ->
        let limit = TallisLimit case

        [
            (float case.Dimension + 2.0) / limit.X <. relaxation limit
            quadraticBound limit
        ])

let private slowsWithDimension =
    let exponential (case: Case) =
        let steps v =
            relaxation (TallisLimit(v, case.Rho, case.Lambda.Head))

        [
            square (steps 1000 / steps 500) >. steps 500 / steps 1
            |> Comparison.label "(N₁₀₀₀/N₅₀₀)² and N₅₀₀/N₁"
        ]

    Claim.corrected
        "fixed-point-rate-in-v"
        [ "Section 1" ]
        ("For equal eigenvalues, a family that the paper does not name, the iteration slows exponentially in v. \
          If a step shrinks the error by a factor 1 − 1/N, log N gains at least half as much from v = 500 to 1000 \
          as from 1 to 500.",
         Conjecture.at [ 1.0 ] [ 1.0 ] exponential)
        ("For equal eigenvalues and fixed x = ρ/λ̃ it slows at most quadratically: N < (v + 4)(v + 2 + x)/2x.",
         Conjecture.forAll Region.tallis (fun case -> [ quadraticBound (TallisLimit case) ]))

let all: Claim list =
    [
        definition
        Claim.ours agreement
        commuting
        tallisMap
        tallisIncreases
        tallisLimits
        tallisInverse
        nested
        between
        biasFalls
        contraction
        Claim.ours stepCount
        Claim.ours slowsWithRho
        Claim.ours slowsWithDimension
    ]

/// Section 3: the equations of each order, against differences taken in the twin and against Core.
module internal Untruncate.Claims.ExpansionClaims

open System
open Untruncate.Core
open Untruncate.Claims.Vocabulary

/// The coefficient of εⁿ in R₁ = α₁/α along λ(ε), with λ(ε) cut after some order.
let private ratioTerm (case: Case) (series: Expansion) (cut: int) (n: int) : Real =
    // Differentiating in ε/unit keeps the relative change of λ about as small as the step.
    let size m =
        (sumOver case.Axes (fun j -> abs (series.Term(m, j) / series.Limit.Lambda))).Value

    let unit = real (1.0 / List.max [ for m in 1..cut -> size m ** (1.0 / float m) ])

    let ratio (epsilon: Real) =
        let lambda =
            [
                for j in case.Axes -> sumOver [ 0..cut ] (fun m -> series.Term(m, j) * epsilon.Pow m)
            ]

        (Gaussian.variances case.Rho lambda).Head / lambda.Head

    let factorial = List.fold (*) 1.0 [ 1.0 .. float n ]

    Real.Derivative(n, fun steps -> ratio (unit * List.sum steps))
    / (factorial * unit.Pow n)

/// A statement about the lowest eigenvalue, off centre. It gets the series, and ratioTerm by cut and order.
let private alongSeries (statement: Case -> Expansion -> (int -> int -> Real) -> Comparison list) : Check =
    Conjecture.forFew smooth (fun case ->
        let series = offCentre case
        statement case series (ratioTerm case series))

let private orderEquations =
    Claim.holds
        "order-equations"
        ([ "(3.3)"; "(3.4)"; "(3.8)"; "(3.10)"; "(3.12)"; "(3.33)" ]
         @ Paper.equations "3" 29 31)
        "The terms that solve 𝒥λ⁽ⁿ⁾ = 𝒢⁽ⁿ⁾ satisfy Σⱼ λₖ⁽ⁿ⁻ʲ⁾Rₖ⁽ʲ⁾ = μₖ⁽ⁿ⁾."
    << noting "The check takes orders 1 and 2, and differentiates R numerically."
    <| alongSeries (fun case series r ->
        let lambda n = series.Term(n, 0)
        let r0, r1, r2 = series.Limit.F 2, r 1 1, r 2 2

        [
            lambda 1 * r0 + lambda 0 * r1 =. case.Mu[0] - series.Limit.Mu
            |> Comparison.label "order 1"
            lambda 2 * r0 + lambda 1 * r1 =. -(lambda 0 * r2) |> Comparison.label "order 2"
        ])

let private coreSeries =
    Claim.holds
        "core-series-agrees"
        [ "(3.12)"; "(3.16)"; "(3.24)" ]
        "The library's terms to order 4 are those of the γ tables, to 1e-10 of the largest."
    <| Conjecture.forSome moderate (fun case ->
        let rounded = [| for mu in case.Mu -> mu.Value |]
        let options = ReconstructionOptions(Method = ReconstructionMethod.Perturbative)

        let terms =
            Reconstructor.Reconstruct(case.Sample.Rho, ReadOnlySpan rounded, options).Terms

        let mu = [ for value in rounded -> real value ]
        let centre = Gaussian.tallisInverse case.Dimension case.Rho (mean mu)
        let series = Expansion(TallisLimit(case.Dimension, case.Rho, centre), mu)
        let tolerance = real (1e-10 * (terms |> Array.concat |> Array.map abs |> Array.max))

        [
            for n, k in List.allPairs [ 0..4 ] case.Axes ->
                within tolerance (real (terms[n][k])) (series.Term(n, k))
                |> Comparison.label $"n = {n}, k = {k + 1}"
        ])

let private weakTruncation =
    Claim.holds "weak-truncation-limit" [ "(3.28)" ] "As ρ → ∞ with μ and μ̃ fixed, λₖ⁽ⁿ⁾ → μₖ⁽ⁿ⁾."
    << noting "The check is that they differ by less than 1e-15 λ̃, up to order 4."
    <| Conjecture.forFew (several |> Region.withRatios 150.0 300.0) (fun case ->
        let series = Expansion case
        let centre = series.Limit.Mu

        [
            for k in case.Axes do
                for n, mu in List.indexed [ centre; case.Mu[k] - centre; real 0.0; real 0.0; real 0.0 ] ->
                    within (1e-15 * series.Limit.Lambda) (series.Term(n, k)) mu |> axis k
        ])

let private zeta =
    Claim.holds
        "first-order-sum"
        [ "Proposition 3.2"; "(3.32)" ]
        "ζ₁D/2 = Σ(μₖ − μ̃). So ζ₁ = 0 when μ̃ = μ̄: the first-order term of λ₁ cancels those of the others."
    <| Conjecture.forSome moderate (fun case ->
        let shifted, centred = offCentre case, Expansion case

        [
            shifted.Zeta [ 1 ] * shifted.Limit.D / 2.0
            =. sumOver case.Axes (fun k -> case.Mu[k] - shifted.Limit.Mu)
            -centred.Term(1, 0) =. sumOver case.Axes.Tail (fun k -> centred.Term(1, k))
        ])

let private product =
    let printedWith (power: int) (factor: float) =
        alongSeries (fun _ series r ->
            let first, zeta, f = series.Term(1, 0), series.Zeta [ 1 ], series.Limit.F

            let leading =
                (2.0 * first.Pow power + first * zeta) * f 4 - first * zeta * square (f 2)

            [
                series.Limit.Lambda * first * r 1 1 =. factor * leading - square first * f 2
                |> axis 0
            ])

    Claim.corrected
        "first-order-product"
        [ "(3.34)" ]
        ("λ̃λₖ⁽¹⁾Rₖ⁽¹⁾ = [2λₖ⁽¹⁾ + λₖ⁽¹⁾ζ₁]Fᵥ₊₄/Fᵥ − λₖ⁽¹⁾ζ₁Fᵥ₊₂²/Fᵥ² − (λₖ⁽¹⁾)²Fᵥ₊₂/Fᵥ.", printedWith 1 1.0)
        ("λ̃λₖ⁽¹⁾Rₖ⁽¹⁾ = ½[2(λₖ⁽¹⁾)² + λₖ⁽¹⁾ζ₁]Fᵥ₊₄/Fᵥ − ½λₖ⁽¹⁾ζ₁Fᵥ₊₂²/Fᵥ² − (λₖ⁽¹⁾)²Fᵥ₊₂/Fᵥ.", printedWith 2 0.5)

let private chain =
    let leftEquals (other: Case -> Expansion -> (int -> int -> Real) -> Real) =
        alongSeries (fun case series r ->
            [
                series.Term(2, 0) * series.Limit.F 2 + series.Limit.Lambda * r 2 2
                =. other case series r
                |> axis 0
            ])

    let right (case: Case) (series: Expansion) (r: int -> int -> Real) =
        sumOver case.Axes (fun j -> series.Limit.Jacobian(0, j) * series.Term(2, j))
        + series.Limit.Lambda * r 1 2

    Claim.corrected
        "second-order-chain"
        [ "(3.35)" ]
        ("λₖ⁽²⁾R̃ + λ̃Rₖ⁽²⁾ = ½ d²Rₖ/dε² = Σⱼ𝒥ₖⱼλⱼ⁽²⁾ + (λ̃/2) Σ λᵢ⁽¹⁾λⱼ⁽¹⁾∂ᵢⱼRₖ.", leftEquals (fun _ _ r -> r 2 2))
        ("The outer members are equal. The middle one should be λₖ⁽²⁾R̃ + (λ̃/2) d²Rₖ/dε².", leftEquals right)

let private knownTerm =
    Claim.holds
        "second-order-equation"
        [ "(3.36)" ]
        "The printed right side of Σⱼ𝒥ₖⱼλⱼ⁽²⁾ is −λₖ⁽¹⁾Rₖ⁽¹⁾ − (λ̃/2) Σ λᵢ⁽¹⁾λⱼ⁽¹⁾∂ᵢⱼRₖ, at any μ̃."
    <| alongSeries (fun _ series r ->
        let first, z1, z2, f =
            series.Term(1, 0), series.Zeta [ 1 ], series.Zeta [ 1; 1 ], series.Limit.F

        let printed =
            List.sum
                [
                    -(square z1 + 2.0 * z2 + 4.0 * first * z1 + 8.0 * square first) * f 6 / 8.0
                    (3.0 * square z1 + 2.0 * z2 + 4.0 * first * z1) * f 4 * f 2 / 8.0
                    -(square z1) * (f 2).Pow 3 / 4.0
                    (z2 + 2.0 * square first) * f 4 / 2.0
                    -z2 * square (f 2) / 2.0
                ]

        [
            -(first * r 1 1) - series.Limit.Lambda * r 1 2 =. printed / series.Limit.Lambda
        ])

let private errorOrder =
    Claim.holds
        "error-of-each-order"
        [ "Section 3" ]
        "The series cut at order n errs by a multiple of εⁿ⁺¹: for n = 0 to 4, halving ε = 2⁻³⁰ divides the error \
         by 2ⁿ⁺¹, to 0.1%."
    <| Conjecture.forFew smooth (fun case ->
        // The case gives the direction in which λ leaves Tallis's limit.
        let limit, span = TallisLimit case, List.last case.Lambda - case.Lambda.Head

        let squaredErrors (epsilon: float) =
            let lambda =
                [
                    for target in case.Lambda -> limit.Lambda * (1.0 + epsilon * (target - limit.Lambda) / span)
                ]

            let series = Expansion(limit, Gaussian.variances case.Rho lambda)

            [
                for n in 0..4 -> sumOver case.Axes (fun k -> square (series.Sum(n, k) - lambda[k]))
            ]

        List.zip (squaredErrors (pown 0.5 30)) (squaredErrors (pown 0.5 31))
        |> List.mapi (fun n (coarse, fine) ->
            within (0.002 * coarse) coarse (pown 4.0 (n + 1) * fine)
            |> Comparison.label $"order {n}"))

let all: Claim list =
    [
        orderEquations
        Claim.ours coreSeries
        weakTruncation
        zeta
        product
        chain
        knownTerm
        errorOrder
    ]

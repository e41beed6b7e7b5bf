/// Section 4: where λ̃ lies, the first two corrections, and their signs.
module internal Untruncate.Claims.CoefficientClaims

open Untruncate.Claims.Vocabulary

let private bracket =
    Claim.holds
        "tallis-point-bracket"
        [ "(4.2)" ]
        "T⁻¹(μ₁) ≤ λ̃ ≤ T⁻¹(μᵥ) as soon as the last exists, which is for ρ > (v + 2)μᵥ."
    <| Conjecture.forSome several (fun case ->
        let rho = (float case.Dimension + 2.0) * List.last case.Mu + case.Rho / 10.0
        let inverse = Gaussian.tallisInverse case.Dimension rho
        let centre = inverse (mean case.Mu)
        [ inverse case.Mu.Head <. centre; centre <. inverse (List.last case.Mu) ])

/// The bound of (4.3) for this eigenvalue: the lower one at v, and the upper one at v = 1.
let private kummerBound (v: int) (rho: Real) (lambda: Real) : Real =
    let a, z = float v, rho / (2.0 * lambda)

    rho / (2.0 * a + 1.0) * Gaussian.kummer a (a + 1.5) z
    / Gaussian.kummer a (a + 0.5) z

let private kummer =
    Claim.holds
        "kummer-bounds"
        [ "(4.3)" ]
        "ρ/(2v + 1) · M(v, v + 3/2, z₁)/M(v, v + 1/2, z₁) ≤ μ̄ ≤ ρ/3 · M(1, 5/2, zᵥ)/M(1, 3/2, zᵥ), where zₖ = ρ/2λₖ."
    <| Conjecture.forAll (several |> Region.withRatios 1e-4 200.0) (fun case ->
        [
            kummerBound case.Dimension case.Rho case.Lambda.Head <. mean case.Mu
            mean case.Mu <. kummerBound 1 case.Rho (List.last case.Lambda)
        ])

let private kummerLimits =
    Claim.holds
        "kummer-limits"
        [ "(4.5)"; "(4.6)" ]
        "Each bound of (4.3) lies between λ/(1 + (2v + 1)λ/ρ) and its eigenvalue λ, so it tends to λ as ρ → ∞."
    <| Conjecture.forAll (Region.tallis |> Region.withDimensions 1 30 |> Region.withRatios 1e-4 200.0) (fun case ->
        let lambda, v = case.Lambda.Head, float case.Dimension
        let bound = kummerBound case.Dimension case.Rho lambda

        [
            lambda / (1.0 + (2.0 * v + 1.0) * lambda / case.Rho) <. bound
            bound <. lambda
        ])

let private levels =
    Claim.holds
        "tallis-point-level"
        [ "Section 4"; "Figure 4" ]
        "When ρ is large, λ̃ has the same place among the λₖ as μ̄ has among the μₖ, ties apart."
    <| Conjecture.forSome (several |> Region.withRatios 100.0 300.0) (fun case ->
        let centre = (Expansion case).Limit.Lambda

        [
            for k in case.Axes -> positive ((case.Lambda[k] - centre) * (case.Mu[k] - mean case.Mu)) |> axis k
        ])

let private inverseOnSquares =
    let printedWith (factor: TallisLimit -> Real) =
        Conjecture.forSome (moderate |> Region.including 6.0 example) (fun case ->
            let series = Expansion case
            let limit, power = series.Limit, (fun k -> square (series.Term(1, k)))

            let second =
                series.Zeta [ 1; 1 ] / limit.D * (limit.F 4 - square (limit.F 2)) * factor limit

            [
                sumOver case.Axes (fun j -> limit.Inverse(0, j) * power j)
                =. power 0 / limit.F 4 - second
                |> axis 0
            ])

    Claim.corrected
        "inverse-on-squares"
        [ "(4.8)" ]
        ("Σⱼ(𝒥⁻¹)ₖⱼ(λⱼ⁽¹⁾)² = (λₖ⁽¹⁾)² Fᵥ/Fᵥ₊₄ − ζ₁:₂D⁻¹(Fᵥ₊₄/Fᵥ − Fᵥ₊₂²/Fᵥ²).", printedWith (fun _ -> real 1.0))
        ("The second term takes a factor Fᵥ/Fᵥ₊₄ too.", printedWith (fun limit -> 1.0 / limit.F 4))

let private firstOrder =
    Claim.holds "first-order-term" [ "(4.9)" ] "λₖ⁽¹⁾ = (μₖ − μ̄)Fᵥ/Fᵥ₊₄ − 2(μ̃ − μ̄)/D, at any μ̃."
    <| Conjecture.forSome moderate (fun case ->
        let series, centre = offCentre case, mean case.Mu
        let shift = 2.0 * (series.Limit.Mu - centre) / series.Limit.D

        [
            for k in case.Axes -> series.Term(1, k) =. (case.Mu[k] - centre) / series.Limit.F 4 - shift |> axis k
        ])

let private firstSign =
    Claim.holds "first-order-sign" [ "(4.10)" ] "With μ̃ = μ̄, λₖ⁽¹⁾ has the sign of μₖ − μ̄."
    <| Conjecture.forAll moderate (fun case ->
        let series = Expansion case

        [
            for k in case.Axes -> positive (series.Term(1, k) * (case.Mu[k] - mean case.Mu)) |> axis k
        ])

let private secondOrder =
    Claim.holds
        "second-order-term"
        (Paper.equations "4" 11 19)
        "With μ̃ = μ̄, 𝒥⁻¹ takes the four parts of 𝒢⁽²⁾ to the four printed parts of λ⁽²⁾, and they add up to (4.19)."
    <| Conjecture.forSome moderate (fun case ->
        let series = Expansion case
        let limit = series.Limit
        let f, d, zeta = limit.F, limit.D, series.Zeta [ 1; 1 ] / limit.Lambda

        let own k =
            square (series.Term(1, k)) / limit.Lambda

        let known k =
            [
                -(zeta + 4.0 * own k) * f 6 / 4.0
                zeta / 4.0 * f 4 * f 2
                (zeta + 2.0 * own k) * f 4 / 2.0
                -zeta / 2.0 * square (f 2)
            ]

        let solved k =
            [
                -(own k) * f 6 / f 4 + zeta / 2.0 * f 6 / f 4 / d * (f 4 - 2.0 * square (f 2))
                zeta / 2.0 / d * f 4 * f 2
                own k + zeta / d * square (f 2)
                -zeta / d * square (f 2)
            ]

        [
            for m, part in List.indexed (List.transpose (List.map known case.Axes)) do
                (limit.Solve part).Head =. (solved 0)[m] |> Comparison.label $"(4.{15 + m})"
            for k in case.Axes do
                series.Term(2, k) =. List.sum (solved k) |> axis k

                series.Term(2, k) =. own k * (1.0 - f 6 / f 4) + zeta / 2.0 / d * limit.Xi
                |> axis k
        ])

let private xi =
    Claim.holds "xi-positive-at-cases" [ "(4.20)" ] "Ξ > 0, and the library's Ξ is right to a relative 1e-12."
    <| Conjecture.forSome Region.tallis (fun case ->
        let xi = (TallisLimit case).Xi

        let core =
            Untruncate.Core.TallisPoint(case.Sample.Rho, case.Dimension, case.Sample.Lambda.Head).Xi

        [ positive xi; within (1e-12 * xi) (real core) xi ])

let private secondSign =
    Claim.holds
        "second-order-sign"
        [ "(4.19)" ]
        "With μ̃ = μ̄, no λₖ⁽²⁾ is negative, and every one is positive unless all μₖ are equal."
    <| Conjecture.forAll moderate (fun case ->
        let series = Expansion case
        [ for k in case.Axes -> positive (series.Term(2, k)) |> axis k ])

/// That up to an order the terms of the lower eigenvalues alternate, and those of the others are positive.
let private pattern (orders: int) (isLower: Case -> int -> bool) (case: Case) : Comparison list =
    let series = Expansion case

    [
        for n, k in List.allPairs [ 1..orders ] case.Axes do
            let term = series.Term(n, k)

            (if isLower case k && n % 2 = 1 then
                 term <. real 0.0
             else
                 positive term)
            |> Comparison.label $"order {n}, k = {k + 1}"
    ]

let private examplePattern =
    let atRadii radii =
        Conjecture.at example radii (pattern 4 (fun _ k -> k < 2))

    Claim.corrected
        "example-sign-pattern"
        [ "Section 4" ]
        ("In the paper's example, up to order 4, the terms of λ₁ and λ₂ alternate and those of λ₃ and λ₄ are positive.",
         atRadii [ 4.0; 6.0; 8.0; 20.0; 40.0 ])
        ("That is so at ρ = 1, 2, 4 and 6.", atRadii [ 1.0; 2.0; 4.0; 6.0 ])

let private belowMean (case: Case) (k: int) : bool = (case.Mu[k] - mean case.Mu).Value < 0.0

let private generalPattern =
    let region = several |> Region.withRatios 1e-4 200.0

    Claim.corrected
        "alternating-below-monotone-above"
        [ "Section 4" ]
        ("For every spectrum, up to order 3, the terms of λₖ alternate if μₖ < μ̄, and are positive if μₖ > μ̄.",
         Conjecture.forAll (region |> Region.including 20.0 example) (pattern 3 belowMean))
        ("The pattern holds for all spectra at orders 1 and 2, and no further.",
         Conjecture.forFew region (pattern 2 belowMean))

let private extremes =
    Claim.holds
        "errors-largest-at-extremes"
        [ "Section 4"; "Figure 3" ]
        "In the paper's example, at each order from 1 to 4, the largest error is that of λ₁ or λ₄, \
         whether it is absolute or relative."
    <| Conjecture.at example [ 4.0; 6.0; 8.0; 12.0; 16.0; 22.0; 30.0; 40.0 ] (fun case ->
        let series = Expansion case

        [
            for n, power in List.allPairs [ 1..4 ] [ 0; 1 ] do
                let error k =
                    abs (series.Sum(n, k) - case.Lambda[k]) / case.Lambda[k].Pow power

                let outer = List.maxBy (fun (x: Real) -> x.Value) [ error 0; error 3 ]

                for k in [ 1; 2 ] do
                    error k <. outer |> Comparison.label $"order {n}, k = {k + 1}"
        ])

let all: Claim list =
    [
        bracket
        kummer
        kummerLimits
        levels
        inverseOnSquares
        firstOrder
        firstSign
        secondOrder
        xi
        secondSign
        examplePattern
        Claim.ours generalPattern
        extremes
    ]

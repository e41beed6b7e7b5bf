/// Section 2: the integrals and their derivatives, against quadrature and against differences taken in the twin.
module internal Untruncate.Claims.IntegralClaims

open Untruncate.Exact
open Untruncate.Claims.Vocabulary

/// Indices for three axes, folded onto those that the case has.
let private fold (case: Case) : int list -> int list = List.map (fun k -> k % case.Dimension)

let private named (indices: int list) : string =
    "{" + String.concat ", " [ for k in indices -> string (k + 1) ] + "}"

let private delta (indices: int list) : float = float (Delta.Product indices)

let private generalIntegrals =
    Claim.holds
        "general-integrals"
        [ "(1.2)" ]
        "At any λ, α with indices is Δ times α with two more copies of each index's axis, as quadrature finds it."
    <| Conjecture.forSome Quadrature.region (fun case ->
        let alpha = Quadrature.integrals case

        [
            for indices in List.map (fold case) [ [ 1 ]; [ 0; 0 ]; [ 0; 1 ]; [ 0; 1; 2 ]; [ 1; 1; 2 ] ] ->
                Quadrature.confirms (alpha indices) (Gaussian.integral case.Rho case.Lambda indices)
                |> Comparison.label $"indices {named indices}"
        ])

let private tallisIntegrals =
    Claim.holds
        "tallis-integrals"
        [ "Proposition 2.1"; "Corollary 2.1"; "(2.1)"; "(2.4)"; "(2.10)" ]
        "In Tallis's limit α with n indices is Δ Fᵥ₊₂ₙ, as quadrature finds it."
    <| Conjecture.forSome
        { Quadrature.region with
            EqualEigenvalues = true
        }
        (fun case ->
            let alpha, limit = Quadrature.integrals case, TallisLimit case

            [
                for indices in List.map (fold case) [ []; [ 0 ]; [ 0; 0 ]; [ 0; 1 ]; [ 0; 1; 2 ]; [ 2; 2; 2 ] ] ->
                    Quadrature.confirms (alpha indices) (delta indices * limit.F(2 * indices.Length) * case.Alpha)
                    |> Comparison.label $"indices {named indices}"
            ])

let private basicRule =
    Claim.holds "basic-derivative" [ "(2.11)" ] "2λₖ∂ₖ α(I) = α(I, k) − (1 + 2 · the count of k in I) α(I), at any λ."
    <| Conjecture.forFew smooth (fun case ->
        let alpha indices lambda =
            Gaussian.integral case.Rho lambda indices

        [
            for indices in List.map (fold case) [ []; [ 0 ]; [ 1 ]; [ 0; 2; 0 ] ] do
                let count = List.sumBy (kronecker 0) indices

                let right =
                    alpha (0 :: indices) case.Lambda
                    - (1.0 + 2.0 * count) * alpha indices case.Lambda

                2.0 * scaledDerivative [ 0 ] (alpha indices) case.Lambda =. right
                |> Comparison.label $"k = 1, I = {named indices}"
        ])

let private operatorPowers =
    Claim.holds
        "operator-powers"
        [ "Proposition 2.2"; "(2.13)" ]
        "(2λₖ∂ₖ)ʲ α(k:n) = Σᵣ (−1)ʲ⁻ʳ cⱼᵣ(n) α(k:n+r), at any λ."
    <| Conjecture.forFew smooth (fun case ->
        let alpha n lambda =
            Gaussian.integral case.Rho lambda (List.replicate n 0)

        // Stretching λₖ by j factors in turn, and differentiating once in each, applies (λₖ∂ₖ)ʲ.
        let stretch =
            List.fold (fun lambda (step: Real) -> stretched 0 (1.0 + step) lambda) case.Lambda

        [
            for j, n in [ 2, 1; 3, 0 ] do
                let c r =
                    OperatorCoefficient
                        .NestedSum(j, r, Polynomial.Variable "n")
                        .Evaluate(fun _ -> Rationals.Rational(bigint (n: int)))

                let right =
                    sumOver [ 0..j ] (fun r -> pown -1.0 (j - r) * Real.OfRational(c r) * alpha (n + r) case.Lambda)

                pown 2.0 j * Real.Derivative(j, stretch >> alpha n) =. right
                |> Comparison.label $"j = {j}, n = {n}"
        ])

let private tallisDerivatives =
    Claim.holds
        "tallis-derivatives"
        [ "Proposition 2.4"; "(2.23)"; "(2.24)"; "(2.25)" ]
        "In Tallis's limit ∂(K) α(I) = Δ(K, I) (2λ̃)⁻ᵐ Σⱼ (−1)ᵐ⁻ʲ C(m, j) Fᵥ₊₂ⱼ₊₂ₙ, against differences of α."
    <| Conjecture.forFew smoothTallis (fun case ->
        let limit = TallisLimit case

        [
            for directions, indices in [ [ 0 ], []; [ 0 ], [ 1 ]; [ 0; 1 ], [ 1; 2 ]; [ 0; 0; 2 ], [ 0 ] ] do
                let directions, indices = fold case directions, fold case indices
                let m, n = directions.Length, indices.Length

                let term j =
                    pown -1.0 (m - j)
                    * float (Counting.Binomial(m, j))
                    * limit.F(2 * (j + n))
                    * case.Alpha

                let left =
                    scaledDerivative directions (fun at -> Gaussian.integral case.Rho at indices) case.Lambda

                left =. delta (directions @ indices) / pown 2.0 m * sumOver [ 0..m ] term
                |> Comparison.label $"K = {named directions}, I = {named indices}"
        ])

let all: Claim list =
    [
        Claim.ours generalIntegrals
        tallisIntegrals
        basicRule
        operatorPowers
        tallisDerivatives
    ]

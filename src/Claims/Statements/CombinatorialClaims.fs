/// Section 2: the combinatorial identities, in rationals.
module internal Untruncate.Claims.CombinatorialClaims

open System.Numerics
open Rationals
open Untruncate.Exact
open Untruncate.Claims.Vocabulary

let private constant (value: BigInteger) : Polynomial = Polynomial.op_Implicit value
let private whole (value: int) : Polynomial = Polynomial.op_Implicit value

let private sum (first: int) (last: int) (term: int -> Polynomial) =
    Polynomial.Sum(Seq.map term [ first..last ])

let private sign (power: int) = whole (if power % 2 = 0 then 1 else -1)

let private half (power: int) =
    Polynomial.Constant(Rational(1I, pown 2I power))

let private binomial (n: int) (k: int) = constant (Counting.Binomial(n, k))
let private n, t = Polynomial.Variable "n", Polynomial.Variable "t"

/// 2(n + r) + 1.
let private odd (r: int) = whole 2 * n + whole (2 * r + 1)

/// cⱼᵣ(n) of (2.14), which is 0 for r < 0.
let private c (j: int) (r: int) =
    if r < 0 then
        Polynomial.Zero
    else
        OperatorCoefficient.NestedSum(j, r, n)

let private triangle (rows: int) =
    [
        for j in 1..rows do
            for r in 0..j -> $"j = {j}, r = {r}", j, r
    ]

let private againstPairings (longest: int) (formula: int list -> BigInteger) : Check =
    List.collect (tuples [ 1..3 ]) [ 1..longest ]
    |> Seq.map (fun indices -> $"%A{indices}", formula indices, Delta.Pairings indices)
    |> Exhaustive.equal $"every list of up to {longest} indices on 3 axes"

let private isserlis =
    Claim.holds
        "delta-pairings"
        [ "(2.2)"; "(2.5)"; "(2.6)" ]
        "The product of double factorials equals Isserlis's sum over pairings."
    <| againstPairings 5 Delta.Product

let private lowDeltas =
    Claim.holds
        "delta-low-orders"
        [ "(2.7)"; "(2.8)"; "(2.9)" ]
        "The printed Δ of one to three indices are right. (2.9) has δ₁₂δ₁₃ twice and no δ₁₃δ₂₃, but the two are equal."
    <| againstPairings 3 Delta.Printed

let private stirlingDerivative =
    let instance (order: int) =
        let term j =
            sign (order - j)
            * half j
            * constant (Stirling.First(order, j))
            * (whole 2 * t).Pow j

        $"n = {order}", Polynomial.Product [ for i in 0 .. order - 1 -> t - whole i ], sum 1 order term

    Claim.holds "stirling-derivative" [ "(2.12)" ] "For n ≥ 1, λⁿ∂ⁿ = Σⱼ₌₁ⁿ (−1)ⁿ⁻ʲ 2⁻ʲ [n j] (2λ∂)ʲ."
    <| Exhaustive.equal "1 ≤ n ≤ 16, applied to λᵗ with t a symbol" (Seq.map instance [ 1..16 ])

let private operatorPowers =
    // tʳ stands for α(k:n+r).
    let apply (f: Polynomial) _ =
        sum 0 (f.Degree "t") (fun r -> f.Coefficient("t", r) * t.Pow r * (t - odd r))

    let instance (j: int) =
        $"j = {j}", List.fold apply Polynomial.One [ 1..j ], sum 0 j (fun r -> sign (j - r) * c j r * t.Pow r)

    Claim.holds
        "operator-coefficients"
        [ "Proposition 2.2"; "(2.13)"; "(2.14)"; "(2.15)" ]
        "Applying (2.11) j times to α(k:n) gives the nested sums cⱼᵣ(n), with alternating signs."
    <| Exhaustive.equal "j ≤ 8, with n a symbol" (Seq.map instance [ 1..8 ])

let private recurrence =
    let instances (input: string, j: int, r: int) =
        let chains =
            tuples [ 0..r ] (j + 1 - r)
            |> List.filter (fun ls -> ls = List.sortDescending ls)

        let top, rest = chains |> List.partition (fun ls -> ls.Head = r)

        let total (part: int list list) =
            Polynomial.Sum [ for ls in part -> Polynomial.Product(List.map odd ls) ]

        [
            $"(2.16) at {input}", c (j + 1) r, c j (r - 1) + odd r * c j r
            $"(2.17) at {input}", odd r * c j r, total top
            $"(2.18) at {input}", c j (r - 1), total rest
        ]

    Claim.holds
        "coefficient-recurrence"
        [ "(2.16)"; "(2.17)"; "(2.18)" ]
        "cⱼ₊₁,ᵣ = cⱼ,ᵣ₋₁ + (2n + 2r + 1)cⱼᵣ. The second term is the part ℓ₁ = r of the nested sum, the first the rest."
    <| Exhaustive.equal "j ≤ 7, with n a symbol" (Seq.collect instances (triangle 7))

let private closedForm =
    let instances (input: string, j: int, r: int) =
        [
            $"(2.19) at {input}", c j r, OperatorCoefficient.ClosedForm(j, r, n)

            for n in 0..9 do
                let d j =
                    OperatorCoefficient.ClosedForm(j, r, whole n)

                let top t =
                    pown -2I (j - t) * Stirling.Second(j, t) * Counting.OddFactorial(n + t)

                let weight t =
                    Polynomial.Constant(Rational(top t, Counting.OddFactorial(n + r)))

                let weighted (factor: int -> Polynomial) =
                    sum (max 0 (r - 1)) j (fun t -> weight t * factor t)

                let lower t =
                    whole (2 * (n + t) + 1) * binomial t (r - 1)

                let both t = lower t - whole (2 * r) * binomial t r
                $"(2.20) at {input}, n = {n}", d (j + 1), whole (2 * n + 1) * d j + weighted lower
                $"(2.21) at {input}, n = {n}", d (j + 1), whole (2 * (n + r) + 1) * d j + weighted both
        ]

    Claim.holds
        "coefficient-closed-form"
        [ "Proposition 2.3"; "(2.19)"; "(2.20)"; "(2.21)" ]
        "The nested sum equals the sum (2.19) over Stirling numbers, and the lines of its proof are right."
    <| Exhaustive.equal "j ≤ 8; n is a symbol in (2.19), and 0 to 9 in the proof" (Seq.collect instances (triangle 8))

let private inversion =
    let instance (j: int, k: int) =
        $"j = {j}, k = {k}", Stirling.Inversion(j, k), (if j = k then 1I else 0I)

    Claim.holds "stirling-inversion" [ "(2.22)" ] "Σₜ (−1)ᵗ⁻ᵏ {t j} [k t] = δⱼₖ."
    <| Exhaustive.equal "j, k ≤ 16" (Seq.allPairs [ 0..16 ] [ 0..16 ] |> Seq.map instance)

let private indices (multiplicities: int list) : int list =
    multiplicities
    |> List.indexed
    |> List.collect (fun (k, count) -> List.replicate count k)

/// Checks formulas for λ̃ᵐ∂α against the iteration of (2.11). They take the multiplicities of derivatives and indices.
let private againstIteration (formulas: (string * (int list -> int list -> Polynomial)) list) : Check =
    seq {
        for m in tuples [ 0..3 ] 3 |> List.filter (fun m -> List.sum m <= 5) |> List.tail do
            for n in [ [ 0; 0; 0 ]; [ 1; 0; 0 ]; [ 0; 1; 1 ]; [ 2; 0; 1 ] ] do
                let expected = TallisDerivative.ByIteration(indices m, indices n)

                for name, formula in formulas -> $"{name} with m = %A{m}, n = %A{n}", expected, formula m n
    }
    |> Exhaustive.equal "up to 5 derivatives on 3 axes, of integrals with up to 3 indices; Fj is Fᵥ₊₂ⱼ at any v"

/// A product over the axes of sums over q, in which Fᵥ₊₂ⱼ is taken at j = n + Σq.
let private overAxes (weight: int -> int -> int -> Polynomial) (m: int list) (n: int list) : Polynomial =
    let product =
        Polynomial.Product(List.map2 (fun m n -> sum 0 m (fun q -> weight m n q * t.Pow(n + q))) m n)

    sum 0 (product.Degree "t") (fun j -> product.Coefficient("t", j) * Polynomial.Variable $"F{j}")

let private proposition =
    let collected (m: int list) (n: int list) =
        let e j =
            (overAxes (fun m _ q -> binomial m q) m n).Coefficient($"F{List.sum n + j}", 1)

        let term j =
            sign (List.sum m - j) * e j * Polynomial.Variable $"F{List.sum n + j}"

        half (List.sum m)
        * constant (Delta.Product(indices m @ indices n))
        * sum 0 (List.sum m) term

    Claim.holds
        "derivative-closed-form"
        ("Proposition 2.4" :: Paper.equations "2" 23 25 @ Paper.equations "2" 29 31)
        "Iterating (2.11) gives the closed form (2.23). So do (2.29) and (2.30), with their undefined s read as n."
    <| againstIteration
        [
            "(2.23)", (fun m n -> TallisDerivative.ClosedForm(indices m, indices n))
            "(2.29)",
            overAxes (fun m n q -> half m * constant (Counting.OddFactorial(m + n)) * sign (m - q) * binomial m q)
            "(2.30)", collected
        ]

let private lowerLimits =
    let sumsFrom (first: int) =
        let weight m n q =
            let term j =
                half j
                * constant (Stirling.First(m, j))
                * OperatorCoefficient.NestedSum(j, q, whole n)

            sign (m - q)
            * constant (Counting.OddFactorial(n + q))
            * sum (max first q) m term

        againstIteration [ "(2.28)", overAxes weight ]

    Claim.corrected
        "derivative-sum-limits"
        [ "(2.27)"; "(2.28)" ]
        ("∂(K) α(I) is a product over all v axes of sums from jₗ = 1 to mₗ.", sumsFrom 1)
        ("The sums start at jₗ = 0. From 1, the sum of an axis that is not differentiated is empty.", sumsFrom 0)

let all: Claim list =
    [
        isserlis
        lowDeltas
        stirlingDerivative
        operatorPowers
        recurrence
        closedForm
        inversion
        proposition
        lowerLimits
    ]

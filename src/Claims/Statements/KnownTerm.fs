/// The known term 𝒢⁽ⁿ⁾ of (3.12) by the paper's own route: Taylor's theorem, with the derivatives of Proposition 2.4.
/// The γ tables come from a generating function instead, and have their shape by construction. Only their agreement
/// with this expansion makes that shape a fact about 𝒢⁽ⁿ⁾.
module internal Untruncate.Claims.KnownTerm

open Rationals
open Untruncate.Exact

/// A row of a γ table, as GammaRow has it, but open to a test that plants a fault.
type Structure =
    {
        Own: int list
        Zetas: int list list
        TildePower: int
        /// Each χ² ratio with its γ.
        Entries: (int list * Rational) list
    }

/// The rows of an order, for any μ̃.
let derived (order: int) : Structure list =
    [
        for row in GammaTable.Derive(order, true).Rows ->
            {
                Own = List.ofSeq row.Own
                Zetas = [ for zeta in row.Zetas -> List.ofSeq zeta ]
                TildePower = row.TildePower
                Entries = [ for entry in row.Entries -> List.ofSeq entry.Ratio, entry.Gamma ]
            }
    ]

let private whole (n: int) = Polynomial.Constant(Rational(bigint n))
let private overTilde = Polynomial.Variable "1/λ̃"

/// Symbols determine every γ once v > n, since the structures are then linearly independent. From order 5 that is too
/// costly, and λⱼ⁽ⁱ⁾ are whole numbers in three dimensions.
let private setting (order: int) : int list * (int -> int -> Polynomial) =
    if order <= 4 then
        [ 0..order ], fun i j -> Polynomial.Variable $"λ{j + 1}({i})"
    else
        [ 0..2 ], fun i j -> whole (pown (j + 2) 3 + i * i * (2 * j + 1) + 11 * i)

let scope: string =
    "the tables equal the Taylor expansion of (1.1), in symbols up to order 4 and at one whole-number λ(ε) beyond"

/// The product of two power series in ε, cut at their length.
let private times (x: Polynomial[]) (y: Polynomial[]) =
    Array.init x.Length (fun n -> Polynomial.Sum [ for i in 0..n -> x[i] * y[n - i] ])

/// (𝒢₁⁽ⁿ⁾ − μ₁⁽ⁿ⁾)/λ̃: order n of −λ₁α₁/(λ̃α), without the terms in λ⁽ⁿ⁾. The variable Fj is Fᵥ₊₂ⱼ/Fᵥ.
let private expand (order: int) : Polynomial =
    let axes, term = setting order
    let one = Array.init (order + 1) (fun n -> whole (if n = 0 then 1 else 0))

    let change (j: int) =
        Array.init (order + 1) (fun i -> if 0 < i && i < order then overTilde * term i j else whole 0)

    // Each choice of derivatives, with its ∏ (Δλⱼ/λ̃)ᵐ/m!.
    let extend (choices: (int list * Polynomial[]) list) (j: int) =
        let next (taken: int list, series: Polynomial[]) (m: int) =
            j :: taken, times series (change j) |> Array.map (fun c -> c / Rational(bigint m))

        choices
        |> List.collect (fun (taken, series) -> List.scan next (taken, series) [ 1 .. order - taken.Length ])

    let choices = List.fold extend [ [], one ] axes

    let integral (indices: int list) =
        let parts =
            [
                for taken, series in choices ->
                    series, TallisDerivative.ClosedForm(taken, indices).Substitute("F0", Polynomial.One)
            ]

        Array.init (order + 1) (fun n -> Polynomial.Sum [ for series, derivative in parts -> series[n] * derivative ])

    let alpha = integral []
    let quotient = times (Array.map2 (+) one (change 0)) (integral [ 0 ])

    for n in 1..order do
        quotient[n] <- quotient[n] - Polynomial.Sum [ for i in 1..n -> alpha[i] * quotient[n - i] ]

    -quotient[order]

/// The same quantity from a table, by (3.16) and (3.24).
let private assemble (order: int) (rows: Structure list) : Polynomial =
    let axes, term = setting order

    let monomial (orders: int list) (j: int) =
        Polynomial.Product [ for i in orders -> term i j ]

    let entry (ratio: int list, gamma: Rational) =
        Polynomial.Product(Polynomial.Constant gamma :: [ for j in ratio -> Polynomial.Variable $"F{j}" ])

    Polynomial.Sum
        [
            for row in rows ->
                overTilde.Pow(order - row.TildePower)
                * monomial row.Own 0
                * Polynomial.Product [ for zeta in row.Zetas -> Polynomial.Sum(List.map (monomial zeta) axes) ]
                * Polynomial.Sum(List.map entry row.Entries)
        ]

/// The first term by which a table differs from the expansion, or 0.
let discrepancy (order: int) (rows: Structure list) : string =
    match Seq.tryHead (assemble order rows - expand order).Terms with
    | Some(struct (monomial, coefficient)) -> $"{coefficient} · {monomial}"
    | None -> "0"

namespace Untruncate.Claims

open System.Collections.Generic
open Untruncate.Exact

/// The perturbative series of a truncated spectrum with the splitting (3.4), from the γ tables and (3.15).
[<Sealed>]
type Expansion internal (limit: TallisLimit, mu: Real list) =
    let axes = [ 0 .. mu.Length - 1 ]
    let terms = List<Real array> [ Array.create mu.Length limit.Lambda ]

    let product (factors: Real seq) = Seq.fold (*) (real 1.0) factors

    let monomial (orders: int seq) (k: int) =
        product [ for n in orders -> terms[n][k] ]

    let zeta (orders: int seq) = List.sumBy (monomial orders) axes

    /// 𝒢⁽ⁿ⁾ of (3.16), once the lower terms are known.
    let known (n: int) : Real list =
        let entry (e: GammaEntry) =
            Real.OfRational e.Gamma * product [ for j in e.Ratio -> limit.F(2 * j) ]

        let shared (row: GammaRow) =
            limit.Lambda.Pow(row.TildePower + 1 - n)
            * product [ for z in row.Zetas -> zeta z ]
            * Seq.sumBy entry row.Entries

        let rows = [ for row in GammaTable.Derive(n, true).Rows -> row.Own, shared row ]

        [
            for k in axes ->
                (if n = 1 then mu[k] - limit.Mu else Real.Zero)
                + List.sumBy (fun (own, factor) -> factor * monomial own k: Real) rows
        ]

    let reach (order: int) =
        while terms.Count <= order do
            terms.Add(Array.ofList (limit.Solve(known terms.Count)))

    /// The series of the case's μ about a point μ̃.
    new(case: Case, point: Real) =
        Expansion(TallisLimit(case.Dimension, case.Rho, Gaussian.tallisInverse case.Dimension case.Rho point), case.Mu)

    /// The series of the case's μ about its mean, (1.6).
    new(case: Case) = Expansion(case, mean case.Mu)

    /// The point λ̃ about which it expands.
    member _.Limit: TallisLimit = limit

    /// λₖ⁽ⁿ⁾, for n up to 10.
    member _.Term(n: int, k: int) : Real =
        reach n
        terms[n][k]

    /// The partial sum (4.1).
    member this.Sum(order: int, k: int) : Real =
        List.sumBy (fun n -> this.Term(n, k)) [ 0..order ]

    /// ζ of (3.21) to (3.23) by the orders of its factors: [1; 1; 2] is ζ₁:₂ ₂.
    member _.Zeta(orders: int list) : Real =
        List.iter reach orders
        zeta orders

/// How the series for a known λ behaves at one ρ, with μ̃ = μ̄ and the splitting (3.4).
module Untruncate.Claims.SeriesSurvey

open System
open Untruncate.Core
open Untruncate.Exact

/// The corrections of one eigenvalue.
type SignRow =
    {
        /// Its truncated variance μₖ.
        Mu: float
        /// "below", "above" or "at" the mean of μ.
        Side: string
        /// +, - or 0 for each order from 1, or ? where the enclosure does not decide.
        Signs: string
        /// The first order known to break "alternating below the mean, positive above".
        Break: Nullable<int>
    }

// Enough to decide terms down to about 1e-100 of λ̃; weaker truncation than that shows as ?. Each order costs
// a few bits more.
let private bits (order: int) = 384 + 4 * order

let private signOf (term: Interval) =
    if term.IsPositive then '+'
    elif term.IsNegative then '-'
    elif term.Width.IsZero then '0'
    else '?'

/// Signs that are certified for μ as Core rounds it.
let signs (rho: float) (lambda: float[]) (order: int) : SignRow[] =
    let mu = TruncationMap.Truncate(rho, ReadOnlySpan lambda).Mu

    let terms =
        Enclose.PerturbativeTerms(Exactly.FromDouble rho, Array.map Exactly.FromDouble mu, order, bits order)

    let row (k: int) (value: float) =
        let found = String [| for n in 1..order -> signOf (terms[n][k]) |]

        // By (4.10) the first sign tells the side.
        let side, breaks =
            match found[0] with
            | '+' -> "above", fun n -> found[n - 1] = '-'
            | '-' -> "below", fun n -> found[n - 1] = "-+"[n % 2]
            | _ -> "at", fun _ -> false

        {
            Mu = value
            Side = side
            Signs = found
            Break = List.tryFind breaks [ 1..order ] |> Option.toNullable
        }

    Array.mapi row mu

/// The largest relative errors over k at one order.
type OrderRow =
    {
        /// The power n after which the series is cut, from 1.
        Order: int
        /// The error of the partial sum (4.1).
        Series: float
        /// The error of the Padé approximant from the same terms.
        Pade: float
        /// The largest term of this order, over λ̃.
        Term: float
        /// What Core says about the Padé value, such as that a pole lies on the way.
        PadeWarning: string
    }

/// A row for each order from 1 to the given one, which is at most 32: how far from λ its μ is reconstructed.
let errors (rho: float) (lambda: float[]) (order: int) : OrderRow[] =
    let mu = TruncationMap.Truncate(rho, ReadOnlySpan lambda).Mu

    let solve (method: ReconstructionMethod) (n: int) =
        Reconstructor.Reconstruct(rho, ReadOnlySpan mu, ReconstructionOptions(Method = method, Order = n))

    let error (estimate: float[]) =
        Array.map2 (fun found truth -> abs (found / truth - 1.0)) estimate lambda
        |> Array.max

    let terms = (solve ReconstructionMethod.Perturbative order).Terms
    let sums = Array.scan (Array.map2 (+)) terms[0] terms[1..]

    [|
        for n in 1..order do
            let pade = solve ReconstructionMethod.Pade n

            {
                Order = n
                Series = error sums[n]
                Pade = error pade.Lambda
                Term = (terms[n] |> Array.map abs |> Array.max) / terms[0][0]
                PadeWarning = String.concat " " pade.Warnings
            }
    |]

/// The root test over the upper half of the orders: the factor by which the terms change with each order. It is NaN
/// if they are lost in rounding. Terms oscillate, so each end is the largest of four.
let growth (rows: OrderRow[]) : float =
    let size (order: int) =
        rows[order - 4 .. order - 1] |> Array.map _.Term |> Array.max

    let last, middle = rows.Length, rows.Length / 2

    // Core's terms are good to 1e-10 of the largest.
    if size last <= 1e-10 * (rows |> Array.map _.Term |> Array.fold max 1.0) then
        nan
    else
        (size last / size middle) ** (1.0 / float (last - middle))

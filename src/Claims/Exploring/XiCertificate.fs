/// Certifies Ξ > 0 on the whole of x > 0, one dimension at a time. The method is ours.
///
/// With uᵢ = Σₙ≥₁ xⁿ/((v + 2i + 2)…(v + 2i + 2n)), Ξ is a positive multiple of G = u₀u₁ + u₁u₂ − 2u₀u₂. From
/// x = 2v + 8 on, u₁ > 2u₂ (the claim formal-xi-large-x). Up to there the power series of G decides.
module Untruncate.Claims.XiCertificate

open Rationals
open Untruncate.Exact

/// One term of a power series at x, and a bound, if one is known yet, on the negative part of all later terms.
[<NoComparison; NoEquality>]
type SeriesTerm =
    {
        /// The power of x.
        Degree: int
        /// Encloses the coefficient times that power of x.
        Value: Interval
        /// The later negative terms add up to no more than this in size. None while the degree is too low to tell.
        Tail: Interval option
    }

// A coefficient of G is about v⁻³ of its parts, so 40 bits cancel at v = 10,000.
let private bits = 128

/// Where the series hands over to the inequality u₁ > 2u₂.
let split (v: int) : int = 2 * v + 8

/// Whether the built-in checker proves Ξ > 0 from the split on, which it does for all v at once.
let holdsBeyondSplit () : bool = (Checker.check XiProof.largeX).IsNone

/// The terms of G at x. They start at degree 3, since 1/(AB) + 1/(BC) = 2/(AC) for evenly spaced A, B, C.
/// The sequence has no end, so take as many as you need.
let series (v: int) (x: int) : SeriesTerm seq =
    let ratio (numerator: int) (denominator: int) =
        Rational(bigint numerator, bigint denominator)

    let pairs = [| 0, 1; 1, 2; 0, 2 |]

    // From x·uᵢ′ = (x − v − 2i)uᵢ/2 + x/2, which gives the same kind of equation for each product.
    let next (n: int, u: Interval[], products: Interval[]) =
        n + 1,
        u |> Array.mapi (fun i term -> term * ratio x (v + 2 * i + 2 * (n + 1))),
        (pairs, products)
        ||> Array.map2 (fun (i, j) term -> (term + term + u[i] + u[j]) * ratio x (2 * (n + 1 + v + i + j)))

    let term (n: int, u: Interval[], products: Interval[]) =
        // By those recurrences each later term of (1 + u₀)(1 + u₂) is at most 2x/(v + 2n + 2) of the one before.
        let room = v + 2 * n + 2 - 2 * x

        {
            Degree = n
            Value = products[0] + products[1] - products[2] - products[2]
            Tail =
                if room > 0 then
                    Some((products[2] + u[0] + u[2]) * ratio (4 * x) room)
                else
                    None
        }

    (1,
     Array.init 3 (fun i -> Interval.Of(ratio x (v + 2 * i + 2), bits)),
     Array.create 3 (Interval.Of(Rational.Zero, bits)))
    |> Seq.unfold (fun state -> Some(state, next state))
    |> Seq.skip 2
    |> Seq.map term

/// The first degree up to which all terms are positive and together outweigh the tail. That proves the series positive
/// at every smaller x too, because the tail has the higher powers and so shrinks faster. It reads until then, or
/// to a term that is not shown positive, so cut an endless sequence first.
let positiveBy (terms: SeriesTerm seq) : int option =
    terms
    |> Seq.takeWhile _.Value.IsPositive
    |> Seq.scan (fun (sum: Interval, _) term -> sum + term.Value, Some term) (Interval.Of(Rational.Zero, bits), None)
    |> Seq.tryPick (function
        | sum, Some({ Tail = Some tail } as term) when (sum - tail).IsPositive -> Some term.Degree
        | _ -> None)

/// The degree that certifies 0 < x ≤ 2v + 8, or None. The tail bound starts at degree 3v/2 + 8, and at degree 4x it
/// has been falling fourfold with each term.
let certify (v: int) : int option =
    series v (split v) |> Seq.truncate (4 * split v) |> positiveBy

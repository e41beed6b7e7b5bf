/// The boundary of the domain (1.3), approached from both sides of the map, with ρ = 1 and in the twin's arithmetic.
module Untruncate.Claims.DomainSurvey

open System
open Rationals
open Untruncate.Exact

/// λₖ = Directionₖ · t^Exponentsₖ.
type Path =
    {
        /// The spectrum at t = 1.
        Direction: float[]
        /// The power of t for each eigenvalue. One has to be positive for the path to approach the hull.
        Exponents: float[]
    }

/// One point of a path.
[<NoComparison; NoEquality>]
type Approach =
    {
        /// The spectrum before truncation, in the order of the path.
        Lambda: float[]
        /// Encloses its truncation, in the same order.
        Mu: Interval[]
        /// From the sorted μ to the convex hull of (B.11). It is positive only on the side of the origin.
        Distance: Interval
        /// 1/(4 max λ √(v + 8)), the corollary to Theorem 2 in docs/proofs.md.
        Bound: Interval
    }

    /// Whether the enclosures prove 0 < Distance < Bound.
    member this.IsWithinBound: bool =
        this.Distance.IsPositive && (this.Bound - this.Distance).IsPositive

/// A point next to a face, and the box that is proved to hold its preimage.
[<NoComparison; NoEquality>]
type Preimage =
    {
        /// Exact decimals.
        Mu: string[]
        /// 1 − Σμ − 2μₖ at the chosen face k, exactly.
        Slack: Rational
        /// An interval for each eigenvalue before truncation, in the order of Mu.
        Lambda: Interval[]
    }

// The slack is a difference of numbers near 1, and stays above 1e-25 on every path that the command accepts.
let private bits = 128

let private whole (n: int) = Rational(bigint n)

/// One eigenvalue grows like t, and each of the others shrinks, stays or grows. Rays alone would all end in P₁.
let randomPath (random: Random) (v: int) : Path =
    let exponents = random.GetItems([| -1.0; 0.0; 0.0; 0.5; 1.0 |], v)
    exponents[random.Next v] <- 1.0

    {
        Direction = Array.init v (fun _ -> Math.Round(10.0 ** (2.0 * random.NextDouble() - 1.0), 2))
        Exponents = exponents
    }

/// The point of the path at t > 0, with its distance from the boundary.
let approach (path: Path) (t: float) : Approach =
    let lambda =
        Array.map2 (fun direction exponent -> direction * t ** exponent) path.Direction path.Exponents

    let mu =
        Enclose.Mu(Rational.One, Array.map Exactly.FromDouble lambda, bits)
        |> Array.ofSeq

    let largest = Array.max lambda
    let normal = Interval.Of(whole (lambda.Length + 8), bits).Sqrt()

    {
        Lambda = lambda
        Mu = mu
        Distance = Hull.distance (Hull.cusps lambda.Length) (mu |> Array.sortBy _.Midpoint)
        Bound = Rational.One / (normal * Exactly.FromDouble(4.0 * largest))
    }

/// Certifies the preimage of a random point whose slack at the face, counted from 0, is just under the gap.
let preimage (random: Random) (v: int) (gap: float) (face: int) : Preimage =
    // Below 1/(v + 2), so that the remaining coordinate is the largest and its face the nearest.
    let others =
        Array.init (v - 1) (fun _ -> Decimals.Below(whole (random.Next(50, 950)) / whole (1000 * (v + 2)), 3))

    let room =
        others
        |> Array.fold (fun rest text -> (rest - Exactly.Parse text).CanonicalForm) Rational.One

    let digits = 4 - int (floor (log10 gap))
    let own = Decimals.Above((room - Exactly.FromDouble gap) / whole 3, digits)
    let mu = Array.insertAt face own others

    {
        Mu = mu
        Slack = (room - whole 3 * Exactly.Parse own).CanonicalForm
        Lambda =
            Certificate.Prove(Rational.One, Array.map Exactly.Parse mu, 10).Lambda
            |> Array.ofSeq
    }

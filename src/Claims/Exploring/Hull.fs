/// The convex hull of the cusps (B.11) at ρ = 1, from the cusps alone. That it is a face of (1.3) is not used.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Hull

open Rationals
open Untruncate.Exact

/// Corner k starts with k zeros, so the systems below are triangular.
let cusps (v: int) : Rational[][] =
    Array.init v (fun k ->
        Array.init v (fun j ->
            if j < k then
                Rational.Zero
            else
                Rational(1I, bigint (v - k + 2))))

let private dot (x: Rational[]) (y: Rational[]) : Rational =
    Array.fold2 (fun (sum: Rational) (a: Rational) (b: Rational) -> (sum + a * b).CanonicalForm) Rational.Zero x y

/// The x with rowₖ·x = rightₖ, where each row in the given order brings in the one unknown xₖ.
let private substitute (order: int list) (rows: Rational[][]) (right: Rational[]) : Rational[] =
    let x = Array.create right.Length Rational.Zero

    for k in order do
        x[k] <- ((right[k] - dot rows[k] x) / rows.[k].[k]).CanonicalForm

    x

/// The multiples of the corners that add up to a point.
let weights (corners: Rational[][]) (point: Rational[]) : Rational[] =
    substitute [ 0 .. point.Length - 1 ] (Array.transpose corners) point

/// Encloses the distance from a point to the hull. It is no less than that to the plane through the corners, which
/// counts as negative beyond the plane, and no more than that to any one point of the hull.
let distance (corners: Rational[][]) (point: Interval[]) : Interval =
    let normal =
        substitute [ point.Length - 1 .. -1 .. 0 ] corners (Array.create point.Length Rational.One)

    let squared = dot normal normal

    let gap = Rational.One - Array.reduce (+) (Array.map2 (*) point normal)

    // The foot of the perpendicular, moved into the hull if it lies outside.
    let shares =
        Array.map2 (fun (x: Interval) (n: Rational) -> x.Midpoint + gap.Midpoint * n / squared) point normal
        |> weights corners
        |> Array.map (fun share -> if share.Sign < 0 then Rational.Zero else share)

    let total = Array.reduce (+) shares

    let squares =
        (point, Array.transpose corners)
        ||> Array.map2 (fun x column -> (x - dot shares column / total).Abs().Pow 2)

    (gap / Interval.Of(squared, gap.Bits).Sqrt()).Hull((Array.reduce (+) squares).Sqrt())

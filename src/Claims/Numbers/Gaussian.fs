/// The paper's special functions, from Core with its error bounds and from the twin. Arguments have to be positive.
[<RequireQualifiedAccess>]
module Untruncate.Claims.Gaussian

open System
open Rationals
open Untruncate.Core
open Untruncate.Exact

/// The name of α, whose arguments are ρ and λ.
[<Literal>]
let internal Mass = "alpha"

/// The name of μₖ, whose arguments are λₖ, ρ and λ.
[<Literal>]
let internal Variance = "mu"

/// Wherever both have computed a number, Core's error bound is put to the test.
let private audited (name: string) (arguments: Real list) (bounds: Bounds) (enclose: int -> Interval) : Real =
    let audit (bits: int) =
        let interval = enclose bits

        let claimed () =
            Interval.Between(Exactly.FromDouble bounds.Low, Exactly.FromDouble bounds.High, 64)

        if bounds <> Bounds.whole && not (interval.Overlaps(claimed ())) then
            invalidOp $"Core gives {bounds.Middle:r}, which is further from the twin's {interval} than its error bound."

        interval

    Real.Leaf(bounds, Origin.Special(name, arguments, audit))

/// Results that underflow have no relative accuracy.
let private around (relativeError: float) (value: float) : Bounds =
    if value > 1e-290 then
        Bounds.around relativeError value
    else
        Bounds.whole

/// Evaluates functions at the middle of their arguments, and widens the results for the arguments' relative width w.
/// The sensitivity S bounds Σ|∂ log f/∂ log argument|, so f changes by a factor e^Sw, below 1 + 2Sw while Sw < 1.
/// Core gives each value with its relative error. Each result has a list of its own, which its arguments start with.
let private evaluate
    (name: string)
    (sensitivity: int)
    (results: Real list list)
    (arguments: Real list)
    (core: float array -> (float * float) array)
    (twin: Rational array -> int -> Interval seq)
    : Real list =
    let width (x: Bounds) =
        if x.Low > 0.0 then (x.High - x.Low) / x.Low else infinity

    let spread =
        2.0 * float sensitivity * List.max [ for x in arguments -> width x.Bounds ]

    let bounds =
        if spread < 0.01 then
            [|
                for value, error in core [| for x in arguments -> x.Bounds.Middle |] -> around (error + spread) value
            |]
        else
            Array.create results.Length Bounds.whole

    let known =
        lazy (Collections.Concurrent.ConcurrentDictionary<int, Interval array>())

    let enclose (bits: int) =
        let inputs = [| for x in arguments -> x.Enclose bits |]
        let widths = [| for x in inputs -> (x / x).Width |]

        let spread =
            Interval.Of(Array.max widths * Rational(bigint (2 * sensitivity)), bits)

        if spread.Upper > Rational.One then
            raise (DivideByZeroException "The arguments are too wide at this precision.")

        let factor = Rational.One + spread.Hull(-spread)

        [|
            for value in twin [| for x in inputs -> x.Midpoint |] bits -> value * factor
        |]

    [
        for k, own in List.indexed results ->
            audited name (own @ arguments) bounds[k] (fun bits -> known.Value.GetOrAdd(bits, enclose)[k])
    ]

/// α with these indices, (1.2). Indices count from 0 and may repeat.
let integral (rho: Real) (lambda: Real list) (indices: int list) : Real =
    let core (x: float array) =
        let logarithm =
            TruncationMap.LogIntegral(x[0], ReadOnlySpan x[1..], ReadOnlySpan(Array.ofList indices))

        [| exp logarithm, 1.01e-12 * max 1.0 (abs logarithm) |]

    let twin (x: Rational array) (bits: int) =
        Seq.singleton (Enclose.Integral(x[0], x[1..], indices, bits))

    let name = Mass + String.concat "," (List.map string indices)

    // Each degree of freedom contributes at most 1/2 through its λ, and as much through ρ.
    List.head (evaluate name (lambda.Length + 2 * indices.Length) [ [] ] (rho :: lambda) core twin)

/// The probability α of the ball.
let mass (rho: Real) (lambda: Real list) : Real = integral rho lambda []

/// The truncated variances μ of (1.1).
let variances (rho: Real) (lambda: Real list) : Real list =
    let core (x: float array) =
        [|
            for mu in TruncationMap.Truncate(x[0], ReadOnlySpan x[1..]).Mu -> mu, 1e-13
        |]

    // The sensitivities of the three factors of λₖαₖ/α.
    evaluate Variance (2 * lambda.Length + 3) (List.map List.singleton lambda) (rho :: lambda) core (fun x bits ->
        Enclose.Mu(x[0], x[1..], bits))

/// E[xₖ²xₗ²] inside the ball for each l, given μₖ. Weighting by xₖ² is the same as adding two copies of axis k.
let internal momentRow (rho: Real) (lambda: Real list) (k: int) (mu: Real) : Real list =
    variances rho (lambda @ [ lambda[k]; lambda[k] ])
    |> List.take lambda.Length
    |> List.mapi (fun l weighted -> (if k = l then 3.0 else 1.0) * mu * weighted)

let internal fourthMoments (rho: Real) (lambda: Real list) : Real list list =
    List.mapi (momentRow rho lambda) (variances rho lambda)

/// Fᵥ₊₂ⱼ/Fᵥ at x.
let internal ratio (v: int) (j: int) (x: Real) : Real =
    let core (x: float array) =
        [| TallisPoint(x[0], v, 1.0).Ratio j, 1e-15 |]

    let twin (x: Rational array) (bits: int) =
        Seq.singleton (Enclose.ChiSquareRatio(v, j, Interval.Of(x[0], bits)))

    // The ratio grows like xʲ at first, and more slowly later.
    List.head (evaluate ("F" + string v + "," + string j) j [ [] ] [ x ] core twin)

/// The λ̃ that Tallis's map (1.4) in v dimensions takes to μ̃.
let tallisInverse (v: int) (rho: Real) (mu: Real) : Real =
    // It is ρ times an increasing function of μ̃/ρ, so the two ends of that bound it.
    let share = mu / rho
    let low, high = share.Bounds.Low, share.Bounds.High

    let bounds =
        if low > 0.0 && high * float (v + 2) < 1.0 - 1e-15 then
            Bounds.outwards (Tallis.Inverse(1.0, v, low) * (1.0 - 1e-13)) (Tallis.Inverse(1.0, v, high) * (1.0 + 1e-13))
        else
            Bounds.whole

    let at (bits: int) (share: Rational) =
        Enclose.TallisInverse(v, Rational.One, share, bits)

    rho
    * audited ("tilde" + string v) [ share ] bounds (fun bits ->
        (at bits (share.Enclose bits).Lower).Hull(at bits (share.Enclose bits).Upper))

/// Kummer's function M(a, b, z) of (4.4), from the twin alone.
let kummer (a: float) (b: float) (z: Real) : Real =
    Real(Bounds.whole, fun bits -> Enclose.Kummer(Exactly.FromDouble a, Exactly.FromDouble b, z.Enclose bits))

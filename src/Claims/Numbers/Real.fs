namespace Untruncate.Claims

open Rationals
open Untruncate.Exact

/// A real number that is known twice: at once between two doubles, from Core and its error bounds, and on demand to
/// any precision, from the twin. A float operand stands for exactly the number that it holds.
[<Sealed>]
type Real internal (bounds: Bounds, enclose: int -> Interval) =
    // Many results share one operand, so the last enclosure is kept.
    let mutable last: (int * Interval) option = None

    /// The precisions at which the twin is asked, in turn. The last resolves exp(−ρ/2λ) up to ρ/λ = 2,000.
    static member internal Precisions: int list = [ 96; 240; 600; 1500 ]

    member internal _.Bounds: Bounds = bounds

    member internal _.Enclose(bits: int) : Interval =
        match last with
        | Some(known, interval) when known = bits -> interval
        | _ ->
            let interval = enclose bits
            last <- Some(bits, interval)
            interval

    static member Of(value: float) : Real =
        if not (System.Double.IsFinite value) then
            invalidArg (nameof value) "A real number is finite."

        Real({ Low = value; High = value }, fun bits -> Interval.Of(Exactly.FromDouble value, bits))

    static member internal OfRational(value: Rational) : Real =
        let quotient =
            Bounds.divide (Bounds.around 1e-15 (float value.Numerator)) (Bounds.around 1e-15 (float value.Denominator))

        Real(quotient, fun bits -> Interval.Of(value, bits))

    static member Zero: Real = Real.Of 0.0

    /// The number to a relative 1e-12, or about 0 if no precision tells it from 0.
    member this.Value: float =
        let isNarrow (x: Interval) =
            x.Width * Rational(pown 10I 12) <= x.Abs().Lower

        if bounds.High - bounds.Low <= 1e-12 * abs bounds.Middle then
            bounds.Middle
        else
            let bits = Real.Precisions |> List.tryFind (this.Enclose >> isNarrow)
            float (Decimals.Below(this.Enclose(defaultArg bits (List.last Real.Precisions)).Midpoint, 17))

    static member (~-)(x: Real) : Real =
        Real(Bounds.negate x.Bounds, fun bits -> -x.Enclose(bits))

    static member (+)(x: Real, y: Real) : Real =
        Real(Bounds.add x.Bounds y.Bounds, fun bits -> x.Enclose bits + y.Enclose bits)

    static member (-)(x: Real, y: Real) : Real =
        Real(Bounds.subtract x.Bounds y.Bounds, fun bits -> x.Enclose bits - y.Enclose bits)

    static member (*)(x: Real, y: Real) : Real =
        Real(Bounds.multiply x.Bounds y.Bounds, fun bits -> x.Enclose bits * y.Enclose bits)

    static member (/)(x: Real, y: Real) : Real =
        Real(Bounds.divide x.Bounds y.Bounds, fun bits -> x.Enclose bits / y.Enclose bits)

    static member (+)(x: Real, y: float) : Real = x + Real.Of y
    static member (-)(x: Real, y: float) : Real = x - Real.Of y
    static member (*)(x: Real, y: float) : Real = x * Real.Of y
    static member (/)(x: Real, y: float) : Real = x / Real.Of y
    static member (+)(x: float, y: Real) : Real = Real.Of x + y
    static member (-)(x: float, y: Real) : Real = Real.Of x - y
    static member (*)(x: float, y: Real) : Real = Real.Of x * y
    static member (/)(x: float, y: Real) : Real = Real.Of x / y

    static member Abs(x: Real) : Real =
        let low, high = x.Bounds.Low, x.Bounds.High

        Real(
            {
                Low = max 0.0 (max low -high)
                High = max -low high
            },
            fun bits -> x.Enclose(bits).Abs()
        )

    member this.Pow(exponent: int) : Real =
        let product =
            List.fold (fun (product: Real) _ -> product * this) (Real.Of 1.0) [ 1 .. abs exponent ]

        if exponent < 0 then 1.0 / product else product

    /// ∂ⁿf/∂t₁…∂tₙ at t = 0, by forward differences with the step 2^−bits, in the twin alone. The enclosure is right if
    /// the next derivatives add up to less than 2³²|f(0)|. A relative change of λ brings down a factor below
    /// 2Σρ/2λₖ + n, so for n ≤ 3 and Σρ/λₖ ≤ 120 they are below 3 · 123⁴ < 2³⁰ times α or μ.
    static member internal Derivative(order: int, f: Real list -> Real) : Real =
        let enclose (bits: int) =
            let step, precision = Rational(1I, pown 2I bits), (order + 1) * bits

            let corner (subset: int) =
                let steps =
                    [
                        for i in 0 .. order - 1 ->
                            if (subset >>> i) % 2 = 1 then
                                Real.OfRational step
                            else
                                Real.Zero
                    ]

                (f steps).Enclose precision

            let corners = List.init (1 <<< order) corner

            let difference (values: Interval list) _ =
                [ for pair in List.chunkBySize 2 values -> (pair[1] - pair[0]) / step ]

            let error = corners.Head.Abs() * (step * Rational(pown 2I 32))
            (List.fold difference corners [ 1..order ]).Head + error.Hull(-error)

        Real(Bounds.whole, enclose)

namespace Untruncate.Claims

open System

/// An interval of doubles.
[<Struct>]
type internal Bounds =
    {
        Low: float
        High: float
    }

    member this.Middle: float = this.Low / 2.0 + this.High / 2.0

    /// Finite bounds also show that the number is defined.
    member this.IsFinite: bool = Double.IsFinite this.Low && Double.IsFinite this.High

    member this.IsPoint: bool = this.Low = this.High

/// Each operation rounds outwards. One that overflows, or that may be undefined, gives the whole line.
[<RequireQualifiedAccess>]
module internal Bounds =
    let whole: Bounds = { Low = -infinity; High = infinity }

    let point (value: float) : Bounds = { Low = value; High = value }

    let outwards (low: float) (high: float) : Bounds =
        if Double.IsFinite low && Double.IsFinite high then
            {
                Low = Math.BitDecrement low
                High = Math.BitIncrement high
            }
        else
            whole

    let around (relativeError: float) (value: float) : Bounds =
        outwards (value - abs value * relativeError) (value + abs value * relativeError)

    let negate (x: Bounds) : Bounds = { Low = -x.High; High = -x.Low }

    /// Small whole numbers add exactly, so that an index stays a point.
    let add (x: Bounds) (y: Bounds) : Bounds =
        let isSmallWhole (b: Bounds) =
            b.IsPoint && abs b.Low < 1e15 && Double.IsInteger b.Low

        if isSmallWhole x && isSmallWhole y then
            point (x.Low + y.Low)
        else
            outwards (x.Low + y.Low) (x.High + y.High)

    let multiply (x: Bounds) (y: Bounds) : Bounds =
        let a, b, c, d = x.Low * y.Low, x.Low * y.High, x.High * y.Low, x.High * y.High
        outwards (min (min a b) (min c d)) (max (max a b) (max c d))

    let divide (x: Bounds) (y: Bounds) : Bounds =
        if y.Low > 0.0 || y.High < 0.0 then
            multiply x (outwards (1.0 / y.High) (1.0 / y.Low))
        else
            whole

    let larger (x: Bounds) (y: Bounds) : Bounds =
        if x.IsFinite && y.IsFinite then
            {
                Low = max x.Low y.Low
                High = max x.High y.High
            }
        else
            whole

    let absolute (x: Bounds) : Bounds =
        larger (point 0.0) (larger x (negate x))

    /// An increasing function of the runtime, which is right to a last place or two. Off its domain it is not finite.
    let increasing (f: float -> float) (x: Bounds) : Bounds =
        if x.IsFinite then
            outwards (around 1e-15 (f x.Low)).Low (around 1e-15 (f x.High)).High
        else
            whole

    let power (exponent: int) (x: Bounds) : Bounds =
        let size =
            increasing (fun b -> b ** float (abs exponent)) (if exponent % 2 = 0 then absolute x else x)

        if exponent < 0 then divide (point 1.0) size else size

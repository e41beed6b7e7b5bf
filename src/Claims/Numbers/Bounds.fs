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

/// Each operation rounds outwards, and one that overflows gives the whole line.
[<RequireQualifiedAccess>]
module internal Bounds =
    let whole: Bounds = { Low = -infinity; High = infinity }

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

    let add (x: Bounds) (y: Bounds) : Bounds =
        outwards (x.Low + y.Low) (x.High + y.High)

    let subtract (x: Bounds) (y: Bounds) : Bounds = add x (negate y)

    let multiply (x: Bounds) (y: Bounds) : Bounds =
        let a, b, c, d = x.Low * y.Low, x.Low * y.High, x.High * y.Low, x.High * y.High
        outwards (min (min a b) (min c d)) (max (max a b) (max c d))

    let divide (x: Bounds) (y: Bounds) : Bounds =
        if y.Low > 0.0 || y.High < 0.0 then
            multiply x (outwards (1.0 / y.High) (1.0 / y.Low))
        else
            whole

namespace Untruncate.Claims

open System
open Rationals
open Untruncate.Exact

/// The twin has shown that an operand lies outside the domain of its operation.
type internal UndefinedException(cause: string) =
    inherit ArithmeticException(cause)

/// One step of arithmetic on x and y. Those with one operand ignore y.
[<RequireQualifiedAccess>]
type internal Operation =
    | Negate
    | Add
    | Multiply
    | Divide
    | Larger
    | Abs
    | Power of exponent: int
    /// xʸ for any y, which needs x > 0, or x = 0 and y > 0.
    | Raise
    | Sqrt
    | Log
    | Exp

    /// Whether it matters that an operand is exactly 0, and not merely near it.
    member this.IsSingularAtZero: bool =
        match this with
        | Power exponent -> exponent < 0
        | _ -> this.IsDivide || this.IsRaise || this.IsSqrt || this.IsLog

/// What an operation means for each way in which a number is known.
[<RequireQualifiedAccess>]
module internal Operation =
    let onBounds (operation: Operation) (x: Bounds) (y: Bounds) : Bounds =
        match operation with
        | Operation.Negate -> Bounds.negate x
        | Operation.Add -> Bounds.add x y
        | Operation.Multiply -> Bounds.multiply x y
        | Operation.Divide -> Bounds.divide x y
        | Operation.Larger -> Bounds.larger x y
        | Operation.Abs -> Bounds.absolute x
        | Operation.Power exponent -> Bounds.power exponent x
        | Operation.Raise -> Bounds.increasing exp (Bounds.multiply y (Bounds.increasing log x))
        | Operation.Sqrt -> Bounds.increasing sqrt x
        | Operation.Log -> Bounds.increasing log x
        | Operation.Exp -> Bounds.increasing exp x

    /// About how large the result would be if no terms cancelled, from the values and the sizes of the operands.
    let onSizes (operation: Operation) (x: float, xSize: float) (y: float, ySize: float) (result: float) : float =
        match operation with
        | Operation.Negate
        | Operation.Abs -> xSize
        | Operation.Add -> xSize + ySize
        | Operation.Multiply -> xSize * ySize
        | Operation.Divide -> xSize / abs y
        | Operation.Larger -> if x < y then ySize else xSize
        | Operation.Power exponent when exponent > 0 && exponent <= 4 -> pown xSize exponent
        | Operation.Sqrt -> sqrt xSize
        | Operation.Log -> abs result + 1.0
        | _ -> abs result

    /// Raises UndefinedException off the domain, and DivideByZeroException where this precision cannot tell.
    let onIntervals (operation: Operation) (x: Interval) (y: Interval) : Interval =
        let require (isInside: bool) (isOutside: bool) (cause: string) =
            if isOutside then
                raise (UndefinedException cause)
            elif not isInside then
                raise (DivideByZeroException cause)

        match operation with
        | Operation.Negate -> -x
        | Operation.Add -> x + y
        | Operation.Multiply -> x * y
        | Operation.Divide ->
            require true y.IsZero "a division by 0"
            x / y
        | Operation.Larger -> x.Max y
        | Operation.Abs -> x.Abs()
        | Operation.Power exponent ->
            require true (exponent < 0 && x.IsZero) "a negative power of 0"
            x.Pow exponent
        | Operation.Raise when x.IsZero && y.IsPositive -> x
        | Operation.Raise ->
            let isOutside = x.IsNegative || (x.IsZero && (-y).IsNonNegative)
            require x.IsPositive isOutside "a general power of a number that is not positive"
            (y * x.Log()).ExpWithUnderflow()
        | Operation.Sqrt ->
            require x.IsNonNegative x.IsNegative "the square root of a negative number"
            x.Sqrt()
        | Operation.Log ->
            require x.IsPositive (-x).IsNonNegative "the logarithm of a number that is not positive"
            x.Log()
        | Operation.Exp -> x.ExpWithUnderflow()

    /// The bounds only tell which operand is the larger. The result holds wherever the operation is defined.
    let onSymbols
        (operation: Operation)
        (x: Symbolic, xBounds: Bounds)
        (y: Symbolic, yBounds: Bounds)
        : Symbolic option =
        let larger (y: Symbolic) (yBounds: Bounds) =
            match Symbolic.add x (Symbolic.negate y) |> Option.bind _.Constant with
            | Some gap -> Some(if gap.Sign < 0 then y else x)
            | None when xBounds.Low > yBounds.High -> Some x
            | None when xBounds.High < yBounds.Low -> Some y
            | None -> Symbolic.named "max" [ x; y ]

        match operation with
        | Operation.Negate -> Some(Symbolic.negate x)
        | Operation.Add -> Symbolic.add x y
        | Operation.Multiply -> Symbolic.multiply x y
        | Operation.Divide -> Symbolic.divide x y
        | Operation.Larger -> larger y yBounds
        | Operation.Abs -> larger (Symbolic.negate x) (Bounds.negate xBounds)
        | Operation.Power exponent -> Symbolic.power exponent x
        | Operation.Raise -> Symbolic.raiseTo x y
        | Operation.Sqrt -> Symbolic.raiseTo x (Symbolic.ofRational (Rational(1I, 2I)))
        | Operation.Log when x.Top = x.Bottom -> Some(Symbolic.ofRational Rational.Zero)
        | Operation.Log -> Symbolic.named "log" [ x ]
        | Operation.Exp when x.Top.IsZero -> Some(Symbolic.ofRational Rational.One)
        | Operation.Exp -> Symbolic.named (Symbolic.positive + "exp") [ x ]

    /// Throws unless the result is shown to be defined on the whole box.
    let onJets (operation: Operation) (x: Jet) (y: Jet) : Jet =
        match operation with
        | Operation.Negate -> -x
        | Operation.Add -> x + y
        | Operation.Multiply -> x * y
        | Operation.Divide -> x / y
        | Operation.Larger -> x.Max y
        | Operation.Abs -> x.Abs()
        | Operation.Power exponent -> x.Pow exponent
        | Operation.Raise when x.Range.IsZero && y.Range.IsPositive -> x
        | Operation.Raise -> (y * x.Log()).Exp()
        | Operation.Sqrt -> x.Sqrt()
        | Operation.Log -> x.Log()
        | Operation.Exp -> x.Exp()

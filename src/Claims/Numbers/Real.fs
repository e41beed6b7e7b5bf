namespace Untruncate.Claims

open System
open Rationals
open Untruncate.Exact

/// Where a number comes from. Symbols, and enclosures over a box, are worked out from this when they are wanted.
[<RequireQualifiedAccess; NoComparison; NoEquality>]
type internal Origin<'Real> =
    | Number of Lazy<Rational>
    /// The radius of a proof on a box, which is a number with a unit.
    | Radius of Rational
    /// An eigenvalue that ranges over a side of a box, with its value if the side is a point.
    | Side of int * Rational option
    | Applied of Operation * 'Real * 'Real
    /// A positive function of the paper. Within one name, equal arguments give equal values.
    | Special of name: string * arguments: 'Real list * enclose: (int -> Interval)
    | Opaque of enclose: (int -> Interval)

/// A real number that is known twice: at once between two doubles, from Core and its error bounds, and on demand to
/// any precision, from the twin. A float operand stands for exactly the number that it holds.
[<Sealed>]
type Real private (bounds: Bounds, size: float, origin: Origin<Real>) =
    static let mutable unnamed = 0L

    // Many results share one operand, so the last enclosure is kept, and so is the symbolic form.
    let mutable last: (int * Interval) option = None
    let mutable symbolic: Symbolic option option = None

    internal new(bounds: Bounds, enclose: int -> Interval) = Real(bounds, abs bounds.Middle, Origin.Opaque enclose)

    static member internal Leaf(bounds: Bounds, origin: Origin<Real>) : Real = Real(bounds, abs bounds.Middle, origin)

    static member internal Apply(operation: Operation, x: Real, y: Real) : Real =
        let bounds = Operation.onBounds operation x.Bounds y.Bounds

        let size =
            Operation.onSizes operation (x.Bounds.Middle, x.Size) (y.Bounds.Middle, y.Size) bounds.Middle

        Real(bounds, size, Origin.Applied(operation, x, y))

    /// The precisions at which the twin is asked, in turn. The last resolves exp(−ρ/2λ) up to ρ/λ = 2,000.
    static member internal Precisions: int list = [ 96; 240; 600; 1500 ]

    member internal _.Bounds: Bounds = bounds

    /// About how large it would be if none of its terms cancelled, or NaN. It guides the search and proves nothing.
    member internal _.Size: float = size

    member internal _.Origin: Origin<Real> = origin

    /// This and Symbols recur into the operands, which are older than the number, so both end.
    member internal _.Enclose(bits: int) : Interval =
        let operand (operation: Operation) (x: Real) =
            let interval = x.Enclose bits
            let isNearZero = not (interval.IsPositive || interval.IsNegative)

            if operation.IsSingularAtZero && isNearZero && x.ExactSign = Some 0 then
                Interval.Of(Rational.Zero, bits)
            else
                interval

        match last with
        | Some(known, interval) when known = bits -> interval
        | _ ->
            let interval =
                match origin with
                | Origin.Number value -> Interval.Of(value.Value, bits)
                | Origin.Radius value -> Interval.Of(value, bits)
                | Origin.Side _ -> invalidOp "A side of a box has no one value."
                | Origin.Applied(operation, x, y) ->
                    Operation.onIntervals operation (operand operation x) (operand operation y)
                | Origin.Special(_, _, enclose)
                | Origin.Opaque enclose -> enclose bits

            last <- Some(bits, interval)
            interval

    member private _.Symbols() : Symbolic option =
        match origin with
        | Origin.Number value -> Some(Symbolic.ofRational value.Value)
        | Origin.Radius value
        | Origin.Side(_, Some value) -> Some(Symbolic.ofRational value)
        | Origin.Side(k, None) -> Symbolic.named (Symbolic.positive + "side" + string k) []
        | Origin.Applied(operation, x, y) ->
            x.Symbolic
            |> Option.bind (fun left ->
                y.Symbolic
                |> Option.bind (fun right -> Operation.onSymbols operation (left, x.Bounds) (right, y.Bounds)))
        | Origin.Special(name, arguments, _) ->
            // Names inside names, as the series has them, would make every polynomial slow.
            let plain (x: Real) =
                x.Symbolic
                |> Option.filter (fun form -> x.Origin.IsSide || form.Constant.IsSome)

            Some(List.choose plain arguments)
            |> Option.filter (fun known -> known.Length = arguments.Length)
            |> Option.bind (Symbolic.named (Symbolic.positive + name))
        | Origin.Opaque _ -> Symbolic.named ("unnamed" + string (Threading.Interlocked.Increment &unnamed)) []

    member internal this.Symbolic: Symbolic option =
        if symbolic.IsNone then
            symbolic <- Some(this.Symbols())

        symbolic.Value

    /// Whether the symbolic form has been asked for, which is slow beside doubles.
    member internal _.HasUsedAlgebra: bool = symbolic.IsSome

    /// The sign of a number that algebra alone shows to be rational, provided that it is defined.
    member internal this.ExactSign: int option =
        this.Symbolic |> Option.bind _.Constant |> Option.map _.Sign

    /// The double, exactly.
    static member Of(value: float) : Real =
        if not (Double.IsFinite value) then
            invalidArg (nameof value) "A real number is finite."

        Real.Leaf(Bounds.point value, Origin.Number(lazy (Exactly.FromDouble value)))

    static member internal OfRational(value: Rational) : Real =
        let low, high = Doubles.Below value, Doubles.Above value

        let bounds =
            if low = high then
                Bounds.point low
            else
                Bounds.outwards low high

        Real.Leaf(bounds, Origin.Number(Lazy<Rational> value))

    /// 0, from which List.sum starts.
    static member Zero: Real = Real.Of 0.0

    /// The number to a relative 1e-12, or about 0 if no precision tells it from 0.
    member this.Value: float =
        let isNarrow (x: Interval) =
            x.Width * Rational(pown 10I 12) <= x.Abs().Lower

        if bounds.High - bounds.Low <= 1e-12 * abs bounds.Middle then
            bounds.Middle
        else
            let bits = Real.Precisions |> List.tryFind (this.Enclose >> isNarrow)
            Doubles.Nearest(this.Enclose(defaultArg bits (List.last Real.Precisions)))

    /// The number with the opposite sign.
    static member (~-)(x: Real) : Real = Real.Apply(Operation.Negate, x, x)

    /// The exact sum: nothing is lost to rounding.
    static member (+)(x: Real, y: Real) : Real = Real.Apply(Operation.Add, x, y)

    /// The exact product.
    static member (*)(x: Real, y: Real) : Real = Real.Apply(Operation.Multiply, x, y)

    /// The exact difference. Where its terms cancel, a comparison asks the twin for more digits.
    static member (-)(x: Real, y: Real) : Real =
        // One number on both sides is common, where k = l, and spares the algebra.
        if obj.ReferenceEquals(x, y) && x.Bounds.IsFinite then
            Real.Zero
        else
            x + -y

    /// The exact quotient. A division by 0 raises nothing here, and leaves a comparison undecided.
    static member (/)(x: Real, y: Real) : Real =
        if obj.ReferenceEquals(x, y) && x.Bounds.IsFinite && x.Bounds.Low > 0.0 then
            Real.Of 1.0
        else
            Real.Apply(Operation.Divide, x, y)

    /// The exact sum with a finite float.
    static member (+)(x: Real, y: float) : Real = x + Real.Of y
    /// The number less a finite float, exactly.
    static member (-)(x: Real, y: float) : Real = x - Real.Of y
    /// The exact product with a finite float.
    static member (*)(x: Real, y: float) : Real = x * Real.Of y
    /// The exact quotient by a finite float, so x / 10.0 is a true tenth where x * 0.1 is not.
    static member (/)(x: Real, y: float) : Real = x / Real.Of y
    /// A finite float plus the number, exactly.
    static member (+)(x: float, y: Real) : Real = Real.Of x + y
    /// A finite float less the number, exactly.
    static member (-)(x: float, y: Real) : Real = Real.Of x - y
    /// A finite float times the number, exactly.
    static member (*)(x: float, y: Real) : Real = Real.Of x * y
    /// A finite float over the number, exactly.
    static member (/)(x: float, y: Real) : Real = Real.Of x / y

    /// What `abs` calls. It needs no precision to tell the sign.
    static member Abs(x: Real) : Real = Real.Apply(Operation.Abs, x, x)

    /// What `sqrt` calls. A comparison with the root of a negative number is undecided.
    static member Sqrt(x: Real) : Real = Real.Apply(Operation.Sqrt, x, x)

    /// What `log` calls: the natural logarithm. A comparison with that of 0 or less is undecided.
    static member Log(x: Real) : Real = Real.Apply(Operation.Log, x, x)

    /// What `exp` calls.
    static member Exp(x: Real) : Real = Real.Apply(Operation.Exp, x, x)

    /// The larger of two numbers, which unlike `max` needs no precision to tell them apart.
    static member Max(x: Real, y: Real) : Real = Real.Apply(Operation.Larger, x, y)

    /// The smaller, in the same way.
    static member Min(x: Real, y: Real) : Real = -Real.Max(-x, -y)

    /// The power with a whole exponent.
    member this.Pow(exponent: int) : Real =
        Real.Apply(Operation.Power exponent, this, this)

    /// What `**` calls. Unless the exponent is whole, the base may not be negative.
    static member Pow(x: Real, y: float) : Real =
        if Double.IsInteger y && abs y <= 1e6 then
            x.Pow(int y)
        else
            Real.Apply(Operation.Raise, x, Real.Of y)

    /// Two numbers are the same only as objects. To compare their values, use =. or `compare`.
    override this.Equals(other: obj) : bool = obj.ReferenceEquals(this, other)

    /// That of the object and not of its value, to agree with Equals.
    override this.GetHashCode() : int =
        Runtime.CompilerServices.RuntimeHelpers.GetHashCode this

    /// The order of `max`, `List.max` and `List.sort`. Numbers that no precision tells apart count as equal.
    interface IComparable with
        member this.CompareTo(other: obj) : int =
            let gap = this - (other :?> Real)

            let sign (bits: int) =
                try
                    match gap.Enclose bits with
                    | x when x.IsPositive -> Some 1
                    | x when x.IsNegative -> Some -1
                    | _ -> gap.ExactSign
                with :? DivideByZeroException ->
                    None

            if gap.Bounds.Low > 0.0 || gap.Bounds.High < 0.0 then
                Math.Sign gap.Bounds.Low
            else
                defaultArg (List.tryPick sign Real.Precisions) 0

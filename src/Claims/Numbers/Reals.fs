namespace Untruncate.Claims

/// What may stand on either side of a comparison. The operators choose among these, and a script need not name them.
[<AbstractClass; Sealed>]
type Operand =
    /// The number itself.
    static member ToReal(value: Real) : Real = value

    /// Exactly the number that the float holds.
    static member ToReal(value: float) : Real = Real.Of value

    /// The whole number, such as a dimension.
    static member ToReal(value: int) : Real = Real.Of(float value)

    /// For a side whose type the compiler cannot infer, as in a function without annotations.
    static member ToReal(value: obj) : Real =
        match value with
        | :? Real as x -> x
        | :? float as x -> Real.Of x
        | :? int as n -> Real.Of(float n)
        | _ -> invalidArg (nameof value) "A side of a comparison is a Real, a float or an int."

/// The words in which statements are written.
[<AutoOpen>]
module Reals =
    /// Exactly the number that the float holds, so `real 0.1` is not 1/10. NaN and ±∞ raise ArgumentException.
    let real (value: float) : Real = Real.Of value

    /// The product x · x.
    let square (x: Real) : Real = x * x

    /// The sum over the count. Of an empty list it is undefined, and a comparison with it is undecided.
    let mean (values: Real list) : Real = List.sum values / float values.Length

    /// Strictly below.
    let (<.) (left: Real) (right: Real) : Comparison =
        Comparison.relate Comparator.Below left right

    /// Strictly above.
    let (>.) (left: Real) (right: Real) : Comparison =
        Comparison.relate Comparator.Above left right

    /// Holds if the enclosures of the two sides overlap and are right to ten digits. Fails if they do not overlap.
    let (=.) (left: Real) (right: Real) : Comparison =
        Comparison.relate Comparator.Equal left right

    /// Below or equal, where equal means exactly so by algebra, or to at least 60 digits.
    let (<=.) (left: Real) (right: Real) : Comparison =
        Comparison.relate Comparator.AtMost left right

    /// Above or equal, in the same sense.
    let (>=.) (left: Real) (right: Real) : Comparison =
        Comparison.relate Comparator.AtLeast left right

    /// Different. It fails only where algebra shows the sides equal.
    let (<>.) (left: Real) (right: Real) : Comparison =
        Comparison.relate Comparator.Unequal left right

    /// That two numbers differ by less than a tolerance.
    let within (tolerance: Real) (x: Real) (y: Real) : Comparison = abs (x - y) <. tolerance

    /// The same comparisons with a Real, a float or an int on either side. They hide those above, which compiled
    /// programs still call.
    [<AutoOpen>]
    module Mixed =
        /// The first argument only says where to look for the conversion.
        let inline asReal (_: ^Operand) (value: ^T) : Real =
            ((^Operand or ^T): (static member ToReal: ^T -> Real) value)

        /// Applies a comparison of Reals to sides of any of the three types.
        let inline onReals (relation: Real -> Real -> Comparison) (left: ^L) (right: ^R) : Comparison =
            relation (asReal Unchecked.defaultof<Operand> left) (asReal Unchecked.defaultof<Operand> right)

        /// Strictly below.
        let inline (<.) (left: ^L) (right: ^R) : Comparison = onReals (<.) left right

        /// Strictly above.
        let inline (>.) (left: ^L) (right: ^R) : Comparison = onReals (>.) left right

        /// Equal, to ten digits in every case and to many more in some.
        let inline (=.) (left: ^L) (right: ^R) : Comparison = onReals (=.) left right

        /// Below or equal.
        let inline (<=.) (left: ^L) (right: ^R) : Comparison = onReals (<=.) left right

        /// Above or equal.
        let inline (>=.) (left: ^L) (right: ^R) : Comparison = onReals (>=.) left right

        /// Different.
        let inline (<>.) (left: ^L) (right: ^R) : Comparison = onReals (<>.) left right

namespace Untruncate.Claims

[<RequireQualifiedAccess>]
type internal Comparator =
    | Below
    | AtMost
    | Equal
    | AtLeast
    | Above
    | Unequal

    member this.Symbol: string =
        match this with
        | Below -> "<"
        | AtMost -> "≤"
        | Equal -> "="
        | AtLeast -> "≥"
        | Above -> ">"
        | Unequal -> "≠"

    /// What is positive if an inequality holds strictly.
    member this.Gap(left: Real, right: Real) : Real =
        if this.IsAbove || this.IsAtLeast then
            left - right
        else
            right - left

    /// Whether it holds when the gap has that sign.
    member this.Admits(sign: int) : bool =
        match this with
        | Below
        | Above -> sign > 0
        | AtMost
        | AtLeast -> sign >= 0
        | Equal -> sign = 0
        | Unequal -> sign <> 0

/// Two numbers, and how they are said to stand to each other.
[<NoComparison; NoEquality>]
type internal Atom =
    {
        Left: Real
        Relation: Comparator
        Right: Real
        Gap: Real
        Caption: string option
        /// Whether doubles may decide it.
        TrustsCore: bool
        /// Whether it depends on the dimension and the axes alone, so that no small step changes it.
        IsFixed: bool
    }

[<RequireQualifiedAccess; NoComparison; NoEquality>]
type internal Clause =
    | Atom of Atom
    /// With no parts it says nothing.
    | All of Clause list
    | Any of Clause list
    /// Says nothing unless the condition is met.
    | Given of condition: Clause * Clause

    /// Changes every atom outside a condition.
    member this.Map(change: Atom -> Atom) : Clause =
        match this with
        | Atom atom -> Atom(change atom)
        | All parts -> All [ for part in parts -> part.Map change ]
        | Any parts -> Any [ for part in parts -> part.Map change ]
        | Given(condition, clause) -> Given(condition, clause.Map change)

    member this.Atoms: Atom list =
        match this with
        | Atom atom -> [ atom ]
        | All parts
        | Any parts -> parts |> List.collect _.Atoms
        | Given(condition, clause) -> condition.Atoms @ clause.Atoms

/// That one number is below another or equal to it, or several such statements joined by "and" and "or".
[<NoComparison; NoEquality>]
type Comparison = internal { Clause: Clause }

[<RequireQualifiedAccess>]
module Comparison =
    let internal atom (relation: Comparator) (left: Real) (right: Real) : Atom =
        {
            Left = left
            Relation = relation
            Right = right
            Gap = relation.Gap(left, right)
            Caption = None
            TrustsCore = true
            IsFixed = false
        }

    let internal relate (relation: Comparator) (left: Real) (right: Real) : Comparison =
        {
            Clause = Clause.Atom(atom relation left right)
        }

    /// Names the comparison in a counterexample.
    let label (text: string) (comparison: Comparison) : Comparison =
        {
            Clause = comparison.Clause.Map(fun atom -> { atom with Caption = Some text })
        }

    /// Has the twin decide, however clear the case is in doubles.
    let byTwin (comparison: Comparison) : Comparison =
        {
            Clause = comparison.Clause.Map(fun atom -> { atom with TrustsCore = false })
        }

    /// Holds if each of them does.
    let all (comparisons: Comparison list) : Comparison =
        {
            Clause = Clause.All(List.map _.Clause comparisons)
        }

    /// Holds if one of them does. There has to be at least one.
    let any (comparisons: Comparison list) : Comparison =
        if comparisons.IsEmpty then
            invalidArg (nameof comparisons) "There is no alternative."

        {
            Clause = Clause.Any(List.map _.Clause comparisons)
        }

    /// Claims the comparison only where the condition is met. The search steers its cases there.
    let given (condition: Comparison) (comparison: Comparison) : Comparison =
        {
            Clause = Clause.Given(condition.Clause, comparison.Clause)
        }

/// What may stand on either side of a comparison. The operators choose among these, and a script need not name them.
[<AbstractClass; Sealed>]
type Operand =
    /// The number itself.
    static member ToReal(value: Real) : Real = value

    /// Exactly the number that the float holds.
    static member ToReal(value: float) : Real = Real.Of value

    /// The whole number, such as a dimension.
    static member ToReal(value: int) : Real = Real.Of(float value)

/// The words in which statements are written.
[<AutoOpen>]
module Reals =
    let real (value: float) : Real = Real.Of value

    let square (x: Real) : Real = x * x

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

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

/// Joins comparisons, names them, and puts conditions on them.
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

    /// Has the twin decide, however clear the case is in doubles. Doubles may still decide the condition of a `given`.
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

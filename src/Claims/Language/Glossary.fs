/// The names that a formula may use, and the values of scripts that they stand for.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Glossary

open System
open System.Collections.Generic
open Untruncate.Exact

/// What has been worked out for one case.
[<Sealed>]
type Known(case: Case) =
    let isFlat = lazy (case.Sample.Lambda.Head = List.last case.Sample.Lambda)
    let series = lazy (Expansion case)

    let limit =
        lazy
            (if isFlat.Value then
                 TallisLimit case
             else
                 series.Value.Limit)

    member _.Case: Case = case

    /// Tallis's limit at λ̃ = T⁻¹(μ̄), which is λ itself when all are equal.
    member _.Limit: TallisLimit = limit.Value

    /// When all λ are equal the series ends with its first term, exactly.
    member _.Term(order: int, k: int) : Real =
        if not isFlat.Value then series.Value.Term(order, k)
        elif order = 0 then case.Lambda.Head
        else Real.Zero

    /// Values that are the same for every k and l.
    member val Shared = Dictionary<Syntax, Real>()

/// What an index counts.
type Slot =
    | Axis
    | Order
    | Step

    member this.Admits(dimension: int, index: int) : bool =
        match this with
        | Axis -> 1 <= index && index <= dimension
        | Order -> 0 <= index && index <= GammaTable.MaxOrder
        | Step -> 0 <= index && index <= 100 && index % 2 = 0

    member this.Rule(most: int) : string =
        match this with
        | Axis -> $"Axes are counted from 1 to v, and v is at most {most} here."
        | Order -> $"The order of the series is a whole number from 0 to {GammaTable.MaxOrder}."
        | Step -> "The step j of Fᵥ₊ⱼ/Fᵥ is an even number from 0 to 100."

[<NoComparison; NoEquality>]
type Entry =
    {
        Slots: Slot list
        /// Axes are counted from 1.
        Lookup: Known -> int array -> Real
        /// Whether the twin encloses it over a whole box.
        IsProvable: bool
    }

let quantities: Map<string, Entry> =
    let entry (isProvable: bool) (slots: Slot list) (lookup: Known -> int array -> Real) =
        {
            Slots = slots
            Lookup = lookup
            IsProvable = isProvable
        }

    Map
        [
            "rho", entry true [] (fun x _ -> x.Case.Rho)
            "alpha", entry true [] (fun x _ -> x.Case.Alpha)
            "lambda", entry true [ Axis ] (fun x i -> x.Case.Lambda[i[0] - 1])
            "mu", entry true [ Axis ] (fun x i -> x.Case.Mu[i[0] - 1])
            "moment", entry true [ Axis; Axis ] (fun x i -> x.Case.Moment(Array.min i - 1, Array.max i - 1))
            "jacobian", entry true [ Axis; Axis ] (fun x i -> x.Case.Jacobian(i[0] - 1, i[1] - 1))
            "tilde", entry false [] (fun x _ -> x.Limit.Lambda)
            "F", entry false [ Step ] (fun x i -> x.Limit.F i[0])
            "D", entry false [] (fun x _ -> x.Limit.D)
            "Xi", entry false [] (fun x _ -> x.Limit.Xi)
            "term", entry false [ Order; Axis ] (fun x i -> x.Term(i[0], i[1] - 1))
            "series", entry false [ Order; Axis ] (fun x i -> List.sumBy (fun n -> x.Term(n, i[1] - 1)) [ 0 .. i[0] ])
        ]

let pi: Real =
    Real.Leaf(Bounds.outwards Math.PI Math.PI, Origin.Special("pi", [], Interval.Pi))

/// Functions of a number, which a list takes entry by entry.
let functions: Map<string, Real -> Real> =
    Map [ "abs", Real.Abs; "sqrt", Real.Sqrt; "log", Real.Log; "exp", Real.Exp ]

/// Functions of a list, or of several numbers.
let reductions: Map<string, Real list -> Real> =
    Map
        [
            "sum", List.reduce (+)
            "product", List.reduce (*)
            "mean", mean
            "min", List.reduce (fun x y -> Real.Min(x, y))
            "max", List.reduce (fun x y -> Real.Max(x, y))
        ]

/// Whether a name has to be followed by its arguments in brackets.
let isFunction (name: string) : bool =
    functions.ContainsKey name || reductions.ContainsKey name

/// Levenshtein's distance, without regard to case, by the table of Wagner and Fischer, Journal of the ACM 21 (1974).
let private distance (a: string) (b: string) : int =
    let nextRow (row: int list) (c: char) =
        List.zip (List.pairwise row) (List.ofSeq (b.ToLowerInvariant()))
        |> List.scan
            (fun left ((diagonal, above), d) -> min (min left above + 1) (diagonal + (if c = d then 0 else 1)))
            (row.Head + 1)

    List.last (Seq.fold nextRow [ 0 .. b.Length ] (a.ToLowerInvariant()))

/// The known name that is nearest to a mistyped one. In a tie, the one that shares more letters with it.
let nearest (isCalled: bool) (name: string) : string =
    let called, plain =
        [ yield! functions.Keys; yield! reductions.Keys ], [ yield! quantities.Keys; "v"; "k"; "l"; "pi" ]

    (if isCalled then called @ plain else plain @ called)
    |> List.minBy (fun known ->
        float (distance name known) / float (max name.Length known.Length)
        + (if List.contains known called = isCalled then 0.0 else 0.25),
        -(Set.intersect (set name) (set known)).Count)

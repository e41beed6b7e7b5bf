namespace Untruncate.Claims

open System
open System.Collections.Generic
open Rationals
open Untruncate.Exact

/// What one cell comes to.
[<RequireQualifiedAccess>]
type internal Examination =
    /// It holds on the cell if it holds on these, of which there may be none.
    | Reduced of Cell list
    /// It is false at this spectrum of the cell.
    | False of Rational list
    /// Smaller cells would not help.
    | Stuck of reason: string

[<RequireQualifiedAccess>]
module internal Examination =
    /// Margins below about 1e-10 are out of reach at this precision, and by far out of the reach of subdivision.
    let bits: int = 40

    /// No side is cut that is shorter than this share of its ends.
    let private shortest = 1e-7

    /// Whether the relation holds at all the points of an enclosure of its gap, at none, or is open.
    let private truth (atom: Atom) (gap: Interval) : Truth =
        let signs =
            [
                if not gap.IsNonNegative then
                    -1
                if not (gap.IsPositive || gap.IsNegative) then
                    0
                if not (-gap).IsNonNegative then
                    1
            ]

        Reading.ofSigns atom.Relation signs

    /// The side along which the open comparisons vary most. One that seems not to matter still blurs the others.
    let private steepest (cell: Cell) (gaps: Jet list) : int =
        let shares (gap: Jet) =
            let slopes = [ for slope in gap.Slopes -> Doubles.Above(slope.Abs()) ]

            [ for slope in slopes -> slope / List.max slopes ]
            |> List.map (fun x -> if Double.IsFinite x then x else 1.0)

        let weights =
            gaps
            |> List.map shares
            |> List.fold (List.map2 (+)) [ for _ in cell.Sides -> 0.002 ]

        List.map2 (fun (side: Side) weight -> side.Span * weight) cell.Sides weights
        |> List.indexed
        |> List.maxBy snd
        |> fst

    /// A gap that rises along a side is least where that side is lowest, so only those spectra are left to examine.
    let private monotone (cell: Cell) (gap: Jet) : Cell list option =
        List.indexed cell.Sides
        |> List.tryFind (fun (k, side) ->
            not side.IsPoint
            && (gap.Slopes[k].IsNonNegative || (-gap.Slopes[k]).IsNonNegative))
        |> Option.map (fun (k, _) -> Cell.slide k gap.Slopes[k].IsNonNegative cell)

    let examine (statement: Case -> Comparison list) (rho: Rational) (anyBox: Box) (cell: Cell) : Examination =
        let box =
            anyBox.With [ for side in cell.Sides -> struct (side.Least, side.Greatest) ]

        let clause = (statement (Cell.case rho cell)).[cell.Obligation].Clause
        let jet, zero = OverBox.jets box rho bits, Interval.Of(Rational.Zero, bits)

        // None unless the gap is defined on the whole box. Only then may algebra say that it is 0.
        let gap (atom: Atom) =
            try
                let found = jet atom.Gap
                let isApart = found.Centre.IsPositive || found.Centre.IsNegative

                Some(
                    if not isApart && atom.Gap.ExactSign = Some 0 then
                        box.Constant zero
                    else
                        found
                )
            with
            | :? ArithmeticException
            | :? ArgumentOutOfRangeException
            | :? CostLimitException -> None

        // The truth of the clause, and each atom that was left open, with whether it is in the condition.
        let read (part: Jet -> Interval) =
            let unsettled = List<bool * Atom * Jet option>()

            let atomic (isCondition: bool) (atom: Atom) =
                let found = gap atom

                let truth =
                    found |> Option.map (part >> truth atom) |> Option.defaultValue Truth.Open

                if truth.IsOpen then
                    unsettled.Add((isCondition, atom, found))

                {
                    Truth = truth
                    Lead = 0.0
                    Witness = Some atom
                }

            let reading = Reading.ofClause atomic clause
            reading.Truth, List.ofSeq unsettled

        let onBox, unsettled = read _.Range

        let undefined =
            unsettled
            |> List.tryFind (fun (isCondition, _, found) -> found.IsNone && not isCondition)

        let name (atom: Atom) = defaultArg atom.Caption "a comparison"

        let subdivide () =
            let k =
                steepest
                    cell
                    (if undefined.IsSome then
                         []
                     else
                         List.choose (fun (_, _, found) -> found) unsettled)

            match undefined, unsettled with
            | _ when cell.Sides[k].Span > shortest -> Examination.Reduced(Cell.split k box.Centre[k] cell)
            | Some(_, atom, _), _ -> Examination.Stuck $"{name atom} is not shown to be defined everywhere"
            | _, (_, atom, _) :: _ -> Examination.Stuck $"{name atom} is too close to call"
            | _ -> Examination.Stuck "it is too close to call"

        let orders = [ for x, y in Seq.pairwise box.Centre -> x.CompareTo y ]

        if onBox >= Truth.True && undefined.IsNone then
            Examination.Reduced []
        else
            match read _.Centre, unsettled with
            | (Truth.False, _), _ when List.forall (fun order -> order <= 0) orders ->
                Examination.False(Cell.spectrum cell box.Centre)
            | (Truth.Open, (_, atom, Some _) :: _), _ when
                undefined.IsNone
                && List.forall (fun order -> order < 0) orders
                && cell.Sides |> List.forall (fun side -> side.Span < 1.5)
                ->
                Examination.Stuck $"the sides of {name atom} agree to ten digits, and intervals cannot show equality"
            // All else is settled on the box, so the clause stands or falls with this inequality.
            | _, [ false, atom, Some found ] when not (atom.Relation.IsEqual || atom.Relation.IsUnequal) ->
                monotone cell found
                |> Option.map Examination.Reduced
                |> Option.defaultWith subdivide
            | _ -> subdivide ()

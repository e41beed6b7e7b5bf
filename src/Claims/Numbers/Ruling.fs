namespace Untruncate.Claims

open System
open System.Collections.Generic
open Rationals
open Untruncate.Exact

/// The size is the gap as a share of the two sides.
type internal Violation = { Size: float; Sides: Sides }

/// How the comparisons of a case were shown to hold.
type internal Showing =
    {
        /// The inequality with the least positive margin, or failing that a pair of equal sides.
        Closest: Sides
        /// The highest precision that the twin needed, or 0 if doubles were enough.
        Bits: int
        /// Whether sides were taken for equal that only agree to so many digits.
        IsRounded: bool
    }

/// What became of the comparisons of one case.
type internal Ruling =
    | Shown of Showing
    /// They say nothing.
    | Vacuous
    /// Only the twin rules so.
    | Violated of Violation
    | Unsettled of reason: string

/// The judge. Doubles may show that a comparison holds. Every close call, and every apparent failure, goes to the twin.
[<RequireQualifiedAccess>]
module internal Ruling =
    /// The digits to which the sides of an equation have to agree. Doubles can show the first.
    let coarse, fine, finest = 10, 60, 400

    /// Whether a gap that contains 0 is below that many digits of the sides, or of the terms if a side is 0.
    let private agree (bits: int) (digits: int) (atom: Atom) : bool =
        let isZero (x: Real) = x.Bounds = Bounds.point 0.0

        let size =
            if (isZero atom.Left || isZero atom.Right) && Double.IsFinite atom.Gap.Size then
                Interval.Of(Exactly.FromDouble atom.Gap.Size, bits)
            else
                atom.Left.Enclose(bits).Abs() + atom.Right.Enclose(bits).Abs()

        (size - atom.Gap.Enclose(bits).Abs() * Rational(2I * pown 10I digits)).IsPositive

    /// Rules on the comparisons of one case. The sides of an equation have to agree to `digits`, and those of ≤ or ≥
    /// that no precision tells apart to `tieDigits`.
    let decide (digits: int, tieDigits: int) (comparisons: Comparison list) : Ruling =
        let rounded, causes = HashSet<Atom> HashIdentity.Reference, List<string>()

        let byCore (isCondition: bool) (atom: Atom) =
            match Reading.inDoubles isCondition atom with
            | { Truth = Truth.True } as reading when atom.Relation.IsEqual && not (isCondition || atom.IsFixed) ->
                if digits > coarse then
                    { reading with Truth = Truth.Open }
                else
                    rounded.Add atom |> ignore
                    reading
            | reading -> reading

        let settle (bits: int) (isCondition: bool) (atom: Atom) =
            let gap = atom.Gap.Enclose bits
            let needed = if atom.Relation.IsEqual then digits else tieDigits

            let passesForEqual () =
                atom.Relation.Admits 0
                && not isCondition
                && agree bits needed atom
                && (rounded.Add atom || true)

            if gap.IsPositive || gap.IsNegative || gap.IsZero then
                Reading.ofSigns
                    atom.Relation
                    [
                        (if gap.IsZero then 0
                         elif gap.IsPositive then 1
                         else -1)
                    ]
            elif needed <= coarse && passesForEqual () then
                Truth.True
            else
                match atom.Gap.ExactSign with
                | Some sign -> Reading.ofSigns atom.Relation [ sign ]
                | None -> if passesForEqual () then Truth.True else Truth.Open

        let byTwin (bits: int) (isCondition: bool) (atom: Atom) =
            let truth =
                try
                    settle bits isCondition atom
                with
                | :? DivideByZeroException -> Truth.Open
                | :? UndefinedException as error ->
                    causes.Add error.Message
                    Truth.Undefined

            { Reading.inDoubles isCondition atom with
                Truth = truth
            }

        // Each entry is a place, a reading, and the precision that gave it.
        let sharpen (entries: (int * Reading * int option) list) (bits: int) =
            let isDecided (_, reading: Reading, known: int option) = reading.Truth.IsFalse && known.IsSome
            let clauses = comparisons |> List.map _.Clause |> Array.ofList

            if List.exists isDecided entries then
                entries
            else
                [
                    for place, reading, known in entries ->
                        if reading.Truth.IsOpen || (reading.Truth.IsFalse && known.IsNone) then
                            place, Reading.ofClause (byTwin bits) clauses[place], Some bits
                        else
                            place, reading, known
                ]

        let first =
            comparisons
            |> List.mapi (fun place c -> place, Reading.ofClause byCore c.Clause, None)

        let entries = List.fold sharpen first Real.Precisions

        let describe (place: int, reading: Reading, bits: int option) =
            Sides.measure bits place reading.Witness.Value reading.Truth

        match List.sortBy (fun (_, reading: Reading, _) -> reading.Truth) entries with
        | []
        | (_, { Truth = Truth.Silent }, _) :: _ -> Vacuous
        | (_, { Truth = Truth.False }, _) as entry :: _ ->
            let found = describe entry

            let size =
                abs (found.LeftValue - found.RightValue)
                / (abs found.LeftValue + abs found.RightValue)

            Violated
                {
                    Size = max (abs found.Margin) (if Double.IsNaN size then 0.0 else size)
                    Sides = found
                }
        | (place,
           {
               Truth = Truth.Undefined
               Witness = atom
           },
           _) :: _ -> Unsettled $"{Sides.caption place atom.Value} is undefined, because it takes {Seq.last causes}"
        | (place, { Truth = Truth.Open; Witness = atom }, _) :: _ ->
            Unsettled(
                $"{Sides.caption place atom.Value} is too close to call at {List.last Real.Precisions} bits; "
                + "are the sides equal, is a divisor 0, or is every ρ/λₖ above 2,000?"
            )
        | _ ->
            let shown = entries |> List.filter (fun (_, reading, _) -> reading.Truth.IsTrue)
            let byCore, byTwin = shown |> List.partition (fun (_, _, bits) -> bits.IsNone)

            let candidates =
                byTwin
                @ List.truncate 1 (byCore |> List.sortBy (fun (_, reading, _) -> reading.Lead))

            Shown
                {
                    Closest =
                        candidates
                        |> List.map describe
                        |> List.minBy (fun s -> s.Margin <= 0.0, s.Margin)
                    Bits = List.max [ for _, _, bits in entries -> defaultArg bits 0 ]
                    IsRounded = rounded.Count > 0
                }

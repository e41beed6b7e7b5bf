namespace Untruncate.Claims

open System
open System.Globalization
open Rationals
open Untruncate.Exact

/// One comparison at one case, in numbers.
type internal Sides =
    {
        Caption: string
        LeftValue: float
        Symbol: string
        RightValue: float
        /// The gap as a share of the size of the terms. It is negative for a violation, and 0 for equal sides.
        Margin: float
        /// In words, with both sides.
        Text: Lazy<string>
    }

[<RequireQualifiedAccess>]
module internal Sides =
    let private middle (x: Interval) : float =
        Doubles.Below x / 2.0 + Doubles.Above x / 2.0

    let private number (digits: int) (x: float) : string =
        x.ToString($"g{digits}", CultureInfo.InvariantCulture)

    /// A number beyond the range of doubles is printed from its logarithm.
    let private text (digits: int) (x: Interval) : string =
        if Double.IsNormal(middle x) || not (x.IsPositive || x.IsNegative) then
            number digits (middle x)
        else
            let decades = middle (x.Abs().Log()) / log 10.0
            let digits = Double.CopySign(10.0 ** (decades - floor decades), middle x)
            $"{number 3 digits}e{floor decades}"

    let caption (place: int) (atom: Atom) : string =
        match atom.Caption with
        | Some text -> text
        | None -> "comparison " + string (place + 1)

    /// The sides as doubles know them, or as the twin does at that precision.
    let measure (bits: int option) (place: int) (atom: Atom) (truth: Truth) : Sides =
        let enclose (x: Real) =
            match bits with
            | Some bits -> x.Enclose bits
            | None -> Interval.Of(Exactly.FromDouble x.Bounds.Middle, 64)

        let gap =
            match bits with
            | Some bits when atom.Gap.Enclose(bits).Abs().IsPositive -> enclose atom.Gap
            | None when (Bounds.absolute atom.Gap.Bounds).Low > 0.0 -> enclose atom.Gap
            | _ when truth.IsFalse ->
                Interval.Of(defaultArg (atom.Gap.Symbolic |> Option.bind _.Constant) Rational.Zero, 64)
            | _ -> Interval.Of(Rational.Zero, 64)

        let left, right, name, symbol =
            enclose atom.Left, enclose atom.Right, caption place atom, atom.Relation.Symbol

        let margin =
            match Reading.margin atom (middle gap) with
            | share when Double.IsFinite share -> share
            | _ ->
                let share = abs (middle gap) / (abs (middle left) + abs (middle right))
                (if truth.IsFalse then -1.0 else 1.0) * Double.MinNumber(1.0, share)

        let verdict = if truth.IsFalse then " is false" else ""

        let by () =
            if not gap.IsZero then $"by {text 2 (gap.Abs())}"
            elif truth.IsFalse then "and the sides are equal"
            else "and no difference shows"

        // Where algebra has shown the sides to be equal, rounding may not make them look different.
        let shownLeft = if gap.IsZero && truth.IsFalse then right else left

        {
            Caption = name
            LeftValue = middle left
            Symbol = symbol
            RightValue = middle right
            Margin = margin
            Text = lazy $"{name}: {text 8 shownLeft} {symbol} {text 8 right}{verdict}, {by ()}"
        }

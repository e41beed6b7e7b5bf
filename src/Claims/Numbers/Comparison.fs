namespace Untruncate.Claims

open System
open System.Globalization
open Rationals
open Untruncate.Exact

/// That one number is below another, or equal to it.
[<NoComparison; NoEquality>]
type Comparison =
    internal
        {
            Left: Real
            /// One of <, > and =.
            Symbol: char
            Right: Real
            Label: string option
            /// Whether doubles may decide it.
            TrustsCore: bool
        }

[<RequireQualifiedAccess>]
module Comparison =
    /// Names the comparison in a counterexample.
    let label (text: string) (comparison: Comparison) : Comparison = { comparison with Label = Some text }

    /// Has the twin decide, however clear the case is in doubles.
    let byTwin (comparison: Comparison) : Comparison = { comparison with TrustsCore = false }

/// The words in which statements are written.
[<AutoOpen>]
module Reals =
    let real (value: float) : Real = Real.Of value

    let square (x: Real) : Real = x * x

    let mean (values: Real list) : Real = List.sum values / float values.Length

    let private relate (symbol: char) (left: Real) (right: Real) : Comparison =
        {
            Left = left
            Symbol = symbol
            Right = right
            Label = None
            TrustsCore = true
        }

    let (<.) (left: Real) (right: Real) : Comparison = relate '<' left right

    let (>.) (left: Real) (right: Real) : Comparison = relate '>' left right

    /// Holds if the enclosures of the two sides overlap and are right to ten digits. Fails if they do not overlap.
    let (=.) (left: Real) (right: Real) : Comparison = relate '=' left right

    /// That two numbers differ by less than a tolerance.
    let within (tolerance: Real) (x: Real) (y: Real) : Comparison = abs (x - y) <. tolerance

/// The size is the gap as a share of the two sides.
type internal Violation = { Size: float; Detail: string }

/// What became of the comparisons of one case.
type internal Ruling =
    /// The margin is the least relative gap of an inequality.
    | ShownInDoubles of margin: float
    | ShownByTwin
    /// There were none.
    | Vacuous
    /// Only the twin rules so.
    | Violated of Violation
    | Unsettled of reason: string

[<RequireQualifiedAccess>]
module internal Ruling =
    /// Wider enclosures would overlap whatever the two sides were.
    let private resolution = 1e-10

    /// What is positive if the comparison holds, and 0 for an equality.
    let private gap (c: Comparison) : Real =
        if c.Symbol = '>' then
            c.Left - c.Right
        else
            c.Right - c.Left

    let private size (c: Comparison) : Real = abs c.Left + abs c.Right

    /// Positive if doubles show that the comparison holds, and the smaller the closer the call.
    let private marginOf (c: Comparison) : float =
        let gap, size = (gap c).Bounds, (size c).Bounds

        match c.TrustsCore, c.Symbol with
        | true, '=' when gap.Low <= 0.0 && 0.0 <= gap.High && gap.High - gap.Low < resolution * size.Low -> infinity
        | true, ('<' | '>') when gap.Low > 0.0 -> gap.Low / size.High
        | _ -> 0.0

    let margin (comparisons: Comparison list) : float =
        List.fold min infinity (List.map marginOf comparisons)

    /// Whether the comparison holds, if this precision tells.
    let private settle (bits: int) (c: Comparison) : bool option =
        try
            let gap = (gap c).Enclose bits

            if gap.IsPositive || gap.IsNegative then
                Some(gap.IsPositive && c.Symbol <> '=')
            elif c.Symbol = '=' && gap.Width <= (resolution * size c).Enclose(bits).Lower then
                Some true
            elif gap.Width = Rational.Zero then
                Some false
            else
                None
        with :? DivideByZeroException ->
            None

    let private name (place: int) (c: Comparison) : string =
        defaultArg c.Label $"comparison {place + 1}"

    let private explain (bits: int) (place: int) (c: Comparison) : Violation =
        let value (x: Real) =
            float (Decimals.Below(x.Enclose(bits).Midpoint, 17))

        let text (digits: int) (x: Real) =
            (value x).ToString($"g{digits}", CultureInfo.InvariantCulture)

        {
            Size = abs (value (gap c)) / max (value (size c)) Double.Epsilon
            Detail = $"{name place c}: {text 8 c.Left} {c.Symbol} {text 8 c.Right} is false, by {text 2 (abs (gap c))}"
        }

    [<TailCall>]
    let rec private escalate (precisions: int list) (pending: (int * Comparison) list) : Ruling =
        match precisions, pending with
        | _, [] -> ShownByTwin
        | [], (place, c) :: _ ->
            Unsettled(
                $"{name place c} is too close to call at {List.last Real.Precisions} bits; "
                + "are the sides equal, or is a divisor 0?"
            )
        | bits :: higher, _ ->
            let settled = [ for place, c in pending -> settle bits c, (place, c) ]

            match List.tryFind (fst >> (=) (Some false)) settled with
            | Some(_, (place, c)) -> Violated(explain bits place c)
            | None ->
                escalate
                    higher
                    [
                        for outcome, entry in settled do
                            if outcome.IsNone then
                                entry
                    ]

    /// Doubles may show that a comparison holds. Every close call, and every apparent failure, goes to the twin.
    let decide (comparisons: Comparison list) : Ruling =
        match List.indexed comparisons |> List.filter (fun (_, c) -> marginOf c <= 0.0) with
        | _ when comparisons.IsEmpty -> Vacuous
        | [] -> ShownInDoubles(margin comparisons)
        | close -> escalate Real.Precisions close

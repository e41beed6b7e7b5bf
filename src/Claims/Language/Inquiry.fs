namespace Untruncate.Claims

/// One comparison of a statement at one case, with both of its sides.
[<Sealed>]
type Observation internal (sample: Sample, sides: Sides) =
    /// The squared radius. Like each eigenvalue, it stands for the shortest decimal that gives this double.
    member _.Rho: float = sample.Rho

    /// The eigenvalues, ascending.
    member _.Lambda: float list = sample.Lambda

    /// The case as JSON, which Settings.Input takes.
    member _.Input: string = sample.Json

    /// The comparison as it was written, and the axes at which it was taken.
    member _.Comparison: string = sides.Caption

    /// The left side, rounded to a double.
    member _.Left: float = sides.LeftValue

    /// The right side, rounded to a double.
    member _.Right: float = sides.RightValue

    /// The gap between the sides as a share of the size of their terms: negative if it fails, and 0 if they are equal.
    member _.Margin: float = sides.Margin

    /// All of this in one line.
    member _.Detail: string = sides.Text.Value

/// The part of one dimension that a proof did not finish.
[<Sealed>]
type Remainder internal (boxes: int, ratios: (float * float) list) =
    /// The dimension v.
    member _.Dimension: int = ratios.Length

    /// How many boxes are left.
    member _.Boxes: int = boxes

    /// For each k, a range of ρ/λₖ that covers all those boxes. The statement is proved outside these ranges.
    member _.Ratios: (float * float) list = ratios

/// What became of a formula.
[<Sealed>]
type Inquiry
    internal
    (
        evidence: Evidence,
        finding: Finding,
        tightest: Observation option,
        remaining: Remainder list,
        survey: unit -> Observation list
    ) =
    /// Holds, refuted or undecided.
    member _.Verdict: Verdict =
        match finding.Outcome with
        | Passed _ -> Verdict.Holds
        | Failed _ -> Verdict.Refuted
        | Inconclusive _ -> Verdict.Undecided

    /// Certified only if a proof was asked for and reached a verdict, and otherwise tested.
    member _.Evidence: Evidence = evidence

    /// The scope, the counterexample or the reason why there is neither, with any notes.
    member _.Finding: Finding = finding

    /// The counterexample, or else the case with the least positive margin. None if no case was decided.
    member _.Tightest: Observation option = tightest

    /// What a proof left unfinished, by dimension.
    member _.Remaining: Remainder list = remaining

    /// The closest comparison in each of some hundreds of cases, to show where the statement is tight or false.
    member _.Survey() : Observation list = survey ()

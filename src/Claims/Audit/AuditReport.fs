namespace Untruncate.Claims

open System
open System.Collections.Generic
open System.IO

/// One row of the table of correct digits.
[<Sealed>]
type AuditRow internal (region: string, cases: AuditCase list) =
    let digits = cases |> List.filter _.IsMeasured |> List.map _.Digits |> List.sort

    /// The name of the region.
    member _.Region: string = region

    /// The cases in it that were judged.
    member _.Cases: int = cases.Length

    /// Those with an answer that is proved wrong.
    member _.Inaccurate: int =
        cases
        |> List.filter (fun case -> case.IsFault && case.IsMeasured)
        |> List.length

    /// Those without a usable answer. They do not count towards the digits.
    member _.Unanswered: int = cases.Length - digits.Length

    /// The fewest correct digits, or NaN if there was no answer.
    member _.FewestDigits: float = digits |> List.tryHead |> Option.defaultValue nan

    /// The median of the correct digits, or NaN if there was no answer.
    member _.MedianDigits: float =
        digits |> List.tryItem ((digits.Length - 1) / 2) |> Option.defaultValue nan

/// An audit has findings. The message is its report.
[<Sealed>]
type AuditFailedException internal (message: string) =
    inherit Exception(message)

/// What an audit tried and found.
[<Sealed>]
type AuditReport
    internal
    (
        task: AuditTask,
        options: AuditOptions,
        cases: AuditCase list,
        findings: AuditFinding list,
        known: AuditFinding list
    ) =
    let tolerance, absolute = options.Tolerance, options.AbsoluteTolerance
    let judged = cases |> List.filter (fun case -> case.IsFault || case.IsMeasured)

    /// What was audited.
    member _.Task: AuditTask = task

    /// The relative error that was allowed.
    member _.Tolerance: float = tolerance

    /// The absolute error that was allowed.
    member _.AbsoluteTolerance: float = absolute

    /// Whether there is no finding. That is evidence, and no proof that the program is right.
    member _.Passed: bool = findings.IsEmpty

    /// The faults, in groups. Against a baseline, only those that are worse than it.
    member _.Findings: IReadOnlyList<AuditFinding> = Array.ofList findings

    /// The faults that the baseline had too.
    member _.Known: IReadOnlyList<AuditFinding> = Array.ofList known

    /// Every problem of the sweep and of the walk, also those that were not sent or not judged.
    member _.Cases: IReadOnlyList<AuditCase> = Array.ofList cases

    /// The number of cases that were judged.
    member _.Judged: int = judged.Length

    /// The regions that had a case. They overlap, so a fault in one also shows in the fewest digits of others.
    member _.Regions: IReadOnlyList<AuditRow> =
        [|
            for name, contains in AuditRegions.table -> AuditRow(name, judged |> List.filter (_.Problem >> contains))
        |]
        |> Array.filter (fun row -> row.Cases > 0)
        :> _

    /// The ranges that the judged cases covered, in a sentence.
    member _.Tried: string =
        let least (feature: AuditProblem -> float) =
            judged |> List.map (_.Problem >> feature) |> List.min

        let most (feature: AuditProblem -> float) = -(least (fun p -> -(feature p)))

        let power (logarithm: float) =
            if logarithm > -700.0 then
                AuditWords.brief (exp logarithm)
            else
                $"1e{ceil (logarithm / log 10.0)}"

        String.Join(
            ", ",
            [
                $"v from {least (_.Dimension >> float)} to {most (_.Dimension >> float)}"
                $"spreads up to {AuditWords.brief (most _.Spread)}"
                if judged |> List.exists _.Problem.HasTies then
                    "exact ties"
                if least _.Gap < 1.0 then
                    $"gaps down to {AuditWords.brief (least _.Gap)}"
                $"α down to {power (least _.LogAlpha)}"
                $"1 − α down to {power (least _.LogTail)}"
                $"units from {AuditWords.brief (least _.Unit)} to {AuditWords.brief (most _.Unit)}"
                if task = AuditTask.Reconstruct then
                    $"slack down to {AuditWords.brief (least _.Slack)}"
            ]
        )

    /// The verdict in a sentence or two.
    member _.Summary: string =
        let limit =
            AuditWords.brief tolerance
            + (if task = AuditTask.Reconstruct then
                   " times the condition"
               else
                   "")
            + (if absolute > 0.0 then
                   $", or {AuditWords.brief absolute} absolute"
               else
                   "")

        let counted (count: int) (noun: string) =
            if count = 1 then $"1 {noun}" else $"{count} {noun}s"

        let where =
            $"""in {counted judged.Length "case"} of {AuditWords.word task}, at a tolerance of {limit}"""

        match findings, known with
        | [], [] -> $"Passed: no fault {where}. This is a test, not a proof."
        | [], _ -> $"Passed: nothing is worse than the baseline {where}. This is a test, not a proof."
        | _ -> $"""Failed: {counted findings.Length "finding"} {where}."""

    /// Writes the file that SavedAudit.Parse reads, for a replay or as a baseline.
    member _.Save(output: TextWriter) : unit =
        SavedAudit.Write(output, task, tolerance, absolute, findings @ known |> List.map _.Example, cases)

    /// For a test: throws AuditFailedException, with the findings as its message, unless the audit passed.
    member this.ThrowIfFailed() : unit =
        if not this.Passed then
            raise (AuditFailedException(string this))

    /// The summary, what was tried, and the findings.
    override this.ToString() : string =
        String.Join("\n", this.Summary :: $"Tried: {this.Tried}." :: List.map string findings)

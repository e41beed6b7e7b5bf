namespace Untruncate.Claims

open System
open System.Collections.Generic
open System.Globalization
open Untruncate.Core

/// What an audited program computes from the squared radius ρ and a spectrum.
type AuditTask =
    /// The probability α of the ball, from λ: the distribution function of Σλₖχ²₁ at ρ.
    | Alpha = 0
    /// The upper tail 1 − α, from λ.
    | Tail = 1
    /// The truncated spectrum μ, from λ.
    | Truncate = 2
    /// The spectrum λ, from μ.
    | Reconstruct = 3

/// The words of the protocol, and of the files that an audit writes.
[<RequireQualifiedAccess>]
module AuditWords =
    /// A task or an outcome as flags and JSON spell it, such as "not-finite".
    let word (value: Enum) : string =
        Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(string value)

    /// The key of the spectrum that a program is sent.
    let question (task: AuditTask) : string =
        if task = AuditTask.Reconstruct then "mu" else "lambda"

    /// The key that it answers with.
    let answer (task: AuditTask) : string =
        match task with
        | AuditTask.Truncate -> "mu"
        | AuditTask.Reconstruct -> "lambda"
        | _ -> word task

    /// Whether an answer has a number for each axis, rather than one in all.
    let isList (task: AuditTask) : bool =
        task = AuditTask.Truncate || task = AuditTask.Reconstruct

    let internal number (x: float) : string =
        x.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e')

    let internal round (digits: int) (x: float) : float =
        float (x.ToString($"e{digits - 1}", CultureInfo.InvariantCulture))

    let internal brief (x: float) : string =
        if 0.01 <= abs x && abs x < 1000.0 then
            number (round 2 x)
        else
            x.ToString("0.#e0;-0.#e0;0", CultureInfo.InvariantCulture)

/// One question to a program. What describes it is computed in doubles, and takes no part in a proof.
[<Sealed>]
type AuditProblem
    /// The spectrum is λ, or μ for a reconstruction. Raises InvalidInputException if it is empty, if a number is not
    /// positive and finite, or if no λ has this μ.
    (task: AuditTask, rho: float, spectrum: float seq) =
    let values = Array.ofSeq spectrum
    let isInverse = task = AuditTask.Reconstruct

    do
        if
            values.Length = 0
            || not (Seq.forall (fun x -> x > 0.0 && x < infinity) (Seq.append [ rho ] values))
        then
            raise (InvalidInputException "A problem needs a positive rho and at least one eigenvalue, all positive.")

        if isInverse && not (Domain.Contains(rho, ReadOnlySpan values)) then
            raise (InvalidInputException "A problem needs rho above Σμ + 2 max μ, or it has no solution.")

    let distinct = values |> Array.distinct |> Array.sort
    let solution = lazy (Reconstructor.Reconstruct(rho, ReadOnlySpan values))

    let lambda () =
        if isInverse then solution.Value.Lambda else values

    let logAlpha = lazy (TruncationMap.LogAlpha(rho, ReadOnlySpan(lambda ())))
    let logTail = lazy (TruncationMap.LogTail(rho, ReadOnlySpan(lambda ())))

    /// What is asked for.
    member _.Task: AuditTask = task

    /// The squared radius ρ.
    member _.Rho: float = rho

    /// λ, or μ for a reconstruction, in the order in which it is sent.
    member _.Spectrum: IReadOnlyList<float> = Array.AsReadOnly values

    /// The number v of eigenvalues.
    member _.Dimension: int = values.Length

    /// The largest eigenvalue.
    member _.Unit: float = Array.last distinct

    /// The largest eigenvalue over the smallest.
    member _.Spread: float = Array.last distinct / distinct[0]

    /// The natural logarithm of α.
    member _.LogAlpha: float = logAlpha.Value

    /// The natural logarithm of 1 − α.
    member _.LogTail: float = logTail.Value

    /// The line that a program is sent.
    member _.Json: string =
        let list = String.Join(',', Array.map AuditWords.number values)
        $$"""{"rho":{{AuditWords.number rho}},"{{AuditWords.question task}}":[{{list}}]}"""

    member internal _.Values: float[] = values

    member internal _.Distinct: float[] = distinct

    member internal _.HasTies: bool = distinct.Length < values.Length

    member internal _.IsAscending: bool = values = Array.sort values

    /// The least relative difference of two eigenvalues that are not equal, or 1.
    member internal _.Gap: float =
        Array.pairwise distinct
        |> Array.fold (fun gap (a, b) -> min gap (1.0 - a / b)) 1.0

    /// The distance (ρ − Σμ − 2 max μ)/ρ from the nearest face of (1.3). Only a reconstruction has faces.
    member internal _.Slack: float =
        if isInverse then
            Array.min (Domain.Slacks(rho, ReadOnlySpan values)) / rho
        else
            1.0

    /// By how much entry k of the answer magnifies a relative change in μ, or 1 if that is more.
    member internal _.Condition(k: int) : float =
        if isInverse then
            max 1.0 solution.Value.Condition[k]
        else
            1.0

    /// About the milliseconds that the twin takes, fitted to within a factor 3. Budgets are counted in this and not
    /// by the clock, so that a seed gives the same audit on every machine.
    member internal _.Cost: float =
        let factor =
            match task with
            | AuditTask.Reconstruct -> 5.0
            | AuditTask.Tail -> 1.5
            | _ -> 1.0

        factor * (2.0 + float distinct.Length * (1.0 + float values.Length / 15.0))

    /// The same as Json.
    override this.ToString() : string = this.Json

    /// The problem, unless rounding or overflow has spoilt it.
    static member internal TryCreate(task: AuditTask, rho: float, spectrum: float seq) : AuditProblem option =
        try
            Some(AuditProblem(task, rho, spectrum))
        with :? InvalidInputException ->
            None

/// The regions that a report names. They overlap: a problem has a size, a shape, a probability and a unit.
[<RequireQualifiedAccess>]
module AuditRegions =
    let internal table: (string * (AuditProblem -> bool)) list =
        [
            for v in 1..8 do
                $"v = {v}", (fun p -> p.Dimension = v)

            for low, high in [ 9, 20; 21, 50; 51, 100; 101, 200 ] do
                $"v = {low} to {high}", (fun p -> low <= p.Dimension && p.Dimension <= high)

            "v > 200", (fun p -> p.Dimension > 200)
            "all equal", (fun p -> p.HasTies && p.Spread = 1.0)
            "exact ties", _.HasTies
            "near ties, gap < 1e-3", (fun p -> p.Gap < 1e-3)
            "well apart", (fun p -> p.Dimension > 1 && not p.HasTies && p.Gap >= 1e-3)
            "wide, spread > 1e3", (fun p -> p.Spread > 1e3)
            "very wide, spread > 1e8", (fun p -> p.Spread > 1e8)
            "out of order", (fun p -> not p.IsAscending)
            "far lower tail, α < 1e-12", (fun p -> p.LogAlpha < log 1e-12)
            "lower tail, α < 0.01", (fun p -> p.LogAlpha < log 0.01)
            "bulk", (fun p -> min p.LogAlpha p.LogTail >= log 0.01)
            "upper tail, 1 − α < 0.01", (fun p -> p.LogTail < log 0.01)
            "far upper tail, 1 − α < 1e-12", (fun p -> p.LogTail < log 1e-12)
            "small unit, < 1e-6", (fun p -> p.Unit < 1e-6)
            "large unit, > 1e6", (fun p -> p.Unit > 1e6)
            "near a face, slack < 0.01", (fun p -> p.Slack < 0.01)
        ]

    /// The names of the regions in which a problem lies.
    let around (problem: AuditProblem) : string list =
        [
            for name, contains in table do
                if contains problem then
                    name
        ]

namespace Untruncate.Claims

open System
open System.Collections.Generic
open System.IO
open System.Text.Json
open Untruncate.Core

/// An earlier audit, as AuditReport.Save wrote it: every problem with its outcome, so that a later version of a program
/// is compared case by case, whatever problems a later version of the audit would draw.
[<Sealed>]
type SavedAudit private (task: AuditTask, tolerance: float, absolute: float, found: AuditCase[], cases: AuditCase[]) =
    static let format = "untruncate-audit"
    static let version = 1

    /// Rounding that differs between builds of a program must not fail its release.
    static let leeway = 2.0

    let before =
        dict [ for case in Array.append cases found -> case.Problem.Json, case ]

    /// What was audited.
    member _.Task: AuditTask = task

    /// The relative tolerance of that audit.
    member _.Tolerance: float = tolerance

    /// The distance from the truth within which it took an answer for correct, whatever the relative error.
    member _.AbsoluteTolerance: float = absolute

    /// Every problem that it had.
    member _.Problems: IReadOnlyList<AuditProblem> = cases |> Array.map _.Problem :> _

    /// The inputs of its findings, after one that was answered well, which tells a crash from a failure to start.
    member _.Replay: IReadOnlyList<AuditProblem> =
        let sound = cases |> Array.filter (fun case -> case.Outcome = AuditOutcome.Correct)
        Array.append (Array.truncate 1 sound) found |> Array.map _.Problem :> _

    /// Whether a fault is of the kind that its problem had then, and at most twice as large.
    member internal _.Excuses(case: AuditCase) : bool =
        match before.TryGetValue case.Problem.Json with
        | true, old when case.IsMeasured -> case.Error <= leeway * old.Error
        | true, old -> case.Outcome = old.Outcome
        | _ -> false

    /// One JSON object, with a line for each case so that two versions of the file can be compared.
    static member internal Write
        (
            output: TextWriter,
            task: AuditTask,
            tolerance: float,
            absolute: float,
            found: AuditCase seq,
            cases: AuditCase seq
        ) : unit =
        let line (more: AuditCase -> string) (case: AuditCase) =
            let error =
                if case.IsMeasured then
                    AuditWords.number case.Error
                else
                    "null"

            let outcome = AuditWords.word case.Outcome
            $$"""{"outcome":"{{outcome}}","error":{{error}},"input":{{case.Problem}}{{more case}}}"""

        let answer (case: AuditCase) =
            $",\"answer\":\"{JsonEncodedText.Encode(ReadOnlySpan(Text.Encoding.UTF8.GetBytes case.Answer))}\""

        [
            $$"""{"format":"{{format}}","version":{{version}},"task":"{{AuditWords.word task}}","""
            $"\"tolerance\":{AuditWords.number tolerance},\"absoluteTolerance\":{AuditWords.number absolute},"
            "\"findings\":["
            String.Join(",\n", Seq.map (line answer) found)
            "],\"cases\":["
            String.Join(",\n", Seq.map (line (fun _ -> "")) cases)
            "]}"
        ]
        |> List.iter (fun text -> output.Write(text + "\n"))

    /// Reads the text of such a file. It throws InvalidInputException if that is damaged or of a later version.
    static member Parse(text: string) : SavedAudit =
        let fail (cause: string) = raise (InvalidInputException cause)

        let named (choices: 'T[] when 'T :> Enum) (word: JsonElement) =
            choices
            |> Array.tryFind (fun choice -> AuditWords.word choice = word.GetString())
            |> Option.defaultWith (fun () -> raise (FormatException()))

        let read (json: JsonElement) =
            let task = named (Enum.GetValues<AuditTask>()) (json.GetProperty "task")

            let case (item: JsonElement) =
                let input = item.GetProperty "input"
                let spectrum = Reply.numbers (input.GetProperty(AuditWords.question task))
                let problem = AuditProblem(task, input.GetProperty("rho").GetDouble(), spectrum)
                let outcome = named (Enum.GetValues<AuditOutcome>()) (item.GetProperty "outcome")
                AuditCase(problem, outcome, "", Array.exactlyOne (Reply.numbers (item.GetProperty "error")))

            let cases (key: string) =
                [| for item in json.GetProperty(key).EnumerateArray() -> case item |]

            let number (key: string) = json.GetProperty(key).GetDouble()
            SavedAudit(task, number "tolerance", number "absoluteTolerance", cases "findings", cases "cases")

        try
            let json = JsonElement.Parse text

            match json.GetProperty("format").GetString(), json.GetProperty("version").GetInt32() with
            | name, number when name = format && number = version -> read json
            | name, number when name = format ->
                fail $"It is a saved audit of version {number}; only {version} is known."
            | _ -> raise (FormatException())
        with
        | :? InvalidInputException -> reraise ()
        | :? JsonException
        | :? ArgumentException
        | :? InvalidOperationException
        | :? FormatException
        | :? KeyNotFoundException -> fail "It is not a saved audit, or it is damaged."

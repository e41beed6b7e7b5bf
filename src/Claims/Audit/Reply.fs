namespace Untruncate.Claims

open System
open System.Globalization
open System.Text.Json
open System.Text.RegularExpressions

/// What came back for a problem, before the twin has seen it.
type internal Reply =
    | Numbers of values: float[] * text: string
    /// A probability too small for a double, by its logarithm.
    | Logarithm of value: float * text: string
    | Trouble of outcome: AuditOutcome * text: string

/// Whatever answers problems: a program, a function or a file.
type internal ISubject =
    abstract Ask: AuditProblem -> Reply

    /// Forgets all that earlier problems may have left behind.
    abstract Restart: unit -> unit

[<RequireQualifiedAccess>]
module internal Reply =
    /// Enough for 200 numbers, so that a report shows a whole answer but not a flood.
    let private longestText = 6000

    let cut (text: string) : string =
        if text.Length <= longestText then
            text
        else
            text.Substring(0, longestText) + "…"

    let ofNumbers (problem: AuditProblem) (text: string) (values: float[]) : Reply =
        let expected =
            if AuditWords.isList problem.Task then
                problem.Dimension
            else
                1

        if not (Array.forall Double.IsFinite values) then
            Trouble(AuditOutcome.NotFinite, cut text)
        elif values.Length <> expected then
            Trouble(AuditOutcome.Malformed, $"{values.Length} numbers in place of {expected}: {cut text}")
        else
            Numbers(values, cut text)

    /// Python and R print NaN and the infinities bare, which JSON does not allow.
    let private bareWord =
        Regex(@"([:,\[])\s*[-+]?(nan|na|inf|infinity)(?=\s*[,\]}])", RegexOptions.IgnoreCase)

    let private number (value: JsonElement) : float =
        match value.ValueKind with
        | JsonValueKind.Number
        | JsonValueKind.String ->
            match Double.TryParse(value.ToString(), NumberStyles.Float, CultureInfo.InvariantCulture) with
            | true, x -> x
            | _ -> nan
        | _ -> nan

    /// R has no scalars, so a number and a list of one number are the same answer.
    let numbers (value: JsonElement) : float[] =
        if value.ValueKind = JsonValueKind.Array then
            [| for item in value.EnumerateArray() -> number item |]
        else
            [| number value |]

    let private ofObject (problem: AuditProblem) (line: string) (json: JsonElement) : Reply =
        let find (key: string) =
            match json.TryGetProperty key with
            | true, value -> Some value
            | _ -> None

        let key = AuditWords.answer problem.Task

        let logarithm =
            if AuditWords.isList problem.Task then
                None
            else
                find $"log{problem.Task}"

        let refuses =
            find "error"
            |> Option.exists (fun e -> e.ValueKind = JsonValueKind.Object || e.ValueKind = JsonValueKind.String)

        match find key, logarithm with
        | Some value, _ when not (refuses && value.ValueKind = JsonValueKind.Null) ->
            ofNumbers problem line (numbers value)
        | None, Some value ->
            match numbers value with
            | [| x |] when -1e6 < x && x < -708.0 -> Logarithm(x, cut line)
            | logarithms -> ofNumbers problem line (Array.map exp logarithms)
        | _ when (find "error").IsSome -> Trouble(AuditOutcome.Refusal, cut line)
        | _ -> Trouble(AuditOutcome.Malformed, $"no key \"{key}\": {cut line}")

    let ofLine (problem: AuditProblem) (line: string) : Reply =
        try
            ofObject problem line (JsonElement.Parse(bareWord.Replace(line, "$1null")))
        with
        | :? JsonException
        | :? ArgumentException
        | :? InvalidOperationException -> Trouble(AuditOutcome.Malformed, $"not a JSON object: {cut line}")

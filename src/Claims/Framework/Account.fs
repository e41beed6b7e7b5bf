/// A judgement in words. The terminal, the HTML report, the tests and scripts all show these lines.
[<RequireQualifiedAccess>]
module Untruncate.Claims.Account

/// The command that repeats the run of one claim.
let replay (settings: Settings) (claim: Claim) : string =
    [
        $"untruncate verify --claim {claim.Id}"
        if settings.Seed <> Settings.Default.Seed then
            $"--seed {settings.Seed}"
        if settings.Cases <> Settings.Default.Cases then
            $"--cases {settings.Cases}"
        for input in Option.toList settings.Input do
            "--input '" + input.Replace("'", @"'\''") + "'"
    ]
    |> String.concat " "

/// The outcome, the regimes and the notes, each as a label and its text. A pass is labelled with the evidence.
let ofFinding (evidence: Evidence) (finding: Finding) : (string * string) list =
    [
        match finding.Outcome with
        | Passed scope -> evidence.Word, scope
        | Inconclusive reason -> "undecided", reason
        | Failed counterexample ->
            "fails at", counterexample.Input
            (if counterexample.Confirmed then "confirmed" else "observed"), counterexample.Detail
        if not finding.Regimes.IsEmpty then
            "cases",
            finding.Regimes
            |> List.map (fun (regime, count) -> $"{count} {regime}")
            |> String.concat ", "
        for note in finding.Notes do
            "note", note
    ]

/// Each line is a label and its text.
let ofJudgement (settings: Settings) (judgement: Judgement) : (string * string) list =
    let claim = judgement.Claim

    [
        let isMisprint = claim.Mended.IsSome && not claim.IsOurs
        (if isMisprint then "printed" else "statement"), claim.Printed.Statement

        for id in Option.toList claim.SameAs do
            "same as", $"{id}, of which this is a former name"

        yield! ofFinding claim.Printed.Check.Evidence judgement.Printed

        match claim.Mended, judgement.Mended with
        | Some form, Some finding ->
            "mended", form.Statement
            yield! ofFinding form.Check.Evidence finding
        | _ -> ()

        for theorem in Option.toList (Theorems.ofClaim claim) do
            "theorem",
            $"{theorem} in proofs/Statements.v states the mathematics, and nothing about the library. \
              Coq checks it when proofs/check is run, and not here."

        if not judgement.IsExpected then
            "expected", claim.Expected.Word

        "replay", replay settings claim
    ]

/// Indents each line and pads its label, so that the texts align in a terminal.
let toText (lines: (string * string) list) : string list =
    [ for label, text in lines -> $"  {label, -11} {text}" ]

namespace Untruncate.Claims

open System
open System.Collections.Generic
open Untruncate.Exact

/// Faults of one kind in one region, shown by the simplest input that was found for them.
[<Sealed>]
type AuditFinding internal (region: string, example: AuditCase, cases: AuditCase list, isSteady: bool) =
    /// The region that best tells these faults from the correct cases, or else "any region" or "elsewhere".
    member _.Region: string = region

    /// The simplest case. If its outcome is Inaccurate, it is an InaccurateCase.
    member _.Example: AuditCase = example

    /// All cases of the group.
    member _.Cases: IReadOnlyList<AuditCase> = Array.ofList cases

    /// False if the example was asked again after a restart, and then ended otherwise.
    member _.IsSteady: bool = isSteady

    /// Such as "inaccurate: v = 3 (41 cases)".
    member _.Title: string =
        let count =
            if cases.Length = 1 then
                "1 case"
            else
                $"{cases.Length} cases"

        $"{AuditWords.word example.Outcome}: {region} ({count})"

    /// The input, the answer and the proof, each with a label. They hold the program's text as it came.
    member _.Details: IReadOnlyList<KeyValuePair<string, string>> =
        [|
            "input", example.Problem.Json
            "answer", example.Answer
            match example with
            | :? InaccurateCase as wrong ->
                let proof, task = wrong.Proof, example.Problem.Task

                let entry =
                    if AuditWords.isList task then
                        $"[{proof.Index + 1}]"
                    else
                        ""

                "truth", $"{AuditWords.answer task}{entry} is in {proof.Truth}"

                "error",
                $"at least {Decimals.Below(proof.RelativeError.Lower, 3)} of the truth, proved; "
                + $"{AuditWords.brief proof.Allowed} is allowed"
            | _ -> ()
            if not isSteady then
                "note", "It did not recur after a restart. Chance, earlier problems or a stray line had a part in it."
        |]
        |> Array.map KeyValuePair
        :> _

    /// The title, and a line for each detail.
    override this.ToString() : string =
        String.Join("\n  ", this.Title :: [ for detail in this.Details -> $"{detail.Key}: {detail.Value}" ])

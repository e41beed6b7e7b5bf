/// Turns theorems into the check of a claim, by way of both checkers.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Proof

open System
open Untruncate.Claims.Notation

/// The second checker, and whether a proof counts without it.
type SecondCheck =
    {
        Program: string option
        IsRequired: bool
    }

let installed () : SecondCheck =
    {
        Program = Solver.find ()
        IsRequired =
            match Environment.GetEnvironmentVariable "UNTRUNCATE_REQUIRE_Z3" with
            | null
            | ""
            | "0" -> false
            | _ -> true
    }

// The slowest claim takes z3 about a second. The rest keeps a busy machine from raising a false alarm.
let private timeLimit = TimeSpan.FromSeconds 120.0

/// The finding stands unless z3 fails to confirm the theorems, or is required and missing.
let private confirm (second: SecondCheck) (theorems: Theorem list) (finding: Finding) : Finding =
    match second.Program |> Option.map (fun z3 -> Solver.check z3 timeLimit theorems) with
    | Some(Ok()) -> finding |> Finding.note "z3 confirms this."
    | Some(Error reason) -> Finding.inconclusive reason
    | None when second.IsRequired -> Finding.inconclusive "UNTRUNCATE_REQUIRE_Z3 is set, and z3 is not on the PATH"
    | None -> finding |> Finding.note "The second check did not run: z3 is not on the PATH."

let private refutation (second: SecondCheck) (theorem: Theorem) (step: Step) : Finding =
    let point = theorem.Point

    let text term =
        match term with
        | Symbol name -> name
        | _ -> string (Term.value (Term.substitute point term)).Value

    let opposite =
        { step.Goal with
            Signs = set [ -1; 0; 1 ] - step.Goal.Signs
        }

    let atPoint =
        given (theorem.Given @ [ for symbol, value in point -> symbol == value ]) point
        |> prove [ show "the counterexample" opposite ]

    Finding.refuted
        (String.concat ", " [ for symbol, value in point -> $"{text symbol} = {text value}" ])
        $"In {step.Name} the left side less the right is {text step.Goal.Gap}."
    |> confirm second [ atPoint ]

let run (second: SecondCheck) (lemmas: string list) (theorems: Theorem list) : Finding =
    match
        theorems
        |> List.tryPick (fun theorem -> Checker.check theorem |> Option.map (fun flaw -> theorem, flaw))
    with
    | Some(_, Checker.Unproved reason) -> Finding.inconclusive reason
    | Some(theorem, Checker.FalseAtExample step) -> refutation second theorem step
    | None when lemmas.IsEmpty ->
        Finding.passed "for all real values, assuming nothing"
        |> confirm second theorems
    | None ->
        Finding.passed $"""for all real values, assuming: {String.concat "; " lemmas}"""
        |> confirm second theorems

/// The lemmas say in words why the hypotheses hold, and how the statement follows from the steps.
let from (lemmas: string list) (theorems: Theorem list) : Check =
    {
        Evidence = Evidence.Proved
        Run = fun _ -> run (installed ()) lemmas theorems
    }

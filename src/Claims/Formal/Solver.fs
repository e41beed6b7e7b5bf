/// The second check. z3 gets the hypotheses and the goals as written, and none of the certificates.
module internal Untruncate.Claims.Solver

open System
open System.Diagnostics
open System.IO

// The recursion is as deep as one formula is nested.
// fsharplint:disable EnsureTailCallDiagnosticsInRecursiveFunctions

/// The z3 program on the PATH, if there is one.
let find () : string option =
    let name = if OperatingSystem.IsWindows() then "z3.exe" else "z3"

    (defaultArg (Option.ofObj (Environment.GetEnvironmentVariable "PATH")) "").Split Path.PathSeparator
    |> Seq.filter Path.IsPathFullyQualified
    |> Seq.map (fun directory -> Path.Combine(directory, name))
    |> Seq.tryFind File.Exists

let private script (theorem: Theorem) =
    let goals = theorem.Steps |> List.map _.Goal

    // Symbols are numbered, because z3 need not accept the paper's letters.
    let symbols = theorem.Symbols

    let rec smt term =
        match term with
        | Number n when n.Sign < 0 -> smt (Negative(Number -n))
        | Number n -> $"(/ {abs n.Numerator}.0 {abs n.Denominator}.0)"
        | Symbol _ -> $"x{List.findIndex ((=) term) symbols}"
        | Negative x -> $"(- {smt x})"
        | Sum(x, y) -> $"(+ {smt x} {smt y})"
        | Product(x, y) -> $"(* {smt x} {smt y})"
        | Quotient(x, y) -> $"(/ {smt x} {smt y})"

    // SMT-LIB gives x/0 an arbitrary value, so a relation also says that it divides by no zero.
    let formula (relation: Relation) =
        let cases = [ for sign in relation.Signs -> $"""({"<=>"[sign + 1]} gap 0.0)""" ]
        let defined = [ for x in Term.divisors relation.Gap -> $"(distinct {smt x} 0.0)" ]
        $"""(let ((gap {smt relation.Gap})) (and (or false {String.concat " " cases}) {String.concat " " defined}))"""

    let decide = "(check-sat-using qfnra-nlsat)"

    [
        for symbol in symbols -> $"(declare-const {smt symbol} Real)"
        for hypothesis in theorem.Given -> $"(assert {formula hypothesis})"
        yield decide
        for goal in goals do
            yield $"(push) (assert (not {formula goal})) {decide} (pop)"

            // An identity tells later steps nothing new, and slows the search.
            if goal.Signs <> set [ 0 ] then
                yield $"(assert {formula goal})"
        yield "(reset)"
    ]

let private answers (program: string) (limit: TimeSpan) (lines: string list) =
    let start =
        ProcessStartInfo(program, "-in", RedirectStandardInput = true, RedirectStandardOutput = true)

    use z3 = Process.Start start
    let output = z3.StandardOutput.ReadToEndAsync()

    // A separate task, since a busy solver stops reading and the time limit must still apply.
    let input =
        Threading.Tasks.Task.Run(fun () ->
            try
                z3.StandardInput.Write(String.concat "\n" lines)
                z3.StandardInput.Close()
            with :? IOException ->
                ())

    if not (z3.WaitForExit limit) then
        z3.Kill(entireProcessTree = true)

    input.Wait()
    output.Result.Split('\n', StringSplitOptions.RemoveEmptyEntries ||| StringSplitOptions.TrimEntries)

/// Ok only if z3 finds each theorem's hypotheses satisfiable and the negation of each step unsatisfiable, in time.
let check (program: string) (limit: TimeSpan) (theorems: Theorem list) : Result<unit, string> =
    let questions =
        [
            for theorem in theorems do
                yield "sat", "whether the hypotheses can be met"
                for step in theorem.Steps -> "unsat", $"whether {step.Name} can fail"
        ]

    try
        let replies = answers program limit (List.collect script theorems)

        questions
        |> List.indexed
        |> List.tryPick (fun (index, (expected, question)) ->
            match Array.tryItem index replies with
            | Some reply when reply = expected -> None
            | Some reply -> Some(Error $"z3 answers {reply} when asked {question}")
            | None -> Some(Error $"z3 gives no answer within {limit.TotalSeconds} s when asked {question}"))
        |> Option.defaultValue (Ok())
    with :? ComponentModel.Win32Exception as failure ->
        Error $"z3 does not start: {failure.Message}"

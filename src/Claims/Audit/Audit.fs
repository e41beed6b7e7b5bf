namespace Untruncate.Claims

open System
open System.Collections.Generic
open System.Runtime.InteropServices
open Untruncate.Core

/// Holds a function or a program against the twin, on problems that cover the hard regions. A function takes the
/// squared radius ρ and a spectrum, and is called once at a time. Bad options throw InvalidInputException.
[<AbstractClass; Sealed>]
type Audit =
    static member private Settle(options: AuditOptions) : AuditOptions =
        if isNull options then AuditOptions() else options

    static member private Function
        (task: AuditTask, solve: float -> float[] -> float[], given: AuditOptions)
        : AuditReport =
        let options = Audit.Settle given
        Sweep.run task options (FunctionSubject(solve, options))

    /// Audits a function from ρ and λ to α, the probability that Σλₖχ²₁ is at most ρ.
    static member Alpha(alpha: Func<float, float[], float>, [<Optional>] options: AuditOptions) : AuditReport =
        Audit.Function(AuditTask.Alpha, (fun rho lambda -> [| alpha.Invoke(rho, lambda) |]), options)

    /// Audits a function from ρ and λ to 1 − α.
    static member Tail(tail: Func<float, float[], float>, [<Optional>] options: AuditOptions) : AuditReport =
        Audit.Function(AuditTask.Tail, (fun rho lambda -> [| tail.Invoke(rho, lambda) |]), options)

    /// Audits a function from ρ and λ to μ, in the order of λ.
    static member Truncate(mu: Func<float, float[], float[]>, [<Optional>] options: AuditOptions) : AuditReport =
        Audit.Function(AuditTask.Truncate, (fun rho lambda -> mu.Invoke(rho, lambda)), options)

    /// Audits a function from ρ and μ to λ, in the order of μ.
    static member Reconstruct(lambda: Func<float, float[], float[]>, [<Optional>] options: AuditOptions) : AuditReport =
        Audit.Function(AuditTask.Reconstruct, (fun rho mu -> lambda.Invoke(rho, mu)), options)

    /// Audits a program, given with its arguments, that answers each line of JSON with one. It throws
    /// InvalidInputException if the program cannot start or never flushes.
    static member Program(task: AuditTask, command: string seq, [<Optional>] options: AuditOptions) : AuditReport =
        match List.ofSeq command with
        | []
        | "" :: _ -> raise (InvalidInputException "The command to audit is empty.")
        | words ->
            let settled = Audit.Settle options
            use subject = new ProgramSubject(words, settled)
            Sweep.run task settled subject

    /// The problems that an audit would begin with, for a program that has to be run by hand.
    static member Problems(task: AuditTask, [<Optional>] options: AuditOptions) : IReadOnlyList<AuditProblem> =
        Array.ofList (Sweep.problems task (Audit.Settle options))

    /// Judges one line of JSON for each of the problems that Problems gives for the same task and options.
    static member Answers(task: AuditTask, lines: string seq, [<Optional>] options: AuditOptions) : AuditReport =
        let settled = Audit.Settle options
        let problems, answers = Sweep.problems task settled, List.ofSeq lines

        if problems.Length <> answers.Length then
            raise (InvalidInputException $"There are {problems.Length} problems, but {answers.Length} answers.")

        Sweep.ofReplies task settled problems (List.map2 Reply.ofLine problems answers)

    /// The audit's walk for any other measure of error, which gives null where it does not apply: the problem with the
    /// largest error that it finds near the start.
    static member Climb
        (start: AuditProblem, error: Func<AuditProblem, Nullable<float>>, [<Optional>] options: AuditOptions)
        : AuditProblem =
        let first = error.Invoke(start).GetValueOrDefault()
        fst (Moves.climb (Audit.Settle options) (error.Invoke >> Option.ofNullable) (start, first))

namespace Untruncate.Claims

open System
open System.Diagnostics
open System.Runtime.InteropServices
open System.Threading.Tasks
open Untruncate.Core

/// How long to wait for an answer. Once one has taken the whole timeout the audit has failed, and waiting as long for
/// each of its like would take minutes. So it then waits 20 times as long as the slowest answer took, or a second.
[<Sealed>]
type internal Patience(options: AuditOptions) =
    let mutable slowest = TimeSpan.Zero
    let mutable startUp: TimeSpan option = None
    let mutable hasHung = false

    member _.Limit(isFirst: bool) : TimeSpan =
        let brief = max (TimeSpan.FromSeconds 1.0) (20.0 * slowest)

        let limit =
            if hasHung then
                min options.Timeout brief
            else
                options.Timeout

        match isFirst, startUp with
        | false, _ -> limit
        | true, Some time -> limit + 3.0 * time
        | true, None -> max options.Timeout options.StartTimeout

    member _.Answered(isFirst: bool, time: TimeSpan) : unit =
        if isFirst then
            startUp <- max startUp (Some time)
        else
            slowest <- max slowest time

    member _.Hung(limit: TimeSpan, more: string) : Reply =
        hasHung <- true
        Trouble(AuditOutcome.Hang, $"no answer in {AuditWords.brief limit.TotalSeconds} s{more}")

    member _.Restore() : unit = hasHung <- false

/// A .NET function. A thread cannot be ended, so a call that hangs is left behind on a background thread.
[<Sealed>]
type internal FunctionSubject(solve: float -> float[] -> float[], options: AuditOptions) =
    let patience = Patience options
    let mutable isFirst = true

    let call (problem: AuditProblem) =
        try
            let values =
                solve problem.Rho (Array.copy problem.Values)
                |> Option.ofObj
                |> Option.defaultValue [| nan |]

            Reply.ofNumbers problem (String.Join(", ", Array.map AuditWords.number values)) values
        with error ->
            Trouble(AuditOutcome.Refusal, Reply.cut $"{error.GetType().Name}: {error.Message}")

    interface ISubject with
        member _.Ask(problem: AuditProblem) : Reply =
            let clock, limit = Stopwatch.StartNew(), patience.Limit isFirst

            let reply =
                Task.Factory.StartNew((fun () -> call problem), TaskCreationOptions.LongRunning)

            if reply.Wait limit then
                patience.Answered(isFirst, clock.Elapsed)
                isFirst <- false
                reply.Result
            else
                patience.Hung(limit, "")

        member _.Restart() : unit = patience.Restore()

/// A program that reads a problem a line and writes an answer a line. It is started again whenever its lines may be out
/// of step with the problems, and it is ended with its descendants when this is disposed or a signal ends the audit.
[<Sealed>]
type internal ProgramSubject(command: string list, options: AuditOptions) =
    /// A second line that follows an answer comes within this time, or is noticed before the next problem.
    static let echo = TimeSpan.FromMilliseconds 1.0

    let patience = Patience options
    let gate = obj ()
    let mutable current: Child option = None
    let mutable isOver = false
    let mutable hasSpoken = false
    let mutable silences = 0

    let stop (grace: TimeSpan) =
        lock gate (fun () ->
            current |> Option.iter (fun child -> child.End grace)
            current <- None)

    /// A signal is about to end this process, unless its host handles it. Nothing more may be reported meanwhile.
    let interrupted () =
        Threading.Thread.Sleep 3000
        raise (OperationCanceledException "The audit was interrupted.")

    let start () =
        lock gate (fun () ->
            current <- if isOver then None else Some(Child command)
            current)
        |> Option.defaultWith interrupted

    // The signal still takes its usual course afterwards.
    let signals =
        [
            for signal in
                [
                    PosixSignal.SIGINT
                    PosixSignal.SIGTERM
                    PosixSignal.SIGHUP
                    PosixSignal.SIGQUIT
                ] ->
                PosixSignalRegistration.Create(
                    signal,
                    fun _ ->
                        isOver <- true
                        stop TimeSpan.Zero
                )
        ]

    /// A program that has never written a line does not work at all, once two hangs or six crashes have shown it.
    let unheard (weight: int) (cause: string) =
        silences <- silences + weight

        if not hasSpoken && silences >= 6 then
            raise (InvalidInputException $"'{command.Head}' answered none of the first problems: {cause}")

    let requireFlush (child: Child) (limit: TimeSpan) =
        child.CloseInput()

        if (child.Listen(min limit (TimeSpan.FromSeconds 2.0))).IsLine then
            raise (
                InvalidInputException(
                    $"'{command.Head}' answered only once its input was closed. It has to read one line at a time, and "
                    + "flush its output after each answer: print(…, flush=True) in Python, flush(stdout()) in R, "
                    + "fflush(stdout) in C. If it is just slow to start, raise the start timeout."
                )
            )

    let surplus (text: string) =
        Trouble(AuditOutcome.Malformed, $"more lines than problems: {Reply.cut text}")

    let exchange (child: Child) (isFirst: bool) (problem: AuditProblem) =
        let clock, limit = Stopwatch.StartNew(), patience.Limit isFirst
        child.Send problem.Json

        match child.Listen limit with
        | Line text ->
            hasSpoken <- true
            patience.Answered(isFirst, clock.Elapsed)

            match Reply.ofLine problem text, child.Listen echo with
            | Trouble(AuditOutcome.Malformed, _) as reply, _ -> reply
            | _, Line extra -> surplus extra
            | reply, _ -> reply
        | Ended when isOver -> interrupted ()
        | Ended ->
            let farewell = child.Farewell true
            unheard 1 farewell
            Trouble(AuditOutcome.Crash, farewell)
        | Silence ->
            if not hasSpoken then
                requireFlush child limit

            let farewell = child.Farewell false
            unheard 3 $"it has to write a line for each and flush it, or be given a longer start timeout{farewell}"
            patience.Hung(limit, farewell)

    interface ISubject with
        member _.Ask(problem: AuditProblem) : Reply =
            let reply =
                match current with
                | None -> exchange (start ()) true problem
                | Some child ->
                    match child.Listen TimeSpan.Zero with
                    | Line late -> surplus late
                    | _ -> exchange child false problem

            match reply with
            | Trouble((AuditOutcome.Malformed | AuditOutcome.Crash | AuditOutcome.Hang), _) -> stop TimeSpan.Zero
            | _ -> ()

            reply

        member _.Restart() : unit =
            stop (TimeSpan.FromSeconds 1.0)
            patience.Restore()

    interface IDisposable with
        member _.Dispose() : unit =
            stop (TimeSpan.FromSeconds 1.0)
            signals |> List.iter _.Dispose()

/// The course of an audit: ask, judge, walk towards larger errors, group and shrink.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Sweep

open System.Collections.Concurrent
open System.Collections.Generic
open System.Threading.Tasks
open Untruncate.Core

/// What an outcome costs in restarts and waiting.
let private loss (outcome: AuditOutcome) : int =
    match outcome with
    | AuditOutcome.Hang -> 4
    | AuditOutcome.Crash
    | AuditOutcome.Malformed -> 1
    | _ -> 0

/// A region is given up at this loss if nothing in it was ever answered. So is the shrinking of a finding.
let private regionalLoss = 12

/// The sweep is given up at this loss.
let private totalLoss = 100

let private askAll (subject: ISubject) (options: AuditOptions) (problems: AuditProblem list) : Reply list =
    let losses, answered, total = Dictionary<string, int>(), HashSet<string>(), ref 0

    let isHopeless (region: string) =
        losses.GetValueOrDefault region >= regionalLoss
        && not (answered.Contains region)

    let ask (index: int) (problem: AuditProblem) =
        let regions = AuditRegions.around problem

        if total.Value >= totalLoss || List.exists isHopeless regions then
            Trouble(AuditOutcome.NotSent, "")
        else
            options.Progress.Invoke $"asking {index + 1} of {problems.Length}"

            match subject.Ask problem with
            | Trouble(outcome, _) as reply when loss outcome > 0 ->
                total.Value <- total.Value + loss outcome

                regions
                |> List.iter (fun name -> losses[name] <- losses.GetValueOrDefault name + loss outcome)

                reply
            | reply ->
                answered.UnionWith regions
                reply

    List.mapi ask problems

let private judgeAll (options: AuditOptions) (problems: AuditProblem list) (replies: Reply list) : AuditCase list =
    let pairs = Array.ofList (List.zip problems replies)
    let cases, finished = Array.zeroCreate pairs.Length, ref 0

    // Costs differ a thousandfold, so each core takes one case at a time, the dearest first.
    let order =
        [ 0 .. pairs.Length - 1 ]
        |> List.sortByDescending (fun k -> (fst pairs[k]).Cost)

    Parallel.ForEach(
        Partitioner.Create(order, EnumerablePartitionerOptions.NoBuffering),
        ParallelOptions(MaxDegreeOfParallelism = System.Environment.ProcessorCount),
        fun (k: int) ->
            cases[k] <- pairs[k] ||> Marking.case options

            lock finished (fun () ->
                finished.Value <- finished.Value + 1
                options.Progress.Invoke $"judging {finished.Value} of {pairs.Length}")
    )
    |> ignore

    List.ofArray cases

/// Asks and judges single problems, until they have lost too much.
let private prober (subject: ISubject) (options: AuditOptions) : AuditProblem -> AuditCase option =
    let lost = ref 0

    fun problem ->
        if lost.Value >= regionalLoss then
            None
        else
            let case = Marking.case options problem (subject.Ask problem)
            lost.Value <- lost.Value + loss case.Outcome
            Some case

/// The new cases met on the way up from the worst case of the bulk and of each tail.
let private walk (subject: ISubject) (options: AuditOptions) (swept: AuditCase list) : AuditCase list =
    let met, probe = List<AuditCase>(), prober subject options

    let error (problem: AuditProblem) =
        options.Progress.Invoke $"walking towards larger errors, step {met.Count + 1}"
        let case = probe problem
        Option.iter met.Add case
        case |> Option.filter _.IsMeasured |> Option.map _.Error

    let part (case: AuditCase) =
        case.Problem.LogAlpha < log 0.01, case.Problem.LogTail < log 0.01

    for _, cases in swept |> List.filter _.IsMeasured |> List.groupBy part do
        let worst = List.maxBy (fun (case: AuditCase) -> case.Error) cases
        Moves.climb options error (worst.Problem, worst.Error) |> ignore

    List.ofSeq met

let private shrink (subject: ISubject) (options: AuditOptions) (group: Group) : AuditFinding =
    let start, tried = Grouping.example group, HashSet<string>()
    let budget = 1000.0 + min 3000.0 (30.0 * start.Problem.Cost)
    let probe = Moves.within budget (prober subject options)
    let isPlain = Grouping.shows group
    options.Progress.Invoke $"shrinking a finding in {group.Region}"

    let simpler (case: AuditCase) =
        Moves.simpler case.Problem
        |> Seq.filter (fun p -> tried.Add p.Json && options.Scope.Contains p && group.Contains p)
        |> Seq.choose probe
        |> Seq.filter isPlain

    let simplest = Greedy.simplest simpler start
    subject.Restart()
    let again = Marking.case options simplest.Problem (subject.Ask simplest.Problem)
    AuditFinding(group.Region, simplest, group.Faults, (again.Outcome = simplest.Outcome))

let private asFound (group: Group) : AuditFinding =
    AuditFinding(group.Region, Grouping.example group, group.Faults, true)

let private conclude
    (task: AuditTask)
    (options: AuditOptions)
    (present: Group -> AuditFinding)
    (swept: AuditCase list)
    (walked: AuditCase list)
    : AuditReport =
    let cases = swept @ walked

    if not (cases |> List.exists (fun case -> case.IsFault || case.IsMeasured)) then
        raise (InvalidInputException "No answer could be judged: every problem is past the twin's limit of cost.")

    let known, faults = cases |> List.filter _.IsFault |> List.partition options.Excuses
    let findings = Grouping.groups swept faults |> List.map present
    AuditReport(task, options, cases, findings, Grouping.groups swept known |> List.map asFound)

let problems (task: AuditTask) (options: AuditOptions) : AuditProblem list =
    options.Validate task

    if options.Problems.Count > 0 then
        List.ofSeq options.Problems
    else
        Drawing.problems task options

/// Judges replies that are already there.
let ofReplies
    (task: AuditTask)
    (options: AuditOptions)
    (problems: AuditProblem list)
    (replies: Reply list)
    : AuditReport =
    conclude task options asFound (judgeAll options problems replies) []

let run (task: AuditTask) (options: AuditOptions) (subject: ISubject) : AuditReport =
    let asked = problems task options
    let replies = askAll subject options asked

    if options.Problems.Count > 0 then
        ofReplies task options asked replies
    else
        let swept = judgeAll options asked replies
        conclude task options (shrink subject options) swept (walk subject options swept)

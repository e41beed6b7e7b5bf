/// Holds an answer against the twin.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Marking

open System
open Rationals
open Untruncate.Exact

/// A thousandth of the last place of a double.
let private bits = 63

let private smallestNormal = 2.2250738585072014e-308

let private asDecimal (x: float) : Rational = Exactly.Parse(AuditWords.number x)

let private enclose (read: float -> Rational) (problem: AuditProblem) : Interval[] =
    let rho, values = read problem.Rho, Array.map read problem.Values

    match problem.Task with
    | AuditTask.Alpha -> [| Enclose.Alpha(rho, values, bits) |]
    | AuditTask.Tail -> [| Enclose.Tail(rho, values, bits) |]
    | AuditTask.Truncate -> Array.ofSeq (Enclose.Mu(rho, values, bits))
    | _ -> Array.ofSeq (Certificate.Prove(rho, values, 16).Lambda)

let private between (x: float) (y: Rational) : Interval =
    Interval.Between(Exactly.FromDouble x, y, bits)

/// One entry of an answer, with an upper bound on its error over its condition, and whether it is proved wrong.
let private entry
    (options: AuditOptions)
    (problem: AuditProblem)
    (k: int)
    (value: float, isLogarithm: bool)
    (given: Interval)
    (truth: Interval)
    =
    let mustUnderflow =
        0.0 <= value
        && value <= smallestNormal
        && not isLogarithm
        && truth.Upper < Exactly.FromDouble smallestNormal

    let distance =
        if mustUnderflow then
            Interval.Of(Rational.Zero, bits)
        else
            (given - truth).Abs()

    let condition = problem.Condition k

    // No condition excuses a variance that is not positive.
    let most =
        if problem.Task = AuditTask.Reconstruct && value <= 0.0 then
            max 0.5 options.Tolerance
        else
            Double.MaxValue

    let proof =
        {
            Index = k
            Value = value
            Truth = truth
            RelativeError = distance / truth
            Allowed = min most (options.Tolerance * condition)
        }

    let isWrong =
        proof.RelativeError.Lower > Exactly.FromDouble proof.Allowed
        && distance.Lower > Exactly.FromDouble options.AbsoluteTolerance

    proof, min 1e300 (Doubles.Above proof.RelativeError / condition), isWrong

let private measure
    (options: AuditOptions)
    (problem: AuditProblem)
    (answer: float[], logarithm: float option)
    (text: string)
    : AuditCase =
    // Tied eigenvalues with equal answers need to be looked at once.
    let positions =
        [ 0 .. answer.Length - 1 ]
        |> List.distinctBy (fun k -> problem.Values[k], answer[k])

    let entries (read: float -> Rational) (truth: Interval[]) =
        [
            for k in positions do
                let given =
                    match logarithm with
                    | Some x -> (between (Math.BitDecrement x) (Exactly.FromDouble(Math.BitIncrement x))).Exp()
                    | None -> between answer[k] (read answer[k])

                entry options problem k (answer[k], logarithm.IsSome) given truth[k]
        ]

    let asDoubles = enclose Exactly.FromDouble problem
    let first = entries Exactly.FromDouble asDoubles
    let error = first |> List.map (fun (_, error, _) -> error) |> List.max
    let wrong = List.filter (fun (_, _, isWrong) -> isWrong)

    // A program may read 0.1 as a tenth. An answer is a fault only if it is one under both readings.
    let confirmed =
        if (wrong first).IsEmpty then
            []
        else
            Array.map2 (fun (a: Interval) b -> a.Hull b) asDoubles (enclose asDecimal problem)
            |> entries asDecimal
            |> wrong

    match List.sortByDescending (fun (_, error, _) -> error) confirmed with
    | [] -> AuditCase(problem, AuditOutcome.Correct, text, error)
    | (proof, _, _) :: _ -> InaccurateCase(problem, text, error, proof)

let case (options: AuditOptions) (problem: AuditProblem) (reply: Reply) : AuditCase =
    let judge (answer: float[] * float option) (text: string) =
        try
            measure options problem answer text
        with
        | :? CostLimitException
        | :? NotProvedException
        | :? NoSolutionException -> AuditCase(problem, AuditOutcome.NotJudged, text, nan)

    match reply with
    | Trouble(outcome, text) -> AuditCase(problem, outcome, text, nan)
    | Numbers(answer, text) -> judge (answer, None) text
    | Logarithm(value, text) -> judge ([| exp value |], Some value) text

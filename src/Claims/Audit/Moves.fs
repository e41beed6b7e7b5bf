/// How the search moves among the problems of an audit: to a neighbour, or to a simpler one.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Moves

open FsCheck
open FsCheck.FSharp

/// Changes ρ's distance from its least value, or one eigenvalue with all its ties, by 1% to a factor of 20.
let private step: Gen<AuditProblem -> AuditProblem option> =
    gen {
        let! size = Samples.logUniform 0.01 3.0
        let! factor = Gen.elements [ exp size; exp -size ]
        let! choice = Samples.uniform -1.0 0.999

        return
            fun (p: AuditProblem) ->
                let excess = p.Rho - Recipe.floor p.Task p.Values

                let values, room =
                    if choice < 0.0 then
                        p.Values, excess * factor
                    else
                        let moved = p.Distinct[int (choice * float p.Distinct.Length)]

                        p.Values
                        |> Array.map (fun x -> if x = moved then Recipe.tidy (x * factor) else x),
                        excess

                AuditProblem.TryCreate(p.Task, Recipe.tidy (Recipe.floor p.Task values + room), values)
    }

/// A function that gives up once the problems that it was handed have cost the twin a budget.
let within (budget: float) (attempt: AuditProblem -> 'T option) : AuditProblem -> 'T option =
    let left = ref budget

    fun problem ->
        if problem.Cost > left.Value then
            None
        else
            left.Value <- left.Value - problem.Cost
            attempt problem

/// Walks from a problem towards larger errors, within the scope.
let climb (options: AuditOptions) (error: AuditProblem -> float option) (start: AuditProblem * float) =
    let affordable = within (500.0 * options.Effort) error

    let attempt (move: AuditProblem -> AuditProblem option) (problem: AuditProblem, _: float) =
        move problem
        |> Option.filter options.Scope.Contains
        |> Option.bind (fun next -> affordable next |> Option.map (fun size -> next, size))

    Greedy.climb attempt snd (Samples.draw options.Seed (int (ceil (25.0 * options.Effort))) step) start

let size (problem: AuditProblem) : int * int = problem.Dimension, problem.Json.Length

/// Simpler problems, the boldest first. With fewer axes the same ρ gives another α, and a fault may depend on either,
/// so both are tried. The search sorts a spectrum, so one that was out of order is also tried in reverse.
let simpler (problem: AuditProblem) : AuditProblem seq =
    let create (rho: float) (values: float seq) =
        Option.toList (AuditProblem.TryCreate(problem.Task, rho, values))

    let sample =
        {
            Rho = problem.Rho
            Lambda = List.sort (List.ofArray problem.Values)
        }

    let orders (values: float list) =
        if problem.IsAscending then
            [ values ]
        else
            [ values; List.rev values ]

    let rounded (digits: int) (unit: float) =
        problem.Values |> Array.map (fun x -> AuditWords.round digits (x / unit))

    let slack = Slack(AuditWords.round 1 (min 0.9 problem.Slack))

    seq {
        for other in Samples.simplifications sample do
            for values in orders other.Lambda do
                yield! create other.Rho values

                if values.Length < problem.Dimension then
                    yield! Option.toList (Recipe.at problem.Task (Recipe.levelOf problem) (Array.ofList values))

        // Near a tie or a face, ρ or the spectrum needs many digits, and then one of them can still be short.
        for digits in 1..14 do
            yield! create (AuditWords.round digits problem.Rho) problem.Values

            for unit in [ problem.Distinct[0]; 1.0 ] do
                yield! Option.toList (Recipe.at problem.Task slack (rounded digits unit))
                yield! create (AuditWords.round 2 (problem.Rho / unit)) (rounded digits unit)
                yield! create (Recipe.tidy (problem.Rho / unit)) (rounded digits unit)
    }
    |> Seq.filter (fun candidate -> size candidate < size problem)

/// Turns the strata into the problems of a sweep.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Drawing

open FsCheck
open FsCheck.FSharp
open Untruncate.Core

/// The twin's time for a sweep at effort 1, in the units of AuditProblem.Cost. The default scope stays below it.
let private budget = 50000.0

/// A case is left out if so many draws all miss the scope.
let private attempts = 25

let private cook (task: AuditTask) (scope: AuditScope) (recipe: Recipe) : Gen<AuditProblem option> =
    { recipe with
        Distinct =
            if scope.MinGap > 0.0 then
                recipe.Dimension
            else
                recipe.Distinct
        Gap = recipe.Gap |> Option.filter (fun _ -> scope.MaxSpread > 1.0)
        IsShuffled = recipe.IsShuffled && not scope.Ascending
    }
    |> Recipe.spectrum
    |> Gen.map (Recipe.at task recipe.Level >> Option.filter scope.Contains)

/// Moves three cheap problems to the front that share as few regions as can be. If a program answers none of them,
/// the cause is hardly one fault.
let private opened (problems: AuditProblem list) : AuditProblem list =
    let next (chosen: AuditProblem list) (_: int) =
        let met = List.collect AuditRegions.around chosen

        let rank (p: AuditProblem) =
            let regions = AuditRegions.around p
            List.length (List.filter (fun name -> List.contains name met) regions), regions.Length, p.Dimension > 8

        chosen @ [ problems |> List.minBy rank ]

    List.distinctBy _.Json (List.fold next [] [ 1..3 ] @ problems)

let problems (task: AuditTask) (options: AuditOptions) : AuditProblem list =
    let draw (index: int) (generator: Gen<'T>) =
        List.head (Samples.draw (options.Seed * 6364136223846793005UL + uint64 index) 1 generator)

    let cells =
        [|
            for count, change in Strata.all task options.Scope do
                let count = int (ceil (float count * options.Effort))

                for cell in 0 .. count - 1 ->
                    gen {
                        let! jitter = Samples.uniform 0.0 0.999
                        let! recipe = Strata.mild options.Scope
                        return! cook task options.Scope (change ((float cell + jitter) / float count) recipe)
                    }
        |]

    let fill (index: int) (cell: Gen<AuditProblem option>) =
        seq { 1..attempts }
        |> Seq.tryPick (fun attempt -> draw (index * attempts + attempt) cell)

    match Array.Parallel.mapi fill cells |> Array.choose id with
    | [||] -> raise (InvalidInputException "No problem was found within these limits. Widen them.")
    | drawn ->
        let shuffled = List.ofArray (draw 0 (Gen.shuffle drawn))
        let spent = shuffled |> List.scan (fun sum p -> sum + p.Cost) 0.0
        let affordable = spent |> List.filter (fun sum -> sum <= budget * options.Effort)
        opened (List.truncate affordable.Length shuffled)

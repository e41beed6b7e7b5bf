/// From a search and an attempt at a proof to one verdict, with its exact scope.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Certification

open Rationals
open Untruncate.Exact

/// For each dimension, the ranges of ρ/λₖ that cover its cells, rounded outwards to four digits.
let private remainders (rho: Rational) (cells: Cell list) : Remainder list =
    let cover (sides: Side list) =
        let ratios =
            [
                for side in sides do
                    yield! [ rho / side.Least; rho / side.Greatest ]
            ]

        let ordered = ratios |> List.sortWith (fun x y -> x.CompareTo y)
        float (Decimals.Below(ordered.Head, 4)), float (Decimals.Above(List.last ordered, 4))

    cells
    |> List.map (fun cell -> defaultArg cell.StandsFor cell.Sides)
    |> List.distinct
    |> List.map (List.collect (fun side -> List.replicate side.Count side))
    |> List.groupBy List.length
    |> List.sortBy fst
    |> List.map (fun (_, spectra) -> Remainder(spectra.Length, spectra |> List.transpose |> List.map cover))

let private prove
    (statement: Case -> Comparison list)
    (region: Region)
    (radii: string)
    (boxes: int)
    (progress: int -> int -> unit)
    (tested: Trial)
    : Evidence * Trial * Remainder list =
    let radius, docket = defaultArg region.Radius 1.0, Docket(region, statement)
    let rho = Region.printed radius

    // A counterexample is a case in decimals, which the same judge confirms as any other.
    let refutes (lambda: Rational list) =
        let nearest = [| for x in lambda -> Doubles.Nearest x |]
        let inside = Shapes.sample radius (Shapes.clamp region radius nearest)

        let candidates =
            Seq.append [ Shapes.sample radius nearest; inside ] (Shapes.snapped region inside)

        docket.HearAll(
            Ruling.coarse,
            (fun _ ruling -> ruling.IsViolated),
            Seq.filter (Region.contains region) candidates
        )

        docket.IsRefuted

    let attempt = Prover.attempt statement rho region boxes refutes progress
    let scope = $"{Region.describe region}, {radii}"

    if docket.IsRefuted then
        Evidence.Certified, Trial.conclude docket "" "" (Search.shrink region docket.Violation), []
    elif attempt.Unfinished.IsEmpty then
        Evidence.Certified,
        { tested with
            Found = Finding.passed $"{scope}; {attempt.Examined} boxes"
        },
        []
    else
        let reason = $"no counterexample and no proof with {scope}: {attempt.Obstacle}"

        Evidence.Tested,
        { tested with
            Found = Finding.inconclusive reason
        },
        remainders rho attempt.Unfinished

/// The search comes first. It refutes sooner, and it shows that the statement says something in the region.
let run
    (statement: Case -> Comparison list)
    (region: Region)
    (settings: Settings)
    (boxes: int)
    (progress: int -> int -> unit)
    : Evidence * Trial * Remainder list =
    let search (region: Region) (next: Trial -> Evidence * Trial * Remainder list) =
        let trial = Trial.run Effort.thorough settings region statement

        match trial.Found.Outcome with
        | Passed _ -> next trial
        | Failed _ -> Evidence.Certified, trial, []
        | Inconclusive _ -> Evidence.Tested, trial, []

    match region.Radius with
    | _ when Prover.isScaleFree statement region && region.Radius.IsNone ->
        search region (prove statement region "ρ = 1, and so every ρ, since no unit matters to it" boxes progress)
    | Some rho -> search region (prove statement region $"ρ = {Region.text rho}" boxes progress)
    | None ->
        let atOne = Region.withRho 1.0 region

        let evidence, trial, left =
            search region (fun _ -> search atOne (prove statement atOne "ρ = 1 only" boxes progress))

        let note =
            "The statement may depend on the unit, and a proof is for one ρ. It is 1 unless another is given."

        evidence,
        { trial with
            Found =
                (if trial.Found.Outcome.IsFailed then
                     id
                 else
                     Finding.note note)
                    trial.Found
        },
        left

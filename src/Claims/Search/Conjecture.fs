/// Puts a statement about all spectra to the test. A statement gives, for one case, the comparisons that must hold.
[<RequireQualifiedAccess>]
module Untruncate.Claims.Conjecture

open FsCheck.FSharp
open Untruncate.Core

let private rule (statement: Case -> Comparison list) (sample: Sample) : Ruling =
    try
        Ruling.decide (statement (Case sample))
    with error ->
        Unsettled $"{error.GetType().Name}: {error.Message}"

let private draw (seed: uint64) (count: int) (generator: FsCheck.Gen<'T>) : 'T list =
    // FsCheck takes the size of a sample too, which no generator here looks at.
    List.ofArray (Gen.sampleWithSeed (FsCheck.Rnd seed) 1 count generator)

[<TailCall>]
let rec private shrink (region: Region) (statement: Case -> Comparison list) (sample: Sample, detail: string) =
    let failure candidate =
        match rule statement candidate with
        | Violated why -> Some(candidate, why)
        | _ -> None

    match List.tryPick failure (Region.shrink region sample) with
    | Some simpler -> shrink region statement simpler
    | None -> sample, detail

/// From the tightest case of each regime, walks downhill in the margin. A walk uses doubles alone, and ends where they
/// no longer show that the statement holds.
let private nearViolations
    (settings: Settings)
    (region: Region)
    (statement: Case -> Comparison list)
    (margins: (Sample * float) list)
    =
    let step (sample, margin) seed =
        let next =
            if margin > 0.0 then
                draw seed 1 (Region.neighbour region sample)
            else
                []

        next
        |> List.filter (Region.contains region)
        |> List.map (fun next ->
            next,
            (try
                Ruling.margin (statement (Case next))
             with _ ->
                 0.0))
        |> List.fold (fun best candidate -> List.minBy snd [ best; candidate ]) (sample, margin)

    margins
    |> List.filter (fun (_, margin) -> 0.0 < margin && margin < infinity)
    |> List.groupBy (fst >> Region.regime)
    |> List.mapi (fun walk (_, starts) ->
        let seeds =
            draw (settings.Seed + uint64 walk + 1UL) (settings.Cases / 2) (Gen.choose (0, 1 <<< 30))

        List.fold step (List.minBy snd starts) (List.map uint64 seeds) |> fst)

/// Rules on the samples in turn, and stops after the first violation.
let private rulings (statement: Case -> Comparison list) (samples: Sample list) : (Sample * Ruling) list =
    let mutable violated = false

    [
        for sample in samples do
            if not violated then
                let ruling = rule statement sample
                violated <- ruling.IsViolated
                sample, ruling
    ]

let private conclude
    (scope: string)
    (simplify: Sample * string -> Sample * string)
    (results: (Sample * Ruling) list)
    : Finding =
    let pick chooser =
        List.tryPick (fun (sample, ruling) -> chooser ruling |> Option.map (fun why -> sample, why)) results

    let count predicate =
        results |> List.filter (snd >> predicate) |> List.length

    let vacuous, byTwin = count _.IsVacuous, count _.IsShownByTwin

    match
        pick (function
            | Violated why -> Some why
            | _ -> None),
        pick (function
            | Unsettled why -> Some why
            | _ -> None)
    with
    | Some failure, _ ->
        let sample, detail = simplify failure
        Finding.refuted sample.Json detail
    | None, Some(sample, why) -> Finding.inconclusive $"at {sample.Json}: {why}"
    | None, None when 2 * vacuous > results.Length ->
        Finding.inconclusive $"the statement says nothing in {vacuous} of {results.Length} cases"
    | None, None ->
        let silent =
            if vacuous > 0 then
                $"; it says nothing in {vacuous}"
            else
                ""

        Finding.passed $"{scope}; the twin settled {byTwin}{silent}"

let private test (walks: bool) (share: int) (region: Region) (statement: Case -> Comparison list) : Check =
    let given (sample: Sample) =
        if not (Region.contains region sample) then
            raise (InvalidInputException $"{sample.Json} is outside the region {Region.describe region}.")

        sample

    let run (settings: Settings) =
        match settings.Input with
        | Some json ->
            rulings statement [ given (Sample.Parse json) ]
            |> conclude "the one case given" id
        | None ->
            let random =
                draw settings.Seed ((settings.Cases + share - 1) / share) (Region.generate region)

            let first = rulings statement (List.map given region.Examples @ random)

            let margins =
                [
                    for sample, ruling in first do
                        match ruling with
                        | ShownInDoubles margin -> sample, margin
                        | _ -> ()
                ]

            let close =
                if walks && not (snd (List.last first)).IsViolated then
                    rulings statement (nearViolations settings region statement margins)
                else
                    []

            let searched =
                if close.IsEmpty then
                    ""
                else
                    $" and {close.Length} near-violations found from them"

            let scope =
                $"{first.Length} cases{searched}, seed {settings.Seed}, with {Region.describe region}"

            let finding = conclude scope (shrink region statement) (first @ close)

            if finding.Outcome.IsPassed then
                { finding with
                    Regimes = first @ close |> List.countBy (fst >> Region.regime) |> List.sort
                }
            else
                finding

    {
        Evidence = Evidence.Tested
        Run = run
    }

/// Tries random cases of the region, searches from the tightest of them, and shrinks a counterexample.
let forAll (region: Region) (statement: Case -> Comparison list) : Check = test true 1 region statement

/// For a statement that is costly in every case: a fifth of the random cases, and no search.
let internal forSome (region: Region) (statement: Case -> Comparison list) : Check = test false 5 region statement

/// Decides a statement about one spectrum at a few radii, in the twin alone.
let internal at (lambda: float list) (radii: float list) (statement: Case -> Comparison list) : Check =
    let run (_: Settings) =
        let list (numbers: float list) =
            String.concat ", " (List.map string numbers)

        [ for rho in radii -> { Rho = rho; Lambda = lambda } ]
        |> rulings (statement >> List.map Comparison.byTwin)
        |> conclude $"λ = ({list lambda}) at ρ = {list radii}" id

    {
        Evidence = Evidence.Certified
        Run = run
    }

/// Runs a check, prints what it found under the statement, and gives the verdict.
let report (settings: Settings) (statement: string) (check: Check) : Verdict =
    let judgement = Claim.run settings (Claim.holds "conjecture" [] statement check)
    printfn $"{judgement.Verdict.Word}: {statement}"

    Account.ofFinding judgement.Evidence judgement.Printed
    |> Account.toText
    |> List.iter (printfn "%s")

    judgement.Verdict

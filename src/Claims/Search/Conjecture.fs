/// Puts a statement about all spectra to the test. A statement gives, for one case, the comparisons that must hold.
[<RequireQualifiedAccess>]
module Untruncate.Claims.Conjecture

open Untruncate.Core

/// Two sides that differ by less than the resolution pass for equal, so the report has to say it.
let private caveat (statement: Case -> Comparison list) (ruled: (Sample * Ruling) list) : string =
    match List.tryFind (fun (_, ruling: Ruling) -> ruling.IsShownInDoubles || ruling.IsShownByTwin) ruled with
    | Some(sample, _) when statement (Case sample) |> List.exists (fun c -> c.Symbol = '=') ->
        "; equal means to ten digits"
    | _ -> ""

/// A violated or unsettled case is always the last.
let private conclude
    (statement: Case -> Comparison list)
    (scope: string)
    (simplify: Sample * Violation -> Sample * Violation)
    (ruled: (Sample * Ruling) list)
    : Finding =
    let count (predicate: Ruling -> bool) =
        ruled |> List.filter (snd >> predicate) |> List.length

    let vacuous, byTwin = count _.IsVacuous, count _.IsShownByTwin

    match List.last ruled with
    | sample, Violated violation ->
        let simplest, violation = simplify (sample, violation)
        Finding.refuted simplest.Json violation.Detail
    | sample, Unsettled reason -> Finding.inconclusive $"at {sample.Json}: {reason}"
    | _ when 2 * vacuous > ruled.Length -> Finding.inconclusive $"it says nothing in {vacuous} of {ruled.Length} cases"
    | _ ->
        let silent =
            if vacuous > 0 then
                $", and it says nothing in {vacuous}"
            else
                ""

        Finding.passed $"{scope}{caveat statement ruled}; the twin settled {byTwin}{silent}"

let private test (searches: bool) (share: int) (region: Region) (statement: Case -> Comparison list) : Check =
    let given (sample: Sample) =
        if not (Region.contains region sample) then
            raise (InvalidInputException $"{sample.Json} is outside the region {Region.describe region}.")

        sample

    let atRandom (settings: Settings) =
        let random =
            Samples.draw settings.Seed ((settings.Cases + share - 1) / share) (Samples.inRegion region)

        let first = Search.rulings statement (List.map given region.Examples @ random)
        let last = snd (List.last first)

        let close =
            if searches && not (last.IsViolated || last.IsUnsettled) then
                Search.nearViolations settings region statement first @ Samples.corners region
                |> Search.rulings statement
            else
                []

        let searched =
            if close.IsEmpty then
                ""
            else
                $" and {close.Length} from search and corners"

        let scope =
            $"{first.Length} cases{searched}, seed {settings.Seed}, with {Region.describe region}, "
            + $"ρ drawn from {fst Samples.radii:g} to {snd Samples.radii:g}"

        let simplify =
            Search.amplify settings.Seed region statement >> Search.shrink region statement

        match conclude statement scope simplify (first @ close) with
        | { Outcome = Passed _ } as finding ->
            { finding with
                Regimes = first @ close |> List.countBy (fst >> Samples.regime) |> List.sort
            }
        | finding -> finding

    let run (settings: Settings) =
        match settings.Input with
        | Some json ->
            Search.rulings statement [ given (Sample.Parse json) ]
            |> conclude statement "the one case given" id
        | None when settings.Cases < 1 -> Finding.inconclusive "no cases were asked for"
        | None -> atRandom settings

    {
        Evidence = Evidence.Tested
        Run = run
    }

/// Tries random cases of the region, searches from the tightest, tries the corners, and shrinks a counterexample.
let forAll (region: Region) (statement: Case -> Comparison list) : Check = test true 1 region statement

/// For a statement that needs the twin or quadrature in most cases: a quarter of the random cases, and no search.
let internal forSome (region: Region) (statement: Case -> Comparison list) : Check = test false 4 region statement

/// For one that needs hundreds of bits in every case, as a derivative does: a tenth.
let internal forFew (region: Region) (statement: Case -> Comparison list) : Check = test false 10 region statement

/// Decides a statement about one spectrum at a few radii, in the twin alone.
let internal at (lambda: float list) (radii: float list) (statement: Case -> Comparison list) : Check =
    let run (_: Settings) =
        let list (numbers: float list) =
            String.concat ", " (List.map string numbers)

        [ for rho in radii -> { Rho = rho; Lambda = lambda } ]
        |> Search.rulings (statement >> List.map Comparison.byTwin)
        |> conclude statement $"λ = ({list lambda}) at ρ = {list radii}" id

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

namespace Untruncate.Claims

open System
open Untruncate.Core

/// What a trial found, with the rulings behind it.
type internal Trial =
    {
        Found: Finding
        Rulings: (Sample * Ruling) list
        /// The counterexample, or else the case with the least positive margin.
        Closest: (Sample * Sides) option
    }

/// Puts a statement to the test. The ledger, scripts and the command line all come through here.
[<RequireQualifiedAccess>]
module internal Trial =
    /// The verdict on the cases heard. The scope is completed by what "equal" has meant.
    let conclude
        (docket: Docket)
        (scope: string)
        (equality: string)
        (simplify: Sample * Violation -> Sample * Violation)
        : Trial =
        let rulings = docket.Ruled
        let shown = docket.Shown
        let vacuous = rulings |> List.filter (snd >> _.IsVacuous) |> List.length

        let trial (finding: Finding) =
            {
                Found = finding
                Rulings = rulings
                Closest =
                    [ for sample, showing in shown -> sample, showing.Closest ]
                    |> List.sortBy (fun (_, sides) -> sides.Margin <= 0.0, sides.Margin)
                    |> List.tryHead
            }

        match List.tryLast rulings, List.tryFind (fun (_, ruling: Ruling) -> ruling.IsUnsettled) rulings with
        | Some(sample, Violated violation), _ ->
            let simplest, violation = simplify (sample, violation)

            { trial (Finding.refuted simplest.Json violation.Sides.Text.Value) with
                Closest = Some(simplest, violation.Sides)
            }
        | _, Some(sample, Unsettled reason) -> trial (Finding.inconclusive $"at {sample.Json}: {reason}")
        | _ when 2 * vacuous > rulings.Length ->
            trial (Finding.inconclusive $"it says nothing in {vacuous} of {rulings.Length} cases")
        | _ ->
            // Two sides that differ by less than the resolution pass for equal, so the report has to say it.
            let caveat =
                if List.exists (snd >> _.IsRounded) shown then
                    $"; equal means to {equality}"
                else
                    ""

            let byTwin =
                shown |> List.filter (fun (_, showing) -> showing.Bits > 0) |> List.length

            let silent =
                if vacuous > 0 then
                    $", and it says nothing in {vacuous}"
                else
                    ""

            trial (Finding.passed $"{scope}{caveat}; the twin settled {byTwin}{silent}")

    let private given (region: Region) (sample: Sample) : Sample =
        if not (Region.contains region sample) then
            let rho =
                region.Radius
                |> Option.map (fun rho -> $", ρ = {rho:g}")
                |> Option.defaultValue ""

            raise (InvalidInputException $"{sample.Json} is outside the region {Region.describe region}{rho}.")

        sample

    let private atRandom
        (effort: Effort)
        (settings: Settings)
        (region: Region)
        (statement: Case -> Comparison list)
        : Trial =
        let scaled (count: int) =
            int ((int64 count * int64 settings.Cases + 99L) / 100L)

        let scout (looks: float) = Scout(region, statement, looks)
        let looks = float effort.Looks * float settings.Cases / 100.0

        let random, docket, guide =
            Random(int (settings.Seed ^^^ (settings.Seed >>> 32))), Docket(region, statement), scout looks

        let drawn =
            Stages.cases effort (scaled effort.Drawn) settings.Seed region (Search.steer random region guide) (fun () ->
                guide.Progress >= 1.0)

        docket.HearAll(Ruling.coarse, List.map (given region) region.Examples)

        guide.Suspect
        |> Option.iter (fun sample -> docket.Hear(Ruling.coarse, (fun _ -> true), sample))

        docket.HearAll(Ruling.coarse, (fun _ ruling -> not (effort.IsThorough && ruling.IsVacuous)), drawn)
        let first = docket.Ruled.Length

        if effort.Looks > 0 && not docket.IsRefuted then
            Stages.search (scaled effort.CloseCalls) random region (scout looks) drawn docket

        let searched =
            match docket.Ruled.Length - first with
            | 0 -> ""
            | count -> $" and {count} from search and corners"

        let radii =
            match region.Radius with
            | Some rho -> $"ρ = {rho:g}"
            | None when effort.Looks = 0 -> $"ρ drawn from {fst Samples.radii:g} to {snd Samples.radii:g}"
            | None ->
                $"ρ drawn from {fst Samples.radii:g} to {snd Samples.radii:g} "
                + $"and searched from {Region.text (fst Shapes.reach)} to {Region.text (snd Shapes.reach)}"

        let scope =
            $"{first} cases{searched}, seed {settings.Seed}, with {Region.describe region}, {radii}"

        let equality = Stages.recheck effort (scaled effort.Rechecks) docket

        let simplify =
            Search.amplify settings.Seed region (scout (looks / 10.0)) docket.Violation
            >> Search.shrink region docket.Violation

        let trial = conclude docket scope equality simplify
        let spoken = docket.Shown.Length

        match trial.Found.Outcome with
        | Passed _ when spoken < min 10 (scaled effort.Drawn) && effort.IsThorough ->
            let reason =
                $"the search found {spoken} cases of which it says anything, with {Region.describe region}, {radii}. "
                + "Does the condition hold anywhere, and on more than a surface?"

            { trial with
                Found = Finding.inconclusive reason
            }
        | Passed _ ->
            { trial with
                Found =
                    { trial.Found with
                        Regimes = trial.Rulings |> List.countBy (fst >> Samples.regime) |> List.sort
                    }
                Closest =
                    if effort.IsThorough then
                        Option.map (Stages.tidy region docket) trial.Closest
                    else
                        trial.Closest
            }
        | _ -> trial

    /// On the one case that the settings give, or else on random cases and whatever the search finds.
    let run (effort: Effort) (settings: Settings) (region: Region) (statement: Case -> Comparison list) : Trial =
        match settings.Input with
        | Some json ->
            let docket = Docket(region, statement)

            let digits =
                if effort.IsThorough then Ruling.finest
                elif effort.Rechecks > 0 then Ruling.fine
                else Ruling.coarse

            docket.HearAll(digits, [ given region (Sample.Parse json) ])
            let equality = if digits = Ruling.coarse then "ten" else string digits
            conclude docket "the one case given" $"{equality} digits" id
        | None when settings.Cases < 1 ->
            {
                Found = Finding.inconclusive "no cases were asked for"
                Rulings = []
                Closest = None
            }
        | None -> atRandom effort settings region statement

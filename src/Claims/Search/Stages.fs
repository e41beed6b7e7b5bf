/// The stages of a trial, each of which chooses cases for the judge.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Stages

open System

/// What the twin may spend on the average case that is put to it by choice. Costly cases are fewer.
let private workPerCase = 25.0

/// Random cases, each steered into the statement's condition if it has one.
let cases
    (effort: Effort)
    (count: int)
    (seed: uint64)
    (region: Region)
    (steer: Sample -> Sample option)
    (isOver: unit -> bool)
    : Sample list =
    if effort.IsThorough then
        let random = Random(int seed + 1)

        // Steering a case is charged to the budget that isOver watches, so this ends even if no case is kept.
        Seq.initInfinite (fun round -> Samples.draw (seed + uint64 round) count (Samples.inRegion region))
        |> Seq.concat
        |> Seq.collect (fun smooth -> [ smooth; Shapes.draw random region ])
        |> Seq.takeWhile (fun _ -> not (isOver ()))
        |> Seq.choose steer
        |> Seq.truncate count
        |> List.ofSeq
    else
        Samples.draw seed count (Samples.inRegion region)
        |> List.map (fun sample ->
            if effort.Looks = 0 || isOver () then
                sample
            else
                defaultArg (steer sample) sample)

/// Rules on what the search turns up. A case that says nothing is no evidence, and far from the ρ that are drawn
/// an overflow is no objection.
let search
    (closeCalls: int)
    (random: Random)
    (region: Region)
    (scout: Scout)
    (seeds: Sample list)
    (docket: Docket)
    : unit =
    let ends = Search.hunt random region scout seeds
    let close, clear = ends |> List.partition (fun (_, height) -> height <= 0.0)

    let isWanted (sample: Sample) (ruling: Ruling) =
        let isDrawn =
            region.Radius.IsSome
            || (fst Samples.radii <= sample.Rho && sample.Rho <= snd Samples.radii)

        not ruling.IsVacuous && (isDrawn || not ruling.IsUnsettled)

    let unclear =
        Shapes.interleave
            [
                List.map fst close |> Search.acrossDimensions id
                Search.acrossDimensions id scout.Unclear
            ]

    for sample in Option.toList scout.Suspect do
        docket.Hear(Ruling.coarse, isWanted sample, sample)

    let affordable =
        docket.Affordable(workPerCase * float closeCalls, List.truncate closeCalls (List.distinct unclear))

    docket.HearAll(Ruling.coarse, isWanted, affordable)

    docket.HearAll(
        Ruling.coarse,
        isWanted,
        List.map fst (List.truncate (closeCalls / 4) clear) @ Samples.corners region
    )

/// Checks again, to many more digits, cases in which sides were taken for equal. It gives the words for the scope.
let recheck (effort: Effort) (count: int) (docket: Docket) : string =
    let rounded =
        [
            for sample, showing in docket.Shown do
                if showing.IsRounded then
                    sample
        ]

    let chosen =
        match rounded |> List.filter (fun sample -> Docket.DigitsAt sample <= Ruling.finest) with
        | [] -> rounded
        | withinReach -> withinReach
        |> Search.acrossDimensions id
        |> List.truncate count

    let checkTo (digits: int) (samples: Sample list) =
        let mutable heard = 0

        for sample in docket.Affordable(2.0 * workPerCase * float count, samples) do
            docket.HearAll(digits, (fun _ ruling -> not ruling.IsShown), [ sample ])
            heard <- heard + 1

        if heard > 0 then
            $", to {digits} in {heard} of the cases"
        else
            ""

    "ten digits"
    + checkTo Ruling.fine chosen
    + checkTo Ruling.finest (List.truncate (if effort.IsThorough then 2 else 0) chosen)

/// The tightest case in fewer digits, if it stays about as tight.
let tidy (region: Region) (docket: Docket) (sample: Sample, sides: Sides) : Sample * Sides =
    let asTight (shorter: Sample) =
        match docket.Rule(Ruling.coarse, shorter) with
        | Shown { Closest = other } when sign other.Margin = sign sides.Margin && other.Margin <= 1.05 * sides.Margin ->
            Some(shorter, other)
        | _ -> None

    [
        for digits in [ 1; 2; 4; 8 ] do
            yield! Samples.rounded digits [ sample.Rho; 1.0 ] sample
    ]
    |> List.distinct
    |> List.filter (Region.contains region)
    |> fun candidates -> docket.Affordable(20.0 * workPerCase, candidates)
    |> Seq.tryPick asTight
    |> Option.defaultValue (sample, sides)

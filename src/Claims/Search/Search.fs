/// Hunts in doubles for the cases that are worth a ruling. The stages are ours; docs/conjectures.md describes them.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Search

open System

let private dimension (sample: Sample) : int = sample.Lambda.Length

/// Each dimension in turn, so that any first few cover as many as they can.
let acrossDimensions (key: 'T -> Sample) (items: 'T list) : 'T list =
    items
    |> List.groupBy (key >> dimension)
    |> List.sortBy fst
    |> List.map snd
    |> Shapes.interleave

/// The case itself if the statement says something of it, or else one that a walk into its condition reaches.
let steer (random: Random) (region: Region) (scout: Scout) (sample: Sample) : Sample option =
    let isOutside (reading: Reading) =
        reading.Truth.IsSilent
        || (Reading.outside <= reading.Lead && reading.Lead < infinity)

    let speaks (readings: Reading array) = not (Array.forall isOutside readings)

    let readings = scout.Look sample

    match List.filter (fun place -> readings[place].Lead < infinity) [ 0 .. readings.Length - 1 ] with
    | _ when speaks readings -> Some sample
    | [] -> None
    | places ->
        let place = Shapes.pick random places

        let distance (next: Sample) =
            match scout.Look next with
            | readings when speaks readings -> 0.0
            | _ when scout.Spent >= 1.0 -> Double.NaN
            | readings ->
                if place < readings.Length then
                    readings[place].Lead
                else
                    infinity

        // A line crosses a thin slab in a few dozen looks, where a walk takes hundreds, and it keeps more of the shape.
        let line = Walk.line random region sample
        let nearest = [ 0.0..0.125..1.0 ] |> List.minBy (line >> distance)

        match Walk.bottom (line >> distance) (nearest - 0.125) nearest (nearest + 0.125) with
        | t, 0.0 -> Some(line t)
        | _ ->
            match Walk.descend random region 0.0 distance sample with
            | reached, 0.0 -> Some reached
            | reached, _ -> Shapes.snapped region reached |> Seq.tryFind (scout.Look >> speaks)

/// Crosses the region along a line, and goes to the bottom of the sharpest dip that any comparison has on it.
/// The result has the depth of that dip as its height: the share of its rim that is left.
let private scan (random: Random) (region: Region) (scout: Scout) (start: Sample) : Trailhead option =
    let line, count, offset = Walk.line random region start, 24, random.NextDouble()
    let at (i: int) = (float i + offset) / float count

    let leads =
        Array.init
            count
            (at
             >> line
             >> scout.Survey
             >> Array.map (fun r -> if r.Truth.IsOpen then 0.0 else r.Lead))

    let dips =
        [
            for i in 1 .. count - 2 do
                for place in 0 .. (leads[i - 1 .. i + 1] |> Array.map Array.length |> Array.min) - 1 do
                    let before, here, after = leads[i - 1][place], leads[i][place], leads[i + 1][place]

                    if 0.0 < here && here < 0.9999 * min before after && max before after < infinity then
                        here / sqrt (before * after), i, place
        ]

    [
        for _, i, place in dips |> List.sort |> List.truncate 2 do
            let t, lowest =
                Walk.bottom (line >> scout.Height place) (at (i - 1)) (at i) (at (i + 1))

            {
                From = line t
                Place = place
                Height = lowest / min (leads[i - 1][place]) (leads[i + 1][place])
            }
    ]
    |> List.sortBy _.Height
    |> List.tryHead

/// The ends of walks from the most promising cases, the lowest first. The scout keeps whatever else was found.
let hunt (random: Random) (region: Region) (scout: Scout) (seeds: Sample list) : (Sample * float) list =
    // Every look is charged to the budget, so each of these sequences ends.
    let until (share: float) (items: 'T seq) : 'T seq =
        items |> Seq.takeWhile (fun _ -> scout.Progress < share)

    let drawn = Seq.initInfinite (fun _ -> Shapes.draw random region)

    for sample in Seq.append (until 0.15 (Seq.append seeds (Shapes.corners region))) (until 0.3 drawn) do
        scout.Survey sample |> ignore

    let mixed =
        drawn
        |> Seq.map (fun sample ->
            if seeds.IsEmpty || random.Next 2 = 0 then
                sample
            else
                Shapes.pick random seeds)

    let dips =
        until 0.55 mixed
        |> Seq.choose (scan random region scout)
        |> Seq.sortBy _.Height
        |> List.ofSeq

    let lowest = scout.Lowest |> List.sortBy _.Height

    let starts =
        Shapes.interleave
            [
                lowest |> List.distinctBy (_.From >> dimension)
                lowest |> List.distinctBy (_.From >> Samples.regime)
                acrossDimensions _.From dips
                lowest |> List.sortBy (fun _ -> random.Next()) |> acrossDimensions _.From
            ]

    // What is left of the budget goes to walks from anywhere, which no tight spot elsewhere can draw away.
    let afresh (sample: Sample) =
        match
            scout.Look sample
            |> Array.indexed
            |> Array.filter (fun (_, reading) -> reading.Lead < infinity)
        with
        | [||] -> None
        | places ->
            Some
                {
                    From = sample
                    Place = fst places[random.Next places.Length]
                    Height = infinity
                }

    [
        for start in Seq.append (until 0.9 (List.distinct starts)) (until 1.0 mixed |> Seq.choose afresh) do
            let reached, height =
                Walk.descend random region 0.0 (scout.Height start.Place) start.From

            if height < 1e-9 || height >= Reading.outside then
                Shapes.snapped region reached |> until 1.0 |> Seq.iter (scout.Look >> ignore)

            if height < Reading.outside then
                reached, height
    ]
    |> List.sortBy snd

/// A violation of 1% can be seen in the digits that are printed.
let private plain = 0.01

/// The search stops at the first violation, which may be in the twentieth digit. This walks on to a plainer one: in
/// doubles if they see it, and then in the twin.
let amplify
    (seed: uint64)
    (region: Region)
    (scout: Scout)
    (violation: Sample -> (Sample * Violation) option)
    (start: Sample * Violation)
    : Sample * Violation =
    let inDoubles (sample: Sample) =
        match scout.Look sample |> Array.tryFindIndex _.Truth.IsFalse with
        | Some place -> fst (Walk.descend (Random(int seed)) region -plain (scout.Height place) sample)
        | None -> sample

    let attempt (step: Sample -> Sample) (sample: Sample, found: Violation) =
        if found.Size < plain && found.Size > 0.0 then
            Some(step sample)
            |> Option.filter (Region.contains region)
            |> Option.bind violation
        else
            None

    let steps = Samples.step region (dimension (fst start)) |> Samples.draw seed 40
    Greedy.climb attempt (fun (_, found: Violation) -> found.Size) (inDoubles :: steps) start

/// Simplifies a counterexample for as long as it stays one, and stays about as plain to see.
let shrink
    (region: Region)
    (violation: Sample -> (Sample * Violation) option)
    (start: Sample * Violation)
    : Sample * Violation =
    let faintest = min plain ((snd start).Size / 10.0)

    let simpler (sample: Sample, _) =
        Samples.simplifications sample
        |> Seq.filter (Region.contains region)
        |> Seq.choose violation
        |> Seq.filter (fun (_, found) -> found.Size >= faintest)

    Greedy.simplest simpler start

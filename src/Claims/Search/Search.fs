/// Rules on cases, walks towards a violation, and shrinks one.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Search

type Statement = Case -> Comparison list

let private rule (statement: Statement) (sample: Sample) : Ruling =
    try
        Ruling.decide (statement (Case sample))
    with error ->
        Unsettled $"{error.GetType().Name}: {error.Message}"

/// Rules on the samples in turn, up to and with the first that is violated or unsettled.
let rulings (statement: Statement) (samples: Sample list) : (Sample * Ruling) list =
    let next (remaining: Sample list) =
        match remaining with
        | [] -> None
        | sample :: rest ->
            let ruling = rule statement sample
            Some((sample, ruling), (if ruling.IsViolated || ruling.IsUnsettled then [] else rest))

    List.unfold next samples

/// From the tightest case of each regime, takes random steps and keeps those that lower the margin. A walk uses doubles
/// alone, and ends where they no longer show that the statement holds.
let nearViolations
    (settings: Settings)
    (region: Region)
    (statement: Statement)
    (ruled: (Sample * Ruling) list)
    : Sample list =
    // A case that throws ends the walk, and throws again when it is ruled on.
    let marginAt (sample: Sample) =
        try
            Ruling.margin (statement (Case sample))
        with _ ->
            0.0

    let descend (sample: Sample, margin: float) (step: Sample -> Sample) =
        let next = step sample

        if margin > 0.0 && Region.contains region next then
            List.minBy snd [ sample, margin; next, marginAt next ]
        else
            sample, margin

    let walk (number: int) (start: Sample, margin: float) =
        Samples.step region start.Lambda.Length
        |> Samples.draw (settings.Seed + uint64 number + 1UL) (settings.Cases / 2)
        |> List.fold descend (start, margin)
        |> fst

    [
        for sample, ruling in ruled do
            match ruling with
            | ShownInDoubles margin when margin < infinity -> sample, margin
            | _ -> ()
    ]
    |> List.groupBy (fst >> Samples.regime)
    |> List.map (snd >> List.minBy snd)
    |> List.mapi walk

/// A violation of 1% can be seen in the digits that are printed.
let private plain = 0.01

let private violation (statement: Statement) (sample: Sample) : (Sample * Violation) option =
    match rule statement sample with
    | Violated found -> Some(sample, found)
    | _ -> None

/// The search stops at the first violation, which may be in the twentieth digit. This walks on to a plainer one.
let amplify (seed: uint64) (region: Region) (statement: Statement) (start: Sample * Violation) : Sample * Violation =
    let attempt (step: Sample -> Sample) (sample: Sample, found: Violation) =
        Some(step sample)
        |> Option.filter (fun next -> found.Size < plain && Region.contains region next)
        |> Option.bind (violation statement)

    let steps = Samples.step region (fst start).Lambda.Length |> Samples.draw seed 40
    Greedy.climb attempt (fun (_, found) -> found.Size) steps start

/// Simplifies a counterexample for as long as it stays one, and stays about as plain to see.
let shrink (region: Region) (statement: Statement) (start: Sample * Violation) : Sample * Violation =
    let faintest = min plain ((snd start).Size / 10.0)

    let simpler (sample: Sample, _) =
        Samples.simplifications sample
        |> Seq.filter (Region.contains region)
        |> Seq.choose (violation statement)
        |> Seq.filter (fun (_, found) -> found.Size >= faintest)

    Greedy.simplest simpler start

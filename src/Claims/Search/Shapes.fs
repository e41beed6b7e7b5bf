/// The spectra that smooth random draws miss: clusters, ties, and eigenvalues at opposite ends of the region.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Shapes

open System

/// How far the search moves ρ, where the region leaves it free.
let reach: float * float = 1e-12, 1e12

let logUniform (random: Random) (low: float, high: float) : float =
    low * (high / low) ** random.NextDouble()

let pick (random: Random) (choices: 'T list) : 'T = choices[random.Next choices.Length]

/// Takes the first of every list, then the second, and so on.
let interleave (lists: 'T list list) : 'T list =
    lists |> List.collect List.indexed |> List.sortBy fst |> List.map snd

/// Moves each eigenvalue that lies outside the region to just inside it. The order and the ties stay.
let clamp (region: Region) (rho: float) (lambda: float array) : float array =
    let inset = 1.0 + 5e-14
    let lowest, highest = region.Ratios

    let inside =
        lambda |> Array.map (max (rho / highest * inset) >> min (rho / lowest / inset))

    let largest = Array.max inside

    inside
    |> Array.map (fun x ->
        if x = largest then
            max x (rho / region.Weakest * inset)
        else
            x)

let sample (rho: float) (lambda: float array) : Sample =
    {
        Rho = rho
        Lambda = List.ofArray (Array.sort lambda)
    }

/// From the ratios ρ/λₖ. Where the region has no ties, equal ones are set a little apart.
let private ofRatios (region: Region) (rho: float) (ratios: float array) : Sample =
    let lambda = ratios |> Array.map (fun ratio -> rho / ratio) |> clamp region rho
    let middle = rho / sqrt (fst region.Ratios * region.Weakest)

    let apart (k: int) (x: float) =
        x * (1.0 + Math.CopySign(1e-6, middle - x) * float k)

    sample
        rho
        (if region.Ties || region.EqualEigenvalues then
             lambda
         else
             Array.mapi apart lambda)

/// Any dimension, with the eigenvalues in any number of clusters. It may lie outside the region.
let draw (random: Random) (region: Region) : Sample =
    let (fewest, most), (lowest, highest) = region.Dimensions, region.Ratios

    let v =
        pick
            random
            [
                random.Next(fewest, most + 1)
                int (logUniform random (float fewest, float most + 0.999))
            ]

    let rho =
        defaultArg region.Radius (logUniform random (if random.Next 8 = 0 then reach else Samples.radii))

    // Most of what happens does so where the ball neither holds the whole law nor a speck of it.
    let level (k: int) =
        let top = if k = 0 then min highest region.Weakest else highest

        match random.Next 10 with
        | 0 -> lowest
        | 1 when k > 0 -> top
        | 2
        | 3
        | 4 -> logUniform random (lowest, top)
        | _ -> logUniform random (Math.Clamp(0.3, lowest, top), Math.Clamp(10.0 * float (v + 2), lowest, top))

    let count =
        if region.EqualEigenvalues then
            1
        else
            min v (pick random [ 1; 2; 2; 3; v; v ])

    let levels = Array.init count level

    let blur =
        if region.EqualEigenvalues then
            1.0
        else
            pick random [ 1.0; 1.0; 1.01; 3.0 ]

    Array.init v (fun k ->
        levels[if k < count then k else random.Next count]
        * logUniform random (1.0 / blur, blur))
    |> ofRatios region rho

/// At every dimension, from the lowest, some eigenvalues at one end of the region and the rest at the other.
let corners (region: Region) : Sample seq =
    let (fewest, most), (lowest, highest) = region.Dimensions, region.Ratios

    seq {
        for v in fewest..most do
            for tiny in (if v <= 12 then [ 0..v ] else [ 0; 1; v / 2; v - 1; v ]) do
                let ratios = Array.init v (fun k -> if k < tiny then highest else lowest)
                let inside = ofRatios region (defaultArg region.Radius 1.0) ratios
                inside

                // Short decimals can lie on the edge itself.
                if region.IsDecimal then
                    yield! Samples.rounded 12 [ 1.0; inside.Lambda.Head; List.last inside.Lambda ] inside
    }
    |> Seq.filter (Region.contains region)

/// Nearby cases of short numbers, which can meet an equation exactly where a walk only comes close.
let snapped (region: Region) (sample: Sample) : Sample seq =
    let units = 1.0 :: sample.Rho :: List.truncate 6 (List.distinct sample.Lambda)

    seq {
        for digits in 4..-1..1 do
            yield! Samples.rounded digits units sample
    }
    |> Seq.filter (Region.contains region)

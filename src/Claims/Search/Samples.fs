/// Random cases, the steps of a search, and simpler cases.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Samples

open System.Globalization
open FsCheck
open FsCheck.FSharp

/// How hard the ball cuts, and how far the eigenvalues spread.
let regime (sample: Sample) : string =
    let truncation =
        match sample.Rho / List.sum sample.Lambda with
        | share when share < 0.3 -> "strong"
        | share when share < 3.0 -> "medium"
        | _ -> "weak"

    match List.max sample.Lambda / List.min sample.Lambda with
    | spread when spread < 1.1 -> truncation + "/flat"
    | spread when spread < 30.0 -> truncation + "/spread"
    | _ -> truncation + "/wide"

let draw (seed: uint64) (count: int) (generator: Gen<'T>) : 'T list =
    // The 1 is FsCheck's size, which no generator here looks at.
    List.ofArray (Gen.sampleWithSeed (Rnd seed) 1 count generator)

let uniform (low: float) (high: float) : Gen<float> =
    Gen.choose (0, 1 <<< 30)
    |> Gen.map (fun i -> low + (high - low) * float i / float (1 <<< 30))

let logUniform (low: float) (high: float) : Gen<float> =
    uniform (log low) (log high) |> Gen.map exp

let private withLambda (lambda: float list) (sample: Sample) : Sample =
    { sample with
        Lambda = List.sort lambda
    }

/// The range from which ρ, and with it the unit, is drawn.
let radii: float * float = 1e-3, 1e3

/// The dimension and every scale are log-uniform. The choices between ranges spread the cases over the regimes.
let inRegion (region: Region) : Gen<Sample> =
    let (fewest, most), (lowest, highest) = region.Dimensions, region.Ratios

    gen {
        let! size = logUniform (float fewest + 1.0) (float most + 2.0)
        let v = max 1 (int size - 1)
        let! drawn = radii ||> logUniform
        let rho = defaultArg region.Radius drawn

        let floors =
            [ 0.3 * float v; 3.0 * float v ]
            |> List.filter (fun x -> lowest < x && 2.0 * x < region.Weakest)

        let! floor = Gen.elements (lowest :: floors)
        let! least = logUniform floor region.Weakest

        let! logSpread =
            Gen.oneof [ logUniform 1e-6 0.1; uniform 0.1 3.4; Gen.constant infinity ]

        let! others =
            Gen.listOfLength (v - 1) (uniform 0.0 (min logSpread (log (highest / least))))

        let ratios =
            [
                for x in 0.0 :: others -> if region.EqualEigenvalues then least else least * exp x
            ]

        return
            {
                Rho = rho
                Lambda = List.sort [ for ratio in ratios -> rho / ratio ]
            }
    }
    |> Gen.where (Region.contains region)

/// Where random cases seldom fall: the least and the greatest v, at the strongest and the weakest truncation, and with
/// the widest spectrum.
let corners (region: Region) : Sample list =
    // The inset keeps rounding from leaving the region, and the eigenvalues apart.
    let inset = 1.0002
    let lowest, highest = fst region.Ratios * inset, snd region.Ratios / inset
    let weakest, rho = region.Weakest / inset, defaultArg region.Radius 1.0

    [
        for v in [ fst region.Dimensions; snd region.Dimensions ] do
            for least, greatest in [ lowest, lowest * inset; weakest / inset, weakest; lowest, highest ] do
                let spread = if region.EqualEigenvalues then 1.0 else greatest / least

                {
                    Rho = rho
                    Lambda =
                        List.sort
                            [
                                for k in 0 .. v - 1 -> rho * spread ** (-float k / float (max 1 (v - 1))) / least
                            ]
                }
    ]
    |> List.distinct
    |> List.filter (Region.contains region)

/// A change in ρ or in one eigenvalue, of any size from 1% to a factor of 20. It may leave the region.
let step (region: Region) (dimension: int) : Gen<Sample -> Sample> =
    gen {
        let! size = logUniform 0.01 3.0
        let! factor = Gen.elements [ exp size; exp -size ]
        let! k = Gen.choose (0, dimension)

        return
            fun sample ->
                if k = dimension || region.EqualEigenvalues then
                    { sample with
                        Rho = sample.Rho * factor
                    }
                else
                    withLambda (List.updateAt k (sample.Lambda[k] * factor) sample.Lambda) sample
    }

let private round (digits: int) (x: float) : float =
    float (x.ToString("e" + string (digits - 1), CultureInfo.InvariantCulture))

/// The case in each of these units, with every number rounded to that many digits.
let rounded (digits: int) (units: float list) (sample: Sample) : Sample list =
    [
        for unit in units ->
            {
                Rho = round digits (sample.Rho / unit)
                Lambda = [ for lambda in sample.Lambda -> round digits (lambda / unit) ]
            }
    ]

/// Simpler cases, the boldest first: fewer axes, then shorter numbers.
let simplifications (sample: Sample) : Sample seq =
    let size (s: Sample) = s.Lambda.Length, s.Json.Length

    let shorter (x: float) =
        [ 1.0; 2.0; 9.0; 10.0; 100.0 ] @ [ for digits in 1..8 -> round digits x ]

    seq {
        withLambda (List.take (sample.Lambda.Length / 2) sample.Lambda) sample

        for k in 0 .. sample.Lambda.Length - 1 do
            withLambda (List.removeAt k sample.Lambda) sample

        for digits in 1..13 do
            yield! rounded digits [ sample.Lambda.Head; sample.Rho; 1.0 ] sample

        for rho in shorter sample.Rho do
            { sample with Rho = rho }

        // Equal eigenvalues change together, since the tie may be what matters.
        for lambda in List.distinct sample.Lambda do
            for other in shorter lambda do
                withLambda [ for x in sample.Lambda -> if x = lambda then other else x ] sample
    }
    |> Seq.filter (fun candidate -> not candidate.Lambda.IsEmpty && size candidate < size sample)
    |> Seq.distinct

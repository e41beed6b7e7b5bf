namespace Untruncate.Claims

open FsCheck
open FsCheck.FSharp

/// Where cases come from: a range of dimensions, and a range in which every ρ/λₖ lies.
type Region =
    internal
        {
            Dimensions: int * int
            Ratios: float * float
            /// Otherwise no two are equal. No precision settles a tie, and an inequality that fails at one fails nearby.
            EqualEigenvalues: bool
            /// Tried before the random cases, whatever the seed.
            Examples: Sample list
        }

[<RequireQualifiedAccess>]
module Region =
    /// Distinct eigenvalues in 1 to 6 dimensions, with each ρ/λₖ from 0.0001 to 200.
    let spectra: Region =
        {
            Dimensions = 1, 6
            Ratios = 1e-4, 200.0
            EqualEigenvalues = false
            Examples = []
        }

    /// Tallis's limit: equal eigenvalues in 1 to 300 dimensions, with ρ/λ̃ from 0.0001 to 400.
    let tallis: Region =
        { spectra with
            Dimensions = 1, 300
            Ratios = 1e-4, 400.0
            EqualEigenvalues = true
        }

    let withDimensions (lowest: int) (highest: int) (region: Region) : Region =
        if lowest < 1 || highest < lowest then
            invalidArg (nameof lowest) "The dimensions need 1 ≤ lowest ≤ highest."

        { region with
            Dimensions = lowest, highest
        }

    /// Keeps every ρ/λₖ between two bounds. The twin's cost grows with the upper one.
    let withRatios (lowest: float) (highest: float) (region: Region) : Region =
        if not (1e-100 <= lowest && lowest * 1.001 <= highest && highest <= 1e100) then
            invalidArg (nameof lowest) "The ratios need 1e-100 ≤ lowest, 1.001 · lowest ≤ highest ≤ 1e100."

        { region with Ratios = lowest, highest }

    /// Adds a case that every run tries first.
    let including (rho: float) (lambda: float list) (region: Region) : Region =
        { region with
            Examples = region.Examples @ [ { Rho = rho; Lambda = List.sort lambda } ]
        }

    let internal describe (region: Region) : string =
        let (fewest, most), (lowest, highest) = region.Dimensions, region.Ratios
        let kind = if region.EqualEigenvalues then "equal" else "distinct"
        $"{fewest} ≤ v ≤ {most}, {kind} eigenvalues, {lowest:g} ≤ ρ/λₖ ≤ {highest:g}"

    let internal contains (region: Region) (sample: Sample) : bool =
        let within (lowest, highest) x = lowest <= x && x <= highest
        let v = sample.Lambda.Length

        within region.Dimensions v
        && sample.Rho > 0.0
        && List.forall (fun lambda -> within region.Ratios (sample.Rho / lambda)) sample.Lambda
        && (List.distinct sample.Lambda).Length = (if region.EqualEigenvalues then 1 else v)

    /// How hard the ball cuts, and how far the eigenvalues spread.
    let internal regime (sample: Sample) : string =
        let truncation =
            match sample.Rho / List.sum sample.Lambda with
            | share when share < 0.3 -> "strong"
            | share when share < 3.0 -> "medium"
            | _ -> "weak"

        match List.max sample.Lambda / List.min sample.Lambda with
        | spread when spread < 1.1 -> $"{truncation}/flat"
        | spread when spread < 30.0 -> $"{truncation}/spread"
        | _ -> $"{truncation}/wide"

    let private uniform (low: float) (high: float) : Gen<float> =
        Gen.choose (0, 1 <<< 30)
        |> Gen.map (fun i -> low + (high - low) * float i / float (1 <<< 30))

    let private logUniform (low: float) (high: float) : Gen<float> =
        uniform (log low) (log high) |> Gen.map exp

    let internal generate (region: Region) : Gen<Sample> =
        let (fewest, most), (lowest, highest) = region.Dimensions, region.Ratios

        gen {
            let! v =
                logUniform (float fewest + 1.0) (float most + 2.0)
                |> Gen.map (fun x -> int x - 1)

            let! rho = logUniform 1e-3 1e3

            // Most of the range is strong truncation, so two cases in three are drawn from where ρ is near the trace or above.
            let! floor = Gen.elements [ lowest; 0.3 * float v; 3.0 * float v ]

            let floor =
                if lowest < floor && 2.0 * floor < highest then
                    floor
                else
                    lowest

            let! spread =
                Gen.oneof [ logUniform 1e-6 0.1; uniform 0.1 3.4; Gen.constant infinity ]

            let width =
                if region.EqualEigenvalues then
                    0.0
                else
                    min spread (log (highest / floor))

            let! start = uniform (log floor) (log highest - width)
            let! ratios = Gen.listOfLength v (uniform start (start + width))

            return
                {
                    Rho = rho
                    Lambda = List.sort [ for ratio in ratios -> rho / exp ratio ]
                }
        }
        |> Gen.where (contains region)

    /// A random step of any size from 1% to a factor of 20, in ρ or in one eigenvalue. It may leave the region.
    let internal neighbour (region: Region) (sample: Sample) : Gen<Sample> =
        gen {
            let! size = logUniform 0.01 3.0
            let! factor = Gen.elements [ exp size; exp -size ]

            let! axis =
                Gen.choose (
                    -1,
                    (if region.EqualEigenvalues then
                         -1
                     else
                         sample.Lambda.Length - 1)
                )

            return
                if axis < 0 then
                    { sample with
                        Rho = sample.Rho * factor
                    }
                else
                    { sample with
                        Lambda = List.sort (List.updateAt axis (sample.Lambda[axis] * factor) sample.Lambda)
                    }
        }

    /// Simpler cases of the region, the boldest first: fewer axes, then shorter numbers.
    let internal shrink (region: Region) (sample: Sample) : Sample list =
        let round (digits: int) (x: float) =
            float (x.ToString($"e{digits - 1}", System.Globalization.CultureInfo.InvariantCulture))

        let size (s: Sample) = s.Lambda.Length, s.Json.Length

        let map (f: float -> float) (s: Sample) =
            {
                Rho = f s.Rho
                Lambda = List.map f s.Lambda
            }

        [
            { sample with
                Lambda = List.take (sample.Lambda.Length / 2) sample.Lambda
            }
            for k in 0 .. sample.Lambda.Length - 1 do
                { sample with
                    Lambda = List.removeAt k sample.Lambda
                }
            for digits in 1..8 do
                map (fun x -> round digits (x / sample.Rho)) sample
                map (fun x -> round digits (x / sample.Lambda.Head)) sample
                map (round digits) sample

                { sample with
                    Rho = round digits sample.Rho
                }

                for k, lambda in List.indexed sample.Lambda do
                    { sample with
                        Lambda = List.sort (List.updateAt k (round digits lambda) sample.Lambda)
                    }
        ]
        |> List.filter (fun candidate -> size candidate < size sample && contains region candidate)
        |> List.distinct

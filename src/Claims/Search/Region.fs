namespace Untruncate.Claims

/// Where cases come from: a range of dimensions, and a range in which every ρ/λₖ lies.
type Region =
    internal
        {
            Dimensions: int * int
            Ratios: float * float
            /// The bound on ρ/λᵥ. Truncation has effects as small as exp(−ρ/2λᵥ), which the twin has to resolve.
            Weakest: float
            /// Otherwise all differ: no precision settles a tie, and a violation at one extends to its neighbours.
            EqualEigenvalues: bool
            /// Tried before the random cases, whatever the seed.
            Examples: Sample list
        }

[<RequireQualifiedAccess>]
module Region =
    /// Distinct eigenvalues in 1 to 6 dimensions, with each ρ/λₖ from 0.0001 to 1,000,000 and the least below 200.
    let spectra: Region =
        {
            Dimensions = 1, 6
            Ratios = 1e-4, 1e6
            Weakest = 200.0
            EqualEigenvalues = false
            Examples = []
        }

    /// Tallis's limit: equal eigenvalues in 1 to 300 dimensions, with ρ/λ̃ from 0.0001 to 400.
    let tallis: Region =
        { spectra with
            Dimensions = 1, 300
            Ratios = 1e-4, 400.0
            Weakest = 400.0
            EqualEigenvalues = true
        }

    let withDimensions (lowest: int) (highest: int) (region: Region) : Region =
        if lowest < 1 || highest < lowest then
            invalidArg (nameof lowest) "The dimensions need 1 ≤ lowest ≤ highest."

        { region with
            Dimensions = lowest, highest
        }

    /// Keeps every ρ/λₖ between two bounds. Past 2,000 the twin cannot resolve the effect of truncation.
    let withRatios (lowest: float) (highest: float) (region: Region) : Region =
        if not (1e-100 <= lowest && lowest * 1.001 <= highest && highest <= 1e100) then
            invalidArg (nameof lowest) "The ratios need 1e-100 ≤ lowest, 1.001 · lowest ≤ highest ≤ 1e100."

        { region with
            Ratios = lowest, highest
            Weakest = highest
        }

    /// Adds a case that every run tries first.
    let including (rho: float) (lambda: float list) (region: Region) : Region =
        { region with
            Examples = region.Examples @ [ { Rho = rho; Lambda = List.sort lambda } ]
        }

    let internal describe (region: Region) : string =
        let (fewest, most), (lowest, highest) = region.Dimensions, region.Ratios
        let kind = if region.EqualEigenvalues then "equal" else "distinct"

        let weakest =
            if region.Weakest < highest then
                $", ρ/λᵥ ≤ {region.Weakest:g}"
            else
                ""

        $"{fewest} ≤ v ≤ {most}, {kind} eigenvalues, {lowest:g} ≤ ρ/λₖ ≤ {highest:g}{weakest}"

    let internal contains (region: Region) (sample: Sample) : bool =
        let within (lowest, highest) x = lowest <= x && x <= highest
        let v = sample.Lambda.Length

        within region.Dimensions v
        && sample.Rho > 0.0
        && List.forall (fun lambda -> within region.Ratios (sample.Rho / lambda)) sample.Lambda
        && sample.Rho / List.max sample.Lambda <= region.Weakest
        && (List.distinct sample.Lambda).Length = (if region.EqualEigenvalues then 1 else v)

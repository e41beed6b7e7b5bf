namespace Untruncate.Claims

open System
open System.Globalization
open Rationals
open Untruncate.Exact

/// Where cases come from: a range of dimensions, and a range in which every ρ/λₖ lies.
type Region =
    internal
        {
            Dimensions: int * int
            Ratios: float * float
            /// The bound on ρ/λᵥ. Truncation has effects as small as exp(−ρ/2λᵥ), which the twin has to resolve.
            Weakest: float
            /// Whether all the eigenvalues of a case are equal.
            EqualEigenvalues: bool
            /// Whether some may be. With neither, all differ.
            Ties: bool
            /// The one ρ of every case, if it is fixed.
            Radius: float option
            /// Whether a double in a case or a bound stands for the decimal that is printed for it.
            IsDecimal: bool
            /// Tried before the random cases, whatever the seed.
            Examples: Sample list
        }

/// Start from `spectra` or `tallis`, and narrow or widen it. A bound out of range raises ArgumentException.
[<RequireQualifiedAccess>]
module Region =
    /// Distinct eigenvalues in 1 to 6 dimensions, with each ρ/λₖ from 0.0001 to 1,000,000 and the least below 200.
    let spectra: Region =
        {
            Dimensions = 1, 6
            Ratios = 1e-4, 1e6
            Weakest = 200.0
            EqualEigenvalues = false
            Ties = false
            Radius = None
            IsDecimal = false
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

    /// Keeps v between two bounds, both included, with 1 ≤ lowest ≤ highest.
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

    /// Lets any of the eigenvalues be equal, and has the search try such ties.
    let withTies (region: Region) : Region = { region with Ties = true }

    /// Fixes the squared radius, from 1e-100 to 1e100. Otherwise a statement is claimed for every ρ.
    let withRho (rho: float) (region: Region) : Region =
        if not (1e-100 <= rho && rho <= 1e100) then
            invalidArg (nameof rho) "ρ has to lie between 1e-100 and 1e100."

        { region with Radius = Some rho }

    /// The shortest decimal that gives the double.
    let internal text (x: float) : string =
        let isPowerOfTen = x >= 1e9 && x = float ("1e" + string (round (log10 x)))
        x.ToString((if isPowerOfTen then "0e0" else "R"), CultureInfo.InvariantCulture).Replace('E', 'e')

    /// The decimal that is printed for a double.
    let internal printed (x: float) : Rational = Exactly.Parse(text x)

    let internal case (region: Region) (sample: Sample) : Case =
        let number (x: float) =
            if x < 1e15 && Double.IsInteger x then
                real x
            else
                Real.Leaf(Bounds.outwards x x, Origin.Number(lazy (printed x)))

        if region.IsDecimal then
            Case(sample, number sample.Rho, List.map number sample.Lambda)
        else
            Case sample

    let internal describe (region: Region) : string =
        let (fewest, most), (lowest, highest) = region.Dimensions, region.Ratios

        let dimensions =
            if fewest = most then
                $"v = {most}"
            else
                $"{fewest} ≤ v ≤ {most}"

        let kind =
            if region.EqualEigenvalues then "equal eigenvalues"
            elif region.Ties then "ties included"
            else "distinct eigenvalues"

        let weakest =
            if region.Weakest < highest then
                $", ρ/λᵥ ≤ {region.Weakest:g}"
            else
                ""

        $"{dimensions}, {kind}, {lowest:g} ≤ ρ/λₖ ≤ {highest:g}{weakest}"

    let internal contains (region: Region) (sample: Sample) : bool =
        let (fewest, most), (lowest, highest) = region.Dimensions, region.Ratios
        let v = sample.Lambda.Length

        // The sign of ρ/λ − bound. On the edge of a decimal region, doubles cannot tell it.
        let side (lambda: float) (bound: float) =
            if region.IsDecimal && abs (sample.Rho / lambda / bound - 1.0) < 1e-14 then
                (printed sample.Rho - printed bound * printed lambda).Sign
            else
                compare (sample.Rho / lambda) bound

        fewest <= v
        && v <= most
        && sample.Rho > 0.0
        && region.Radius |> Option.forall ((=) sample.Rho)
        && List.forall (fun lambda -> lambda > 0.0 && Double.IsFinite lambda) sample.Lambda
        && side (List.min sample.Lambda) highest <= 0
        && side (List.max sample.Lambda) lowest >= 0
        && side (List.max sample.Lambda) region.Weakest <= 0
        && if region.EqualEigenvalues then
               List.min sample.Lambda = List.max sample.Lambda
           else
               region.Ties || (List.distinct sample.Lambda).Length = v

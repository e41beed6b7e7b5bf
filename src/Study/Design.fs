namespace Untruncate.Study

open System
open Untruncate.Core

/// What a study simulates. Up to rounding, the result at one ρ and N does not depend on the rest of the grid.
[<NoComparison>]
type Design =
    {
        /// The true spectrum, in any order.
        Lambda: float[]
        /// The squared radii.
        Rho: float[]
        /// The numbers N of points drawn, before truncation.
        Sizes: int[]
        /// How many samples are drawn at each ρ and N, from 2 to 1,000,000.
        Replicates: int
        /// Fixes every point that is drawn, whatever the number of threads.
        Seed: uint64
        /// The highest order of the series, which is also that of the Padé and mixed estimators.
        Order: int
    }

    /// The grid of section 5.
    static member Paper: Design =
        {
            Lambda = [| 0.1; 0.3; 0.8; 2.2 |]
            Rho = [| for rho in 4..2..40 -> float rho |]
            Sizes = [| 200..50..2000 |]
            Replicates = 5000
            Seed = 1207UL
            Order = 4
        }

    /// The estimators, in the order of every list of them. The series of order n is at place n, and the last
    /// one is ours and not the paper's.
    member this.Estimators: string[] =
        [|
            "exact"
            yield! Seq.map (fun n -> $"order-{n}") [ 1 .. this.Order ]
            "pade"
            "mixed"
            "regularized"
        |]

    /// The numbers that one ρ and one N keep in memory until their quantiles are taken.
    member internal this.Stored: float =
        float this.Replicates * float this.Lambda.Length * float (this.Order + 5)

    /// The sizes, ascending, in groups that take about 80 MB each. One pass over the replicates serves a group.
    member internal this.Passes: int[][] =
        this.Sizes
        |> Array.distinct
        |> Array.sort
        |> Array.chunkBySize (max 1 (int (1e7 / this.Stored)))

    /// Roughly the nanoseconds of processor time.
    member internal this.Work: float =
        let v = float this.Lambda.Length
        let points = this.Passes |> Array.sumBy (Array.last >> float)
        let estimate = 30.0 * v ** 3.0 + 3000.0 * v + 30.0 * float this.Order ** 4.0
        let replicate = points * (30.0 * v + v * v) + float this.Sizes.Length * estimate
        float this.Rho.Length * float this.Replicates * replicate

    /// Refuses a design that is malformed or past a limit.
    member this.Validate() : unit =
        let refuse (message: string) = raise (InvalidInputException message)

        let within (name: string) (lowest: float) (highest: float) (value: float) =
            if not (lowest <= value && value <= highest) then
                refuse (FormattableString.Invariant $"{name} must be from {lowest:g} to {highest:g}, not {value:g}.")

        within "The number of eigenvalues" 1.0 200.0 (float this.Lambda.Length)

        // A variance of an estimate is about λ², which has to fit in a double.
        for k, value in Array.indexed this.Lambda do
            if value <> 0.0 then
                within $"Eigenvalue {k + 1} of lambda, unless it is 0," 1e-100 1e100 value

        if Array.max this.Lambda = 0.0 then
            refuse "Every eigenvalue of lambda is 0, so there is nothing to estimate."

        this.Rho |> Array.iter (within "rho (the squared radius)" 1e-100 1e100)
        this.Sizes |> Array.iter (float >> within "A size" 2.0 1e9)
        within "The number of replicates" 2.0 1e6 (float this.Replicates)
        within "The order" 1.0 (float Limits.Order) (float this.Order)
        within "The number of estimates in memory, replicates · v · (order + 5)," 1.0 1e8 this.Stored

        float this.Rho.Length
        * float this.Sizes.Length
        * float (this.Lambda.Length * (this.Order + 3))
        |> within "The number of results, radii · sizes · v · (order + 3)," 1.0 5e5

        if this.Work > 3.6e13 then
            refuse (
                $"This study would take about {this.Work / 3.6e12:g2} hours of processor time, and the limit is 10. "
                + "Use fewer replicates, radii or points."
            )

namespace Untruncate.Study

open System
open System.Threading.Tasks
open Untruncate.Core

/// Every replicate of one ρ and one N. The last index is the replicate, and the one before it the rank of the
/// eigenvalue, from the smallest. Where a replicate has no answer its entries are NaN.
[<NoComparison; NoEquality>]
type Draws =
    {
        /// N, the number of points drawn before truncation.
        Size: int
        /// M, the number of points inside the ball.
        Kept: int[]
        /// The diagonal of (5.1). Unlike the eigenvalues, it is unbiased for μ.
        Diagonal: float[][]
        /// μ̂, the eigenvalues of (5.1).
        Truncated: float[][]
        /// One for each of Design.Estimators.
        Estimates: float[][][]
    }

/// Draws normal samples, truncates them, and applies every estimator to each.
[<RequireQualifiedAccess>]
module Simulation =
    /// The paper's estimators, the first of Design.Estimators, at μ. Each is None outside its domain.
    let estimates (rho: float) (order: int) (mu: float[]) : float[] option[] =
        let results = Array.create (order + 3) None

        let solve (method: ReconstructionMethod) =
            Reconstructor.Reconstruct(rho, ReadOnlySpan mu, ReconstructionOptions(Method = method, Order = order))

        if Domain.SeriesContains(rho, mu) then
            // One series serves all the orders.
            let pade = solve ReconstructionMethod.Pade

            results[order + 1] <- Some pade.Lambda

            // Smallest terms first, as in Core, so that the same estimate has the same digits.
            for n in 1..order do
                results[n] <- Some(Array.reduceBack (Array.map2 (+)) pade.Terms[..n])

            if Domain.Contains(rho, mu) then
                results[0] <- Some (solve ReconstructionMethod.Exact).Lambda
                results[order + 2] <- Some (solve ReconstructionMethod.Mixed).Lambda

        results

    let private regularized (rho: float) (count: int64) (mu: float[]) : float[] =
        let options =
            ReconstructionOptions(Method = ReconstructionMethod.Regularized, SampleSize = count)

        Reconstructor.Reconstruct(rho, ReadOnlySpan mu, options).Lambda

    let private record (rho: float) (order: int) (sample: SampleCovariance) (replicate: int) (draws: Draws) : unit =
        let store (columns: float[][]) (values: float[]) =
            for k in 0 .. values.Length - 1 do
                columns[k][replicate] <- values[k]

        draws.Kept[replicate] <- int sample.Count

        if sample.Count >= 2L then
            let covariance = sample.Covariance()
            let dimension = covariance.GetLength 0
            store draws.Diagonal (Array.init dimension (fun k -> covariance[k, k]))

            let mu = PrincipalAxes.Of(covariance).Variances
            store draws.Truncated mu

            Array.append (estimates rho order mu) [| Some(regularized rho sample.Count mu) |]
            |> Array.iter2 (store >> Option.iter) draws.Estimates

    /// Simulates ascending sizes at one radius. A replicate is one sequence of points, of which size N sees the
    /// first N. It writes to its own places only, so the number of threads cannot matter.
    let draw (design: Design) (rho: float) (sizes: int[]) (threads: int) (onReplicate: unit -> unit) : Draws[] =
        let deviations = design.Lambda |> Array.sort |> Array.map sqrt

        let columns _ =
            Array.init deviations.Length (fun _ -> Array.create design.Replicates nan)

        let all =
            [|
                for size in sizes ->
                    {
                        Size = size
                        Kept = Array.zeroCreate design.Replicates
                        Diagonal = columns ()
                        Truncated = columns ()
                        Estimates = Array.init design.Estimators.Length (ignore >> columns)
                    }
            |]

        let simulate (replicate: int) =
            let stream = RandomStream.OfReplicate(design.Seed, replicate)
            let sample = SampleCovariance deviations.Length
            let point = Array.zeroCreate deviations.Length
            let mutable drawn = 0

            for draws in all do
                while drawn < draws.Size do
                    for k in 0 .. point.Length - 1 do
                        point[k] <- deviations[k] * stream.NextNormal()

                    sample.AddIfInside(rho, ReadOnlySpan point) |> ignore
                    drawn <- drawn + 1

                record rho design.Order sample replicate draws

            onReplicate ()

        Parallel.For(0, design.Replicates, ParallelOptions(MaxDegreeOfParallelism = threads), simulate)
        |> ignore

        all

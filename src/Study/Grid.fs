namespace Untruncate.Study

open System
open System.Threading
open System.Threading.Tasks
open Untruncate.Core

/// How one estimator did at one ρ and one N.
[<NoComparison>]
type Performance =
    {
        /// Its name, one of Design.Estimators.
        Estimator: string
        /// The share of replicates without an answer.
        FailureRate: float
        /// How its estimates of each λₖ fell, in the order of Design.Lambda.
        Eigenvalues: Summary[]
    }

/// The results at one ρ and one N. Lists over eigenvalues follow the order of Design.Lambda.
[<NoComparison>]
type GridPoint =
    {
        /// The squared radius of the ball.
        Rho: float
        /// N, the number of points drawn before truncation.
        Size: int
        /// The true probability α of the ball.
        Alpha: float
        /// The true variances μ inside the ball.
        Mu: float[]
        /// The average number of points inside the ball, which is near αN.
        MeanKept: float
        /// The share of replicates with fewer than two points in the ball, which fail for every estimator.
        EmptyRate: float
        /// The share with two or more points, but too few to span all directions.
        SingularRate: float
        /// μ̂ as an estimator of μ.
        Truncated: Summary[]
        /// How each did, in the order of Design.Estimators.
        Estimators: Performance[]
        /// For each eigenvalue, the estimator of least mean squared error, then those within sampling error of it.
        LeastError: Performance[][]
    }

    /// p_fail of (5.3).
    member this.ExactFailureRate: float = this.Estimators[0].FailureRate

    /// q_fail of (5.4).
    member this.SeriesFailureRate: float = this.Estimators[1].FailureRate

/// The simulation of section 5, for any spectrum.
[<RequireQualifiedAccess>]
module Grid =
    let private summarise (design: Design) (rho: float) (draws: Draws) : GridPoint =
        let lambda = Array.sort design.Lambda
        let truth = TruncationMap.Truncate(rho, ReadOnlySpan lambda)
        let rank = lambda |> Array.sumBy sign

        // The kth smallest estimate stands for the kth smallest λ. The sort is stable, so ties keep their order.
        let places =
            [| 0 .. lambda.Length - 1 |]
            |> Seq.sortBy (Array.get design.Lambda)
            |> Array.ofSeq

        let inGivenOrder (ascending: 'T[]) =
            Array.permute (Array.get places) ascending

        let share (count: int) = float count / float design.Replicates

        let shareKeeping test =
            draws.Kept |> Array.filter test |> Array.length |> share

        let summaries =
            draws.Estimates |> Array.map (Array.map2 Replicates.summarise lambda)

        let performances =
            [|
                for name, own in Array.zip design.Estimators summaries ->
                    {
                        Estimator = name
                        FailureRate = share (design.Replicates - own[0].Count)
                        Eigenvalues = inGivenOrder own
                    }
            |]

        let leastError (k: int) (value: float) =
            Ranking.leastError value (Array.map (Array.item k) draws.Estimates) (Array.map (Array.item k) summaries)
            |> Array.map (Array.get performances)

        {
            Rho = rho
            Size = draws.Size
            Alpha = truth.Alpha
            Mu = inGivenOrder truth.Mu
            MeanKept = Array.averageBy float draws.Kept
            EmptyRate = shareKeeping (fun kept -> kept < 2)
            SingularRate = shareKeeping (fun kept -> kept >= 2 && kept <= rank)
            Truncated = Array.map2 Replicates.summarise truth.Mu draws.Truncated |> inGivenOrder
            Estimators = performances
            LeastError = Array.mapi leastError lambda |> inGivenOrder
        }

    /// One point for each ρ and, within it, each N, in the order given. Progress, in per cent, comes from any thread.
    let run (design: Design) (threads: int) (progress: Action<int>) : GridPoint[] =
        design.Validate()
        let passes = design.Passes
        let total = int64 design.Rho.Length * int64 passes.Length * int64 design.Replicates
        let finished = ref 0L

        let advance () =
            let count = Interlocked.Increment &finished.contents

            if 100L * count / total > 100L * (count - 1L) / total then
                progress.Invoke(int (100L * count / total))

        let runPass (rho: float) (sizes: int[]) =
            let all = Simulation.draw design rho sizes threads advance
            let points = Array.zeroCreate all.Length
            let options = ParallelOptions(MaxDegreeOfParallelism = threads)

            Parallel.For(0, all.Length, options, (fun i -> points[i] <- summarise design rho all[i]))
            |> ignore

            Array.zip sizes points

        design.Rho
        |> Array.collect (fun rho ->
            let bySize = passes |> Array.collect (runPass rho) |> Map.ofArray
            design.Sizes |> Array.map (fun size -> bySize[size]))

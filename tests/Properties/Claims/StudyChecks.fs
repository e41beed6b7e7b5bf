/// The parts of the simulation, each against values from elsewhere, and proof that its claims can fail.
module Untruncate.Properties.Claims.StudyChecks

open System
open Xunit
open FsCheck
open FsCheck.Xunit
open MathNet.Numerics.Distributions
open Untruncate.Claims
open Untruncate.Core
open Untruncate.Study

let private normals (seed: uint64) (count: int) : float[] =
    let stream = RandomStream.OfReplicate(seed, 0)
    Array.init count (fun _ -> stream.NextNormal())

let private isNear (tolerance: float) (expected: float) (actual: float) : bool =
    abs (actual - expected) <= tolerance * abs expected

let private near (tolerance: float) (expected: float) (actual: float) : unit =
    Assert.True(isNear tolerance expected actual, $"Expected {expected}, got {actual}.")

[<Fact>]
let ``the generators give their published sequences`` () : unit =
    let stream = RandomStream(1UL, 2UL, 3UL, 4UL)

    Assert.Equal<uint64>(
        [
            41943041UL
            58720359UL
            3588806011781223UL
            3591011842654386UL
            9228616714210784205UL
            9973669472204895162UL
        ],
        List.init 6 (fun _ -> stream.NextBits())
    )

    Assert.Equal<uint64>(
        [ 6457827717110365317UL; 3203168211198807973UL; 9817491932198370423UL ],
        List.init 3 (fun index -> RandomStream.SplitMix(1234567UL, uint64 index))
    )

/// From the recipe in docs/study.md, followed in Python.
[<Fact>]
let ``a seed and a replicate fix the normal numbers`` () : unit =
    let stream = RandomStream.OfReplicate(1207UL, 3)

    for expected in
        [
            -0.09391711026755065
            1.3470880005948245
            0.7885129634473327
            -0.49489194087752736
        ] do
        near 1e-14 expected (stream.NextNormal())

[<Fact>]
let ``the numbers are normal within a stream and across streams`` () : unit =
    let count = 100_000
    let within = normals 1UL count

    let across =
        Array.init count (fun replicate -> RandomStream.OfReplicate(1UL, replicate).NextNormal())

    let acrossSeeds =
        Array.init count (fun seed -> RandomStream.OfReplicate(uint64 seed, 0).NextNormal())

    for values in [ within; across; acrossSeeds ] do
        let gap rank value =
            abs (Normal.CDF(0.0, 1.0, value) - float rank / float count)

        let neighbours = values |> Array.pairwise |> Array.averageBy (fun (x, y) -> x * y)

        // Kolmogorov's statistic passes 2.3 once in 20,000 times.
        Assert.InRange((Array.sort values |> Array.mapi gap |> Array.max) * sqrt (float count), 0.0, 2.3)
        Assert.InRange(neighbours * sqrt (float count), -4.0, 4.0)

[<Property>]
let ``each estimator is the method of that name`` (seed: uint64) (NonNegativeInt size) (NonNegativeInt zeros) : bool =
    let draws = normals seed (2 + size % 6)

    let mu =
        Array.append (Array.zeroCreate (zeros % 3)) (draws |> Array.tail |> Array.map exp |> Array.sort)

    let rho = Domain.SmallestRho(ReadOnlySpan mu) * exp (0.3 * draws[0])

    let methods =
        [|
            ReconstructionOptions()
            for order in 1..4 do
                ReconstructionOptions(Method = ReconstructionMethod.Perturbative, Order = order)
            ReconstructionOptions(Method = ReconstructionMethod.Pade)
            ReconstructionOptions(Method = ReconstructionMethod.Mixed)
        |]

    let agrees (options: ReconstructionOptions) (estimate: float[] option) =
        try
            let expected = Reconstructor.Reconstruct(rho, ReadOnlySpan mu, options).Lambda
            let tolerance = 1e-10 * Array.max (Array.map abs expected)

            estimate
            |> Option.exists (Array.forall2 (fun x y -> abs (x - y) <= tolerance) expected)
        with :? OutsideDomainException ->
            estimate.IsNone

    Array.forall2 agrees methods (Simulation.estimates rho 4 mu)

/// The errors are −1, 0, 2 and 7, with m₂ = 19/2 and m₄ = 361/2, so that κ = −1.
[<Theory; InlineData(1.0); InlineData(1e100); InlineData(1e-100)>]
let ``a summary matches one worked by hand in any unit`` (unit: float) : unit =
    let summary =
        Replicates.summarise (2.0 * unit) (Array.map ((*) unit) [| 9.0; nan; 1.0; 4.0; 2.0 |])

    Assert.Equal(4, summary.Count)
    near 1e-14 2.0 (summary.Bias.Value / unit)
    near 1e-14 (sqrt (38.0 / 12.0)) (summary.Bias.Error / unit)
    near 1e-14 (38.0 / 3.0) (summary.Variance.Value / unit / unit)
    near 1e-14 (38.0 / 3.0 * sqrt (2.0 / 3.0 - 0.25)) (summary.Variance.Error / unit / unit)
    near 1e-14 13.5 (summary.MeanSquaredError.Value / unit / unit)
    near 1e-14 (sqrt (1689.0 / 12.0)) (summary.MeanSquaredError.Error / unit / unit)
    near 1e-14 3.0 (summary.Median / unit)
    near 1e-14 3.5 (summary.InterquartileRange / unit)

[<Fact>]
let ``standard errors match the scatter of repeated summaries`` () : unit =
    let skewed =
        normals 2UL 400_000
        |> Array.map (fun z -> exp (0.3 * z))
        |> Array.chunkBySize 400

    let summaries = skewed |> Array.map (Replicates.summarise 0.9)

    let differences =
        skewed
        |> Array.map (fun column ->
            Replicates.difference column (column |> Array.map (fun x -> if x > 1.4 then nan else x)))

    for measured in
        differences
        :: [
            for pick in [ _.Bias; _.Variance; _.MeanSquaredError ] -> summaries |> Array.map pick
        ] do
        let scatter = (measured |> Array.map _.Value |> Replicates.variance).Value

        // A variance from 1,000 summaries is good to 4.5%.
        near 0.18 scatter (measured |> Array.averageBy (fun one -> one.Error * one.Error))

let private least (columns: float[] list) : int[] =
    let all = Array.ofList columns
    Ranking.leastError 0.0 all (Array.map (Replicates.summarise 0.0) all)

[<Fact>]
let ``a small but steady gap decides the ranking and noise does not`` () : unit =
    let errors = normals 3UL 2000
    Assert.Equal<int>([ 1 ], least [ Array.map ((*) 1.001) errors; errors ])
    Assert.Equal<int>([ 0; 1 ], least [ errors; errors |> Array.rev |> Array.map ((*) 1.001) ])
    Assert.Equal<int>([ 0; 1 ], least [ errors; Array.map ((*) (1.0 + 1e-13)) errors ])

[<Fact>]
let ``an outlier does not hide a worse estimator`` () : unit =
    let errors = normals 4UL 2000
    let wild = errors |> Array.map ((*) 2.0) |> Array.updateAt 0 1e6
    Assert.Equal<int>([ 1 ], least [ wild; errors ])
    Assert.True((Replicates.summarise 0.0 wild).HasHeavyTail)
    Assert.False((Replicates.summarise 0.0 errors).HasHeavyTail)

[<Fact>]
let ``a few lucky answers are not ranked`` () : unit =
    let lucky = Array.init 2000 (fun replicate -> if replicate < 29 then 0.0 else nan)
    Assert.Equal<int>([ 1 ], least [ lucky; normals 5UL 2000 ])
    Assert.Empty(least [ lucky ])

[<Fact>]
let ``an inequality is decided only when it is clear`` () : unit =
    let outcome (greater: float[] list) =
        let inequality values : Statistical.Inequality =
            {
                Where = ""
                Says = ""
                Lesser = normals 6UL 1000
                Greater = values
            }

        (Statistical.decide "" (List.map inequality greater)).Outcome

    let shifted (shift: float) =
        normals 7UL 1000 |> Array.map ((+) shift)

    Assert.True((outcome [ shifted 1.0; shifted 2.0 ]).IsPassed)
    Assert.True((outcome [ shifted 1.0; shifted 0.0 ]).IsInconclusive)
    Assert.True((outcome [ shifted 1.0; shifted 0.0; shifted -1.0 ]).IsFailed)
    Assert.True((outcome [ shifted 1.0; shifted 1.0 |> Array.updateAt 0 nan ]).IsInconclusive)

[<Fact>]
let ``the findings reject a wrong rate and a wrong limit`` () : unit =
    let sizes = StudyClaims.simulate Settings.Default.Seed

    for wrong in
        [
            StudyClaims.biasFalls 0.5 StudyClaims.seriesLimit [ 1..4 ]
            StudyClaims.biasFalls 0.5 StudyClaims.truth [ 0 ]
            StudyClaims.biasFalls 1.5 StudyClaims.truth [ 0 ]
            StudyClaims.biasFalls 1.0 StudyClaims.truth [ 4 ]
            StudyClaims.varianceFalls 0.5
            StudyClaims.varianceFalls 1.5
        ] do
        Assert.True((Statistical.decide "" (wrong sizes)).Outcome.IsFailed)

[<Fact>]
let ``a grid too large for memory is split into passes`` () : unit =
    let design =
        { Design.Paper with
            Sizes = [| 50; 10; 40; 10; 20; 30 |]
            Replicates = 100_000
        }

    Assert.Equal<int[]>([ [| 10; 20 |]; [| 30; 40 |]; [| 50 |] ], design.Passes)
    Assert.Single Design.Paper.Passes |> ignore

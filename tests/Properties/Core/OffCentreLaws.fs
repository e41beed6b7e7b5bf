/// Any ball or ellipsoid: equivariance, the round trip, and agreement with the centred map and with the twin.
module Untruncate.Properties.Core.OffCentreLaws

open System
open FsCheck.FSharp
open FsCheck.Xunit
open MathNet.Numerics.LinearAlgebra
open Untruncate.Core
open Untruncate.Exact
open Untruncate.Properties

type Law =
    {
        Mean: Vector<float>
        Covariance: Matrix<float>
    }

let private law (mean: float[]) (covariance: float[,]) =
    {
        Mean = CreateVector.DenseOfArray mean
        Covariance = CreateMatrix.DenseOfArray covariance
    }

let private symmetric (matrix: Matrix<float>) = (matrix + matrix.Transpose()) / 2.0

let private numbers size reach =
    Gen.arrayOfLength size (Problems.uniform -reach reach)

/// Random axes with lengths over that many decades.
let private factor size decades =
    gen {
        let! rows = Gen.arrayOfLength size (numbers size 1.0)
        let! lengths = Gen.arrayOfLength size (Problems.decades -decades 0.0)

        return
            CreateMatrix.DenseOfRowArrays(rows).QR().Q
            * CreateMatrix.DiagonalOfDiagonalArray lengths
    }

/// A law, and a ball about 0 that holds from almost none to almost all of it.
let private problem largest decades =
    gen {
        let! size = Gen.choose (1, largest)
        let! root = factor size decades
        let! mean = Gen.elements [ 0.01; 1.0; 3.0 ] |> Gen.bind (numbers size)
        let! share = Problems.decades -1.5 0.7
        let whole = law mean ((root * root.Transpose() |> symmetric).ToArray())
        return share * (whole.Covariance.Trace() + whole.Mean * whole.Mean), whole
    }

let private ball (rho: float) (size: int) =
    Ellipsoid(ReadOnlySpan(Array.zeroCreate size), rho)

let private truncate (region: Ellipsoid) (whole: Law) =
    let inside =
        region.Truncate(ReadOnlySpan(whole.Mean.ToArray()), whole.Covariance.ToArray())

    inside.LogAlpha, law inside.Mean inside.Covariance

let private reconstruct (region: Ellipsoid) (weight: float) (inside: Law) =
    let whole =
        region.Reconstruct(ReadOnlySpan(inside.Mean.ToArray()), inside.Covariance.ToArray(), weight)

    law whole.Mean whole.Covariance

/// Within the tolerance in coordinates that make the expected law standard.
let private near (tolerance: float) (expected: Law) (actual: Law) =
    let scale =
        CreateMatrix.DiagonalOfDiagonalVector(1.0 / expected.Covariance.Diagonal().PointwiseSqrt())

    let whiten =
        (scale * expected.Covariance * scale).Cholesky().Factor.Inverse() * scale

    let change = whiten * (actual.Covariance - expected.Covariance) * whiten.Transpose()

    let error =
        (whiten * (actual.Mean - expected.Mean)).L2Norm() + change.FrobeniusNorm()

    Prop.label $"off by {error}" (error <= tolerance)

let private likely = log 1e-6

[<Property(MaxTest = 150)>]
let ``reconstruction undoes truncation to 1e-9`` () =
    Prop.forAll (Arb.fromGen (problem 8 1.5)) (fun (rho, whole) ->
        let region = ball rho whole.Mean.Count
        let logAlpha, inside = truncate region whole
        logAlpha > likely ==> lazy (near 1e-9 whole (reconstruct region 0.0 inside)))

[<Property(MaxTest = 100)>]
let ``an affine map in any units carries the ball to an ellipsoid, and the answers with it`` () =
    let mapped (rho, whole: Law) =
        gen {
            let size = whole.Mean.Count
            let! mixing = factor size 0.5
            let! units = Gen.arrayOfLength size (Problems.decades -30.0 30.0)
            let! shift = numbers size 3.0
            let! weight = Gen.elements [ 0.0; 0.02 ]
            let map = CreateMatrix.DiagonalOfDiagonalArray units * mixing
            return rho, whole, map, map * CreateVector.DenseOfArray shift, weight
        }

    Prop.forAll (problem 6 1.0 |> Gen.bind mapped |> Arb.fromGen) (fun (rho, whole, map, center, weight) ->
        let image (source: Law) =
            {
                Mean = center + map * source.Mean
                Covariance = symmetric (map * source.Covariance * map.Transpose())
            }

        let round = ball rho center.Count

        let ellipsoid =
            Ellipsoid(ReadOnlySpan(center.ToArray()), rho, (map * map.Transpose()).ToArray())

        let logAlpha, inside = truncate round whole

        logAlpha > likely
        ==> lazy
            (let logImage, insideImage = truncate ellipsoid (image whole)

             abs (logImage - logAlpha) < 1e-11
             .&. near 1e-11 (image inside) insideImage
             .&. near 1e-9 (image (reconstruct round weight inside)) (reconstruct ellipsoid weight (image inside))))

[<Property(MaxTest = 60)>]
let ``a mean that is all but the centre gives the centred map and its inverse`` () =
    Prop.forAll (Arb.fromGen (problem 8 1.0)) (fun (rho, whole) ->
        let region, tiny = ball rho whole.Mean.Count, 1e-20 * whole.Mean

        let centred =
            TruncationMap.Truncate(rho, whole.Covariance.ToArray()) |> law (tiny.ToArray())

        let solved = Reconstructor.Reconstruct(rho, centred.Covariance.ToArray()).Covariance

        near 1e-12 centred (truncate region { whole with Mean = tiny } |> snd)
        .&. near 1e-10 (law (tiny.ToArray()) solved) (reconstruct region 0.0 centred))

[<Property(MaxTest = 60)>]
let ``the regularised law exists for any moments that points inside can have`` () =
    let observed =
        Gen.zip3 (problem 6 2.0) (Problems.decades -6.0 0.5) (Problems.decades -6.0 -0.3)

    Prop.forAll (Arb.fromGen observed) (fun ((_, inside), slack, weight) ->
        let rho = (1.0 + slack) * (inside.Covariance.Trace() + inside.Mean * inside.Mean)
        let whole = reconstruct (ball rho inside.Mean.Count) weight inside
        let _, cut = truncate (ball rho inside.Mean.Count) whole

        near
            1e-6
            inside
            {
                Mean = (1.0 - weight) * cut.Mean + weight * whole.Mean
                Covariance =
                    (1.0 - weight) * cut.Covariance
                    + weight * whole.Covariance
                    + weight
                      * (1.0 - weight)
                      * (whole.Mean - cut.Mean).OuterProduct(whole.Mean - cut.Mean)
            })

[<Property(MaxTest = 20)>]
let ``the moments and log alpha are within 1e-12 of the twin's`` () =
    Prop.forAll (Arb.fromGen (problem 3 0.4)) (fun (rho, whole) ->
        let exact (values: float[]) =
            Array.map Exactly.FromDouble values :> Collections.Generic.IReadOnlyList<_>

        let nearest (values: seq<Interval>) =
            [| for value in values -> Doubles.Nearest value |]

        let rows = whole.Covariance.ToRowArrays() |> Array.map exact

        let twin =
            Enclose.OffCentre(Exactly.FromDouble rho, exact (whole.Mean.ToArray()), rows, 56)

        let logAlpha, inside = truncate (ball rho whole.Mean.Count) whole

        abs (Doubles.Nearest(twin.Alpha.Log()) - logAlpha) < 1e-12 * max 1.0 -logAlpha
        .&. near 1e-12 (law (nearest twin.Mean) (twin.Covariance |> Seq.map nearest |> array2D)) inside)

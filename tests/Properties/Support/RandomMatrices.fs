/// Random covariances in mixed units, built at high precision from known eigenvalues and axes.
module Untruncate.Properties.RandomMatrices

open System
open FsCheck.FSharp
open MathNet.Numerics.LinearAlgebra
open Untruncate.Exact

/// The matrix Q diag(Mu) Qᵀ, where the seed chooses Q and the order of the variables.
type Graded = { Mu: float[]; Seed: int }

let private precisely (x: float) = Interval.Of(Exactly.FromDouble x, 200)

let private dot (x: Interval[]) (y: Interval[]) = Array.map2 (*) x y |> Array.reduce (+)

/// The columns of Q. Two axes mix by about the ratio of their lengths, which is what a change of units gives.
let axes (graded: Graded) : Interval[][] =
    let random, size = Random graded.Seed, graded.Mu.Length
    let order = Array.randomShuffleWith random [| 0 .. size - 1 |]

    let columns =
        Array.init size (fun k -> order |> Array.map (fun i -> precisely (if i = k then 1.0 else 0.0)))

    for small in 0 .. size - 1 do
        for large in small + 1 .. size - 1 do
            let ratio = sqrt (graded.Mu[small] / graded.Mu[large])
            let tangent = precisely ((2.0 * random.NextDouble() - 1.0) * ratio)
            let cosine = precisely 1.0 / (precisely 1.0 + tangent * tangent).Sqrt()
            let x, y = columns[small], columns[large]
            columns[small] <- Array.map2 (fun (a: Interval) (b: Interval) -> cosine * (a + tangent * b)) x y
            columns[large] <- Array.map2 (fun (a: Interval) (b: Interval) -> cosine * (b - tangent * a)) x y

    columns

/// Q diag(values) Qᵀ, rounded to doubles.
let compose (axes: Interval[][]) (values: float[]) : float[,] =
    let rows = Array.transpose axes

    let weighted =
        rows
        |> Array.map (Array.map2 (fun value (entry: Interval) -> precisely value * entry) values)

    Array2D.init values.Length values.Length (fun i j -> Doubles.Nearest(dot weighted[max i j] rows[min i j]))

/// The largest entry of the difference from Q diag(values) Qᵀ, in the units in which that matrix is I.
let whitenedError (axes: Interval[][]) (values: float[]) (matrix: float[,]) : float =
    let rows = Array.init values.Length (fun i -> Array.map precisely matrix[i, *])

    axes
    |> Array.mapi (fun k axis ->
        let image = Array.map (dot axis) rows

        axes
        |> Array.mapi (fun l other ->
            let entry = Doubles.Nearest(dot image other) / sqrt values[k] / sqrt values[l]
            abs (entry - (if k = l then 1.0 else 0.0)))
        |> Array.max)
    |> Array.max

let correlationCondition (matrix: float[,]) : float =
    let correlation =
        matrix
        |> Array2D.mapi (fun i j entry -> entry / sqrt matrix[i, i] / sqrt matrix[j, j])

    Matrix<float>.Build.DenseOfArray(correlation).ConditionNumber()

/// Eigenvalues over as many as 24 decades, spread evenly or in tied groups, in any unit.
let graded (sizes: int * int) : FsCheck.Arbitrary<Graded> =
    gen {
        let! size = Gen.choose sizes
        let! width = Gen.elements [ 1.0; 8.0; 24.0; 24.0 ]
        let! unit = Gen.oneof [ Gen.constant 1.0; Problems.decades -270.0 270.0 ]

        let! value =
            Gen.elements
                [
                    Problems.decades 0.0 width
                    Gen.elements [ 1.0; 10.0 ** (width / 2.0); 10.0 ** width ]
                ]

        let! values = Gen.arrayOfLength size value
        let! seed = Gen.choose (0, Int32.MaxValue)

        return
            {
                Mu = values |> Array.map ((*) unit) |> Array.sort
                Seed = seed
            }
    }
    |> Arb.fromGen

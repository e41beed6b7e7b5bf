module Untruncate.Properties.Core.Equivariance

open System
open FsCheck.FSharp
open FsCheck.Xunit
open MathNet.Numerics.LinearAlgebra
open Untruncate.Core
open Untruncate.Properties.Problems

let private besides generator arbitrary =
    Arb.zip (arbitrary, Arb.fromGen generator)

let private seeds = Gen.choose (0, Int32.MaxValue)

let private series order =
    ReconstructionOptions(Method = ReconstructionMethod.Perturbative, Order = order)

/// Both sides have the documented error, and rounding the inputs adds less than that again.
let private exactTolerance (result: Reconstruction) k = 3e-14 * max 10.0 result.Condition[k]

[<Property>]
let ``truncation commutes with a change of unit`` () =
    Prop.forAll (problems 20_000 |> besides (decades -100.0 100.0)) (fun (problem, unit) ->
        let scaled = Array.map ((*) unit)
        let expected = scaled (TruncationMap.Truncate(problem.Rho, problem.Lambda).Mu)
        near (fun _ -> 2e-13) expected (TruncationMap.Truncate(unit * problem.Rho, scaled problem.Lambda).Mu))

let private changeOfUnit largestGroup =
    Prop.forAll (observations largestGroup -12.0 |> besides (decades -100.0 100.0)) (fun (point, unit) ->
        let scaled = Array.map ((*) unit)
        let result = Reconstructor.Reconstruct(point.Rho, point.Mu)
        let actual = Reconstructor.Reconstruct(unit * point.Rho, scaled point.Mu).Lambda
        near (exactTolerance result) (scaled result.Lambda) actual)

[<Property>]
let ``reconstruction commutes with a change of unit`` () = changeOfUnit 300

[<Property>]
[<Xunit.Trait("Depth", "Deep")>]
let ``reconstruction commutes with a change of unit in many dimensions`` () = changeOfUnit 20_000

let private permutation largestGroup =
    Prop.forAll (observations largestGroup -15.0 |> besides seeds) (fun (point, seed) ->
        let mu = point.Mu
        let order = Array.randomShuffleWith (Random seed) [| 0 .. mu.Length - 1 |]
        let permuted (values: float[]) = Array.map (Array.get values) order
        let lambda = Reconstructor.Reconstruct(point.Rho, mu).Lambda

        let isOrdered =
            Array.zip mu lambda
            |> Array.sort
            |> Array.pairwise
            |> Array.forall (fun ((m, l), (m', l')) -> if m = m' then l = l' else l <= l' * (1.0 + 1e-12))

        near (fun _ -> 1e-12) (permuted lambda) (Reconstructor.Reconstruct(point.Rho, permuted mu).Lambda)
        .&. isOrdered)

[<Property>]
let ``reconstruction commutes with a permutation, and keeps order and ties`` () = permutation 300

[<Property>]
[<Xunit.Trait("Depth", "Deep")>]
let ``reconstruction commutes with a permutation in many dimensions`` () = permutation 20_000

[<Property>]
let ``the terms of the series commute with a permutation and a binary change of unit`` () =
    let extras = Gen.zip3 seeds (Gen.choose (0, 8)) (Gen.choose (-100, 100))

    Prop.forAll (observations 2_000 -6.0 |> besides extras) (fun (point, (seed, order, power)) ->
        let unit = Math.ScaleB(1.0, power)

        let moved (values: float[]) =
            values |> Array.map ((*) unit) |> Array.randomShuffleWith (Random seed)

        let expected =
            Reconstructor.Reconstruct(point.Rho, point.Mu, series order).Terms
            |> Array.collect moved

        let actual =
            Reconstructor.Reconstruct(unit * point.Rho, moved point.Mu, series order).Terms
            |> Array.concat

        let largest = expected |> Array.map abs |> Array.max
        Array.forall2 (fun x y -> abs (x - y) <= 1e-10 * largest) expected actual)

[<Property>]
let ``reconstruction commutes with a rotation`` () =
    Prop.forAll (observations 12 -8.0 |> besides seeds) (fun (point, seed) ->
        let v = point.Mu.Length
        let rotation = Matrix<float>.Build.Random(v, v, seed).QR().Q

        let rotated (values: float[]) =
            rotation
            * Matrix<float>.Build.DenseOfDiagonalArray values
            * rotation.Transpose()

        let result = Reconstructor.Reconstruct(point.Rho, point.Mu)

        let actual =
            Reconstructor.Reconstruct(point.Rho, (rotated point.Mu).ToArray()).Covariance

        let error = rotated result.Lambda - Matrix<float>.Build.DenseOfArray actual

        // Diagonalising moves each μ by a few roundings of the largest, which Σ amplifies by its condition.
        let bound = 1e-14 * float v * max 10.0 (Array.max result.Condition)

        error.Enumerate()
        |> Seq.forall (fun entry -> abs entry <= bound * Array.max result.Lambda))

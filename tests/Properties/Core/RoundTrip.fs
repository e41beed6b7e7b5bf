module Untruncate.Properties.Core.RoundTrip

open FsCheck.FSharp
open FsCheck.Xunit
open Untruncate.Core
open Untruncate.Properties.Problems

let private thereAndBack largestGroup =
    Prop.forAll (problems largestGroup) (fun problem ->
        let mu = TruncationMap.Truncate(problem.Rho, problem.Lambda).Mu

        if Domain.Contains(problem.Rho, mu) then
            let result = Reconstructor.Reconstruct(problem.Rho, mu)
            // The bound is of first order: it says nothing once it reaches λ itself.
            let bound k = 1e-14 * max 10.0 result.Condition[k]
            near (fun k -> bound k / max (1.0 - bound k) 1e-9) result.Lambda problem.Lambda
        else
            // Only the rounding of μ can take it out of the domain.
            Prop.ofTestable (Domain.SmallestRho mu <= problem.Rho * (1.0 + 1e-14)))

[<Property(MaxTest = 400)>]
let ``reconstruction undoes truncation, to 1e-14 times the condition`` () = thereAndBack 300

[<Property(MaxTest = 400)>]
[<Xunit.Trait("Depth", "Deep")>]
let ``reconstruction undoes truncation in many dimensions`` () = thereAndBack 20_000

let private backAndThere largestGroup =
    Prop.forAll (observations largestGroup -15.0) (fun point ->
        let result = Reconstructor.Reconstruct(point.Rho, point.Mu)

        near (fun _ -> 1e-13) point.Mu (TruncationMap.Truncate(point.Rho, result.Lambda).Mu)
        .&. (result.Iterations.Value <= 8))

[<Property(MaxTest = 400)>]
let ``truncation undoes reconstruction everywhere in the domain, in few steps`` () = backAndThere 300

[<Property(MaxTest = 400)>]
[<Xunit.Trait("Depth", "Deep")>]
let ``truncation undoes reconstruction in many dimensions`` () = backAndThere 20_000

[<Property>]
let ``equal eigenvalues follow Tallis's map`` () =
    Prop.forAll (problems 20_000) (fun problem ->
        let v, lambda = problem.Lambda.Length, problem.Lambda[0]
        let rho = problem.RhoOverTrace * float v * lambda
        let truncation = TruncationMap.Truncate(rho, Array.create v lambda)
        let logAlpha = TallisPoint(rho, v, lambda).LogCdf

        near (fun _ -> 1e-14) (Array.create v (Tallis.Map(rho, v, lambda))) truncation.Mu
        .&. (abs (truncation.LogAlpha - logAlpha) <= 1e-12 * max 1.0 -logAlpha))

[<Property(MaxTest = 40)>]
let ``the fixed point is within 1e-10 of the exact solution`` () =
    Prop.forAll (observations 30 -2.0) (fun point ->
        let options = ReconstructionOptions(Method = ReconstructionMethod.FixedPoint)
        let exact = Reconstructor.Reconstruct(point.Rho, point.Mu)
        near (fun _ -> 1e-10) exact.Lambda (Reconstructor.Reconstruct(point.Rho, point.Mu, options).Lambda))

[<Property>]
let ``the series sums to the exact solution near Tallis's limit`` () =
    Prop.forAll (observations 2_000 -1.0) (fun point ->
        // A spread of 0.1% makes the terms of order 13 negligible.
        let shape = point.Mu
        let largest = Array.max shape
        let mu = shape |> Array.map (fun value -> 1.0 + 1e-3 * value / largest)
        let rho = Domain.SmallestRho mu * (1.0 + point.Margin)

        let options =
            ReconstructionOptions(Method = ReconstructionMethod.Perturbative, Order = 12)

        near
            (fun _ -> 1e-13)
            (Reconstructor.Reconstruct(rho, mu).Lambda)
            (Reconstructor.Reconstruct(rho, mu, options).Lambda))

module Untruncate.Properties.Core.MixedUnits

open FsCheck.FSharp
open FsCheck.Xunit
open Untruncate.Core
open Untruncate.Properties.Problems
open Untruncate.Properties.RandomMatrices

let private keepsEveryAxis sizes =
    Prop.forAll (Arb.zip (graded sizes, Arb.fromGen (decades -2.0 1.0))) (fun (problem, margin) ->
        let rho = Domain.SmallestRho problem.Mu * (1.0 + margin)
        let expected = Reconstructor.Reconstruct(rho, problem.Mu)
        let axes = axes problem
        let matrix = compose axes problem.Mu
        let actual = Reconstructor.Reconstruct(rho, matrix)
        let bound = 1e-12 * correlationCondition matrix
        let error = whitenedError axes expected.Lambda actual.Covariance

        near (fun _ -> bound) problem.Mu actual.Mu
        .&. Prop.label $"Σ is off by {error}" (error <= bound * Array.max expected.Condition))

[<Property>]
let ``every eigenvalue and the whitened covariance survive mixed units`` () = keepsEveryAxis (1, 7)

[<Property(MaxTest = 8)>]
let ``every eigenvalue and the whitened covariance survive mixed units in many dimensions`` () = keepsEveryAxis (16, 22)

/// The condition and the standard errors come from an approximate Hessian. Here they come from the whole Jacobian.
module Untruncate.Properties.Core.Sensitivities

open FsCheck.FSharp
open FsCheck.Xunit
open MathNet.Numerics.LinearAlgebra
open Untruncate.Core
open Untruncate.Properties.Problems

let private size = 10_000L

/// ∂ log λₖ/∂ log μₗ.
let private elasticities rho (result: Reconstruction) =
    Matrix<float>
        .Build.DenseOfArray(TruncationMap.Jacobian(rho, result.Lambda))
        .MapIndexed(fun k l slope -> slope * result.Lambda[l] / result.Mu[k])
        .Inverse()

[<Property(MaxTest = 200)>]
let ``the condition and the standard errors are those of the inverse Jacobian, to 0.5 percent`` () =
    Prop.forAll (observations 5 -4.0) (fun point ->
        let options = ReconstructionOptions(SampleSize = size)
        let result = Reconstructor.Reconstruct(point.Rho, point.Mu, options)
        let inverse = elasticities point.Rho result

        // The covariance of the squared coordinates is J·diag(2λ²), so that of λ is diag(2λ²)·J⁻ᵀ.
        let error k (lambda: float) =
            lambda * sqrt (2.0 * inverse[k, k] * (lambda / result.Mu[k]) / float size)

        near (fun _ -> 5e-3) (inverse.RowAbsoluteSums().ToArray()) result.Condition
        .&. near (fun _ -> 5e-3) (Array.mapi error result.Lambda) result.StandardError)

[<Property(MaxTest = 20)>]
let ``a series that has converged has the standard errors of the exact solution`` () =
    Prop.forAll (observations 1 -1.0) (fun point ->
        let unit = Array.max point.Mu
        let mu = point.Mu |> Array.map (fun value -> unit + 1e-3 * value)
        let rho = Domain.SmallestRho mu * (1.0 + point.Margin)

        let errors method =
            Reconstructor.Reconstruct(rho, mu, ReconstructionOptions(Method = method, SampleSize = size)).StandardError

        near (fun _ -> 1e-4) (errors ReconstructionMethod.Exact) (errors ReconstructionMethod.Perturbative))

/// Core keeps the accuracy that it states, as judged by the twin.
module Untruncate.Properties.CoreAgainstTwin

open System
open FsCheck.FSharp
open FsCheck.Xunit
open Untruncate.Core
open Untruncate.Exact

let private exact (values: float[]) = Array.map Exactly.FromDouble values

/// ρ from 1e-3 to 1e2 of the trace, and up to five eigenvalues spread over as many as that many decades.
let private problem decades =
    let power least greatest =
        Gen.choose (100 * least, 100 * greatest)
        |> Gen.map (fun n -> 10.0 ** (float n / 100.0))

    gen {
        let! v = Gen.choose (1, 5)
        let! spread = Gen.choose (0, decades)
        let! lambda = Gen.arrayOfLength v (power -spread 0)
        let! share = power -3 2
        return share * Array.sum lambda, lambda
    }
    |> Arb.fromGen

let private within (error: float) (value: float) (truth: Interval) =
    (truth - Exactly.FromDouble value).Abs().Upper <= Exactly.FromDouble error

let private truncated rho (lambda: float[]) =
    TruncationMap.Truncate(rho, ReadOnlySpan lambda)

[<Property(MaxTest = 30)>]
let ``the truncation is within 1e-13, and log alpha within 1e-12`` () =
    Prop.forAll (problem 12) (fun (rho, lambda) ->
        let core = truncated rho lambda
        let mu = Enclose.Mu(Exactly.FromDouble rho, exact lambda, 56)

        Seq.forall2 (fun value truth -> within (1e-13 * value) value truth) core.Mu mu
        && Enclose.LogAlpha(Exactly.FromDouble rho, exact lambda, 56)
           |> within (1e-12 * max 1.0 -core.LogAlpha) core.LogAlpha)

[<Property(MaxTest = 8)>]
let ``the reconstruction is within 1e-14 times its condition`` () =
    Prop.forAll (problem 12) (fun (rho, lambda) ->
        let mu = (truncated rho lambda).Mu
        let core = Reconstructor.Reconstruct(rho, ReadOnlySpan mu)
        let box = Certificate.Prove(Exactly.FromDouble rho, exact mu, 16).Lambda

        Seq.zip3 core.Lambda core.Condition box
        |> Seq.forall (fun (value, condition, truth) -> within (1e-14 * max 10.0 condition * value) value truth))

[<Property(MaxTest = 4)>]
let ``the tables in numbers give the perturbative terms through order 8`` () =
    Prop.forAll (problem 1) (fun (rho, lambda) ->
        let mu = (truncated rho lambda).Mu

        let options =
            ReconstructionOptions(Method = ReconstructionMethod.Perturbative, Order = 8)

        let core = Reconstructor.Reconstruct(rho, ReadOnlySpan mu, options).Terms
        let twin = Enclose.PerturbativeTerms(Exactly.FromDouble rho, exact mu, 8, 256)
        let largest = core |> Array.collect id |> Array.map abs |> Array.max
        Seq.forall2 (Seq.forall2 (within (1e-10 * largest))) core twin)

/// The upper tail: Core against the twin, and the twin's two ways against each other.
module Untruncate.Properties.TailLaws

open System
open FsCheck.FSharp
open FsCheck.Xunit
open Untruncate.Core
open Untruncate.Exact

/// Near ties or wide spectra, with ρ up to 10^depth standard deviations above the mean of xᵀx.
let private problem depth =
    gen {
        let! size = Gen.choose (1, 6)
        let! width = Gen.elements [ 1e-10; 0.3; 2.0; 12.0 ]
        let! unit = Problems.decades -50.0 50.0

        let! lambda =
            Gen.arrayOfLength size (Problems.decades -width 0.0 |> Gen.map ((*) unit))

        let! deviations = Gen.oneof [ Problems.uniform -0.7 3.0; Problems.decades 0.0 depth ]

        return
            Array.sum lambda
            + deviations * sqrt (2.0 * Array.sumBy (fun value -> value * value) lambda),
            lambda
    }
    |> Arb.fromGen

[<Property(MaxTest = 60)>]
let ``the logarithm of the tail is within a relative 1e-13`` () =
    Prop.forAll (problem 8.0) (fun (rho, lambda) ->
        let twin =
            Enclose.LogTail(Exactly.FromDouble rho, Array.map Exactly.FromDouble lambda, 60)

        Problems.near (fun _ -> 1e-13) [| Doubles.Nearest twin |] [| TruncationMap.LogTail(rho, ReadOnlySpan lambda) |])

[<Property(MaxTest = 15)>]
let ``the twin's tail and alpha add up to 1`` () =
    Prop.forAll (problem 2.1) (fun (rho, lambda) ->
        let rho, lambda = Exactly.FromDouble rho, Array.map Exactly.FromDouble lambda
        let rest = Interval.Of(Exactly.FromDouble 1.0, 2) - Enclose.Alpha(rho, lambda, 380)
        rest.IsAccurateTo 30 && rest.Overlaps(Enclose.Tail(rho, lambda, 30)))

/// Random truncation problems, from the ordinary to the edges of the documented range.
module Untruncate.Properties.Problems

open FsCheck
open FsCheck.FSharp
open Untruncate.Core

/// A spectrum in groups of equal eigenvalues, with ρ as a multiple of its trace.
type Problem =
    {
        Groups: (float * int) list
        RhoOverTrace: float
    }

    member this.Lambda =
        [|
            for value, count in this.Groups do
                yield! Array.create count value
        |]

    member this.Rho = this.RhoOverTrace * Array.sum this.Lambda

/// A point of the domain (1.3), by its relative distance from the boundary.
type Observation =
    {
        Shape: Problem
        Margin: float
    }

    member this.Mu = this.Shape.Lambda
    member this.Rho = Domain.SmallestRho this.Mu * (1.0 + this.Margin)

let uniform low high =
    Gen.choose (0, 1 <<< 30)
    |> Gen.map (fun i -> low + (high - low) * float i / float (1 <<< 30))

let decades low high =
    uniform low high |> Gen.map (fun power -> 10.0 ** power)

let private problem largestGroup =
    gen {
        let! width = Gen.elements [ 1e-6; 0.3; 1.5; 4.0; 12.0 ]
        let! unit = Gen.oneof [ Gen.constant 1.0; decades -150.0 150.0 ]
        let! count = Gen.frequency [ 5, Gen.choose (1, 6); 1, Gen.choose (7, 20) ]

        let multiplicity =
            Gen.frequency
                [
                    6, Gen.constant 1
                    1, decades 0.0 (log10 (float largestGroup)) |> Gen.map int
                ]

        let! groups =
            Gen.zip (decades 0.0 width |> Gen.map ((*) unit)) multiplicity
            |> Gen.listOfLength count

        // For large v all the change from strong to weak truncation happens near ρ = trace.
        let! ratio = Gen.oneof [ decades -8.0 4.0; decades -1.5 1.0; uniform 0.9 1.1 ]

        return
            {
                Groups = groups
                RhoOverTrace = ratio
            }
    }

/// Every shrink is again a valid problem: fewer groups, smaller groups, rounder numbers.
let private shrink problem =
    let rounded (x: float) = float (x.ToString "g2")

    [
        for i, (value, count) in List.indexed problem.Groups do
            if problem.Groups.Length > 1 then
                List.removeAt i problem.Groups

            List.updateAt i (value, (count + 1) / 2) problem.Groups
            List.updateAt i (rounded value, count) problem.Groups
    ]
    |> List.map (fun groups -> { problem with Groups = groups })
    |> List.append
        [
            { problem with
                RhoOverTrace = rounded problem.RhoOverTrace
            }
        ]
    |> Seq.filter ((<>) problem)

let problems largestGroup =
    Arb.fromGenShrink (problem largestGroup, shrink)

let observations largestGroup closest =
    Arb.fromGenShrink (
        Gen.map2 (fun shape margin -> { Shape = shape; Margin = margin }) (problem largestGroup) (decades closest 2.0),
        fun observation ->
            shrink observation.Shape
            |> Seq.map (fun shape -> { observation with Shape = shape })
    )

/// Each entry is within its own relative tolerance. NaN is not.
let near (tolerance: int -> float) (expected: float[]) (actual: float[]) =
    let excess k =
        abs (actual[k] - expected[k])
        / (tolerance k * abs expected[k] + System.Double.Epsilon)

    let holds k = excess k <= 1.0

    match Seq.init expected.Length id |> Seq.tryFind (holds >> not) with
    | None -> Prop.ofTestable (expected.Length = actual.Length)
    | Some k -> Prop.label $"entry {k} is {actual[k]}, not {expected[k]} within {tolerance k}" false

/// A claim about the libraries earns its label only if it fails when they are wrong. Each is shown a fault here.
module Untruncate.Properties.PlantedFaults

open System
open Rationals
open Untruncate.Claims
open Untruncate.Claims.KnownTerm
open Untruncate.Core
open Untruncate.Exact
open Xunit

let private fails (check: Check) =
    let outcome = (check.Run Settings.Default).Outcome
    Assert.True(outcome.IsFailed, string outcome)

let private withEntries change (row: Structure) =
    { row with
        Entries = change row.Entries
    }

/// The last two keep each row's sum, and the last keeps its ratios too.
let private tableFaults: Map<string, Structure -> Structure> =
    Map
        [
            "every γ is 0", withEntries (List.map (fun (ratio, _) -> ratio, Rational.Zero))
            "one λ̃ too many",
            (fun row ->
                { row with
                    TildePower = row.TildePower + 1
                })
            "a ratio has one more factor", withEntries (List.map (fun (ratio, gamma) -> 1 :: ratio, gamma))
            "every γ has the wrong sign", withEntries (List.map (fun (ratio, gamma) -> ratio, -gamma))
        ]

[<Theory>]
[<InlineData("every γ is 0", 3)>]
[<InlineData("one λ̃ too many", 2)>]
[<InlineData("a ratio has one more factor", 4)>]
[<InlineData("every γ has the wrong sign", 5)>]
let ``no claim about the known term survives a wrong table`` (fault: string, order: int) =
    let table n =
        derived n |> List.map (if n = order then tableFaults[fault] else id)

    for claim in StructureClaims.shapeOf order table do
        fails claim.Printed.Check

[<Fact>]
let ``a wrong Ω is not similar to the Jacobian`` () =
    fails (InjectivityClaims.isSimilarToJacobian (fun case k l -> (1.0 + 1e-8) * Vocabulary.omega case k l))
    fails (InjectivityClaims.isSimilarToJacobian (fun case k l -> Vocabulary.kronecker k l * Vocabulary.omega case k l))

[<Fact>]
let ``a map that forgets the order of the axes is not one to one`` () =
    fails (InjectivityClaims.isMonotone (fun rho -> List.sortBy (fun x -> x.Value) >> Gaussian.variances rho))

[<Fact>]
let ``a logarithmic splitting that stops early does not add up`` () =
    fails (SplittingClaims.logarithmicSumsUp 8)

[<Fact>]
let ``a pole that is off in the sixth digit is not found`` () =
    fails (
        DivergenceClaims.polesAreAt (fun rho mu ->
            SeriesBound.Of(rho, ReadOnlySpan mu).Poles
            |> Seq.map (Option.ofNullable >> Option.map ((*) (1.0 - 1e-6)) >> Option.toNullable))
    )

[<Fact>]
let ``a series whose nearest singularity is its pole does not outgrow the bound`` () =
    Assert.Equal(Truth.False, DivergenceClaims.outgrowsBound 5.0 [| 0.5; 1.5 |])

[<Fact>]
let ``the constants of the certificates cannot be improved`` () =
    fails (MethodClaims.varianceExceeds 0.801)
    fails (MethodClaims.boxHolds 1.24)

[<Fact>]
let ``the regularised estimate does not solve the equation of another weight`` () =
    fails (MethodClaims.solvesBlend (fun count -> 4.0 / real (count + 4.000001)))

[<Fact>]
let ``D is not the derivative of Tallis's map`` () =
    fails (TruncationClaims.isSlopeOfTallis _.D)

[<Fact>]
let ``a box that misses the largest λ in its eighth digit is no preimage`` () =
    let found = DomainSurvey.preimage (Random 1) 2 1e-9 0

    let moved =
        Array.updateAt 0 (found.Lambda[0] * Exactly.Parse "1.0000001") found.Lambda

    Assert.Equal(Truth.True, Explored.leadsBack 0 found)
    Assert.Equal(Truth.False, Explored.leadsBack 0 { found with Lambda = moved })

[<Fact>]
let ``the series of the certificate does not sum to a Ξ that is off in its eighteenth digit`` () =
    let off v x =
        Enclose.Xi(v, x) * Exactly.Parse "1.000000000000000001"

    Assert.Equal(Truth.False, Explored.sumsToXi off 3)

[<Theory>]
[<InlineData("0.9", "1.05", "holds")>]
[<InlineData("0.9", "1.3", "undecided")>]
[<InlineData("0.5", "0.7", "refuted")>]
let ``an enclosure refutes a statement only if it excludes it`` (lower: string, upper: string, verdict: string) =
    let x = Interval.Between(Exactly.Parse lower, Exactly.Parse upper, 64)

    let check =
        Vocabulary.certified "" (fun _ -> [ "x", Vocabulary.showsNearOne "0.2" x ])

    Assert.Equal(verdict, (Claim.run Settings.Default (Claim.holds "" [] "" check)).Verdict.Word)

[<Fact>]
let ``the hull of wrong cusps is not the face`` () =
    let lower v =
        Hull.cusps v |> Array.map (Array.map (fun x -> x * Rational(99I, 100I)))

    fails (Explored.hullIsFace lower)

[<Fact>]
let ``the distance to the hull is not that to its plane`` () =
    let distance (point: string list) =
        Hull.distance (Hull.cusps 2) [| for x in point -> Interval.Of(Exactly.Parse x, 64) |]

    // The hull runs from (1/4, 1/4) to (0, 1/3), and has the normal (1, 3).
    let below, beside = distance [ "0.1"; "0.2" ], distance [ "0.4"; "0.2" ]

    Assert.True(
        (below.Pow 2).Contains(Exactly.Parse "0.009")
        && below.Width < Exactly.Parse "1e-15"
    )

    Assert.True(beside.Upper > Exactly.Parse "0.158")
    Assert.False((distance [ "0.2"; "0.3" ]).IsPositive)

[<Fact>]
let ``the variances do not lie on a line that is too steep`` () =
    let steep estimator k =
        1.6 * VarianceClaims.responseSlope estimator k

    let sizes = StudyClaims.simulate Settings.Default.Seed
    Assert.True((Statistical.decide "" (VarianceClaims.linear steep sizes)).Outcome.IsFailed)

[<Fact>]
let ``the slopes of the variances are those of Core's derivatives`` () =
    let case = Case StudyClaims.sample

    for k in case.Axes do
        for estimator, slope in [ 0, EstimatorClaims.exactSlope; 1, EstimatorClaims.firstOrderSlope ] do
            let byDifferences =
                VarianceClaims.responseSlope estimator k * Vocabulary.covariance case k k
                / case.Alpha

            Assert.Equal(1.0, (slope case k / byDifferences).Value, 1e-7)

/// Every claim. The verify command and the tests both run this list.
[<RequireQualifiedAccess>]
module Untruncate.Claims.Ledger

/// Each claim once: those of the paper in its order, and then ours.
let current: Claim list =
    List.concat
        [
            TruncationClaims.all
            IntegralClaims.all
            CombinatorialClaims.all
            TallisJacobianClaims.all
            StructureClaims.all
            ExpansionClaims.all
            SplittingClaims.all
            CoefficientClaims.all
            EstimatorClaims.all
            StudyClaims.all
            VarianceClaims.all
            InjectivityClaims.all
            DomainClaims.all
            DivergenceClaims.all
            MethodClaims.all
            List.map Claim.ours XiProof.claims
            Explored.all
        ]
    |> List.sortBy (fun claim -> claim.IsOurs, Paper.position claim)

/// The current claims, and then some of them again under each id that they had in an earlier release.
let all: Claim list =
    current
    @ [
        for KeyValue(former, id) in Naming.formerIds ->
            { List.find (fun claim -> claim.Id = id) current with
                Id = former
            }
    ]

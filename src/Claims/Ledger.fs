/// Every claim. The verify command and the tests both run this list.
[<RequireQualifiedAccess>]
module Untruncate.Claims.Ledger

/// In the order of the paper.
let all: Claim list =
    List.concat
        [
            TruncationClaims.all
            IntegralClaims.all
            CombinatorialClaims.all
            TallisJacobianClaims.all
            StructureClaims.all
            ExpansionClaims.all
            CoefficientClaims.all
            EstimatorClaims.all
            StudyClaims.all
            InjectivityClaims.all
            DomainClaims.all
            Formal.all
            Explored.all
        ]
    |> List.sortBy Paper.position

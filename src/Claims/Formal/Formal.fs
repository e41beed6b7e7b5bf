/// The claims that are proved by machine.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Formal

let all: Claim list =
    List.concat
        [
            StirlingSum.claims
            TallisJacobian.claims
            Corrections.claims
            XiProof.claims
            DomainProof.claims
        ]

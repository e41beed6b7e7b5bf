/// The claims that are proved by machine.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Formal

let all: Claim list =
    TallisJacobian.claims @ Corrections.claims @ List.map Claim.ours XiProof.claims

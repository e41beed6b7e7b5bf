/// Every claim. The verify command and the tests both run this list.
[<RequireQualifiedAccess>]
module Untruncate.Claims.Ledger

let all: Claim list = List.concat [ Formal.all ]

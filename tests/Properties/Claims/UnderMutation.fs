/// What `mutation/run --claims` calls: the claims, and how each of them ends.
module Untruncate.Properties.UnderMutation

open Untruncate.Claims
open Xunit

let ids () =
    [| for claim in Ledger.current -> claim.Id |]

/// Every claim runs against every mutant that it reaches, which leaves time for a tenth of the default cases.
let private settings =
    { Settings.Default with
        Seed = Seed.current
        Cases = Settings.Default.Cases / 10
    }

let private isDisagreement (reason: string) =
    reason.Contains "further from the twin's"
    || reason.Contains "disagrees with its value"

/// A claim meets a wrong value if it comes to another verdict, or if two ways to compute one of its numbers
/// disagree: Core and the twin, or a term and its expansion.
let private ending (claim: Claim) =
    let judgement = Claim.run settings claim

    match (defaultArg judgement.Mended judgement.Printed).Outcome with
    | _ when judgement.IsExpected -> "Passed"
    | Inconclusive reason when not (isDisagreement reason) -> "Crashed"
    | _ -> "Failed"

let private named (id: string) =
    Ledger.current |> List.find (fun claim -> claim.Id = id)

let outcome (id: string) = ending (named id)

let simulates (id: string) =
    (named id).Printed.Check.Evidence = Evidence.Statistical

[<Fact>]
let ``a wrong value is told from a crash`` () =
    let claiming statement =
        Conjecture.forSome Region.spectra statement |> Claim.holds "" [] "" |> ending

    Assert.Equal("Passed", claiming (fun case -> [ case.Alpha >. 0.0 ]))
    Assert.Equal("Failed", claiming (fun case -> [ case.Alpha <. 0.0 ]))
    Assert.Equal("Crashed", claiming (fun _ -> failwith "broken"))

/// Every claim of the ledger is a property of its own, named by its id.
module Untruncate.Properties.LedgerClaims

open System
open FsCheck
open FsCheck.FSharp
open FsCheck.Xunit
open Untruncate.Claims
open Xunit.Abstractions
open Xunit.Sdk

/// FsCheck would generate an argument of the method, so the id goes to the constructor of the test's class.
type ClaimTestCase(sink: IMessageSink, method: ITestMethod, arguments: obj array) =
    inherit PropertyTestCase(sink, TestMethodDisplay.ClassAndMethod, TestMethodDisplayOptions.None, method, arguments)

    /// For xunit's deserialisation.
    new() = new ClaimTestCase(null, null, null)

    override this.GetDisplayName(_, name) =
        $"{name}({this.TestMethodArguments[0]})"

    override this.RunAsync(sink, bus, _, aggregator, cancellation) =
        base.RunAsync(sink, bus, this.TestMethodArguments, aggregator, cancellation)

type ClaimDiscoverer(sink: IMessageSink) =
    interface IXunitTestCaseDiscoverer with
        member _.Discover(_, method, _) =
            [
                for claim in Ledger.current -> new ClaimTestCase(sink, method, [| claim.Id |]) :> IXunitTestCase
            ]

[<XunitTestCaseDiscoverer("Untruncate.Properties.LedgerClaims+ClaimDiscoverer", "Properties")>]
[<AttributeUsage(AttributeTargets.Method)>]
type EachClaimAttribute() =
    inherit PropertyAttribute()

type Verdicts([<Runtime.InteropServices.Optional; Runtime.InteropServices.DefaultParameterValue "">] id: string) =
    /// FsCheck draws the seed of the claim's own cases. Half the default depth keeps the suite quick.
    [<EachClaim(MaxTest = 1)>]
    member _.AsExpected(DoNotShrink(DoNotSize(seed: uint64))) : Property =
        let settings =
            { Settings.Default with
                Seed = seed
                Cases = Settings.Default.Cases / 2
            }

        let judgement =
            Ledger.all |> List.find (fun claim -> claim.Id = id) |> Claim.run settings

        let account = Account.toText (Account.ofJudgement settings judgement)

        judgement.IsExpected
        |> Prop.label (String.concat "\n" (judgement.Verdict.Word :: account))

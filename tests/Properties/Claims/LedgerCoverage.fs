/// The ledger covers the paper, and the errata cover the ledger.
module Untruncate.Properties.LedgerCoverage

open System
open System.IO
open System.Text.RegularExpressions
open Untruncate.Claims
open Xunit

let private places =
    List.collect (fun (section: Paper.Section) -> section.Places) Paper.sections

let private sources = List.collect (fun (claim: Claim) -> claim.Source) Ledger.all

let private errata =
    File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "errata.md"))

[<Fact>]
let ``every numbered place is the source of a claim, or a definition`` () =
    Assert.Empty(places |> List.except sources |> List.except (List.map fst Paper.definitions))

[<Fact>]
let ``every numbered source is a place of the paper`` () =
    let isNumbered (source: string) =
        Regex.IsMatch(source, @"^(\(|Proposition|Corollary|Table)")

    Assert.Empty(sources |> List.filter isNumbered |> List.except places)

[<Fact>]
let ``every claim has a source and an id of its own`` () =
    Assert.Distinct [ for claim in Ledger.all -> claim.Id ]

    for claim in Ledger.all do
        Assert.Matches("^[a-z0-9]+(-[a-z0-9]+)*$", claim.Id)
        Assert.NotEmpty claim.Source

[<Fact>]
let ``the errata name exactly the claims that do not hold`` () =
    let named =
        set
            [
                for found in Regex.Matches(errata, "--claim ([a-z0-9-]+)") -> found.Groups[1].Value
            ]

    let wrong =
        Ledger.all
        |> List.filter (fun claim -> claim.Expected <> Verdict.Holds)
        |> List.map _.Id

    Assert.Equal<string>(set wrong, named)

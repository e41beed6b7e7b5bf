/// The ledger covers the paper, and the errata cover the ledger.
module Untruncate.Properties.LedgerCoverage

open System
open System.IO
open System.Text.RegularExpressions
open Untruncate.Claims
open Xunit

let private places =
    List.collect (fun (section: Paper.Section) -> section.Places) Paper.sections

let private ofThePaper = Ledger.current |> List.filter (_.IsOurs >> not)
let private sources = List.collect (fun (claim: Claim) -> claim.Source) ofThePaper

let private errata =
    File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "errata.md"))

[<Fact>]
let ``every numbered place is the source of one of the paper's claims, or a definition`` () =
    Assert.Empty(places |> List.except sources |> List.except (List.map fst Paper.definitions))

[<Fact>]
let ``every numbered source is a place of the paper`` () =
    let isNumbered (source: string) =
        Regex.IsMatch(source, @"^(\(|Proposition|Corollary|Table)")

    Assert.Empty(
        Ledger.all
        |> List.collect _.Source
        |> List.filter isNumbered
        |> List.except places
    )

[<Fact>]
let ``every claim has a source and an id of its own`` () =
    Assert.Distinct [ for claim in Ledger.all -> claim.Id ]

    for claim in Ledger.all do
        Assert.Matches("^[a-z0-9]+(-[a-z0-9]+)*$", claim.Id)
        Assert.NotEmpty claim.Source

[<Fact>]
let ``the errata name exactly the paper's claims that do not hold`` () =
    let named =
        set
            [
                for found in Regex.Matches(errata, "--claim ([a-z0-9-]+)") -> found.Groups[1].Value
            ]

    let wrong =
        ofThePaper
        |> List.filter (fun claim -> claim.Expected <> Verdict.Holds)
        |> List.map _.Id

    Assert.Equal<string>(set wrong, named)

[<Fact>]
let ``each theorem and each main result belongs to a claim`` () =
    let ids, proved = List.map _.Id Ledger.current, List.map fst Theorems.listed
    Assert.NotEmpty proved
    Assert.Distinct proved
    Assert.Empty(proved @ List.collect _.ClaimIds MainResults.all |> List.except ids)

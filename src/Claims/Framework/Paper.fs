/// The numbered places of arXiv:1207.1256, which the ledger has to cover.
[<RequireQualifiedAccess>]
module Untruncate.Claims.Paper

open System

/// A section or an appendix, with what is numbered in it.
type Section =
    {
        /// As a source spells it: "Section 2" or "Appendix B".
        Name: string
        /// Its subject in a few words of ours.
        Title: string
        /// Its equations, propositions and tables, spelt as in Claim.Source.
        Places: string list
    }

/// The labels from first to last: `equations "2" 1 2` is ["(2.1)"; "(2.2)"].
let equations (section: string) (first: int) (last: int) : string list =
    [ for number in first..last -> $"({section}.{number})" ]

let private section (name: string) (title: string) (places: string list list) : Section =
    {
        Name = name
        Title = title
        Places = List.concat places
    }

/// Sections 1 to 5 and the two appendices, in that order.
let sections: Section list =
    [
        section "Section 1" "Introduction" [ equations "1" 1 7 ]
        section
            "Section 2"
            "Integrals in Tallis's limit"
            [
                equations "2" 1 31
                [ for n in 1..4 -> $"Proposition 2.{n}" ]
                [ "Corollary 2.1" ]
            ]
        section
            "Section 3"
            "The perturbative expansion"
            [
                equations "3" 1 37
                [ "Proposition 3.1"; "Proposition 3.2" ]
                [ for n in 1..3 -> $"Table {n}" ]
            ]
        section "Section 4" "The first coefficients" [ equations "4" 1 20 ]
        section "Section 5" "Estimators" [ equations "5" 1 4 ]
        section "Appendix A" "Injectivity" [ equations "A" 1 4 ]
        section
            "Appendix B"
            "The domain"
            [
                equations "B" 1 12
                [ "Proposition B.1"; "Proposition B.2"; "(p₁)"; "(p₂)"; "(p₃)"; "(p₄)" ]
            ]
    ]

/// The equations that only give a name to something, so that there is nothing to check.
let definitions: (string * string) list =
    [
        "(1.6)", "the mean μ̄"
        "(2.3)", "spherical coordinates"
        "(2.26)", "the compact notation"
        "(3.1)", "the series of λ"
        "(3.2)", "the series of μ"
        "(3.9)", "the order in which the equations are solved"
        "(4.1)", "the partial sums"
        "(4.4)", "Kummer's function"
        "(5.1)", "the sample covariance"
        "(5.2)", "the sample mean"
        "(5.3)", "the failure rate of the exact estimator"
        "(5.4)", "the failure rate of the series"
        "(B.1)", "the sorted sector"
    ]

/// The section of the first of a claim's sources that the paper has.
let sectionOf (claim: Claim) : Section option =
    claim.Source
    |> List.tryPick (fun place ->
        sections
        |> List.tryFind (fun section ->
            List.contains place section.Places
            || place.StartsWith(section.Name, StringComparison.Ordinal)))

/// A key that sorts claims by section, and within it by their first numbered place.
let position (claim: Claim) : int * int =
    match sectionOf claim with
    | None -> sections.Length, 0
    | Some section ->
        let place =
            claim.Source
            |> List.choose (fun place -> List.tryFindIndex ((=) place) section.Places)

        List.findIndex ((=) section) sections, List.min (section.Places.Length :: place)

/// Puts a statement about all spectra to the test. A statement gives, for one case, the comparisons that must hold.
[<RequireQualifiedAccess>]
module Untruncate.Claims.Conjecture

let private test (effort: Effort) (region: Region) (statement: Case -> Comparison list) : Check =
    {
        Evidence = Evidence.Tested
        Run = fun settings -> (Trial.run effort settings region statement).Found
    }

/// Tries random cases of the region, searches from the tightest, tries the corners, and shrinks a counterexample.
let forAll (region: Region) (statement: Case -> Comparison list) : Check = test Effort.light region statement

/// The same with a search a hundred times as long, as `untruncate conjecture` runs it. A case of which the statement
/// says nothing is replaced, and a note gives the tightest case.
let thoroughly (region: Region) (statement: Case -> Comparison list) : Check =
    let run (settings: Settings) =
        match Trial.run Effort.thorough settings region statement with
        | {
              Found = finding
              Closest = Some(sample, sides)
          } when not finding.Outcome.IsFailed -> Finding.note $"tightest at {sample.Json}, {sides.Text.Value}" finding
        | trial -> trial.Found

    {
        Evidence = Evidence.Tested
        Run = run
    }

/// For a statement that needs the twin or quadrature in most cases: a quarter of the random cases, and no search.
let internal forSome (region: Region) (statement: Case -> Comparison list) : Check =
    test (Effort.sampling 25) region statement

/// For one that needs hundreds of bits in every case, as a derivative does: a tenth.
let internal forFew (region: Region) (statement: Case -> Comparison list) : Check =
    test (Effort.sampling 10) region statement

/// Decides a statement without a condition, about one spectrum at a few radii, in the twin alone.
let internal at (lambda: float list) (radii: float list) (statement: Case -> Comparison list) : Check =
    let run (_: Settings) =
        let list (numbers: float list) =
            String.concat ", " (List.map string numbers)

        let docket = Docket(Region.spectra, statement >> List.map Comparison.byTwin)
        docket.HearAll(Ruling.coarse, [ for rho in radii -> { Rho = rho; Lambda = lambda } ])
        (Trial.conclude docket $"λ = ({list lambda}) at ρ = {list radii}" "ten digits" id).Found

    {
        Evidence = Evidence.Certified
        Run = run
    }

/// Runs a check, prints what it found under the statement, and gives the verdict.
let report (settings: Settings) (statement: string) (check: Check) : Verdict =
    let judgement = Claim.run settings (Claim.holds "conjecture" [] statement check)
    printfn $"{judgement.Verdict.Word}: {statement}"

    Account.ofFinding judgement.Evidence judgement.Printed
    |> Account.toText
    |> List.iter (printfn "%s")

    judgement.Verdict

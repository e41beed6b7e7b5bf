namespace Untruncate.Claims

open Untruncate.Core

/// What a claim's checks come to.
[<RequireQualifiedAccess>]
type Verdict =
    /// The check of the printed form passed.
    | Holds
    /// The printed form fails on a shown input and the mended form holds.
    | Corrected
    /// The printed form fails on a shown input, and there is no mended form or that fails too.
    | Refuted
    /// A check reached no conclusion. No claim expects this.
    | Undecided

    /// The name in lower case, as reports and JSON print it.
    member this.Word: string =
        match this with
        | Holds -> "holds"
        | Corrected -> "corrected"
        | Refuted -> "refuted"
        | Undecided -> "undecided"

/// A statement in words, and the check that decides it.
[<NoComparison; NoEquality>]
type Form =
    {
        /// The text that reports show.
        Statement: string
        /// Its outcome alone counts: nothing reads the words.
        Check: Check
    }

module internal Naming =
    /// The source of a statement that the paper does not make.
    [<Literal>]
    let Ours = "ours"

    /// Each released id whose claim has been merged into another, with the id of that one.
    let formerIds: Map<string, string> =
        Map
            [
                "formal-domain-inclusion", "domain-inclusion"
                "formal-slack-identity", "slack-identity"
                "formal-pair-identity", "pair-identity"
                "formal-hull-is-face", "hull-is-face"
                "formal-induction-step", "coefficient-closed-form"
                "formal-jacobian", "tallis-jacobian"
                "formal-determinant", "tallis-determinant"
                "formal-inverse", "tallis-jacobian-inverse"
                "formal-row-sums", "tallis-jacobian-inverse"
                "formal-zeta-one", "first-order-sum"
                "formal-second-order-equation", "second-order-equation"
                "formal-monomial-sums", "inverse-on-squares"
                "formal-first-order", "first-order-term"
                "formal-second-order", "second-order-term"
                "formal-second-order-sign", "second-order-sign"
                "formal-xi-convexity", "xi-for-all-x"
                "formal-xi-equations", "xi-for-all-x"
                "formal-xi-no-zero", "xi-for-all-x"
            ]

/// A statement of the paper or of this project, with its check and the verdict that it should get.
[<NoComparison; NoEquality>]
type Claim =
    {
        /// Lower-case words joined by hyphens.
        Id: string
        /// One entry for each place in the paper, such as "Proposition 3.2", "(4.8)", "Table 1" or "Section 5".
        /// A statement that the paper does not make has the places that it bears on, and then "ours".
        Source: string list
        /// The statement as its source has it. It is checked first.
        Printed: Form
        /// A correction, which is checked only if the printed form fails.
        Mended: Form option
        /// What a run should find. It has no influence on what a run does find.
        Expected: Verdict
    }

    /// Whether the statement is this project's. If it fails, that is no error of the paper.
    member this.IsOurs: bool = List.contains Naming.Ours this.Source

    /// Where the id is a former name, the id that the claim has today.
    member this.SameAs: string option = Naming.formerIds.TryFind this.Id

/// A claim that has been run.
[<NoComparison; NoEquality>]
type Judgement =
    {
        /// What was run, with its statements and its expected verdict.
        Claim: Claim
        /// Computed from the findings alone.
        Verdict: Verdict
        /// That of the mended form if it was run, and otherwise that of the printed form.
        Evidence: Evidence
        /// What the check of the source's own statement found.
        Printed: Finding
        /// Present when the printed form failed and the claim offers a mended one.
        Mended: Finding option
    }

    /// Whether the verdict is the one that the claim foresees, which may be Refuted.
    member this.IsExpected: bool = this.Verdict = this.Claim.Expected

/// Makes claims from checks, and runs them.
[<RequireQualifiedAccess>]
module Claim =
    /// A statement that is expected to hold.
    let holds (id: string) (source: string list) (statement: string) (check: Check) : Claim =
        {
            Id = id
            Source = source
            Printed = { Statement = statement; Check = check }
            Mended = None
            Expected = Verdict.Holds
        }

    /// A statement that is expected to fail, with nothing to put in its place.
    let refuted (id: string) (source: string list) (statement: string) (check: Check) : Claim =
        { holds id source statement check with
            Expected = Verdict.Refuted
        }

    /// A statement that is expected to fail as printed and to hold as mended.
    let corrected (id: string) (source: string list) (printed: string * Check) (mended: string * Check) : Claim =
        { holds id source (fst printed) (snd printed) with
            Mended =
                Some
                    {
                        Statement = fst mended
                        Check = snd mended
                    }
            Expected = Verdict.Corrected
        }

    /// Marks a statement that the paper does not make.
    let ours (claim: Claim) : Claim =
        { claim with
            Source = claim.Source @ [ Naming.Ours ]
        }

    /// A check that throws has shown nothing, and must not take the other claims down with it.
    let private attempt (settings: Settings) (form: Form) : Finding =
        try
            form.Check.Run settings
        with error when not (error :? InvalidInputException && settings.Input.IsSome) ->
            Finding.inconclusive $"{error.GetType().Name}: {error.Message}"

    /// Computes the verdict. The expected one plays no part in it.
    let run (settings: Settings) (claim: Claim) : Judgement =
        let printed = attempt settings claim.Printed
        let mendedForm = claim.Mended |> Option.filter (fun _ -> printed.Outcome.IsFailed)
        let mended = mendedForm |> Option.map (attempt settings)

        {
            Claim = claim
            Verdict =
                match printed.Outcome, mended |> Option.map _.Outcome with
                | Passed _, _ -> Verdict.Holds
                | Inconclusive _, _
                | _, Some(Inconclusive _) -> Verdict.Undecided
                | Failed _, Some(Passed _) -> Verdict.Corrected
                | Failed _, _ -> Verdict.Refuted
            Evidence = (defaultArg mendedForm claim.Printed).Check.Evidence
            Printed = printed
            Mended = mended
        }

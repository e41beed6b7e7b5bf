namespace Untruncate.Claims

open System
open Untruncate.Core

/// A conjecture in one line of text, such as "sum(mu) + 2*max(mu) < rho". docs/conjectures.md has the language.
/// Every decimal is exact: in the formula, in the bounds of its region and in its cases.
[<Sealed>]
type Formula private (statement: Syntax, conditions: Syntax list) =
    let comparisons = Sentence.comparisons statement conditions

    /// The region as it is searched, once the formula is known to fit it, and remarks on how it is read there.
    let prepare (region: Region) : Region * string list =
        if snd region.Dimensions > Formula.MaxDimension then
            raise (InvalidInputException $"The dimension may be {Formula.MaxDimension} at most.")

        let missing =
            List.collect (Sentence.missingIndices region.Dimensions) (statement :: conditions)

        let varying = conditions |> List.filter (Meaning.isFixed >> not)

        let shared =
            Set.intersect statement.FreeAxes (Set.unionMany [ for c in varying -> c.FreeAxes ])

        { region with IsDecimal = true },
        [
            for index in missing |> List.map _.At.Quoted |> List.distinct do
                $"Where there is no index {index}, nothing is claimed by a comparison that has it, or by an \"or\" around one."
            if not shared.IsEmpty then
                "The condition selects the axes. To ask it of all axes at once, write it with min or max."
        ]

    let inquiry
        (region: Region)
        (settings: Settings)
        (notes: string list)
        (evidence: Evidence, trial: Trial, left: Remainder list)
        =
        let survey () =
            Option.toList trial.Closest
            @ Survey.margins settings.Seed region comparisons trial.Rulings
            |> List.map Observation

        let found =
            match trial.Found.Outcome with
            | Passed _ when evidence = Evidence.Tested && Sentence.assertsInequality statement ->
                Finding.inconclusive
                    "samples cannot show that two sides never meet. Write < or > in place of !=, or ask for a proof."
            | _ -> trial.Found

        Inquiry(
            evidence,
            { found with
                Notes = found.Notes @ notes
            },
            Option.map Observation trial.Closest,
            left,
            survey
        )

    /// The most characters in a statement or a condition.
    static member MaxLength: int = Parser.MaxLength

    /// How deep brackets, calls, signs and powers may be nested.
    static member MaxDepth: int = Parser.MaxDepth

    /// The highest dimension of a region.
    static member MaxDimension: int = 200

    /// The highest dimension in which Prove works.
    static member MaxProvedDimension: int = Prover.highestDimension

    /// How many boxes a proof examines unless it is told otherwise: a few minutes' worth.
    static member DefaultBoxes: int = 30_000

    /// Reads a statement, which may end in "where" and a condition, and any further conditions.
    /// Raises FormulaException, which has the place of the mistake.
    static member Parse(text: string, [<ParamArray>] conditions: string array) : Formula =
        let parts =
            text :: List.ofArray conditions
            |> List.collect (fun part -> Parser.Parse(part, Glossary.isFunction))

        Formula(parts.Head, parts.Tail)

    /// What the formula says of one case, as a script would put it. Conjecture.forAll takes this.
    member _.Comparisons(case: Case) : Comparison list = comparisons case

    /// Raises at once what Test or Prove would: FormulaException for an index that exists nowhere in the region or a
    /// name that no proof can use, and InvalidInputException for a region beyond reach.
    member _.Check(region: Region, isForProof: bool) : unit =
        if
            isForProof
            && (snd region.Dimensions > Prover.highestDimension || region.EqualEigenvalues)
        then
            raise (
                InvalidInputException
                    $"A proof covers whole boxes, up to dimension {Prover.highestDimension}. Past that they are too many."
            )

        for name, occurrence in (statement :: conditions) |> List.collect _.Names do
            if
                isForProof
                && Glossary.quantities.TryFind name |> Option.exists (_.IsProvable >> not)
            then
                occurrence.At.Refuse
                    $"The twin has no enclosure of {name} over a box, so this can be tested but not proved."

        prepare region |> ignore

    /// Searches the region for a counterexample, as Conjecture.thoroughly does. The command line adds Region.withTies.
    member _.Test(region: Region, settings: Settings) : Inquiry =
        let region, notes = prepare region
        inquiry region settings notes (Evidence.Tested, Trial.run Effort.thorough settings region comparisons, [])

    /// Searches, and then subdivides the region, ties included, until the twin's intervals show the statement on all
    /// of it or the boxes run out. `progress` is given the numbers of boxes examined and waiting.
    member this.Prove(region: Region, settings: Settings, boxes: int, progress: Action<int, int>) : Inquiry =
        this.Check(region, true)

        if settings.Input.IsSome then
            raise (InvalidInputException "A proof covers a whole region, and takes no single case.")

        let region, notes = prepare (Region.withTies region)

        Certification.run comparisons region settings boxes (fun examined waiting -> progress.Invoke(examined, waiting))
        |> inquiry region settings notes

    /// The same with DefaultBoxes, and in silence.
    member this.Prove(region: Region, settings: Settings) : Inquiry =
        this.Prove(region, settings, Formula.DefaultBoxes, Action<int, int>(fun _ _ -> ()))

namespace Untruncate.Claims

/// How deep a run goes. The same settings always give the same findings.
type Settings =
    {
        /// Fixes the random cases, the search and the simulations.
        Seed: uint64
        /// The number of random cases for each tested statement.
        Cases: int
        /// One case in JSON, as a counterexample prints it, which a tested statement takes instead of random ones.
        Input: string option
    }

    /// Seed 1207, 100 cases and no input, as in `untruncate verify` without flags.
    static member Default: Settings =
        {
            Seed = 1207UL
            Cases = 100
            Input = None
        }

/// How a statement is known, from the strongest kind to the weakest.
[<RequireQualifiedAccess>]
type Evidence =
    /// By machine, for all inputs, from lemmas that are named.
    | Proved
    /// In rationals, over a stated range.
    | Exact
    /// In intervals, over a stated region.
    | Certified
    /// On a stated number of cases.
    | Tested
    /// By simulation, at a stated level.
    | Statistical

    /// The name in lower case, as reports and JSON print it.
    member this.Word: string =
        match this with
        | Proved -> "proved"
        | Exact -> "exact"
        | Certified -> "certified"
        | Tested -> "tested"
        | Statistical -> "statistical"

/// An input on which a statement fails.
type Counterexample =
    {
        /// On one line. For a tested statement it is JSON that Settings.Input takes.
        Input: string
        /// What goes wrong there, with the numbers.
        Detail: string
        /// Whether the failure was established in rationals or intervals, and not in doubles alone.
        Confirmed: bool
    }

/// How one run of a check ended.
type Outcome =
    /// The scope says what was covered: the lemmas assumed, the range, the region, or the cases and the seed.
    | Passed of scope: string
    /// The statement is false at this input. Its Confirmed says whether that is certain.
    | Failed of Counterexample
    /// Neither shown nor refuted, as when a certificate is not found. It is never an expected outcome.
    | Inconclusive of reason: string

/// What one run of a check found.
type Finding =
    {
        /// Whether the check passed, with what it covered, or why it did not.
        Outcome: Outcome
        /// Remarks for the reader, such as that a second checker did not run.
        Notes: string list
        /// How many cases fell in each regime.
        Regimes: (string * int) list
    }

/// What a check of your own returns.
[<RequireQualifiedAccess>]
module Finding =
    let private ofOutcome (outcome: Outcome) : Finding =
        {
            Outcome = outcome
            Notes = []
            Regimes = []
        }

    /// The statement held. The scope says on what, such as the range that was covered.
    let passed (scope: string) : Finding = ofOutcome (Passed scope)

    /// A failure established in rationals or intervals.
    let refuted (input: string) (detail: string) : Finding =
        ofOutcome (
            Failed
                {
                    Input = input
                    Detail = detail
                    Confirmed = true
                }
        )

    /// A failure seen in doubles or in a simulation.
    let failed (input: string) (detail: string) : Finding =
        ofOutcome (
            Failed
                {
                    Input = input
                    Detail = detail
                    Confirmed = false
                }
        )

    /// Neither shown nor refuted, which makes the verdict Undecided.
    let inconclusive (reason: string) : Finding = ofOutcome (Inconclusive reason)

    /// Adds a remark for the reader after those that are there.
    let note (text: string) (finding: Finding) : Finding =
        { finding with
            Notes = finding.Notes @ [ text ]
        }

/// A way to put one statement to the test, and the kind of evidence that it gives.
[<NoComparison; NoEquality>]
type Check =
    {
        /// How the statement is known if the run passes.
        Evidence: Evidence
        /// Does the work. Claim.run makes an exception from it inconclusive, unless it refuses Settings.Input.
        Run: Settings -> Finding
    }

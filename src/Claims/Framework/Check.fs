namespace Untruncate.Claims

/// How deep a run goes. The same settings always give the same findings.
type Settings =
    {
        Seed: uint64
        /// The number of random cases for each tested statement.
        Cases: int
        /// One case in JSON, as a counterexample prints it, which a tested statement takes instead of random ones.
        Input: string option
    }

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

type Outcome =
    /// The scope says what was covered: the lemmas assumed, the range, the region, or the cases and the seed.
    | Passed of scope: string
    | Failed of Counterexample
    /// Neither shown nor refuted, as when a certificate is not found. It is never an expected outcome.
    | Inconclusive of reason: string

/// What one run of a check found.
type Finding =
    {
        Outcome: Outcome
        /// Remarks for the reader, such as that a second checker did not run.
        Notes: string list
        /// How many cases fell in each regime.
        Regimes: (string * int) list
    }

[<RequireQualifiedAccess>]
module Finding =
    let private ofOutcome (outcome: Outcome) : Finding =
        {
            Outcome = outcome
            Notes = []
            Regimes = []
        }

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

    let inconclusive (reason: string) : Finding = ofOutcome (Inconclusive reason)

    let note (text: string) (finding: Finding) : Finding =
        { finding with
            Notes = finding.Notes @ [ text ]
        }

/// A way to put one statement to the test, and the kind of evidence that it gives.
[<NoComparison; NoEquality>]
type Check =
    {
        Evidence: Evidence
        Run: Settings -> Finding
    }

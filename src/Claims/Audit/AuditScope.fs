namespace Untruncate.Claims

open Untruncate.Core

/// The problems that an audit may ask. Narrow it to what a program claims to support.
[<Sealed>]
type AuditScope() =
    /// The fewest eigenvalues: 1 by default.
    member val MinDimension: int = 1 with get, set

    /// The most eigenvalues: 200 by default, and 20,000 at most.
    member val MaxDimension: int = 200 with get, set

    /// The largest eigenvalue over the smallest is at most this: 1e12 by default. 1 means equal eigenvalues.
    member val MaxSpread: float = 1e12 with get, set

    /// Any two eigenvalues differ by this share of the larger. The default, 0, allows ties.
    member val MinGap: float = 0.0 with get, set

    /// The least α: 1e-100 by default. With 0 it goes to 1e-4000.
    member val MinAlpha: float = 1e-100 with get, set

    /// The least 1 − α: 1e-100 by default. With 0 it goes to 1e-4000.
    member val MinTail: float = 1e-100 with get, set

    /// The largest eigenvalue of a problem is at least this: 1e-50 by default.
    member val MinUnit: float = 1e-50 with get, set

    /// The largest eigenvalue of a problem is at most this: 1e50 by default.
    member val MaxUnit: float = 1e50 with get, set

    /// For a reconstruction, the least (ρ − Σμ − 2 max μ)/ρ: 1e-12 by default.
    member val MinSlack: float = 1e-12 with get, set

    /// Whether every spectrum is sent in ascending order. By default some are shuffled.
    member val Ascending: bool = false with get, set

    member internal this.Validate() : unit =
        let isOrdered (numbers: float list) =
            List.pairwise numbers |> List.forall (fun (a, b) -> a <= b)

        [
            [ 1.0; this.MinDimension; this.MaxDimension; 20000.0 ], "The dimensions must ascend, within 1 to 20,000."
            [ 1.0; this.MaxSpread; 1e100 ], "The greatest spread must be from 1 to 1e100."
            [ 0.0; this.MinGap; 0.99 ], "The least gap must be from 0 to 0.99."
            [ 0.0; this.MinAlpha; 1.0 ], "The least α must be from 0 to 1."
            [ 0.0; this.MinTail; 0.999 - this.MinAlpha ], "The least tail must be from 0 to 0.999 less the least α."
            [ 1e-150; this.MinUnit; this.MaxUnit; 1e150 ], "The units must ascend, within 1e-150 to 1e150."
            [ 1e-14; this.MinSlack; 0.99 ], "The least slack must be from 1e-14 to 0.99."
        ]
        |> List.tryFind (fst >> isOrdered >> not)
        |> Option.iter (fun (_, message) -> raise (InvalidInputException message))

    member internal this.Contains(problem: AuditProblem) : bool =
        // Numbers are rounded to 15 digits, which may take one that was drawn on a limit just past it.
        let isAtMost (limit: float) (x: float) = x <= limit * (1.0 + 1e-14)

        this.MinDimension <= problem.Dimension
        && problem.Dimension <= this.MaxDimension
        && (problem.Spread = 1.0
            || this.MaxSpread > 1.0 && isAtMost this.MaxSpread problem.Spread)
        && (this.MinGap = 0.0 || not problem.HasTies && problem.Gap >= this.MinGap)
        && isAtMost problem.Unit this.MinUnit
        && isAtMost this.MaxUnit problem.Unit
        && (problem.IsAscending || not this.Ascending)
        && problem.Slack >= this.MinSlack
        && problem.LogAlpha >= log this.MinAlpha
        && problem.LogTail >= log this.MinTail

namespace Untruncate.Claims

open System
open Untruncate.Exact

/// What became of one problem.
type AuditOutcome =
    /// The answer is within the tolerance.
    | Correct = 0
    /// The twin proved that the answer is not.
    | Inaccurate = 1
    /// The answer holds NaN, an infinity or null.
    | NotFinite = 2
    /// The program answered with the key "error", or the function threw.
    | Refusal = 3
    /// The line is not JSON, lacks the key, has the wrong length, or was not asked for.
    | Malformed = 4
    /// The program ended without an answer.
    | Crash = 5
    /// No answer came in time.
    | Hang = 6
    /// The program answered, but the problem is past the twin's limit of cost.
    | NotJudged = 7
    /// The problem was held back, because the program kept crashing or hanging on its like.
    | NotSent = 8

/// A problem, with what the program made of it.
type AuditCase internal (problem: AuditProblem, outcome: AuditOutcome, answer: string, error: float) =
    /// What was asked.
    member _.Problem: AuditProblem = problem

    /// How it ended.
    member _.Outcome: AuditOutcome = outcome

    /// The program's own line, or what happened instead. It may hold any character.
    member _.Answer: string = answer

    /// An upper bound on the relative error, divided by the condition for a reconstruction. NaN if none was measured.
    member _.Error: float = error

    /// The correct digits, from 0 to 16, which follow from Error.
    member _.Digits: float = Math.Clamp(0.0 - log10 error, 0.0, 16.0)

    /// Whether the outcome counts against the program.
    member _.IsFault: bool =
        not (List.contains outcome [ AuditOutcome.Correct; AuditOutcome.NotJudged; AuditOutcome.NotSent ])

    member internal _.IsMeasured: bool = not (Double.IsNaN error)

/// The entry of an answer that is furthest past what it is allowed. Both enclosures hold whether the numbers that
/// were exchanged are read as decimals or as doubles.
type AuditProof =
    {
        /// The position in the answer, from 0.
        Index: int
        /// What the program gave there.
        Value: float
        /// An interval that contains the true value.
        Truth: Interval
        /// An interval that contains |value/truth − 1|.
        RelativeError: Interval
        /// The tolerance, times the condition for a reconstruction.
        Allowed: float
    }

/// A case whose outcome is Inaccurate, with the proof.
[<Sealed>]
type InaccurateCase internal (problem: AuditProblem, answer: string, error: float, proof: AuditProof) =
    inherit AuditCase(problem, AuditOutcome.Inaccurate, answer, error)

    /// What the twin showed.
    member _.Proof: AuditProof = proof

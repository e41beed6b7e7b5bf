namespace Untruncate.Claims

open System
open System.Collections.Generic
open Untruncate.Core

/// How an audit is run. Each property has a default.
[<Sealed; AllowNullLiteral>]
type AuditOptions() =
    let mutable baseline: SavedAudit option = None

    /// The relative error that is allowed: 1e-10 by default. For a reconstruction it is multiplied by the condition of
    /// each eigenvalue, Σⱼ |∂ log λₖ/∂ log μⱼ|.
    member val Tolerance: float = 1e-10 with get, set

    /// An answer that is this close to the truth is correct too, whatever its relative error: 0 by default.
    member val AbsoluteTolerance: float = 0.0 with get, set

    /// The same seed draws the same problems: 1207 by default.
    member val Seed: uint64 = 1207UL with get, set

    /// Multiplies the number of problems and the length of the search: 1 by default, from 0.01 to 100.
    member val Effort: float = 1.0 with get, set

    /// Where the problems are drawn.
    member val Scope: AuditScope = AuditScope() with get, set

    /// If there are any, exactly these are asked: nothing is drawn, searched or shrunk.
    member val Problems: IReadOnlyList<AuditProblem> = [||] with get, set

    /// How long an answer may take: 10 seconds by default.
    member val Timeout: TimeSpan = TimeSpan.FromSeconds 10.0 with get, set

    /// How long the very first answer may take, if that is longer: 15 seconds by default.
    member val StartTimeout: TimeSpan = TimeSpan.FromSeconds 15.0 with get, set

    /// Is told in a few words how far the audit has come, by one thread at a time.
    member val Progress: Action<string> = Action<string> ignore with get, set

    /// Makes this a check for regressions: the problems and tolerances become those of the saved audit, and only a
    /// fault that is new, of another kind or more than twice as large is a finding. Returns these options.
    member this.Against(saved: SavedAudit) : AuditOptions =
        baseline <- Some saved
        this.Problems <- saved.Problems
        this.Tolerance <- saved.Tolerance
        this.AbsoluteTolerance <- saved.AbsoluteTolerance
        this

    member internal _.Excuses(case: AuditCase) : bool =
        baseline |> Option.exists (fun saved -> saved.Excuses case)

    member internal this.Validate(task: AuditTask) : unit =
        let require (holds: bool) (message: string) =
            if not holds then
                raise (InvalidInputException message)

        let isTime (span: TimeSpan) =
            0.001 <= span.TotalSeconds && span.TotalDays <= 1.0

        require (Enum.IsDefined task) $"There is no task {task}."
        require (0.0 < this.Tolerance && this.Tolerance < infinity) "The tolerance must be above 0."
        require (0.0 <= this.AbsoluteTolerance && this.AbsoluteTolerance < infinity) "A tolerance cannot be negative."
        require (0.01 <= this.Effort && this.Effort <= 100.0) "The effort must be from 0.01 to 100."
        require (isTime this.Timeout && isTime this.StartTimeout) "A timeout must be from a millisecond to a day."
        this.Scope.Validate()

        for problem in this.Problems do
            require
                (problem.Task = task)
                $"The problems are for {AuditWords.word problem.Task}, not {AuditWords.word task}."

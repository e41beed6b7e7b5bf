namespace Untruncate.Claims

open System
open FsCheck
open FsCheck.FSharp
open Untruncate.Core

/// What fixes ρ, once the spectrum is known.
type internal Level =
    /// The natural logarithm of α/(1 − α).
    | LogOdds of float
    /// The distance from the nearest face, as a share of ρ.
    | Slack of float

/// A problem in the terms in which regions are described.
type internal Recipe =
    {
        Dimension: int
        /// How many eigenvalues differ, at most.
        Distinct: int
        /// The width of the spectrum, in decades.
        Width: float
        /// The relative step between the largest few eigenvalues, if they are to be nearly tied.
        Gap: float option
        Level: Level
        Unit: float
        IsShuffled: bool
    }

[<RequireQualifiedAccess>]
module internal Recipe =
    /// A spreadsheet keeps this many digits.
    let tidy (x: float) : float = AuditWords.round 15 x

    /// Σμ + 2 max μ for a reconstruction, which every ρ has to exceed; otherwise 0.
    let floor (task: AuditTask) (values: float[]) : float =
        if task = AuditTask.Reconstruct then
            Domain.SmallestRho(ReadOnlySpan values)
        else
            0.0

    let levelOf (problem: AuditProblem) : Level =
        LogOdds(problem.LogAlpha - problem.LogTail)

    /// The problem with this spectrum at about this level. Bisection in a fixed number of steps picks ρ from a grid,
    /// so the last digits of Core, which vary with the machine, do not change it.
    let at (task: AuditTask) (level: Level) (values: float[]) : AuditProblem option =
        let least, unit = floor task values, Array.max values

        let create (logExcess: float) =
            AuditProblem.TryCreate(task, tidy (least + unit * exp logExcess), values)

        let halve (odds: float) (low: float, high: float) (_: int) =
            let middle = (low + high) / 2.0
            let logOther = -log(1.0 + exp -(abs odds))

            match create middle with
            | Some p when odds < 0.0 && p.LogAlpha > odds + logOther -> low, middle
            | Some p when odds >= 0.0 && p.LogTail < logOther - odds -> low, middle
            | _ -> middle, high

        match level with
        | Slack share -> create (log (least / unit * share / (1.0 - share)))
        | LogOdds odds ->
            let lowest = if least > 0.0 then -40.0 else -600.0

            let low, high =
                List.fold (halve odds) (lowest, 16.0) [ 1 .. (if least > 0.0 then 17 else 20) ]

            create (if odds < 0.0 then high else low)

    /// Distinct values that descend from 1. Jitter about a grid keeps them apart, as plain draws would not.
    let private ladder (recipe: Recipe) (count: int) : Gen<float[]> =
        gen {
            let! jitter = Gen.arrayOfLength count (Samples.uniform -0.45 0.45)
            let! cluster = Gen.choose (2, max 2 count)

            let rung (k: int) =
                match recipe.Gap with
                | Some gap when k < cluster -> (1.0 - gap) ** float k
                | _ when k = 0 -> 1.0
                | _ when k = count - 1 -> 10.0 ** -recipe.Width
                | _ -> 10.0 ** (-recipe.Width * (float k + jitter[k]) / float (count - 1))

            return Array.init count rung
        }

    let spectrum (recipe: Recipe) : Gen<float[]> =
        gen {
            let count = min recipe.Distinct recipe.Dimension
            let! rungs = ladder recipe count
            let! skew = Samples.logUniform 0.2 5.0
            let! places = Gen.arrayOfLength (recipe.Dimension - count) (Samples.uniform 0.0 1.0)

            let repeats =
                [| for u in places -> rungs[min (count - 1) (int (float count * u ** skew))] |]

            let values =
                Array.append rungs repeats |> Array.map (fun x -> tidy (recipe.Unit * x))

            return!
                if recipe.IsShuffled then
                    Gen.shuffle values
                else
                    Gen.constant (Array.sort values)
        }

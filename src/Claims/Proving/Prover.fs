/// Subdivides a region until the twin's intervals show a statement on all of it. This is branch and bound with a test
/// of monotonicity, as in Hansen and Walster, Global Optimization Using Interval Analysis, 2nd edition (2004).
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Prover

open System.Collections.Generic
open Rationals
open Untruncate.Exact

/// The boxes grow in number like a power of the dimension.
let highestDimension: int = 3

/// The statement is proved if no cell is left.
type Attempt =
    {
        Examined: int
        Unfinished: Cell list
        /// Why the first of them was left.
        Obstacle: string
    }

/// For each dimension, every comparison on all the ascending λ that the ratios allow.
let private roots (statement: Case -> Comparison list) (rho: Rational) (region: Region) : Cell list =
    let side (greatestRatio: float) =
        {
            Count = 1
            Least = (rho / Region.printed greatestRatio).CanonicalForm
            Greatest = (rho / Region.printed (fst region.Ratios)).CanonicalForm
        }

    [
        for v in fst region.Dimensions .. snd region.Dimensions do
            let cell =
                {
                    Sides =
                        List.replicate (v - 1) (side (snd region.Ratios))
                        @ [ side (min region.Weakest (snd region.Ratios)) ]
                    Obligation = 0
                    StandsFor = None
                }

            for place in 0 .. (statement (Cell.case rho cell)).Length - 1 -> { cell with Obligation = place }
    ]

/// Whether the form of the statement shows that a change of unit leaves it as it is, so that one ρ stands for all.
let isScaleFree (statement: Case -> Comparison list) (region: Region) : bool =
    let degree = OverBox.degree ()

    roots statement Rational.One region
    |> List.filter (fun cell -> cell.Obligation = 0)
    |> List.collect (Cell.case Rational.One >> statement)
    |> List.collect _.Clause.Atoms
    |> List.forall (fun atom -> (degree atom.Gap).IsSome)

/// Examines the largest cells first, so that what is left at the end is small. `refutes` is given each spectrum at
/// which the statement is false, and ends the attempt by confirming it. `progress` gets the cells done and waiting.
let attempt
    (statement: Case -> Comparison list)
    (rho: Rational)
    (region: Region)
    (budget: int)
    (refutes: Rational list -> bool)
    (progress: int -> int -> unit)
    : Attempt =
    let anyBox = Box(rho, [ struct (rho, rho) ], Examination.bits)
    let waiting, stuck = Queue<Cell>(roots statement rho region), List<Cell * string>()
    let mutable examined, limit = 0, budget

    // Each waiting cell takes a step at least, so the attempt stops as soon as it plainly cannot finish.
    // Each round examines a cell or more, and the limit never rises.
    while waiting.Count > 0 && examined + waiting.Count <= limit do
        let cells = Array.init (min 128 waiting.Count) (fun _ -> waiting.Dequeue())
        examined <- examined + cells.Length

        for cell, outcome in Array.zip cells (Array.Parallel.map (Examination.examine statement rho anyBox) cells) do
            match outcome with
            | Examination.Reduced parts -> List.iter waiting.Enqueue parts
            | Examination.Stuck reason -> stuck.Add((cell, reason))
            | Examination.False lambda ->
                stuck.Add((cell, "it is false at a point of the region that no short decimals express"))
                limit <- if limit > 0 && refutes lambda then 0 else limit

        // There will be no proof. A few more steps only narrow down what is left.
        if stuck.Count > 0 then
            limit <- min limit (2 * examined + 500)

        progress examined waiting.Count

    {
        Examined = examined
        Unfinished = List.map fst (List.ofSeq stuck) @ List.ofSeq waiting
        Obstacle =
            if stuck.Count > 0 then
                snd stuck[0]
            else
                $"it needs more than {budget} boxes"
    }

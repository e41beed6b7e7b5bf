namespace Untruncate.Claims

open System
open System.Collections.Generic

/// A case and one of its comparisons, from which a walk may start.
type internal Trailhead =
    {
        From: Sample
        Place: int
        Height: float
    }

/// Looks at cases in doubles alone, within a budget, and remembers those that the judge should see. It decides nothing.
[<Sealed>]
type internal Scout(region: Region, statement: Case -> Comparison list, budget: float) =
    let costs = Dictionary<int, float>()
    let lowest = Dictionary<struct (int * int * string), Trailhead>()
    let unclear = Dictionary<struct (int * int * string), Sample>()
    let mutable spent = 0.0
    let mutable suspect: Sample option = None

    /// Algebra takes as long as a couple of looks.
    let read (isCondition: bool) (atom: Atom) : Reading =
        let reading = Reading.inDoubles isCondition atom
        spent <- spent + (if atom.Gap.HasUsedAlgebra then 2.0 else 0.0)
        reading

    /// Cases are kept apart by dimension, comparison and regime, so that no one tight spot hides the others.
    let niche (sample: Sample) (place: int) =
        struct (sample.Lambda.Length, place % 12, Samples.regime sample)

    /// A look costs 1, or more if the statement is long. Counting operations keeps a run independent of the clock.
    static member Cost(comparisons: Comparison list) : float =
        let seen = HashSet<Real> HashIdentity.Reference

        let waiting =
            Stack<Real>(comparisons |> Seq.collect _.Clause.Atoms |> Seq.map _.Gap)

        let mutable operations = 0

        // A number hands on its operands only the first time that it is seen, so this ends.
        while waiting.Count > 0 do
            let next = waiting.Pop()

            match next.Origin with
            | _ when not (seen.Add next) -> ()
            | Origin.Applied(_, x, y) -> List.iter waiting.Push [ x; y ]
            | Origin.Special(_, arguments, _) ->
                operations <- operations + 8
                List.iter waiting.Push arguments
            | _ -> ()

        max 1.0 (float (operations + seen.Count) / 120.0)

    /// The share of the budget that is gone.
    member _.Spent: float = spent / budget

    /// The same, or 1 once a case seems false.
    member _.Progress: float = if suspect.IsSome then 1.0 else spent / budget

    /// The first case that doubles show to be false.
    member _.Suspect: Sample option = suspect

    /// One case from each niche in which doubles could not tell, or the statement threw.
    member _.Unclear: Sample list = List.ofSeq unclear.Values

    /// The lowest case that has been surveyed in each niche.
    member _.Lowest: Trailhead list = List.ofSeq lowest.Values

    /// A reading of each comparison, or none outside the region.
    member _.Look(sample: Sample) : Reading array =
        let v = sample.Lambda.Length
        spent <- spent + costs.GetValueOrDefault(v, 1.0)

        try
            let comparisons =
                if Region.contains region sample then
                    statement (Region.case region sample)
                else
                    []

            if not (comparisons.IsEmpty || costs.ContainsKey v) then
                costs[v] <- Scout.Cost comparisons

            let readings = [| for c in comparisons -> Reading.ofClause read c.Clause |]

            if suspect.IsNone && readings |> Array.exists _.Truth.IsFalse then
                suspect <- Some sample

            for place in 0 .. readings.Length - 1 do
                if readings[place].Truth.IsOpen then
                    unclear.TryAdd(niche sample place, sample) |> ignore

            readings
        with _ ->
            // It throws again when it is ruled on.
            unclear.TryAdd(struct (v, -1, ""), sample) |> ignore
            [||]

    /// Looks, and keeps the case wherever it is the lowest of its niche.
    member this.Survey(sample: Sample) : Reading array =
        let readings = this.Look sample

        let struct (v, _, regime) =
            if readings.Length > 0 then
                niche sample 0
            else
                struct (0, 0, "")

        for place in 0 .. readings.Length - 1 do
            let key, height = struct (v, place % 12, regime), readings[place].Lead

            match lowest.TryGetValue key with
            | true, known when known.Height <= height -> ()
            | _ when readings[place].Truth.IsOpen || height = infinity -> ()
            | _ ->
                lowest[key] <-
                    {
                        From = sample
                        Place = place
                        Height = height
                    }

        readings

    /// The lead of one comparison, for a walk. A call too close for doubles is as low as they can go.
    member this.Height(place: int) : Sample -> float =
        fun sample ->
            match
                (if spent < budget then
                     Some(Array.tryItem place (this.Look sample))
                 else
                     None)
            with
            | None -> Double.NaN
            | Some None -> infinity
            | Some(Some reading) when reading.Truth.IsOpen && reading.Lead < Reading.outside -> 0.0
            | Some(Some reading) -> reading.Lead

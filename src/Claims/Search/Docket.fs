namespace Untruncate.Claims

open System.Collections.Generic

/// The rulings on the cases of one statement, up to and with the first violation.
[<Sealed>]
type internal Docket(region: Region, statement: Case -> Comparison list) =
    let ruled = List<Sample * Ruling>()
    let mutable violatedAt: int option = None
    let mutable unsettled = 0
    let mutable work = 0.0

    /// Truncation has effects as small as exp(−ρ/2λᵥ), so sides are taken for equal only well beyond that.
    static member DigitsAt(sample: Sample) : int =
        max Ruling.fine (20 + int (0.22 * min 5000.0 (sample.Rho / List.max sample.Lambda)))

    /// Rules on a case, with equations checked to that many digits, and keeps nothing.
    member _.Rule(digits: int, sample: Sample) : Ruling =
        let deep = max digits (Docket.DigitsAt sample)

        try
            let comparisons = statement (Region.case region sample)

            let ruling =
                Ruling.decide ((if digits > Ruling.coarse then deep else digits), deep) comparisons

            match ruling with
            | Shown { Bits = bits } when bits > 0 ->
                work <-
                    work
                    + float (List.distinct sample.Lambda).Length
                      * Scout.Cost comparisons
                      * (float bits / 96.0) ** 1.5
            | _ -> ()

            ruling
        with
        | :? Untruncate.Exact.CostLimitException as limit -> Unsettled limit.Message
        | error -> Unsettled $"{error.GetType().Name}: {error.Message}"

    /// The first of these cases, until the twin has done that much more work, in units of about a millisecond.
    member _.Affordable(budget: float, samples: Sample list) : Sample seq =
        let before = work
        samples |> Seq.takeWhile (fun _ -> work - before < budget)

    member _.Ruled: (Sample * Ruling) list = List.ofSeq ruled

    member _.Shown: (Sample * Showing) list =
        ruled
        |> Seq.choose (function
            | sample, Shown showing -> Some(sample, showing)
            | _ -> None)
        |> List.ofSeq

    member _.IsRefuted: bool = violatedAt.IsSome

    /// Each unsettled case has cost the highest precision. After a few, only a violation can change the verdict.
    member _.IsStuck: bool = unsettled >= 3

    /// Rules on a case, and keeps the ruling if it is wanted.
    member this.Hear(digits: int, isWanted: Ruling -> bool, sample: Sample) : unit =
        if not this.IsRefuted then
            let ruling = this.Rule(digits, sample)

            if isWanted ruling then
                ruled.Add((sample, ruling))
                unsettled <- unsettled + (if ruling.IsUnsettled then 1 else 0)

            if ruling.IsViolated then
                violatedAt <- Some digits

    member this.HearAll(digits: int, isWanted: Sample -> Ruling -> bool, samples: Sample seq) : unit =
        for sample in samples |> Seq.takeWhile (fun _ -> not (this.IsRefuted || this.IsStuck)) do
            this.Hear(digits, isWanted sample, sample)

    member this.HearAll(digits: int, samples: Sample seq) : unit =
        this.HearAll(digits, (fun _ _ -> true), samples)

    /// Whether another case is a violation, at the digits that showed the first.
    member this.Violation(sample: Sample) : (Sample * Violation) option =
        match this.Rule(defaultArg violatedAt Ruling.coarse, sample) with
        | Violated found -> Some(sample, found)
        | _ -> None

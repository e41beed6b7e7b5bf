namespace Untruncate.Claims

/// Faults with one outcome, and the part of the problems in which they lie.
type internal Group =
    {
        Region: string
        Contains: AuditProblem -> bool
        Faults: AuditCase list
    }

/// Sorts faults into groups: by their outcome, and by the region that best sets them apart from the correct cases.
[<RequireQualifiedAccess>]
module internal Grouping =
    let private share (contains: AuditProblem -> bool) (cases: AuditCase list) : float =
        float (cases |> List.filter (fun case -> contains case.Problem)).Length
        / float (max 1 cases.Length)

    /// The region with the highest index of Youden, Cancer 3 (1950): its share of the faults less its share of the
    /// correct cases. Below 0.3 that is mostly chance.
    let private explanation (correct: AuditCase list) (faults: AuditCase list) =
        let index (_: string, contains: AuditProblem -> bool) =
            share contains faults - share contains correct

        Some(List.maxBy index AuditRegions.table)
        |> Option.filter (fun best -> index best >= 0.3 && not correct.IsEmpty)

    let private largest (group: Group) : float =
        group.Faults |> List.map _.Error |> List.max

    /// Takes off the faults that one region explains, until none is left: each round takes at least one. A search
    /// crowds its cases around one point, so only those of the sweep choose the regions.
    let groups (swept: AuditCase list) (faults: AuditCase list) : Group list =
        let correct = swept |> List.filter (fun case -> case.Outcome = AuditOutcome.Correct)
        let isSwept (case: AuditCase) = List.contains case swept

        let next (rest: Group) =
            if rest.Faults.IsEmpty then
                None
            else
                let name, contains =
                    explanation correct (List.filter isSwept rest.Faults)
                    |> Option.defaultValue (rest.Region, fun _ -> true)

                let part (region: string) (isInside: bool) =
                    let belongs (problem: AuditProblem) =
                        rest.Contains problem && contains problem = isInside

                    {
                        Region = region
                        Contains = belongs
                        Faults = rest.Faults |> List.filter (_.Problem >> belongs)
                    }

                Some(part name true, part "elsewhere" false)

        [
            for _, alike in faults |> List.groupBy _.Outcome |> List.sortBy fst do
                let all =
                    {
                        Region = "any region"
                        Contains = (fun _ -> true)
                        Faults = alike
                    }

                yield! List.unfold next all |> List.sortByDescending largest
        ]

    /// Whether a case shows the group's fault plainly: with a quarter of its largest error, or of 100%.
    let shows (group: Group) : AuditCase -> bool =
        let least = min 1.0 (largest group) / 4.0

        fun case ->
            case.Outcome = group.Faults.Head.Outcome
            && (not case.IsMeasured || case.Error >= least)

    let example (group: Group) : AuditCase =
        group.Faults
        |> List.filter (shows group)
        |> List.minBy (fun case -> Moves.size case.Problem)

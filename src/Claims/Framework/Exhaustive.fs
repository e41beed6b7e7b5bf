/// Checks in rationals that visit every member of a finite range.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Exhaustive

/// Each instance is its input in words, and two values that have to be equal. The first that differ are reported,
/// so instances should come from the smallest up.
let equal (range: string) (instances: (string * 'T * 'T) seq) : Check =
    let run (_: Settings) =
        let all = List.ofSeq instances

        match List.tryFind (fun (_, left, right) -> left <> right) all with
        | Some(input, left, right) -> Finding.refuted input $"one side is {left} and the other {right}"
        | None when all.IsEmpty -> Finding.inconclusive "the range is empty"
        | None -> Finding.passed $"{range} ({all.Length} instances)"

    { Evidence = Evidence.Exact; Run = run }

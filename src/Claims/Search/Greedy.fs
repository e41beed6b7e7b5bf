/// The two greedy loops that make a failing input plainer, for any kind of input.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Greedy

/// Attempts the steps in turn, and keeps each that leads higher.
let climb (attempt: 'Step -> 'T -> 'T option) (height: 'T -> float) (steps: 'Step list) (start: 'T) : 'T =
    let keep (best: 'T) (step: 'Step) =
        attempt step best
        |> Option.filter (fun next -> height next > height best)
        |> Option.defaultValue best

    List.fold keep start steps

/// Moves to the first of the simpler values until there is none. It ends if each is smaller by some whole measure.
let simplest (simpler: 'T -> 'T seq) (start: 'T) : 'T =
    List.last (
        start
        :: List.unfold (simpler >> Seq.tryHead >> Option.map (fun next -> next, next)) start
    )

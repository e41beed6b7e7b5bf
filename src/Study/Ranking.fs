/// Which estimator has the least mean squared error, as far as the replicates can tell. The rule is ours.
[<RequireQualifiedAccess>]
module internal Untruncate.Study.Ranking

open System

/// One-sided, 3 standard errors are passed by chance once in 740 times: under 1% for the seven rivals at order 4.
[<Literal>]
let private Clearly = 3.0

/// The series is good to 1e-10, so a difference below this fraction of the error is rounding, however regular.
[<Literal>]
let private Rounding = 1e-9

/// A heavy tail inflates a standard error as much as a mean, and would hide the worst estimator behind its own noise.
/// So the rival's errors are cut down to the largest of the leader's, which can only favour the rival.
let private isBeaten (truth: float) (leader: float[]) (rival: float[]) : bool =
    let largest =
        Replicates.answers leader
        |> Array.fold (fun most value -> max most (abs (value - truth))) Double.Epsilon

    let squares (column: float[]) =
        column
        |> Array.map (fun value ->
            let error = Math.Min(abs (value - truth) / largest, 1.0)
            error * error)

    let excess = Replicates.difference (squares rival) (squares leader)
    excess.Value > Clearly * excess.Error + Rounding

/// The place of the estimator with the least observed error, then of those not clearly worse, by their error.
/// An estimator with too few answers takes no part.
let leastError (truth: float) (columns: float[][]) (summaries: Summary[]) : int[] =
    let ranked =
        [ 0 .. columns.Length - 1 ]
        |> List.filter (fun place -> summaries[place].Count >= Replicates.Enough)
        |> List.sortBy (fun place -> summaries[place].MeanSquaredError.Value)

    match ranked with
    | [] -> [||]
    | leader :: rivals ->
        let isClose rival =
            not (isBeaten truth columns[leader] columns[rival])

        Array.ofList (leader :: List.filter isClose rivals)

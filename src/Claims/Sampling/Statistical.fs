/// Decides inequalities between expectations from replicates. Nothing passes for want of evidence against it: an
/// inequality has to be seen clearly to hold or clearly to fail, and otherwise the check is inconclusive.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Statistical

open System
open Untruncate.Study

/// A normal mean is this many standard errors too high once in 3.5 million times.
[<Literal>]
let Threshold = 5.0

/// E[Lesser] < E[Greater], where both have one entry for each replicate.
[<NoComparison>]
type Inequality =
    {
        Where: string
        Says: string
        Lesser: float[]
        Greater: float[]
    }

let decide (setting: string) (inequalities: Inequality list) : Finding =
    let score (inequality: Inequality) =
        let margin = Array.map2 (-) inequality.Greater inequality.Lesser |> Replicates.mean
        margin.Value / margin.Error

    // NaN, from a replicate without an answer, sorts first.
    let scores = inequalities |> List.map (fun one -> score one, one)

    let z, weakest =
        scores |> List.sortWith (fun (a, _) (b, _) -> a.CompareTo b) |> List.head

    let seen =
        $"the sides are {Array.average weakest.Lesser:g3} and {Array.average weakest.Greater:g3}"

    // Bonferroni's bound, with each mean taken as normal.
    let risk =
        float inequalities.Length
        * MathNet.Numerics.SpecialFunctions.Erfc(Threshold / Math.Sqrt 2.0)
        / 2.0

    let level = $"a wrong verdict has a chance of about {risk:g1} at most"

    if z > Threshold then
        Finding.passed
            $"{setting}; {inequalities.Length} inequalities, each by {floor z} standard errors or more; {level}"
    elif z < -Threshold then
        Finding.failed
            $"{setting}, {weakest.Where}"
            $"not so that {weakest.Says}: {seen}, {floor -z} standard errors apart; {level}"
    else
        Finding.inconclusive $"at {setting}, {weakest.Where}, it is not clear that {weakest.Says}: {seen}"

/// The margins of a statement across its region, for a plot.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Survey

open System

/// Those of the cases already ruled on, and of up to 600 more that doubles can tell.
let margins
    (seed: uint64)
    (region: Region)
    (statement: Case -> Comparison list)
    (ruled: (Sample * Ruling) list)
    : (Sample * Sides) list =
    let random, docket, scout =
        Random(int seed), Docket(region, statement), Scout(region, statement, 30_000.0)

    // Steering looks at each draw, and every look is charged to the scout's budget, so this ends.
    let more =
        Seq.initInfinite (fun _ -> Shapes.draw random region)
        |> Seq.takeWhile (fun _ -> scout.Spent < 1.0)
        |> Seq.choose (Search.steer random region scout)
        |> Seq.filter (scout.Look >> Array.exists _.Truth.IsOpen >> not)
        |> Seq.truncate 600
        |> Seq.map (fun sample -> sample, docket.Rule(Ruling.coarse, sample))

    [
        for sample, ruling in Seq.append ruled more do
            match ruling with
            | Shown showing -> sample, showing.Closest
            | Violated violation -> sample, violation.Sides
            | _ -> ()
    ]

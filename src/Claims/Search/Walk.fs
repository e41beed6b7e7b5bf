/// Two ways downhill from a case. A height is infinite outside the region, and NaN once the search has to stop.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Walk

open System

/// Whether a height has fallen by enough to be worth following.
let private hasFallen (before: float) (now: float) : bool = now < before - 0.005 * abs before

/// For each eigenvalue its group. Equal ones move together, and so do neighbours in a long spectrum.
let private groups (sample: Sample) : int array =
    let distinct = Array.ofList (List.distinct sample.Lambda)

    [|
        for x in sample.Lambda -> Array.BinarySearch(distinct, x) * min 8 distinct.Length / distinct.Length
    |]

/// By the transform of Box and Muller, Annals of Mathematical Statistics 29 (1958).
let private normal (random: Random) : float =
    sqrt (-2.0 * log (1.0 - random.NextDouble()))
    * cos (2.0 * Math.PI * random.NextDouble())

/// Stretches the steps along one that succeeded, step = shape·z, by the rank-one update of a Cholesky factor.
let private learn (shape: float array array) (z: float array) (step: float array) : unit =
    let rate, length =
        2.0 / (float (z.Length * z.Length) + 6.0), Array.sumBy (fun x -> x * x) z

    let keep = sqrt (1.0 - rate)
    let gain = keep / length * (sqrt (1.0 + rate * length / (1.0 - rate)) - 1.0)

    for i in 0 .. z.Length - 1 do
        shape[i] <- Array.map2 (fun entry x -> keep * entry + gain * step[i] * x) shape[i] z

/// Lowers the height to the goal by the (1+1) evolution strategy of Igel, Suttorp and Hansen (GECCO 2006), whose steps
/// learn their size and their shape, and so follow a narrow valley. It moves the logarithms of the eigenvalues, and the
/// unit if that matters. It ends when it stalls, or after 200 steps for each coordinate.
let descend (random: Random) (region: Region) (goal: float) (height: Sample -> float) (start: Sample) : Sample * float =
    let group = groups start
    let mutable rho, lambda, lowest = start.Rho, Array.ofList start.Lambda, height start

    let rescaled = Shapes.sample (4.0 * rho) (Array.map ((*) 4.0) lambda)

    let hasUnit =
        region.Radius.IsNone && abs (height rescaled - lowest) > 1e-6 * abs lowest

    let n = Array.last group + (if hasUnit then 2 else 1)

    let shape =
        Array.init n (fun i -> Array.init n (fun j -> if i = j then 1.0 else 0.0))

    let mutable size, mark, idle, steps =
        Shapes.logUniform random (0.05, 1.5), lowest, 0, 0

    while lowest > goal && idle < 20 + 15 * n && steps < 200 * n do
        // A step along one coordinate keeps the others exactly, as an edge or an equation among the conditions needs.
        let z, alone = Array.init n (fun _ -> normal random), random.Next(5 * n)

        let step =
            if alone < n then
                Array.init n (fun i ->
                    if i = alone then
                        z[i] * Array.max (Array.map abs shape[i])
                    else
                        0.0)
            else
                [|
                    for row in shape -> Array.fold2 (fun sum entry x -> sum + entry * x) 0.0 row z
                |]

        let factors = Array.map ((*) size >> exp) step

        let nextRho =
            if hasUnit then
                Math.Clamp(rho * factors[n - 1], fst Shapes.reach, snd Shapes.reach)
            else
                rho

        let unit = nextRho / rho

        let next =
            Array.map2 (fun x g -> x * unit * factors[g]) lambda group
            |> Shapes.clamp region nextRho

        let reached = height (Shapes.sample nextRho next)
        size <- min 8.0 (size * (if reached < lowest then 1.5 else 0.91))

        if reached < lowest then
            rho <- nextRho
            lambda <- next
            lowest <- reached

            if alone >= n then
                learn shape z step

        if hasFallen mark lowest then
            mark <- lowest
            idle <- 0

        idle <- if Double.IsNaN reached then Int32.MaxValue else idle + 1
        steps <- steps + 1

    Shapes.sample rho lambda, lowest

/// A line through the case that crosses the region as t goes from 0 to 1. Along it all the eigenvalues are scaled, or
/// one group of them, or those above or below it.
let line (random: Random) (region: Region) (start: Sample) : float -> Sample =
    let group, lambda = groups start, Array.ofList start.Lambda
    let chosen = random.Next(Array.last group + 1)

    let moves =
        Shapes.pick
            random
            [
                (fun _ -> true)
                (fun _ -> true)
                (=) chosen
                (=) chosen
                (<=) chosen
                (>=) chosen
            ]

    let largest = lambda[Array.FindLastIndex(group, Predicate moves)]

    let weakest =
        if Array.forall moves group then
            region.Weakest
        else
            snd region.Ratios

    let first, last =
        start.Rho / weakest / largest, start.Rho / fst region.Ratios / largest

    fun t ->
        Array.map2 (fun x g -> if moves g then x * first * (last / first) ** t else x) lambda group
        |> Shapes.clamp region start.Rho
        |> Shapes.sample start.Rho

/// The bottom of a dip between two values of t, by golden section (Kiefer, Proc. Amer. Math. Soc. 4, 1953).
/// It ends when it stalls, or after 60 cuts.
let bottom (height: float -> float) (low: float) (middle: float) (high: float) : float * float =
    let mutable left, best, right, lowest = low, middle, high, height middle
    let mutable idle, cuts = 0, 0

    while lowest > 0.0 && idle < 8 && cuts < 60 do
        let t =
            best
            + 0.382
              * (if right - best > best - left then
                     right - best
                 else
                     left - best)

        let reached = height t
        idle <- if hasFallen lowest reached then 0 else idle + 1
        cuts <- cuts + 1

        if reached < lowest then
            if t > best then left <- best else right <- best
            best <- t
            lowest <- reached
        elif t > best then
            right <- t
        else
            left <- t

    best, lowest

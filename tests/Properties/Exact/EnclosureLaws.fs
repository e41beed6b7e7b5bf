module Untruncate.Properties.EnclosureLaws

open FsCheck.FSharp
open FsCheck.Xunit
open Rationals
open Untruncate.Exact

let private whole (n: int) = Rational(bigint n)

/// Powers of 2 from 2^least to 2^greatest, times a few digits.
let private magnitude least greatest =
    Gen.map2
        (fun digits power -> Exactly.Scale(bigint (digits: int), 2, power - 6))
        (Gen.choose (64, 127))
        (Gen.choose (least, greatest))

let private several count least greatest =
    Gen.choose (1, count)
    |> Gen.bind (fun length -> Gen.listOfLength length (magnitude least greatest))
    |> Gen.map (List.distinct >> List.sort >> Array.ofList)

let private check generator law =
    Prop.forAll (Arb.fromGen generator) (law: _ -> bool)

/// With two degrees of freedom on each axis the sum is one of exponentials, and P = 1 − Σ wₖ exp(−θₖ).
/// Raising axis k gives P − θₖ ∂P/∂θₖ.
let private closedForm (theta: Rational[]) =
    let others k = Array.removeAt k theta

    let term k =
        Array.fold
            (fun (w: Interval) (t: Rational) -> w * (t / (t - theta[k])))
            (Interval.Of(-theta[k], 200).Exp())
            (others k)

    let terms = Array.init theta.Length term
    let p = whole 1 - Interval.Sum terms

    let logSlope k j =
        if j = k then
            Array.fold (fun sum (t: Rational) -> sum + theta[k] / (t - theta[k])) -theta[k] (others k)
        else
            whole 1 - theta[k] / (theta[k] - theta[j])

    p, Array.init theta.Length (fun k -> p + Interval.Sum(terms |> Array.mapi (fun j term -> term * logSlope k j)))

[<Property(MaxTest = 250)>]
let ``a series cut anywhere contains the closed form`` () =
    let plan (theta: Rational[]) =
        gen {
            let! cut =
                Gen.choose (0, theta |> Array.filter (fun t -> t < whole 32) |> Array.length)

            let! wideTerms = Gen.elements [ 1; 2; 3; 40 ]
            let! narrowTerms = Gen.choose (1, 8)
            let! bits = Gen.elements [ 6; 100; 100 ]
            return theta, SeriesPlan(cut, wideTerms, narrowTerms, bits)
        }

    check (several 3 -6 10 |> Gen.bind plan) (fun (theta, plan) ->
        let series = BallSeries([| for t in theta -> Axis(t, 2) |], plan)
        let p, raised = closedForm theta

        let factor =
            Array.mapi (fun k (t: Rational) -> t / whole (k + 1)) theta[.. plan.WideAxes - 1]
            |> Array.fold (*) (whole 1)

        let holds (sum: Interval) (value: Interval) = sum.Overlaps(value / factor)

        series.Probability().Overlaps p
        && holds series.Total p
        && Array.forall2 holds series.Raised raised)

[<Property(MaxTest = 30)>]
let ``the first plan is enough, and not wasteful`` () =
    check (Gen.zip (several 4 -10 14) (Gen.choose (1, 9))) (fun (theta, degrees) ->
        let axes = [| for t in theta -> Axis(t, degrees) |]
        let plan = SeriesPlan.Cheapest(axes, 30)
        let series = BallSeries(axes, plan)

        series.Total.IsAccurateTo 30
        && series.Raised |> Array.forall (fun sum -> sum.IsAccurateTo 30)
        && plan.Cost axes.Length < 3e5)

[<Property(MaxTest = 15)>]
let ``enclosures nest as the precision grows`` () =
    check (Gen.zip (several 3 -12 4) (Gen.choose (2, 30))) (fun (lambda, bits) ->
        let all bits =
            let x = Interval.Of(whole 1 / lambda[0], bits)

            [
                yield! Enclose.Mu(whole 1, lambda, bits)
                Enclose.Alpha(whole 1, lambda, bits)
                Enclose.ChiSquareRatio(lambda.Length, 2, x)
                Enclose.TallisMap(lambda.Length, whole 1, Interval.Of(lambda[0], bits))
                Interval.Pi bits
            ]

        List.forall2 (fun (coarse: Interval) (fine: Interval) -> coarse.Contains fine) (all bits) (all (bits + 30)))

[<Property(MaxTest = 20)>]
let ``an enclosure over an interval of x holds at each of its points`` () =
    let case =
        Gen.zip3 (Gen.choose (1, 12)) (magnitude -6 4) (Gen.elements [ 3; 30; 300 ])

    check case (fun (v, start, parts) ->
        let stop = start + start / whole parts

        let functions =
            [ (fun x -> Enclose.Xi(v, x)); (fun x -> Enclose.TallisDeterminant(v, x)) ]

        functions
        |> List.forall (fun f ->
            let overAll = f (Interval.Between(start, stop, 64))

            [ start; stop ]
            |> List.forall (fun x -> overAll.Overlaps(f (Interval.Of(x, 100))))))

[<Property(MaxTest = 60)>]
let ``the box around any guess holds the solution, so no box that misses it is proved`` () =
    let case =
        Gen.zip3 (several 3 -4 3) (Gen.choose (1, 3)) (Gen.listOfLength 3 (Gen.choose (-9, 9)))

    check case (fun (theta, count, offsets) ->
        let means (theta: Rational[]) =
            Enclose.Means([| for t in theta -> Axis(t, count) |], 60)

        let target = [| for mean in means theta -> mean.Midpoint |]

        let guess =
            theta
            |> Array.mapi (fun k t -> t + t * whole offsets[k] / whole 10000 + Exactly.Parse "1e-9")

        let box =
            InverseProblem(target, Array.map (fun _ -> count) theta).Box(guess, means guess)

        Array.forall2 (fun (side: Interval) (t: Rational) -> side.Contains t) box theta)

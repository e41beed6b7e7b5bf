/// Enclosures over boxes of λ, against the twin's values at points of them.
module Untruncate.Properties.BoxLaws

open System
open FsCheck.FSharp
open FsCheck.Xunit
open Rationals
open Untruncate.Exact
open global.Xunit

let private bits = 40
let private number (text: string) = Exactly.Parse text
let private exactly (x: Rational) = Interval.Of(x, 80)
let private rho = number "1.5"

/// A side anywhere from very narrow to very wide axes, and from a point to a factor of a thousand long.
let private side =
    gen {
        let! lower = Gen.choose (10, 99)
        let! scale = Gen.elements [ "1e-6"; "1e-3"; "3e-3"; "1e-2"; "1e-2"; "0.1"; "100" ]
        let! stretch = Gen.elements [ "1"; "1.001"; "1.05"; "1.05"; "2"; "1000" ]
        let least = Rational(bigint lower) * number scale
        return struct (least, least * number stretch)
    }

/// A box, the degrees of its sides, and a point of it, which is often a corner.
let private boxes =
    gen {
        let! count = Gen.choose (1, 3)
        let! sides = Gen.listOfLength count side
        let! degrees = Gen.arrayOfLength count (Gen.elements [ 1; 1; 2; 3 ])

        let! shares =
            Gen.listOfLength count (Gen.elements [ "0"; "1"; "0"; "1"; "0.001"; "0.4" ])

        let point =
            List.map2 (fun struct (a: Rational, b: Rational) t -> a + (b - a) * number t) sides shares

        return Box(rho, sides, bits), degrees, Array.ofList point
    }

let private spread (degrees: int array) (point: Rational seq) =
    Array.concat (Seq.map2 Array.create degrees point)

/// The range holds the value at the point and the centre holds that at the centre. Each slope holds the difference
/// quotient over a short step from the point into the box, as the mean value theorem requires.
let private encloses (box: Box) (point: Rational array) (jet: Jet) (f: Rational array -> Interval) : bool =
    let here = f point

    let hasSlope (k: int) =
        let step = (box.Centre[k] - point[k]) * number "1e-5"
        let moved = Array.updateAt k (point[k] + step) point

        step.IsZero
        || jet.Slopes[k].Overlaps((f moved - here) / (exactly (moved[k] / point[k])).Log())

    jet.Range.Overlaps here
    && jet.Centre.Overlaps(f (Array.ofSeq box.Centre))
    && List.forall hasSlope [ 0 .. point.Length - 1 ]

let private check generator law =
    Prop.forAll (Arb.fromGen generator) (law: _ -> bool)

[<Property(MaxTest = 30)>]
let ``a box encloses alpha and its slopes`` () =
    check boxes (fun (box, degrees, point) ->
        encloses box point (box.Alpha degrees) (fun at -> Enclose.Alpha(rho, spread degrees at, 70)))

[<Property(MaxTest = 40)>]
let ``a box encloses mu, its share of lambda, and their slopes`` () =
    check (Gen.zip boxes (Gen.choose (0, 5))) (fun ((box, degrees, point), choice) ->
        let k = choice % point.Length

        let known =
            Collections.Concurrent.ConcurrentDictionary<Rational array, Interval> HashIdentity.Structural

        let mu (at: Rational array) =
            if not (known.ContainsKey at) then
                known[at] <- Enclose.Mu(rho, spread degrees at, 70)[Array.sum degrees[.. k - 1]]

            known[at]

        encloses box point (box.Mu(degrees, k)) mu
        && encloses box point (box.MuOverLambda(degrees, k)) (fun at -> mu at / at[k]))

[<Property(MaxTest = 200)>]
let ``arithmetic on a box encloses its values and slopes`` () =
    let c = number "0.3"

    let operations: ((Jet -> Jet -> Jet -> Jet) * (Interval -> Interval -> Interval)) list =
        [
            (fun x y _ -> x + y), (+)
            (fun x y _ -> x - y), (-)
            (fun x y c -> (x - c) * y), (fun x y -> (x - c) * y)
            (fun x y c -> (x - c) / y), (fun x y -> (x - c) / y)
            (fun x _ c -> (x - c).Pow 3), (fun x _ -> (x - c).Pow 3)
            (fun x y c -> x.Pow -2 + (y - c).Pow 0), (fun x _ -> x.Pow -2 + Rational.One)
            (fun x _ _ -> x.Sqrt()), (fun x _ -> x.Sqrt())
            (fun x _ _ -> x.Log()), (fun x _ -> x.Log())
            (fun x _ _ -> (-x).Exp()), (fun x _ -> (-x).ExpWithUnderflow())
            (fun x _ c -> (x - c).Abs()), (fun x _ -> (x - c).Abs())
            (fun x y c -> x.Max(y * c)), (fun x y -> x.Max(y * c))
        ]

    check (Gen.zip boxes (Gen.choose (0, operations.Length - 1))) (fun ((box, _, point), choice) ->
        let onJets, onPoints = operations[choice]
        let last = point.Length - 1

        let jet =
            onJets (box.Lambda 0) (box.Lambda last) (box.Constant(Interval.Of(c, bits)))

        // The exponential of a very long side is too small for its quotient to have digits.
        (choice = 8 && point[0] > number "1000")
        || encloses box point jet (fun at -> onPoints (exactly at[0]) (exactly at[last])))

[<Theory>]
[<InlineData("0.02", "0.2")>]
[<InlineData("0.3", "0.6")>]
[<InlineData("40", "1e-5")>]
let ``the range of mu exceeds its true range by the square of the width`` (first: string, second: string) =
    let sides =
        [
            for at in [ first; second ] -> struct (number at, number at * number "1.001")
        ]

    let corners =
        [
            for a in [ "1"; "1.001" ] do
                for b in [ "1"; "1.001" ] -> [| number first * number a; number second * number b |]
        ]

    let box = Box(rho, sides, bits)

    for jet, f in
        [
            box.Mu([| 1; 1 |], 0), (fun (at: Rational array) -> Enclose.Mu(rho, at, bits)[0])
            box.Alpha [| 1; 1 |], (fun at -> Enclose.Alpha(rho, at, bits))
        ] do
        let truth = corners |> List.map f |> List.reduce (fun x y -> x.Hull y)
        Assert.InRange(Doubles.Nearest((jet.Range.Width - truth.Width) / truth.Lower), -1e-10, 5e-6)

[<Fact>]
let ``a very narrow axis keeps nearly all its variance, however long the sides are`` () =
    let box =
        Box(rho, [ struct (number "1e-9", number "1e-3"); struct (number "0.01", number "100") ], bits)

    let share = box.MuOverLambda([| 1; 2 |], 0).Range
    Assert.InRange(Doubles.Below share, 0.99799, 0.99801)
    Assert.Equal(Rational.One, share.Upper)

[<Property(MaxTest = 100)>]
let ``the centre of a side is inside it, near its geometric mean, and short`` () =
    check side (fun struct (lower, upper) ->
        let centre = Box(rho, [ struct (lower, upper) ], bits).Centre[0]

        let share =
            log (Doubles.Nearest(centre / lower)) / log (Doubles.Nearest(upper / lower))

        if lower = upper then
            centre = lower
        else
            0.45 < share && share < 0.57 && centre = Decimals.RoundUp(centre, 6))

[<Fact>]
let ``what may be undefined somewhere on a box is refused`` () =
    let box = Box(rho, [ struct (number "1", number "2") ], bits)
    let edge = box.Lambda 0 - box.Constant(exactly (number "1.1"))

    Assert.Throws<DivideByZeroException>(fun () -> ignore (box.Lambda 0 / edge))
    |> ignore

    Assert.Throws<DivideByZeroException>(fun () -> ignore (edge.Pow -1)) |> ignore

    Assert.Throws<ArgumentOutOfRangeException>(fun () -> ignore (edge.Log()))
    |> ignore

    Assert.Throws<ArgumentOutOfRangeException>(fun () -> ignore (edge.Sqrt()))
    |> ignore

    Assert.True(box.Constant(exactly Rational.Zero).Sqrt().Range.IsZero)

[<Fact>]
let ``a box needs positive numbers, sides that are not empty, and degrees for each`` () =
    let refuses (call: unit -> obj) =
        Assert.Throws<ArgumentException>(Func<obj> call) |> ignore

    let unit = [ struct (Rational.One, Rational.One) ]
    refuses (fun () -> Box(Rational.Zero, unit, bits))
    refuses (fun () -> Box(rho, [], bits))
    refuses (fun () -> Box(rho, struct (Rational.Zero, rho) :: unit, bits))
    refuses (fun () -> Box(rho, struct (rho, Rational.One) :: unit, bits))
    refuses (fun () -> Box(rho, unit, bits).Alpha [| 1; 1 |])
    refuses (fun () -> Box(rho, unit @ unit, bits).Alpha [| 0; 1 |])

[<Property(MaxTest = 100)>]
let ``the larger of two intervals, and the tests of sign, follow their ends`` (a: int8) (b: int8) (c: int8) (d: int8) =
    let between (p: int8) (q: int8) =
        Interval.Between(Rational(bigint (int p % 3)), Rational(bigint (int q % 3)), 8)

    let x, y = between a b, between c d

    (x.Max y).Lower = max x.Lower y.Lower
    && (x.Max y).Upper = max x.Upper y.Upper
    && x.IsNonNegative = (x.Lower.Sign >= 0)
    && x.IsZero = (x.Lower.IsZero && x.Upper.IsZero)

[<Fact>]
let ``an exponential far below 0 is bounded, and nearer 0 is unchanged`` () =
    let far = Interval.Between(number "-1e30", number "-2", bits).ExpWithUnderflow()
    Assert.Equal(Rational.Zero, far.Lower)
    Assert.Equal(exp -2.0, Doubles.Above far, 1e-11)
    Assert.True(Interval.Of(number "-8e6", bits).ExpWithUnderflow().IsPositive)

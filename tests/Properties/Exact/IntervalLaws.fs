/// Intervals of very few bits, where one end rounded the wrong way shows, against exact rationals.
module Untruncate.Properties.IntervalLaws

open FsCheck
open FsCheck.FSharp
open FsCheck.Xunit
open Rationals
open Untruncate.Exact

let private whole (n: int) = Rational(bigint n)
let private two (exponent: int) = Exactly.Scale(1I, 2, exponent)
let private size (x: Rational) = Rational.Abs x

let private number =
    gen {
        let! top = Gen.frequency [ 1, Gen.constant 0; 7, Gen.choose (-300, 300) ]
        let! bottom = Gen.elements [ 1; 1; 3; -7; 64; 100 ]
        let! exponent = Gen.frequency [ 3, Gen.constant 0; 1, Gen.choose (-40, 40) ]
        return Rational(bigint top, bigint bottom) * two exponent
    }

let private precision = Gen.choose (2, 12)

let private interval =
    gen {
        let! first = number
        let! second = Gen.oneof [ number; Gen.constant first ]
        let! bits = precision
        return Interval.Between(first, second, bits)
    }

let private check generator law =
    Prop.forAll (Arb.fromGen generator) (law: _ -> bool)

let private ends (x: Interval) = [ x.Lower; x.Upper ]

/// The interval holds the values, and reaches past them by less than `slack` units in its last place.
let private hugs slack (scale: Rational -> Rational) (values: Rational list) (x: Interval) =
    let near (bound: Rational) (value: Rational) =
        size (bound - value) <= whole slack * scale value * two (1 - x.Bits)

    let least, greatest = List.min values, List.max values

    x.Lower <= least
    && greatest <= x.Upper
    && near x.Lower least
    && near x.Upper greatest

let private corners operation x y =
    [ for a, b in List.allPairs (ends x) (ends y) -> operation a b ]

[<Property(MaxTest = 500)>]
let ``a number is rounded to its two neighbours`` () =
    check (Gen.zip number precision) (fun (value, bits) ->
        let x = Interval.Of(value, bits)

        hugs 1 size [ value ] x
        && x.Width <= size value * two (1 - bits)
        && x.Bits = bits)

[<Property(MaxTest = 500)>]
let ``sums and differences contain the exact results`` () =
    check (Gen.two interval) (fun (x, y) ->
        let scale _ =
            ends x @ ends y |> List.map size |> List.max

        hugs 3 scale (corners (+) x y) (x + y)
        && hugs 3 scale (corners (-) x y) (x - y)
        && (x + y).Bits = max x.Bits y.Bits)

[<Property(MaxTest = 500)>]
let ``products and quotients contain the exact results`` () =
    check (Gen.two interval) (fun (x, y) ->
        hugs 1 size (corners (*) x y) (x * y)
        && (y.Contains(whole 0) || hugs 1 size (corners (/) x y) (x / y))
        && (x * y).Bits = max x.Bits y.Bits)

[<Property>]
let ``a rational operand stands for the interval around it`` () =
    check (Gen.zip interval number) (fun (x, q) ->
        let y = Interval.Of(q, x.Bits)
        let same (a: Interval, b: Interval) = ends a = ends b

        List.forall
            same
            [
                x + q, x + y
                q + x, y + x
                x - q, x - y
                q - x, y - x
                x * q, x * y
                q * x, y * x
            ]
        && (q.IsZero || same (x / q, x / y))
        && (x.Contains(whole 0) || same (q / x, y / x)))

[<Property(MaxTest = 500)>]
let ``comparisons agree with those of the exact ends`` () =
    check (Gen.two interval) (fun (x, y) ->
        x.Contains y = (x.Lower <= y.Lower && y.Upper <= x.Upper)
        && x.Overlaps y = (x.Lower <= y.Upper && y.Lower <= x.Upper)
        && x.IsPositive = (x.Lower.Sign > 0)
        && x.IsNegative = (x.Upper.Sign < 0)
        && x.IsAccurateTo 1 = (x.Lower.Sign > 0 && x.Width * whole 2 < x.Lower)
        && x.Contains x.Lower
        && x.Contains x.Upper
        && x.Contains y.Lower = (x.Lower <= y.Lower && y.Lower <= x.Upper)
        && x.Midpoint + x.Midpoint = x.Lower + x.Upper
        && hugs 0 size (ends x @ ends y) (x.Hull y))

[<Property(MaxTest = 500)>]
let ``powers and absolute values contain the exact results`` () =
    check (Gen.zip interval (Gen.choose (-3, 6))) (fun (x, n) ->
        let points = ends x @ (if x.Contains(whole 0) then [ whole 0 ] else [])
        let fine = x.WithBits 30

        let power (point: Rational) =
            let positive = List.fold (*) (whole 1) (List.replicate (abs n) point)
            if n < 0 then whole 1 / positive else positive

        hugs 0 size (List.map size points) (x.Abs())
        && (x.Contains(whole 0) && n < 0
            || List.forall (fun point -> x.Pow(n).Contains(power point)) points
               && (x.Contains(whole 0) || hugs 16 size (List.map power points) (fine.Pow n))))

[<Property(MaxTest = 500)>]
let ``the square of a root contains the number`` () =
    check interval (fun signed ->
        let x = signed.Abs()
        let root = x.Sqrt()
        let step = whole 1 + two (2 - x.Bits)
        let lower, upper = root.Lower * root.Lower, root.Upper * root.Upper

        lower <= x.Lower
        && x.Upper <= upper
        && x.Lower <= lower * step * step
        && upper <= x.Upper * step * step)

[<Property(MaxTest = 150)>]
let ``exp and log contain their values in doubles`` () =
    check (Gen.zip (Gen.two (Gen.choose (1, 4000))) precision) (fun ((a, b), bits) ->
        let x = Interval.Between(whole a / whole 128, whole b / whole 128, bits)

        let values (f: float -> float) (x: Interval) =
            [ for point in ends x -> Exactly.FromDouble(f (float point)) ]

        hugs 2 size (values exp x) (x.Exp())
        && hugs 2 size (values exp -x) ((-x).Exp())
        && hugs 2 size (values log x) (x.Log()))

[<Property>]
let ``a series that is cut short still contains its sum`` () =
    check (Gen.zip (Gen.choose (-50, 50)) (Gen.choose (0, 12))) (fun (percent, bits) ->
        let z = whole percent / whole 100
        let sum = Hypergeometric.Sum(Interval.Of(z, 100), (fun _ -> whole 1), 0, bits)
        sum.Contains(whole 1 / (whole 1 - z)) && sum.Width <= two (2 - bits))

[<Property(MaxTest = 500)>]
let ``decimals lie on their side of the number, one unit apart at most`` () =
    check (Gen.zip number (Gen.choose (1, 6))) (fun (value, digits) ->
        let below = Exactly.Parse(Decimals.Below(value, digits))
        let above = Exactly.Parse(Decimals.Above(value, digits))

        below <= value
        && value <= above
        && above = Decimals.RoundUp(value, digits)
        && above - below <= size value * Exactly.Scale(1I, 10, 1 - digits))

/// The series that certifies Ξ > 0 is the right one, its tail bound holds, and the certificate can fail.
module Untruncate.Properties.Claims.FormalXiCertificate

open Rationals
open Xunit
open Untruncate.Exact
open Untruncate.Claims

let private number (n: int) = Interval.Of(Rational(bigint n), 256)

/// Fᵥ₊₂/(Fᵥ − Fᵥ₊₂), from the twin's χ² ratios.
let private u (v: int) (x: int) =
    let b = Enclose.ChiSquareRatio(v, 1, number x)
    b / (Rational.One - b)

[<Theory>]
[<InlineData(1, 1)>]
[<InlineData(1, 10)>]
[<InlineData(6, 20)>]
[<InlineData(41, 90)>]
let ``the series sums to the multiple of Ξ that it stands for`` (v: int, x: int) =
    let sum =
        XiCertificate.series v x |> Seq.take 400 |> Seq.map _.Value |> Seq.reduce (+)

    let u0, u1, u2 = u v x, u (v + 2) x, u (v + 4) x

    let xi =
        u0 * sum
        / ((u0 + Rational.One).Pow 2 * (u1 + Rational.One) * (u2 + Rational.One))

    Assert.True((xi / Enclose.Xi(v, number x) - Rational.One).Abs().Upper < Exactly.Parse "1e-25")

[<Theory>]
[<InlineData(1)>]
[<InlineData(12)>]
let ``the tail bound covers what is left of the negative product`` (v: int) =
    let x = XiCertificate.split v

    let coefficients (shift: int) =
        Array.scan
            (fun (term: Interval) (n: int) -> term * number x / number (v + shift + 2 * n))
            (number 1)
            [| 1..80 |]

    let first, last = coefficients 0, coefficients 4
    let mutable left = u v x * u (v + 4) x - first[1] * last[1]
    let mutable bounds = 0

    for term in XiCertificate.series v x |> Seq.take 70 do
        left <-
            left
            - List.reduce (+) [ for n in 1 .. term.Degree - 1 -> first[n] * last[term.Degree - n] ]

        for tail in Option.toList term.Tail do
            Assert.True((tail - left - left).IsPositive, $"degree {term.Degree}")
            bounds <- bounds + 1

    Assert.InRange(bounds, 40, 70)

[<Fact>]
let ``a negative term or a heavy tail leaves a series uncertified`` () =
    let certify (terms: (int * int option) list) =
        terms
        |> List.mapi (fun degree (value, tail) ->
            ({
                Degree = degree
                Value = number value
                Tail = Option.map number tail
            }
            : XiCertificate.SeriesTerm))
        |> XiCertificate.positiveBy

    Assert.Equal(Some 2, certify [ 1, None; 1, Some 5; 1, Some 2 ])
    Assert.Equal(None, certify [ 1, None; 1, Some 5; 1, Some 3 ])
    Assert.Equal(None, certify [ -1, None; 9, Some 0 ])
    Assert.Equal(None, certify [ 9, None; 0, Some 0 ])

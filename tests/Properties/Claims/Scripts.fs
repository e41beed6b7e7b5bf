/// The operations of scripts, and the algebra that settles ties.
module Untruncate.Properties.Scripts

open FsCheck
open FsCheck.Xunit
open Untruncate.Claims
open Untruncate.Exact
open global.Xunit

let private settings =
    { Settings.Default with
        Seed = Seed.current
        Cases = 20
    }

let private tied =
    Region.spectra
    |> Region.withDimensions 2 3
    |> Region.withRatios 0.1 20.0
    |> Region.withTies

let private outcome (statement: Case -> Comparison list) : Outcome =
    ((Conjecture.forAll tied statement).Run settings).Outcome

/// This compiled when the operators took Reals alone, and still has to.
let unannotated x y = x <. y

[<Fact>]
let ``floats, roots, logarithms and the largest of a list may be compared`` () =
    let statement (c: Case) =
        [
            c.Alpha <. 1.0
            0 <. c.Alpha
            log c.Alpha <=. c.Alpha - 1.0
            sqrt (c.Mu[0] * c.Mu[1]) <=. List.max c.Mu
            exp c.Alpha >. c.Alpha ** 0.5
            List.min c.Lambda >=. c.Lambda.Head
            Comparison.any [ c.Lambda[0] =. c.Lambda[1]; c.Mu[0] <>. c.Mu[1] ]
            c.Jacobian(0, 0) >. 0.0
        ]

    Assert.True((outcome statement).IsPassed, string (outcome statement))

[<Fact>]
let ``a strict inequality is refuted at a tie, unless a condition leaves ties out`` () =
    Assert.Contains("the sides are equal", string (outcome (fun c -> [ c.Mu[0] <. c.Mu[1] ])))
    Assert.True((outcome (fun c -> [ c.Mu[0] <. c.Mu[1] |> Comparison.given (c.Lambda[0] <. c.Lambda[1]) ])).IsPassed)

[<Fact>]
let ``the Jacobian of a case is the twin's`` () =
    let expected =
        Enclose.Jacobian(Exactly.Parse "3", [| Exactly.Parse "1"; Exactly.Parse "2" |], 60)

    let case = Case { Rho = 3.0; Lambda = [ 1.0; 2.0 ] }

    for k, l in List.allPairs case.Axes case.Axes do
        Assert.Equal(Doubles.Nearest(expected[k][l]), case.Jacobian(k, l).Value, 1e-12)

[<Property(MaxTest = 200)>]
let ``the bounds of a function hold the twin's value`` (NormalFloat a) (NormalFloat b) =
    let x, y = abs (real (a % 50.0)) + 0.001, real (b % 50.0) / 7.0

    [
        sqrt x
        log x
        exp y
        x ** 0.3
        y.Pow 3
        x.Pow -2
        Real.Max(x, y)
        Real.Min(x, y)
    ]
    |> List.forall (fun z ->
        z.Bounds.Low <= Doubles.Above(z.Enclose 96)
        && Doubles.Below(z.Enclose 96) <= z.Bounds.High
        && z.Bounds.IsFinite)

/// Whatever algebra calls rational has that value in the twin.
[<Property(MaxTest = 300)>]
let ``algebra never contradicts the twin`` (steps: (byte * byte * byte) list) =
    let case =
        Case
            {
                Rho = 2.0
                Lambda = [ 1.0; 1.0; 3.0 ]
            }

    let extend (known: Real list) (operation: byte, i: byte, j: byte) =
        let x, y = known[int i % known.Length], known[int j % known.Length]

        let choices =
            [
                x + y
                x - y
                x * y
                x / y
                abs x
                sqrt (x * y)
                log x
                Real.Max(x, y)
                x.Pow 2
                x ** 1.5
                exp (x - y)
            ]

        List.filter
            (fun (z: Real) -> z.Bounds.IsFinite && z.Bounds.High < 1e4)
            [ choices[int operation % choices.Length] ]
        @ known

    let numbers =
        List.fold extend (real 4.0 :: real -1.0 :: case.Mu) (List.truncate 8 steps)

    List.allPairs numbers numbers
    |> List.forall (fun (x, y) ->
        match (x - y).Symbolic |> Option.bind _.Constant with
        | Some value -> (x.Enclose 96 - y.Enclose 96).Contains value
        | None -> true)

module Untruncate.Properties.AlgebraLaws

open FsCheck.FSharp
open FsCheck.Xunit
open Rationals
open Untruncate.Exact

let private fraction =
    Gen.map2
        (fun top bottom -> Rational(bigint (top: int), bigint (bottom: int)))
        (Gen.choose (-9, 9))
        (Gen.choose (1, 4))

let private upTo count items =
    Gen.choose (0, count) |> Gen.bind (fun length -> Gen.listOfLength length items)

let private polynomial =
    let variable = Gen.elements [ "x"; "y"; "z" ] |> Gen.map Polynomial.Variable

    let term =
        Gen.map2 (fun c factors -> Polynomial.Product(Polynomial.Constant c :: factors)) fraction (upTo 5 variable)

    upTo 4 term |> Gen.map Polynomial.Sum

let private indices count = upTo count (Gen.choose (0, 2))

[<Property>]
let ``evaluation commutes with arithmetic and substitution`` () =
    Prop.forAll (Arb.fromGen (Gen.zip (Gen.two polynomial) (Gen.three fraction))) (fun ((p, q), (x, y, z)) ->
        let point x name =
            Map.find name (Map [ "x", x; "y", y; "z", z ])

        let at (p: Polynomial) = p.Evaluate(point x)

        at (p * q) = at p * at q
        && p * q = q * p
        && at (p - q) = at p - at q
        && at (p.Substitute("x", q)) = p.Evaluate(point (at q))
        && p.Enclose((fun name -> Interval.Of(point x name, 5)), 5).Contains(at p))

[<Property>]
let ``the operator relation (2.12) gives the derivatives of a polynomial`` () =
    Prop.forAll (Arb.fromGen (Gen.zip polynomial (Gen.choose (0, 4)))) (fun (p, n) ->
        let derivative = List.fold (fun (p: Polynomial) _ -> p.Derivative "x") p [ 1..n ]
        Stirling.ScaledDerivative(p, "x", n) = Polynomial.Variable("x").Pow n * derivative)

[<Property(MaxTest = 200)>]
let ``the three forms of Delta agree`` () =
    Prop.forAll (Arb.fromGen (indices 5)) (fun list ->
        Delta.Product list = Delta.Pairings list
        && List.forall
            (fun n ->
                n > list.Length
                || Delta.Printed(List.take n list) = Delta.Product(List.take n list))
            [ 1..3 ])

[<Property>]
let ``iterating (2.11) gives the closed form (2.23)`` () =
    Prop.forAll (Arb.fromGen (Gen.two (indices 5))) (fun (derivatives, list) ->
        TallisDerivative.ByIteration(derivatives, list) = TallisDerivative.ClosedForm(derivatives, list))

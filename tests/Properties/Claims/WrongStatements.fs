/// Each kind of check is shown a statement that is wrong, or that it must not pass.
module Untruncate.Properties.WrongStatements

open Untruncate.Claims
open Untruncate.Claims.Vocabulary
open Untruncate.Exact
open Xunit

let private settings =
    { Settings.Default with
        Seed = Seed.current
    }

let private counterexample (check: Check) : Counterexample =
    match (check.Run settings).Outcome with
    | Failed found ->
        Assert.True found.Confirmed
        found
    | other -> failwith $"Expected a counterexample, got {other}."

let private undecided (check: Check) : string =
    match (check.Run settings).Outcome with
    | Inconclusive reason -> reason
    | other -> failwith $"Expected no conclusion, got {other}."

let private oneAxis = Region.spectra |> Region.withDimensions 1 1

[<Fact>]
let ``a false inequality is refuted by a small case, which replays`` () =
    let check =
        Conjecture.forAll several (fun case -> [ for k in case.Axes -> case.Lambda[k] <. 2.0 * case.Mu[k] ])

    let found = counterexample check
    Assert.Matches("""^\{"rho":[\d.]{1,3},"lambda":\[[\d.]{1,3},[\d.]{1,3}\]\}$""", found.Input)

    Assert.Equal(
        Failed found,
        (check.Run
            { settings with
                Input = Some found.Input
            })
            .Outcome
    )

[<Fact>]
let ``an identity that is off in the ninth digit is refuted`` () =
    let check =
        Conjecture.forAll oneAxis (fun case -> [ case.Mu.Head =. (1.0 + 1e-9) * (TallisLimit case).Mu ])

    Assert.Contains("is false", (counterexample check).Detail)

[<Fact>]
let ``a sign that doubles cannot see is settled by the twin, either way`` () =
    // Here λ − μ is below 1e-30 λ.
    let weak = oneAxis |> Region.withRatios 150.0 200.0
    let right = Conjecture.forFew weak (fun case -> [ case.Mu[0] <. case.Lambda[0] ])
    Assert.EndsWith("the twin settled 10\"", string (right.Run settings).Outcome)
    Assert.Contains("is false", (counterexample (Conjecture.forFew weak (fun c -> [ c.Mu[0] >. c.Lambda[0] ]))).Detail)

[<Fact>]
let ``the search finds a violation that random cases miss`` () =
    // It is false only where ρ/λ₁ and ρ/λ₂ are both within a few percent of 8 and 4.
    let statement (case: Case) =
        let distance k (ratio: float) =
            case.Rho / case.Lambda[k] / ratio + ratio * case.Lambda[k] / case.Rho

        [ distance 0 8.0 + distance 1 4.0 >. real 4.0005 ]

    let region = Region.spectra |> Region.withDimensions 2 2
    let deep = { Settings.Default with Cases = 200 }
    Assert.True(((Conjecture.forSome region statement).Run { deep with Cases = 4 * deep.Cases }).Outcome.IsPassed)
    Assert.True(((Conjecture.forAll region statement).Run deep).Outcome.IsFailed)

[<Fact>]
let ``a statement that is false only in a corner of its region is refuted`` () =
    let inMostDimensions =
        Conjecture.forAll Region.tallis (fun case -> [ real (float case.Dimension) <. real 299.5 ])

    let underAnyTruncation =
        Conjecture.forAll Region.spectra (fun case -> [ case.Alpha >. real 1e-12 ])

    Assert.Contains("300 < 299.5 is false", (counterexample inMostDimensions).Detail)
    Assert.Contains("is false", (counterexample underAnyTruncation).Detail)

[<Fact>]
let ``an equality that passes says to how many digits`` () =
    let check =
        Conjecture.forAll oneAxis (fun case -> [ case.Mu[0] =. (TallisLimit case).Mu ])

    Assert.Contains("equal means to ten digits, to 60 in 2 of the cases", string (check.Run settings).Outcome)

[<Fact>]
let ``sides that agree to thirty digits are not equal`` () =
    let weak = oneAxis |> Region.withRatios 150.0 200.0
    let check = Conjecture.forAll weak (fun case -> [ case.Mu[0] =. case.Lambda[0] ])
    Assert.Contains("is false", (counterexample check).Detail)

[<Fact>]
let ``a weak inequality that fails in the fortieth digit is refuted`` () =
    let check =
        Conjecture.at [ 1.0 ] [ 190.0 ] (fun case -> [ case.Mu[0] >=. case.Lambda[0] ])

    Assert.Contains("is false", (counterexample check).Detail)

[<Fact>]
let ``the root of a square is not a negative number, however small`` () =
    // Here log α is about −3e-43, so algebra is asked before any precision shows its sign.
    let check =
        Conjecture.at [ 1.0 ] [ 190.0 ] (fun case -> [ sqrt ((log case.Alpha).Pow 2) <=. log case.Alpha ])

    Assert.Contains("is false", (counterexample check).Detail)

[<Fact>]
let ``a product of factors that doubles blur is not taken for larger`` () =
    let blurred (x: float) = (real x + 1e15) - 1e15

    let check =
        Conjecture.forFew oneAxis (fun _ -> [ blurred 1.0 * blurred -1.0 >. -0.99 ])

    Assert.Contains("is false", (counterexample check).Detail)

[<Fact>]
let ``a wrong derivative is refuted`` () =
    let statement (case: Case) =
        let alpha = Gaussian.integral case.Rho case.Lambda

        [
            2.0 * scaledDerivative [ 0 ] (Gaussian.mass case.Rho) case.Lambda
            =. alpha [ 0 ] - 3.0 * alpha []
        ]

    Assert.Contains("is false", (counterexample (Conjecture.forFew smooth statement)).Detail)

[<Fact>]
let ``quadrature refutes a value that is off in the tenth digit`` () =
    let statement (case: Case) =
        [
            Quadrature.confirms (Quadrature.integrals case []) ((1.0 + 1e-10) * case.Alpha)
        ]

    Assert.Contains("is false", (counterexample (Conjecture.forFew Quadrature.region statement)).Detail)

[<Fact>]
let ``a certified check refutes a wrong digit`` () =
    let check =
        Conjecture.at example [ 6.0 ] (fun case -> [ within (real 0.0005) case.Alpha (real 0.845) ])

    Assert.Equal("""{"rho":6,"lambda":[0.1,0.3,0.8,2.2]}""", (counterexample check).Input)

[<Fact>]
let ``an exact check reports the first instance that fails`` () =
    let instances =
        [ for n in 1..9 -> $"n = {n}", Stirling.First(n, 1), Stirling.Second(n, 1) ]

    Assert.Equal("n = 3", (counterexample (Exhaustive.equal "n ≤ 9" instances)).Input)

[<Fact>]
let ``an exact check goes to the end of its range`` () =
    let instances = [ for n in 1..9 -> $"n = {n}", n, min n 8 ]
    Assert.Equal("n = 9", (counterexample (Exhaustive.equal "n ≤ 9" instances)).Input)

[<Fact>]
let ``a table with a wrong cell or without a row is refuted`` () =
    let withRows rows =
        counterexample (StructureClaims.agreesWithDerivation { PrintedTables.one with Rows = rows })

    let others = PrintedTables.one.Rows.Tail
    Assert.Equal("row l1 l1, column 21", (withRows (("l1 l1", "-1 1/2 0 1 0") :: others)).Input)
    Assert.StartsWith("row l1 l1,", (withRows others).Input)

[<Fact>]
let ``a statement does not pass by saying nothing`` () =
    let rarely (case: Case) =
        [
            if case.Dimension = 6 then
                case.Mu[0] <. case.Rho
        ]

    Assert.Contains("says nothing", undecided (Conjecture.forAll Region.spectra rarely))
    Assert.Contains("empty", undecided (Exhaustive.equal "nothing" Seq.empty<string * int * int>))

[<Fact>]
let ``an inequality between equal numbers is left undecided`` () =
    let check =
        Conjecture.at [ 1.0 ] [ 1.0 ] (fun case -> [ case.Mu[0] <. (TallisLimit case).Mu ])

    Assert.Contains("too close to call", undecided check)

[<Fact>]
let ``an identity does not pass because its digits were lost`` () =
    let lossy (case: Case) =
        [ (case.Mu[0] + 1e30) - 1e30 =. 2.0 * case.Mu[0] ]

    Assert.Contains("is false", (counterexample (Conjecture.forFew oneAxis lossy)).Detail)

[<Fact>]
let ``a statement that throws is left undecided`` () =
    let check = Conjecture.forAll oneAxis (fun case -> [ positive case.Mu[1] ])
    Assert.Contains("ArgumentException", undecided check)

[<Theory>]
[<InlineData("pass", "fail", "holds")>]
[<InlineData("fail", "pass", "corrected")>]
[<InlineData("fail", "fail", "refuted")>]
[<InlineData("fail", "throw", "undecided")>]
[<InlineData("throw", "pass", "undecided")>]
let ``the verdict comes from the checks, not from what is expected``
    (printed: string, mended: string, verdict: string)
    =
    let form (behaviour: string) =
        let side () =
            if behaviour = "throw" then
                failwith behaviour
            else
                behaviour

        behaviour, Exhaustive.equal "one instance" (seq { "it", side (), "pass" })

    let judgement =
        Claim.run settings (Claim.corrected "sample" [] (form printed) (form mended))

    Assert.Equal(verdict, judgement.Verdict.Word)
    Assert.Equal((verdict = "corrected"), judgement.IsExpected)

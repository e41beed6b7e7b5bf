/// Both checkers accept what is true, and reject each kind of wrong proof.
module Untruncate.Properties.Claims.FormalChecks

open System
open System.IO
open Xunit
open FsCheck
open FsCheck.FSharp
open FsCheck.Xunit
open Untruncate.Claims
open Untruncate.Claims.Notation

// The recursion is as deep as one formula is nested.
// fsharplint:disable EnsureTailCallDiagnosticsInRecursiveFunctions

/// Skipped without z3, unless UNTRUNCATE_REQUIRE_Z3 asks for it.
type Z3FactAttribute() as this =
    inherit FactAttribute()

    do
        let second = Proof.installed ()

        if second.Program.IsNone && not second.IsRequired then
            this.Skip <- "z3 is not on the PATH."

let private x, y = Symbol "x", Symbol "y"
let private alone: Proof.SecondCheck = { Program = None; IsRequired = false }

let private z3 theorem =
    Solver.check (Solver.find ()).Value (TimeSpan.FromSeconds 30.0) [ theorem ]

let private claim hypotheses step = given hypotheses [] |> prove [ step ]

/// Each of these is true at x = y = 1, so the example does not give it away.
let private falseTheorems =
    [
        "identity that does not hold", claim [] (show "it" (square (x + y) == square x + square y + 2 * x))
        "identity that does not hold", claim [] (show "it" (x >. zero) |> by (square x + 1))
        "may be zero", claim [] (show "it" (x / x == one))
        "may be zero", claim [] (show "it" (x >=. zero) |> by (zero / zero))
        "may be zero", claim [ x >=. zero ] (show "it" (1 / x >. zero))
        "may be zero", claim [] (show "it" (square x >. zero) |> by (square x * x / x))
        "does not show the sign", claim [] (show "it" (square x >. zero))
        "does not show the sign", claim [] (show "it" (x * y >=. zero))
        "does not show the sign", claim [ x >. zero; y >. zero ] (show "it" (2 * x >. y))
        "does not show the sign", claim [ x >. zero; y >. zero ] (show "it" (x >=. y))
        "does not show the sign", claim [ x >=. y ] (show "it" (x == y) |> by (x - y))
        "does not show the sign", claim [ x >. zero; y <>. zero ] (show "it" (x / y >. zero))
    ]

let private contradictory = claim [ x >. zero; zero >. x ] (show "it" (x == x + 1))

let private reason theorem =
    match Checker.check theorem with
    | Some(Checker.Unproved reason) -> reason
    | other -> $"not rejected as unproved: %A{other}"

[<Fact>]
let ``the checker rejects false theorems, each for its own reason`` () =
    for expected, theorem in falseTheorems do
        Assert.Contains(expected, reason theorem)

[<Z3Fact>]
let ``z3 rejects the same false theorems`` () =
    for _, theorem in falseTheorems do
        Assert.Equal(Error "z3 answers sat when asked whether it can fail", z3 theorem)

[<Fact>]
let ``the checker rejects contradictory, undefined and empty theorems`` () =
    Assert.Contains("does not meet the hypotheses", reason contradictory)
    Assert.Contains("a hypothesis divides", reason (claim [ 1 / x >. zero ] (show "it" (x == x))))
    Assert.Contains("nothing to prove", reason (given [] []))

[<Z3Fact>]
let ``z3 rejects contradictory hypotheses`` () =
    Assert.Equal(Error "z3 answers unsat when asked whether the hypotheses can be met", z3 contradictory)

[<Fact>]
let ``a true inequality is proved with its certificate only`` () =
    let step = show "it" (square x + square y >=. 2 * x * y)
    Assert.Equal(None, Checker.check (claim [] (step |> by (square (x - y)))))
    Assert.Contains("identity that does not hold", reason (claim [] (step |> by (square (x + y)))))
    Assert.Contains("does not show the sign", reason (claim [] step))

[<Fact>]
let ``a step may use earlier steps but not itself or later ones`` () =
    let positive = show "positive" (x >. zero) |> by ((x - one) + 1)
    let reciprocal = show "reciprocal" (1 / x >. zero)
    Assert.Equal(None, Checker.check (given [ x >=. one ] [] |> prove [ positive; reciprocal ]))
    Assert.Contains("may be zero", reason (given [ x >=. one ] [] |> prove [ reciprocal; positive ]))

[<Fact>]
let ``a failure at the example is an exact counterexample`` () =
    let finding =
        Proof.run (Proof.installed ()) [] [ given [] [ x, fraction 1 2 ] |> prove [ show "it" (square x == x) ] ]

    Assert.Equal((Finding.refuted "x = 1/2" "In it the left side less the right is -1/4.").Outcome, finding.Outcome)

let private obvious = claim [] (show "it" (x + y == y + x))

[<Fact>]
let ``without z3 the report says so, and fails if z3 is required`` () =
    let finding = Proof.run alone [ "a lemma" ] [ obvious ]
    Assert.Equal(Passed "for all real values, assuming: a lemma", finding.Outcome)
    Assert.Contains("did not run", Assert.Single finding.Notes)
    Assert.True((Proof.run { alone with IsRequired = true } [] [ obvious ]).Outcome.IsInconclusive)

[<Theory>]
[<InlineData("echo sat; echo unknown", 30.0, "answers unknown")>]
[<InlineData("echo unknown; echo unsat", 30.0, "answers unknown")>]
[<InlineData("echo sat; echo '(error)'; echo unsat", 30.0, "answers (error)")>]
[<InlineData("echo sat; exit 1", 30.0, "no answer")>]
[<InlineData("exec sleep 60", 0.05, "no answer")>]
let ``a solver that is unsure, broken or slow confirms nothing`` (script: string, seconds: float, expected: string) =
    if not (OperatingSystem.IsWindows()) then
        let program = Path.GetTempFileName()

        try
            File.WriteAllText(program, $"#!/bin/sh\n{script}\n")
            File.SetUnixFileMode(program, UnixFileMode.UserRead ||| UnixFileMode.UserExecute)
            Assert.Contains(expected, $"%A{Solver.check program (TimeSpan.FromSeconds seconds) [ obvious ]}")
        finally
            File.Delete program

[<Fact>]
let ``a solver that does not start leaves the claim undecided`` () =
    let missing =
        { alone with
            Program = Some(Path.Combine(Path.GetTempPath(), string (Guid.NewGuid())))
        }

    Assert.True((Proof.run missing [] [ obvious ]).Outcome.IsInconclusive)

let rec private terms (depth: int) : Gen<Term> =
    let leaf = Gen.elements [ x; y; zero; one; Term.Of -2 ]

    if depth = 0 then
        leaf
    else
        let smaller = terms (depth - 1)

        let operations: (Term -> Term -> Term) list =
            [ (+); (-); (*); (/); (fun a _ -> square a) ]

        Gen.frequency [ 1, leaf; 4, Gen.map3 id (Gen.elements operations) smaller smaller ]

[<Property(MaxTest = 1000)>]
let ``whatever the checker accepts is true on a grid of points`` () =
    let relations = Gen.elements [ (==); (<>.); (>.); (>=.) ]

    Prop.forAll
        (Arb.fromGen (
            Gen.zip relations (terms 3)
            |> Gen.map (fun (relation, term) -> relation term zero)
        ))
        (fun goal ->
            let isAccepted = (Checker.check (claim [ x >. zero ] (show "it" goal))).IsNone

            let isTrue (a, b) =
                Term.value (Term.substitute [ x, fraction a 2; y, fraction b 2 ] goal.Gap)
                |> Option.exists (fun gap -> goal.Signs.Contains gap.Sign)

            (not isAccepted || List.forall isTrue (List.allPairs [ 1..4 ] [ -4 .. 4 ]))
            |> Prop.classify isAccepted "accepted")

[<Fact>]
let ``an expansion with a wrong term is seen at the example`` () =
    let p, q =
        Untruncate.Exact.Polynomial.Variable "x", Untruncate.Exact.Polynomial.Variable "y"

    let agrees = Checker.agreesAt [ x, Term.Of 2; y, fraction 3 5 ] (x + 1 / y)
    Assert.True(agrees (p * q + Untruncate.Exact.Polynomial.One, [ q ]))
    Assert.False(agrees (p * q + q, [ q ]))

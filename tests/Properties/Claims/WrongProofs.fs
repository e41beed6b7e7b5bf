/// The box prover is shown false statements with no search before it, which would refute most of them first.
module Untruncate.Properties.WrongProofs

open Rationals
open Untruncate.Claims
open Untruncate.Exact
open global.Xunit

/// At ρ = 1, this has 0.5 ≤ λ₁ ≤ λ₂ ≤ 2.
let private region =
    Region.spectra |> Region.withDimensions 2 2 |> Region.withRatios 0.5 2.0

/// The λ₁ and λ₂ at which the subdivision finds a statement false.
let private counterexample (statement: Case -> Comparison list) : float * float =
    let found = ResizeArray<float list>()

    let refutes (lambda: Rational list) =
        found.Add [ for x in lambda -> Doubles.Nearest x ]
        true

    let attempt =
        Prover.attempt statement Rational.One region 1000 refutes (fun _ _ -> ())

    Assert.NotEmpty attempt.Unfinished
    let lambda = Assert.Single found
    lambda[0], lambda[1]

[<Fact>]
let ``a proof looks where two eigenvalues meet`` () =
    // It falls with λ₁, and holds on the faces λ₁ = 0.5 and λ₂ = 2.
    let low, high =
        counterexample (fun c -> [ c.Lambda[1] - c.Lambda[0] + square (c.Lambda[1] - 1.3) >. 0.01 ])

    Assert.True(high - low + (high - 1.3) ** 2.0 <= 0.01)

[<Fact>]
let ``a proof covers every comparison of a statement`` () =
    let _, high = counterexample (fun c -> [ c.Lambda[0] <. 3.0; c.Lambda[1] <. 1.9 ])

    Assert.InRange(high, 1.9, 2.0)

[<Fact>]
let ``a statement that depends on the unit is proved for one radius only`` () =
    // It is false at ρ = π, which no search can meet.
    let inquiry =
        Formula.Parse("(rho - pi)^2 > 0").Prove(region, { Settings.Default with Cases = 1 })

    Assert.Contains("ρ = 1 only", string inquiry.Finding.Outcome)

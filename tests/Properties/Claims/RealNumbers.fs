/// The arithmetic and the generators on which the tested claims rest.
module Untruncate.Properties.RealNumbers

open FsCheck
open FsCheck.Xunit
open Rationals
open Untruncate.Claims
open Untruncate.Exact
open global.Xunit

let private contains (bounds: Bounds) (value: Rational) : bool =
    bounds = Bounds.whole
    || (Exactly.FromDouble bounds.Low <= value
        && value <= Exactly.FromDouble bounds.High)

[<Property(MaxTest = 500)>]
let ``both enclosures of an expression contain its rational value`` (NormalFloat a) (NormalFloat b) (NormalFloat c) =
    let x, y, z = Exactly.FromDouble a, Exactly.FromDouble b, Exactly.FromDouble c
    let expected = (x * y - z) * (x - y) / (Rational.Abs(y * z + x) + Rational.One)
    let actual = (a * real b - c) * (a - real b) / (abs (real b * c + a) + 1.0)
    contains actual.Bounds expected && actual.Enclose(96).Contains expected

[<Fact>]
let ``a value is right where doubles cancel`` () =
    Assert.Equal(1.0 / 3.0, ((real 1.0 / 3.0 + 1e40) - 1e40).Value, 1e-12)

[<Fact>]
let ``a mixed derivative is that of the formula`` () =
    // ∂²/∂s∂t of 1/(2 + s + 3t) is 6/(2 + s + 3t)³.
    let derivative =
        Real.Derivative(2, fun steps -> 1.0 / (2.0 + steps[0] + 3.0 * steps[1]))

    Assert.True(derivative.Enclose(96).Contains(Rational(3I, 4I)))
    Assert.Equal(0.75, derivative.Value, 1e-12)

[<Fact>]
let ``a function of an uncertain argument covers all of it`` () =
    let vague =
        Real(
            { Low = 0.9999; High = 1.0001 },
            fun bits -> Interval.Between(Exactly.Parse "0.9999", Exactly.Parse "1.0001", bits)
        )

    for f in
        [
            (fun x -> Gaussian.mass x [ real 1.0; real 2.0 ])
            (fun x -> (Gaussian.variances (real 9.0) [ x ]).Head)
        ] do
        for edge in [ 0.99991; 1.00009 ] do
            let value = (f (real edge)).Enclose(96).Midpoint
            Assert.True(contains (f vague).Bounds value && (f vague).Enclose(96).Contains value)

[<Property(MaxTest = 3)>]
let ``random cases reach every regime and every dimension`` (DoNotSize(seed: uint64)) =
    let samples = Samples.draw seed 1000 (Samples.inRegion Region.spectra)

    let counts (key: Sample -> 'K) =
        samples |> List.countBy key |> List.map snd

    let regimes, dimensions = counts Samples.regime, counts _.Lambda.Length

    regimes.Length = 9
    && dimensions.Length = 6
    && List.min (regimes @ dimensions) >= 10

[<Property(MaxTest = 50)>]
let ``a case reads back from its JSON`` (DoNotSize(seed: uint64)) =
    let sample = (Samples.draw seed 1 (Samples.inRegion Region.spectra)).Head
    Sample.Parse sample.Json = sample

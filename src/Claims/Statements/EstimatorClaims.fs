/// The statements of section 5 that need no simulation.
module internal Untruncate.Claims.EstimatorClaims

open Rationals
open Untruncate.Claims.Vocabulary

let private exampleMass =
    Claim.holds "example-mass" [ "Section 5" ] "In the paper's example α = 0.844 at ρ = 6, to the digits given."
    <| Conjecture.at example [ 6.0 ] (fun case -> [ within (real 0.0005) case.Alpha (real 0.844) ])

let private whole (value: int) : Rational = Rational(bigint value)

let private average (values: Rational list) : Rational =
    (List.reduce (fun (sum: Rational) x -> (sum + x).CanonicalForm) values
     / whole values.Length)
        .CanonicalForm

let private moment (order: int) (values: Rational list) : Rational =
    let centre = average values
    average [ for value in values -> Rational.Pow(value - centre, order) ]

/// The variance of the sample variance over every sample of a small law, against σ⁴ times a power of the bracket.
let private varianceOfVariance (power: int) : Check =
    let instance (law: int list, n: int) =
        let values, size, freedom =
            [ for value in law -> whole value ], whole n, whole (n - 1)

        let sigma4 = Rational.Pow(moment 2 values, 2)
        let bracket = whole 2 / freedom + (moment 4 values / sigma4 - whole 3) / size

        let observed =
            moment 2 [ for sample in tuples values n -> moment 2 sample * size / freedom ]

        $"se² for N = {n} draws from %A{law}", observed, (sigma4 * Rational.Pow(bracket, power)).CanonicalForm

    Seq.allPairs [ [ 0; 1 ]; [ 0; 0; 1 ]; [ -1; 0; 2; 7 ] ] [ 2..5 ]
    |> Seq.map instance
    |> Exhaustive.equal "every sample of size 2 to 5 from three discrete laws"

let private standardError =
    Claim.corrected
        "standard-error-of-variance"
        [ "Section 5" ]
        ("The standard error of a sample variance is var · [2/(N − 1) + κ/N].", varianceOfVariance 2)
        ("It is var · √[2/(N − 1) + κ/N], where N counts the replicates and κ is the excess kurtosis of the estimates.",
         varianceOfVariance 1)

let all: Claim list = [ exampleMass; standardError ]

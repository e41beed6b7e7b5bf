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

/// That some quantities of the paper's example are all smaller at a later ρ than at each of the radii.
let private fall (radii: float list) (later: float -> float) (quantities: Case -> (string * Real) list) : Check =
    Conjecture.at example radii (fun case ->
        let rho = later case.Sample.Rho

        [
            for (name, before), (_, after) in
                List.zip (quantities case) (quantities (Case { case.Sample with Rho = rho })) ->
                after <. before
                |> Comparison.label $"{name}, at ρ = {rho} and at {case.Sample.Rho}"
        ])

/// In a large sample the bias of a partial sum is its error at the true μ.
let private biases (case: Case) : (string * Real) list =
    let series = Expansion case

    [
        for n, k in List.allPairs [ 4; 3; 2; 1 ] case.Axes ->
            $"the bias at order {n}, k = {k + 1}", abs (series.Sum(n, k) - case.Lambda[k])
    ]

let private biasesFall =
    Claim.corrected
        "biases-fall-with-rho"
        [ "Section 5" ]
        ("The asymptotic biases fall as ρ grows.", fall [ 8.0 ] ((+) 4.0) biases)
        ("They fall in the end, but not steadily: at ρ = 40 each is smaller than at any of ρ = 4, 6, …, 12.",
         fall [ 4.0..2.0..12.0 ] (fun _ -> 40.0) biases)

/// The limit of N·var of the first-order estimate λ̃ + (μₖ − μ̄)/a of (4.9), where a = Fᵥ₊₄/Fᵥ, by the delta method.
let firstOrderSlope (case: Case) (k: int) : Real =
    let limit, v = (Expansion case).Limit, float case.Dimension
    let a = limit.F 4

    // da/dλ̃, from dFₙ/dλ̃ = n(Fₙ₊₂ − Fₙ)/2λ̃. And dλ̃/dμ̄ = 2/D.
    let rate =
        ((v + 4.0) * (limit.F 6 - a) - v * a * (limit.F 2 - 1.0)) / (2.0 * limit.Lambda)

    let byMean =
        2.0 / limit.D * (1.0 - (case.Mu[k] - limit.Mu) * rate / square a) - 1.0 / a

    let gradient = [ for j in case.Axes -> kronecker k j / a + byMean / v ]

    sumOver case.Axes (fun i -> sumOver case.Axes (fun j -> gradient[i] * gradient[j] * covariance case i j))
    / case.Alpha

/// The same for the exact estimate, whose derivatives in μ are 2λₖ² times the inverse of the covariance of the xₖ².
let exactSlope (case: Case) (k: int) : Real =
    4.0 * case.Lambda[k].Pow 4 / (leastVariance case k * case.Alpha)

let private slopesFall =
    let slopes (name: string) (slope: Case -> int -> Real) (case: Case) =
        [
            for k in case.Axes -> $"N·var of the {name} estimate, k = {k + 1}", slope case k
        ]

    Claim.corrected
        "variance-slopes-fall-with-rho"
        [ "Section 5" ]
        ("The slopes of the variances in 1/N, here by the delta method, fall as ρ grows.",
         fall [ 10.0 ] ((+) 10.0) (slopes "order-1" firstOrderSlope))
        ("Those of the exact estimator fall with each step from ρ = 4, 10, …, 34 to the next.",
         fall [ 4.0..6.0..34.0 ] ((+) 6.0) (slopes "exact" exactSlope))

let all: Claim list = [ exampleMass; standardError; biasesFall; slopesFall ]

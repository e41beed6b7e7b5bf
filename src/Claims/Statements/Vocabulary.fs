/// The regions and the few operations that the paper's statements share.
module internal Untruncate.Claims.Vocabulary

open Rationals
open Untruncate.Exact

/// Statements that compare axes need two of them.
let several: Region = Region.spectra |> Region.withDimensions 2 6

/// For the terms of the series, which are as small as exp(−ρ/2λ̃) and take the twin as many digits.
let moderate: Region = several |> Region.withRatios 1e-4 80.0

/// For fourth moments, which cost v evaluations of the twin, and more digits the weaker the truncation.
let few: Region =
    { Region.spectra with
        Dimensions = 2, 4
        Weakest = 100.0
    }

/// Small enough for Real.Derivative: see the bound there.
let smooth: Region = few |> Region.withRatios 0.01 30.0

let smoothTallis: Region = { smooth with EqualEigenvalues = true }

/// The example of sections 4 and 5.
let example: float list = [ 0.1; 0.3; 0.8; 2.2 ]

let axis (k: int) : Comparison -> Comparison = Comparison.label $"k = {k + 1}"

let axes (k: int) (l: int) : Comparison -> Comparison =
    Comparison.label $"k = {k + 1}, ℓ = {l + 1}"

let positive (x: Real) : Comparison = x >. real 0.0

let kronecker (k: int) (l: int) : float = if k = l then 1.0 else 0.0

let sumOver (indices: int list) (term: int -> Real) : Real = List.sumBy term indices

/// Every list of this length with entries from the choices.
let tuples (choices: 'T list) (length: int) : 'T list list =
    List.fold (fun tails _ -> List.allPairs choices tails |> List.map List.Cons) [ [] ] [ 1..length ]

/// λ with one eigenvalue multiplied by a factor.
let stretched (k: int) (factor: Real) (lambda: Real list) : Real list =
    List.updateAt k (lambda[k] * factor) lambda

/// λₖ₁ ⋯ λₖₘ ∂ₖ₁…ₖₘ f at λ.
let scaledDerivative (directions: int list) (f: Real list -> Real) (lambda: Real list) : Real =
    let moved (steps: Real list) =
        List.fold2
            (fun (point: Real list) k step -> List.updateAt k (point[k] + step * lambda[k]) point)
            lambda
            directions
            steps

    Real.Derivative(directions.Length, moved >> f)

/// The pivots of Gaussian elimination. Their product is the determinant, and a symmetric matrix is positive definite
/// exactly when all are positive.
let private pivots (size: int) (entry: int -> int -> Real) : Real list =
    let matrix = Array2D.init size size entry

    for pivot in 0 .. size - 1 do
        for row in pivot + 1 .. size - 1 do
            let factor = matrix[row, pivot] / matrix[pivot, pivot]

            for column in pivot + 1 .. size - 1 do
                matrix[row, column] <- matrix[row, column] - factor * matrix[pivot, column]

    [ for k in 0 .. size - 1 -> matrix[k, k] ]

let determinant (size: int) (entry: int -> int -> Real) : Real = List.reduce (*) (pivots size entry)

let positiveDefinite (size: int) (entry: int -> int -> Real) : Comparison list =
    pivots size entry
    |> List.mapi (fun k pivot -> positive pivot |> Comparison.label $"pivot {k + 1}")

/// The covariance of xₖ² and xₗ² inside the ball.
let covariance (case: Case) (k: int) (l: int) : Real =
    case.Moment(k, l) - case.Mu[k] * case.Mu[l]

/// Ωₖₗ of (A.3).
let omega (case: Case) (k: int) (l: int) : Real =
    covariance case k l / (2.0 * case.Lambda[k] * case.Lambda[l])

/// The least variance of Σdⱼxⱼ² inside the ball with dₖ = 1. It is the reciprocal of entry k, k of the inverse of the
/// covariance, and so the pivot of axis k when that comes last.
let leastVariance (case: Case) (k: int) : Real =
    let order = List.removeAt k case.Axes @ [ k ]
    List.last (pivots case.Dimension (fun i j -> covariance case order[i] order[j]))

/// Other spectra, in random directions, whose logarithms are up to 0.001, 0.1 and 5 from those of the case. The case
/// seeds them, so that it replays.
let neighbours (case: Case) : Real list list =
    let bits =
        System.BitConverter.DoubleToInt64Bits(case.Sample.Rho / case.Sample.Lambda.Head)

    let random = System.Random(int (bits ^^^ (bits >>> 32)))

    [
        for reach in [ 0.001; 0.1; 5.0 ] ->
            [
                for lambda in case.Sample.Lambda -> real (lambda * exp (reach * (2.0 * random.NextDouble() - 1.0)))
            ]
    ]

/// An expansion about a point other than the mean, so that ζ₁ is not 0.
let offCentre (case: Case) : Expansion = Expansion(case, 0.75 * mean case.Mu)

/// Whether an enclosure shows its number to be positive, shows it not to be, or is too wide to tell.
let showsPositive (x: Interval) : Truth =
    if x.IsPositive then Truth.True
    elif x.IsNegative || x.IsZero then Truth.False
    else Truth.Open

/// The same, for lying nearer to 1 than a decimal.
let showsNearOne (tolerance: string) (x: Interval) : Truth =
    showsPositive (Exactly.Parse tolerance - (x - Rational.One).Abs())

/// Each instance is its input in words, and what intervals show there. Of truths, `min` is "and" and `max` is "or".
let certified (region: string) (instances: Settings -> (string * Truth) seq) : Check =
    let run (settings: Settings) =
        match instances settings |> Seq.tryFind (snd >> _.IsTrue >> not) with
        | Some(instance, Truth.False) -> Finding.refuted instance "the enclosures exclude it"
        | Some(instance, _) -> Finding.inconclusive $"not certified at {instance}"
        | None -> Finding.passed region

    {
        Evidence = Evidence.Certified
        Run = run
    }

/// Adds to a tested check a costlier one on a smaller region. A case that is given goes to the first alone.
let andAlso (what: string) (second: Check) (first: Check) : Check =
    let run (settings: Settings) =
        match first.Run settings with
        | { Outcome = Passed _ } as finding when settings.Input.IsNone ->
            match second.Run settings with
            | { Outcome = Passed scope } -> finding |> Finding.note $"{what}: {scope}"
            | other -> other
        | finding -> finding

    { first with Run = run }

/// Says in the report how far a check goes, where the statement goes further.
let noting (text: string) (check: Check) : Check =
    { check with
        Run = check.Run >> Finding.note text
    }

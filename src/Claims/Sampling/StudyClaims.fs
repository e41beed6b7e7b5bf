/// Findings (i) to (vi) of section 5, on the paper's spectrum at ρ = 6.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.StudyClaims

open System
open System.Collections.Concurrent
open Untruncate.Core
open Untruncate.Study

let private rho = 6.0

/// From N = 500 the boundary of (1.3) is 7σ away, so no replicate meets the tail that makes the moments infinite.
let private design: Design =
    { Design.Paper with
        Rho = [| rho |]
        Sizes = [| 500; 2000 |]
        Replicates = 10000
    }

let sample: Sample =
    {
        Rho = rho
        Lambda = List.ofArray design.Lambda
    }

let private simulations = ConcurrentDictionary<uint64, Lazy<Draws[]>>()

/// The replicates at each size. All the findings read the same ones.
let simulate (seed: uint64) : Draws[] =
    let draw _ =
        lazy (Simulation.draw { design with Seed = seed } rho design.Sizes Environment.ProcessorCount ignore)

    simulations.GetOrAdd(seed, draw).Value

let check (tested: string) (inequalities: Draws[] -> Statistical.Inequality list) : Check =
    let run (settings: Settings) =
        simulate settings.Seed
        |> inequalities
        |> Statistical.decide
            $"λ = (0.1, 0.3, 0.8, 2.2), ρ = {rho}, {design.Replicates} replicates, seed {settings.Seed}"
        |> Finding.note
            $"{tested} Samples at the edge of a domain, which make moments infinite, are too rare to be met."

    {
        Evidence = Evidence.Statistical
        Run = run
    }

let private exact, orders = 0, [ 1..4 ]
let private lowest, second, third, highest = 0, 1, 2, 3
let private everyEigenvalue = [ lowest..highest ]

let name (estimator: int) (k: int) =
    $"the {design.Estimators[estimator]} estimate of λ{char (int '₁' + k)}"

let private scaled (factor: float) (values: float[]) = Array.map ((*) factor) values

let squaredDeviations (values: float[]) : float[] =
    let mean = Array.average values
    values |> Array.map (fun value -> (value - mean) * (value - mean))

let private trueMu () =
    TruncationMap.Truncate(rho, ReadOnlySpan design.Lambda).Mu

let private estimateAt (point: float[]) (estimator: int) (k: int) : float =
    (Simulation.estimates rho design.Order point).[estimator].Value[k]

/// The derivatives of an estimate in each μⱼ, at the true μ.
let gradient (estimator: int) (k: int) : float list =
    let mu = trueMu ()

    let slope (j: int) =
        let step = 1e-5 * mu[j]

        let at shift =
            estimateAt (Array.updateAt j (mu[j] + shift) mu) estimator k

        (at step - at -step) / (2.0 * step)

    List.map slope everyEigenvalue

/// The estimate less its limit, and less its linear response to the diagonal of (5.1). That response has mean zero
/// and carries the noise of order 1/√N, so what is left has the same bias and a noise of order 1/N.
let private deviations (draws: Draws) (estimator: int) (k: int) (limit: float) : float[] =
    let mu, slopes = trueMu (), gradient estimator k

    draws.Estimates[estimator][k]
    |> Array.mapi (fun replicate value ->
        let response =
            everyEigenvalue
            |> List.sumBy (fun j -> slopes[j] * (draws.Diagonal[j][replicate] - mu[j]))

        value - limit - response)

/// N^power·(mean − limit) is the same at N = 500 and 2000, to a third of the typical size of its terms.
let biasFalls
    (power: float)
    (limit: int -> int -> float)
    (estimators: int list)
    (sizes: Draws[])
    : Statistical.Inequality list =
    [
        for estimator, k in List.allPairs estimators everyEigenvalue do
            let terms (draws: Draws) =
                deviations draws estimator k (limit estimator k)
                |> scaled (float draws.Size ** power)

            let early, late = terms (Array.head sizes), terms (Array.last sizes)

            for sign in [ 1.0; -1.0 ] ->
                {
                    Where = "N = 500 and 2000"
                    Says = $"the scaled bias of {name estimator k} drifts by less than its allowance"
                    Lesser = Array.map2 (-) early late |> scaled sign
                    Greater = late |> Array.map (fun term -> abs term / 3.0)
                }
    ]

/// N^power·variance is the same at N = 500 and 2000, to a factor of 5/3. The term in 1/N² makes it 1.2 for the
/// exact λ₄, and a variance like 1/√N would make it 2.
let varianceFalls (power: float) (sizes: Draws[]) : Statistical.Inequality list =
    [
        for estimator, k in List.allPairs (exact :: orders) everyEigenvalue do
            let terms (draws: Draws) =
                squaredDeviations (draws.Estimates[estimator][k])
                |> scaled (float draws.Size ** power)

            for one, other in [ Array.head sizes, Array.last sizes; Array.last sizes, Array.head sizes ] ->
                {
                    Where = $"N = {one.Size} against {other.Size}"
                    Says = $"the scaled variance of {name estimator k} at the first is below 5/3 of that at the second"
                    Lesser = terms one
                    Greater = terms other |> scaled (5.0 / 3.0)
                }
    ]

/// For each eigenvalue, the first estimator of each pair has the lower variance, at both sizes.
let private steadier (pairs: (int * int) list) (eigenvalues: int list) (sizes: Draws[]) : Statistical.Inequality list =
    [
        for draws in sizes do
            for (lesser, greater), k in List.allPairs pairs eigenvalues ->
                {
                    Where = $"N = {draws.Size}"
                    Says = $"{name lesser k} has a lower variance than the {design.Estimators[greater]} one"
                    Lesser = squaredDeviations (draws.Estimates[lesser][k])
                    Greater = squaredDeviations (draws.Estimates[greater][k])
                }
    ]

let private biasIsSeen (sizes: Draws[]) : Statistical.Inequality list =
    [
        for draws in sizes ->
            {
                Where = $"N = {draws.Size}"
                Says = $"{name exact highest} is too high on average"
                Lesser = Array.zeroCreate design.Replicates
                Greater = deviations draws exact highest design.Lambda[highest]
            }
    ]

let private both one other (sizes: Draws[]) : Statistical.Inequality list = one sizes @ other sizes
let private rising = List.pairwise orders
let private belowExact = [ for order in orders -> order, exact ]

let private reversed (pairs: (int * int) list) =
    [ for first, second in pairs -> second, first ]

let seriesLimit (estimator: int) (k: int) : float = estimateAt (trueMu ()) estimator k
let truth (_: int) (k: int) : float = design.Lambda[k]

let all: Claim list =
    let source = [ "Section 5" ]

    let checkBias =
        check "From N = 500 to 2000, N·(mean − limit) may drift by a third of the mean size of its terms."

    let checkOrder =
        check "Variances are compared on the same replicates, at N = 500 and 2000."

    [
        Claim.holds
            "finding-i"
            source
            "(i) At each order the mean tends to the series at the true μ, with a correction like 1/N."
            (checkBias (biasFalls 1.0 seriesLimit orders))
        Claim.holds
            "finding-ii"
            source
            "(ii) The exact estimator is biased at finite N, and its bias vanishes like 1/N."
            (checkBias (both biasIsSeen (biasFalls 1.0 truth [ exact ])))
        Claim.holds
            "finding-iii"
            source
            "(iii) Every variance vanishes like 1/N."
            (check "From N = 500 to 2000, N·variance may change by a factor of 5/3." (varianceFalls 1.0))
        Claim.holds
            "finding-iv"
            source
            "(iv) The variances of λ₃ and λ₄ rise with each order from 1 to 4."
            (checkOrder (steadier rising [ third; highest ]))
        Claim.corrected
            "finding-v"
            source
            ("(v) The variances of λ₁ and λ₂ fall with each order from 1 to 4.",
             checkOrder (steadier (reversed rising) [ lowest; second ]))
            ("The variance of λ₁ falls with each of those orders.", checkOrder (steadier (reversed rising) [ lowest ]))
        Claim.corrected
            "finding-vi"
            source
            ("(vi) The exact estimator has more variance than orders 1 to 4 for λ₃ and λ₄, and less for λ₁ and λ₂.",
             checkOrder (
                 both (steadier belowExact [ third; highest ]) (steadier (reversed belowExact) [ lowest; second ])
             ))
            ("The exact estimator has more variance than orders 1 to 4 for λ₃ and λ₄, and less for λ₁.",
             checkOrder (both (steadier belowExact [ third; highest ]) (steadier (reversed belowExact) [ lowest ])))
    ]

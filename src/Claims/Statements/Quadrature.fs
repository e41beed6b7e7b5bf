/// Integrals over the ball in up to three dimensions, straight from the definition (1.2). They share no formula with
/// Core or the twin.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Quadrature

open System
open MathNet.Numerics.Integration

let region: Region =
    Region.spectra |> Region.withDimensions 1 3 |> Region.withRatios 1e-3 20.0

/// In the region the integrands are entire, and the coefficients that the rules miss are below I₂₄(5)/I₀(5) = 3e-16
/// times a modest factor. What is left is the rounding of a sum of 49,152 terms: at most 49,152 · 2⁻⁵³ = 5.5e-12.
let relativeError: float = 1e-11

let private gauss (low: float) (high: float) (order: int) : (float * float) array =
    let rule = GaussLegendreRule(low, high, order)
    Array.zip rule.Abscissas rule.Weights

let private sphere (dimension: int) : (float array * float) array =
    let circle =
        [| for i in 0..63 -> Math.SinCos(Math.Tau * float i / 64.0), Math.Tau / 64.0 |]

    match dimension with
    | 1 -> [| [| -1.0 |], 1.0; [| 1.0 |], 1.0 |]
    | 2 -> [| for struct (sine, cosine), weight in circle -> [| cosine; sine |], weight |]
    | _ ->
        [|
            for z, height in gauss -1.0 1.0 32 do
                for struct (sine, cosine), weight in circle ->
                    [| sqrt (1.0 - z * z) * cosine; sqrt (1.0 - z * z) * sine; z |], weight * height
        |]

/// ∫ f · density over the ball, for the normal law that has the case's eigenvalues along these orthonormal axes.
let along (axes: float array array) (case: Case) : (float array -> float) -> float =
    let radius, lambda = sqrt case.Sample.Rho, Array.ofList case.Sample.Lambda

    let scale =
        lambda
        |> Array.fold (fun product eigenvalue -> product * sqrt (Math.Tau * eigenvalue)) 1.0

    let shells = gauss 0.0 radius 24

    let nodes =
        [|
            for direction, weight in sphere lambda.Length do
                let components = axes |> Array.map (Array.map2 (*) direction >> Array.sum)

                let form =
                    Array.map2 (fun y eigenvalue -> y * y / eigenvalue) components lambda
                    |> Array.sum

                for r, width in shells do
                    let density = exp (-r * r * form / 2.0) / scale
                    Array.map ((*) r) direction, weight * width * pown r (lambda.Length - 1) * density
        |]

    fun f -> nodes |> Array.sumBy (fun (x, weight) -> weight * f x)

let private aligned (case: Case) =
    along
        [|
            for k in case.Axes -> [| for l in case.Axes -> if k = l then 1.0 else 0.0 |]
        |]
        case

/// α with these indices.
let integrals (case: Case) : int list -> Real =
    let integrate, lambda = aligned case, Array.ofList case.Sample.Lambda
    let factor (x: float array) (product: float) (k: int) = product * x[k] * x[k] / lambda[k]
    fun indices -> real (integrate (fun x -> List.fold (factor x) 1.0 indices))

/// E[f] inside the ball.
let means (case: Case) : (float array -> float) -> Real =
    let integrate = aligned case
    let mass = integrate (fun _ -> 1.0)
    fun f -> real (integrate f / mass)

/// That a positive quantity agrees with its value by quadrature.
let confirms (measured: Real) (value: Real) : Comparison =
    within (relativeError * value) measured value

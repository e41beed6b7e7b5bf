namespace Untruncate.Claims

open System
open System.Globalization
open System.Text.Json
open Untruncate.Core

/// The numbers that make a case. The eigenvalues ascend.
type internal Sample =
    {
        Rho: float
        Lambda: float list
    }

    /// The same keys as a line of `truncate --batch`.
    member this.Json: string =
        let text (x: float) =
            x.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e')

        $$"""{"rho":{{text this.Rho}},"lambda":[{{String.Join(',', List.map text this.Lambda)}}]}"""

    static member Parse(json: string) : Sample =
        try
            let line = JsonElement.Parse json

            {
                Rho = line.GetProperty("rho").GetDouble()
                Lambda = List.sort [ for x in line.GetProperty("lambda").EnumerateArray() -> x.GetDouble() ]
            }
        with
        | :? JsonException
        | :? InvalidOperationException
        | :? FormatException
        | :? Collections.Generic.KeyNotFoundException ->
            raise (InvalidInputException """The input has to be JSON such as {"rho":1,"lambda":[1,10]}.""")

/// A squared radius and a spectrum, with what follows from them. Axes count from 0, and the eigenvalues ascend.
[<Sealed>]
type Case internal (sample: Sample, rho: Real, lambda: Real list) =
    let mu = lazy (Gaussian.variances rho lambda)
    let alpha = lazy (Gaussian.mass rho lambda)

    let moments =
        lazy (mu.Value |> List.mapi (fun k own -> lazy (Gaussian.momentRow rho lambda k own)))

    internal new(sample: Sample) = Case(sample, Real.Of sample.Rho, List.map Real.Of sample.Lambda)

    member internal _.Sample: Sample = sample

    /// The dimension v.
    member _.Dimension: int = lambda.Length

    /// 0 to v − 1.
    member _.Axes: int list = [ 0 .. lambda.Length - 1 ]

    /// Every k < l.
    member this.Pairs: (int * int) list =
        [
            for l in this.Axes do
                for k in 0 .. l - 1 -> k, l
        ]

    /// The squared radius ρ.
    member _.Rho: Real = rho

    /// The variances λ before truncation, ascending.
    member _.Lambda: Real list = lambda

    /// The truncated variances μ of (1.1).
    member _.Mu: Real list = mu.Value

    /// The probability α of the ball.
    member _.Alpha: Real = alpha.Value

    /// E[xₖ²xₗ²] inside the ball.
    member _.Moment(k: int, l: int) : Real = moments.Value[k].Value[l]

    /// ∂μₖ/∂λₗ.
    member this.Jacobian(k: int, l: int) : Real =
        (this.Moment(min k l, max k l) - this.Mu[k] * this.Mu[l])
        / (2.0 * square lambda[l])

namespace Untruncate.Claims

/// The quantities of sections 3 and 4 where all v eigenvalues equal λ̃.
[<Sealed>]
type TallisLimit
    /// From the dimension v, the squared radius ρ and the eigenvalue λ̃, all positive.
    (dimension: int, rho: Real, lambda: Real) =
    let v = float dimension
    let ratios = System.Collections.Concurrent.ConcurrentDictionary<int, Real>()

    /// The limit whose λ̃ is the lowest eigenvalue of the case.
    new(case: Case) = TallisLimit(case.Dimension, case.Rho, case.Lambda.Head)

    /// The number v of eigenvalues.
    member _.Dimension: int = dimension

    /// λ̃, the variance of every axis before truncation.
    member _.Lambda: Real = lambda

    /// x = ρ/λ̃.
    member _.X: Real = rho / lambda

    /// Fᵥ₊ⱼ/Fᵥ at x, for an even j.
    member _.F(j: int) : Real =
        if j < 0 || j % 2 <> 0 then
            invalidArg (nameof j) "The step of a χ² ratio is even and not negative."

        ratios.GetOrAdd(j, fun _ -> Gaussian.ratio dimension (j / 2) (rho / lambda))

    /// μ̃ of (1.4).
    member this.Mu: Real = lambda * this.F 2

    /// D of (4.7).
    member this.D: Real = (v + 2.0) * this.F 4 - v * square (this.F 2)

    /// Ξ of (4.20).
    member this.Xi: Real =
        this.F 6 + this.F 4 * this.F 2 - 2.0 * this.F 6 / this.F 4 * square (this.F 2)

    /// 𝒥ₖⱼ of (3.13).
    member this.Jacobian(k: int, j: int) : Real =
        ((if k = j then 3.0 else 1.0) * this.F 4 - square (this.F 2)) / 2.0

    /// (𝒥⁻¹)ₖⱼ of (3.15).
    member this.Inverse(k: int, j: int) : Real =
        let delta = if k = j then 1.0 else 0.0

        (((v + 2.0) * delta - 1.0) * this.F 4 - (v * delta - 1.0) * square (this.F 2))
        / (this.F 4 * this.D)

    /// 𝒥⁻¹ times a vector.
    member internal this.Solve(right: Real list) : Real list =
        let diagonal, other, sum = this.Inverse(0, 0), this.Inverse(0, 1), List.sum right
        [ for entry in right -> diagonal * entry + other * (sum - entry) ]

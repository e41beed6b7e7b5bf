/// Eigenvalues of a covariance matrix by Jacobi's rotations. Each keeps its relative accuracy however wide the
/// spectrum, where the QL method of Math.NET is only sure of 1e-16 of the largest.
[<RequireQualifiedAccess>]
module internal Untruncate.Study.Jacobi

/// An entry below this fraction of √(aₚₚ·a_qq) moves neither eigenvalue by more than a rounding.
[<Literal>]
let private Negligible = 1e-16

/// Convergence is quadratic: the largest matrices of a study take about ten sweeps.
[<Literal>]
let private MostSweeps = 100

/// Zeroes the entry (p, q), and says whether there was anything to do.
let private rotate (a: float[,]) (p: int) (q: int) : bool =
    let entry = a[p, q]

    if abs entry <= Negligible * sqrt (abs a[p, p]) * sqrt (abs a[q, q]) then
        false
    else
        let cotangent = (a[q, q] - a[p, p]) / (2.0 * entry)

        let tangent =
            System.Math.CopySign(1.0, cotangent)
            / (abs cotangent + sqrt (1.0 + cotangent * cotangent))

        let cosine = 1.0 / sqrt (1.0 + tangent * tangent)
        let sine = tangent * cosine
        a[p, p] <- a[p, p] - tangent * entry
        a[q, q] <- a[q, q] + tangent * entry
        a[p, q] <- 0.0
        a[q, p] <- 0.0

        for k in 0 .. a.GetLength 0 - 1 do
            if k <> p && k <> q then
                let left, right = a[p, k], a[q, k]
                a[p, k] <- cosine * left - sine * right
                a[q, k] <- sine * left + cosine * right
                a[k, p] <- a[p, k]
                a[k, q] <- a[q, k]

        true

/// The eigenvalues, ascending. The matrix is overwritten.
let eigenvalues (matrix: float[,]) : float[] =
    let size = matrix.GetLength 0
    let mutable sweeps = 0
    let mutable isMoving = true

    while isMoving do
        if sweeps = MostSweeps then
            invalidOp "Jacobi's rotations did not converge. Please report this input."

        sweeps <- sweeps + 1
        isMoving <- false

        for p in 0 .. size - 2 do
            for q in p + 1 .. size - 1 do
                isMoving <- rotate matrix p q || isMoving

    let values = Array.init size (fun k -> matrix[k, k])
    System.Array.Sort values
    values

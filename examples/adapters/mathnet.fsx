// Math.NET's χ² distribution function, audited in one call. After `dotnet build`, run it with `dotnet fsi`.
#I "../../src/Claims/bin/Debug/net10.0"
#r "MathNet.Numerics.dll"
#r "Untruncate.Claims.dll"

open MathNet.Numerics.Distributions
open Untruncate.Claims

let equalEigenvalues = AuditOptions(Scope = AuditScope(MaxSpread = 1.0))

let report =
    Audit.Alpha((fun rho lambda -> ChiSquared.CDF(float lambda.Length, rho / lambda[0])), equalEigenvalues)

printfn $"{report}"

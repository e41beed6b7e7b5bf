// After `dotnet build`, run this with `dotnet fsi examples/true-conjecture.fsx`.
#I "../src/Claims/bin/Debug/net10.0"
#r "Untruncate.Claims.dll"

open Untruncate.Claims

let verdict =
    Conjecture.forAll (Region.spectra |> Region.withDimensions 2 8) (fun case ->
        [
            for k, l in case.Pairs -> case.Mu[l] / case.Mu[k] <. case.Lambda[l] / case.Lambda[k]
        ])
    |> Conjecture.report Settings.Default "Truncation brings the ratio of any two eigenvalues closer to 1."

exit (if verdict = Verdict.Holds then 0 else 1)

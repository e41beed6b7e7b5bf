// After `dotnet build`, run this with `dotnet fsi examples/false-conjecture.fsx`.
#I "../src/Claims/bin/Debug/net10.0"
#r "Untruncate.Claims.dll"

open Untruncate.Claims

let verdict =
    Conjecture.forAll (Region.spectra |> Region.withDimensions 2 8) (fun case ->
        let top = case.Dimension - 1
        [ Expansion(case).Sum(4, top) <. case.Lambda[top] ])
    |> Conjecture.report Settings.Default "The series at order 4 underestimates the largest eigenvalue."

exit (if verdict = Verdict.Refuted then 0 else 1)

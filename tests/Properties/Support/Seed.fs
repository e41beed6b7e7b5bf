/// Every property runs from one fixed seed, which UNTRUNCATE_SEED overrides.
module Untruncate.Properties.Seed

open System
open FsCheck.Xunit

let private variable = Environment.GetEnvironmentVariable "UNTRUNCATE_SEED"

/// None when the variable is set to something other than a whole number.
let requested =
    match UInt64.TryParse variable with
    | true, seed -> Some seed
    | _ when String.IsNullOrEmpty variable -> Some 1207UL
    | _ -> None

/// A malformed seed would crash the test host, so it is reported by a test of its own instead.
let current = defaultArg requested 0UL

type SeededAttribute() =
    // The second number is the stride of FsCheck's generator, and has to be odd.
    inherit PropertiesAttribute(Replay = $"{current},11400714819323198485", QuietOnSuccess = true)

[<Xunit.Fact>]
let ``UNTRUNCATE_SEED is a whole number`` () =
    Xunit.Assert.True(requested.IsSome, $"UNTRUNCATE_SEED is '{variable}', which is not a whole number.")

[<assembly: Seeded>]
do ()

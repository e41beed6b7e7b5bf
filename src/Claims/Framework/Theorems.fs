/// The theorems of the Coq development in proofs/. Its own script checks them; this library only knows their names.
[<RequireQualifiedAccess>]
module Untruncate.Claims.Theorems

open System
open System.IO
open System.Reflection

/// The lines of proofs/claims.tsv: the id of a claim, and the name of a theorem.
let internal listed: (string * string) list =
    use text =
        new StreamReader(Assembly.GetExecutingAssembly().GetManifestResourceStream "claims.tsv")

    [
        for line in text.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries) do
            if line <> "" && not (line.StartsWith '#') then
                let cells = line.Split '\t'
                cells[0], cells[1]
    ]

/// The theorem in proofs/Statements.v that states the mathematics of a claim, or of its mended form. What a claim says
/// about the libraries is no part of it.
let ofClaim (claim: Claim) : string option =
    listed
    |> List.tryFind (fst >> (=) (defaultArg claim.SameAs claim.Id))
    |> Option.map snd

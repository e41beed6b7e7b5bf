/// Instances of the theorems of docs/proofs.md, certified in intervals without using those theorems.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Explored

open System
open Rationals
open Untruncate.Exact

/// An enclosure that fails to show a statement does not refute it.
let private certified (region: string) (instances: Settings -> (string * bool) seq) : Check =
    let run (settings: Settings) =
        match instances settings |> Seq.tryFind (snd >> not) with
        | Some(instance, _) -> Finding.inconclusive $"not certified at {instance}"
        | None -> Finding.passed region

    {
        Evidence = Evidence.Certified
        Run = run
    }

let private random (settings: Settings) =
    Random(int (settings.Seed % uint64 Int32.MaxValue))

/// Steps 1 and 4 of the first proof of Theorem 3, at one point with x ≤ 60.
let private integralSteps (v: int) (x: int) : bool =
    let bits, last = 256, 200
    let y = Interval.Of(Rational(bigint x, 2I), bits)

    let powers =
        List.scan (fun (term: Interval) (n: int) -> -term * y / Rational(bigint n)) (y.Pow 0) [ 1..last ]

    let rest = (List.last powers).Hull(-(List.last powers))

    // ∫wᵏφ/(k!·eʸ), term by term. From n = y on the terms alternate and shrink, so the last one bounds the rest.
    let moment (k: int) =
        powers
        |> List.mapi (fun n term -> term / Rational.Pow(Rational(bigint (v + 2 + 2 * n), 2I), k + 1))
        |> List.fold (+) rest

    let b = Enclose.ChiSquareRatio(v, 1, y + y)
    let quotient = y * y.Exp() * moment 0 * (Rational.One - b) / b
    let tolerance = Exactly.Parse "1e-40"

    Interval.Between(Rational.One - tolerance, Rational.One + tolerance, bits).Contains quotient
    && ((moment 1).Pow 2 - moment 0 * moment 2).IsPositive

let all: Claim list =
    [
        certified "all x > 0, for each v from 1 to 50" (fun _ ->
            seq { for v in 1..50 -> $"v = {v}", (XiCertificate.certify v).IsSome && XiCertificate.holdsBeyondSplit () })
        |> Claim.holds "xi-for-all-x" [ "(4.20)" ] "Ξ > 0. Theorem 3 of docs/proofs.md proves it for all v."

        certified "v = 1, 2, 7, 40 and x = 1, 9, 60, the equation to a relative 1e-40" (fun _ ->
            seq { for v, x in List.allPairs [ 1; 2; 7; 40 ] [ 1; 9; 60 ] -> $"v = {v}, x = {x}", integralSteps v x })
        |> Claim.holds
            "xi-integral-form"
            [ "(4.20)" ]
            "Fᵥ/Fᵥ₊₂ = 1 + 2/(xL), and E[W²] < 2E[W]², with L and W as in docs/proofs.md."

        certified "one random point within 1e-9ρ of each face, for v from 1 to 4" (fun settings ->
            let stream = random settings

            seq {
                for v in 1..4 do
                    for face in 0 .. v - 1 do
                        let found = DomainSurvey.preimage stream v 1e-9 face
                        "μ = " + String.concat "," found.Mu, found.Lambda |> Array.forall _.IsPositive
            })
        |> Claim.holds
            "domain-preimages"
            [ "(1.3)" ]
            "Points of (1.3) next to a face have a preimage. Theorem 1 of docs/proofs.md proves it for all points."

        certified "t = 1, 1e4 and 1e8 on one random path to infinity, for v from 1 to 6" (fun settings ->
            let stream = random settings

            seq {
                for v in 1..6 do
                    let path = DomainSurvey.randomPath stream v

                    for point in List.map (DomainSurvey.approach path) [ 1.0; 1e4; 1e8 ] do
                        "λ = " + String.Join(",", point.Lambda), point.IsWithinBound
            })
        |> Claim.holds
            "hull-approach"
            [ "(B.12)" ]
            "The sorted μ is within ρ²/(4λᵥ√(v + 8)) of the convex hull of (B.11), on the side of the origin."
    ]

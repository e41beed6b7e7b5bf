/// Instances of the theorems of docs/proofs.md, checked in intervals and rationals without using those theorems.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Explored

open System
open Rationals
open Untruncate.Exact
open Untruncate.Claims.Vocabulary

let private random (settings: Settings) =
    Random(int (settings.Seed % uint64 Int32.MaxValue))

/// Steps 1 and 4 of the first proof of Theorem 3, at one point with x ≤ 60.
let private integralSteps (v: int) (x: int) : Truth =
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
    min (showsNearOne "1e-40" quotient) (showsPositive ((moment 1).Pow 2 - moment 0 * moment 2))

/// That the certificate is about Ξ: its series G is Ξ/(r₀(1 − r₀)(1 − r₁)(1 − r₂)), where rᵢ = Fᵥ₊₂ᵢ₊₂/Fᵥ₊₂ᵢ.
let sumsToXi (xi: int -> Interval -> Interval) (v: int) : Truth =
    let split = XiCertificate.split v
    let x = Interval.Of(Rational(bigint split), 256)
    let ratios = [ for i in 0..2 -> Enclose.ChiSquareRatio(v + 2 * i, 1, x) ]

    let sum =
        XiCertificate.series v split
        |> Seq.take (8 * split)
        |> Seq.map _.Value
        |> Seq.reduce (+)

    let factor =
        List.fold (fun product (r: Interval) -> product * (Rational.One - r)) ratios.Head ratios

    showsNearOne "1e-20" (sum * factor / xi v x)

let private certifiesXi (v: int) : Truth =
    if (XiCertificate.certify v).IsSome && XiCertificate.holdsBeyondSplit () then
        Truth.True
    else
        Truth.Open

/// That the middle of a certified box is truncated to its point, and to its slack, which alone feels the largest λ.
let leadsBack (face: int) (found: DomainSurvey.Preimage) : Truth =
    let mu =
        Array.ofSeq (Enclose.Mu(Rational.One, found.Lambda |> Array.map _.Midpoint, 128))

    [
        (Rational.One - Array.reduce (+) mu - mu[face] - mu[face]) / found.Slack
        yield! Array.map2 (fun (back: Interval) (text: string) -> back / Exactly.Parse text) mu found.Mu
    ]
    |> List.map (showsNearOne "1e-9")
    |> List.min

/// The corners lie on the face, points of the face are means of them, and they are the library's cusps.
let hullIsFace (cusps: int -> Rational[][]) : Check =
    let height (point: Rational[]) =
        (Array.reduce (+) point + Array.last point + Array.last point).CanonicalForm

    seq {
        for v in 1..6 do
            let corners, library = cusps v, Untruncate.Core.Domain.Cusps(1.0, v)

            for k, corner in Array.indexed corners do
                let rounded = [| for x in corner -> float x.Numerator / float x.Denominator |]
                $"cusp {k + 1} at v = {v}", (height corner = Rational.One && rounded = library[k]), true

            for steps in (tuples [ 0..2 ] v).Tail do
                let ray = [| for x in (List.scan (+) 0 steps).Tail -> Rational(bigint x) |]
                let weights = Hull.weights corners [| for x in ray -> x / height ray |]

                $"""the face on the ray ({String.Join(", ", ray)})""",
                (Array.reduce (+) weights = Rational.One
                 && weights |> Array.forall (fun weight -> weight.Sign >= 0)),
                true
    }
    |> Exhaustive.equal "v ≤ 6: each cusp, and each point of the face whose μ rise by steps in the ratios 0 : 1 : 2"

let all: Claim list =
    [
        certified "all x > 0, for each v from 1 to 50" (fun _ ->
            seq {
                for v in [ 1; 2; 7 ] -> $"the sum of the series at v = {v}", sumsToXi (fun v x -> Enclose.Xi(v, x)) v
                for v in 1..50 -> $"v = {v}", certifiesXi v
            })
        |> Claim.holds
            "xi-for-all-x"
            [ "(4.20)" ]
            "Ξ > 0 for every x > 0, by a series that sums to a positive multiple of the twin's Ξ."

        certified "v = 1, 2, 7, 40 and x = 1, 9, 60, the equation to a relative 1e-40" (fun _ ->
            seq { for v, x in List.allPairs [ 1; 2; 7; 40 ] [ 1; 9; 60 ] -> $"v = {v}, x = {x}", integralSteps v x })
        |> Claim.holds
            "xi-integral-form"
            [ "(4.20)" ]
            "Fᵥ/Fᵥ₊₂ = 1 + 2/(xL), and E[W²] < 2E[W]², with L and W as in docs/proofs.md."
        |> Claim.ours

        certified "one random point within 1e-9ρ of each face, for v from 1 to 4" (fun settings ->
            let stream = random settings

            seq {
                for v in 1..4 do
                    for face in 0 .. v - 1 do
                        let found = DomainSurvey.preimage stream v 1e-9 face
                        "μ = " + String.concat "," found.Mu, leadsBack face found
            })
        |> Claim.holds
            "domain-preimages"
            [ "(1.3)" ]
            "Points of (1.3) next to a face have a preimage, which the twin takes back to them to nine digits."

        certified "t = 1, 1e4 and 1e8 on one random path to infinity, for v from 1 to 6" (fun settings ->
            let stream = random settings

            seq {
                for v in 1..6 do
                    let path = DomainSurvey.randomPath stream v

                    for point in List.map (DomainSurvey.approach path) [ 1.0; 1e4; 1e8 ] do
                        "λ = " + String.Join(",", point.Lambda),
                        min (showsPositive point.Distance) (showsPositive (point.Bound - point.Distance))
            })
        |> Claim.holds
            "hull-approach"
            [ "(B.12)" ]
            "The sorted μ is within ρ²/(4λᵥ√(v + 8)) of the convex hull of (B.11), on the side of the origin."
        |> Claim.ours

        hullIsFace Hull.cusps
        |> Claim.holds
            "hull-is-face"
            [ "(B.11)"; "(B.12)" ]
            "The convex hull of (B.11) is the face 0 ≤ μ₁ ≤ … ≤ μᵥ, Σμ + 2μᵥ = ρ."
    ]

/// The closed form (2.19) of the coefficients cⱼᵣ(n), for symbolic n, j and r.
module internal Untruncate.Claims.StirlingSum

open Untruncate.Claims.Notation

/// dⱼ₊₁,ᵣ, dⱼᵣ and dⱼ,ᵣ₋₁ are sums over t with the common weight (−2)ʲ⁻ᵗ{j t}[2(n+t)−1]!!/[2(n+r)−1]!!, so it is
/// enough to compare what multiplies that weight.
let private inductionStep =
    let n, r, t = Symbol "n", Symbol "r", Symbol "t"
    let choose, below, above = Symbol "C(t,r)", Symbol "C(t,r−1)", Symbol "C(t+1,r)"
    let pascal = above == choose + below
    let absorption = r * choose == (t - r + 1) * below
    let odd (m: Term) = 2 * (n + m) + 1
    let next = -2 * t * choose + odd t * above

    given
        [ pascal; absorption ]
        [
            t, Term.Of 4
            r, Term.Of 2
            choose, Term.Of 6
            below, Term.Of 4
            above, Term.Of 10
        ]
    |> prove
        [
            show "(2.20)" (next == (2 * n + 1) * choose + odd t * below)
            |> by (odd t * pascal.Gap)
            show "(2.21)" (next == odd r * choose + (odd t * below - 2 * r * choose))
            |> by (odd t * pascal.Gap)
            show "(2.16)" (next == odd (r - 1) * below + odd r * choose)
            |> by (odd t * pascal.Gap - 2 * absorption.Gap)
        ]

let claims: Claim list =
    [
        Proof.from
            [
                "the recurrence of the Stirling numbers of the second kind"
                "Pascal's rule"
                "r·C(t, r) = (t − r + 1)·C(t, r − 1)"
            ]
            [ inductionStep ]
        |> Claim.holds
            "formal-induction-step"
            [ "Proposition 2.3"; "(2.16)"; "(2.19)"; "(2.20)"; "(2.21)" ]
            "The right side of (2.19) satisfies the recurrence (2.16) term by term, for all n, j and r."
    ]

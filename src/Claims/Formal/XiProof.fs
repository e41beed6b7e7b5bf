/// The algebra on which XiCertificate rests, for symbolic v and x.
module internal Untruncate.Claims.XiProof

open Untruncate.Claims.Notation
open Untruncate.Claims.Dimension
open Untruncate.Claims.TallisJacobian

let private x, p = Symbol "x", Symbol "p"

/// The second difference in v, in steps of 2, of a function of the number of steps.
let private secondDifference (f: int -> Term) = f 0 - 2 * f 1 + f 2

let private factorisation =
    let cdf = [ F0; F2; F4; F6 ]
    let h = secondDifference (fun i -> cdf[i] / cdf[i + 1] - 1)
    let factor = F2 * F6 / square F0

    chiSquare
    |> prove
        [
            show "the factorisation" (Corrections.xi == factor * h)
            show "the factor's sign" (factor >. zero)
        ]

let private recurrence (n: Term) (value: Term) (next: Term) =
    (n + 2) * next == x * value * (1 + next)

let largeX: Theorem =
    let q, r = Symbol "q", Symbol "r"
    let far, step = x >=. 2 * v + 8, recurrence (v + 2) q r

    given [ yield! positive [ v; x; p; q; r ]; far; step ] [ x, Term.Of 10; q, fraction 1 4 ]
    |> prove
        [
            show "H > 0" (p - 2 * q + r >. zero)
            |> by (p + (step.Gap + far.Gap * q + x * q * r) / (v + 4))
        ]

let claims: Claim list =
    [
        Proof.from [] [ factorisation ]
        |> Claim.holds
            "formal-xi-factorisation"
            [ "(4.20)" ]
            "Ξ is a positive multiple of H, the second difference in v of pᵥ = Fᵥ/Fᵥ₊₂ − 1."

        Proof.from [ "the recurrence (v + 2)pᵥ₊₂ = xpᵥ(1 + pᵥ₊₂)" ] [ largeX ]
        |> Claim.holds "formal-xi-large-x" [ "(4.20)" ] "H > 0, and so Ξ > 0, for all v and all x ≥ 2v + 8."
    ]

/// The algebra on which XiCertificate rests, for symbolic v and x.
module internal Untruncate.Claims.XiProof

open Untruncate.Claims.Notation

let private v, x, p = Symbol "v", Symbol "x", Symbol "p"

let private factorisation =
    let f0, f2, f4, f6 = Symbol "Fᵥ", Symbol "Fᵥ₊₂", Symbol "Fᵥ₊₄", Symbol "Fᵥ₊₆"
    let xi = f6 / f0 + f4 * f2 / square f0 - 2 * f6 / f4 * square f2 / square f0
    let h = (f0 / f2 - 1) - 2 * (f2 / f4 - 1) + (f4 / f6 - 1)
    let factor = f2 * f6 / square f0

    // The values are close to those at v = 2, x = 4.
    given (positive [ f0; f2; f4; f6 ]) [ f0, fraction 6 7; f2, fraction 3 5; f4, fraction 1 3; f6, fraction 1 7 ]
    |> prove
        [
            show "the factorisation" (xi == factor * h)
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

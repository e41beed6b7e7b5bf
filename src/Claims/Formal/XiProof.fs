/// The algebra in the two proofs that Ξ > 0 (docs/proofs.md, Theorem 3), for symbolic v and x.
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

let private convexity =
    let mass, rate, bend, mean, meanSquare =
        Symbol "L", Symbol "L′", Symbol "L″", Symbol "E[W]", Symbol "E[W²]"

    let twice rates =
        Term.derivative rates >> Term.derivative rates

    let spread = 2 * square mean >. meanSquare

    let curvature =
        twice [ mass, rate; rate, bend ] (1 / mass)
        |> Term.substitute [ rate, -mass * mean; bend, mass * meanSquare ]

    let y, w, decay = Symbol "y", Symbol "w", Symbol "e⁻ʷ"
    let logDensity = -(v / 2 + 1) * w + y * (1 - decay)

    [
        given (positive [ y; decay ]) []
        |> prove
            [
                show "(log φ)″ < 0" (zero >. twice [ w, one; decay, -decay ] logDensity)
                |> by (y * decay)
            ]

        given [ mass >. zero; spread ] []
        |> prove [ show "(1/L)″ > 0" (curvature >. zero) |> by (spread.Gap / mass) ]
    ]

/// p′, from the Riccati equation in n degrees of freedom.
let private slope (n: Term) (value: Term) =
    ((n - x) * value - x * square value) / (2 * x)

let private recurrence (n: Term) (value: Term) (next: Term) =
    (n + 2) * next == x * value * (1 + next)

let private equations =
    let f = Symbol "fᵥ"
    let nextF = f * x / (v + 2)
    let ratio = f / F2

    [
        given (positive [ v; x; F2 ]) []
        |> prove
            [
                show
                    "the Riccati equation"
                    (Term.derivative [ F2, f / 2; f, f * (v - x) / (2 * x) ] ratio == slope v ratio)
            ]

        given (positive [ v; x; f; F4 ]) []
        |> prove [ show "the recurrence" (recurrence v (f / (F4 + nextF)) (nextF / F4)) ]
    ]

let private nearZero =
    // Stands for x·p at v + 2i + 2, which tends to v + 2i + 4.
    let scaled (i: int) = Symbol $"(xp){i + 1}"
    let n (i: int) = v + (2 * i + 2)
    let solved (i: int) = n i * scaled i / (x * (x + scaled i))
    let regular = -secondDifference (fun i -> n i / (x + scaled i))

    let limit =
        regular
        |> Term.substitute ((x, zero) :: [ for i in 0..2 -> scaled i, n (i + 1) ])

    let value = 16 / ((v + 4) * (v + 6) * (v + 8))

    given (positive [ v; x; scaled 0; scaled 1; scaled 2 ]) []
    |> prove
        [
            show "the recurrence, solved for p" (recurrence v (solved 0) (scaled 0 / x))
            show "H without its pole" (secondDifference solved == regular)
            show "the limit" (limit == value)
            show "its sign" (value >. zero)
        ]

let private crossing =
    let d = Symbol "d"

    // H = 0 says that p, q, r are evenly spaced.
    let ratios = [ p; p + d; p + 2 * d ]

    let step (i: int) =
        recurrence (v + 2 * i) ratios[i] ratios[i + 1]

    let rise = secondDifference (fun i -> slope (v + 2 * i) ratios[i])
    let value = d * square d / (ratios[1] * ratios[2])

    given [ yield! positive [ v; x; p; d ]; step 0; step 1 ] [ v, fraction 38 13; x, fraction 24 13; p, Term.Of 2 ]
    |> prove
        [
            show "H′ at a zero" (rise == value)
            |> by (d / x * ((step 1).Gap / ratios[2] - (step 0).Gap / ratios[1]))
            show "its sign" (value >. zero)
        ]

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

        Proof.from [ "L′ = −L·E[W] and L″ = L·E[W²], by differentiating under the integral" ] convexity
        |> Claim.holds
            "formal-xi-convexity"
            [ "(4.20)" ]
            "The integrand φ of L is strictly log-concave, and 1/L is strictly convex in v if E[W²] < 2E[W]²."

        Proof.from
            [
                "F′ᵥ₊₂ = fᵥ/2, f′ᵥ = fᵥ(v − x)/(2x) and fᵥ₊₂ = fᵥx/(v + 2), for fᵥ = Fᵥ − Fᵥ₊₂"
            ]
            equations
        |> Claim.holds
            "formal-xi-equations"
            [ "(4.20)" ]
            "2xp′ᵥ = (v − x)pᵥ − xpᵥ² and (v + 2)pᵥ₊₂ = xpᵥ(1 + pᵥ₊₂), for all v and x."

        Proof.from
            [
                "the equations of formal-xi-equations"
                "pᵥ < pᵥ₊₂, and xpᵥ → v + 2 as x → 0, both by the power series of Fᵥ"
                "a differentiable function that starts positive has a slope of at most 0 at its first zero"
            ]
            [ nearZero; crossing ]
        |> Claim.holds
            "formal-xi-no-zero"
            [ "(4.20)" ]
            "H has a positive limit as x → 0, and a positive slope at any zero, for all v. So Ξ > 0."

        Proof.from [ "the recurrence of formal-xi-equations" ] [ largeX ]
        |> Claim.holds "formal-xi-large-x" [ "(4.20)" ] "H > 0, and so Ξ > 0, for all v and all x ≥ 2v + 8."
    ]

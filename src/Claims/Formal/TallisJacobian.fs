/// The Jacobian 𝒥 in Tallis's limit (section 3.1), for symbolic v. F2 stands for Fᵥ₊₂, and so on.
module internal Untruncate.Claims.TallisJacobian

open Untruncate.Claims.Notation
open Untruncate.Claims.Dimension

let F0, F2, F4, F6 = Symbol "Fᵥ", Symbol "Fᵥ₊₂", Symbol "Fᵥ₊₄", Symbol "Fᵥ₊₆"
let lambda = Symbol "λ̃"
let a = F4 / F0
let b2 = square F2 / square F0

/// (4.7)
let D = (v + 2) * a - v * b2

/// (3.13)
let J (delta: Term) : Term = ((1 + 2 * delta) * a - b2) / 2

/// (3.15)
let inverse (delta: Term) : Term =
    F0 / F4 * (((v + 2) * delta - 1) * a - (v * delta - 1) * b2) / D

let anyVector = vector (Symbol "xₖ") (Symbol "Σx")

/// The values are close to those at v = 2, x = 4.
let chiSquare =
    given
        (positive [ v; F0; F2; F4; F6; lambda ])
        [
            v, Term.Of 2
            F0, fraction 6 7
            F2, fraction 3 5
            F4, fraction 1 3
            F6, fraction 1 7
            lambda, one
        ]

let merkleLemma = "Merkle's inequality Fᵥ₊₄Fᵥ/Fᵥ₊₂² > (v + 2)/(v + 4)"

let private merkle = F4 * F0 / square F2 >. (v + 2) / (v + 4)

/// Merkle's inequality, and from it D > 0.
let invertible =
    chiSquare
    |> assuming [ merkle ] []
    |> prove [ show "D > 0" (D >. zero) |> by (b2 * ((v + 2) * merkle.Gap + 4 / (v + 4))) ]

let private definition =
    let delta = Symbol "δⱼₖ"

    // (2.24) and (2.25) at m = 1.
    let rates =
        [ F0, (F2 - F0) / (2 * lambda); F2, (1 + 2 * delta) * (F4 - F2) / (2 * lambda) ]

    let slope = ((1 + 2 * delta) * a - b2 - 2 * delta * F2 / F0) / (2 * lambda)

    chiSquare
    |> prove
        [
            show "(3.11)" (Term.derivative rates (F2 / F0) == slope)
            show "(3.13)" (delta * F2 / F0 + lambda * slope == J delta)
        ]

let private determinant =
    let power = Symbol "(Fᵥ₊₄/Fᵥ)ᵛ⁻¹"
    let braces = (v / 2 + 1) * a - v / 2 * b2
    let bound = 2 / (v + 4) * power * b2
    let balanced = vector anyVector.Entry zero

    invertible
    |> assuming [ power >. zero ] [ power, fraction 7 18 ]
    |> prove
        [
            show "the eigenvalue on (1, …, 1)" ((apply J (constant one)).Entry == braces)
            show "the eigenvalue on Σx = 0" ((apply J balanced).Entry == a * balanced.Entry)
            show "the lower bound" (power * braces >. bound)
            |> by (power * b2 * (v + 2) / 2 * merkle.Gap)
            show "its sign" (bound >. zero)
        ]

let private inversion =
    invertible
    |> prove
        [
            show "𝒥𝒥⁻¹ = I" ((anyVector |> apply inverse |> apply J).Entry == anyVector.Entry)
            show "𝒥⁻¹𝒥 = I" ((anyVector |> apply J |> apply inverse).Entry == anyVector.Entry)
        ]

let private zetaVanishes =
    let mu, zeta = vector (Symbol "μₖ") (Symbol "Σμ"), Symbol "ζ₁"
    let summed = (apply J (vector (Symbol "λₖ⁽¹⁾") zeta)).Total
    let equations = summed == (mu + constant -(mu.Total / v)).Total

    invertible
    |> assuming [ equations ] [ zeta, zero; mu.Total, one ]
    |> prove
        [
            show "(3.32)" (summed == zeta / 2 * D)
            show "ζ₁ = 0" (zeta == zero) |> by (2 * equations.Gap / D)
        ]

let claims: Claim list =
    [
        Proof.from [ "(2.1)"; "(2.24) and (2.25) for one derivative" ] [ definition ]
        |> Claim.holds
            "formal-jacobian"
            [ "(3.10)"; "(3.11)"; "(3.13)" ]
            "∂ⱼRₖ in Tallis's limit is (3.11), and the terms (3.10) have the matrix 𝒥 of (3.13), for all v."

        Proof.from [ merkleLemma; "a determinant is the product of the eigenvalues" ] [ determinant ]
        |> Claim.holds
            "formal-determinant"
            [ "(3.14)" ]
            "det 𝒥 has the value and the positive lower bound of (3.14), for all v."

        Proof.from [ merkleLemma ] [ inversion ]
        |> Claim.holds "formal-inverse" [ "(3.15)" ] "The matrix (3.15) is the inverse of 𝒥, for all v."

        Proof.from [ merkleLemma; "(3.31)" ] [ zetaVanishes ]
        |> Claim.holds "formal-zeta-one" [ "Proposition 3.2"; "(3.32)" ] "If μ̃ = μ̄ then ζ₁ = 0, for all v."
    ]

/// The first two corrections to λ̃ in closed form, (4.7) to (4.19), for symbolic v.
module internal Untruncate.Claims.Corrections

open Untruncate.Claims.Notation
open Untruncate.Claims.Dimension
open Untruncate.Claims.TallisJacobian

/// (4.20)
let xi = F6 / F0 + F4 * F2 / square F0 - 2 * F6 / F4 * b2

let private first, zeta1, zeta12 = Symbol "λₖ⁽¹⁾", Symbol "ζ₁", Symbol "ζ₁:₂"
let private squares = vector (square first) zeta12
let private solve (right: Exchangeable) = (apply inverse right).Entry

let private rowSums =
    invertible |> prove [ show "(4.7)" (solve (constant one) == 2 / D) ]

/// (4.8), with a factor on its second term. Any vector will do for the monomial; the example is (1, 1).
let private monomialSums (factor: Term) =
    invertible
    |> assuming [] [ anyVector.Total, Term.Of 2 ]
    |> prove
        [
            show
                "(4.8)"
                (solve anyVector
                 == anyVector.Entry * F0 / F4 - factor * anyVector.Total / D * (a - b2))
        ]

let private mu, point = vector (Symbol "μₖ") (Symbol "Σμ"), Symbol "μ̃"
let private mean = mu.Total / v

let private firstOrder =
    invertible
    |> prove
        [
            show
                "(4.9)"
                (solve (mu + constant -point)
                 == F0 / F4 * (mu.Entry - mean) - 2 / D * (point - mean))
        ]

let private firstOrderSigns =
    [
        for relation, example in [ (>.), one; (==), fraction 1 2; (fun x y -> y >. x), fraction 1 4 ] do
            let side = relation mu.Entry mean

            invertible
            |> assuming [ side ] [ mu.Entry, example ]
            |> prove
                [
                    show "(4.10)" (relation (solve (mu + constant -mean)) zero)
                    |> by (F0 / F4 * side.Gap)
                ]
    ]

/// The right side of (3.36).
let private source (zeta: Term) =
    -(square zeta + 2 * zeta12 + 4 * first * zeta + 8 * square first) / (8 * lambda)
    * F6
    / F0
    + (3 * square zeta + 2 * zeta12 + 4 * first * zeta) / (8 * lambda) * F4 * F2
      / square F0
    - square zeta / (4 * lambda) * b2 * F2 / F0
    + (zeta12 + 2 * square first) / (2 * lambda) * a
    - zeta12 / (2 * lambda) * b2

/// Differentiates μₖ = λₖαₖ/α twice along λ̃ + ελ⁽¹⁾. The slopes and curvatures are (2.24) and (2.25), with the
/// indices of Δ summed against λ⁽¹⁾.
let private secondOrderEquation =
    let own, slope, ownSlope = Symbol "λₖ", Symbol "α′", Symbol "αₖ′"
    let pairs = square zeta1 + 2 * zeta12

    let rates =
        [
            own, first
            F0, slope
            F2, ownSlope
            slope, pairs * (F4 - 2 * F2 + F0) / (4 * square lambda)
            ownSlope,
            (pairs + 4 * first * zeta1 + 8 * square first) * (F6 - 2 * F4 + F2)
            / (4 * square lambda)
        ]

    let curvature =
        own * F2 / F0
        |> Term.derivative rates
        |> Term.derivative rates
        |> Term.substitute
            [
                own, lambda
                slope, zeta1 * (F2 - F0) / (2 * lambda)
                ownSlope, (zeta1 + 2 * first) * (F4 - F2) / (2 * lambda)
            ]

    chiSquare |> prove [ show "(3.36)" (-curvature / 2 == source zeta1) ]

/// (4.12) and (4.13)
let private sourceParts =
    [
        -F6 / F0 / (4 * lambda) * (constant zeta12 + Term.Of 4 * squares)
        constant (zeta12 / (4 * lambda) * F4 * F2 / square F0)
        a / (2 * lambda) * (constant zeta12 + Term.Of 2 * squares)
        constant (-zeta12 / (2 * lambda) * b2)
    ]

/// (4.19)
let private second =
    square first / lambda * (1 - F6 / F4) + zeta12 / (2 * lambda) / D * xi

let private secondOrder =
    let printed =
        [
            "(4.15)",
            -square first / lambda * F6 / F4
            + zeta12 / (2 * lambda) * F6 / F4 / D * (a - 2 * b2)
            "(4.16)", zeta12 / (2 * lambda) / D * F4 * F2 / square F0
            "(4.17)", square first / lambda + zeta12 / lambda / D * b2
            "(4.18)", -zeta12 / lambda / D * b2
        ]

    let whole = List.reduce (+) sourceParts

    invertible
    |> prove
        [
            show "(4.11)" (whole.Entry == source zero)
            for part, (name, formula) in List.zip sourceParts printed do
                show name (solve part == formula)
            show "(4.14)" (solve whole == Term.sum (List.map snd printed))
            show "(4.19)" (solve whole == second)
        ]

let private secondOrderSigns =
    let decreasing = F4 >. F6

    let certificate =
        square first / lambda * decreasing.Gap / F4 + zeta12 / (2 * lambda) / D * xi

    [
        for relation in [ (>=.); (>.) ] ->
            invertible
            |> assuming [ decreasing; xi >. zero; relation zeta12 zero ] []
            |> prove [ show "the sign of λₖ⁽²⁾" (relation second zero) |> by certificate ]
    ]

let claims: Claim list =
    [
        Proof.from
            [
                "Proposition 2.4 for up to two derivatives"
                "Δ as in (2.8) and (2.9), summed against λ⁽¹⁾"
            ]
            [ secondOrderEquation ]
        |> Claim.holds "formal-second-order-equation" [ "(3.33)"; "(3.36)" ] "λ⁽²⁾ solves (3.36), for all v and any μ̃."

        Proof.from [ merkleLemma ] [ rowSums ]
        |> Claim.holds "formal-row-sums" [ "(4.7)" ] "Each row of 𝒥⁻¹ sums to 2/D, for all v."

        Claim.corrected
            "formal-monomial-sums"
            [ "(4.8)" ]
            ("(𝒥⁻¹x)ₖ = xₖFᵥ/Fᵥ₊₄ − Σx·D⁻¹(Fᵥ₊₄/Fᵥ − Fᵥ₊₂²/Fᵥ²).", Proof.from [ merkleLemma ] [ monomialSums one ])
            ("(𝒥⁻¹x)ₖ = (Fᵥ/Fᵥ₊₄)·[xₖ − Σx·D⁻¹(Fᵥ₊₄/Fᵥ − Fᵥ₊₂²/Fᵥ²)], for all v.",
             Proof.from [ merkleLemma ] [ monomialSums (F0 / F4) ])

        Proof.from [ merkleLemma; "(3.31)" ] (firstOrder :: firstOrderSigns)
        |> Claim.holds
            "formal-first-order"
            [ "(4.9)"; "(4.10)" ]
            "λₖ⁽¹⁾ is (4.9), and has the sign of μₖ − μ̄ when μ̃ = μ̄, for all v."

        Proof.from [ merkleLemma; "(3.36), which is formal-second-order-equation" ] [ secondOrder ]
        |> Claim.holds
            "formal-second-order"
            [ for number in 11..19 -> $"(4.{number})" ]
            "When ζ₁ = 0, (3.36) splits as in (4.11) to (4.13) and is solved by (4.14) to (4.19), for all v."

        Proof.from [ merkleLemma; "Fᵥ₊₆ < Fᵥ₊₄"; "Ξ > 0, which is Theorem 3 of docs/proofs.md" ] secondOrderSigns
        |> Claim.holds
            "formal-second-order-sign"
            [ "(4.19)" ]
            "Given Ξ > 0, the λₖ⁽²⁾ of (4.19) is never negative, and is positive if ζ₁:₂ > 0."
    ]

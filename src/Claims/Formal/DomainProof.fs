/// The algebra in the proof that (1.3) is the range of τ (docs/proofs.md, Theorems 1 and 2).
module internal Untruncate.Claims.DomainProof

open Untruncate.Claims.Notation
open Untruncate.Claims.Dimension

let private rho = Symbol "ρ"
let private mu = vector (Symbol "μₖ") (Symbol "Σμ")

/// ρ less the left side of (1.3).
let private slack = constant (rho - mu.Total) + Term.Of -2 * mu

let private inclusion =
    given [ yield! positive [ v; mu.Entry; slack.Entry; slack.Total ] ] [ rho, Term.Of 4 ]
    |> prove
        [
            show "(3.7)" ((constant mu.Total + Term.Of 2 * mu).Total == v * (v + 2) * (mu.Total / v))
            show "(1.7)" (rho * v / (v + 2) >. mu.Total) |> by (slack.Total / (v + 2))
            show "Σμ < ρ" (rho >. mu.Total) |> by (slack.Entry + 2 * mu.Entry)
        ]

let private x, y, weight = Symbol "xₖ", Symbol "xₗ", Symbol "p"
let private theta, otherTheta = Symbol "θₖ", Symbol "θₗ"

/// The partial derivative in one coordinate, where the weight is p = exp(−Σθx²).
let private partialIn (coordinate: Term) (rate: Term) =
    Term.derivative [ coordinate, one; weight, -2 * rate * coordinate * weight ]

let private slackIdentity =
    let others, mean = Symbol "Σⱼ≠ₖxⱼ²", Symbol "E[xₖ²(ρ − |x|²)]"
    let room = rho - square x - others
    let identity = slack.Entry == 2 * theta * mean
    let context = given [ mean >. zero; identity ] [ rho, Term.Of 5 ]

    [
        given [ others >=. zero ] []
        |> prove
            [
                show
                    "the divergence"
                    (partialIn x theta (x * room * weight)
                     == (room - 2 * square x - 2 * theta * square x * room) * weight)
                show "the bound ρ²/4" (square rho / 4 >=. square x * room)
                |> by (square (rho / 2 - square x) + square x * others)
            ]

        context
        |> assuming [ theta >. zero ] []
        |> prove
            [
                show "θₖ > 0 gives (1.3)" (slack.Entry >. zero)
                |> by (identity.Gap + 2 * theta * mean)
            ]

        context
        |> assuming [ slack.Entry >. zero ] []
        |> prove
            [
                show "(1.3) gives θₖ > 0" (theta >. zero)
                |> by ((slack.Entry - identity.Gap) / (2 * mean))
            ]
    ]

let private pairIdentity =
    let own, other, otherMu, mean =
        Symbol "λₖ", Symbol "λₗ", Symbol "μₗ", Symbol "E[xₖ²xₗ²]"

    let field = x * y * weight
    let rotation = y * partialIn x theta field - x * partialIn y otherTheta field
    let identity = mu.Entry - otherMu == (1 / other - 1 / own) * mean
    let context = given [ yield! positive [ own; other; mean ]; identity ] []
    let ordered, orderedMu = own >=. other, mu.Entry >=. otherMu

    [
        given [] []
        |> prove
            [
                show
                    "the rotation"
                    (rotation
                     == (square y - square x + 2 * (otherTheta - theta) * square x * square y) * weight)
            ]

        context
        |> assuming [ ordered ] []
        |> prove
            [
                show "λ orders μ" orderedMu
                |> by (identity.Gap + ordered.Gap * mean / (own * other))
            ]

        context
        |> assuming [ orderedMu ] []
        |> prove
            [
                show "μ orders λ" ordered
                |> by ((orderedMu.Gap - identity.Gap) * own * other / mean)
            ]
    ]

/// Both inclusions between the hull of (B.11) and the face, in one dimension.
let private hullIsFace (dimension: int) =
    let indices = [ 1..dimension ]
    let height (k: int) = rho / (dimension - k + 3)

    let combination (weights: int -> Term) (j: int) =
        Term.sum [ for k in 1..j -> weights k * height k ]

    let onFace (point: int -> Term) =
        Term.sum (List.map point indices) + 2 * point dimension == rho

    let rises (point: int -> Term) (k: int) = point k >=. point (k - 1)

    let addsUp (weights: int -> Term) =
        Term.sum (List.map weights indices) == one

    let hullInFace =
        let a (k: int) = Symbol $"a{k}"

        given
            [
                rho >. zero
                addsUp a
                for k in indices do
                    a k >=. zero
            ]
            [ for k in indices -> a k, fraction 1 dimension ]
        |> prove
            [
                for k in indices do
                    show $"the order at {k}" (rises (combination a) k) |> by (a k * height k)
                show "the face" (onFace (combination a)) |> by (rho * (addsUp a).Gap)
            ]

    let faceInHull =
        let point (k: int) = if k = 0 then zero else Symbol $"μ{k}"
        let a (k: int) = (rises point k).Gap / height k

        given [ rho >. zero; onFace point; yield! List.map (rises point) indices ] [ rho, Term.Of(dimension + 2) ]
        |> prove
            [
                for k in indices do
                    show $"coordinate {k}" (combination a k == point k)
                show "the sum of the weights" (addsUp a) |> by ((onFace point).Gap / rho)
                for k in indices do
                    show $"weight {k}" (a k >=. zero)
            ]

    [ hullInFace; faceInHull ]

let claims: Claim list =
    let vanishes = "a derivative integrates to zero over the ball if "

    [
        Proof.from [ "a sum of positive numbers is positive" ] [ inclusion ]
        |> Claim.holds
            "formal-domain-inclusion"
            [ "(1.3)"; "(1.7)"; "(3.7)" ]
            "The domain (1.3) lies inside (1.7) and inside the simplex Σμ < ρ, for all v."

        Proof.from
            [
                vanishes + "the function vanishes on the sphere"
                "a positive function has a positive mean"
            ]
            slackIdentity
        |> Claim.holds
            "formal-slack-identity"
            [ "(1.3)" ]
            "ρ − Σμ − 2μₖ = 2θₖ·E[xₖ²(ρ − |x|²)] for any real θ = 1/(2λ). So (1.3) holds at k exactly if θₖ > 0."

        Proof.from
            [
                vanishes + "it is taken along a rotation"
                "a positive function has a positive mean"
            ]
            pairIdentity
        |> Claim.holds
            "formal-pair-identity"
            [ "Proposition B.2" ]
            "μₖ − μₗ = (1/λₗ − 1/λₖ)·E[xₖ²xₗ²]. So μ and λ have the same order."

        Proof.from [] (List.collect hullIsFace [ 1..12 ])
        |> Claim.holds
            "formal-hull-is-face"
            [ "(B.11)"; "(B.12)" ]
            "For each v up to 12, the convex hull of (B.11) is the face 0 ≤ μ₁ ≤ … ≤ μᵥ, Σμ + 2μᵥ = ρ."
    ]

/// Section 3.1: the Jacobian 𝒥 in Tallis's limit, at numbers.
module internal Untruncate.Claims.TallisJacobianClaims

open Untruncate.Core
open Untruncate.Claims.Vocabulary

let private entries =
    Claim.holds "tallis-jacobian" [ "(3.11)"; "(3.13)" ] "In Tallis's limit ∂ⱼRₖ is as printed, and ∂ⱼμₖ = 𝒥ₖⱼ."
    <| Conjecture.forFew smoothTallis (fun case ->
        let limit, mu = TallisLimit case, Gaussian.variances case.Rho >> List.head

        [
            for j in 0..1 do
                let delta = kronecker j 0

                let printed =
                    ((1.0 + 2.0 * delta) * limit.F 4 - square (limit.F 2) - 2.0 * delta * limit.F 2)
                    / 2.0

                scaledDerivative [ j ] (fun lambda -> mu lambda / lambda.Head) case.Lambda
                =. printed

                scaledDerivative [ j ] mu case.Lambda =. limit.Lambda * limit.Jacobian(0, j)
        ])

let private merkle =
    Claim.holds "merkle-inequality" [ "(3.14)" ] "Fᵥ₊₄Fᵥ/Fᵥ₊₂² > (v + 2)/(v + 4)."
    <| Conjecture.forAll Region.tallis (fun case ->
        let limit, v = TallisLimit case, float case.Dimension
        [ (v + 4.0) * limit.F 4 >. (v + 2.0) * square (limit.F 2) ])

let private bounds =
    Claim.holds
        "tallis-determinant"
        [ "(3.14)" ]
        "det 𝒥 has the printed value and exceeds the printed bound. \
         It is below (x/(v + 2))²ᵛ, so it vanishes with x = ρ/λ̃."
    <| Conjecture.forAll (Region.tallis |> Region.withDimensions 1 7) (fun case ->
        let limit, v = TallisLimit case, float case.Dimension
        let value = determinant case.Dimension (fun k j -> limit.Jacobian(k, j))
        let core = TallisPoint(case.Sample.Rho, case.Dimension, case.Sample.Lambda.Head)
        let power, b2 = (limit.F 4).Pow(case.Dimension - 1), square (limit.F 2)

        [
            value =. power * ((v / 2.0 + 1.0) * limit.F 4 - v / 2.0 * b2)
            // The equation is algebra, and holds whatever the ratios are. The library takes another route.
            within (1e-11 * value) value (real core.Determinant)
            value >. 2.0 * power * b2 / (v + 4.0)
            value <. (limit.X / (v + 2.0)).Pow(2 * case.Dimension)
        ])

let private inverse =
    Claim.holds
        "tallis-jacobian-inverse"
        [ "(3.15)"; "(4.7)" ]
        "The printed 𝒥⁻¹ inverts 𝒥, its rows add up to 2/D, and the library's entries agree with it to 1e-12."
    <| Conjecture.forSome (Region.tallis |> Region.withDimensions 2 50) (fun case ->
        let limit, core =
            TallisLimit case, TallisPoint(case.Sample.Rho, case.Dimension, case.Sample.Lambda.Head)

        let product l =
            sumOver case.Axes (fun j -> limit.Inverse(0, j) * limit.Jacobian(j, l))

        [
            product 0 =. real 1.0
            1.0 + product 1 =. real 1.0
            sumOver case.Axes (fun j -> limit.Inverse(0, j)) =. 2.0 / limit.D
            for j in 0..1 do
                within (1e-12 * abs (limit.Inverse(0, 0))) (real (core.InverseJacobian(0, j))) (limit.Inverse(0, j))
        ])

let all: Claim list = [ entries; merkle; bounds; inverse ]

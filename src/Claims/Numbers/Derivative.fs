/// Derivatives by differences, which share nothing with the formulas that they check.
[<AutoOpen>]
module internal Untruncate.Claims.Derivatives

open Rationals
open Untruncate.Exact

type Real with
    /// ∂ⁿf/∂t₁…∂tₙ at t = 0, by forward differences with the step 2^−bits, in the twin alone. The enclosure is right if
    /// the next derivatives add up to less than 2³²|f(0)|. A relative change of λ brings down a factor below
    /// 2Σρ/2λₖ + n, so for n ≤ 3 and Σρ/λₖ ≤ 120 they are below 3 · 123⁴ < 2³⁰ times α or μ.
    static member Derivative(order: int, f: Real list -> Real) : Real =
        let enclose (bits: int) =
            let step, precision = Rational(1I, pown 2I bits), (order + 1) * bits

            let corner (subset: int) =
                let steps =
                    [
                        for i in 0 .. order - 1 ->
                            if (subset >>> i) % 2 = 1 then
                                Real.OfRational step
                            else
                                Real.Zero
                    ]

                (f steps).Enclose precision

            let corners = List.init (1 <<< order) corner

            let difference (values: Interval list) _ =
                [ for pair in List.chunkBySize 2 values -> (pair[1] - pair[0]) / step ]

            let error = corners.Head.Abs() * (step * Rational(pown 2I 32))
            (List.fold difference corners [ 1..order ]).Head + error.Hull(-error)

        Real(Bounds.whole, enclose)

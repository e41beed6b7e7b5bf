/// What a number of a cell's case is on the whole of a box, read from where the number comes from.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.OverBox

open System.Collections.Generic
open Rationals
open Untruncate.Exact

// The recursion is over a formula, whose length is limited.
// fsharplint:disable EnsureTailCallDiagnosticsInRecursiveFunctions

/// A function on numbers that is worked out once for each, since one number is an operand of many.
let private memoised (f: (Real -> 'T) -> Real -> 'T) : Real -> 'T =
    let known = Dictionary<Real, 'T> HashIdentity.Reference

    let rec get (x: Real) : 'T =
        if not (known.ContainsKey x) then
            known[x] <- f get x

        known[x]

    get

/// ∏λₖ^powerₖ times a function. An interval for λ − 0.9λ is useless on a wide box, and one for λ·(1 − 0.9) is not.
[<NoComparison; NoEquality>]
type private Factored = { Powers: int list; Rest: Jet }

/// For each number of a cell's case, a function on the box with the same sign at every point.
let jets (box: Box) (rho: Rational) (bits: int) : Real -> Jet =
    let side (x: Real) =
        match x.Origin with
        | Origin.Side(k, _) -> k
        | _ -> invalidOp "Only the eigenvalues of the case have enclosures over a box."

    let degrees (lambda: Real list) =
        lambda |> List.countBy side |> List.sort |> List.map snd |> Array.ofList

    let none = [ for _ in box.Sides -> 0 ]
    let plain (rest: Jet) = { Powers = none; Rest = rest }

    let timesLambda (k: int) (rest: Jet) =
        {
            Powers = List.updateAt k 1 none
            Rest = rest
        }

    let constant (value: Rational) = box.Constant(Interval.Of(value, bits))

    // The function that is left when these powers are taken out.
    let over (powers: int list) (x: Factored) : Jet =
        List.map2 (-) x.Powers powers
        |> List.indexed
        |> List.fold (fun (rest: Jet) (k, n) -> if n = 0 then rest else rest * box.Lambda(k).Pow n) x.Rest

    let apply (operation: Operation) (x: Factored) (y: Factored) : Factored =
        let result (powers: int list) (left: Jet) (right: Jet) =
            {
                Powers = powers
                Rest = Operation.onJets operation left right
            }

        match operation with
        | Operation.Multiply -> result (List.map2 (+) x.Powers y.Powers) x.Rest y.Rest
        | Operation.Divide -> result (List.map2 (-) x.Powers y.Powers) x.Rest y.Rest
        // The bound keeps nested powers from overflowing.
        | Operation.Power n when x.Powers |> List.forall (fun p -> abs (float p * float n) < 1000.0) ->
            result (List.map ((*) n) x.Powers) x.Rest y.Rest
        | Operation.Negate
        | Operation.Abs
        | Operation.Add
        | Operation.Larger ->
            // Any common factor would be right. That of the larger term leaves a function that varies least.
            let size (z: Factored) =
                List.map2 (fun n (at: Rational) -> float n * log (Doubles.Nearest at)) z.Powers (List.ofSeq box.Centre)
                |> List.fold (+) (log (Doubles.Above(z.Rest.Centre.Abs())))

            let common =
                if x.Powers = y.Powers || size x >= size y then
                    x.Powers
                else
                    y.Powers

            result common (over common x) (over common y)
        | _ -> result none (over none x) (over none y)

    let factored =
        memoised (fun factored x ->
            let operand (operation: Operation) (y: Real) =
                let range = (factored y: Factored).Rest.Range

                if
                    operation.IsSingularAtZero
                    && not (range.IsPositive || range.IsNegative)
                    && y.ExactSign = Some 0
                then
                    plain (constant Rational.Zero)
                else
                    factored y

            match x.Origin with
            | Origin.Number _
            | Origin.Radius _
            | Origin.Special(_, [], _) -> plain (box.Constant(x.Enclose bits))
            | Origin.Applied(operation, y, z) -> apply operation (operand operation y) (operand operation z)
            | Origin.Special(Gaussian.Mass, _ :: lambda, _) -> plain (box.Alpha(degrees lambda))
            | Origin.Special(Gaussian.Variance, own :: _ :: lambda, _) ->
                // μ is nearly λ on a narrow axis, and nearly constant on a wide one.
                if (Rational 4I * box.Centre[side own]).CompareTo rho <= 0 then
                    timesLambda (side own) (box.MuOverLambda(degrees lambda, side own))
                else
                    plain (box.Mu(degrees lambda, side own))
            | _ -> timesLambda (side x) (constant Rational.One))

    fun x -> (factored x).Rest

/// The power of the unit by which a number scales when ρ and every λ do, if its form shows one.
let degree () : Real -> Rational option =
    memoised (fun degree x ->
        let isZero (y: Real) = y.Bounds = Bounds.point 0.0
        let times (factor: Rational) (d: Rational) = (factor * d).CanonicalForm
        let isPure (y: Real) = degree y = Some Rational.Zero

        match x.Origin with
        | Origin.Radius _
        | Origin.Side _
        | Origin.Special(Gaussian.Variance, _, _) -> Some Rational.One
        | Origin.Number _
        | Origin.Special(Gaussian.Mass, _, _)
        | Origin.Special(_, [], _) -> Some Rational.Zero
        | Origin.Applied((Operation.Add | Operation.Larger), y, z) when isZero y || isZero z ->
            degree (if isZero y then z else y)
        | Origin.Applied((Operation.Add | Operation.Larger | Operation.Negate | Operation.Abs), y, z) when
            degree y = degree z
            ->
            degree y
        | Origin.Applied(Operation.Multiply, y, z) ->
            Option.map2 (fun (a: Rational) b -> (a + b).CanonicalForm) (degree y) (degree z)
        | Origin.Applied(Operation.Divide, y, z) ->
            Option.map2 (fun (a: Rational) b -> (a - b).CanonicalForm) (degree y) (degree z)
        | Origin.Applied(_, y, z) when isPure y && isPure z -> Some Rational.Zero
        | Origin.Applied(Operation.Power n, y, _) -> Option.map (times (Rational(bigint n))) (degree y)
        | Origin.Applied(Operation.Sqrt, y, _) -> Option.map (times (Rational(1I, 2I))) (degree y)
        | Origin.Applied(Operation.Raise, y, z) when isPure z ->
            Option.map2 times (z.Symbolic |> Option.bind _.Constant) (degree y)
        | _ -> None)

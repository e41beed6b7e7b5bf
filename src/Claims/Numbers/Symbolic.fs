namespace Untruncate.Claims

open System.Numerics
open Rationals
open Untruncate.Exact

/// A quotient of polynomials in quantities that are known by name only. No precision shows that two numbers are equal,
/// but this can: at λ₁ = λ₂ the variances μ₁ and μ₂ have one name, and their difference is the polynomial 0.
[<Sealed>]
type internal Symbolic(top: Polynomial, bottom: Polynomial) =
    let constant =
        lazy
            (if top.IsZero then
                 Some Rational.Zero
             else
                 let struct (_, above), struct (_, below) = top.Terms[0], bottom.Terms[0]
                 let ratio = (above / below).CanonicalForm
                 Some ratio |> Option.filter (fun _ -> top = bottom * Polynomial.Constant ratio))

    let text =
        lazy
            (match constant.Value with
             | Some value -> value.ToString()
             | None -> top.ToString() + "|" + bottom.ToString())

    member _.Top: Polynomial = top

    member _.Bottom: Polynomial = bottom

    /// The rational that it equals whatever the quantities are, if there is one.
    member _.Constant: Rational option = constant.Value

    /// The same text means the same value.
    member _.Text: string = text.Value

/// An operation gives None where its result would be too large to be worth having, or has no value.
[<RequireQualifiedAccess>]
module internal Symbolic =
    let private mostTerms, mostBits, longestName, highestPower =
        400, 40_000L, 20_000, 64

    let ofRational (value: Rational) : Symbolic =
        Symbolic(Polynomial.Constant value, Polynomial.One)

    /// The name of a quantity that is known to be positive starts with this.
    let positive: string = "+"

    /// The value of a function. Equal arguments that are written differently only give it a second name.
    let named (name: string) (arguments: Symbolic list) : Symbolic option =
        Some(name + "(" + String.concat "," (arguments |> List.map _.Text) + ")")
        |> Option.filter (fun whole -> whole.Length <= longestName)
        |> Option.map (fun whole -> Symbolic(Polynomial.Variable whole, Polynomial.One))

    let private times (p: Polynomial) (q: Polynomial) : Polynomial option =
        let isModest (struct (monomial: Monomial, c: Rational)) =
            monomial.Degree <= highestPower
            && c.Numerator.GetBitLength() + c.Denominator.GetBitLength() <= mostBits

        if obj.ReferenceEquals(q, Polynomial.One) then
            Some p
        else
            let these, those = p.Terms, q.Terms

            if
                these.Count * those.Count <= mostTerms
                && Seq.forall isModest (Seq.append these those)
            then
                Some(p * q)
            else
                None

    let private quotient (top: Polynomial option) (bottom: Polynomial option) : Symbolic option =
        Option.map2 (fun top bottom -> Symbolic(top, bottom)) top bottom
        |> Option.filter (fun x -> not x.Bottom.IsZero)

    let negate (x: Symbolic) : Symbolic = Symbolic(-x.Top, x.Bottom)

    let add (x: Symbolic) (y: Symbolic) : Symbolic option =
        if obj.ReferenceEquals(x.Bottom, y.Bottom) || x.Bottom = y.Bottom then
            Some(Symbolic(x.Top + y.Top, x.Bottom))
        else
            quotient (Option.map2 (+) (times x.Top y.Bottom) (times y.Top x.Bottom)) (times x.Bottom y.Bottom)

    let multiply (x: Symbolic) (y: Symbolic) : Symbolic option =
        quotient (times x.Top y.Top) (times x.Bottom y.Bottom)

    let divide (x: Symbolic) (y: Symbolic) : Symbolic option = multiply x (Symbolic(y.Bottom, y.Top))

    let power (exponent: int) (x: Symbolic) : Symbolic option =
        let step (product: Symbolic option) _ =
            product
            |> Option.bind (fun p -> (if exponent < 0 then divide else multiply) p x)

        if abs exponent <= highestPower then
            List.fold step (Some(ofRational Rational.One)) [ 1 .. abs exponent ]
        else
            named "power" [ x; ofRational (Rational(bigint exponent)) ]

    /// The whole n-th root of a positive number, if it has one, bit by bit from the highest.
    let private wholeRoot (n: int) (x: BigInteger) : BigInteger option =
        let setBit (root: BigInteger) (bit: int) =
            let higher = root + (1I <<< bit)
            if BigInteger.Pow(higher, n) <= x then higher else root

        Some(List.fold setBit 0I [ min 2000 (int (x.GetBitLength()) / n) .. -1 .. 0 ])
        |> Option.filter (fun root -> BigInteger.Pow(root, n) = x)

    /// The n-th root of a single term, if that is the n-th power of a positive one.
    let private root (n: int) (p: Polynomial) : Polynomial option =
        let isPower (struct (name: string, exponent: int)) =
            name.StartsWith(positive, System.StringComparison.Ordinal) && exponent % n = 0

        match List.ofSeq p.Terms with
        | [ struct (monomial, c) ] when c.Sign > 0 && Seq.forall isPower monomial.Powers ->
            let factors =
                Polynomial.Product
                    [
                        for name, exponent in monomial.Powers -> Polynomial.Variable(name).Pow(exponent / n)
                    ]

            (wholeRoot n c.Numerator, wholeRoot n c.Denominator)
            ||> Option.map2 (fun top bottom -> factors * Polynomial.Constant(Rational(top, bottom)))
        | _ -> None

    /// xʸ, where that is defined: for x > 0, or for x = 0 and y > 0.
    let raiseTo (x: Symbolic) (y: Symbolic) : Symbolic option =
        let isShort (c: Rational) =
            BigInteger.Abs c.Numerator + c.Denominator <= bigint highestPower

        let plain = x.Constant |> Option.map ofRational |> Option.defaultValue x

        match x.Constant, y.Constant with
        | Some c, _ when c.IsZero || c.IsOne -> Some plain
        | _, Some c when isShort c ->
            quotient (root (int c.Denominator) plain.Top) (root (int c.Denominator) plain.Bottom)
            |> Option.bind (power (int c.Numerator))
        | _ -> None
        |> Option.orElseWith (fun () -> named "power" [ x; y ])

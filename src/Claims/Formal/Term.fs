namespace Untruncate.Claims

open Rationals

// The recursion is as deep as one formula is nested.
// fsharplint:disable EnsureTailCallDiagnosticsInRecursiveFunctions

/// A real expression, kept exactly as it was written. Not for use outside this library: it is public only because
/// F# finds no operators on an internal type.
type Term =
    internal
    | Number of Rational
    | Symbol of string
    | Sum of Term * Term
    | Product of Term * Term
    | Quotient of Term * Term
    | Negative of Term

    static member internal Of(n: int) : Term = Number(Rational(bigint n))
    /// The expression −x.
    static member (~-)(x: Term) : Term = Negative x
    /// The expression x + y. Like every operator here, it simplifies nothing.
    static member (+)(x: Term, y: Term) : Term = Sum(x, y)
    /// The expression x + y, for a whole y.
    static member (+)(x: Term, y: int) : Term = Sum(x, Term.Of y)
    /// The expression x + y, for a whole x.
    static member (+)(x: int, y: Term) : Term = Sum(Term.Of x, y)
    /// The expression x + (−y).
    static member (-)(x: Term, y: Term) : Term = Sum(x, Negative y)
    /// The expression x + (−y), for a whole y.
    static member (-)(x: Term, y: int) : Term = Sum(x, Negative(Term.Of y))
    /// The expression x + (−y), for a whole x.
    static member (-)(x: int, y: Term) : Term = Sum(Term.Of x, Negative y)
    /// The expression x · y, with its factors in that order.
    static member (*)(x: Term, y: Term) : Term = Product(x, y)
    /// The expression x · y, for a whole x.
    static member (*)(x: int, y: Term) : Term = Product(Term.Of x, y)
    /// The expression x/y. A proof has to show that y is not 0.
    static member (/)(x: Term, y: Term) : Term = Quotient(x, y)
    /// The expression x/y, for a whole y. Nothing is rounded.
    static member (/)(x: Term, y: int) : Term = Quotient(x, Term.Of y)
    /// The expression x/y, for a whole x.
    static member (/)(x: int, y: Term) : Term = Quotient(Term.Of x, y)

[<RequireQualifiedAccess>]
module internal Term =
    /// The term and everything in it.
    let parts (term: Term) : Term list =
        let rec collect found part =
            match part with
            | Number _
            | Symbol _ -> part :: found
            | Negative x -> collect (part :: found) x
            | Sum(x, y)
            | Product(x, y)
            | Quotient(x, y) -> collect (collect (part :: found) x) y

        collect [] term

    let divisors (term: Term) : Term list =
        parts term
        |> List.choose (function
            | Quotient(_, divisor) -> Some divisor
            | _ -> None)
        |> List.distinct

    let private lookUp (symbol: Term) (table: (Term * Term) list) =
        table |> List.tryFind (fst >> (=) symbol) |> Option.map snd

    /// Replaces symbols by terms.
    let rec substitute (values: (Term * Term) list) (term: Term) : Term =
        match term with
        | Number _ -> term
        | Symbol _ -> defaultArg (lookUp term values) term
        | Negative x -> -substitute values x
        | Sum(x, y) -> substitute values x + substitute values y
        | Product(x, y) -> substitute values x * substitute values y
        | Quotient(x, y) -> substitute values x / substitute values y

    /// The exact value, unless the term holds a symbol or divides by zero.
    let rec value (term: Term) : Rational option =
        let both x y (combine: Rational -> Rational -> Rational option) =
            value x
            |> Option.bind (fun left -> value y |> Option.bind (combine left))
            |> Option.map _.CanonicalForm

        match term with
        | Number n -> Some n
        | Symbol _ -> None
        | Negative x -> value x |> Option.map (~-)
        | Sum(x, y) -> both x y (fun left right -> Some(left + right))
        | Product(x, y) -> both x y (fun left right -> Some(left * right))
        | Quotient(x, y) -> both x y (fun left right -> if right.IsZero then None else Some(left / right))

/// The built-in checker. It trusts two things: the rule of signs, and the twin's polynomial arithmetic, which it
/// tests at the theorem's example.
module internal Untruncate.Claims.Checker

open Untruncate.Exact

// The recursion is as deep as one formula is nested.
// fsharplint:disable EnsureTailCallDiagnosticsInRecursiveFunctions

type Flaw =
    /// The example meets the hypotheses but not this step, so the theorem is false.
    | FalseAtExample of Step
    | Unproved of reason: string

/// A numerator over a product of factors. Keeping the factors apart lets a sum use a small common denominator.
let rec private expand (term: Term) : Polynomial * Polynomial list =
    let without (removed: Polynomial list) (factors: Polynomial list) =
        (factors, removed)
        ||> List.fold (fun rest factor ->
            match List.tryFindIndex ((=) factor) rest with
            | Some index -> List.removeAt index rest
            | None -> rest)

    match term with
    | Number n -> Polynomial.Constant n, []
    | Symbol name -> Polynomial.Variable name, []
    | Negative x ->
        let p, below = expand x
        -p, below
    | Sum(x, y) ->
        let (p, belowP), (q, belowQ) = expand x, expand y
        let onlyP, onlyQ = without belowQ belowP, without belowP belowQ
        Polynomial.Product(p :: onlyQ) + Polynomial.Product(q :: onlyP), belowP @ onlyQ
    | Product(x, y) ->
        let (p, belowP), (q, belowQ) = expand x, expand y
        p * q, belowP @ belowQ
    | Quotient(x, y) ->
        let (p, belowP), (q, belowQ) = expand x, expand y
        Polynomial.Product(p :: without belowP belowQ), q :: without belowQ belowP

let private anySign = set [ -1; 0; 1 ]

/// The signs that a term may have where the facts hold and it is defined. Facts are matched as written.
let rec private signs (facts: Relation list) (term: Term) : Set<int> =
    let combine x y (rule: int -> int -> int list) =
        let right = signs facts y

        set
            [
                for s in signs facts x do
                    for t in right do
                        yield! rule s t
            ]

    let byForm =
        match Term.value term, term with
        | Some number, _ -> set [ number.Sign ]
        | None, Negative x -> Set.map (~-) (signs facts x)
        | None, Sum(x, y) -> combine x y (fun s t -> if s * t < 0 then [ -1; 0; 1 ] else [ sign (s + t) ])
        | None, Product(x, y) when x = y -> Set.map abs (signs facts x)
        | None, (Product(x, y) | Quotient(x, y)) -> combine x y (fun s t -> [ s * t ])
        | None, (Number _ | Symbol _) -> anySign

    Set.intersectMany (
        byForm
        :: [
            for fact in facts do
                if fact.Gap = term then
                    fact.Signs
        ]
    )

let private isDefined (facts: Relation list) (term: Term) =
    Term.divisors term
    |> List.forall (fun divisor -> not ((signs facts divisor).Contains 0))

/// None if the relation divides by zero there.
let private holdsAt (point: (Term * Term) list) (relation: Relation) : bool option =
    Term.substitute point relation.Gap
    |> Term.value
    |> Option.map (_.Sign >> relation.Signs.Contains)

/// Whether an expansion has the term's own value at a point. Where the term has none, nothing is tested.
let agreesAt (point: (Term * Term) list) (term: Term) (top: Polynomial, below: Polynomial list) : bool =
    let valueOf (part: Term) = Term.value (Term.substitute point part)

    let evaluate (polynomial: Polynomial) =
        polynomial.Evaluate(fun name -> (valueOf (Symbol name)).Value)

    valueOf term
    |> Option.forall (fun value ->
        List.fold (fun product factor -> product * evaluate factor) value below = evaluate top)

let private flawIn (point: (Term * Term) list) (facts: Relation list) (step: Step) : string option =
    let gap = step.Goal.Gap

    let certificate =
        defaultArg step.Certificate (if step.Goal.Signs = set [ 0 ] then Notation.zero else gap)

    if not (isDefined facts gap && isDefined facts certificate) then
        Some $"{step.Name} divides by something that may be zero"
    elif
        not (
            [ gap; certificate ]
            |> List.forall (fun term -> agreesAt point term (expand term))
        )
    then
        Some $"the twin's expansion of {step.Name} disagrees with its value at the example"
    elif not (fst (expand (gap - certificate))).IsZero then
        Some $"{step.Name} rests on an identity that does not hold"
    elif not (Set.isSubset (signs facts certificate) step.Goal.Signs) then
        Some $"the certificate of {step.Name} does not show the sign"
    else
        None

/// The first flaw, or None if the theorem is proved and its hypotheses can be met.
let check (theorem: Theorem) : Flaw option =
    let point = theorem.Point
    let goals = List.map _.Goal theorem.Steps

    if not (theorem.Given |> List.forall (holdsAt point >> (=) (Some true))) then
        Some(Unproved "the example does not meet the hypotheses")
    elif
        not (
            theorem.Given
            |> List.indexed
            |> List.forall (fun (i, h) -> isDefined (List.take i theorem.Given) h.Gap)
        )
    then
        Some(Unproved "a hypothesis divides by something that may be zero")
    elif goals.IsEmpty then
        Some(Unproved "there is nothing to prove")
    else
        theorem.Steps
        |> List.indexed
        |> List.tryPick (fun (index, step) ->
            if holdsAt point step.Goal = Some false then
                Some(FalseAtExample step)
            else
                flawIn point (theorem.Given @ List.take index goals) step |> Option.map Unproved)

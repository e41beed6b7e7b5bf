/// Turns the arithmetic of a formula into functions of a case, and refuses what has no meaning.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Meaning

open System
open Untruncate.Exact

// The recursion is over a formula, whose length is limited.
// fsharplint:disable EnsureTailCallDiagnosticsInRecursiveFunctions

/// A dimension and the axes k and l, counted from 1. An index needs no more, and so never asks for the case.
[<NoComparison; NoEquality>]
type Place =
    {
        V: int
        K: int
        L: int
        Known: Lazy<Glossary.Known>
    }

[<NoComparison; NoEquality>]
type private Value =
    | One of (Place -> Real)
    | Many of (Place -> Real list)

/// Whether it is the same in all cases of one dimension.
let isFixed (syntax: Syntax) : bool =
    not (List.exists (fst >> Glossary.quantities.ContainsKey) syntax.Names)

/// The number as an index or an exponent, if it is whole and of modest size.
let private whole (x: Real) : int option =
    if x.Bounds.IsPoint then
        Some x.Bounds.Low
    elif x.Bounds.IsFinite && floor x.Bounds.High >= x.Bounds.Low then
        x.Symbolic
        |> Option.bind _.Constant
        |> Option.filter _.Denominator.IsOne
        |> Option.map Doubles.Nearest
    else
        None
    |> Option.filter (fun n -> Double.IsInteger n && abs n <= 1e6)
    |> Option.map int

let private unknown (syntax: Syntax) (isCalled: bool) (name: string) : 'T =
    let at =
        { syntax.At with
            Start =
                syntax.At.Start + syntax.At.Quoted.Length
                - syntax.At.Quoted.TrimStart('(', ' ').Length
        }

    let word =
        if at.Quoted.StartsWith(name, StringComparison.Ordinal) then
            { at with
                Stop = at.Start + name.Length
            }
        else
            at

    word.Refuse(
        if
            Glossary.quantities.ContainsKey name
            || List.contains name [ "v"; "k"; "l"; "pi" ]
        then
            $"{name} is no function. An index goes in square brackets, as in mu[k], and a product needs *."
        else
            $"'{name}' is not a known name. The nearest is '{Glossary.nearest isCalled name}'."
    )

let private combine (operation: Real -> Real -> Real) (left: Value) (right: Value) : Value =
    match left, right with
    | One x, One y -> One(fun place -> operation (x place) (y place))
    | One x, Many ys -> Many(fun place -> List.map (operation (x place)) (ys place))
    | Many xs, One y -> Many(fun place -> let last = y place in [ for x in xs place -> operation x last ])
    | Many xs, Many ys -> Many(fun place -> List.map2 operation (xs place) (ys place))

let private apply (f: Real -> Real) (value: Value) : Value =
    match value with
    | One x -> One(x >> f)
    | Many xs -> Many(xs >> List.map f)

let private operator (sign: char) (right: Syntax) : Real -> Real -> Real =
    let isExponentFixed = sign = '^' && isFixed right

    match sign with
    | '+' -> (+)
    | '-' -> (-)
    | '*' -> (*)
    | '/' -> (/)
    | _ ->
        fun x y ->
            match (if isExponentFixed then whole y else None) with
            | Some exponent -> x.Pow exponent
            | None -> Real.Apply(Operation.Raise, x, y)

/// A sum over all axes would otherwise be taken again for each k and l.
let private shared (syntax: Syntax) (value: Place -> Real) : Place -> Real =
    if isFixed syntax || not syntax.FreeAxes.IsEmpty then
        value
    else
        fun place ->
            let known = place.Known.Value.Shared

            if not (known.ContainsKey syntax) then
                known[syntax] <- value place

            known[syntax]

let rec private value (syntax: Syntax) : Value =
    match syntax.Phrase with
    | Phrase.Literal rational -> let x = Real.OfRational rational in One(fun _ -> x)
    | Phrase.Name("v", []) -> One(fun place -> real (float place.V))
    | Phrase.Name("k", []) -> One(fun place -> real (float place.K))
    | Phrase.Name("l", []) -> One(fun place -> real (float place.L))
    | Phrase.Name("pi", []) -> One(fun _ -> Glossary.pi)
    | Phrase.Name(name, indices) when Glossary.quantities.ContainsKey name -> quantity syntax name indices
    | Phrase.Name(("v" | "k" | "l" | "pi") as name, _) -> syntax.At.Refuse $"{name} takes no index."
    | Phrase.Name(name, _) -> unknown syntax false name
    | Phrase.Minus x -> apply (~-) (value x)
    | Phrase.Arithmetic(sign, x, y) -> combine (operator sign y) (value x) (value y)
    | Phrase.Call(name, [ x ]) when Glossary.functions.ContainsKey name -> apply Glossary.functions[name] (value x)
    | Phrase.Call(name, _) when Glossary.functions.ContainsKey name -> syntax.At.Refuse $"{name} takes one argument."
    // Both lists ascend.
    | Phrase.Call(("min" | "max") as name,
                  [ {
                        Phrase = Phrase.Name(("mu" | "lambda") as list, [])
                    } ]) ->
        let lookup = Glossary.quantities[list].Lookup
        One(fun place -> lookup place.Known.Value [| (if name = "min" then 1 else place.V) |])
    | Phrase.Call(name, arguments) when Glossary.reductions.ContainsKey name ->
        let entries (place: Place) (argument: Value) =
            match argument with
            | One x -> [ x place ]
            | Many xs -> xs place

        match List.map value arguments with
        | [ One _ ] ->
            arguments.Head.At.Refuse $"{name} takes a list or several numbers, as in {name}(mu) or {name}(mu/lambda)."
        | values -> One(shared syntax (fun place -> Glossary.reductions[name](List.collect (entries place) values)))
    | Phrase.Call(name, _) -> unknown syntax true name
    | Phrase.Compare _
    | Phrase.And _
    | Phrase.Or _ -> syntax.At.Refuse "A comparison stands where a number is expected."

/// Without its last axis a name is the list over that axis.
and private quantity (syntax: Syntax) (name: string) (indices: Syntax list) : Value =
    let entry, given = Glossary.quantities[name], Array.ofList (List.map index indices)

    let at (place: Place) =
        given |> Array.map (fun index -> (index place).Value)

    match entry.Slots.Length - indices.Length with
    | 0 -> One(fun place -> entry.Lookup place.Known.Value (at place))
    | 1 when List.last entry.Slots = Glossary.Axis ->
        Many(fun place ->
            [
                for k in 1 .. place.V -> entry.Lookup place.Known.Value (Array.append (at place) [| k |])
            ])
    | _ -> syntax.At.Refuse $"""{name} takes {[ "no index"; "one index"; "two indices" ][entry.Slots.Length]}."""

/// None where it is not a whole number.
and index (syntax: Syntax) : Place -> int option =
    let x = number syntax

    if not (isFixed syntax) then
        syntax.At.Refuse "An index may depend on v, k and l only."

    x >> whole

and number (syntax: Syntax) : Place -> Real =
    match value syntax with
    | One x -> x
    | Many _ ->
        syntax.At.Refuse
            "This is a list, where a number is expected. Add [k] for every axis, or take its sum, mean, min or max."

/// Each index in a phrase, with what it counts and whether there is such a thing at a place.
let indices (syntax: Syntax) : (Syntax * Glossary.Slot * (Place -> bool)) list =
    [
        for name, occurrence in syntax.Names do
            match occurrence.Phrase, Glossary.quantities.TryFind name with
            | Phrase.Name(_, given), Some entry ->
                for slot, written in Seq.zip entry.Slots given do
                    let read = index written
                    written, slot, (fun place -> read place |> Option.exists (fun i -> slot.Admits(place.V, i)))
            | _ -> ()
    ]

/// Refuses a phrase that is neither a number nor a list.
let check (syntax: Syntax) : unit = value syntax |> ignore

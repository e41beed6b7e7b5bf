namespace Untruncate.Claims

open System
open Untruncate.Exact

/// Recursive descent, with one method for each level of binding. A loop takes a token each round, and so ends.
/// FParsec 1.1.1 was measured for this. It adds two assemblies, 346 kB, to the tool and to every script that loads this
/// library, and took 45 ms to refuse a formula of ten characters. The messages below would still have to be written.
[<Sealed>]
type internal Parser private (text: string, isFunction: string -> bool) =
    let tokens = Lexer.tokens text
    let mutable next = 0
    let mutable depth = 0

    let comparators =
        Map
            [
                "<", Comparator.Below
                "<=", Comparator.AtMost
                "=", Comparator.Equal
                ">=", Comparator.AtLeast
                ">", Comparator.Above
                "!=", Comparator.Unequal
            ]

    let peek () : string = tokens[next].Spelling

    let take () : Lexer.Token =
        next <- next + 1
        tokens[next - 1]

    let accept (spelling: string) : bool =
        let isThere = peek () = spelling
        next <- next + (if isThere then 1 else 0)
        isThere

    let isWord (spelling: string) : bool =
        spelling <> ""
        && Char.IsAsciiLetter spelling[0]
        && not (List.contains spelling [ "and"; "or"; "where" ])

    let isNumber (spelling: string) : bool =
        spelling <> "" && (Char.IsAsciiDigit spelling[0] || spelling[0] = '.')

    /// The phrase that starts there and ends with the last token taken.
    let from (start: Excerpt) (phrase: Phrase) : Syntax =
        {
            At = start.Through tokens[next - 1].Found
            Phrase = phrase
        }

    let expect (spelling: string) (wanted: string) : unit =
        if not (accept spelling) then
            tokens[next]
                .Found.Refuse(
                    match peek () with
                    | "" -> $"The formula ends where {wanted} is expected."
                    | "," -> $"A comma stands where {wanted} is expected. A decimal is written with a point."
                    | other when isWord other || isNumber other || other = "(" ->
                        "An operator is missing here. A product needs *, and comparisons need \"and\" or \"or\"."
                    | other -> $"'{other}' stands where {wanted} is expected."
                )

    let separated (separator: string) (part: unit -> Syntax) : Syntax list =
        [
            part ()
            while accept separator do
                part ()
        ]

    let joined (word: string) (join: Syntax list -> Phrase) (part: unit -> Syntax) : Syntax =
        match separated word part with
        | [ only ] -> only
        | parts -> from parts.Head.At (join parts)

    let chain (signs: string list) (operand: unit -> Syntax) : Syntax =
        let mutable left = operand ()

        while List.contains (peek ()) signs do
            let sign = (take ()).Spelling[0]
            let right = operand ()
            left <- from left.At (Phrase.Arithmetic(sign, left, right))

        left

    static member MaxLength: int = 2000

    static member MaxDepth: int = 50

    member private this.Alternatives() : Syntax =
        joined "or" Phrase.Or (fun () -> joined "and" Phrase.And this.Comparisons)

    /// a < b < c says that a < b and b < c.
    member private this.Comparisons() : Syntax =
        let sum () =
            chain [ "+"; "-" ] (fun () -> chain [ "*"; "/" ] this.Signed)

        let first = sum ()

        let link (left: Syntax) =
            comparators.TryFind(peek ())
            |> Option.map (fun comparator ->
                take () |> ignore
                let right = sum ()
                from left.At (Phrase.Compare(comparator, left, right)), right)

        match List.unfold link first with
        | [] -> first
        | [ only ] -> only
        | links -> from first.At (Phrase.And links)

    /// −x^2 is −(x^2), and x^y^z is x^(y^z). All recursion passes through here.
    member private this.Signed() : Syntax =
        let start = tokens[next].Found

        if depth > Parser.MaxDepth then
            start.Refuse $"A formula may be nested {Parser.MaxDepth} deep at most."

        depth <- depth + 1

        let phrase =
            if accept "-" then
                from start (Phrase.Minus(this.Signed()))
            elif accept "+" then
                this.Signed()
            else
                let root = this.Primary()

                if accept "^" then
                    from start (Phrase.Arithmetic('^', root, this.Signed()))
                else
                    root

        depth <- depth - 1
        phrase

    member private this.Primary() : Syntax =
        let token = take ()

        let enclosed (closing: string) =
            let parts = separated "," this.Alternatives
            expect closing $"'{closing}'"
            parts

        match token.Spelling with
        | "(" ->
            let inner = this.Alternatives()
            expect ")" "')'"
            from token.Found inner.Phrase
        | number when isNumber number ->
            try
                from token.Found (Phrase.Literal(Exactly.Parse number))
            with :? CostLimitException as error ->
                token.Found.Refuse $"This number is too long. {error.Message}"
        | name when isWord name && accept "(" -> from token.Found (Phrase.Call(name, enclosed ")"))
        | name when isFunction name ->
            token.Found.Refuse $"{token.Found.Quoted} is a function, and needs brackets: write {token.Found.Quoted}(…)."
        | name when isWord name -> from token.Found (Phrase.Name(name, (if accept "[" then enclosed "]" else [])))
        | "" -> token.Found.Refuse "The formula ends where a number or a name is expected."
        | other -> token.Found.Refuse $"'{other}' stands where a number or a name is expected."

    /// The statement, and the conditions that follow it after "where".
    static member Parse(text: string, isFunction: string -> bool) : Syntax list =
        if text.Length > Parser.MaxLength then
            {
                Whole = text
                Start = Parser.MaxLength
                Stop = text.Length
            }
                .Refuse($"A formula may have {Parser.MaxLength} characters at most, and this has {text.Length}.")

        Parser(text, isFunction).Whole()

    member private this.Whole() : Syntax list =
        let parts = separated "where" this.Alternatives
        expect "" "the end"
        parts

namespace Untruncate.Claims

open System
open Rationals

/// A mistake in the text of a formula, or a part of it that cannot be used as asked.
[<Sealed>]
type FormulaException internal (cause: string, text: string, position: int, length: int) =
    inherit ArgumentException(cause)

    /// The statement or the condition, whichever has the mistake.
    member _.Text: string = text

    /// Where the mistake starts in Text, counted from 0. At the end of the text it is the length.
    member _.Position: int = position

    /// How many characters it spans.
    member _.Length: int = length

/// A stretch of a user's text.
type internal Excerpt =
    {
        Whole: string
        Start: int
        Stop: int
    }

    member this.Quoted: string = this.Whole.Substring(this.Start, this.Stop - this.Start)

    member this.Through(last: Excerpt) : Excerpt = { this with Stop = last.Stop }

    member this.Refuse<'T>(cause: string) : 'T =
        raise (FormulaException(cause, this.Whole, this.Start, this.Stop - this.Start))

/// The grammar does not tell numbers from lists and statements. Meaning.fs does, and so can say what was expected.
[<RequireQualifiedAccess; NoComparison; NoEquality>]
type internal Phrase =
    | Literal of Rational
    | Name of string * indices: Syntax list
    | Call of string * arguments: Syntax list
    | Minus of Syntax
    | Arithmetic of char * Syntax * Syntax
    | Compare of Comparator * Syntax * Syntax
    | And of Syntax list
    | Or of Syntax list

and [<NoComparison; ReferenceEquality>] internal Syntax =
    {
        At: Excerpt
        Phrase: Phrase
    }

    /// Every name in it, with the indices that it has there.
    member this.Names: (string * Syntax) list =
        let inside (parts: Syntax list) = parts |> List.collect _.Names

        match this.Phrase with
        | Phrase.Literal _ -> []
        | Phrase.Name(name, indices) -> (name, this) :: inside indices
        | Phrase.Minus x -> x.Names
        | Phrase.Arithmetic(_, x, y)
        | Phrase.Compare(_, x, y) -> inside [ x; y ]
        | Phrase.Call(_, parts)
        | Phrase.And parts
        | Phrase.Or parts -> inside parts

    /// Which of k and l occur in it.
    member this.FreeAxes: Set<string> =
        Set.intersect (set [ "k"; "l" ]) (set (List.map fst this.Names))

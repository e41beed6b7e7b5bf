/// Cuts a formula into numbers, words and signs, and spells the paper's symbols in ASCII.
[<RequireQualifiedAccess>]
module internal Untruncate.Claims.Lexer

open System
open System.Text.RegularExpressions

/// A number starts with a digit or a point, and a word with a letter. The last token is empty.
type Token = { Spelling: string; Found: Excerpt }

let private synonyms: Map<string, string> =
    Map
        [
            for spelling, others in
                [
                    "lambda", "λ"
                    "tilde", "λ̃"
                    "mu", "μ \u00b5"
                    "rho", "ρ ϱ"
                    "alpha", "α"
                    "Xi", "Ξ"
                    "pi", "π"
                    "l", "ℓ"
                    "sum", "Σ ∑"
                    "product", "Π ∏"
                    "sqrt", "√"
                    "and", "∧ &&"
                    "or", "∨ ||"
                    "<=", "≤ ⩽"
                    ">=", "≥ ⩾"
                    "!=", "≠ <>"
                    "=", "=="
                    "-", "− –"
                    "*", "× · ⋅"
                    "^", "**"
                ] do
                for other in others.Split ' ' -> other, spelling
        ]

let private lowered, raised = "₀₁₂₃₄₅₆₇₈₉₊₋ₖₗᵥ", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻"

let private pattern =
    Regex(
        @"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?|[A-Za-z][A-Za-z0-9_]*|λ̃|[<>=!]=|<>|\*\*|&&|\|\||"
        + $"[{lowered}]+|[{raised}]+|[\\ud800-\\udbff].|\\S"
    )

/// A subscript becomes an index in brackets, and a superscript a power.
let private spell (found: Excerpt) : string list =
    let level (alphabet: string) =
        let plain =
            found.Quoted |> String.map (fun c -> "0123456789+-klv"[alphabet.IndexOf c])

        [ for part in Regex.Matches(plain, "[0-9]+|.") -> part.Value ]

    match found.Quoted with
    | text when lowered.Contains text[0] -> [ "[" ] @ level lowered @ [ "]" ]
    | text when raised.Contains text[0] -> [ "^"; "(" ] @ level raised @ [ ")" ]
    | text when synonyms.ContainsKey text -> [ synonyms[text] ]
    | text when Char.IsAsciiLetterOrDigit text[0] || text.Length > 1 && Char.IsAscii text[0] -> [ text ]
    | text when "+-*/^()[],<>=".Contains text[0] -> [ text ]
    | "|" -> found.Refuse "Write abs(x) for |x|, and \"or\" between alternatives."
    | text -> found.Refuse $"'{text}' has no meaning in a formula."

let tokens (text: string) : Token array =
    let excerpt (start: int) (length: int) =
        {
            Whole = text
            Start = start
            Stop = start + length
        }

    [|
        for m in pattern.Matches text do
            for spelling in spell (excerpt m.Index m.Length) ->
                {
                    Spelling = spelling
                    Found = excerpt m.Index m.Length
                }
        yield
            {
                Spelling = ""
                Found = excerpt text.Length 0
            }
    |]

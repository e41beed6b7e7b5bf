using System.Globalization;
using Untruncate.Claims;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>A mistake in a formula, shown in three lines: its cause, the text, and a caret under it.</summary>
internal sealed class FormulaMistake(string place, FormulaException cause) : Exception(place + cause.Message, cause)
{
    /// <summary>How much of a long formula is shown on each side of the caret.</summary>
    private const int Context = 50;

    public void Show(TextWriter error)
    {
        var (text, at) = (cause.Text, cause.Position);
        var (start, end) = (Math.Max(at - Context, 0), Math.Min(at + Context, text.Length));
        var before = PlainText.Line((start > 0 ? "…" : "") + text[start..at]);
        var marked = PlainText.Line(text[at..Math.Min(at + cause.Length, end)]);
        error.WriteLine($"error: {PlainText.Line(Message)}");
        error.WriteLine($"  {before}{PlainText.Line(text[at..end])}{(end < text.Length ? "…" : "")}");
        error.WriteLine($"  {new string(' ', Columns(before))}^{new string('~', Math.Max(Columns(marked) - 1, 0))}");
    }

    /// <summary>The tilde of λ̃ takes no column of its own.</summary>
    private static int Columns(string text) => new StringInfo(text).LengthInTextElements;
}

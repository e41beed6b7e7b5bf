using System.Globalization;

namespace Untruncate.Files;

/// <summary>Keeps a user's text from acting on the terminal.</summary>
public static class PlainText
{
    /// <summary>The text on one line, with control and direction characters spelled out as \uXXXX.</summary>
    public static string Line(string text) => text.AsSpan().ContainsAnyExceptInRange(' ', '~') && text.Any(IsActive)
        ? string.Concat(text.Select(c => IsActive(c) ? $"\\u{(int)c:x4}" : c.ToString()))
        : text;

    private static bool IsActive(char c) => char.GetUnicodeCategory(c)
        is UnicodeCategory.Control or UnicodeCategory.Format
        or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator;
}

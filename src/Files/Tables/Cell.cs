using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using csFastFloat;

namespace Untruncate.Files;

internal enum CellKind : byte
{
    Empty,
    Missing,
    Number,

    /// <summary>Meant as a number but not one, such as 1.5kg, (3), Inf or #DIV/0!.</summary>
    Broken,
    Text,
}

/// <summary>How a file writes numbers. <paramref name="IsStated"/> when the user gave the mark.</summary>
public readonly record struct Notation(char Mark, bool IsStated = false)
{
    /// <summary>A decimal point, as programs write it.</summary>
    public static Notation Point => new('.');

    internal static Notation Comma => new(',');
}

/// <summary>What the text of one cell means, whatever the machine's locale.</summary>
public static partial class Cell
{
    /// <summary>
    /// Stands in a workbook's cell for a formula that was never computed. It has the form of an error.
    /// </summary>
    internal const string NoValue = "#UNCOMPUTED!";

    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    /// <summary>Reads a finite number.</summary>
    public static bool TryNumber(ReadOnlySpan<char> cell, Notation notation, out double value)
    {
        value = 0;
        if (cell.IsEmpty)
        {
            return false;
        }

        // On 17 digits csFastFloat takes 40 ns and double.Parse 140 ns, which is most of the time for a large file.
        // Its method is that of Lemire (Software: Practice and Experience 51, 2021).
        var isPlain = char.IsAsciiDigit(cell[^1])
            && FastDoubleParser.TryParseDouble(cell, out var length, out value, decimal_separator: notation.Mark)
            && length == cell.Length;
        return (isPlain || TryRespelled(cell, notation, out value)) && double.IsFinite(value);
    }

    internal static bool IsNumberWithEitherMark(ReadOnlySpan<char> cell) =>
        TryNumber(cell, Notation.Point, out _) || TryNumber(cell, Notation.Comma, out _);

    /// <summary>Digits with at most a sign.</summary>
    internal static bool IsWhole(ReadOnlySpan<char> cell) =>
        (cell is ['-' or '−', .. var rest] ? rest : cell) is { IsEmpty: false } digits
        && !digits.ContainsAnyExceptInRange('0', '9');

    /// <summary>Letter case counts: Na is sodium.</summary>
    internal static bool IsMissing(ReadOnlySpan<char> cell) => cell
        is "" or "NA" or "na" or "N/A" or "n/a" or "#N/A" or "<NA>"
        or "NaN" or "nan" or "NAN" or "-nan" or "null" or "NULL" or "None";

    /// <summary>#DIV/0!, #SPILL!, #NAME? and #N/A, in whatever language the spreadsheet speaks.</summary>
    internal static bool StartsWithSpreadsheetError(ReadOnlySpan<char> text) =>
        text is ['#', ..] && SpreadsheetError().IsMatch(text);

    internal static CellKind Kind(ReadOnlySpan<char> cell, Notation notation) =>
        cell.IsEmpty ? CellKind.Empty
        : TryNumber(cell, notation, out _) ? CellKind.Number
        : IsMissing(cell) ? CellKind.Missing
        : IsBroken(cell) ? CellKind.Broken
        : CellKind.Text;

    /// <summary>Whether a cell that is not a number would be numbers under another separator.</summary>
    internal static bool IsRunTogether(ReadOnlySpan<char> cell)
    {
        var numbers = 0;
        foreach (var piece in cell.SplitAny(",; \t"))
        {
            if (TryNumber(cell[piece], Notation.Point, out _))
            {
                numbers++;
            }
            else if (!IsMissing(cell[piece]))
            {
                return false;
            }
        }

        return numbers > 0;
    }

    /// <summary>The value of the last printed digit of a number: 0.001 for 1.250, 10 for 1.25e3.</summary>
    internal static double LastPlace(ReadOnlySpan<char> number, Notation notation)
    {
        var letter = number.IndexOfAny("eEdD");
        var digits = letter < 0 ? number : number[..letter];
        var exponent = 0.0;
        _ = letter >= 0 && TryNumber(number[(letter + 1)..], notation, out exponent);
        var mark = digits.IndexOf(notation.Mark);
        return Math.Pow(10, exponent - (mark < 0 ? 0 : digits.Length - mark - 1));
    }

    /// <summary>Why a cell is not a number, with the flag that would make it one.</summary>
    internal static string Fault(ReadOnlySpan<char> cell, Notation notation)
    {
        if (cell is NoValue)
        {
            return "the formula has no stored value, since the program that wrote the workbook did not compute it. "
                + "Open the workbook in a spreadsheet program and save it, or leave the column out with --columns.";
        }

        var (mine, other) = notation.Mark == '.' ? ("point", "comma") : ("comma", "point");
        var cause =
            TryNumber(cell, notation with { IsStated = true }, out var grouped)
                ? $"is ambiguous: --decimal {mine} reads it as {Table.Number(grouped)}"
            : IsNumberWithEitherMark(cell)
                ? $"has a decimal {other}, but the file is read with a decimal {mine} (see --decimal)"
            : "is not a finite number";
        return $"{Quote(cell)} {cause}.";
    }

    /// <summary>A user's text for a message, cut to a readable length.</summary>
    public static string Quote(ReadOnlySpan<char> text) => text.Length > 40 ? $"'{text[..40]}…'" : $"'{text}'";

    [GeneratedRegex(@"\A#([¡¿]?\p{Lu}[\p{Lu}\d/_]+[!?]|\p{Lu}/\p{Lu}|NV)(\z|[\s,;|])")]
    private static partial Regex SpreadsheetError();

    private static bool IsBroken(ReadOnlySpan<char> cell)
    {
        var bare = cell.TrimStart("<>~≈$€£( ");
        var number = bare[..(bare.LastIndexOfAnyInRange('0', '9') + 1)];

        // 400nm and 1st are names; 1.5kg, 25% and "about 0.5" are damaged numbers.
        var isDamaged = (IsRunTogether(number) || IsNumberWithEitherMark(number))
            && (number.ContainsAny('.', ',') || !bare[number.Length..].ToString().Any(char.IsLetter));
        var lastWord = cell[(cell.LastIndexOf(' ') + 1)..];
        var isHedged = lastWord.ContainsAny('.', ',') && IsNumberWithEitherMark(lastWord);
        return isDamaged || isHedged || StartsWithSpreadsheetError(cell)
            || cell.TrimStart("+-−") is "Inf" or "inf" or "INF" or "Infinity" or "infinity" or "∞"
            || (double.TryParse(cell, Plain, CultureInfo.InvariantCulture, out var huge) && double.IsInfinity(huge));
    }

    /// <summary>The slow path: Fortran exponents, typographic signs, full-width digits and digit groups.</summary>
    private static bool TryRespelled(ReadOnlySpan<char> cell, Notation notation, out double value)
    {
        value = 0;
        return Respelled(cell, notation) is { } text
            && double.TryParse(text, Plain, CultureInfo.InvariantCulture, out value);
    }

    /// <summary>A number as programs write it, digit for digit; or null if the cell is plainly none.</summary>
    internal static string? Respelled(ReadOnlySpan<char> cell, Notation notation)
    {
        var plain = new StringBuilder();
        foreach (var written in cell)
        {
            var c = written is >= '\uff01' and <= '\uff5e' ? (char)(written - 0xfee0) : written;
            c = c switch
            {
                _ when c == notation.Mark => '.',
                '.' or ',' => ',',
                '\u00a0' or '\u202f' or '\u2009' or '\'' or '’' => '_',
                ' ' when notation.IsStated => '_',
                '−' or '–' => '-',
                'E' or 'd' or 'D' => 'e',
                _ => c,
            };
            if (c is not ((>= '0' and <= '9') or '.' or ',' or '_' or '-' or '+' or 'e'))
            {
                return null;
            }

            plain.Append(c);
        }

        var text = plain.ToString();
        var end = text.Contains('.') ? text.IndexOf('.') : text.Length;
        var groups = text[..end].Split(',', '_');

        // Alone, 1,234 may as well be a number with the other decimal mark.
        var isGrouped = groups.Length > 1
            && groups[0].TrimStart('+', '-') is [>= '1' and <= '9', ..] and { Length: <= 3 }
            && groups[1..].All(group => group.Length == 3 && group.All(char.IsAsciiDigit))
            && (notation.IsStated || groups.Length > 2 || end < text.Length || text.Contains('_'));
        return cell[^1] == ',' ? null : isGrouped ? string.Concat(groups) + text[end..] : text;
    }
}

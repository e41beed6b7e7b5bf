using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>Numbers typed on the command line, where the decimal mark is always a point.</summary>
internal static class NumberList
{
    public static double One(string flag, ReadOnlySpan<char> text) =>
        !text.Contains(',') && Cell.TryNumber(text.Trim(), Notation.Point, out var value)
            ? value
            : throw new InvalidInputException($"{flag}: {Cell.Quote(text)} is not a finite number"
                + (text.Contains(',') ? "; write one number, with a decimal point." : "."));

    public static long Whole(string flag, double value) => double.IsInteger(value) && value is >= 0 and < 1e18
        ? (long)value
        : throw new InvalidInputException(
            $"{flag} must be a whole number from 0, but it is {Table.Number(value)}.");

    public static double[] Parse(string flag, string text) =>
        [.. Items(flag, text).Select((item, k) => One($"{flag}, entry {k + 1}", item))];

    /// <summary>The same eigenvalues, with any that a solver's rounding made negative set to zero.</summary>
    public static double[] Mended(double[] spectrum, List<Warning> warnings)
    {
        if (MendedSpectrum.ZeroNegatives(spectrum) is { } warning)
        {
            warnings.Add(warning);
        }

        return spectrum;
    }

    /// <summary>Entries separated by commas, or else by semicolons, or else by spaces; brackets are allowed.</summary>
    public static string[] Items(string flag, string text)
    {
        var list = text.Trim() is ['[', .. var inner, ']'] ? inner : text;
        var items = list.Contains(';') ? list.Split(';')
            : list.Contains(',') ? list.Split(',')
            : list.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return items.Length > 0 ? items : throw new InvalidInputException($"{flag} is empty.");
    }
}

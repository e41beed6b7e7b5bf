using System.Buffers;
using System.Globalization;
using System.Text;

namespace Untruncate.Files;

/// <summary>Rows of text under a header, written as aligned columns or as CSV.</summary>
/// <remarks>A four-row table from Spectre.Console 0.57 adds 110 ms of CPU to a command that has 150 ms.</remarks>
public sealed class Table(params string[] header)
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\"\t\r\n");

    private readonly List<string[]> rows = [header];

    /// <summary>The shortest text that reads back as the same double.</summary>
    public static string Number(double value) => value.ToString("R", CultureInfo.InvariantCulture).Replace('E', 'e');

    /// <summary>A value rounded to a few significant digits.</summary>
    public static string Number(double value, int digits) =>
        value.ToString($"g{digits}", CultureInfo.InvariantCulture);

    /// <summary>Appends a row, with a cell for every column.</summary>
    public void Add(params string[] cells) => rows.Add(cells);

    /// <summary>Writes rows that are made twice, to measure and to print, so that millions need no memory.</summary>
    public static void WriteText(TextWriter output, IEnumerable<string[]> rows)
    {
        int[]? widths = null;
        foreach (var row in rows)
        {
            widths ??= new int[row.Length];
            for (var c = 0; c < row.Length; c++)
            {
                widths[c] = Math.Max(widths[c], Width(PlainText.Line(row[c])));
            }
        }

        var line = new StringBuilder();
        foreach (var row in rows)
        {
            line.Clear();
            for (var c = 0; c < row.Length; c++)
            {
                var cell = PlainText.Line(row[c]);
                line.Append(cell).Append(' ', widths![c] - Width(cell) + 2);
            }

            output.WriteLine(line.ToString().AsSpan().TrimEnd());
        }
    }

    /// <summary>Writes the table in aligned columns, safe for a terminal.</summary>
    public void WriteText(TextWriter output) => WriteText(output, rows);

    /// <summary>Writes a column k that counts from 1, beside lists of equal length. A null list is left out.</summary>
    public static void WriteLists(TextWriter output, params (string Name, double[]? Values, int? Digits)[] lists)
    {
        lists = Array.FindAll(lists, list => list.Values is not null);
        string[] Row(int k) =>
        [
            $"{k + 1}",
            .. lists.Select(list => list.Digits is { } n ? Number(list.Values![k], n) : Number(list.Values![k])),
        ];
        WriteText(output, Enumerable.Range(0, lists[0].Values!.Length).Select(Row)
            .Prepend(["k", .. lists.Select(list => list.Name)]));
    }

    /// <summary>Writes the table with commas, and with quotes where a cell needs them.</summary>
    public void WriteCsv(TextWriter output) => WriteCsv(output, rows, ',');

    internal static void WriteCsv(TextWriter output, IEnumerable<string[]> rows, char separator)
    {
        foreach (var row in rows)
        {
            output.WriteLine(string.Join(separator, Array.ConvertAll(row, cell => CsvCell(cell))));
        }
    }

    /// <summary>A cell of a CSV file. Quotes, which <paramref name="isName"/> forces, mark it as text.</summary>
    public static string CsvCell(string cell, bool isName = false)
    {
        // A spreadsheet would run such a cell as a formula; the apostrophe keeps it text.
        var isFormula = cell.TrimStart() is ['=' or '+' or '-' or '@', ..]
            && !double.TryParse(cell, CultureInfo.InvariantCulture, out _);
        var text = isFormula ? "'" + cell : cell;
        return isName || text.AsSpan().ContainsAny(NeedQuotes)
            ? $"\"{text.Replace("\"", "\"\"")}\""
            : text;
    }

    internal static int Width(string cell) =>
        Ascii.IsValid(cell) ? cell.Length : new StringInfo(cell).LengthInTextElements;
}

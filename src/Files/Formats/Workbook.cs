using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ExcelDataReader;

namespace Untruncate.Files;

/// <summary>The rows of one worksheet of an xlsx or xls file.</summary>
internal static partial class Workbook
{
    /// <summary>Every cell up to the last row and column is visited, and this many take some seconds.</summary>
    private const long MostCells = 200_000_000;

    public static RowSource Open(InputFile file, ReadOptions options)
    {
        var notation = options.DecimalMark is { } mark ? new(mark, IsStated: true) : Notation.Point;
        return new(Rows(file, options, notation), notation, "row");
    }

    private static IEnumerable<Row> Rows(InputFile file, ReadOptions options, Notation notation)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var bytes = new MemoryStream();
        file.Bytes.CopyTo(bytes);
        using var book = Guarded(file, () => ExcelReaderFactory.CreateReader(Mended(bytes, file.Name)));
        Guarded(file, () => TurnToSheet(book, file.Name, options));
        if ((long)book.RowCount * book.FieldCount > MostCells)
        {
            throw new BadFileException($"{file.Name} reaches to row {book.RowCount} and column {book.FieldCount}, "
                + $"more than the limit of {MostCells} cells. Delete any stray cell far from the table.");
        }

        var row = new Row();
        var read = book.Read;

        // The reader ends with the sheet, whose size is limited above.
        for (var number = 1; Guarded(file, read); number++)
        {
            row = row.Next(number);
            for (var c = 0; number > options.Skip && c < book.FieldCount; c++)
            {
                var value = book.GetValue(c);
                var text = value switch
                {
                    double x => Table.Number(x).Replace('.', notation.Mark),
                    _ => Convert.ToString(value, CultureInfo.InvariantCulture),
                };
                row.Add(text, isQuoted: value is string { Length: > 0 });
            }

            yield return row;
        }
    }

    /// <summary>
    /// ExcelDataReader 3.6 reads an error such as #DIV/0!, and a formula that was never computed, as empty, which
    /// passes for a missing value. It also lets a cell that has only a format stretch the sheet.
    /// </summary>
    private static MemoryStream Mended(MemoryStream book, string name)
    {
        if (book.GetBuffer()[0] == 'P')
        {
            using var zip = new ZipArchive(book, ZipArchiveMode.Update, leaveOpen: true);
            if (!zip.Entries.Any(entry => entry.Name.Contains("workbook", StringComparison.OrdinalIgnoreCase)))
            {
                throw new BadFileException($"{name} is a zip archive, such as npz or ods, but not an Excel workbook. "
                    + "Unpack it, or save the table as delimited text, xlsx or npy.");
            }

            foreach (var entry in zip.Entries.Where(entry => entry.FullName.Contains("worksheets/")
                && entry.Name.EndsWith(".xml", StringComparison.OrdinalIgnoreCase)))
            {
                using var part = entry.Open();
                var xml = new StreamReader(part).ReadToEnd().Replace(" t=\"e\"", " t=\"str\"");
                xml = BareFormula().Replace(xml, $"<${{x}}c${{r}} t='str'><${{x}}v>{Cell.NoValue}</${{x}}v></${{x}}c>");
                part.SetLength(0);

                // Twice, since a row is empty once its cells are gone.
                part.Write(Encoding.UTF8.GetBytes(Empty().Replace(Empty().Replace(xml, ""), "")));
            }
        }

        book.Position = 0;
        return book;
    }

    // A formula whose result is an empty text has t="str".
    [GeneratedRegex("""
        <(?<x>(\w+:)?)c((?<r>\sr=.\w+.)|\s(?!t=.str)[\w:]+=.\w*.)*>\s*
        <\k<x>f\b[^<]*(</\k<x>f>\s*)?(<\k<x>v\s*(/>|></\k<x>v>)\s*)?</\k<x>c>
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex BareFormula();

    // An element without an address counts on from the one before it, which must then stay.
    [GeneratedRegex("""<(?<tag>(\w+:)?(c|row))\s[^<>]*(/>|>\s*</\k<tag>>)(?!\s*<\k<tag>\b(?![^>]*\sr=))""")]
    private static partial Regex Empty();

    private static int TurnToSheet(IExcelDataReader book, string name, ReadOptions options)
    {
        var sheets = new List<(string Name, bool IsFilled, bool IsHidden)>();
        do
        {
            sheets.Add((book.Name, book.FieldCount > 0, book.VisibleState is "hidden" or "veryhidden"));
        }
        while (book.NextResult());

        var wanted = options.Worksheet;
        var names = string.Join(
            ", ", sheets.Select(sheet => Cell.Quote(sheet.Name) + (sheet.IsHidden ? " (hidden)" : "")));
        var chosen = wanted is null
            ? sheets.Index().MinBy(sheet => (!sheet.Item.IsFilled, sheet.Item.IsHidden)).Index
            : sheets.FindIndex(sheet => sheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        if (chosen < 0)
        {
            chosen = int.TryParse(wanted, out var position) && position >= 1 && position <= sheets.Count
                ? position - 1
                : throw new BadFileException($"--sheet: {name} has no sheet {Cell.Quote(wanted)}, only {names}.");
        }

        if (wanted is null && (sheets.Count(sheet => sheet.IsFilled) > 1 || sheets[chosen].IsHidden))
        {
            options.Warn(new("several-sheets",
                $"{name} has the sheets {names}; {Cell.Quote(sheets[chosen].Name)} was read. See --sheet."));
        }

        book.Reset();
        for (var i = 0; i < chosen; i++)
        {
            book.NextResult();
        }

        return chosen;
    }

    /// <summary>A damaged workbook fails in the zip, XML or number code, with any kind of exception.</summary>
    private static T Guarded<T>(InputFile file, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is not BadFileException)
        {
            throw new BadFileException($"{file.Name} is not a readable Excel workbook: {exception.Message}");
        }
    }
}

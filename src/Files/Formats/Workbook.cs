using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Untruncate.Core;

namespace Untruncate.Files;

/// <summary>The rows of one worksheet of an xlsx or xls file.</summary>
public static class Workbook
{
    public static RowSource Open(InputFile file, ReadOptions options, List<Warning> warnings)
    {
        var notation = options.DecimalMark is { } mark ? new(mark, IsStated: true) : Notation.Point;
        return new(Rows(file, options, notation, warnings), notation, "row");
    }

    private static IEnumerable<Row> Rows(InputFile file, ReadOptions options, Notation notation, List<Warning> warnings)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var bytes = new MemoryStream();
        file.CopyTo(bytes);
        using var book = Guarded(file, () => ExcelReaderFactory.CreateReader(WithErrorsAsText(bytes)));
        Guarded(file, () => TurnToSheet(book, file.Name, options.Worksheet, warnings));

        var row = new Row();
        var read = book.Read;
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

    /// <summary>ExcelDataReader 3.6 reads a cell such as #DIV/0! as empty, which passes for a missing value.</summary>
    private static MemoryStream WithErrorsAsText(MemoryStream book)
    {
        if (book.GetBuffer()[0] == 'P')
        {
            using var zip = new ZipArchive(book, ZipArchiveMode.Update, leaveOpen: true);
            foreach (var entry in zip.Entries.Where(entry => entry.FullName.Contains("worksheets/")))
            {
                using var part = entry.Open();
                var xml = new StreamReader(part).ReadToEnd();
                part.SetLength(0);
                part.Write(Encoding.UTF8.GetBytes(xml.Replace(" t=\"e\"", " t=\"str\"")));
            }
        }

        book.Position = 0;
        return book;
    }

    private static int TurnToSheet(IExcelDataReader book, string name, string? wanted, List<Warning> warnings)
    {
        var sheets = new List<(string Name, bool IsFilled)>();
        do
        {
            sheets.Add((book.Name, book.FieldCount > 0));
        }
        while (book.NextResult());

        var names = string.Join(", ", sheets.Select(sheet => Cell.Quote(sheet.Name)));
        var chosen = wanted is null
            ? Math.Max(0, sheets.FindIndex(sheet => sheet.IsFilled))
            : sheets.FindIndex(sheet => sheet.Name.Equals(wanted, StringComparison.OrdinalIgnoreCase));
        if (chosen < 0)
        {
            chosen = int.TryParse(wanted, out var position) && position >= 1 && position <= sheets.Count
                ? position - 1
                : throw new InvalidInputException($"--sheet: {name} has no sheet {Cell.Quote(wanted)}, only {names}.");
        }

        if (wanted is null && sheets.Count(sheet => sheet.IsFilled) > 1)
        {
            warnings.Add(new("several-sheets",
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
        catch (Exception exception) when (exception is not InvalidInputException)
        {
            throw new InvalidInputException($"{file.Name} is not a readable Excel workbook: {exception.Message}");
        }
    }
}

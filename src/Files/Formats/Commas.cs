using System.Text.RegularExpressions;

namespace Untruncate.Files;

/// <summary>Tells commas between whole numbers from commas inside numbers, where both would explain a file.</summary>
internal sealed partial class Commas
{
    private readonly List<TextLine> lines;
    private readonly string name;
    private readonly List<Row> rows;

    /// <summary>The rows that are all numbers once they are split at commas.</summary>
    private readonly List<Row> data;

    public Commas(List<TextLine> lines, string name)
    {
        (this.lines, this.name, rows) = (lines, name, Dialect.Split(lines, ','));
        data = rows.FindAll(row => Enumerable.Range(0, row.Count).All(c => Cell.IsNumberWithEitherMark(row[c])));
    }

    /// <summary>The number of cells in the line above the data, or 0 if there is none.</summary>
    private int Names => rows.FindLast(row => row.Line < data[0].Line)?.Count ?? 0;

    /// <summary>True if they separate cells, false if they are the decimal marks of a single column.</summary>
    public bool Separate(Content content, char? mark)
    {
        if (data.Count == 0 || mark == '.')
        {
            return true;
        }

        var areWhole = data.TrueForAll(row => Enumerable.Range(0, row.Count).All(c => Cell.IsWhole(row[c])));
        var cut = data.Find(row => CutsANumber(row, areWhole));
        var isHeaderOfTwo = mark != ',' && Names == 2;
        if (areWhole && CouldBeOneColumn() && !isHeaderOfTwo)
        {
            var areDecimalMarks = mark == ',' || cut is not null || IsOneColumn(content);
            return !areDecimalMarks;
        }

        // With several columns, a comma inside a number cannot be told from one beside it.
        var mayBeInsideNumbers = cut is not null || (areWhole && CouldBeDecimalsBetweenCommas(mark));
        return mayBeInsideNumbers
            ? throw Ambiguous(cut ?? data[0], "or save the file with semicolons if they are inside numbers")
            : true;
    }

    /// <summary>No program writes the whole numbers 05 and -0, which are the halves of 2,05 and -0,5.</summary>
    private static bool CutsANumber(Row row, bool areWhole) => Enumerable.Range(1, row.Count - 1).Any(c =>
        Cell.IsWhole(row[c - 1]) && !row.IsQuoted(c)
        && (row[c] is ['0', >= '0' and <= '9', ..] || (areWhole && row[c - 1] is "-0")));

    // 0,1, 0,3 is two numbers with decimal commas rather than four.
    [GeneratedRegex(@"\A\s*-?\d+,\d+, +-?\d")]
    private static partial Regex SpacedDecimals();

    /// <summary>No line of data has a comma but one that could be a decimal mark.</summary>
    private bool CouldBeOneColumn() =>
        rows.TrueForAll(row => row.Line < data[0].Line || row.Count == 1 || data.Contains(row))
        && data.TrueForAll(row => row.Count == 1 || (row.Count == 2 && !row.IsQuoted(1) && row[1][0] != '-'));

    /// <summary>The user says so, or the header has a name for every two cells, or spaces pair the cells off.</summary>
    private bool CouldBeDecimalsBetweenCommas(char? mark) => mark == ','
        || (Names > 1 && 2 * Names == data[0].Count) || lines.Exists(line => SpacedDecimals().IsMatch(line.Text));

    /// <summary>Decides by the shape that the content must have, and asks where both readings have it.</summary>
    private bool IsOneColumn(Content content) => content switch
    {
        Content.Matrix => data.Count == 1,
        Content.Spectrum when !IsIndexed() && !(data is [{ Count: 2 }, { Count: 2 }] && Names == 0) =>
            data.Count > 1 || Names > 0,
        Content.Samples when data.Exists(row => row.Count == 1) && Names == 1 => true,
        _ => throw Ambiguous(data.Find(row => row.Count == 2) ?? data[0], "--decimal comma for one column"),
    };

    private bool IsIndexed() =>
        data.Index().All(row => row.Item.Count == 2 && row.Item[0].SequenceEqual($"{row.Index}"));

    private BadFileException Ambiguous(Row row, string otherwise) => new(
        $"{name}, line {row.Line}: the commas in {Cell.Quote(lines.Find(line => line.Number == row.Line)!.Text)} "
        + $"may separate columns or be inside numbers. Use --delimiter comma if they separate, {otherwise}.");
}

namespace Untruncate.Files;

/// <summary>The complete rows of a sample file as points, in the chosen columns.</summary>
public sealed class SampleFile : IDisposable
{
    private readonly InputFile file;
    private readonly Sheet sheet;
    private readonly int[] columns;
    private readonly int[] blanks;
    private readonly int? label;
    private Row? current;

    /// <summary>Reads the first rows and settles the columns. The file is closed with this object.</summary>
    public SampleFile(InputFile file, ReadOptions options)
    {
        (this.file, sheet) = (file, new(file, Content.Samples, options));
        columns = Variables.Choose(sheet, Content.Samples, options.Columns);
        if (columns.Length > options.MostVariables)
        {
            throw sheet.TooLarge(Content.Samples);
        }

        Names = Array.ConvertAll(columns, c => sheet.NameOf(c) is { Length: > 0 } name ? name : sheet.Position(c));
        var unused = Enumerable.Range(0, sheet.Width).Except(columns).ToArray();
        label = unused.Cast<int?>().FirstOrDefault(c => sheet.Preview.CouldLabel(sheet.Top, c!.Value));
        blanks = Array.FindAll(
            unused, c => options.Columns is null && c >= sheet.FirstColumn && Variables.HasNoValues(sheet, c));
    }

    /// <summary>The name of each coordinate: from the header, or else such as "column 2".</summary>
    public string[] Names { get; }

    /// <summary>The number of complete rows read so far.</summary>
    public long Count { get; private set; }

    /// <summary>The number of rows left out so far for a missing value.</summary>
    public long Incomplete { get; private set; }

    /// <summary>The data row of the point last streamed, from 1. Rows with a missing value count too.</summary>
    public long RowNumber => Count + Incomplete;

    /// <summary>The header of the column that labels the rows, which may be empty; null if no column does.</summary>
    public string? LabelName => label is { } column ? sheet.NameOf(column) : null;

    /// <summary>The label of the point last streamed, valid until the next; empty if the file has no labels.</summary>
    public ReadOnlySpan<char> Label => label is { } column && current is not null ? current[column] : [];

    /// <summary>Streams the points, once, through one array that the caller may change.</summary>
    public IEnumerable<double[]> Points()
    {
        var point = new double[columns.Length];
        var gaps = new long[columns.Length];
        string? firstIncomplete = null;
        foreach (var row in sheet.Rows())
        {
            if (Read(row, point, gaps))
            {
                (Count, current) = (Count + 1, row);
                yield return point;
            }
            else
            {
                Incomplete++;
                firstIncomplete ??= sheet.Line(row.Line);
            }
        }

        var worst = $"{sheet.Describe(columns[Array.IndexOf(gaps, gaps.Max())])} lacks {gaps.Max()}";
        if (Count == 0)
        {
            throw new BadFileException($"{sheet.Name}: every row has a missing value; {worst}. See --columns.");
        }

        if (Incomplete > 0)
        {
            sheet.Warn(new("missing-values",
                Incomplete == 1
                ? $"{sheet.Name}: 1 row with a missing value was left out, at {firstIncomplete}."
                : $"{sheet.Name}: {Incomplete} rows with missing values were left out, the first at "
                + $"{firstIncomplete}; {worst}."));
        }
    }

    /// <summary>An error that names a coordinate of the point last streamed, and quotes its cell.</summary>
    public Exception Fault(int coordinate, string cause) =>
        sheet.Fault(current!, columns[coordinate], $"{current![columns[coordinate]]} {cause}");

    /// <summary>Closes the file.</summary>
    public void Dispose()
    {
        sheet.Dispose();
        file.Dispose();
    }

    private bool Read(Row row, double[] point, long[] gaps)
    {
        foreach (var column in blanks)
        {
            if (row.TryNumber(column, sheet.Notation, out _))
            {
                throw sheet.Fault(row, column, $"the column has its first value here, after {RowNumber} rows "
                    + "without one. Say which columns are variables with --columns.");
            }
        }

        var isComplete = true;
        for (var k = 0; k < point.Length; k++)
        {
            point[k] = sheet.Value(row, columns[k]);
            if (double.IsNaN(point[k]))
            {
                gaps[k]++;
                isComplete = false;
            }
        }

        return isComplete;
    }
}

namespace Untruncate.Files;

/// <summary>The first rows of a table, with what they show about its columns.</summary>
internal sealed class Preview
{
    /// <summary>Measured values follow a pattern for this many steps only by a rare chance.</summary>
    private const int TellingSteps = 12;

    private readonly Dictionary<Row, CellKind[]> kinds = [];
    private readonly Notation notation;

    public Preview(List<Row> rows, Notation notation, Content content)
    {
        this.notation = notation;
        foreach (var row in rows)
        {
            row.Parse(notation);
            var cells = kinds[row] = new CellKind[row.Width];
            for (var c = 0; c < cells.Length; c++)
            {
                cells[c] = row.TryNumber(c, notation, out _) ? CellKind.Number : Cell.Kind(row[c], notation);
            }

            // Taken for a header, a first eigenvalue such as 1/3 or 0..1 would be lost, and the dimension with it.
            if (content == Content.Spectrum && cells is [CellKind.Text] && !row.IsQuoted(0) && !row.IsComment
                && row[0].ContainsAnyInRange('0', '9') && !row[0].ToString().Any(c => char.IsLetter(c) && c != 'e'))
            {
                cells[0] = CellKind.Broken;
            }
        }

        Rows = rows.FindAll(row => !row.IsComment);
        var valued = Rows.FindAll(HasValue);

        // A triangle has rows of every length. Other tables have the commonest one, or in a tie the fullest.
        var shaped = content == Content.Matrix
            ? valued.FindAll(row => row == valued[^1] || Count(row, CellKind.Text) <= 1)
            : valued.GroupBy(row => row.Count)
                .MaxBy(group => (group.Count(), Count(group.Last(), CellKind.Number)))?.ToList() ?? [];

        // Titles are at the top, so the lower half is surely data, and what stands above a header is not.
        Typical = content == Content.Matrix ? shaped : shaped[(shaped.Count / 2)..];
        var words = Rows.FindLast(row => Typical.Count > 0 && row.Line < Typical[0].Line && IsWords(row));
        Width = shaped.Where(row => row.Line > (words?.Line ?? 0)).Max(row => (int?)row.Width) ?? 0;
        Margin = Typical.Min(row => (int?)kinds[row].AsSpan().IndexOfAnyExcept(CellKind.Empty)) ?? 0;
    }

    /// <summary>The rows that are neither blank nor comments.</summary>
    public List<Row> Rows { get; }

    /// <summary>Rows that are surely data.</summary>
    public List<Row> Typical { get; }

    /// <summary>The number of columns of the data, with the margin.</summary>
    public int Width { get; }

    /// <summary>The number of empty columns to the left of the data.</summary>
    public int Margin { get; }

    public CellKind Kind(Row row, int column) => column < row.Width ? kinds[row][column] : CellKind.Empty;

    /// <summary>Whether a row holds a number, sound or broken.</summary>
    public bool HasValue(Row row) => kinds[row].AsSpan().ContainsAny(CellKind.Number, CellKind.Broken);

    /// <summary>Whether a row holds words and no number.</summary>
    public bool IsWords(Row row) => !HasValue(row) && kinds[row].Contains(CellKind.Text);

    public bool IsNumeric(int column) =>
        Typical.Sum(row => Kind(row, column) switch { CellKind.Number => 1, CellKind.Text => -1, _ => 0 }) > 0;

    /// <summary>Whether a row has a value or a missing value in every numeric column.</summary>
    public bool IsFull(Row row) => HasValue(row) && Enumerable.Range(0, Width)
        .All(c => Kind(row, c) is not (CellKind.Text or CellKind.Empty) || !IsNumeric(c));

    /// <summary>The cells of a column as whole numbers, or null unless all are that and no two are equal.</summary>
    public static long[]? DistinctWholes(IEnumerable<Row> rows, int column) =>
        DistinctWholes(rows.Select(row => row[column].ToString()));

    public static long[]? DistinctWholes(IEnumerable<string> cells) => IfDistinct(Wholes(cells));

    public static long[]? IfDistinct(long[]? values) => values?.Distinct().Count() == values?.Length ? values : null;

    /// <summary>The cells as whole numbers, or null unless there are some and all are that.</summary>
    public static long[]? Wholes(IEnumerable<string> cells)
    {
        var values = new List<long>();
        foreach (var cell in cells)
        {
            // numpy's savetxt writes an index as 1.000000000000000000e+00. Doubles are whole from 2^53 on.
            if (!Cell.TryNumber(cell, Notation.Point, out var value) || !double.IsInteger(value)
                || value is < 0 or > 9e15)
            {
                return null;
            }

            values.Add((long)value);
        }

        return values.Count > 0 ? [.. values] : null;
    }

    /// <summary>Whether values go up in steps of one.</summary>
    public static bool Counts(long[] values) => values.Index().All(entry => entry.Item == values[0] + entry.Index);

    /// <summary>Whether a column counts up with a restart now and then, as the index of joined tables does.</summary>
    public bool CountsWithRestarts(IReadOnlyList<Row> rows, int column) =>
        Steps(rows, column) is { } steps && 4 * steps.Count(step => step == 1) >= 3 * steps.Length;

    /// <summary>Whether a column rises and never falls, as times and the numbers of groups do.</summary>
    public bool IsSorted(IReadOnlyList<Row> rows, int column) =>
        Steps(rows, column) is { } steps && steps.Min() >= 0 && steps.Max() > 0;

    /// <summary>Whether a column could name the rows: it is text, or whole numbers that never repeat.</summary>
    public bool CouldLabel(IReadOnlyList<Row> rows, int column) =>
        rows.Any(row => Kind(row, column) == CellKind.Text) ? !IsNumeric(column)
        : IsQuotedAlone(rows, column) || DistinctWholes(rows, column) is not null;

    /// <summary>Whether the file marks a column as text and its last column not, as R does with row names.</summary>
    public static bool IsQuotedAlone(IEnumerable<Row> rows, int column) =>
        rows.All(row => row.IsQuoted(column) && !row.IsQuoted(row.Width - 1));

    /// <summary>The differences down a column, or null if it is short or not all numbers.</summary>
    private double[]? Steps(IReadOnlyList<Row> rows, int column)
    {
        var values = rows.Select(row => row.TryNumber(column, notation, out var x) ? x : double.NaN).ToArray();
        return values.Length > TellingSteps && !values.Contains(double.NaN)
            ? [.. values.Zip(values[1..], (x, y) => y - x)]
            : null;
    }

    private int Count(Row row, CellKind kind) => kinds[row].AsSpan().Count(kind);
}

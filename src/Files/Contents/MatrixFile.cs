namespace Untruncate.Files;

/// <summary>
/// A square matrix as a file gives it. Whether it is symmetric and definite is for the caller to judge.
/// </summary>
/// <param name="Entries">The matrix, with a triangle that was left blank filled in from the other.</param>
/// <param name="Uncertainty">How far each entry may be from its true value, judging by its digits.</param>
/// <param name="Names">From the header or the row labels.</param>
/// <param name="Text">Each entry digit for digit, with a decimal point; null past <see cref="MostRowsOfText"/>.</param>
public sealed record MatrixFile(double[,] Entries, double[,] Uncertainty, string[]? Names, string[,]? Text)
{
    /// <summary>The size up to which the text of the entries is kept, for exact arithmetic.</summary>
    public const int MostRowsOfText = 50;

    /// <summary>Reads a whole matrix or one triangle, with or without a header and row labels.</summary>
    public static MatrixFile Read(InputFile file, ReadOptions options)
    {
        using var sheet = new Sheet(file, Content.Matrix, options);
        var (rows, margin) = (sheet.Top, sheet.Preview.Margin);
        var n = rows.Count <= options.MostVariables ? rows.Count : throw sheet.TooLarge(Content.Matrix);
        var width = Math.Max(rows.Max(row => row.Width), sheet.Width);
        var isLabelled = (sheet.HasHeader && sheet.NameOf(margin).Length == 0)
            || rows.TrueForAll(row => sheet.Preview.Kind(row, margin) == CellKind.Text)
            || (width - margin == n + 1 && (n > 1 || rows[0].IsQuoted(margin)) && IsIndex(sheet));
        var first = margin + (isLabelled ? 1 : 0);
        if (width - first != n)
        {
            var words = Enumerable.Range(first, width - first)
                .FirstOrDefault(c => rows.TrueForAll(row => sheet.Preview.Kind(row, c) == CellKind.Text), -1);
            throw new BadFileException(
                $"{sheet.Name}: the matrix is not square: it has {n} rows and {width - first} columns."
                + (words >= 0 ? $" There is text in {sheet.Describe(words)}, but labels can only be in the first."
                    : n == width - first + 1 && !sheet.HasHeader ? " If one is a header, use --header yes."
                    : ""));
        }

        var cell = Locate(sheet, first, width);
        var (entries, text) = (new double[n, n], n <= MostRowsOfText ? new string[n, n] : null);
        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j < n; j++)
            {
                var (row, column) = cell(i, j);
                entries[i, j] = sheet.Value(row, column) is var value and not double.NaN ? value : throw sheet.Fault(
                    row, column, "an entry is missing. A matrix must be whole, or one triangle with its diagonal.");
                text?[i, j] = Cell.Respelled(row[column], sheet.Notation)!;
            }
        }

        double Place(int i, int j)
        {
            var (row, column) = cell(i, j);
            return Cell.LastPlace(row[column], sheet.Notation);
        }

        return new(entries, new PrintedDigits(entries, Place).Uncertainty(), NamesOf(sheet, first, isLabelled), text);
    }

    /// <summary>Where the file has each entry: in its own cell, or in its mirror's if a triangle is blank.</summary>
    private static Func<int, int, (Row Row, int Column)> Locate(Sheet sheet, int first, int width)
    {
        var rows = sheet.Top;
        bool IsBlank(int i, int from, int to) => Enumerable.Range(first + from, to - from)
            .All(c => sheet.Preview.Kind(rows[i], c) is CellKind.Empty or CellKind.Missing);

        // Spaces cannot mark the empty cells of an upper triangle, so its rows start at the diagonal.
        var all = Enumerable.Range(0, rows.Count);
        return all.All(i => rows[i].Width == width - i) ? (i, j) => (rows[Math.Min(i, j)], first + Math.Abs(i - j))
            : all.All(i => IsBlank(i, i + 1, rows.Count)) ? (i, j) => (rows[Math.Max(i, j)], first + Math.Min(i, j))
            : all.All(i => IsBlank(i, 0, i)) ? (i, j) => (rows[Math.Min(i, j)], first + Math.Max(i, j))
            : (i, j) => (rows[i], first + j);
    }

    private static bool IsIndex(Sheet sheet) =>
        Preview.DistinctWholes(sheet.Top, sheet.Preview.Margin) is { } values
        && (sheet.Top[0].IsQuoted(sheet.Preview.Margin) || (values[0] <= 1 && Preview.Counts(values))
            || sheet.Top.Index().All(row => row.Item[sheet.Preview.Margin]
                .SequenceEqual(sheet.NameOf(sheet.Preview.Margin + 1 + row.Index))));

    private static string[]? NamesOf(Sheet sheet, int first, bool isLabelled)
    {
        string[]? labels = isLabelled ? [.. sheet.Top.Select(row => Sheet.NameIn(row[first - 1]))] : null;
        if (!sheet.HasHeader)
        {
            return labels is null || Preview.DistinctWholes(labels) is not null ? null : labels;
        }

        string[] names = [.. Enumerable.Range(first, sheet.Top.Count).Select(sheet.NameOf)];
        var ignoringCase = StringComparer.OrdinalIgnoreCase;
        return labels is not null && !labels.SequenceEqual(names, ignoringCase)
            && labels.ToHashSet(ignoringCase).SetEquals(names)
            ? throw new BadFileException($"{sheet.Name}: the rows are not in the same order as the columns.")
            : names;
    }
}

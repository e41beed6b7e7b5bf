namespace Untruncate.Files;

/// <summary>Tells the titles and the header of a table from its data.</summary>
internal sealed class Heading(
    Preview preview, Content content, bool? hasHeader, Func<Row, string> place, Action<FileWarning> warn)
{
    /// <summary>With fewer rows than this, a first row that stands out may do so by chance.</summary>
    private const int TellingRows = 10;

    private readonly List<Row> rows = preview.Rows;

    /// <summary>The header, if there is one, and the position of the first row of data in the preview.</summary>
    public (Row? Header, int Start) Find(char? delimiter)
    {
        // Data may begin with incomplete rows, but words below a complete row are bad data, not a header.
        var firstData = rows.FindIndex(rows.Exists(preview.IsFull) ? preview.IsFull : preview.HasValue);
        var start = 1 + rows.FindLastIndex(firstData, preview.IsWords);
        var headers = hasHeader == false ? [] : rows[..start].FindAll(row => preview.IsWords(row) && Fits(row, start));
        var header = headers.AsEnumerable().Reverse().MaxBy(DistinctNames);
        if (header is null)
        {
            while (start < rows.Count - 1 && IsTitle(rows[start]))
            {
                start++;
            }

            if (hasHeader ?? IsNumericHeader(start))
            {
                header = rows[start++];
            }
        }

        foreach (var row in rows[..start].Where(row => row != header))
        {
            var isNearMiss = header is null
                ? row == rows[start - 1] && row.Width > 1 && (delimiter != ' ' || row.Width == preview.Width - 1)
                : preview.HasValue(header) && row.Line + 1 == header.Line;
            if (preview.HasValue(row) || isNearMiss || (header is not null && row.Line > header.Line)
                || (headers.Contains(row) && row.Line + 1 == header!.Line))
            {
                warn(new("title-skipped",
                    $"{place(row)} was taken for a title, not for data or column names, and passed over."));
            }
        }

        return (header, start);
    }

    /// <summary>Whether a row has a cell for every column, or for all but the row names, as in R.</summary>
    public bool Fits(Row row, int start) => row.Width == preview.Width || LacksCorner(row, start)
        || (row.Width > preview.Width
            ? preview.Typical.TrueForAll(data => data.Count >= row.Width)
            : row.Count >= preview.Width && 2 * DistinctNames(row) > preview.Width - preview.Margin);

    public bool LacksCorner(Row row, int start) => row.Width == preview.Width - 1 && !row[0].IsEmpty
        && (hasHeader == true || preview.CouldLabel(rows[start..], 0) || preview.CountsWithRestarts(rows[start..], 0)
            || preview.IsSorted(rows[start..], 0));

    private static List<string> Cells(Row row) =>
        [.. Enumerable.Range(0, row.Width).Select(c => row[c].ToString()).Where(cell => cell.Length > 0)];

    private static bool AreDistinctWholes(List<string> names) =>
        names.TrueForAll(name => Cell.IsWhole(name)) && Preview.DistinctWholes(names) is not null;

    private static bool IsNumbering(List<string> names) =>
        AreDistinctWholes(names) && Preview.Wholes(names) is [0, ..] and var values && Preview.Counts(values);

    private static bool IsWhole(Row row) =>
        Cells(row).TrueForAll(cell => Cell.IsWhole(cell) || !Cell.IsNumberWithEitherMark(cell));

    /// <summary>Rows of units and of group names repeat themselves, have gaps or stand in brackets.</summary>
    private static int DistinctNames(Row row) =>
        Cells(row).Where(cell => cell is not (['(', .., ')'] or ['[', .., ']'])).Distinct().Count();

    private bool IsTitle(Row row) =>
        preview.Kind(row, preview.Margin) is CellKind.Text or CellKind.Broken && preview.IsNumeric(preview.Margin)
        && row.Width != preview.Width;

    /// <summary>Whether a first row that holds numbers names the columns. Each step may say yes, or ask.</summary>
    private bool IsNumericHeader(int start)
    {
        var (first, below) = (rows[start], rows[(start + 1)..]);
        if (below.Count == 0)
        {
            return false;
        }

        var hasCornerName = preview.Kind(first, preview.Margin) == CellKind.Text;
        var names = Cells(first)[(hasCornerName ? 1 : 0)..];
        if (HasCornerAboveLabels(first, below) || IsQuotedAsNames(first, below, names))
        {
            return true;
        }

        // A lone 0 after a word is rather a labelled value.
        if (IsNumbering(names) && (names.Count > 1 || !hasCornerName))
        {
            return IsNumberingOfPandas(start, below, names.Count);
        }

        return MayBeYears(first, below, names) ? throw Ambiguous(first) : false;
    }

    private bool IsQuotedAlone(Row first, List<Row> below) =>
        first.IsQuoted(first.Width - 1) && !below.Exists(row => row.IsQuoted(preview.Width - 1));

    private bool HasCornerAboveLabels(Row first, List<Row> below) =>
        first[preview.Margin].IsEmpty && below.TrueForAll(row => !row[preview.Margin].IsEmpty)
        && (IsQuotedAlone(first, below) || preview.CouldLabel(below, preview.Margin)

            // By symmetry, a matrix that lacks its first entry looks just like one labelled with numbers.
            || (content == Content.Matrix ? throw Ambiguous(first) : false));

    /// <summary>Quotes mark names, unless a decimal comma called for them.</summary>
    private bool IsQuotedAsNames(Row first, List<Row> below, List<string> names) =>
        IsQuotedAlone(first, below) && names.Count > 0 && !names[^1].Contains(',')
        && (AreDistinctWholes(names) || content == Content.Matrix ? true : throw Ambiguous(first));

    /// <summary>pandas makes up the names 0, 1, 2, …. No covariance matrix starts so, but other data can.</summary>
    private bool IsNumberingOfPandas(int start, List<Row> below, int names)
    {
        var first = rows[start];
        if (first.Width != preview.Width && !LacksCorner(first, start + 1))
        {
            return false;
        }

        var isSure = content switch
        {
            Content.Matrix => true,
            Content.Spectrum => (names > 1 && below.Count == 1) || first.Width < preview.Width,
            _ => 2 * below.Count(IsWhole) < below.Count,
        };
        warn(new("numeric-header", isSure
            ? $"{place(first)} numbers the columns and was taken for a header. --header no reads it as data."
            : throw Ambiguous(first)));
        return true;
    }

    /// <summary>The first row alone holds whole numbers, such as years or wavelengths.</summary>
    private bool MayBeYears(Row first, List<Row> below, List<string> names) =>
        content == Content.Samples && first.Width == preview.Width && names.Count > 1 && AreDistinctWholes(names)
        && below.Count >= TellingRows && !below.Exists(IsWhole);

    private BadFileException Ambiguous(Row row) => new(
        $"{place(row)}: {Cell.Quote(string.Join(' ', Cells(row)))} may be column names or data. "
        + "Use --header yes or --header no.");
}

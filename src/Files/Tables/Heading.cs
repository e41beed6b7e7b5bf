using Untruncate.Core;

namespace Untruncate.Files;

/// <summary>Tells the titles and the header of a table from its data.</summary>
public sealed class Heading(
    Preview preview, Content content, bool? hasHeader, Func<Row, string> place, List<Warning> warnings)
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
                warnings.Add(new("title-skipped",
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

    private static bool IsNumbering(List<string> names) =>
        names.TrueForAll(name => Cell.IsWhole(name)) && Preview.DistinctWholes(names) is [0, ..] and var values
        && Preview.Counts(values);

    private static bool IsWholeOrWord(string cell) => Cell.IsWhole(cell) || !Cell.IsNumberWithEitherMark(cell);

    /// <summary>Rows of units and of group names repeat themselves, have gaps or stand in brackets.</summary>
    private static int DistinctNames(Row row) =>
        Cells(row).Where(cell => cell is not (['(', .., ')'] or ['[', .., ']'])).Distinct().Count();

    private bool IsTitle(Row row) =>
        preview.Kind(row, preview.Margin) is CellKind.Text or CellKind.Broken && preview.IsNumeric(preview.Margin)
        && row.Width != preview.Width;

    private bool IsNumericHeader(int start)
    {
        var (first, below) = (rows[start], rows[(start + 1)..]);
        if (below.Count == 0)
        {
            return false;
        }

        var corner = preview.Kind(first, preview.Margin);
        var isQuoted = first.IsQuoted(first.Width - 1) && !below.Exists(row => row.IsQuoted(preview.Width - 1));
        if (corner == CellKind.Empty && below.TrueForAll(row => !row[preview.Margin].IsEmpty))
        {
            if (isQuoted || preview.CouldLabel(below, preview.Margin))
            {
                return true;
            }

            // By symmetry, a matrix that lacks its first entry looks just like one labelled with numbers.
            if (content == Content.Matrix)
            {
                throw Ambiguous(first);
            }
        }

        var names = Cells(first)[(corner == CellKind.Text ? 1 : 0)..];
        var wholes = names.TrueForAll(name => Cell.IsWhole(name)) ? Preview.DistinctWholes(names) : null;
        if (isQuoted && names.Count > 0 && !names[^1].Contains(','))
        {
            return wholes is not null || content == Content.Matrix ? true : throw Ambiguous(first);
        }

        if (wholes is null || !(first.Width == preview.Width || (IsNumbering(names) && LacksCorner(first, start + 1))))
        {
            return false;
        }

        var wholeRows = below.Count(row => Cells(row).TrueForAll(IsWholeOrWord));
        if (IsNumbering(names) && (wholes.Length > 1 || corner != CellKind.Text))
        {
            // The column names that pandas makes up. No covariance matrix starts so, but other data can.
            var isSure = content switch
            {
                Content.Matrix => true,
                Content.Spectrum => (wholes.Length > 1 && below.Count == 1) || first.Width < preview.Width,
                _ => 2 * wholeRows < below.Count,
            };
            warnings.Add(new("numeric-header",
                isSure
                ? $"{place(first)} numbers the columns and was taken for a header. --header no reads it as data."
                : throw Ambiguous(first)));
            return true;
        }

        return content == Content.Samples && wholes.Length > 1 && below.Count >= TellingRows && wholeRows == 0
            ? throw Ambiguous(first)
            : false;
    }

    private Core.InvalidInputException Ambiguous(Row row) => new(
        $"{place(row)}: {Cell.Quote(string.Join(' ', Cells(row)))} may be column names or data. "
        + "Use --header yes or --header no.");
}

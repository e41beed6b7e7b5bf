namespace Untruncate.Files;

/// <summary>A table in a file of any format: its column names, then its rows of data, which stream.</summary>
internal sealed class Sheet : IDisposable
{
    /// <summary>The layout is judged from this many rows, or from fewer if they are very long.</summary>
    private const int PreviewRows = 1000;
    private const int PreviewCharacters = 1 << 22;
    private const int LeanFromRow = 2 * MatrixFile.MostRowsOfText;

    private readonly IEnumerator<Row> rest;
    private readonly RowSource source;
    private readonly ReadOptions options;
    private readonly string[] names = [];
    private readonly List<Row> comments;

    public Sheet(InputFile file, Content content, ReadOptions options)
    {
        (Name, this.options) = (file.Name, options);
        source = RowSource.Open(file, content, options);

        // The last variable of a matrix may well be called total.
        rest = (content == Content.Matrix ? source.Rows : SummaryRows.Without(source, Name, Warn)).GetEnumerator();
        var top = ReadTop(content);
        Preview = new(top, Notation, content);
        if (Preview.Typical.Count == 0)
        {
            throw new BadFileException(top.Count == 0
                ? $"{Name} is empty."
                : top[^1].IsComment ? $"{Name} holds no numbers but in comments, the lines that start with # or //."
                : $"{Name} holds no numbers; {source.Unit} {top[^1].Line} has "
                    + $"{Cell.Quote(top[^1][Math.Max(top[^1].Width - 1, 0)])}.");
        }

        var hasHeader = options.HasHeader ?? source.HasHeader;
        var heading = new Heading(Preview, content, hasHeader, Place, Warn);
        var (header, start) = (hasHeader, source.HasHeader) switch
        {
            (true, true) => (Preview.Rows[0], 1),
            (false, false) => (null, 0),
            _ => heading.Find(source.Delimiter),
        };

        // Asked for a header, numbers serve only if no comment does.
        if (options.HasHeader == true && header is { Width: > 0 } && !header.IsQuoted(0)
            && Preview.Kind(header, header.Width - 1) == CellKind.Number && CommentAbove(header, top) is { } named)
        {
            Warn(new("header-in-comment",
                $"{Place(header)} was read as data, and the comment above it as the header. "
                + $"If that line is the header, add --skip {header.Line - 1}."));
            (header, start) = (named, start - 1);
        }

        Top = Preview.Rows[start..];
        if (Top.Count == 0)
        {
            throw new BadFileException($"{Name} has a header and no data.");
        }

        header ??= options.HasHeader is null ? CommentAbove(Top[0], top) : null;
        comments = top.FindAll(row => row.IsComment);
        if (header is not null)
        {
            var shift = heading.LacksCorner(header, start) ? 1 : 0;
            names = [.. Enumerable.Range(-shift, header.Width + shift).Select(c => c < 0 ? "" : NameIn(header[c]))];
        }

        Width = Math.Max(Preview.Width, names.Length);
        FirstLine = header is null ? Top[0].Line : header.Line + 1;
        FirstColumn = CountColumnsBeforeTable();
    }

    public string Name { get; }

    public Notation Notation => source.Notation;

    public Preview Preview { get; }

    /// <summary>The first rows of data; for a matrix, all.</summary>
    public List<Row> Top { get; }

    public int Width { get; }

    /// <summary>Where the data would start if no row were empty.</summary>
    public long FirstLine { get; }

    /// <summary>The column that users count as the first, in --columns and in messages.</summary>
    public int FirstColumn { get; }

    public bool IsDelimitedText => source.Delimiter is not null;

    public bool HasHeader => names.Length > 0;

    /// <summary>A name without the apostrophe that keeps a spreadsheet from running it as a formula.</summary>
    public static string NameIn(ReadOnlySpan<char> cell) =>
        (cell is ['\'', '=' or '+' or '-' or '@', ..] ? cell[1..] : cell).ToString();

    /// <summary>The name of a column in the header, or an empty text.</summary>
    public string NameOf(int column) => column < names.Length ? names[column] : "";

    public string Position(int column) =>
        column < FirstColumn ? "the unnamed column" : $"column {column - FirstColumn + 1}";

    public string Describe(int column) =>
        Position(column) + (NameOf(column) is { Length: > 0 } name ? $" ({Cell.Quote(name)})" : "");

    public void Warn(FileWarning warning) => options.Warn(warning);

    public string Place(Row row) => Place(row.Line);

    public string Place(long line) => $"{Name}, {Line(line)}";

    public string Line(long line) => $"{source.Unit} {line}";

    /// <summary>The rows of data, each as wide as the table. They can be read once.</summary>
    public IEnumerable<Row> Rows()
    {
        var hidden = comments.FindAll(LooksLikeData);
        var (hiddenCount, firstHidden) = (hidden.Count, hidden.Count > 0 ? Place(hidden[0]) : null);
        foreach (var row in Top)
        {
            yield return Checked(row);
        }

        while (rest.MoveNext())
        {
            var row = rest.Current;
            if (row.IsComment && LooksLikeData(row))
            {
                (hiddenCount, firstHidden) = (hiddenCount + 1, firstHidden ?? Place(row));
            }
            else if (!row.IsComment && !row.IsBlank)
            {
                yield return Checked(row);
            }
        }

        if (hiddenCount > 0)
        {
            Warn(new("data-in-comment",
                $"Comments that look like data were passed over: {hiddenCount}, the first at {firstHidden}."));
        }
    }

    /// <summary>The number in a cell, or NaN if the value is missing.</summary>
    public double Value(Row row, int column) =>
        row.TryNumber(column, Notation, out var value) ? value
        : Cell.IsMissing(row[column]) ? double.NaN
        : throw Fault(row, column, Cell.Fault(row[column], Notation) + Advice(row));

    public BadFileException Fault(Row row, int column, string cause) =>
        new($"{Place(row)}, {Describe(column)}: {cause}");

    public void Dispose() => rest.Dispose();

    /// <summary>Those of an empty margin, and the unnamed ones that R and pandas write for their row names.</summary>
    private int CountColumnsBeforeTable()
    {
        // A table may stand anywhere in a worksheet. In a lone line of text, an empty first cell is a missing value.
        var mayHaveMargin = !IsDelimitedText || Top.Count > 1;
        return Enumerable.Range(0, Width - 1)
            .TakeWhile(c => HasHeader ? NameOf(c).Length == 0 : mayHaveMargin && Top.TrueForAll(row => row[c].IsEmpty))
            .Count();
    }

    /// <summary>The names in the comment just above a row, which is where numpy's savetxt writes them.</summary>
    private Row? CommentAbove(Row first, List<Row> top)
    {
        if (top.FindLast(row => row.Line < first.Line) is not { IsComment: true } comment || !Preview.IsWords(comment))
        {
            return null;
        }

        var words = new Row().Next(comment.Line);
        DelimitedText.Split(comment[0], comment[0].Contains(',') ? ',' : ' ', words);
        return comment.Width == Preview.Width ? comment
            : comment.Count == 1 && words.Width == Preview.Width ? words
            : null;
    }

    /// <summary>It has as many cells as a row, and a number in a column of numbers.</summary>
    private bool LooksLikeData(Row comment) => comment.Count >= Width && comment.Width <= Width
        && Enumerable.Range(0, Width).Any(c => Cell.TryNumber(comment[c], Notation, out _) && Preview.IsNumeric(c));

    private string Advice(Row row) =>
        HasHeader || source.HasHeader is not null || (Top.Count == 1 && Width == 1) ? ""
        : Top.Count == 1 ? " A label can be left out with --columns."
        : row == Top[0] ? $" If this is a header use --header yes; if a title, --skip {row.Line}."
        : row == Top[1] && row.Width > Top[0].Width ? $" If the table starts here, use --skip {row.Line - 1}."
        : "";

    private Row Checked(Row row) => row.Count >= Width && row.Width <= Width ? row : throw new BadFileException(
        $"{Place(row)} has {(row.Count < Width ? row.Count : row.Width)} cells where the table has {Width} columns, "
        + $"starting with {Cell.Quote(row[0])}.{Advice(row)}");

    private List<Row> ReadTop(Content content)
    {
        var top = new List<Row>();
        var (rows, characters) = (0, 0L);
        while ((content == Content.Matrix || (rows < PreviewRows && (characters < PreviewCharacters || rows < 4)))
            && rest.MoveNext())
        {
            var row = rest.Current;
            if (row.IsBlank)
            {
                continue;
            }

            // A matrix is held whole, but only a small one needs its text. Quotes on numbers may mark a header.
            var isLean = content == Content.Matrix && rows > LeanFromRow
                && !row.IsComment && !row.IsQuoted(row.Width - 1);
            row = isLean ? row.Lean(Notation) : row;
            row.IsKept = true;
            top.Add(row);
            (rows, characters) = row.IsComment ? (rows, characters) : (rows + 1, characters + row.Characters);

            // The exact limits are checked once labels and titles are known; this only stops a hopeless read.
            long limit = content == Content.Spectrum ? options.MostEigenvalues : options.MostVariables;
            if (content != Content.Samples && Math.Max(rows, row.Width) > limit + PreviewRows)
            {
                throw TooLarge(content);
            }
        }

        return top;
    }

    public BadFileException TooLarge(Content content) => new(content switch
    {
        Content.Spectrum => $"{Name} holds more than the limit of {options.MostEigenvalues} eigenvalues.",
        Content.Matrix => $"{Name} is larger than the limit of {options.MostVariables} rows and columns for a matrix.",
        _ => $"{Name} has more than the limit of {options.MostVariables} variables. Choose some with --columns.",
    });
}

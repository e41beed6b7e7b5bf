namespace Untruncate.Files;

/// <summary>Decides which columns of a table are variables.</summary>
internal static class Variables
{
    /// <summary>Random values ascend this many times in a row once in 8! = 40,320.</summary>
    private const int TellingAscent = 8;

    /// <summary>Where this many ties are expected, measured values have none once in e¹⁰ = 22,000.</summary>
    private const int TellingTies = 10;

    /// <summary>Measured whole numbers repeat sooner than this, unless they spread very widely.</summary>
    private const int TellingDistinct = 30;

    /// <summary>The columns that <paramref name="wanted"/> lists, or else all but labels and indexes.</summary>
    public static int[] Choose(Sheet sheet, Content content, string? wanted)
    {
        var columns = Enumerable.Range(sheet.FirstColumn, sheet.Width - sheet.FirstColumn).ToList();
        foreach (var c in Enumerable.Range(0, sheet.FirstColumn)
            .Where(c => sheet.Top.Exists(row => !row[c].IsEmpty) && !sheet.Preview.CouldLabel(sheet.Top, c)))
        {
            sheet.Warn(new("column-left-out", $"{sheet.Name}: the column on the left that starts with "
                + $"{Cell.Quote(sheet.Top[0][c])} has no name, so it was left out."));
        }

        if (wanted is not null)
        {
            return Listed(sheet, columns, wanted);
        }

        // A spectrum in a row may be millions of columns, and only the first can be its label.
        var isRow = content == Content.Spectrum && sheet.Top.Count == 1;
        var variables = columns.FindAll(c =>
            (isRow && c != columns[0]) || IsVariable(sheet, content, c, columns.Count));
        return variables.Count > 0
            ? [.. variables]
            : throw new BadFileException($"{sheet.Name} has only labels and indexes. See --columns.");
    }

    /// <summary>Whether every cell of a column is empty or missing, in the rows that show the layout.</summary>
    public static bool HasNoValues(Sheet sheet, int column) => sheet.Top.Count > 1
        && sheet.Top.TrueForAll(row => sheet.Preview.Kind(row, column) is CellKind.Empty or CellKind.Missing);

    private static bool IsVariable(Sheet sheet, Content content, int column, int columns)
    {
        if (HasNoValues(sheet, column))
        {
            return LeaveOut("has no values");
        }

        var kinds = sheet.Top.ConvertAll(row => sheet.Preview.Kind(row, column));
        if (kinds.Contains(CellKind.Text) && !kinds.Contains(CellKind.Number) && !kinds.Contains(CellKind.Broken))
        {
            // In a single row, a word before the numbers may as well be a damaged first value.
            return (kinds.Count == 1 && !sheet.HasHeader && !sheet.Top[0].IsQuoted(column))
                || LeaveOut($"holds text such as {Cell.Quote(sheet.Top[kinds.IndexOf(CellKind.Text)][column])}");
        }

        if (columns == 1)
        {
            return true;
        }

        var wholes = Preview.Wholes(sheet.Top.Select(row => row[column].ToString()));
        var (isWhole, values) = (wholes is not null, Preview.IfDistinct(wholes));
        if (IsQuotedAsNames(sheet, column) || (values is not null && IsIndex(sheet, content, column, values))
            || (isWhole && sheet.Preview.CountsWithRestarts(sheet.Top, column)))
        {
            return LeaveOut("numbers the rows");
        }

        if (isWhole && IsNamedAsIndex(sheet.NameOf(column)))
        {
            return LeaveOut("is named like an index");
        }

        if ((isWhole && sheet.Preview.IsSorted(sheet.Top, column)) || (values is not null && MayBeIndex(values)))
        {
            throw new BadFileException($"{sheet.Name}: {sheet.Describe(column)} holds whole numbers that ascend "
                + "or never repeat, and may be an index. Say which columns are variables with --columns.");
        }

        if (values is { Length: >= TellingDistinct })
        {
            sheet.Warn(new("possible-index",
                $"{sheet.Name}: {sheet.Describe(column)} holds whole numbers that never repeat and was "
                + "used as a variable. If it identifies the rows, leave it out with --columns."));
        }

        return true;

        bool LeaveOut(string reason)
        {
            sheet.Warn(new("column-left-out",
                $"{sheet.Name}: {sheet.Describe(column)} {reason} and was left out. See --columns."));
            return false;
        }
    }

    private static bool IsNamedAsIndex(string name) => name.StartsWith("Unnamed: ", StringComparison.OrdinalIgnoreCase)
        || name.ToLowerInvariant()
            is "id" or "index" or "idx" or "rowid" or "rownames" or "row.names" or "...1" or "level_0";

    /// <summary>R quotes its row names, whatever they are. But a decimal comma calls for quotes too.</summary>
    private static bool IsQuotedAsNames(Sheet sheet, int column) =>
        column == 0 && Preview.IsQuotedAlone(sheet.Top, 0) && !sheet.Top.Exists(row => row[0].Contains(','));

    /// <summary>Whether whole numbers that never repeat are an index.</summary>
    private static bool IsIndex(Sheet sheet, Content content, int column, long[] values)
    {
        var isNamedSo = sheet.NameOf(column).ToLowerInvariant() is "row" or "obs" or "no" or "no." or "nr" or "#";

        // A spectrum has one column, so two rows are enough to tell an index beside it.
        var telling = content == Content.Spectrum ? 2 : values[0] <= 1 ? 4 : TellingAscent;
        var isShuffled = values.Length >= TellingAscent && values.Min() <= 1 && Preview.Counts([.. values.Order()]);
        return isNamedSo || isShuffled || (values.Length >= telling && Preview.Counts(values));
    }

    private static bool MayBeIndex(long[] values)
    {
        var ascends = values.Length >= TellingAscent && values.Zip(values[1..]).All(pair => pair.First < pair.Second);
        var expectedTies = values.Length * (values.Length - 1) / 2.0 / (values.Max() - values.Min() + 1);
        return ascends || expectedTies > TellingTies;
    }

    private static int[] Listed(Sheet sheet, List<int> columns, string wanted)
    {
        var items = new Row();
        DelimitedText.Split($",{wanted}", ',', items);
        var chosen = new List<int>();
        for (var i = 1; i < items.Count; i++)
        {
            var item = items[i].ToString();
            var ends = Position(item) is { } only ? [only, only] : Array.ConvertAll(item.Split('-', ':'), Position);
            if (ends is not [{ } from, { } to])
            {
                throw new BadFileException($"--columns: {sheet.Name} has no column {Cell.Quote(item)}. {Offer()}");
            }

            chosen.AddRange(from <= to
                ? columns[from..(to + 1)]
                : throw new BadFileException($"--columns: the range {Cell.Quote(item)} runs backwards."));
        }

        var seen = new HashSet<int>();
        foreach (var column in chosen)
        {
            if (!seen.Add(column))
            {
                throw new BadFileException($"--columns names {sheet.Describe(column)} twice.");
            }

            if (Preview.DistinctWholes(sheet.Top, column) is { Length: >= TellingAscent } values
                && Preview.Counts(values))
            {
                sheet.Warn(new("index-chosen",
                    $"{sheet.Name}: {sheet.Describe(column)} numbers the rows, yet --columns chose it."));
            }
        }

        return [.. chosen];

        int? Position(string item)
        {
            var exact = columns.FindAll(c => sheet.NameOf(c) == item);
            var named = item.Length == 0 ? []
                : exact.Count > 0 ? exact
                : columns.FindAll(c => sheet.NameOf(c).Equals(item, StringComparison.OrdinalIgnoreCase));
            int? position = int.TryParse(item, out var n) && n >= 1 && n <= columns.Count ? n - 1 : null;
            if (named is [var column] && position is { } other && columns[other] != column)
            {
                sheet.Warn(new("column-name-is-number",
                    $"--columns: {Cell.Quote(item)} was taken as a name, not as a position."));
            }

            return named.Count switch
            {
                0 => position,
                1 => columns.IndexOf(named[0]),
                _ => throw new BadFileException(
                    $"--columns: {named.Count} columns are called {Cell.Quote(item)}. Choose by position."),
            };
        }

        string Entry(int column, int position) => $"{position + 1} {Cell.Quote(sheet.NameOf(column))}";

        string Offer() => sheet.HasHeader
            ? $"It has {string.Join(", ", columns.Take(50).Select(Entry))}{(columns.Count > 50 ? ", …" : ".")}"
            : $"It has no header, so choose by position, from 1 to {columns.Count}.";
    }
}

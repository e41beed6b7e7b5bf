using System.Text;

namespace Untruncate.Files;

/// <summary>Splits text into rows of cells, with the quoting of RFC 4180 and that of R.</summary>
/// <remarks>
/// Neither Sep 0.18 nor Sylvan.Data.Csv 1.4 takes a run of spaces for one separator: both find six cells in
/// <c>"1"   0.5  1.5</c>. Sep also joins a whole file into one row after a title such as <c>5" disk</c>.
/// </remarks>
internal static class DelimitedText
{
    /// <summary>Room for the largest spectrum on one line, at 26 characters a value as numpy writes them.</summary>
    private const int LongestLine = 1 << 28;

    /// <summary>
    /// A quote that stays open for more characters than this is a stray one. Excel's cells hold 32,767.
    /// </summary>
    private const int LongestCell = 1 << 20;

    public static IEnumerable<Row> Rows(TextReader text, string name, char delimiter, int skip)
    {
        var lines = new Lines(text, name);
        var row = new Row();
        while (lines.MoveNext())
        {
            if (lines.Number <= skip)
            {
                continue;
            }

            row = row.Next(lines.Number);
            if (!Split(lines.Current, delimiter, row))
            {
                SplitAcrossLines(lines, name, delimiter, row);
            }

            yield return row;
        }
    }

    public static bool IsComment(ReadOnlySpan<char> line) =>
        line.TrimStart() is (['#', ..] or ['/', '/', ..] or ['`', '`', '`', ..]) and var start
        && !Cell.StartsWithSpreadsheetError(start);

    /// <summary>Adds the cells of a line, or those after its comment sign. False if a quote is left open.</summary>
    public static bool Split(ReadOnlySpan<char> line, char delimiter, Row row)
    {
        // DOS programs end a file with Ctrl-Z.
        line = line.TrimEnd('\u001a');
        if (IsComment(line))
        {
            var start = line.TrimStart();
            row.IsComment = true;
            line = start[0] == '`' ? [] : start.TrimStart(start[0]);
        }

        row.Reserve(line.Length);
        var isSpaced = delimiter == ' ';
        line = isSpaced ? line.TrimEnd() : line;

        // Each pass returns, or takes a cell and its separator off the line.
        while (true)
        {
            line = isSpaced ? line.TrimStart() : line.TrimStart(' ');
            var closing = line is ['"', ..] ? ClosingQuote(line, delimiter) : 0;
            if (closing < 0)
            {
                row.Add(line);
                return row.IsComment;
            }

            var gap = isSpaced ? line[closing..].IndexOfAny(' ', '\t') : line[closing..].IndexOf(delimiter);
            var cell = gap < 0 ? line : line[..(closing + gap)];
            if (closing > 0 && cell[(closing + 1)..].IsWhiteSpace())
            {
                row.Add(Unescape(cell[1..closing], delimiter), isQuoted: true);
            }
            else
            {
                row.Add(cell);
            }

            if (gap < 0)
            {
                return true;
            }

            line = line[(cell.Length + 1)..];
        }
    }

    /// <summary>Goes on to the line on which the open quote closes. Line ends in the cell become spaces.</summary>
    private static void SplitAcrossLines(Lines lines, string name, char delimiter, Row row)
    {
        var (joined, isClosed) = (new StringBuilder().Append(lines.Current), false);
        while (!isClosed && joined.Length < LongestCell && lines.MoveNext())
        {
            joined.Append(' ').Append(lines.Current);
            isClosed = lines.Current.Count('"') > 2 * lines.Current.Count("\"\"")
                && Split(joined.ToString(), delimiter, row.Next(row.Line));
        }

        // A stray quote that meets the opening of another cell would swallow the rows between them.
        if (!isClosed || Enumerable.Range(0, row.Count).Any(c => !row.IsQuoted(c) && row[c] is ['"', ..]))
        {
            throw new BadFileException($"{name}, line {row.Line}: a quote is never closed.");
        }
    }

    /// <summary>CSV doubles a quote inside quotes; R's write.table, with spaces, puts a backslash before it.</summary>
    private static int ClosingQuote(ReadOnlySpan<char> line, char delimiter)
    {
        for (var i = 1; i < line.Length; i++)
        {
            if (line[i..] is ['"', '"', ..] || (delimiter == ' ' && line[i..] is ['\\', '"', _, ..]))
            {
                i++;
            }
            else if (line[i] == '"')
            {
                return i;
            }
        }

        return -1;
    }

    private static ReadOnlySpan<char> Unescape(ReadOnlySpan<char> cell, char delimiter) =>
        !cell.Contains('"') ? cell
        : (delimiter == ' ' ? cell.ToString().Replace("\\\"", "\"\"") : cell.ToString()).Replace("\"\"", "\"");

    /// <summary>Lines with any line end, of bounded length, without a string for each.</summary>
    private sealed class Lines(TextReader text, string name)
    {
        private char[] buffer = new char[1 << 16];
        private int start;
        private int length;
        private int next;
        private int end;
        private bool followsReturn;

        public long Number { get; private set; }

        public ReadOnlySpan<char> Current => buffer.AsSpan(start, length);

        public bool MoveNext()
        {
            if (followsReturn && (next < end || Fill()) && buffer[next] == '\n')
            {
                next++;
            }

            var found = buffer.AsSpan(next..end).IndexOfAny('\n', '\r');

            // Each Fill reads more, until the text ends or the line is past its limit.
            while (found < 0 && Fill())
            {
                found = buffer.AsSpan(next..end).IndexOfAny('\n', '\r');
            }

            (start, length) = (next, found < 0 ? end - next : found);
            followsReturn = found >= 0 && buffer[start + found] == '\r';
            next = found < 0 ? end : next + found + 1;
            Number++;
            return found >= 0 || length > 0;
        }

        private bool Fill()
        {
            var pending = buffer.AsSpan(next..end);
            if (pending.Length == buffer.Length)
            {
                buffer = pending.Length < LongestLine
                    ? new char[2 * pending.Length]
                    : throw new BadFileException(
                        $"{name}, line {Number + 1} is longer than the limit of {LongestLine} characters.");
            }

            pending.CopyTo(buffer);
            var read = text.ReadBlock(buffer.AsSpan(pending.Length));
            (next, end) = (0, pending.Length + read);
            return read > 0;
        }
    }
}

using System.Text.RegularExpressions;

namespace Untruncate.Files;

/// <summary>A line of the preview, with its number in the file.</summary>
internal sealed record TextLine(int Number, string Text);

/// <summary>
/// Works out the separator and the decimal mark of delimited text from its first lines. The rules are ours.
/// </summary>
internal static partial class Dialect
{
    private const int PreviewLines = 200;
    private const int PreviewColumns = 4000;

    /// <summary>Later separators also occur inside cells, so the first that explains the file is taken.</summary>
    private const string Separators = "\t;|, ";

    /// <summary>The separator of a file with one column. No text file holds it.</summary>
    private const char None = '\0';

    /// <summary>Stands for a line end inside quotes, so that later lines keep their numbers.</summary>
    private const char InnerLineEnd = '\u0001';

    public static (char Delimiter, Notation Notation) Detect(
        string preview, string name, Content content, ReadOptions options)
    {
        var lines = FirstLines(preview, options.Skip);
        var delimiter = options.Delimiter ?? Separator(lines, content);
        if (delimiter == ',' && options.Delimiter is null
            && !new Commas(lines, name).Separate(content, options.DecimalMark))
        {
            delimiter = None;
        }

        if (delimiter == ' ' && options.Delimiter is null)
        {
            RefuseSpacedThousands(lines, name);
        }

        return (delimiter, options.DecimalMark is { } mark
            ? new(mark, IsStated: true)
            : DecimalMark(Split(lines, delimiter), name, delimiter));
    }

    public static List<Row> Split(List<TextLine> lines, char delimiter) => lines.ConvertAll(line =>
    {
        var row = new Row().Next(line.Number);
        DelimitedText.Split(line.Text, delimiter, row);
        return row;
    });

    /// <summary>The lines of the table, without what is in quotes: a note says nothing of the separator.</summary>
    private static List<TextLine> FirstLines(string preview, int skip)
    {
        var table = preview.Contains('"') ? CommentOrQuotedCell().Replace(preview, Emptied) : preview;
        var (lines, number) = (new List<TextLine>(), 0);
        foreach (var line in table.EnumerateLines())
        {
            if (++number > skip && !line.IsWhiteSpace() && !DelimitedText.IsComment(line))
            {
                lines.Add(new(number, line[..Math.Min(line.Length, PreviewColumns)].ToString()));
                if (lines.Count == PreviewLines)
                {
                    break;
                }
            }

            number += line.Count(InnerLineEnd);
        }

        return lines;

        static string Emptied(Match found) =>
            found.ValueSpan is ['"', .. var text, _] && !text.IsEmpty && !Cell.IsNumberWithEitherMark(text.Trim())
                ? $"\"text{new string(InnerLineEnd, Math.Max(text.Count('\n'), text.Count('\r')))}\""
                : found.Value;
    }

    [GeneratedRegex("""(?<![^\r\n])(#|//)[^\r\n]*|(?<![^\s,;|])"(?>[^"]*)((""|(?<=\\)")(?>[^"]*))*"(?![^\s,;|])""")]
    private static partial Regex CommentOrQuotedCell();

    private static char Separator(List<TextLine> lines, Content content)
    {
        var candidates = (Separators + None).Where(c => c == None || lines.Exists(line => line.Text.Contains(c)))
            .Select(c => new Candidate(c, Split(lines, c).Sum(row => Score(row, c))))
            .ToList();
        if (content == Content.Matrix && candidates[..^1].Exists(candidate => candidate.Score > 0))
        {
            // The short rows of a triangle are no sign of a single column.
            candidates.RemoveAt(candidates.Count - 1);
        }

        var best = candidates.Max(candidate => candidate.Score);
        return candidates.Find(candidate => 2 * candidate.Score > best || candidate.Score == best)!.Separator;
    }

    /// <summary>1 if the separator parts a number from other cells, -1 if it leaves numbers run together.</summary>
    private static int Score(Row row, char separator)
    {
        var hasNumber = false;
        for (var c = 0; c < row.Count; c++)
        {
            if (Cell.IsNumberWithEitherMark(row[c]))
            {
                hasNumber = true;
            }
            else if (!row.IsQuoted(c) && (Cell.IsRunTogether(row[c]) || (row[c] is ['"', ..] && row[c].Count('"') > 1)))
            {
                return -1;
            }
        }

        return hasNumber && (row.Count > 1 || separator == None) ? 1 : 0;
    }

    /// <summary>Lines such as 1 234,5 may be one column or two.</summary>
    private static void RefuseSpacedThousands(List<TextLine> lines, string name)
    {
        var data = lines.SkipWhile(line => line.Text.Any(char.IsLetter)).ToList();
        if (data.TrueForAll(line => SpacedThousands().IsMatch(line.Text))
            && data.Exists(line => line.Text.Contains(',')))
        {
            throw new BadFileException(
                $"{name}, line {data[0].Number}: spaces may separate columns or group thousands. "
                + "Use --delimiter space if they separate, or --delimiter tab --decimal comma for one column.");
        }
    }

    [GeneratedRegex(@"\A\s*[-−]?\d{1,3}( \d{3})*(,\d+)?\s*\z")]
    private static partial Regex SpacedThousands();

    private static Notation DecimalMark(List<Row> rows, string name, char delimiter)
    {
        var votesForComma = 0;
        var isDecided = false;
        (Row Row, string Text)? doubtful = null;
        foreach (var row in rows)
        {
            for (var c = 0; c < row.Count; c++)
            {
                var withPoint = Cell.TryNumber(row[c], new('.', IsStated: true), out var first);
                var withComma = Cell.TryNumber(row[c], new(',', IsStated: true), out var second);
                isDecided |= withPoint != withComma;
                votesForComma += (withComma ? 1 : 0) - (withPoint ? 1 : 0);
                doubtful ??= withPoint && withComma && first != second ? (row, row[c].ToString()) : null;
            }
        }

        if (isDecided || doubtful is not var (place, text))
        {
            return votesForComma > 0 ? Notation.Comma : Notation.Point;
        }

        // Only numbers like 1.234 or 1,234. Semicolons go with decimal commas, other separators with points.
        var usual = delimiter == ';' ? Notation.Comma : Notation.Point;
        return text.Contains(usual.Mark) ? usual : throw new BadFileException(
            $"{name}, line {place.Line}: {Cell.Quote(text)} may have a decimal mark or a thousands separator. "
            + "Use --decimal point or --decimal comma.");
    }

    private sealed record Candidate(char Separator, int Score);
}

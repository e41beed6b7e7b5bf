using System.Text.RegularExpressions;
using Untruncate.Core;

namespace Untruncate.Files;

/// <summary>Works out the separator and the decimal mark of delimited text from its first lines.</summary>
public static partial class Dialect
{
    private const int PreviewLines = 200;
    private const int PreviewColumns = 4000;

    /// <summary>Later separators also occur inside cells, so the first that explains the file is taken.</summary>
    private const string Separators = "\t;|, ";

    /// <summary>The separator of a file with one column. No text file holds it.</summary>
    private const char None = '\0';

    public static (char Delimiter, Notation Notation) Detect(
        string preview, string name, Content content, ReadOptions options)
    {
        var lines = new List<(int Number, string Text)>();
        var number = 0;
        foreach (var line in preview.EnumerateLines())
        {
            if (++number > options.Skip && !line.IsWhiteSpace() && !DelimitedText.IsComment(line))
            {
                lines.Add((number, line[..Math.Min(line.Length, PreviewColumns)].ToString()));
                if (lines.Count == PreviewLines)
                {
                    break;
                }
            }
        }

        var delimiter = options.Delimiter ?? Separator(lines, content);
        if (delimiter == ',' && options.Delimiter is null)
        {
            delimiter = CommaOrNone(lines, name, content, options.DecimalMark);
        }

        if (delimiter == ' ' && options.Delimiter is null)
        {
            RefuseSpacedThousands(lines, name);
        }

        return (delimiter, options.DecimalMark is { } mark
            ? new(mark, IsStated: true)
            : DecimalMark(Split(lines, delimiter), name, delimiter));
    }

    private static List<Row> Split(List<(int Number, string Text)> lines, char delimiter) => lines.ConvertAll(line =>
    {
        var row = new Row().Next(line.Number);
        DelimitedText.Split(line.Text, delimiter, row);
        return row;
    });

    private static char Separator(List<(int Number, string Text)> lines, Content content)
    {
        var candidates = (Separators + None).Where(c => c == None || lines.Exists(line => line.Text.Contains(c)))
            .Select(c => (Separator: c, Score: Split(lines, c).Sum(row => Score(row, c))))
            .ToList();
        if (content == Content.Matrix && candidates[..^1].Exists(candidate => candidate.Score > 0))
        {
            // The short rows of a triangle are no sign of a single column.
            candidates.RemoveAt(candidates.Count - 1);
        }

        var best = candidates.Max(candidate => candidate.Score);
        return candidates.Find(candidate => 2 * candidate.Score > best || candidate.Score == best).Separator;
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

    /// <summary>Tells commas between whole numbers from commas inside numbers.</summary>
    private static char CommaOrNone(List<(int Number, string Text)> lines, string name, Content content, char? mark)
    {
        var rows = Split(lines, ',');
        var data = rows.FindAll(row => Enumerable.Range(0, row.Count).All(c => Cell.IsNumberWithEitherMark(row[c])));
        if (data.Count == 0 || mark == '.')
        {
            return ',';
        }

        var above = rows.FindLast(row => row.Line < data[0].Line);
        var areWhole = data.TrueForAll(row => Enumerable.Range(0, row.Count).All(c => Cell.IsWhole(row[c])));
        var cut = data.Find(row => Enumerable.Range(1, row.Count - 1).Any(c => Cell.IsWhole(row[c - 1])
            && !row.IsQuoted(c)
            && (row[c] is ['0', >= '0' and <= '9', ..] || (areWhole && row[c - 1] is "-0"))));
        var isOneColumn = areWhole
            && rows.TrueForAll(row => row.Line < data[0].Line || row.Count == 1 || data.Contains(row))
            && data.TrueForAll(row => row.Count == 1 || (row.Count == 2 && !row.IsQuoted(1) && row[1][0] != '-'));
        if (isOneColumn && (mark == ',' || above is not { Count: 2 }))
        {
            var isIndexed =
                data.Index().All(row => row.Item.Count == 2 && row.Item[0].SequenceEqual($"{row.Index}"));
            bool? isDecimal = mark == ',' || cut is not null ? true : content switch
            {
                Content.Matrix => data.Count == 1,
                Content.Spectrum => isIndexed || (data is [{ Count: 2 }, { Count: 2 }] && above is null) ? null
                    : data.Count > 1 || above is not null,
                _ => data.Exists(row => row.Count == 1) && above is { Count: 1 } ? true : null,
            };
            return isDecimal switch
            {
                true => None,
                false => ',',
                null => throw Ambiguous(data.Find(row => row.Count == 2) ?? data[0], "--decimal comma for one column"),
            };
        }

        var namesHalf = areWhole && above is { Count: > 1 } && 2 * above.Count == data[0].Count;
        var areDecimals = areWhole && (mark == ',' || lines.Exists(line => SpacedDecimals().IsMatch(line.Text)));
        return cut is null && !namesHalf && !areDecimals
            ? ','
            : throw Ambiguous(cut ?? data[0], "or save the file with semicolons if they are inside numbers");

        InvalidInputException Ambiguous(Row row, string otherwise) => new(
            $"{name}, line {row.Line}: the commas in {Cell.Quote(lines.Find(line => line.Number == row.Line).Text)} "
            + $"may separate columns or be inside numbers. Use --delimiter comma if they separate, {otherwise}.");
    }

    /// <summary>Lines such as 1 234,5 may be one column or two.</summary>
    private static void RefuseSpacedThousands(List<(int Number, string Text)> lines, string name)
    {
        var data = lines.SkipWhile(line => line.Text.Any(char.IsLetter)).ToList();
        if (data.TrueForAll(line => SpacedThousands().IsMatch(line.Text))
            && data.Exists(line => line.Text.Contains(',')))
        {
            throw new InvalidInputException(
                $"{name}, line {data[0].Number}: spaces may separate columns or group thousands. "
                + "Use --delimiter space if they separate, or --delimiter tab --decimal comma for one column.");
        }
    }

    [GeneratedRegex(@"\A\s*[-−]?\d{1,3}( \d{3})*(,\d+)?\s*\z")]
    private static partial Regex SpacedThousands();

    // 0,1, 0,3 is two numbers with decimal commas rather than four.
    [GeneratedRegex(@"\A\s*-?\d+,\d+, +-?\d")]
    private static partial Regex SpacedDecimals();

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
        return text.Contains(usual.Mark) ? usual : throw new InvalidInputException(
            $"{name}, line {place.Line}: {Cell.Quote(text)} may have a decimal mark or a thousands separator. "
            + "Use --decimal point or --decimal comma.");
    }
}

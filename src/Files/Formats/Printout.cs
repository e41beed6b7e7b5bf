using System.Text.RegularExpressions;

namespace Untruncate.Files;

/// <summary>Turns what the consoles of numpy, pandas, R and MATLAB print into JSON or a plain table.</summary>
/// <remarks>A line that is used up becomes empty, so that the others keep their numbers.</remarks>
internal static partial class Printout
{
    /// <summary>Each console shows itself within this many characters.</summary>
    private const int Head = 1000;

    private const int LongestPaste = 250_000;

    /// <summary>Whether the text is worth holding in memory for <see cref="Plain"/>.</summary>
    public static bool MayBe(string preview) =>
        Sign().IsMatch(preview.AsSpan(0, Math.Min(preview.Length, Head)))

        // R and pandas leave no sign but indentation, which large files of fixed width share.
        || (preview.Length < LongestPaste && (preview.StartsWith(' ') || preview.Contains("\n ")));

    public static string Plain(string text, string name, ReadOptions options)
    {
        var array = NumpyList().Match(text);
        if (array.Success ? text.Contains("...") : Omission().IsMatch(text))
        {
            throw new BadFileException($"{name} was copied from a console that left out some of the values. "
                + "Save it from the program instead, as with numpy.savetxt, to_csv or write.csv.");
        }

        if (array.Success && (array.Groups["call"].Success || !text.Contains(','))
            && options is { Delimiter: null, Skip: 0 })
        {
            var items = Item().Replace(array.Groups["list"].Value.Replace(',', ' '), "\"$0\",");
            return items.AsSpan(1).TrimStart() is ['[', ..] ? items.Replace("]", "],").TrimEnd(',') : items;
        }

        var lines = Prompts().Replace(text.Replace("\r\n", "\n"), found => new('\n', found.ValueSpan.Count('\n')))
            .Split('\n', '\r');
        ApplyFactor(lines, name, options);
        JoinBlocks(lines, MatlabBlocks(lines) ?? LabelledBlocks(lines), name);
        return string.Join('\n', lines);
    }

    /// <summary>MATLAB prints a common factor above the numbers. As their exponent it keeps their digits.</summary>
    private static void ApplyFactor(string[] lines, string name, ReadOptions options)
    {
        var exponent = "";
        for (var i = 0; i < lines.Length; i++)
        {
            if (Factor().Match(lines[i]) is { Success: true } factor)
            {
                (exponent, lines[i]) = (factor.Groups["exponent"].Value, "");
                options.Warn(new("common-factor", $"{name}, line {i + 1} is a common factor, as MATLAB prints it, "
                    + $"so the numbers below it were multiplied by 1{exponent}."));
            }
            else if (exponent.Length > 0 && !ColumnRange().IsMatch(lines[i]))
            {
                lines[i] = Item().Replace(lines[i], cell => cell.Value is "0" or "NaN" ? cell.Value : cell + exponent);
            }
        }
    }

    /// <summary>The lines of each block under a heading such as "Columns 1 through 7".</summary>
    private static List<int[]>? MatlabBlocks(string[] lines)
    {
        var filled = Filled(lines);
        var starts = Array.FindAll(filled, i => ColumnRange().IsMatch(lines[i]));
        if (starts.Length < 2)
        {
            return null;
        }

        Array.ForEach(starts, i => lines[i] = "");
        int[] ends = [.. starts[1..], lines.Length];
        return [.. starts.Zip(ends, (from, to) => Array.FindAll(filled, i => i > from && i < to))];
    }

    /// <summary>R and pandas start again with the next columns: a new header, and then the same row labels.</summary>
    private static List<int[]> LabelledBlocks(string[] lines)
    {
        var filled = Filled(lines);
        var cells = Array.ConvertAll(filled, i => Cells(lines[i].TrimEnd(' ', '\\')));
        var labels = Array.ConvertAll(cells, row => row.FirstOrDefault());
        var period = labels.Length < 4 ? 0 : Array.IndexOf(labels, labels[1], 2) - 1;
        bool Repeats(int i) => i % period == 0
            ? i == 0 || !cells[i].SequenceEqual(cells[0])
            : cells[i].Length == cells[i - (i % period)].Length + 1 && labels[i] == labels[i % period];
        if (period < 2 || cells.Length % period != 0 || !Enumerable.Range(0, cells.Length).All(Repeats))
        {
            return [];
        }

        for (var i = 0; i < cells.Length; i++)
        {
            lines[filled[i]] = string.Join(' ', cells[i][(i > period && i % period > 0 ? 1 : 0)..]);
        }

        return [.. filled.Chunk(period)];
    }

    /// <summary>Puts every block to the right of the first.</summary>
    private static void JoinBlocks(string[] lines, List<int[]> blocks, string name)
    {
        if (blocks.Exists(block => block.Length != blocks[0].Length))
        {
            throw new BadFileException($"{name} is wrapped in blocks of columns, as a console prints a wide matrix, "
                + "but they have different numbers of rows.");
        }

        foreach (var (first, next) in blocks.Skip(1).SelectMany(block => blocks[0].Zip(block)))
        {
            (lines[first], lines[next]) = ($"{lines[first]} {lines[next]}", "");
        }
    }

    private static int[] Filled(string[] lines) =>
        [.. Enumerable.Range(0, lines.Length).Where(i => !string.IsNullOrWhiteSpace(lines[i]))];

    private static string[] Cells(string line) => line.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    // A prompt, a call such as array([, numbers in brackets without commas, a common factor, or a range of columns.
    [GeneratedRegex(@"(?m)\A\s*(>|Out\[|(\w+ *=\s*)?([\w.]+\(\[|\[[\s\[]*[-+\w.]+ ))|\d \*\s*$|^ *Columns? 1\b")]
    private static partial Regex Sign();

    [GeneratedRegex(@"\A(?>\s+|>>>.*|Out\[\d+\]:|\w+ *=)*(?<call>[\w.]+\()?(?<list>\[[-+\d\s.,\[\]eEnaif]*\])"
        + @"(?(call)(,[^\[\]]*)?\))[\s>]*\z")]
    private static partial Regex NumpyList();

    [GeneratedRegex(@"[^\s\[\]]+")]
    private static partial Regex Item();

    // What pandas and R print below a table that they have shortened.
    [GeneratedRegex(@"(?m)^ *\[(\d+ rows x \d+ columns\]| reached )")]
    private static partial Regex Omission();

    // Above the numbers, the command that was typed and MATLAB's "C ="; below them, the next prompt.
    [GeneratedRegex(@"\A(\s*(>>.*|> \p{L}([\w.$]*|.*(\(|<-).*)|\w+ =) *\n)+|\n>+\s*\z")]
    private static partial Regex Prompts();

    [GeneratedRegex(@"\A\s*1(\.0*)?(?<exponent>[eE][-+]?\d+) \*\s*\z")]
    private static partial Regex Factor();

    [GeneratedRegex(@"\A\s*Columns? \d+( (through|and) \d+)?:?\s*\z")]
    private static partial Regex ColumnRange();
}

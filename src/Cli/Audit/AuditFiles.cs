using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Untruncate.Claims;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>
/// Problems and answers as files: a JSON object or a row of numbers on each line. Rows differ in length and a bad cell
/// is a finding, so the reader of tables, which refuses both, does not serve.
/// </summary>
internal static partial class AuditFiles
{
    /// <summary>Several times the size of a saved audit at the highest effort.</summary>
    private const int MostCharacters = 1 << 28;

    public static void WriteProblems(OutputFile file, IReadOnlyList<AuditProblem> problems)
    {
        if (file.Format == FileFormat.Jsonl)
        {
            file.Write(output => problems.ToList().ForEach(problem => output.WriteLine(problem.Json)));
            return;
        }

        var columns = Enumerable.Range(0, problems.Max(problem => problem.Dimension));
        string[] Row(AuditProblem p) =>
            [Table.Number(p.Rho), .. columns.Select(k => k < p.Dimension ? Table.Number(p.Spectrum[k]) : "")];
        var key = AuditWords.question(problems[0].Task);
        file.WriteTable(problems.Select(Row).Prepend(["rho", .. columns.Select(k => $"{key}{k + 1}")]));
    }

    public static SavedAudit Saved(string path, Stream input)
    {
        var text = Text(path, input);
        return At(path, () => SavedAudit.Parse(text));
    }

    public static AuditProblem[] Problems(string path, Stream input, AuditTask task)
    {
        var (lines, key) = (Lines(path, input), AuditWords.question(task));
        AuditProblem Problem(string line)
        {
            if (IsJson(line))
            {
                using var json = new BatchLine(Encoding.UTF8.GetBytes(line), ["rho", "radius", key]);
                json.Read();
                return new(task, json.Rho(null), json.List(key));
            }

            var numbers = Cells(line, Separator(line)).Where(cell => cell.Length > 0).Select(cell =>
                Number(cell) ?? throw new InvalidInputException($"{Cell.Quote(cell)} is not a finite number."));
            return new(task, numbers.FirstOrDefault(), numbers.Skip(1));
        }

        var header = lines is [var first, ..] && IsHeader(first) ? Cells(first, Separator(first)) : null;
        bool IsInPlace(string name, int k) =>
            name.Length == 0 || name.Equals(k == 0 ? "rho" : $"{key}{k}", StringComparison.OrdinalIgnoreCase);
        if (header?.Select(IsInPlace).Contains(false) == true)
        {
            throw new InvalidInputException($"{path}: for this task the columns are rho, {key}1, {key}2 and so on.");
        }

        var problems = lines.Index().Skip(header is null ? 0 : 1).Where(line => line.Item.Length > 0)
            .Select(line => At($"{path}, line {line.Index + 1}", () => Problem(line.Item))).ToArray();
        return problems.Length > 0 ? problems : throw new InvalidInputException($"{path} holds no problem.");
    }

    /// <summary>The lines that a program would have written. Under a header, only the answer's columns count.</summary>
    public static string[] Answers(string path, Stream input, AuditTask task, int count)
    {
        var (lines, key) = (Lines(path, input), AuditWords.answer(task));
        var filled = Array.FindAll(lines, line => line.Length > 0);
        var header = filled.Length != count && lines is [var first, ..] && IsHeader(first) ? first : null;
        var names = header is null ? [] : Cells(header, Separator(header));
        var columns = Columns(names, key);

        string Answer(string line)
        {
            // A lone number may have a decimal comma.
            var isRow = AuditWords.isList(task) || names.Length > 1;
            var row = isRow ? Cells(line, Separator(names.Length > 1 ? header! : line)) : [line.Trim('"')];
            var cells = (names.Length > 1 ? columns.Select(k => row.ElementAtOrDefault(k) ?? "") : row)
                .Where(cell => cell.Length > 0);
            JsonNode?[] values = [.. cells.Select(cell => Number(cell) is { } x ? x : (JsonNode?)cell)];
            return new JsonObject { [key] = new JsonArray(values) }.ToJsonString();
        }

        // A blank line is a missing answer, unless the others already make the count.
        var skipped = header is null ? 0 : 1;
        var rows = (filled.Length - skipped == count ? filled : lines)[skipped..];
        return rows.Length == count
            ? Array.ConvertAll(rows, line => IsJson(line) ? line : Answer(line))
            : throw new InvalidInputException($"{path} has {rows.Length} answers, but there are {count} problems. "
                + "It needs a line for each, under one header line at most.");
    }

    /// <summary>The columns that are named like the answer, by their numbers, or else all that have a name.</summary>
    private static int[] Columns(string[] names, string key)
    {
        var numbered = names.Select(name => Regex.Match(name, $@"^{key}[\W_]*([0-9]*)\W*$", RegexOptions.IgnoreCase))
            .Index().Where(column => column.Item.Success).OrderBy(column => Number(column.Item.Groups[1].Value))
            .Select(column => column.Index).ToArray();
        return numbered.Length > 0 ? numbered : [.. Enumerable.Range(0, names.Length).Where(k => names[k].Length > 0)];
    }

    private static T At<T>(string place, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InvalidInputException fault)
        {
            throw new InvalidInputException($"{place}: {fault.Message}");
        }
    }

    private static string Text(string path, Stream input)
    {
        using var file = InputFile.Open(path, input);
        using var reader = new StreamReader(file.AsUtf8());
        var (text, block) = (new StringBuilder(), new char[1 << 16]);
        while (reader.Read(block) is > 0 and var count)
        {
            if (text.Append(block, 0, count).Length > MostCharacters || block.AsSpan(0, count).Contains('\0'))
            {
                throw new InvalidInputException(
                    $"{file.Name} is not text of at most {MostCharacters} characters. Save a workbook as CSV.");
            }
        }

        return text.ToString();
    }

    private static string[] Lines(string path, Stream input) =>
        [.. Text(path, input).TrimEnd().ReplaceLineEndings("\n").Split('\n').Select(line => line.Trim(' '))];

    private static bool IsJson(string line) => line.TrimStart().StartsWith('{');

    private static bool IsHeader(string line) =>
        !IsJson(line) && line.Length > 0 && Cells(line, Separator(line)).All(cell => Number(cell) is null);

    private static char Separator(string line) => "\t;,".FirstOrDefault(line.Contains, ' ');

    private static string[] Cells(string line, char separator) =>
    [
        .. Quoted().Replace(line.Trim('[', ']'), cell => cell.Value.Replace(separator, separator == ',' ? '.' : '_'))
            .Split(separator).Select(cell => cell.Trim().Trim('"')),
    ];

    private static double? Number(string cell) =>
        Cell.TryNumber(cell, cell.Contains(',') ? new(',') : Notation.Point, out var value) ? value : null;

    /// <summary>Within quotes a comma is a decimal mark, and no separator.</summary>
    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quoted();
}

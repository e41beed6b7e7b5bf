using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Untruncate.Mutation;

/// <summary>The parts merged into one table of scores, one list of survivors and one page.</summary>
internal static partial class Report
{
    private const int Target = 90;

    private static readonly string[] Columns = ["Killed", "Timeout", "Survived", "NoCoverage", "CompileError"];

    /// <summary>Returns whether each library meets the target.</summary>
    public static bool Write(string[] files, Parts parts)
    {
        var entries = files.ToDictionary(file => file, parts.Read);
        var mutants = files.SelectMany(
            file => entries[file]["mutants"]!.AsArray(), (file, node) => new Mutant(file, node!)).ToArray();
        var libraries = mutants.GroupBy(mutant => Sources.Library(mutant.File)).ToArray();
        string[] table =
        [
            "| Folder | Killed | Timed out | Survived | Not covered | Not compilable | Score |",
            "|---|--:|--:|--:|--:|--:|--:|",
            .. libraries.SelectMany(library => library
                .GroupBy(mutant => Sources.Folder(mutant.File))
                .OrderBy(folder => folder.Key, StringComparer.Ordinal)
                .Select(folder => Row(folder.Key, folder))
                .Append(Row($"**All of {library.Key}**", library))),
        ];
        File.WriteAllLines(Path.Combine(Layout.Output, "scores.md"), table);
        File.WriteAllLines(
            Path.Combine(Layout.Output, "survivors.txt"),
            mutants.Where(mutant => mutant.Counts && !mutant.IsDetected).Select(mutant => mutant.Description));
        File.WriteAllText(Path.Combine(Layout.Output, "report.html"), Page(entries, File.ReadAllText(parts.Page)));

        var failing = libraries.Where(library => Score(library) < Target).Select(library => library.Key).ToArray();
        Console.WriteLine(string.Join('\n', table));
        Console.WriteLine("See report.html and survivors.txt in artifacts/mutation.");
        Console.WriteLine(failing.Length == 0
            ? $"Passed: {Target}% or more."
            : $"Failed: under {Target}% in {string.Join(" and ", failing)}.");
        return failing.Length == 0;
    }

    private static double Score(IEnumerable<Mutant> mutants) => mutants
        .Where(mutant => mutant.Counts).Select(mutant => mutant.IsDetected ? 100.0 : 0).DefaultIfEmpty(100).Average();

    private static string Row(string name, IEnumerable<Mutant> mutants)
    {
        var counts = Columns.Select(status => mutants.Count(mutant => mutant.Status == status));
        return $"| {name} | {string.Join(" | ", counts)} | {Math.Floor(10 * Score(mutants)) / 10:f1}% |";
    }

    private static string Page(Dictionary<string, JsonNode> entries, string template)
    {
        var report = new JsonObject
        {
            ["schemaVersion"] = "2",
            ["thresholds"] = new JsonObject { ["high"] = Target, ["low"] = 80 },
            ["files"] = new JsonObject(entries!),
        };
        return ReportInPage().IsMatch(template)
            ? ReportInPage().Replace(template, _ => $"app.report = {report.ToJsonString()};", 1)
            : throw new InvalidOperationException("Stryker's page has no line that sets its report.");
    }

    [GeneratedRegex(@"app\.report = \{.*")]
    private static partial Regex ReportInPage();

    private sealed record Mutant(string File, JsonNode Node)
    {
        // A mutant without a verdict, such as one that ended the host twice, counts against the score.
        public string Status =>
            Columns.Append("Ignored").FirstOrDefault(status => status == (string?)Node["status"], "Survived");

        public bool Counts => Status is not ("CompileError" or "Ignored");

        public bool IsDetected => Status is "Killed" or "Timeout";

        public string Description =>
            $"{File}:{Node["location"]!["start"]!["line"]}:{Node["location"]!["start"]!["column"]}: {Node["status"]}: "
            + $"{Node["mutatorName"]}: {Node["replacement"]!.ToString().ReplaceLineEndings(" ")}";
    }
}

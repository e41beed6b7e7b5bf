using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Untruncate.Mutation;

/// <summary>How the tests did: a table of scores, a list of survivors, and a page in Stryker's viewer.</summary>
internal static partial class TestReport
{
    private const int Target = 90;

    /// <summary>Returns whether each folder meets the target.</summary>
    public static bool Write(Results[] libraries, string output)
    {
        string[] table =
        [
            "| Folder | Killed | Crashed | Timed out | Survived | Not reached | Not compilable | Score |",
            "|---|--:|--:|--:|--:|--:|--:|--:|",
            .. libraries.SelectMany(results => results.Rows()),
        ];
        var survivors =
            from results in libraries
            from mutant in results.Mutants
            let status = results.StatusOf(mutant)
            where status is Status.Survived or Status.NoCoverage
            select mutant.Describe((string)results.Library.Files[mutant.File]["source"]!)
                + (status == Status.NoCoverage ? "  (not reached)" : "");
        File.WriteAllLines(Path.Combine(output, "scores.md"), table);
        File.WriteAllLines(Path.Combine(output, "survivors.txt"), survivors);
        File.WriteAllText(Path.Combine(output, "report.html"), Page(libraries));

        var failing = libraries.SelectMany(results => results.Folders())
            .Where(folder => Results.Score(folder.Statuses) < Target).Select(folder => folder.Name).ToArray();
        Console.WriteLine(string.Join('\n', table));
        Console.WriteLine(failing is []
            ? $"Passed: {Target}% or more in each folder."
            : $"Failed: under {Target}% in {string.Join(", ", failing)}.");
        return failing is [];
    }

    private static string Page(Results[] libraries)
    {
        var files =
            from results in libraries
            from file in results.Mutants.GroupBy(mutant => mutant.File)
            select KeyValuePair.Create<string, JsonNode?>(file.Key, new JsonObject
            {
                ["language"] = "cs",
                ["source"] = results.Library.Files[file.Key]["source"]!.DeepClone(),
                ["mutants"] = new JsonArray([.. file.Select(mutant => Entry(results, mutant))]),
            });
        var report = new JsonObject
        {
            ["schemaVersion"] = "2",
            ["thresholds"] = new JsonObject { ["high"] = Target, ["low"] = 80 },
            ["files"] = new JsonObject(files),
        };
        var template = File.ReadAllText(libraries[0].Library.Page);
        return ReportInPage().IsMatch(template)
            ? ReportInPage().Replace(template, _ => $"app.report = {report.ToJsonString()};", 1)
            : throw new InvalidOperationException("Stryker's page has no line that sets its report.");
    }

    private static JsonObject Entry(Results results, Mutant mutant) => new()
    {
        ["id"] = mutant.Name,
        ["mutatorName"] = mutant.Entry["mutatorName"]!.DeepClone(),
        ["replacement"] = mutant.Entry["replacement"]!.DeepClone(),
        ["location"] = mutant.Entry["location"]!.DeepClone(),
        ["status"] = $"{(results.StatusOf(mutant) is not Status.Crashed and var status ? status : Status.Killed)}",
        ["statusReason"] = results.Kills(mutant).FirstOrDefault()?.Test ?? "",
    };

    [GeneratedRegex(@"app\.report = \{.*")]
    private static partial Regex ReportInPage();
}

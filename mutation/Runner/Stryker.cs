using System.Text.Json.Nodes;

namespace Untruncate.Mutation;

/// <summary>One start of Stryker.NET, on some files of one library.</summary>
internal static class Stryker
{
    public static void Prepare()
    {
        Shell.Run(".", "dotnet", "tool", "restore");
        foreach (var project in Layout.TestProjects)
        {
            Shell.Run(".", "dotnet", "build", $"tests/{project}");
        }
    }

    public static void Run(string[] files, Parts parts)
    {
        var library = Sources.Library(files[0]);
        var output = Path.Combine(Layout.Output, "stryker");
        Environment.SetEnvironmentVariable("UNTRUNCATE_MUTATED", library);

        // An interrupted run leaves its mutated assembly here, where a build would take it for up to date.
        foreach (var stale in new[] { Path.Combine(Layout.Root, "mutation/Host/bin"), output }.Where(Directory.Exists))
        {
            Directory.Delete(stale, recursive: true);
        }

        var log = Shell.Run("mutation/Host", "dotnet",
        [
            "stryker", "--config-file", "../stryker-config.json", "--project", $"{library}.csproj", "--output", output,
            "--concurrency", $"{Environment.ProcessorCount}", "--skip-version-check",
            .. files.SelectMany(file => new[] { "--mutate", $"**/{file}" }),
        ]);
        File.WriteAllLines(Path.Combine(output, "log.txt"), log);
        var unmeasured = log.Where(line => line.Contains("Safe Mode", StringComparison.OrdinalIgnoreCase));
        foreach (var line in unmeasured)
        {
            Console.WriteLine($"warning: restructure this method, so that its mutants compile. {line}");
        }

        var report = JsonNode.Parse(File.ReadAllText(Path.Combine(output, "reports", "mutation-report.json")))!;
        var entries = report["files"]!.AsObject().ToDictionary(
            entry => Path.GetRelativePath(Layout.Root, entry.Key).Replace('\\', '/'), entry => entry.Value!);
        var trials = new Journal(library).Read().GroupBy(trial => $"{trial.Mutant}")
            .ToDictionary(history => history.Key, history => history.Last());
        File.Copy(Path.Combine(output, "reports", "mutation-report.html"), parts.Page, overwrite: true);
        foreach (var file in files)
        {
            foreach (var mutant in entries[file]["mutants"]!.AsArray())
            {
                Annotate(mutant!.AsObject(), library, trials);
            }

            parts.Keep(file, entries[file]);
        }
    }

    /// <summary>Makes a mutant's entry stand alone, and tells a time-out from a failed assertion.</summary>
    private static void Annotate(JsonObject mutant, string library, Dictionary<string, Trial> trials)
    {
        var number = (string)mutant["id"]!;
        if ((string?)mutant["status"] == "Timeout")
        {
            // Stryker's limit is on the clock, so it is the machine that stood still: the host has a limit of its own.
            mutant["status"] = "RuntimeError";
        }
        else if ((string?)mutant["status"] == "Killed")
        {
            mutant["status"] = trials[number].Outcome == Outcome.TimedOut ? "Timeout" : "Killed";
            mutant["statusReason"] = trials[number].Test;
        }

        mutant["id"] = $"{library}-{number}";
        mutant.Remove("coveredBy");
        mutant.Remove("killedBy");
    }
}

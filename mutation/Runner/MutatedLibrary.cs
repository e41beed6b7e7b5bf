using System.Text.Json.Nodes;

namespace Untruncate.Mutation;

/// <summary>The mutants of a library, as Stryker.NET makes and compiles them. They last until it changes.</summary>
internal sealed class MutatedLibrary
{
    private readonly string folder;

    public MutatedLibrary(string name)
    {
        Name = name;
        folder = Path.Combine(Layout.Output, "mutants", $"{name}-{Sources.MutantsKey(name)}");
        var finished = Path.Combine(folder, "log.txt");
        if (!File.Exists(finished))
        {
            File.WriteAllLines(finished, RunStryker());
        }

        foreach (var line in File.ReadLines(finished).Where(l => l.Contains("Safe Mode", StringComparison.Ordinal)))
        {
            Console.WriteLine($"warning: restructure this method, so that its mutants compile. {line}");
        }

        var report = JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "reports", "mutation-report.json")))!;
        Files = report["files"]!.AsObject().ToDictionary(entry => FromRoot(entry.Key), entry => entry.Value!);
    }

    public string Name { get; }

    /// <summary>Each source file's part of Stryker's report.</summary>
    public Dictionary<string, JsonNode> Files { get; }

    public string Assembly => Path.Combine(folder, $"Untruncate.{Name}.dll");

    /// <summary>A page that Stryker wrote, whose viewer can show another report.</summary>
    public string Page => Path.Combine(folder, "reports", "mutation-report.html");

    // The folder may have been moved since Stryker wrote the path.
    private string FromRoot(string path)
    {
        var slashed = path.Replace('\\', '/');
        return slashed[Math.Max(0, slashed.LastIndexOf($"src/{Name}/", StringComparison.Ordinal))..];
    }

    private string[] RunStryker()
    {
        Console.WriteLine($"Mutating {Name}");
        Shell.Run(".", "dotnet", "tool", "restore");
        Directory.CreateDirectory(folder);
        Environment.SetEnvironmentVariable("UNTRUNCATE_CAPTURE", Assembly);

        // An interrupted run leaves its mutated assembly here, where a build would take it for up to date.
        var stale = Path.Combine(Layout.Root, "mutation/Capture/bin");
        if (Directory.Exists(stale))
        {
            Directory.Delete(stale, recursive: true);
        }

        var log = Shell.Run("mutation/Capture", "dotnet", "stryker", "--config-file", "../stryker-config.json",
            "--project", $"{Name}.csproj", "--output", folder, "--skip-version-check");
        return File.Exists(Assembly) ? log : throw new InvalidOperationException("Stryker compiled no mutants.");
    }
}

using System.Text.Json.Nodes;

namespace Untruncate.Mutation;

/// <summary>One entry of Stryker's report. Unlike its number, its name outlasts an edit elsewhere.</summary>
internal sealed record Mutant(string File, string Name, JsonNode Entry)
{
    public int Number { get; } = int.Parse((string)Entry["id"]!, System.Globalization.CultureInfo.InvariantCulture);

    public bool Compiles => (string?)Entry["status"] != "CompileError";

    /// <summary>Stryker ignores a mutant that empties a block which holds other mutants.</summary>
    public static IEnumerable<Mutant> In(string file, JsonNode report)
    {
        var lines = ((string)report["source"]!).Split('\n');
        return report["mutants"]!.AsArray()
            .Where(entry => (string?)entry!["status"] != "Ignored")
            .GroupBy(entry => $"{file} {lines[At(entry!, "line") - 1].Trim()} {Change(entry!, lines)}")
            .SelectMany(alike => alike.Select((entry, i) =>
                new Mutant(file, Sources.Hash([alike.Key, $"{i}"]), entry!)));
    }

    public string Describe(string source) =>
        $"{File}:{At(Entry, "line")}:{At(Entry, "column")}: {Change(Entry, source.Split('\n'))}";

    private static int At(JsonNode entry, string unit, string end = "start") => (int)entry["location"]![end]![unit]!;

    private static string Change(JsonNode entry, string[] lines)
    {
        var span = lines[(At(entry, "line") - 1)..At(entry, "line", "end")];
        span[^1] = span[^1][..(At(entry, "column", "end") - 1)];
        span[0] = span[0][(At(entry, "column") - 1)..];
        return $"{Brief(string.Join(' ', span))}  =>  {Brief((string)entry["replacement"]!)}";
    }

    private static string Brief(string code) =>
        string.Join(' ', code.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
}

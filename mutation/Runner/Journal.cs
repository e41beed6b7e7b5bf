using System.Text.Json;

namespace Untruncate.Mutation;

/// <summary>What became of a mutant, under a key of all that this depends on.</summary>
internal sealed record Verdict(string Key, string Mutant, bool IsReached, Trial[] Kills);

/// <summary>The last verdict on each mutant, kept so that a run can resume, and can try likely killers first.</summary>
internal sealed class Journal
{
    private readonly string path;
    private readonly Dictionary<string, Verdict> last = [];

    public Journal(Suite suite)
    {
        path = Path.Combine(Directory.CreateDirectory(Layout.Output).FullName, $"{suite}.jsonl".ToLowerInvariant());

        // An interrupted run may leave half a line.
        foreach (var line in File.Exists(path) ? File.ReadAllText(path).Split('\n').SkipLast(1) : [])
        {
            var verdict = JsonSerializer.Deserialize<Verdict>(line)!;
            last[verdict.Mutant] = verdict;
        }

        File.WriteAllText(path, string.Concat(last.Values.Select(Line)));
    }

    public Verdict? Of(Mutant mutant)
    {
        lock (last)
        {
            return last.GetValueOrDefault(mutant.Name);
        }
    }

    public void Add(Verdict verdict)
    {
        lock (last)
        {
            last[verdict.Mutant] = verdict;
            File.AppendAllText(path, Line(verdict));
        }
    }

    private static string Line(Verdict verdict) => JsonSerializer.Serialize(verdict) + "\n";
}

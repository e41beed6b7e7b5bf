using System.Collections.Concurrent;
using System.Text.Json;

namespace Untruncate.Mutation;

/// <summary>Runs a suite, or the part whose names match a pattern, against the mutants of a library.</summary>
internal sealed class Campaign(Suite suite, string pattern, MutatedLibrary library, Journal journal)
{
    private readonly string key = Sources.Hash([Sources.RunKey(), $"{suite}", pattern]);
    private readonly ConcurrentDictionary<int, string> killers = [];

    /// <summary>What each test reaches.</summary>
    public Reach[] Survey => field ??= ReadSurvey();

    /// <summary>The simulation takes five seconds, so its claims meet one mutant in 16, chosen by a hash.</summary>
    public static bool Meets(Reach reach, Mutant mutant) =>
        reach.Mutants.Contains(mutant.Number) && (!reach.Test.Simulates || mutant.Name[0] == '0');

    public void Try(Mutant[] mutants)
    {
        foreach (var mutant in mutants)
        {
            Remember(mutant);
        }

        var waiting = new ConcurrentQueue<Mutant>(mutants.Where(mutant => journal.Of(mutant)?.Key != key));
        if (waiting.IsEmpty)
        {
            return;
        }

        Console.WriteLine($"Trying {waiting.Count} mutants of {library.Name} against {Survey.Length} {suite}");
        Parallel.For(0, Environment.ProcessorCount, _ =>
        {
            using var host = new HostProcess(suite, library, pattern);
            while (waiting.TryDequeue(out var mutant))
            {
                var tests = InOrderOfPromise(mutant);
                var kills = tests is [] ? [] : host.Kills(new(mutant.Number, tests, All: suite == Suite.Claims));
                var isReached = Survey.Any(reach => reach.Mutants.Contains(mutant.Number))
                    || (pattern != "" && journal.Of(mutant) is { IsReached: true });
                journal.Add(new(key, mutant.Name, isReached, kills));
                Remember(mutant);
            }
        });
    }

    private void Remember(Mutant mutant)
    {
        if (journal.Of(mutant)?.Kills is [var first, ..])
        {
            killers[mutant.Number] = first.Test;
        }
    }

    // Mutants are numbered along the source, and neighbours tend to fall to the same test.
    private Test[] InOrderOfPromise(Mutant mutant)
    {
        var number = mutant.Number;
        var chance = killers
            .AggregateBy(kill => kill.Value, 0.0, (sum, kill) => sum + Math.Pow(1 + Math.Abs(kill.Key - number), -1.5))
            .ToDictionary();
        double CostOfAKill(Test test) => (test.Seconds + 1e-3) / (chance.GetValueOrDefault(test.Name) + 5e-3);
        var reaching = Survey.Where(reach => Meets(reach, mutant)).Select(reach => reach.Test);
        return [.. reaching.OrderBy(test => test.Name != killers.GetValueOrDefault(number)).ThenBy(CostOfAKill)];
    }

    private Reach[] ReadSurvey()
    {
        var path = Path.ChangeExtension(library.Assembly, $"{key}.json");
        if (!File.Exists(path))
        {
            using var host = new HostProcess(suite, library, pattern);
            File.WriteAllText(path, JsonSerializer.Serialize(host.Survey()));
        }

        return JsonSerializer.Deserialize<Reach[]>(File.ReadAllText(path)) is [_, ..] survey
            ? survey
            : throw new InvalidOperationException($"No test class or claim matches '{pattern}'.");
    }
}

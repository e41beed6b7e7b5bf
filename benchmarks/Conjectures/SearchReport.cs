using Untruncate.Claims;

namespace Untruncate.Benchmarks;

/// <summary>How many of the false statements the search refutes, with the defaults of the command.</summary>
internal static class SearchReport
{
    /// <summary>Runs the seeds from 1 up. The status is 1 if a statement was missed.</summary>
    public static int Print(int seeds)
    {
        var missed = new List<string>();
        Markdown.Header("False only", "Statements", "Runs refuted", "Median time", "Longest");
        foreach (var (kind, statements) in FalseStatement.All)
        {
            var runs = statements.SelectMany(s => Enumerable.Range(1, seeds).Select(seed => Run(s, seed))).ToArray();
            var seconds = runs.Select(run => run.Seconds).Order().ToArray();
            missed.AddRange(runs.Select(run => run.Miss).OfType<string>());
            Markdown.Row(
                kind,
                $"{statements.Length}",
                $"{runs.Count(run => run.Miss is null)} of {runs.Length}",
                $"{seconds[seconds.Length / 2]:f2} s",
                $"{seconds[^1]:f2} s");
        }

        missed.ForEach(Console.Error.WriteLine);
        return missed.Count == 0 ? 0 : 1;
    }

    /// <summary>The time is the processor's, which other work on the machine disturbs less than the clock.</summary>
    private static (string? Miss, double Seconds) Run(FalseStatement statement, int seed)
    {
        var region = RegionModule.withTies(RegionModule.spectra);
        region = RegionModule.withDimensions(statement.Fewest, statement.Most, region);
        if (statement.Ratios is var (lowest, highest))
        {
            region = RegionModule.withRatios(lowest, highest, region);
        }

        var settings = new Settings((ulong)seed, Settings.Default.Cases, null);
        var before = Environment.CpuUsage.TotalTime;
        var verdict = Formula.Parse(statement.Text).Test(region, settings).Verdict;
        var seconds = (Environment.CpuUsage.TotalTime - before).TotalSeconds;
        return (verdict.IsRefuted ? null : $"{verdict.Word} with seed {seed}: {statement.Text}", seconds);
    }
}

using Untruncate.Claims;

namespace Untruncate.Regression.Audits;

/// <summary>What the default effort reaches. A whole audit for each flaw would take minutes.</summary>
public class CoverageTests
{
    [Theory]
    [InlineData(AuditTask.Alpha)]
    [InlineData(AuditTask.Reconstruct)]
    public void AFlawInAnyOneRegionIsMetAndProved(AuditTask task)
    {
        var problems = Audit.Problems(task).OrderBy(problem => problem.Dimension).ToArray();
        var regions = HardRegions(task).ToArray();
        Assert.Empty(regions.Where(region => !problems.Any(region.Contains)).Select(region => region.Name));
        var twentieths = problems.Where(p => p.LogTail > -20).Select(p => (int)(20 * Math.Exp(p.LogAlpha)));
        Assert.Equal(Enumerable.Range(0, 20), twentieths.Distinct().Order());
        Assert.Equal(Enumerable.Range(1, 200), problems.Select(problem => problem.Dimension).Distinct());

        // One problem of each region is judged: the smallest, and if there is a choice one that is not at a face.
        var flawed = regions.Select(region => problems.Where(region.Contains).MinBy(p => Slack(task, p) < 1e-3)!);
        var report = Programs.Scaled(task, _ => 1 + 1e-6, new() { Problems = [.. flawed] });
        Assert.Empty(regions.Where((_, k) => report.Cases[k] is not InaccurateCase).Select(region => region.Name));
    }

    [Theory]
    [InlineData(AuditTask.Alpha)]
    [InlineData(AuditTask.Tail)]
    [InlineData(AuditTask.Truncate)]
    [InlineData(AuditTask.Reconstruct)]
    public void ASoundFunctionPasses(AuditTask task)
    {
        var report = Programs.Scaled(task, _ => 1, new() { Effort = 0.02, Scope = { MaxDimension = 4 } });
        report.ThrowIfFailed();
        Assert.InRange(report.Judged, 15, 100);
        Assert.All(report.Regions, row => Assert.InRange(row.FewestDigits, 12, 16));
        Assert.Contains("not a proof", report.Summary);
    }

    [Fact]
    public void NoProblemLeavesANarrowedScope()
    {
        var scope = new AuditScope
        {
            MinDimension = 3,
            MaxDimension = 11,
            MaxSpread = 100,
            MinGap = 0.01,
            MinAlpha = 1e-6,
            MinTail = 0.2,
            MinUnit = 2,
            MaxUnit = 5,
            MinSlack = 1e-4,
            Ascending = true,
        };
        var problems = Audit.Problems(AuditTask.Reconstruct, new() { Effort = 0.04, Scope = scope });
        Assert.True(problems.Count > 15);
        Assert.All(problems, p =>
        {
            Assert.InRange(p.Spectrum.Count, 3, 11);
            Assert.InRange(p.Spectrum[^1], 2, 5);
            Assert.InRange(p.Spectrum[^1] / p.Spectrum[0], 1, 100.0001);
            Assert.All(p.Spectrum.Zip(p.Spectrum.Skip(1)), pair => Assert.True(pair.First <= 0.99 * pair.Second));
            Assert.InRange(Math.Exp(p.LogAlpha), 1e-6, 0.8);
            Assert.True(Slack(p.Task, p) >= 1e-4);
        });
    }

    [Fact]
    public void TheSeedFixesTheProblems()
    {
        string[] Drawn(ulong seed) =>
            [.. Audit.Problems(AuditTask.Tail, new() { Seed = seed, Effort = 0.02 }).Select(p => p.Json)];
        Assert.Equal(Drawn(5), Drawn(5));
        Assert.Empty(Drawn(5).Intersect(Drawn(6)));
    }

    private static double Slack(AuditTask task, AuditProblem p) =>
        task == AuditTask.Reconstruct ? 1 - ((p.Spectrum.Sum() + (2 * p.Spectrum.Max())) / p.Rho) : 1;

    private static IEnumerable<(string Name, Func<AuditProblem, bool> Contains)> HardRegions(AuditTask task)
    {
        static IEnumerable<double> Gaps(AuditProblem p) =>
            p.Spectrum.Order().Zip(p.Spectrum.Order().Skip(1), (low, high) => 1 - (low / high));

        yield return ("v = 37", p => p.Dimension == 37);
        yield return ("exact ties", p => Gaps(p).Contains(0) && p.Spread > 1);
        yield return ("near ties", p => Gaps(p).Any(gap => gap is > 0 and < 1e-11));
        yield return ("wide", p => p.Spread > 1e11);
        yield return ("lower tail", p => p.LogAlpha < Math.Log(1e-80) && Slack(task, p) > 1e-4);
        yield return ("upper tail", p => p.LogTail < Math.Log(1e-90));
        yield return ("small unit", p => p.Unit < 1e-45);
        yield return ("large unit", p => p.Unit > 1e45);
        if (task == AuditTask.Reconstruct)
        {
            yield return ("first face", p => Slack(task, p) < 1e-6 && p.Spread > 2 && p.Spectrum[0] == p.Unit);
            yield return ("last face", p => Slack(task, p) < 1e-6 && p.Spread > 2 && p.Spectrum[^1] == p.Unit);
        }
    }
}

using System.Text.Json;

namespace Untruncate.Regression.CommandLine;

public sealed class TruncateRegionTests : IDisposable
{
    private const string Sigma = "a,b\n4,1\n1,9\n";

    private readonly string file = Path.GetTempFileName();

    public void Dispose() => File.Delete(file);

    [Fact]
    public void TheTailIsGivenWhereAlphaRoundsToOne()
    {
        var run = Run.Of("truncate --rho 100 --lambda 1,1 --format json");
        Close.Relative(
            [-50, Math.Exp(-50), -Math.Exp(-50), 1],
            [run.Number("logTail"), run.Number("tail"), run.Number("logAlpha"), run.Number("alpha")],
            1e-13);
        Assert.Contains("log tail   -5000\n", Run.Of("truncate --rho 10000 --lambda 1,1").Out);
        var nothing = Run.Of("truncate --rho 1 --lambda 0 --format json");
        Assert.Equal(JsonValueKind.Null, nothing.Json.GetProperty("logTail").ValueKind);
    }

    [Fact]
    public void FlagsAndBatchLinesGiveTheReferenceMoments()
    {
        var line = ReferenceFile.Line("off-centre", 2);
        var (rho, mean, covariance) =
            (line.GetProperty("rho"), line.GetProperty("mean"), line.GetProperty("covariance"));
        var list = string.Join(',', mean.Numbers());

        Run[] runs =
        [
            Run.Of($"truncate --rho {rho} --covariance - --mean {list} --format json", $"{covariance}"),
            Run.Of("truncate --batch -", $$"""{"rho": {{rho}}, "mean": {{mean}}, "covariance": {{covariance}}}"""),
            Run.Of($"truncate --batch - --mean {list}", $$"""{"rho": {{rho}}, "covariance": {{covariance}}}"""),
        ];

        Assert.All(runs, run =>
        {
            Whitened.Near(
                (line.GetProperty("truncatedMean").Numbers(), line.GetProperty("truncatedCovariance").Square()),
                (run.Numbers("mean"), run.Json.GetProperty("covariance").Square()),
                1e-12);
            Close.Relative(line.GetProperty("logAlpha").Number(), run.Number("logAlpha"), 1e-13);
            Assert.False(run.Json.TryGetProperty("logTail", out _));
        });
    }

    [Fact]
    public void AnEllipseOfTheLawsOwnShapeHasAnExponentialTail()
    {
        File.WriteAllText(file, Sigma);
        Run[] runs =
        [
            Run.Of($"truncate --rho 3 --covariance - --shape {file} --mean 1,2 --center 1,2 --format json", Sigma),
            Run.Of(
                "truncate --rho 3 --batch -",
                """{"covariance": [[4,1],[1,9]], "shape": [[4,1],[1,9]], "mean": [1,2], "center": [1,2]}"""),
            Run.Of("truncate --rho 3 --covariance - --mean 1,2 --center 1,2 --format json", "1,0\n0,1\n"),
        ];

        var shrink = 1 - (1.5 / (Math.Exp(1.5) - 1));
        foreach (var (run, variance) in runs.Zip([9, 9, 1]))
        {
            var inside = run.Json.GetProperty("covariance").Square()[1, 1];
            Close.Relative([-1.5, shrink * variance], [run.Number("logTail"), inside], 1e-13);
            Assert.Equal([1, 2], run.Numbers("mean"));
        }
    }

    [Fact]
    public void ARoundingErrorBelowZeroIsAZeroEigenvalue()
    {
        Assert.Equal(0, Run.Of("truncate --rho 1 --lambda 1,-1e-17 --format json").Numbers("mu")[1]);
        Assert.Equal(0, Run.Of("truncate --rho 1 --batch -", """{"lambda": [1, -1e-17]}""").Numbers("mu")[1]);
    }

    [Fact]
    public void TheTableNamesTheVariables() =>
        Assert.Matches("\nb +2 +1 +9\n", Run.Of("truncate --rho 1e6 --covariance - --mean 1,2", Sigma).Out);

    [Theory]
    [InlineData("--lambda 1,2 --mean 1,2", "--covariance")]
    [InlineData("--covariance - --mean 1,2,3", "The mean has 3 entries, but the covariance has 2 rows")]
    [InlineData("--covariance - --center 1", "The centre has 1 entries")]
    [InlineData("--covariance - --shape -", "Only one input")]
    [InlineData("--covariance - --shape FILE", "another order")]
    public void WhatDoesNotFitTogetherIsRefused(string flags, string cause)
    {
        File.WriteAllText(file, "b,a\n9,1\n1,4\n");
        Run.Of($"truncate --rho 1 {flags.Replace("FILE", file)}", Sigma).AssertRefused(cause);
    }

    [Theory]
    [InlineData("""{"lambda": [1], "mean": [1]}""", "the key covariance")]
    [InlineData("""{"lambda": [1], "covariance": [[1]]}""", "not both")]
    public void ALineThatDoesNotFitTogetherGetsAnError(string line, string cause) =>
        Assert.Contains(cause, Run.Of("truncate --rho 1 --batch -", line).Out);
}

using System.Text.Json;
using Untruncate.Cli;

namespace Untruncate.Regression.Studies;

public sealed class StudyTests
{
    private const string Small = "study --lambda 0.1,0.3,0.8,2.2 --rho 1,6 --sizes 60,20 --replicates 100";

    [Fact]
    public void AgreesWithAnIndependentSimulationOfThePapersExample()
    {
        // From 20,000 replicates. The biases are rounded to 1e-4, and those of λ₄ to 1e-3.
        (string Estimator, double[] Bias, double[] Variance)[] table =
        [
            ("order-1", [-0.1037, -0.0484, -0.0255, -0.710], [1.17e-4, 1.72e-4, 1.02e-3, 3.71e-3]),
            ("order-2", [0.0743, 0.0227, -0.0043, -0.388], [6.07e-5, 1.02e-4, 1.22e-3, 1.02e-2]),
            ("order-3", [-0.0228, -0.0052, -0.0009, -0.165], [2.47e-5, 1.25e-4, 1.30e-3, 1.84e-2]),
            ("order-4", [0.0069, 0.0016, 0.0001, -0.081], [1.54e-5, 1.17e-4, 1.31e-3, 2.40e-2]),
            ("exact", [-0.0002, -0.0005, 0.0000, 0.017], [1.22e-5, 1.18e-4, 1.31e-3, 3.51e-2]),
        ];
        var study = Study("study --paper --rho 6 --sizes 2000");
        const double Share = (1.0 / 5000) + (1.0 / 20000);
        foreach (var (estimator, bias, variance) in table)
        {
            var cell = Cell(study, estimator);
            Assert.Equal(0, cell.GetProperty("failureRate").Number());
            for (var k = 0; k < 4; k++)
            {
                var rounding = k < 3 ? 5e-5 : 5e-4;
                Close.Absolute(bias[k], At(cell, "bias", k), (4 * Math.Sqrt(variance[k] * Share)) + rounding);
                Close.Relative(variance[k], At(cell, "variance", k), (4 * Math.Sqrt(2 * Share)) + 0.005);
            }
        }

        var point = study.GetProperty("points")[0];
        Close.Relative(0.843907465572696892, point.GetProperty("alpha").Number(), 1e-12);
        Close.Absolute(2000 * 0.843907, point.GetProperty("meanKept").Number(), 1);
        Assert.Equal("""["order-4","mixed"]""", point.GetProperty("leastError")[3].ToString());
    }

    [Fact]
    public void WithoutTruncationTheEstimateIsAChiSquare()
    {
        // With λ = 2 and N = 3 the sample variance is χ² with two degrees of freedom: exponential, with mean 2.
        var cell = Cell(Study("study --lambda 2 --rho 1e9 --sizes 3 --replicates 10000 --order 1"), "exact");
        Close.Absolute(0, At(cell, "bias", 0), 4 * 0.02);
        Close.Relative(0.02, At(cell, "biasStandardError", 0), 0.06);
        Close.Absolute(4, At(cell, "variance", 0), 4 * 0.113);
        Close.Relative(0.113, At(cell, "varianceStandardError", 0), 0.25);
        Close.Absolute(4, At(cell, "meanSquaredError", 0), 4 * 0.113);
        Close.Absolute(2 * Math.Log(2), At(cell, "median", 0), 4 * 0.02);
        Close.Absolute(2 * Math.Log(3), At(cell, "interquartileRange", 0), 4 * 0.033);
    }

    [Fact]
    public void FailureRatesAgreeWithAnIndependentSimulation()
    {
        // From 400,000 replicates in Python, with its own generator and the closed form of 2 × 2 eigenvalues.
        var study = Study("study --lambda 0.5,2 --rho 1 --sizes 8 --replicates 10000");
        var point = study.GetProperty("points")[0];
        (string, double)[] rates =
            [("pFail", 0.6383), ("qFail", 0.5003), ("emptyRate", 0.1348), ("singularRate", 0.2338)];
        foreach (var (key, rate) in rates)
        {
            Close.Absolute(rate, point.GetProperty(key).Number(), 4.1 * Math.Sqrt(rate * (1 - rate) / 10000));
        }

        (string, string)[] kinds = [("exact", "pFail"), ("mixed", "pFail"), ("order-3", "qFail"), ("pade", "qFail")];
        foreach (var (estimator, key) in kinds)
        {
            Assert.Equal(point.GetProperty(key).Number(), Cell(study, estimator).GetProperty("failureRate").Number());
        }

        Assert.Contains("judged only on the replicates that they answer", study.GetProperty("warnings").ToString());
    }

    [Fact]
    public void TheSeedAloneDecidesTheResult()
    {
        var alone = Run.Of($"{Small} --format json --seed 18446744073709551615 --threads 1").Out;
        Assert.Equal(alone, Run.Of($"{Small} --format json --seed 18446744073709551615 --threads 7").Out);
        Assert.NotEqual(Run.Of($"{Small} --format csv --seed 1").Out, Run.Of($"{Small} --format csv --seed 2").Out);
    }

    [Fact]
    public void ACellDoesNotDependOnTheRestOfTheGrid()
    {
        var grid = Study(Small).GetProperty("cells");
        string[] names = ["exact", "order-1", "order-2", "order-3", "order-4", "pade", "mixed", "regularized"];
        Assert.Equal(
            from rho in "1 6".Split() from size in "60 20".Split() from name in names select $"{rho} {size} {name}",
            grid.EnumerateArray().Select(cell =>
                $"{cell.GetProperty("rho")} {cell.GetProperty("size")} {cell.GetProperty("estimator")}"));
        var single = Study("study --paper --rho 6 --sizes 60 --replicates 100");

        // The points are the same. Their sums are rounded differently, since reading a covariance ends a block.
        var (alone, among) = (Cell(single, "exact").GetProperty("median"), grid[16].GetProperty("median"));
        Close.Relative(among.Numbers(), alone.Numbers(), 1e-12);
    }

    [Fact]
    public void ListsFollowTheOrderOfLambda()
    {
        var sorted = Study("study --lambda 0,0.3,0.8,2.2 --rho 9 --sizes 50 --replicates 100");
        var shuffled = Study("study --lambda 0.8,0,2.2,0.3 --radius 3 --sizes 50 --replicates 100");
        int[] ranks = [2, 0, 3, 1];
        foreach (var (k, rank) in ranks.Index())
        {
            Assert.Equal(At(Cell(sorted, "mixed"), "bias", rank), At(Cell(shuffled, "mixed"), "bias", k));
            foreach (var key in new[] { "mu", "leastError" })
            {
                Assert.Equal(
                    sorted.GetProperty("points")[0].GetProperty(key)[rank].ToString(),
                    shuffled.GetProperty("points")[0].GetProperty(key)[k].ToString());
            }
        }

        Assert.Equal(0, At(Cell(shuffled, "exact"), "meanSquaredError", 1));
    }

    [Theory]
    [InlineData("1e90,3e90", "6e90", 1e90)]
    [InlineData("1e-90,3e-90", "6e-90", 1e-90)]
    public void TheUnitDoesNotMatter(string lambda, string rho, double unit)
    {
        var plain = Cell(Study("study --lambda 1,3 --rho 6 --sizes 200 --replicates 50"), "order-2");
        var scaled = Cell(Study($"study --lambda {lambda} --rho {rho} --sizes 200 --replicates 50"), "order-2");
        Close.Relative(
            At(plain, "varianceStandardError", 1) * unit * unit, At(scaled, "varianceStandardError", 1), 1e-9);
    }

    [Fact]
    public void AnEmptyBallGivesNoNumbers()
    {
        const string Empty = "study --lambda 1,2 --rho 1e-9 --sizes 10 --replicates 40";
        var cell = Cell(Study(Empty), "exact");
        Assert.Equal(1, cell.GetProperty("failureRate").Number());
        Assert.Equal("[null,null]", cell.GetProperty("bias").ToString());
        Assert.Equal("[null,null]", cell.GetProperty("variance").ToString());
        Assert.Contains("1e-09,10,exact,1,1,1,,,,,,,,,false,false", Run.Of($"{Empty} --format csv").Out);
        var text = Run.Of(Empty);
        Assert.Contains("too few answers to say", text.Out);
        Assert.Contains("fewer than 2 points", text.Error);
    }

    [Theory]
    [InlineData("1,2,3,4,5 --rho 100 --sizes 2,3", "too few points in the ball to span")]
    [InlineData("1,1,1 --rho 30 --sizes 50", "equal eigenvalues")]
    [InlineData("1,2 --rho 0.3 --sizes 2,4", "fewer than 30 answers")]
    [InlineData("1e-100,1e100 --rho 1e-100,1e100 --sizes 30", "fewer than 2 points")]
    [InlineData("1,5 --rho 2 --sizes 40 --order 8", "heavy tail")]
    public void HardCasesWarnAndPrintOnlyNumbers(string arguments, string warning)
    {
        foreach (var format in new[] { "text", "csv", "json" })
        {
            var run = Run.Of($"study --lambda {arguments} --replicates 60 --format {format}");
            Assert.Equal(0, run.Status);
            Assert.Contains(warning, run.Error);
            Assert.DoesNotMatch("NaN|Infinity|∞", run.Out);
        }
    }

    [Fact]
    public void ThePaperFlagRunsThePapersGrid()
    {
        var points = Study("study --paper --replicates 2").GetProperty("points");
        Assert.Equal(37 * 19, points.GetArrayLength());
        Assert.StartsWith("""{"rho":4,"size":200,""", points[0].ToString());
        Assert.StartsWith("""{"rho":40,"size":2000,""", points[702].ToString());
    }

    [Fact]
    public void ProgressIsShownOnlyOnATerminal()
    {
        using var error = new StringWriter();
        App.Run(Small.Split(' '), new Terminal(Stream.Null, TextWriter.Null, error, IsInteractive: true));
        Assert.Contains("simulating: 100%", error.ToString());
        Assert.DoesNotContain("simulating", Run.Of(Small).Error);
    }

    [Theory]
    [InlineData("--rho 6 --sizes 10", "Give --lambda")]
    [InlineData("--lambda 1 --sizes 10", "Give --rho")]
    [InlineData("--lambda 1 --rho 6", "Give --sizes")]
    [InlineData("--paper --rho 4 --radius 2", "only one of")]
    [InlineData("--paper --radius -2", "radius must be positive")]
    [InlineData("--paper --rho 6,0", "rho (the squared radius) must be")]
    [InlineData("--paper --lambda 1,-2", "Eigenvalue 2")]
    [InlineData("--paper --lambda 1,1e200", "Eigenvalue 2")]
    [InlineData("--paper --lambda 1,NaN", "entry 2")]
    [InlineData("--paper --lambda 0,0", "nothing to estimate")]
    [InlineData("--paper --sizes 1", "A size must be from 2")]
    [InlineData("--paper --sizes 2.5", "whole number")]
    [InlineData("--paper --sizes 1e12", "past the limit")]
    [InlineData("--paper --sizes 1e9", "hours")]
    [InlineData("--paper --replicates 1", "replicates must be from 2")]
    [InlineData("--paper --replicates 1e7", "replicates must be from 2")]
    [InlineData("--paper --replicates 1e6 --order 32", "in memory")]
    [InlineData("--paper --order 0", "The order must be from 1 to 32")]
    [InlineData("--paper --seed -1", "--seed")]
    [InlineData("--paper --threads 0", "--threads")]
    public void BadInputIsRefusedBeforeAnyWork(string arguments, string cause)
    {
        var run = Run.Of($"study {arguments}");
        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(cause, run.Error);
    }

    private static JsonElement Study(string command) => Run.Of($"{command} --format json").Json;

    private static JsonElement Cell(JsonElement study, string estimator) =>
        study.GetProperty("cells").EnumerateArray()
            .Single(cell => cell.GetProperty("estimator").ValueEquals(estimator));

    private static double At(JsonElement cell, string key, int k) => cell.GetProperty(key)[k].Number();
}

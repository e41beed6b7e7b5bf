using MathNet.Numerics.Distributions;
using Untruncate.Core;
using static Untruncate.Regression.Core.Tables;

namespace Untruncate.Regression.Core;

/// <summary>Each warning of a fit, on tables that have its cause alone, and on tables that fall short of it.</summary>
public class FitWarningTests
{
    [Fact]
    public void FewerThanFiveRowsForEachDimensionAreFew()
    {
        Says(Normals(14, 3).Fitted(), "few-rows", "only 14 rows for 3 dimensions", "errors are rough");
        Assert.Empty(Normals(15, 3).Fitted().Warnings);
    }

    [Fact]
    public void HardlyMoreRowsThanColumnsAreFewButNotAbnormal() =>
        Assert.All(Enumerable.Range(1, 4), seed => Says(Normals(40, 30, seed).Fitted(), "few-rows"));

    [Fact]
    public void OverThirtyTwoPerCentOfOutliersAreMany()
    {
        static Fit With(int outliers) =>
            Fit.Of([.. Quantiles(100 - outliers).Concat(Quantiles(outliers).Select(z => z + 50)).Select(Row)], 1);

        Says(With(33), "many-outliers", "33% of the rows were set aside", "fit each by itself");
        Assert.Equal((68, ""), (With(32).Kept, With(32).Warnings.Codes()));
    }

    [Theory]
    [InlineData(400, 7, 1.2, false)]
    [InlineData(400, 10, 1.2, true)]
    [InlineData(400, 10, 2, false)]
    [InlineData(200, 10, 1.2, true)]
    public void OutliersOverlapIfMoreLieAgainstTheEllipsoidThanChanceWouldPut(
        int count, int outliers, double factor, bool warns)
    {
        // One row of 400 is expected outside. Seven are there in one clean sample of 10⁴, and ten in one of 10⁷.
        var fit = Spherical(count, 8, i => i < outliers
            ? factor * ChiSquared.InvCDF(8, 0.9975)
            : ChiSquared.InvCDF(8, 0.9975 * (i - outliers + 0.5) / (count - outliers))).Fitted();

        Assert.InRange(count - fit.Kept, outliers - 1, outliers);
        Says(fit, warns ? "outliers-overlap" : "", "No gap separates", "bias the fit");
    }

    [Theory]
    [InlineData(3.3, "heavy-tails", "have heavy tails", "that of the core")]
    [InlineData(3.55, "")]
    [InlineData(4.6, "")]
    [InlineData(5.1, "not-normal", "flatter", "give that region")]
    public void TailsThatNoColumnShowsAreSeenInTheDistances(double freedom, string code, params string[] phrases) =>
        Says(Spherical(2000, 4, i => ChiSquared.InvCDF(freedom, (i + 0.5) / 2000)).Fitted(), code, phrases);

    [Fact]
    public void TheTailsOfOneColumnAreSeenAmongMany()
    {
        static double Laplace(double p) => p < 0.5 ? Math.Log(2 * p) : -Math.Log(2 * (1 - p));
        Says(WithColumn(1000, 10, Laplace).Fitted(), "heavy-tails");
        Says(WithColumn(600, 6, p => p).Fitted(), "not-normal");
    }

    [Fact]
    public void AClusterTooNearToSeparateMakesTheRowsLopsided() =>
        Says(Normals(600, 6).WithCluster(100, 3.5).Fitted(), "not-normal", "lopsided");

    [Fact]
    public void LogarithmsAreAdvisedForSkewedRowsUnlessTheyWereTaken()
    {
        var rows = WithColumn(600, 2, p => Math.Exp(Normal.InvCDF(0, 0.4, p)));
        var taken = rows.Map(row => [.. row.Select(Math.Exp)]).Fitted(new() { Transform = Transform.Log });
        string Skewed(Fit fit) => fit.Warnings.Single(warning => warning.Code == "skewed").Message;

        Assert.Contains("skewed in the column 1.", Skewed(taken));
        Assert.EndsWith("not to be trusted.", Skewed(taken));
        Assert.EndsWith("try their logarithms.", Skewed(rows.Fitted()));
    }

    [Fact]
    public void TwoEqualClustersHaveNoMajorityAndAreBothKept()
    {
        var fit = Fit.Of([.. Quantiles(100).SelectMany(z => new[] { z, z + 12 }).Select(Row)], 1);
        Assert.Equal(200, fit.Kept);
        Says(fit, "clusters", "12 of their own standard deviations apart", "Fit each group by itself");
    }

    [Fact]
    public void ACoarseGridExplainsTheShapeOfTheRowsButNotTheirClusters()
    {
        var rows = Normals(600, 2).Map(z => [Math.Round(z[0]), z[1]]);
        var skewed = rows.Map(x => [x[0], Math.Exp(x[1] / 4)]).Fitted();
        var clustered = Fit.Of(rows.Select((x, i) => new[] { x[0], x[1] + (i % 3 * 8) }), 2);

        Says(rows.Fitted(), "coarse-grid", "column 1", "twelfth of the squared step", "categories");
        Assert.Equal("coarse-grid", skewed.Warnings.Codes());
        Assert.Equal("coarse-grid clusters", clustered.Warnings.Codes());
    }

    [Theory]
    [InlineData(1e-3, 0.25, "coarse-grid")]
    [InlineData(1e3, 0.25, "coarse-grid")]
    [InlineData(1e-3, 0.01, "")]
    [InlineData(1e3, 0.01, "")]
    public void OneColumnCanMakeTheGridCoarseForARegionInAnyUnit(double unit, double step, string code)
    {
        // The region cuts deep into the first column, which is on the grid, and hardly touches the second.
        var rows = WithColumn(2000, 2, p => step * Math.Round(Normal.InvCDF(0, 1, p) / step))
            .Map(x => [unit * x[0], unit * x[1] / 20]);
        var fit = rows.Fitted(new() { Region = new([0, 0], Math.Pow(1.375 * unit, 2)) });
        Says(fit, code, "coarse for this region", "more than its standard errors");
    }

    [Fact]
    public void AConstantColumnDoesNotHideAGridThatIsCoarseForARegion()
    {
        var fit = Normals(2000, 1).Map(z => [Math.Round(10 * z[0]), 0]).Fitted(new() { Region = new([0, 0], 100) });
        Assert.Single(fit.Warnings, warning => warning.Message.Contains("coarse for this region"));
    }

    [Fact]
    public void AConstantColumnIsNotCalledCollinearAndHasNoErrors()
    {
        var fit = Normals(100, 2).Map(z => [z[0], 7, z[1]]).Fitted();
        Says(fit, "constant-columns", "column 2", "lower dimension 2");
        Assert.Equal((0, 0, 0), (fit.MeanError[1], fit.CorrelationError[0, 1], fit.CorrelationError[2, 1]));
    }

    [Fact]
    public void ARoundedTotalIsNamedBesideAColumnThatVariesOnlyInTheOutliers()
    {
        var rows = Normals(400, 2).Select((z, i) => new[]
        {
            Math.Round(z[0], 1), Math.Round(z[1], 1), Math.Round(z[0] + z[1], 1), i < 100 ? 100 + (i % 4) : 0,
        });
        var fit = Fit.Of(rows, 4);
        Assert.Equal("constant-columns collinear-columns", fit.Warnings.Codes());
        Assert.Matches("columns 1, 2, 3 are collinear but .* Leave one of them out", fit.Warnings[1].Message);
    }

    [Theory]
    [InlineData(100, 10, 1, true)]
    [InlineData(100, 9, 1, false)]
    [InlineData(100, 13, 3, true)]
    [InlineData(100, 12, 3, false)]
    [InlineData(12, 6, 1, true)]
    [InlineData(11, 5, 1, true)]
    [InlineData(10, 5, 1, false)]
    public void APlaceholderFillsATenthOutnumbersAnyOtherRowFourfoldAndLeavesEnoughToFit(
        int count, int copies, int rivals, bool isPlaceholder)
    {
        var rows = Normals(count, 3).Select((z, i) => i < copies ? [0, 0, 0] : i < copies + rivals ? [1, 0, 1] : z);
        var named = Fit.Of(rows, 3).Warnings.Where(warning => warning.Code == "repeated-row");
        Assert.Equal(isPlaceholder, named.Any(warning => warning.Message.Contains("placeholder, and set aside")));
    }

    /// <summary>Asserts that the fit has just this warning, with these phrases, or none for an empty code.</summary>
    private static void Says(Fit fit, string code, params string[] phrases)
    {
        Assert.Equal(code, fit.Warnings.Codes());
        Assert.All(fit.Warnings, warning => Assert.All(phrases, phrase => Assert.Contains(phrase, warning.Message)));
    }

    private static double[] Row(double value) => [value];

    private static IEnumerable<double> Quantiles(int count) =>
        Enumerable.Range(0, count).Select(i => Normal.InvCDF(0, 1, (i + 0.5) / count));

    /// <summary>Normal rows, but for a first column with this quantile function.</summary>
    private static double[][] WithColumn(int count, int columns, Func<double, double> quantile) =>
        [.. Normals(count, columns).Select((z, i) => (double[])[quantile((i + 0.5) / count), .. z[1..]])];

    /// <summary>Rows in random directions, with these squared lengths.</summary>
    private static double[][] Spherical(int count, int columns, Func<int, double> square) =>
    [
        .. Normals(count, columns).Select((z, i) =>
        {
            var stretch = Math.Sqrt(square(i) / z.Sum(x => x * x));
            return Array.ConvertAll(z, x => stretch * x);
        }),
    ];
}

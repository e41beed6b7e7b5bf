using Untruncate.Core;
using static Untruncate.Regression.Core.Example;
using static Untruncate.Regression.Core.Tables;

namespace Untruncate.Regression.Core;

/// <summary>The stages of a fit: which rows it searches, which start and fences it takes, and what it says.</summary>
public class FitStageTests
{
    [Fact]
    public void ProgressCountsTheRoundsOfTheSearchAndThePassesOverALargeTable()
    {
        Assert.Equal(["searching for outliers, round 1", "undoing the truncation"], Stages(Normals(50, 1)));

        var stages = Stages(Normals(12_000, 1, seed: 2));
        Assert.Equal("fitting all rows, pass 1", stages[1]);
    }

    [Fact]
    public void AClusterThatEveryStartLeavesOutGetsNoFence()
    {
        var rows = Normals(400, 2).WithCluster(20, 6, 0.1);
        Assert.DoesNotContain(false, rows.Fitted().IsOutlier[..20]);
        Assert.Single(Stages(rows), stage => stage.StartsWith("searching", StringComparison.Ordinal));
    }

    [Fact]
    public void AClusterIsFoundBehindWiderOutliersThatHideItFromTheFirstStart() =>
        SetsAside(80, Coarsened(WithTwoClusters(Normals(200, 6), (60, 7, 1), (20, 12, 3))), slips: 0);

    [Fact]
    public void TwoNearClustersAreFoundInASmallTable() =>
        SetsAside(18, Coarsened(WithTwoClusters(Normals(60, 3, seed: 3), (12, 6, 3), (6, 6, 1))), slips: 2);

    [Fact]
    public void TheSearchGoesOnAfterAFenceThatTookOnlyAFewRows() =>
        SetsAside(18, WithTwoClusters(Normals(600, 16, seed: 3), (9, 6, 0.3), (9, 8, 0.1)), slips: 3);

    [Fact]
    public void NoFenceLeavesTooFewRowsToFit()
    {
        var rows = Normals(12, 6).Select((z, i) => (double[])[(i < 4 ? 1 : 0) + (1e-9 * z[0]), .. z[1..]]);
        var cloud = new PointCloud(rows, 6);
        var scaling = new Scaling(cloud);
        Assert.InRange(new Majority(new(cloud, scaling), scaling, _ => { }).Best.Eligible.Count(x => x), 6 + 3, 12);
    }

    [Theory]
    [InlineData(2, 30, 12)]
    [InlineData(3, 40, 16)]
    public void TheStartThatShedsAWideClusterIsChosen(int columns, int count, int outliers) =>
        SetsAside(outliers, Normals(count, columns).WithCluster(outliers, 10, 3), slips: 0);

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    public void OutliersThatRecurWithThePeriodOfTheSampleAreStillAMinority(int phase)
    {
        var fit = Fit.Of(Normals(8000, 1).Select((z, i) => i % 4 == phase ? [z[0] + 20] : z), 1);
        Close.Absolute(0, fit.Mean[0], 0.05);
        Assert.InRange(fit.Kept, 5960, 6000);
    }

    [Fact]
    public void RowsOutsideAGivenRegionChangeNothing()
    {
        var (rows, options) = (Normals(600, 1).WithCluster(150, 30), new FitOptions { Region = new([0], 9) });
        var (all, near) = (rows.Fitted(options), rows[150..].Fitted(options));
        Close.Relative(near.Lambda, all.Lambda, 1e-10);
        Assert.Empty(all.Warnings);
    }

    [Fact]
    public void ARowOnTheEdgeOfAGivenRegionIsInside()
    {
        var fit = Fit.Of([[2], [Math.BitIncrement(2)], .. Normals(50, 1)], 1, new() { Region = new([0], 4) });
        Assert.Equal([false, true], fit.IsOutlier[..2]);
    }

    [Fact]
    public void DistancesOnAGridAreThoseOfTheFittedLaw()
    {
        var rows = Normals(100, 1).Map(z => [Math.Round(z[0])]);
        var fit = rows.Fitted();
        Close.Relative(
            [.. rows.Select(x => Math.Pow(x[0] - fit.Mean[0], 2) / fit.Lambda[0])], fit.SquaredDistances, 1e-8);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void TruncationRaisesTheErrorsOfASmallSampleSlightlyAboveWisharts(int columns)
    {
        var fit = Normals(8, columns).Fitted();
        var freedom = fit.Kept - 1.0;
        Assert.InRange(fit.LambdaError[0] / (fit.Lambda[0] * Math.Sqrt(2 / freedom)), 1, 1.1);
        if (columns > 1)
        {
            var r = fit.Correlation[0, 1];
            Assert.InRange(fit.CorrelationError[0, 1] / ((1 - (r * r)) / Math.Sqrt(freedom)), 1, 1.1);
        }
    }

    [Fact]
    public void RefusalsSayWhatIsWrongWithWhichArgument()
    {
        var rows = Normals(20, 2);
        Assert.Throws<ArgumentNullException>("table", () => Fit.Of(null!));
        IsRefused(() => rows[..4].Fitted(), "The table has too few rows");
        IsRefused(() => rows.Fitted(new() { Region = new([0], 1) }), "1 coordinates of the centre for 2 columns");
        IsRefused(() => rows.WithCluster(11, 0, 0).Fitted(), "More than half", "remove them");
        Assert.DoesNotContain(false, rows.WithCluster(10, 0, 0).Fitted().IsOutlier[..10]);
    }

    [Fact]
    public void ABareMajorityOfIdenticalRowsIsRefusedWhetherOrNotTheSampleShowsIt()
    {
        for (var seed = 1; seed <= 3; seed++)
        {
            var rows = Normals(4000, 2, seed).WithCluster(2610, 13, spread: 0);
            Array.Fill(rows, [0, 0], 0, 2010);
            new Random(seed).Shuffle(rows);
            IsRefused(() => rows.Fitted(), "More than half of the rows are identical");
        }
    }

    /// <summary>Asserts that the first rows are the outliers, with at most so many rows on the wrong side.</summary>
    private static void SetsAside(int outliers, double[][] rows, int slips) =>
        Assert.InRange(rows.Fitted().IsOutlier.Where((isOutlier, i) => isOutlier != (i < outliers)).Count(), 0, slips);

    /// <summary>The second cluster follows the first, and lies along a diagonal with alternating signs.</summary>
    private static double[][] WithTwoClusters(
        double[][] rows,
        (int Count, double Distance, double Spread) a,
        (int Count, double Distance, double Spread) b) =>
    [
        .. rows[..a.Count].WithCluster(a.Count, a.Distance, a.Spread),
        .. rows[a.Count..].WithCluster(b.Count, b.Distance, b.Spread)
            .Select((row, i) => i < b.Count ? [.. row.Select((x, k) => k % 2 == 0 ? -x : x)] : row),
    ];

    private static double[][] Coarsened(double[][] rows) => rows.Map(x => [Math.Round(x[0] / 2), .. x[1..]]);

    private static List<string> Stages(double[][] rows)
    {
        var stages = new List<string>();
        rows.Fitted(new() { Progress = stages.Add });
        return stages;
    }
}

using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Untruncate.Core;
using static Untruncate.Regression.Core.Example;
using static Untruncate.Regression.Core.Tables;

namespace Untruncate.Regression.Core;

public class FitTests
{
    [Theory]
    [InlineData(1, 100, 30, 8, 1)]
    [InlineData(3, 50, 10, 9, 1)]
    [InlineData(2, 1000, 400, 7, 0.3)]
    [InlineData(4, 500, 150, 8, 0.01)]
    [InlineData(10, 400, 160, 10, 0.01)]
    [InlineData(20, 800, 16, 7.5, 1)]
    [InlineData(30, 900, 270, 7, 0.3)]
    [InlineData(4, 9001, 2700, 7, 0.3)]
    [InlineData(3, 200, 90, 1e9, 0)]
    [InlineData(3, 200, 1, 1e300, 1)]
    [InlineData(5, 300, 120, 0, 30)]
    public void OutliersAreSetAsideAndLeaveNoTrace(int columns, int count, int outliers, double distance, double spread)
    {
        var rows = Normals(count, columns).WithCluster(outliers, distance, spread).Correlated();

        var fit = rows.Fitted();

        Assert.DoesNotContain(false, fit.IsOutlier[..outliers]);
        Assert.InRange(fit.Kept, 0.97 * (count - outliers), count - outliers);
        for (var k = 0; k < columns; k++)
        {
            Close.Absolute(rows[outliers..].Average(row => row[k]), fit.Mean[k], fit.MeanError[k]);
            Close.Absolute(rows[outliers..].Covariance(k, 0), fit.Covariance[k, 0], 1.2 * fit.CovarianceError[k, 0]);
        }

        var codes = (spread == 0 ? "repeated-row " : "") + (outliers > count / 3 ? "many-outliers" : "");
        Assert.Equal(codes, fit.Warnings.Codes());
    }

    [Theory]
    [InlineData(10, 2000, 600, 10)]
    [InlineData(10, 300, 60, 8)]
    [InlineData(20, 600, 120, 8)]
    public void OutliersOnBothSidesOfAnAxisAreFound(int columns, int count, int outliers, double distance)
    {
        var rows = Normals(count, columns).WithCluster(outliers, distance);
        var fit = rows.Select((row, i) => i % 2 == 0 ? row : [.. row.Select(x => -x)]).ToArray().Correlated().Fitted();
        Assert.DoesNotContain(false, fit.IsOutlier[..outliers]);
        Assert.InRange(fit.Kept, 0.98 * (count - outliers), count - outliers);
    }

    [Fact]
    public void WildValuesInOneOfManyColumnsAreCutAtFourDeviations()
    {
        var rows = Normals(1000, 20).Select((row, i) => i < 200 ? [(i * 0.15) - 15, .. row[1..]] : row).ToArray();
        var fit = rows.Fitted();
        Assert.All(Enumerable.Range(0, 200), i => Assert.True(fit.IsOutlier[i] || Math.Abs(rows[i][0]) < 5));
        Assert.InRange(fit.Covariance[0, 0], 1, 1.5);
        Assert.Contains("outliers-overlap", fit.Warnings.Codes());
    }

    [Fact]
    public void APlaceholderAmongTheRowsIsNamedAndSetAside()
    {
        var fit = Normals(200, 3).WithCluster(60, Math.Sqrt(3), spread: 0).Fitted();
        Assert.DoesNotContain(false, fit.IsOutlier[..60]);
        Assert.InRange(fit.Kept, 138, 140);
        Assert.Contains("identical, at (1, 1, 1)", fit.Warnings.Single().Message);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1.7e-9)]
    public void ATotalThatIsOffByItsLastDigitMakesNoOutlier(double unit)
    {
        var rows = Normals(300, 3).Map(z => [z[0], z[1], z[2], z[0] + z[1]]);
        var fit = rows.Map(row => [.. row.Select(x => unit * Math.Round(50 + (10 * x), 2))]).Fitted();
        Assert.InRange(fit.Kept, 296, 300);
        Assert.Contains("columns 1, 2, 4 are collinear but for their rounding", fit.Warnings.Single().Message);
    }

    [Fact]
    public void AGridThatIsCoarseForAGivenRegionIsSaidToBe()
    {
        var fit = Normals(2000, 1).Map(z => [Math.Round(10 * z[0])]).Fitted(new() { Region = new([0], 100) });
        Assert.Single(fit.Warnings, warning => warning.Message.Contains("coarse for this region"));
    }

    [Fact]
    public void MomentsThatNoPointsOfTheRegionCanHaveAreSaidToBeSo()
    {
        var options = new ReconstructionOptions { Method = ReconstructionMethod.Regularized, SampleSize = 100 };
        Reconstructor.Reconstruct(new([0], 1), [0.9], new[,] { { 0.3 } }, options).Warns("1.11 times rho", "nothing");
    }

    [Fact]
    public void SeveralClustersAreFencedOffInTurn()
    {
        var rows = Normals(600, 12)
            .Select((row, i) => i < 240 ? [.. row.Select((x, k) => (x / 4) + (k == i % 3 ? 7 : 0))] : row);
        var fit = rows.ToArray().Correlated().Fitted();
        Assert.DoesNotContain(false, fit.IsOutlier[..240]);
        Assert.InRange(fit.Kept, 355, 360);
    }

    [Fact]
    public void ACleanSampleLosesAQuarterOfAPerCentAndIsNotBiased()
    {
        // The truncation alone would take 2.7% from the variance, six of its standard errors.
        var fit = Normals(100_000, 1).Fitted();
        Assert.InRange(100_000 - fit.Kept, 200, 300);
        Close.Absolute(1, fit.Lambda[0], 2.5 * fit.LambdaError[0]);
        Close.Relative(9.1405935, fit.Cutoff, 1e-7);
        Assert.All(
            Enumerable.Range(0, 100_000), i => Assert.Equal(fit.SquaredDistances[i] > fit.Cutoff, fit.IsOutlier[i]));
    }

    [Fact]
    public void SmallCleanSamplesLoseNoMoreAndDrawNoWarning()
    {
        var fits = Enumerable.Range(0, 150).Select(seed => Normals(40, 5, seed).Fitted()).ToArray();
        Assert.InRange(fits.Sum(fit => 40 - fit.Kept), 6, 30);
        Assert.InRange(fits.Count(fit => fit.Warnings.Count > 0), 0, 1);
    }

    [Fact]
    public void UnitsOriginsAndTheOrderOfTheColumnsDoNotMatter()
    {
        var rows = Normals(300, 4).WithCluster(60, 5.5, 0.5).Correlated();
        int[] order = [2, 0, 3, 1];
        double[] units = [3e12, -7e-12, 1, 1e100];

        var plain = rows.Fitted();
        var moved = rows.Map(row => [.. order.Select((from, k) => (row[from] + 50) * units[k])]).Fitted();

        Assert.Equal(plain.IsOutlier, moved.IsOutlier);
        Close.Relative(plain.SquaredDistances, moved.SquaredDistances, 1e-10);
        for (var k = 0; k < 4; k++)
        {
            Close.Relative((plain.Mean[order[k]] + 50) * units[k], moved.Mean[k], 1e-13);
            Close.Relative(plain.Covariance[order[k], order[0]] * units[k] * units[0], moved.Covariance[k, 0], 1e-11);
            Close.Relative(plain.Correlation[order[k], order[0]] * Math.Sign(units[k]), moved.Correlation[k, 0], 1e-11);
        }
    }

    [Fact]
    public void TheClosedFormsAgreeWithTheOffCentreSolverOnTheSameEllipsoid()
    {
        var rows = Normals(20_000, 3).Correlated();
        var own = rows.Fitted();

        var given = rows.Fitted(new() { Region = new(own.Mean, own.Cutoff, own.Covariance) });

        Assert.Equal(own.IsOutlier, given.IsOutlier);
        Close.Relative(given.Mean, own.Mean, 1e-8);
        Close.Relative(given.Lambda, own.Lambda, 1e-9);
        Close.Relative(given.MeanError, own.MeanError, 1e-4);
        Close.Relative(given.LambdaError, own.LambdaError, 1e-4);
        Close.Relative([.. given.CovarianceError.Cast<double>()], [.. own.CovarianceError.Cast<double>()], 1e-4);
        Close.Relative([.. given.CorrelationError.Cast<double>()], [.. own.CorrelationError.Cast<double>()], 1e-4);
    }

    [Fact]
    public void InAGivenRegionTheMeanIsEstimated()
    {
        // Quantiles in place of draws leave almost no sampling error.
        double[] quantiles = [.. Enumerable.Range(0, 150).Select(i => Normal.InvCDF(0, 1, (i + 0.5) / 150))];
        double[][] rows = [.. from x in quantiles from y in quantiles select new[] { 101 + x, y / 2 }];
        var fit = rows.Fitted(new() { Region = new([100, 0], 2.25) });
        Assert.Equal(rows.Select(x => Math.Pow(x[0] - 100, 2) + (x[1] * x[1]) > 2.25), fit.IsOutlier);
        Close.Absolute(101, fit.Mean[0], 0.5 * fit.MeanError[0]);
        Close.Absolute(1, fit.Covariance[0, 0], 0.5 * fit.CovarianceError[0, 0]);
        Assert.InRange(fit.MeanError[0], 0.01, 0.05);
        Assert.Empty(fit.Warnings);
    }

    [Fact]
    public void RowsThatThickenTowardsTheEdgeOfARegionDrawAWarning()
    {
        double[][] rows = [.. Normals(3000, 1).Select((z, i) => new[] { Math.Sin(i), z[0] / 20 })];
        Assert.Contains("outside-domain", rows.Fitted(new() { Region = new([0, 0], 1.1) }).Warnings.Codes());
    }

    [Fact]
    public void DistancesAndScoresAreThoseOfTheFittedLaw()
    {
        var rows = Normals(63, 3).WithCluster(5, 20).Correlated().Map(x => [x[0] * 1000, x[1] + 7, x[2]]);
        var fit = Fit.Of(Matrix<double>.Build.DenseOfRowArrays(rows).ToArray());
        var inverse = Matrix<double>.Build.DenseOfArray(fit.Covariance).Inverse();
        foreach (var (i, row) in rows.Index())
        {
            var offset = Vector<double>.Build.Dense(row) - Vector<double>.Build.Dense(fit.Mean);
            Close.Relative(offset * inverse * offset, fit.SquaredDistances[i], 1e-7);
            Close.Relative(
                offset * inverse * offset, fit.Scores(i).Zip(fit.Lambda, (y, lambda) => y * y / lambda).Sum(), 1e-9);
        }

        IsRefused(() => fit.Scores(63), "row");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(60)]
    public void ConstantAndCollinearColumnsAreNamedAndLowerTheDimension(int broken)
    {
        var free = Normals(200, 4);
        double[][] rows = [.. free.Select(
            (z, i) => new[] { z[0], 0.1, z[1] * 1e6, z[2], z[0] - (3 * z[2]) + (i < broken ? z[3] : 0) })];

        var fit = rows.Fitted(new() { Names = ["a", "b", "c", "d", "e"] });

        Assert.Equal((3, 0, 0, 0.1), (fit.Rank, fit.Lambda[0], fit.Lambda[1], fit.Mean[1]));
        Assert.DoesNotContain(false, fit.IsOutlier[..broken]);
        Close.Relative(
            rows[broken..].Map(x => [x[0], x[2], x[3]]).Fitted().Covariance[1, 1], fit.Covariance[2, 2], 1e-9);
        Assert.Equal("constant-columns collinear-columns", fit.Warnings.Codes());
        Assert.Contains("the column 'b'.", fit.Warnings[0].Message);
        Assert.Contains("the columns 'a', 'd', 'e' are", fit.Warnings[1].Message);
        Assert.Equal((1, 0, 0), (fit.Correlation[1, 1], fit.Correlation[1, 0], fit.CorrelationError[1, 0]));
    }

    [Fact]
    public void AFitDoesNotCollapseOntoAGrid()
    {
        // Rounded parts of a whole sum to it exactly in three rows of four, and most readings are 0.
        var parts = Normals(1000, 2).Map(z => [.. new[] { z[0], z[1], -z[0] - z[1] }.Select(x => Math.Round(x, 1))]);
        var readings = Normals(1000, 2).Map(z => [Math.Round(z[0] / 2), z[1]]);
        Assert.InRange(parts.Fitted().Kept, 990, 1000);
        Assert.InRange(readings.Fitted().Kept, 990, 1000);
        Assert.Contains("column 1 lie on a coarse grid", readings.Fitted().Warnings.Single().Message);
    }

    [Theory]
    [InlineData("three clusters", "clusters")]
    [InlineData("near cluster", "outliers-overlap")]
    [InlineData("student", "heavy-tails")]
    [InlineData("log-normal", "skewed")]
    [InlineData("uniform", "not-normal")]
    [InlineData("few", "few-rows")]
    public void RowsThatAreNotNormalDrawAWarning(string kind, string code)
    {
        var (z, random) = (Normals(900, 3), new Random(2));
        double[][] rows = kind switch
        {
            "three clusters" => [.. z.Select((x, i) => new[] { x[0] + (i % 3 * 8), x[1], x[2] })],
            "near cluster" => z.WithCluster(200, 5),
            "student" => z.Map(x => Math.Sqrt(ChiSquared.Sample(random, 4)) is var s ? [.. x.Select(y => y / s)] : x),
            "log-normal" => z.Map(x => [Math.Exp(x[0] / 2), x[1], x[2]]),
            "uniform" => z.Map(x => [.. x.Select(_ => random.NextDouble())]),
            _ => z[..14],
        };
        Assert.Contains(code, rows.Fitted().Warnings.Select(warning => warning.Code));
    }

    [Fact]
    public void ZerosOfCompositionsAreReplacedOnRequest()
    {
        var rows = Normals(100, 3).Map(z => [.. z.Select(Math.Exp)]);
        (rows[4][1], rows[9][1], rows[10][1]) = (0, 0, 0.02);
        var options = new FitOptions { Transform = Transform.Clr };
        IsRefused(() => rows.Fitted(options), "Row 5, column 2 is 0", "replaced");

        var fit = rows.Fitted(options with { ReplaceZeros = true });

        var byHand = rows.Map(row => [.. row.Select(x => x == 0 ? 0.013 : x)]).Fitted(options);
        Close.Relative(byHand.SquaredDistances, fit.SquaredDistances, 1e-9);
        Assert.Equal((2, 0.0, "zeros-replaced"), (fit.Rank, fit.Lambda[0], fit.Warnings.Codes()));
        Assert.Equal(0, rows[4][1]);
    }

    [Fact]
    public void BadTablesAreRefusedWithTheCause()
    {
        var rows = Normals(20, 2);
        Assert.Equal(5, Normals(5, 2).Fitted().IsOutlier.Length);
        IsRefused(() => Normals(4, 2).Fitted(), "too few rows: 4 for 2 columns", "at least 5");
        IsRefused(() => Fit.Of(new double[0, 2]), "no rows");
        IsRefused(() => Fit.Of(new double[300, 201]), "columns", "200");
        IsRefused(() => rows.WithCluster(11, 3, 0).Fitted(), "identical");
        IsRefused(() => Fit.Of([.. rows, [1, double.NaN]], 2), "Row 21, column 2", "finite");
        IsRefused(() => Fit.Of([.. rows, [1]], 2), "Row 21 has 1 values");
        IsRefused(() => rows.Map(x => [x[0], x[1] * 1e200]).Fitted(), "Column 2", "unit");
        IsRefused(() => rows.Fitted(new() { Names = ["a"] }), "1 names for 2");
        IsRefused(() => rows.Fitted(new() { ReplaceZeros = true }), "only before");
        IsRefused(() => rows.Fitted(new() { Region = new([0], 1) }), "centre");
        IsRefused(() => rows.Fitted(new() { Region = new([9, 9], 1) }), "region", "too few rows: 0");
    }
}

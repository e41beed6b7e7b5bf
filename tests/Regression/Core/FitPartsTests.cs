using MathNet.Numerics.LinearAlgebra;
using Untruncate.Core;
using static Untruncate.Regression.Core.Tables;

namespace Untruncate.Regression.Core;

/// <summary>The scaling, the moments, the metric and the flat directions on which a fit is built.</summary>
public class FitPartsTests
{
    [Fact]
    public void TheSpreadIsTheMedianDeviationOrElseThatOfTheValuesWhichDiffer()
    {
        var scaling = ScalingOf([[97, 5, 2], [99, 5, 2], [100, 5, 2], [106, 35, 2], [1000, 55, 2]]);
        Assert.Equal([100, 5, 2], scaling.Medians);
        Assert.Equal([3, 40, 1], scaling.Spreads.Zip(scaling.Units, (spread, unit) => spread * unit));
    }

    [Theory]
    [InlineData(5)]
    [InlineData(1023)]
    [InlineData(2048)]
    [InlineData(2049)]
    public void MomentsAndDistancesAreThoseOfThePlainFormulasForAnyNumberOfRows(int count)
    {
        var rows = Normals(count, 2).Correlated();
        var cloud = new PointCloud(rows, 2);
        var scaling = new Scaling(cloud);
        var (lanes, distances) = (new Lanes(cloud, scaling), new double[count]);

        var scaled = lanes.MomentsOf([.. rows.Select((_, i) => i % 3 != 2)]);
        lanes.Measure(new(scaled, scaling, blursGrids: false), distances);

        var (moments, chosen) = (scaling.Undo(scaled), rows.Where((_, i) => i % 3 != 2).ToArray());
        var mean = Vector<double>.Build.Dense(2, k => chosen.Average(row => row[k]));
        var covariance = Matrix<double>.Build.Dense(2, 2, (i, j) => chosen.Covariance(i, j));
        var last = Vector<double>.Build.Dense(rows[^1]) - mean;
        Close.Relative([.. mean], moments.Mean, 1e-10);
        Close.Relative(covariance.ToRowMajorArray(), [.. moments.Covariance.Cast<double>()], 1e-12);
        Close.Relative(last * covariance.Solve(last), distances[^1], 1e-7);
    }

    [Fact]
    public void ConstantAndCollinearColumnsAddNoDegreeOfFreedom()
    {
        var moments = new Moments(9, new double[4], new double[,]
        {
            { 1, 0, 1, 0 }, { 0, 1, 1, 0 }, { 1, 1, 2, 0 }, { 0, 0, 0, 0 },
        });
        Assert.Equal(2, new Metric(moments, ScalingOf(Normals(9, 4)), blursGrids: false).Freedom);
    }

    [Fact]
    public void BlurringPutsTheNextPointOfAGridJustInsideTheEllipsoid()
    {
        var scaling = ScalingOf([.. Enumerable.Range(0, 50).Select(i => new[] { i % 5 * 0.3 })]);
        Assert.InRange(DeviationsFromAConstant(0.3, scaling, blursGrids: true), 2.5, 2.9);
        Assert.True(DeviationsFromAConstant(0.3, scaling, blursGrids: false) > 1e6);
    }

    [Fact]
    public void TheLastBitOfAConstantOfAnySizeIsWithinOneDeviation()
    {
        for (var value = 1.0; value < 1e12; value *= 1.2)
        {
            var (bit, scaling) = (Math.BitIncrement(value) - value, ScalingOf([[value], [value], [value]]));
            Assert.InRange(DeviationsFromAConstant(bit, scaling, blursGrids: false), 0, 1);
        }
    }

    [Theory]
    [InlineData(1.2e-10, 2)]
    [InlineData(0.8e-10, 1)]
    [InlineData(-0.5e-10, 1)]
    public void ColumnsAreCollinearWhenAStandardisedCombinationHasAVarianceBelowTheLimit(double variance, int rank)
    {
        var flats = FlatsOf(new[,] { { 4, 6 * (1 - variance) }, { 6 * (1 - variance), 9 } });

        // What is flat loses its variance, and the other eigenvalue of the correlations stays.
        var c = flats.Moments.Covariance;
        double Along(int sign) => ((c[0, 0] / 4) + (c[1, 1] / 9) + (sign * c[0, 1] / 3)) / 2;
        Assert.Equal(rank, flats.Rank);
        Close.Absolute(rank == 2 ? variance : 0, Along(-1), 1e-14);
        Close.Absolute(2 - Math.Max(variance, 0), Along(1), 1e-14);
    }

    [Fact]
    public void ARelationThatRoundingHasMadeSlightlyNegativeIsFlat()
    {
        // Three correlations of r have the eigenvalue 1 + 2r.
        const double R = -0.5 - 2.5e-11;
        Assert.Equal(2, FlatsOf(new[,] { { 1, R, R }, { R, 1, R }, { R, R, 1 } }).Rank);
    }

    [Fact]
    public void TheColumnsOfEveryRelationAreNamed()
    {
        var rows = Normals(20, 4).Map(z => [z[0], z[1], z[2], 2 * z[0], (3 * z[2]) + (2e-5 * z[3])]);
        var flats = FlatsOf(Square.Of(5, (i, j) => rows.Covariance(i, j)));
        Assert.Equal([0, 2, 3, 4], flats.Collinear);
        Assert.Equal(3, flats.Rank);
    }

    [Fact]
    public void MomentsWithNoFlatDirectionLoseNoDigit()
    {
        var covariance = new[,] { { 3, 1e-30, 1 }, { 1e-30, 7, 2 }, { 1, 2, 5 } };
        Assert.Equal(covariance, FlatsOf(covariance).Moments.Covariance);
    }

    [Fact]
    public void ColumnsAreCollinearWithinNoiseThatExplainsHalfOfTheThinnestVariance()
    {
        var flats = FlatsOf(new[,] { { 1, 0.99, 0 }, { 0.99, 1, 0 }, { 0, 0, 1 } });
        Assert.Equal([0, 1], flats.CollinearWithin(_ => 0.0051));
        Assert.Empty(flats.CollinearWithin(_ => 0.0049));
    }

    private static Scaling ScalingOf(double[][] rows) => new(new(rows, rows[0].Length));

    private static Flats FlatsOf(double[,] covariance) => new(new(20, new double[covariance.GetLength(0)], covariance));

    private static double DeviationsFromAConstant(double offset, Scaling scaling, bool blursGrids)
    {
        var metric = new Metric(new(9, [0], new double[1, 1]), scaling, blursGrids);
        return offset / scaling.Units[0] * metric.Coordinates[0][0].Factor;
    }
}

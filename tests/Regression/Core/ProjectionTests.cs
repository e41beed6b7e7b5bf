using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using Untruncate.Core;
using static Untruncate.Regression.Core.SearchedRows;

namespace Untruncate.Regression.Core;

public class ProjectionTests
{
    [Theory]
    [InlineData(31)]
    [InlineData(32)]
    [InlineData(33)]
    public void TheChosenRowsAreWhitenedAndFillWholeVectors(int count)
    {
        var table = new SearchedRows(Skewed(40, 3));
        var rows = new Projections(table.Lanes, table.Scaling, table.Where(i => i >= 40 - count));
        var values = rows.Project([0.6, 0, -0.8]).ToArray();

        Assert.Equal(count, values.Length);
        Close.Absolute(0, values.Mean(), 1e-12);
        Close.Relative(1, values.Variance(), 1e-7);
        Assert.InRange(rows.Values.Length - count, 0, System.Numerics.Vector<double>.Count - 1);
    }

    [Fact]
    public void AFenceMeasuresTheColumnsAsItsDirectionMeasuresTheWhitenedRows()
    {
        var table = new SearchedRows(Skewed(30, 3));
        double[] direction = [0.6, 0, -0.8];
        var values = table.Projections().Project(direction).ToArray();
        var fence = table.Projections().Between(direction, -0.5, 2, overlaps: false);

        Assert.All(table.Points * CreateVector.Dense(fence.Normal), (height, i) =>
        {
            Close.Absolute(values[i] + 0.5, height - fence.Lower, 1e-10);
            Close.Absolute(2 - values[i], fence.Upper - height, 1e-10);
        });
    }

    [Fact]
    public void TheDirectionOfAColumnProjectsOnThatColumnStandardised()
    {
        var table = new SearchedRows(Skewed(30, 3).Append(CreateMatrix.Dense(30, 1, 7.0)));
        var rows = table.Projections();

        Assert.All(rows.Columns().Take(3), (direction, k) => Assert.All(
            Standardised(table.Points.Column(k)).Zip(rows.Project(direction).ToArray()),
            pair => Close.Absolute(pair.First, pair.Second, 1e-7)));
        Assert.Equal([0, 0, 0, 0], rows.Columns().Last());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(6)]
    public void TheDirectionAgainstAFitIsTheMainAxisOfTheRowsThatItLeavesOut(int leftOut)
    {
        var table = new SearchedRows(Skewed(30, 4));
        var (rows, white) = (table.Projections(), Whitened(table.Points));
        var expected = white * Axes(white.SubMatrix(0, leftOut, 0, 4))[^1];

        Assert.True(AreAlike(expected, rows.Project(rows.Against(table.Where(i => i >= leftOut))).ToArray()));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void TheStartsHoldTheSkewnessTheExtremesOfKurtosisAndTheMainAxes(int constantColumns)
    {
        var varying = Skewed(45, 7);
        var white = Whitened(varying);
        var lengths = white.RowNorms(2);
        var kurtosis = Axes(CreateMatrix.DenseOfDiagonalVector(lengths) * white);
        var standard = Centred(varying).NormalizeColumns(2);
        Vector<double>[] expected =
        [
            white * (lengths.PointwisePower(2) * white),
            .. kurtosis[..2].Concat(kurtosis[^2..]).Select(axis => white * axis),
            .. Axes(standard)[^2..].Select(axis => standard * axis),
        ];

        var starts = Starts(CreateMatrix.Dense(45, 7 + constantColumns, (i, k) => k < 7 ? varying[i, k] : 3));
        Assert.All(expected, one => Assert.Contains(starts, start => AreAlike(one, start)));
    }

    [Fact]
    public void FurtherStartsPointAtRowsFromAllOverTheTableAndAreNoMoreThanTheColumns()
    {
        var white = Whitened(Skewed(40, 4));
        var starts = Starts(Skewed(40, 4));
        var quarters = Enumerable.Range(0, 40)
            .Where(i => starts.Any(start => AreAlike(white * white.Row(i), start)))
            .Select(i => i / 10);

        Assert.Equal([0, 1, 2, 3], quarters);
    }

    private static Matrix<double> Skewed(int count, int columns) =>
        Gaussian(count, columns, 1).PointwiseExp() * Gaussian(columns, columns, 2);

    /// <summary>The axes of the rows' second moments, the longest last.</summary>
    private static Vector<double>[] Axes(Matrix<double> rows) =>
        [.. rows.TransposeThisAndMultiply(rows).Evd(Symmetricity.Symmetric).EigenVectors.EnumerateColumns()];

    private static double[][] Starts(Matrix<double> table)
    {
        var rows = new SearchedRows(table).Projections();

        // What an earlier search has left behind must not matter.
        Array.Fill(rows.Values, double.NaN);
        return [.. rows.Starts().Select(start => rows.Project(start).ToArray())];
    }
}

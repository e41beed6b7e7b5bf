using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Statistics;
using Untruncate.Core;
using Correlation = MathNet.Numerics.Statistics.Correlation;

namespace Untruncate.Regression.Core;

/// <summary>A table as the search for outliers sees it, and the same table for MathNet to check it with.</summary>
internal sealed class SearchedRows
{
    public SearchedRows(Matrix<double> table)
    {
        var cloud = new PointCloud(table.ToRowArrays(), table.ColumnCount);
        Scaling = new(cloud);
        Lanes = new(cloud, Scaling);
        Points = CreateMatrix.DenseOfRowArrays(Enumerable.Range(0, table.RowCount).Select(Lanes.Row));
    }

    public Scaling Scaling { get; }

    public Lanes Lanes { get; }

    /// <summary>The rows in the units of <see cref="Scaling"/>.</summary>
    public Matrix<double> Points { get; }

    public static Matrix<double> Gaussian(int count, int columns, int seed) =>
        CreateMatrix.Dense(count, columns, [.. Normal.Samples(new Random(seed), 0, 1).Take(count * columns)]);

    /// <summary>A standard normal sample without chance in it.</summary>
    public static double[] Quantiles(int count) =>
        [.. Enumerable.Range(0, count).Select(i => Normal.InvCDF(0, 1, (i + 0.5) / count))];

    public static double[] Standardised(IEnumerable<double> values)
    {
        var (mean, deviation) = values.MeanStandardDeviation();
        return [.. values.Select(value => (value - mean) / deviation)];
    }

    public static Vector<double> Mean(Matrix<double> rows) => rows.ColumnSums() / rows.RowCount;

    public static Matrix<double> Centred(Matrix<double> rows) =>
        rows - CreateVector.Dense(rows.RowCount, 1.0).OuterProduct(Mean(rows));

    public static Matrix<double> Covariance(Matrix<double> rows) =>
        Centred(rows).TransposeThisAndMultiply(Centred(rows)) / (rows.RowCount - 1);

    public static Matrix<double> Whitened(Matrix<double> rows) =>
        Centred(rows) * Covariance(rows).Cholesky().Factor.Inverse().Transpose();

    /// <summary>Whether two projections are the same but for origin, unit and sign.</summary>
    public static bool AreAlike(IEnumerable<double> one, IEnumerable<double> other, double tolerance = 1e-7) =>
        Math.Abs(Correlation.Pearson(one, other)) > 1 - tolerance;

    public bool[] Where(Func<int, bool> condition) => [.. Enumerable.Range(0, Lanes.Count).Select(condition)];

    public Matrix<double> Only(bool[] chosen) =>
        CreateMatrix.DenseOfRowVectors(Points.EnumerateRows().Where((_, i) => chosen[i]));

    public Projections Projections() => new(Lanes, Scaling, Where(_ => true));
}

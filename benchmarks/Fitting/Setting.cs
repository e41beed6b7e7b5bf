using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Untruncate.Benchmarks;

/// <summary>How the rows that are not normal lie.</summary>
internal enum Outliers
{
    /// <summary>One cluster, 7 to 13 standard deviations away.</summary>
    Cluster,

    /// <summary>One cluster, 5 standard deviations away.</summary>
    Near,

    /// <summary>One cluster, 3 standard deviations away.</summary>
    Overlapping,

    /// <summary>Three clusters, each like the first kind.</summary>
    Three,

    /// <summary>Two clusters of the first kind, opposite each other.</summary>
    Opposite,

    /// <summary>A normal law with the same mean and 3 to 10 times the spread.</summary>
    Scattered,

    /// <summary>None, but all rows follow Student's law with 5 degrees of freedom.</summary>
    HeavyTails,
}

/// <summary>A kind of contaminated sample.</summary>
internal sealed record Setting(int Dimension, int Rows, double Share, Outliers Kind = Outliers.Cluster)
{
    private static readonly double[] ClusterSpreads = [1, 0.3, 0.01, 1];

    /// <summary>
    /// Σ has random axes and eigenvalues over two decades, before the columns get units over six. From one seed to the
    /// next, a cluster lies along the narrowest axis, the widest or a random one, and is as wide as the law or tighter.
    /// </summary>
    public Drawn Draw(int seed)
    {
        var random = new Random((seed * 7919) + (Dimension * 31) + Rows);
        var normal = new Normal(random);
        var axes = Matrix<double>.Build.Random(Dimension, Dimension, normal).QR().Q;
        var deviations = Diagonal(k => Math.Pow(10, k / Math.Max(Dimension - 1.0, 1)));
        var factor = Diagonal(_ => Math.Pow(10, (6 * random.NextDouble()) - 3)) * axes * deviations;
        var mean = factor * Vector<double>.Build.Random(Dimension, normal) * 10;
        var centres = Enumerable.Range(seed, Kind == Outliers.Three ? 3 : 1).Select(turn => Centre(turn, normal))
            .ToArray();
        centres = Kind == Outliers.Opposite ? [centres[0], -centres[0]] : centres;
        var spread = Kind == Outliers.Scattered ? 3 + (7 * random.NextDouble()) : ClusterSpreads[seed % 4];
        var isOutlier = Enumerable.Range(0, Rows).Select(i => i < Math.Round(Share * Rows)).ToArray();
        random.Shuffle(isOutlier);
        var table = Matrix<double>.Build.DenseOfRowVectors(isOutlier.Select((outlier, i) =>
        {
            var z = Vector<double>.Build.Random(Dimension, normal);
            z /= Kind == Outliers.HeavyTails ? Math.Sqrt(ChiSquared.Sample(random, 5) / 3) : 1;
            return mean + (factor * (outlier ? centres[i % centres.Length] + (spread * z) : z));
        }));
        return new(table.ToArray(), isOutlier, mean, factor);
    }

    private Matrix<double> Diagonal(Func<int, double> entry) =>
        Matrix<double>.Build.DenseDiagonal(Dimension, Dimension, entry);

    private Vector<double> Centre(int turn, Normal normal)
    {
        var direction = turn % 3 == 2
            ? Vector<double>.Build.Random(Dimension, normal).Normalize(2)
            : Vector<double>.Build.Dense(Dimension, k => k == turn % 3 * (Dimension - 1) ? 1 : 0);
        return direction * Kind switch
        {
            Outliers.Near => 5,
            Outliers.Overlapping => 3,
            Outliers.Scattered => 0,
            _ => 7 + (6 * normal.RandomSource.NextDouble()),
        };
    }
}

/// <summary>A sample whose clean rows have this mean, and the covariance Factor·Factorᵀ.</summary>
internal sealed record Drawn(double[,] Table, bool[] IsOutlier, Vector<double> Mean, Matrix<double> Factor)
{
    /// <summary>The Kullback-Leibler divergence of an estimated normal law from the true one.</summary>
    public double Divergence(double[] mean, double[,] covariance)
    {
        var whitener = Factor.Inverse();
        var estimate = whitener * Matrix<double>.Build.DenseOfArray(covariance) * whitener.Transpose();
        var offset = whitener * (Vector<double>.Build.DenseOfArray(mean) - Mean);
        var inverse = estimate.Inverse();
        return (inverse.Trace() - Mean.Count + (offset * inverse * offset) + Math.Log(estimate.Determinant())) / 2;
    }

    /// <summary>The same for the moments of the clean rows alone, which no estimator knows.</summary>
    public double CleanDivergence()
    {
        var clean = Matrix<double>.Build.DenseOfRowVectors(
            Matrix<double>.Build.DenseOfArray(Table).EnumerateRows().Where((_, i) => !IsOutlier[i]));
        var mean = clean.ColumnSums() / clean.RowCount;
        var centred = clean.MapIndexed((_, k, value) => value - mean[k], Zeros.Include);
        return Divergence([.. mean], (centred.TransposeThisAndMultiply(centred) / (clean.RowCount - 1)).ToArray());
    }
}

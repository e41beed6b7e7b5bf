namespace Untruncate.Core;

/// <summary>
/// The mean and covariance of the normal law behind most rows of a table, and the rows that do not belong to it. The
/// method is ours, not the paper's. It is deterministic, and does not depend on the units or the order of the columns.
/// The arrays belong to the caller.
/// </summary>
public sealed class Fit
{
    private readonly Lanes rows;
    private readonly Scaling scaling;
    private readonly double[] scaledMean;
    private readonly PrincipalAxes axes;

    internal Fit(Lanes rows, Scaling scaling, bool[] kept, double[] distances, FittedLaw law, int rank)
    {
        (this.rows, this.scaling, Rank, Kept) = (rows, scaling, rank, kept.AsSpan().Count(true));
        (Mean, Covariance, Correlation) = (law.Mean, law.Covariance, Square.Correlations(law.Covariance));
        axes = PrincipalAxes.Of(Covariance);
        (MeanError, CovarianceError, CorrelationError) = (law.MeanError, law.CovarianceError, law.CorrelationError);
        (Lambda, LambdaError) = ([.. axes.Variances], law.LambdaError(axes));
        IsOutlier = Array.ConvertAll(kept, isKept => !isKept);

        scaledMean = [.. Mean];
        scaling.Apply(scaledMean);
        var scaled = Square.Of(Mean.Length, (i, j) => Covariance[i, j] / scaling.Units[i] / scaling.Units[j]);
        rows.Measure(new(new(Kept, scaledMean, scaled), scaling, blursGrids: false), distances);
        SquaredDistances = distances;
    }

    /// <summary>The mean of the whole law, one entry for each column.</summary>
    public double[] Mean { get; }

    /// <summary>Σ, the covariance of the whole law: that of the kept rows with the truncation undone.</summary>
    public double[,] Covariance { get; }

    /// <summary>The correlations of Σ. Those of a constant column with the others are 0.</summary>
    public double[,] Correlation { get; }

    /// <summary>The eigenvalues of Σ, ascending. Each constant or collinear column gives a 0.</summary>
    public double[] Lambda { get; }

    /// <summary>The large-sample standard error of each entry of <see cref="Mean"/>.</summary>
    public double[] MeanError { get; }

    /// <summary>The large-sample standard error of each entry of <see cref="Covariance"/>.</summary>
    public double[,] CovarianceError { get; }

    /// <summary>The large-sample standard error of each entry of <see cref="Correlation"/>.</summary>
    public double[,] CorrelationError { get; }

    /// <summary>
    /// The standard error of each eigenvalue. It does not hold for two within a few errors of each other.
    /// </summary>
    public double[] LambdaError { get; }

    /// <summary>The dimension in which the kept rows vary, and the degrees of freedom of a squared distance.</summary>
    public int Rank { get; }

    /// <summary>The number of rows that were fitted: those that <see cref="IsOutlier"/> does not mark.</summary>
    public int Kept { get; }

    /// <summary>For each row, whether it was set aside. So are about 0.25% of the rows of a clean sample.</summary>
    public bool[] IsOutlier { get; }

    /// <summary>
    /// For each row x, (x − mean)ᵀΣ⁻¹(x − mean). It is huge off the plane of a singular Σ, and stops
    /// growing at about 1e120.
    /// </summary>
    public double[] SquaredDistances { get; }

    /// <summary>The squared distance within which the law has 99.75% of its mass.</summary>
    public double Cutoff => Subset.Cutoff(Rank);

    /// <summary>
    /// Reasons not to take the fit at face value. Above all, signs that the kept rows are not normal.
    /// </summary>
    public IReadOnlyList<Warning> Warnings { get; internal set; } = [];

    /// <summary>Fits a table with one observation in each row.</summary>
    /// <exception cref="InvalidInputException">
    /// A value is not finite, there are too few rows or too many columns, or most rows are identical.
    /// </exception>
    /// <exception cref="ConvergenceException">A given region holds too little of the law to determine it.</exception>
    public static Fit Of(double[,] table, FitOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(table);
        var point = new double[table.GetLength(1)];
        var points = Enumerable.Range(0, table.GetLength(0)).Select(i =>
        {
            for (var k = 0; k < point.Length; k++)
            {
                point[k] = table[i, k];
            }

            return point;
        });
        return Of(points, point.Length, options);
    }

    /// <summary>Fits a stream of points, of which it keeps one copy in memory.</summary>
    /// <param name="points">They are read once, so one array may carry them all.</param>
    /// <param name="dimension">The length of each point, up to <see cref="Limits.FitColumns"/>.</param>
    /// <param name="options">The region, the transform and the names, if any.</param>
    /// <inheritdoc cref="Of(double[,], FitOptions)" path="/exception"/>
    public static Fit Of(IEnumerable<double[]> points, int dimension, FitOptions? options = null) =>
        Fitting.Run(points, dimension, options ?? new());

    /// <summary>
    /// The coordinates of a row along the axes of Σ, from the mean and in the order of <see cref="Lambda"/>.
    /// </summary>
    /// <param name="row">Its position, from 0.</param>
    /// <exception cref="InvalidInputException">There is no such row.</exception>
    public double[] Scores(int row)
    {
        Require.InRange(row, 0, rows.Count - 1, "The position of the row");
        return axes.ToAxes([.. rows.Row(row).Select((x, k) => (x - scaledMean[k]) * scaling.Units[k])]);
    }
}

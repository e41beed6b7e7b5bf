namespace Untruncate.Core;

/// <summary>
/// The eigenvalues and eigenvectors of a covariance matrix, which truncation by a centred ball leaves as they are.
/// Each eigenvalue has a relative error of at most 1e-12 times the condition number of the correlation matrix,
/// whatever the units and the order of the variables.
/// </summary>
public sealed class PrincipalAxes
{
    // The largest standard deviation is brought to 2⁵⁰⁰. Sums of squares then fit, with all the room below them.
    private const int TopExponent = 500;

    // One row for each variance. Those of the zero variances are filled in when they are first needed.
    private readonly Rows axes;
    private readonly Lazy<bool>? completion;

    private PrincipalAxes(double[,] covariance, Rows columns, int exponent)
    {
        var size = columns.Length;
        (axes, Variances, Rank) = (new(size, size), new double[size], columns.Count);
        Span<int> order = stackalloc int[Rank];
        var positive = Variances.AsSpan(size - Rank);
        for (var k = 0; k < Rank; k++)
        {
            var column = columns[k];
            var square = Rows.Dot(column, column);
            var length = Math.Sqrt(square);
            foreach (ref var entry in column)
            {
                entry /= length;
            }

            (order[k], positive[k]) = (k, OwnVariance(covariance, column) ?? Math.ScaleB(square, -2 * exponent));
            Require.Representable(positive[k]);
        }

        positive.Sort(order);
        for (var k = 0; k < Rank; k++)
        {
            columns[order[k]].CopyTo(axes[size - Rank + k]);
        }

        completion = Rank < size ? new(CompleteAxes) : null;
    }

    /// <summary>The eigenvalues, ascending. A singular matrix has exact zeros.</summary>
    public double[] Variances { get; }

    /// <summary>The number of eigenvalues of the correlation matrix that are more than rounding.</summary>
    public int Rank { get; }

    /// <summary>Diagonalises a covariance matrix. One of a hundred rows or more is shared among the cores.</summary>
    /// <exception cref="InvalidInputException">
    /// The matrix is not square, finite, symmetric and semidefinite, or is past <see cref="Limits.Matrix"/>.
    /// </exception>
    public static PrincipalAxes Of(double[,] covariance)
    {
        var correlation = Correlation.Of(covariance);
        var columns = correlation.Factor() ?? throw MatrixChecks.Indefinite(covariance, uncertainty: null);
        var exponent = TopExponent - Math.ILogB(Math.Max(correlation.Scales.Max(), double.Epsilon));
        foreach (ref var scale in correlation.Scales.AsSpan())
        {
            scale = Math.ScaleB(scale, exponent);
            if (scale > 0 && Math.ILogB(scale) < -TopExponent)
            {
                throw new InvalidInputException(
                    "The variances of the matrix span more than 600 decades, which is past what doubles can hold.");
            }
        }

        columns.ScaleBy(correlation.Scales);
        Jacobi.Orthogonalise(columns);
        return new(covariance, columns, exponent);
    }

    /// <summary>The unit eigenvector of <see cref="Variances"/>[k]. Its sign is arbitrary.</summary>
    /// <exception cref="InvalidInputException">There is no such axis.</exception>
    public ReadOnlySpan<double> Axis(int k)
    {
        Require.InRange(k, 0, axes.Count - 1, "The index of the axis");
        _ = k < axes.Count - Rank && completion!.Value;
        return axes[k];
    }

    /// <summary>The matrix with these axes and other eigenvalues, exactly symmetric.</summary>
    /// <exception cref="InvalidInputException">There is not one eigenvalue for each axis.</exception>
    public double[,] Compose(ReadOnlySpan<double> variances)
    {
        Require.InRange(variances.Length, axes.Count, axes.Count, "The number of eigenvalues");
        _ = variances[..^Rank].ContainsAnyExcept(0.0) && completion!.Value;
        return axes.SumOfOuterProducts(variances);
    }

    /// <summary>As <see cref="Of(double[,])"/>, for entries that may each be off by the tolerance.</summary>
    internal static PrincipalAxes Of(double[,] covariance, double tolerance, List<Warning> warnings)
    {
        covariance = MatrixChecks.WithoutCancelledVariances(covariance, warnings);
        return Of(tolerance > 0 ? MendedCovariance.Within(covariance, tolerance) : covariance);
    }

    /// <summary>
    /// The largest variance inflation factor, Σₖₖ(Σ⁻¹)ₖₖ, and its variable. The correlation matrix has at least that
    /// condition number.
    /// </summary>
    internal (double Factor, int Variable) Inflation(double[,] covariance)
    {
        var factors = new double[axes.Count];
        for (var k = axes.Count - Rank; k < axes.Count; k++)
        {
            for (var i = 0; i < factors.Length; i++)
            {
                factors[i] += axes[k, i] * covariance[i, i] * axes[k, i] / Variances[k];
            }
        }

        return (factors.Max(), Array.IndexOf(factors, factors.Max()));
    }

    /// <summary>Uᵀx: the coordinates of a point along the axes.</summary>
    internal double[] ToAxes(ReadOnlySpan<double> point)
    {
        // The axes are orthogonal to about 45 bits, so that share of a large coordinate leaks into a small one. Each
        // further pass, over what the coordinates so far leave of the point, removes as many bits of the leak.
        int Exponent(int fromTop) => Math.ILogB(Math.Max(Variances[^fromTop], double.Epsilon));
        var spread = (Exponent(1) - Exponent(Math.Max(Rank, 1))) / 2;
        var coordinates = new double[axes.Count];
        for (var bits = 0; bits < spread + 45; bits += 45)
        {
            var rest = FromAxes(coordinates);
            Rows.AddScaled(-1, point, rest);
            for (var k = 0; k < coordinates.Length; k++)
            {
                coordinates[k] -= Rows.Dot(Axis(k), rest);
            }
        }

        return coordinates;
    }

    /// <summary>Uy: the point that has these coordinates along the axes.</summary>
    internal double[] FromAxes(ReadOnlySpan<double> coordinates)
    {
        var point = new double[axes.Count];
        for (var k = 0; k < point.Length; k++)
        {
            Rows.AddScaled(coordinates[k], Axis(k), point);
        }

        return point;
    }

    /// <summary>UᵀMU, for a symmetric M.</summary>
    internal double[,] ToAxes(double[,] matrix) => Rows.OnBothSides(matrix, (x, y) => ToAxes(x).CopyTo(y));

    /// <summary>UMUᵀ, for a symmetric M.</summary>
    internal double[,] FromAxes(double[,] matrix) => Rows.OnBothSides(matrix, (x, y) => FromAxes(x).CopyTo(y));

    /// <summary>
    /// A variable that is correlated with no other is an axis, and keeps its variance to the last digit.
    /// </summary>
    private static double? OwnVariance(double[,] covariance, ReadOnlySpan<double> axis)
    {
        var variable = axis.IndexOfAnyExcept(0.0);
        for (var other = 0; other < axis.Length; other++)
        {
            if (other != variable && (covariance[variable, other] != 0 || axis[other] != 0))
            {
                return null;
            }
        }

        return covariance[variable, variable];
    }

    /// <summary>Gram and Schmidt, twice over, each time from the variable that the axes so far cover least.</summary>
    private bool CompleteAxes()
    {
        var covered = new double[axes.Count];
        for (var k = axes.Count - 1; k >= 0; k--)
        {
            if (k < axes.Count - Rank)
            {
                axes[k, Array.IndexOf(covered, covered.Min())] = 1;
                for (var pass = 0; pass < 2; pass++)
                {
                    for (var j = k + 1; j < axes.Count; j++)
                    {
                        Rows.AddScaled(-Rows.Dot(axes[j], axes[k]), axes[j], axes[k]);
                    }
                }

                Rows.AddScaled((1 / Math.Sqrt(Rows.Dot(axes[k], axes[k]))) - 1, axes[k], axes[k]);
            }

            for (var i = 0; i < covered.Length; i++)
            {
                covered[i] += axes[k, i] * axes[k, i];
            }
        }

        return true;
    }
}

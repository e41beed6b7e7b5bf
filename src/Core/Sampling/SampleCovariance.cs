namespace Untruncate.Core;

/// <summary>
/// The estimators (5.1) and (5.2) over a stream of points, in constant memory. An offset far larger than the spread
/// costs no digits, and the rounding error does not grow with the number of points.
/// </summary>
public sealed class SampleCovariance
{
    // Points are summed in doubles about the mean so far, and each block of sums is then added in extended precision.
    private const int LongestBlock = 64;

    private readonly double[] origin;
    private readonly double[] offset;
    private readonly double[] blockSums;
    private readonly double[] blockProducts;
    private readonly DoubleDouble[] mean;

    // The lower triangle of Σ(x − mean)(x − mean)ᵀ, by rows.
    private readonly DoubleDouble[] scatter;
    private long merged;

    /// <summary>An empty sample of points with this many coordinates.</summary>
    /// <exception cref="InvalidInputException">The dimension is not from 1 to <see cref="Limits.Matrix"/>.</exception>
    public SampleCovariance(int dimension)
    {
        Require.InRange(dimension, 1, Limits.Matrix, "The number of columns");
        (origin, offset, blockSums) = (new double[dimension], new double[dimension], new double[dimension]);
        mean = new DoubleDouble[dimension];
        blockProducts = new double[dimension * (dimension + 1) / 2];
        scatter = new DoubleDouble[blockProducts.Length];
    }

    /// <summary>The number of points added, M.</summary>
    public long Count { get; private set; }

    /// <summary>The mean (5.2), or zeros before the first point.</summary>
    public double[] Mean
    {
        get
        {
            Merge();
            return [.. origin];
        }
    }

    /// <summary>Adds a point to the sums, in O(v²) steps. It is not kept, so its array may be reused.</summary>
    /// <exception cref="InvalidInputException">
    /// The point has the wrong length, or a coordinate that is not finite.
    /// </exception>
    public void Add(ReadOnlySpan<double> point)
    {
        Check(point);
        var cell = 0;
        for (var i = 0; i < offset.Length; i++)
        {
            var value = offset[i] = point[i] - origin[i];
            blockSums[i] += value;
            for (var j = 0; j <= i; j++)
            {
                blockProducts[cell++] += value * offset[j];
            }
        }

        // Blocks start short, while the mean so far is a poor origin.
        if (++Count - merged >= Math.Min(merged, LongestBlock))
        {
            Merge();
        }
    }

    /// <summary>Adds a point if it lies in the ball xᵀx ≤ ρ, and says whether it does.</summary>
    /// <exception cref="InvalidInputException">ρ is not positive, or as for <see cref="Add"/>.</exception>
    public bool AddIfInside(double rho, ReadOnlySpan<double> point)
    {
        Require.Positive(rho, "rho (the squared radius)");
        Check(point);
        var squaredLength = 0.0;
        foreach (var value in point)
        {
            squaredLength += value * value;
        }

        if (squaredLength <= rho)
        {
            Add(point);
        }

        return squaredLength <= rho;
    }

    /// <summary>The covariance (5.1), with the divisor M − 1.</summary>
    /// <exception cref="InvalidInputException">There are fewer than two points, or their squares overflow.</exception>
    public double[,] Covariance()
    {
        if (Count < 2)
        {
            throw new InvalidInputException(
                $"A covariance needs at least 2 points inside the ball, but there are {Count}.");
        }

        Merge();
        var covariance = new double[origin.Length, origin.Length];
        var cell = 0;
        for (var i = 0; i < origin.Length; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                covariance[i, j] = covariance[j, i] = Require.Representable(scatter[cell++].Value / (Count - 1));
            }
        }

        return covariance;
    }

    private void Check(ReadOnlySpan<double> point)
    {
        if (point.Length != origin.Length)
        {
            throw new InvalidInputException(
                $"A point has {point.Length} coordinates where {origin.Length} are expected.");
        }

        for (var i = 0; i < point.Length; i++)
        {
            if (!double.IsFinite(point[i]))
            {
                throw new InvalidInputException(
                    $"Coordinate {i + 1} of a point is {point[i]}, which is not a finite number.");
            }
        }
    }

    /// <summary>
    /// The update of Chan, Golub and LeVeque (Amer. Statist. 37, 1983): the scatter within the block, plus that between
    /// the block's mean and the old one.
    /// </summary>
    private void Merge()
    {
        double size = Count - merged;
        if (size == 0)
        {
            return;
        }

        var share = size / Count;
        var cell = 0;
        for (var i = 0; i < origin.Length; i++)
        {
            var shift = origin[i] - mean[i] + (blockSums[i] / size);
            offset[i] = shift.Value;
            mean[i] += shift * share;
            origin[i] = mean[i].Value;
            for (var j = 0; j <= i; j++, cell++)
            {
                var within = merged == 0 ? 0 : blockProducts[cell] - (blockSums[i] * blockSums[j] / size);
                scatter[cell] += within + (merged * share * offset[i] * offset[j]);
            }
        }

        Array.Clear(blockSums);
        Array.Clear(blockProducts);
        merged = Count;
    }
}

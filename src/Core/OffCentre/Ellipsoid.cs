namespace Untruncate.Core;

/// <summary>
/// The region (x − c)ᵀA⁻¹(x − c) ≤ ρ, with the centre c, the shape A and the squared radius ρ. Without a shape it is a
/// ball. The mean of a law may lie anywhere, inside or out. Bad input throws <see cref="InvalidInputException"/>.
/// </summary>
public sealed class Ellipsoid
{
    private readonly double[] center;

    /// <summary>Checks the region and keeps a copy of it.</summary>
    /// <param name="center">c, whose length is the dimension.</param>
    /// <param name="squaredRadius">ρ.</param>
    /// <param name="shape">A, symmetric and positive definite, or null for a ball.</param>
    public Ellipsoid(ReadOnlySpan<double> center, double squaredRadius, double[,]? shape = null)
    {
        Require.InRange(center.Length, 1, Limits.Matrix, "The number of coordinates of the centre");
        Require.Positive(squaredRadius, "rho (the squared radius)");
        this.center = center.ToArray();
        RequirePoint(center, "centre");
        SquaredRadius = squaredRadius;
        if (shape is not null)
        {
            RequireMatrix(shape, "shape");
            Whitening = Factor(shape);
        }
    }

    /// <summary>The largest dimension that <see cref="Reconstruct"/> takes: 500.</summary>
    public static int LargestReconstruction => 500;

    /// <summary>The number of coordinates of a point, from 1 to <see cref="Limits.Matrix"/>.</summary>
    public int Dimension => center.Length;

    /// <summary>The centre c, in the units of the points. It need not be the mean of a law.</summary>
    public IReadOnlyList<double> Center => center.AsReadOnly();

    /// <summary>ρ, the largest <see cref="SquaredDistance"/> of a point inside.</summary>
    public double SquaredRadius { get; }

    /// <summary>The map that makes the region a ball, unless it is one.</summary>
    internal Whitening? Whitening { get; }

    /// <summary>(x − c)ᵀA⁻¹(x − c), the squared Mahalanobis distance from the centre. Nothing is allocated.</summary>
    public double SquaredDistance(ReadOnlySpan<double> point)
    {
        RequireLength(point.Length, "point");
        Span<double> offset = stackalloc double[Dimension];
        point.CopyTo(offset);
        Rows.AddScaled(-1, center, offset);
        return Whitening?.SquaredDistance(offset) ?? Rows.Dot(offset, offset);
    }

    /// <summary>
    /// The probability of the region under a normal law, and that law's mean and covariance inside it.
    /// </summary>
    /// <param name="mean">The mean of the whole law.</param>
    /// <param name="covariance">Σ, which may be singular.</param>
    /// <exception cref="ConvergenceException">The law is too far from the region for a verified answer.</exception>
    public TruncatedLaw Truncate(ReadOnlySpan<double> mean, double[,] covariance) => new(Frame(mean, covariance));

    /// <summary>
    /// log(1 − α) for a normal law whose mean is the centre, as from <see cref="TruncationMap.LogTail"/>.
    /// </summary>
    public double LogTail(double[,] covariance) =>
        TruncationMap.LogTail(SquaredRadius, Frame(center, covariance).Spectrum);

    /// <summary>The normal law that has this mean and covariance inside the region.</summary>
    /// <param name="mean">The mean inside the region.</param>
    /// <param name="covariance">The covariance about that mean. A singular one is solved in its own subspace.</param>
    /// <param name="weight">
    /// w, from 0 to below 1: the moments are matched as if this share of the points had escaped truncation. For M
    /// points take K/(M + K), with K about 4. With w &gt; 0 there is a solution whenever the mean is inside the region.
    /// </param>
    /// <exception cref="NoNormalLawException">No normal law has these moments inside the region.</exception>
    /// <exception cref="ConvergenceException">The answer could not be verified to 1e-6.</exception>
    public ReconstructedLaw Reconstruct(ReadOnlySpan<double> mean, double[,] covariance, double weight = 0)
    {
        if (!(weight is >= 0 and < 1))
        {
            throw new InvalidInputException($"The weight must be at least 0 and below 1, but it is {weight}.");
        }

        Require.InRange(Dimension, 1, LargestReconstruction, "The dimension of a reconstruction off the centre");
        return LawSearch.Run(Frame(mean, covariance), weight);
    }

    private static Whitening Factor(double[,] shape)
    {
        var fault = "It is singular or indefinite. If a coordinate is determined by the others, leave it out.";
        try
        {
            if (Whitening.Of(shape) is { } factor)
            {
                return factor;
            }
        }
        catch (InvalidInputException invalid)
        {
            fault = invalid.Message;
        }

        throw new InvalidInputException($"The shape must be a symmetric, positive definite matrix. {fault}");
    }

    private UnitBallFrame Frame(ReadOnlySpan<double> mean, double[,] covariance)
    {
        RequirePoint(mean, "mean");
        RequireMatrix(covariance, "covariance");
        return new(this, mean.ToArray(), PrincipalAxes.Of(covariance));
    }

    private void RequirePoint(ReadOnlySpan<double> point, string name)
    {
        RequireLength(point.Length, name);
        for (var k = 0; k < point.Length; k++)
        {
            if (!double.IsFinite(point[k]))
            {
                throw new InvalidInputException(
                    $"Coordinate {k + 1} of the {name} is {point[k]}, which is not a finite number.");
            }
        }
    }

    private void RequireLength(int length, string name)
    {
        if (length != Dimension)
        {
            throw new InvalidInputException($"The {name} has {length} coordinates, but the centre has {Dimension}.");
        }
    }

    private void RequireMatrix(double[,] matrix, string name)
    {
        ArgumentNullException.ThrowIfNull(matrix, name);
        if (matrix.GetLength(0) != Dimension || matrix.GetLength(1) != Dimension)
        {
            throw new InvalidInputException(
                $"The {name} has {matrix.GetLength(0)} rows and {matrix.GetLength(1)} columns, "
                + $"but the centre has {Dimension} coordinates.");
        }
    }
}

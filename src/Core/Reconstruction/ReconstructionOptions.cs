namespace Untruncate.Core;

/// <summary>How to reconstruct. The defaults ask for the exact solution.</summary>
public sealed record ReconstructionOptions
{
    /// <summary>How λ is found; the default is exact. A method that fails throws, and no other replaces it.</summary>
    public ReconstructionMethod Method { get; init; }

    /// <summary>The order of the series, from 0 to 32. The default is 4.</summary>
    public int Order { get; init; } = 4;

    /// <summary>μ̃, between 0 and ρ/(v + 2). The default is the mean of μ, (1.6).</summary>
    public double? ExpansionPoint { get; init; }

    /// <summary>How the series spreads μₖ − μ̃ over its orders.</summary>
    public Splitting Splitting { get; init; }

    /// <summary>
    /// How many of the lowest nonzero eigenvalues the mixed method takes from the exact solution, together with any
    /// that are tied with them. The default is half, rounded down.
    /// </summary>
    public int? ExactCount { get; init; }

    /// <summary>The number of points inside the ball from which μ was estimated. It turns on standard errors.</summary>
    public long? SampleSize { get; init; }

    /// <summary>
    /// The regularised method acts as if this many more points had escaped truncation. It is from 1e-6 to 1e6, and the
    /// default is 4.
    /// </summary>
    public double Strength { get; init; } = 4;

    /// <summary>
    /// How far each entry of a matrix may be from its true value, as when it was printed to a few digits. Asymmetry and
    /// negative eigenvalues that this explains are accepted.
    /// </summary>
    public double MatrixTolerance { get; init; }

    internal static ReconstructionOptions Default { get; } = new();

    /// <summary>The share w of the moments that the method takes to have escaped truncation.</summary>
    internal double Weight =>
        Method == ReconstructionMethod.Regularized ? Strength / (SampleSize!.Value + Strength) : 0;

    internal void Validate(int dimension)
    {
        Require.InRange((int)Method, 0, (int)ReconstructionMethod.Regularized, "The number of the method");
        Require.InRange((int)Splitting, 0, (int)Splitting.Logarithmic, "The number of the splitting");
        Require.InRange(Order, 0, Limits.Order, "The order");
        Require.InRange(ExactCount ?? 0, 0, dimension, "The number of exact eigenvalues");
        Require.InRange(SampleSize ?? 2, 2, long.MaxValue, "The sample size");
        Require.Positive(ExpansionPoint ?? 1, "The expansion point");
        if (Strength is not (>= 1e-6 and <= 1e6))
        {
            throw new InvalidInputException($"The strength must be from 1e-6 to 1e6, but it is {Strength}.");
        }

        if (Method == ReconstructionMethod.Regularized && SampleSize is null)
        {
            throw new InvalidInputException(
                "The regularized method needs the count: the number of points inside the ball.");
        }

        if (MatrixTolerance != 0)
        {
            Require.Positive(MatrixTolerance, "The matrix tolerance");
        }

        if (Method is >= ReconstructionMethod.Perturbative and <= ReconstructionMethod.Mixed)
        {
            Require.InRange((Order + 1L) * dimension, 0, Limits.SeriesTerms, "The number of terms, (order + 1) · v,");
        }
    }
}

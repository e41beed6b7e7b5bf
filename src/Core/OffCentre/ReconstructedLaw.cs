namespace Untruncate.Core;

/// <summary>
/// The normal law that was recovered from its moments inside an <see cref="Ellipsoid"/>. The arrays belong to the
/// caller.
/// </summary>
public sealed class ReconstructedLaw
{
    // An estimated error above the first gets a warning, and above the second a refusal.
    private const double Promised = 1e-9;
    private const double Tolerated = 1e-6;

    // The frame and the rotations move the region against the moments by about this much, relatively.
    private const double Jitter = 16 * Elementary.UnitRoundoff;

    private const string Cause = "the region holds so little of the law that its moments there barely determine it.";

    private readonly TrialLaw law;
    private readonly double weight;

    // Row i turns a displacement along the axes of the law into one of the caller's coordinate i.
    private readonly double[][] basis;
    private readonly Lazy<PrincipalAxes> axes;

    internal ReconstructedLaw(UnitBallFrame frame, TrialLaw law, Blend blend, double[] lastStep, int iterations)
    {
        (this.law, weight, Iterations) = (law, blend.Weight, iterations);

        // The condition is measured by the response to a wider covariance in a smaller ball, whose effects add up.
        double[] stretch = [.. law.Observed];
        blend.BallCovariance.Add(1 - weight, new double[stretch.Length], stretch, growth: 1);
        var response = blend.Solve(stretch, tolerance: 0.001);
        if (weight == 0)
        {
            NoNormalLawException.ThrowIfFlat(law, response, Jitter);
        }

        Residual = blend.Length(blend.Shortfall(law.Observed));
        Error = law.Effect(lastStep) + (Jitter * law.Effect(response));
        var gap = blend.Ball.Gap(law.Evaluate(weight: 0, QuadratureRule.General).Ball);
        if (!(Error < Tolerated && Residual < Tolerated && gap < TruncatedLaw.LargestGap))
        {
            throw new ConvergenceException($"The normal law cannot be found to {Tolerated:0e0} in doubles: {Cause}");
        }

        basis = Jagged.Products(frame.Basis, law.Axes);
        Mean = frame.FromMean(Jagged.Apply(Jagged.Transpose(law.Axes, law.Size), law.Shift));
        Covariance = Jagged.Compose(basis, law.Lambda);
        LogAlpha = blend.Ball.LogAlpha;
        Warnings = Error < Promised
            ? []
            : [new("ill-conditioned", $"The result may be off by {Error:0e0} of a standard deviation: {Cause}")];
        axes = new(() => PrincipalAxes.Of(Jagged.Compose(basis, law.Lambda)));
    }

    /// <summary>
    /// The mean of the whole law before truncation, in the given coordinates. It may lie outside the region.
    /// </summary>
    public double[] Mean { get; }

    /// <summary>Σ, the covariance of the whole law about <see cref="Mean"/>. It is exactly symmetric.</summary>
    public double[,] Covariance { get; }

    /// <summary>The eigenvalues λ of Σ, ascending. They are computed when first asked for.</summary>
    public double[] Lambda => axes.Value.Variances;

    /// <summary>The natural logarithm of the probability that this law gives to the region.</summary>
    public double LogAlpha { get; }

    /// <summary>The number of Newton steps that the search took: a measure of its cost, not of its error.</summary>
    public int Iterations { get; }

    /// <summary>
    /// How far the moments of this law are from the given ones, in standard deviations of the latter.
    /// </summary>
    public double Residual { get; }

    /// <summary>An estimate of the rounding error of the mean and Σ, in standard deviations of this law.</summary>
    public double Error { get; }

    /// <summary>Reasons not to take the result at face value, as sentences.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>
    /// The large-sample standard errors, if the moments came from this many points inside the region.
    /// </summary>
    /// <remarks>The cost grows like the fourth power of the dimension, which is limited.</remarks>
    /// <exception cref="InvalidInputException">
    /// The count is below 1, or the dimension is past <see cref="LawErrors.LargestDimension"/>.
    /// </exception>
    public LawErrors StandardErrors(long count)
    {
        Require.InRange(count, 1, long.MaxValue, "The number of points");
        Require.InRange(basis.Length, 1, LawErrors.LargestDimension, "The dimension for standard errors");
        return new(new(law, weight, count), basis, axes.Value);
    }
}

namespace Untruncate.Core;

/// <summary>
/// How far the series about the mean μ̄, with the first-order splitting, can converge. It expands λ(ε), the solution
/// for μ̄ + ε(μ − μ̄), and is summed at ε = 1. The bounds are Theorems 4 and 5 of docs/proofs.md, which are ours.
/// </summary>
public sealed class SeriesBound
{
    private SeriesBound(double radius, double?[] poles) => (Radius, Poles) = (radius, poles);

    /// <summary>
    /// The series of some eigenvalue has at most this radius of convergence, so below 1 it diverges. A larger value
    /// proves nothing. It is infinite when the eigenvalues that are not zero are all equal.
    /// </summary>
    public double Radius { get; }

    /// <summary>
    /// For each eigenvalue, the ε at which λₖ(ε) has a simple pole: negative below the mean, and positive above it.
    /// Null where no pole is proved. The series of an eigenvalue diverges if its pole lies from −1 to 1.
    /// </summary>
    public IReadOnlyList<double?> Poles { get; }

    /// <summary>The bounds for μ, which take no term of the series. A zero eigenvalue lowers the dimension.</summary>
    /// <exception cref="InvalidInputException">An argument is malformed or past a limit.</exception>
    /// <exception cref="OutsideDomainException">The mean of μ is too large for the series to exist.</exception>
    public static SeriesBound Of(double rho, ReadOnlySpan<double> mu)
    {
        OutsideDomainException.ThrowUnlessSeries(rho, mu);
        var mean = Domain.Mean(mu);
        var reach = Domain.SeriesSlack(rho, mu) / 2;
        var offsets = Array.ConvertAll(mu.ToArray(), value => value == 0 ? 0 : (value - mean).Value);
        var (below, above) = (Math.Max(0, -offsets.Min()), Math.Max(0, offsets.Max()));

        // A pole counts only if every μ(ε) is still positive there. At the mean the left side is infinite or NaN.
        double? Pole(double offset) =>
            reach * ((offset > 0 ? below : above) / Math.Abs(offset)) < mean.Value ? reach / offset : null;

        var spread = Math.Max(below, above);
        var radius = spread > 0 ? Math.Min(mean.Value, reach) / spread : double.PositiveInfinity;
        return new(radius, Array.ConvertAll(offsets, Pole));
    }

    /// <summary>
    /// For μ in (1.3), the pole from −1 to 0 that is nearest to 0, with its eigenvalue. Only the lowest can have it,
    /// and every μ(ε) is positive there. Nothing is allocated.
    /// </summary>
    internal static (int Index, double Pole)? Obstacle(double rho, ReadOnlySpan<double> mu)
    {
        var (index, lowest) = (0, double.MaxValue);
        for (var k = 0; k < mu.Length; k++)
        {
            if (mu[k] > 0 && mu[k] < lowest)
            {
                (index, lowest) = (k, mu[k]);
            }
        }

        var mean = Domain.Mean(mu);
        var (reach, depth) = (Domain.TallisSlack(rho, Domain.Rank(mu), mean) / 2, (mean - lowest).Value);
        return reach <= depth ? (index, -reach / depth) : null;
    }
}

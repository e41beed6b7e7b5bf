namespace Untruncate.Core;

/// <summary>No reconstruction exists: μ is outside the domain of the method, or on its boundary.</summary>
public sealed class OutsideDomainException : ArithmeticException
{
    private OutsideDomainException(string message, int? index, double smallestRho, bool seriesApplies)
        : base(message)
    {
        Index = index;
        SmallestRho = smallestRho;
        SeriesApplies = seriesApplies;
    }

    /// <summary>
    /// The position, from 0, of the largest eigenvalue, which breaks the domain most. Null from
    /// <see cref="Tallis.Inverse"/>.
    /// </summary>
    public int? Index { get; }

    /// <summary>The method needs a ρ above this.</summary>
    public double SmallestRho { get; }

    /// <summary>
    /// Whether μ is in (1.7), so that the series has terms. It diverges outside (1.3), where
    /// <see cref="ReconstructionMethod.Regularized"/> is the method to use.
    /// </summary>
    public bool SeriesApplies { get; }

    internal static void ThrowUnlessExact(double rho, ReadOnlySpan<double> mu)
    {
        if (!Domain.Contains(rho, mu))
        {
            throw new OutsideDomainException(
                $"No exact solution: {Breach(rho, mu)}",
                Largest(mu),
                Domain.SmallestRho(mu),
                Domain.SeriesContains(rho, mu));
        }
    }

    internal static void ThrowUnlessSeries(double rho, ReadOnlySpan<double> mu)
    {
        if (!Domain.SeriesContains(rho, mu))
        {
            var smallest = Domain.SeriesSmallestRho(mu);
            var message = $"{SeriesBreach(rho, smallest)} There is no exact solution either: {Breach(rho, mu)}";
            throw new OutsideDomainException(message, Largest(mu), smallest, seriesApplies: false);
        }
    }

    internal static OutsideDomainException ForTallis(double rho, double smallestRho) =>
        new(SeriesBreach(rho, smallestRho), index: null, smallestRho, seriesApplies: false);

    private static int Largest(ReadOnlySpan<double> mu) => mu.IndexOf(Elementary.Largest(mu));

    private static string Breach(double rho, ReadOnlySpan<double> mu) =>
        $"no normal law spreads this widely inside the ball. With eigenvalue {Largest(mu) + 1} (mu = "
        + $"{mu[Largest(mu)]}), mu is {Place(rho, Domain.SmallestRho(mu))} of truncated variances, which needs "
        + $"rho > {Domain.SmallestRho(mu)}, the sum of mu plus twice its largest (1.3), and rho is {rho}.";

    private static string SeriesBreach(double rho, double smallest) =>
        $"The perturbative method does not apply: the mean of mu is {Place(rho, smallest)} of the series, which needs "
        + $"rho > {smallest}, that is v + 2 times the mean (1.7), and rho is {rho}.";

    private static string Place(double rho, double smallest) =>
        Domain.IsInside(rho, smallest - rho) ? "outside the domain" : "on the boundary of the domain";
}

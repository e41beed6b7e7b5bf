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

    /// <summary>Whether μ is in (1.7), so that the perturbative and Padé methods give an estimate.</summary>
    public bool SeriesApplies { get; }

    internal static void ThrowUnlessExact(double rho, ReadOnlySpan<double> mu)
    {
        if (!Domain.Contains(rho, mu))
        {
            var applies = Domain.SeriesContains(rho, mu);
            var series = applies
                ? "The perturbative method still applies, since mu is inside (1.7)."
                : $"The perturbative method does not apply either: it needs rho > {Domain.SeriesSmallestRho(mu)}.";
            throw new OutsideDomainException(
                $"No exact solution: {Breach(rho, mu)} {series}", Largest(mu), Domain.SmallestRho(mu), applies);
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
        $"eigenvalue {Largest(mu) + 1} (mu = {mu[Largest(mu)]}) puts mu {Place(rho, Domain.SmallestRho(mu))} (1.3), "
        + $"which needs rho > {Domain.SmallestRho(mu)}, and rho is {rho}.";

    private static string SeriesBreach(double rho, double smallest) =>
        $"The perturbative method does not apply: the mean of mu is {Place(rho, smallest)} (1.7), "
        + $"which needs rho > {smallest}, and rho is {rho}.";

    private static string Place(double rho, double smallest) =>
        Domain.IsInside(rho, smallest - rho) ? "outside the domain" : "on the boundary of the domain";
}

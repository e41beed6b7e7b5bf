namespace Untruncate.Core;

/// <summary>
/// Where a reconstruction exists: (1.3) for the exact one, and the larger (1.7) for the series. A zero eigenvalue
/// lowers the dimension. A point whose slack is at most 2⁻⁵²ρ is on the boundary to within the rounding of its own
/// coordinates, and counts as outside. Bad input throws <see cref="InvalidInputException"/>.
/// </summary>
public static class Domain
{
    /// <summary>Whether μ is in (1.3): Σμⱼ + 2μₖ &lt; ρ for every k.</summary>
    public static bool Contains(double rho, ReadOnlySpan<double> mu)
    {
        Require.Problem(rho, mu, "mu");
        return IsInside(rho, Slack(rho - DoubleDouble.Sum(mu), Elementary.Largest(mu)));
    }

    /// <summary>The slack ρ − Σμⱼ − 2μₖ of each face of (1.3), summed in extended precision.</summary>
    public static double[] Slacks(double rho, ReadOnlySpan<double> mu)
    {
        Require.Problem(rho, mu, "mu");
        var room = rho - DoubleDouble.Sum(mu);
        return Array.ConvertAll(mu.ToArray(), value => Slack(room, value));
    }

    /// <summary>Σμⱼ + 2 max μ. Every larger ρ, and no other, puts μ in (1.3).</summary>
    public static double SmallestRho(ReadOnlySpan<double> mu)
    {
        Require.Spectrum(mu, "mu");
        return -Slack(0 - DoubleDouble.Sum(mu), Elementary.Largest(mu));
    }

    /// <summary>Whether μ is in (1.7): the mean of μ is below ρ/(v + 2).</summary>
    public static bool SeriesContains(double rho, ReadOnlySpan<double> mu) => IsInside(rho, SeriesSlack(rho, mu));

    /// <summary>The slack ρ − (v + 2)μ̄ of the one face of (1.7).</summary>
    public static double SeriesSlack(double rho, ReadOnlySpan<double> mu)
    {
        Require.Problem(rho, mu, "mu");
        return TallisSlack(rho, Rank(mu), Mean(mu));
    }

    /// <summary>(v + 2)μ̄. Every larger ρ, and no other, puts μ in (1.7).</summary>
    public static double SeriesSmallestRho(ReadOnlySpan<double> mu)
    {
        Require.Spectrum(mu, "mu");
        return -TallisSlack(0, Rank(mu), Mean(mu));
    }

    /// <summary>The cusps P₁ … Pᵥ of (B.11): Pₖ has k − 1 zeros, and then ρ/(v − k + 3) in every other place.</summary>
    public static double[][] Cusps(double rho, int dimension)
    {
        Require.Positive(rho, "rho (the squared radius)");
        Require.InRange(dimension, 1, Limits.Matrix, "The dimension");
        var cusps = new double[dimension][];
        for (var zeros = 0; zeros < dimension; zeros++)
        {
            cusps[zeros] = new double[dimension];
            cusps[zeros].AsSpan(zeros).Fill(rho / (dimension - zeros + 2));
        }

        return cusps;
    }

    internal static bool IsInside(double rho, double slack) => slack > 2 * Elementary.UnitRoundoff * rho;

    /// <summary>The slack of the face of <paramref name="mu"/>, given ρ − Σμ.</summary>
    internal static double Slack(DoubleDouble room, double mu) => Settled(room - mu - mu);

    internal static double TallisSlack(double rho, int dimension, DoubleDouble mu) =>
        Settled(rho - (mu * (dimension + 2)));

    /// <summary>The number of eigenvalues that are not zero.</summary>
    internal static int Rank(ReadOnlySpan<double> mu) => mu.Length - mu.Count(0.0);

    /// <summary>μ̄ of (1.6), over the eigenvalues that are not zero.</summary>
    internal static DoubleDouble Mean(ReadOnlySpan<double> mu) => DoubleDouble.Sum(mu) / Math.Max(Rank(mu), 1);

    // A sum that overflows leaves NaN in extended precision.
    private static double Settled(DoubleDouble slack) =>
        double.IsNaN(slack.Value) ? double.NegativeInfinity : slack.Value;
}

namespace Untruncate.Exact;

/// <summary>
/// The logarithm of Pr(Σ χ²ₖ/2θₖ > 1), with no cancellation against 1. The series is ours, and docs/twin.md derives
/// it and its remainder.
/// </summary>
/// <remarks>
/// With τ = min θ, the density of the sum is exp(−τt) times that of a sum whose θ are the gaps θₖ − τ, up to a
/// constant. So the tail is a multiple of E F(1 − S + X) − E F(1 − S), where F and S are those of
/// <see cref="BallSeries"/> for the gaps, and X is exponential with the rate τ. Taylor's formula takes −X as one more
/// narrow direction.
/// </remarks>
internal static class TailSeries
{
    /// <summary>The plan for axes with ascending θ, or null if τ is too small for that many bits.</summary>
    public static SeriesPlan? Plan(Axis[] axes, int bits) =>
        SeriesPlan.Cheapest(Gaps(axes), bits + (int)Math.Max(Decimals.Log2(axes[0].Theta), 0), axes[0].Theta);

    /// <summary>An enclosure for any plan with a wide axis, or null if it is too wide to have a logarithm.</summary>
    public static Interval? Log(Axis[] axes, SeriesPlan plan)
    {
        var (tau, gaps, bits) = (axes[0].Theta, Gaps(axes), plan.Bits);
        var (wide, narrow) = (gaps[..plan.WideAxes], gaps[plan.WideAxes..]);

        // F(1 + X) grows like Xᴬ, which the remainder covers from the order A on.
        var degrees = wide.Sum(axis => axis.Degrees);
        var order = Math.Max(plan.NarrowTerms, (degrees + 1) / 2);
        var series = new BallSeries(wide, plan with { NarrowTerms = order }, raise: false);
        var terms = series.Coefficients([.. narrow, new(-tau, 0)], axis => 1 / axis.Theta).Select(c => c.Added[^1]);
        var bound = series.Coefficients([.. narrow, new(tau, 2)], axis => 1 / axis.Theta).ElementAt(order).Plain;
        var difference = series.Expand([.. terms.Take(order), 2 * bound]);
        var square = Interval.Product(axes.Select((axis, k) =>
            Interval.Of(k < wide.Length ? axis.Theta : axis.Theta / gaps[k].Theta, bits).Pow(axis.Degrees)));
        return difference.IsPositive ? (difference * BallSeries.Constant(square, degrees, bits)).Log() - tau : null;
    }

    private static Axis[] Gaps(Axis[] axes) =>
        Array.ConvertAll(axes, axis => axis with { Theta = (axis.Theta - axes[0].Theta).CanonicalForm });
}

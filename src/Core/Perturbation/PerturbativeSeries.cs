namespace Untruncate.Core;

/// <summary>The terms λₖ⁽ⁿ⁾ of the series (3.1), in the precision that their order needs.</summary>
/// <param name="Terms">λₖ⁽ⁿ⁾ at [n][k].</param>
/// <param name="Condition">d log λ̃ / d log μ̃.</param>
/// <param name="Noise">The estimated rounding error, as a fraction of the largest term.</param>
internal readonly record struct PerturbativeSeries(double[][] Terms, double Condition, double Noise)
{
    // Up to here, and with ζ₁ = 0, the worst error found in doubles is 1e-13 of the largest term.
    private const int HighestPlainOrder = 4;

    public static PerturbativeSeries Expand(double rho, ReadOnlySpan<double> mu, ReconstructionOptions options)
    {
        var expansion = new Expansion(rho, mu, options);
        var plain = expansion.Terms<PlainDouble>(out var condition);
        if (options.Order <= HighestPlainOrder && expansion.IsBalanced)
        {
            return new(plain, condition, Noise: 0);
        }

        // Rounding errors scale with the precision, so the gap between the two runs measures that of the finer one.
        var fine = expansion.Terms<DoubleDouble>(out condition);
        var gap = fine.Zip(plain, (first, second) => first.Zip(second, (x, y) => Math.Abs(x - y)).Max()).Max();
        var largest = fine.Max(term => Elementary.Largest(term));
        return new(fine, condition, 16 * Elementary.UnitRoundoff * gap / Math.Max(largest, double.Epsilon));
    }

    /// <summary>The partial sums (4.1).</summary>
    public double[] Sum()
    {
        var sum = new double[Terms[0].Length];
        for (var n = Terms.Length - 1; n >= 0; n--)
        {
            for (var k = 0; k < sum.Length; k++)
            {
                sum[k] = Require.Representable(sum[k] + Terms[n][k]);
            }
        }

        return sum;
    }
}

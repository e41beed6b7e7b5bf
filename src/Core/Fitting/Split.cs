using System.Runtime.CompilerServices;
using static MathNet.Numerics.SpecialFunctions;

namespace Untruncate.Core;

/// <summary>The best division of whitened rows into two groups along one direction.</summary>
/// <param name="Cut">Where a row is as likely to belong to either group.</param>
/// <param name="Gap">The distance between the means of the groups, in their pooled standard deviation.</param>
/// <param name="Surprise">
/// Minus the logarithm of a bound on the chance that a normal sample can be divided so well, in any direction.
/// </param>
/// <param name="Valley">
/// How many fewer rows lie around the cut than around the smaller group's mean, in standard errors.
/// </param>
internal readonly record struct Split(double Cut, double Gap, double Surprise, double Valley)
{
    /// <summary>At a smaller gap, over 0.1% of each group lies on the wrong side of the cut.</summary>
    public const double Distinct = 6;

    /// <summary>Cuts are tried between this many bins.</summary>
    private const int Bins = 64;

    /// <summary>The halves of a uniform law have a gap of 3.5, and those of a normal law 2.7.</summary>
    private const double Apart = 4;

    /// <summary>A normal sample passes this less than once in a thousand times.</summary>
    public bool IsSignificant => Surprise > 7;

    /// <summary>Whether the groups are clusters, and not the body and the tail of one law.</summary>
    public bool IsBimodal => IsSignificant && Valley > (Gap > Distinct ? 1 : 2.5);

    /// <summary>Whether they are also far enough apart to be separated.</summary>
    public bool IsClean => IsBimodal && Gap > Apart;

    /// <param name="values">The projections of the rows on a unit vector, with mean 0 and variance at most 1.</param>
    /// <param name="freedom">The dimension from which that vector was chosen.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Split Of(ReadOnlySpan<double> values, int freedom)
    {
        var (lowest, highest) = (0.0, 0.0);
        foreach (var value in values)
        {
            (lowest, highest) = (value < lowest ? value : lowest, value > highest ? value : highest);
        }

        Span<(int Rows, double Total)> bins = new (int, double)[Bins];
        var perUnit = Bins / (highest - lowest);
        foreach (var value in values)
        {
            ref var bin = ref bins[Math.Clamp((int)((value - lowest) * perUnit), 0, Bins - 1)];
            (bin.Rows, bin.Total) = (bin.Rows + 1, bin.Total + value);
        }

        var (total, below, sum) = ((double)values.Length, 0.0, 0.0);
        var (surprise, lower, upper, count) = (double.NegativeInfinity, 0.0, 0.0, 0.0);
        foreach (var bin in bins)
        {
            (below, sum) = (below + bin.Rows, sum + bin.Total);
            if (bin.Rows > 0 && below >= 2 && total - below >= 2
                && SurpriseOf(Explained(sum, below, total), below, total, freedom) is var own && own > surprise)
            {
                (surprise, lower, upper, count) = (own, sum / below, -sum / (total - below), below);
            }
        }

        var within = 1 - Explained(lower * count, count, total);
        var cut = ((lower + upper) / 2) + (within * Math.Log(count / (total - count)) / (upper - lower));
        var (reach, smaller) = ((upper - lower) / 6, 2 * count < total ? lower : upper);
        var (peak, floor) = (Slab.Within(values, smaller, reach).Count, Slab.Within(values, cut, reach).Count);
        surprise += BetaLn(freedom / 2.0, (total - freedom - 1) / 2) + Math.Log((total - freedom - 1) / 2);
        return new(cut, (upper - lower) / Math.Sqrt(within), surprise, (peak - floor) / Math.Sqrt(peak + floor + 1));
    }

    /// <summary>R², the share of the variance that lies between the groups.</summary>
    private static double Explained(double sum, double count, double total) =>
        Math.Min(sum * sum * total / (count * (total - count) * (total - 1)), 1 - Metric.Flat);

    /// <summary>
    /// For fixed groups R² has a beta law, whose constant factor the caller adds. Its tail is multiplied by the number
    /// of ways to choose the groups, from Stirling's formula.
    /// </summary>
    private static double SurpriseOf(double explained, double count, double total, int freedom)
    {
        var (a, b, share) = (freedom / 2.0, (total - freedom - 1) / 2, count / total);
        var logTail = (b * Math.Log(1 - explained)) + ((a - 1) * Math.Log(explained));
        var logWays = (-(count + 0.5) * Math.Log(share)) - ((total - count + 0.5) * Math.Log(1 - share))
            - (Math.Log(2 * Math.PI * total) / 2);
        return explained > a / (a + b) ? -logTail - logWays : double.MinValue;
    }
}

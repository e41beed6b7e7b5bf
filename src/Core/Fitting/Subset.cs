using System.Runtime.CompilerServices;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using static MathNet.Numerics.SpecialFunctions;

namespace Untruncate.Core;

/// <summary>The rows that a fit keeps, which it revises by the distances that they themselves define.</summary>
internal sealed class Subset
{
    /// <summary>The share of a normal law that the ellipsoid holds.</summary>
    public const double Share = 0.9975;

    /// <summary>Further steps of concentration change little that settling would not undo.</summary>
    private const int Concentrations = 8;

    /// <summary>Settling takes about 6 steps, and 30 with heavy tails. At the cap, a row or two is in doubt.</summary>
    private const int MostSteps = 60;

    private readonly Lanes rows;
    private readonly Scaling scaling;

    /// <summary>More than half of the rows, and enough to span the columns.</summary>
    private readonly int fewest;

    /// <summary>Keeps the eligible rows within <paramref name="limit"/> of a start, or else the nearest half.</summary>
    public Subset(Lanes rows, Scaling scaling, bool[] eligible, Metric start, double limit)
    {
        (this.rows, this.scaling, Eligible) = (rows, scaling, eligible);
        fewest = Math.Min((rows.Count + rows.Dimension + 2) / 2, eligible.AsSpan().Count(true));
        (Kept, Distances) = (new bool[rows.Count], new double[rows.Count]);
        rows.Measure(start, Distances);
        Choose(limit, limit);
        (Moments, Metric) = Refit();
    }

    /// <summary>The rows that no fence excludes.</summary>
    public bool[] Eligible { get; }

    public bool[] Kept { get; }

    /// <summary>The squared distance of every row in <see cref="Metric"/>.</summary>
    public double[] Distances { get; }

    public Moments Moments { get; private set; }

    public Metric Metric { get; private set; }

    /// <summary>The squared distance in <see cref="Metric"/> up to which a new row would be kept.</summary>
    public double Limit => Limits().Outside;

    /// <summary>The squared radius of the ellipsoid in standard deviations of the whole law.</summary>
    public static double Cutoff(int freedom) => ChiSquared.InvCDF(freedom, Share);

    /// <summary>The concentration steps of Rousseeuw and Van Driessen, Technometrics 41 (1999).</summary>
    public Subset Concentrate()
    {
        for (var step = 0; step < Concentrations && Choose(-1, -1); step++)
        {
            (Moments, Metric) = Refit();
        }

        return this;
    }

    /// <summary>Keeps the rows inside the ellipsoid of the kept rows' fit, until they no longer change.</summary>
    /// <param name="widening">A factor on the squared radius.</param>
    /// <param name="onStep">Called after each pass.</param>
    public Subset Settle(double widening = 1, Action? onStep = null)
    {
        for (var step = 0; step < MostSteps; step++)
        {
            var (inside, outside) = Limits();
            if (!Choose(widening * inside, widening * outside))
            {
                break;
            }

            (Moments, Metric) = Refit();
            onStep?.Invoke();
        }

        return this;
    }

    /// <summary>
    /// The log-likelihood of the eligible rows. Each kept one is predicted from the other kept ones, so that a subset
    /// gains nothing by fitting itself. The rest follow a Cauchy law in the metric of <paramref name="widest"/>.
    /// </summary>
    public double Evidence(Subset widest)
    {
        double kept = Moments.Count, v = rows.Dimension, share = kept / Eligible.AsSpan().Count(true);
        var normal = Math.Log(share) + GammaLn((kept - 1) / 2) - GammaLn((kept - 1 - v) / 2)
            - (v / 2 * Math.Log(Math.PI * kept)) - (Metric.Whitening.LogDeterminant / 2);
        var cauchy = Math.Log(1 - share) + GammaLn((v + 1) / 2) - ((v + 1) / 2 * Math.Log(Math.PI))
            - (widest.Metric.Whitening.LogDeterminant / 2);
        double Leverage(int i) => Math.Min(Distances[i] * kept / ((kept - 1) * (kept - 1)), 1 - Metric.Flat);
        return Enumerable.Range(0, rows.Count).Where(i => Eligible[i]).Sum(i => Kept[i]
            ? normal + ((kept - 2) / 2 * Math.Log(1 - Leverage(i)))
            : cauchy - ((v + 1) / 2 * Math.Log(1 + widest.Distances[i])));
    }

    /// <summary>
    /// A kept row pulls the fit towards itself. In a normal sample its distance has a beta law, and that of another row
    /// an F law (Gnanadesikan and Kettenring, Biometrics 28, 1972). So each is judged as if it had been left out.
    /// </summary>
    private (double Inside, double Outside) Limits()
    {
        var (kept, freedom) = ((double)Moments.Count, Metric.Freedom);
        var cutoff = Cutoff(freedom);
        var shrinkage = Tallis.Map(cutoff, freedom, 1);

        // Beyond this count both limits are within 0.1% of the cutoff.
        if (kept > 2000 * cutoff)
        {
            return (cutoff / shrinkage, cutoff / shrinkage);
        }

        double Leverage(double count) =>
            MathNet.Numerics.Distributions.Beta.InvCDF(freedom / 2.0, (count - freedom - 1) / 2, Share);
        var joining = Leverage(kept + 1);
        return ((kept - 1) * (kept - 1) / kept * Leverage(kept) / shrinkage,
            ((kept * kept) - 1) / kept * joining / (1 - joining) / shrinkage);
    }

    /// <returns>Whether any row changed sides.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Choose(double inside, double outside)
    {
        bool IsNear(int i) => Eligible[i] && Distances[i] <= (Kept[i] ? inside : outside);
        var count = 0;
        for (var i = 0; i < Kept.Length; i++)
        {
            count += IsNear(i) ? 1 : 0;
        }

        if (count < fewest)
        {
            inside = outside =
                ArrayStatistics.OrderStatisticInplace([.. Distances.Where((_, i) => Eligible[i])], fewest);
        }

        var hasChanged = false;
        for (var i = 0; i < Kept.Length; i++)
        {
            var isNear = IsNear(i);
            (hasChanged, Kept[i]) = (hasChanged || isNear != Kept[i], isNear);
        }

        return hasChanged;
    }

    private (Moments, Metric) Refit()
    {
        var moments = rows.MomentsOf(Kept);
        var metric = new Metric(moments, scaling, blursGrids: true);
        rows.Measure(metric, Distances);
        return (moments, metric);
    }
}

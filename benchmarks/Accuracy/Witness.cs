using Rationals;
using Untruncate.Core;
using Untruncate.Exact;

namespace Untruncate.Benchmarks;

/// <summary>One problem with the twin's values for it, each computed at most once.</summary>
internal sealed class Witness(Problem problem)
{
    public const int Bits = 96;

    public double Rho => problem.Rho;

    public double[] Lambda { get; } = problem.Lambda;

    public Rational ExactRho => Exactly.FromDouble(Rho);

    public Rational[] ExactLambda => field ??= Array.ConvertAll(Lambda, Exactly.FromDouble);

    /// <summary>Core's μ, which the inverse problems take as their exact input.</summary>
    public double[] Mu => field ??= TruncationMap.Truncate(Rho, Lambda).Mu;

    public Rational[] ExactMu => field ??= Array.ConvertAll(Mu, Exactly.FromDouble);

    public Interval LogAlpha => field ??= Enclose.LogAlpha(ExactRho, ExactLambda, Bits);

    public IReadOnlyList<Interval> Image => field ??= Enclose.Mu(ExactRho, ExactLambda, Bits);

    public IReadOnlyList<Interval> Preimage => field ??= Certificate.Prove(ExactRho, ExactMu).Lambda;

    public Reconstruction Solution => field ??= Reconstructor.Reconstruct(Rho, Mu);

    /// <summary>
    /// The largest distance from a value to a point of its enclosure, so that a wide one cannot flatter.
    /// </summary>
    public static double Error(double value, Interval truth, Rational scale)
    {
        if (!double.IsFinite(value))
        {
            return double.NaN;
        }

        var distance = (truth - Exactly.FromDouble(value)).Abs().Upper / scale;
        return distance.IsZero ? 0 : Math.Exp(Rational.Log(distance));
    }

    /// <summary>Below the smallest normal double, relative to that.</summary>
    public static double Relative(double value, Interval truth) =>
        Error(value, truth, new[] { truth.Abs().Lower, Exactly.FromDouble(2.3e-308) }.Max());

    public static double Relative(double[] values, IReadOnlyList<Interval> truth) => values.Zip(truth)
        .DistinctBy(pair => pair.First)
        .Select(pair => Relative(pair.First, pair.Second))
        .Aggregate(Math.Max);

    /// <summary>Relative to max(1, |truth|), as suits a logarithm.</summary>
    public static double OfLogarithm(double value, Interval truth) =>
        Error(value, truth, new[] { truth.Abs().Lower, 1 }.Max());
}

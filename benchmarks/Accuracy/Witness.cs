using Rationals;
using Untruncate.Claims;
using Untruncate.Core;
using Untruncate.Exact;

namespace Untruncate.Benchmarks;

/// <summary>One problem with the twin's values for it, each computed at most once.</summary>
internal sealed class Witness(AuditProblem problem)
{
    public const int Bits = 96;

    public double Rho => problem.Rho;

    /// <summary>The problem's λ, or Core's for its μ. The forward functions take it as their exact input.</summary>
    public double[] Lambda => field ??= IsInverse ? Solution.Lambda : [.. problem.Spectrum];

    public Rational ExactRho => Exactly.FromDouble(Rho);

    public Rational[] ExactLambda => field ??= Array.ConvertAll(Lambda, Exactly.FromDouble);

    /// <summary>The problem's μ, or Core's for its λ. The inverse functions take it as their exact input.</summary>
    public double[] Mu => field ??= IsInverse ? [.. problem.Spectrum] : TruncationMap.Truncate(Rho, Lambda).Mu;

    public Rational[] ExactMu => field ??= Array.ConvertAll(Mu, Exactly.FromDouble);

    public Interval LogAlpha => field ??= Enclose.LogAlpha(ExactRho, ExactLambda, Bits);

    public IReadOnlyList<Interval> Image => field ??= Enclose.Mu(ExactRho, ExactLambda, Bits);

    public IReadOnlyList<Interval> Preimage => field ??= Certificate.Prove(ExactRho, ExactMu).Lambda;

    public Reconstruction Solution => field ??= Reconstructor.Reconstruct(Rho, Mu);

    private bool IsInverse => problem.Task == AuditTask.Reconstruct;

    /// <summary>
    /// The largest distance from a value to a point of its enclosure, so that a wide one cannot flatter.
    /// </summary>
    public static double Error(double value, Interval truth, Rational scale)
    {
        if (!double.IsFinite(value))
        {
            return double.NaN;
        }

        return Doubles.Above((truth - Exactly.FromDouble(value)).Abs().Upper / scale);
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

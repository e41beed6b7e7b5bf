using Rationals;
using Untruncate.Core;
using Untruncate.Exact;
using static Untruncate.Benchmarks.Witness;

namespace Untruncate.Benchmarks;

/// <summary>
/// The error of one function on one problem: null where it is not measured, NaN where the function gave up.
/// </summary>
/// <param name="Name">The row of the table.</param>
/// <param name="Bound">The documented accuracy. A baseline has none.</param>
/// <param name="Of">The measurement.</param>
internal sealed record Measure(string Name, double? Bound, Func<Witness, double?> Of)
{
    // The twin's Jacobian and series cost v² and v sums, where its other values cost one for each distinct eigenvalue.
    private const int SmallDimension = 8;

    // The fixed-point methods take about 23 steps for each unit of condition.
    private const double TameCondition = 300;

    public static readonly Measure[] All =
    [
        new("μ", 1e-13, w => Relative(w.Mu, w.Image)),
        new("log α", 1e-12, w => OfLogarithm(TruncationMap.LogAlpha(w.Rho, w.Lambda), w.LogAlpha)),
        new("log α₁₁ᵥ", 1e-12, Integral),
        new("Jacobian", 1e-13, w => w.Lambda.Length > SmallDimension ? null : Jacobian(w)),
        new("λ, exact", 1e-12, w => Relative(w.Solution.Lambda, w.Preimage)),
        new("λ, exact ÷ max(10, condition)", 1e-14, w => ExactOverCondition(w)),
        new("λ, fixed point", 1e-10, w =>
            IsTame(w) ? Relative(Run(w, ReconstructionMethod.FixedPoint, 0).Lambda, w.Preimage) : null),
        new("Terms, order 4", 1e-10, w => Terms(w, 4)),
        new("Terms, order 7", 1e-10, w => Terms(w, 7)),
        new("Padé [1/1]", 1e-8, Pade),
        Tallis("Tallis's map", 1e-15, (w, p, _) =>
            Relative(Core.Tallis.Map(w.Rho, p.Dimension, w.Lambda[0]),
                Enclose.TallisMap(p.Dimension, w.ExactRho, Interval.Of(w.ExactLambda[0], Bits)))),
        Tallis("Its inverse", 1e-13, (w, p, _) =>
            Relative(Core.Tallis.Inverse(w.Rho, p.Dimension, w.Mu.Min()),
                Enclose.TallisInverse(p.Dimension, w.ExactRho, w.ExactMu.Min(), Bits))),
        Tallis("Fᵥ₊₆/Fᵥ", 1e-15, (_, p, x) => Relative(p.Ratio(3), Enclose.ChiSquareRatio(p.Dimension, 3, x))),
        Tallis("log det 𝒥", 1e-14, (_, p, x) =>
            OfLogarithm(p.LogDeterminant, Enclose.TallisDeterminant(p.Dimension, x).Log())),
        Tallis("𝒥⁻¹", 1e-14, (_, p, x) => InverseJacobian(p, x)),
        Tallis("Ξ", 1e-14, (_, p, x) => p.Xi < 1e-100 ? null : Relative(p.Xi, Enclose.Xi(p.Dimension, x))),
        new("Ruben's series: μ", null, w => Relative(Ruben(w).Mu, w.Image)),
        new("Ruben's series: log α", null, w => OfLogarithm(Ruben(w).LogAlpha, w.LogAlpha)),
        new("Published method: λ", null, w => IsTame(w) ? Published(w) : null),
    ];

    /// <summary>A measure at Tallis's limit, with the problem's v, ρ and first eigenvalue.</summary>
    private static Measure Tallis(string name, double bound, Func<Witness, TallisPoint, Interval, double?> error) =>
        new(
        name, bound, w =>
            error(w, new(w.Rho, w.Lambda.Length, w.Lambda[0]), Interval.Of(w.ExactRho / w.ExactLambda[0], 512)));

    private static bool IsTame(Witness w) => w.Solution.Condition!.Max() < TameCondition;

    private static Reconstruction Run(Witness w, ReconstructionMethod method, int order) =>
        Reconstructor.Reconstruct(w.Rho, w.Mu, new() { Method = method, Order = order });

    private static double? Integral(Witness w)
    {
        int[] indices = [0, 0, w.Lambda.Length - 1];
        return OfLogarithm(
            TruncationMap.LogIntegral(w.Rho, w.Lambda, indices),
                Enclose.Integral(w.ExactRho, w.ExactLambda, indices, Bits).Log());
    }

    private static double Jacobian(Witness w)
    {
        var (values, truth) =
            (TruncationMap.Jacobian(w.Rho, w.Lambda), Enclose.Jacobian(w.ExactRho, w.ExactLambda, Bits));
        return truth.SelectMany((row, k) => row.Select(
            (entry, l) =>
                Error(values[k, l], entry, w.ExactMu[k] * w.ExactMu[l] / (w.ExactLambda[l] * w.ExactLambda[l])))).Max();
    }

    private static double ExactOverCondition(Witness w) => w.Solution.Lambda.Index().DistinctBy(entry => entry.Item)
        .Max(entry => Relative(entry.Item, w.Preimage[entry.Index]) / Math.Max(10, w.Solution.Condition![entry.Index]));

    private static double? Terms(Witness w, int order)
    {
        if (w.Lambda.Length > SmallDimension)
        {
            return null;
        }

        var truth = Enclose.PerturbativeTerms(w.ExactRho, w.ExactMu, order, 320).SelectMany(term => term).ToArray();
        var largest = truth.Max(term => term.Abs().Lower);
        var values = Run(w, ReconstructionMethod.Perturbative, order).Terms!.SelectMany(term => term);
        return values.Zip(truth, (value, term) => Error(value, term, largest)).Max();
    }

    private static double? Pade(Witness w)
    {
        var result = Run(w, ReconstructionMethod.Pade, 2);
        if (w.Lambda.Length is 1 or > SmallDimension || result.Warnings.Any(warning => warning.Contains("Rounding")))
        {
            return null;
        }

        var t = Enclose.PerturbativeTerms(w.ExactRho, w.ExactMu, 2, 320);
        return Relative(result.Lambda, [.. w.Mu.Select((_, k) => t[0][k] + (t[1][k] * t[1][k] / (t[1][k] - t[2][k])))]);
    }

    private static double InverseJacobian(TallisPoint point, Interval x)
    {
        var v = point.Dimension;
        var (a, bb) = (Enclose.ChiSquareRatio(v, 2, x), Enclose.ChiSquareRatio(v, 1, x).Pow(2));
        return Relative(
            point.InverseJacobian(0, 0), (((Rational)(v + 1) * a) - ((v - 1) * bb)) / (a * (((v + 2) * a) - (v * bb))));
    }

    private static (double[] Mu, double LogAlpha) Ruben(Witness w)
    {
        var mu = new double[w.Lambda.Length];
        return (mu, new PublishedMethod(mu.Length).Truncate(w.Rho, w.Lambda, mu));
    }

    private static double Published(Witness w)
    {
        var lambda = new double[w.Mu.Length];
        new PublishedMethod(lambda.Length).Reconstruct(w.Rho, w.Mu, lambda);
        return Relative(lambda, w.Preimage);
    }
}

using Rationals;
using Untruncate.Core;
using Untruncate.Exact;
using static Untruncate.Benchmarks.Witness;

namespace Untruncate.Benchmarks;

/// <summary>The errors of the functions of a whole spectrum for which the audit has no task.</summary>
internal static class SpectrumMeasures
{
    // Ties make most of the twin's values cheap, but not its matrices or its high orders.
    private const int SmallDimension = 8;

    // The fixed-point methods take about 23 steps for each unit of condition.
    private const double TameCondition = 300;

    public static readonly Measure[] Ours =
    [
        new("log α", 1e-12, w => OfLogarithm(TruncationMap.LogAlpha(w.Rho, w.Lambda), w.LogAlpha)),
        new("log(1 − α)", 1e-12, w => OfLogarithm(
            TruncationMap.LogTail(w.Rho, w.Lambda), Enclose.LogTail(w.ExactRho, w.ExactLambda, Bits))),
        new("log α₁₁ᵥ", 1e-12, w => Integral(w, 0, 0, w.Lambda.Length - 1)),
        new("Jacobian", 1e-13, w => IsSmall(w) ? Jacobian(w) : null),
        new("Slack", 1e-15, w => Slack(w)),
        new("λ, exact", 1e-12, w => Relative(w.Solution.Lambda, w.Preimage)),
        new("Σ, exact ÷ max(10, condition)", 1e-14, w => IsSmall(w) ? CovarianceOverCondition(w) : null),
        new("λ, fixed point", 1e-10, w => IsTame(w) ? FixedPoint(w) : null),
        new("Terms, order 4", 1e-10, w => Terms(w, 4)),
        new("Terms, order 7", 1e-10, w => IsSmall(w) ? Terms(w, 7) : null),
        new("Padé [1/1]", 1e-8, Pade),
    ];

    public static readonly Measure[] Baselines =
    [
        new("Ruben's series: μ", null, w => Relative(Ruben(w).Mu, w.Image)),
        new("Ruben's series: log α", null, w => OfLogarithm(Ruben(w).LogAlpha, w.LogAlpha)),
        new("Published method: λ", null, w => IsTame(w) ? Published(w) : null),
    ];

    private static bool IsSmall(Witness w) => w.Lambda.Length <= SmallDimension;

    private static bool IsTame(Witness w) => w.Solution.Condition!.Max() < TameCondition;

    private static Reconstruction Run(Witness w, ReconstructionMethod method, int order = 0) =>
        Reconstructor.Reconstruct(w.Rho, w.Mu, new() { Method = method, Order = order });

    private static double Integral(Witness w, params int[] indices) => OfLogarithm(
        TruncationMap.LogIntegral(w.Rho, w.Lambda, indices),
        Enclose.Integral(w.ExactRho, w.ExactLambda, indices, Bits).Log());

    private static double Jacobian(Witness w)
    {
        var values = TruncationMap.Jacobian(w.Rho, w.Lambda);
        Rational Scale(int k, int l) => w.ExactMu[k] * w.ExactMu[l] / (w.ExactLambda[l] * w.ExactLambda[l]);
        return Enclose.Jacobian(w.ExactRho, w.ExactLambda, Bits)
            .SelectMany((row, k) => row.Select((entry, l) => Error(values[k, l], entry, Scale(k, l))))
            .Aggregate(Math.Max);
    }

    private static double Slack(Witness w)
    {
        var room = w.ExactMu.Aggregate(w.ExactRho, (rest, mu) => (rest - mu).CanonicalForm);
        return Relative(Domain.Slacks(w.Rho, w.Mu).Min(), Interval.Of(room - (2 * w.ExactMu.Max()), Bits));
    }

    /// <summary>The axes are reflected in the plane normal to (1, 2, …, v), which is exact in rationals.</summary>
    private static double CovarianceOverCondition(Witness w)
    {
        var all = Enumerable.Range(0, w.Mu.Length).ToArray();
        var norm = all.Sum(k => (k + 1) * (k + 1));
        Rational Reflection(int i, int k) => (i == k ? 1 : 0) - new Rational(2 * (i + 1) * (k + 1), norm);
        Rational Weight(int i, int j, int k) => Reflection(i, k) * Reflection(j, k);
        var cells = all.SelectMany(_ => all, (i, j) => (i, j)).ToArray();
        var truncated = new double[all.Length, all.Length];
        foreach (var (i, j) in cells)
        {
            truncated[i, j] = all.Sum(k => Doubles.Nearest(Weight(i, j, k)) * w.Mu[k]);
        }

        var result = Reconstructor.Reconstruct(w.Rho, truncated).Covariance!;
        var scale = w.Preimage.Max(side => side.Lower) * Exactly.FromDouble(Math.Max(10, w.Solution.Condition!.Max()));
        Interval Truth(int i, int j) => all.Select(k => Weight(i, j, k) * w.Preimage[k]).Aggregate((x, y) => x + y);
        return cells.Select(cell => Error(result[cell.i, cell.j], Truth(cell.i, cell.j), scale)).Aggregate(Math.Max);
    }

    private static double FixedPoint(Witness w) => Relative(Run(w, ReconstructionMethod.FixedPoint).Lambda, w.Preimage);

    private static double Terms(Witness w, int order)
    {
        var truth = Enclose.PerturbativeTerms(w.ExactRho, w.ExactMu, order, 320).SelectMany(term => term).ToArray();
        var largest = truth.Max(term => term.Abs().Lower);
        var values = Run(w, ReconstructionMethod.Perturbative, order).Terms!.SelectMany(term => term);
        return values.Zip(truth, (value, term) => Error(value, term, largest)).Aggregate(Math.Max);
    }

    private static double? Pade(Witness w)
    {
        // With all eigenvalues tied the series is its first term, and the formula below is 0/0.
        var result = Run(w, ReconstructionMethod.Pade, 2);
        if (w.Mu.Min() == w.Mu.Max() || result.Warnings.Any(warning => warning.Contains("Rounding")))
        {
            return null;
        }

        var t = Enclose.PerturbativeTerms(w.ExactRho, w.ExactMu, 2, 320);
        return Relative(result.Lambda, [.. w.Mu.Select((_, k) => t[0][k] + (t[1][k] * t[1][k] / (t[1][k] - t[2][k])))]);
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

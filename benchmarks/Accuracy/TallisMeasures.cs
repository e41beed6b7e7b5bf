using Rationals;
using Untruncate.Core;
using Untruncate.Exact;
using static Untruncate.Benchmarks.Witness;

namespace Untruncate.Benchmarks;

/// <summary>The errors at Tallis's limit, with a problem's v and ρ, and its last eigenvalue as λ̃.</summary>
internal sealed class TallisMeasures(Witness w)
{
    // Ξ and the differences of F cancel to exp(−x/2). At this precision the twin resolves them down to Tiny.
    private const int FineBits = 512;
    private const double Tiny = 1e-100;

    public static readonly Measure[] All =
    [
        Of("Tallis's map", 1e-15, t => t.Map()),
        Of("Its inverse", 1e-13, t => t.Inverse()),
        Of("log Fᵥ", 1e-13, t => OfLogarithm(t.point.LogCdf, t.Cdf().Log())),
        Of("Fᵥ₊₆/Fᵥ", 1e-15, t => Relative(t.point.Ratio(3), t.Ratio(3))),
        Of("α₁₁, Proposition 2.1", 1e-12, t => Relative(t.point.Integral(0, 0), 3 * t.Ratio(2) * t.Cdf())),
        Of("∂₁∂₁α₁, Proposition 2.4", 1e-12, t => t.Derivative()),
        Of("D", 1e-14, t => Relative(t.point.D, t.D())),
        Of("𝒥", 1e-14, t => Relative(t.point.Jacobian(0, 0), ((3 * t.Ratio(2)) - t.Ratio(1).Pow(2)) / 2)),
        Of("log det 𝒥", 1e-14, t => OfLogarithm(t.point.LogDeterminant, Enclose.TallisDeterminant(t.v, t.x).Log())),
        Of("𝒥⁻¹", 1e-14, t => t.InverseJacobian()),
        Of("Ξ", 1e-14, t => t.point.Xi < Tiny ? null : Relative(t.point.Xi, Enclose.Xi(t.v, t.x))),
    ];

    private readonly int v = w.Lambda.Length;
    private readonly TallisPoint point = new(w.Rho, w.Lambda.Length, w.Lambda[^1]);
    private readonly Interval x = Interval.Of(w.ExactRho / w.ExactLambda[^1], FineBits);

    private static Measure Of(string name, double bound, Func<TallisMeasures, double?> error) =>
        new(name, bound, witness => error(new(witness)));

    private Interval Ratio(int j) => Enclose.ChiSquareRatio(v, j, x);

    private Interval Cdf() => Enclose.Alpha(w.ExactRho, [.. Enumerable.Repeat(w.ExactLambda[^1], v)], Bits);

    private Interval D() => ((v + 2) * Ratio(2)) - (v * Ratio(1).Pow(2));

    private double Map() => Relative(
        Tallis.Map(w.Rho, v, w.Lambda[^1]), Enclose.TallisMap(v, w.ExactRho, Interval.Of(w.ExactLambda[^1], Bits)));

    private double Inverse() =>
        Relative(Tallis.Inverse(w.Rho, v, w.Mu.Min()), Enclose.TallisInverse(v, w.ExactRho, w.ExactMu.Min(), Bits));

    private double InverseJacobian() =>
        Relative(point.InverseJacobian(0, 0), (D() - Ratio(2) + Ratio(1).Pow(2)) / (Ratio(2) * D()));

    private double? Derivative()
    {
        var value = point.Derivative([0, 0], [0]);
        if (Math.Abs(value) * w.Lambda[^1] * w.Lambda[^1] < Tiny)
        {
            return null;
        }

        var scaled = TallisDerivative.ClosedForm([0, 0], [0]).Enclose(name => Ratio(name[1] - '0'), FineBits);
        return Relative(value, scaled * Cdf() / Rational.Pow(w.ExactLambda[^1], 2));
    }
}

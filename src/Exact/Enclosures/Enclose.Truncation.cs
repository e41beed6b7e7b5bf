using Rationals;

namespace Untruncate.Exact;

/// <summary>
/// Intervals that contain the quantities of the paper. ρ is the squared radius, and it and every λₖ must be positive,
/// or the call throws <see cref="ArgumentException"/>. Directions are numbered from 0. Unless a summary says otherwise,
/// a result at a point is a few units wide in the last of its <c>bits</c>. Fewer than 2 bits throw
/// <see cref="ArgumentOutOfRangeException"/>, and a call that would cost too much throws
/// <see cref="CostLimitException"/>, both at once.
/// </summary>
public static partial class Enclose
{
    private const int SpareBits = 8;

    /// <summary>α, the probability that a centred normal vector with the eigenvalues λ has xᵀx ≤ ρ.</summary>
    public static Interval Alpha(Rational rho, IReadOnlyList<Rational> lambda, int bits) =>
        Integral(rho, lambda, [], bits);

    /// <summary>log α. Where α is near 1, its error is small beside 1 rather than beside log α.</summary>
    public static Interval LogAlpha(Rational rho, IReadOnlyList<Rational> lambda, int bits) =>
        Alpha(rho, lambda, Work.Precision(bits) + SpareBits).Log().WithBits(bits);

    /// <summary>αₖₗₘ… of (1.2), for directions that may repeat. Each is summed from its own series.</summary>
    public static Interval Integral(Rational rho, IReadOnlyList<Rational> lambda, IReadOnlyList<int> indices, int bits)
    {
        Work.Precision(bits);

        // It is Δ times the probability of the ball, with two more degrees of freedom for each index.
        var theta = Theta(rho, lambda);
        var axes = Axes([.. theta, .. indices.SelectMany(k => Enumerable.Repeat(theta[k], 2))]);
        return (BallSeries.Sum(axes, bits + SpareBits, raise: false).Probability() * Delta.Product(indices))
            .WithBits(bits);
    }

    /// <summary>αₖₗₘ…/α, which is E[xₖ² xₗ² xₘ² ⋯]/(λₖλₗλₘ ⋯) inside the ball.</summary>
    public static Interval IntegralRatio(
        Rational rho, IReadOnlyList<Rational> lambda, IReadOnlyList<int> indices, int bits) =>
        (Integral(rho, lambda, indices, Work.Precision(bits) + SpareBits) / Alpha(rho, lambda, bits + SpareBits))
            .WithBits(bits);

    /// <summary>The truncated spectrum μ of (1.1): the variance inside the ball along each λₖ, in its order.</summary>
    public static IReadOnlyList<Interval> Mu(Rational rho, IReadOnlyList<Rational> lambda, int bits)
    {
        Work.Precision(bits);
        var theta = Theta(rho, lambda);
        var axes = Axes(theta);
        var means = axes.Zip(Means(axes, bits + SpareBits)).ToDictionary(pair => pair.First.Theta, pair => pair.Second);
        return [.. theta.Select(value => (rho * means[value]).WithBits(bits))];
    }

    /// <summary>
    /// The Jacobian of the truncation: row k, column l holds ∂μₖ/∂λₗ = (λₖ/2λₗ)(αₖₗ/α − αₖαₗ/α²). The error of an
    /// entry is small beside the two terms, which cancel where truncation is weak.
    /// </summary>
    public static IReadOnlyList<IReadOnlyList<Interval>> Jacobian(
        Rational rho, IReadOnlyList<Rational> lambda, int bits)
    {
        var alpha = Alpha(rho, lambda, Work.Precision(bits) + SpareBits);
        Interval Ratio(params int[] indices) => Integral(rho, lambda, indices, alpha.Bits) / alpha;

        var first = lambda.Select((_, k) => Ratio(k)).ToArray();
        var covariance = first
            .Select((own, k) => first[..(k + 1)].Select((other, l) => Ratio(k, l) - (own * other)).ToArray()).ToArray();
        Interval Entry(int k, int l) => covariance[Math.Max(k, l)][Math.Min(k, l)] * (lambda[k] / (2 * lambda[l]));
        return [.. first.Select((_, k) => first.Select((_, l) => Entry(k, l).WithBits(bits)).ToArray())];
    }

    /// <summary>mₖ = μₖ/ρ for one direction of each axis.</summary>
    internal static Interval[] Means(Axis[] axes, int bits)
    {
        var series = BallSeries.Sum(axes, bits);
        return [.. series.Raised.Zip(axes, (raised, axis) => raised / series.Total / (2 * axis.Theta))];
    }

    private static Axis[] Axes(Rational[] theta) =>
        [.. theta.CountBy(value => value).Select(tie => new Axis(tie.Key, tie.Value)).OrderBy(axis => axis.Theta)];

    private static Rational[] Theta(Rational rho, IReadOnlyList<Rational> lambda) =>
        lambda.Append(rho).All(value => value.Sign > 0)
            ? [.. lambda.Select(value => (rho / (2 * value)).CanonicalForm)]
            : throw new ArgumentException("ρ and every λ must be positive.");
}

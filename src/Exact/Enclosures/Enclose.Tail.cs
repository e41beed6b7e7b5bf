using Rationals;

namespace Untruncate.Exact;

public static partial class Enclose
{
    /// <summary>1 − α, the probability outside the ball, to a relative accuracy. It must exceed exp(−2²⁴).</summary>
    public static Interval Tail(Rational rho, IReadOnlyList<Rational> lambda, int bits) =>
        LogOfTail(rho, lambda, bits).Exp().WithBits(bits);

    /// <summary>log(1 − α), of any size. Where α is near 0, its error is small beside 1.</summary>
    public static Interval LogTail(Rational rho, IReadOnlyList<Rational> lambda, int bits) =>
        LogOfTail(rho, lambda, bits).WithBits(bits);

    private static Interval LogOfTail(Rational rho, IReadOnlyList<Rational> lambda, int bits)
    {
        var finer = Work.Precision(bits, products: bits) + SpareBits;
        return LogOfTail(Axes(Theta(rho, lambda)), finer, aim: finer);
    }

    /// <summary>
    /// To an absolute 2^−bits, by the cheaper of two ways: <see cref="TailSeries"/>, or α with the bits that will
    /// cancel. The first plan is for <paramref name="aim"/> bits.
    /// </summary>
    internal static Interval LogOfTail(Axis[] axes, int bits, int aim)
    {
        var depth = axes.Length > 0 ? TailDepth(axes) : throw new ArgumentException("A tail needs at least one λ.");

        // The aim doubles, so the limit of cost ends this.
        for (; ; aim *= 2)
        {
            var direct = depth < short.MaxValue ? SeriesPlan.Cheapest(axes, aim + (int)depth, outward: null) : null;
            var shifted = TailSeries.Plan(axes, aim);
            double Cost(SeriesPlan? plan) => plan?.Cost(axes.Length) ?? double.PositiveInfinity;
            Work.Require(Math.Min(Cost(direct), Cost(shifted)));
            var log = Cost(shifted) <= Cost(direct) ? TailSeries.Log(axes, shifted!)
                : 1 - new BallSeries(axes, direct!, raise: false).Probability() is { IsPositive: true } tail
                    ? tail.WithBits(aim + Interval.GuardBits).Log()
                    : null;
            if (log?.Width < Exactly.Scale(1, 2, -bits))
            {
                return log;
            }
        }
    }

    /// <summary>
    /// An estimate of −log₂(1 − α), from Chernoff's bound (Ann. Math. Statist. 23, 1952) at its best tilt, which
    /// bisection finds.
    /// </summary>
    internal static double TailDepth(Axis[] axes)
    {
        static double Size(Rational theta) => double.Exp2(Math.Clamp(Decimals.Log2(theta), -999, 999));

        (double Theta, double A)[] sizes = [.. axes.Select(axis => (Size(axis.Theta), axis.Degrees / 2.0))];
        var (low, high) = (0.0, sizes[0].Theta);
        for (var step = 0; step < 40; step++)
        {
            var tilt = (low + high) / 2;
            (low, high) = sizes.Sum(axis => axis.A / (axis.Theta - tilt)) < 1 ? (tilt, high) : (low, tilt);
        }

        var exponent = low + sizes.Sum(axis => axis.A * Math.Log(1 - (low / axis.Theta)));
        return (exponent / Math.Log(2)) + Math.Log2(2 + low);
    }
}

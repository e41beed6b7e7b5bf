using Rationals;
using Untruncate.Core;
using Untruncate.Exact;

namespace Untruncate.Regression.Core;

/// <summary>Double-doubles against exact rationals.</summary>
public class ExtendedPrecisionTests
{
    [Fact]
    public void ArithmeticKeeps31Digits()
    {
        var random = new Random(1);
        for (var trial = 0; trial < 50; trial++)
        {
            var (x, y) = (Draw(random), Draw(random));
            var (p, q) = (Exact(x), Exact(y));
            var both = Rational.Abs(p) + Rational.Abs(q);

            Keeps31Digits(p + q, x + y, both);
            Keeps31Digits(p - q, x - y, both);
            Keeps31Digits(p * q, x * y, p * q);
            Keeps31Digits(p / q, x / y, p / q);
        }
    }

    [Fact]
    public void TheLogarithmIsAccurateNearOneAndFarFromIt() => Close.Relative(
        [1e-20, 20 * Math.Log(10)], [new DoubleDouble(1, 1e-20).Log, new DoubleDouble(1e20, 1000).Log], 1e-15);

    private static DoubleDouble Draw(Random random)
    {
        var value = Math.ScaleB(random.NextDouble() - 0.5, random.Next(-10, 10));
        return new(value, value * (random.NextDouble() - 0.5) * 1e-16);
    }

    private static Rational Exact(DoubleDouble x) => Exactly.FromDouble(x.Value) + Exactly.FromDouble(x.Low);

    private static void Keeps31Digits(Rational expected, DoubleDouble actual, Rational scale) =>
        Assert.True(Rational.Abs(Exact(actual) - expected) <= Rational.Abs(scale) * Exactly.Parse("1e-31"));
}

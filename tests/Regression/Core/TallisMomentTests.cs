using Rationals;
using Untruncate.Core;
using Untruncate.Exact;

namespace Untruncate.Regression.Core;

/// <summary>The combinations of χ² ratios that cancel, against the twin, which has the digits to let them.</summary>
public class TallisMomentTests
{
    private const int Bits = 500;

    [Theory]
    [InlineData(1, 1e-4)]
    [InlineData(1, 0.045)]
    [InlineData(4, 0.09)]
    [InlineData(4, 0.9)]
    [InlineData(4, 12)]
    [InlineData(100, 1.5)]
    [InlineData(100, 15)]
    [InlineData(100, 51)]
    [InlineData(2000, 300)]
    [InlineData(2000, 700)]
    public void TheCentralMomentsKeepTheirRelativeAccuracy(int v, double theta)
    {
        // Order 4 needs 7 moments, and is the highest that runs in doubles.
        var (plain, fine) = (new PlainDouble[7], new DoubleDouble[13]);
        new TallisMoments<PlainDouble>(v, theta).Central(plain);
        new TallisMoments<DoubleDouble>(v, theta).Central(fine);

        var x = Interval.Of(Exactly.FromDouble(2 * theta), Bits);
        var moments = fine.Select((_, j) => Enclose.ChiSquareRatio(v, j, x)).ToArray();
        var mean = moments[1];
        for (var m = 1; m < fine.Length; m++)
        {
            // Now moments[j] is E[Xʲ(X − b)ᵐ].
            moments = [.. moments.Zip(moments[1..], (lower, higher) => higher - (mean * lower))];
            var truth = m == 1 ? 0 : moments[0].Midpoint;
            Near(truth, Exactly.FromDouble(fine[m].Value) + Exactly.FromDouble(fine[m].Low), 1e-20);
            if (m < plain.Length)
            {
                Near(truth, Exactly.FromDouble(plain[m].Value), 1e-13);
            }
        }
    }

    // In double-doubles it is D/2b, which the reference values confirm.
    [Theory]
    [InlineData(1e3)]
    [InlineData(4e5)]
    [InlineData(6e5)]
    public void TheSlopeDoesNotCancelInDoubles(double theta)
    {
        var point = new TallisPoint(2 * theta, 1_000_000, 1);

        Close.Relative(
            point.D / (2 * point.Ratio(1)), new TallisMoments<PlainDouble>(1_000_000, theta).Slope.Value, 1e-13);
    }

    [Fact]
    public void WithoutTruncationTheCountIsAShiftedPoissonVariable()
    {
        // K + n has the mean and the variance θ, so E[K(K − 1)] = θ + 997² − 997.
        var count = KummerSeries<PlainDouble>.Sum(3, 1000);

        Assert.Equal((997, 1000 + (997 * 996)), (count.Mean.Value, count.Pairs.Value));
    }

    private static void Near(Rational expected, Rational actual, double tolerance) => Assert.True(
        Rational.Abs(actual - expected) <= Rational.Abs(expected) * Exactly.FromDouble(tolerance),
        $"{Decimals.Above(actual, 25)} is not {Decimals.Above(expected, 25)} within {tolerance}.");
}

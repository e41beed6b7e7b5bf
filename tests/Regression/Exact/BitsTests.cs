using Rationals;
using Untruncate.Exact;
using static Untruncate.Regression.Twin.Encloses;

namespace Untruncate.Regression.Twin;

/// <summary>The range of precisions, at every public entry that sums a series.</summary>
public class BitsTests
{
    private static readonly Rational[] Lambda = [1, 2];

    private static readonly Func<int, Interval>[] WithLogarithms =
    [
        bits => Enclose.Tail(5, Lambda, bits),
        bits => Enclose.LogTail(5, Lambda, bits),
        bits => Enclose.OffCentre(1, [1], [[1]], bits).Alpha,
        bits => new Box(5, [(1, 1)], bits).Lambda(0).Range,
    ];

    private static readonly Func<int, Interval>[] Enclosures =
    [
        .. WithLogarithms,
        Interval.Pi,
        bits => Enclose.LogAlpha(5, Lambda, bits),
        bits => Enclose.Alpha(5, Lambda, bits),
        bits => Enclose.Integral(5, Lambda, [0], bits),
        bits => Enclose.IntegralRatio(5, Lambda, [0], bits),
        bits => Enclose.Mu(5, Lambda, bits)[0],
        bits => Enclose.Jacobian(5, Lambda, bits)[0][0],
        bits => Enclose.TallisInverse(2, 9, 1, bits),
    ];

    private static readonly Func<int, object>[] Entries =
    [
        .. Enclosures,
        bits => Enclose.PerturbativeTerms(20, Lambda, order: 2, bits),
        bits => Enclose.PerturbativeTerms(20, 1, 2, (_, _) => Interval.Of(0, 9), order: 2, bits),
    ];

    [Theory]
    [InlineData(1)]
    [InlineData(-8)]
    [InlineData(int.MinValue)]
    public void FewerThanTwoBitsAreRefused(int bits) => Assert.All(Entries, entry =>
    {
        var refusal = Assert.Throws<ArgumentOutOfRangeException>(() => entry(bits));
        Assert.Equal(("bits", bits), (refusal.ParamName, (int)refusal.ActualValue!));
        Assert.Contains("2 bits or more", refusal.Message);
    });

    [Fact]
    public void TwoBitsAreEnough() => Assert.All(Enclosures, entry => Assert.True(entry(2).Contains(entry(20))));

    [Theory]
    [InlineData(100_000_000)]
    [InlineData(int.MaxValue)]
    public void APrecisionThatNoProductCanAffordIsRefused(int bits) =>
        Assert.All(Entries, entry => Assert.Throws<CostLimitException>(() => entry(bits)));

    [Fact]
    public void ALogarithmCountsTowardsTheCostEvenIfTheSeriesIsShort()
    {
        Assert.All(WithLogarithms, entry => Assert.Throws<CostLimitException>(() => entry(100_000)));
        Assert.Throws<CostLimitException>(() => Enclose.LogTail(Number("1e5000"), [1], 100_000));
    }
}

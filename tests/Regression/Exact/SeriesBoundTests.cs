using Rationals;
using Untruncate.Exact;
using static Untruncate.Regression.Twin.Encloses;

namespace Untruncate.Regression.Twin;

/// <summary>The remainder of the tail's series, and the estimates that plan it and the ball's.</summary>
public class SeriesBoundTests
{
    [Theory]
    [InlineData(5, 3)]
    [InlineData(6, 3)]
    [InlineData(9, 5)]
    public void TheTailIsNeverExpandedToAnOrderBelowHalfTheDegrees(int degrees, int order)
    {
        Rational Width(int terms) => TailSeries.Log([new(1_000_000, degrees)], new(1, 9, terms, 200))!.Width;
        Assert.Equal(Width(order), Width(1));
        Assert.True(Width(order + 1) < Width(order));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    public void TheTailsRemainderCoversBothExpectations(int order)
    {
        // For one exponential variable F(t) = t, and the difference of the expectations is 1/τ. Each of the two is off
        // by at most 3(J+1) · 3ᴬ · J! (5/4τ)ᴶ, with A = 1.
        const int Tau = 10_000;
        var each = Enumerable.Range(1, order).Aggregate(9.0 * (order + 1), (bound, j) => bound * 1.25 * j / Tau);
        var log = TailSeries.Log([new(Tau, 2)], new(1, 9, order, 200))!;
        Assert.True(log.Contains(-Tau));
        Assert.InRange(Doubles.Nearest(log.Width / 2), 2 * each * Tau, 8 * each * Tau);
    }

    [Fact]
    public void ThePlanOfAFarTailAllowsForTheDigitsOfItsExponent()
    {
        Axis[] axes = [new(Number("1e60"), 2)];
        Near("-1e60", TailSeries.Log(axes, TailSeries.Plan(axes, 40)!)!, PowerOfTwo(-40));
    }

    // With two degrees of freedom the tail is exp(−ρ/2λ).
    [Theory]
    [InlineData("0.5")]
    [InlineData("7")]
    [InlineData("45")]
    [InlineData("300")]
    public void ALowPrecisionStillEnclosesTheTail(string theta) => Assert.All([2, 3, 8, 12, 16, 24], bits =>
    {
        Tightly($"-{theta}", Enclose.LogTail(2 * Number(theta), [1, 1], bits), bits);
        var (tail, truth) = (Enclose.Tail(2 * Number(theta), [1, 1], bits), Interval.Of(-Number(theta), 90).Exp());
        Assert.True(tail.Contains(truth) && tail.Width <= truth.Upper * PowerOfTwo(3 - bits));
    });

    [Theory]
    [InlineData(60, 1, 1)]
    [InlineData(200, 1, 30)]
    [InlineData(100, 12, 2)]
    public void TheDepthOfATailIsEstimatedToAFewBits(int theta, int count, int degrees)
    {
        Axis[] axes = [.. Enumerable.Range(0, count).Select(k => new Axis(theta + new Rational(k, 1000), degrees))];

        // The axes are all but tied, so the tail is that of a χ² variable.
        var tail = MathNet.Numerics.SpecialFunctions.GammaUpperRegularized(count * degrees / 2.0, theta);
        Assert.InRange(Enclose.TailDepth(axes) + Math.Log2(tail), -3, 3);
    }

    [Fact]
    public void ACostlyTailIsRefused() =>
        Assert.Throws<CostLimitException>(() => Enclose.LogTail(1, Numbers("1e-2,1e-3,1e-4,1e-5"), 20_000));

    [Theory]
    [InlineData("1", 200, "1e6", 1)]
    [InlineData("30", 1, "2000", 1200)]
    [InlineData("1", 40, "400", 200)]
    public void AFirstPlanIsEnoughAndAThirdOfItsNarrowTermsIsNot(string wide, int degrees, string narrow, int others)
    {
        Axis[] axes = [new(Number(wide), degrees), new(Number(narrow), others)];
        var plan = SeriesPlan.Cheapest(axes, 60);
        bool IsEnough(SeriesPlan tried) => new BallSeries(axes, tried, raise: false).Total.IsAccurateTo(60);
        Assert.True(IsEnough(plan), $"{plan}");
        Assert.True(plan.WideAxes == 2 || !IsEnough(plan with { NarrowTerms = plan.NarrowTerms / 3 }), $"{plan}");
    }

    [Fact]
    public void APlanPaysForEachAxisAndForNoSeriesThatItDoesNotSum()
    {
        var plan = new SeriesPlan(WideAxes: 1, WideTerms: 30, NarrowTerms: 20, Bits: 100);
        Assert.True(plan.Cost(3) > plan.Cost(2));
        var narrow = plan with { WideAxes = 0 };
        Assert.Equal(narrow.Cost(2), (narrow with { WideTerms = 3000 }).Cost(2));
    }

    [Fact]
    public void RaisedSumsAreLeftOutIfTheyAreNotWanted() =>
        Assert.Empty(new BallSeries([new(1, 1), new(90, 1)], new(1, 9, 9, 60), raise: false).Raised);

    [Fact]
    public void APlanIsRaisedIfAnyOneSumFallsShort()
    {
        Axis[] axes = [new(300, 1)];
        var first = new BallSeries(axes, SeriesPlan.Cheapest(axes, 40));
        var bits = Enumerable.Range(1, 200).Last(first.Total.IsAccurateTo);
        Assert.False(first.Raised[0].IsAccurateTo(bits));
        Assert.True(BallSeries.Sum(axes, bits, aim: 40).Raised[0].IsAccurateTo(bits));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(300)]
    public void APlanForTheTailThatFallsShortIsRaised(int theta) =>
        Near($"-{theta}", Enclose.LogOfTail([new(theta, 2)], bits: 100, aim: 2), PowerOfTwo(-100));
}

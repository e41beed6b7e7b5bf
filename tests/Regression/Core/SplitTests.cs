using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Untruncate.Core;
using static Untruncate.Regression.Core.SearchedRows;
using Correlation = MathNet.Numerics.Statistics.Correlation;

namespace Untruncate.Regression.Core;

public class SplitTests
{
    public static TheoryData<int, int, double, int> Groups => new()
    {
        { 70, 30, 12, 3 }, { 30, 70, 12, 1 }, { 5, 8, 15, 4 }, { 2, 20, 30, 2 }, { 20, 2, 30, 5 }, { 8, 12, 40, 12 },
        { 3, 150, 12, 2 },
    };

    [Theory]
    [MemberData(nameof(Groups))]
    public void TheGapAndTheCutAreThoseOfTwoNormalLawsWithOneVariance(int low, int high, double distance, int freedom)
    {
        var values = TwoGroups(low, high, distance);
        var (lower, upper) = (values[..low].Mean(), values[low..].Mean());
        var pooled = Math.Sqrt(Unexplained(values, low));
        var split = Split.Of(values, freedom);

        Close.Relative((upper - lower) / pooled, split.Gap, 1e-9);
        Close.Absolute(
            Math.Log(low) + Normal.PDFLn(lower, pooled, split.Cut),
            Math.Log(high) + Normal.PDFLn(upper, pooled, split.Cut),
            1e-7);
    }

    [Theory]
    [MemberData(nameof(Groups))]
    public void TheSurpriseIsTheBetaTailTimesTheWaysToChooseTheGroups(int low, int high, double distance, int freedom)
    {
        var values = TwoGroups(low, high, distance);
        var tail = Beta.CDF((values.Length - freedom - 1) / 2.0, freedom / 2.0, Unexplained(values, low));

        // Stirling's formula is off by 0.04 for a group of two.
        Close.Absolute(
            -Math.Log(tail * SpecialFunctions.Binomial(values.Length, low)), Split.Of(values, freedom).Surprise, 0.06);
    }

    [Theory]
    [InlineData(9, 40)]
    [InlineData(40, 9)]
    public void AnEmptyValleyIsAsDeepAsThePoissonNoiseOfTheSmallerGroupAllows(int low, int high) =>
        Assert.InRange(Split.Of(TwoGroups(low, high, 30), 1).Valley, Math.Sqrt(8), Math.Sqrt(9));

    [Fact]
    public void TwoValuesAloneAreACleanSplit() => Assert.All(Enumerable.Range(10, 20), half =>
    {
        var split = Split.Of(Standardised(Enumerable.Range(0, 2 * half).Select(i => i % 2 * 1.0)), 1);

        Assert.True(split.IsClean && double.IsFinite(split.Gap) && double.IsFinite(split.Surprise));
        Close.Absolute(0, split.Cut, 1e-12);
    });

    [Theory]
    [InlineData(1, 30)]
    [InlineData(30, 1)]
    public void OneFarRowIsNoGroup(int low, int high) =>
        Assert.False(Split.Of(TwoGroups(low, high, 40), 1).IsSignificant);

    [Theory]
    [InlineData(1, 1)]
    [InlineData(16, 1)]
    [InlineData(16, 0.01)]
    public void ANormalSampleIsNoSurpriseHoweverLittleItVaries(int freedom, double deviation) =>
        Assert.False(Split.Of([.. Standardised(Quantiles(40)).Select(y => deviation * y)], freedom).IsSignificant);

    [Theory]
    [InlineData(10, 1e-2, 9, false, false)]
    [InlineData(10, 1e-4, 0.5, false, false)]
    [InlineData(10, 1e-4, 2, true, true)]
    [InlineData(5, 1e-4, 2, false, false)]
    [InlineData(4.01, 1e-4, 3, true, true)]
    [InlineData(3.99, 1e-4, 3, true, false)]
    public void ClustersNeedSignificanceAndAValleyTheDeeperTheCloserTheyAre(
        double gap, double chance, double valley, bool isBimodal, bool isClean)
    {
        var split = new Split(0, gap, -Math.Log(chance), valley);
        Assert.Equal((isBimodal, isClean), (split.IsBimodal, split.IsClean));
    }

    private static double[] TwoGroups(int low, int high, double distance) =>
        Standardised([.. Quantiles(low), .. Quantiles(high).Select(y => y + distance)]);

    /// <summary>1 − R² of the regression on membership.</summary>
    private static double Unexplained(double[] values, int low) =>
        1 - Math.Pow(Correlation.Pearson(values, values.Select((_, i) => i < low ? 0.0 : 1)), 2);
}

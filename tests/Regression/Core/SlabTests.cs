using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Untruncate.Core;
using static Untruncate.Regression.Core.SearchedRows;

namespace Untruncate.Regression.Core;

public class SlabTests
{
    public static TheoryData<double[]> Outliers =>
    [
        [20, -20],
        [20, 20.1, 20.2, 20.3, -20, -20.1, -20.2, -20.3],
        [20, 23, 26, 29, 32, -20, -23, -26, -29, -32],
        [6, 7, 8, 10, 20, 90, -6, -7, -9, -12, -30, -100],
        [.. Quantiles(60).Select(y => 50 + y)],
        [.. Enumerable.Range(0, 80).Select(i => 5 + (i / 3.0))],
    ];

    [Fact]
    public void TheValuesWithinReachHaveTheirPlainMomentsAtEveryLength()
    {
        double[] values = [2.5, 3, 9, 1, -2, 1.5, 2.25, 0.5, 2.75, 1.25, -1.5, 2, 7, 1.75, 3.5, 2.5, 1.5];
        for (var length = 1; length <= values.Length; length++)
        {
            var near = values[..length].Where(value => value is >= 1 and <= 3).ToArray();
            var (count, mean, deviation) = Slab.Within(values.AsSpan(0, length), middle: 2, reach: 1, floor: 0.1);

            Assert.Equal(near.Length, count);
            Close.Relative([near.Mean(), near.PopulationVariance() + 0.1], [mean, deviation * deviation], 1e-13);
        }
    }

    [Theory]
    [MemberData(nameof(Outliers))]
    public void TheSlabReachesFourDeviationsFromTheMeanOfTheCore(double[] outliers)
    {
        var values = Standardised([.. Quantiles(100), .. outliers]);
        var slab = Slab.Of(values, 2);

        Close.Absolute(values[..100].Mean(), slab.Middle, 1e-12);
        Close.Relative(4 * values[..100].PopulationStandardDeviation(), slab.Reach, 1e-6);
        Assert.Equal((true, false), (slab.IsSignificant, slab.Overlaps));
    }

    [Theory]
    [MemberData(nameof(Outliers))]
    public void TheGainIsTheLikelihoodRatioLessTheChoiceOfRowsAndOfDirection(double[] outliers)
    {
        const int Freedom = 3;
        var values = Standardised([.. Quantiles(100), .. outliers]);
        var core = new Normal(values[..100].Mean(), values[..100].PopulationStandardDeviation());
        var offsets = values[100..].Select(y => Math.Abs(y - core.Mean)).ToArray();
        var asOne = Fitted(offsets.Length, offsets.RootMeanSquare());
        var asTwo = Fitted(offsets.Length, Math.Max(offsets.PopulationStandardDeviation(), core.StdDev))
            + (offsets.Length * Math.Log(0.5));
        var ratio = values[..100].Sum(core.DensityLn) + Math.Max(asOne, asTwo) - Fitted(values.Length, 1);
        var cost = ratio - SpecialFunctions.BinomialLn(values.Length, 100) - Slab.Of(values, Freedom).Gain;

        // Each coordinate of the direction costs the logarithm of its precision, and a little more.
        var precision = Math.Sqrt((double)values.Length / Freedom) / core.StdDev;
        Assert.InRange((cost / Freedom) - Math.Log(precision), 0, 1.5);

        static double Fitted(int count, double deviation) => count * Normal.PDFLn(0, deviation, deviation);
    }

    [Fact]
    public void TheVarianceThatTheRowsLackIsAddedToTheCore()
    {
        double[] values = [.. Standardised([.. Quantiles(100), 90, -90]).Select(y => y * Math.Sqrt(0.99))];
        Close.Relative(4 * Math.Sqrt(values[..100].PopulationVariance() + 0.01), Slab.Of(values, 1).Reach, 1e-9);
    }

    [Theory]
    [InlineData(3, false)]
    [InlineData(12, true)]
    public void RowsOnTheRimBeyondWhatTheCoreExplainsAreAnOverlap(int onRim, bool overlaps)
    {
        var slab = Slab.Of(WithRim(onRim), 1);
        Assert.Equal((true, overlaps), (slab.IsSignificant, slab.Overlaps));
    }

    [Fact]
    public void ACoreWithACrowdedRimIsNoSlab() => IsNone(Slab.Of(WithRim(40), 1));

    [Fact]
    public void OneFarRowMakesNoSlab() => IsNone(Slab.Of(Standardised([.. Quantiles(100), 50]), 1));

    [Fact]
    public void ACoreOfSoFewRowsThatSomePlaneHoldsThemIsNoSlab() =>
        IsNone(Slab.Of(Standardised([.. Quantiles(20), 50, -50, 60, -60]), freedom: 20));

    private static double[] WithRim(int onRim) =>
        Standardised([.. Quantiles(400), .. Enumerable.Range(0, onRim).Select(i => i % 2 == 0 ? 3.5 : -3.5), 40, -40]);

    private static void IsNone(Slab slab) =>
        Assert.Equal((false, false, double.PositiveInfinity), (slab.IsSignificant, slab.Overlaps, slab.Reach));
}

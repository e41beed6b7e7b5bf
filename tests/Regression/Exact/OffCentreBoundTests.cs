using Rationals;
using Untruncate.Exact;
using static Untruncate.Regression.Twin.Encloses;

namespace Untruncate.Regression.Twin;

/// <summary>The series off the centre: its remainder, its plan and its limits.</summary>
public class OffCentreBoundTests
{
    // True remainders are far below the proved one, so only the theorem can show that the bound is not too small.
    [Theory]
    [InlineData(2, 7, "0", 20)]
    [InlineData(2, 9, "2.5", 30)]
    [InlineData(3, 5, "0.5", 16)]
    [InlineData(4, 3, "1.25", 15)]
    public void TheRemainderCoversCauchysEstimateOfEveryTermLeftOut(int size, int top, string pull, int terms)
    {
        var length = Math.Sqrt(size) * Doubles.Nearest(Number(pull));
        var omega = Math.Floor(length) + 1;
        var leftOut = Enumerable.Range(terms, 100).Sum(m => double.Exp2(LogOfEstimate(size, top, length, omega, m)));

        var series = Series(size, top, Number(pull), terms);

        // In an odd dimension the power v/2 + 1 is rounded up.
        var most = 2 * leftOut * (size % 2 == 0 ? 1 : Math.Sqrt(1 + (top / omega)));
        static double Radius(Interval x) => Doubles.Nearest(x.Width / 2);
        Assert.All([series.Mass, .. series.First], sum => Assert.InRange(Radius(sum), leftOut, most));
        Assert.All(series.Second.SelectMany(row => row), sum => Assert.InRange(Radius(sum), 1.5 * leftOut, 2 * most));
    }

    [Fact]
    public void TheSeriesIsNeverCutBeforeTheEstimatesHalve()
    {
        // T = 5.3 and ω = 3, so they halve from term 16.6 on.
        static Rational Width(int terms) => Series(1, Number("5.3"), Number("2.5"), terms).Mass.Width;
        Assert.Equal(Width(17), Width(1));
        Assert.True(Width(18) < Width(17));
    }

    [Theory]
    [InlineData(2, 100, 1, 40)]
    [InlineData(12, 200, 30, 40)]
    [InlineData(12, 3, 2, 200)]
    [InlineData(1, 1, 20, 80)]
    public void ThePlanHasEnoughTermsAndFewMore(int size, int top, int omega, int aim)
    {
        var enough = Enumerable.Range(top + omega, 1000).First(m => LogOfEstimate(size, top, omega, omega, m) <= -aim);
        Assert.InRange(Enclose.OffCentrePlan(size, top, omega, aim).Terms, enough, enough + 3);
    }

    // Σ = I − (59/60)J/4 has the eigenvalues 1/60, 1, 1, 1, and no entry of Σ⁻¹ is near its norm.
    [Theory]
    [InlineData(8)]
    [InlineData(40)]
    public void AStronglyCorrelatedLawHasTheProbabilityOfItsEigenvalues(int bits)
    {
        var covariance = OffCentreSeries.Table(4, (k, l) => (k == l ? 1 : 0) - new Rational(59, 240));
        var alpha = Enclose.OffCentre(1, [0, 0, 0, 0], covariance, bits).Alpha;
        Assert.True(alpha.Contains(Enclose.Alpha(1, [new(1, 60), 1, 1, 1], 100)));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(9)]
    [InlineData(24)]
    public void ALowPrecisionStillEnclosesTheLaw(int bits)
    {
        // Φ(0) − Φ(−2), and the mean 1 + (φ(−2) − φ(0))/α of N(1, 1) on [−1, 1].
        var law = Enclose.OffCentre(1, [1], [[1]], bits);
        Tightly("0.4772498680518208", law.Alpha, bits);
        Near("0.2772102477547692", law.Mean[0], PowerOfTwo(-bits));
    }

    [Fact]
    public void APlanThatIsEnoughForAlphaIsRaisedForTheSmallestVariance()
    {
        // Θ = diag(140, 1). The first variance stays within 1% of 1/280.
        var (terms, working) = Enclose.OffCentrePlan(2, 140, 1, aim: 8);
        var zero = Interval.Of(0, working);
        var mass = new OffCentreSeries([[140, 0], [0, 1]], [zero, zero], 140, terms).Mass;
        var bits = Enumerable.Range(1, working).Last(mass.IsAccurateTo) - 8;

        var law = Enclose.OffCentre(1, [0, 0], [[new(1, 280), 0], [0, new(1, 2)]], bits, aim: 8);

        Assert.All(law.Covariance.SelectMany(row => row), entry => Assert.True(entry.Width < PowerOfTwo(-bits) / 280));
    }

    [Fact]
    public void OneAsymmetricPairIsRefused() => Fails<ArgumentException>(
        () => Enclose.OffCentre(1, [0, 0, 0], [[2, 0, 0], [0, 2, 1], [0, 0, 2]], 20), "symmetric");

    [Fact]
    public void TheLimitOfCostCountsTheDimensionTheNormAndThePrecision()
    {
        static EnclosedLaw Isotropic(int size, Rational rho, int variance = 1, int bits = 20) => Enclose.OffCentre(
            rho, [.. Enumerable.Repeat(Rational.Zero, size)],
            OffCentreSeries.Table<Rational>(size, (k, l) => k == l ? variance : 0), bits);

        Assert.Throws<CostLimitException>(() => Isotropic(100, 1, variance: 0));
        Assert.Throws<CostLimitException>(() => Isotropic(10, 2000));
        Assert.Throws<CostLimitException>(() => Isotropic(1, Number("1e30")));
        Assert.Throws<CostLimitException>(() => Isotropic(4, 1, bits: 30_000));

        // Forty rows are within the limit, so Σ is examined.
        Fails<ArgumentException>(() => Isotropic(40, 1, variance: 0), "definite");
    }

    /// <summary>log₂ of K(T + ω)ᵐ/(v/2 + 1)ₘ, which bounds term m: steps 2 and 3 in docs/twin.md.</summary>
    private static double LogOfEstimate(int size, double top, double length, double omega, int m)
    {
        var a = (size / 2.0) + 1;
        var rising = MathNet.Numerics.SpecialFunctions.GammaLn(a + m) - MathNet.Numerics.SpecialFunctions.GammaLn(a);
        return ((a * Math.Log(1 + (top / omega))) + (length * length / omega) + (m * Math.Log(top + omega)) - rising)
            / Math.Log(2);
    }

    private static OffCentreSeries Series(int size, Rational top, Rational pull, int terms) => new(
        OffCentreSeries.Table<Rational>(size, (k, l) => k == l ? 1 : 0),
        [.. Enumerable.Repeat(Interval.Of(pull, 120), size)],
        top,
        terms);
}

using MathNet.Numerics.Distributions;
using Untruncate.Core;

namespace Untruncate.Regression.Core;

public class OffCentreTests
{
    private static readonly double[,] Sigma = { { 1, 0.6, -0.2 }, { 0.6, 2, 0.1 }, { -0.2, 0.1, 0.3 } };
    private static readonly Ellipsoid Ball = new([0, 0, 0], 1);

    public static TheoryData<int> Lines => ReferenceFile.LineNumbers("off-centre");

    [Theory]
    [MemberData(nameof(Lines))]
    public void BothDirectionsMatchTheReference(int number)
    {
        var line = ReferenceFile.Line("off-centre", number);
        (double[] Mean, double[,] Covariance) Law(string mean, string covariance) =>
            (line.GetProperty(mean).Numbers(), line.GetProperty(covariance).Square());
        var (whole, inside) = (Law("mean", "covariance"), Law("truncatedMean", "truncatedCovariance"));
        var ball = new Ellipsoid(new double[whole.Mean.Length], line.GetProperty("rho").Number());

        var there = ball.Truncate(whole.Mean, whole.Covariance);
        Whitened.Near(inside, (there.Mean, there.Covariance), 1e-12);
        Close.Absolute(line.GetProperty("logAlpha").Number(), there.LogAlpha, 1e-13);

        var back = ball.Reconstruct(inside.Mean, inside.Covariance);
        Whitened.Near(whole, (back.Mean, back.Covariance), Math.Min(1e-11, 1e-13 + (3 * back.Error)));
        Close.Absolute(there.LogAlpha, back.LogAlpha, 1e-11);
        Close.Absolute(0, back.Residual, 1e-13);
        Assert.InRange(back.Iterations, 2, 9);
        Assert.Empty(back.Warnings);
    }

    [Theory]
    [InlineData(0.4, 1.5)]
    [InlineData(-3, 0.5)]
    [InlineData(0.99999, 1e-5)]
    public void AnIntervalHasTheTextbookMoments(double mean, double deviation)
    {
        var (low, high) = ((-1 - mean) / deviation, (1 - mean) / deviation);
        var alpha = Normal.CDF(0, 1, -low) - Normal.CDF(0, 1, -high);
        var shift = (Normal.PDF(0, 1, low) - Normal.PDF(0, 1, high)) / alpha;
        var variance =
            1 + (((low * Normal.PDF(0, 1, low)) - (high * Normal.PDF(0, 1, high))) / alpha) - (shift * shift);

        var law = new Ellipsoid([0], 1).Truncate([mean], new[,] { { deviation * deviation } });

        Close.Relative(alpha, law.Alpha, 1e-10);
        Close.Absolute(mean + (deviation * shift), law.Mean[0], 1e-10 * deviation);
        Close.Relative(variance * deviation * deviation, law.Covariance[0, 0], 1e-10);
    }

    [Fact]
    public void AMeanKeepsItsDigitsFarFromTheCentreAndFarFromTheRegion()
    {
        var narrow = new Ellipsoid([1], 4).Truncate([3e-12], new[,] { { 1e-24 } });
        Close.Relative(3e-12, narrow.Mean[0], 1e-10);

        // The law is all but exp(x) on the interval.
        var wide = new Ellipsoid([0], 1).Truncate([1e15], new[,] { { 1e15 } });
        Close.Relative((1 / Math.Tanh(1)) - 1, wide.Mean[0], 1e-13);
    }

    [Fact]
    public void ASingularLawIsThatOfTheSectionThroughIt()
    {
        // The line through (3, 4)·0.12 along (4, −3)/5 cuts a chord of half-length 0.8.
        var (ball, along) = (new Ellipsoid([0, 0], 1), new[,] { { 0.32, -0.24 }, { -0.24, 0.18 } });
        var chord = new Ellipsoid([0], 0.64).Truncate([0.5], new[,] { { 0.5 } });

        var there = ball.Truncate([0.76, 0.18], along);
        var back = ball.Reconstruct(there.Mean, there.Covariance);

        Close.Relative(chord.Alpha, there.Alpha, 1e-14);
        Close.Relative([0.36 + (0.8 * chord.Mean[0]), 0.48 - (0.6 * chord.Mean[0])], there.Mean, 1e-14);
        Close.Relative(-0.48 * chord.Covariance[0, 0], there.Covariance[0, 1], 1e-14);
        Close.Relative([0.76, 0.18, 0, 0.5], [.. back.Mean, .. back.Lambda], 1e-13);
    }

    [Fact]
    public void APointStaysWhereItIs()
    {
        var (there, back) =
            (Ball.Truncate([0.5, 0, 0], new double[3, 3]), Ball.Reconstruct([0.5, 0, 0], new double[3, 3]));
        Close.Relative([1, 0.5, 0.5, 0], [there.Alpha, there.Mean[0], back.Mean[0], back.Lambda[2]], 1e-14);
        Assert.Equal([0, 0, 0], back.StandardErrors(10).Mean);
    }

    [Theory]
    [InlineData(0.1, 0.24, 0.3)]
    [InlineData(0.1, 0.24, 1e-7)]
    [InlineData(0.9, 0.05, 0.01)]
    [InlineData(0.3, 2, 0.05)]
    public void TheRegularisedLawBlendsToMomentsThatNoNormalLawHas(double offset, double variance, double weight)
    {
        double[] mean = [offset, 0.1, 0];
        var covariance = new[,] { { variance, 0.01, 0 }, { 0.01, variance, 0 }, { 0, 0, variance / 2 } };
        Assert.Throws<NoNormalLawException>(() => Ball.Reconstruct(mean, covariance));

        var law = Ball.Reconstruct(mean, covariance, weight);

        var inside = Ball.Truncate(law.Mean, law.Covariance);
        var blend = (Mean: new double[3], Covariance: new double[3, 3]);
        foreach (var (i, j) in Enumerable.Range(0, 9).Select(n => Math.DivRem(n, 3)))
        {
            blend.Mean[i] = ((1 - weight) * inside.Mean[i]) + (weight * law.Mean[i]);
            blend.Covariance[i, j] = ((1 - weight) * inside.Covariance[i, j]) + (weight * law.Covariance[i, j])
                + (weight * (1 - weight) * (law.Mean[i] - inside.Mean[i]) * (law.Mean[j] - inside.Mean[j]));
        }

        Whitened.Near((mean, covariance), blend, 1e-11);
    }

    [Theory]
    [InlineData(0, 0.2, 0, true)]
    [InlineData(0, 0.21, 0, true)]
    [InlineData(0.5, 0.249999999, 0, true)]
    [InlineData(0.5, 0.26, 0, false)]
    [InlineData(1.1, 0.01, 0.1, false)]
    public void NoNormalLawIsAsFlatAsTheUniformOne(double offset, double variance, double weight, bool inside)
    {
        var covariance = new[,] { { variance, 0, 0 }, { 0, variance, 0 }, { 0, 0, variance } };
        var failure = Assert.Throws<NoNormalLawException>(() => Ball.Reconstruct([offset, 0, 0], covariance, weight));
        Assert.Equal(inside, failure.InsideRegion);
        Assert.Contains(inside ? "infinite variance" : "times rho", failure.Message);
    }

    [Fact]
    public void AnIllConditionedLawIsWarnedOfAndThenRefused()
    {
        ReconstructedLaw Back(double rho)
        {
            var ball = new Ellipsoid([0, 0, 0], rho);
            var inside = ball.Truncate([1, 1, 0], Sigma);
            return ball.Reconstruct(inside.Mean, inside.Covariance);
        }

        var law = Back(1e-6);
        Assert.Equal("ill-conditioned", Assert.Single(law.Warnings).Code);
        Whitened.Near(([1, 1, 0], Sigma), (law.Mean, law.Covariance), law.Error);
        Assert.Contains("barely determine", Assert.Throws<ConvergenceException>(() => Back(1e-10)).Message);
    }

    [Fact]
    public void AMeanTooFarOutsideIsRefused() => Assert.Contains(
        "outside the region", Assert.Throws<ConvergenceException>(() => Ball.Truncate([1e13, 0, 0], Sigma)).Message);

    [Fact]
    public void ALawThatARoundingOfTheRadiusWouldMoveIsRefused() =>
        Assert.Throws<ConvergenceException>(() => new Ellipsoid([0], 1).Truncate([1 - 1e-9], new[,] { { 1e-18 } }));

    [Fact]
    public void AnEllipsoidOfTheLawsOwnShapeHoldsAChiSquareShare()
    {
        var region = new Ellipsoid([1, 2, 3], 5, Sigma);
        var law = region.Truncate([1, 2, 3], Sigma);
        Close.Relative(ChiSquared.CDF(3, 5), law.Alpha, 1e-13);
        Close.Relative(Math.Log(1 - ChiSquared.CDF(3, 5)), region.LogTail(Sigma), 1e-13);
        Close.Relative(0.6 * ChiSquared.CDF(5, 5) / ChiSquared.CDF(3, 5), law.Covariance[0, 1], 1e-13);
        Assert.Equal([1, 2, 3], law.Mean);

        // The point is the centre plus the second column of the shape.
        Close.Relative(2, region.SquaredDistance([1.6, 4, 3.1]), 1e-14);
        Assert.Equal(14, Ball.SquaredDistance([1, -2, 3]));
    }

    [Fact]
    public void BadInputIsRefusedWithItsCause()
    {
        static void Refused(string cause, Func<object> call) =>
            Assert.Contains(cause, Assert.Throws<InvalidInputException>(call).Message);

        var (origin, flat) = (new double[3], new[,] { { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 0.0 } });
        Refused("coordinates of the centre", () => new Ellipsoid([], 1));
        Refused("rho", () => new Ellipsoid(origin, 0));
        Refused("Coordinate 2 of the centre", () => new Ellipsoid([0, double.NaN], 1));
        Refused("The shape has 3 rows", () => new Ellipsoid([0, 0], 1, Sigma));
        Refused("singular", () => new Ellipsoid(origin, 1, flat));
        Refused("not symmetric", () => new Ellipsoid([0, 0], 1, new[,] { { 1, 0.5 }, { 0.1, 1 } }));
        Refused("The point has 2", () => Ball.SquaredDistance([1, 2]));
        Refused("Coordinate 1 of the mean", () => Ball.Truncate([double.PositiveInfinity, 0, 0], Sigma));
        Refused("The covariance has 3 rows and 2", () => Ball.Truncate(origin, new double[3, 2]));
        Refused("misses the region", () => Ball.Truncate([0, 0, 1], flat));
        Refused("1e100", () => new Ellipsoid(origin, 1e120).Truncate([1, 0, 0], Sigma));
        Refused("1e100", () => new Ellipsoid(origin, 1e-120).Truncate([1e-60, 0, 0], Sigma));
        Refused("1e50 radii", () => Ball.Truncate([1e51, 0, 0], Sigma));
        Refused("weight", () => Ball.Reconstruct(origin, Sigma, 1));
        Refused("weight", () => Ball.Reconstruct(origin, Sigma, -0.1));
        Refused("limit of 500", () => new Ellipsoid(new double[501], 1).Reconstruct(origin, Sigma));
        var large = new Ellipsoid(new double[201], 1).Reconstruct(new double[201], new double[201, 201]);
        Refused("limit of 200", () => large.StandardErrors(1000));
        Refused("number of points", () => Ball.Reconstruct(origin, Sigma, 0.5).StandardErrors(0));
    }
}

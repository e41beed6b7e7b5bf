using Untruncate.Core;
using static Untruncate.Regression.Core.Example;

namespace Untruncate.Regression.Core;

/// <summary>At the edge of what can be computed in an ellipsoid, a law is right or refused for its cause.</summary>
public class RegionLimitTests
{
    private static readonly Ellipsoid Interval = new([0], 1);

    [Fact]
    public void EachArgumentIsCheckedUnderItsOwnName()
    {
        IsRefused(() => _ = new Ellipsoid([], 1), "number of coordinates of the centre");
        IsRefused(() => _ = new Ellipsoid([0], -1), "rho");
        IsRefused(() => _ = new Ellipsoid([double.NaN], 1), "Coordinate 1 of the centre");
        IsRefused(() => Interval.Truncate([0, 0], Variance(1)), "The mean has 2");
        IsRefused(() => Interval.Truncate([0], new double[2, 2]), "2 rows", "centre has 1");
        IsRefused(() => Interval.Reconstruct([0.5], Variance(1e-101)), "1e100");
        IsRefused(() => new Ellipsoid(new double[501], 1).Reconstruct([0], Variance(1)), "dimension", "500");
        Assert.Throws<ArgumentNullException>("covariance", () => Interval.Truncate([0], null!));

        var large = new Ellipsoid(new double[201], 1).Reconstruct(new double[201], new double[201, 201]);
        IsRefused(() => large.StandardErrors(9), "dimension for standard errors", "200");
    }

    [Fact]
    public void ACentredLawHasNoLimitOfScale() =>
        Close.Relative(1.0 / 3, Interval.Truncate([0], Variance(1e200)).Covariance[0, 0], 1e-14);

    [Fact]
    public void ANarrowAxisKeepsTheDigitsOfItsMeanBesideAWideOne()
    {
        var law = new Ellipsoid([0.5, 0], 1).Truncate([3e-12, 3], new[,] { { 1e-24, 0 }, { 0, 2 } });

        Close.Relative(3e-12, law.Mean[0], 1e-10);
    }

    [Fact]
    public void AThinLayerIsNamedAsTheCause() => Assert.Contains(
        "too thin a layer", Assert.Throws<ConvergenceException>(() => Interval.Truncate([1e9], Variance(1))).Message);

    [Theory]
    [InlineData(0, (1.0 / 3) - 2e-16)]
    [InlineData(0, 0.34)]
    [InlineData(0, 1 - 1e-15)]
    [InlineData(0.5, 0.75 - 1e-15)]
    [InlineData(0.99, 1e-3)]
    [InlineData(0.999999, 2e-12)]
    public void MomentsThatAreFlatToRoundingOrFlatterHaveNoNormalLaw(double mean, double variance)
    {
        var failure = Assert.Throws<NoNormalLawException>(() => Interval.Reconstruct([mean], Variance(variance)));

        Assert.True(failure.InsideRegion);
        Assert.Contains("No normal law has this mean and covariance", failure.Message);
    }

    [Fact]
    public void MomentsOfTheBoundaryAloneAreNotInsideTheRegion() => Assert.False(
        Assert.Throws<NoNormalLawException>(() => Interval.Reconstruct([0.5], Variance(0.75))).InsideRegion);

    [Fact]
    public void AnIllConditionedLawStatesItsError()
    {
        var law = Interval.Reconstruct([0], Variance((1.0 / 3) - 1e-8));

        Assert.Contains($"off by {law.Error:0e0} of a standard deviation", Assert.Single(law.Warnings).Message);
    }

    [Fact]
    public void AtTheBoundaryTheErrorFollowsTheResponseToARoundingOfTheRadius()
    {
        static double InRoundings(double weight)
        {
            ReconstructedLaw At(double rho) => new Ellipsoid([0], rho).Reconstruct([0.9999], Variance(4e-9), weight);
            var (law, moved) = (At(1), At(1 + 1e-9));
            var response = Math.Max(
                Math.Abs(moved.Mean[0] - law.Mean[0]) / Math.Sqrt(law.Lambda[0]),
                Math.Abs((moved.Lambda[0] / law.Lambda[0]) - 1));
            return law.Error / (response / 1e-9 * Elementary.UnitRoundoff);
        }

        Assert.InRange(InRoundings(0), 4, 100);
        Assert.InRange(InRoundings(0.7) / InRoundings(0), 0.5, 2);
    }

    [Theory]
    [InlineData(0.5, 1e-2)]
    [InlineData(0.5, 1e-5)]
    [InlineData(0.5, 1e-14)]
    [InlineData(3, 1e-9)]
    public void ASmallWeightCostsAFewStepsForEachOfItsDigits(double variance, double weight)
    {
        var law = Interval.Reconstruct([0.1], Variance(variance), weight);

        var inside = Interval.Truncate(law.Mean, law.Covariance);
        double Blended(Func<double, double, double> moment) =>
            ((1 - weight) * moment(inside.Mean[0], inside.Covariance[0, 0]))
            + (weight * moment(law.Mean[0], law.Covariance[0, 0]));
        Close.Relative([0.1, variance + 0.01], [Blended((m, _) => m), Blended((m, s) => s + (m * m))], 1e-11);
        Assert.InRange(law.Iterations, 1, 10 * (1 - Math.Log10(weight)));
    }

    [Theory]
    [InlineData(0.1, 0.1, 1e-25)]
    [InlineData(0.1, 1e-3, 1e-30)]
    [InlineData(0.9, 1e-7, 1e-300)]
    public void AWeightBelowRoundingLeavesTheExactLaw(double mean, double variance, double weight)
    {
        var inside = Interval.Truncate([mean], Variance(variance));

        var law = Interval.Reconstruct(inside.Mean, inside.Covariance, weight);

        Close.Relative([mean, variance], [law.Mean[0], law.Lambda[0]], 1e-12);
    }

    [Fact]
    public void AFailedSearchBlamesTheRegionOnlyIfNoPointsInItHaveTheMoments()
    {
        static Action Search(double variance) => () => Interval.Reconstruct([1 - 1e-14], Variance(variance), 1e-14);

        Assert.Contains("too close to the boundary", Assert.Throws<ConvergenceException>(Search(1e-15)).Message);
        Assert.False(Assert.Throws<NoNormalLawException>(Search(1e-10)).InsideRegion);
    }

    private static double[,] Variance(double value) => new[,] { { value } };
}

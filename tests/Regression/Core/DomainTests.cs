using Untruncate.Core;
using static Untruncate.Regression.Core.Example;

namespace Untruncate.Regression.Core;

public class DomainTests
{
    public static TheoryData<ReconstructionMethod> AllMethods => Methods;

    [Fact]
    public void SlacksAndSmallestRadii()
    {
        double[] mu = [2, 0, 3, 1];
        Assert.Equal([1, 5, -1, 3], Domain.Slacks(11, mu));
        Assert.Equal((12, 10, 1), (Domain.SmallestRho(mu), Domain.SeriesSmallestRho(mu), Domain.SeriesSlack(11, mu)));
        Assert.Equal(
            [false, false, true], [Domain.Contains(11, mu), Domain.Contains(12, mu), Domain.Contains(12.000001, mu)]);
        Assert.Equal([false, true], [Domain.SeriesContains(10, mu), Domain.SeriesContains(10.000001, mu)]);
    }

    [Fact]
    public void ASlackSurvivesTheCancellationOfALongSum() =>
        Assert.Equal(
            -1e4 * Math.ScaleB(1, -80), Domain.Slacks(3, [1, .. Enumerable.Repeat(Math.ScaleB(1, -80), 10_000)])[0]);

    [Fact]
    public void ASumThatOverflowsIsOutside()
    {
        Assert.False(Domain.Contains(1e308, [1e308, 1e308]));
        Assert.Equal(double.PositiveInfinity, Domain.SmallestRho([1e308, 1e308]));
    }

    [Fact]
    public void TheCuspsInThreeDimensions() =>
        Assert.Equal([[12, 12, 12], [0, 15, 15], [0, 0, 20]], Domain.Cusps(60, 3));

    [Theory]
    [MemberData(nameof(AllMethods))]
    public void TheBoundaryIsOutsideWhicheverWayItsDecimalsRound(ReconstructionMethod method) =>
        Assert.All([(1, 0.2), (1.5, 0.3), (5.0, 1.0)], point => Assert.Contains(
            "on the boundary of the domain",
            Assert.Throws<OutsideDomainException>(
                () => Reconstructor.Reconstruct(
                    point.Item1, [point.Item2, point.Item2, point.Item2], new() { Method = method })).Message));

    [Fact]
    public void TwoRoundingsInsideTheBoundaryIsSolved()
    {
        // For v = 1 and a small slack s, λ = 2ρ/(15s) to first order.
        var slack = Math.ScaleB(1, -50);
        var result = Reconstructor.Reconstruct(3 + slack, [1]);
        Close.Relative(2 * 3 / (15 * (slack / 3)), result.Lambda[0], 1e-13);
        result.Warns("ill-conditioned", "eigenvalue 1 ", "about 16 digits");
        Reconstructor.Reconstruct(3 + 1e-9, [1], Series).Warns("ill-conditioned", "leading term", "3e+09");
        Assert.Empty(Reconstructor.Reconstruct(3 + 1e-6, [1]).Warnings);
    }

    [Fact]
    public void OutsideTheExactDomainTheSeriesMayStillApply()
    {
        var failure = Assert.Throws<OutsideDomainException>(() => Reconstructor.Reconstruct(11, [2, 0, 3, 1]));
        Assert.Equal((2, 12, true), (failure.Index, failure.SmallestRho, failure.SeriesApplies));
        Assert.Matches(
            @"No exact.*eigenvalue 3 \(mu = 3\).*outside the domain.*rho > 12.*\(1\.3\).*is 11\.$",
            failure.Message);
        Reconstructor.Reconstruct(11, [2, 0, 3, 1], Series).Warns("outside the domain (1.3)");
        Assert.Throws<OutsideDomainException>(() => Reconstructor.Exact(11, [2, 3, 1], new double[3], new double[99]));
    }

    [Fact]
    public void OutsideBothDomainsEachMethodNamesTheRhoItNeeds()
    {
        var exact = Assert.Throws<OutsideDomainException>(() => Reconstructor.Reconstruct(9, [2, 3, 1]));
        var series = Assert.Throws<OutsideDomainException>(() => Reconstructor.Reconstruct(9, [2, 3, 1], Series));
        Assert.Equal((1, 12, false), (exact.Index, exact.SmallestRho, exact.SeriesApplies));
        Assert.Equal((1, 10, false), (series.Index, series.SmallestRho, series.SeriesApplies));
        Assert.Matches("rho > 12", exact.Message);
        Assert.Matches(@"outside the domain.*rho > 10.*\(1\.7\).*is 9.*eigenvalue 2 .*rho > 12", series.Message);
    }
}

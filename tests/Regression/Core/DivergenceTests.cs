using Untruncate.Core;
using static Untruncate.Regression.Core.Example;

namespace Untruncate.Regression.Core;

public class DivergenceTests
{
    private static string[] Codes(Reconstruction result) => [.. result.CodedWarnings.Select(warning => warning.Code)];

    [Fact]
    public void ThePolesAreWhereTheRatioOfTheTermsPutsThem()
    {
        var (bound, terms) = (SeriesBound.Of(1, Mu(1)), At(1, Series with { Order = 32 }).Terms!);

        Close.Relative(
            [terms[31][0] / terms[32][0], terms[31][3] / terms[32][3], -terms[31][0] / terms[32][0]],
            [bound.Poles[0]!.Value, bound.Poles[3]!.Value, bound.Radius],
            1e-4);
    }

    // In each case μ̄ = 3, so μ(ε) is positive from ε = −1 to 3/2, and the poles are (ρ − 15)/2 over −2, −1 and 3.
    [Theory]
    [InlineData(16, 1.0 / 6, -0.25, -0.5, 1.0 / 6)]
    [InlineData(18, 0.5, -0.75, null, 0.5)]
    [InlineData(19, 2.0 / 3, null, null, 2.0 / 3)]
    [InlineData(23, 1, null, null, 4.0 / 3)]
    [InlineData(24, 1, null, null, null)]
    public void APoleCountsOnlyWhileEveryVarianceIsPositive(
        double rho, double radius, double? low, double? middle, double? high)
    {
        var bound = SeriesBound.Of(rho, [2, 0, 6, 1]);

        Assert.Equal([middle, null, high, low], bound.Poles);
        Assert.Equal(radius, bound.Radius);
    }

    [Fact]
    public void AnEigenvalueAtTheMeanHasNoPole()
    {
        Assert.Equal([-0.5, null, 0.5], SeriesBound.Of(11, [1, 2, 3]).Poles);
        Assert.Equal(double.PositiveInfinity, SeriesBound.Of(11, [0.1, 0.1, 0, 0.1]).Radius);
        Assert.Equal(double.PositiveInfinity, SeriesBound.Of(11, [0, 0]).Radius);
        Assert.Throws<OutsideDomainException>(() => SeriesBound.Of(10, [1, 2, 3]));
    }

    // μ̄ = 3, so the pole of the lowest eigenvalue is (15 − ρ)/4.
    [Theory]
    [InlineData(18, "ε = -0.75. Use")]
    [InlineData(19, "ε = -1. Use")]
    public void TheSeriesWarnsBeforeAnyTermGrows(double rho, string place)
    {
        var result = Reconstructor.Reconstruct(rho, [4, 0, 1, 4], Series with { Order = 0 });

        Assert.Equal(["series-diverges"], Codes(result));
        result.Warns("eigenvalue 3 provably diverges", place, "exact");
    }

    [Fact]
    public void GrowthThatIsSeenJoinsTheSameWarning()
    {
        Assert.Equal(["series-diverges"], Codes(At(1, Series)));
        At(1, Series).Warns("ε = -0.89", "grow after order");
    }

    [Fact]
    public void ItIsSilentWhereTheTheoremIs()
    {
        ReconstructionOptions[] others =
        [
            Pade,
            Series with { ExpansionPoint = 0.14 },
            Series with { Splitting = Splitting.Logarithmic },
            new() { Method = ReconstructionMethod.Mixed },
        ];

        Assert.All(others, options => At(1, options).DoesNotWarn("provably"));
        Reconstructor.Reconstruct(19.001, [4, 0, 1, 4], Series).DoesNotWarn("provably");
    }

    [Theory]
    [InlineData(ReconstructionMethod.Perturbative, 1, "negative-variance")]
    [InlineData(ReconstructionMethod.Pade, 8, "pade-pole")]
    public void WithoutASolutionEveryWarningAdvisesRegularizing(ReconstructionMethod method, int order, string code)
    {
        var result = Reconstructor.Reconstruct(16, [2, 6, 1], new() { Method = method, Order = order });

        Assert.Equal(["outside-domain", code], Codes(result)[..2]);
        result.Warns("No normal law", "rho > 21.", "provably diverges", "count of points");
        Assert.All(result.Warnings, warning => Assert.Contains("Use the regularized method", warning));
    }
}

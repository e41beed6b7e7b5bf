using Untruncate.Core;
using static Untruncate.Regression.Core.Example;

namespace Untruncate.Regression.Core;

public class BadInputTests
{
    private static readonly (string Name, Action<double, double[]> Call)[] TakersOfRhoAndASpectrum =
    [
        ("lambda", (rho, values) => TruncationMap.Truncate(rho, values)),
        ("lambda", (rho, values) => TruncationMap.Truncate(rho, values, new double[2])),
        ("lambda", (rho, values) => TruncationMap.LogAlpha(rho, values)),
        ("lambda", (rho, values) => TruncationMap.Jacobian(rho, values)),
        ("mu", (rho, values) => Domain.Contains(rho, values)),
        ("mu", (rho, values) => Domain.Slacks(rho, values)),
        ("mu", (rho, values) => Domain.SeriesContains(rho, values)),
        ("mu", (rho, values) => Reconstructor.Reconstruct(rho, values)),
        ("mu", (rho, values) => Reconstructor.Reconstruct(rho, values, Series with { ExpansionPoint = 0.1 })),
        ("mu", (rho, values) => Reconstructor.Exact(rho, values, new double[2], new double[99])),
    ];

    [Theory]
    [InlineData(-1, "negative")]
    [InlineData(double.NaN, "not a finite number")]
    [InlineData(double.PositiveInfinity, "not a finite number")]
    public void ABadEigenvalueIsNamedWithItsPlace(double value, string cause)
    {
        Assert.All(TakersOfRhoAndASpectrum, taker =>
            IsRefused(() => taker.Call(9, [1, value]), $"Eigenvalue 2 of {taker.Name}", cause));
        IsRefused(() => Domain.SmallestRho([value]), "of mu", cause);
        IsRefused(() => Domain.SeriesSmallestRho([value]), "of mu", cause);
        IsRefused(() => Tallis.Map(9, 2, value), "of lambda", cause);
        IsRefused(() => Tallis.Inverse(9, 2, value), "of mu", cause);
        IsRefused(() => _ = new TallisPoint(9, 2, value), "lambda must be positive");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void ABadRhoIsNamed(double rho)
    {
        Assert.All(TakersOfRhoAndASpectrum, taker =>
            IsRefused(() => taker.Call(rho, [1, 2]), "squared radius", "positive"));
        IsRefused(() => Domain.Cusps(rho, 2), "squared radius");
        IsRefused(() => _ = new TallisPoint(rho, 2, 1), "squared radius");
    }

    [Fact]
    public void SizesPastTheLimitsAreRefused()
    {
        var point = new TallisPoint(1, 2, 1);
        IsRefused(() => Reconstructor.Reconstruct(1, ReadOnlySpan<double>.Empty), "number of eigenvalues");
        IsRefused(() => TruncationMap.Truncate(1, new double[10_000_001]), "10000000", "10000001");
        IsRefused(() => Reconstructor.WorkspaceLength(10_000_001), "number of eigenvalues");
        IsRefused(() => Reconstructor.Reconstruct(1, new double[3_030_304], Series with { Order = 32 }),
            "number of terms", "100000032");
        IsRefused(() => TruncationMap.Jacobian(1, new double[3001]), "Jacobian", "3000");
        IsRefused(() => TruncationMap.Integral(1, [1], new int[151]), "number of indices");
        IsRefused(() => TruncationMap.Integral(1, [1, 2], 2), "index");
        IsRefused(() => Domain.Cusps(1, 3001), "dimension");
        IsRefused(() => Tallis.Map(1, 0, 1), "dimension");
        IsRefused(() => Tallis.Inverse(1, 0, 0.1), "dimension");
        IsRefused(() => _ = new TallisPoint(1, 0, 1), "dimension");
        IsRefused(() => _ = new TallisPoint(1e-300, 1, 1e300), "rho/lambda");
        IsRefused(() => point.Ratio(-1), "ratio");
        IsRefused(() => point.Jacobian(2, 0), "index");
        IsRefused(() => point.InverseJacobian(0, 2), "index");
    }

    [Fact]
    public void BadOptionsAreRefused()
    {
        IsRefused(() => At(6, Series with { Order = 33 }), "order", "32", "33");
        IsRefused(() => At(6, Series with { Order = -1 }), "order");
        IsRefused(() => At(6, Series with { ExpansionPoint = 0 }), "expansion point must be positive");
        IsRefused(() => At(6, Series with { ExpansionPoint = 1 }), "expansion point must be below rho/(v + 2) = 1,");
        IsRefused(() => At(6, new() { Method = (ReconstructionMethod)5 }), "method");
        IsRefused(() => At(6, new() { Splitting = (Splitting)2 }), "splitting");
        IsRefused(() => At(6, new() { ExactCount = 5 }), "exact eigenvalues");
        IsRefused(() => At(6, new() { SampleSize = 1 }), "sample size");
    }

    [Fact]
    public void TheLogarithmicSplittingNeedsItsLogarithm() => IsRefused(
        () => Reconstructor.Reconstruct(99, [3, 1], Series with { Splitting = Splitting.Logarithmic }),
        "(3.5)", "eigenvalue 2", "is -1,", "larger unit");

    [Fact]
    public void AResultThatOverflowsIsAnErrorAndNotInfinity()
    {
        IsRefused(() => Reconstructor.Reconstruct(3.000001e307, [1e307]), "too large");
        IsRefused(() => Tallis.Inverse(3.000001e307, 1, 1e307), "too large");
        IsRefused(() => Reconstructor.Reconstruct(8 + 1e-13, [1, 3], Series with { Order = 32 }), "too large");
    }

    [Fact]
    public void BuffersMustBeLongEnoughAndApart()
    {
        var (mu, spare) = (new double[40], new double[40]);
        IsRefused(() => TruncationMap.Truncate(1, [1, 2], new double[1]), "buffer mu", "2 numbers");
        IsRefused(() => TruncationMap.Truncate(1, mu, mu), "overlap");
        IsRefused(() => Reconstructor.Exact(1, mu.AsSpan(0, 2), mu, spare), "buffer lambda");
        IsRefused(() => Reconstructor.Exact(1, mu.AsSpan(0, 2), spare, mu), "buffer workspace");
        IsRefused(() => Reconstructor.Exact(1, mu.AsSpan(0, 2), spare, spare), "buffer workspace");
    }
}

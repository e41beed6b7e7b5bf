using Untruncate.Core;

namespace Untruncate.Regression.Core;

public class TallisTests
{
    public static TheoryData<int> Lines => ReferenceFile.LineNumbers("tallis");

    [Theory]
    [MemberData(nameof(Lines))]
    public void BuildingBlocksMatchThePrintedFormulasAt120Digits(int number)
    {
        var line = ReferenceFile.Line("tallis", number);
        double Value(string key) => line.GetProperty(key).Number();
        double[] List(string key) => line.GetProperty(key).Numbers();
        var v = (int)Value("dimension");

        var point = new TallisPoint(4 * Value("x"), v, 4);

        Assert.Equal(v, point.Dimension);
        Close.Relative(List("ratios"), [.. Enumerable.Range(0, 4).Select(point.Ratio)], 1e-15);
        Close.Relative([Value("d"), Value("xi")], [point.D, point.Xi], 1e-14);
        Close.Absolute(Value("logCdf"), point.LogCdf, 1e-12 * Math.Max(1, -Value("logCdf")));
        Close.Absolute(Value("logDeterminant"), point.LogDeterminant, 1e-14 * Math.Max(1, -Value("logDeterminant")));
        Close.Relative(Math.Exp(Value("logDeterminant")), point.Determinant, 1e-12);
        for (var j = 0; j < Math.Min(v, 2); j++)
        {
            Close.Relative(List("jacobian")[j], point.Jacobian(0, j), 1e-14);
            Close.Relative(List("inverseJacobian")[j], point.InverseJacobian(j, 0), 1e-14);
        }

        // (2.25) with every index equal: Δ = (2m + 1)!!, over (2λ̃)ᵐ.
        var factor = 1.0;
        for (var m = 0; m < List("differences").Length; m++)
        {
            Close.Relative(factor * List("differences")[m], point.Derivative(new int[m], [0]), 1e-12);
            factor *= ((2 * m) + 3) / 8.0;
        }
    }

    [Theory]
    [MemberData(nameof(Lines))]
    public void TheMapIsLambdaTimesTheFirstRatio(int number)
    {
        var line = ReferenceFile.Line("tallis", number);
        var (v, x) = ((int)line.GetProperty("dimension").Number(), line.GetProperty("x").Number());
        Close.Relative(4 * line.GetProperty("ratios")[1].Number(), Tallis.Map(4 * x, v, 4), 1e-15);
    }

    // Expected values: the root of (1.4) in mpmath at 60 digits, for μ̃ as the double given.
    [Theory]
    [InlineData(6, 4, 0.5, 0.5303561403011685)]
    [InlineData(1, 1, 0.3333333333, 1333332482.817079)]
    [InlineData(1, 2, 0.2499999999999, 208326377434.10565)]
    [InlineData(1, 2, 0.01, 0.01)]
    [InlineData(1, 3, 0.04, 0.04000496319189893)]
    [InlineData(1000003, 1000000, 1, 2.999991000080999)]
    [InlineData(1000002.00001, 1000000, 1, 200001.40540699515)]
    [InlineData(1001000, 1000000, 1, 1.0013859797541664)]
    [InlineData(1008000, 1000000, 1, 1.0000000000691118)]
    [InlineData(2003, 2000, 1, 2.9955201245444325)]
    public void TheInverseIsAccurateUpToTheBoundary(double rho, int v, double mu, double lambda) =>
        Close.Relative(lambda, Tallis.Inverse(rho, v, mu), 1e-13);

    // Expected value: (4.20) in mpmath at 400 digits.
    [Fact]
    public void XiDoesNotAmplifyTheRoundingOfRhoOverLambda() => Close.Relative(
        2.0161630982343732e-89, new TallisPoint(2.010539109166515e81, 3, 4.556342743445249e78).Xi, 1e-15);

    // Expected values: the alternating sum (2.23) in mpmath at 400 digits.
    [Theory]
    [InlineData(40, 38, 1, -0.043283487922495838)]
    [InlineData(1_000_000, 1e6, 30, 6.0979523912697274e-41)]
    public void DerivativesInManyDimensions(int v, double x, int order, double expected) =>
        Close.Relative(expected, new TallisPoint(x, v, 1).Derivative(new int[order], []), 1e-13);

    // The second difference of F vanishes at ρ/λ̃ = 7. Expected value: (2.23) in mpmath at 60 digits.
    [Fact]
    public void ADerivativeKeepsItsDigitsNextToItsZero() =>
        Close.Relative(-1.2395209514005338e-8, new TallisPoint(21.000003, 3, 3).Derivative([0, 0], [0]), 1e-13);

    // Expected values: Kummer's series in mpmath at 60 digits.
    [Theory]
    [InlineData(1.2806067844333606e53, 27, 2.1878444452378332e51, -0.0004094665689577458)]
    [InlineData(7, 6, 3, -2.17713533701117)]
    [InlineData(900, 100, 3, -7.412100857322876e-22)]
    [InlineData(90, 200, 3, -107.77387826615299)]
    [InlineData(75, 100, 3, -34.412137614326625)]
    [InlineData(3_030_000, 1_000_000, 3, -9.068528823266189e-13)]
    [InlineData(30_100_000, 10_000_000, 3, -4.8309715763104753e-14)]
    public void TheLogarithmOfTheCdfSurvivesTheCancellationOfItsTerms(double rho, int v, double lambda, double log) =>
        Close.Absolute(log, new TallisPoint(rho, v, lambda).LogCdf, 3e-14 * Math.Max(1, -log));

    // 1 − F is below 1e-40 here.
    [Fact]
    public void TheLogarithmOfACdfNearOneIsNotRoundingError() => Assert.All(
        Enumerable.Range(200, 20), x => Close.Absolute(0, new TallisPoint(x, 3, 1).LogCdf, 1e-20));

    [Fact]
    public void TheLimitsAreThoseOfEquation15()
    {
        Assert.Equal([0, 0], [Tallis.Map(1, 3, 0), Tallis.Inverse(1, 3, 0)]);
        Close.Relative([1e-300, 1e-300], [Tallis.Map(1e300, 3, 1e-300), Tallis.Inverse(1e300, 3, 1e-300)], 1e-15);
        Close.Relative(2e-301, Tallis.Map(1e-300, 3, 1e300), 1e-15);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e-300)]
    public void WithoutTruncationTheIntegralsAreGaussianMoments(double lambda)
    {
        var point = new TallisPoint(1e300, 3, lambda);
        Assert.Equal([1, 1, 3, 45],
            [point.Integral(), point.Integral(0, 1), point.Integral(2, 2), point.Integral(1, 0, 1, 0, 1)]);
        Assert.Equal([1, 2, 0, 0], [point.Determinant, point.D, point.Xi, point.Derivative(new int[20], [])]);
    }

    [Fact]
    public void TheInverseStopsAtTheBoundary()
    {
        var failure = Assert.Throws<OutsideDomainException>(() => Tallis.Inverse(5, 3, 1));
        Assert.Equal((null, 5, false), (failure.Index, failure.SmallestRho, failure.SeriesApplies));
    }
}

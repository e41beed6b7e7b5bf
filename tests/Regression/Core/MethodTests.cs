using Untruncate.Core;
using static Untruncate.Regression.Core.Example;

namespace Untruncate.Regression.Core;

public class MethodTests
{
    private static readonly ReconstructionOptions FixedPoint = new() { Method = ReconstructionMethod.FixedPoint };
    private static readonly ReconstructionOptions Mixed = new() { Method = ReconstructionMethod.Mixed };

    public static TheoryData<ReconstructionMethod> AllMethods => Methods;

    [Theory]
    [InlineData(1)]
    [InlineData(6)]
    [InlineData(10)]
    public void TheFixedPointBoundsItsErrorAndNotItsStep(double rho)
    {
        var result = At(rho, FixedPoint);
        Close.Relative(Lambda, result.Lambda, 1e-10);
        Close.Relative(At(rho).Condition!, result.Condition!, 1e-6);
        Assert.Empty(result.Warnings);

        // The error shrinks by about 1 − 1/condition a step, and ten digits are 23 e-folds.
        Assert.InRange(result.Iterations!.Value / result.Condition!.Max(), 10, 30);
        var residual = TruncationMap.Truncate(rho, result.Lambda).Mu.Zip(Mu(rho), (x, y) => Math.Abs(x - y) / y).Max();
        Close.Absolute(residual, result.Residual!.Value, 2e-15);
    }

    [Theory]
    [InlineData(1e-12)]
    [InlineData(1e12)]
    public void GrowthIsJudgedAlikeInAnyUnit(double unit)
    {
        Reconstructor.Reconstruct(unit, [.. Mu(1).Select(mu => mu * unit)], Series).Warns("grow", "pade");
        Assert.Empty(Reconstructor.Reconstruct(400 * unit, [unit, 2 * unit], Series with { Order = 8 }).Warnings);
    }

    [Fact]
    public void WithoutTruncationTheSeriesEndsAtItsFirstOrder() =>
        Close.Relative([1, 2], Reconstructor.Reconstruct(1e300, [1, 2], Series with { Order = 32 }).Lambda, 1e-15);

    [Fact]
    public void TheNoiseOfTheTermsIsTheErrorInDoublesScaledToThePrecision()
    {
        // Here doubles lose half their digits, in the last terms.
        var line = ReferenceFile.Line("perturbative", 26);
        double[] terms = [.. line.GetProperty("terms").EnumerateArray().SelectMany(term => term.Numbers())];
        var (mu, options) = (line.Expand("mu"), Series with { Order = 32 });
        var plain = new Expansion(32, mu, options).Terms<PlainDouble>(out _).SelectMany(term => term);
        var error = plain.Zip(terms, (x, y) => Math.Abs(x - y)).Max() / terms.Max(Math.Abs);

        Assert.InRange(PerturbativeSeries.Expand(32, mu, options).Noise / (error * Elementary.UnitRoundoff), 1, 100);
    }

    [Theory]
    [InlineData(1e-10, "^$")]
    [InlineData(2e-10, "Rounding.*2e-10 of the largest.*lower order")]
    [InlineData(double.NaN, "Rounding")]
    public void NoisePastTheDocumentedAccuracyIsReported(double noise, string pattern)
    {
        var warnings = new List<Warning>();
        SeriesMethods.WarnOfNoise(new([[1]], Condition: 1, noise), warnings);
        Assert.Matches(pattern, string.Concat(warnings.Select(warning => warning.Message)));
    }

    [Fact]
    [Trait("Depth", "Deep")]
    public void TheFixedPointGivesUpWhereItWouldCrawlForEver()
    {
        var failure = Assert.Throws<ConvergenceException>(() => Reconstructor.Reconstruct(3 + 1e-9, [1], FixedPoint));
        Assert.Contains("did not converge", failure.Message);
    }

    // Expected values: mpmath's Padé approximants of terms computed at 250 digits.
    [Theory]
    [InlineData(1, 4, 0.09987436864396, 0.3000071354828, 0.80026839170413, 2.2053039989908)]
    [InlineData(6, 3, 0.11165865114716, 0.30318994302101, 0.79979184190342, 2.519218835913)]
    [InlineData(6, 16, 0.099899650564729, 0.2999888943578, 0.80001282523402, 2.200155710603)]
    [InlineData(10, 4, 0.091568754936855, 0.29730387929927, 0.79604672595836, 2.2269891921879)]
    public void PadeApproximants(double rho, int order, params double[] expected)
    {
        var result = At(rho, Pade with { Order = order });
        Close.Relative(expected, result.Lambda, 1e-9);
        Assert.Empty(result.Warnings);
    }

    [Fact]
    public void APadePoleOnTheWayIsReported() =>
        At(6, Pade with { Order = 5 }).Warns("pole", "ε = 0.608 for eigenvalue 3.");

    // The denominator vanishes at ε = 0.027, but so does the numerator.
    [Fact]
    public void APoleThatCancelsIsNone() => Assert.Empty(At(10, Pade with { Order = 16 }).Warnings);

    [Fact]
    public void ADegenerateSeriesIsItsOwnPadeApproximant()
    {
        var tied = Reconstructor.Reconstruct(6, [0.5, 0.5, 0.5], Pade with { Order = 9 });
        var free = Reconstructor.Reconstruct(1e6, [1, 2, 6], Pade with { Order = 9 });
        Close.Relative([.. Enumerable.Repeat(Tallis.Inverse(6, 3, 0.5), 3)], tied.Lambda, 1e-15);
        Close.Relative([1, 2, 6], free.Lambda, 1e-15);
        Assert.Empty(tied.Warnings.Concat(free.Warnings));
    }

    [Fact]
    public void TheFirstOrderOfThePapersExampleIsNegative()
    {
        var result = At(6, Series with { Order = 1 });
        Close.Absolute(-0.0030, result.Lambda[0], 5e-5);
        result.Warns("negative variance", "-0.003", "eigenvalue 1.", "another order");
        Reconstructor.Reconstruct(6, [1.2, 0.01, 0.01, 0], Series with { Order = 1 }).DoesNotWarn("eigenvalue 4");
        Reconstructor.Reconstruct(4, [1.2, 0.01, 0.01], Series with { Order = 1 }).Warns("eigenvalue 2 (and 1 more)");
    }

    [Fact]
    public void ASumThatCancelsToRoundingIsReported()
    {
        Reconstructor.Reconstruct(1e6, [1, 1e-12], Series).Warns("cancel for eigenvalue 2,");
        Reconstructor.Reconstruct(1e6, [1, 1e-12], Pade).Warns("fewer than 8 digits", "of eigenvalue 2.");
        Assert.Empty(Reconstructor.Reconstruct(1e6, [1, 1e-9], Series).Warnings);
        Assert.Empty(Reconstructor.Reconstruct(1e6, [1, 1e-12], Mixed).Warnings);
    }

    [Theory]
    [InlineData(1, 4, true)]
    [InlineData(6, 0, false)]
    [InlineData(6, 4, false)]
    [InlineData(6, 8, false)]
    [InlineData(6, 24, true)]
    [InlineData(10, 24, true)]
    public void GrowingTermsAreReported(double rho, int order, bool grows) =>
        Assert.Equal(grows, At(rho, Series with { Order = order }).Warnings.Any(warning => warning.Contains("grow")));

    [Fact]
    public void GrowthFarBelowRoundingIsNotReported() =>
        Assert.Empty(Reconstructor.Reconstruct(400, [1, 2], Series with { Order = 8 }).Warnings);

    [Theory]
    [InlineData(null, 2)]
    [InlineData(0, 0)]
    [InlineData(3, 3)]
    [InlineData(5, 4)]
    public void MixedTakesTheLowerEigenvaluesFromTheExactSolution(int? count, int exact)
    {
        var result = Reconstructor.Reconstruct(6, [.. Mu(6).Reverse(), 0], Mixed with { ExactCount = count });
        double[] expected = [0, .. Lambda[..exact], .. At(6, Series).Lambda[exact..]];
        Close.Relative([.. expected.Reverse()], result.Lambda, 1e-13);
        Assert.Equal((5, 5), (result.Terms!.Length, result.Condition!.Length));
    }

    [Fact]
    public void MixedKeepsTiesTiedAndWarnsOfItsOwnValuesOnly()
    {
        var tied = Reconstructor.Reconstruct(6, [0.1, 0.3, 0.3, 1], Mixed).Lambda;
        Assert.Equal(tied[1], tied[2]);
        Assert.Empty(At(6, Mixed with { Order = 1 }).Warnings);
        At(1, Mixed).Warns("grow");
    }

    [Theory]
    [MemberData(nameof(AllMethods))]
    public void AZeroEigenvalueLowersTheDimension(ReconstructionMethod method)
    {
        var options = new ReconstructionOptions { Method = method };
        var result = Reconstructor.Reconstruct(6, [0, .. Mu(6), -0.0], options);
        Close.Relative([0, .. At(6, options).Lambda, 0], result.Lambda, 1e-13);
        Assert.Equal(method, result.Method);
        Assert.Empty(result.Warnings);
        Assert.Equal([0, 0], Reconstructor.Reconstruct(6, [0, 0], options with { Order = 6 }).Lambda);
    }

    [Theory]
    [MemberData(nameof(AllMethods))]
    public void ExtremeRatiosWork(ReconstructionMethod method)
    {
        var result = Reconstructor.Reconstruct(1e300, [3e-300, 1e-300], new() { Method = method });
        Close.Relative([3e-300, 1e-300], result.Lambda, 1e-14);
        Assert.Empty(result.Warnings);
    }
}

using Untruncate.Core;
using static Untruncate.Regression.Core.Example;

namespace Untruncate.Regression.Core;

/// <summary>What a reconstruction says beside its result, in a centred ball and in any other region.</summary>
public class ReconstructionWarningTests
{
    private static readonly Ellipsoid Disc = new([0, 0], 1);

    [Theory]
    [InlineData(1.5, "outside-domain", "sampling error can explain", "no upper limit")]
    [InlineData(2, "outside-domain", "more evenly than any normal law")]
    [InlineData(2.5, "no-normal-law", "rho > 7.5", "25 points", "estimates nothing", "Check rho and the centre")]
    public void FlatMomentsAreBlamedOnChanceUpToFiveErrors(double mu, string code, params string[] phrases) =>
        Has(Reconstructor.Reconstruct(3, [mu], Regularised(25)), code, phrases);

    [Fact]
    public void AnUnfinishedFixedPointIsMarked() => Has(
        IterativeMethods.Run(6, Mu(6), new() { Method = ReconstructionMethod.FixedPoint }, budget: 0), "step-limit");

    [Fact]
    public void ASeriesIsNotLostWhereItsStandardErrorsCannotBeFound()
    {
        // Three axes hold 99% of ρ, which is inside (1.7) only because of the many narrow ones.
        double[] mu = [4, 2, 1, .. Enumerable.Repeat(1e-6, 297)];

        var result = Reconstructor.Reconstruct(7.05, mu, Series with { SampleSize = 1000 });

        Assert.Equal(Reconstructor.Reconstruct(7.05, mu, Series).Lambda, result.Lambda);
        Assert.Null(result.StandardError);
        Has(result, "no-standard-errors", "far from the moments of any normal law", "Check rho");
    }

    [Fact]
    public void LostDigitsAreCountedAndTheirSourceIsNamed()
    {
        // Variable 3 is the sum of the others and a noise whose variance is 1e-10 of its own.
        var collinear = new[,] { { 1, 0, 1 }, { 0, 1, 1 }, { 1, 1, 2 + 2e-10 } };
        Has(Reconstructor.Reconstruct(1e3, collinear), "nearly-collinear", "variable 3", "10 digits fewer", "a zero");

        // In one dimension λ grows like the inverse of the slack.
        Has(Reconstructor.Reconstruct(3, [1 - 1e-11]), "ill-conditioned", "eigenvalue 1", "11 digits fewer");
    }

    [Theory]
    [InlineData(1e8, 0)]
    [InlineData(1.01e8, 2)]
    public void OnlyAFactorAboveAHundredMillionIsReported(double factor, int count)
    {
        var warnings = new List<Warning>();
        Conditioning.Warn(factor, 0, warnings);
        Conditioning.WarnOfCollinearity((factor, 0), warnings);
        Assert.Equal(count, warnings.Count);
    }

    [Theory]
    [InlineData(0.3, "outside-domain", "rests on the regularisation", "can be chance", "probably not normal")]
    [InlineData(0.6, "no-normal-law", "No law inside the region", "1.21 times rho", "estimates nothing")]
    public void ARegularisedLawSaysWhyThereIsNoExactOne(double variance, string code, params string[] phrases) =>
        Has(Reconstructor.Reconstruct(Disc, [0.1, 0], Diagonal(variance, variance), Regularised(50)), code, phrases);

    [Fact]
    public void ARegularisedLawNearAnExactOneDrawsNoWarning() =>
        Assert.Empty(Reconstructor.Reconstruct(Disc, [0.1, 0], Diagonal(0.01, 0.03), Regularised(500)).Warnings);

    [Fact]
    public void LargeErrorsAreJudgedRelativeToEachNonzeroEigenvalue()
    {
        // Without truncation the relative error of a variance is √(2/M).
        Reconstruction From(long count) =>
            Reconstructor.Reconstruct(Disc, [0.1, 0], Diagonal(1e-3, 0), new() { SampleSize = count });

        Has(From(8), "few-points", "eigenvalue 2 is 50%");
        Assert.Empty(From(40).Warnings);
    }

    [Fact]
    public void PastTheirLimitTheStandardErrorsAreLeftOutWithANote()
    {
        static Reconstruction Point(int v) => Reconstructor.Reconstruct(
            new Ellipsoid(new double[v], 1), new double[v], new double[v, v], new() { SampleSize = 1000 });

        var past = Point(201);

        Has(past, "no-standard-errors", "up to 200 dimensions");
        Assert.Null(past.StandardError);
        Assert.Equal(new double[200], Point(200).StandardError);
    }

    [Fact]
    public void ARegionTakesOnlyValidOptionsAndOurOwnMethods()
    {
        var covariance = Diagonal(0.01, 0.02);
        IsRefused(() => Reconstructor.Reconstruct(Disc, [0, 0], covariance, Series), "centred", "exact or regularized");
        IsRefused(() => Reconstructor.Reconstruct(Disc, [0, 0], covariance, new() { SampleSize = 1 }), "sample size");
        Assert.Throws<ArgumentNullException>("region", () => Reconstructor.Reconstruct(null!, [0, 0], covariance));
    }

    [Fact]
    public void InARegionAToleranceExcusesTheAsymmetryThatItExplains()
    {
        var printed = new[,] { { 2e-3, 1.01e-3 }, { 0.99e-3, 2e-3 } };

        IsRefused(() => Reconstructor.Reconstruct(Disc, [0.1, 0], printed), "not symmetric");
        var result = Reconstructor.Reconstruct(Disc, [0.1, 0], printed, new() { MatrixTolerance = 2e-5 });

        Close.Relative([1e-3, 3e-3], result.Lambda, 1e-12);
    }

    private static double[,] Diagonal(double first, double second) => new[,] { { first, 0 }, { 0, second } };

    private static ReconstructionOptions Regularised(long count) =>
        new() { Method = ReconstructionMethod.Regularized, SampleSize = count };

    private static void Has(Reconstruction result, string code, params string[] phrases)
    {
        var message = Assert.Single(result.CodedWarnings, warning => warning.Code == code).Message;
        Assert.All(phrases, phrase => Assert.Contains(phrase, message));
    }
}

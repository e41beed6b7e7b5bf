using Untruncate.Core;
using static Untruncate.Regression.Core.Example;

namespace Untruncate.Regression.Core;

public class SamplingTests
{
    // λₖ·√(H⁻¹)ₖₖ/θₖ at ρ = 6 for one point, from the full Fisher information in mpmath.
    private static readonly double[] ErrorOfOnePoint = [0.1432674222, 0.4483143987, 1.4852619174, 7.4786457030];

    [Theory]
    [InlineData(0, 2)]
    [InlineData(0, 1001)]
    [InlineData(1e9, 1001)]
    [InlineData(-1e15, 100_000)]
    public void AnOffsetCostsNoDigits(double offset, int count)
    {
        // 1 … n has the variance n(n + 1)/12.
        var sample = new SampleCovariance(2);
        for (var i = 1; i <= count; i++)
        {
            sample.Add([offset + i, offset - (2 * i)]);
        }

        var variance = count * (count + 1.0) / 12;
        Assert.Equal(count, sample.Count);
        Close.Relative([offset + ((count + 1) / 2.0), offset - (count + 1)], sample.Mean, 1e-15);
        Close.Relative(
            [variance, -2 * variance, -2 * variance, 4 * variance], [.. sample.Covariance().Cast<double>()], 1e-14);
    }

    [Fact]
    public void ACovarianceCountsEveryPointSoFar()
    {
        var sample = new SampleCovariance(2);
        for (var n = 1; n <= 100; n++)
        {
            sample.Add([n, 1e200]);
            if (n % 10 == 0)
            {
                Close.Relative([n * (n + 1) / 12.0, 0, 0, 0], [.. sample.Covariance().Cast<double>()], 1e-14);
            }
        }
    }

    [Fact]
    public void RoundingDoesNotGrowWithTheSample()
    {
        var sample = new SampleCovariance(1);
        for (var i = 0; i < 1_000_000; i++)
        {
            sample.Add([i % 2 == 0 ? 0.1 : -0.1]);
        }

        Close.Relative(0.1 * 0.1 / (1 - 1e-6), sample.Covariance()[0, 0], 2e-15);
    }

    [Fact]
    public void TheBallIsClosed()
    {
        var sample = new SampleCovariance(2);
        Assert.Equal([true, false, true],
            [sample.AddIfInside(25, [3, -4]), sample.AddIfInside(25, [4, 4]), sample.AddIfInside(25, [1, 0])]);
        Assert.Equal(new double[,] { { 2, -4 }, { -4, 8 } }, sample.Covariance());
    }

    [Fact]
    public void BadSamplesAreRefused()
    {
        var sample = new SampleCovariance(2);
        sample.Add([1e200, 0]);
        IsRefused(() => sample.Covariance(), "at least 2 points", "there are 1");
        IsRefused(() => sample.Add([1]), "1 coordinates where 2");
        IsRefused(() => sample.AddIfInside(1, [0, double.NaN]), "Coordinate 2", "NaN");
        IsRefused(() => sample.AddIfInside(-1, [0, 0]), "rho");
        IsRefused(() => _ = new SampleCovariance(3001), "columns", "3000");
        sample.Add([-1e200, 0]);
        IsRefused(() => sample.Covariance(), "too large");
    }

    [Theory]
    [InlineData(ReconstructionMethod.Exact)]
    [InlineData(ReconstructionMethod.FixedPoint)]
    public void StandardErrorsComeFromTheFisherInformation(ReconstructionMethod method)
    {
        var result = Reconstructor.Reconstruct(6, [0, 0, .. Mu(6)], new() { Method = method, SampleSize = 2500 });
        Close.Relative([0, 0, .. ErrorOfOnePoint.Select(error => error / 50)], result.StandardError!, 1e-3);
        Assert.Empty(result.Warnings);
        Assert.Null(At(6).StandardError);
    }

    [Fact]
    public void ASeriesHasTheStandardErrorsOfItsOwnEstimator()
    {
        // Variances over 20,000 simulated samples of N = 2000, of which 84.4% fall in the ball; good to 1%.
        var (size, first, fourth) =
            (1688, new[] { 1.17e-4, 1.72e-4, 1.02e-3, 3.71e-3 }, new[] { 1.54e-5, 1.17e-4, 1.31e-3, 2.40e-2 });
        double[] Variances(ReconstructionOptions options) =>
            [.. At(6, options with { SampleSize = size }).StandardError!.Select(error => error * error)];

        Close.Relative(first, Variances(Series with { Order = 1 }), 0.05);
        Close.Relative(fourth, Variances(Series), 0.05);
        Assert.Equal([.. Variances(new())[..2], .. Variances(Series)[2..]],
            Variances(new() { Method = ReconstructionMethod.Mixed }));
    }

    [Fact]
    public void OutsideTheExactDomainASeriesStillHasStandardErrors()
    {
        var options = Series with { SampleSize = 1000 };
        var (inside, outside) = (Reconstructor.Reconstruct(12.0001, [1, 2, 3], options),
            Reconstructor.Reconstruct(11.9999, [1, 2, 3], options));
        Close.Relative(inside.StandardError!, outside.StandardError!, 1e-3);
    }

    [Fact]
    public void StandardErrorsThatCannotBeGivenAreLeftOutWithAWarning()
    {
        var options = Series with { SampleSize = 1000 };
        var large = Reconstructor.Reconstruct(
            1e4, [.. Enumerable.Repeat(1.0, 301)], options with { Method = ReconstructionMethod.Mixed });
        var outside = Reconstructor.Reconstruct(1, [1, 2], options with { ExpansionPoint = 0.1 });
        Assert.All([large, outside], result => Assert.Null(result.StandardError));
        Assert.All([large, outside], result => result.Warns("standard errors only"));
    }

    [Fact]
    public void UntrustworthyStandardErrorsAreReported()
    {
        // The relative error of λ₄ is 3.4/√M.
        At(6, new() { SampleSize = 170 }).Warns("eigenvalue 4 is 26%", "narrow", "2.4 times", "may be much larger");
        At(6, new() { SampleSize = 200 }).DoesNotWarn("standard error of");

        // Without truncation it is √(2/M), and the count is the only cause.
        Reconstructor.Reconstruct(1e4, [0, 1], new() { SampleSize = 20 })
            .Warns("eigenvalue 2 is 32%", "only 20 points");

        // Without truncation μₖ has the standard error μₖ√(2/M), here 1% of it.
        Reconstructor.Reconstruct(1e4, [1.04, 9, 1], new() { SampleSize = 20_000 }).Warns(
            "Eigenvalues 3 and 1", "too close");
        Reconstructor.Reconstruct(1e4, [1.04, 9, 1], Series with { SampleSize = 20_000 }).Warns("Eigenvalues 3 and 1");
        Assert.Empty(Reconstructor.Reconstruct(1e4, [1.06, 9, 1], new() { SampleSize = 20_000 }).Warnings);
    }

    [Fact]
    public void UnderTruncationNeighboursAreJudgedByTheirFourthMoments()
    {
        // Quadrature at λ = (1, 2), ρ = 5 gives these μ, which are 2.5 summed errors √(2E[x⁴]/3M) apart at M = 331.5.
        double[] mu = [0.7427384780491405, 1.0482858827925983];

        Reconstructor.Reconstruct(5, mu, new() { SampleSize = 331 }).Warns("too close");
        Reconstructor.Reconstruct(5, mu, new() { SampleSize = 332 }).DoesNotWarn("too close");
    }

    [Fact]
    public void OnlyTheFirstClosePairIsNamedAndAZeroIsInNone()
    {
        var few = new ReconstructionOptions { SampleSize = 4 };

        Reconstructor.Reconstruct(1e4, [1, 1, 1], few).Warns("too close", "pushed apart");
        Reconstructor.Reconstruct(1e4, [0, 1], few).DoesNotWarn("too close");
    }

    [Fact]
    public void ASeriesHasStandardErrorsUpTo300Eigenvalues()
    {
        var options = Series with { Order = 1, SampleSize = 200 };

        var result = Reconstructor.Reconstruct(1e9, [.. Enumerable.Repeat(1.0, 300)], options);

        // Without truncation the error is λ√(2/M).
        Close.Relative([.. Enumerable.Repeat(0.1, 300)], result.StandardError!, 1e-6);
    }
}

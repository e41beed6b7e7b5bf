using Untruncate.Core;
using static Untruncate.Regression.Core.Example;

namespace Untruncate.Regression.Core;

public class RegularizedTests
{
    public static TheoryData<int> Lines => ReferenceFile.LineNumbers("regularized");

    [Theory]
    [MemberData(nameof(Lines))]
    public void ReferenceValuesAreMet(int number)
    {
        var line = ReferenceFile.Line("regularized", number);
        var result = Reconstructor.Reconstruct(
            line.GetProperty("rho").Number(), line.GetProperty("mu").Numbers(),
            From(line.GetProperty("count").GetInt64()));
        Close.Relative(line.GetProperty("lambda").Numbers(), result.Lambda, 1e-13);
        Assert.InRange(result.Residual!.Value, 0, 1e-14);
        Assert.InRange(result.Iterations!.Value, 1, 8);
    }

    [Fact]
    public void EverySpectrumHasASolution()
    {
        var random = new Random(5);
        double Power(double from, double to) => Math.Pow(10, from + ((to - from) * random.NextDouble()));
        for (var trial = 0; trial < 1500; trial++)
        {
            var decades = 12 * random.NextDouble() * (trial % 3);
            double[] mu = [1, .. Enumerable.Range(0, (int)Power(-0.3, 2)).Select(k => k == 5 ? 0 : Power(0, decades))];
            var rho = Domain.SmallestRho(mu) * (trial % 4) switch
            {
                0 => Power(-100, 100),
                1 => Power(-1, 1),
                _ => 1 + (((trial % 2) - 0.5) * Power(-12, 0)),
            };
            var options = From(2 + (long)Power(0, 18)) with { Strength = Power(-6, 6) };
            var weight = options.Strength / (options.SampleSize!.Value + options.Strength);

            var lambda = Reconstructor.Reconstruct(rho, mu, options).Lambda;

            var truncated = TruncationMap.Truncate(rho, lambda).Mu;
            Close.Relative(
                mu, [.. lambda.Zip(truncated, (free, cut) => (weight * free) + ((1 - weight) * cut))], 1e-13);
        }
    }

    [Fact]
    public void ItTendsToTheExactSolutionWithItsErrors()
    {
        var (exact, blended) = (At(6, new() { SampleSize = 1L << 50 }), At(6, From(1L << 50)));
        Close.Relative(Lambda, blended.Lambda, 1e-12);
        Close.Relative(exact.StandardError!, blended.StandardError!, 1e-4);
        Close.Relative(exact.Condition!, blended.Condition!, 1e-4);
    }

    [Fact]
    public void ErrorsAndConditionsFollowTheSlopeOfTheEquation()
    {
        // With one eigenvalue, B = λ²·dμ/dλ·2 is the Hessian for θ = 1/(2λ), and the error of λ is 2λ²/√(B·M).
        double Solve(double mu) => Reconstructor.Reconstruct(3, [mu], From(12)).Lambda[0];
        var result = Reconstructor.Reconstruct(3, [0.9], From(12));
        var (lambda, slope) = (result.Lambda[0], (Solve(0.9 + 1e-6) - Solve(0.9 - 1e-6)) / 2e-6);
        Close.Relative(slope * 0.9 / lambda, result.Condition![0], 5e-3);
        Close.Relative(lambda * Math.Sqrt(2 * slope / 12), result.StandardError![0], 5e-3);
    }

    [Theory]
    [InlineData(0.99, "")]
    [InlineData(1.16, "outside-domain")]
    [InlineData(1.17, "no-normal-law")]
    public void OutsideTheDomainItSaysWhetherNoiseCanBeTheCause(double mu, string code)
    {
        // With 900 points, 5ρ/√M is a sixth of ρ.
        var warnings = Reconstructor.Reconstruct(3, [mu], From(900)).CodedWarnings;
        Assert.Equal(code, string.Concat(warnings.Select(warning => warning.Code).Except(["narrow-ball"])));
    }

    [Fact]
    public void NeighboursAreJudgedWithoutTheBarrier()
    {
        // Without truncation μ = 1 and 1.5 are 2.5 summed errors apart at M = 312.5, whatever the strength.
        Reconstructor.Reconstruct(1e4, [1, 1.5], From(312) with { Strength = 300 }).Warns("too close");
        Reconstructor.Reconstruct(1e4, [1, 1.5], From(313) with { Strength = 300 }).DoesNotWarn("too close");
    }

    [Fact]
    public void BadOptionsAreRefused()
    {
        IsRefused(() => At(6, new() { Method = ReconstructionMethod.Regularized }), "count");
        Assert.All([0, 9e-7, 1.1e6, double.NaN],
            strength => IsRefused(() => At(6, From(9) with { Strength = strength }), "strength"));
    }

    private static ReconstructionOptions From(long count) =>
        new() { Method = ReconstructionMethod.Regularized, SampleSize = count };
}

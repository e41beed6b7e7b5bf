using Untruncate.Core;

namespace Untruncate.Regression.Core;

/// <summary>Core against values computed with mpmath at 50 to 120 digits, and against Davies's algorithm.</summary>
public class ReferenceValueTests
{
    public static TheoryData<int> Lines(string name) => ReferenceFile.LineNumbers(name);

    [Theory]
    [MemberData(nameof(Lines), "forward")]
    public void Truncation(int number)
    {
        var line = ReferenceFile.Line("forward", number);
        var (rho, lambda) = (line.GetProperty("rho").Number(), line.Expand("lambda"));
        var logAlpha = line.GetProperty("logAlpha").Number();

        var result = TruncationMap.Truncate(rho, lambda);

        Close.Relative(line.Expand("mu"), result.Mu, 1e-13);
        Close.Absolute(logAlpha, result.LogAlpha, 1e-12 * Math.Max(1, -logAlpha));
        Close.Absolute(logAlpha, TruncationMap.LogAlpha(rho, lambda), 1e-12 * Math.Max(1, -logAlpha));
    }

    [Theory]
    [MemberData(nameof(Lines), "davies")]
    public void Davies(int number)
    {
        var line = ReferenceFile.Line("davies", number);
        var alpha = TruncationMap.Truncate(line.GetProperty("rho").Number(), line.Expand("lambda")).Alpha;
        Close.Absolute(line.GetProperty("alpha").Number(), alpha, 1e-4);
    }

    [Theory]
    [MemberData(nameof(Lines), "inverse")]
    public void ExactReconstruction(int number)
    {
        var line = ReferenceFile.Line("inverse", number);
        var (rho, mu) = (line.GetProperty("rho").Number(), line.Expand("mu"));
        var (lambda, condition) = (line.Expand("lambda"), line.Expand("condition"));

        var result = Reconstructor.Reconstruct(rho, mu);
        var inPlace = new double[mu.Length];
        Reconstructor.Exact(rho, mu, inPlace, new double[Reconstructor.WorkspaceLength(mu.Length)]);

        // For the μ given, λ keeps about 13 digits however large its condition.
        for (var k = 0; k < mu.Length; k++)
        {
            Close.Relative(lambda[k], result.Lambda[k], 1e-14 * Math.Clamp(condition[k], 10, 100));
        }

        Close.Relative(condition, result.Condition!, 0.01);
        Assert.InRange(result.Residual!.Value, 0, 1e-13);
        Assert.InRange(result.Iterations!.Value, 1, 6);
        Assert.Equal(result.Lambda, inPlace);
    }

    [Theory]
    [MemberData(nameof(Lines), "perturbative")]
    public void PerturbativeTerms(int number)
    {
        var line = ReferenceFile.Line("perturbative", number);
        var expected = line.GetProperty("terms").EnumerateArray().Select(term => line.Expand(term)).ToArray();
        var options = new ReconstructionOptions
        {
            Method = ReconstructionMethod.Perturbative,
            ExpansionPoint = line.TryGetProperty("expansionPoint", out var point) ? point.Number() : null,
            Splitting = line.TryGetProperty("splitting", out _) ? Splitting.Logarithmic : Splitting.FirstOrder,
        };

        // Low orders take another path than high ones.
        foreach (var order in new[] { Math.Min(4, expected.Length - 1), expected.Length - 1 })
        {
            var result = Reconstructor.Reconstruct(
                line.GetProperty("rho").Number(), line.Expand("mu"), options with { Order = order });

            var tolerance = 1e-10 * expected.Take(order + 1).Max(term => term.Max(Math.Abs));
            Assert.Equal(order + 1, result.Terms!.Length);
            Assert.DoesNotContain(result.Warnings, warning => warning.Contains("rounding"));
            for (var k = 0; k < result.Lambda.Length; k++)
            {
                Assert.All(Enumerable.Range(0, order + 1), n =>
                    Close.Absolute(expected[n][k], result.Terms[n][k], tolerance));
                Close.Absolute(expected.Take(order + 1).Sum(term => term[k]), result.Lambda[k], tolerance);
            }
        }
    }
}

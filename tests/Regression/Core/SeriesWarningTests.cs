using Untruncate.Core;
using static Untruncate.Regression.Core.Example;

namespace Untruncate.Regression.Core;

/// <summary>The codes of the warnings of the series, their advice, and the rounding error behind one of them.</summary>
public class SeriesWarningTests
{
    [Fact]
    public void EachWarningHasItsCodeAndItsAdvice()
    {
        Says(Reconstructor.Reconstruct(1e6, [1, 1e-12], Series), "terms-cancel", "Use the exact method");
        Says(Reconstructor.Reconstruct(1e6, [1, 1e-12], Pade), "pade-rounding", "lower order");
        Says(At(6, Pade with { Order = 5 }), "pade-pole", "another order");
        Says(At(1, new() { Method = ReconstructionMethod.Mixed }), "terms-grow", "the pade or the exact method");
        Says(Reconstructor.Reconstruct(3.5, [1.2, 0.01, 0.01], Series), "outside-domain", "approximates no solution");
    }

    [Fact]
    public void TermsThatRoundingHasSpoiltAreReported()
    {
        var warnings = new List<Warning>();
        SeriesMethods.WarnOfNoise(new([[1]], Condition: 1, Noise: 1e-6), warnings);
        Assert.Equal("series-rounding", warnings.Codes());
    }

    [Theory]
    [InlineData(8)]
    [InlineData(16)]
    public void TheEstimatedErrorOfHighOrdersIsThatOfDoubleDoubles(int order) =>
        Assert.InRange(PerturbativeSeries.Expand(6, Mu(6), Series with { Order = order }).Noise, 1e-33, 1e-24);

    private static void Says(Reconstruction result, string code, string phrase) =>
        Assert.Contains(phrase, Assert.Single(result.CodedWarnings, warning => warning.Code == code).Message);
}

using Untruncate.Core;
using static Untruncate.Core.ReconstructionMethod;
using static Untruncate.Regression.Core.Example;

namespace Untruncate.Regression.Core;

/// <summary>Options as a user words them, and their limits.</summary>
public class MethodChoiceTests
{
    private static readonly MethodChoice Silent = new(null, null, null, null, null, null, null);

    [Theory]
    [InlineData("exact", ReconstructionMethod.Exact, "order,expansion point,splitting,exact count,strength")]
    [InlineData("fixed-point", ReconstructionMethod.FixedPoint, "order,expansion point,splitting,exact count,strength")]
    [InlineData("perturbative", Perturbative, "exact count,strength")]
    [InlineData("pade", ReconstructionMethod.Pade, "exact count,strength")]
    [InlineData("mixed", Mixed, "strength")]
    [InlineData("regularized", Regularized, "order,expansion point,splitting,exact count")]
    public void EveryPartIsPassedOnAndEachIdleOneIsNamed(string word, ReconstructionMethod method, string idle)
    {
        var warnings = new List<Warning>();

        Assert.Equal(new() { Method = method }, (Silent with { Method = word }).ToOptions(warnings));
        Assert.Empty(warnings);

        var options = new MethodChoice(word, 7, 0.25, "logarithmic", 3, 500, 9).ToOptions(warnings);

        Assert.Equal(
            (method, 7, 0.25, Splitting.Logarithmic, 3, 500, 9),
            (options.Method, options.Order, options.ExpansionPoint, options.Splitting, options.ExactCount,
                options.SampleSize, options.Strength));
        Assert.Equal(idle.Split(',').Length, warnings.Count);
        Assert.All(warnings, warning => Assert.Equal("option-unused", warning.Code));
        Assert.All(idle.Split(','), part =>
            Assert.Single(warnings, warning => warning.Message.Contains($"{part} was given, but the {word} method")));
    }

    [Fact]
    public void SilenceMeansTheDefaults()
    {
        Assert.Equal(new(), Silent.ToOptions([]));
        Assert.Equal(new(), (Silent with { Splitting = "first-order" }).ToOptions([]));
    }

    [Fact]
    public void AnUnknownWordIsQuotedBrieflyBesideTheKnownOnes()
    {
        var forty = new string('x', 40);
        IsRefused(() => (Silent with { Method = "Exact" }).ToOptions([]), "method", "exact, fixed-point", "'Exact'");
        IsRefused(() => (Silent with { Splitting = forty }).ToOptions([]), "splitting", "logarithmic", $"'{forty}'");
        IsRefused(() => (Silent with { Method = forty + "y" }).ToOptions([]), $"'{forty}…'");
    }

    [Fact]
    public void ALongNumberDoesNotWrapAroundToAValidOne()
    {
        const long Wraps = (1L << 32) + 2;
        IsRefused(() => (Silent with { Order = Wraps }).ToOptions([]), "The order", "32", $"{Wraps}");
        IsRefused(() => At(6, (Silent with { ExactCount = Wraps }).ToOptions([])), "exact eigenvalues");
        IsRefused(() => At(6, new() { Method = (ReconstructionMethod)6 }), "method", "6");
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e6)]
    public void TheEndsOfTheRangeOfTheStrengthAreAllowed(double strength) => Close.Relative(
        [2],
        Reconstructor.Reconstruct(1e4, [2], new() { Method = Regularized, SampleSize = 9, Strength = strength }).Lambda,
        1e-12);

    [Fact]
    public void TheLimitOnTermsBindsOnlyTheMethodsThatHaveThem()
    {
        // With 20 terms each, this many eigenvalues reach the limit.
        var most = Limits.SeriesTerms / 20;
        foreach (var method in Enum.GetValues<ReconstructionMethod>())
        {
            var options = new ReconstructionOptions { Method = method, Order = 19, SampleSize = 9 };
            options.Validate(most);

            var refusal = Record.Exception(() => options.Validate(most + 1));

            Assert.Equal(method is Perturbative or ReconstructionMethod.Pade or Mixed, refusal is not null);
            Assert.True(refusal?.Message.Contains("number of terms") ?? true);
        }
    }

    [Fact]
    public void NoWorkspaceIsSizedForAnImpossibleDimension() => Assert.All(
        [0, Limits.Spectrum + 1], v => IsRefused(() => Reconstructor.WorkspaceLength(v), "number of eigenvalues"));
}

using Untruncate.Core;

namespace Untruncate.Regression.Core;

/// <summary>The spectrum of section 4, with its truncations from mpmath.</summary>
internal static class Example
{
    public static double[] Lambda => [0.1, 0.3, 0.8, 2.2];

    public static ReconstructionOptions Series => new() { Method = ReconstructionMethod.Perturbative };

    public static ReconstructionOptions Pade => new() { Method = ReconstructionMethod.Pade };

    /// <summary>Those that need no sample size.</summary>
    public static TheoryData<ReconstructionMethod> Methods =>
        [.. Enum.GetValues<ReconstructionMethod>().Except([ReconstructionMethod.Regularized])];

    public static double[] Mu(double rho) => rho switch
    {
        1 => [0.07569081085848016, 0.13671922372669512, 0.1756398651973903, 0.1953928393890812],
        6 => [0.09880785758003321, 0.2874222644726587, 0.6729328581570598, 1.1993038182329634],
        10 => [0.09969510932385688, 0.29685626916766883, 0.7649961102246187, 1.694530993104414],
        _ => throw new ArgumentOutOfRangeException(nameof(rho)),
    };

    public static Reconstruction At(double rho, ReconstructionOptions? options = null) =>
        Reconstructor.Reconstruct(rho, Mu(rho), options);

    /// <summary>Asserts that exactly one warning holds all the phrases.</summary>
    public static void Warns(this Reconstruction result, params string[] phrases) =>
        Assert.Single(result.Warnings, warning => phrases.All(warning.Contains));

    public static void DoesNotWarn(this Reconstruction result, string phrase) =>
        Assert.DoesNotContain(result.Warnings, warning => warning.Contains(phrase));

    /// <summary>Asserts that the input is refused with a message that holds all the phrases.</summary>
    public static void IsRefused(Action action, params string[] phrases)
    {
        var message = Assert.Throws<InvalidInputException>(action).Message;
        Assert.All(phrases, phrase => Assert.Contains(phrase, message));
    }
}

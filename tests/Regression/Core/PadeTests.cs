using Untruncate.Core;
using static Untruncate.Regression.Core.Example;

namespace Untruncate.Regression.Core;

/// <summary>The series of a rational function has that function for its approximant.</summary>
public class PadeTests
{
    // 1 + ε/(1 − ε²/4), whose first pivot is 0.
    [Fact]
    public void AZeroPivotIsPassedOver() =>
        Close.Relative(7.0 / 3, new PadeApproximant([1, 1, 0, 0.25, 0]).Value, 1e-15);

    [Theory]
    [InlineData(0.003)]
    [InlineData(0.5)]
    [InlineData(0.995)]
    public void APoleIsFoundAnywhereOnTheWay(double pole) =>
        Close.Absolute(pole, new PadeApproximant([1, 1 / pole, 1 / (pole * pole)]).FirstPole()!.Value, 1e-15);

    // 1 + 10⁴ε + residue/(1 − 3ε).
    [Theory]
    [InlineData(1e-8, false)]
    [InlineData(1e-4, true)]
    public void APoleCountsUnlessAZeroCancelsItToNineDigits(double residue, bool counts) => Assert.Equal(
        counts, new PadeApproximant([1 + residue, 1e4 + (3 * residue), 9 * residue, 27 * residue]).FirstPole() > 0);

    // 1/(1 − ε).
    [Fact]
    public void APoleAtTheSolutionIsAnErrorAndNotInfinity() =>
        IsRefused(() => SeriesMethods.Resum([[1], [1], [1]], []), "eigenvalue 1 has a pole at the solution");
}

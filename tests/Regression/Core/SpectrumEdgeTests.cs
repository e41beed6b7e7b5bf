using Untruncate.Core;

namespace Untruncate.Regression.Core;

public class SpectrumEdgeTests
{
    [Theory]
    [InlineData(4, new[] { 4.0 })]
    [InlineData(5, new[] { 9.0, 1, 5 })]
    [InlineData(4, new[] { 9.0, 3, -1, 5 })]
    [InlineData(double.MaxValue, new[] { double.MaxValue, double.MaxValue })]
    public void TheMedianIsTheMiddleValueOrTheMeanOfTwo(double median, double[] values) =>
        Assert.Equal(median, Elementary.Median(values));

    [Theory]
    [InlineData(1, false)]
    [InlineData(4, true)]
    public void ASlackOfOneRoundingIsOnTheBoundary(int roundings, bool isInside)
    {
        // The division by 3 is exact.
        var mu = (1 - Math.ScaleB(roundings, -52)) / 3;
        Assert.Equal(isInside, Domain.Contains(1, [mu]));
    }

    [Fact]
    public void AnEmptySpectrumIsRefused() =>
        Example.IsRefused(() => Domain.SmallestRho([]), "number of eigenvalues", "it is 0");

    [Fact]
    public void TheTailNamesTheEigenvalueThatItRefuses() =>
        Example.IsRefused(() => TruncationMap.LogTail(1, [1, -1]), "Eigenvalue 2 of lambda", "negative");
}

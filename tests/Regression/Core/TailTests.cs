using Untruncate.Core;

namespace Untruncate.Regression.Core;

public class TailTests
{
    public static TheoryData<int> Lines => ReferenceFile.LineNumbers("tail");

    [Theory]
    [MemberData(nameof(Lines))]
    public void TheTailMatchesTheReference(int number)
    {
        var line = ReferenceFile.Line("tail", number);
        var (rho, lambda) = (line.GetProperty("rho").Number(), line.Expand("lambda"));
        var expected = line.GetProperty("logTail").Number();
        var result = TruncationMap.Truncate(rho, lambda);

        Close.Relative(expected, result.LogTail, 1e-13);
        Assert.Equal(result.LogTail, TruncationMap.LogTail(rho, lambda));
        Assert.Equal(result.LogAlpha, TruncationMap.LogAlpha(rho, lambda));
        if (expected < -40)
        {
            // A relative error in ρ/λ grows by this factor in the tail, so a few roundings of it are allowed for.
            var condition = (rho - lambda.Sum()) / (2 * lambda.Max());
            Close.Relative(-Math.Exp(expected), result.LogAlpha, Math.Max(1e-12, 4e-16 * condition));
            Assert.Equal(1, result.Alpha);
        }
    }

    [Theory]
    [InlineData(7)]
    [InlineData(20)]
    [InlineData(60)]
    [InlineData(76)]
    [InlineData(5000)]
    public void WeakTruncationOfTwoEqualAxesHasItsClosedForm(double rho)
    {
        var result = TruncationMap.Truncate(rho, [1, 0, 1]);
        var mu = 1 - (rho / 2 / (Math.Exp(rho / 2) - 1));
        Close.Relative([mu, 0, mu], result.Mu, 5e-16);
        Close.Relative(-rho / 2, result.LogTail, 1e-14);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1e300, 1e-300)]
    public void ATailOfNothingIsMinusInfinity(double rho, double lambda)
    {
        var result = TruncationMap.Truncate(rho, [lambda, 0]);
        Assert.Equal((0, double.NegativeInfinity), (result.LogAlpha, result.LogTail));
        Assert.Equal([lambda, 0], result.Mu);
    }

    [Fact]
    public void BadInputIsRefused() => Assert.Throws<InvalidInputException>(() => TruncationMap.LogTail(1, [-1]));
}

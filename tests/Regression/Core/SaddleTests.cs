using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using Untruncate.Core;

namespace Untruncate.Regression.Core;

public class SaddleTests
{
    public static TheoryData<double[]> Thetas =>
    [
        [0.5], [1e-3, 2, 50], [-3, 1, 8], [-40, -39.5, 0.1], Generate.Repeat(1500, 0.1),
        [.. Enumerable.Range(0, 301).Select(k => 0.1 * k)],
        [.. Enumerable.Range(0, 2000).Select(k => 900.0 + k)],
    ];

    [Theory]
    [MemberData(nameof(Thetas))]
    public void TheSaddleIsFoundFromAnyGuess(double[] theta) =>
        Assert.All([-5, 0, 3, 1e6], guess => IsRightOfAll(Saddle.Find(theta, guess), theta, new double[theta.Length]));

    [Theory]
    [MemberData(nameof(Thetas))]
    public void TheSaddleIsFoundOffTheCentre(double[] theta) => Assert.All([0, 0.3, -4, 60], size =>
    {
        double[] pull = [.. theta.Select((_, k) => size / (k + 1))];
        IsRightOfAll(Saddle.Find(theta, pull), theta, pull);
    });

    [Theory]
    [InlineData(1, 0, 2)]
    [InlineData(1, 0, 300)]
    [InlineData(5, 0.7, 4)]
    [InlineData(20, 0, 17)]
    [InlineData(40, 1, 9)]
    [InlineData(1000, 0, 550)]
    public void TheSaddleOfTheTailLiesBeforeThePole(int count, double spacing, double pole)
    {
        double[] gaps = [.. Enumerable.Range(0, count).Select(k => spacing * k)];
        double Slope(double s) => 1 + (1 / (pole - s)) - gaps.Sum(gap => 0.5 / (s + gap));
        IsRootOf(Slope, 1e-9, pole - 1e-9, Saddle.BeforePole(gaps, pole));
    }

    private static void IsRightOfAll(Saddle saddle, double[] theta, double[] pull)
    {
        double Slope(double s) =>
            1 - (1 / s) - theta.Zip(pull, (t, p) => (0.5 / (s + t)) + (p * p / ((s + t) * (s + t)))).Sum();
        var singularity = Math.Max(0, -theta.Min());

        IsRootOf(Slope, singularity + 1e-9, 1e4, saddle);
        Close.Relative(saddle.Point - singularity, saddle.Clearance, 1e-12);
    }

    /// <summary>The point is the root of (log w)′ to 2% of a width, and the width is that of the peak there.</summary>
    private static void IsRootOf(Func<double, double> slope, double from, double to, Saddle saddle)
    {
        var root = Brent.FindRoot(slope, from, to, 1e-7, 200);
        var width = Math.Sqrt(2e-4 / (slope(root + 1e-4) - slope(root - 1e-4)));

        Close.Absolute(root, saddle.Point, 0.02 * width);
        Close.Relative(width, saddle.Width, 0.04);
    }
}

using Untruncate.Core;

namespace Untruncate.Regression.Core;

/// <summary>The measures and derivatives by which the search off the centre steers, and checks its answer.</summary>
public class LawSearchPartTests
{
    private const double Step = 1e-6;

    [Theory]
    [InlineData(0)]
    [InlineData(0.4)]
    public void AChangeOfTheMomentsIsMeasuredInStandardDeviations(double weight)
    {
        // The ball cuts nothing from these deviations of 0.01 and 0.02.
        var blend = Untruncated([0.1, 0], 1e-4, 4e-4).Evaluate(weight, QuadratureRule.Fine);

        Close.Relative(5, blend.Length([0, 0, 0, 0, 0.03, 0.08]), 1e-10);
        Close.Relative(1, blend.Length([Math.Sqrt(2) * 1e-4, 0, 0, 0, 0, 0]), 1e-10);
    }

    [Theory]
    [InlineData(0.7, 0.5)]
    [InlineData(-0.2, 0.01)]
    public void AGrowthOfTheBallMovesTheMomentsAsTheTruncationDoes(double mean, double variance)
    {
        double[] MomentsAt(double rho)
        {
            var inside = new Ellipsoid([0], rho).Truncate([mean], new[,] { { variance } });
            return [inside.Covariance[0, 0] + Math.Pow(inside.Mean[0] - mean, 2), inside.Mean[0]];
        }

        var slopes = new double[2];
        var blend = Untruncated([mean], variance).Evaluate(0, QuadratureRule.Fine);

        blend.BallCovariance.Add(1, new double[2], slopes, growth: 1);

        var expected = MomentsAt(1 + Step).Zip(MomentsAt(1 - Step), (a, b) => (a - b) / (2 * Step));
        Assert.All(expected.Zip(slopes), pair => Close.Absolute(pair.First, pair.Second, 1e-8));
    }

    [Theory]
    [InlineData(1e-8, 1e-8)]
    [InlineData(1e-9, 1e-4)]
    public void WhatTheHessianNeglectsIsSmallBesideEachAxisHoweverNarrow(double first, double second)
    {
        // The covariance of y with a linear function is a column of the covariance of y.
        var law = Untruncated([0.99995, 0], first, second).Evaluate(0, QuadratureRule.Fine).Ball;
        var column = new double[6];

        new MomentCovariance(law, neglect: 1e-3).Add(1, [0, 0, 0, 0, 1, 0], column);

        Close.Relative(law.Covariance[0][0], column[4], 1e-5);
    }

    [Theory]
    [InlineData(0, 0, 0, 1, 0)]
    [InlineData(0, 0, 0, 0, 1)]
    [InlineData(1, 0, 0, 0, 0)]
    [InlineData(0, 1, 0, 0, 0)]
    [InlineData(0, 1, 1, 2, 9)]
    [InlineData(1, -1, 0, -9, 2)]
    public void TheEffectOfAStepIsTheLargestMoveOfTheMeanOrCovariance(double a, double b, double c, double g, double h)
    {
        double[] step = [a, b, b, c, g, h];
        var law = Untruncated([0.1, 0.2], 0.04, 0.25).Moved([0, 0, 0, 0, 10, 1], 1);
        var moved = law.Moved(step, Step);
        var (mean, covariance) = (new double[2], new double[2, 2]);
        foreach (var (axis, k) in moved.Axes.Select((axis, k) => (axis, k)))
        {
            foreach (var (i, j) in new[] { (0, 0), (0, 1), (1, 1) })
            {
                mean[i] += i == j ? axis[i] * moved.Shift[k] : 0;
                covariance[i, j] += axis[i] * axis[j] * moved.Lambda[k];
            }
        }

        double[] moves =
        [
            (mean[0] - 0.4) / 0.2, (mean[1] - 0.25) / 0.5,
            (covariance[0, 0] / 0.04) - 1, covariance[0, 1] / 0.1, (covariance[1, 1] / 0.25) - 1,
        ];
        Close.Relative(moves.Max(Math.Abs) / Step, law.Effect(step), 1e-4);
    }

    [Fact]
    public void ALawWithAFlatDirectionIsNotNormal()
    {
        var law = Untruncated([0, 0], 0.125, 0.25);

        Assert.True(law.Moved([0, 0, 0, 1.99, 0, 0], 1).IsNormal);
        Assert.False(law.Moved([0, 0, 0, 2, 0, 0], 1).IsNormal);
    }

    [Theory]
    [InlineData(true, 2, 0, 0)]
    [InlineData(true, 0, 0, -1)]
    [InlineData(false, 1.9, 9, 0.9)]
    public void AThetaCountsAsFlatWithinAMarginOfItsOwnStep(bool isFlat, double first, double mixed, double second)
    {
        // θ is 4 and 2.
        var law = Untruncated([0, 0], 0.125, 0.25);

        var failure = Record.Exception(
            () => NoNormalLawException.ThrowIfFlat(law, [first, mixed, mixed, second, 9, 9], margin: 2));

        Assert.Equal(isFlat, failure is NoNormalLawException);
    }

    [Fact]
    public void TheGapIsTheLargestOfTheChangesInMassMeanAndCovariance()
    {
        // The variances are 4 and 1/4, and a mean is h times its variance.
        static NormalMixture Normal(double first, double second, double h) =>
            NormalMixture.Uncut([0.5 / first, 0.5 / second], [h, 0]);

        Close.Relative(0.5, Normal(4, 0.25, 0).Gap(Normal(4, 0.375, 0)), 1e-14);
        Close.Relative(0.2, Normal(4, 0.25, 0).Gap(Normal(4, 0.25, 0.1)), 1e-14);

        // The logarithm of the mass is log 2 + 2h², and where it is large it counts relatively.
        var (near, far) = (Math.Log(2) + 2, Math.Log(2) + 50);
        Close.Relative((far - near) / near, Normal(4, 0.25, 1).Gap(Normal(4, 0.25, 5)), 1e-14);
    }

    [Theory]
    [InlineData(-1, 0)]
    [InlineData(0, 0)]
    [InlineData(1, 1)]
    [InlineData(1, double.NaN)]
    public void ABrokenCovarianceAgreesWithNothing(double variance, double covariance)
    {
        var law = NormalMixture.Uncut([0.5, 0.5], [0, 0]);
        (law.Covariance[0][0], law.Covariance[0][1], law.Covariance[1][0]) = (variance, covariance, covariance);

        Assert.False(double.IsFinite(law.Gap(law)));
    }

    /// <summary>A normal law in the ball of radius 1. Its variances must ascend.</summary>
    private static TrialLaw Untruncated(double[] mean, params double[] variances)
    {
        var covariance = Square.Of(mean.Length, (i, j) => i == j ? variances[i] : 0);
        return TrialLaw.Untruncated(new(new(new double[mean.Length], 1), mean, PrincipalAxes.Of(covariance)));
    }
}

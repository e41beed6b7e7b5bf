using Untruncate.Core;
using Untruncate.Exact;
using static Untruncate.Regression.Core.Example;

namespace Untruncate.Regression.Core;

/// <summary>The parts of the iterations that a good start and an ample budget keep out of sight.</summary>
public class IterationTests
{
    private static readonly ReconstructionOptions Crawling = new() { Method = ReconstructionMethod.FixedPoint };

    private static double[] Theta => [.. Lambda.Select(lambda => 6 / (2 * lambda))];

    [Fact]
    public void AtItsLimitTheFixedPointWarnsOrFails()
    {
        var result = IterativeMethods.Run(6, Mu(6), Crawling, budget: 0);
        var failure = Assert.Throws<ConvergenceException>(() => IterativeMethods.Run(1, Mu(1), Crawling, budget: 2000));

        Assert.Equal(40, result.Iterations);
        Close.Relative(Lambda, result.Lambda, 1e-4);
        result.Warns("limit of 40 steps", "error of up to", "exact method");
        Assert.Matches("did not converge in 100 steps.*exact method", failure.Message);
    }

    [Theory]
    [InlineData(6, 0)]
    [InlineData(10, FixedPoint.Budget)]
    public void TheBoundOfTheFixedPointHolds(double rho, int budget)
    {
        var lambda = new double[4];
        var equations = Equations(rho, Mu(rho), lambda);

        var (_, bound) = FixedPoint.Solve(ref equations, budget);
        equations.TurnThetaIntoLambda();

        Close.Relative(Lambda, lambda, bound);
    }

    [Fact]
    public void NoBoundIsBelowRounding()
    {
        var equations = Equations(1e9, [1], new double[1]);

        Assert.InRange(FixedPoint.Solve(ref equations, FixedPoint.Budget).Bound, 1e-16, 1e-14);
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(10)]
    [InlineData(1000)]
    public void ShortenedStepsBringNewtonsMethodInFromAfar(double factor)
    {
        double[] theta = [.. Theta.Select(value => factor * value)];
        var equations = Equations(6, Mu(6), theta);

        Assert.InRange(Newton.Iterate(ref equations, 100), 1, 16);
        Close.Relative(Theta, theta, 1e-13);
    }

    [Fact]
    public void NewtonsMethodFailsRatherThanReturnAnUnfinishedIterate()
    {
        // Even from the solution it takes one step to settle the Hessian, and a second on the full rule.
        static int Steps(int most)
        {
            var equations = Equations(6, Mu(6), Theta);
            return Newton.Iterate(ref equations, most);
        }

        Assert.Contains("stopped at a residual", Assert.Throws<ConvergenceException>(() => Steps(1)).Message);
        Assert.InRange(Steps(3), 2, 3);
    }

    [Fact]
    public void InManyDimensionsTheSumOfTheResidualsHasToConvergeToo()
    {
        // Stopping on the largest residual alone leaves an error of 1e-12 here.
        const double Rho = 1585211292621.2314;
        double[] values =
            [88121780.65245666, 1091.260841741367, 9197590925.155897, 212065790.38332614, 12980814.383253021];
        double[] mu = [.. values.Zip([477, 1, 164, 75, 3], Enumerable.Repeat).SelectMany(tie => tie)];

        var truth = Certificate.Prove(Exactly.FromDouble(Rho), mu.Select(Exactly.FromDouble), digits: 16).Lambda;

        double[] expected = [.. truth.Select(side => Untruncate.Exact.Doubles.Nearest(side))];
        Close.Relative(expected, Reconstructor.Reconstruct(Rho, mu).Lambda, 2e-13);
    }

    [Fact]
    public void TheStartIsExactForAUniformBallAndImprovesOnTheSaddlePointElsewhere()
    {
        var theta = new double[4];

        Newton.Start(Equations(6, [1, 1, 1, 1], theta));
        Assert.All(theta, value => Close.Absolute(0, value, 1e-14));

        // The saddle-point approximation alone is off by 1.24.
        Newton.Start(Equations(6, Mu(6), theta));
        Assert.All(Enumerable.Range(0, 4), k => Close.Absolute(Theta[k], theta[k], 1.24 / 4));
    }

    [Theory]
    [InlineData(0.5, 3.0, 7.0)]
    [InlineData(-40.0, -3.0, 2.0, 0.0, 1e30)]
    [InlineData(-0.7, 90.0)]
    public void TheSaddleIsFoundRightOfEverySingularityFromAnyGuess(params double[] some)
    {
        foreach (var (copies, guess) in new[] { (1, -5.0), (1, 1.0), (1, 1e6), (7, 1.0), (40, 1e3) })
        {
            double[] theta = [.. Enumerable.Repeat(some, copies).SelectMany(values => values)];

            var saddle = Saddle.Find(theta, guess);

            // The first two derivatives of log w.
            var s = saddle.Point;
            var slope = 1 - (1 / s) - theta.Sum(value => 0.5 / (s + value));
            var curvature = (1 / (s * s)) + theta.Sum(value => 0.5 / Math.Pow(s + value, 2));
            Close.Absolute(0, slope * saddle.Width, 0.02);
            Close.Relative(1 / Math.Sqrt(curvature), saddle.Width, 0.05);
            Assert.Equal(theta.Append(0).Min(value => s + value), saddle.Clearance);
            Assert.True(saddle.Clearance > 0);
        }
    }

    [Theory]
    [InlineData(1, 40)]
    [InlineData(40, 24)]
    [InlineData(1000, 16)]
    public void APeakThatIsMoreNearlyGaussianTakesFewerNodes(int v, int nodes) => Assert.Equal(
        nodes, QuadratureRule.For(Saddle.Find(new double[v], 1)).Length * System.Numerics.Vector<double>.Count);

    private static MomentEquations Equations(double rho, double[] mu, double[] theta) =>
        new(rho, mu, theta, new double[Reconstructor.WorkspaceLength(mu.Length)]);
}

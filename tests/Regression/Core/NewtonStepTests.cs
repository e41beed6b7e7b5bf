using MathNet.Numerics.LinearAlgebra;
using Untruncate.Core;

namespace Untruncate.Regression.Core;

/// <summary>
/// The parts of Newton's method, which finds the root even when they are poor. The ball has radius 1, and θ = 1/(2λ).
/// </summary>
public class NewtonStepTests
{
    private static readonly double[] Root = [30, 10, 3.75, 1.4];

    [Theory]
    [InlineData(1e-3)]
    [InlineData(0.1)]
    [InlineData(1)]
    [InlineData(10)]
    [InlineData(1e4)]
    public void TheHessianSolvesWithTheSlopeOfTheTruncationMap(double factor)
    {
        double[] theta = [.. Root.Select(value => factor * value)];
        var equations = Equations(Moments(theta), theta);
        equations.Linearise();
        var scale = CreateMatrix.DenseOfDiagonalArray([.. theta.Select(equations.Saddle.Reach).Select(q => 2 / q)]);
        var (hessian, side) = (scale * Covariance(theta) * scale, CreateVector.Dense([1, -2, 0.5, 3]));
        var solution = side.ToArray();

        var product = equations.Hessian.Solve(solution);

        Close.Relative([.. hessian.Solve(side)], solution, 5e-3);
        Close.Relative(side * hessian.Solve(side), product, 5e-3);
    }

    [Fact]
    public void TheUniformLawIsNoSpecialCase()
    {
        // On [−1, 1] the mean of x² is 1/3, and its variance 4/45.
        var equations = Equations([1.0 / 3], [0]);

        equations.Linearise();

        var q = equations.Saddle.Reach(0);
        Close.Relative(4.0 / 45, q * q / 4 / equations.Hessian.InverseDiagonal(0), 5e-3);
        Assert.InRange(equations.MuError(0) / (3 * Math.Sqrt(4.0 / 45)), 1, 2);
    }

    [Theory]
    [InlineData(1.01, true)]
    [InlineData(1.25, true)]
    [InlineData(1.7, false)]
    [InlineData(0.3, false)]
    public void AStepIsWholeUpToADecrementOfAHalfAndShortenedBeyond(double factor, bool isWhole)
    {
        double[] from = [.. Root.Select(value => factor * value)], to = [.. from];
        var excess = CreateVector.Dense(Moments(from)) - CreateVector.Dense(Moments(Root));
        var step = Covariance(from).Solve(excess);
        var decrement = Math.Sqrt(step * excess);

        StepOnce(to);

        Assert.Equal(isWhole, decrement < 0.5);
        Close.Relative([.. step / (isWhole ? 1 : 1 + decrement)], [.. to.Zip(from, (a, b) => a - b)], 1e-3);
    }

    [Fact]
    public void TheFirstStepUsesTheRoughRuleWhichIsGoodToEightDigits()
    {
        var equations = Equations(Moments(Root), [.. Root]);
        equations.Linearise(rough: true);

        Close.Absolute(0, equations.Residual, 1e-8);
        Assert.Equal(equations.Residual, StepOnce([.. Root]));
    }

    [Theory]
    [InlineData(0.3, 0.2, 0.1)]
    [InlineData(0.2, 0.2, 0.2, 0.1, 0.1)]
    public void TheResidualsAddUpToThatOfTheRoom(params double[] mu)
    {
        // At the root, all that the rough rule leaves is its own error, which differs between the two integrals.
        var equations = Equations(mu, new double[mu.Length]);
        Newton.Solve(ref equations);

        equations.Linearise(rough: true);

        var sum = 0.0;
        for (var k = 0; k < mu.Length; k++)
        {
            sum += mu[k] * equations.Scratch[k] / equations.Target(k);
        }

        Close.Relative(equations.RoomResidual * (1 - mu.Sum()), Math.Abs(sum), 1e-6);
    }

    [Theory]
    [InlineData(0.25, false)]
    [InlineData(0.26, true)]
    public void TheRoomHasAResidualOnlyWhenItIsTheSmallerSide(double m, bool isSmaller)
    {
        var equations = Equations([m, m], [1, 2]);

        equations.Evaluate();

        var room = 1 - (2 * m);
        Close.Relative(isSmaller ? (1 - Moments([1, 2]).Sum() - room) / room : 0, equations.RoomResidual, 1e-12);
    }

    [Theory]
    [InlineData(0.99)]
    [InlineData(0.985)]
    public void AResidualThatTheRuleCannotLowerEndsTheIteration(double m)
    {
        // Far outside (1.3) θ is about −100, and the integrals for m and for 1 − m disagree in the twelfth digit.
        var theta = new double[1];
        var equations = Equations([m], theta);

        var steps = Newton.Solve(ref equations);

        double Integral(int power) => MathNet.Numerics.Integrate.GaussLegendre(
            x => Math.Pow(x, power) * Math.Exp(-theta[0] * x * x), 0, 1, 64);
        Close.Relative(m, Integral(2) / Integral(0), 1e-10);
        Assert.InRange(steps, 2, 12);
    }

    /// <summary>Moves θ one step towards <see cref="Root"/>, and returns the residual that the step saw.</summary>
    private static double StepOnce(double[] theta)
    {
        var equations = Equations(Moments(Root), theta);
        try
        {
            Newton.Iterate(ref equations, mostSteps: 1);
        }
        catch (ConvergenceException)
        {
            return equations.Residual;
        }

        throw new InvalidOperationException("One step cannot confirm a root.");
    }

    private static double[] Moments(double[] theta) =>
        TruncationMap.Truncate(1, [.. theta.Select(value => 0.5 / value)]).Mu;

    /// <summary>cov(xₖ², xₗ²) = −∂E[xₖ²]/∂θₗ, by central differences.</summary>
    private static Matrix<double> Covariance(double[] theta) => CreateMatrix.Dense(theta.Length, theta.Length, (k, l) =>
    {
        double At(double factor) => Moments([.. theta.Select((value, j) => j == l ? factor * value : value)])[k];
        return (At(1 - 1e-4) - At(1 + 1e-4)) / (2e-4 * theta[l]);
    });

    private static MomentEquations Equations(double[] mu, double[] theta) =>
        new(1, mu, theta, new double[Reconstructor.WorkspaceLength(mu.Length)]);
}

using Untruncate.Core;

namespace Untruncate.Regression.Core;

/// <summary>How the iteration of the regularised method starts and ends.</summary>
public class RegularizedStepTests
{
    [Fact]
    public void ItTakesMomentsThatLeaveNoRoom()
    {
        var options = new ReconstructionOptions { Method = ReconstructionMethod.Regularized, SampleSize = 12 };

        var lambda = Reconstructor.Reconstruct(1, [0.75, 0.25], options).Lambda;

        var inside = TruncationMap.Truncate(1, lambda).Mu;
        Close.Relative([0.75, 0.25], [.. inside.Zip(lambda, (cut, whole) => ((12 * cut) + (4 * whole)) / 16)], 1e-13);
    }

    [Theory]
    [InlineData(0.5, 0.5)]
    [InlineData(0.5, 1e-8)]
    [InlineData(1.1, 1e-2)]
    [InlineData(1.1, 1e-8)]
    [InlineData(3, 1e-4)]
    public void InManyDimensionsTheStartIsNearlyTheSolution(double trace, double weight)
    {
        // The saddle-point approximation is good to about 1/v. Two steps square that twice, and a third confirms it.
        const int V = 10_000;
        double[] mu = [.. Enumerable.Range(0, V).Select(k => trace * (0.5 + ((double)k / V)) / V)];
        var equations = Equations(mu, new double[V], weight);

        Assert.InRange(Regularization.Solve(ref equations), 1, 3);
    }

    [Fact]
    public void ItFailsRatherThanReturnAnUnfinishedIterate() => Assert.Contains(
        "stopped at a residual",
        Assert.Throws<ConvergenceException>(() =>
        {
            var equations = Equations([0.1], [0], weight: double.NaN);
            Regularization.Solve(ref equations);
        }).Message);

    private static MomentEquations Equations(double[] mu, double[] theta, double weight) =>
        new(1, mu, theta, new double[Reconstructor.WorkspaceLength(mu.Length)], weight);
}

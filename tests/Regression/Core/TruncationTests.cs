using Untruncate.Core;
using static Untruncate.Regression.Core.Example;

namespace Untruncate.Regression.Core;

public class TruncationTests
{
    [Fact]
    public void ThePapersExample()
    {
        var result = TruncationMap.Truncate(6, Lambda);
        Close.Relative(0.8439074655726969, result.Alpha, 2e-15);
        Close.Relative(Lambda, Reconstructor.Reconstruct(6, result.Mu).Lambda, 1e-13);
    }

    // Expected values here and in the next test: Gauss-Legendre quadrature of (1.2) over the disc, in mpmath.
    [Theory]
    [InlineData(0.33298028824387462627)]
    [InlineData(0.17497569287131064172, 0)]
    [InlineData(0.026516844766619836415, 1)]
    [InlineData(0.2158675681681186441, 0, 0)]
    [InlineData(0.010021417199431969158, 1, 0)]
    [InlineData(0.012484943697721157662, 0, 1, 0, 0)]
    public void GeneralIntegrals(double expected, params int[] indices) =>
        Close.Relative(expected, TruncationMap.Integral(3, [1, 10], indices), 1e-13);

    [Fact]
    public void TheJacobianHasMuInItsRowsAndLambdaInItsColumns() => Close.Relative(
        [0.18607813899192967164, -0.0005875349029512572455, -0.05875349029512572455, 0.0029960679138631202724],
        [.. TruncationMap.Jacobian(3, [1, 10]).Cast<double>()],
        1e-13);

    [Fact]
    public void TheJacobianAtAZeroEigenvalueIsItsLimit()
    {
        // A vanishing direction takes its variance out of ρ, and μ(ρ, λ) is homogeneous of degree 1.
        var (jacobian, alone) = (TruncationMap.Jacobian(3, [0, 2]), TruncationMap.Jacobian(3, [2]));
        var slopeInRho = (TruncationMap.Truncate(3, [2]).Mu[0] - (2 * alone[0, 0])) / 3;
        Close.Relative([1, -slopeInRho, alone[0, 0]], [jacobian[0, 0], jacobian[1, 0], jacobian[1, 1]], 1e-13);
        Close.Absolute(0, jacobian[0, 1], 1e-22);
    }

    [Fact]
    public void AHugeBallTruncatesNothing()
    {
        var result = TruncationMap.Truncate(1e300, [1e-300, 0, -0.0, 7]);
        Close.Relative([1e-300, 0, 0, 7], result.Mu, 1e-15);
        Assert.InRange(result.Mu[3], 0, 7);
        Assert.InRange(result.LogAlpha, -1e-14, 0);
    }

    [Fact]
    public void ATinyBallIsFilledUniformly()
    {
        // α is the area πρ times the density 1/(2π√(λ₁λ₂)).
        var result = TruncationMap.Truncate(1e-300, [1e300, 4e100]);
        Close.Relative([2.5e-301, 2.5e-301], result.Mu, 1e-14);
        Close.Relative((-500 * Math.Log(10)) - Math.Log(4), result.LogAlpha, 1e-14);
        Assert.Equal(0, result.Alpha);
    }

    [Fact]
    public void TheCallersBufferIsFilledAndNoMore()
    {
        double[] buffer = [0, 0, 0, 0, -1];
        Close.Relative(Math.Log(0.8439074655726969), TruncationMap.Truncate(6, Lambda, buffer), 1e-13);
        Close.Relative([.. Mu(6), -1], buffer, 1e-14);
    }

    [Fact]
    public void NothingIsAllocatedWhenTheCallerSuppliesTheBuffers()
    {
        var (lambda, mu, workspace) = (Lambda, Mu(6), new double[Reconstructor.WorkspaceLength(4)]);
        long Allocated()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            TruncationMap.Truncate(6, lambda, mu);
            Reconstructor.Exact(6, mu, lambda, workspace);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Allocated();
        Assert.Equal(0, Allocated());
    }

    // By Rényi's representation, exponentials of the rates θ, 2θ, …, nθ add up to the largest of n with the rate θ.
    // So α = (1 − exp(−θ))ⁿ, and its derivative by log θ is Σ(1 − μₖ/λₖ)/2. Expected values: those in mpmath.
    [Theory]
    [InlineData(2000, 0.25, -3017.3830988920645, 1760.4058320938993)]
    [InlineData(2000, 8, -0.6710378161536403, 5.36920321345992)]
    public void ManyDistinctEigenvaluesFollowAClosedForm(int n, double theta, double logAlpha, double slope)
    {
        double[] lambda = [.. Enumerable.Range(2, 2 * n).Select(k => 1.0 / (k / 2))];

        var truncation = TruncationMap.Truncate(2 * theta, lambda);
        var back = Reconstructor.Reconstruct(2 * theta, truncation.Mu);

        Close.Absolute(logAlpha, truncation.LogAlpha, 1e-12 * Math.Max(1, -logAlpha));
        Close.Absolute(slope, truncation.Mu.Zip(lambda, (mu, value) => 1 - (mu / value)).Sum() / 2, 1e-13 * n);
        var errors = lambda.Select((value, k) => Math.Abs((back.Lambda[k] / value) - 1) / back.Condition![k]);
        Assert.InRange(errors.Aggregate(Math.Max), 0, 1e-14);
    }

    [Theory]
    [Trait("Depth", "Deep")]
    [InlineData(500_000, 0.25, -754345.7747230161, 440101.4580234748)]
    [InlineData(500_000, 13, -1.1301659807647089, 14.692174354530598)]
    [InlineData(500_000, 20, -0.0010305768122813674, 0.02061153626686912)]
    public void SoDoAMillion(int n, double theta, double logAlpha, double slope) =>
        ManyDistinctEigenvaluesFollowAClosedForm(n, theta, logAlpha, slope);
}

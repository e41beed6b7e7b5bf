using MathNet.Numerics.LinearAlgebra;
using Untruncate.Core;

namespace Untruncate.Regression.Core;

public class LawErrorTests
{
    private const int Count = 400;
    private const double Step = 1e-5;

    private static readonly (int I, int J)[] Pairs = [(0, 0), (1, 0), (1, 1), (2, 0), (2, 1), (2, 2)];

    [Fact]
    public void WithoutTruncationTheyAreThoseOfASampleInAnyUnits()
    {
        const double R = 0.999999;
        var covariance = new[,] { { 1e-16, 3e-4 * R, 0 }, { 3e-4 * R, 9e8, 0 }, { 0, 0, 0 } };

        var law = new Ellipsoid([0, 0, 0], 1e12).Reconstruct([1e-8, 5, 2], covariance);
        var errors = law.StandardErrors(Count);

        Close.Relative([1e-8 / 20, 3e4 / 20, 0], errors.Mean, 1e-4);
        Close.Relative((1 - (R * R)) / 20, errors.Correlation[0, 1], 1e-4);
        Close.Relative(3e-4 * Math.Sqrt(1 + (R * R)) / 20, errors.Covariance[0, 1], 1e-4);
        Close.Relative(1e-16 * Math.Sqrt(2) / 20, errors.Covariance[0, 0], 1e-4);
        Close.Relative([.. law.Lambda.Select(value => value * Math.Sqrt(2) / 20)], errors.Lambda, 1e-4);
        Assert.Equal((0, 0, 0), (errors.Correlation[1, 1], errors.Correlation[2, 1], errors.Covariance[2, 0]));
    }

    /// <summary>The delta method by differences: no Hessian, and only the two public maps.</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(0.05)]
    public void TheyAreTheSpreadOfTheMomentsCarriedThroughTheSolution(double weight)
    {
        var region = new Ellipsoid([0.2, 0, -0.1], 2, new[,] { { 1, 0.3, 0 }, { 0.3, 2, 0 }, { 0, 0, 0.5 } });
        var seen = region.Truncate([1, -1, 0.4], new[,] { { 1, 0.6, -0.2 }, { 0.6, 2, 0.1 }, { -0.2, 0.1, 0.3 } });
        var law = region.Reconstruct(seen.Mean, seen.Covariance, weight);

        // Tilting the law by a statistic changes each moment by their covariance.
        var spread = Slopes(tilt =>
        {
            var precision = CreateMatrix.DenseOfArray(law.Covariance).Inverse();
            var (linear, quadratic) = Unpack(tilt);
            var tilted =
                (precision - quadratic - CreateMatrix.DiagonalOfDiagonalVector(quadratic.Diagonal())).Inverse();
            var mean = tilted * ((precision * CreateVector.Dense(law.Mean)) + linear);
            var inside = region.Truncate(mean.ToArray(), tilted.ToArray());
            return Moments(inside.Mean, inside.Covariance);
        });
        var slopes = Slopes(change =>
        {
            var (mean, second) = Unpack(Moments(seen.Mean, seen.Covariance) + change);
            var fit = region.Reconstruct(mean.ToArray(), (second - mean.OuterProduct(mean)).ToArray(), weight);
            var c = fit.Covariance;
            return List(fit.Mean, (i, j) => c[i, j], (i, j) => c[i, j] / Math.Sqrt(c[i, i] * c[j, j]), fit.Lambda);
        });

        var errors = law.StandardErrors(Count);
        Close.Relative(
            [.. ((slopes * spread * slopes.Transpose()).Diagonal() / Count).PointwiseSqrt()],
            [.. List(errors.Mean, (i, j) => errors.Covariance[j, i], (i, j) => errors.Correlation[i, j],
                errors.Lambda)],
            3e-3);
    }

    private static Vector<double> List(
        double[] mean, Func<int, int, double> covariance, Func<int, int, double> correlation, double[] lambda) =>
        CreateVector.Dense<double>([
            .. mean, .. Pairs.Select(p => covariance(p.I, p.J)),
            .. Pairs.Where(p => p.I != p.J).Select(p => correlation(p.I, p.J)), .. lambda]);

    private static Vector<double> Moments(double[] mean, double[,] covariance) =>
        CreateVector.Dense<double>([.. mean, .. Pairs.Select(p => covariance[p.I, p.J] + (mean[p.I] * mean[p.J]))]);

    private static (Vector<double>, Matrix<double>) Unpack(Vector<double> x) => (
        x.SubVector(0, 3),
        CreateMatrix.Dense(3, 3, (i, j) => x[3 + Array.IndexOf(Pairs, (Math.Max(i, j), Math.Min(i, j)))]));

    private static Matrix<double> Slopes(Func<Vector<double>, Vector<double>> function) =>
        CreateMatrix.DenseOfColumnVectors((CreateMatrix.DenseIdentity<double>(9) * Step).EnumerateColumns()
            .Select(step => (function(step) - function(-step)) / (2 * Step)));
}

using System.Text.Json;
using MathNet.Numerics.LinearAlgebra;

namespace Untruncate.Regression;

/// <summary>
/// Compares means and covariances in the standard deviations of the expected law, in every direction.
/// </summary>
internal static class Whitened
{
    public static double[,] Square(this JsonElement rows) =>
        CreateMatrix.DenseOfRowArrays(rows.EnumerateArray().Select(row => row.Numbers())).ToArray();

    public static void Near(
        (double[] Mean, double[,] Covariance) expected, (double[] Mean, double[,] Covariance) actual, double tolerance)
    {
        var covariance = CreateMatrix.DenseOfArray(expected.Covariance);
        var scale = CreateMatrix.DiagonalOfDiagonalVector(1 / covariance.Diagonal().PointwiseSqrt());
        var whiten = (scale * covariance * scale).Cholesky().Factor.Inverse() * scale;
        var shift = whiten * (CreateVector.Dense(actual.Mean) - CreateVector.Dense(expected.Mean));
        var change = whiten * (CreateMatrix.DenseOfArray(actual.Covariance) - covariance) * whiten.Transpose();
        Assert.All(shift.Concat(change.Enumerate()), error => Close.Absolute(0, error, tolerance));
    }
}

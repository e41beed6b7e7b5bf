using MathNet.Numerics.LinearAlgebra;
using Untruncate.Core;

namespace Untruncate.Regression.Core;

/// <summary>The two-sided Jacobi method by itself: the search that uses it would correct its errors.</summary>
public class JacobiRotationTests
{
    [Theory]
    [InlineData(2, 1)]
    [InlineData(3, 1e30)]
    [InlineData(4, 1e-30)]
    [InlineData(5, 1)]
    [InlineData(9, 1)]
    [InlineData(3, 0)]
    public void AnIndefiniteMatrixIsItsEigenvaluesOnOrthonormalAxes(int size, double unit)
    {
        var matrix = CreateMatrix.Dense(size, size, (i, j) => unit * Math.Cos((i * j) + (2 * (i + j))));
        var identity = CreateMatrix.DenseIdentity<double>(size);
        var carried = identity.ToRowArrays();

        var values = JacobiRotations.Diagonalise(matrix.ToRowArrays(), carried);

        var axes = CreateMatrix.DenseOfRowArrays(carried);
        var composed = axes.Transpose() * CreateMatrix.DenseOfDiagonalArray(values) * axes;
        Close.Absolute(0, ((axes * axes.Transpose()) - identity).FrobeniusNorm(), 1e-14);
        Close.Absolute(0, (composed - matrix).FrobeniusNorm(), 1e-14 * matrix.FrobeniusNorm());
    }

    [Theory]
    [InlineData(1, 1e-40)]
    [InlineData(1e-40, 1)]
    public void ASmallEigenvalueKeepsItsDigits(double first, double second)
    {
        // The determinant is 0.64e-40, and the large eigenvalue is 1.
        var values = JacobiRotations.Diagonalise([[first, 0.6e-20], [0.6e-20, second]], [[], []]);

        Close.Relative([0.64e-40, 1], [.. values.Order()], 1e-14);
    }
}

using MathNet.Numerics.LinearAlgebra;

namespace Untruncate.Core;

/// <summary>The eigenvalues and eigenvectors of a covariance matrix, which truncation leaves as they are.</summary>
internal sealed class PrincipalAxes
{
    // An entry may be off by this many roundings of the largest one: it is a long sum, or was printed to 15 digits.
    private const double EntryRoundings = 64;

    // A zero eigenvalue comes out within this many roundings of the largest one, times √v.
    private const double EigenvalueRoundings = 16;

    private readonly Matrix<double> axes;

    private PrincipalAxes(Matrix<double> axes, double[] variances)
    {
        this.axes = axes;
        Variances = variances;
    }

    /// <summary>The eigenvalues, ascending, with those that are zero to within rounding set to zero.</summary>
    public double[] Variances { get; }

    /// <param name="covariance">The matrix.</param>
    /// <param name="tolerance">How far each entry may be off, beyond rounding.</param>
    public static PrincipalAxes Of(double[,] covariance, double tolerance)
    {
        var largest = LargestEntry(covariance);
        var size = covariance.GetLength(0);
        var entryError = tolerance + (EntryRoundings * Elementary.UnitRoundoff * largest);

        // A power of two brings any unit to 1 without rounding.
        var exponent = Math.ILogB(Math.Max(largest, double.Epsilon));
        var scaled = Matrix<double>.Build.Dense(size, size);
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var (below, above) = (covariance[i, j], covariance[j, i]);
                if (Math.Abs(below - above) > 2 * entryError)
                {
                    throw new InvalidInputException(
                        $"The matrix is not symmetric: row {j + 1}, column {i + 1} is {above}, but row {i + 1}, "
                        + $"column {j + 1} is {below}.");
                }

                scaled[i, j] = scaled[j, i] = (Math.ScaleB(below, -exponent) + Math.ScaleB(above, -exponent)) / 2;
            }
        }

        var decomposition = scaled.Evd(Symmetricity.Symmetric);
        var variances = decomposition.EigenValues.Select(value =>
            Require.Representable(Math.ScaleB(value.Real, exponent))).ToArray();
        if (variances[0] < -size * entryError)
        {
            throw new InvalidInputException(
                $"The matrix is indefinite, so it is no covariance: it has the negative eigenvalue {variances[0]:g6}, "
                + $"beside a largest one of {variances[^1]:g6}. If its entries were rounded, give more digits.");
        }

        var zero = EigenvalueRoundings * Math.Sqrt(size) * Elementary.UnitRoundoff * variances[^1];
        return new(decomposition.EigenVectors, Array.ConvertAll(variances, value => value > zero ? value : 0));
    }

    /// <summary>The matrix with these axes and the given eigenvalues, exactly symmetric.</summary>
    public double[,] Compose(double[] variances)
    {
        var product = (axes * Matrix<double>.Build.DiagonalOfDiagonalArray(variances)).TransposeAndMultiply(axes);
        var matrix = new double[variances.Length, variances.Length];
        for (var i = 0; i < variances.Length; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                matrix[i, j] = matrix[j, i] = product[i, j];
            }
        }

        return matrix;
    }

    private static double LargestEntry(double[,] matrix)
    {
        ArgumentNullException.ThrowIfNull(matrix);
        var (rows, columns) = (matrix.GetLength(0), matrix.GetLength(1));
        if (rows != columns)
        {
            throw new InvalidInputException($"The matrix is not square: it has {rows} rows and {columns} columns.");
        }

        Require.InRange(rows, 1, Limits.Matrix, "The size of the matrix");
        var largest = 0.0;
        for (var i = 0; i < rows; i++)
        {
            for (var j = 0; j < columns; j++)
            {
                largest = double.IsFinite(matrix[i, j])
                    ? Math.Max(largest, Math.Abs(matrix[i, j]))
                    : throw new InvalidInputException(
                        $"Row {i + 1}, column {j + 1} of the matrix is {matrix[i, j]}, which is not a finite number.");
            }
        }

        return largest;
    }
}

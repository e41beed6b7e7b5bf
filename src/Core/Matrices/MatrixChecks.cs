namespace Untruncate.Core;

/// <summary>Refuses a matrix that is no covariance, and says why. Rows and columns are counted from 1.</summary>
internal static class MatrixChecks
{
    // Beyond this a correlation speaks for itself, and the eigenvalues could overflow.
    private const double AbsurdCorrelation = 1e6;

    /// <summary>The roots of the sizes of the diagonal entries of a square, finite matrix.</summary>
    public static double[] Deviations(double[,] matrix)
    {
        ArgumentNullException.ThrowIfNull(matrix);
        var (rows, columns) = (matrix.GetLength(0), matrix.GetLength(1));
        if (rows != columns)
        {
            throw new InvalidInputException($"The matrix is not square: it has {rows} rows and {columns} columns.");
        }

        Require.InRange(rows, 1, Limits.Matrix, "The size of the matrix");
        var deviations = new double[rows];
        for (var i = 0; i < rows; i++)
        {
            deviations[i] = Math.Sqrt(Math.Abs(matrix[i, i]));
            for (var j = 0; j < columns; j++)
            {
                if (!double.IsFinite(matrix[i, j]))
                {
                    throw new InvalidInputException(
                        $"Row {i + 1}, column {j + 1} of the matrix is {matrix[i, j]}, which is not a finite number.");
                }
            }
        }

        return deviations;
    }

    /// <summary>
    /// E[x²] − E[x]² can leave a constant a variance just below zero, which has no correlations to judge it by. So if
    /// its whole row is within rounding of the largest variance, a copy gets zeros there.
    /// </summary>
    public static double[,] WithoutCancelledVariances(double[,] matrix, List<Warning> warnings)
    {
        var deviations = Deviations(matrix);
        var noise = deviations.Length * Correlation.EntryError * deviations.Max() * deviations.Max();
        var (all, original) = (Enumerable.Range(0, deviations.Length), matrix);
        foreach (var k in all.Where(k => original[k, k] < 0 && all.All(j => Math.Abs(original[k, j]) <= noise)))
        {
            matrix = matrix == original ? (double[,])original.Clone() : matrix;
            warnings.Add(new("negative-eigenvalue-rounded",
                $"The variance in row {k + 1} is {original[k, k]:g2}, and was taken for a rounded zero."));
            foreach (var j in all)
            {
                matrix[k, j] = matrix[j, k] = 0;
            }
        }

        return matrix;
    }

    /// <summary>Returns the largest gap between mirrored entries that only their uncertainty excuses, or 0.</summary>
    public static double RequireSymmetric(double[,] matrix, double[] deviations, double[,]? uncertainty)
    {
        var largest = 0.0;
        for (var i = 0; i < deviations.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                var gap = Math.Abs(matrix[i, j] - matrix[j, i]);
                var rounding = 2 * Correlation.EntryError * deviations[i] * deviations[j];
                if (gap > rounding)
                {
                    largest = uncertainty is not null && gap <= rounding + uncertainty[i, j] + uncertainty[j, i]
                        ? Math.Max(largest, gap)
                        : throw Asymmetric(matrix, i, j);
                }
            }
        }

        return largest;
    }

    /// <summary>Names the plainest reason why a symmetric matrix has a negative eigenvalue.</summary>
    public static InvalidInputException Indefinite(double[,] matrix, double[,]? uncertainty)
    {
        var correlation = new Correlation(matrix, Deviations(matrix));
        var (row, column, largest) = (0, 0, 0.0);
        for (var i = 0; i < correlation.Size; i++)
        {
            if (matrix[i, i] < -(uncertainty?[i, i] ?? 0))
            {
                return Because($"the variance in row {i + 1} is {matrix[i, i]}, which is negative. If that is a "
                    + "rounded zero, set its row and column to 0.");
            }

            for (var j = 0; j < i; j++)
            {
                if (Math.Abs(correlation.Entries[i, j]) > Math.Abs(largest))
                {
                    (row, column, largest) = (j, i, correlation.Entries[i, j]);
                }
            }
        }

        const string Advice = "If its entries were rounded, give more digits.";
        var pair = $"rows {row + 1} and {column + 1} have the correlation {largest:g6}, which is beyond ±1";
        if (Math.Abs(largest) > AbsurdCorrelation)
        {
            return Because($"rows {row + 1} and {column + 1} have the covariance {matrix[row, column]}, which their "
                + $"variances {matrix[row, row]} and {matrix[column, column]} are too small for. {Advice}");
        }

        // By Gershgorin's theorem this shift outweighs every negative eigenvalue.
        var eigenvalues = ShiftedSpectrum.Of(correlation, 2 + (correlation.Size * Math.Abs(largest)))!.Eigenvalues;
        return Because((Math.Abs(largest) > 1 + Correlation.EntryError ? $"{pair}, and " : "")
            + $"its correlation matrix has the negative eigenvalue {eigenvalues.Min():g3}, beside a largest one of "
            + $"{eigenvalues.Max():g6}. {Advice}");

        static InvalidInputException Because(string cause) =>
            new($"The matrix is indefinite, so it is no covariance: {cause}");
    }

    private static InvalidInputException Asymmetric(double[,] matrix, int row, int column)
    {
        var below = Enumerable.Range(0, matrix.GetLength(0))
            .SelectMany(i => Enumerable.Range(0, i).Select(j => (i, j)));
        var empty = below.All(at => matrix[at.j, at.i] == 0) ? "upper"
            : below.All(at => matrix[at.i, at.j] == 0) ? "lower" : null;
        return new(empty is null
            ? $"The matrix is not symmetric: row {column + 1}, column {row + 1} is {matrix[column, row]}, but row "
                + $"{row + 1}, column {column + 1} is {matrix[row, column]}."
            : $"The matrix is not symmetric: its {empty} triangle is all zero. If it is half of a covariance, copy the "
                + "other triangle there, or in a file leave those cells empty. If it is a Cholesky factor, give the "
                + $"product {(empty == "upper" ? "LLᵀ" : "RᵀR")}.");
    }
}

namespace Untruncate.Core;

/// <summary>The eigenvalues of a matrix that may have negative ones, from those of the matrix plus shift · I.</summary>
internal sealed class ShiftedSpectrum
{
    private readonly Rows columns;
    private readonly double shift;

    private ShiftedSpectrum(Rows columns, double shift)
    {
        (this.columns, this.shift) = (columns, shift);
        Eigenvalues = [.. Enumerable.Range(0, columns.Count).Select(k => Rows.Dot(columns[k], columns[k]) - shift)];
    }

    /// <summary>In no particular order.</summary>
    public double[] Eigenvalues { get; }

    /// <summary>Null if an eigenvalue is below −shift.</summary>
    public static ShiftedSpectrum? Of(Correlation matrix, double shift)
    {
        var factor = new Cholesky(matrix, shift, 0);
        if (!factor.IsComplete)
        {
            return null;
        }

        var columns = factor.Columns();
        Jacobi.Orthogonalise(columns);
        return new(columns, shift);
    }

    /// <summary>Columns G such that GGᵀ is the matrix with its eigenvalues up to the floor set to zero.</summary>
    public Rows FactorAbove(double floor)
    {
        int[] kept = [.. Enumerable.Range(0, columns.Count).Where(k => Eigenvalues[k] > floor)];
        var factor = new Rows(kept.Length, columns.Length);
        foreach (var (row, k) in kept.Index())
        {
            Rows.AddScaled(Math.Sqrt(Eigenvalues[k] / (Eigenvalues[k] + shift)), columns[k], factor[row]);
        }

        return factor;
    }
}

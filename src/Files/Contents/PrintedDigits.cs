using MathNet.Numerics.LinearAlgebra;

namespace Untruncate.Files;

/// <summary>How far the entries of a matrix may be from their true values, judging by how they were printed.</summary>
/// <remarks>
/// Printers keep a number of decimals or of significant digits, and drop trailing zeros. So the last place of an entry
/// is judged from the entry with the most decimals and from the one with the most significant digits.
/// </remarks>
public sealed class PrintedDigits
{
    /// <summary>A last digit worth more than this share of a value was typed, not rounded: 0.5 is not 0.4.</summary>
    public const double CoarsestRounding = 0.01;

    /// <summary>What long sums in doubles leave in an entry, as a share of the largest variance.</summary>
    public const double ArithmeticNoise = 1e-13;

    private readonly double[,] entries;
    private readonly int[] all;
    private readonly double largest;
    private readonly double finestPlace = double.MaxValue;
    private readonly double finestShare = 1;

    /// <param name="entries">The matrix.</param>
    /// <param name="cells">The size and the last place of every number as it was printed.</param>
    public PrintedDigits(double[,] entries, IEnumerable<(double Size, double Place)> cells)
    {
        this.entries = entries;
        all = [.. Enumerable.Range(0, entries.GetLength(0))];
        foreach (var (size, place) in cells.Where(cell => cell.Size > 0))
        {
            (largest, finestPlace) = (Math.Max(largest, size), Math.Min(finestPlace, place));
            finestShare = Math.Min(finestShare, place / Decade(size));
        }
    }

    /// <summary>The error of the largest entry, or 0 if the matrix was typed or is truly indefinite.</summary>
    public double Rounding() => WasRounded() && IsNearlySemidefinite() ? Error(largest) : 0;

    /// <summary>
    /// The rows of a covariance of centred log-ratios sum to 0. If these do so to within their rounding, makes that
    /// exact and returns true. Otherwise the zero eigenvalue could come out positive, and count as a dimension.
    /// </summary>
    public bool RestoreZeroRowSums()
    {
        var sums = Array.ConvertAll(all, i => all.Sum(j => entries[i, j]));
        double Allowed(int i) => Math.Min(RowError(i), CoarsestRounding * all.Sum(j => Math.Abs(entries[i, j])));

        // With two rows, a and −a would have been printed alike.
        if (all.Length < 3 || !WasRounded() || all.Any(i => Math.Abs(sums[i]) > Allowed(i)))
        {
            return false;
        }

        var mean = sums.Average();
        foreach (var i in all)
        {
            foreach (var j in all)
            {
                entries[i, j] -= (sums[i] + sums[j] - mean) / all.Length;
            }
        }

        return sums.Max(Math.Abs) > all.Length * ArithmeticNoise * largest;
    }

    private static double Decade(double size) => Math.Pow(10, Math.Floor(Math.Log10(size)));

    private double Error(double entry) => Math.Max(finestPlace, finestShare * Decade(Math.Abs(entry))) / 2;

    private double RowError(int i) => all.Sum(j => Error(entries[i, j]));

    /// <summary>The largest entry has three digits, and the median variance two.</summary>
    private bool WasRounded()
    {
        var median = all.Select(k => entries[k, k]).Order().ElementAt(all.Length / 2);
        return 2 * Error(largest) <= CoarsestRounding * largest && 2 * Error(median) <= 10 * CoarsestRounding * median;
    }

    /// <summary>By Gershgorin's theorem, adding each row's errors to its diagonal outweighs any rounding.</summary>
    private bool IsNearlySemidefinite()
    {
        var lifts = Array.ConvertAll(all, i => RowError(i) + (all.Length * ArithmeticNoise * largest));
        try
        {
            Matrix<double>.Build.Dense(all.Length, all.Length, (i, j) => entries[i, j] + (i == j ? lifts[i] : 0))
                .Cholesky();
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }
}

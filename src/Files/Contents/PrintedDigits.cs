namespace Untruncate.Files;

/// <summary>How far the entries of a matrix may be from their true values, judging by how they are written.</summary>
/// <remarks>
/// Printers keep a number of decimals or of significant digits, and drop trailing zeros. So the last place of an entry
/// is judged from the entry with the most decimals and from the one with the most significant digits.
/// </remarks>
public sealed class PrintedDigits
{
    /// <summary>A last digit worth more than this share of a value was typed, not rounded: 0.5 is not 0.4.</summary>
    private const double CoarsestRounding = 0.01;

    /// <summary>What long sums in single precision leave in an entry: 16 roundings, as a share of √(aᵢᵢaⱼⱼ).</summary>
    private const double SingleNoise = 1e-6;

    /// <summary>The same for doubles, of which about a thousand roundings are allowed.</summary>
    private const double DoubleNoise = 1e-13;

    /// <summary>
    /// The digits are judged from this many entries of each row that are not 0, from its variance on.
    /// </summary>
    private const int TellingEntries = 32;

    private readonly double[,] entries;
    private readonly Func<int, int, double> place;
    private readonly double[] variances;
    private readonly double[] deviations;
    private double largest;
    private double finestPlace = double.MaxValue;
    private double finestShare = 1;

    /// <param name="entries">A square matrix.</param>
    /// <param name="place">The value of the last printed digit of an entry.</param>
    internal PrintedDigits(double[,] entries, Func<int, int, double> place)
    {
        (this.entries, this.place) = (entries, place);
        variances = new double[entries.GetLength(0)];
        for (var k = 0; k < variances.Length; k++)
        {
            variances[k] = Math.Max(entries[k, k], 0);
        }

        deviations = Array.ConvertAll(variances, Math.Sqrt);
    }

    /// <summary>
    /// The uncertainty of each entry of a square matrix whose text is the shortest that gives its doubles.
    /// </summary>
    public static double[,] Uncertainty(double[,] entries) =>
        new PrintedDigits(entries, (i, j) => Cell.LastPlace(Table.Number(entries[i, j]), Notation.Point)).Uncertainty();

    internal double[,] Uncertainty()
    {
        var n = variances.Length;
        var uncertainty = new double[n, n];
        var (isRounded, isSingle) = n == 0 ? default : ReadDigits();
        var asymmetry = NoiseBetweenTriangles();
        if (!isRounded && !isSingle && asymmetry is null && Array.TrueForAll(variances, variance => variance > 0))
        {
            return uncertainty;
        }

        var noise = Math.Max(isSingle ? SingleNoise : 0, asymmetry ?? 0);
        var widest = deviations.Max();
        double Source(int k) => deviations[k] > 0 ? deviations[k] : widest;
        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j < n; j++)
            {
                // A variance that is not positive has no scale of its own. It is what is left of larger ones.
                var scale = deviations[i] * deviations[j];
                var printed = Math.Max(isRounded ? Error(entries[i, j]) : 0, MirroredError(i, j, noise * scale));
                uncertainty[i, j] = printed
                    + (scale > 0 ? noise * scale : Math.Max(noise, DoubleNoise) * Source(i) * Source(j));
            }
        }

        return uncertainty;
    }

    private static double Decade(double size) => Math.Pow(10, Math.Floor(Math.Log10(size)));

    private double Error(double entry) => finestShare * Math.Abs(entry) <= finestPlace
        ? finestPlace / 2
        : Math.Max(finestPlace, finestShare * Decade(Math.Abs(entry))) / 2;

    /// <summary>
    /// Whether the entries were rounded for printing, and whether they passed through single precision.
    /// </summary>
    private (bool IsRounded, bool IsSingle) ReadDigits()
    {
        var (n, smallest) = (variances.Length, variances.Where(x => x > 0).DefaultIfEmpty().Min());
        var (fitSingle, longLessShort) = (true, 0);
        for (var i = 0; i < n; i++)
        {
            for (var (step, told) = (0, 0); step < n && told < TellingEntries; step++)
            {
                var j = (i + step) % n;
                if (Math.Abs(entries[i, j]) is not (> 0 and var size))
                {
                    continue;
                }

                var last = place(i, j);
                told++;
                (largest, finestPlace) = (Math.Max(largest, size), Math.Min(finestPlace, last));
                finestShare = Math.Min(finestShare, last / Decade(size));
                fitSingle &= Math.Abs(size - (float)size) <= last;
                longLessShort += last <= SingleNoise * size ? 1 : -1;

                // Every digit of a double is there, and the other entries cannot change that.
                if (!fitSingle && finestShare < 2e-15 && finestPlace < 2e-15 * smallest)
                {
                    return (false, false);
                }
            }
        }

        // Rounded, the largest entry has three digits and the median variance two. Any short number fits a single.
        var median = variances.Order().ElementAt(n / 2);
        return (
            2 * Error(largest) <= CoarsestRounding * largest && 2 * Error(median) <= 10 * CoarsestRounding * median,
            fitSingle && longLessShort >= 0);
    }

    /// <summary>
    /// A tiny difference between mirrored entries shows the error of the arithmetic that made them all.
    /// </summary>
    /// <returns>Null if the matrix is exactly symmetric.</returns>
    private double? NoiseBetweenTriangles()
    {
        double? noise = null;
        for (var i = 0; i < variances.Length; i++)
        {
            for (var j = 0; j < i; j++)
            {
                if (entries[i, j] != entries[j, i])
                {
                    var gap = Math.Abs(entries[i, j] - entries[j, i]) / (deviations[i] * deviations[j]);
                    noise = Math.Max(noise ?? 0, gap <= SingleNoise ? gap : 0);
                }
            }
        }

        return noise;
    }

    /// <summary>Mirrored entries that differ by more were rounded apart, each to its own last digit.</summary>
    private double MirroredError(int i, int j, double noise)
    {
        var (gap, scale) = (Math.Abs(entries[i, j] - entries[j, i]), deviations[i] * deviations[j]);

        // A bare 0 says nothing of the precision: it may stand for the unwritten half of a triangle.
        return gap <= 2 * noise || gap > CoarsestRounding * scale ? 0
            : Math.Min(entries[i, j] == 0 && place(i, j) == 1 ? place(j, i) : place(i, j), 2 * scale) / 2;
    }
}

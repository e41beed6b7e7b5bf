namespace Untruncate.Core;

/// <summary>Finds the grid on which the columns of a sample were recorded, from evenly spaced rows of it.</summary>
internal sealed class Lattice
{
    /// <summary>Enough to see a step of a hundredth of a standard deviation.</summary>
    private const int MostRows = 2048;

    /// <summary>
    /// A column is on a grid when at least this share of its values is repeated beside a repeated value.
    /// </summary>
    private const double Repeated = 0.125;

    /// <summary>As a share of the interquartile range. A finer step cannot be told from rounding in doubles.</summary>
    private const double Finest = 1e-5;

    /// <summary>This many gaps between values that are on no grid have no divisor in common.</summary>
    private const int Gaps = 8;

    private List<double[]> rows = [];
    private long seen;
    private long stride = 1;

    public void Add(ReadOnlySpan<double> point)
    {
        if (seen++ % stride != 0)
        {
            return;
        }

        rows.Add(point.ToArray());
        if (rows.Count == MostRows)
        {
            (rows, stride) = ([.. rows.Where((_, i) => i % 2 == 0)], 2 * stride);
        }
    }

    /// <summary>The step of each column's grid, or 0 where it has none.</summary>
    public double[] Steps() => [.. rows[0].Select((_, k) => Step([.. rows.Select(row => row[k])]))];

    /// <summary>
    /// The median gap between neighbouring values, each weighted by the repeats on its thinner side. So neither a stray
    /// value off the grid nor one much repeated value, such as a code for missing data, has a say.
    /// </summary>
    private static double Step(double[] values)
    {
        Array.Sort(values);
        var gaps = new List<double>();
        var (start, repeatsBelow) = (0, 0);
        for (var end = 1; end <= values.Length; end++)
        {
            if (end == values.Length || values[end] != values[start])
            {
                var repeats = end - start - 1;
                for (var i = 0; i < Math.Min(repeats, repeatsBelow); i++)
                {
                    gaps.Add(values[start] - values[start - 1]);
                }

                (start, repeatsBelow) = (end, repeats);
            }
        }

        gaps.Sort();
        return gaps.Count >= Repeated * values.Length ? gaps[gaps.Count / 2] : CommonDivisor(values);
    }

    /// <summary>
    /// A grid so fine that few values repeat still divides the gaps between them. Euclid's algorithm on the smallest
    /// gaps of the middle half finds it, in any unit.
    /// </summary>
    private static double CommonDivisor(double[] sorted)
    {
        var middle = sorted[(sorted.Length / 4)..^(sorted.Length / 4)];
        var finest = Finest * (middle[^1] - middle[0]);
        double[] gaps =
            [.. middle.Skip(1).Zip(middle, (above, below) => above - below).Where(gap => gap > finest).Order()];
        var divisor = 0.0;
        foreach (var gap in gaps.Length < Gaps ? [] : gaps[..Gaps])
        {
            // Each remainder is at most half of the one before, so this ends. NaN ends it at once.
            for (var other = gap; other > finest / 100;)
            {
                (divisor, other) = (other, Math.Abs(Math.IEEERemainder(divisor, other)));
            }
        }

        return divisor > finest ? divisor : 0;
    }
}

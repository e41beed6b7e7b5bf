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
        return gaps.Count >= Repeated * values.Length ? gaps[gaps.Count / 2] : 0;
    }
}

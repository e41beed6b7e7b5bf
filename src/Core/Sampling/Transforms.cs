using System.Runtime.CompilerServices;

namespace Untruncate.Core;

/// <summary>Checks and transforms a caller's points, which are left as they are.</summary>
internal static class Transforms
{
    /// <summary>
    /// The share of a detection limit that stands for a zero, after Martín-Fernández, Barceló-Vidal and
    /// Pawlowsky-Glahn, Mathematical Geology 35 (2003). The smallest value seen stands for the limit.
    /// </summary>
    private const double ZeroShare = 0.65;

    /// <summary>The transformed points, through one array that the caller may change.</summary>
    public static IEnumerable<double[]> Stream(IEnumerable<double[]> points, int dimension, Transform transform)
    {
        ArgumentNullException.ThrowIfNull(points);
        Check(dimension, transform);
        var (copy, row) = (new double[dimension], 0L);
        foreach (var point in points)
        {
            row++;
            if (point?.Length != dimension)
            {
                throw new InvalidInputException(
                    $"Row {row} has {point?.Length ?? 0} values where {dimension} are expected.");
            }

            point.CopyTo(copy, 0);
            Apply(transform, copy, row);
            yield return copy;
        }
    }

    /// <summary>The same in memory, where zeros can be replaced.</summary>
    public static PointCloud Load(
        IEnumerable<double[]> points, int dimension, Transform transform, bool replaceZeros, List<Warning> warnings)
    {
        Check(dimension, transform);
        if (replaceZeros && transform == Transform.None)
        {
            throw new InvalidInputException("Zeros are replaced only before the transform log or clr.");
        }

        var cloud = new PointCloud(Stream(points, dimension, replaceZeros ? Transform.None : transform), dimension);
        if (cloud.Count == 0)
        {
            throw new InvalidInputException("There are no rows.");
        }

        if (replaceZeros)
        {
            ReplaceZeros(cloud, warnings);
            for (var i = 0; i < cloud.Count; i++)
            {
                Apply(transform, cloud[i], i + 1);
            }
        }

        return cloud;
    }

    private static void Check(int dimension, Transform transform)
    {
        Require.InRange((int)transform, 0, (int)Transform.Clr, "The number of the transform");
        if (transform == Transform.Clr && dimension < 2)
        {
            throw new InvalidInputException("The transform clr needs at least two columns.");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Apply(Transform transform, Span<double> point, long row)
    {
        var sum = 0.0;
        for (var k = 0; k < point.Length; k++)
        {
            var value = transform == Transform.None ? point[k] : Math.Log(point[k]);
            sum += point[k] = double.IsFinite(value) ? value : throw Unusable(point[k], row, k);
        }

        for (var k = 0; transform == Transform.Clr && k < point.Length; k++)
        {
            point[k] -= sum / point.Length;
        }
    }

    private static InvalidInputException Unusable(double value, long row, int column) => new(
        $"Row {row}, column {column + 1} is {value}, which "
        + (double.IsFinite(value) ? "has no logarithm." : "is not a finite number.")
        + (value == 0 ? " If 0 means too small to measure, ask for zeros to be replaced." : ""));

    private static void ReplaceZeros(PointCloud cloud, List<Warning> warnings)
    {
        var (rows, replaced) = (Enumerable.Range(0, cloud.Count), 0L);
        for (var k = 0; k < cloud.Dimension; k++)
        {
            var smallest = rows.Select(i => cloud[i][k]).Where(value => value > 0).DefaultIfEmpty().Min();
            foreach (var i in rows.Where(i => cloud[i][k] == 0))
            {
                replaced++;
                cloud[i][k] = smallest > 0 ? ZeroShare * smallest : throw new InvalidInputException(
                    $"Column {k + 1} has no positive value from which to replace its zeros. Leave it out.");
            }
        }

        if (replaced > 0)
        {
            warnings.Add(new("zeros-replaced",
                $"Zeros were replaced by 65% of the smallest positive value of their column: {replaced} in all. "
                + "Where a column has many, its variance depends on that choice."));
        }
    }
}

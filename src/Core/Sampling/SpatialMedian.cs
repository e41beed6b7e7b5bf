namespace Untruncate.Core;

/// <summary>
/// The point with the least sum of distances to the data, by Weiszfeld's iteration (Tôhoku Math. J. 43, 1937) with the
/// step of Vardi and Zhang (Proc. Natl. Acad. Sci. USA 97, 2000), which stays valid on a data point.
/// </summary>
internal static class SpatialMedian
{
    /// <summary>The last step, as a share of the typical distance. Sampling error is far larger.</summary>
    private const double Settled = 1e-13;

    /// <summary>
    /// Round clouds settle in about 50 steps, and needles in a few hundred. Only a cloud that is all but a line takes
    /// more, as it drifts between its two middle points, where the sum of distances is flat. So at this cap the last
    /// point serves.
    /// </summary>
    private const int MostSteps = 2000;

    /// <summary>The start only has to be among the bulk of the points.</summary>
    private const int MostForStart = 100_000;

    public static double[] Of(PointCloud cloud)
    {
        // Working relative to the start keeps the digits under a large offset.
        double[] start = [.. Enumerable.Range(0, cloud.Dimension).Select(k => CoordinateMedian(cloud, k))];
        var shift = new double[cloud.Dimension];
        var move = double.PositiveInfinity;
        for (var steps = 0; steps < MostSteps && move > Settled; steps++)
        {
            move = Step(cloud, start, shift);
        }

        return [.. start.Zip(shift, (x, y) => x + y)];
    }

    private static double CoordinateMedian(PointCloud cloud, int k)
    {
        // On a line this is the answer, and there the iteration crawls.
        var values = new double[cloud.Dimension == 1 ? cloud.Count : Math.Min(cloud.Count, MostForStart)];
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = cloud[(int)((long)i * cloud.Count / values.Length)][k];
        }

        return Elementary.Median(values);
    }

    /// <summary>Moves <paramref name="shift"/>, and returns the move over the harmonic mean of the distances.</summary>
    private static double Step(PointCloud cloud, double[] start, double[] shift)
    {
        var (offset, pull) = (new double[start.Length], new double[start.Length]);
        var (weights, coincident) = (0.0, 0);
        for (var i = 0; i < cloud.Count; i++)
        {
            var point = cloud[i];
            var square = 0.0;
            for (var k = 0; k < offset.Length; k++)
            {
                offset[k] = point[k] - start[k] - shift[k];
                square += offset[k] * offset[k];
            }

            if (square == 0)
            {
                coincident++;
                continue;
            }

            var weight = 1 / Math.Sqrt(square);
            weights += weight;
            for (var k = 0; k < offset.Length; k++)
            {
                pull[k] += weight * offset[k];
            }
        }

        var force = Math.Sqrt(pull.Sum(x => x * x));
        if (!(force > coincident))
        {
            return 0;
        }

        var moved = 0.0;
        for (var k = 0; k < shift.Length; k++)
        {
            var next = shift[k] + ((1 - (coincident / force)) * pull[k] / weights);
            (moved, shift[k]) = (double.Hypot(moved, next - shift[k]), next);
        }

        // Near a data point the weights explode, so the move is also judged against the whole shift.
        return Math.Min(moved * weights / cloud.Count, moved / Math.Sqrt(shift.Sum(x => x * x)));
    }
}

using Untruncate.Core;
using static Untruncate.Regression.Core.Tables;

namespace Untruncate.Regression.Core;

public class SpatialMedianTests
{
    [Fact]
    public void TheSpatialMedianIsRightWhereItIsKnown()
    {
        // Fermat's point of a triangle, the crossing of a quadrilateral's diagonals, a vertex of 120° or more, a line.
        var fermat = (3 - Math.Sqrt(3)) / 6;
        Close.Relative([fermat, fermat], Median([0, 0], [1, 0], [0, 1]), 1e-11);
        Close.Relative([1.2, 1.2], Median([0, 0], [3, 0], [50, 50], [0, 2]), 1e-11);
        Close.Relative([1, 1], Median([1, 1], [6, 2], [-4, 2]), 1e-11);
        Assert.Equal([2.5], Median([1], [2], [3], [100]));
        Assert.InRange(Median([1e8, 0.1], [2e8, 0.4], [4e8, 0.2], [9e8, 0.3])[0], 2e8, 4e8);
        Assert.Equal([7, 7], Median([7, 7], [7, 7]));
    }

    [Theory]
    [InlineData(1e-20)]
    [InlineData(1)]
    [InlineData(1e20)]
    public void TheDirectionsToThePointsCancel(double unit)
    {
        var points = Normals(30, 3).Correlated().Map(x => [.. x.Select(value => unit * Math.Exp(value))]);
        var median = Median(points);
        var offsets = points.Map(x => [.. x.Zip(median, (a, b) => a - b)]);
        Assert.All([0, 1, 2], k =>
            Close.Absolute(0, offsets.Average(x => x[k] / x.Aggregate(0.0, double.Hypot)), 1e-12));
    }

    [Theory]
    [InlineData(1e-20)]
    [InlineData(1e20)]
    public void APointNextToTheStartDoesNotHoldTheSearch(double unit)
    {
        // The coordinates' medians are (0, 0), which all but touches the first vertex.
        var fermat = unit * (3 - Math.Sqrt(3)) / 6;
        Close.Relative([fermat, fermat], Median([-1e-15 * unit, -1e-15 * unit], [unit, 0], [0, unit]), 1e-11);
    }

    [Fact]
    public void ARepeatedPointIsTheMedianOnceItOutweighsTheOthers() =>
        Assert.Equal([0, 0], Median([0, 0], [0, 0], [1, 0], [0, 1]));

    [Fact]
    public void OnALineEveryPointOfALongSampleCounts()
    {
        double[][] ends = [[0], [1]];
        Assert.Equal([0.5], Median([.. Enumerable.Range(0, 200_000).Select(i => ends[i % 2])]));
    }

    private static double[] Median(params double[][] points) => SpatialMedian.Of(new(points, points[0].Length));
}

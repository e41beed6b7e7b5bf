using MathNet.Numerics.LinearAlgebra;
using Untruncate.Core;
using static Untruncate.Regression.Core.SearchedRows;

namespace Untruncate.Regression.Core;

public class PursuitTests
{
    [Theory]
    [InlineData(0.2, 7, 8)]
    [InlineData(0.5, 7, 8)]
    public void TheBestSplitIsFishersDiscriminantForAHiddenCluster(double share, double distance, int columns)
    {
        var table = Hidden(201, columns, 1, place => place < share ? distance : 0);
        var (rows, white) = (table.Projections(), Whitened(table.Points));
        var (direction, split) = new Pursuit(rows, []).Best.Value;
        var members = CreateVector.Dense(201, i => Place(i, 201) < share ? 1.0 : 0);

        Assert.True(split.IsClean);
        Assert.True(AreAlike(white * (members * white), rows.Project(direction).ToArray()));
    }

    // Hyvärinen's step, with the derivative of the contrast taken by differences.
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void AStepIsThatOfTheFixedPointIteration(int contrast)
    {
        var table = Hidden(37, 4, 1, place => place < 0.05 ? 30 : 0);
        var (rows, white) = (table.Projections(), Whitened(table.Points));
        var pursuit = new Pursuit(rows, []);
        double Clipped(double y) => Math.Clamp(y, -Pursuit.Clip, Pursuit.Clip);
        double G(double y) => contrast == 2 ? Math.Sin(2 * y) : Math.Pow(Clipped(y), contrast + 2);

        Assert.All(rows.Columns(), start =>
        {
            var y = CreateVector.Dense(rows.Project(start).ToArray()).Normalize(2) * Math.Sqrt(37);
            var slope = y.Average(at => (G(at + 1e-6) - G(at - 1e-6)) / 2e-6);
            var expected = white * ((y.Map(G) - (slope * y)) * white);
            var found = CreateVector.Dense(rows.Project(pursuit.Step(start, (Pursuit.Contrast)contrast)).ToArray());
            Assert.InRange((expected.Normalize(2) - found.Normalize(2)).L2Norm(), 0, 1e-7);
        });
    }

    [Fact]
    public void AClusterGetsAFenceOnEitherSideAndASlabInTheOrderOfTheirEvidence()
    {
        var table = Hidden(201, 3, 1, place => place < 0.2 ? 12 : 0);
        var pursuit = new Pursuit(table.Projections(), []);
        var fences = pursuit.Fences().ToArray();
        var (cluster, rest) = (table.Where(i => Place(i, 201) < 0.2), table.Where(i => Place(i, 201) >= 0.2));

        Assert.Equal(3, fences.Length);
        Assert.Single(fences, fence => Inside(table, fence).SequenceEqual(cluster));
        Assert.Equal(2, fences.Count(fence => Inside(table, fence).SequenceEqual(rest)));
        var evidence = fences.Select(fence => double.IsFinite(fence.Upper - fence.Lower)
            ? Slab.Of(Standardised(table.Points * CreateVector.Dense(fence.Normal)), 3).Gain
            : pursuit.Best.Value.Split.Surprise);
        Assert.Equal(evidence.OrderDescending(), evidence);
    }

    [Fact]
    public void AFitThatLeavesOutSomeOutliersLeadsToASlabAcrossTheMainAxisOfAll()
    {
        var table = Hidden(201, 6, 3, place => place < 0.25 ? 20 : place > 0.9 ? -20 : 0);
        var pursuit = new Pursuit(table.Projections(), [table.Where(i => i is >= 25 and < 190)]);
        var fence = pursuit.Fences().Single(one => double.IsFinite(one.Upper - one.Lower));
        var (white, core) = (Whitened(table.Points), table.Where(i => Place(i, 201) is >= 0.25 and <= 0.9));
        var outside = CreateMatrix.DenseOfRowVectors(white.EnumerateRows().Where((_, i) => !core[i]));
        var axis = outside.TransposeThisAndMultiply(outside).Evd(Symmetricity.Symmetric).EigenVectors.Column(5);

        Assert.Equal(core, Inside(table, fence));

        // A few steps of the power method leave an angle of some hundredths.
        Assert.True(AreAlike(white * axis, table.Points * CreateVector.Dense(fence.Normal), 1e-3));
    }

    [Fact]
    public void NormalRowsCallForNoFence() =>
        Assert.Empty(new Pursuit(Hidden(101, 4, 4, _ => 0).Projections(), []).Fences());

    [Theory]
    [InlineData(0.2, 0, 8, 301, 24, 4)]
    [InlineData(0.3, 0, 8, 201, 12, 12)]
    [InlineData(0.5, 0, 8, 301, 24, 8)]
    [InlineData(0.12, 0.12, 12, 301, 16, 12)]
    [InlineData(0.167, 0.167, 12, 121, 6, 24)]
    public void HiddenClustersAreFencedOffHalfTheTimeWithFewRowsToAColumn(
        double above, double below, double distance, int count, int columns, int trials)
    {
        bool IsFound(int seed)
        {
            double Shift(double place) => place < above ? distance : place > 1 - below ? -distance : 0;
            var table = Hidden(count, columns, seed, Shift);
            var core = table.Where(i => Shift(Place(i, count)) == 0);
            return new Pursuit(table.Projections(), []).Fences()
                .Any(fence => Inside(table, fence).Where((isInside, i) => isInside != core[i]).Count() <= 2);
        }

        Assert.InRange(Enumerable.Range(0, trials).Count(IsFound), trials / 2, trials);
    }

    private static double Place(int row, int count) => (row + 0.5) / count;

    /// <summary>
    /// Normal rows, each shifted by its place in the table along one direction. They are then whitened and turned, so
    /// that no column and no main axis gives that direction away.
    /// </summary>
    private static SearchedRows Hidden(int count, int columns, int seed, Func<double, double> shift)
    {
        var rows = Gaussian(count, columns, seed);
        rows.SetColumn(0, rows.Column(0).MapIndexed((i, value) => value + shift(Place(i, count))));
        return new(Whitened(rows) * Gaussian(columns, columns, seed + 100).QR().Q * Gaussian(columns, columns, 99));
    }

    private static bool[] Inside(SearchedRows table, Fence fence) =>
        [.. (table.Points * CreateVector.Dense(fence.Normal)).Select(y => y >= fence.Lower && y <= fence.Upper)];
}

using Untruncate.Core;
using static Untruncate.Regression.Core.Tables;

namespace Untruncate.Regression.Core;

public class LatticeTests
{
    private static readonly double[] Values = Normals(1, 12_000)[0];

    [Theory]
    [InlineData(300, 0.5, 0)]
    [InlineData(300, 1e-3, 0)]
    [InlineData(300, 1e-3, 1e3)]
    [InlineData(300, 1e-4, 1e5)]
    [InlineData(2048, 0.1, 0)]
    public void TheStepIsFoundWhetherOrNotValuesRepeat(int count, double step, double offset) =>
        Close.Relative(step, Step(Values[..count].Select(x => offset + (step * Math.Round(x / step)))), 1e-4);

    [Theory]
    [InlineData(2)]
    [InlineData(12)]
    [InlineData(300)]
    public void ContinuousValuesHaveNoStep(int count) => Assert.Equal(0, Step(Values[..count]));

    [Fact]
    public void AFewRepeatedNeighboursAreNoGrid() => Assert.Equal(0, Step([.. Values[..300], 8, 8, 9, 9]));

    [Fact]
    public void CategoriesHaveTheirUsualGap()
    {
        Assert.Equal(3, Step([1, 4, 1, 4, 1, 4]));
        Assert.Equal(1, Step([0, 1, 2, 5, 6, 7, 0, 1, 2, 5, 6, 7]));
    }

    [Fact]
    public void AllPartsOfALongSampleHaveTheirSay()
    {
        // Only the second quarter is on the grid, and it lies apart from the rest.
        Assert.Equal(1, Step(Values.Select((x, i) => i / 3000 == 1 ? 100 + Math.Round(x) : x)));
    }

    private static double Step(IEnumerable<double> values)
    {
        var lattice = new Lattice();
        foreach (var value in values)
        {
            lattice.Add([value]);
        }

        return lattice.Steps()[0];
    }
}

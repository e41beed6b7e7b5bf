using Untruncate.Core;
using static Untruncate.Regression.Core.Example;
using static Untruncate.Regression.Core.Tables;

namespace Untruncate.Regression.Core;

public class BallSampleTests
{
    private static readonly ReconstructionOptions Regularized = new() { Method = ReconstructionMethod.Regularized };

    [Fact]
    public void TheRowsInsideGiveTheMoments()
    {
        var rows = Normals(50, 2).Correlated();
        var inside = Array.FindAll(rows, x => Math.Pow(x[0] - 0.1, 2) + (x[1] * x[1]) <= 3);

        var sample = BallSample.Cut(rows, 2, new() { Rho = 3, Center = [0.1, 0] });

        Assert.Equal((inside.Length, 50 - inside.Length), (sample.Kept, sample.Dropped));
        Close.Relative(inside.Average(x => x[0]) - 0.1, sample.Mean[0], 1e-12);
        Close.Relative(inside.Covariance(0, 1), sample.Covariance[0, 1], 1e-12);
        Assert.Equal(Normals(50, 2).Correlated(), rows);
    }

    [Theory]
    [InlineData(1, 0.6, 0.05, true)]
    [InlineData(1, 0.9, 0.02, false)]
    [InlineData(2, 0.6, 0.67, true)]
    [InlineData(2, 0.6, 0.02, false)]
    [InlineData(3, 0.6, 0.4, true)]
    [InlineData(3, 0.9, 0.2, false)]
    [InlineData(3, 1, 0.7, true)]
    public void AGridDrawsAWarningWhereItCanBiasTheResult(int columns, double keep, double step, bool warns)
    {
        var (rows, choice) = (Normals(6000, columns), new BallChoice { Keep = keep, AroundMedian = true });
        Reconstruction From(double[][] table) => BallSample.Cut(table, columns, choice).Reconstruct(Regularized);

        var (plain, rounded) = (From(rows), From(rows.Map(row => [.. row.Select(x => step * Math.Round(x / step))])));

        plain.DoesNotWarn("grid");
        Assert.Equal(warns, rounded.CodedWarnings.Any(warning => warning.Code == "coarse-grid"));
        if (!warns)
        {
            Close.Relative(plain.Lambda.Sum(), rounded.Lambda.Sum(), 0.03);
        }
    }

    [Fact]
    public void RepeatedRowsAndACodeForMissingDataAreNoGrid()
    {
        double[][] rows = [.. Normals(300, 1), .. Normals(300, 1), .. Enumerable.Repeat(new[] { -999.0 }, 300)];
        BallSample.Cut(rows, 1, new() { Rho = 4 }).Reconstruct().DoesNotWarn("grid");
    }

    [Fact]
    public void AFitThatExpectsRowsWhichAreNotThereDrawsAWarning()
    {
        // A normal sample that was cut at 1.1 holds 73% of its law, and a ball of radius 1 holds 68%.
        double[][] cut = [.. Normals(20_000, 1).Where(x => Math.Abs(x[0]) < 1.1)];
        BallSample.Cut(cut, 1, new() { Rho = 1 }).Reconstruct().Warns("of the law in the ball, but 93% of the rows");
        BallSample.Cut(cut, 1, new() { Rho = 1.21 }).Reconstruct().DoesNotWarn("of the law");
        BallSample.Cut(Normals(20_000, 1), 1, new() { Rho = 1 }).Reconstruct().DoesNotWarn("of the law");
    }

    [Fact]
    public void ABadChoiceIsRefused()
    {
        static Action Cut(BallChoice choice) => () => BallSample.Cut(Normals(9, 2), 2, choice);
        IsRefused(Cut(new()), "either");
        IsRefused(Cut(new() { Rho = 1, Keep = 0.5 }), "either");
        IsRefused(Cut(new() { Keep = 1.5 }), "at most 1");
        IsRefused(Cut(new() { Rho = 1, Center = [0, 0], AroundMedian = true }), "not both");
        IsRefused(Cut(new() { Rho = 1, Center = [0, double.NaN] }), "finite");
        IsRefused(Cut(new() { Rho = 1e-9 }), "holds 0 of the 9");
    }
}

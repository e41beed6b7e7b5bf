using Untruncate.Core;
using static Untruncate.Regression.Core.Example;
using static Untruncate.Regression.Core.Tables;

namespace Untruncate.Regression.Core;

public class BallChoiceTests
{
    // The squared distances are 1, 4, 9, 9 and 25.
    [Theory]
    [InlineData(0.4, 2, 6.5)]
    [InlineData(0.41, 4, 17)]
    [InlineData(0.8, 4, 17)]
    [InlineData(1, 5, 25)]
    public void AShareGivesARhoHalfwayToTheFirstPointDropped(double share, long kept, double rho)
    {
        var sample = Cut(new() { Keep = share }, 3, -1, 5, 2, -3);
        Assert.Equal((kept, rho), (sample.Kept, sample.Rho));
    }

    [Fact]
    public void APointTooFarToSquareIsDropped() => Assert.Equal(4, Cut(new() { Keep = 0.6 }, 1, 2, 1e200).Rho);

    [Fact]
    public void TheMedianIsTheCentreOfAGivenRadiusToo()
    {
        var sample = Cut(new() { Rho = 4, AroundMedian = true }, 10, 11, 12, 14, 90);
        Assert.Equal((12, 4), (sample.Center[0], sample.Kept));
    }

    [Fact]
    public void ThePointsAreReadOnce()
    {
        var read = 0;
        BallSample.Cut(Enumerable.Range(0, 9).Select(_ => new double[] { ++read }), 1, new() { Keep = 0.5 });
        Assert.Equal(9, read);
    }

    [Fact]
    public void TheOptionsReachTheReconstruction() => Assert.Equal(
        ReconstructionMethod.Perturbative, Cut(new() { Rho = 99 }, -1, 0, 1).Reconstruct(Series).Method);

    [Fact]
    public void LogRatiosHaveTheMomentsOfCentredLogarithms()
    {
        var logs = Normals(20, 3).Correlated();
        var centred = logs.Map(x => [.. x.Select(value => value - x.Average())]);

        var sample = BallSample.Cut(
            logs.Map(x => [.. x.Select(Math.Exp)]), 3, new() { Rho = 99, Transform = Transform.Clr });

        Close.Relative(
            [.. Enumerable.Range(0, 9).Select(cell => centred.Covariance(cell / 3, cell % 3))],
            [.. sample.Covariance.Cast<double>()],
            1e-12);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    public void LogRatiosKeepTheirNullDirectionWhenRoundingRivalsTheirSpread(int parts)
    {
        // Logarithms near 400 are rounded to 6e-14, which is a ten-thousandth of the spread.
        var rows = Normals(20, parts).Map(x => [.. x.Select(value => Math.Exp(400 + (1e-9 * value)))]);

        var covariance = BallSample.Cut(rows, parts, new() { Keep = 1, Transform = Transform.Clr }).Covariance;

        Assert.All(covariance.Cast<double>().Chunk(parts), row => Close.Absolute(0, row.Sum(), 1e-14 * row.Max()));
        Assert.Equal(parts - 1, PrincipalAxes.Of(covariance).Rank);
    }

    [Fact]
    public void ReplacedZerosAreCounted()
    {
        var choice = new BallChoice { Rho = 99, Transform = Transform.Log, ReplaceZeros = true };
        var sample = Cut(choice, 0, 2, 0, 4);
        Close.Relative(Math.Log(1.3 * 2 * 1.3 * 4) / 4, sample.Mean[0], 1e-14);
        Assert.Matches("65% .* 2 in all.* variance depends", Assert.Single(sample.Warnings).Message);
        Assert.Empty(Cut(choice, 0.5, 1, 2).Warnings);
        IsRefused(() => Cut(choice, 0, 0), "Column 1 has no positive value", "Leave it out");
        IsRefused(() => Cut(choice, 1, 2, -3), "Row 3, column 1 is -3");
    }

    [Fact]
    public void OnlyAZeroDrawsTheAdviceToReplaceZeros()
    {
        static string Refusal(double value) => Assert.Throws<InvalidInputException>(
            () => Cut(new() { Rho = 1, Transform = Transform.Log }, 1, value)).Message;
        Assert.Contains("ask for zeros to be replaced", Refusal(0));
        Assert.EndsWith("has no logarithm.", Refusal(-1));
    }

    [Fact]
    public void ABallThatCannotBePlacedIsRefused()
    {
        IsRefused(() => Cut(new() { Rho = -1 }, 1, 2), "rho (the squared radius)");
        IsRefused(() => Cut(new() { Keep = 0 }, 1, 2), "above 0");
        IsRefused(() => Cut(new() { Rho = 1, Center = [0, 0] }, 1, 2), "2 values for 1 columns");
        IsRefused(() => Cut(new() { Rho = 1 }, 1, 2), "holds 1 of the 2", "at least 2");
        IsRefused(() => Cut(new() { Rho = 1 }), "holds 0 of the 0");
        IsRefused(() => Cut(new() { Keep = 0.5 }, 0, 0, 1, 2), "on the centre itself", "larger share");
        IsRefused(() => Cut(new() { Keep = 1 }, 1, 1e200), "too large for a double", "larger unit");
        IsRefused(() => BallSample.Cut([], -1, new() { Keep = 1 }), "number of columns");
        Assert.Throws<ArgumentNullException>(() => Cut(null!, 1, 2));
        Assert.Throws<ArgumentNullException>(() => BallSample.Cut(null!, 1, new() { Rho = 1 }));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void ATransformThatDoesNotApplyIsRefused(bool replaceZeros)
    {
        var choice = new BallChoice { Rho = 9, ReplaceZeros = replaceZeros };
        IsRefused(() => Cut(choice with { Transform = Transform.Clr }, 1, 2), "at least two columns");
        IsRefused(() => Cut(choice with { Transform = (Transform)3 }, 1, 2), "number of the transform");
    }

    [Fact]
    public void ValuesPastTheLimitAreRefusedBeforeMemoryIsTaken() =>
        IsRefused(() => _ = new PointCloud([[]], 250_000_001), "limit of 250000000 values", "streams more");

    private static BallSample Cut(BallChoice choice, params double[] values) =>
        BallSample.Cut(values.Select(value => new[] { value }), 1, choice);
}

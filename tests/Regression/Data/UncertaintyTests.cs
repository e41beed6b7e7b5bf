using Untruncate.Core;
using Xunit.Abstractions;

namespace Untruncate.Regression.Data;

public class UncertaintyTests(ITestOutputHelper output)
{
    [Fact]
    public void IntervalsCoverTheTruthAndTheModelCheckIsQuiet()
    {
        // The share covered then has a standard deviation of 0.34%, a sixth of the way to either bound.
        const int Replicates = 4000;
        var random = new Random(2012);
        var (covered, alarms) = (new int[4], 0);
        for (var replicate = 0; replicate < Replicates; replicate++)
        {
            var inside = Inside(Sample.Draw(random, 2000));
            var result = Reconstructor.Reconstruct(6, inside.Covariance(), new() { SampleSize = inside.Count });
            alarms += Warnings(inside).Count();
            for (var k = 0; k < 4; k++)
            {
                covered[k] += Math.Abs(result.Lambda[k] - Sample.Lambda[k]) <= 1.96 * result.StandardError![k] ? 1 : 0;
            }
        }

        output.WriteLine($"Of {Replicates}: covered {string.Join(", ", covered)}; false alarms {alarms}");
        Assert.All(covered, count => Assert.InRange((double)count / Replicates, 0.93, 0.97));
        Assert.InRange(alarms, 0, 3);
    }

    [Fact]
    public void TheModelCheckIsQuietOnSmallSamplesToo()
    {
        var random = new Random(3);
        Assert.InRange(Enumerable.Range(0, 2000).Sum(_ => Warnings(Inside(Sample.Draw(random, 15))).Count()), 0, 2);
    }

    [Theory]
    [InlineData("0.15,0,0,0")]
    [InlineData("0,0,0,0.7")]
    public void ABallOffTheCentreDrawsAWarning(string center)
    {
        var run = Sample.Reconstruct($"--rho 6 --center {center}", Sample.Csv(Sample.Draw(new Random(4), 2000)));
        Assert.Contains("not centred on the ball", run.Error);
        Assert.Contains("not centred on the ball", run.Json.GetProperty("warnings").ToString());
    }

    [Theory]
    [InlineData("0.5,0.1,0.2\n0.1,0.4,0.3\n", "for want of data")]
    [InlineData("0.5\n0.5\n0.5\n", "do not vary")]
    public void ADegenerateSampleDrawsAWarning(string text, string warning) =>
        Assert.Contains(warning, Sample.Reconstruct("--rho 6", text).Error);

    private static SampleCovariance Inside(double[][] points)
    {
        var inside = new SampleCovariance(4);
        Array.ForEach(points, point => inside.AddIfInside(6, point));
        return inside;
    }

    private static IEnumerable<Warning> Warnings(SampleCovariance inside) =>
        ModelCheck.Warnings(inside.Count, inside.Mean, inside.Covariance(), Transform.None);
}

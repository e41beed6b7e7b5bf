namespace Untruncate.Regression.CommandLine;

public class UsageTests
{
    [Fact]
    public void HelpShowsExamplesAndSaysThatRhoIsSquared()
    {
        var run = Run.Of("--help");
        Assert.Equal(0, run.Status);
        Assert.Contains("SQUARED radius", run.Out);
        Assert.Contains("untruncate reconstruct --rho", run.Out);
    }

    [Fact]
    public void TheExamplesOfACommandAreInItsOwnHelpOnly()
    {
        Assert.Contains("--plot fit.svg", Run.Of("fit --help").Out);
        Assert.DoesNotContain("--plot fit.svg", Run.Of("--help").Out);
    }

    [Fact]
    public void AnUnknownCommandIsNamed()
    {
        var run = Run.Of("frobnicate");
        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains("frobnicate", run.Error);
    }
}

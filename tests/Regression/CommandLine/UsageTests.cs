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

    [Theory]
    [InlineData("", "error: Give one of fit, reconstruct, truncate,")]
    [InlineData("frobnicate data.csv", "error: 'frobnicate' is not a command. Give one of fit, reconstruct,")]
    [InlineData("explore", "error: Give one of domain, xi, signs, convergence.")]
    [InlineData("explore sign", "error: 'sign' is not a command. Give one of domain, xi, signs, convergence.")]
    public void AMissingOrUnknownCommandGetsTheChoices(string arguments, string message) =>
        Run.Of(arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries), []).AssertRefused(message);

    [Fact]
    public void AnUnknownFlagIsNamed() => Run.Of("truncate --rho 6 --lambda 1 --lamda 2").AssertRefused("'--lamda'");
}

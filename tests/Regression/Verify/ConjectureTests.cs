using System.Text;
using System.Text.Json;
using System.Xml.Linq;

namespace Untruncate.Regression;

public sealed class ConjectureTests
{
    private const string Small = "--cases 3 --ratio 0.1..20 --dimension 1..3";

    [Theory]
    [InlineData("Σ(μ) + 2·μᵥ < ρ")]
    [InlineData("mu[k] <= mu[v] and min(mu/lambda) ≤ μ₁/λ₁ < 1")]
    [InlineData("sqrt(mu[v] - mu[k]) >= 0 and product(mu)^(1/v) <= mean(mu)")]
    [InlineData("mu[k] <= mu[k + 1]")]
    [InlineData("k = l or moment[k, l] < mu[k]*mu[l]")]
    [InlineData("mu[k] < mu[l] where lambda[k] < lambda[l]")]
    [InlineData("alpha = 1 - exp(-rho/(2*lambda[1])) where v = 2 and lambda[1] = lambda[2]")]
    [InlineData("0.1 + 0.2 = 0.3 and -2^2 = -4 and 2^3^2 = 512 and 8/4/2 = 1 and 3.14159 < pi < 3.1416")]
    [InlineData("1 > 2 and 1 > 2 or 1 < 2")]
    [InlineData("Xi > 0 and D > 0 and F[4] < F[2] and lambda[1] <= tilde and series[0, k] = term[0, k]")]
    [InlineData("alpha < 0.51 where abs(alpha - 0.5) < 0.001")]
    public void ATrueStatementHolds(string statement)
    {
        var run = Ask(statement, Small);

        Assert.Equal((0, "holds", "tested"), (run.Status, Text(run.Json, "verdict"), Text(run.Json, "evidence")));
        Assert.Contains("ρ drawn from", Text(run.Json, "scope"));
        Assert.Equal(JsonValueKind.Object, run.Json.GetProperty("tightest").ValueKind);
    }

    [Theory]
    [InlineData("mu[k] < rho/4", "")]
    [InlineData("mu[1] < mu[v]", "--dimension 2..6")]
    [InlineData("mu[k] < rho/4 and mu[k] <= mu[k + 1]", "--dimension 2")]
    [InlineData("mean(mu) < rho/(v + 2) * (0.999 + 0.01*abs(v - 11))", "--dimension 1..15 --ratio 1e-4..1")]
    [InlineData("alpha*(1 - alpha) < 0.2499999999", "--dimension 2 --ratio 0.01..30")]
    [InlineData("mu[2]/lambda[2] + 4*mu[3]/rho < 1.9995", "--dimension 4")]
    [InlineData("alpha = 1", "--dimension 1 --ratio 100..110 --cases 3")]
    [InlineData("mu[1] >= lambda[1]", "--dimension 1 --ratio 340..350 --cases 3")]
    [InlineData("mu[1] = mu[1] + 1e-600", "--dimension 1 --ratio 1..2 --cases 3")]
    [InlineData("rho/lambda[k] > 0.3", "--ratio 0.3..7")]
    [InlineData("mu[2] < 2.9*mu[1] where lambda[2] = 3*lambda[1]", "--dimension 2")]
    [InlineData("mu[1] < 0.1", "--rho 0.7")]
    public void AFalseStatementIsRefutedByACaseThatReplays(string statement, string flags)
    {
        var run = Ask(statement, flags);
        var found = run.Json.GetProperty("counterexample");
        var again = Ask(statement, $"{flags} --input {Text(found, "input")}");

        Assert.Equal((1, "refuted"), (run.Status, Text(run.Json, "verdict")));
        Assert.EndsWith($"--input '{Text(found, "input")}'", Text(run.Json, "replay"));
        Assert.Equal(Text(found, "detail"), Text(again.Json.GetProperty("counterexample"), "detail"));
    }

    [Fact]
    public void BothSidesAreThoseOfTheCase()
    {
        // With two equal eigenvalues α = 1 − exp(−ρ/2λ).
        var run = Ask("alpha < 0.1*rho", """--input {"rho":3,"lambda":[0.5,0.5]}""");
        var found = run.Json.GetProperty("counterexample");

        Assert.Equal(1 - Math.Exp(-3), found.GetProperty("left").GetDouble(), 1e-15);
        Assert.Equal(0.3, found.GetProperty("right").GetDouble(), 1e-15);
    }

    [Theory]
    [InlineData("mu[1] < rho where alpha > 2", "found 0 cases")]
    [InlineData("log(mu[1] - rho/10) < 100", "logarithm")]
    [InlineData("0 * sqrt(-alpha) < 1", "square root")]
    [InlineData("(1/(mu[v] - mu[1]))^0 > 0", "division by 0")]
    public void WhatSaysNothingOrIsUndefinedDoesNotHold(string statement, string reason)
    {
        var run = Ask(statement, Small);

        Assert.Equal((1, "undecided"), (run.Status, Text(run.Json, "verdict")));
        Assert.Contains(reason, Text(run.Json, "reason"));
    }

    [Theory]
    [InlineData("mu[k] < 0.99*lambda[k]", "--dimension 2", "every ρ")]
    [InlineData("mu[1] <= mu[v] and rho/lambda[k] <= 8", "--dimension 1..2", "ties included")]
    [InlineData("mu[k] < 0.52*lambda[k] where lambda[k] > rho/2", "--dimension 1", "0.5 ≤ ρ/λₖ ≤ 8")]
    [InlineData("mu[1] < 0.2", "--dimension 1 --rho 0.6", "ρ = 0.6")]
    public void AProofCertifiesItsScope(string statement, string flags, string scope)
    {
        var run = Ask(statement, $"{flags} --ratio 0.5..8 --cases 2 --prove");

        Assert.Equal((0, "holds", "certified"), (run.Status, Text(run.Json, "verdict"), Text(run.Json, "evidence")));
        Assert.Contains(scope, Text(run.Json, "scope"));
    }

    // The search cannot see these, so it is the subdivision that has to.
    [Theory]
    [InlineData("exp(-((rho/lambda[1] - 7.12345)/1e-6)^2) < 0.5", "1", "refuted")]
    [InlineData("exp(-((rho/lambda[1] - 3.12345)/1e-4)^2 - ((rho/lambda[2] - 3.12345)/1e-4)^2) < 0.5", "2", "refuted")]
    [InlineData("exp(-((rho/lambda[1] - 8)/1e-4)^2 - ((rho/lambda[2] - 1.2345)/1e-5)^2) < 0.5", "2", "refuted")]
    [InlineData("alpha < 2 or 1/(rho/lambda[1] - pi) > 0", "1", "undecided")]
    [InlineData("rho/lambda[1] != pi", "1", "undecided")]
    [InlineData("alpha != 0.7", "1", "undecided")]
    [InlineData("alpha > 0.9 where rho/lambda[1] > 4 or rho/lambda[1] = pi/2", "1", "undecided")]
    public void AProofDoesNotPassWhatIsFalseOrUndefinedAnywhere(string statement, string dimension, string verdict)
    {
        var run = Ask(statement, $"--dimension {dimension} --ratio 0.5..8 --cases 1 --prove");

        Assert.Equal((1, verdict), (run.Status, Text(run.Json, "verdict")));
    }

    [Fact]
    public void AnUnfinishedProofSaysWhatIsLeft()
    {
        var run = Ask("mu[k] < 0.93*lambda[k]", "--dimension 2 --ratio 0.5..8 --cases 1 --prove --boxes 12");

        var left = Assert.Single(run.Json.GetProperty("remaining").EnumerateArray());
        Assert.Equal((1, "undecided", "tested"), (run.Status, Text(run.Json, "verdict"), Text(run.Json, "evidence")));
        Assert.Equal(8, left.GetProperty("ratios")[1][1].GetDouble());
    }

    [Theory]
    [InlineData("mu[k] < lamda[k]", "", 8, "The nearest is 'lambda'")]
    [InlineData("λ̃ < sqr(ρ)", "", 4, "The nearest is 'sqrt'")]
    [InlineData("2mu[1] < rho", "", 1, "A product needs *")]
    [InlineData("alpha < 0,5", "", 9, "with a point")]
    [InlineData("(alpha < 1", "", 10, "')' is expected")]
    [InlineData("alpha <", "", 7, "ends where")]
    [InlineData("", "", 0, "ends where")]
    [InlineData("alpha", "", 0, "a comparison is expected")]
    [InlineData("rho > mu", "", 6, "is a list")]
    [InlineData("sum(mu[k]) < rho", "", 4, "takes a list")]
    [InlineData("mu[0] < rho", "", 3, "from 1 to v")]
    [InlineData("mu[3] < rho", "--dimension 2", 3, "at most 2")]
    [InlineData("mu[alpha] < rho", "", 3, "v, k and l only")]
    [InlineData("term[11, k] > 0", "", 5, "from 0 to 10")]
    [InlineData("alpha < 1e99999", "", 8, "too long")]
    [InlineData("alpha < \u001b[2J", "", 8, @"'\u001b' has no meaning")]
    [InlineData("1 < Xi", "--prove", 4, "tested but not proved")]
    public void AMistakeGetsACaret(string statement, string flags, int column, string cause)
    {
        var run = Ask(statement, flags);

        var lines = run.Error.Split('\n');
        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(cause, lines[0]);
        Assert.Equal(column + 2, lines[2].IndexOf('^', StringComparison.Ordinal));
    }

    [Fact]
    public void LengthAndNestingHaveLimits()
    {
        Assert.Contains("2000 characters", Ask(new string('1', 1_000_000), "").Error);
        Assert.Contains("50 deep", Ask(new string('(', 1999), "").Error);
        Assert.Equal(1, Ask(string.Concat(Enumerable.Repeat("1+", 990)) + "alpha < 0", "").Status);
    }

    [Theory]
    [InlineData("--dimension 0..2", "--dimension must be from 1 to 200")]
    [InlineData("--dimension 3..2", "lower end first")]
    [InlineData("--ratio 2", "takes a range")]
    [InlineData("--ratio -1..2", "from 1e-100")]
    [InlineData("--ratio 0.10000000000000000001..2", "15 digits")]
    [InlineData("--dimension 4 --prove", "up to dimension 3")]
    [InlineData("--boxes 5", "needs --prove")]
    [InlineData("--file x", "either a statement")]
    [InlineData("""--ratio 0.1..0.3 --input {"rho":0.30000000000000004,"lambda":[1]}""", "outside the region")]
    public void BadUsageIsRefused(string flags, string cause)
    {
        var run = Ask("alpha < 1", flags);

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public void AFileRunsAsASuite()
    {
        const string Suite = "\ufeff# two\r\nalpha < 0.7 --ratio 0.1..1 --dimension 1 # true\r\n\r\nalpha < 0.7\r\n";

        var run = Run.Of("conjecture --file - --cases 2 --format json", Suite);

        var lines = run.Json.GetProperty("conjectures").EnumerateArray();
        Assert.Equal((1, "refuted"), (run.Status, Text(run.Json, "verdict")));
        Assert.Equal(["2 holds", "4 refuted"], lines.Select(l => $"{l.GetProperty("line")} {Text(l, "verdict")}"));
    }

    [Theory]
    [InlineData("alpha < 1\nalfa < 1", "line 2: 'alfa'")]
    [InlineData("alpha < 1\nalpha < 1 --plot x", "line 2: ")]
    [InlineData("# nothing", "no conjecture")]
    public void AFileWithAMistakeRunsNothing(string suite, string cause)
    {
        var run = Run.Of(["conjecture", "--file", "-"], Encoding.Unicode.GetBytes("\ufeff" + suite));

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public void APlotShowsWhereTheStatementFails()
    {
        var path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid():N}.svg");
        try
        {
            Run.Of(["conjecture", "alpha < 0.9", "--dimension", "1", "--ratio", "0.1..4", "--plot", path], []);

            var texts = XDocument.Load(path).Descendants().Select(element => element.Value).ToHashSet();
            Assert.Superset(new HashSet<string> { "refuted: alpha < 0.9", "true", "false" }, texts);
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static Run Ask(string statement, string flags) => Run.Of(
        ["conjecture", statement, "--format", "json", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)], []);

    private static string Text(JsonElement element, string key) => element.GetProperty(key).GetString()!;
}

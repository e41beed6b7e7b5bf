using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;
using Untruncate.Core;

namespace Untruncate.Regression.Explore;

public class ExploreTests
{
    private static JsonElement[] Rows(Run run, string table) => [.. run.Json.GetProperty(table).EnumerateArray()];

    private static double Number(JsonElement row, string key) => Number(row.GetProperty(key));

    private static double Number(JsonElement cell) => double.Parse(cell.ToString(), CultureInfo.InvariantCulture);

    private static double[] List(JsonElement row, string key) =>
        [.. row.GetProperty(key).EnumerateArray().Select(Number)];

    [Fact]
    public void InOneDimensionTheBoundaryIsApproachedAtTheKnownRate()
    {
        // x² has mean 1/3 and variance 4/45 on the ball, so μ = 1/3 − 2/(45λ) + O(1/λ²).
        var run = Run.Of("explore domain --direction 2 --format json");
        var preimage = Assert.Single(Rows(run, "preimages"));

        Assert.Equal(1, Number(Assert.Single(Rows(run, "paths")), "distance") * 45 * 2e8 / 2, 1e-7);
        Assert.Equal(1, Number(preimage, "lower") * 15 * 1e-9 / 2, 1e-7);
    }

    [Fact]
    public void APathEndsAtItsCusp()
    {
        var run = Run.Of("explore domain --direction 5,1,0.5 --exponents 1,-1,1 --format json");
        var path = Assert.Single(Rows(run, "paths"));

        Assert.Equal([0.25, 0, 0.25], List(path, "lastMu"), (x, y) => Math.Abs(x - y) < 1e-7);
        Assert.True(path.GetProperty("withinBound").GetBoolean());
        Assert.Equal(0, run.Status);
    }

    [Fact]
    public void EachFaceGetsAPointWithinTheGapWhosePreimageCoreFindsToo()
    {
        var run = Run.Of("explore domain --dimension 3 --paths 1 --gap 1e-6 --seed 5 --format json");
        var rows = Rows(run, "preimages");

        Assert.Equal(3, rows.Length);
        foreach (var (face, row) in rows.Index())
        {
            var mu = List(row, "mu");
            Assert.InRange(Domain.Slacks(1, mu)[face], 0.999e-6, 1.000001e-6);

            // The lower end has 10 digits, and rounding μ to doubles moves λ by up to 1e-16/1e-6.
            Assert.Equal(1, Reconstructor.Reconstruct(1, mu).Lambda[face] / Number(row, "lower"), 2e-9);
        }
    }

    [Fact]
    public void TheRegionsOfXiCoverAllPositiveX()
    {
        var run = Run.Of("explore xi --dimensions 300,2..3,3 --format csv");

        Assert.Equal(
            ["dimension,above,upTo,certified", "2,0,12,yes", "2,12,Infinity,yes", "3,0,14,yes", "3,14,Infinity,yes",
                "300,0,608,yes", "300,608,Infinity,yes"],
            run.Out.TrimEnd().Split('\n').Select(line => string.Join(',', line.Split(',')[..4])));
    }

    [Fact]
    public void CertifiedSignsAreThoseOfTheTermsInDoubles()
    {
        var rows = Rows(Run.Of("explore signs --rho 13.6 --order 5 --format json"), "signs");
        var options = new ReconstructionOptions { Method = ReconstructionMethod.Perturbative, Order = 5 };
        var terms = Reconstructor.Reconstruct(13.6, [.. rows.Select(row => Number(row, "mu"))], options).Terms!;

        string[] signs = ["-+-++", "-+-++", "+++-+", "++++-"];
        Assert.Equal(signs, rows.Select((_, k) => string.Concat(terms[1..].Select(term => term[k] > 0 ? '+' : '-'))));
        Assert.Equal(signs, rows.Select(row => row.GetProperty("signs").GetString()));
        Assert.Equal([5, 5, 4, 5], rows.Select(row => Number(row, "breaksAt")));
    }

    [Theory]
    [InlineData("--lambda 1,1 --rho 3", "at +000 +-")]
    [InlineData("--lambda 1,2 --radius 1000", @"below +-\?\? +-")]
    public void ASignThatIsZeroOrUnknownIsNoBreak(string input, string expected) =>
        Assert.Matches(expected, Run.Of($"explore signs {input} --order 3 --table signs").Out);

    [Theory]
    [InlineData(1, 42, 5e-9)]
    [InlineData(6, 0.031, 0.001)]
    [InlineData(10, 2.5, 0.0019)]
    public void TheSeriesDivergesOnThePapersExampleWherePadeIsGood(int rho, double lastError, double padeAtOrder16)
    {
        // The expected errors come from series reversion in high precision, and are rounded to one or two digits.
        var run = Run.Of($"explore convergence --rho {rho} --format json");
        var overview = Assert.Single(Rows(run, "overview"));

        Assert.Equal("grow", overview.GetProperty("terms").GetString());
        Assert.Equal(1, Number(overview, "lastError") / lastError, 0.02);
        Assert.Equal(1, Number(Rows(run, "errors")[15], "padeError") / padeAtOrder16, 0.1);
    }

    [Fact]
    public void TheProvedBoundStandsBesideWhatIsMeasured()
    {
        var overview = Rows(Run.Of("explore convergence --rho 1,6 --order 32 --format json"), "overview");
        var signs = Rows(Run.Of("explore signs --rho 1 --order 12 --format json"), "signs");

        // From the μ of the example: (μ̄ − μ₁)/(ρ/2 − 3μ̄) at ρ = 1, and μ₄/μ̄ − 1 at ρ = 6.
        Assert.Equal([1.12419, 1.12410], overview.Select(row => Math.Round(Number(row, "provedGrowth"), 5)));
        Assert.Equal(["pole", "end"], overview.Select(row => row.GetProperty("cause").GetString()));
        Assert.Equal(Number(overview[0], "provedGrowth"), Number(overview[0], "growth"), 1e-3);
        Assert.Equal(-1 / 1.12419, Number(signs[0], "pole"), 1e-5);
        Assert.Equal(1 / 1.12419, Number(signs[1], "radiusBound"), 1e-5);
        Assert.Equal(JsonValueKind.Null, signs[1].GetProperty("pole").ValueKind);
    }

    [Theory]
    [InlineData("0.8,1,1.2", "2", "vanish")]
    [InlineData("0.1,0.3,0.8,2.2", "3.4", "shrink")]
    public void AConvergentSeriesIsReportedAsSuch(string lambda, string rho, string trend)
    {
        var run = Run.Of($"explore convergence --lambda {lambda} --rho {rho} --format json");
        var row = Assert.Single(Rows(run, "overview"));

        Assert.Equal(trend, row.GetProperty("terms").GetString());
        Assert.InRange(Number(row, "lastError"), 0, 1e-4);
    }

    [Theory]
    [InlineData("domain --dimension 2 --paths 1", "path 1")]
    [InlineData("xi --dimensions 5", "v = 5")]
    [InlineData("signs --order 2 --rho 6", "k = 4")]
    [InlineData("convergence --order 8 --rho 6", "ρ = 6")]
    public void EachTopicDrawsAPlot(string topic, string legend)
    {
        var path = Path.GetTempFileName();
        try
        {
            Assert.Equal(0, Run.Of(["explore", .. topic.Split(' '), "--plot", path], []).Status);
            Assert.Contains(legend, XElement.Load(path).Descendants().Select(element => element.Value));
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Theory]
    [InlineData("domain --dimension 17", "--dimension must be from 1 to 16")]
    [InlineData("domain --dimension 2.5", "whole number")]
    [InlineData("domain --gap 0", "--gap must be from")]
    [InlineData("domain --direction 1,0", "--direction, entry 2,")]
    [InlineData("domain --direction 1,2 --exponents 1", "has 2 entries")]
    [InlineData("domain --exponents 0,-1", "does not go to infinity")]
    [InlineData("domain --direction 1 --paths 2", "--paths does not apply")]
    [InlineData("xi --dimensions 0..3", "--dimensions must be from 1")]
    [InlineData("xi --dimensions 5..3", "is empty")]
    [InlineData("xi --dimensions 1..10000", "The sum of --dimensions")]
    [InlineData("xi --format json --table curves", "leave out --table")]
    [InlineData("signs --order 121", "--order must be from 1 to 120")]
    [InlineData("signs --order 120 --lambda 1,2,3,4,5", "would take too long")]
    [InlineData("signs --rho 1 --radius 1", "only one of")]
    [InlineData("signs --lambda 1,-2", "--lambda, entry 2,")]
    [InlineData("convergence --order 7", "--order must be from 8")]
    [InlineData("convergence --rho 1e-9", "over the smallest ρ")]
    public void BadInputIsRefusedWithItsCause(string command, string cause)
    {
        var run = Run.Of($"explore {command}");

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(cause, run.Error);
    }
}

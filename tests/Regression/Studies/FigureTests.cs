using System.Globalization;
using System.Xml.Linq;

namespace Untruncate.Regression.Studies;

public sealed class FigureTests(FigureTests.Folder folder) : IClassFixture<FigureTests.Folder>
{
    [Theory]
    [InlineData(1, "μ₁", "μ₃", "exact domain (1.3)")]
    [InlineData(2, "ρ / λ̃", "det J", "v = 7")]
    [InlineData(3, "squared radius ρ", "reconstructed λ₄", "order 4")]
    [InlineData(4, "μ₄", "eigenvalue", "inverse of Tallis's map (1.4)")]
    [InlineData(5, "ρ / λ̃", "Ξ(ρ / λ̃)", "v = 3")]
    [InlineData(6, "1 / N", "variance", "exact")]
    [InlineData(7, "variance of the truncated eigenvalue μ₄", "variance of the estimate of λ₁", "order 1")]
    public void EachFigureHasLabelsAndALegend(int number, string horizontal, string vertical, string legend)
    {
        var svg = XElement.Load(Path.Combine(folder.Name, $"figure-{number}.svg"));
        var texts = svg.Descendants(svg.Name.Namespace + "text").Select(text => text.Value).ToHashSet();
        Assert.Superset(new HashSet<string> { horizontal, vertical, legend }, texts);
        Assert.DoesNotContain("NaN", svg.ToString());
    }

    [Fact]
    public void EveryCornerLiesOnItsFace()
    {
        var corners = Rows(1, "exact,").ToArray();
        Assert.Equal(12, corners.Length);
        Assert.All(corners, row => Close.Relative(1, row[2..].Sum() + (2 * row[1 + (int)row[1]]), 1e-15));
        Assert.Equal([0.6, 0.6, 0.6], Rows(1, "series,").Select(row => row[2..].Sum()));
    }

    // det J and Ξ are from the χ² distribution function in mpmath.
    [Theory]
    [InlineData(2, ",v = 4,10,", 0.28466237030428, 1e-12)]
    [InlineData(5, ",v = 4,10,", 0.01481115220413, 1e-12)]
    [InlineData(3, "λ₁ = 0.1,order 1,6,", -0.0030, 5e-5)]
    [InlineData(4, ",exact inverse of (1.1),3,2.2", 2.2, 0)]
    public void CurvesPassThroughKnownValues(int number, string start, double expected, double tolerance) =>
        Close.Absolute(expected, Rows(number, start).Single()[3], tolerance);

    [Fact]
    public void TheSimulatedFiguresShowWhatTheStudyReports()
    {
        var study = Run.Of($"study --paper --rho 6 --sizes 200 {Folder.Simulation} --format json").Json;
        var cell = study.GetProperty("cells")[2];
        double Highest(System.Text.Json.JsonElement owner, string key) => owner.GetProperty(key)[3].Number();

        Assert.Equal(
            [0.005, Highest(cell, "bias"), Highest(cell, "biasStandardError")],
            Rows(6, "bias of λ₄,order 2,").First()[2..]);
        Assert.Equal(
            [Highest(study.GetProperty("points")[0].GetProperty("truncated"), "variance"), Highest(cell, "variance")],
            Rows(7, "highest eigenvalue,order 2,").First()[2..4]);
        Assert.Equal(37, Rows(6, "variance of λ₁,exact,").Count());
    }

    [Fact]
    public void AFileIsNoFolder()
    {
        var run = Run.Of(["figures", "--output", Path.Combine(folder.Name, "figure-1.svg")], []);
        Assert.Equal(2, run.Status);
        Assert.Contains("cannot create the folder", run.Error);
    }

    /// <summary>The rows that start so, with NaN for a cell of text.</summary>
    private IEnumerable<double[]> Rows(int number, string start) =>
        from line in File.ReadLines(Path.Combine(folder.Name, $"figure-{number}.csv"))
        where line.StartsWith(start, StringComparison.Ordinal)
        select Array.ConvertAll(
            line.Split(','),
            cell => double.TryParse(cell, CultureInfo.InvariantCulture, out var value) ? value : double.NaN);

    /// <summary>One run of the command, into a folder that does not exist yet.</summary>
    public sealed class Folder : IDisposable
    {
        public const string Simulation = "--replicates 40 --seed 5";

        public Folder()
        {
            var run = Run.Of(["figures", "--output", Name, "--format", "json", .. Simulation.Split(' ')], []);
            Assert.Equal(7, run.Json.GetProperty("figures").GetArrayLength());
        }

        public string Name { get; } = Path.Combine(Path.GetTempPath(), Path.GetRandomFileName());

        public void Dispose() => Directory.Delete(Name, recursive: true);
    }
}

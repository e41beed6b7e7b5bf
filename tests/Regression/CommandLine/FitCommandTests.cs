using System.Xml.Linq;
using Untruncate.Regression.Core;
using Untruncate.Regression.Data;

namespace Untruncate.Regression.CommandLine;

public sealed class FitCommandTests : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory();

    public void Dispose() => scratch.Delete(recursive: true);

    [Fact]
    public void TheExampleGivesThePlantedOutliersAndTheLawItWasDrawnFrom()
    {
        var run = Run.Of("fit examples/castings.csv --format json");
        HashSet<double> planted = [17, 73, .. Enumerable.Range(141, 20).Select(row => (double)row)];
        Assert.Superset(planted, run.Numbers("outliers").ToHashSet());
        Assert.InRange(run.Number("kept"), 176, 178);
        Assert.Equal("", run.Error);
        double[] mean = [2450, 0.182, 61, 0.0041];
        Assert.All(mean.Index(), entry =>
            Close.Absolute(
                entry.Item, run.Numbers("mean")[entry.Index], 3 * run.Numbers("meanStandardError")[entry.Index]));
        Assert.Matches(@"mass_g +24\d\d\.?\d? ± \d\.?\d? +3\d\.?\d? ± \d", Run.Of("fit examples/castings.csv").Out);
    }

    [Fact]
    public void RowsAreCountedAsInTheFileAndLabelsStayText()
    {
        var rows = Tables.Normals(40, 2).Select((x, i) => i switch
        {
            0 or 7 or 8 or 39 => $"r{i},NA,1",
            20 => "=1+1,50,50",
            _ => $"r{i},{x[0]},{x[1]}",
        });
        var (table, plot, sigma) = (Named("rows.csv"), Named("fit.svg"), Named("sigma.csv"));

        var run = Run.Of(
            ["fit", "-", "--format", "json", "--rows", table, "--plot", plot, "--output", sigma],
            System.Text.Encoding.UTF8.GetBytes($"name,a,b\n{string.Join('\n', rows)}"));

        Assert.Equal([21], run.Numbers("outliers"));
        Assert.Equal((35, 1, 4), (run.Number("kept"), run.Number("dropped"), run.Number("missing")));
        var lines = File.ReadAllLines(table);
        Assert.Equal(
            ["row", .. Enumerable.Range(1, 40).Select(row => $"{row}")], lines.Select(line => line.Split(',')[0]));
        Assert.Equal(["1,,,", "9,,,", "40,,,"], [lines[1], lines[9], lines[40]]);
        Assert.Matches(@"^10,r9,[\d.]+,false$", lines[10]);
        Assert.Matches(@"^21,'=1\+1,\d\d\.\d+,true$", lines[21]);
        Assert.Contains("set aside", XDocument.Load(plot).Root!.Value);
        Close.Relative(
            run.Numbers("lambda"),
            Run.Of(["reconstruct", "--rho", "1e9", "--format", "json", "--covariance", sigma], []).Numbers("mu"),
            1e-14);
    }

    [Fact]
    public void AGivenEllipsoidAgreesWithReconstructOnTheMomentsInside()
    {
        var inside = Tables.Normals(400, 2).Where(x => (Math.Pow(x[0] - 0.5, 2) / 4) + (x[1] * x[1]) <= 1.5).ToArray();
        File.WriteAllText(Named("shape.csv"), "4,0\n0,1\n");
        string[] region = ["--rho", "1.5", "--center", "0.5,0", "--shape", Named("shape.csv"), "--format", "json"];
        var moments = $$"""
            {"id": 1, "mean": [{{inside.Average(x => x[0])}}, {{inside.Average(x => x[1])}}], "count": {{inside.Length}},
            "covariance": [[{{inside.Covariance(0, 0)}}, {{inside.Covariance(0, 1)}}], [{{inside.Covariance(0, 1)}}, {{inside.Covariance(1, 1)}}]]}
            """.ReplaceLineEndings(" ");

        var fit =
            Run.Of(["fit", "-", .. region], System.Text.Encoding.UTF8.GetBytes(Sample.Csv(Tables.Normals(400, 2))));
        var solved = Run.Of(["reconstruct", "--batch", "-", "--method", "regularized", .. region],
            System.Text.Encoding.UTF8.GetBytes(moments));

        Assert.All(["mean", "lambda", "standardError", "meanStandardError"],
            key => Close.Relative(solved.Numbers(key), fit.Numbers(key), 1e-9));
    }

    [Theory]
    [InlineData("reconstruct", "0.5", "", true)]
    [InlineData("truncate", "0.5", "", true)]
    [InlineData("reconstruct", "0.0", "", false)]
    [InlineData("reconstruct", "0.5", " --mean 0.5", false)]
    public void AMeanInAJsonMatrixIsNotPassedOverInSilence(string command, string mean, string flags, bool warns) =>
        Assert.Equal(warns, Run.Of($"{command} --rho 9 --covariance -{flags}", $$"""{"mean":[{{mean}}],"covariance":[[1]]}""")
            .Error.Contains("give --mean"));

    [Theory]
    [InlineData("fit - --center 0,0", "--rho")]
    [InlineData("fit - --rho 1 --center median", "leave out --rho")]
    [InlineData("fit - --rho 1 --center 1,2,3", "3 entries for 2")]
    [InlineData("fit - --plot fit.png", ".svg")]
    [InlineData("fit - --transform clr", "--replace-zeros")]
    [InlineData("fit -", "too few rows")]
    [InlineData("reconstruct --samples - --rho 9 --mean 0,0", "Use fit")]
    [InlineData("reconstruct --rho 9 --mu 1 --mean 0", "--mean does not apply")]
    [InlineData("reconstruct --rho 9 --mu 1 --method regularized", "count")]
    [InlineData("reconstruct --rho 9 --covariance - --center 1,1", "give the mean")]
    [InlineData("reconstruct --rho 9 --covariance - --mean 0,1 --method pade", "exact or regularized")]
    [InlineData("reconstruct --rho 9 --covariance - --mean 0,1 --certify", "--certify")]
    public void ABadRequestIsRefused(string command, string cause) =>
        Run.Of(command, "a,b\n0.5,0\n0,0.25\n").AssertRefused(cause);

    private string Named(string name) => Path.Combine(scratch.FullName, name);
}

namespace Untruncate.Regression.Data;

public class SampleTests
{
    private static readonly double[][] Points = Sample.Draw(new Random(1), 500);

    [Fact]
    public void TheExampleAgreesWithR()
    {
        // k <- x[rowSums(x^2) <= 6, ]; nrow(k); eigen(cov(k))
        var text = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "examples/samples.csv"));
        var run = Sample.Reconstruct("--rho 6", text);
        double[] mu = [0.10291160463784139, 0.28823384018040482, 0.6894538936393575, 1.2136149099584732];
        Close.Relative(mu, run.Numbers("mu"), 1e-13);
        Assert.Equal((1688, 312, ""), (run.Number("kept"), run.Number("dropped"), run.Error));
        Assert.All(Enumerable.Range(0, 4), k =>
            Close.Absolute(Sample.Lambda[k], run.Numbers("lambda")[k], 2 * run.Numbers("standardError")[k]));
    }

    [Fact]
    public void AnOffsetOfABillionCostsNoDigits()
    {
        // On this grid the shifted values are exact.
        var grid = Array.ConvertAll(Points, point => Array.ConvertAll(point, x => Math.Round(x * 4096) / 4096));
        var shifted = Sample.Csv(grid.Select(point => Array.ConvertAll(point, x => x + 1e9)));
        var plain = Sample.Csv(grid);
        double[] Lambda(string center, string text) =>
            Sample.Reconstruct($"--rho 6 --center {center}", text).Numbers("lambda");
        Close.Relative(Lambda("zero", plain), Lambda("1e9,1e9,1e9,1e9", shifted), 1e-13);
        Close.Relative(Lambda("median", plain), Lambda("median", shifted), 1e-13);
    }

    [Theory]
    [InlineData("0.8", 400)]
    [InlineData("0.901", 451)]
    [InlineData("1", 500)]
    public void KeepChoosesARhoThatSelectsTheSameRowsAgain(string share, int kept)
    {
        var first = Sample.Reconstruct($"--keep {share} --center median", Sample.Csv(Points));
        Assert.Equal((kept, 500 - kept), (first.Number("kept"), first.Number("dropped")));
        var center = string.Join(',', first.Numbers("center"));
        var again = Sample.Reconstruct($"--rho {first.Number("rho")} --center {center}", Sample.Csv(Points));
        Assert.Equal(first.Out, again.Out);
    }

    [Fact]
    public void LogUndoesAnExponential()
    {
        var exponentials = Sample.Csv(Points.Select(point => Array.ConvertAll(point, Math.Exp)));
        Close.Relative(
            Sample.Reconstruct("--rho 6", Sample.Csv(Points)).Numbers("lambda"),
            Sample.Reconstruct("--rho 6 --transform log", exponentials).Numbers("lambda"),
            1e-12);
    }

    [Fact]
    public void CompositionsGiveAZeroAndTheEigenvaluesOfTheirOwnPlane()
    {
        // Helmert's basis carries the points into the plane of zero sum; each row then gets a total of its own.
        static double Part(double[] x, int j) =>
            x.Select((y, k) => y * (j <= k ? 1 : j == k + 1 ? -(k + 1) : 0) / Math.Sqrt((k + 1) * (k + 2))).Sum();
        var rows = Points.Select((x, i) => $"\"{i + 1}\"  {1000 + (7 * i)} \"Upper \\\"A\\\" river\"  \"01.07.1997\"   "
            + string.Join("  ", Enumerable.Range(0, 5).Select(j => Math.Exp(Part(x, j) - (5 * j)) * (i + 1))));
        var text = "\"Code\" \"River\" \"Date\" \"Na\" \"K\" \"Mg\" \"Ca\" \"H\"\n" + string.Join('\n', rows);

        var run = Sample.Reconstruct("--columns na-h --transform clr --center median --keep 0.9", text);
        var plane = Sample.Reconstruct("--center median --keep 0.9", Sample.Csv(Points));
        Close.Relative([0, .. plane.Numbers("lambda")], run.Numbers("lambda"), 1e-11);
        Assert.Equal(run.Out, Sample.Reconstruct("--columns 4-8 --transform clr --center median --keep 0.9", text).Out);
    }

    [Fact]
    public void OutsideTheDomainTheUserIsLedToTheRegularizedMethod()
    {
        // Values that thicken towards the sphere come from no normal law.
        var text = Sample.Csv(Points.Select((x, i) => new[] { Math.Sin(i), x[0] / 10 }));
        var run = Sample.Reconstruct("--rho 1.1", text);
        Assert.Equal((3, ""), (run.Status, run.Out));
        Assert.Contains("--method regularized", run.Error);
        Assert.Equal(0, Sample.Reconstruct("--rho 1.1 --method regularized", text).Status);
    }

    [Theory]
    [InlineData("--rho 6 --transform log", "line 3, column 2 ('b'): 0 is not positive")]
    [InlineData("--rho 6 --transform clr --columns a", "at least two columns")]
    [InlineData("--rho 0.001", "holds 0 of the 3 rows")]
    [InlineData("--rho 6 --center 1,2,3", "3 values for 2 columns")]
    [InlineData("--rho 6 --center mean", "zero, median or a list")]
    [InlineData("--keep 80", "at most 1")]
    [InlineData("--keep 0", "above 0")]
    [InlineData("--keep 0.8 --rho 6", "leave out --rho")]
    [InlineData("--center median", "--keep")]
    [InlineData("--rho 6 --count 100", "--count does not apply to --samples")]
    public void ABadRequestIsRefused(string flags, string message) =>
        Sample.Reconstruct(flags, "a,b\n0.5,1.5\n0.25,0\n1.5,0.75\n").AssertRefused(message);
}

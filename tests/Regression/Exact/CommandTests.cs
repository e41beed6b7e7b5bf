using System.Diagnostics;
using static Untruncate.Regression.Twin.Encloses;

namespace Untruncate.Regression.Twin;

/// <summary>With ρ = 4 and μ = 1, mpmath gives λ = 1.8986142636502230953924802823446.</summary>
public class CommandTests
{
    private const string Lambda = "1.8986142636502230953924802823446";

    [Fact]
    public void CertifyRoundsOutwardAndKeepsTheOrder() => Assert.Equal(
        new Run(0, """
            k  lambda is at least  and at most
            1  1.89                1.90
            2  0                   0

            proved bound on the largest relative error of --lambda: 0.581

            """, ""),
        Run.Of("certify --radius 2 --mu 1,0 --digits 1 --lambda 3,0"));

    [Theory]
    [InlineData("--lambda 2,0 --tolerance 0.0534", 0, "0.0534")]
    [InlineData("--lambda 2,0 --tolerance 0.0533", 1, "0.0534")]
    [InlineData("--lambda 0,0", 0, "1.00")]
    [InlineData("--lambda -1e5000,0", 0, "5.27e4999")]
    [InlineData("--lambda 2,1e-9", 0, "null")]
    [InlineData("--lambda 2,1e-9 --tolerance 1e300", 1, "null")]
    public void CertifyComparesTheBoundWithTheTolerance(string flags, int status, string bound)
    {
        var run = Run.Of($"certify --rho 4 --mu 1,0 --format json {flags}");
        Assert.Equal((status, bound), (run.Status, run.Json.GetProperty("relativeErrorBound").GetRawText()));
        Assert.Equal(bound == "null" ? 1 : 0, run.Json.GetProperty("warnings").GetArrayLength());
    }

    [Fact]
    public void ABoundThatIsNotSharpSaysSo() =>
        Assert.Contains("may be far above", Run.Of("certify --rho 1e12 --mu 1 --lambda 1").Error);

    [Theory]
    [InlineData("certify --rho 1 --mu 0.1,0.3", 3, "Eigenvalue 2 needs ρ above Σμ + 2μₖ = 1.")]
    [InlineData("certify --rho 1 --mu 1e-200,0.4", 3, "00001.")]
    [InlineData("certify --rho 1e999999999 --mu 1", 2, "--rho: cannot read")]
    [InlineData("certify --rho 4 --mu 1,x", 2, "--mu, entry 2")]
    [InlineData("certify --rho 4 --mu 1,-1e-999", 2, "entry 2, is negative")]
    [InlineData("certify --radius -2 --mu 1", 2, "--radius must be positive")]
    [InlineData("certify --rho 4 --radius 2 --mu 1", 2, "only one of")]
    [InlineData("certify --mu 1", 2, "--rho")]
    [InlineData("certify --rho 4", 2, "--mu")]
    [InlineData("certify --rho 4 --mu 1 --digits 1001", 2, "from 1 to 1000")]
    [InlineData("certify --rho 4 --mu 1 --lambda 1,2", 2, "--lambda has 2 entries")]
    [InlineData("certify --rho 4 --mu 1 --tolerance 1", 2, "needs --lambda")]
    [InlineData("certify --rho 4 --mu 1 --lambda 1 --tolerance -1", 2, "must not be negative")]
    [InlineData("certify --rho 1 --mu 0.2,1e-3,1e-4,1e-5 --digits 1000", 2, "limit of cost")]
    [InlineData("reconstruct --rho 1 --mu 0.01,0.34 --method perturbative --certify", 3, "Leave out --certify")]
    [InlineData("tables --order 11", 2, "from 1 to 10")]
    [InlineData("tables", 2, "--order")]
    public void FailuresNameTheirCause(string command, int status, string cause)
    {
        var run = Run.Of(command);
        Assert.Equal((status, ""), (run.Status, run.Out));
        Assert.Contains(cause, run.Error);
    }

    [Theory]
    [InlineData("--rho 4 --mu 1", "", "rho as typed and mu as typed")]
    [InlineData("--radius 2 --mu 1 --method fixed-point", "", "rho as typed and mu as typed")]
    [InlineData("--rho 4 --spectrum -", "1", "rho as typed and mu as printed")]
    [InlineData("--rho 4 --covariance -", "1", "the matrix as written; the diagonalisation is included")]
    [InlineData("--batch -", """{"rho": 4, "covariance": [[1]]}""", "the diagonalisation is included")]
    [InlineData("--rho 4 --samples -", "-1\n0\n1", "kept rows as computed; the diagonalisation is included")]
    [InlineData("--batch -", """{"rho": 4, "mu": [1]}""", "rho as printed and mu as printed")]
    public void ReconstructBoundsTheErrorOfTheDecimalAndOfTheDouble(string flags, string input, string scope)
    {
        var json = Run.Of($"reconstruct --certify --format json {flags}", input).Json;
        var printed = json.GetProperty("lambda")[0];
        var error = new[] { Number($"{printed}"), Exact.Exactly.FromDouble(printed.Number()) }
            .Max(value => Rationals.Rational.Abs((value / Number(Lambda)) - 1));

        Assert.InRange(Number($"{json.GetProperty("relativeErrorBound")}"), error, error * Number("1.02"));
        Assert.Contains(scope, json.GetProperty("boundScope").GetString());
    }

    [Fact]
    public void ReconstructIsHeldToTheDigitsThatADoubleDrops()
    {
        // Both ρ round to one double, but this near the boundary their solutions differ by 1e-8.
        static string Line(string rho) => Run.Of($"reconstruct --rho {rho} --mu 1 --certify").Out.Split('\n')[2];
        Assert.Matches(@"^proved .* at most \S+e-1\d,", Line("3.000000007450580596923828125"));
        Assert.Matches(@"^proved .* at most \S+e-8,", Line("3.000000007450580696923828125"));
    }

    [Fact]
    public void TablesInJson() => Assert.Contains(
        """{"own":[1],"zetas":[[1,2]],"entries":[{"ratio":[4],"gamma":"-1/2"},{"ratio":[2,2],"gamma":"1/2"},""",
        Run.Of("tables --order 4 --format json").Json.GetProperty("rows").GetRawText());

    [Theory]
    [InlineData("--order 4 --format csv", "\n[],[[1 1] [2]],[3 1],1,4\n")]
    [InlineData("--order 2 --general", "\nζ[1]^2      -1/8   3/8    -1/4    0     0\n")]
    [InlineData("--order 3 --format latex",
        @"$\tilde\lambda \zeta_{1\,2}$ & $0$ & $0$ & $0$ & $-1/2$ & $1/2$ & $1$ & $-1$ \\")]
    public void TablesInOtherFormats(string flags, string line) => Assert.Contains(line, Run.Of($"tables {flags}").Out);

    [Fact]
    public void AWideTableIsCutIntoBlocksWithoutLosingAnEntry()
    {
        var cells = Run.Of("tables --order 6 --format latex").Out.Split('\n')
            .Where(line => line.Contains(" & $") && line[0] == '$')
            .SelectMany(line => line.TrimEnd('\\', ' ').Split(" & ")[1..]).Where(cell => cell != "$0$");
        var entries = Exact.GammaTable.Derive(6).Rows.SelectMany(row => row.Entries, (_, entry) => $"${entry.Gamma}$");
        Assert.Equal(entries.Order(), cells.Order());
    }

    [LatexFact]
    [Trait("Depth", "Deep")]
    public void LatexCompilesAndFitsThePage() => Assert.All(["1", "4", "6 --general"], order =>
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        File.WriteAllText(Path.Combine(folder, "gamma.tex"), Run.Of($"tables --format latex --order {order}").Out);
        using var latex = Process.Start(new ProcessStartInfo("pdflatex", "-interaction=nonstopmode gamma.tex")
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        })!;
        var log = latex.StandardOutput.ReadToEnd();
        latex.WaitForExit();
        Directory.Delete(folder, recursive: true);

        Assert.True(latex.ExitCode == 0, log);
        Assert.DoesNotContain(@"Overfull \hbox", log);
    });

    private sealed class LatexFactAttribute : FactAttribute
    {
        public LatexFactAttribute()
        {
            var path = Environment.GetEnvironmentVariable("PATH")?.Split(Path.PathSeparator) ?? [];
            Skip = path.Any(folder => File.Exists(Path.Combine(folder, "pdflatex"))) ? null : "No pdflatex.";
        }
    }
}

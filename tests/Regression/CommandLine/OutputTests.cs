using System.Diagnostics;
using System.Runtime.Versioning;
using Untruncate.Cli;
using Untruncate.Files;

namespace Untruncate.Regression.CommandLine;

public sealed class OutputTests : IDisposable
{
    /// <summary>It only turns a hang into a failure.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private static readonly double[,] Sigma = { { 2, 0 }, { 0, 0.5 } };

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData("old")]
    [InlineData("")]
    public void AFailedWriteLeavesTheOldFileAndNothingElse(string old)
    {
        File.WriteAllText(In("sigma.csv"), old);
        Assert.Throws<BadFileException>(() => WholeFile.Write(In("sigma.csv"), output =>
        {
            output.Write("half");
            throw new IOException("The disk is full.");
        }));
        Assert.Equal(old, File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
    }

    [Theory]
    [InlineData("sigma", "2,0\n")]
    [InlineData("sigma.txt", "2,0\n")]
    [InlineData("sigma.TSV", "2\t0\n")]
    [InlineData("sigma.json", "{\"covariance\":[[2,0],")]
    [InlineData("sigma.npy", "\u0093NUMPY\u0001\0v\0{'descr': '<f8', 'fortran_order': False, 'shape': (2, 2), } ")]
    [InlineData("sigma.npy.gz", "\u001f\u008b")]
    public void TheNameChoosesTheFormatAndEachIsReadBack(string name, string start)
    {
        Write(In(name));
        Assert.StartsWith(start, File.ReadAllText(In(name), System.Text.Encoding.Latin1), StringComparison.Ordinal);
        Assert.Equal(Sigma, new Inputs(new(), Stream.Null, []).Matrix(In(name)).Entries);
    }

    [Theory]
    [InlineData("sigma.png", "cannot write .png, only .csv, .tsv, .json, .npy")]
    [InlineData("sigma.xlsx.gz", "cannot write .xlsx")]
    [InlineData("sigma.csv.zip", "cannot write .zip")]
    [InlineData("", "a folder")]
    public void ANameThatCannotBeHonouredIsRefusedAndNothingIsWritten(string name, string cause)
    {
        WriteTo(In(name)).AssertRefused(cause);
        Assert.Empty(folder.GetFiles());
    }

    [Fact]
    public void AMatrixForATerminalHasItsDigitsAligned()
    {
        using var output = new StringWriter { NewLine = "\n" };
        CovarianceFile.WriteText(
            output, "covariance", ["µ", "long\u001bname"], new[,] { { 2 / 3.0, -1e-7 }, { -1e-7, 5 } }, "g3");
        Assert.Equal(
            """
            covariance       µ       long\u001bname
            µ                0.667  -1e-07
            long\u001bname  -1e-07   5

            """.ReplaceLineEndings("\n"),
            output.ToString());
    }

    [Fact]
    public void ALargeMatrixIsWrittenWithEveryDigit()
    {
        var sigma = new double[200, 200];
        for (var cell = 0; cell < sigma.Length; cell++)
        {
            var (i, j) = Math.DivRem(cell, 200);
            sigma[i, j] = i == j ? 1e-300 / 3 : -1e-303 / (1 + i + j);
        }

        CovarianceFile.Write(OutputFile.Check("--output", In("a.csv"), CovarianceFile.Formats, []), sigma, names: null);
        var cells = File.ReadLines(In("a.csv")).SelectMany(line => line.Split(','));
        Assert.Equal(sigma.Cast<double>(), cells.Select(double.Parse));
    }

    [Fact]
    public void AnEmptyNameIsBadInput() => WriteTo("").AssertRefused("needs the name of a file");

    [Theory]
    [InlineData("reconstruct")]
    [InlineData("truncate")]
    public void AResultWithNamedColumnsIsInputAgain(string command)
    {
        var first = Run.Of("reconstruct --rho 6 --covariance - --format json", "a,b\n1,0.25\n0.25,0.5\n");
        var second = Run.Of($"{command} --rho 6 --spectrum - --format json", first.Out);
        Close.Relative(first.Numbers("mu"), second.Numbers("mu"), 1e-12);
    }

    [Fact]
    public void ABadChoiceIsNamedOnOneLine() => Assert.Equal(
        "error: --header is one of yes, no, not 'Yes'. See --help.\n",
        Run.Of("truncate --rho 6 --spectrum - --header Yes").Error);

    [UnixFact]
    [UnsupportedOSPlatform("windows")]
    public void LinksAndPermissionsSurvive()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.WriteAllText(In("target"), "old");
        File.SetUnixFileMode(In("target"), Private);
        File.CreateSymbolicLink(In("link"), "target");
        Write(In("link"));
        Assert.Equal(("2,0\n0,0.5\n", Private), (File.ReadAllText(In("target")), File.GetUnixFileMode(In("target"))));
    }

    [UnixFact]
    public void AnInputIsNotReplacedThroughALink()
    {
        File.WriteAllText(In("mu.csv"), "0.5");
        Directory.CreateSymbolicLink(In("here"), ".");
        Run.Of(["reconstruct", "--rho", "9", "--covariance", In("mu.csv"), "--output", In("here/mu.csv")], [])
            .AssertRefused("replace the input");
    }

    [UnixFact]
    public async Task AFifoIsWrittenThrough()
    {
        using var maker = Process.Start("mkfifo", [In("fifo")]);
        await maker.WaitForExitAsync();
        var reading = Task.Run(() => File.ReadAllText(In("fifo")));
        Write(In("fifo"));
        Assert.Equal("2,0\n0,0.5\n", await reading.WaitAsync(Patience));
        Assert.Equal(0, new FileInfo(In("fifo")).Length);
    }

    [UnixFact("/dev/full")]
    public void AFullDiskGivesStatus2() => WriteTo("/dev/full").AssertRefused("Cannot write /dev/full");

    [UnixFact]
    public async Task ABatchStopsWhenItsReaderHasGone()
    {
        using var tool = Run.Start("truncate --rho 6 --batch -");
        tool.StandardOutput.Close();
        tool.StandardInput.WriteLine("""{"lambda":[1]}""");

        // The input stays open, so only the closed output can end the run.
        await tool.WaitForExitAsync().WaitAsync(Patience);
        Assert.Equal((0, ""), (tool.ExitCode, await tool.StandardError.ReadToEndAsync()));
    }

    private static void Write(string path) =>
        CovarianceFile.Write(OutputFile.Check("--output", path, CovarianceFile.Formats, []), Sigma, names: null);

    private static Run WriteTo(string path) =>
        Run.Of(["reconstruct", "--rho", "1e6", "--covariance", "-", "--output", path], [.. "2,0\n0,0.5\n"u8]);

    private string In(string name) => Path.Combine(folder.FullName, name);
}

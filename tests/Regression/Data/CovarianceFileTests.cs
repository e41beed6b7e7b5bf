namespace Untruncate.Regression.Data;

public sealed class CovarianceFileTests : IDisposable
{
    private static readonly string Body = Sample.Csv(Sample.Draw(new Random(6), 200));

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    [Theory]
    [InlineData("sigma.csv", "=1+1", "-x", "@y", "+z")]
    [InlineData("sigma.csv", "2020", "400.5", "-1", "1e3")]
    [InlineData("sigma.csv", "0", "1", "2", "3")]
    [InlineData("sigma.csv", "#id", "a, b; c", "say \"x\"", "[red]µ[/]")]
    [InlineData("sigma.csv", "NA", "Inf", "25%", "a 1.5")]
    [InlineData("sigma.csv", "x", "1", "2", "x")]
    [InlineData("sigma.json", "=1+1", "2020", "NaN", "say \"x\"")]
    public void WhatIsWrittenIsReadBackWithItsNames(string name, params string[] names)
    {
        var path = Path.Combine(folder.FullName, name);
        var header = string.Join(',', names.Select(text => $"\"{text.Replace("\"", "\"\"")}\""));
        var written = Run.Of(
            ["reconstruct", "--rho", "9", "--samples", "-", "--header", "yes", "--output", path, "--format", "json"],
            System.Text.Encoding.UTF8.GetBytes($"{header}\n{Body}"));

        // So large a ball truncates nothing.
        var read = Run.Of(["reconstruct", "--rho", "1e6", "--covariance", path, "--format", "json"], []);
        Assert.Equal(names, read.Json.GetProperty("columns").EnumerateArray().Select(column => column.GetString()));
        Close.Relative(written.Numbers("lambda"), read.Numbers("mu"), 1e-13);
        Assert.Equal("", read.Error);
        Assert.DoesNotMatch("(?m)(^|,)\"?[=@+]", name == "sigma.csv" ? File.ReadAllText(path) : "");
    }

    [Fact]
    public void AFailureLeavesTheOldFileAsItWas()
    {
        var path = Path.Combine(folder.FullName, "sigma.csv");
        File.WriteAllText(path, "old");
        string[] command = ["reconstruct", "--rho", "1", "--output", path, "--covariance"];
        Assert.Equal(3, Run.Of([.. command, "-"], [.. "0.5"u8]).Status);
        Run.Of([.. command, path], []).AssertRefused("replace the input");
        Assert.Equal("old", File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
    }

    [Fact]
    public void NamesCannotActOnTheTerminal()
    {
        var run = Run.Of("reconstruct --rho 9 --samples -", "\u001b[2Ja,[red]b[/],c,d\n" + Body);
        Assert.Contains(@"\u001b[2Ja, [red]b[/]", run.Out);
        Assert.DoesNotContain('\u001b', run.Out + run.Error);
    }

    public void Dispose() => folder.Delete(recursive: true);
}

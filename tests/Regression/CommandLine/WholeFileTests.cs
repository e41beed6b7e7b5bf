using Untruncate.Files;

namespace Untruncate.Regression.CommandLine;

public sealed class WholeFileTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Fact]
    public void AFailedWriteLeavesTheOldFileAndNothingElse()
    {
        var path = Path.Combine(folder.FullName, "sigma.csv");
        File.WriteAllText(path, "old");
        Assert.Throws<BadFileException>(() => WholeFile.Write(path, output =>
        {
            output.Write("half");
            throw new IOException("The disk is full.");
        }));
        Assert.Equal("old", File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
    }

    [Fact]
    public void ALinkIsWrittenThrough()
    {
        var target = Path.Combine(folder.FullName, "target");
        var link = File.CreateSymbolicLink(Path.Combine(folder.FullName, "link"), target);
        WholeFile.Write(link.FullName, output => output.Write("new"));
        Assert.Equal("new", File.ReadAllText(target));
    }

    [Fact]
    public void AnEmptyNameIsBadInput() =>
        Assert.Contains("empty", Assert.Throws<BadFileException>(() => WholeFile.Write("", _ => { })).Message);
}

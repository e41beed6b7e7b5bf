using System.Text;
using Untruncate.Cli;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Regression.Input;

internal sealed record Samples(double[][] Points, string[] Names, string Warnings);

/// <summary>The readers, on text or bytes in memory.</summary>
internal static class Read
{
    public static Samples Samples(string text, ReadOptions? options = null) =>
        Samples(Encoding.UTF8.GetBytes(text), options);

    public static Samples Samples(byte[] bytes, ReadOptions? options = null)
    {
        var warnings = new List<Warning>();
        using var data = new Inputs(options ?? new(), new MemoryStream(bytes), warnings).Samples("-");
        double[][] points = [.. data.Points().Select(point => point.ToArray())];
        return new(points, data.Names, string.Join('\n', warnings.Select(warning => warning.Message)));
    }

    public static double[] Spectrum(string text, ReadOptions? options = null) =>
        new Inputs(options ?? new(), Open(text), []).Spectrum("-", "mu");

    public static GivenMatrix Matrix(string text, List<Warning>? warnings = null) =>
        new Inputs(new(), Open(text), warnings ?? []).Matrix("-");

    /// <summary>Asserts that reading is refused with a message that holds each of the parts between bars.</summary>
    public static void Refused(Func<object> read, string parts)
    {
        var failure = Failure.From(Assert.ThrowsAny<Exception>(read));
        Assert.All(parts.Split('|'), part => Assert.Contains(part, failure.Message));
        Assert.Equal(ExitStatus.InvalidInput, failure.Status);
    }

    private static MemoryStream Open(string text) => new(Encoding.UTF8.GetBytes(text));
}

using System.Text;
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
        using var data = new SampleFile(InputFile.Open("-", new MemoryStream(bytes)), options ?? new(), warnings);
        double[][] points = [.. data.Points().Select(point => point.ToArray())];
        return new(points, data.Names, string.Join('\n', warnings.Select(warning => warning.Message)));
    }

    public static double[] Spectrum(string text, ReadOptions? options = null)
    {
        using var file = Open(text);
        return SpectrumFile.Read(file, options ?? new(), []);
    }

    public static MatrixFile Matrix(string text, List<Warning>? warnings = null)
    {
        using var file = Open(text);
        return MatrixFile.Read(file, new(), warnings ?? []);
    }

    /// <summary>Asserts that reading is refused with a message that holds each of the parts between bars.</summary>
    public static void Refused(Func<object> read, string parts)
    {
        var message = Assert.Throws<InvalidInputException>(read).Message;
        Assert.All(parts.Split('|'), part => Assert.Contains(part, message));
    }

    private static InputFile Open(string text) => InputFile.Open("-", new MemoryStream(Encoding.UTF8.GetBytes(text)));
}

using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>How a command reads the files that its flags name. The path - is standard input.</summary>
/// <param name="Layout">What the user has said about the files.</param>
/// <param name="StandardInput">The stream behind -.</param>
/// <param name="Warnings">Receives every doubt about a file.</param>
internal sealed record Inputs(ReadOptions Layout, Stream StandardInput, List<Warning> Warnings)
{
    public double[] Spectrum(string path, string jsonKey)
    {
        using var file = InputFile.Open(path, StandardInput);
        return SpectrumFile.Read(file, Layout with { JsonKey = jsonKey }, Warnings);
    }

    public MatrixFile Matrix(string path)
    {
        using var file = InputFile.Open(path, StandardInput);
        return MatrixFile.Read(file, Layout with { JsonKey = "covariance" }, Warnings);
    }

    public SampleFile Samples(string path) =>
        new(InputFile.Open(path, StandardInput), Layout with { JsonKey = "samples" }, Warnings);
}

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
        return NumberList.Mended(SpectrumFile.Read(file, Options(jsonKey)), Warnings);
    }

    public GivenMatrix Matrix(string path, bool assumesZeroMean = false)
    {
        using var file = InputFile.Open(path, StandardInput);
        var options = Options("covariance") with { AssumesZeroMean = assumesZeroMean };
        return new(MatrixFile.Read(file, options), file.Name, Warnings);
    }

    /// <summary>The matrix of --shape, if one is named. <paramref name="beside"/> is the other input.</summary>
    public GivenMatrix? Shape(string? path, string beside) => path switch
    {
        null => null,
        "-" when beside == "-" => throw new InvalidInputException("Only one input can be standard input."),
        _ => Matrix(path),
    };

    /// <summary>The entries digit for digit, neither checked nor mended, for exact arithmetic.</summary>
    public string[,] MatrixText(string path)
    {
        using var file = InputFile.Open(path, StandardInput);
        var options = Options("covariance") with { MostVariables = MatrixFile.MostRowsOfText, AssumesZeroMean = true };
        return MatrixFile.Read(file, options).Text!;
    }

    public SampleFile Samples(string path) => new(InputFile.Open(path, StandardInput), Options("samples"));

    private ReadOptions Options(string jsonKey) => Layout with
    {
        JsonKey = jsonKey,
        MostVariables = Limits.Matrix,
        MostEigenvalues = Limits.Spectrum,
        NegativeShare = MendedSpectrum.NegativeShare,
        Warn = warning => Warnings.Add(new(warning.Code, warning.Message)),
    };
}

using System.CommandLine;
using Untruncate.Core;

namespace Untruncate.Cli;

/// <summary>--mean, --center and --shape, which take a covariance matrix beyond the paper's centred ball.</summary>
/// <param name="meanIs">What the mean is the mean of, for the help.</param>
/// <param name="center">The command's own --center, if it has one for other uses too.</param>
internal sealed class RegionOptions(string meanIs, Option<string>? center = null)
{
    public static string[] BatchKeys => ["mean", "center", "shape"];

    public Option<string> Mean { get; } = Given.Flag("--mean", "LIST", $"With --covariance: {meanIs}");

    public Option<string> Center { get; } =
        center ?? Given.Flag("--center", "LIST", "With --covariance: the centre c of the region. It is 0 by default.");

    public Option<string> Shape { get; } = Given.Flag(
        "--shape", "FILE", "With --covariance: a matrix A that makes the region the ellipsoid (x−c)ᵀA⁻¹(x−c) ≤ ρ.");

    public Option[] All => [Mean, Center, Shape];

    /// <summary><paramref name="beside"/> is the path of the command's other input.</summary>
    public RegionChoice Read(ParseResult parsed, Inputs inputs, string beside)
    {
        double[]? List(Option<string> flag) =>
            parsed.GetValue(flag) is { } text and not "zero" ? NumberList.Parse(flag.Name, text) : null;

        var shape = inputs.Shape(parsed.GetValue(Shape), beside);
        return new(List(Mean), List(Center), shape?.Entries, shape?.Names);
    }
}

/// <summary>What was said of the mean and the region, by flags or in a batch line. Null is absence.</summary>
internal sealed record RegionChoice(double[]? Mean, double[]? Center, double[,]? Shape, string[]? ShapeNames)
{
    public bool IsGiven => Mean is not null || Center is not null || Shape is not null;

    /// <summary>What a line leaves out comes from the flags.</summary>
    public RegionChoice With(BatchLine line) => new(
        line.Has("mean") ? line.List("mean") : Mean,
        line.Has("center") ? line.List("center") : Center,
        line.Has("shape") ? line.Matrix("shape") : Shape,
        ShapeNames: null);

    /// <summary>The region and the mean to go with a covariance. The centre and the mean are 0 unless given.</summary>
    public (Ellipsoid Region, double[] Mean) For(double rho, double[,] covariance, string[]? names = null)
    {
        var size = covariance.GetLength(0);
        void Fit(string name, int? count, string of)
        {
            if ((count ?? size) != size)
            {
                throw new InvalidInputException($"The {name} has {count} {of}, but the covariance has {size} rows.");
            }
        }

        Fit("mean", Mean?.Length, "entries");
        Fit("centre", Center?.Length, "entries");
        Fit("shape", Shape?.GetLength(0), "rows");
        if (names is not null && ShapeNames is not null && !names.SequenceEqual(ShapeNames)
            && names.Order().SequenceEqual(ShapeNames.Order()))
        {
            throw new InvalidInputException(
                "The shape names the variables of the covariance in another order. Give both in one order.");
        }

        return (new(Center ?? new double[size], rho, Shape), Mean ?? new double[size]);
    }
}

using System.CommandLine;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>The flags that say what is done to each row of a sample first.</summary>
internal sealed class TransformOptions
{
    private readonly Option<string> transform = Given.Choice(
        "--transform", ["none", "log", "clr"], "Take logarithms, or centred log-ratios, of each row first.");

    public Option<bool> ReplaceZeros { get; } = new("--replace-zeros")
    {
        Description = "Before --transform, replace each 0 by 65% of the smallest positive value of its column.",
    };

    public Option[] All => [transform, ReplaceZeros];

    public Transform Read(ParseResult parsed) =>
        parsed.GetValue(transform) switch { "log" => Transform.Log, "clr" => Transform.Clr, _ => Transform.None };

    /// <summary>
    /// The points of a file. Core too would refuse one without a logarithm, but cannot name its line.
    /// </summary>
    public IEnumerable<double[]> Points(ParseResult parsed, SampleFile file)
    {
        var replacesZeros = parsed.GetValue(ReplaceZeros);
        Predicate<double> hasNoLogarithm = value => value < 0 || (value == 0 && !replacesZeros);
        return Read(parsed) == Transform.None ? file.Points() : file.Points().Select(point =>
            Array.FindIndex(point, hasNoLogarithm) is >= 0 and var k
                ? throw file.Fault(k, "is not positive, and --transform needs its logarithm."
                    + (point[k] == 0 ? " If 0 means too small to measure, add --replace-zeros." : ""))
                : point);
    }
}

using System.CommandLine;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>The flags that say how a sample is cut to a ball.</summary>
internal sealed class SampleOptions
{
    public Option<string> Keep { get; } =
        Given.Flag("--keep", "SHARE", "Choose ρ so that this share of the rows, such as 0.8, is kept.");

    public Option<string> Center { get; } = Given.Flag(
        "--center", "zero|median|LIST", "The centre of the ball, after any transform. [default: zero]");

    public TransformOptions Transform { get; } = new();

    public Option[] All => [Keep, Center, .. Transform.All];

    public BallChoice Read(ParseResult parsed, double? rho)
    {
        var text = parsed.GetValue(Center);
        var word = text?.Trim().ToLowerInvariant();
        return new()
        {
            Rho = rho,
            Keep = ReadKeep(parsed, rho),
            AroundMedian = word == "median",
            Center = word is null or "zero" or "median" ? null
                : word.Any(char.IsDigit) ? NumberList.Parse(Center.Name, text!)
                : throw new InvalidInputException(
                    $"--center is zero, median or a list of numbers, not {Cell.Quote(text)}."),
            Transform = Transform.Read(parsed),
            ReplaceZeros = parsed.GetValue(Transform.ReplaceZeros),
        };
    }

    private double? ReadKeep(ParseResult parsed, double? rho) => (rho, parsed.Number(Keep)) switch
    {
        (null, null) => throw RadiusOptions.Missing(", or choose it from the data with --keep"),
        (not null, not null) => throw new InvalidInputException("--keep chooses ρ, so leave out --rho and --radius."),
        var (_, share) => share,
    };
}

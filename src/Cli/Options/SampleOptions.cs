using System.CommandLine;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>The flags that say how a sample is cut to a ball.</summary>
internal sealed class SampleOptions
{
    private readonly Option<string> keep =
        Given.Flag("--keep", "SHARE", "Choose ρ so that this share of the rows, such as 0.8, is kept.");

    private readonly Option<string> center = Given.Flag(
        "--center", "zero|median|LIST", "The centre of the ball, after any transform. [default: zero]");

    private readonly Option<string> transform = Given.Choice(
        "--transform", ["none", "log", "clr"], "Take logarithms, or centred log-ratios, of each row first.");

    public Option[] All => [keep, center, transform];

    public Transform ReadTransform(ParseResult parsed) =>
        parsed.GetValue(transform) switch { "log" => Transform.Log, "clr" => Transform.Clr, _ => Transform.None };

    public BallChoice ReadBall(ParseResult parsed, double? rho) => (rho, parsed.Number(keep)) switch
    {
        (null, null) => throw RadiusOptions.Missing(", or choose it from the data with --keep"),
        (not null, not null) => throw new InvalidInputException("--keep chooses ρ, so leave out --rho and --radius."),
        (_, (<= 0 or > 1) and { } share) => throw new InvalidInputException(
            $"--keep is a share above 0 and at most 1, such as 0.8, but it is {Table.Number(share)}."),
        var (_, share) => new(rho, share, BallChoice.ParseCenter(parsed.GetValue(center))),
    };
}

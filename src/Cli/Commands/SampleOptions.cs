using System.CommandLine;
using Untruncate.Cli.Data;
using Untruncate.Cli.Output;
using Untruncate.Core;

namespace Untruncate.Cli.Commands;

/// <summary>The flags that say how a sample is cut to a ball.</summary>
internal sealed class SampleOptions
{
    private readonly Option<string> keep =
        new("--keep") { Description = "Choose ρ so that this share of the rows, such as 0.8, is kept.", HelpName = "SHARE" };

    private readonly Option<string> center = new("--center")
    {
        Description = "The centre of the ball, after any transform; median is the spatial median. [default: zero]",
        HelpName = "zero|median|LIST",
    };

    private readonly Option<string> transform =
        new Option<string>("--transform") { Description = "Take logarithms, or centred log-ratios, of each row first." }
            .AcceptOnlyFromAmong("none", "log", "clr");

    public Option[] All => [keep, center, transform];

    public Transform ReadTransform(ParseResult parsed) =>
        parsed.GetValue(transform) switch { "log" => Transform.Log, "clr" => Transform.Clr, _ => Transform.None };

    public BallChoice ReadBall(ParseResult parsed, double? rho) => (rho, parsed.Number(keep)) switch
    {
        (null, null) => throw RadiusOptions.Missing(", or choose it from the data with --keep"),
        (not null, not null) => throw new InvalidInputException("--keep chooses ρ, so leave out --rho and --radius."),
        (_, ( <= 0 or > 1) and { } share) => throw new InvalidInputException(
            $"--keep is a share above 0 and at most 1, such as 0.8, but it is {Table.Number(share)}."),
        var (_, share) => new(rho, share, BallChoice.ParseCenter(parsed.GetValue(center))),
    };
}

using System.CommandLine;

namespace Untruncate.Cli.Commands;

/// <summary>The flags that choose a method of reconstruction and tune it.</summary>
internal sealed class MethodOptions
{
    private readonly Option<string> method =
        new Option<string>("--method") { Description = "How to reconstruct. [default: exact]" }
            .AcceptOnlyFromAmong(MethodChoice.Methods);

    private readonly Option<string> order =
        new("--order") { Description = "The order of the series, from 0 to 32. [default: 4]", HelpName = "N" };

    private readonly Option<string> expansionPoint =
        new("--expansion-point") { Description = "Where the series is expanded. [default: the mean of μ]", HelpName = "X" };

    private readonly Option<string> splitting =
        new Option<string>("--splitting") { Description = "Equation (3.4) or (3.5). [default: first-order]" }
            .AcceptOnlyFromAmong(MethodChoice.Splittings);

    private readonly Option<string> exactCount = new("--exact-count")
    {
        Description = "How many of the lowest eigenvalues the mixed method solves exactly. [default: half]",
        HelpName = "N",
    };

    public Option<string> Count { get; } = new("--count")
    {
        Description = "How many points inside the ball gave the matrix or spectrum. Adds standard errors.",
        HelpName = "N",
    };

    public Option[] All => [method, order, expansionPoint, splitting, exactCount, Count];

    public MethodChoice Read(ParseResult parsed) => new(
        parsed.GetValue(method),
        parsed.Whole(order),
        parsed.Number(expansionPoint),
        parsed.GetValue(splitting),
        parsed.Whole(exactCount),
        parsed.Whole(Count));
}

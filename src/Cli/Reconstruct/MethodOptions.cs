using System.CommandLine;
using Untruncate.Core;

namespace Untruncate.Cli;

/// <summary>The flags that choose a method of reconstruction and tune it.</summary>
internal sealed class MethodOptions
{
    private readonly Option<string> method =
        Given.Choice("--method", MethodChoice.Methods, "How to reconstruct. [default: exact]");

    private readonly Option<string> order =
        Given.Flag("--order", "N", "The order of the series, from 0 to 32. [default: 4]");

    private readonly Option<string> expansionPoint =
        Given.Flag("--expansion-point", "X", "Where the series is expanded. [default: the mean of μ]");

    private readonly Option<string> splitting =
        Given.Choice("--splitting", MethodChoice.Splittings, "Equation (3.4) or (3.5). [default: first-order]");

    private readonly Option<string> exactCount = Given.Flag(
        "--exact-count", "N", "How many of the lowest eigenvalues the mixed method solves exactly. [default: half]");

    private readonly Option<string> strength = Given.Flag(
        "--strength", "K", "The regularized method acts as if K more points had escaped the ball. [default: 4]");

    public Option<string> Count { get; } =
        Given.Flag("--count", "N", "How many points inside the ball gave μ or the matrix. Adds standard errors.");

    public Option[] All => [method, order, expansionPoint, splitting, exactCount, strength, Count];

    public MethodChoice Read(ParseResult parsed) => new(
        parsed.GetValue(method),
        parsed.Whole(order),
        parsed.Number(expansionPoint),
        parsed.GetValue(splitting),
        parsed.Whole(exactCount),
        parsed.Whole(Count),
        parsed.Number(strength));
}

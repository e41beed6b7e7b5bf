using System.CommandLine;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>--rho and --radius, of which at most one is given.</summary>
internal sealed class RadiusOptions
{
    public Option<string> Rho { get; } = Given.Flag("--rho", "R", "ρ, the SQUARED radius of the ball.");

    public Option<string> Radius { get; } = Given.Flag("--radius", "r", "The radius; stands for --rho r².");

    public Option[] All => [Rho, Radius];

    /// <summary>ρ from either, checked before any file is read. Null if neither is given.</summary>
    public static double? Squared(double? rho, double? radius) => (rho, radius) switch
    {
        (not null, not null) => throw new InvalidInputException("Give rho or radius, not both."),
        ( <= 0, _) => throw new InvalidInputException(
            $"rho (the squared radius) must be positive, but it is {Table.Number(rho.Value)}."),
        (_, <= 0) => throw new InvalidInputException(
            $"The radius must be positive, but it is {Table.Number(radius.Value)}."),
        (_, { } r) => double.IsNormal(r * r)
            ? r * r
            : throw new InvalidInputException($"The square of the radius {Table.Number(r)} does not fit in a double."),
        _ => rho,
    };

    public static InvalidInputException Missing(string otherwise = "") =>
        new($"Give the ball with --rho (the squared radius) or --radius{otherwise}.");

    public double? Read(ParseResult parsed) => Squared(parsed.Number(Rho), parsed.Number(Radius));
}

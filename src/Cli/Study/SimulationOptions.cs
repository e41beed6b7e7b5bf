using System.CommandLine;
using System.Globalization;
using Untruncate.Core;
using Untruncate.Files;
using Untruncate.Study;

namespace Untruncate.Cli;

/// <summary>The flags of every command that runs the simulation of section 5.</summary>
internal sealed class SimulationOptions
{
    private const int MostThreads = 1024;

    private readonly Option<string> replicates =
        new("--replicates") { Description = "Samples drawn for each ρ and N. [default: 5000]", HelpName = "R" };

    private readonly Option<string> seed =
        new("--seed") { Description = "The seed, from 0 to 2⁶⁴ − 1. [default: 1207]", HelpName = "S" };

    private readonly Option<string> threads =
        new("--threads") { Description = "The result does not depend on it. [default: every core]", HelpName = "T" };

    public Option[] All => [replicates, seed, threads];

    /// <summary>A whole number for a <see cref="Design"/>, whose own limits are all lower.</summary>
    public static int Count(string flag, double value) => NumberList.Whole(flag, value) is <= int.MaxValue and var count
        ? (int)count
        : throw new InvalidInputException(
            $"{flag}: {Table.Number(value)} is past the limit. See docs/study.md.");

    /// <summary>The checked design. What is not given is as in the paper.</summary>
    public Design Read(ParseResult parsed, double[]? lambda, double[]? rho, int[]? sizes, int? order)
    {
        var paper = Design.Paper;
        var design = new Design(
            lambda ?? paper.Lambda,
            rho ?? paper.Rho,
            sizes ?? paper.Sizes,
            Count(replicates.Name, parsed.Number(replicates) ?? paper.Replicates),
            parsed.GetValue(seed) is { } text ? Seed(text) : paper.Seed,
            order ?? paper.Order);
        design.Validate();
        _ = Threads(parsed);
        return design;
    }

    public GridPoint[] Run(ParseResult parsed, Design design, Terminal terminal)
    {
        var line = new Lock();
        try
        {
            return Grid.run(design, Threads(parsed), percent =>
            {
                lock (line)
                {
                    terminal.Progress($"simulating: {percent}%");
                }
            });
        }
        finally
        {
            terminal.Progress("");
        }
    }

    private static ulong Seed(string text) => ulong.TryParse(text, CultureInfo.InvariantCulture, out var value)
        ? value
        : throw new InvalidInputException($"--seed must be a whole number from 0 to 2⁶⁴ − 1, not {Cell.Quote(text)}.");

    private int Threads(ParseResult parsed) => parsed.Whole(threads) switch
    {
        null => Environment.ProcessorCount,
        >= 1 and <= MostThreads and var count => (int)count,
        var count => throw new InvalidInputException($"--threads must be from 1 to {MostThreads}, not {count}."),
    };
}

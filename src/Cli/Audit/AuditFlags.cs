using System.CommandLine;
using System.Globalization;
using Untruncate.Claims;
using Untruncate.Core;

namespace Untruncate.Cli;

/// <summary>The flags that say what an audit asks and what it allows.</summary>
internal sealed class AuditFlags
{
    private readonly Option<string> task = Given.Choice(
        "--task", [.. Enum.GetValues<AuditTask>().Select(value => AuditWords.word(value))],
        "What the program computes: α, 1 − α, μ from λ, or λ from μ.");

    private readonly Option<string> tolerance = Given.Flag(
        "--tolerance", "T", "The relative error allowed, 1e-10 by default; for reconstruct, times the condition.");

    private readonly Option<string> absolute = Given.Flag("--absolute", "A", "Allow this absolute error as well.");
    private readonly Option<string> seed = Given.Flag("--seed", "S", "The seed of the problems. The default is 1207.");
    private readonly Option<string> effort = Given.Flag("--effort", "E", "Ask E times as many problems.");
    private readonly Option<string> dimension = Given.Flag("--dimension", "A..B", "The range of v: 1..200 by default.");

    private readonly Option<string> units = Given.Flag(
        "--units", "A..B", "The range of the largest eigenvalue: 1e-50..1e50 by default.");

    private readonly Option<string> spread = Given.Flag(
        "--max-spread", "R", "The largest eigenvalue over the smallest: 1e12 by default; 1 for equal eigenvalues.");

    private readonly Option<string> gap = Given.Flag(
        "--min-gap", "G", "Keep eigenvalues apart by this share of the larger. The default, 0, allows ties.");

    private readonly Option<string> alpha = Given.Flag("--min-alpha", "P", "The least α: 1e-100 by default.");
    private readonly Option<string> tail = Given.Flag("--min-tail", "P", "The least 1 − α: 1e-100 by default.");

    private readonly Option<string> slack = Given.Flag(
        "--min-slack", "S", "For reconstruct, the least (ρ − Σμ − 2 max μ)/ρ: 1e-12 by default.");

    private readonly Option<bool> ascending = new("--ascending") { Description = "Send every spectrum in order." };
    private readonly Option<string> timeout = Given.Flag("--timeout", "SECONDS", "For an answer: 10 by default.");

    private readonly Option<string> startTimeout = Given.Flag(
        "--start-timeout", "SECONDS", "For the very first answer, if that is longer: 15 by default.");

    private readonly Option<string> problems = Given.Flag("--problems", "FILE", "Ask exactly these problems.");
    private readonly Option<string> replay = Given.Flag("--replay", "FILE", "Ask only the findings of a saved audit.");

    private readonly Option<string> baseline = Given.Flag(
        "--baseline", "FILE", "Repeat a saved audit, and fail only on what has become worse.");

    public Option[] Timeouts => [timeout, startTimeout];

    public Option[] All => [task, tolerance, absolute, .. Drawing, .. Timeouts, replay, baseline, problems];

    private Option[] Drawing => [seed, effort, dimension, units, spread, gap, alpha, tail, slack, ascending];

    public (AuditTask Task, AuditOptions Options) Read(ParseResult parsed, Stream input)
    {
        foreach (var source in new[] { problems, replay, baseline }.Where(parsed.Has))
        {
            parsed.Refuse(source, Drawing);
        }

        SavedAudit? Saved(Option<string> flag) =>
            parsed.GetValue(flag) is { } path ? AuditFiles.Saved(path, input) : null;
        var (before, again, options) = (Saved(baseline), Saved(replay), new AuditOptions());
        var chosen = parsed.GetValue(task) is { } word
            ? Enum.Parse<AuditTask>(word, ignoreCase: true)
            : (before ?? again)?.Task ?? throw new InvalidInputException("Give --task. See --help.");
        if (new[] { before, again }.FirstOrDefault(saved => saved is not null && saved.Task != chosen) is { } other)
        {
            throw new InvalidInputException(
                $"The saved audit is of the task {AuditWords.word(other.Task)}, not {AuditWords.word(chosen)}.");
        }

        if (before is not null)
        {
            options.Against(before);
        }

        if (again is not null)
        {
            parsed.Refuse(replay, problems);
            options.Problems = again.Replay;
        }

        if (parsed.GetValue(problems) is { } file)
        {
            options.Problems = AuditFiles.Problems(file, input, chosen);
        }

        options.Tolerance = parsed.Number(tolerance) ?? (before ?? again)?.Tolerance ?? options.Tolerance;
        options.AbsoluteTolerance = parsed.Number(absolute) ?? (before ?? again)?.AbsoluteTolerance ?? 0;
        options.Effort = parsed.Number(effort) ?? options.Effort;
        options.Seed = Seed(parsed.GetValue(seed)) ?? options.Seed;
        options.Timeout = Seconds(parsed.Number(timeout)) ?? options.Timeout;
        options.StartTimeout = Seconds(parsed.Number(startTimeout)) ?? options.StartTimeout;
        parsed.Refuse(task, chosen == AuditTask.Reconstruct ? [] : [slack]);
        Narrow(parsed, options.Scope);
        return (chosen, options);
    }

    private void Narrow(ParseResult parsed, AuditScope scope)
    {
        int Count(double value) => (int)Math.Min(NumberList.Whole(dimension.Name, value), int.MaxValue);
        var (fewest, most) = Range(parsed, dimension) ?? (scope.MinDimension, scope.MaxDimension);
        (scope.MinDimension, scope.MaxDimension) = (Count(fewest), Count(most));
        (scope.MinUnit, scope.MaxUnit) = Range(parsed, units) ?? (scope.MinUnit, scope.MaxUnit);
        scope.MaxSpread = parsed.Number(spread) ?? scope.MaxSpread;
        scope.MinGap = parsed.Number(gap) ?? scope.MinGap;
        scope.MinAlpha = parsed.Number(alpha) ?? scope.MinAlpha;
        scope.MinTail = parsed.Number(tail) ?? scope.MinTail;
        scope.MinSlack = parsed.Number(slack) ?? scope.MinSlack;
        scope.Ascending = parsed.GetValue(ascending);
    }

    private static (double, double)? Range(ParseResult parsed, Option<string> flag) =>
        parsed.GetValue(flag)?.Split("..", 2) is { } ends
            ? (NumberList.One(flag.Name, ends[0]), NumberList.One(flag.Name, ends[^1]))
            : null;

    /// <summary>What is cut off here is past the library's limits anyway, which then names them.</summary>
    private static TimeSpan? Seconds(double? value) =>
        value is { } seconds ? TimeSpan.FromSeconds(Math.Clamp(seconds, 0, 1e9)) : null;

    private static ulong? Seed(string? text) => text is null ? null
        : ulong.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number
        : throw new InvalidInputException($"--seed must be a whole number from 0 to {ulong.MaxValue}, not '{text}'.");
}

namespace Untruncate.Mutation;

/// <summary>What became of a mutant. Apart from the second, the names are those of Stryker's report.</summary>
internal enum Status
{
    Killed,
    Crashed,
    Timeout,
    Survived,
    NoCoverage,
    CompileError,
}

/// <summary>The chosen mutants of a library, after a campaign.</summary>
internal sealed record Results(MutatedLibrary Library, Campaign Campaign, Mutant[] Mutants, Journal Journal)
{
    /// <summary>The share of the compilable mutants that were noticed, in percent, rounded down to a tenth.</summary>
    public static double Score(IEnumerable<Status> statuses) => Math.Floor(statuses
        .Where(status => status != Status.CompileError)
        .Select(status => status < Status.Survived ? 1000.0 : 0).DefaultIfEmpty(1000).Average()) / 10;

    public Trial[] Kills(Mutant mutant) => mutant.Compiles ? Journal.Of(mutant)!.Kills : [];

    public Status StatusOf(Mutant mutant) => Kills(mutant).Select(kill => kill.Outcome).Order().ToArray() switch
    {
        [Outcome.Failed, ..] => Status.Killed,
        [Outcome.Crashed, ..] => Status.Crashed,
        [_, ..] => Status.Timeout,
        _ when !mutant.Compiles => Status.CompileError,
        _ => Journal.Of(mutant)!.IsReached ? Status.Survived : Status.NoCoverage,
    };

    /// <summary>The statuses in each folder.</summary>
    public IEnumerable<(string Name, Status[] Statuses)> Folders() => Mutants
        .GroupBy(mutant => Sources.Folder(mutant.File), StatusOf)
        .OrderBy(folder => folder.Key, StringComparer.Ordinal)
        .Select(folder => (folder.Key, folder.ToArray()));

    /// <summary>A row of Markdown for each folder and one for all: the count of each status, and the score.</summary>
    public IEnumerable<string> Rows() =>
        from row in Folders().Append((Name: $"**All of {Library.Name}**", Statuses: [.. Mutants.Select(StatusOf)]))
        let counts = Enum.GetValues<Status>().Select(status => row.Statuses.Count(one => one == status))
        select $"| {row.Name} | {string.Join(" | ", counts)} | {Score(row.Statuses):f1}% |";
}

using System.CommandLine;
using Untruncate.Mutation;

var paths = new Argument<string[]>("paths") { Description = "Folders or files, such as src/Exact/Intervals." };
var since = new Option<string>("--since") { Description = "Only the folders that differ from this commit." };
var claims = new Option<bool>("--claims") { Description = "Run the claims in place of the tests, and count by claim." };
var again = new Option<string>("--again")
{
    Description = "Try only the last run's survivors, with the test classes or claims that match this pattern.",
};
var noBuild = new Option<bool>("--no-build") { Description = "Use the tests and the host as they were last built." };
var command = new RootCommand("Mutates src/Core and src/Exact, and fails if a folder scores under 90%.")
{
    paths, since, claims, again, noBuild,
};
command.SetAction(parsed =>
{
    try
    {
        var files = Sources.Choose(parsed.GetValue(paths) ?? [], parsed.GetValue(since));
        if (files.Length == 0)
        {
            Console.WriteLine("Nothing in src/Core or src/Exact has changed, so there is nothing to mutate.");
            return 0;
        }

        var projects = Layout.TestProjects.Select(project => $"tests/{project}").Append("mutation/Host");
        foreach (var project in parsed.GetValue(noBuild) ? [] : projects)
        {
            Shell.Run(".", "dotnet", "build", project);
        }

        var (suite, pattern) = (parsed.GetValue(claims) ? Suite.Claims : Suite.Tests, parsed.GetValue(again));
        var journal = new Journal(suite);
        var results = files.GroupBy(Sources.Library).Select(chosen =>
        {
            var library = new MutatedLibrary(chosen.Key);
            var mutants = chosen.SelectMany(file => Mutant.In(file, library.Files[file])).ToArray();
            if (!mutants.Any(mutant => mutant.Compiles))
            {
                throw new InvalidOperationException($"The chosen files of {chosen.Key} have no mutant to try.");
            }

            var campaign = new Campaign(suite, pattern ?? "", library, journal);
            bool IsWanted(Mutant mutant) => pattern is null || journal.Of(mutant)?.Kills is not [_, ..];
            campaign.Try([.. mutants.Where(mutant => mutant.Compiles && IsWanted(mutant))]);
            return new Results(library, campaign, mutants, journal);
        }).ToArray();

        var folder = Directory.CreateDirectory(Path.Combine(Layout.Output, pattern is null ? "" : "again")).FullName;
        var passed = suite == Suite.Claims ? ClaimReport.Write(results, folder) : TestReport.Write(results, folder);
        Console.WriteLine($"The reports are in {Path.GetRelativePath(Layout.Root, folder)}.");
        if (pattern is not null)
        {
            Console.WriteLine("The earlier kills were taken on trust. Run without --again for a score.");
        }

        return passed ? 0 : 1;
    }
    catch (Exception failure) when (failure.GetBaseException() is InvalidOperationException or IOException)
    {
        Console.Error.WriteLine($"error: {failure.GetBaseException().Message}");
        return 2;
    }
});
return command.Parse(args).Invoke(new() { ProcessTerminationTimeout = null });

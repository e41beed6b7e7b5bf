using System.CommandLine;
using Untruncate.Mutation;

var paths = new Argument<string[]>("paths") { Description = "Folders or files, such as src/Exact/Intervals." };
var since = new Option<string>("--since") { Description = "Only the files that differ from this commit." };
var together = new Option<bool>("--together") { Description = "Start Stryker once a library, not once a folder." };
var command = new RootCommand("Mutates src/Core and src/Exact, and fails if either scores under 90%.")
{
    paths, since, together,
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

        var parts = new Parts(Sources.Key());
        var batches = files.Where(file => !parts.Has(file))
            .GroupBy(file => parsed.GetValue(together) ? Sources.Library(file) : Sources.Folder(file)).ToArray();
        if (batches.Length > 0)
        {
            Stryker.Prepare();
        }

        foreach (var batch in batches)
        {
            Console.WriteLine($"Mutating {batch.Key}");
            Stryker.Run([.. batch], parts);
        }

        return Report.Write(files, parts) ? 0 : 1;
    }
    catch (Exception failure) when (failure is InvalidOperationException or IOException)
    {
        Console.Error.WriteLine($"error: {failure.Message}");
        return 2;
    }
});
return command.Parse(args).Invoke(new() { ProcessTerminationTimeout = null });

namespace Untruncate.Mutation;

/// <summary>How the claims did: together in each folder, and each by itself.</summary>
internal static class ClaimReport
{
    /// <summary>Returns whether each claim that reaches a mutant kills one by a wrong value.</summary>
    public static bool Write(Results[] libraries, string output)
    {
        var claims = libraries[0].Campaign.Survey.Select(reach => reach.Test.Name)
            .Select(id => (Id: id, Tallies: libraries.Select(results => Tally.Of(id, results)).ToArray())).ToArray();
        string[] folders =
        [
            "| Folder | Wrong value | Crash only | Timed out | Survived | Not reached | Not compilable | Score |",
            "|---|--:|--:|--:|--:|--:|--:|--:|",
            .. libraries.SelectMany(results => results.Rows()),
        ];
        var headings = libraries.Select(results => $"{results.Library.Name}: tried | wrong value | crash");
        string[] each =
        [
            $"| Claim | {string.Join(" | ", headings)} |",
            $"|---|{string.Concat(libraries.Select(_ => "--:|--:|--:|"))}",
            .. claims.Select(claim => $"| {claim.Id} | {string.Join(" | ", claim.Tallies.AsEnumerable())} |"),
        ];
        File.WriteAllLines(Path.Combine(output, "claims.md"), [.. folders, "", .. each]);

        var blind = claims
            .Where(claim => claim.Tallies.Any(one => one.Tried > 0) && claim.Tallies.All(one => one.Wrong == 0))
            .Select(claim => claim.Id).ToArray();
        Console.WriteLine(string.Join('\n', folders));
        Console.WriteLine(blind is []
            ? "Passed: each claim that reaches these mutants kills one by a wrong value."
            : $"Failed: none of these mutants is killed by a wrong value in {string.Join(", ", blind)}.");
        return blind is [];
    }

    private sealed record Tally(int Tried, int Wrong, int Crashed)
    {
        public static Tally Of(string claim, Results results)
        {
            var reach = results.Campaign.Survey.Single(reach => reach.Test.Name == claim);
            var tried = results.Mutants.Where(mutant => mutant.Compiles && Campaign.Meets(reach, mutant)).ToArray();
            int Count(Outcome outcome) => tried.Count(mutant => results.Kills(mutant).Contains(new(claim, outcome)));
            return new(tried.Length, Count(Outcome.Failed), Count(Outcome.Crashed));
        }

        public override string ToString() => $"{Tried} | {Wrong} | {Crashed}";
    }
}

using System.Collections.Concurrent;
using System.CommandLine;
using System.Globalization;
using Microsoft.FSharp.Core;
using Untruncate.Claims;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

internal static class VerifyCommand
{
    // The time grows in proportion to the cases, and this many take hours.
    private const int MostCases = 100_000;

    private const string Description = """
        Checks the statements of the paper, and says which hold and how that is known.
        The exit status is 1 if a verdict is not the expected one.

        Examples:
          untruncate verify --html report.html
          untruncate verify --filter '(4.8)'
          untruncate verify --filter ours
          untruncate verify --claim slack-identity --seed 7 --cases 1000
          untruncate verify --claim jacobian-definite --input '{"rho":1,"lambda":[1,10]}'
        """;

    public static Command Create(Terminal terminal)
    {
        var ids = new Option<string[]>("--claim") { Description = "Run this claim. May be repeated.", HelpName = "ID" };
        var filter = Given.Flag("--filter", "TEXT", "Run the claims that have this in their id or source.");
        var seed = Given.Flag("--seed", "S", "The seed of the random cases. The default is 1207.");
        var cases = Given.Flag("--cases", "N", "How many random cases a tested claim takes. The default is 100.");
        var input = Given.Flag("--input", "JSON", "Try one tested claim on this case alone.");
        var html = Given.Flag("--html", "FILE", "Also write a self-contained report.");
        var details = new Option<bool>("--details") { Description = "Print every claim in full, after the summary." };
        var format = FormatOption.Create();
        var command = new Command("verify", Description) { ids, filter, seed, cases, input, html, details, format };
        command.SetAction(parsed =>
        {
            var claims = Select(parsed.GetValue(ids) ?? [], parsed.GetValue(filter) ?? "");
            var settings = Configure(claims, parsed.GetValue(seed), parsed.Whole(cases), parsed.GetValue(input));
            var report = parsed.Output(html, FileFormat.Html);
            var run = Judge(claims, settings, terminal);
            report?.Write(page => HtmlReport.Write(page, run));
            if (parsed.GetValue(format) == "json")
            {
                JsonReport.Write(terminal.Out, run);
            }
            else
            {
                TextReport.Write(terminal.Out, run, parsed.GetValue(details));
            }

            return (int)(run.IsExpected ? ExitStatus.Done : ExitStatus.CheckFailed);
        });
        return command;
    }

    private static Claim[] Select(string[] ids, string filter)
    {
        if (ids.Except(Ledger.all.Select(claim => claim.Id)).FirstOrDefault() is { } unknown)
        {
            throw new InvalidInputException($"No claim has the id '{unknown}'. --filter matches a part of an id.");
        }

        var claims = Ledger.all
            .Where(claim => ids.Length == 0 || ids.Contains(claim.Id))
            .Where(claim => claim.Source.Append(claim.Id).Any(Matches))
            .ToArray();
        return claims.Length > 0
            ? claims
            : throw new InvalidInputException($"No claim has '{filter}' in its id or its source.");

        bool Matches(string text) => text.Contains(filter, StringComparison.OrdinalIgnoreCase);
    }

    private static Settings Configure(Claim[] claims, string? seed, long? cases, string? input)
    {
        if (cases is < 1 or > MostCases)
        {
            throw new InvalidInputException($"--cases must be from 1 to {MostCases}, not {cases}.");
        }

        if (input is not null && claims is not [{ Printed.Check.Evidence.IsTested: true }])
        {
            throw new InvalidInputException("--input needs exactly one claim, and one that is tested on cases.");
        }

        var number = Settings.Default.Seed;
        if (seed is not null && !ulong.TryParse(seed, NumberStyles.None, CultureInfo.InvariantCulture, out number))
        {
            throw new InvalidInputException($"--seed must be a whole number from 0 to {ulong.MaxValue}, not '{seed}'.");
        }

        return new(number, (int)(cases ?? Settings.Default.Cases), OptionModule.OfObj(input));
    }

    private static LedgerRun Judge(Claim[] claims, Settings settings, Terminal terminal)
    {
        // A former id shares the check of its claim, which runs once.
        var distinct = claims.DistinctBy(claim => claim.Printed).ToArray();
        var found = new ConcurrentDictionary<Form, Judgement>();

        // Claims differ a thousandfold in cost, so each worker takes one at a time.
        var queue = Partitioner.Create(distinct, EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(queue, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, claim =>
        {
            found[claim.Printed] = ClaimModule.run(settings, claim);
            terminal.Progress($"{found.Count} of {distinct.Length} claims");
        });
        terminal.Progress("");
        return new(settings, [.. claims.Select(claim => Renamed(found[claim.Printed], claim))]);

        static Judgement Renamed(Judgement j, Claim claim) => new(claim, j.Verdict, j.Evidence, j.Printed, j.Mended);
    }
}

using Untruncate.Claims;
using Untruncate.Files;

namespace Untruncate.Cli;

internal static class TextReport
{
    /// <summary>The summary comes first. A claim is given in full on request, or if it is a surprise.</summary>
    public static void Write(TextWriter output, LedgerRun run, bool details)
    {
        output.WriteLine($"{run.Conclusion} Seed {run.Settings.Seed}.");
        if (run.Distinct.Count() > 1)
        {
            WriteCounts(output, run);
        }

        if (run.IsWholeLedger)
        {
            WriteStatements(output, run);
        }

        var explained = run.Distinct.Where(j => details || !run.IsWholeLedger || !j.IsExpected);
        foreach (var judgement in explained.OrderBy(j => j.IsExpected))
        {
            var verdict = judgement.Verdict.Word + (judgement.IsExpected ? "" : " (UNEXPECTED)");
            var source = string.Join(", ", judgement.Claim.Source);
            output.WriteLine($"\n{judgement.Claim.Id}: {verdict}, {judgement.Evidence.Word}; {source}");
            foreach (var line in Account.toText(Account.ofJudgement(run.Settings, judgement)))
            {
                output.WriteLine(PlainText.Line(line));
            }
        }

        if (run.IsWholeLedger && !details)
        {
            output.WriteLine("\nFor sentences, scopes and counterexamples: --claim ID, --details or --html FILE.");
        }
    }

    private static void WriteCounts(TextWriter output, LedgerRun run)
    {
        var verdicts = LedgerRun.Tally.Verdicts;
        var table = new Table(["claims", "all", .. verdicts.Select(verdict => verdict.Word), "with a Coq theorem"]);
        foreach (var tally in run.Tallies)
        {
            int[] counts = [tally.Judgements.Length, .. verdicts.Select(tally.Count), tally.WithTheorem];
            table.Add([tally.Name, .. counts.Select(count => $"{count}")]);
        }

        output.WriteLine();
        table.WriteText(output);
        foreach (var note in run.SharedNotes.Prepend(LedgerRun.AboutCoq))
        {
            output.WriteLine(PlainText.Line(note));
        }
    }

    private static void WriteStatements(TextWriter output, LedgerRun run)
    {
        var results = new Table("place", "result", "verdict", "this run", "in Coq");
        foreach (var result in run.Results)
        {
            var inCoq = result.Theorems is [] ? "-" : "theorem";
            results.Add(result.Place, result.Text, result.Verdict.Word, result.Evidence, inCoq);
        }

        var errata = new Table("place", "verdict", "claim");
        foreach (var error in run.Errata)
        {
            errata.Add(error.Place, error.Verdict.Word, error.Judgements[0].Claim.Id);
        }

        output.WriteLine("\nThe paper's main results:");
        results.WriteText(output);
        output.WriteLine($"\nIts {run.Errata.Count()} statements that fail as printed:");
        errata.WriteText(output);
    }
}

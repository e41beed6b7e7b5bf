using Untruncate.Claims;
using Untruncate.Files;

namespace Untruncate.Cli;

internal static class TextReport
{
    private const int SourcesShown = 4;

    /// <summary>
    /// The whole ledger is a table, followed by the account of each claim that does not simply hold.
    /// A selection is given in full.
    /// </summary>
    public static void Write(TextWriter output, LedgerRun run)
    {
        if (run.IsWholeLedger)
        {
            var table = new Table("claim", "verdict", "evidence", "source");
            foreach (var judgement in run.Judgements)
            {
                var source = judgement.Claim.Source;
                var shown = string.Join(", ", source.Take(SourcesShown)) + (source.Length > SourcesShown ? ", …" : "");
                table.Add(judgement.Claim.Id, Verdict(judgement), judgement.Evidence.Word, shown);
            }

            table.WriteText(output);
            output.WriteLine();
        }

        var explained = run.Judgements.Where(j => !run.IsWholeLedger || !j.Verdict.IsHolds || !j.IsExpected);
        foreach (var judgement in explained.OrderBy(j => !j.IsExpected))
        {
            var source = string.Join(", ", judgement.Claim.Source);
            output.WriteLine($"{judgement.Claim.Id}: {Verdict(judgement)}, {judgement.Evidence.Word}; {source}");
            foreach (var line in Account.toText(Account.ofJudgement(run.Settings, judgement)))
            {
                output.WriteLine(PlainText.Line(line));
            }

            output.WriteLine();
        }

        foreach (var note in run.SharedNotes)
        {
            output.WriteLine(PlainText.Line(note));
        }

        var counts = string.Join(", ", run.Verdicts.Select(verdict => $"{verdict.Word} {verdict.Count}"));
        output.WriteLine($"Verdicts: {counts}. Seed {run.Settings.Seed}. {run.Conclusion}");
    }

    private static string Verdict(Judgement judgement) =>
        judgement.Verdict.Word + (judgement.IsExpected ? "" : " (UNEXPECTED)");
}

using Untruncate.Claims;
using static Untruncate.Cli.HtmlReport;

namespace Untruncate.Cli;

/// <summary>The tables on which the report opens, with one row for one statement.</summary>
internal static class HtmlOverview
{
    private static readonly (Evidence Kind, string Meaning)[] Kinds =
    [
        (Evidence.Proved, "by a checker of algebra, for all inputs, from the lemmas named"),
        (Evidence.Exact, "in rationals, over the range stated"),
        (Evidence.Certified, "in intervals, over the region stated"),
        (Evidence.Tested, "on the number of cases stated; not a proof"),
        (Evidence.Statistical, "by simulation, at the level stated; not a proof"),
    ];

    public static void Write(TextWriter page, LedgerRun run)
    {
        WriteTable(
            page,
            "The paper's main results",
            "The evidence is what this run computed. The theorems are in <code>proofs/Statements.v</code>. "
            + LedgerRun.AboutCoq,
            ["Place", "Result", "Verdict", "Evidence", "Theorem in Coq"],
            run.Results.Select(result => (string[])
            [
                Text(result.Place),
                Text(result.Text) + Links(result),
                Badge(result.Verdict),
                result.Evidence,
                string.Join("<br>", result.Theorems.Select(name => $"<code>{Text(name)}</code>").DefaultIfEmpty("–")),
            ]));

        WriteTable(
            page,
            "Where the paper is wrong",
            "Each link leads to an input on which the printed form fails.",
            ["Place", "Printed", "Mended"],
            run.Errata.Select(error => (string[])
            [
                Text(error.Place),
                Text(error.Text) + Links(error),
                Text(error.Judgements[0].Claim.Mended?.Value.Statement ?? "Refuted, with no mended form."),
            ]));

        string[] Counts(string label, Func<LedgerRun.Tally, int> count, string meaning) =>
            [label, .. run.Tallies.Select(tally => $"{count(tally)}"), meaning];
        WriteTable(
            page,
            "The claims in numbers",
            Text(string.Join(' ', run.SharedNotes.Prepend("A claim of ours that fails is no error of the paper."))),
            ["Claims", .. run.Tallies.Select(tally => tally.Name), ""],
            [
                Counts("<b>all</b>", tally => tally.Judgements.Length, ""),
                .. LedgerRun.Tally.Verdicts.Select(verdict => Counts(Badge(verdict), t => t.Count(verdict), "")),
                .. Kinds.Select(kind => Counts(
                    kind.Kind.Word, tally => tally.Judgements.Count(j => j.Evidence.Equals(kind.Kind)), kind.Meaning)),
                Counts("<b>with a theorem</b>", tally => tally.WithTheorem, "in Coq, besides the evidence of this run"),
            ]);
    }

    private static string Badge(Verdict verdict) => $"""<span class="verdict {verdict.Word}">{verdict.Word}</span>""";

    private static string Links(LedgerRun.Statement statement) =>
        $"""<span class="links">{string.Join(", ", statement.Judgements.Select(j => Link(j.Claim)))}</span>""";

    /// <summary>All the arguments are markup. A table without rows is left out.</summary>
    private static void WriteTable(
        TextWriter page, string title, string note, string[] head, IEnumerable<string[]> rows)
    {
        static string Row(string tag, string[] cells) =>
            $"<tr>{string.Concat(cells.Select(cell => $"<{tag}>{cell}</{tag}>"))}</tr>\n";

        if (string.Concat(rows.Select(row => Row("td", row))) is not "" and var body)
        {
            page.WriteLine($"""
                <h2>{title}</h2>
                <p class="note">{note}</p>
                <table>
                {Row("th", head)}{body}</table>
                """);
        }
    }
}

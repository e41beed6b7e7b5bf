using System.Net;
using Untruncate.Claims;

namespace Untruncate.Cli;

/// <summary>The ledger as one page, which runs no script and loads nothing.</summary>
internal static class HtmlReport
{
    private static readonly (Evidence Kind, string Meaning)[] Kinds =
    [
        (Evidence.Proved, "by machine, for all inputs, from the lemmas named"),
        (Evidence.Exact, "in rationals, over the range stated"),
        (Evidence.Certified, "in intervals, over the region stated"),
        (Evidence.Tested, "on the number of cases stated; not a proof"),
        (Evidence.Statistical, "by simulation, at the level stated; not a proof"),
    ];

    public static void Write(TextWriter page, LedgerRun run)
    {
        using var style = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        var counts = run.Verdicts.Select(v => $"""<li class="{v.Word}"><b>{v.Count}</b> {v.Word}</li>""");
        page.WriteLine($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Untruncate: the claims ledger</title>
            <style>
            {style.ReadToEnd()}</style>
            </head>
            <body>
            <h1>The claims ledger</h1>
            <p>Which statements of Palombi and Toti (arXiv:1207.1256) hold, and how that is known. This run covers
            {run.Judgements.Count} of {Ledger.all.Length} claims, with seed {run.Settings.Seed} and
            <code>--cases {run.Settings.Cases}</code>.</p>
            <ul class="counts">{string.Concat(counts)}</ul>
            <p class="{(run.IsExpected ? "conclusion" : "conclusion unexpected")}">{Text(run.Conclusion)}</p>
            <table>
            <tr><th>Evidence</th><th>Claims</th><th>The statement was checked</th></tr>
            """);
        foreach (var (kind, meaning) in Kinds)
        {
            var count = run.Judgements.Count(judgement => judgement.Evidence.Equals(kind));
            page.WriteLine($"<tr><td>{kind.Word}</td><td>{count}</td><td>{meaning}</td></tr>");
        }

        page.WriteLine("</table>");
        foreach (var note in run.SharedNotes)
        {
            page.WriteLine($"""<p class="note">{Text(note)}</p>""");
        }

        WriteErrata(page, run);
        foreach (var group in run.Judgements.GroupBy(judgement => Paper.sectionOf(judgement.Claim)?.Value))
        {
            var title = group.Key is { } section ? $"{section.Name}: {section.Title}" : "Beyond the paper";
            page.WriteLine($"<h2>{Text(title)}</h2>");
            foreach (var judgement in group)
            {
                WriteClaim(page, run.Settings, judgement);
            }
        }

        if (run.IsWholeLedger)
        {
            WriteIndex(page);
        }

        page.WriteLine("</body>\n</html>");
    }

    private static void WriteErrata(TextWriter page, LedgerRun run)
    {
        var wrong = run.Judgements.Where(j => j.IsExpected && !j.Verdict.IsHolds).Select(j => j.Claim).ToList();
        if (wrong.Count > 0)
        {
            var rows = wrong.Select(claim => $"<tr><td>{Source(claim)} {Link(claim)}</td>"
                + $"<td>{Text(claim.Printed.Statement)}</td>"
                + $"<td>{Text(claim.Mended?.Value.Statement ?? "Refuted, with no mended form.")}</td></tr>\n");
            page.WriteLine($"""
                <h2>Where the paper is wrong</h2>
                <table>
                <tr><th>Place</th><th>Printed</th><th>Mended</th></tr>
                {string.Concat(rows)}</table>
                """);
        }
    }

    private static void WriteClaim(TextWriter page, Settings settings, Judgement judgement)
    {
        var (claim, verdict) = (judgement.Claim, judgement.Verdict.Word);
        var lines = Account.ofJudgement(settings, judgement).Skip(1).Select(line =>
            $"""<dt>{Text(line.Item1)}</dt><dd class="{line.Item1.Replace(' ', '-')}">{Text(line.Item2)}</dd>""");
        var classes = judgement.IsExpected ? verdict : $"{verdict} unexpected";
        var open = judgement is { Verdict.IsHolds: true, IsExpected: true } ? "" : " open";
        page.WriteLine($"""
            <details id="{Text(claim.Id)}" class="{classes}"{open}>
            <summary><span class="verdict">{verdict}</span> <span class="evidence">{judgement.Evidence.Word}</span>
            <code>{Text(claim.Id)}</code> <span class="source">{Source(claim)}</span>
            <span class="statement">{Text(claim.Printed.Statement)}</span></summary>
            <dl>{string.Concat(lines)}</dl>
            </details>
            """);
    }

    private static void WriteIndex(TextWriter page)
    {
        page.WriteLine("""<h2>Index of the paper</h2><ul class="index">""");
        foreach (var place in Paper.sections.SelectMany(section => section.Places))
        {
            var entries = Paper.definitions
                .Where(definition => definition.Item1 == place)
                .Select(definition => $"defines {Text(definition.Item2)}")
                .Concat(Ledger.all.Where(claim => claim.Source.Contains(place)).Select(Link));
            page.WriteLine($"<li><b>{Text(place)}</b> {string.Join(", ", entries)}</li>");
        }

        page.WriteLine("</ul>");
    }

    private static string Link(Claim claim) => $"""<a href="#{Text(claim.Id)}">{Text(claim.Id)}</a>""";

    private static string Source(Claim claim) => Text(string.Join(", ", claim.Source));

    private static string Text(string text) => WebUtility.HtmlEncode(text);
}

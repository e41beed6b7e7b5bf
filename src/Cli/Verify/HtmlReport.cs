using System.Net;
using Untruncate.Claims;

namespace Untruncate.Cli;

/// <summary>The ledger as one page, which runs no script and loads nothing.</summary>
internal static class HtmlReport
{
    public static void Write(TextWriter page, LedgerRun run)
    {
        using var style = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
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
            {run.Distinct.Count()} of {Ledger.current.Length} claims, with seed {run.Settings.Seed} and
            <code>--cases {run.Settings.Cases}</code>.
            <span class="{(run.IsExpected ? "conclusion" : "conclusion unexpected")}">{Text(run.Conclusion)}</span></p>
            """);
        HtmlOverview.Write(page, run);
        foreach (var group in run.Distinct.GroupBy(judgement => Heading(judgement.Claim)))
        {
            page.WriteLine($"<h2>{Text(group.Key)}</h2>");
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

    public static string Link(Claim claim) => $"""<a href="#{Text(claim.Id)}">{Text(claim.Id)}</a>""";

    public static string Text(string text) => WebUtility.HtmlEncode(text);

    private static string Heading(Claim claim) => !claim.IsOurs && Paper.sectionOf(claim) is { Value: var section }
        ? $"{section.Name}: {section.Title}"
        : "Our own statements, which the paper does not make";

    private static void WriteClaim(TextWriter page, Settings settings, Judgement judgement)
    {
        var (claim, verdict) = (judgement.Claim, judgement.Verdict.Word);
        var lines = Account.ofJudgement(settings, judgement).Skip(1).Select(line =>
            $"""<dt>{Text(line.Item1)}</dt><dd class="{line.Item1.Replace(' ', '-')}">{Text(line.Item2)}</dd>""");
        var classes = judgement.IsExpected ? verdict : $"{verdict} unexpected";
        var evidence = judgement.Evidence.Word + (LedgerRun.Theorem(judgement) is null ? "" : ", and a theorem in Coq");
        var open = judgement is { Verdict.IsHolds: true, IsExpected: true } ? "" : " open";
        page.WriteLine($"""
            <details id="{Text(claim.Id)}" class="{classes}"{open}>
            <summary><span class="verdict">{verdict}</span> <span class="evidence">{evidence}</span>
            <code>{Text(claim.Id)}</code> <span class="source">{Text(string.Join(", ", claim.Source))}</span>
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
                .Concat(Ledger.current.Where(claim => !claim.IsOurs && claim.Source.Contains(place)).Select(Link));
            page.WriteLine($"<li><b>{Text(place)}</b> {string.Join(", ", entries)}</li>");
        }

        page.WriteLine("</ul>");
    }
}

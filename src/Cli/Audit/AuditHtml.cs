using System.Net;
using Untruncate.Claims;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>An audit as one page, which runs no script and loads nothing.</summary>
internal static class AuditHtml
{
    public static void Write(TextWriter page, AuditRun run)
    {
        using var style = new StreamReader(typeof(AuditHtml).Assembly.GetManifestResourceStream("report.css")!);
        var (report, task) = (run.Report, AuditWords.word(run.Report.Task));
        page.WriteLine($$"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Untruncate: audit of {{task}}</title>
            <style>
            {{style.ReadToEnd()}}svg { max-width: 100%; height: auto; }
            td + td, th + th { text-align: right; font-variant-numeric: tabular-nums; }
            </style>
            </head>
            <body>
            <h1>Audit of {{task}}</h1>
            <p><code>{{Text(run.Subject)}}</code></p>
            <p class="conclusion{{(report.Passed ? "" : " unexpected")}}">{{Text(report.Summary)}}</p>
            <p>{{Text(run.Tried)}} {{Text(string.Join(' ', run.Warnings.Select(warning => warning.Message)))}}</p>
            <p class="note">A normal vector has v eigenvalues λ. It lies in the ball of squared radius ρ with
            probability α, and has the eigenvalues μ there. Answers were held against intervals around the truth.</p>
            """);
        WriteFindings(page, "Findings", "refuted", report.Findings);
        WriteFindings(page, "As in the baseline", "undecided", report.Known);
        page.WriteLine("<h2>Correct digits</h2>");
        Plot(report).WriteSvg(page);
        var rows = run.Rows.Select(row => Row("td", row)).Prepend(Row("th", AuditRun.Columns));
        page.WriteLine($"<table>\n{string.Concat(rows)}</table>");
        page.WriteLine($"<p class=\"note\">{Text(run.Legend)}</p>\n</body>\n</html>");
    }

    private static void WriteFindings(TextWriter page, string title, string tone, IReadOnlyList<AuditFinding> findings)
    {
        page.Write(findings.Count > 0 ? $"<h2>{title}</h2>\n" : "");
        foreach (var finding in findings)
        {
            var lines = finding.Details.Select(line => $"<dt>{line.Key}</dt><dd><code>{Text(line.Value)}</code></dd>");
            page.WriteLine($"""
                <details class="{tone}" open><summary class="verdict">{Text(finding.Title)}</summary>
                <dl>{string.Concat(lines)}</dl></details>
                """);
        }
    }

    private static Chart Plot(AuditReport report)
    {
        Panel Against(string title, Axis axis, Func<AuditProblem, double> x, Func<AuditProblem, bool> isShown)
        {
            var cases = report.Cases.Where(item => isShown(item.Problem)).ToArray();
            Series Of(string name, Func<AuditCase, bool> belongs) => new(name, Mark.Points,
                [.. cases.Where(belongs).Select(c => new Point(x(c.Problem), double.IsNaN(c.Error) ? 0 : c.Digits))]);

            return new(title, axis, new("correct digits", Scale.Integer, -0.5, 16.5),
            [
                Of("within tolerance", item => item.Outcome == AuditOutcome.Correct),
                Of("inaccurate", item => item is InaccurateCase),
                Of("no answer", item => item.IsFault && item is not InaccurateCase),
            ]);
        }

        var (decade, edge) = (Math.Log(10), Math.Log(0.01));
        return new("One point for each case",
        [
            Against("Lower tail", new("log₁₀ α"), p => p.LogAlpha / decade, p => p.LogAlpha < edge),
            Against("Upper tail", new("log₁₀(1 − α)"), p => p.LogTail / decade, p => p.LogTail < edge),
            Against("Bulk", new("α"), p => Math.Exp(p.LogAlpha), p => Math.Min(p.LogAlpha, p.LogTail) >= edge),
            Against("Dimension", new("v", Scale.Logarithmic), p => p.Dimension, _ => true),
        ], Columns: 2);
    }

    private static string Row(string tag, string[] cells) =>
        $"<tr>{string.Concat(cells.Select(cell => $"<{tag}>{Text(cell)}</{tag}>"))}</tr>\n";

    private static string Text(string text) => WebUtility.HtmlEncode(PlainText.Line(text));
}

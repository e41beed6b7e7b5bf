using Untruncate.Claims;
using Untruncate.Files;

namespace Untruncate.Cli;

internal static class AuditText
{
    /// <summary>A longer answer is cut. An input never is, so that it can be pasted.</summary>
    private const int LongestAnswer = 700;

    public static void Write(TextWriter output, AuditRun run)
    {
        Table.WriteText(output, run.Rows.Prepend(AuditRun.Columns));
        output.WriteLine(run.Legend);
        foreach (var finding in run.Report.Findings)
        {
            output.WriteLine($"\n{Of(finding)}");
        }

        output.WriteLine();
        foreach (var known in run.Report.Known)
        {
            output.WriteLine($"As in the baseline: {known.Title}");
        }

        output.WriteLine($"{run.Tried}\n{run.Report.Summary}");
    }

    /// <summary>The title and the details, on lines in which the program's text can do nothing.</summary>
    public static string Of(AuditFinding finding) => string.Join(
        '\n', finding.Details.Select(line => $"  {line.Key,-6}  {Shown(line.Key, line.Value)}").Prepend(finding.Title));

    private static string Shown(string label, string text) =>
        PlainText.Line(label == "answer" && text.Length > LongestAnswer ? $"{text[..LongestAnswer]}…" : text);
}

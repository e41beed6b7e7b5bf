using System.Globalization;
using Untruncate.Claims;
using Untruncate.Core;

namespace Untruncate.Cli;

/// <summary>A finished audit, with what every form of its report says.</summary>
/// <param name="Subject">The command, or the file of answers.</param>
/// <param name="Seed">Null if the problems were given.</param>
/// <param name="Report">What was found.</param>
internal sealed record AuditRun(string Subject, ulong? Seed, AuditReport Report)
{
    public static readonly string[] Columns =
        ["region", "cases", "inaccurate", "no answer", "fewest digits", "median digits"];

    public int NotJudged => Report.Cases.Count(item => item.Outcome == AuditOutcome.NotJudged);

    public int NotSent => Report.Cases.Count(item => item.Outcome == AuditOutcome.NotSent);

    public string Tried => $"Tried{(Seed is null ? "" : $", with seed {Seed}")}: {Report.Tried}.";

    public string Legend => "Regions overlap, so a fault in one shows in the fewest digits of others too."
        + (Report.Task == AuditTask.Reconstruct ? " The digits that the condition costs are not held against λ." : "");

    public IEnumerable<string[]> Rows => Report.Regions.Select(row => new[]
    {
        row.Region, $"{row.Cases}", $"{row.Inaccurate}", $"{row.Unanswered}",
        Digits(row.FewestDigits), Digits(row.MedianDigits),
    });

    public Warning[] Warnings =>
    [
        .. Counted(NotJudged, "not-judged", "answered but not judged: they are past the twin's limit of cost"),
        .. Counted(NotSent, "not-sent", "not sent, because the program kept crashing, hanging or writing bad lines"),
    ];

    private Warning[] Counted(int count, string code, string fate) =>
        count == 0 ? [] : [new(code, $"{count} of the {Report.Cases.Count} problems were {fate}.")];

    private static string Digits(double digits) =>
        double.IsNaN(digits) ? "-" : (Math.Floor(10 * digits) / 10).ToString("f1", CultureInfo.InvariantCulture);
}

using Untruncate.Claims;

namespace Untruncate.Cli;

/// <summary>The judgements of one run of verify, in the order of the ledger.</summary>
internal sealed record LedgerRun(Settings Settings, IReadOnlyList<Judgement> Judgements)
{
    public bool IsExpected => Judgements.All(judgement => judgement.IsExpected);

    public bool IsWholeLedger => Judgements.Count == Ledger.all.Length;

    public string Conclusion => IsExpected
        ? "Every verdict is the expected one."
        : $"Unexpected: {string.Join(", ", Judgements.Where(j => !j.IsExpected).Select(j => j.Claim.Id))}.";

    public IEnumerable<(string Word, int Count)> Verdicts =>
        Judgements.CountBy(j => j.Verdict).OrderBy(pair => pair.Key).Select(pair => (pair.Key.Word, pair.Value));

    /// <summary>The remarks that several claims share, such as that z3 did not run.</summary>
    public IEnumerable<string> SharedNotes => Judgements
        .SelectMany(judgement => Findings(judgement).SelectMany(finding => finding.Notes).Distinct())
        .CountBy(note => note)
        .Where(pair => pair.Value > 1)
        .Select(pair => $"{pair.Value} claims: {pair.Key}");

    private static IEnumerable<Finding> Findings(Judgement judgement) =>
        judgement.Mended is { Value: var mended } ? [judgement.Printed, mended] : [judgement.Printed];
}

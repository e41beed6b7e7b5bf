using Untruncate.Claims;

namespace Untruncate.Cli;

/// <summary>The judgements of one run of verify, in the order of the ledger.</summary>
internal sealed record LedgerRun(Settings Settings, IReadOnlyList<Judgement> Judgements)
{
    public const string AboutCoq =
        "A theorem is about the mathematics, not the library. Coq checks it in proofs/check, and not in this run.";

    public bool IsExpected => Judgements.All(judgement => judgement.IsExpected);

    public bool IsWholeLedger => Judgements.Count == Ledger.all.Length;

    public string Conclusion => IsExpected
        ? "Every verdict is the expected one."
        : $"Unexpected: {string.Join(", ", Distinct.Where(j => !j.IsExpected).Select(j => j.Claim.Id))}.";

    /// <summary>Each claim once, although it may have been selected under a former id as well.</summary>
    public IEnumerable<Judgement> Distinct => Judgements.DistinctBy(j => j.Claim.SameAs?.Value ?? j.Claim.Id);

    /// <summary>The paper's claims and ours, which are never counted together.</summary>
    public IEnumerable<Tally> Tallies => Distinct
        .GroupBy(judgement => judgement.Claim.IsOurs)
        .OrderBy(group => group.Key)
        .Select(group => new Tally(group.Key, [.. group]));

    /// <summary>The main results of which every claim was run.</summary>
    public IEnumerable<Statement> Results =>
        from result in MainResults.all
        let found = Judgements.Where(judgement => result.ClaimIds.Contains(judgement.Claim.Id)).ToArray()
        where found.Length == result.ClaimIds.Length
        select new Statement(result.Place, result.Summary, found);

    /// <summary>The paper's statements that fail as printed.</summary>
    public IEnumerable<Statement> Errata =>
        from judgement in Distinct
        where judgement is { Claim.IsOurs: false, IsExpected: true, Verdict.IsHolds: false }
        select new Statement(string.Join(", ", judgement.Claim.Source), judgement.Claim.Printed.Statement, [judgement]);

    /// <summary>The remarks that several claims share, such as that z3 did not run.</summary>
    public IEnumerable<string> SharedNotes => Distinct
        .Where(judgement => judgement.Evidence.IsProved)
        .SelectMany(judgement => Findings(judgement).SelectMany(finding => finding.Notes).Distinct())
        .CountBy(note => note)
        .Where(pair => pair.Value > 1)
        .Select(pair => $"{pair.Value} proved claims: {pair.Key}");

    public static string? Theorem(Judgement judgement) => Theorems.ofClaim(judgement.Claim)?.Value;

    private static IEnumerable<Finding> Findings(Judgement judgement) =>
        judgement.Mended is { Value: var mended } ? [judgement.Printed, mended] : [judgement.Printed];

    /// <summary>The claims of one origin.</summary>
    internal sealed record Tally(bool IsOurs, Judgement[] Judgements)
    {
        public static Verdict[] Verdicts => [Verdict.Holds, Verdict.Corrected, Verdict.Refuted, Verdict.Undecided];

        public string Name => IsOurs ? "ours" : "the paper's";

        public int WithTheorem => Judgements.Count(judgement => Theorem(judgement) is not null);

        public int Count(Verdict verdict) => Judgements.Count(judgement => judgement.Verdict.Equals(verdict));
    }

    /// <summary>One statement of the paper, and the claims that decide it.</summary>
    internal sealed record Statement(string Place, string Text, Judgement[] Judgements)
    {
        /// <summary>The worst of the verdicts.</summary>
        public Verdict Verdict => Judgements.Max(judgement => judgement.Verdict)!;

        public string Evidence => string.Join(", ", Judgements.Select(judgement => judgement.Evidence.Word).Distinct());

        /// <summary>Empty unless each of the claims has a theorem.</summary>
        public string[] Theorems => Judgements.All(judgement => Theorem(judgement) is not null)
            ? [.. Judgements.Select(judgement => Theorem(judgement)!).Distinct()]
            : [];
    }
}

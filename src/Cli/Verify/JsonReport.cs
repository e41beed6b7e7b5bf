using System.Text.Json;
using Untruncate.Claims;
using Untruncate.Files;

namespace Untruncate.Cli;

internal static class JsonReport
{
    public static void Write(TextWriter output, LedgerRun run) => Json.Print(output, json =>
    {
        json.WriteNumber("seed", run.Settings.Seed);
        json.WriteNumber("cases", run.Settings.Cases);
        json.WriteBoolean("asExpected", run.IsExpected);
        foreach (var tally in run.Tallies)
        {
            json.WriteStartObject(Origin(tally.IsOurs));
            json.WriteNumber("claims", tally.Judgements.Length);
            foreach (var verdict in LedgerRun.Tally.Verdicts)
            {
                json.WriteNumber(verdict.Word, tally.Count(verdict));
            }

            json.WriteNumber("theorems", tally.WithTheorem);
            json.WriteEndObject();
        }

        json.WriteList("claims", run.Judgements, judgement => WriteClaim(json, run.Settings, judgement));
    });

    private static string Origin(bool isOurs) => isOurs ? "ours" : "paper";

    private static void WriteClaim(Utf8JsonWriter json, Settings settings, Judgement judgement)
    {
        var claim = judgement.Claim;
        json.WriteStartObject();
        json.WriteString("id", claim.Id);
        if (claim.SameAs is { Value: var current })
        {
            json.WriteString("sameAs", current);
        }

        json.WriteString("origin", Origin(claim.IsOurs));
        json.WriteList("source", claim.Source);
        json.WriteString("verdict", judgement.Verdict.Word);
        json.WriteString("expected", claim.Expected.Word);
        json.WriteString("evidence", judgement.Evidence.Word);
        if (LedgerRun.Theorem(judgement) is { } theorem)
        {
            json.WriteString("theorem", theorem);
        }

        WriteForm(json, claim.Printed, judgement.Printed);
        if (judgement.Mended is { Value: var mended })
        {
            json.WriteStartObject("mended");
            WriteForm(json, claim.Mended.Value, mended);
            json.WriteEndObject();
        }

        json.WriteString("replay", Account.replay(settings, claim));
        json.WriteEndObject();
    }

    private static void WriteForm(Utf8JsonWriter json, Form form, Finding finding)
    {
        json.WriteString("statement", form.Statement);
        switch (finding.Outcome)
        {
            case Outcome.Passed passed:
                json.WriteString("scope", passed.scope);
                break;
            case Outcome.Inconclusive inconclusive:
                json.WriteString("reason", inconclusive.reason);
                break;
            case Outcome.Failed { Item: var counterexample }:
                json.WriteStartObject("counterexample");
                json.WriteString("input", counterexample.Input);
                json.WriteString("detail", counterexample.Detail);
                json.WriteBoolean("confirmed", counterexample.Confirmed);
                json.WriteEndObject();
                break;
        }

        json.WriteStartObject("regimes");
        foreach (var (regime, count) in finding.Regimes)
        {
            json.WriteNumber(regime, count);
        }

        json.WriteEndObject();
        json.WriteList("notes", finding.Notes);
    }
}

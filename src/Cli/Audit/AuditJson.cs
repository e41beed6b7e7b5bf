using System.Text;
using System.Text.Json;
using Untruncate.Claims;
using Untruncate.Exact;
using Untruncate.Files;

namespace Untruncate.Cli;

internal static class AuditJson
{
    public static void Write(TextWriter output, AuditRun run) => Json.Print(output, json =>
    {
        var report = run.Report;
        json.WriteBoolean("passed", report.Passed);
        json.WriteString("task", AuditWords.word(report.Task));
        json.WriteNumber("tolerance", report.Tolerance);
        json.WriteNumber("absoluteTolerance", report.AbsoluteTolerance);
        if (run.Seed is { } seed)
        {
            json.WriteNumber("seed", seed);
        }

        json.WriteNumber("cases", report.Judged);
        json.WriteNumber("notJudged", run.NotJudged);
        json.WriteNumber("notSent", run.NotSent);
        json.WriteString("summary", report.Summary);
        json.WriteString("tried", report.Tried);
        json.WriteList("findings", report.Findings, finding => WriteFinding(json, finding));
        json.WriteList("known", report.Known, finding => WriteFinding(json, finding));
        json.WriteList("regions", report.Regions, row => WriteRow(json, row));
        json.WriteWarnings(run.Warnings);
    });

    private static void WriteFinding(Utf8JsonWriter json, AuditFinding finding)
    {
        json.WriteStartObject();
        json.WriteString("kind", AuditWords.word(finding.Example.Outcome));
        json.WriteString("region", finding.Region);
        json.WriteNumber("count", finding.Cases.Count);
        json.WriteBoolean("steady", finding.IsSteady);
        json.WritePropertyName("input");
        json.WriteRawValue(finding.Example.Problem.Json);

        // Text that was cut may end in half a character, which encoding replaces.
        json.WriteString("answer", Encoding.UTF8.GetBytes(finding.Example.Answer));
        if (finding.Example is InaccurateCase { Proof: var proof })
        {
            json.WriteNumber("index", proof.Index + 1);
            json.WriteNumber("value", proof.Value);
            json.WriteList("enclosure", [Decimals.Below(proof.Truth.Lower, 20), Decimals.Above(proof.Truth.Upper, 20)]);
            json.WritePropertyName("relativeErrorAtLeast");
            json.WriteRawValue(Decimals.Below(proof.RelativeError.Lower, 3));
            json.WriteNumber("allowed", proof.Allowed);
        }

        json.WriteEndObject();
    }

    private static void WriteRow(Utf8JsonWriter json, AuditRow row)
    {
        json.WriteStartObject();
        json.WriteString("region", row.Region);
        json.WriteNumber("cases", row.Cases);
        json.WriteNumber("inaccurate", row.Inaccurate);
        json.WriteNumber("unanswered", row.Unanswered);
        json.WritePropertyName("fewestDigits");
        json.WriteFinite(Math.Round(row.FewestDigits, 2));
        json.WritePropertyName("medianDigits");
        json.WriteFinite(Math.Round(row.MedianDigits, 2));
        json.WriteEndObject();
    }
}

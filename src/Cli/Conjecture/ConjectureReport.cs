using System.Text.Json;
using Untruncate.Claims;
using Untruncate.Files;

namespace Untruncate.Cli;

internal static class ConjectureReport
{
    public static void WriteText(TextWriter output, Question question, Inquiry inquiry)
    {
        var lines = Account.ofFinding(inquiry.Evidence, inquiry.Finding).ToList();
        if (!inquiry.Verdict.IsRefuted && inquiry.Tightest is { Value: var tightest })
        {
            lines.Add(new("tightest", $"{tightest.Input}, with a margin of {tightest.Margin:g2}"));
            lines.Add(new("there", tightest.Detail));
        }

        foreach (var part in inquiry.Remaining)
        {
            var ranges = part.Ratios.Select((range, k) => $"{range.Item1:g} ≤ ρ/λ{(char)('₁' + k)} ≤ {range.Item2:g}");
            lines.Add(new("left", $"v = {part.Dimension}: {part.Boxes} boxes within {string.Join(", ", ranges)}"));
        }

        lines.Add(new("replay", question.Replay(inquiry)));
        output.WriteLine(PlainText.Line($"{inquiry.Verdict.Word}: {question.Text}"));
        foreach (var line in Account.toText([.. lines]))
        {
            output.WriteLine(PlainText.Line(line));
        }
    }

    public static void WriteJson(Utf8JsonWriter json, Question question, Inquiry inquiry)
    {
        var outcome = inquiry.Finding.Outcome;
        json.WriteString("statement", question.Text);
        json.WriteString("verdict", inquiry.Verdict.Word);
        json.WriteString("evidence", inquiry.Evidence.Word);
        json.WriteString("scope", (outcome as Outcome.Passed)?.scope);
        json.WriteString("reason", (outcome as Outcome.Inconclusive)?.reason);
        WriteCase(json, "counterexample", outcome.IsFailed ? inquiry.Tightest.Value : null, isCounterexample: true);
        WriteCase(json, "tightest", inquiry.Tightest?.Value, isCounterexample: false);
        json.WriteList("remaining", inquiry.Remaining, part =>
        {
            json.WriteStartObject();
            json.WriteNumber("dimension", part.Dimension);
            json.WriteNumber("boxes", part.Boxes);
            json.WriteRows("ratios", part.Ratios.Select(range => new[] { range.Item1, range.Item2 }));
            json.WriteEndObject();
        });
        json.WriteList("notes", inquiry.Finding.Notes);
        json.WriteNumber("seed", question.Settings.Seed);
        json.WriteString("replay", question.Replay(inquiry));
    }

    private static void WriteCase(Utf8JsonWriter json, string key, Observation? seen, bool isCounterexample)
    {
        if (seen is null)
        {
            json.WriteNull(key);
            return;
        }

        json.WriteStartObject(key);
        json.WriteString("input", seen.Input);
        json.WriteNumber("rho", seen.Rho);
        json.WriteList("lambda", seen.Lambda);
        json.WriteString("comparison", seen.Comparison);
        foreach (var (name, value) in new[] { ("left", seen.Left), ("right", seen.Right), ("margin", seen.Margin) })
        {
            json.WritePropertyName(name);
            json.WriteFinite(value);
        }

        json.WriteString("detail", seen.Detail);
        if (isCounterexample)
        {
            // Only the twin refutes. The key is that of verify, where a simulation may too.
            json.WriteBoolean("confirmed", true);
        }

        json.WriteEndObject();
    }
}

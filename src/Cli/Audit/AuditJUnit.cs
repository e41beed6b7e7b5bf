using System.Xml;
using System.Xml.Linq;
using Untruncate.Claims;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>A test for each region, which fails if a case of a finding lies in it.</summary>
internal static class AuditJUnit
{
    public static void Write(TextWriter output, AuditRun run)
    {
        var (report, name) = (run.Report, $"untruncate.audit.{AuditWords.word(run.Report.Task)}");
        XElement Test(string title, params object?[] content) =>
            new("testcase", new XAttribute("classname", name), new XAttribute("name", title), content);

        var regions = report.Regions.Select(row => row.Region).Union(report.Findings.Select(found => found.Region));
        XElement[] tests =
        [
            .. regions.Select(region => Test(region, Failure(region, report.Findings))),
            .. run.Warnings.Select(w => Test(w.Code, new XElement("skipped", new XAttribute("message", w.Message)))),
        ];
        XAttribute[] Counts() =>
        [
            new("name", name),
            new("tests", tests.Length),
            new("failures", tests.Elements("failure").Count()),
            new("errors", 0),
        ];

        var log = new XElement("system-out", Legal($"{PlainText.Line(run.Subject)}\n{run.Tried}\n{report.Summary}"));
        var suite = new XElement("testsuite", Counts(), new XAttribute("skipped", run.Warnings.Length), tests, log);
        output.WriteLine($"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{new XElement("testsuites", Counts(), suite)}");
    }

    /// <summary>A finding is spelled out under the region that it is named after, and cited under others.</summary>
    private static XElement? Failure(string region, IEnumerable<AuditFinding> all)
    {
        bool Reaches(AuditFinding found) => found.Cases.Any(item => AuditRegions.around(item.Problem).Contains(region));
        var findings = all.Where(found => found.Region == region || Reaches(found)).ToArray();
        var texts = findings.Select(found => found.Region == region ? AuditText.Of(found) : $"See {found.Title}.");
        return findings.Length == 0 ? null : new(
            "failure",
            new XAttribute("message", string.Join("; ", findings.Select(finding => finding.Title))),
            new XAttribute("type", AuditWords.word(findings[0].Example.Outcome)),
            Legal(string.Join("\n\n", texts)));
    }

    /// <summary>XML has no way to write half a surrogate pair, U+FFFE or U+FFFF.</summary>
    private static string Legal(string text) => string.Concat(text.EnumerateRunes()
        .Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? $"{rune}" : "\uFFFD"));
}

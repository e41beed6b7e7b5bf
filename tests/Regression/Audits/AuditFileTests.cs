using System.Xml.Linq;
using Untruncate.Claims;

namespace Untruncate.Regression.Audits;

public sealed class AuditFileTests : Workspace
{
    private const string Right = "0.6321205588285577";

    [Fact]
    public void AProgramsTextStaysTextInEveryReport()
    {
        var run = Script(
            Except(@"printf '<script>]]>&\033[2J\001\357\277\277\377\n'"), "--html a.html --junit a.xml --save a.json");

        Assert.Contains(@"<script>]]>&\u001b[2J\u0001", run.Out);
        var page = File.ReadAllText(At("a.html"));
        Assert.DoesNotContain("<script", page);
        Assert.Contains("&lt;script&gt;]]&gt;&amp;", page);
        Assert.Contains("<svg", page);
        var suite = XElement.Load(At("a.xml"));
        Assert.Single(suite.Descendants("failure"), failure => failure.Value.Contains("<script>]]>&"));
        Assert.Equal(suite.Descendants("failure").Count(), (int)suite.Attribute("failures")!);
        Assert.Equal(suite.Descendants("testcase").Count(), (int)suite.Attribute("tests")!);
        Assert.Equal(4, SavedAudit.Parse(File.ReadAllText(At("a.json"))).Problems.Count);
    }

    [Fact]
    public void SavedFindingsAreReplayedAndServeAsABaseline()
    {
        var (flawed, worse) = (Except("""echo '{"alpha": 0.63}'"""), Except("""echo '{"alpha": 0.6}'"""));
        Assert.Equal(1, Script(flawed, "--save known.json").Status);

        int Status(string flags, string script) => Audit(flags, "sh", "-c", script).Status;
        Assert.Equal((1, 0), (Status("--replay known.json", flawed), Status("--replay known.json", Except(Answer))));
        Assert.Equal((0, 1), (Status("--baseline known.json", flawed), Status("--baseline known.json", worse)));
        Assert.Equal(2, Status("--baseline known.json --task tail", flawed));
    }

    [Theory]
    [InlineData("""{"format":"untruncate-audit","version":2}""", "version 2")]
    [InlineData("""{"format":"untruncate-audit","version":1,"task":"alpha","cases":[""", "damaged")]
    [InlineData("""{"passed":true}""", "not a saved audit")]
    public void ABadSavedAuditIsRefused(string text, string cause)
    {
        Write("known.json", text);
        var run = Audit("--replay known.json", "true");
        Assert.Equal(2, run.Status);
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public void ASavedAuditOfVersion1Opens()
    {
        var saved = SavedAudit.Parse("""
            {"format":"untruncate-audit","version":1,"task":"reconstruct","tolerance":1e-8,"absoluteTolerance":0,
            "findings":[{"outcome":"not-finite","error":null,"input":{"rho":9,"mu":[2,1]},"answer":"NaN"}],
            "cases":[{"outcome":"correct","error":1e-16,"input":{"rho":4,"mu":[1]}}]}
            """);
        Assert.Equal((AuditTask.Reconstruct, 1e-8), (saved.Task, saved.Tolerance));
        Assert.Equal(["""{"rho":4,"mu":[1]}""", """{"rho":9,"mu":[2,1]}"""], saved.Replay.Select(p => p.Json));
    }

    [Theory]
    [InlineData("p.jsonl")]
    [InlineData("p.csv")]
    [InlineData("p.tsv")]
    public void WrittenProblemsAreAnsweredByHandAndJudged(string name)
    {
        const string Draw = "--task truncate --effort 0.02 --dimension 1..3 --write-problems";
        Assert.Equal((0, 0), (Audit($"{Draw} {name}").Status, Audit($"{Draw} batch.jsonl").Status));
        Write("answers.jsonl", Run.Of(["truncate", "--batch", At("batch.jsonl")], []).Out);

        var run = Audit($"--task truncate --problems {name} --answers answers.jsonl --format json");

        Assert.Equal(0, run.Status);
        Assert.Equal(File.ReadAllLines(At("batch.jsonl")).Length, run.Json.GetProperty("cases").GetInt32());
    }

    [Theory]
    [InlineData("@\n@\n@\n@\n\n", 0)]
    [InlineData("\uFEFFalpha\r\n@\r\n@\r\n@\r\n@", 0)]
    [InlineData("\"\",\"x\"\n\"1\",@\n\"2\",@\n\"3\",@\n\"4\",@\n", 0)]
    [InlineData("rho;lambda1;alpha\n2;1;@\n4;2;@\n6;3;@\n8;;0,6321205588285577\n", 0)]
    [InlineData("@\n@\n0,6321205588285577\n@\n", 0)]
    [InlineData("@\n@\n0.63\n@\n", 1)]
    [InlineData("#NUM!\n@\n@\n@\n", 1)]
    [InlineData("@\n\n@\n@\n", 1)]
    [InlineData("@\n@\n@\n", 2)]
    [InlineData("@\n@\n@\n@\n@\n", 2)]
    [InlineData("PK\u0003\u0004\u0014\0\0\0", 2)]
    public void AnswersMayComeFromASpreadsheet(string text, int status)
    {
        Write("answers.csv", text.Replace("@", Right));
        Assert.Equal(status, Audit("--task alpha --problems problems.jsonl --answers answers.csv").Status);
    }

    [Fact]
    public void ColumnsAreKnownByTheirNames()
    {
        // In so large a ball, μ is λ.
        Write("p.csv", "rho,lambda1,lambda2\n1000,1,2\n");
        Write("swapped.csv", "rho,lambda2,lambda1\n1000,2,1\n");
        Write("a.csv", "mu2,note,mu1\n2,7,1\n");
        Assert.Equal(0, Audit("--task truncate --problems p.csv --answers a.csv").Status);
        Assert.Contains("the columns are", Audit("--task truncate --problems swapped.csv --answers a.csv").Error);
    }

    [Theory]
    [InlineData("--task alpha", "Give one of")]
    [InlineData("--seed 1 true", "Give --task")]
    [InlineData("--task alpha --tolerence 1 true", "Unknown flag '--tolerence'")]
    [InlineData("--task alpha --tolerance 0 true", "must be above 0")]
    [InlineData("--task alpha --dimension 5..2 true", "dimensions must ascend")]
    [InlineData("--task alpha --dimension 2 --max-spread 1 --min-gap 0.1 --effort 0.01 true", "No problem was found")]
    [InlineData("--task alpha --problems problems.jsonl --seed 3 true", "--seed does not apply")]
    [InlineData("--task reconstruct --problems problems.jsonl true", "line 1")]
    [InlineData("--task alpha --answers problems.jsonl", "needs --problems")]
    [InlineData("--task alpha --html missing/a.html true", "Cannot write")]
    public void BadUsageIsNamed(string flags, string cause)
    {
        var run = Audit(flags);
        Assert.Equal(2, run.Status);
        Assert.Contains(cause, run.Error);
    }
}

using System.Diagnostics;
using System.Globalization;

namespace Untruncate.Regression.Audits;

public sealed class MisbehaviourTests : Workspace
{
    [Theory]
    [InlineData("echo out of memory >&2; exit 7", "crash", "status 7; its standard error ends in: out of memory")]
    [InlineData("sleep 60 & kill -9 $$", "crash", "status 137")]
    [InlineData("""echo '{"alpha": NaN}'""", "not-finite", "NaN")]
    [InlineData("""echo '{"alpha": null}'""", "not-finite", "null")]
    [InlineData("""echo '{"alpha": 1e999}'""", "not-finite", "1e999")]
    [InlineData("""echo '{"error": "too hard"}'""", "refusal", "too hard")]
    [InlineData("echo Warning: 3 terms", "malformed", "not a JSON object: Warning")]
    [InlineData("echo 0.63", "malformed", "not a JSON object")]
    [InlineData("""echo '{"p": 0.63}'""", "malformed", "no key \"alpha\"")]
    [InlineData("""echo '{"alpha": [1, 2]}'""", "malformed", "2 numbers in place of 1")]
    [InlineData("yes", "malformed", "not a JSON object: y")]
    [InlineData("cat /dev/zero", "malformed", "not a JSON object")]
    [InlineData("""echo '{"alpha": 0.63}'""", "inaccurate", "0.63")]
    public void TroubleIsOneFindingAndTheRestIsStillAsked(string third, string kind, string answer)
    {
        var run = Script(Except(third));

        var finding = Assert.Single(run.Json.GetProperty("findings").EnumerateArray());
        Assert.Equal((1, 4), (run.Status, run.Json.GetProperty("cases").GetInt32()));
        Assert.Equal((kind, 1), (finding.GetProperty("kind").GetString(), finding.GetProperty("count").GetInt32()));
        Assert.Equal(6, finding.GetProperty("input").GetProperty("rho").GetDouble());
        Assert.Contains(answer, finding.GetProperty("answer").GetString());
    }

    [Theory]
    [InlineData($"head -c 3000000 /dev/zero >&2; {Answer}")]
    [InlineData($"echo; {Answer}; echo")]
    [InlineData("""printf '{"alpha": ["0.6321205588285577"], "note": 1}\r\n'""")]
    [InlineData("""echo '{"logAlpha": -0.45867514538708193}'""")]
    public void HarmlessHabitsPass(string third) => Assert.Equal(0, Script(Except(third)).Status);

    [Fact]
    public void ExtraLinesAreAFinding()
    {
        var run = Script(Except("""yes '{"alpha": 0.6321205588285577}'""").Replace("*:6,*", "*"));
        Assert.Contains("more lines than problems", run.Out);
        Assert.Equal(1, run.Status);
    }

    [Fact]
    public void AHangIsAFinding() =>
        Assert.Contains("no answer in 1 s", Script(Except("sleep 60"), "--timeout 1 --format json").Out);

    [Theory]
    [InlineData("tail", "1", "flush its output")]
    [InlineData("exec sleep 60", "0.05", "answered none of the first problems")]
    public void AProgramThatNeverAnswersInTimeGetsAdvice(string script, string seconds, string advice)
    {
        var run = Script(script, $"--timeout {seconds} --start-timeout {seconds}");
        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(advice, run.Error);
    }

    [Theory]
    [InlineData("No shell is used", "no such program")]
    [InlineData("status 3; its standard error ends in: no module", "sh", "-c", "echo no module >&2; exit 3")]
    public void AProgramThatCannotStartGetsAdvice(string advice, params string[] command)
    {
        var run = Audit("--task alpha --effort 0.01", command);
        Assert.Equal(2, run.Status);
        Assert.Contains(advice, run.Error);
    }

    [Fact]
    public void AProgramThatOnlyTalksIsGivenUp()
    {
        var run = Audit("--task alpha --effort 0.04 --dimension 1 --format json", "yes");
        Assert.True(run.Json.GetProperty("notSent").GetInt32() > 0);
        Assert.Contains("were not sent", run.Error);
    }

    [Fact]
    public void NoDescendantOutlivesTheAudit()
    {
        // The first is orphaned at once, and the second by a crash.
        var orphan = $"sleep 60 >/dev/null 2>&1 & echo $! >>{At("pids")}";
        Script($"({orphan}); {Except($"{orphan}; exit 1")}");
        AssertAllEnded(3);
    }

    [Fact]
    public void NoDescendantOutlivesASignal()
    {
        var script = $"echo $$ >>{At("pids")}; sleep 60 & echo $! >>{At("pids")}; kill -TERM $PPID; wait";
        var tool = typeof(Cli.App).Assembly.Location;
        using var audit = Process.Start(
            "dotnet", [tool, "audit", "--task", "alpha", "--problems", At("problems.jsonl"), "--", "sh", "-c", script]);
        audit.WaitForExit();
        Assert.NotEqual(0, audit.ExitCode);
        AssertAllEnded(2);
    }

    private void AssertAllEnded(int count)
    {
        // One that nobody has waited for is still listed, but without a command line.
        static bool IsRunning(int id) =>
            File.Exists($"/proc/{id}/cmdline") && File.ReadAllText($"/proc/{id}/cmdline") != "";

        var ids = File.ReadAllLines(At("pids")).Select(line => int.Parse(line, CultureInfo.InvariantCulture)).ToArray();
        Assert.Equal(count, ids.Length);
        Assert.True(SpinWait.SpinUntil(() => !ids.Any(IsRunning), 5000));
    }
}

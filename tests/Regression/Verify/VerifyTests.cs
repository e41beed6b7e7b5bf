using System.Text.Json;
using Untruncate.Claims;
using Untruncate.Cli;

namespace Untruncate.Regression;

public sealed class VerifyTests
{
    public static TheoryData<string> Counterexamples =>
        [.. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Verify", "counterexamples.jsonl"))];

    [Theory]
    [MemberData(nameof(Counterexamples))]
    public void AKeptCaseGivesItsClaimTheExpectedVerdict(string line)
    {
        var run = Run.Of(["verify", "--claim", Text(JsonElement.Parse(line), "claim"), "--input", line], []);

        Assert.True(run.Status == 0, run.Out + run.Error);
    }

    [Fact]
    public void JsonHasTheKeysOfTheContract()
    {
        var claim = OnlyClaim("--claim stirling-inversion");

        Assert.Equal("stirling-inversion", Text(claim, "id"));
        Assert.Equal(("holds", "exact"), (Text(claim, "verdict"), Text(claim, "evidence")));
        Assert.Equal("(2.22)", Assert.Single(claim.GetProperty("source").EnumerateArray()).GetString());
        Assert.Contains("δⱼₖ", Text(claim, "statement"));
    }

    [Fact]
    public void ACorrectedClaimShowsTheCounterexampleAndTheMendedForm()
    {
        var claim = OnlyClaim("--claim jacobian-definite --cases 7 --seed 5");

        var (counterexample, mended) = (claim.GetProperty("counterexample"), claim.GetProperty("mended"));
        Assert.Equal(("corrected", "tested"), (Text(claim, "verdict"), Text(claim, "evidence")));
        Assert.True(counterexample.GetProperty("confirmed").GetBoolean());
        Assert.Matches("^7 cases.* seed 5,", Text(mended, "scope"));
        Assert.NotEmpty(mended.GetProperty("regimes").EnumerateObject());
        Assert.Equal("untruncate verify --claim jacobian-definite --seed 5 --cases 7", Text(claim, "replay"));
    }

    [Fact]
    public void ThePapersClaimsAndOursAreCountedApart()
    {
        var json = Run.Of("verify --filter (3.5) --cases 4 --format json").Json;

        Assert.Equal(["paper", "ours"], json.GetProperty("claims").EnumerateArray().Select(c => Text(c, "origin")));
        Assert.Equal(0, json.GetProperty("paper").GetProperty("refuted").GetInt32());
        Assert.Equal(1, json.GetProperty("ours").GetProperty("refuted").GetInt32());
    }

    [Fact]
    public void ATheoremIsNamedBesideTheEvidenceOfTheRun()
    {
        const string Merkle = "--claim merkle-inequality --cases 2";
        var claim = OnlyClaim(Merkle);

        Assert.Equal(("tested", "merkle_inequality"), (Text(claim, "evidence"), Text(claim, "theorem")));
        Assert.Matches("theorem +merkle_inequality .* not here", Run.Of($"verify {Merkle}").Out);
        Assert.False(OnlyClaim("--claim core-agrees-with-twin --cases 1").TryGetProperty("theorem", out _));
    }

    [Fact]
    public void AFormerIdRunsItsClaimWhichIsCountedOnce()
    {
        const string Both = "verify --claim formal-pair-identity --claim pair-identity --cases 4 --format json";
        var (claim, both) = (OnlyClaim("--claim formal-pair-identity --cases 4"), Run.Of(Both).Json);

        Assert.Equal(("formal-pair-identity", "pair-identity"), (Text(claim, "id"), Text(claim, "sameAs")));
        Assert.Equal(("holds", "tested"), (Text(claim, "verdict"), Text(claim, "evidence")));
        Assert.Equal(2, both.GetProperty("claims").GetArrayLength());
        Assert.Equal(1, both.GetProperty("ours").GetProperty("claims").GetInt32());
    }

    [Fact]
    public void TheWholeLedgerLeadsWithItsSummaryAndKeepsDetailsForASurprise()
    {
        var judgements = Ledger.all.Select(claim => new Judgement(
            claim,
            claim.Id == "tallis-map" ? Verdict.Undecided : claim.Expected,
            claim.Printed.Check.Evidence,
            FindingModule.passed("scope"),
            null));
        LedgerRun run = new(Settings.Default, [.. judgements]);
        using StringWriter brief = new(), full = new(), page = new();

        TextReport.Write(brief, run, details: false);
        TextReport.Write(full, run, details: true);
        HtmlReport.Write(page, run);

        Assert.StartsWith("Unexpected: tallis-map.", brief.ToString());
        Assert.Single($"{brief}".Split(" replay ")[1..]);
        Assert.Equal(Ledger.current.Length, $"{full}".Split(" replay ")[1..].Length);
        Assert.Equal(MainResults.all.Length, run.Results.Count());
        Assert.Single(run.Errata, error => error.Place == "(4.8)");
        Assert.DoesNotContain("logarithmic-splitting-units", brief.ToString());
        Assert.StartsWith("The paper's main results", $"{page}".Split("<h2>")[1]);
    }

    [Fact]
    public void TheSeedAloneDecidesTheCases()
    {
        static string Regimes(int seed) =>
            OnlyClaim($"--claim tallis-point-between --seed {seed}").GetProperty("regimes").ToString();

        Assert.Equal(Regimes(1), Regimes(1));
        Assert.NotEqual(Regimes(1), Regimes(2));
    }

    [Theory]
    [InlineData("(a.2)", "jacobian-formula")]
    [InlineData("TABLE-2", "gamma-table-2")]
    public void AFilterMatchesSourcesAndIdsWhateverTheirCase(string filter, string id) =>
        Assert.Equal(id, Text(OnlyClaim($"--filter {filter} --cases 1"), "id"));

    [Fact]
    public void AnUnexpectedVerdictGivesStatusOneAndAReplay()
    {
        // The printed form is true of this case, so the claim is not corrected by it.
        const string Input = """{"rho":10,"lambda":[1,2]}""";

        var run = Run.Of($"verify --claim jacobian-definite --input {Input}");

        Assert.Equal(1, run.Status);
        Assert.Contains("holds (UNEXPECTED)", run.Out);
        Assert.Contains($"untruncate verify --claim jacobian-definite --input '{Input}'", run.Out);
    }

    [Theory]
    [InlineData("--claim none", "No claim has the id 'none'")]
    [InlineData("--filter (9.9)", "No claim has '(9.9)'")]
    [InlineData("--cases 0", "--cases")]
    [InlineData("--cases 100001", "--cases")]
    [InlineData("--seed -1", "--seed")]
    [InlineData("--html missing/folder/report.html", "Cannot write missing/folder/report.html")]
    [InlineData("--html .", "Cannot write .")]
    [InlineData("--html ", "Cannot write")]
    [InlineData("--input {}", "exactly one claim")]
    [InlineData("--claim gamma-table-1 --input {}", "tested on cases")]
    [InlineData("--claim tallis-map --input {}", "JSON such as")]
    [InlineData("--claim tallis-map --input [1", "JSON such as")]
    [InlineData("""--claim tallis-map --input {"rho":"1","lambda":[1]}""", "JSON such as")]
    [InlineData("""--claim tallis-map --input {"rho":1,"lambda":[]}""", "outside the region")]
    [InlineData("""--claim tallis-map --input {"rho":-1,"lambda":[-1]}""", "outside the region")]
    [InlineData("""--claim tallis-map --input {"rho":1,"lambda":[1,2]}""", "outside the region")]
    public void BadUsageIsRefused(string flags, string cause)
    {
        var run = Run.Of($"verify {flags}");

        Assert.Equal((2, ""), (run.Status, run.Out));
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public void TheReportIsOnePageThatLoadsNothing()
    {
        var path = Path.GetTempFileName();
        try
        {
            var run = Run.Of([.. "verify --claim tallis-limits --claim jacobian-definite --html".Split(), path], []);

            var page = File.ReadAllText(path);
            Assert.Equal(0, run.Status);
            Assert.Contains("""<details id="jacobian-definite" class="corrected" open>""", page);
            Assert.Contains("&lt; T(λ̃) &lt;", page);
            Assert.DoesNotMatch("""<script|<link|src=|url\(|@import|href="[^#]""", page);
        }
        finally
        {
            File.Delete(path);
        }
    }

    [Fact]
    public void TheReportKeepsMarkupAsTextAndMarksAnUnexpectedVerdict()
    {
        var refuted = Ledger.all.Single(claim => claim.Id == "logarithmic-splitting-units");
        var claim = ClaimModule.holds("\"><u>", ["<i>"], "<script>", refuted.Printed.Check);
        using var page = new StringWriter();

        HtmlReport.Write(page, new(Settings.Default, [ClaimModule.run(Settings.Default, claim)]));

        Assert.DoesNotMatch("<script>|<i>|<u>", page.ToString());
        Assert.Contains("refuted unexpected", page.ToString());
    }

    private static JsonElement OnlyClaim(string flags)
    {
        var run = Run.Of($"verify {flags} --format json");
        Assert.True(run.Status == 0, run.Out + run.Error);
        return Assert.Single(run.Json.GetProperty("claims").EnumerateArray());
    }

    private static string Text(JsonElement element, string key) => element.GetProperty(key).GetString()!;
}

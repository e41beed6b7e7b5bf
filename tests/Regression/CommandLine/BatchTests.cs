using System.IO.Pipes;
using System.Text;
using System.Text.Json;
using Untruncate.Cli;

namespace Untruncate.Regression.CommandLine;

public class BatchTests
{
    private const string Good = """{"rho": 6, "mu": [0.5, 0.25]}""";

    [Fact]
    public void AnswersKeepTheOrderOfTheLines()
    {
        var lines = Enumerable.Range(1, 3000)
            .Select(n => $$"""{"rho": {{n}}, "lambda": [1{{(n % 97 == 0 ? ",-1" : "")}}]}""");
        var run = Run.Of("truncate --batch -", string.Join("\r\n", lines));
        Assert.Equal(2, run.Status);
        Assert.Equal(
            Enumerable.Range(1, 3000).Select(n => n % 97 == 0 ? -n : n),
            Answers(run).Select(answer => answer.TryGetProperty("error", out var error)
                ? -error.GetProperty("line").GetInt32()
                : answer.GetProperty("rho").GetInt32()));
    }

    [Theory]
    [InlineData("""{"radius":2,"mu":[0.5,0.25]}""", "", "--rho 4")]
    [InlineData("""{"mu":[0.5,"0.25"],"order":null}""", "--rho 4 --method pade --order 3",
        "--rho 4 --method pade --order 3")]
    [InlineData("""{"rho":4,"mu":[0.5,0.25],"method":"mixed","exactCount":2,"count":500}""", "--rho 9 --method pade",
        "--rho 4 --method mixed --exact-count 2 --count 500")]
    [InlineData("""{"mu":[0.5,0.25],"method":"pade","order":2,"expansionPoint":0.3,"splitting":"logarithmic"}""",
        "--rho 4", "--rho 4 --method pade --order 2 --expansion-point 0.3 --splitting logarithmic")]
    public void ALineGivesWhatTheSameFlagsGive(string line, string defaults, string flags)
    {
        var single = Run.Of($"reconstruct --mu 0.5,0.25 --format json {flags}");
        Assert.Equal(0, single.Status);
        Assert.Equal(single.Out, Run.Of($"reconstruct --batch - {defaults}".Trim(), line).Out);
    }

    [Fact]
    public void AListOfOneStandsForItsEntry() => Assert.Equal(
        Run.Of("reconstruct --rho 6 --mu 0.1,0.3 --method pade --order 3 --format json").Out,
        Run.Of("reconstruct --batch -", """{"rho":[6],"mu":[0.1,0.3],"method":["pade"],"order":[3]}""").Out);

    [Theory]
    [InlineData("\"run-7\"", "\"mu\":[0.1]", "lambda")]
    [InlineData("123456789012345678901234567890", "\"mu\":[0.1]", "lambda")]
    [InlineData("""{"k":[1,"é"]}""", "\"mu\":[9]", "error")]
    [InlineData("7", "\"unknown\":1", "error")]
    public void AnIdComesBackAsItWasWritten(string id, string member, string key)
    {
        var answer = Run.Of("reconstruct --rho 6 --batch -", $$"""{{{member}},"id":{{id}}}""").Json;
        Assert.Equal(id, answer.GetProperty("id").GetRawText());
        Assert.True(answer.TryGetProperty(key, out _));
    }

    [Fact]
    public void ALineMayHoldAMatrix() => Assert.Equal(
        Run.Of("reconstruct --rho 6 --covariance - --format json", "1,0.25\n0.25,0.5").Json.ToString(),
        Run.Of("reconstruct --batch -", """{"rho": 6, "covariance": [[1, 0.25], [0.25, 0.5]]}""").Json.ToString());

    [Theory]
    [InlineData("""{"rho": 1, "mu": [1]}""", 3, "outside the domain")]
    [InlineData("""{"rho": 6, "mu": [0.5""", 2, "Not valid JSON")]
    [InlineData("""{"rho": 6, "mu": [NaN]}""", 2, "NaN")]
    [InlineData("""{"rho": 6, "mu": [1, 1e999]}""", 2, "mu, entry 2")]
    [InlineData("""{"rho": 6, "mu": 1}""", 2, "must be a list")]
    [InlineData("""{"rho": 6, "mu": []}""", 2, "number of eigenvalues")]
    [InlineData("""{"rho": 6}""", 2, "mu is missing")]
    [InlineData("""{"mu": [1]}""", 2, "rho (the squared radius) is missing")]
    [InlineData("""{"rho": 6, "rho": 7, "mu": [1]}""", 2, "twice")]
    [InlineData("""{"rho": 6, "mu": [1], "Order": 2}""", 2, "Unknown key 'Order'")]
    [InlineData("""{"rho": 6, "mu": [1], "\ud800": 2}""", 2, "not valid UTF-8")]
    [InlineData("""{"rho": 6, "mu": [1], "method": "newton"}""", 2, "not 'newton'")]
    [InlineData("""{"rho": 6, "mu": [1], "order": -1}""", 2, "whole number")]
    [InlineData("""{"rho": 6, "mu": [1], "covariance": [[1]]}""", 2, "not both")]
    [InlineData("""{"rho": 6, "covariance": [[1, 0]]}""", 2, "not square")]
    [InlineData("[1, 2]", 2, "JSON object")]
    public void ABadLineSetsTheStatusAndStopsNothing(string line, int status, string message)
    {
        var run = Run.Of("reconstruct --batch -", $"{Good}\n\n{line}\n{Good}\nnonsense\n");
        var answers = Answers(run);
        var error = answers[1].GetProperty("error");
        Assert.Equal((status, 4), (run.Status, answers.Length));
        Assert.Equal(status == 3 ? "outside-domain" : "invalid-input", error.GetProperty("code").GetString());
        Assert.Contains(message, error.GetProperty("message").GetString());
        Assert.Equal(3, error.GetProperty("line").GetInt32());
        Assert.Equal(answers[0].GetProperty("lambda").Numbers(), answers[2].GetProperty("lambda").Numbers());
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void AByteOrderMarkChangesNothing(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        Assert.Equal(
            Run.Of("reconstruct --batch -", $"{Good}\n{Good}"),
            Run.Of(["reconstruct", "--batch", "-"], encoding.GetBytes($"\ufeff{Good}\r\n{Good}\r\n")));
    }

    [Fact]
    public async Task EachLineIsAnsweredBeforeTheNextIsSent()
    {
        using var toBatch = new AnonymousPipeServerStream(PipeDirection.Out);
        using var input = new AnonymousPipeClientStream(PipeDirection.In, toBatch.ClientSafePipeHandle);
        using var fromBatch = new AnonymousPipeServerStream(PipeDirection.In);
        using var outlet = new AnonymousPipeClientStream(PipeDirection.Out, fromBatch.ClientSafePipeHandle);
        using var output = new StreamWriter(outlet);
        using var answers = new StreamReader(fromBatch);
        var terminal = new Terminal(input, output, TextWriter.Null, IsInteractive: false);
        var batch = Task.Run(() => App.Run(["reconstruct", "--batch", "-"], terminal));
        for (var n = 0; n < 3; n++)
        {
            toBatch.Write(Encoding.UTF8.GetBytes(Good + "\n"));

            // The limit only turns a hang into a failure.
            Assert.Contains("\"lambda\"", await Task.Run(answers.ReadLine).WaitAsync(TimeSpan.FromMinutes(1)));
        }

        toBatch.Close();
        Assert.Equal(0, await batch);
    }

    private static JsonElement[] Answers(Run run) =>
        [.. run.Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line))];
}

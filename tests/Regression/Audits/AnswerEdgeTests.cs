namespace Untruncate.Regression.Audits;

public sealed class AnswerEdgeTests : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory();

    public void Dispose() => scratch.Delete(recursive: true);

    // With two eigenvalues of 1 the tail is exp(−ρ/2). With one, μ = 1 is 1e-11 from its face.
    [Theory]
    [InlineData("tail", """{"rho":18400,"lambda":[1,1]}""", """{"logTail":-9200}""", 0)]
    [InlineData("tail", """{"rho":18400,"lambda":[1,1]}""", """{"logTail":-9200.001}""", 1)]
    [InlineData("tail", """{"rho":18400,"lambda":[1,1]}""", """{"logTail":-800}""", 1)]
    [InlineData("tail", """{"rho":18400,"lambda":[1,1]}""", """{"tail":0}""", 0)]
    [InlineData("reconstruct", """{"rho":3.00000000001,"mu":[1]}""", """{"lambda":[-5]}""", 1)]
    public void NeitherUnderflowNorConditionExcusesTooMuch(string task, string problem, string answer, int status)
    {
        var (problems, answers) =
            (Path.Combine(scratch.FullName, "p.jsonl"), Path.Combine(scratch.FullName, "a.jsonl"));
        File.WriteAllText(problems, problem);
        File.WriteAllText(answers, answer);
        string[] command = ["audit", "--task", task, "--problems", problems, "--answers", answers];

        Assert.Equal(status, Run.Of(command, []).Status);
        Assert.Equal(status == 0, Run.Of([.. command, "--format", "json"], []).Json.GetProperty("passed").GetBoolean());
    }
}

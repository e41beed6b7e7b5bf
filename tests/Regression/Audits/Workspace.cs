namespace Untruncate.Regression.Audits;

/// <summary>A folder with four problems whose α is 1 − 1/e, and shell scripts that answer them.</summary>
public abstract class Workspace : IDisposable
{
    /// <summary>The command that answers such a problem.</summary>
    protected const string Answer = """echo '{"alpha": 0.6321205588285577}'""";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    protected Workspace() => Write("problems.jsonl", string.Concat(
        Enumerable.Range(1, 4).Select(k => $$"""{"rho":{{2 * k}},"lambda":[{{k}},{{k}}]}""" + "\n")));

    public void Dispose()
    {
        folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
    }

    protected string At(string name) => Path.Combine(folder.FullName, name);

    protected void Write(string name, string text) => File.WriteAllText(At(name), text);

    /// <summary>A program that does something else on the third problem, where ρ is 6.</summary>
    protected static string Except(string third) =>
        $"""while read -r line; do case "$line" in *:6,*) {third};; *) {Answer};; esac; done""";

    /// <summary>Runs `audit` with these flags, where a word with a file's extension is in the folder.</summary>
    private protected Run Audit(string flags, params string[] command) => Run.Of(
        [
            "audit",
            .. flags.Split(' ').Select(word => char.IsLetter(word[0]) && word.Contains('.') ? At(word) : word),
            .. command.Length > 0 ? command.Prepend("--") : [],
        ],
        []);

    private protected Run Script(string script, string flags = "--format json") =>
        Audit($"--task alpha --problems problems.jsonl {flags}", "sh", "-c", script);
}

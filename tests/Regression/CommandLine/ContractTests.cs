using System.Text.Json;

namespace Untruncate.Regression.CommandLine;

/// <summary>What has been released keeps working. New flags and keys are free to come.</summary>
public sealed class ContractTests : IDisposable
{
    private readonly DirectoryInfo scratch = Directory.CreateTempSubdirectory();

    public static TheoryData<int> Lines(string name) => ReferenceFile.LineNumbers(name);

    public void Dispose() => scratch.Delete(recursive: true);

    [Theory]
    [MemberData(nameof(Lines), "flags")]
    public void FlagsStay(int number)
    {
        var line = ReferenceFile.Line("flags", number);
        var options = Run.Of($"{line.GetProperty("command")} --help").Out.Split("Options:")[1];
        Assert.All(line.GetProperty("flags").EnumerateArray(), flag => Assert.Contains($"\n  {flag} ", options));
    }

    [Theory]
    [MemberData(nameof(Lines), "commands")]
    public void KeysAndStatusesStay(int number)
    {
        var line = ReferenceFile.Line("commands", number);
        var arguments = $"{line.GetProperty("command")} --format json".Split(' ');

        var run = Run.Of([.. arguments.Select(argument => argument.Replace("SCRATCH", scratch.FullName))], []);

        Assert.Equal(line.GetProperty("status").GetInt32(), run.Status);
        Assert.All(line.GetProperty("keys").EnumerateArray(), key => Assert.Contains($"{key}", Keys(run.Json, "")));
    }

    private static IEnumerable<string> Keys(JsonElement value, string prefix) => value.ValueKind switch
    {
        JsonValueKind.Array => value.EnumerateArray().SelectMany(item => Keys(item, prefix)),
        JsonValueKind.Object => value.EnumerateObject()
            .SelectMany(member => Keys(member.Value, $"{prefix}{member.Name}.").Append(prefix + member.Name)),
        _ => [],
    };
}

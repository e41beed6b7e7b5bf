using System.Diagnostics;
using System.Text;
using System.Text.Json;
using Untruncate.Cli;

namespace Untruncate.Regression;

/// <summary>One run of the command line, in this process.</summary>
internal sealed record Run(int Status, string Out, string Error)
{
    public JsonElement Json
    {
        get
        {
            Assert.True(Out.Length > 0, $"No output, status {Status}: {Error}");
            return JsonElement.Parse(Out);
        }
    }

    /// <summary>Runs a command whose arguments hold no spaces.</summary>
    public static Run Of(string command, string input = "") => Of(command.Split(' '), Encoding.UTF8.GetBytes(input));

    /// <summary>Starts the tool as a process, for what only real standard streams show.</summary>
    public static Process Start(string command) => Process.Start(new ProcessStartInfo(
        Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
        [typeof(App).Assembly.Location, .. command.Split(' ')])
    {
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
    })!;

    public static Run Of(string[] args, byte[] input)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var status = App.Run(args, new Terminal(new MemoryStream(input), output, error, IsInteractive: false));
        return new(status, output.ToString(), error.ToString());
    }
}

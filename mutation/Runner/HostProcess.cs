using System.Diagnostics;
using System.Text.Json;

namespace Untruncate.Mutation;

/// <summary>A running host, which is started again when a mutant has ended it.</summary>
internal sealed class HostProcess(Suite suite, MutatedLibrary library, string pattern) : IDisposable
{
    private Process? process;

    public Reach[] Survey() =>
        JsonSerializer.Deserialize<Reach[]>(Shell.Run(".", "dotnet", [.. Arguments(), "survey"])[^1])!;

    /// <summary>A mutant that ends a fresh host too, as by a stack overflow, would end `dotnet test`.</summary>
    public Trial[] Kills(Request request) => Ask(request) ?? Ask(request) ?? Crash(request);

    public void Dispose()
    {
        process?.Kill();
        process?.Dispose();
        process = null;
    }

    private Trial[] Crash(Request request) => Ask(request with { Tests = [] }) is null
        ? throw new InvalidOperationException("The test host does not start.")
        : [new("the process", Outcome.Crashed)];

    private string[] Arguments() => [Layout.Host, $"{suite}", library.Assembly, pattern];

    private Trial[]? Ask(Request request)
    {
        process ??= Start();
        try
        {
            process.StandardInput.WriteLine(JsonSerializer.Serialize(request));
            if (process.StandardOutput.ReadLine() is { } reply)
            {
                return JsonSerializer.Deserialize<Trial[]>(reply);
            }
        }
        catch (IOException)
        {
            // It had already ended.
        }

        Dispose();
        return null;
    }

    private Process Start()
    {
        var started = Process.Start(new ProcessStartInfo("dotnet", Arguments())
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        started.BeginErrorReadLine();
        return started;
    }
}

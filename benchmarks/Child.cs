using System.Diagnostics;

namespace Untruncate.Benchmarks;

/// <summary>One finished run of another program.</summary>
internal sealed record Child(string Output, double Seconds, double Megabytes)
{
    public static ProcessStartInfo Self(params string[] arguments) =>
        new("dotnet", [typeof(Child).Assembly.Location, .. arguments]);

    /// <summary>
    /// Runs it to the end. A long run has its peak memory sampled, and its output dropped: decoding that would take
    /// a core from it.
    /// </summary>
    public static Child Run(ProcessStartInfo start, bool isLong = false)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var output = isLong ? Drop(process.StandardOutput) : process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        var peak = 0L;
        while (!process.WaitForExit(isLong ? 20 : Timeout.Infinite))
        {
            peak = Math.Max(peak, PeakMemory(process));
        }

        var seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new(output.Result, seconds, peak / 1e6)
            : throw new InvalidOperationException($"{start.FileName} failed: {error.Result}");
    }

    private static async Task<string> Drop(StreamReader output)
    {
        await output.BaseStream.CopyToAsync(Stream.Null);
        return "";
    }

    private static long PeakMemory(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It ended between the wait and the reading.
            return 0;
        }
    }
}

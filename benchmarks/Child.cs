using System.Diagnostics;

namespace Untruncate.Benchmarks;

/// <summary>One finished run of another program.</summary>
internal sealed record Child(string Output, double Seconds, double Megabytes)
{
    public static ProcessStartInfo Self(params string[] arguments) =>
        new("dotnet", [typeof(Child).Assembly.Location, .. arguments]);

    /// <summary>Runs it to the end. The peak memory is sampled only if asked for, since that costs time.</summary>
    public static Child Run(ProcessStartInfo start, bool watchMemory = false)
    {
        start.RedirectStandardOutput = start.RedirectStandardError = true;
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var peak = 0L;
        while (!process.WaitForExit(watchMemory ? 10 : Timeout.Infinite))
        {
            peak = Math.Max(peak, PeakMemory(process));
        }

        var seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new(output.Result, seconds, peak / 1e6)
            : throw new InvalidOperationException($"{start.FileName} failed: {error.Result}");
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

using System.Diagnostics;
using MathNet.Numerics.Distributions;
using Untruncate.Core;

namespace Untruncate.Benchmarks;

/// <summary>Whole runs of the installed command, from start to finish.</summary>
internal static class CommandTimings
{
    private const int BatchLines = 1_000_000;
    private const int SampleRows = 10_000_000;

    public static void PrintRows(string tool)
    {
        var (rho, lambda) = Workloads.Problem("example");
        var mu = string.Join(',', TruncationMap.Truncate(rho, lambda).Mu);
        var random = new Random(1207);
        ProcessStartInfo Command(string line, params string[] more) => new(tool, [.. line.Split(' '), .. more]);

        void Quick(string name, string line)
        {
            var median = Enumerable.Range(0, 11).Select(_ => Child.Run(Command(line)).Seconds).Order().ElementAt(5);
            Markdown.Row(name, PerformanceReport.Time(median), "");
        }

        void Long(string name, string line, params string[] more)
        {
            var run = Child.Run(Command(line, more), isLong: true);
            Markdown.Row(name, PerformanceReport.Time(run.Seconds), $"{run.Megabytes:f0} MB");
        }

        Quick("`reconstruct`, the example", $"reconstruct --rho 6 --mu {mu}");
        Quick("`certify`, the example at 30 digits", $"certify --rho 6 --mu {mu} --digits 30");
        Long("`tables --order 8 --general`", "tables --order 8 --general");
        Long("`verify`", "verify");

        string Problem() => $$"""{"rho":{{5 + random.NextDouble()}},"mu":[{{mu}}]}""";
        string Point() => string.Join(',', lambda.Select(value => $"{Normal.Sample(random, 0, Math.Sqrt(value)):g15}"));
        var file = Path.GetTempFileName();
        try
        {
            File.WriteAllLines(file, Enumerable.Range(0, BatchLines).Select(_ => Problem()));
            Long($"`reconstruct --batch`, {BatchLines:n0} problems with v = 4", "reconstruct --batch", file);
            File.WriteAllLines(file, Enumerable.Range(0, SampleRows).Select(_ => Point()));
            Long($"`reconstruct --samples`, {SampleRows:n0} rows of 4 columns", "reconstruct --rho 6 --samples", file);
            Long($"`fit`, the same {SampleRows * 4 * sizeof(double) / 1_000_000} MB of doubles", "fit", file);
        }
        finally
        {
            File.Delete(file);
        }

        Long("`study --paper`", "study --paper --format json");
    }
}

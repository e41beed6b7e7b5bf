using BenchmarkDotNet.Environments;
using Untruncate.Core;
using static Untruncate.Benchmarks.Markdown;

namespace Untruncate.Benchmarks;

/// <summary>Prints the tables of docs/performance.md.</summary>
internal static class PerformanceReport
{
    private static readonly string[] Sizes = ["1", "example", "10", "100", "1000", "10000", "100000", "1000000"];
    private static readonly string[] Tasks = ["alpha", "truncate", "exact", "report", "series"];
    private static readonly string[] Compared = ["example", "100"];
    private static readonly string[] Widened = ["10", "100", "10000"];
    private static readonly string[] AlphaSizes = ["10", "1000"];

    public static void Print(string tool)
    {
        Console.WriteLine(string.Join('\n', HostEnvironmentInfo.GetCurrent().ToFormattedString()));
        var results = Timing.Measure(
        [
            .. Sizes.SelectMany(size => Tasks.Select(task => $"{task}/{size}")),
            .. Compared.SelectMany(size => new[] { $"published/{size}", $"fixed-point/{size}" }),
            .. Widened.Select(size => $"exact/{size}/wide"),
            .. AlphaSizes.Select(size => $"alpha/{size}/median"),
            "certify/example",
            "certify/50",
        ]);
        double Seconds(string name) => results[name].Seconds;

        Header("v", "log α", "μ and log α", "Exact", "Exact with its report", "Series, order 4", "Exact ÷ truncation");
        foreach (var size in Sizes)
        {
            Row([size, .. Tasks.Select(task => Time(Seconds($"{task}/{size}"))),
                Ratio(Seconds($"exact/{size}"), Seconds($"truncate/{size}"))]);
        }

        Header("Ours", "Time", "Compared with", "Time", "Ratio");
        void Compare(string name, string other, double seconds) =>
            Row($"`{name}`", Time(Seconds(name)), other, Time(seconds), Ratio(seconds, Seconds(name)));

        foreach (var size in Compared)
        {
            Compare($"exact/{size}", "the published method", Seconds($"published/{size}"));
            Compare($"exact/{size}", "our fixed-point method", Seconds($"fixed-point/{size}"));
            Compare($"exact/{size}", "no hardware intrinsics", Timing.WithoutIntrinsics($"exact/{size}"));
        }

        var (rho, lambda) = Workloads.Problem("example");
        if (Mgcv.Run("reconstruct", [(rho, TruncationMap.Truncate(rho, lambda).Mu)]) is [[var seconds, var tolerance]])
        {
            Compare("exact/example", $"mgcv in the iteration, tolerance {tolerance:g1}", seconds);
        }

        var davies = Mgcv.Run("time", AlphaSizes.Select(size => Workloads.Problem(size, "median"))) ?? [];
        foreach (var (size, measured) in AlphaSizes.Zip(davies))
        {
            Compare($"alpha/{size}/median", $"mgcv, tolerance {measured[1]:g1}", measured[0]);
        }

        foreach (var size in Widened)
        {
            Compare($"exact/{size}", "a spectrum 12 decades wide", Seconds($"exact/{size}/wide"));
        }

        Compare("exact/100000", "v = 1000000", Seconds(Workloads.Million));

        Header("Work", "Time", "Memory");
        Row("`exact/example`", "as above", $"{results["exact/example"].Bytes} bytes allocated");
        Row($"`{Workloads.Million}`", "as above",
            $"{Child.Run(Child.Self("million"), isLong: true).Megabytes:f0} MB");
        Row("Certificate, the example at 30 digits", Time(Seconds("certify/example")), "");
        Row("Certificate, v = 50 at 30 digits", Time(Seconds("certify/50")), "");
        CommandTimings.PrintRows(tool);
    }

    public static string Time(double seconds) => seconds switch
    {
        < 0.9995e-3 => $"{seconds * 1e6:g3} µs",
        < 0.9995 => $"{seconds * 1e3:g3} ms",
        _ => $"{seconds:g3} s",
    };

    private static string Ratio(double numerator, double denominator) =>
        numerator / denominator < 100 ? $"{numerator / denominator:f1}" : $"{numerator / denominator:n0}";
}

using System.Globalization;
using Untruncate.Core;
using static Untruncate.Benchmarks.Markdown;

namespace Untruncate.Benchmarks;

/// <summary>Prints the timings off the centre in docs/performance.md. Its workloads are named region/task/v.</summary>
internal static class RegionTimings
{
    private static readonly string[] Matrices = ["4", "10", "50", "100"];
    private static readonly string[] MatrixTasks = ["truncate", "reconstruct", "errors"];
    private static readonly string[] Spectra = ["4", "1000", "1000000"];
    private static readonly string[] SpectrumTasks = ["alpha", "tail", "strong", "weak"];

    public static void Print()
    {
        static IEnumerable<string> Names(string size, string[] tasks) => tasks.Select(task => $"region/{task}/{size}");

        var results = Timing.Measure(
            [.. Matrices.SelectMany(v => Names(v, MatrixTasks)), .. Spectra.SelectMany(v => Names(v, SpectrumTasks))]);
        void Rows(string[] sizes, string[] tasks) => Array.ForEach(
            sizes, v => Row([v, .. Names(v, tasks).Select(name => PerformanceReport.Time(results[name].Seconds))]));

        Header("v", "Truncate", "Reconstruct", "Standard errors");
        Rows(Matrices, MatrixTasks);
        Header("v", "log α at the mean", "log(1 − α) in the tail", "μ at the mean", "μ in the tail");
        Rows(Spectra, SpectrumTasks);
    }

    /// <summary>ρ is the mean of xᵀx, or three standard deviations above it for the tail.</summary>
    public static Action Create(string task, string size)
    {
        var (trace, lambda) = Workloads.Problem(size, "median");
        var (far, mu) = (trace + (3 * Math.Sqrt(2 * lambda.Sum(value => value * value))), new double[lambda.Length]);
        return task switch
        {
            "alpha" => () => TruncationMap.LogAlpha(trace, lambda),
            "tail" => () => TruncationMap.LogTail(far, lambda),
            "strong" => () => TruncationMap.Truncate(trace, lambda, mu),
            "weak" => () => TruncationMap.Truncate(far, lambda, mu),
            _ => OffCentre(task, int.Parse(size, CultureInfo.InvariantCulture), lambda),
        };
    }

    /// <summary>Random axes, and a mean that is half a typical standard deviation off in every coordinate.</summary>
    private static Action OffCentre(string task, int size, double[] lambda)
    {
        var covariance = new RandomLaws(seed: 1).Rotated(lambda);
        var mean = Enumerable.Repeat(Math.Sqrt(lambda.Average()) / 2, size).ToArray();
        var ball = new Ellipsoid(new double[size], 1.25 * lambda.Sum());
        var inside = ball.Truncate(mean, covariance);
        var law = ball.Reconstruct(inside.Mean, inside.Covariance, weight: 0.001);
        return task switch
        {
            "truncate" => () => ball.Truncate(mean, covariance),
            "reconstruct" => () => ball.Reconstruct(inside.Mean, inside.Covariance),
            "errors" => () => law.StandardErrors(4000),
            _ => throw new ArgumentException($"There is no task {task}."),
        };
    }
}

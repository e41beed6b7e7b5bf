using System.ComponentModel;
using System.Diagnostics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Untruncate.Benchmarks;

/// <summary>
/// <c>reconstruct --covariance</c> on 1,000 rows beside numpy's loadtxt and eigh, both as whole commands. Ours also
/// reconstructs, puts Σ together and prints it.
/// </summary>
internal static class MatrixTimings
{
    private const int Size = 1000;
    private const int Runs = 5;
    private const string Script = "import sys, numpy; numpy.linalg.eigh(numpy.loadtxt(sys.argv[1], delimiter=','))";

    public static void Print(string tool)
    {
        var random = new Random(1207);
        var points = Matrix<double>.Build.Random(Size, 2 * Size, new Normal(random));
        var covariance = points.TransposeAndMultiply(points) / (2 * Size);
        var python = Array.Find(["python3", "/usr/bin/python3"], HasNumpy);
        var file = Path.GetTempFileName();
        Markdown.Header("Variances of a 1,000-row matrix", "`reconstruct --covariance`", "numpy", "Ratio");
        try
        {
            foreach (var (name, decades) in new (string, Func<double>)[]
            {
                ("all near 1", () => 0),
                ("spread over 24 decades", () => 24 * random.NextDouble()),
                ("in three groups, 12 decades apart", () => 12 * random.Next(3)),
            })
            {
                double[] units = [.. Enumerable.Range(0, Size).Select(_ => Math.Pow(10, decades() / 2))];
                var matrix = covariance.MapIndexed((i, j, entry) => entry * (units[i] * units[j]));
                File.WriteAllLines(file, matrix.EnumerateRows().Select(row => string.Join(',', row)));
                ProcessStartInfo ours =
                    new(tool, ["reconstruct", "--rho", $"{1.5 * matrix.Trace()}", "--covariance", file]);
                PrintRow(name, ours, python is null ? null : Numpy(python, Script, file));
            }
        }
        finally
        {
            File.Delete(file);
        }
    }

    /// <summary>The two take turns, so that a busy moment falls on both. Each is given its median.</summary>
    private static void PrintRow(string name, ProcessStartInfo ours, ProcessStartInfo? theirs)
    {
        static double Seconds(ProcessStartInfo? start) => start is null ? 0 : Child.Run(start, isLong: true).Seconds;
        static double Median(IEnumerable<double> times) => times.Order().ElementAt(Runs / 2);
        var runs = Enumerable.Range(0, Runs).Select(_ => (Ours: Seconds(ours), Theirs: Seconds(theirs))).ToArray();
        var (time, baseline) = (Median(runs.Select(run => run.Ours)), Median(runs.Select(run => run.Theirs)));
        Markdown.Row(
            name,
            PerformanceReport.Time(time),
            theirs is null ? "not installed" : PerformanceReport.Time(baseline),
            theirs is null ? "" : $"{time / baseline:f1}");
    }

    private static ProcessStartInfo Numpy(string python, params string[] arguments)
    {
        // These would hold OpenBLAS to a slower kernel than the one that it picks for the processor.
        var start = new ProcessStartInfo(python, ["-c", .. arguments]);
        start.Environment.Remove("OPENBLAS_CORETYPE");
        start.Environment.Remove("OPENBLAS_L2_SIZE");
        return start;
    }

    private static bool HasNumpy(string python)
    {
        try
        {
            Child.Run(Numpy(python, "import numpy"));
            return true;
        }
        catch (Exception exception) when (exception is Win32Exception or InvalidOperationException)
        {
            return false;
        }
    }
}

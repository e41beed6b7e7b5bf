using System.Diagnostics;
using System.Globalization;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace Untruncate.Benchmarks;

/// <summary>Times <see cref="Workloads"/> with BenchmarkDotNet.</summary>
public class Timing
{
    private Action work = () => { };

    public static IEnumerable<string> Names { get; private set; } = [];

    [ParamsSource(nameof(Names))]
    public string Name { get; set; } = "";

    [GlobalSetup]
    public void Prepare()
    {
        // The pilot stage would otherwise size the iterations by code that the JIT has not yet optimised.
        work = Workloads.Create(Name);
        for (var clock = Stopwatch.StartNew(); clock.ElapsedMilliseconds < 700;)
        {
            work();
        }
    }

    [Benchmark]
    public void Run() => work();

    /// <summary>The median seconds and the bytes allocated for each workload.</summary>
    internal static Dictionary<string, (double Seconds, long Bytes)> Measure(IEnumerable<string> names)
    {
        Names = [.. names.Distinct()];
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance).WithEvaluateOverhead(false)
            .WithIterationTime(TimeInterval.FromMilliseconds(100)).WithWarmupCount(3).WithIterationCount(9);
        var config = ManualConfig.CreateEmpty().AddJob(job).AddDiagnoser(MemoryDiagnoser.Default)
            .AddLogger(NullLogger.Instance).WithOptions(ConfigOptions.DisableLogFile);
        return BenchmarkRunner.Run<Timing>(config).Reports.ToDictionary(
            report => (string)report.BenchmarkCase.Parameters[nameof(Name)],
            report => (report.ResultStatistics!.Median / 1e9,
                report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase) ?? 0));
    }

    /// <summary>The same in a new process, in which the runtime uses no vector instructions.</summary>
    internal static double WithoutIntrinsics(string name)
    {
        var start = Child.Self("time", name);
        start.Environment["DOTNET_EnableHWIntrinsic"] = "0";
        return double.Parse(Child.Run(start).Output.Split(' ')[1], CultureInfo.InvariantCulture);
    }

    internal static void Print(string[] names)
    {
        foreach (var (name, (seconds, bytes)) in Measure(names))
        {
            Console.WriteLine($"{name} {seconds:g4} s, {bytes} bytes");
        }
    }
}

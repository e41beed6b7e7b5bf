using System.ComponentModel;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Untruncate.Benchmarks;

/// <summary>An estimate, and the time of the call that made it.</summary>
internal sealed record Estimate(double Seconds, double[] Mean, double[,] Covariance);

/// <summary>A robust estimator of R or Python, with its default settings.</summary>
internal sealed record Peer(string Name, string Program, string Script)
{
    // Where Debian's python3-sklearn is installed.
    private const string SystemPython = "/usr/bin/python3";

    public static Peer CovMcd { get; } = new("covMcd", "Rscript", "robust.R");

    public static Peer[] All { get; } =
    [
        CovMcd,
        new("MinCovDet", File.Exists(SystemPython) ? SystemPython : "python3", "robust.py"),
        new("CovMMest", "Rscript", "robust.R"),
    ];

    /// <summary>An estimate for each table, or null if the peer is not installed.</summary>
    /// <remarks>
    /// The columns are standardised for it, since mixed units make the peers report a singular matrix.
    /// </remarks>
    public Estimate[]? Run(Drawn[] samples)
    {
        var folder = Directory.CreateTempSubdirectory();
        try
        {
            var files = samples.Select((sample, i) => Write(sample, Path.Combine(folder.FullName, $"{i}")));
            var script = Path.Combine(AppContext.BaseDirectory, "Baselines", Script);
            var output = Child.Run(new(Program, [script, Name, $"{samples[0].Mean.Count}", .. files])).Output;
            return [.. output.TrimEnd().Split('\n').Zip(samples, Read)];
        }
        catch (Exception exception) when (exception is Win32Exception or InvalidOperationException)
        {
            Console.Error.WriteLine($"{Name} was not measured: {exception.Message}");
            return null;
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string Write(Drawn sample, string path)
    {
        var units = sample.Factor.RowNorms(2);
        double[] values = [.. sample.Table.Cast<double>().Select((value, i) => value / units[i % units.Count])];
        File.WriteAllBytes(path, MemoryMarshal.AsBytes(values.AsSpan()));
        return path;
    }

    /// <summary>A failure is a line that ends early, and reads as NaN.</summary>
    private static Estimate Read(string line, Drawn sample)
    {
        var (words, units) = (line.Trim().Split(' '), sample.Factor.RowNorms(2));
        double At(int i) => i < words.Length ? double.Parse(words[i], CultureInfo.InvariantCulture) : double.NaN;
        var covariance = units.OuterProduct(units)
            .MapIndexed((i, j, unit) => unit * At(1 + ((i + 1) * units.Count) + j));
        return new(At(0), [.. units.Select((unit, k) => unit * At(1 + k))], covariance.ToArray());
    }
}

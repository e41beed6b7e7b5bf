using System.ComponentModel;
using System.Globalization;

namespace Untruncate.Benchmarks;

/// <summary>Runs mgcv.R, if R and mgcv are installed.</summary>
internal static class Mgcv
{
    /// <summary>The numbers that the script prints for each input, or null without R.</summary>
    public static double[][]? Run(string mode, IEnumerable<(double Rho, double[] Spectrum)> inputs)
    {
        var file = Path.GetTempFileName();
        try
        {
            File.WriteAllLines(file, inputs.Select(input => string.Join(' ', input.Spectrum.Prepend(input.Rho))));
            var script = Path.Combine(AppContext.BaseDirectory, "Baselines", "mgcv.R");
            return [.. Child.Run(new("Rscript", [script, mode, file])).Output.TrimEnd().Split('\n').Select(Numbers)];
        }
        catch (Exception exception) when (exception is Win32Exception or InvalidOperationException)
        {
            Console.Error.WriteLine($"mgcv was not measured: {exception.Message}");
            return null;
        }
        finally
        {
            File.Delete(file);
        }
    }

    private static double[] Numbers(string line) => Array.ConvertAll(
        line.Trim().Split(' '),
        text => double.TryParse(text, CultureInfo.InvariantCulture, out var x) ? x : double.NaN);
}

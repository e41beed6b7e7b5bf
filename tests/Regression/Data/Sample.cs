using MathNet.Numerics.Distributions;

namespace Untruncate.Regression.Data;

/// <summary>Seeded normal samples with the paper's spectrum.</summary>
internal static class Sample
{
    public static readonly double[] Lambda = [0.1, 0.3, 0.8, 2.2];

    public static double[][] Draw(Random random, int size) =>
        [.. Enumerable.Range(0, size).Select(_ => Array.ConvertAll(Lambda, x => Normal.Sample(random, 0, Math.Sqrt(x))))];

    public static string Csv(IEnumerable<double[]> points) =>
        string.Concat(points.Select(point => string.Join(',', point) + "\n"));

    public static Run Reconstruct(string flags, string text) => Run.Of($"reconstruct --samples - --format json {flags}", text);
}

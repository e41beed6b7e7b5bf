using MathNet.Numerics.Distributions;

namespace Untruncate.Regression.Data;

/// <summary>Seeded normal samples with the paper's spectrum.</summary>
internal static class Sample
{
    public static readonly double[] Lambda = [0.1, 0.3, 0.8, 2.2];

    public static double[][] Draw(Random random, int size)
    {
        var values = new double[4 * size];
        Normal.Samples(random, values, 0, 1);
        var points = new double[size][];
        for (var i = 0; i < values.Length; i++)
        {
            (points[i / 4] ??= new double[4])[i % 4] = values[i] * Math.Sqrt(Lambda[i % 4]);
        }

        return points;
    }

    public static string Csv(IEnumerable<double[]> points) =>
        string.Concat(points.Select(point => string.Join(',', point) + "\n"));

    public static Run Reconstruct(string flags, string text) =>
        Run.Of($"reconstruct --samples - --format json {flags}", text);
}

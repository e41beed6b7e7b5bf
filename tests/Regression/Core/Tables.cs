using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Untruncate.Core;

namespace Untruncate.Regression.Core;

/// <summary>Seeded tables, and their plain moments from Math.NET.</summary>
internal static class Tables
{
    /// <summary>Standard normal rows.</summary>
    public static double[][] Normals(int rows, int columns, int seed = 1)
    {
        var normal = new Normal(new Random(seed));
        return [.. Enumerable.Range(0, rows).Select(_ => normal.Samples().Take(columns).ToArray())];
    }

    public static double[][] Map(this double[][] rows, Func<double[], double[]> change) => [.. rows.Select(change)];

    /// <summary>Each column becomes the sum of those so far, which correlates them strongly.</summary>
    public static double[][] Correlated(this double[][] rows) =>
        rows.Map(row => [.. row.Select((_, k) => row[..(k + 1)].Sum())]);

    /// <summary>Turns the first rows into a cluster at this distance along the diagonal.</summary>
    public static double[][] WithCluster(this double[][] rows, int count, double distance, double spread = 1) =>
    [
        .. rows.Select(
            (row, i) => i < count ? [.. row.Select(x => (spread * x) + (distance / Math.Sqrt(row.Length)))] : row),
    ];

    public static Fit Fitted(this double[][] rows, FitOptions? options = null) => Fit.Of(rows, rows[0].Length, options);

    public static double Covariance(this IEnumerable<double[]> rows, int i, int j) =>
        rows.Select(row => row[i]).Covariance(rows.Select(row => row[j]));

    public static string Codes(this IEnumerable<Warning> warnings) =>
        string.Join(' ', warnings.Select(warning => warning.Code));
}

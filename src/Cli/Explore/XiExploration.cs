using Untruncate.Claims;
using Untruncate.Core;

namespace Untruncate.Cli;

internal static class XiExploration
{
    private const int CurvePoints = 80;

    // More lines than colours could not be told apart.
    private const int MostCurves = 8;

    public static Exploration Run(int[] dimensions)
    {
        var regions = new Findings("regions", "dimension", "above", "upTo", "certified", "method", "degree");
        var (open, beyond) = (new List<int>(), XiCertificate.holdsBeyondSplit());
        foreach (var v in dimensions)
        {
            var (split, degree) = (XiCertificate.split(v), XiCertificate.certify(v)?.Value);
            regions.Add(v, 0, split, degree is not null, "power series", degree);
            regions.Add(v, split, double.PositiveInfinity, beyond, "recurrence", null);
            open.AddRange(degree is null || !beyond ? [v] : []);
        }

        var curves = new Findings("curves", "dimension", "x", "xi") { IsLong = true };
        var count = Math.Min(dimensions.Length, MostCurves);
        var lines = new List<Series>();
        for (var i = 0; i < count; i++)
        {
            var v = dimensions[i * (dimensions.Length - 1) / Math.Max(count - 1, 1)];
            var points = Curve(v);
            Array.ForEach(points, point => curves.Add(v, point.X, point.Y));
            lines.Add(new($"v = {v}", Mark.Line, points));
        }

        var summary = open.Count == 0
            ? "Certified: Ξ > 0 at every real x > 0, in each dimension listed."
            : $"NOT certified for all x in dimension {string.Join(", ", open)}.";
        Panel panel = new("", new("x = ρ/λ̃", Scale.Logarithmic), new("Ξ", Scale.Logarithmic), lines);
        return new(summary, [regions, curves], new("Ξ of (4.20), in doubles", [panel]), Passed: open.Count == 0);
    }

    /// <summary>From the rise at small x, over the peak, to eight standard deviations of χ² beyond x = v.</summary>
    private static Point[] Curve(int v)
    {
        var (first, last) = (v / 10.0, v + 20 + (8 * Math.Sqrt(2 * v)));
        return
        [
            .. from i in Enumerable.Range(0, CurvePoints + 1)
               let x = last * Math.Pow(first / last, Math.Pow(1 - ((double)i / CurvePoints), 2))
               select new Point(x, new TallisPoint(x, v, 1).Xi),
        ];
    }
}

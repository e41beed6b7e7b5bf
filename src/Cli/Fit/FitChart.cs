using MathNet.Numerics.Distributions;
using Untruncate.Core;

namespace Untruncate.Cli;

/// <summary>The two pictures by which a fit is judged.</summary>
internal static class FitChart
{
    /// <summary>Of each class, evenly thinned. More would only blacken the picture and swell the file.</summary>
    private const int MostPoints = 1200;

    /// <summary>
    /// The scatter ends at this many radii of the ellipse, so that gross outliers do not shrink it to a dot.
    /// </summary>
    private const double Reach = 8;

    private const int CurvePoints = 120;

    public static Chart Of(Fit fit)
    {
        int[] Class(bool isOutlier) =>
        [
            .. Enumerable.Range(0, fit.IsOutlier.Length).Where(row => fit.IsOutlier[row] == isOutlier)
                .OrderBy(row => fit.SquaredDistances[row]),
        ];
        var (kept, aside) = (Class(isOutlier: false), Class(isOutlier: true));
        return new("The fit and its outliers", [Quantiles(fit, kept, aside), Scatter(fit, kept, aside)], Columns: 2);
    }

    /// <summary>
    /// Each class has its own part of the χ² law, so normal rows lie on the line however many are set aside.
    /// </summary>
    private static Panel Quantiles(Fit fit, int[] kept, int[] aside)
    {
        Point[] Points(int[] rows, double from, double to) =>
        [
            .. Thinned(rows.Length).Select(i => new Point(
                ChiSquared.InvCDF(fit.Rank, from + ((to - from) * (i + 0.5) / rows.Length)),
                fit.SquaredDistances[rows[i]])),
        ];
        var share = ChiSquared.CDF(fit.Rank, fit.Cutoff);
        var (inner, outer) = (Points(kept, 0, share), Points(aside, share, 1));
        var (first, last) = (inner[0].X, inner.Concat(outer).Last().X);
        var line = Curve(t => first + ((last - first) * t * t) is var x ? new(x, x) : default);
        var scale = fit.SquaredDistances.Max() > Reach * fit.Cutoff ? Scale.Logarithmic : Scale.Linear;
        return new(
            "Distances",
            new($"quantile of χ² with {fit.Rank} degrees of freedom"),
            new("squared distance from the mean", scale),
            [new("kept", Mark.Points, inner), new("set aside", Mark.Points, outer),
                new("normal law", Mark.Reference, line)]);
    }

    private static Panel Scatter(Fit fit, int[] kept, int[] aside)
    {
        // A law on a line has no second axis, so its rows are spread out by their number.
        var isPlane = fit.Rank > 1;
        var width = Math.Sqrt(fit.Cutoff * fit.Lambda[^1]);
        var height = isPlane ? Math.Sqrt(fit.Cutoff * fit.Lambda[^2]) : fit.IsOutlier.Length + 1;
        Point[] Points(int[] rows) =>
        [
            .. from i in Thinned(rows.Length)
               let scores = fit.Scores(rows[i])
               select new Point(scores[^1], isPlane ? scores[^2] : rows[i] + 1),
        ];
        var outer = Points(aside);
        var shown =
            Array.FindAll(outer, point => Math.Abs(point.X) < Reach * width && Math.Abs(point.Y) < Reach * height);
        var outline = isPlane
            ? Curve(t => new(width * double.CosPi(2 * t), height * double.SinPi(2 * t)))
            : [new(-width, 0), new(-width, height), new(width, height), new(width, 0), new(-width, 0)];
        return new(
            shown.Length < outer.Length ? "Main axes, without the farthest rows" : "Main axes",
            new("first axis"),
            new(isPlane ? "second axis" : "row"),
            [new("kept", Mark.Points, Points(kept)), new("set aside", Mark.Points, shown),
                new("shadow of the ellipsoid", Mark.Outline, outline)]);
    }

    private static Point[] Curve(Func<double, Point> at) =>
        [.. Enumerable.Range(0, CurvePoints + 1).Select(i => at((double)i / CurvePoints))];

    /// <summary>Evenly spaced places, with the first and the last.</summary>
    private static IEnumerable<int> Thinned(int count) => count <= MostPoints
        ? Enumerable.Range(0, count)
        : Enumerable.Range(0, MostPoints).Select(i => (int)((count - 1L) * i / (MostPoints - 1)));
}

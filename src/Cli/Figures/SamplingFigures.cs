using Untruncate.Study;
using static Untruncate.Cli.SpectrumFigures;

namespace Untruncate.Cli;

/// <summary>Figures 6 and 7: the estimators over all sizes at one radius. Bars are one standard error.</summary>
internal static class SamplingFigures
{
    public static Chart BiasAndVariance(Design design, GridPoint[] points)
    {
        Panel Of(string name, int k, double? floor, Func<Summary, Measured> statistic) => new(
            $"{name} of {Indexed("λ", k)}",
            new("1 / N", Minimum: 0),
            new(name, Minimum: floor),
            Curves(design, points, k, point => 1.0 / point.Size, statistic));

        var panels = design.Lambda.SelectMany((_, k) =>
            new[] { Of("bias", k, null, one => one.Bias), Of("variance", k, 0, one => one.Variance) });
        return new($"Bias and variance against 1/N, at {Setting(design)}", [.. panels], Columns: 2);
    }

    public static Chart Amplification(Design design, GridPoint[] points)
    {
        Panel Of(string title, int k) => new(
            title,
            new($"variance of the truncated eigenvalue {Indexed("μ", k)}", Minimum: 0),
            new($"variance of the estimate of {Indexed("λ", k)}", Minimum: 0),
            Curves(design, points, k, point => point.Truncated[k].Variance.Value, summary => summary.Variance));

        return new(
            $"How reconstruction amplifies variance, at {Setting(design)}",
            [Of("lowest eigenvalue", 0), Of("highest eigenvalue", design.Lambda.Length - 1)],
            Columns: 2);
    }

    private static string Setting(Design design) =>
        $"ρ = {design.Rho[0]} ({design.Replicates} replicates, seed {design.Seed})";

    /// <summary>The orders come first, so that they have the colours of Figure 3.</summary>
    private static Series[] Curves(
        Design design, GridPoint[] points, int k, Func<GridPoint, double> x, Func<Summary, Measured> statistic)
    {
        Point At(GridPoint point, int place)
        {
            var measured = statistic(point.Estimators[place].Eigenvalues[k]);
            return new(x(point), measured.Value, measured.Error);
        }

        Series Curve(int place) => new(
            design.Estimators[place].Replace('-', ' '),
            Mark.LineAndPoints,
            [.. points.Select(point => At(point, place))]);

        return [.. Enumerable.Range(1, design.Order).Append(0).Select(Curve)];
    }
}

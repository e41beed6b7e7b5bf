using System.Diagnostics;
using Untruncate.Core;

namespace Untruncate.Benchmarks;

/// <summary>
/// The tables of docs/fit.md and docs/performance.md: the quality and the speed of <see cref="Fit"/>, beside its peers.
/// </summary>
internal static class FitReport
{
    private static readonly Setting[] Settings =
    [
        new(3, 50, 0), new(3, 50, 0.2), new(4, 500, 0), new(4, 500, 0.1), new(4, 500, 0.3), new(10, 200, 0),
        new(10, 400, 0.2), new(2, 1000, 0.4), new(10, 400, 0.4), new(20, 1000, 0.3), new(50, 2000, 0.2),
        new(10, 400, 0.3, Outliers.Opposite),
        new(4, 500, 0.3, Outliers.Three), new(4, 500, 0.2, Outliers.Near), new(4, 500, 0.2, Outliers.Overlapping),
        new(4, 500, 0.3, Outliers.Scattered), new(2, 100, 0.4, Outliers.Scattered), new(4, 500, 0, Outliers.HeavyTails),
    ];

    public static void PrintQuality(int samples)
    {
        Markdown.Header(
            ["v", "Rows", "Outliers", "fit", .. Peer.All.Select(peer => peer.Name), "Outliers flagged",
                "Clean rows flagged", "Warned"]);
        foreach (var setting in Settings)
        {
            Drawn[] drawn = [.. Enumerable.Range(0, samples).Select(setting.Draw)];
            var fits = Array.ConvertAll(drawn, sample => Fit.Of(sample.Table));
            var clean = drawn.Sum(sample => sample.CleanDivergence());
            double Divergence(Estimate one, Drawn sample) => sample.Divergence(one.Mean, one.Covariance);
            string Ratio(IEnumerable<Estimate>? estimates) =>
                estimates is null ? "not run" : $"{estimates.Zip(drawn, Divergence).Sum() / clean:f2}";
            var flags = fits.Zip(drawn).SelectMany(pair => pair.First.IsOutlier.Zip(pair.Second.IsOutlier))
                .ToLookup(row => row.Second, row => row.First ? 100.0 : 0);
            Markdown.Row(
            [
                $"{setting.Dimension}", $"{setting.Rows}", $"{100 * setting.Share}% {setting.Kind}",
                Ratio(fits.Select(fit => new Estimate(0, fit.Mean, fit.Covariance))),
                .. Peer.All.Select(peer => Ratio(peer.Run(drawn))),
                flags[true].Any() ? $"{flags[true].Average():f1}%" : "", $"{flags[false].Average():f2}%",
                $"{fits.Count(fit => fit.Warnings.Count > 0)} of {samples}",
            ]);
        }
    }

    public static void PrintCoverage(int samples)
    {
        Markdown.Header("v", "Rows", "Outliers", "Mean", "Σ", "Correlations", "λ");
        Setting[] settings = [new(4, 500, 0), new(4, 500, 0.3), new(2, 1000, 0.4), new(10, 2000, 0.1)];
        foreach (var setting in settings)
        {
            var covered = Enumerable.Range(0, samples).SelectMany(seed => Covered(setting.Draw(seed)))
                .GroupBy(interval => interval.Kind, interval => interval.Covers ? 100.0 : 0);
            Markdown.Row(
                [$"{setting.Dimension}", $"{setting.Rows}", $"{100 * setting.Share}%",
                    .. covered.Select(kind => $"{kind.Average():f1}%")]);
        }
    }

    /// <summary>The calls alone, once the runtime has compiled them.</summary>
    public static void PrintSpeed()
    {
        Markdown.Header("v", "Rows", "fit", "covMcd", "Ratio");
        for (var seed = 0; seed < 40; seed++)
        {
            Fit.Of(new Setting(10, 3000, 0.1).Draw(seed).Table);
        }

        foreach (var setting in new Setting[] { new(10, 100_000, 0.1), new(10, 1_000_000, 0.1), new(50, 5000, 0.1) })
        {
            Drawn[] drawn = [.. Enumerable.Range(0, 3).Select(setting.Draw)];
            var ours = drawn.Select(sample =>
            {
                var clock = Stopwatch.StartNew();
                Fit.Of(sample.Table);
                return clock.Elapsed.TotalSeconds;
            }).Order().ElementAt(1);
            var theirs = Peer.CovMcd.Run(drawn)?.Select(estimate => estimate.Seconds).Order().ElementAt(1);
            Markdown.Row(
                $"{setting.Dimension}", $"{setting.Rows}", $"{ours:f3} s", $"{theirs:f2} s", $"{theirs / ours:f1}");
        }
    }

    private static IEnumerable<(string Kind, bool Covers)> Covered(Drawn sample)
    {
        var (fit, sigma) = (Fit.Of(sample.Table), sample.Factor.TransposeAndMultiply(sample.Factor));
        var lambda = PrincipalAxes.Of(((sigma + sigma.Transpose()) / 2).ToArray()).Variances;
        static bool Covers(double truth, double value, double error) => Math.Abs(value - truth) <= 1.96 * error;
        var all = Enumerable.Range(0, lambda.Length);
        var pairs = from i in all from j in all where j <= i select (i, j);
        return
        [
            .. all.Select(k => ("mean", Covers(sample.Mean[k], fit.Mean[k], fit.MeanError[k]))),
            .. from at in pairs
               select ("Σ", Covers(sigma[at.i, at.j], fit.Covariance[at.i, at.j], fit.CovarianceError[at.i, at.j])),
            .. from at in pairs
               where at.j < at.i
               let truth = sigma[at.i, at.j] / Math.Sqrt(sigma[at.i, at.i] * sigma[at.j, at.j])
               select ("r", Covers(truth, fit.Correlation[at.i, at.j], fit.CorrelationError[at.i, at.j])),
            .. all.Select(k => ("λ", Covers(lambda[k], fit.Lambda[k], fit.LambdaError[k]))),
        ];
    }
}

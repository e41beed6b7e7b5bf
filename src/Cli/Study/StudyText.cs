using Untruncate.Files;
using Untruncate.Study;

namespace Untruncate.Cli;

/// <summary>A study for people: a table for each ρ and N, and the verdicts last, where they stay in view.</summary>
internal static class StudyText
{
    public static void Write(TextWriter output, StudyReport report)
    {
        var design = report.Design;
        output.WriteLine($"{design.Replicates} replicates, seed {design.Seed}. After ± is one standard error.");
        foreach (var point in report.Points)
        {
            output.WriteLine();
            output.WriteLine(
                $"rho {Table.Number(point.Rho)}, N {point.Size}: alpha {Rounded(point.Alpha)}, "
                + $"on average {Rounded(point.MeanKept)} points kept");
            Details(design, point).WriteText(output);
        }

        output.WriteLine();
        output.WriteLine("Least mean squared error. After ≈ come the estimators within sampling error of it.");
        Verdicts(report).WriteText(output);
        if (report.Points.Any(point => point.LeastError.SelectMany(best => best).Any(one => AnswersFewer(point, one))))
        {
            output.WriteLine("* Judged on fewer replicates than the series: it fails in a share p_fail of them.");
        }
    }

    private static bool AnswersFewer(GridPoint point, Performance one) => one.FailureRate > point.SeriesFailureRate;

    private static Table Verdicts(StudyReport report)
    {
        var table = new Table("rho", "N", "p_fail", "q_fail", "k", "lambda", "least error");
        foreach (var point in report.Points)
        {
            var (p, q) = (Rounded(point.ExactFailureRate), Rounded(point.SeriesFailureRate));
            string[] place = [Table.Number(point.Rho), $"{point.Size}", p, q];
            foreach (var (k, best) in point.LeastError.Index())
            {
                var names = best.Select(one => one.Estimator + (AnswersFewer(point, one) ? "*" : ""));
                var verdict = best.Length > 0 ? string.Join(" ≈ ", names) : "too few answers to say";
                table.Add([.. place, $"{k + 1}", Table.Number(report.Design.Lambda[k]), verdict]);
                Array.Fill(place, "");
            }
        }

        return table;
    }

    private static Table Details(Design design, GridPoint point)
    {
        var table = new Table(
            "k", "lambda", "estimator", "bias", "variance", "mean squared error", "median", "IQR", "");
        foreach (var (k, lambda) in design.Lambda.Index())
        {
            foreach (var (place, performance) in point.Estimators.Index())
            {
                var summary = performance.Eigenvalues[k];
                table.Add(
                    place == 0 ? $"{k + 1}" : "",
                    place == 0 ? Table.Number(lambda) : "",
                    performance.Estimator,
                    WithError(summary.Bias),
                    WithError(summary.Variance),
                    WithError(summary.MeanSquaredError),
                    Rounded(summary.Median),
                    Rounded(summary.InterquartileRange),
                    summary.Count == 0 ? "no answers" : summary.HasHeavyTail ? "heavy tail" : "");
            }
        }

        return table;
    }

    private static string Rounded(double value) => double.IsFinite(value) ? Table.Number(value, 4) : "-";

    private static string WithError(Measured measured) => double.IsFinite(measured.Error)
        ? $"{Table.Number(measured.Value, 3)} ± {Table.Number(measured.Error, 2)}"
        : Rounded(measured.Value);
}

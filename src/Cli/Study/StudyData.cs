using System.Globalization;
using System.Text.Json;
using Untruncate.Files;
using Untruncate.Study;

namespace Untruncate.Cli;

/// <summary>A study for programs. A statistic with too few answers is null in JSON and empty in CSV.</summary>
internal static class StudyData
{
    private static readonly (string Name, Func<Summary, double> Of)[] Statistics =
    [
        ("bias", summary => summary.Bias.Value),
        ("biasStandardError", summary => summary.Bias.Error),
        ("variance", summary => summary.Variance.Value),
        ("varianceStandardError", summary => summary.Variance.Error),
        ("meanSquaredError", summary => summary.MeanSquaredError.Value),
        ("meanSquaredErrorStandardError", summary => summary.MeanSquaredError.Error),
        ("median", summary => summary.Median),
        ("interquartileRange", summary => summary.InterquartileRange),
    ];

    public static void WriteJson(TextWriter output, StudyReport report) => Json.Print(output, json =>
    {
        json.WriteList("lambda", report.Design.Lambda);
        json.WriteNumber("replicates", report.Design.Replicates);
        json.WriteNumber("seed", report.Design.Seed);
        json.WriteNumber("order", report.Design.Order);
        json.WriteList("cells", report.Points, point =>
        {
            foreach (var performance in point.Estimators)
            {
                WriteCell(json, point, performance);
            }
        });
        json.WriteList("points", report.Points, point => WritePoint(json, point));
        json.WriteWarnings(report.Warnings);
    });

    public static void WriteCsv(TextWriter output, StudyReport report)
    {
        static string Cell(double value) => double.IsFinite(value) ? Table.Number(value) : "";
        static string Flag(bool value) => value.ToString(CultureInfo.InvariantCulture).ToLowerInvariant();

        var table = new Table(
        [
            "rho", "size", "estimator", "k", "lambda", "failureRate",
            .. Statistics.Select(statistic => statistic.Name), "heavyTail", "leastError",
        ]);
        var rows =
            from point in report.Points
            from performance in point.Estimators
            from k in Enumerable.Range(0, point.Mu.Length)
            select (point, performance, k, performance.Eigenvalues[k]);
        foreach (var (point, performance, k, summary) in rows)
        {
            table.Add(
            [
                Cell(point.Rho), $"{point.Size}", performance.Estimator, $"{k + 1}", Cell(report.Design.Lambda[k]),
                Cell(performance.FailureRate), .. Statistics.Select(statistic => Cell(statistic.Of(summary))),
                Flag(summary.HasHeavyTail),
                Flag(point.LeastError[k].Any(best => best.Estimator == performance.Estimator)),
            ]);
        }

        table.WriteCsv(output);
    }

    private static void WriteCell(Utf8JsonWriter json, GridPoint point, Performance performance)
    {
        json.WriteStartObject();
        json.WriteNumber("rho", point.Rho);
        json.WriteNumber("size", point.Size);
        json.WriteString("estimator", performance.Estimator);
        json.WriteNumber("failureRate", performance.FailureRate);
        WriteStatistics(json, performance.Eigenvalues);
        json.WriteEndObject();
    }

    private static void WritePoint(Utf8JsonWriter json, GridPoint point)
    {
        json.WriteStartObject();
        json.WriteNumber("rho", point.Rho);
        json.WriteNumber("size", point.Size);
        json.WriteNumber("alpha", point.Alpha);
        json.WriteList("mu", point.Mu);
        json.WriteNumber("meanKept", point.MeanKept);
        json.WriteNumber("pFail", point.ExactFailureRate);
        json.WriteNumber("qFail", point.SeriesFailureRate);
        json.WriteNumber("emptyRate", point.EmptyRate);
        json.WriteNumber("singularRate", point.SingularRate);
        json.WriteList("leastError", point.LeastError, best =>
        {
            json.WriteStartArray();
            Array.ForEach(best, performance => json.WriteStringValue(performance.Estimator));
            json.WriteEndArray();
        });
        json.WriteStartObject("truncated");
        WriteStatistics(json, point.Truncated);
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WriteStatistics(Utf8JsonWriter json, Summary[] summaries)
    {
        json.WriteNumber("answers", summaries[0].Count);
        foreach (var (name, of) in Statistics)
        {
            json.WriteList(name, summaries.Select(of));
        }

        json.WriteList("heavyTail", summaries, summary => json.WriteBooleanValue(summary.HasHeavyTail));
    }
}

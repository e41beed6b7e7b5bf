using System.Text.Json;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>A fit with what led to it: as tables, as JSON, and row by row.</summary>
internal sealed record FitReport(Fit Fit, FitOptions Options, RowRegister Register, List<Warning> Warnings)
{
    /// <summary>The summary lists this many outliers; --rows and JSON give them all.</summary>
    private const int ShownOutliers = 12;

    public string[] Names => [.. Options.Names!];

    private int Dropped => Fit.IsOutlier.Length - Fit.Kept;

    private IEnumerable<long> Outliers =>
        Enumerable.Range(0, Fit.IsOutlier.Length).Where(place => Fit.IsOutlier[place]).Select(Register.Number);

    private string Transform => Options.Transform.ToString().ToLowerInvariant();

    public void WriteJson(Utf8JsonWriter json)
    {
        json.WriteList("mean", Fit.Mean);
        json.WriteList("meanStandardError", Fit.MeanError);
        CovarianceFile.WriteJson(json, Fit.Covariance, Names);
        json.WriteRows("covarianceStandardError", CovarianceFile.Rows(Fit.CovarianceError));
        json.WriteRows("correlation", CovarianceFile.Rows(Fit.Correlation));
        json.WriteRows("correlationStandardError", CovarianceFile.Rows(Fit.CorrelationError));
        json.WriteList("lambda", Fit.Lambda);
        json.WriteList("standardError", Fit.LambdaError);
        json.WriteNumber("rank", Fit.Rank);
        json.WriteString("transform", Transform);
        json.WriteNumber("rho", Options.Region?.SquaredRadius ?? Fit.Cutoff);
        json.WriteNumber("kept", Fit.Kept);
        json.WriteNumber("dropped", Dropped);
        json.WriteNumber("missing", Register.Incomplete);
        json.WriteList("outliers", Outliers, json.WriteNumberValue);
        json.WriteWarnings(Warnings);
    }

    public void WriteText(TextWriter output)
    {
        Summary().WriteText(output);
        output.WriteLine();
        var columns = new Table("column", " mean", "standard deviation");
        foreach (var (k, name) in Names.Index())
        {
            var deviation = Math.Sqrt(Fit.Covariance[k, k]);
            var error = deviation > 0 ? Fit.CovarianceError[k, k] / deviation / 2 : 0;
            columns.Add(
                name, MatrixText.Aligned(WithError(Fit.Mean[k], Fit.MeanError[k])), WithError(deviation, error));
        }

        columns.WriteText(output);
        MatrixText.Write(output, "correlation", Names, Fit.Correlation, "f3");
        MatrixText.Write(output, "covariance", Names, Fit.Covariance);
        output.WriteLine();
        Table.WriteLists(output, ("lambda", Fit.Lambda, MatrixText.Digits), ("standard error", Fit.LambdaError, 3));
    }

    /// <summary>A header, and a line for every data row. One with a missing value has only its number.</summary>
    public IEnumerable<string[]> Rows()
    {
        yield return ["row", "label", "distance", "outlier"];
        var (count, place) = (Fit.IsOutlier.Length, 0);
        for (var row = 1L; row <= count + Register.Incomplete; row++)
        {
            if (place < count && Register.Number(place) == row)
            {
                var distance = Table.Number(Math.Sqrt(Fit.SquaredDistances[place]));
                yield return [$"{row}", Register.Label(place), distance, Fit.IsOutlier[place++] ? "true" : "false"];
            }
            else
            {
                yield return [$"{row}", "", "", ""];
            }
        }
    }

    /// <summary>The value down to the second digit of its error.</summary>
    private static string WithError(double value, double error)
    {
        var digits = error > 0 && value != 0
            ? Math.Floor(Math.Log10(Math.Abs(value))) - Math.Floor(Math.Log10(error)) + 2
            : 15;
        string Rounded(double x, double places) =>
            Table.Number(double.Parse(Table.Number(x, (int)Math.Clamp(places, 1, 17)), provider: null));
        return $"{Rounded(value, digits)} ± {Rounded(error, 2)}";
    }

    private Table Summary()
    {
        var table = new Table("rows", $"{Fit.Kept} kept, {Dropped} "
            + (Options.Region is null ? "set aside as outliers" : "outside the region")
            + (Register.Incomplete > 0 ? $", {Register.Incomplete} with missing values" : ""));
        if (Dropped > 0)
        {
            var more = Dropped > ShownOutliers ? $" and {Dropped - ShownOutliers} more; see --rows" : "";
            table.Add("outliers", string.Join(", ", Outliers.Take(ShownOutliers)) + more);
        }

        if (Options.Transform != Core.Transform.None)
        {
            table.Add("transform", $"{Transform}; every figure is of the transformed values");
        }

        return table;
    }
}

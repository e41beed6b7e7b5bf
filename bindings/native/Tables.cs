using Untruncate.Core;

namespace Untruncate.Native;

/// <summary>The functions of untruncate.h that take a table, in which NaN is a missing value.</summary>
internal static class Tables
{
    public static void Fit(Arguments given, Reply reply)
    {
        var table = given.Table("x");
        var isComplete = new bool[table.Rows];
        var fit = FitCompleteRows(table, Options(given, table.Columns), isComplete, reply.Warnings);

        var (support, isOutlier, distances) = (new bool[table.Rows], new bool[table.Rows], new double[table.Rows]);
        for (int row = 0, place = 0; row < table.Rows; row++)
        {
            (support[row], isOutlier[row], distances[row]) = isComplete[row]
                ? (!fit.IsOutlier[place], fit.IsOutlier[place], fit.SquaredDistances[place++])
                : (false, false, double.NaN);
        }

        reply.Warnings.AddRange(fit.Warnings);
        reply.Add("mean", fit.Mean)
            .Add("covariance", fit.Covariance)
            .Add("correlation", fit.Correlation)
            .Add("eigenvalues", fit.Lambda)
            .Add("mean_error", fit.MeanError)
            .Add("covariance_error", fit.CovarianceError)
            .Add("correlation_error", fit.CorrelationError)
            .Add("standard_error", fit.LambdaError)
            .Add("rank", fit.Rank)
            .Add("kept", fit.Kept)
            .Add("cutoff", fit.Cutoff)
            .Add("support", support)
            .Add("is_outlier", isOutlier)
            .Add("squared_distances", distances);
    }

    public static void Measure(Arguments given, Reply reply)
    {
        var (table, mean) = (given.Table("x"), given.Vector("mean") ?? throw Arguments.Missing("mean"));
        var axes = PrincipalAxes.Of(given.Matrix("covariance") ?? throw Arguments.Missing("covariance"));
        var variances = axes.Variances;
        if (table.Columns != variances.Length || mean.Length != variances.Length)
        {
            throw new InvalidInputException(
                $"The table has {table.Columns} columns, the mean {mean.Length} and the covariance {variances.Length}.");
        }

        var distances = new double[table.Rows];
        for (var row = 0; row < table.Rows; row++)
        {
            for (var k = variances.Length - axes.Rank; k < variances.Length; k++)
            {
                var axis = axes.Axis(k);
                var score = 0.0;
                for (var j = 0; j < axis.Length; j++)
                {
                    score += axis[j] * (table[row, j] - mean[j]);
                }

                distances[row] += score / variances[k] * score;
            }
        }

        var logScale = variances[^axes.Rank..].Sum(variance => Math.Log(Math.Tau * variance));
        reply.Add("precision", axes.Compose(Array.ConvertAll(variances, variance => variance > 0 ? 1 / variance : 0)))
            .Add("squared_distances", distances)
            .Add("log_densities", Array.ConvertAll(distances, distance => -(distance + logScale) / 2));
    }

    private static FitOptions Options(Arguments given, int columns)
    {
        var names = new List<string>();
        while (given.Text("names") is { } name)
        {
            names.Add(name);
        }

        return new()
        {
            Region = given.Has("rho") || given.Has("center") || given.Has("shape") ? given.Region(columns) : null,
            Transform = given.Text("transform") switch
            {
                null or "none" => Transform.None,
                "log" => Transform.Log,
                "clr" => Transform.Clr,
                var word => throw new InvalidInputException($"The transform is one of none, log, clr, not '{word}'."),
            },
            ReplaceZeros = given.Switch("replace_zeros") == true,
            Names = names.Count > 0 ? names : null,
        };
    }

    private static Fit FitCompleteRows(Table table, FitOptions options, bool[] isComplete, List<Warning> warnings)
    {
        var missing = 0;
        IEnumerable<double[]> Points()
        {
            var point = new double[table.Columns];
            for (var row = 0; row < table.Rows; row++)
            {
                isComplete[row] = table.CopyRow(row, point);
                missing += isComplete[row] ? 0 : 1;
                if (isComplete[row])
                {
                    yield return point;
                }
            }
        }

        try
        {
            var fit = Core.Fit.Of(Points(), table.Columns, options);
            if (missing > 0)
            {
                warnings.Add(new("missing-values", $"Rows with a missing value were left out: {missing} of {table.Rows}."));
            }

            return fit;
        }
        catch (InvalidInputException fault) when (missing > 0)
        {
            throw new InvalidInputException($"{fault.Message} That does not count rows with a missing value: {missing}.");
        }
    }
}

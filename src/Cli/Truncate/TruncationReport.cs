using System.Text.Json;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>A truncation, as a table or as JSON.</summary>
/// <param name="Rho">The squared radius.</param>
/// <param name="Lambda">The eigenvalues of Σ, where each has its own μ.</param>
/// <param name="Mu">The eigenvalues of the covariance inside.</param>
/// <param name="LogAlpha">log α.</param>
/// <param name="LogTail">log(1 − α), if the mean is the centre.</param>
internal sealed record TruncationReport(double Rho, double[]? Lambda, double[] Mu, double LogAlpha, double? LogTail)
{
    /// <summary>The moments inside the region, if the input was a matrix.</summary>
    private (double[] Mean, double[,] Covariance, string[]? Names)? Moments { get; init; }

    public static TruncationReport OfSpectrum(double rho, double[] lambda)
    {
        var result = TruncationMap.Truncate(rho, lambda);
        return new(rho, lambda, result.Mu, result.LogAlpha, result.LogTail);
    }

    public static TruncationReport OfMatrix(double rho, double[,] covariance, string[]? names, RegionChoice choice)
    {
        var (region, mean) = choice.For(rho, covariance, names);
        var isCentred = mean.SequenceEqual(region.Center);
        if (isCentred && choice.Shape is null)
        {
            var axes = PrincipalAxes.Of(covariance);
            var report = OfSpectrum(rho, axes.Variances);
            return report with { Moments = (mean, axes.Compose(report.Mu), names) };
        }

        var law = region.Truncate(mean, covariance);
        var mu = PrincipalAxes.Of(law.Covariance).Variances;
        return new(rho, Lambda: null, mu, law.LogAlpha, isCentred ? region.LogTail(covariance) : null)
        {
            Moments = (law.Mean, law.Covariance, names),
        };
    }

    public void WriteJson(Utf8JsonWriter json, List<Warning> warnings)
    {
        json.WriteNumber("rho", Rho);
        json.WriteList("mu", Mu);
        json.WriteNumber("alpha", Math.Exp(LogAlpha));
        json.WriteNumber("logAlpha", LogAlpha);
        if (LogTail is { } logTail)
        {
            json.WriteNumber("tail", Math.Exp(logTail));
            json.WritePropertyName("logTail");
            json.WriteFinite(logTail);
        }

        if (Moments is var (mean, covariance, names))
        {
            json.WriteList("mean", mean);
            CovarianceFile.WriteJson(json, covariance, names);
        }

        json.WriteWarnings(warnings);
    }

    public void WriteText(TextWriter output)
    {
        static string Probability(double log) => Math.Exp(log) is var value && double.IsNormal(value)
            ? Table.Number(value)
            : "too small for a double";

        var summary = new Table("rho", $"{Table.Number(Rho)} (the squared radius)");
        summary.Add("alpha", Probability(LogAlpha));
        summary.Add("log alpha", Table.Number(LogAlpha));
        if (LogTail is { } logTail && double.IsFinite(logTail))
        {
            summary.Add("tail", $"{Probability(logTail)} (1 - alpha)");
            summary.Add("log tail", Table.Number(logTail));
        }

        summary.WriteText(output);
        output.WriteLine();
        Table.WriteLists(output, ("lambda", Lambda, null), ("mu", Mu, null));
        if (Moments is var (mean, covariance, given))
        {
            static string Cell(double x) => MatrixText.Aligned(Table.Number(x, MatrixText.Digits));

            var names = given ?? [.. mean.Select((_, k) => $"{k + 1}")];
            var table = new Table(["inside", " mean", "covariance", .. names.Skip(1).Select(_ => "")]);
            foreach (var (name, entry, row) in names.Zip(mean, CovarianceFile.Rows(covariance)))
            {
                table.Add([name, Cell(entry), .. row.Select(Cell)]);
            }

            output.WriteLine();
            table.WriteText(output);
        }
    }
}

using System.CommandLine;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

internal sealed class FitCommand
{
    private const string Description = """
        Estimates the mean and the covariance Σ of a data file, and finds its outliers.
        It keeps the rows inside an ellipsoid of its own choice, and undoes the truncation. For data that was only ever
        seen inside a known region, give that region with --rho (the SQUARED radius), --center and --shape.

        Examples:
          untruncate fit examples/castings.csv
          untruncate fit examples/castings.csv --rows rows.csv --plot fit.svg --output sigma.csv
          untruncate fit examples/samples.csv --rho 6
        """;

    private readonly Argument<string> path =
        new("FILE") { Description = "One observation a row; - is standard input." };
    private readonly RadiusOptions radius = new();
    private readonly TransformOptions transform = new();
    private readonly LayoutOptions layout = new();
    private readonly Option<string> format = FormatOption.Create();

    private readonly Option<string> center =
        Given.Flag("--center", "LIST", "With --rho: the centre c of the region, after any transform. [default: zero]");

    private readonly Option<string> shape =
        Given.Flag("--shape", "FILE", "With --rho: a matrix A that makes the region (x−c)ᵀA⁻¹(x−c) ≤ ρ.");

    private readonly Option<string> rows =
        Given.Flag("--rows", "FILE", "Write each row's label, distance and outlier flag, as *.csv or *.tsv.");

    private readonly Option<string> plot =
        Given.Flag("--plot", "FILE", "Draw the distances, and the rows on the two main axes, as *.svg.");

    private readonly Option<string> output =
        Given.Flag("--output", "FILE", "Also write Σ, as *.csv, *.tsv, *.json or *.npy.");

    public static Command Create(Terminal terminal)
    {
        var fit = new FitCommand();
        var command = new Command("fit", Description) { fit.path };
        command.AddAll(
        [
            fit.rows, fit.plot, fit.output, fit.format, .. fit.transform.All, .. fit.radius.All, fit.center, fit.shape,
            .. fit.layout.All,
        ]);
        command.SetAction(parsed => fit.Run(parsed, terminal));
        return command;
    }

    private int Run(ParseResult parsed, Terminal terminal)
    {
        var rowsFile = parsed.Output(rows, FileFormat.Csv, FileFormat.Tsv);
        var (plotFile, sigmaFile) =
            (parsed.Output(plot, FileFormat.Svg), parsed.Output(output, CovarianceFile.Formats));
        var warnings = new List<Warning>();
        FitReport report;
        try
        {
            report = Solve(parsed, terminal, warnings);
        }
        finally
        {
            // Also on failure: how the file was read is often the cause.
            terminal.Progress("");
            terminal.Warn(warnings);
        }

        rowsFile?.WriteTable(report.Rows());
        plotFile?.Write(FitChart.Of(report.Fit).WriteSvg);
        if (sigmaFile is not null)
        {
            CovarianceFile.Write(sigmaFile, report.Fit.Covariance, report.Names);
        }

        if (parsed.GetValue(format) == "json")
        {
            Json.Print(terminal.Out, report.WriteJson);
        }
        else
        {
            report.WriteText(terminal.Out);
        }

        return (int)ExitStatus.Done;
    }

    private FitReport Solve(ParseResult parsed, Terminal terminal, List<Warning> warnings)
    {
        var rho = radius.Read(parsed);
        if (rho is null && (parsed.Has(center) || parsed.Has(shape)))
        {
            throw RadiusOptions.Missing(". Without --center and --shape, fit finds its own region");
        }

        var inputs = new Inputs(layout.Read(parsed), terminal.In, warnings);
        using var data = inputs.Samples(parsed.GetValue(path)!);
        var options = new FitOptions
        {
            Region = rho is { } squared ? Region(parsed, squared, data.Names, inputs with { Layout = new() }) : null,
            Transform = transform.Read(parsed),
            ReplaceZeros = parsed.GetValue(transform.ReplaceZeros),
            Names = data.Names,
            Progress = terminal.Progress,
        };
        var register = new RowRegister(data, keepsLabels: parsed.Has(rows));
        var fit = Fit.Of(register.Watch(transform.Points(parsed, data), terminal), data.Names.Length, options);
        warnings.AddRange(fit.Warnings);
        return new(fit, options, register, warnings);
    }

    private Ellipsoid Region(ParseResult parsed, double rho, string[] names, Inputs inputs)
    {
        var matrix = inputs.Shape(parsed.GetValue(shape), beside: parsed.GetValue(path)!);
        var point = parsed.GetValue(center) switch
        {
            null or "zero" => null,
            "median" => throw new InvalidInputException(
                "--center is the known centre of the region. To let fit find it, leave out --rho and --center."),
            var list => NumberList.Parse(center.Name, list),
        };
        if (point is not null && point.Length != names.Length)
        {
            throw new InvalidInputException($"--center has {point.Length} entries for {names.Length} columns.");
        }

        return new RegionChoice(Mean: null, point, matrix?.Entries, matrix?.Names)
            .For(rho, new double[names.Length, names.Length], names).Region;
    }
}

using System.CommandLine;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

internal sealed class TruncateCommand
{
    private const string Description = """
        From the eigenvalues λ of a normal covariance, gives the eigenvalues μ of the covariance inside the ball,
        the probability α of the ball and the tail 1 − α. From a covariance matrix it gives the mean and covariance
        inside any ball or ellipsoid. ρ is the SQUARED radius.

        Examples:
          untruncate truncate --rho 6 --lambda 0.1,0.3,0.8,2.2
          untruncate truncate --radius 2 --lambda 1,1e-6 --format json
          untruncate truncate --rho 6 --covariance examples/covariance.csv --mean 1,0,0,0.5
          echo '{"rho": 6, "lambda": [0.1, 0.3]}' | untruncate truncate --batch -
        """;

    private static readonly string[] BatchKeys = ["rho", "radius", "lambda", "covariance", .. RegionOptions.BatchKeys];

    private readonly RadiusOptions radius = new();
    private readonly RegionOptions region = new("the mean of the whole law. It is 0 by default.");
    private readonly LayoutOptions layout = new();
    private readonly Option<string> format = FormatOption.Create();
    private readonly Option<string> batch = BatchRunner.CreateOption();
    private readonly Option<string> lambda = Given.Flag("--lambda", "LIST", "λ, separated by commas.");

    private readonly Option<string> spectrum =
        Given.Flag("--spectrum", "FILE", "λ as one row or one column; - is standard input.");

    private readonly Option<string> covariance = Given.Flag("--covariance", "FILE", "Σ, as a square matrix.");

    private Option[] All =>
        [.. radius.All, lambda, spectrum, covariance, .. region.All, batch, format, .. layout.All];

    public static Command Create(Terminal terminal)
    {
        var truncate = new TruncateCommand();
        var command = new Command("truncate", Description);
        command.AddAll(truncate.All);
        command.SetAction(parsed => truncate.Run(parsed, terminal));
        return command;
    }

    private static TruncationReport OfLine(BatchLine line, double rho, RegionChoice choice) =>
        (line.Has("covariance"), line.Has("lambda")) switch
        {
            (true, true) => throw new InvalidInputException("Give lambda or covariance, not both."),
            (true, _) => TruncationReport.OfMatrix(rho, line.Matrix("covariance"), names: null, choice),
            _ when choice.IsGiven => throw NeedsMatrix("the key covariance"),
            _ => TruncationReport.OfSpectrum(rho, line.Spectrum("lambda")),
        };

    private static InvalidInputException NeedsMatrix(string instead) =>
        new($"A mean, a centre or a shape needs the axes of the covariance too. Give the matrix, with {instead}.");

    private int Run(ParseResult parsed, Terminal terminal)
    {
        var source = parsed.OneOf(lambda, spectrum, covariance, batch);
        var (given, text) = (radius.Read(parsed), parsed.GetValue(source)!);
        if ((source == lambda || source == spectrum) && region.All.Any(parsed.Has))
        {
            throw NeedsMatrix(covariance.Name);
        }

        parsed.Refuse(source, source == spectrum || source == covariance || parsed.Has(region.Shape) ? [] : layout.All);
        var warnings = new List<Warning>();
        var inputs = new Inputs(layout.Read(parsed), terminal.In, warnings);
        if (source == batch)
        {
            parsed.RequireJson(batch, format);
            var choice = region.Read(parsed, inputs, beside: text);
            terminal.Warn(warnings);
            return BatchRunner.Run(text, terminal, BatchKeys, (line, json, ofLine) =>
                OfLine(line, line.Rho(given), choice.With(line)).WriteJson(json, ofLine));
        }

        TruncationReport report;
        try
        {
            report = OfFlags(parsed, source, given ?? throw RadiusOptions.Missing(), inputs);
        }
        finally
        {
            // Also on failure: how the file was read is often the cause.
            terminal.Warn(warnings);
        }

        if (parsed.GetValue(format) == "json")
        {
            Json.Print(terminal.Out, json => report.WriteJson(json, warnings));
        }
        else
        {
            report.WriteText(terminal.Out);
        }

        return (int)ExitStatus.Done;
    }

    private TruncationReport OfFlags(ParseResult parsed, Option<string> source, double rho, Inputs inputs)
    {
        var text = parsed.GetValue(source)!;
        if (source != covariance)
        {
            var values = source == spectrum
                ? inputs.Spectrum(text, "lambda")
                : NumberList.Mended(NumberList.Parse(lambda.Name, text), inputs.Warnings);
            return TruncationReport.OfSpectrum(rho, values);
        }

        var choice = region.Read(parsed, inputs, beside: text);
        var matrix = inputs.Matrix(text, assumesZeroMean: choice.Mean is null);
        return TruncationReport.OfMatrix(rho, matrix.Entries, matrix.Names, choice);
    }
}

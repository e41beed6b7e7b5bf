using System.CommandLine;
using Untruncate.Cli.Batch;
using Untruncate.Cli.Data;
using Untruncate.Cli.Input;
using Untruncate.Cli.Output;
using Untruncate.Core;

namespace Untruncate.Cli.Commands;

internal static class ReconstructCommand
{
    private const string Description = """
        Recovers the eigenvalues λ, or the whole covariance Σ, from what is seen inside a ball. ρ is the SQUARED radius.
        A FILE is delimited text, xlsx or JSON; - is standard input.

        Examples:
          untruncate reconstruct --rho 6 --samples examples/samples.csv
          untruncate reconstruct --samples examples/samples.csv --center median --keep 0.8 --output sigma.csv
          untruncate reconstruct --rho 6 --covariance examples/covariance.csv --count 1688
          untruncate reconstruct --rho 6 --mu 0.0986,0.286,0.69,1.27 --method perturbative --order 4
          echo '{"rho": 6, "mu": [0.1, 0.3]}' | untruncate reconstruct --batch -
        """;

    private static readonly string[] BatchKeys =
        ["rho", "radius", "mu", "covariance", "method", "order", "expansionPoint", "splitting", "exactCount", "count"];

    public static Command Create(Terminal terminal)
    {
        var flags = new Flags();
        var command = new Command("reconstruct", Description);
        command.AddAll(flags.All);
        command.SetAction(parsed => Run(parsed, flags, terminal));
        return command;
    }

    private static int Run(ParseResult parsed, Flags flags, Terminal terminal)
    {
        var source = flags.Source(parsed);
        var (rho, choice) = (flags.Radius.Read(parsed), flags.Method.Read(parsed));
        if (source == flags.Batch)
        {
            // A bad flag is one error, not one on every line.
            choice.ToOptions([]);
            return BatchRunner.Run(parsed.GetValue(source)!, terminal, BatchKeys, (line, json, warnings) =>
                SolveLine(line, rho, choice, warnings).WriteJson(json));
        }

        var output = parsed.GetValue(flags.Output);
        CovarianceFile.Check(output, parsed.GetValue(source)!);
        var warnings = new List<string>();
        ReconstructionReport report;
        try
        {
            var options = choice.ToOptions(warnings);
            report = source == flags.Samples
                ? SolveSamples(parsed, flags, terminal, flags.Sample.ReadBall(parsed, rho), options, warnings)
                : SolveMoments(parsed, flags, terminal, rho ?? throw RadiusOptions.Missing(), options, warnings);
        }
        finally
        {
            // Also on failure: how the file was read is often the cause.
            terminal.Warn(warnings);
        }

        if (output is not null)
        {
            CovarianceFile.Write(output, report.Result.Covariance!, report.Names);
        }

        if (parsed.GetValue(flags.Format) == "json")
        {
            Json.Print(terminal.Out, report.WriteJson);
        }
        else
        {
            report.WriteText(terminal.Out);
        }

        return (int)ExitStatus.Done;
    }

    private static ReconstructionReport SolveSamples(
        ParseResult parsed, Flags flags, Terminal terminal, BallChoice choice, ReconstructionOptions options, List<string> warnings)
    {
        using var file = InputFile.Open(parsed.GetValue(flags.Samples)!, terminal.In);
        var layout = flags.Layout.Read(parsed, "samples");
        using var sheet = new Sheet(file, Content.Samples, layout, warnings);
        var data = new Observations(sheet, layout.Columns, flags.Sample.ReadTransform(parsed));
        var ball = Ball.Cut(data, choice, warnings);
        try
        {
            var result = Reconstructor.Reconstruct(ball.Rho, ball.Covariance, options with { SampleSize = ball.Kept });
            return new(ball.Rho, options, result, warnings) { Names = data.Names, Ball = ball, Transform = data.Transform };
        }
        catch (OutsideDomainException outside)
        {
            // The smallest ρ in the message is for this covariance, and a larger ball takes in more rows.
            throw new AdvisedException(outside, $"This ball holds {ball.Kept} of {data.Count} rows; a larger one "
                + "(--keep, --rho) or a better --center may have an exact solution.");
        }
    }

    private static ReconstructionReport SolveMoments(
        ParseResult parsed, Flags flags, Terminal terminal, double rho, ReconstructionOptions options, List<string> warnings)
    {
        if (parsed.GetValue(flags.Mu) is { } list)
        {
            return new(rho, options, Reconstructor.Reconstruct(rho, NumberList.Parse(flags.Mu.Name, list), options), warnings);
        }

        using var file = InputFile.Open(parsed.GetValue(flags.Spectrum) ?? parsed.GetValue(flags.Covariance)!, terminal.In);
        if (parsed.Has(flags.Spectrum))
        {
            var mu = SpectrumFile.Read(file, flags.Layout.Read(parsed, "mu"), warnings);
            return new(rho, options, Reconstructor.Reconstruct(rho, mu, options), warnings);
        }

        var matrix = MatrixFile.Read(file, flags.Layout.Read(parsed, "covariance"), warnings);
        var result = Reconstructor.Reconstruct(rho, matrix.Entries, options with { MatrixTolerance = matrix.Rounding });
        matrix.WarnIfNegativesWereZeroed(result.Mu, warnings);
        return new(rho, options, result, warnings) { Names = matrix.Names };
    }

    /// <summary>What a line leaves out comes from the flags.</summary>
    private static ReconstructionReport SolveLine(BatchLine line, double? givenRho, MethodChoice given, List<string> warnings)
    {
        var rho = line.Rho(givenRho);
        var options = new MethodChoice(
            line.Word("method") ?? given.Method,
            line.Whole("order") ?? given.Order,
            line.Number("expansionPoint") ?? given.ExpansionPoint,
            line.Word("splitting") ?? given.Splitting,
            line.Whole("exactCount") ?? given.ExactCount,
            line.Whole("count") ?? given.Count).ToOptions(warnings);
        var result = !line.Has("covariance") ? Reconstructor.Reconstruct(rho, line.List("mu"), options)
            : !line.Has("mu") ? Reconstructor.Reconstruct(rho, line.Matrix("covariance"), options)
            : throw new InvalidInputException("Give mu or covariance, not both.");
        return new(rho, options, result, warnings);
    }

    private sealed class Flags
    {
        public RadiusOptions Radius { get; } = new();

        public Option<string> Mu { get; } = Input("--mu", "LIST", "The truncated eigenvalues μ, separated by commas.");

        public Option<string> Spectrum { get; } = Input("--spectrum", "FILE", "μ, as one row or one column.");

        public Option<string> Covariance { get; } = Input("--covariance", "FILE", "The covariance inside the ball.");

        public Option<string> Samples { get; } = Input("--samples", "FILE", "Data, one observation a row.");

        public Option<string> Batch { get; } = BatchRunner.CreateOption();

        public SampleOptions Sample { get; } = new();

        public MethodOptions Method { get; } = new();

        public Option<string> Output { get; } = Input("--output", "FILE", "Also write Σ, as CSV or, for *.json, as JSON.");

        public Option<string> Format { get; } = FormatOption.Create();

        public LayoutOptions Layout { get; } = new();

        public Option[] All =>
            [.. Radius.All, Mu, Spectrum, Covariance, Samples, Batch, .. Sample.All, .. Method.All, Output, Format, .. Layout.All];

        /// <summary>The flag that gives the input, once it is clear that all the others apply to it.</summary>
        public Option<string> Source(ParseResult parsed)
        {
            var source = parsed.OneOf(Mu, Spectrum, Covariance, Samples, Batch);
            parsed.Refuse(
                source,
                source == Samples ? [Method.Count]
                : source == Covariance ? [.. Sample.All, Layout.Columns]
                : source == Spectrum ? [.. Sample.All, Output]
                : [.. Sample.All, Output, .. Layout.All]);
            if (source == Batch)
            {
                parsed.RequireJson(Batch, Format);
            }

            return source;
        }

        private static Option<string> Input(string name, string value, string description) =>
            new(name) { Description = description, HelpName = value };
    }
}

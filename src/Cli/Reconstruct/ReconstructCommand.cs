using System.CommandLine;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

internal static class ReconstructCommand
{
    private const string Description = """
        Recovers the eigenvalues λ, or the whole covariance Σ, from what is seen inside a ball.
        ρ is the SQUARED radius. A FILE is delimited text, xlsx or JSON; - is standard input.

        Examples:
          untruncate reconstruct --rho 6 --samples examples/samples.csv
          untruncate reconstruct --samples examples/samples.csv --center median --keep 0.8 --output sigma.csv
          untruncate reconstruct --rho 6 --covariance examples/covariance.csv --count 1688
          untruncate reconstruct --rho 6 --mu 0.0988,0.2874,0.6729,1.1993 --method perturbative --order 4
          echo '{"rho": 6, "mu": [0.1, 0.3]}' | untruncate reconstruct --batch -
        """;

    private static readonly string[] BatchKeys =
        ["rho", "radius", "mu", "covariance", "method", "order", "expansionPoint", "splitting", "exactCount", "count"];

    public static Command Create(Terminal terminal)
    {
        var flags = new ReconstructOptions();
        var command = new Command("reconstruct", Description);
        command.AddAll(flags.All);
        command.SetAction(parsed => Run(parsed, flags, terminal));
        return command;
    }

    private static int Run(ParseResult parsed, ReconstructOptions flags, Terminal terminal)
    {
        var source = flags.Source(parsed);
        if (source == flags.Batch)
        {
            var (rho, choice) = (flags.Radius.Read(parsed), flags.Method.Read(parsed));

            // A bad flag is one error, not one on every line.
            choice.ToOptions([]);
            return BatchRunner.Run(parsed.GetValue(source)!, terminal, BatchKeys, (line, json, warnings) =>
            {
                var solved = SolveLine(line, rho, choice, warnings);
                (parsed.GetValue(flags.Certify) ? solved.Certified() : solved).WriteJson(json);
            });
        }

        var output = parsed.Output(flags.Output, CovarianceFile.Formats);
        var warnings = new List<Warning>();
        ReconstructionReport report;
        try
        {
            report = Solve(parsed, flags, terminal.In, warnings);
            if (parsed.GetValue(flags.Certify))
            {
                report.Certified(ExactInput.Rho(parsed, flags.Radius), ExactInput.List(parsed, flags.Mu));
            }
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

    private static ReconstructionReport Solve(
        ParseResult parsed, ReconstructOptions flags, Stream input, List<Warning> warnings)
    {
        var (source, given) = (flags.Source(parsed), flags.Radius.Read(parsed));
        var (text, options) = (parsed.GetValue(source)!, flags.Method.Read(parsed).ToOptions(warnings));
        var inputs = new Inputs(flags.Layout.Read(parsed), input, warnings);
        if (source == flags.Samples)
        {
            var choice = flags.Sample.Read(parsed, given);
            using var data = inputs.Samples(text);
            var ball = BallSample.Cut(flags.Sample.Transform.Points(parsed, data), data.Names.Length, choice);
            warnings.AddRange(ball.Warnings);
            return SolveSamples(data, ball, choice.Transform, options, warnings);
        }

        var rho = given ?? throw RadiusOptions.Missing();
        if (source != flags.Covariance)
        {
            var mu = source == flags.Mu ? NumberList.Parse(source.Name, text) : inputs.Spectrum(text, "mu");
            return new(rho, options, Reconstructor.Reconstruct(rho, mu, options), warnings);
        }

        var matrix = inputs.Matrix(text);
        var result = Reconstructor.Reconstruct(rho, matrix.Entries, options with { MatrixTolerance = matrix.Rounding });
        matrix.WarnOfRounding(result, warnings);
        return new(rho, options, result, warnings) { Names = matrix.Names };
    }

    private static ReconstructionReport SolveSamples(
        SampleFile data, BallSample ball, Transform transform, ReconstructionOptions options, List<Warning> warnings)
    {
        try
        {
            var result = Reconstructor.Reconstruct(ball.Rho, ball.Covariance, options with { SampleSize = ball.Kept });
            return new(ball.Rho, options, result, warnings)
            {
                Names = data.Names,
                Ball = ball,
                Transform = transform,
                Incomplete = data.Incomplete,
            };
        }
        catch (OutsideDomainException outside)
        {
            // The smallest ρ in the message is for this covariance, and a larger ball takes in more rows.
            throw new AdvisedException(outside, $"This ball holds {ball.Kept} of {data.Count} rows; a larger one "
                + "(--keep, --rho) or a better --center may have an exact solution.");
        }
    }

    /// <summary>What a line leaves out comes from the flags.</summary>
    private static ReconstructionReport SolveLine(
        BatchLine line, double? givenRho, MethodChoice given, List<Warning> warnings)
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
}

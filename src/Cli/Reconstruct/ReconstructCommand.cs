using System.CommandLine;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

internal static class ReconstructCommand
{
    private const string Description = """
        Recovers the eigenvalues λ, or the whole covariance Σ, from what is seen inside a ball.
        ρ is the SQUARED radius. A FILE is delimited text, xlsx, JSON or npy, gzipped or not; - is standard input.
        For a data file with outliers, or with a mean that is not known, use fit.

        Examples:
          untruncate reconstruct --rho 6 --samples examples/samples.csv
          untruncate reconstruct --rho 6 --covariance examples/covariance.csv --count 1688 --method regularized
          untruncate reconstruct --rho 6 --covariance examples/covariance.csv --mean 0.1,0,0,0 --output sigma.csv
          untruncate reconstruct --rho 6 --mu 0.0988,0.2874,0.6729,1.1993 --method perturbative --order 4
          echo '{"rho": 6, "mu": [0.1, 0.3]}' | untruncate reconstruct --batch -
        """;

    private static readonly string[] BatchKeys =
    [
        "rho", "radius", "mu", "covariance", "method", "order", "expansionPoint", "splitting", "exactCount", "count",
        "strength", .. RegionOptions.BatchKeys,
    ];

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
            var inputs = new Inputs(new(), terminal.In, []);
            var region = flags.Region.Read(parsed, inputs, parsed.GetValue(source)!);
            terminal.Warn(inputs.Warnings);
            return BatchRunner.Run(parsed.GetValue(source)!, terminal, BatchKeys, (line, json, warnings) =>
            {
                var solved = SolveLine(line, rho, choice, region, warnings);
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
            var mu = source == flags.Mu
                ? NumberList.Mended(NumberList.Parse(source.Name, text), warnings)
                : inputs.Spectrum(text, "mu");
            return new(rho, options, Reconstructor.Reconstruct(rho, mu, options), warnings);
        }

        var matrix = inputs.Matrix(text, assumesZeroMean: !parsed.Has(flags.Region.Mean));
        var region = flags.Region.Read(parsed, inputs with { Layout = new() }, text);
        var result = SolveMatrix(rho, matrix.Entries, matrix.Names, region, options);
        matrix.WarnOfRounding(result, warnings);
        return new(rho, options, result, warnings) { Names = matrix.Names, Matrix = new(matrix.Entries, matrix.Text) };
    }

    private static Reconstruction SolveMatrix(
        double rho, double[,] covariance, string[]? names, RegionChoice choice, ReconstructionOptions options)
    {
        if (!choice.IsGiven)
        {
            return Reconstructor.Reconstruct(rho, covariance, options);
        }

        // Some users would expect the mean to be the centre, and others 0.
        if (choice is { Mean: null, Center: { } center } && center.Any(value => value != 0))
        {
            throw new InvalidInputException("With a centre, give the mean of the points inside the region too.");
        }

        var (region, mean) = choice.For(rho, covariance, names);
        return Reconstructor.Reconstruct(region, mean, covariance, options);
    }

    private static ReconstructionReport SolveSamples(
        SampleFile data, BallSample ball, Transform transform, ReconstructionOptions options, List<Warning> warnings)
    {
        try
        {
            return new(ball.Rho, options, ball.Reconstruct(options), warnings)
            {
                Names = data.Names,
                Ball = ball,
                Matrix = new(ball.Covariance, IsComputed: true),
                Transform = transform,
                Incomplete = data.Incomplete,
            };
        }
        catch (OutsideDomainException outside)
        {
            // The smallest ρ in the message is for this covariance, and a larger ball takes in more rows.
            throw new AdvisedException(outside,
                $"This ball holds {ball.Kept} of {data.Count} rows. Use `untruncate fit`, "
                + "which chooses its own region. If this ball is a given, --method regularized gives an estimate.");
        }
    }

    /// <summary>What a line leaves out comes from the flags.</summary>
    private static ReconstructionReport SolveLine(
        BatchLine line, double? givenRho, MethodChoice given, RegionChoice givenRegion, List<Warning> warnings)
    {
        var rho = line.Rho(givenRho);
        var options = new MethodChoice(
            line.Word("method") ?? given.Method,
            line.Whole("order") ?? given.Order,
            line.Number("expansionPoint") ?? given.ExpansionPoint,
            line.Word("splitting") ?? given.Splitting,
            line.Whole("exactCount") ?? given.ExactCount,
            line.Whole("count") ?? given.Count,
            line.Number("strength") ?? given.Strength).ToOptions(warnings);
        var region = givenRegion.With(line);
        var covariance = line.Has("covariance") ? line.Matrix("covariance") : null;
        var result = (covariance, line.Has("mu")) switch
        {
            (not null, true) => throw new InvalidInputException("Give mu or covariance, not both."),
            (not null, _) => SolveMatrix(rho, covariance, names: null, region, options),
            _ when region.IsGiven => throw new InvalidInputException("A mean, a centre or a shape needs a covariance."),
            _ => Reconstructor.Reconstruct(rho, line.Spectrum("mu"), options),
        };
        return new(rho, options, result, warnings) { Matrix = covariance is null ? null : new(covariance) };
    }
}

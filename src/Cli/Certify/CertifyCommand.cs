using System.CommandLine;
using Rationals;
using Untruncate.Core;
using Untruncate.Exact;
using Untruncate.Files;

namespace Untruncate.Cli;

internal static class CertifyCommand
{
    private const string Description = """
        Proves that the true λ lies in the printed box, and bounds the error of a result from any program.
        Every number is read as an exact decimal. ρ is the SQUARED radius.

        Examples:
          untruncate certify --rho 6 --mu 0.1,0.3,0.7,1.2 --digits 30
          untruncate certify --rho 6 --mu 0.1,0.3,0.7,1.2 --lambda 0.101286,0.314636,0.849926,2.25063 --tolerance 1e-5
          untruncate certify --rho 6 --covariance examples/covariance.csv
        """;

    public static Command Create(Terminal terminal)
    {
        var flags = new Flags();
        var command = new Command("certify", Description);
        command.AddAll(
        [
            .. flags.Ball.All, flags.Mu, flags.Covariance, flags.Lambda, flags.Tolerance, flags.Digits, flags.Format,
            .. flags.Layout.All.Except([flags.Layout.Columns]),
        ]);
        command.SetAction(parsed => (int)Run(parsed, flags, terminal));
        return command;
    }

    private static ExitStatus Run(ParseResult parsed, Flags flags, Terminal terminal)
    {
        var rho = ExactInput.Rho(parsed, flags.Ball) ?? throw RadiusOptions.Missing();
        var warnings = new List<Warning>();
        var matrix = ReadMatrix(parsed, flags, terminal, warnings);
        var (mu, candidate) = (ExactInput.List(parsed, flags.Mu), ExactInput.List(parsed, flags.Lambda));
        var tolerance = ExactInput.Number(parsed, flags.Tolerance);
        var digits = parsed.GetValue(flags.Digits);
        if (Complaint(mu, matrix?.Size ?? mu!.Length, candidate, tolerance, digits) is { } complaint)
        {
            throw new InvalidInputException(complaint);
        }

        var certificate = matrix?.Prove(rho, digits) ?? Certificate.Prove(rho, mu!, digits);
        var bound = candidate is null ? null : ErrorBound.Of([certificate.RelativeError(candidate)]);
        var passes = tolerance is null || !bound!.Exceeds(tolerance.Value);

        // Two more digits keep the printed box, with both ends rounded outward, narrower than 10^−digits of λ.
        var box = certificate.Lambda
            .Select(side => (Decimals.Below(side.Lower, digits + 2), Decimals.Above(side.Upper, digits + 2)));
        var scope = "against the exact solution for rho as typed and "
            + (matrix?.Scope("the matrix as written") ?? "mu as typed");
        warnings.AddRange(bound?.Warnings ?? []);
        terminal.Warn(bound?.Warnings ?? []);
        if (parsed.GetValue(flags.Format) == "json")
        {
            WriteJson(terminal.Out, box, bound, tolerance is null ? null : passes, scope, warnings);
        }
        else
        {
            WriteText(terminal.Out, box, bound);
        }

        if (!passes)
        {
            terminal.Error.WriteLine($"error: The bound on the relative error, {bound!.Text}, is above the tolerance.");
        }

        return passes ? ExitStatus.Done : ExitStatus.CheckFailed;
    }

    /// <summary>Null if μ is given as a list.</summary>
    private static ExactMatrix? ReadMatrix(ParseResult parsed, Flags flags, Terminal terminal, List<Warning> warnings)
    {
        if (parsed.OneOf(flags.Mu, flags.Covariance) == flags.Mu)
        {
            parsed.Refuse(flags.Mu, flags.Layout.All);
            return null;
        }

        try
        {
            var text = new Inputs(flags.Layout.Read(parsed), terminal.In, warnings)
                .MatrixText(parsed.GetValue(flags.Covariance)!);
            var matrix = new ExactMatrix(text.GetLength(0), (i, j) => text[i, j]);
            if (!matrix.IsSymmetric)
            {
                matrix.RequireNearlySymmetric();
                warnings.Add(new("asymmetry-averaged",
                    "Mirrored entries of the matrix differ in their last digits. The proof is for their means."));
            }

            return matrix;
        }
        finally
        {
            // Also on failure: how the file was read is often the cause.
            terminal.Warn(warnings);
        }
    }

    private static string? Complaint(Rational[]? mu, int size, Rational[]? candidate, Rational? tolerance, int digits)
    {
        var negative = Array.FindIndex(mu ?? [], value => value.Sign < 0);
        return (candidate, tolerance) switch
        {
            _ when negative >= 0 => $"--mu, entry {negative + 1}, is negative; a variance cannot be.",
            _ when digits is < 1 or > Certificate.MaxDigits =>
                $"--digits must be from 1 to {Certificate.MaxDigits}, but it is {digits}.",
            (not null, _) when candidate.Length != size => $"--lambda has {candidate.Length} entries, but "
                + (mu is null ? $"the matrix has {size} rows." : $"--mu has {size}."),
            (null, not null) => "--tolerance needs --lambda, the result to check.",
            (_, { Sign: < 0 }) => "--tolerance must not be negative.",
            _ => null,
        };
    }

    private static void WriteJson(
        TextWriter output,
        IEnumerable<(string Lower, string Upper)> box,
        ErrorBound? bound,
        bool? passes,
        string scope,
        List<Warning> warnings) =>
        Json.Print(output, json =>
        {
            json.WriteList("enclosure", box, side =>
            {
                json.WriteStartObject();
                json.WriteString("lower", side.Lower);
                json.WriteString("upper", side.Upper);
                json.WriteEndObject();
            });
            bound?.WriteJson(json);
            if (passes is not null)
            {
                json.WriteBoolean("withinTolerance", passes.Value);
            }

            json.WriteString("boundScope", scope);
            json.WriteWarnings(warnings);
        });

    private static void WriteText(TextWriter output, IEnumerable<(string Lower, string Upper)> box, ErrorBound? bound)
    {
        var table = new Table("k", "lambda is at least", "and at most");
        foreach (var (k, side) in box.Index())
        {
            table.Add($"{k + 1}", side.Lower, side.Upper);
        }

        table.WriteText(output);
        if (bound is not null)
        {
            output.WriteLine();
            output.WriteLine($"proved bound on the largest relative error of --lambda: {bound.Text}");
        }
    }

    private sealed class Flags
    {
        public RadiusOptions Ball { get; } = new();

        public Option<string> Mu { get; } = Given.Flag("--mu", "LIST", "The truncated eigenvalues μ.");

        public Option<string> Covariance { get; } =
            Given.Flag("--covariance", "FILE", $"The covariance inside the ball, of up to {Certificate.MaxRows} rows.");

        public LayoutOptions Layout { get; } = new();

        public Option<string> Lambda { get; } =
            Given.Flag("--lambda", "LIST", "A result to check, in the order of μ. For a matrix that is ascending.");

        public Option<string> Tolerance { get; } =
            Given.Flag("--tolerance", "T", "Exit with status 1 if the error bound is above this.");

        public Option<int> Digits { get; } = new("--digits")
        {
            Description = $"Correct digits of the box, up to {Certificate.MaxDigits}.",
            HelpName = "N",
            DefaultValueFactory = _ => 20,
        };

        public Option<string> Format { get; } = FormatOption.Create();
    }
}

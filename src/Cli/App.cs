using System.CommandLine;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>
/// Parses the command line, runs the command and turns any failure into a message and an exit status.
/// </summary>
internal static partial class App
{
    private const string Description = """
        Recovers the covariance of a normal vector from its covariance inside a ball, after Palombi and Toti
        (arXiv:1207.1256). Everywhere ρ is the SQUARED radius of the ball; --radius r stands for --rho r².

        Examples:
          untruncate truncate --rho 6 --lambda 0.1,0.3,0.8,2.2
          untruncate reconstruct --rho 6 --samples examples/samples.csv

        Exit status: 0 done, 1 a check failed, 2 bad usage or input, 3 no solution.
        """;

    static partial void AddAudit(RootCommand root, Terminal terminal);

    static partial void AddConjecture(RootCommand root, Terminal terminal);

    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand(Description)
        {
            FitCommand.Create(terminal),
            TruncateCommand.Create(terminal),
            ReconstructCommand.Create(terminal),
            VerifyCommand.Create(terminal),
            CertifyCommand.Create(terminal),
            TablesCommand.Create(terminal),
            ExploreCommand.Create(terminal),
            StudyCommand.Create(terminal),
            FiguresCommand.Create(terminal),
        };
        AddAudit(root, terminal);
        AddConjecture(root, terminal);

        // Without this, an argument that starts with @ would be replaced by the contents of a file.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
            {
                var causes = string.Join(" ", parsed.Errors.Select(error => error.Message));
                throw new Core.InvalidInputException($"{causes} See --help.");
            }

            var status = parsed.Invoke(new InvocationConfiguration
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            });
            terminal.Out.Flush();
            return status;
        }
        catch (Exception exception)
        {
            var failure = Failure.From(exception);
            terminal.Error.WriteLine($"error: {PlainText.Line(failure.Message)}");
            return (int)failure.Status;
        }
    }
}

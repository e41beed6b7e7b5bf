using System.CommandLine;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>
/// Parses the command line, runs the command and turns any failure into a message and an exit status.
/// </summary>
internal static class App
{
    private const string Description = """
        Recovers the covariance of a normal vector from its covariance inside a ball, after Palombi and Toti
        (arXiv:1207.1256). Everywhere ρ is the SQUARED radius of the ball; --radius r stands for --rho r².

        Examples:
          untruncate fit examples/castings.csv
          untruncate reconstruct --rho 6 --samples examples/samples.csv
          untruncate fit --help

        Exit status: 0 done, 1 a check failed, 2 bad usage or input, 3 no solution.
        """;

    public static int Run(string[] args, Terminal terminal)
    {
        (Command Command, string Summary)[] commands =
        [
            (FitCommand.Create(terminal), "The mean, the covariance and the outliers of a data file."),
            (ReconstructCommand.Create(terminal), "The whole covariance, from what is seen inside a ball."),
            (TruncateCommand.Create(terminal), "What a ball leaves of a normal law, and its probability."),
            (CertifyCommand.Create(terminal), "A proved bound on the error of a reconstruction."),
            (new AuditCommand(terminal).Create(), "Where another program is wrong, with proof."),
            (ConjectureCommand.Create(terminal), "Refute or prove a statement of your own."),
            (VerifyCommand.Create(terminal), "Check the statements of the paper."),
            (ExploreCommand.Create(terminal), "The domain, and the signs and convergence of the series."),
            (StudyCommand.Create(terminal), "The bias and variance of each estimator, by simulation."),
            (TablesCommand.Create(terminal), "The coefficients of the series, as exact fractions."),
            (FiguresCommand.Create(terminal), "The paper's figures."),
        ];
        var root = new RootCommand(Description);
        foreach (var (command, summary) in commands)
        {
            // The list of commands gives each one line. Its examples are for its own help.
            command.Description = args.Contains(command.Name) ? command.Description : summary;
            root.Add(command);
        }

        // Without this, an argument that starts with @ would be replaced by the contents of a file.
        var parsed = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Action is System.CommandLine.Invocation.ParseErrorAction)
            {
                throw new Core.InvalidInputException($"{Mistake(parsed)} See --help.");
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

    /// <summary>The parser's own words for a missing or misspelt command do not say which commands there are.</summary>
    private static string Mistake(ParseResult parsed)
    {
        var choices = parsed.CommandResult.Command.Subcommands;
        if (choices.Count == 0)
        {
            return string.Join(" ", parsed.Errors.Select(error => error.Message));
        }

        var unknown = parsed.UnmatchedTokens is [var first, ..] ? $"{Cell.Quote(first)} is not a command. " : "";
        return $"{unknown}Give one of {string.Join(", ", choices.Select(choice => choice.Name))}.";
    }
}

using System.CommandLine;
using Untruncate.Claims;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

internal static class ConjectureCommand
{
    private const string Description = """
        Searches for a counterexample to a statement about all spectra, or proves it on a box.
        The exit status is 0 if it holds, and 1 if it is refuted or undecided.

        Names:      rho, v, alpha, lambda[k], mu[k], moment[k,l], jacobian[k,l], tilde, F[j], D, Xi,
                    term[n,k], series[n,k]. Axes ascend from 1 to v, and a free k or l means every axis.
        Operations: + - * / ^, abs, sqrt, log, exp; sum, product, mean, min and max of a list such as mu/lambda;
                    < <= = != >= >, and, or, where.

        Examples:
          untruncate conjecture 'sum(mu) + 2*max(mu) < rho'
          untruncate conjecture 'mu[k] < mu[l]' --where 'lambda[k] < lambda[l]' --plot margin.svg
          untruncate conjecture 'mu[k] < 0.99*lambda[k]' --dimension 2 --ratio 0.5..8 --prove
          untruncate conjecture --file examples/conjectures.txt
        """;

    public static Command Create(Terminal terminal)
    {
        var statement = new Argument<string?>("STATEMENT")
        {
            Description = "The conjecture, in quotes.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var flags = new QuestionOptions();
        var file = Given.Flag("--file", "FILE", "Run the conjectures of a file, one a line. - is standard input.");
        var plot = Given.Flag("--plot", "FILE", "Also draw the margin, as SVG.");
        var format = FormatOption.Create();
        var command = new Command("conjecture", Description) { statement };
        command.AddAll([.. flags.All, flags.Where, flags.Input, file, plot, format]);
        command.SetAction(parsed =>
        {
            var (text, path) = (parsed.GetValue(statement), parsed.GetValue(file));
            if (text is null == path is null)
            {
                throw new InvalidInputException("Give either a statement in quotes or --file. See --help.");
            }

            if (path is not null)
            {
                parsed.Refuse(file, plot, flags.Input);
            }
            else if (File.Exists(text))
            {
                throw new InvalidInputException($"{text} is a file. Use --file to run the conjectures in it.");
            }

            var figure = parsed.Output(plot, FileFormat.Svg);
            var isJson = parsed.GetValue(format) == "json";
            try
            {
                var holds = path is null
                    ? AskOne(flags.Read(text!, "", parsed), figure, isJson, terminal)
                    : AskAll(ConjectureFile.Read(path, terminal.In, flags, parsed), isJson, terminal);
                return (int)(holds ? ExitStatus.Done : ExitStatus.CheckFailed);
            }
            catch (FormulaMistake mistake)
            {
                mistake.Show(terminal.Error);
                return (int)ExitStatus.InvalidInput;
            }
        });
        return command;
    }

    private static bool AskOne(Question question, OutputFile? figure, bool isJson, Terminal terminal)
    {
        var inquiry = question.Ask(terminal);
        figure?.Write(MarginPlot.Of(question, inquiry).WriteSvg);
        if (isJson)
        {
            Json.Print(terminal.Out, json => ConjectureReport.WriteJson(json, question, inquiry));
        }
        else
        {
            ConjectureReport.WriteText(terminal.Out, question, inquiry);
        }

        return inquiry.Verdict.IsHolds;
    }

    private static bool AskAll(List<(int Line, Question Question)> suite, bool isJson, Terminal terminal)
    {
        var answers = new List<(int Line, Question Question, Inquiry Inquiry)>();
        foreach (var (line, question) in suite)
        {
            answers.Add((line, question, question.Ask(terminal)));
            if (!isJson)
            {
                terminal.Out.Write($"line {line}: ");
                ConjectureReport.WriteText(terminal.Out, question, answers[^1].Inquiry);
                terminal.Out.WriteLine();
                terminal.Out.Flush();
            }
        }

        var counts = new[] { Verdict.Refuted, Verdict.Undecided, Verdict.Holds }
            .Select(verdict => (verdict.Word, Count: answers.Count(answer => answer.Inquiry.Verdict.Equals(verdict))))
            .Where(verdict => verdict.Count > 0).ToArray();
        if (isJson)
        {
            Json.Print(terminal.Out, json =>
            {
                json.WriteString("verdict", counts[0].Word);
                json.WriteList("conjectures", answers, answer =>
                {
                    json.WriteStartObject();
                    json.WriteNumber("line", answer.Line);
                    ConjectureReport.WriteJson(json, answer.Question, answer.Inquiry);
                    json.WriteEndObject();
                });
            });
        }
        else
        {
            terminal.Out.WriteLine($"Verdicts: {string.Join(", ", counts.Select(c => $"{c.Word} {c.Count}"))}.");
        }

        return answers.All(answer => answer.Inquiry.Verdict.IsHolds);
    }
}

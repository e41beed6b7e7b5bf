using System.CommandLine;
using Untruncate.Claims;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

internal sealed class AuditCommand(Terminal terminal)
{
    private const string Description = """
        Finds where another program is wrong, with proof. It starts the command after --, without a shell, and sends
        it one line at a time: {"rho": …, "lambda": […]}, or "mu" for reconstruct. ρ is the SQUARED radius. The program
        answers each with one line, {"alpha": …}, {"tail": …}, {"mu": […]} or {"lambda": […]}, and flushes it.
        The exit status is 1 if there are findings.

        Examples:
          untruncate audit --task truncate -- untruncate truncate --batch -
          untruncate audit --task alpha --html audit.html -- Rscript examples/adapters/mgcv.R
          untruncate audit --task tail --max-spread 1 --save known.json -- python3 examples/adapters/scipy_chi2.py
          untruncate audit --baseline known.json --junit audit.xml -- python3 examples/adapters/scipy_chi2.py
          untruncate audit --task alpha --write-problems problems.csv
          untruncate audit --task alpha --problems problems.csv --answers answers.csv
        """;

    private readonly AuditFlags flags = new();
    private readonly Option<string> format = FormatOption.Create();
    private readonly Option<string> html = Given.Flag("--html", "FILE", "Also write a one-page report with a plot.");
    private readonly Option<string> junit = Given.Flag("--junit", "FILE", "Also write JUnit XML, for CI.");
    private readonly Option<string> save = Given.Flag("--save", "FILE", "Save the audit, for --replay and --baseline.");

    private readonly Option<string> writeProblems = Given.Flag(
        "--write-problems", "FILE", "Only write the problems, as JSON Lines, or as a table for .csv and .tsv.");

    private readonly Option<string> answers = Given.Flag(
        "--answers", "FILE", "Judge these answers to --problems, one a line, instead of running a command.");

    private readonly Argument<string[]> program = new("command")
    {
        Description = "After --: the program to audit, and its arguments.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public Command Create()
    {
        var command = new Command("audit", Description) { program };
        command.AddAll([.. flags.All, writeProblems, answers, save, html, junit, format]);
        command.SetAction(parsed =>
        {
            var words = Words(parsed);
            var (task, options) = flags.Read(parsed, terminal.In);
            return (int)(parsed.Has(writeProblems) ? Export(parsed, task, options) : Run(parsed, words, task, options));
        });
        return command;
    }

    private string[] Words(ParseResult parsed)
    {
        var words = parsed.GetValue(program) ?? [];
        var ways = (words.Length > 0 ? 1 : 0) + new[] { writeProblems, answers }.Count(parsed.Has);
        return words is [['-', ..] stray, ..] ? throw new InvalidInputException($"Unknown flag '{stray}'. See --help.")
            : ways != 1 ? throw new InvalidInputException("Give one of: -- COMMAND, --write-problems, --answers.")
            : words;
    }

    private ExitStatus Export(ParseResult parsed, AuditTask task, AuditOptions options)
    {
        parsed.Refuse(writeProblems, [save, html, junit, .. flags.Timeouts]);
        var file = parsed.Output(writeProblems, FileFormat.Jsonl, FileFormat.Csv, FileFormat.Tsv)!;
        var problems = Audit.Problems(task, options);
        AuditFiles.WriteProblems(file, problems);
        if (parsed.GetValue(format) == "json")
        {
            Json.Print(terminal.Out, json => json.WriteNumber("problems", problems.Count));
        }
        else
        {
            terminal.Out.WriteLine($"Wrote {problems.Count} problems. Put {AuditWords.answer(task)} for each on a line "
                + "of another file, and give the two as --problems and --answers.");
        }

        return ExitStatus.Done;
    }

    private ExitStatus Run(ParseResult parsed, string[] words, AuditTask task, AuditOptions options)
    {
        var page = parsed.Output(html, FileFormat.Html);
        var suite = parsed.Output(junit, FileFormat.Xml);
        var record = parsed.Output(save, FileFormat.Json);
        var path = parsed.GetValue(answers);
        var run = new AuditRun(
            path ?? string.Join(' ', words), options.Problems.Count == 0 ? options.Seed : null, Judge());
        terminal.Warn(run.Warnings);
        if (parsed.GetValue(format) == "json")
        {
            AuditJson.Write(terminal.Out, run);
        }
        else
        {
            AuditText.Write(terminal.Out, run);
        }

        terminal.Out.Flush();
        record?.Write(run.Report.Save);
        page?.Write(output => AuditHtml.Write(output, run));
        suite?.Write(output => AuditJUnit.Write(output, run));
        return run.Report.Passed ? ExitStatus.Done : ExitStatus.CheckFailed;

        AuditReport Judge()
        {
            options.Progress = terminal.Progress;
            try
            {
                return path is null ? Audit.Program(task, words, options) : JudgeFile(parsed, path, task, options);
            }
            finally
            {
                terminal.Progress("");
            }
        }
    }

    private AuditReport JudgeFile(ParseResult parsed, string path, AuditTask task, AuditOptions options)
    {
        parsed.Refuse(answers, flags.Timeouts);
        return options.Problems.Count > 0
            ? Audit.Answers(task, AuditFiles.Answers(path, terminal.In, task, options.Problems.Count), options)
            : throw new InvalidInputException("--answers needs --problems: the file that --write-problems wrote.");
    }
}

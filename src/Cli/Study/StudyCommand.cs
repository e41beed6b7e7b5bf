using System.CommandLine;
using Untruncate.Core;

namespace Untruncate.Cli;

internal static class StudyCommand
{
    private const string Description = """
        Simulates section 5 of the paper for any spectrum: draws N points, keeps those in the ball, reconstructs λ with
        each estimator, and reports bias, variance, mean squared error, median and failure rate.
        ρ is the SQUARED radius.

        Examples:
          untruncate study --lambda 0.1,0.3,0.8,2.2 --rho 6 --sizes 200,2000
          untruncate study --lambda 1,5 --radius 3,4 --sizes 100 --replicates 1000 --seed 7 --format json
          untruncate study --paper --format csv > study.csv
        """;

    public static Command Create(Terminal terminal)
    {
        var lambda = List("--lambda", "The true spectrum λ, separated by commas.");
        var rho = List("--rho", "The SQUARED radii ρ.");
        var radius = List("--radius", "The radii; stands for --rho with their squares.");
        var sizes = List("--sizes", "The numbers N of points drawn, before truncation.");
        var order = new Option<string>("--order") { Description = "The highest order. [default: 4]", HelpName = "N" };
        var paper = new Option<bool>("--paper") { Description = "Use the paper's λ, radii and sizes, unless given." };
        var (simulation, format) = (new SimulationOptions(), FormatOption.Create("csv"));
        var command = new Command("study", Description);
        command.AddAll([lambda, rho, radius, sizes, paper, order, .. simulation.All, format]);
        command.SetAction(parsed =>
        {
            double[]? Numbers(Option<string> option) => parsed.GetValue(option) switch
            {
                { } text => NumberList.Parse(option.Name, text),
                _ when parsed.GetValue(paper) => null,
                _ => throw new InvalidInputException($"Give {option.Name}, or --paper for the paper's. See --help."),
            };

            var design = simulation.Read(
                parsed,
                Numbers(lambda),
                parsed.Has(radius) ? Squares(Numbers(parsed.OneOf(rho, radius))!) : Numbers(rho),
                Numbers(sizes)?.Select(size => SimulationOptions.Count(sizes.Name, size)).ToArray(),
                parsed.Number(order) is { } highest ? SimulationOptions.Count(order.Name, highest) : null);
            var report = new StudyReport(design, simulation.Run(parsed, design, terminal));
            terminal.Warn(report.Warnings);
            Action<TextWriter, StudyReport> write = parsed.GetValue(format) switch
            {
                "json" => StudyData.WriteJson,
                "csv" => StudyData.WriteCsv,
                _ => StudyText.Write,
            };
            write(terminal.Out, report);
            return (int)ExitStatus.Done;
        });
        return command;
    }

    private static Option<string> List(string name, string description) =>
        new(name) { Description = description, HelpName = "LIST" };

    private static double[] Squares(double[] radii) =>
        Array.ConvertAll(radii, radius => RadiusOptions.Squared(rho: null, radius)!.Value);
}

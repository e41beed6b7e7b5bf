using System.CommandLine;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

internal static class FiguresCommand
{
    private const string Description = """
        Computes Figures 1 to 7 of the paper, and writes each as figure-N.svg with its data in figure-N.csv.
        Figures 6 and 7 come from the paper's simulation at ρ = 6, which takes a few seconds.

        Examples:
          untruncate figures --output figures
          untruncate figures --output figures --replicates 500 --seed 7
        """;

    public static Command Create(Terminal terminal)
    {
        var output = new Option<string>("--output")
        {
            Description = "The folder to write to. It is created if need be.",
            HelpName = "DIR",
            Required = true,
        };
        var (simulation, format) = (new SimulationOptions(), FormatOption.Create());
        var command = new Command("figures", Description);
        command.AddAll([output, .. simulation.All, format]);
        command.SetAction(parsed =>
        {
            var design = simulation.Read(parsed, lambda: null, [SpectrumFigures.Rho], sizes: null, order: null);
            var folder = CreateFolder(parsed.GetValue(output)!);

            // The figures that cost nothing go first, so that a folder that cannot be written to is found at once.
            List<Figure> figures =
            [
                Write(folder, 1, DomainFigure.Draw(), DomainFigure.WriteCsv),
                Write(folder, 2, TallisFigures.Determinant()),
                Write(folder, 3, SpectrumFigures.Orders(design.Lambda)),
                Write(folder, 4, SpectrumFigures.Levels(design.Lambda)),
                Write(folder, 5, TallisFigures.Xi()),
            ];
            var points = simulation.Run(parsed, design, terminal);
            figures.Add(Write(folder, 6, SamplingFigures.BiasAndVariance(design, points)));
            figures.Add(Write(folder, 7, SamplingFigures.Amplification(design, points)));
            Print(terminal.Out, figures, parsed.GetValue(format) == "json");
            return (int)ExitStatus.Done;
        });
        return command;
    }

    private static string CreateFolder(string path)
    {
        try
        {
            Directory.CreateDirectory(path);
            return path;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InvalidInputException($"--output: cannot create the folder '{path}': {exception.Message}");
        }
    }

    private static Figure Write(string folder, int number, Chart chart, Action<TextWriter>? writeCsv = null)
    {
        var stem = Path.Combine(folder, $"figure-{number}");
        var figure = new Figure(number, chart.Title, $"{stem}.svg", $"{stem}.csv");
        WholeFile.Write(figure.Svg, (chart with { Title = $"Figure {number}. {chart.Title}" }).WriteSvg);
        WholeFile.Write(figure.Csv, writeCsv ?? chart.WriteCsv);
        return figure;
    }

    private static void Print(TextWriter output, List<Figure> figures, bool asJson)
    {
        if (!asJson)
        {
            var table = new Table("figure", "picture", "data", "shows");
            figures.ForEach(figure => table.Add($"{figure.Number}", figure.Svg, figure.Csv, figure.Title));
            table.WriteText(output);
            return;
        }

        Json.Print(output, json => json.WriteList("figures", figures, figure =>
        {
            json.WriteStartObject();
            json.WriteNumber("number", figure.Number);
            json.WriteString("title", figure.Title);
            json.WriteString("svg", figure.Svg);
            json.WriteString("csv", figure.Csv);
            json.WriteEndObject();
        }));
    }

    private sealed record Figure(int Number, string Title, string Svg, string Csv);
}

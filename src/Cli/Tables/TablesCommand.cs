using System.CommandLine;
using Untruncate.Core;
using Untruncate.Exact;

namespace Untruncate.Cli;

internal static class TablesCommand
{
    private const string Description = """
        Derives the coefficients γ of one perturbative order in exact rationals, for all dimensions v at once.
        Order 2 with --general is the paper's Table 1; orders 3 and 4 are its Tables 2 and 3.

        Examples:
          untruncate tables --order 4
          untruncate tables --order 6 --general --format latex > gamma.tex
        """;

    public static Command Create(Terminal terminal)
    {
        var order = new Option<int>("--order")
        {
            Description = $"The perturbative order, from 1 to {GammaTable.MaxOrder}.",
            HelpName = "N",
            Required = true,
        };
        var general = new Option<bool>("--general")
        {
            Description = "Keep the rows with ζ₁, which is 0 when μ̃ is the mean of μ.",
        };
        var format = FormatOption.Create("csv", "latex");
        var command = new Command("tables", Description) { order, general, format };
        command.SetAction(parsed =>
            Print(parsed.GetValue(order), parsed.GetValue(general), parsed.GetValue(format), terminal.Out));
        return command;
    }

    private static void Print(int order, bool general, string? format, TextWriter output)
    {
        if (order is < 1 or > GammaTable.MaxOrder)
        {
            throw new InvalidInputException($"--order must be from 1 to {GammaTable.MaxOrder}, but it is {order}.");
        }

        Action<GammaTable, TextWriter> write = format switch
        {
            "json" => GammaRecords.WriteJson,
            "csv" => GammaRecords.WriteCsv,
            "latex" => GammaPages.WriteLatex,
            _ => GammaPages.WriteText,
        };
        write(GammaTable.Derive(order, general), output);
    }
}

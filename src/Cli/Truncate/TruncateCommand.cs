using System.CommandLine;
using System.Text.Json;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

internal static class TruncateCommand
{
    private const string Description = """
        From the eigenvalues λ of a normal covariance, gives the eigenvalues μ of the covariance inside the ball
        and the probability α of the ball. ρ is the SQUARED radius.

        Examples:
          untruncate truncate --rho 6 --lambda 0.1,0.3,0.8,2.2
          untruncate truncate --radius 2 --lambda 1,1e-6 --format json
          echo '{"rho": 6, "lambda": [0.1, 0.3]}' | untruncate truncate --batch -
        """;

    private static readonly string[] BatchKeys = ["rho", "radius", "lambda"];

    public static Command Create(Terminal terminal)
    {
        var (radius, layout, format) = (new RadiusOptions(), new LayoutOptions(), FormatOption.Create());
        var lambda = Given.Flag("--lambda", "LIST", "λ, separated by commas.");
        var spectrum = Given.Flag("--spectrum", "FILE", "λ as one row or one column; - is standard input.");
        var batch = BatchRunner.CreateOption();
        var command = new Command("truncate", Description);
        command.AddAll([.. radius.All, lambda, spectrum, batch, format, .. layout.All]);
        command.SetAction(parsed =>
        {
            var source = parsed.OneOf(lambda, spectrum, batch);
            var (given, text) = (radius.Read(parsed), parsed.GetValue(source)!);
            parsed.Refuse(source, source == spectrum ? [] : layout.All);
            if (source == batch)
            {
                parsed.RequireJson(batch, format);
                return BatchRunner.Run(text, terminal, BatchKeys, (line, json, warnings) =>
                {
                    var rho = line.Rho(given);
                    WriteJson(json, rho, TruncationMap.Truncate(rho, line.List("lambda")), warnings);
                });
            }

            var rho = given ?? throw RadiusOptions.Missing();
            var warnings = new List<Warning>();
            var values = source == spectrum
                ? new Inputs(layout.Read(parsed), terminal.In, warnings).Spectrum(text, "lambda")
                : NumberList.Parse(lambda.Name, text);
            var result = TruncationMap.Truncate(rho, values);
            terminal.Warn(warnings);
            if (parsed.GetValue(format) == "json")
            {
                Json.Print(terminal.Out, json => WriteJson(json, rho, result, warnings));
            }
            else
            {
                WriteText(terminal.Out, rho, values, result);
            }

            return (int)ExitStatus.Done;
        });
        return command;
    }

    private static void WriteJson(Utf8JsonWriter json, double rho, Truncation result, List<Warning> warnings)
    {
        json.WriteNumber("rho", rho);
        json.WriteList("mu", result.Mu);
        json.WriteNumber("alpha", result.Alpha);
        json.WriteNumber("logAlpha", result.LogAlpha);
        json.WriteWarnings(warnings);
    }

    private static void WriteText(TextWriter output, double rho, double[] lambda, Truncation result)
    {
        var summary = new Table("rho", $"{Table.Number(rho)} (the squared radius)");
        summary.Add("alpha", double.IsNormal(result.Alpha) ? Table.Number(result.Alpha) : "too small for a double");
        summary.Add("log alpha", Table.Number(result.LogAlpha));
        summary.WriteText(output);
        output.WriteLine();
        Table.WriteLists(output, ("lambda", lambda, null), ("mu", result.Mu, null));
    }
}

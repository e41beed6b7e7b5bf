using System.CommandLine;
using Untruncate.Claims;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>The flags of the four topics. The limits keep the largest run to about a minute.</summary>
internal static class ExploreCommand
{
    private const string Description = """
        Looks into the paper's open points. Each topic prints tables, JSON or CSV, and draws an SVG with --plot.

        Examples:
          untruncate explore domain --dimension 3 --plot domain.svg
          untruncate explore xi --dimensions 1..20,1000
          untruncate explore signs --rho 1,6,10 --format csv
          untruncate explore convergence --lambda 0.5,1,2 --table errors
        """;

    private const int MostDomainDimensions = 16;

    // Beyond this ratio of λ to ρ, the rounding of μ is a visible part of the errors that convergence reports.
    private const double WidestRatio = 1e6;

    private delegate Exploration SeriesTopic(double[] lambda, double[] rhos, int order, Terminal terminal);

    public static Command Create(Terminal terminal) => new("explore", Description)
    {
        Domain(terminal),
        Xi(terminal),
        Series(
            new("signs", "Certifies the signs of the corrections, and finds where their pattern breaks."),
            ["signs"], (Least: 1, Usual: 8, Most: 120), SeriesExploration.Signs, terminal),
        Series(
            new("convergence", "Measures the error of the series and of its Padé form, order by order."),
            ["overview", "errors"], (Least: 8, Usual: 24, Most: Limits.Order), SeriesExploration.Convergence, terminal),
    };

    private static Command Domain(Terminal terminal)
    {
        var dimension = Given.Flag("--dimension", "V", $"v, up to {MostDomainDimensions}. The default is 4.");
        var paths = Given.Flag("--paths", "N", "How many random paths, up to 20. The default is 6.");
        var direction = Given.Flag("--direction", "LIST", "Your own path: λ = direction·t^exponents, at ρ = 1.");
        var exponents = Given.Flag("--exponents", "LIST", "Its exponents, from -1 to 1. The default is all 1.");
        var gap = Given.Flag(
            "--gap", "G", "The slack of the points next to the faces, from 1e-30 to 1e-3. The default is 1e-9.");
        var seed = Given.Flag("--seed", "S", "Chooses the paths and the points. The default is 1207.");
        var command = new Command(
            "domain",
            "Sends λ to infinity and measures the distance to the hull (B.12). "
            + "Certifies a preimage next to each face.");
        command.AddAll(dimension, paths, direction, exponents, gap, seed);
        return Topic(command, ["paths", "preimages", "steps"], terminal, parsed =>
        {
            var random = new Random(Whole(parsed, seed, (0, 1207, int.MaxValue)));
            var slack = Within(gap.Name, parsed.Number(gap) ?? 1e-9, 1e-30, 1e-3);
            if (parsed.Has(direction) || parsed.Has(exponents))
            {
                parsed.Refuse(parsed.Has(direction) ? direction : exponents, dimension, paths);
                var own = OwnPath(
                    List(parsed, direction, MostDomainDimensions, 1 / WidestRatio, WidestRatio),
                    List(parsed, exponents, MostDomainDimensions, -1, 1));
                return DomainExploration.Run([own], slack, random, terminal);
            }

            var (v, count) = (Whole(parsed, dimension, (1, 4, MostDomainDimensions)), Whole(parsed, paths, (1, 6, 20)));
            var routes = Enumerable.Range(0, count).Select(_ => DomainSurvey.randomPath(random, v)).ToArray();
            return DomainExploration.Run(routes, slack, random, terminal);
        });
    }

    private static DomainSurvey.Path OwnPath(double[]? direction, double[]? exponents)
    {
        double[] ones = [.. Enumerable.Repeat(1.0, (direction ?? exponents)!.Length)];
        (direction, exponents) = (direction ?? ones, exponents ?? ones);
        return direction.Length != exponents.Length
            ? throw new InvalidInputException(
                $"--direction has {direction.Length} entries, but --exponents has {exponents.Length}.")
            : exponents.Max() > 0 ? new(direction, exponents)
            : throw new InvalidInputException("--exponents needs a positive entry, or λ does not go to infinity.");
    }

    private static Command Xi(Terminal terminal)
    {
        const int Largest = 10_000, Total = 200_000;
        var dimensions = Given.Flag(
            "--dimensions", "LIST", $"Values and ranges of v up to {Largest}, as in 1..8 (the default).");
        var command = new Command("xi", "Certifies that Ξ of (4.20) is positive for all x > 0, for each given v.");
        command.Add(dimensions);
        return Topic(command, ["regions", "curves"], terminal, parsed =>
        {
            var chosen = new SortedSet<int>();
            foreach (var item in (parsed.GetValue(dimensions) ?? "1..8").Split(','))
            {
                var ends = item.Split("..", 2)
                    .Select(end => Whole(dimensions.Name, NumberList.One(dimensions.Name, end), 1, Largest)).ToArray();
                chosen.UnionWith(ends[0] <= ends[^1]
                    ? Enumerable.Range(ends[0], ends[^1] - ends[0] + 1)
                    : throw new InvalidInputException($"{dimensions.Name}: the range {ends[0]}..{ends[^1]} is empty."));

                // The work for one dimension is proportional to it.
                Within($"The sum of {dimensions.Name}", chosen.Sum(), 1, Total);
            }

            return XiExploration.Run([.. chosen]);
        });
    }

    private static Command Series(
        Command command, string[] tables, (int Least, int Usual, int Most) orders, SeriesTopic run, Terminal terminal)
    {
        const int Longest = 50;
        var lambda = Given.Flag(
            "--lambda", "LIST", $"The true λ, up to {Longest} entries. The default is the paper's 0.1,0.3,0.8,2.2.");
        var rho = Given.Flag(
            "--rho", "LIST", $"Up to {Longest} SQUARED radii. The default is Σλ times 1/8, 1/4, …, 16.");
        var radius = Given.Flag("--radius", "LIST", "Radii; stands for --rho with their squares.");
        var order = Given.Flag(
            "--order", "N", $"The highest order, from {orders.Least} to {orders.Most}. The default is {orders.Usual}.");
        command.AddAll(lambda, rho, radius, order);
        return Topic(command, tables, terminal, parsed =>
        {
            if (parsed.Has(rho))
            {
                parsed.OneOf(rho, radius);
            }

            var spectrum = List(parsed, lambda, Longest, 1e-100, 1e100) ?? [0.1, 0.3, 0.8, 2.2];
            var rhos = List(parsed, rho, Longest, 1e-100, 1e100)
                ?? List(parsed, radius, Longest, 1e-50, 1e50)?.Select(r => r * r)
                ?? Enumerable.Range(-3, 8).Select(power => Math.ScaleB(spectrum.Sum(), power));
            Within("The largest λ over the smallest ρ", spectrum.Max() / rhos.Min(), 0, WidestRatio);
            return run(spectrum, [.. rhos.Distinct().Order()], Whole(parsed, order, orders), terminal);
        });
    }

    /// <summary>Adds the flags that choose the output, and the action.</summary>
    private static Command Topic(
        Command command, string[] tables, Terminal terminal, Func<ParseResult, Exploration> explore)
    {
        var format = FormatOption.Create("csv");
        var table = Given.Choice("--table", tables, "Print this table alone. CSV has the first by default.");
        var plot = Given.Flag("--plot", "FILE", "Also draw the result as SVG.");
        command.AddAll(format, table, plot);
        command.SetAction(parsed =>
        {
            var style = parsed.GetValue(format);
            if (style == "json" && parsed.Has(table))
            {
                throw new InvalidInputException("JSON always has every table; leave out --table.");
            }

            var figure = parsed.Output(plot, FileFormat.Svg);
            var result = explore(parsed);
            terminal.Progress("");
            figure?.Write(result.Chart.WriteSvg);

            var chosen = result.Tables.Single(findings => findings.Name == (parsed.GetValue(table) ?? tables[0]));
            Action<TextWriter> write = style switch
            {
                "json" => result.WriteJson,
                "csv" => chosen.AsCsv().WriteCsv,
                _ => parsed.Has(table) ? chosen.AsText().WriteText : result.WriteText,
            };
            write(terminal.Out);
            return (int)(result.Passed ? ExitStatus.Done : ExitStatus.CheckFailed);
        });
        return command;
    }

    private static double[]? List(ParseResult parsed, Option<string> flag, int longest, double least, double most)
    {
        if (parsed.GetValue(flag) is not { } text)
        {
            return null;
        }

        var values = NumberList.Parse(flag.Name, text);
        Within($"The number of entries of {flag.Name}", values.Length, 1, longest);
        return [.. values.Select((value, k) => Within($"{flag.Name}, entry {k + 1},", value, least, most))];
    }

    private static int Whole(ParseResult parsed, Option<string> flag, (int Least, int Usual, int Most) range) =>
        Whole(flag.Name, parsed.Number(flag) ?? range.Usual, range.Least, range.Most);

    private static int Whole(string name, double value, int least, int most) =>
        (int)NumberList.Whole(name, Within(name, value, least, most));

    private static double Within(string name, double value, double least, double most) =>
        value >= least && value <= most
            ? value
            : throw new InvalidInputException(
                $"{name} must be from {Table.Number(least)} to {Table.Number(most)}, but it is {Table.Number(value)}.");
}

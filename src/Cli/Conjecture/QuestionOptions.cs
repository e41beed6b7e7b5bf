using System.CommandLine;
using System.Globalization;
using Microsoft.FSharp.Core;
using Untruncate.Claims;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>The flags that say where a conjecture is claimed, and how it is tried.</summary>
internal sealed class QuestionOptions
{
    // The time grows in proportion to each, and this many take about an hour.
    private const int MostCases = 100_000;
    private const int MostBoxes = 2_000_000;

    private readonly Option<string> dimension =
        Given.Flag("--dimension", "A..B", "The dimensions, or one. The default is 1..6, and 1..3 for a proof.");

    private readonly Option<string> ratio =
        Given.Flag("--ratio", "A..B", "Bounds every ρ/λₖ. The default is 1e-4..1e6, with the least at most 200.");

    private readonly Option<string> rho = Given.Flag("--rho", "R", "Claim the statement for this ρ alone.");
    private readonly Option<string> seed = Given.Flag("--seed", "S", "The seed of the search. The default is 1207.");
    private readonly Option<string> cases =
        Given.Flag("--cases", "N", "The random cases, to which the search is in proportion. The default is 100.");

    private readonly Option<bool> prove = new("--prove") { Description = "Certify it on the whole region." };
    private readonly Option<string> boxes =
        Given.Flag("--boxes", "N", $"The most boxes that a proof examines. The default is {Formula.DefaultBoxes}.");

    public Option<string[]> Where { get; } = new("--where")
    {
        Description = "Claim the statement only where this holds. May be repeated.",
        HelpName = "CONDITION",
    };

    public Option<string> Input { get; } = Given.Flag("--input", "JSON", "Try one case, as a refutation prints it.");

    /// <summary>Those that a line of a file may have too.</summary>
    public Option[] All => [dimension, ratio, rho, prove, boxes, seed, cases];

    /// <summary>Reads and checks a question. Each flag comes from the first of the sources that has it.</summary>
    /// <exception cref="FormulaMistake">Its message starts with <paramref name="place"/>.</exception>
    public Question Read(string text, string place, params ParseResult[] sources)
    {
        string? Value(Option<string> flag) => Array.Find(sources, source => source.Has(flag))?.GetValue(flag);
        string[] Typed(params Option<string>[] flags) =>
            [.. flags.SelectMany(flag => Value(flag) is { } value ? new[] { flag.Name, value } : [])];

        var isProof = sources.Any(source => source.GetValue(prove));
        if (isProof ? Value(Input) is not null : Value(boxes) is not null)
        {
            throw new InvalidInputException(isProof ? "--input does not apply to --prove." : "--boxes needs --prove.");
        }

        var dimensions = Value(dimension) ?? (isProof ? $"1..{Formula.MaxProvedDimension}" : null);
        var region = ReadRegion(dimensions, Value(ratio), Value(rho));
        var settings = new Settings(
            ReadSeed(Value(seed)),
            Count(cases, Value(cases), MostCases) ?? Settings.Default.Cases,
            OptionModule.OfObj(Value(Input)!));
        var budget = isProof ? Count(boxes, Value(boxes), MostBoxes) ?? Formula.DefaultBoxes : (int?)null;

        // A line break in a formula is a space, and has to stay one in a report.
        static string OneLine(string line) => string.Concat(line.Select(c => char.IsWhiteSpace(c) ? ' ' : c)).Trim();
        string[] parts = [OneLine(text), .. (sources[^1].GetValue(Where) ?? []).Select(OneLine)];
        try
        {
            var formula = Formula.Parse(parts[0], parts[1..]);
            formula.Check(region, isProof);
            var conditions = parts[1..].SelectMany(part => new[] { Where.Name, part });
            string[] claim = [parts[0], .. conditions, .. Typed(dimension, ratio, rho)];
            string[] method = [.. isProof ? [prove.Name] : Array.Empty<string>(), .. Typed(boxes, seed, cases, Input)];
            return new(string.Join(" where ", parts), formula, region, settings, budget, claim, method);
        }
        catch (FormulaException mistake)
        {
            throw new FormulaMistake(place, mistake);
        }
    }

    private static int? Count(Option flag, string? text, int most) =>
        text is null ? null
        : NumberList.Whole(flag.Name, NumberList.One(flag.Name, text)) is var n and >= 1 && n <= most ? (int)n
        : throw new InvalidInputException($"{flag.Name} must be from 1 to {most}, not {text}.");

    private static (string Low, string High) Ends(Option flag, string text) => text.Split("..") switch
    {
        _ when text.Contains("...", StringComparison.Ordinal) => throw NoRange(flag, text),
        [var only] => (only, only),
        [var low, var high] => (low, high),
        _ => throw NoRange(flag, text),
    };

    private static InvalidInputException NoRange(Option flag, string text) =>
        new($"{flag.Name} takes a range such as 2..5, not {Cell.Quote(text)}.");

    /// <summary>The region holds a double, which stands for the decimal that is printed for it.</summary>
    private static double Decimal(Option flag, string text)
    {
        var value = NumberList.One(flag.Name, text);
        if (value is < 1e-100 or > 1e100)
        {
            throw new InvalidInputException($"{flag.Name} must be from 1e-100 to 1e100, not {text}.");
        }

        var digits = text.ToUpperInvariant().Split('E')[0].Where(char.IsAsciiDigit).ToArray();
        return new string(digits).Trim('0').Length <= 15 || Table.Number(value) == text
            ? value
            : throw new InvalidInputException($"{flag.Name} is exact, and takes 15 digits at most, not {text}.");
    }

    private Region ReadRegion(string? dimensions, string? ratios, string? radius)
    {
        var region = RegionModule.withTies(RegionModule.spectra);
        if (dimensions is not null)
        {
            var (low, high) = Ends(dimension, dimensions);
            var fewest = Count(dimension, low, Formula.MaxDimension)!.Value;
            var most = Count(dimension, high, Formula.MaxDimension)!.Value;
            region = fewest <= most
                ? RegionModule.withDimensions(fewest, most, region)
                : throw new InvalidInputException($"--dimension needs the lower end first, not {dimensions}.");
        }

        if (ratios is not null)
        {
            var (low, high) = Ends(ratio, ratios);
            var (lowest, highest) = (Decimal(ratio, low), Decimal(ratio, high));
            region = lowest * 1.001 <= highest
                ? RegionModule.withRatios(lowest, highest, region)
                : throw new InvalidInputException(
                    $"--ratio takes a range such as 0.5..8, which rises by 0.1% or more, not {ratios}.");
        }

        return radius is null ? region : RegionModule.withRho(Decimal(rho, radius), region);
    }

    private ulong ReadSeed(string? text) =>
        text is null ? Settings.Default.Seed
        : ulong.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number
        : throw new InvalidInputException($"{seed.Name} must be a whole number below 2^64, not '{text}'.");
}

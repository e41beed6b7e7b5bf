using System.CommandLine;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>The flags that settle what a file leaves ambiguous.</summary>
internal sealed class LayoutOptions
{
    private readonly Option<string> delimiter = Given.Choice(
        "--delimiter", ["comma", "semicolon", "tab", "space", "bar"], "What separates cells. [default: detected]");

    private readonly Option<string> mark =
        Given.Choice("--decimal", ["point", "comma"], "The decimal mark of the file. [default: detected]");

    private readonly Option<string> header =
        Given.Choice("--header", ["yes", "no"], "Whether a row names the columns. [default: detected]");

    private readonly Option<string> skip = Given.Flag("--skip", "N", "Lines to pass over at the top of the file.");

    private readonly Option<string> sheet = Given.Flag("--sheet", "NAME", "The worksheet, by name or position.");

    public Option<string> Columns { get; } =
        Given.Flag("--columns", "LIST", "The columns to use: names, positions from 1, or ranges such as 2-5.");

    public Option[] All => [Columns, delimiter, mark, header, skip, sheet];

    public ReadOptions Read(ParseResult parsed) => new()
    {
        Delimiter = parsed.GetValue(delimiter) switch
        {
            null => null,
            "comma" => ',',
            "semicolon" => ';',
            "tab" => '\t',
            "bar" => '|',
            _ => ' ',
        },
        DecimalMark = parsed.GetValue(mark) switch { null => null, "comma" => ',', _ => '.' },
        HasHeader = parsed.GetValue(header) is { } answer ? answer == "yes" : null,
        Skip = int.CreateSaturating(parsed.Whole(skip) ?? 0),
        Worksheet = parsed.GetValue(sheet),
        Columns = parsed.GetValue(Columns),
    };
}

using System.CommandLine;
using Untruncate.Cli.Input;

namespace Untruncate.Cli.Commands;

/// <summary>The flags that settle what a file leaves ambiguous.</summary>
internal sealed class LayoutOptions
{
    private readonly Option<string> delimiter = new Option<string>("--delimiter")
    {
        Description = "What separates the cells of the file. Found from the file unless given, like the next two.",
    }.AcceptOnlyFromAmong("comma", "semicolon", "tab", "space", "bar");

    private readonly Option<string> mark =
        new Option<string>("--decimal") { Description = "The decimal mark." }.AcceptOnlyFromAmong("point", "comma");

    private readonly Option<string> header =
        new Option<string>("--header") { Description = "Whether a row names the columns." }.AcceptOnlyFromAmong("yes", "no");

    private readonly Option<string> skip = new("--skip") { Description = "Lines to pass over at the top.", HelpName = "N" };

    private readonly Option<string> sheet =
        new("--sheet") { Description = "The worksheet of a workbook, by name or position.", HelpName = "NAME" };

    public Option<string> Columns { get; } =
        new("--columns") { Description = "The columns to use: names, positions from 1, or ranges such as 2-5.", HelpName = "LIST" };

    public Option[] All => [Columns, delimiter, mark, header, skip, sheet];

    public ReadOptions Read(ParseResult parsed, string jsonKey) => new()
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
        JsonKey = jsonKey,
    };
}

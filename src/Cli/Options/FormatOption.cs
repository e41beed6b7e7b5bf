using System.CommandLine;

namespace Untruncate.Cli;

internal static class FormatOption
{
    /// <summary>--format, which takes text (the default), json and any <paramref name="others"/>.</summary>
    public static Option<string> Create(params string[] others)
    {
        var format = Given.Choice("--format", ["text", "json", .. others], "How to print the result.");
        format.DefaultValueFactory = _ => "text";
        return format;
    }
}

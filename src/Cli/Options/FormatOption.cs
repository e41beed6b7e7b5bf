using System.CommandLine;

namespace Untruncate.Cli;

internal static class FormatOption
{
    /// <summary>--format, which takes text (the default), json and any <paramref name="others"/>.</summary>
    public static Option<string> Create(params string[] others) =>
        new Option<string>("--format") { Description = "How to print the result.", DefaultValueFactory = _ => "text" }
            .AcceptOnlyFromAmong(["text", "json", .. others]);
}

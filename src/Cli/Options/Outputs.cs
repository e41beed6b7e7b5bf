using System.CommandLine;
using System.CommandLine.Parsing;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>How a command gets the files that its flags tell it to write.</summary>
internal static class Outputs
{
    /// <summary>
    /// The destination that a flag names, or null. Call it before any work, so that a bad one costs none.
    /// </summary>
    /// <remarks>It may not be the value of another flag that takes a FILE, nor an argument of the command.</remarks>
    public static OutputFile? Output(this ParseResult parsed, Option<string> flag, params FileFormat[] formats)
    {
        var others = parsed.CommandResult.Children
            .Where(given => given is ArgumentResult
                || (given is OptionResult { Option: { HelpName: "FILE" } option } && option != flag))
            .SelectMany(given => given.Tokens, (_, token) => token.Value);
        return parsed.GetValue(flag) is { } path ? OutputFile.Check(flag.Name, path, formats, others) : null;
    }
}

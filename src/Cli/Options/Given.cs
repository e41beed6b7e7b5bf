using System.CommandLine;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>Flags that take a value, and questions about those that the user typed.</summary>
internal static class Given
{
    /// <summary>The value stays text until it is asked for, so that every number is read by the same rules.</summary>
    public static Option<string> Flag(string name, string value, string description) =>
        new(name) { Description = description, HelpName = value };

    /// <summary>The parser's own AcceptOnlyFromAmong puts each word of its error on a line of its own.</summary>
    public static Option<string> Choice(string name, string[] words, string description)
    {
        var option = Flag(name, string.Join('|', words), description);
        option.CompletionSources.Add(words);
        option.Validators.Add(given =>
        {
            foreach (var token in given.Tokens.Where(token => !words.Contains(token.Value)))
            {
                given.AddError($"{name} is one of {string.Join(", ", words)}, not {Cell.Quote(token.Value)}.");
            }
        });
        return option;
    }

    public static bool Has(this ParseResult parsed, Option option) => parsed.GetResult(option) is { Implicit: false };

    public static double? Number(this ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { } text ? NumberList.One(option.Name, text) : null;

    public static long? Whole(this ParseResult parsed, Option<string> option) =>
        parsed.Number(option) is { } value ? NumberList.Whole(option.Name, value) : null;

    /// <summary>The one of these flags that was given.</summary>
    public static Option<string> OneOf(this ParseResult parsed, params Option<string>[] options) =>
        Array.FindAll(options, parsed.Has) switch
        {
            [var only] => only,
            [] => throw new InvalidInputException($"Give one of {Names(options, ", ")}. See --help."),
            var several => throw new InvalidInputException($"Give only one of {Names(several, " and ")}."),
        };

    /// <summary>Stops if one of <paramref name="options"/> was given, since it would do nothing.</summary>
    public static void Refuse(this ParseResult parsed, Option beside, params Option[] options)
    {
        if (Array.Find(options, parsed.Has) is { } option)
        {
            throw new InvalidInputException($"{option.Name} does not apply to {beside.Name}.");
        }
    }

    /// <summary>Stops if a format was asked for beside <paramref name="batch"/>, which always writes JSON.</summary>
    public static void RequireJson(this ParseResult parsed, Option batch, Option<string> format)
    {
        if (parsed.Has(format) && parsed.GetValue(format) != "json")
        {
            throw new InvalidInputException($"{batch.Name} always writes JSON Lines; leave out {format.Name}.");
        }
    }

    public static void AddAll(this Command command, params IEnumerable<Option> options)
    {
        foreach (var option in options)
        {
            command.Add(option);
        }
    }

    private static string Names(Option[] options, string separator) =>
        string.Join(separator, options.Select(option => option.Name));
}

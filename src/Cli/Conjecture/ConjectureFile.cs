using System.CommandLine;
using System.Text;
using System.Text.RegularExpressions;
using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>Each line has a statement, then any flags of its own, then any comment after #.</summary>
internal static partial class ConjectureFile
{
    /// <summary>Thousands of conjectures, which would run for hours.</summary>
    private const int MostCharacters = 1_000_000;

    /// <summary>Reads and checks every line, so that a mistake in the last costs no search.</summary>
    public static List<(int Line, Question Question)> Read(
        string path, Stream standardInput, QuestionOptions flags, ParseResult common)
    {
        using var file = InputFile.Open(path, standardInput);
        using var reader = new StreamReader(file.AsUtf8(), Encoding.UTF8);
        var buffer = new char[MostCharacters + 1];
        var length = reader.ReadBlock(buffer);
        if (length > MostCharacters)
        {
            throw new InvalidInputException($"{file.Name} is longer than the limit of {MostCharacters} characters.");
        }

        var syntax = new Command("line");
        syntax.AddAll(flags.All);
        var suite = new List<(int, Question)>();
        foreach (var (index, whole) in new string(buffer, 0, length).ReplaceLineEndings("\n").Split('\n').Index())
        {
            // Joining files leaves byte-order marks inside, and DOS ends a file with Ctrl-Z.
            var line = whole.Split('#')[0].Trim('\ufeff', '\u001a');
            var place = $"{file.Name}, line {index + 1}: ";
            try
            {
                if (!string.IsNullOrWhiteSpace(line))
                {
                    var cut = FirstFlag().Match(line) is { Success: true } flag ? flag.Index : line.Length;
                    suite.Add((index + 1, flags.Read(line[..cut], place, Parse(syntax, line[cut..]), common)));
                }
            }
            catch (InvalidInputException mistake)
            {
                throw new InvalidInputException(place + mistake.Message);
            }
        }

        return suite.Count > 0 ? suite : throw new InvalidInputException($"{file.Name} has no conjecture in it.");
    }

    private static ParseResult Parse(Command syntax, string flags)
    {
        var words = flags.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var parsed = syntax.Parse(words, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var names = string.Join(", ", syntax.Options.Select(option => option.Name));
        return parsed.Errors.Count == 0
            ? parsed
            : throw new InvalidInputException(
                $"{parsed.Errors[0].Message} A line takes {names}. A condition comes first, after the word where.");
    }

    [GeneratedRegex(@"(?<=\s)--[a-z]{2}")]
    private static partial Regex FirstFlag();
}

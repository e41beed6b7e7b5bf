using System.CommandLine;
using Rationals;
using Untruncate.Core;
using Untruncate.Exact;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>Numbers typed on the command line, read as exact decimals and not as the nearest doubles.</summary>
internal static class ExactInput
{
    public static Rational One(string flag, string text)
    {
        try
        {
            return Exactly.Parse(text.Replace('−', '-').Replace('D', 'e').Replace('d', 'e'));
        }
        catch (Exception exception) when (exception is FormatException or CostLimitException)
        {
            throw new InvalidInputException($"{flag}: cannot read {Cell.Quote(text)}. {exception.Message}");
        }
    }

    public static Rational? Number(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is { } text ? One(option.Name, text) : default(Rational?);

    public static Rational[]? List(ParseResult parsed, Option<string> option) => parsed.GetValue(option) is { } text
        ? [.. NumberList.Items(option.Name, text).Select((item, k) => One($"{option.Name}, entry {k + 1}", item))]
        : null;

    /// <summary>ρ from --rho or --radius, or null if neither is given.</summary>
    public static Rational? Rho(ParseResult parsed, RadiusOptions ball)
    {
        if (!ball.All.Any(parsed.Has))
        {
            return null;
        }

        var option = parsed.OneOf(ball.Rho, ball.Radius);
        var text = parsed.GetValue(option)!;
        var value = One(option.Name, text);
        return value.Sign > 0
            ? option == ball.Rho ? value : value * value
            : throw new InvalidInputException($"{option.Name} must be positive, but it is {Cell.Quote(text)}.");
    }
}

using System.Globalization;
using System.Numerics;
using Rationals;

namespace Untruncate.Exact;

/// <summary>Decimal text that is rounded in a known direction, such as 0.0125 or 1.25e-30.</summary>
public static class Decimals
{
    /// <summary>The largest decimal with that many significant digits that is not above the value.</summary>
    public static string Below(Rational value, int digits) => Format(value, digits, 1);

    /// <summary>The smallest decimal with that many significant digits that is not below the value.</summary>
    public static string Above(Rational value, int digits) => Format(value, digits, -1);

    /// <summary>The value that <see cref="Above"/> prints.</summary>
    public static Rational RoundUp(Rational value, int digits)
    {
        var (whole, place) = Round(value, digits, -1);
        return Exactly.Scale(whole, 10, place);
    }

    /// <summary>⌊x⌋.</summary>
    internal static BigInteger Floor(Rational x)
    {
        var whole = x.Numerator / x.Denominator;
        return whole > x ? whole - 1 : whole;
    }

    /// <summary>About log₂|x|, for any size of x. It serves guesses and estimates of cost only.</summary>
    internal static double Log2(Rational x) =>
        BigInteger.Log(BigInteger.Abs(x.Numerator), 2) - BigInteger.Log(BigInteger.Abs(x.Denominator), 2);

    /// <summary>The value rounded down (1) or up (−1), as a whole number of that many digits times 10^Place.</summary>
    private static (BigInteger Whole, int Place) Round(Rational value, int digits, int downward)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(digits);

        // The place is guessed too low, then raised until the rounded value has no digit too many. Each pass drops a
        // digit.
        var place = value.IsZero ? 0 : (int)(Log2(value) / Math.Log2(10)) - digits - 2;
        var whole = Floor(downward * value * Exactly.Scale(1, 10, -place));
        for (var limit = BigInteger.Pow(10, digits); BigInteger.Abs(whole) >= limit; place++)
        {
            whole = Floor(new(whole, 10));
        }

        return (downward * whole, place);
    }

    private static string Format(Rational value, int digits, int downward)
    {
        var (whole, place) = Round(value, digits, downward);
        var text = BigInteger.Abs(whole).ToString(CultureInfo.InvariantCulture);
        var exponent = place + digits - 1;
        return (value.Sign < 0 ? "-" : "") + exponent switch
        {
            _ when value.IsZero => "0",
            >= -4 and < 0 => Pointed(new string('0', -exponent) + text, 1),
            >= 0 when exponent < digits => Pointed(text, exponent + 1),
            _ => $"{Pointed(text, 1)}e{exponent.ToString(CultureInfo.InvariantCulture)}",
        };
    }

    private static string Pointed(string digits, int place) => digits.Insert(place, ".").TrimEnd('.');
}

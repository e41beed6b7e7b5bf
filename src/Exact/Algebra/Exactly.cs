using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using Rationals;

namespace Untruncate.Exact;

/// <summary>Conversions to rationals that lose nothing. The results are in lowest terms.</summary>
public static class Exactly
{
    /// <summary>The most digits, and the largest exponent, that <see cref="Parse"/> takes.</summary>
    public const int MaxDecimalLength = 5000;

    /// <summary>The value that a finite double holds: 0.1 gives 3602879701896397/2⁵⁵.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The double is infinite or NaN.</exception>
    public static Rational FromDouble(double value)
    {
        if (!double.IsFinite(value))
        {
            throw new ArgumentOutOfRangeException(nameof(value), value, "Only a finite double is a rational.");
        }

        // The last place of a double is never below 2⁻¹⁰⁷⁴.
        var exponent = value == 0 ? 0 : Math.Max(Math.ILogB(value) - 52, -1074);
        return Scale(new BigInteger(Math.ScaleB(value, -exponent)), 2, exponent);
    }

    /// <summary>The value of a decimal such as -1.25e-3.</summary>
    /// <exception cref="FormatException">The text is not a decimal.</exception>
    /// <exception cref="CostLimitException">It is past <see cref="MaxDecimalLength"/>.</exception>
    public static Rational Parse(string text)
    {
        var match = Regex.Match(text, @"^\s*([+-]?)(?=\.?[0-9])([0-9]*)\.?([0-9]*)(?:[eE]([+-]?[0-9]+))?\s*$");
        if (!match.Success)
        {
            throw new FormatException("It is not a decimal number.");
        }

        var (sign, whole, fraction, power) = (match.Groups[1], match.Groups[2], match.Groups[3], match.Groups[4]);
        var exponent = power.Success ? Integer(power.Value) : 0;
        if (whole.Length + fraction.Length > MaxDecimalLength || BigInteger.Abs(exponent) > MaxDecimalLength)
        {
            throw new CostLimitException($"Its exponent and its number of digits may be {MaxDecimalLength} at most.");
        }

        return Scale(Integer($"{sign}{whole}{fraction}"), 10, (int)exponent - fraction.Length);
    }

    /// <summary>integer · radix^exponent.</summary>
    internal static Rational Scale(BigInteger integer, int radix, int exponent) => new Rational(
        integer * BigInteger.Pow(radix, Math.Max(exponent, 0)),
        BigInteger.Pow(radix, Math.Max(-exponent, 0))).CanonicalForm;

    /// <summary>The sum, reduced at each step, which the package does not do by itself.</summary>
    internal static Rational Sum(this IEnumerable<Rational> terms) =>
        terms.Aggregate(Rational.Zero, (sum, term) => (sum + term).CanonicalForm);

    private static BigInteger Integer(string digits) => BigInteger.Parse(digits, CultureInfo.InvariantCulture);
}

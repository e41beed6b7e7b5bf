using Rationals;
using Untruncate.Exact;

namespace Untruncate.Regression.Twin;

/// <summary>Compares enclosures with reference values.</summary>
internal static class Encloses
{
    public static Rational Number(string text) => Exactly.Parse(text);

    public static Rational[] Numbers(string list) => [.. list.Split(',').Select(Number)];

    public static Rational PowerOfTwo(int exponent) => Exactly.Scale(1, 2, exponent);

    /// <summary>The interval holds the value, and is a few units wide in its last place.</summary>
    public static void Tightly(string expected, Interval actual, int bits)
    {
        Assert.Equal(bits, actual.Bits);
        Assert.True(actual.Contains(Number(expected)), $"{actual} misses {expected}.");
        Assert.True(actual.Width <= Rational.Abs(Number(expected)) * PowerOfTwo(3 - bits), $"{actual} is too wide.");
    }

    /// <summary>The call throws that exception, with a message that holds the phrase.</summary>
    public static void Fails<T>(Func<object?> call, string phrase)
        where T : Exception => Assert.Contains(phrase, Assert.ThrowsAny<T>(call).Message);

    /// <summary>All of the interval is within the error of the value.</summary>
    public static void Near(string expected, Interval actual, Rational error) => Assert.True(
        Number(expected) - error <= actual.Lower && actual.Upper <= Number(expected) + error,
        $"{actual} is not within {Decimals.Above(error, 2)} of {expected}.");
}

using System.Numerics;
using Rationals;

namespace Untruncate.Exact;

/// <summary>
/// Correctly rounded doubles, subnormal ones included. Use these in place of a cast, which turns 2.69e-40 into 0.
/// <see cref="Exactly.FromDouble"/> goes the other way.
/// </summary>
public static class Doubles
{
    // Every positive double lies between 2^−Beyond and 2^Beyond, with room to spare.
    private const int Beyond = 1100;

    /// <summary>
    /// The nearest double, the even one in a tie, as in IEEE 754. Past the largest double it is infinite.
    /// </summary>
    public static double Nearest(Rational value)
    {
        var (below, half) = Split(value);
        var isOdd = long.IsOddInteger(BitConverter.DoubleToInt64Bits(below));
        var size = half > 0 || (half == 0 && isOdd) ? Math.BitIncrement(below) : below;
        return value.Sign < 0 ? -size : size;
    }

    /// <summary>The largest double that is not above the value. That may be −∞, but is never +∞.</summary>
    public static double Below(Rational value) => value.Sign < 0 ? -Above(-value) : Split(value).Below;

    /// <summary>The smallest double that is not below the value. That may be +∞, but is never −∞.</summary>
    public static double Above(Rational value) => value.Sign < 0 ? -Below(-value) : Split(value) switch
    {
        (var exact, null) => exact,
        (var below, _) => Math.BitIncrement(below),
    };

    /// <summary>The double nearest to the midpoint.</summary>
    public static double Nearest(Interval interval) =>
        Nearest(LowerEnd(interval)) is var lower && lower == -Nearest(LowerEnd(-interval))
            ? lower
            : Nearest(interval.Midpoint);

    /// <summary>The largest double that is not above any point of the interval.</summary>
    public static double Below(Interval interval) => Below(LowerEnd(interval));

    /// <summary>The smallest double that is not below any point of the interval.</summary>
    public static double Above(Interval interval) => Above(-LowerEnd(-interval));

    /// <summary>An end such as exp(−10⁷) is moved to a rational of modest length that rounds in the same way.</summary>
    private static Rational LowerEnd(Interval interval) => interval.Point is var end && Math.Abs(end.Top) > Beyond
        ? Exactly.Scale(end.Sign, 2, Math.Sign(end.Top) * Beyond)
        : end.ToRational();

    /// <summary>
    /// |value| rounded down, and how the rest compares with half a last place: null if there is none.
    /// </summary>
    private static (double Below, int? Half) Split(Rational value)
    {
        var (top, bottom) = (BigInteger.Abs(value.Numerator), BigInteger.Abs(value.Denominator));
        var exponent = (int)(top.GetBitLength() - bottom.GetBitLength());
        if (top << Math.Max(-exponent, 0) < bottom << Math.Max(exponent, 0))
        {
            exponent--;
        }

        if (exponent > 1023)
        {
            return (double.MaxValue, 1);
        }

        // The last place of a double is never below 2⁻¹⁰⁷⁴.
        var place = Math.Max(exponent - 52, -1074);
        var divisor = bottom << Math.Max(place, 0);
        var (whole, rest) = BigInteger.DivRem(top << Math.Max(-place, 0), divisor);
        return (Math.ScaleB((long)whole, place), rest.IsZero ? null : (2 * rest).CompareTo(divisor));
    }
}

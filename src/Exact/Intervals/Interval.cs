using System.Numerics;
using Rationals;

namespace Untruncate.Exact;

/// <summary>
/// A closed interval with binary ends of any precision (Moore, Interval Analysis, 1966). The result of every operation
/// contains its exact result for all points of the operands, and has the higher of their precisions.
/// </summary>
public sealed partial class Interval
{
    private readonly Dyadic lower;
    private readonly Dyadic upper;

    /// <summary>Rounds outward. All operations end here.</summary>
    private Interval(Dyadic lower, Dyadic upper, int bits)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(bits, 2);
        (this.lower, this.upper, Bits) = (lower.Floor(bits), -(-upper).Floor(bits), bits);
    }

    /// <summary>The precision: how many significant bits each end has at most.</summary>
    public int Bits { get; }

    /// <summary>The least point, exactly: a lower bound of the quantity that is enclosed.</summary>
    public Rational Lower => lower.ToRational();

    /// <summary>The greatest point, exactly: an upper bound of the quantity that is enclosed.</summary>
    public Rational Upper => upper.ToRational();

    /// <summary>The point halfway between the ends, exactly. It is within half the width of every point.</summary>
    public Rational Midpoint => ((Lower + Upper) / 2).CanonicalForm;

    /// <summary>Upper − Lower, exactly. It is absolute, and 0 for a single point.</summary>
    public Rational Width => (Upper - Lower).CanonicalForm;

    /// <summary>Whether every point is above 0. False does not prove the enclosed quantity to be 0 or less.</summary>
    public bool IsPositive => lower.Sign > 0;

    /// <summary>Whether every point is below 0. False does not prove the enclosed quantity to be 0 or more.</summary>
    public bool IsNegative => upper.Sign < 0;

    /// <summary>Whether no point is below 0.</summary>
    public bool IsNonNegative => lower.Sign >= 0;

    /// <summary>Whether 0 is the only point.</summary>
    public bool IsZero => lower.Sign == 0 && upper.Sign == 0;

    /// <summary>A point of the interval, for guesses that need no enclosure.</summary>
    internal Dyadic Point => lower;

    /// <summary>The mirror image [−Upper, −Lower], which needs no rounding.</summary>
    public static Interval operator -(Interval x) => new(-x.upper, -x.lower, x.Bits);

    /// <summary>Contains every sum of a point of each. The widths add up.</summary>
    public static Interval operator +(Interval x, Interval y)
    {
        var bits = Math.Max(x.Bits, y.Bits);
        return new(Dyadic.Sum(x.lower, y.lower, bits), -Dyadic.Sum(-x.upper, -y.upper, bits), bits);
    }

    /// <summary>Contains every difference of a point of each. So x − x is 0 only for a single point.</summary>
    public static Interval operator -(Interval x, Interval y) => x + -y;

    /// <summary>Contains every product of a point of each. For a square, <see cref="Pow"/> can be narrower.</summary>
    public static Interval operator *(Interval x, Interval y)
    {
        var (a, b, c, d, bits) = (x.lower, x.upper, y.lower, y.upper, Math.Max(x.Bits, y.Bits));
        return (x.Side, y.Side) switch
        {
            (1, 1) => new(a * c, b * d, bits),
            (1, -1) => new(b * c, a * d, bits),
            (-1, 1) => new(a * d, b * c, bits),
            (-1, -1) => new(b * d, a * c, bits),

            // One of them has 0 inside, so the least product is negative and the greatest positive.
            _ => new(Dyadic.Min(a * d, b * c), Dyadic.Max(a * c, b * d), bits),
        };
    }

    /// <summary>Contains every quotient of a point of x by a point of y.</summary>
    /// <exception cref="DivideByZeroException">The divisor contains 0.</exception>
    public static Interval operator /(Interval x, Interval y)
    {
        if (!y.IsPositive)
        {
            return y.IsNegative ? -x / -y : throw new DivideByZeroException($"The divisor {y} contains 0.");
        }

        var bits = Math.Max(x.Bits, y.Bits);
        Dyadic Least(Dyadic end) => Dyadic.Quotient(end, end.Sign < 0 ? y.lower : y.upper, bits);
        return new(Least(x.lower), -Least(-x.upper), bits);
    }

    /// <summary>Contains every point of x plus the number, at the precision of x.</summary>
    public static Interval operator +(Interval x, Rational y) => x + Of(y, x.Bits);

    /// <summary>Contains the number plus every point of y, at the precision of y.</summary>
    public static Interval operator +(Rational x, Interval y) => y + x;

    /// <summary>Contains every point of x less the number, at the precision of x.</summary>
    public static Interval operator -(Interval x, Rational y) => x + -y;

    /// <summary>Contains the number less every point of y, at the precision of y.</summary>
    public static Interval operator -(Rational x, Interval y) => -y + x;

    /// <summary>Contains every point of x times the number, at the precision of x.</summary>
    public static Interval operator *(Interval x, Rational y) => x * Of(y, x.Bits);

    /// <summary>Contains the number times every point of y, at the precision of y.</summary>
    public static Interval operator *(Rational x, Interval y) => y * x;

    /// <summary>Contains every point of x over the number, at the precision of x.</summary>
    /// <exception cref="DivideByZeroException">The number is 0.</exception>
    public static Interval operator /(Interval x, Rational y) => x / Of(y, x.Bits);

    /// <summary>Contains the number over every point of y, at the precision of y.</summary>
    /// <exception cref="DivideByZeroException">The divisor contains 0.</exception>
    public static Interval operator /(Rational x, Interval y) => Of(x, y.Bits) / y;

    /// <summary>The narrowest interval of that precision, 2 bits or more, around a number.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The precision is below 2 bits.</exception>
    public static Interval Of(Rational value, int bits)
    {
        var (top, bottom) = (value.Numerator * value.Denominator.Sign, BigInteger.Abs(value.Denominator));
        return bottom.IsOne
            ? Of(new Dyadic(top), bits)
            : new(Dyadic.Quotient(new(top), new(bottom), bits), -Dyadic.Quotient(new(-top), new(bottom), bits), bits);
    }

    /// <summary>The narrowest interval of that precision around two numbers, in either order.</summary>
    public static Interval Between(Rational first, Rational second, int bits) => Of(first, bits).Hull(Of(second, bits));

    /// <summary>The narrowest interval that contains both.</summary>
    public Interval Hull(Interval other) =>
        new(Dyadic.Min(lower, other.lower), Dyadic.Max(upper, other.upper), Math.Max(Bits, other.Bits));

    /// <summary>Contains the larger of any two points, one from each: the ends are compared separately.</summary>
    public Interval Max(Interval other) =>
        new(Dyadic.Max(lower, other.lower), Dyadic.Max(upper, other.upper), Math.Max(Bits, other.Bits));

    /// <summary>Whether the number lies between the ends or on one, decided exactly.</summary>
    public bool Contains(Rational value) => Lower <= value && value <= Upper;

    /// <summary>Whether every point of the other is one of this.</summary>
    public bool Contains(Interval other) => !(other.lower < lower || other.upper > upper);

    /// <summary>Whether the two have a point in common. If not, the quantities that they enclose differ.</summary>
    public bool Overlaps(Interval other) => !(other.upper < lower || other.lower > upper);

    /// <summary>The interval at another precision. Fewer bits round it outward; more do not narrow it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The precision is below 2 bits.</exception>
    public Interval WithBits(int bits) => new(lower, upper, bits);

    /// <summary>The range of |x|, which starts at 0 if the interval contains 0.</summary>
    public Interval Abs() => new(Dyadic.Max(default, Dyadic.Max(lower, -upper)), Magnitude, Bits);

    /// <summary>Such as [0.3333, 0.3334], rounded outward to at most 20 digits.</summary>
    public override string ToString()
    {
        var digits = Math.Min((Bits / 3) + 1, 20);
        return $"[{Decimals.Below(Lower, digits)}, {Decimals.Above(Upper, digits)}]";
    }

    internal static Interval Of(Dyadic value, int bits) => new(value, value, bits);

    /// <summary>The common part of two enclosures of one quantity.</summary>
    internal Interval Meet(Interval other) => new(Dyadic.Max(lower, other.lower), Dyadic.Min(upper, other.upper), Bits);

    /// <summary>[−|x|, |x|]: what is known of a quantity that x bounds.</summary>
    internal Interval EitherSign() => Hull(-this);

    /// <summary>Whether the width is below 2^−bits of every point, all of which are positive.</summary>
    internal bool IsAccurateTo(int bits) => -Dyadic.Sum(lower, -upper, Bits) < lower * new Dyadic(1, -bits);

    /// <summary>Whether no point is larger in size than 2^−bits of the largest in the other.</summary>
    internal bool IsNegligibleBeside(Interval other, int bits) => !(Magnitude > other.Magnitude * new Dyadic(1, -bits));

    private Dyadic Magnitude => Dyadic.Max(upper, -lower);

    /// <summary>1 or −1 if the interval lies on that side of 0, which it may touch; otherwise 0.</summary>
    private int Side => Math.Sign(lower.Sign + upper.Sign);
}

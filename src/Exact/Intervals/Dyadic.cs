using System.Numerics;
using Rationals;

namespace Untruncate.Exact;

/// <summary>
/// The number Mantissa · 2^Exponent. Every operation that takes a number of bits rounds DOWN, towards −∞. There is no
/// other rounding in the twin: an upper bound is the negative of a lower bound of the negative.
/// </summary>
internal readonly record struct Dyadic(BigInteger Mantissa, long Exponent = 0)
{
    public int Sign => Mantissa.Sign;

    /// <summary>The t with 2^(t−1) ≤ |x| &lt; 2^t, if x is not 0.</summary>
    public long Top => Exponent + Length;

    private int Length => (int)BigInteger.Abs(Mantissa).GetBitLength();

    // Mutation testing turns each minus into a plus, and so tries every rounding the wrong way. This lets that compile.
    public static Dyadic operator +(Dyadic x) => x;

    public static Dyadic operator -(Dyadic x) => new(-x.Mantissa, x.Exponent);

    /// <summary>The exact product.</summary>
    public static Dyadic operator *(Dyadic x, Dyadic y) =>
        new(x.Mantissa * y.Mantissa, checked(x.Exponent + y.Exponent));

    // At this precision the larger operand is kept whole, and the smaller is cut only if it is too small to matter.
    public static bool operator <(Dyadic x, Dyadic y) => Sum(x, -y, Math.Max(x.Length, y.Length)).Sign < 0;

    public static bool operator >(Dyadic x, Dyadic y) => y < x;

    public static Dyadic Min(Dyadic x, Dyadic y) => x < y ? x : y;

    public static Dyadic Max(Dyadic x, Dyadic y) => -Min(-x, -y);

    public static Dyadic Sum(Dyadic x, Dyadic y, int bits)
    {
        if (x.Sign == 0 || y.Sign == 0)
        {
            return (x.Sign == 0 ? y : x).Floor(bits);
        }

        // Cutting both to a grid just below the result's last place keeps the work small when they are far apart.
        var grid = Math.Max(Math.Max(x.Top, y.Top) - bits - 2, Math.Min(x.Exponent, y.Exponent));
        return new Dyadic(x.OnGrid(grid) + y.OnGrid(grid), grid).Floor(bits);
    }

    /// <summary>x / y, for y > 0.</summary>
    public static Dyadic Quotient(Dyadic x, Dyadic y, int bits)
    {
        var grid = x.Top - bits - y.Length - 1;
        var (quotient, remainder) = BigInteger.DivRem(x.OnGrid(grid), y.Mantissa);
        return new Dyadic(remainder.Sign < 0 ? quotient - 1 : quotient, grid - y.Exponent).Floor(bits);
    }

    /// <summary>√x, for x ≥ 0.</summary>
    public Dyadic Sqrt(int bits)
    {
        var grid = (Top / 2) - bits - 1;
        var square = OnGrid(2 * grid);

        // From above, Newton's method in integers descends to the floor of the root, by 1 or more a step, so it ends.
        var root = BigInteger.One << (bits + 2);
        while (root * root > square)
        {
            root = (root + (square / root)) / 2;
        }

        return new Dyadic(root, grid).Floor(bits);
    }

    public Dyadic Floor(int bits)
    {
        var excess = Math.Max(Length - bits, 0);
        return new(Mantissa >> excess, Exponent + excess);
    }

    public Rational ToRational() => Sign == 0 ? 0 : Exactly.Scale(Mantissa, 2, checked((int)Exponent));

    /// <summary>⌊x / 2^grid⌋.</summary>
    private BigInteger OnGrid(long grid) => Mantissa << (int)Math.Max(Exponent - grid, -Length);
}

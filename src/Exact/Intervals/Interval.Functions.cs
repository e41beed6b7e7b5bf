namespace Untruncate.Exact;

public sealed partial class Interval
{
    /// <summary>Enough to absorb the rounding errors of a million operations.</summary>
    internal const int GuardBits = 24;

    /// <summary>Contains π, to that many bits. It is summed from Euler's series 2 Σ n!/(2n+1)!!.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The precision is below 2 bits.</exception>
    /// <exception cref="CostLimitException">One product at that precision would cost too much.</exception>
    public static Interval Pi(int bits)
    {
        var one = Of(1, Work.Precision(bits) + GuardBits);
        return (2 * Hypergeometric.Sum(one, n => new(n + 1, (2 * n) + 3), 0, bits + 4)).WithBits(bits);
    }

    /// <summary>
    /// Contains xⁿ for every point x and any whole n. An even power has no negative point, and 0⁰ is 1.
    /// </summary>
    /// <exception cref="DivideByZeroException">The exponent is negative and the interval contains 0.</exception>
    public Interval Pow(int exponent) => exponent switch
    {
        < 0 => 1 / Pow(checked(-exponent)),
        0 => Of(1, Bits),
        _ when int.IsOddInteger(exponent) => this * Pow(exponent - 1),
        _ => (Abs() * Abs()).Pow(exponent / 2),
    };

    /// <summary>Contains √x for every point x, at the same precision.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A point is negative.</exception>
    public Interval Sqrt()
    {
        ArgumentOutOfRangeException.ThrowIfNegative(lower.Sign);

        // If r ≤ √x, then x/r ≥ √x.
        return upper.Sign == 0
            ? this
            : new(lower.Sqrt(Bits), -Dyadic.Quotient(-upper, upper.Sqrt(Bits + 2), Bits), Bits);
    }

    /// <summary>Contains eˣ for every point x, at the same precision.</summary>
    /// <exception cref="CostLimitException">A point is 2²⁴ or more in size.</exception>
    public Interval Exp() => Monotone(x =>
    {
        // eˣ is the 2ᵏ-th power of the series at x/2ᵏ, which is below 1/2 in size. Each squaring costs a bit.
        var k = x.lower.Sign == 0 ? 0 : Math.Max(x.lower.Top + 1, 0);
        if (k > 25)
        {
            throw new CostLimitException("The argument of an exponential must be below 2^24 in size.");
        }

        var (power, bits) = (1 << (int)k, Bits + (int)k + 4);
        return Hypergeometric.Sum(x.WithBits(bits + GuardBits) / power, n => new(1, n + 1), 0, bits).Pow(power);
    });

    /// <summary>The exponential, for arguments however far below 0. From −2²³ down it is only bounded from above.</summary>
    /// <exception cref="CostLimitException">A point is 2²⁴ or more.</exception>
    public Interval ExpWithUnderflow()
    {
        var floor = Of(-(1 << 23), Bits);
        return lower < floor.lower ? Max(floor).Exp().Hull(Of(0, Bits)) : Exp();
    }

    /// <summary>Contains the natural logarithm of every point, at the same precision, also next to 1.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A point is 0 or negative.</exception>
    public Interval Log()
    {
        // log f = 2 artanh u, and u² ≤ 1/9 for f from 1/2 to 2.
        Interval NearOne(Interval f)
        {
            var u = (f - 1) / (f + 1);
            return 2 * u * Hypergeometric.Sum(u * u, n => new((2 * n) + 1, (2 * n) + 3), 0, Bits + 4);
        }

        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(lower.Sign);
        return Monotone(x =>
        {
            // x = 2ᵉf with 2/3 ≤ f < 4/3, so that nothing cancels near 1.
            var e = (x.lower * new Dyadic(3)).Top - 2;
            return NearOne(x * Of(new Dyadic(1, -e), x.Bits)) + (e * NearOne(Of(2, x.Bits)));
        });
    }

    /// <summary>The range of a monotone function, from its enclosures at the two ends.</summary>
    internal Interval Monotone(Func<Interval, Interval> function) => new[] { lower, upper }.Distinct()
        .Select(end => function(Of(end, Bits + GuardBits))).Aggregate((a, b) => a.Hull(b)).WithBits(Bits);

    internal static Interval Sum(IEnumerable<Interval> terms) => terms.Aggregate(Of(0, 2), (sum, term) => sum + term);

    internal static Interval Product(IEnumerable<Interval> factors) => factors.Aggregate(Of(1, 2), (p, f) => p * f);
}

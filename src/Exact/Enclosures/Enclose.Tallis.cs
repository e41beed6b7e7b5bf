using System.Collections.Concurrent;
using System.Globalization;
using Rationals;

namespace Untruncate.Exact;

// Tallis's limit. A function that takes an interval covers all of its points, and works at its precision.
public static partial class Enclose
{
    /// <summary>Four derivatives prove Ξ > 0 on pieces about 1% wide.</summary>
    private const int TaylorOrder = 4;

    /// <summary>Kummer's function M(a, b, z) = Σ (a)ₙzⁿ/((b)ₙ n!) (NIST DLMF 13.2.2), at the precision of z.</summary>
    /// <exception cref="ArgumentException">Not all of a > 0, b > 0 and z ≥ 0 hold.</exception>
    public static Interval Kummer(Rational a, Rational b, Interval z)
    {
        if (a.Sign <= 0 || b.Sign <= 0 || z.Lower.Sign < 0)
        {
            throw new ArgumentException("Kummer's function is enclosed for a > 0, b > 0 and z ≥ 0.");
        }

        return z.Monotone(end =>
        {
            // (a+n)/(b+n) is at most max(1, a/b), so the terms halve once n + 1 is twice that times z.
            var halvingFrom = Decimals.Floor(2 * end.Upper * (a > b ? a / b : 1));
            Work.Require((double)halvingFrom * 4 * Work.OfProduct(end.Bits));
            return Hypergeometric.Sum(end, n => (a + n) / ((b + n) * (n + 1)), (int)halvingFrom, z.Bits + 4);
        });
    }

    /// <summary>Fᵥ₊₂ⱼ(x)/Fᵥ(x), for v ≥ 1, j ≥ 0 and x ≥ 0. At x = 0 it is the limit.</summary>
    public static Interval ChiSquareRatio(int v, int j, Interval x)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(v);
        ArgumentOutOfRangeException.ThrowIfNegative(j);
        var a = new Rational(v, 2);

        // The ratio is a multiple of E[uʲ | u ≤ x] for a χ² variable u, so it increases with x.
        return x.Monotone(end =>
        {
            // By Chernoff's bound 1 − Fₙ(x) ≤ 2^(n/2) e^(−x/4), which is then below 2^−Bits.
            var y = end / 2;
            return y.Lower >= 2 * (a + j + x.Bits)
                ? Interval.Between(1 - Exactly.Scale(1, 2, -x.Bits), 1, end.Bits)
                : Interval.Product(Enumerable.Range(1, j).Select(i => y / (a + i)))
                    * Kummer(1, a + j + 1, y) / Kummer(1, a + 1, y);
        }).Meet(Interval.Between(0, 1, x.Bits));
    }

    /// <summary>Tallis's map (1.4) in v dimensions, for λ̃ > 0.</summary>
    public static Interval TallisMap(int v, Rational rho, Interval lambda) =>
        lambda.Monotone(end => end * ChiSquareRatio(v, 1, rho / end));

    /// <summary>det 𝒥 of (3.14) at x = ρ/λ̃ > 0. About log₂ v bits cancel.</summary>
    public static Interval TallisDeterminant(int v, Interval x) =>
        ChiSquareRatio(v, 2, x).Pow(v - 1) * OfRatios(v, (((v + 2) * R(2)) - (v * R(1) * R(1))) / 2, x);

    /// <summary>Ξ of (4.20) at x = ρ/λ̃ > 0. It is tiny for large x: its sign takes about 3x/4 bits.</summary>
    public static Interval Xi(int v, Interval x) =>
        OfRatios(v, (R(3) * R(2)) + (R(2) * R(2) * R(1)) - (2 * R(3) * R(1) * R(1)), x) / ChiSquareRatio(v, 2, x);

    /// <summary>
    /// A polynomial in the variables R1, R2, …, where Rj stands for Fᵥ₊₂ⱼ(x)/Fᵥ(x), for x > 0. Over a whole interval of
    /// x it is enclosed by Taylor's formula in log x too, which keeps the cancellation between its terms.
    /// </summary>
    public static Interval OfRatios(int v, Polynomial polynomial, Interval x)
    {
        // x Fₙ′ = (n/2)(Fₙ − Fₙ₊₂) gives the derivative of each ratio by log x.
        static int Index(string name) => int.Parse(name[1..], CultureInfo.InvariantCulture);
        Polynomial Slope(int j) => (((v + (2 * j)) * (R(j) - R(j + 1))) - (v * R(j) * (1 - R(1)))) / 2;
        Func<string, Interval> Ratios(Interval at)
        {
            var known = new ConcurrentDictionary<string, Interval>();
            return name => known.GetOrAdd(name, _ => ChiSquareRatio(v, Index(name), at));
        }

        var middle = Interval.Of(x.Midpoint, x.Bits);
        var (overAll, atMiddle, step) = (Ratios(x), Ratios(middle), (x / middle).Log());
        Interval Taylor(Polynomial p, int order)
        {
            var direct = p.Enclose(overAll, x.Bits);
            if (order == TaylorOrder || x.IsAccurateTo(x.Bits / 2))
            {
                return direct;
            }

            var slope = Polynomial.Sum(p.Variables.Select(name => p.Derivative(name) * Slope(Index(name))));
            return direct.Meet(p.Enclose(atMiddle, x.Bits) + (Taylor(slope, order + 1) * step));
        }

        return Taylor(polynomial, 0);
    }

    private static Polynomial R(int j) => Polynomial.Variable($"R{j}");
}

using System.Numerics;

namespace Untruncate.Exact;

/// <summary>Binomial coefficients and double factorials.</summary>
public static class Counting
{
    /// <summary>The number of subsets of size k in a set of size n ≥ 0. It is 0 unless 0 ≤ k ≤ n.</summary>
    public static BigInteger Binomial(int n, int k)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        return k < 0 ? 0 : Enumerable.Range(0, k).Aggregate(BigInteger.One, (value, i) => value * (n - i) / (i + 1));
    }

    /// <summary>(2m − 1)!! = 1 · 3 ⋯ (2m − 1), for m ≥ 0.</summary>
    public static BigInteger OddFactorial(int m) =>
        Enumerable.Range(0, m).Aggregate(BigInteger.One, (product, i) => product * ((2 * i) + 1));

    /// <summary>(−1)ⁿ.</summary>
    internal static int Sign(int n) => int.IsEvenInteger(n) ? 1 : -1;

    /// <summary>The whole numbers from first to last, of which there may be none.</summary>
    internal static IEnumerable<int> Between(int first, int last) =>
        Enumerable.Range(first, Math.Max(last - first + 1, 0));
}

using System.Numerics;
using static Untruncate.Exact.Counting;

namespace Untruncate.Exact;

/// <summary>Stirling numbers, and the two identities in which the paper uses them. Arguments are 0 or more.</summary>
public static class Stirling
{
    /// <summary>The unsigned number of the first kind: permutations of n things with k cycles.</summary>
    public static BigInteger First(int n, int k) => Triangle(n, k, (row, _) => row);

    /// <summary>The number of the second kind: partitions of n things into k blocks.</summary>
    public static BigInteger Second(int n, int k) => Triangle(n, k, (_, column) => column);

    /// <summary>The left side of (2.22), Σₜ (−1)^(t−k) {t j} [k t], which should be δⱼₖ.</summary>
    public static BigInteger Inversion(int j, int k) => Between(0, Math.Max(j, k))
        .Aggregate(BigInteger.Zero, (sum, t) => sum + (Sign(k - t) * Second(t, j) * First(k, t)));

    /// <summary>The right side of (2.12) applied to f, times λⁿ, which should be λⁿ ∂ⁿf/∂λⁿ.</summary>
    public static Polynomial ScaledDerivative(Polynomial f, string lambda, int n)
    {
        var sum = Polynomial.Zero;
        for (var j = 0; j <= n; j++)
        {
            sum += Sign(n - j) * First(n, j) * f / BigInteger.Pow(2, j);
            f = 2 * Polynomial.Variable(lambda) * f.Derivative(lambda);
        }

        return sum;
    }

    // T(row + 1, column) = T(row, column − 1) + weight(row, column) · T(row, column), from T(0, 0) = 1.
    private static BigInteger Triangle(int n, int k, Func<int, int, int> weight)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(k);
        BigInteger[] first = [1, .. new BigInteger[k]];
        return Enumerable.Range(0, n).Aggregate(first, (above, row) =>
            [.. above.Select((t, column) => above.ElementAtOrDefault(column - 1) + (weight(row, column) * t))])[k];
    }
}

using System.Numerics;
using static Untruncate.Exact.Counting;

namespace Untruncate.Exact;

/// <summary>
/// c_jr(n), the coefficients in (2.13) of the powers of the operator 2λₖ∂ₖ, in three ways that share nothing. All take
/// 0 ≤ r ≤ j. An integer n gives a constant polynomial.
/// </summary>
public static class OperatorCoefficient
{
    /// <summary>The nested sum (2.14), term by term. It has (j choose r) terms.</summary>
    public static Polynomial NestedSum(int j, int r, Polynomial n)
    {
        Polynomial Nest(int depth, int top) => depth == 0
            ? 1
            : Polynomial.Sum(Between(0, top).Select(l => ((2 * (n + l)) + 1) * Nest(depth - 1, l)));

        Require(j, r);
        return Nest(j - r, r);
    }

    /// <summary>The recurrence (2.16), from c₀₀ = 1.</summary>
    public static Polynomial Recurrence(int j, int r, Polynomial n)
    {
        Require(j, r);
        Polynomial[] first = [1, .. Enumerable.Repeat(Polynomial.Zero, r)];
        return Enumerable.Range(0, j).Aggregate(first, (c, _) =>
            [.. c.Select((value, s) => (s == 0 ? 0 : c[s - 1]) + (((2 * (n + s)) + 1) * value))])[r];
    }

    /// <summary>The closed form (2.19). Its quotient of double factorials is a product of t − r odd numbers.</summary>
    public static Polynomial ClosedForm(int j, int r, Polynomial n)
    {
        Require(j, r);
        return Polynomial.Sum(Between(r, j).Select(t =>
            BigInteger.Pow(-2, j - t) * Stirling.Second(j, t) * Binomial(t, r)
            * Polynomial.Product(Between(r + 1, t).Select(s => (2 * (n + s)) - 1))));
    }

    private static void Require(int j, int r)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(r);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(r, j);
    }
}

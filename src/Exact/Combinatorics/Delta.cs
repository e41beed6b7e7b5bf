using System.Numerics;

namespace Untruncate.Exact;

/// <summary>Δ = E[z²ᵢ₁ ⋯ z²ᵢₙ] of (2.5) for directions that may repeat, in three ways that share nothing.</summary>
public static class Delta
{
    /// <summary>The product (2.2) of double factorials.</summary>
    public static BigInteger Product(IEnumerable<int> indices) => indices.CountBy(index => index)
        .Aggregate(BigInteger.One, (product, direction) => product * Counting.OddFactorial(direction.Value));

    /// <summary>Isserlis's sum (2.6), by visiting each pairing of the doubled list whose δ are all 1.</summary>
    public static BigInteger Pairings(IEnumerable<int> indices)
    {
        static BigInteger Count(int[] open) => open.Length == 0 ? 1 : Enumerable.Range(1, open.Length - 1)
            .Where(partner => open[partner] == open[0])
            .Aggregate(BigInteger.Zero, (sum, partner) => sum + Count([.. open[1..partner], .. open[(partner + 1)..]]));

        return Count([.. indices.SelectMany(index => Enumerable.Repeat(index, 2))]);
    }

    /// <summary>The forms (2.7) to (2.9) as printed, for one to three indices.</summary>
    public static BigInteger Printed(IEnumerable<int> indices)
    {
        int[] i = [.. indices];
        int D(int a, int b) => i[a - 1] == i[b - 1] ? 1 : 0;

        return i.Length switch
        {
            1 => 1,
            2 => 1 + (2 * D(1, 2)),
            3 => 1 + (2 * (D(1, 2) + D(1, 3) + D(2, 3)))
                + (2 * ((D(1, 2) * D(1, 3)) + (D(1, 2) * D(2, 3)) + (D(1, 3) * D(1, 2))))
                + (2 * D(1, 2) * D(1, 3) * D(2, 3)),
            _ => throw new ArgumentException("The paper prints Δ for one to three indices.", nameof(indices)),
        };
    }
}

using System.Numerics;
using static Untruncate.Exact.Counting;

namespace Untruncate.Exact;

/// <summary>
/// Proposition 2.4: λ̃ᵐ ∂ₖ₁…ₖₘ αᵢ₁…ᵢₙ in Tallis's limit, in two ways. The result is linear in the variables F0, F1, …,
/// where Fj stands for Fᵥ₊₂ⱼ(ρ/λ̃).
/// </summary>
public static class TallisDerivative
{
    /// <summary>By applying (2.11) once for each derivative, and (2.1) at the end.</summary>
    public static Polynomial ByIteration(IEnumerable<int> derivatives, IEnumerable<int> indices)
    {
        // The derivatives still to be taken of ∏ λₖ^(−1) · α, with one factor for each derivative already taken.
        static Polynomial Derive(int[] toTake, int[] taken, int[] indices)
        {
            if (toTake.Length == 0)
            {
                return Delta.Product(indices) * Cdf(indices.Length);
            }

            var (k, rest) = (toTake[0], toTake[1..]);
            var own = 1 + (2 * indices.Count(k)) + (2 * taken.Count(k));
            return (Derive(rest, [k, .. taken], [k, .. indices]) - (own * Derive(rest, [k, .. taken], indices))) / 2;
        }

        return Derive([.. derivatives], [], [.. indices]);
    }

    /// <summary>The closed form (2.23).</summary>
    public static Polynomial ClosedForm(IEnumerable<int> derivatives, IEnumerable<int> indices)
    {
        int[] k = [.. derivatives], i = [.. indices];
        var (m, n) = (k.Length, i.Length);
        var difference = Polynomial.Sum(Between(0, m).Select(j => Sign(m - j) * Binomial(m, j) * Cdf(j + n)));
        return Delta.Product([.. k, .. i]) * difference / BigInteger.Pow(2, m);
    }

    private static Polynomial Cdf(int j) => Polynomial.Variable($"F{j}");
}

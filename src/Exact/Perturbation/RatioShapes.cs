using System.Globalization;
using static Untruncate.Exact.Counting;

namespace Untruncate.Exact;

/// <summary>
/// The Taylor coefficients of μₖ/λ̃ = (1 + δₖ) αₖ/α, where δ = λ/λ̃ − 1, as polynomials in the χ² ratios. By
/// Proposition 2.4, α = exp(Σ qᵢ∇ⁱ) Fᵥ and αₖ = (1 − δₖ∇)⁻¹ exp(Σ qᵢ∇ⁱ) Fᵥ₊₂, with qᵢ = Σⱼ δⱼⁱ/2i and ∇Fᵥ = Fᵥ₊₂ − Fᵥ.
/// </summary>
internal sealed class RatioShapes
{
    private readonly Dictionary<string, Polynomial> known = [];

    /// <summary>The coefficient of δₖ^own, differentiated at q = 0 by qᵢ for each i of the ascending list.</summary>
    public GammaEntry[] Of(int own, int[] powers) =>
    [
        .. Derivative(own, powers).Unordered.Select(term => new GammaEntry(
            [.. term.Monomial.Powers.SelectMany(Factors).OrderDescending()], term.Coefficient)),
    ];

    private static IEnumerable<int> Factors((string Variable, int Exponent) power) =>
        Enumerable.Repeat(int.Parse(power.Variable, CultureInfo.InvariantCulture), power.Exponent);

    /// <summary>∇ᵐFᵥ₊₂ₛ/Fᵥ, where the variable named j is Fᵥ₊₂ⱼ/Fᵥ.</summary>
    private static Polynomial Difference(int m, int s) => Polynomial.Sum(Between(0, m).Select(j =>
        Sign(m - j) * Binomial(m, j) * (j + s == 0 ? Polynomial.One : Polynomial.Variable($"{j + s}"))));

    /// <summary>Each distinct part of an ascending list, with the number of ways to pick it.</summary>
    private static IEnumerable<(int[] Left, Polynomial Ways)> Remainders(int[] powers) => powers.Length == 0
        ? [([], 1)]
        : from ties in new[] { powers.Count(powers[0]) }
          from rest in Remainders(powers[ties..])
          from kept in Between(0, ties)
          select ((int[])[.. powers[..kept], .. rest.Left], rest.Ways * Binomial(ties, kept));

    private Polynomial Derivative(int own, int[] powers)
    {
        var key = string.Join(' ', [own, .. powers]);
        if (!known.TryGetValue(key, out var derivative))
        {
            // Leibniz's rule on α · μₖ/λ̃ = (1 + δₖ) αₖ, solved for the highest derivative.
            var sum = powers.Sum();
            var numerator = Difference(own + sum, 1) + (own == 0 ? 0 : Difference(own - 1 + sum, 1));
            known[key] = derivative = numerator - Polynomial.Sum(
                from lower in Remainders(powers)
                where lower.Left.Length < powers.Length
                select lower.Ways * Difference(sum - lower.Left.Sum(), 0) * Derivative(own, lower.Left));
        }

        return derivative;
    }
}

using static Untruncate.Exact.Counting;

namespace Untruncate.Exact;

/// <summary>
/// The series of λ to any order, by reverting the mixture of χ² laws of Ruben (Ann. Math. Statist. 33, 1962). Let
/// uₖ = 1 − λ̃/λₖ, and let hₘ and gₖₘ be the coefficients of zᵐ in H = ∏(1 − uⱼz)^(−1/2) and in H/(1 − uₖz). Then
/// μₖ·Z = λ̃·Σₘ Fᵥ₊₂ₘ₊₂ gₖₘ with Z = Σₘ Fᵥ₊₂ₘ hₘ. Both hₘ and gₖₘ start at εᵐ, so each order takes finitely many.
/// </summary>
internal static class MixtureSeries
{
    /// <summary>λₖ⁽ⁿ⁾/λ̃ at [n][k].</summary>
    /// <param name="ratio">Fᵥ₊₂ⱼ/Fᵥ at λ̃, for j from 0 to the order plus 2.</param>
    /// <param name="offsets">(μₖ − μ̃)/λ̃, the first order of μ(ε), which has no higher ones.</param>
    /// <param name="order">The highest n.</param>
    public static Interval[][] Solve(Interval[] ratio, Interval[] offsets, int order)
    {
        var (v, zero) = (offsets.Length, Interval.Of(0, ratio[0].Bits));
        Interval[] Each(Func<int, Interval> value) => [.. Between(0, v - 1).Select(value)];

        // 𝒥⁻¹ of (3.15) takes this share of the sum from each entry, and divides by a.
        var (a, bb) = (ratio[2], ratio[1].Pow(2));
        var share = (a - bb) / (((v + 2) * a) - (v * bb));

        // The coefficients of εⁿ: u[n][k], lambda[n][k], and g[n][m][k] for m from 1 to n.
        var (u, lambda, g) = (new Interval[order + 1][], new Interval[order + 1][], new Interval[order + 1][][]);
        var lastMass = zero + 1;
        lambda[0] = Each(_ => zero + 1);
        for (var n = 1; n <= order; n++)
        {
            // The orders of Z and of the sums over g, still without m = 1, which holds the unknown u[n].
            var (mass, moments) = (zero, Each(_ => zero));
            g[n] = new Interval[n + 1][];
            for (var m = 2; m <= n; m++)
            {
                // gₖₘ = hₘ + uₖgₖ,ₘ₋₁, and the logarithmic derivative of H gives 2m·hₘ = Σₖ uₖgₖ,ₘ₋₁.
                var own = Each(k => Interval.Sum(Between(1, n - m + 1).Select(i => u[i][k] * g[n - i][m - 1][k])));
                var h = Interval.Sum(own) / (2 * m);
                g[n][m] = Each(k => h + own[k]);
                moments = Each(k => moments[k] + (ratio[m + 1] * g[n][m][k]));
                mass += ratio[m] * h;
            }

            var known = Each(k => (ratio[1] * mass) + (offsets[k] * lastMass) - moments[k]);
            var common = share * Interval.Sum(known);
            u[n] = Each(k => (known[k] - common) / a);
            var first = Interval.Sum(u[n]) / 2;
            g[n][1] = Each(k => first + u[n][k]);
            lastMass = mass + (ratio[1] * first);

            // λ = λ̃ + uλ.
            lambda[n] = Each(k => Interval.Sum(Between(1, n).Select(i => u[i][k] * lambda[n - i][k])));
        }

        return lambda;
    }
}

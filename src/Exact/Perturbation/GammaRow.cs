using Rationals;

namespace Untruncate.Exact;

/// <summary>One row of a γ table: a perturbative structure, and its coefficients that are not zero.</summary>
public sealed class GammaRow
{
    internal GammaRow(int[] own, int[][] zetas, GammaEntry[] entries) =>
        (Own, Zetas, Entries) = ([.. own], [.. zetas.Select(zeta => zeta.AsReadOnly())], [.. entries]);

    /// <summary>The orders of the factors λₖ⁽ⁱ⁾, ascending: [1, 1, 2] is (λₖ⁽¹⁾)² λₖ⁽²⁾.</summary>
    public IReadOnlyList<int> Own { get; }

    /// <summary>The factors ζ, each by its orders: [[1, 1], [2]] is ζ₁:₂ ζ₂.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Zetas { get; }

    /// <summary>The power of λ̃ that gives the structure its physical dimension (3.19).</summary>
    public int TildePower => Own.Concat(Zetas.SelectMany(zeta => zeta)).Sum(order => order - 1);

    /// <summary>The coefficients, in the order of the table's columns.</summary>
    public IReadOnlyList<GammaEntry> Entries { get; }
}

/// <summary>A coefficient γ, and the χ² ratio that it multiplies.</summary>
/// <param name="Ratio">The j of each factor Fᵥ₊₂ⱼ/Fᵥ, descending: [3, 1] is Fᵥ₊₆Fᵥ₊₂/Fᵥ².</param>
/// <param name="Gamma">The coefficient, in lowest terms.</param>
public readonly record struct GammaEntry(IReadOnlyList<int> Ratio, Rational Gamma);

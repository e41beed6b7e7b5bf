namespace Untruncate.Core;

/// <summary>How μₖ − μ̃ is spread over the orders of the series.</summary>
public enum Splitting
{
    /// <summary>All of it at first order, (3.4).</summary>
    FirstOrder,

    /// <summary>
    /// logⁿ(1 + μₖ − μ̃)/n! at order n, (3.5). It needs μₖ − μ̃ > −1, and its terms depend on the unit of μ.
    /// </summary>
    Logarithmic,
}

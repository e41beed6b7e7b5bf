namespace Untruncate.Core;

/// <summary>The ways to get λ from μ.</summary>
public enum ReconstructionMethod
{
    /// <summary>Newton's method, to a relative 1e-14·max(10, condition). Needs μ in (1.3).</summary>
    Exact,

    /// <summary>
    /// The iteration λ ← μ·α/αₖ, to a relative 1e-10. Needs μ in (1.3), and crawls near its boundary.
    /// </summary>
    FixedPoint,

    /// <summary>The partial sum (4.1) of the paper's series. Needs μ in (1.7).</summary>
    Perturbative,

    /// <summary>The Padé approximant [⌈n/2⌉/⌊n/2⌋] of the series at order n. Needs μ in (1.7).</summary>
    Pade,

    /// <summary>
    /// The lower eigenvalues exact and the upper ones from the series, as in section 6. Needs μ in (1.3).
    /// </summary>
    Mixed,

    /// <summary>
    /// Ours, not the paper's: solves (1 − w)·τ(λ) + w·λ = μ, where τ is the truncation map and w = K/(M + K) for the
    /// sample size M and the strength K. It exists for every μ, and its bias falls like 1/M. Needs the sample size.
    /// </summary>
    Regularized,
}

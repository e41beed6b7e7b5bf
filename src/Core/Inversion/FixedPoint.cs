namespace Untruncate.Core;

/// <summary>The iteration λ ← μ·α/αₖ from λ = μ, with which the paper compares its series.</summary>
internal static class FixedPoint
{
    /// <summary>The relative error of λ that the iteration aims at.</summary>
    public const double Aim = 1e-10;

    // The bound is of first order. Above this it cannot be trusted, and the iterate is not worth returning.
    private const double Usable = 1e-4;

    /// <summary>Steps times (v + 16), where 16 is the fixed cost of a step in eigenvalues: a few seconds.</summary>
    public const int Budget = 100_000_000;

    // Enough for the longest spectra when the truncation is weak.
    private const int FewestSteps = 40;

    /// <summary>Iterates until condition × residual, which bounds the error, is below <see cref="Aim"/>.</summary>
    /// <returns>The number of steps, and the bound on the relative error of λ.</returns>
    public static (int Steps, double Bound) Solve(ref MomentEquations equations, int budget)
    {
        var theta = equations.Theta;
        for (var k = 0; k < theta.Length; k++)
        {
            theta[k] = equations.FreeTheta(k);
        }

        // The condition grows along the way, so the last one known says when it is worth computing afresh.
        var condition = 1.0;

        // At this cap the iterate is returned if its bound is Usable. Otherwise, and for NaN, the method throws.
        var mostSteps = Math.Max(budget / (theta.Length + 16), FewestSteps);
        for (var steps = 1; ; steps++)
        {
            equations.Evaluate();
            for (var k = 0; k < theta.Length; k++)
            {
                theta[k] *= 1 + (equations.Scratch[k] / equations.Target(k));
            }

            // Half the aim leaves room for the error of the condition number itself.
            if (equations.Residual * condition > Aim / 2 && steps < mostSteps)
            {
                continue;
            }

            // The residual is itself known to a few roundings only.
            equations.Linearise();
            var residual = equations.Residual + (4 * Elementary.UnitRoundoff);
            condition = Elementary.Largest(equations.Condition());
            var bound = condition * residual;
            if (bound <= Aim / 2 || (steps >= mostSteps && bound < Usable))
            {
                return (steps, bound);
            }

            if (steps >= mostSteps)
            {
                throw new ConvergenceException(
                    $"The fixed-point iteration did not converge in {steps} steps, its limit at this size. "
                    + "Use the exact method.");
            }
        }
    }
}

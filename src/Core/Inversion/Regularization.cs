namespace Untruncate.Core;

/// <summary>
/// The regularised method, which is ours: solves (1 − w)·τ(λ) + w·λ = μ, where τ is the truncation map. The untruncated
/// part is a logarithmic barrier at θ = 0, so the convex problem has a positive solution for every μ.
/// </summary>
/// <remarks>
/// The saddle-point approximation of equation k is y(θₖ) = 2mₖ, with y(θ) = (1 − w)/(s + θ) + w/θ. It gives the start,
/// and Newton's steps are taken in y, where the equations are nearly linear and no step can cross the barrier.
/// </remarks>
internal static class Regularization
{
    // The step taken from here shrinks the error at least a hundredfold, to rounding level.
    private const double Converged = 1e-14;

    // A residual below this that stops halving is all rounding error.
    private const double NearFloor = 1e-10;

    // No search has found an input that needs over 8.
    private const int MostSteps = 100;

    // They place the saddle to within a width at any dimension.
    private const int Bisections = 24;

    /// <returns>The number of steps.</returns>
    public static int Solve(ref MomentEquations equations)
    {
        Start(equations);
        var theta = equations.Theta;
        var (weight, previous) = (equations.Weight, double.PositiveInfinity);
        for (var steps = 1; steps <= MostSteps; steps++)
        {
            equations.Linearise();
            equations.Hessian.Solve(equations.Scratch);
            var saddle = equations.Saddle.Point;
            for (var k = 0; k < theta.Length; k++)
            {
                var (ball, free) = ((1 - weight) / (saddle + theta[k]), weight / theta[k]);
                var fall = equations.Scratch[k] * ((2 * ball) + (free * equations.RelativeStep(k)));
                theta[k] = ThetaAt(Math.Max(ball + free - fall, (ball + free) / 2), saddle, weight);
            }

            var residual = equations.Residual;
            if (residual < Converged || (residual < NearFloor && residual > previous / 2))
            {
                return steps;
            }

            previous = residual;
        }

        throw new ConvergenceException(
            $"Newton's method stopped at a residual of {equations.Residual:g2}. Please report this input.");
    }

    /// <summary>Bisects for the s that is the saddle of its own θ. It lies between 1 and v/2 + 1.</summary>
    private static void Start(in MomentEquations equations)
    {
        var theta = equations.Theta;
        var (low, high) = (1.0, (theta.Length / 2.0) + 1);
        for (var step = 0; step < Bisections; step++)
        {
            var saddle = Math.Sqrt(low * high);
            var slope = 1 / saddle;
            for (var k = 0; k < theta.Length; k++)
            {
                theta[k] = ThetaAt(1 / equations.FreeTheta(k), saddle, equations.Weight);
                slope += 0.5 / (saddle + theta[k]);
            }

            (low, high) = slope > 1 ? (saddle, high) : (low, saddle);
        }
    }

    /// <summary>The positive root of y·θ² + (y·s − 1)·θ − w·s = 0, in the form that does not cancel.</summary>
    private static double ThetaAt(double y, double saddle, double weight)
    {
        var excess = (y * saddle) - 1;
        var root = Math.Sqrt((excess * excess) + (4 * y * weight * saddle));
        return excess > 0 ? 2 * weight * saddle / (root + excess) : (root - excess) / (2 * y);
    }
}

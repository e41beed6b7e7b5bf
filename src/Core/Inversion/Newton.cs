namespace Untruncate.Core;

/// <summary>
/// The exact method: damped Newton steps on the <see cref="MomentEquations"/>. It is ours, not the paper's.
/// </summary>
internal static class Newton
{
    // The step taken from here shrinks the error at least a thousandfold, to rounding level.
    private const double Converged = 1e-12;

    // Once a step is this short in the Hessian's own norm, the Hessian has settled, and later steps reuse it.
    private const double Settled = 3e-4;

    // Rounding alone leaves up to 1e-16·√v. A residual below this that stops halving has reached that floor.
    private const double NearFloor = 1e-10;

    // In (1.3) the start lies within a Newton decrement of about 1, and no input has been found to need over 8 steps.
    private const int MostSteps = 100;

    // Where θ is below this fraction of the saddle, the slack identity loses fewer digits than the iterate does.
    private const double NearFace = 1.0 / 64;

    /// <summary>
    /// Solves for θ, which exists for any μ with Σμ &lt; ρ and is positive exactly on (1.3). Far outside that, with the
    /// mass in a thin shell, the Hessian is too coarse and the method may throw.
    /// </summary>
    /// <returns>The number of steps.</returns>
    public static int Solve(ref MomentEquations equations)
    {
        Start(equations);
        return Iterate(ref equations, MostSteps);
    }

    /// <summary>The same from whatever θ the equations hold.</summary>
    public static int Iterate(ref MomentEquations equations, int mostSteps)
    {
        var theta = equations.Theta;
        var (previous, decrement) = (double.PositiveInfinity, double.PositiveInfinity);
        for (var steps = 1; steps <= mostSteps; steps++)
        {
            var isSettled = decrement < Settled;
            if (isSettled)
            {
                equations.Evaluate();
            }
            else
            {
                equations.Linearise(rough: true);
            }

            // Within a decrement of ½ the Hessian changes little over a step. Beyond, 1/(1 + decrement) keeps the step
            // inside that region, as for a self-concordant function (Nesterov and Nemirovskii, Interior-Point
            // Polynomial Algorithms in Convex Programming, 1994).
            decrement = Math.Sqrt(Math.Abs(equations.Hessian.Solve(equations.Scratch)));
            var length = decrement < 0.5 ? 1 : 1 / (1 + decrement);
            for (var k = 0; k < theta.Length; k++)
            {
                theta[k] += 2 * length * equations.Scratch[k] * (equations.Saddle.Point + theta[k]);
            }

            var residual = Math.Max(equations.Residual, equations.RoomResidual);
            if (isSettled && (residual < Converged || (residual < NearFloor && residual > previous / 2)))
            {
                return steps;
            }

            previous = isSettled ? residual : double.PositiveInfinity;
        }

        throw new ConvergenceException(
            $"Newton's method stopped at a residual of {equations.Residual:g2}. Please report this input.");
    }

    /// <summary>
    /// Near a face θₖ is a small difference. The slack identity, 1 − Σm − 2mₖ = 2θₖ·E[xₖ²(1 − |x|²)], gives it as a
    /// quotient instead, which is positive and accurate however small the slack.
    /// </summary>
    public static void RefineNearFaces(in MomentEquations equations)
    {
        var saddle = equations.Saddle;
        var threshold = NearFace * saddle.Point;
        if (saddle.SmallestTheta >= threshold)
        {
            return;
        }

        var theta = equations.Theta;
        var rule = QuadratureRule.For(saddle);
        var contour = new Contour(theta, saddle, rule, stackalloc ContourNodes[rule.Length]);
        var pole = saddle.Reach(0);
        for (var k = 0; k < theta.Length; k++)
        {
            if (theta[k] < threshold)
            {
                var q = saddle.Reach(theta[k]);
                theta[k] = equations.Slack(k) / (q * pole * contour.Mean(q, pole));
            }
        }
    }

    /// <summary>
    /// The saddle-point approximation ⟨tₖ⟩ = 1, that is qₖ = 2mₖ, and its first correction ⟨tₖ⟩ = 1 − qₖ⟨z⟩ + qₖ²⟨z²⟩.
    /// It is exact both for a uniform ball and without truncation.
    /// </summary>
    public static void Start(in MomentEquations equations)
    {
        var theta = equations.Theta;
        var saddle = equations.Saddle.Point;
        var (squares, cubes) = (1 / (saddle * saddle), 1 / (saddle * saddle * saddle));
        for (var k = 0; k < theta.Length; k++)
        {
            var q = 1 / (theta[k] = equations.FreeTheta(k));
            squares += q * q / 2;
            cubes += q * q * q / 2;
        }

        // ⟨z²⟩ ≈ −σ² = −1/squares, and ⟨z⟩ ≈ −σ⁴·cubes.
        var (variance, skew) = (1 / squares, cubes / squares);
        foreach (ref var value in theta)
        {
            value += (variance * (skew - (1 / value))) - saddle;
        }
    }
}

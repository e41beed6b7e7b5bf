namespace Untruncate.Core;

/// <summary>
/// The exact, fixed-point and regularised methods, with their residual, condition and standard errors.
/// </summary>
internal static class IterativeMethods
{
    public static Reconstruction Run(
        double rho, double[] mu, ReconstructionOptions options, int budget = FixedPoint.Budget)
    {
        var warnings = new List<Warning>();
        if (options is { Method: ReconstructionMethod.Regularized, SampleSize: { } count })
        {
            WarnOutsideDomain(rho, mu, count, warnings);
        }
        else
        {
            OutsideDomainException.ThrowUnlessExact(rho, mu);
        }

        var (lambda, workspace) = (new double[mu.Length], new double[Reconstructor.WorkspaceLength(mu.Length)]);
        var equations = new MomentEquations(rho, mu, lambda, workspace, options.Weight);
        var steps = options.Method == ReconstructionMethod.FixedPoint
            ? Crawl(ref equations, budget, warnings)
            : Converge(ref equations);

        var condition = equations.Condition();
        var worst = Array.IndexOf(condition, Elementary.Largest(condition));
        Conditioning.Warn(condition[worst], worst, warnings);
        var errors = options.SampleSize is { } size ? StandardErrors.Relative(equations, size, warnings) : null;
        equations.TurnThetaIntoLambda();
        return new(options.Method, mu, lambda, warnings)
        {
            Iterations = steps,
            Condition = condition,
            Residual = equations.Residual,
            StandardError = errors?.Zip(lambda, (error, value) => error * value).ToArray(),
        };
    }

    private static int Converge(ref MomentEquations equations)
    {
        var steps = equations.Weight > 0 ? Regularization.Solve(ref equations) : Newton.Solve(ref equations);
        if (equations.Weight == 0)
        {
            Newton.RefineNearFaces(equations);
        }

        equations.Linearise();
        return steps;
    }

    private static void WarnOutsideDomain(double rho, double[] mu, long count, List<Warning> warnings)
    {
        if (Domain.Contains(rho, mu))
        {
            return;
        }

        // Σμ + 2 max μ has a standard error below 0.9ρ/√M, and repulsion lifts the largest μ by less than 1.5ρ/√M.
        const double MostNoise = 5;
        var needed = Domain.SmallestRho(mu);
        warnings.Add(needed - rho > MostNoise * rho / Math.Sqrt(count)
            ? new("no-normal-law",
                $"The moments need rho > {needed:g4}, by more than sampling error explains for {count} points. They "
                + "are not those of a normal law centred on this ball, and the result estimates nothing. Check rho "
                + "and the centre.")
            : new("outside-domain",
                "The points fill the ball more evenly than any normal law would, which sampling error can explain. "
                + "The largest eigenvalue rests on the regularisation: the data sets no upper limit to it."));
    }

    private static int Crawl(ref MomentEquations equations, int budget, List<Warning> warnings)
    {
        var (steps, bound) = FixedPoint.Solve(ref equations, budget);
        if (bound > FixedPoint.Aim)
        {
            warnings.Add(new("step-limit",
                $"The fixed-point iteration reached its limit of {steps} steps with an error of up to {bound:g2}. "
                + "The exact method does better."));
        }

        return steps;
    }
}

namespace Untruncate.Core;

/// <summary>The exact and fixed-point methods, with their residual, condition and standard errors.</summary>
internal static class IterativeMethods
{
    public static Reconstruction Run(
        double rho, double[] mu, ReconstructionOptions options, int budget = FixedPoint.Budget)
    {
        OutsideDomainException.ThrowUnlessExact(rho, mu);
        var lambda = new double[mu.Length];
        var equations = new MomentEquations(rho, mu, lambda, new double[Reconstructor.WorkspaceLength(mu.Length)]);
        var warnings = new List<Warning>();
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
        var steps = Newton.Solve(ref equations);
        Newton.RefineNearFaces(equations);
        equations.Linearise();
        return steps;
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

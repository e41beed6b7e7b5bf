using static System.FormattableString;

namespace Untruncate.Core;

/// <summary>The exact and fixed-point methods, with their residual, condition and standard errors.</summary>
internal static class IterativeMethods
{
    public static Reconstruction Run(double rho, double[] mu, ReconstructionOptions options)
    {
        OutsideDomainException.ThrowUnlessExact(rho, mu);
        var lambda = new double[mu.Length];
        var equations = new MomentEquations(rho, mu, lambda, new double[Reconstructor.WorkspaceLength(mu.Length)]);
        var warnings = new List<string>();
        var steps = options.Method == ReconstructionMethod.FixedPoint ? Crawl(ref equations, warnings) : Converge(ref equations);

        var condition = equations.Condition();
        var worst = Array.IndexOf(condition, Elementary.Largest(condition));
        Conditioning.Warn(condition[worst], worst, warnings);
        var errors = options.SampleSize is { } size ? StandardErrors.Relative(equations, size, warnings) : null;
        equations.TurnThetaIntoLambda();
        return new(options.Method, mu, lambda, warnings)
        {
            Iterations = steps,
            Condition = condition,
            Residual = Residual(rho, mu, lambda, equations.Scratch),
            StandardError = errors?.Zip(lambda, (error, value) => error * value).ToArray(),
        };
    }

    private static int Converge(ref MomentEquations equations)
    {
        var steps = Newton.Solve(ref equations);
        Newton.RefineNearFaces(equations);
        return steps;
    }

    private static int Crawl(ref MomentEquations equations, List<string> warnings)
    {
        var (steps, bound) = FixedPoint.Solve(ref equations);
        if (bound > FixedPoint.Aim)
        {
            warnings.Add(Invariant(
                $"The fixed-point iteration reached its limit of {steps} steps with an error of up to {bound:g2}. The exact method does better."));
        }

        return steps;
    }

    /// <summary>Measured on the λ that is returned, not on the last iterate.</summary>
    private static double Residual(double rho, double[] mu, double[] lambda, Span<double> image)
    {
        TruncationMap.Truncate(rho, lambda, image);
        var residual = 0.0;
        for (var k = 0; k < mu.Length; k++)
        {
            residual = Math.Max(residual, Math.Abs(image[k] - mu[k]) / Math.Max(mu[k], double.Epsilon));
        }

        return residual;
    }
}

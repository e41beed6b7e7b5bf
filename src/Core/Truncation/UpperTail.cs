namespace Untruncate.Core;

/// <summary>
/// 1 − α without cancellation. Moving the contour across the pole at 0 takes away its residue, 1. So 1 − α is minus the
/// same integral, through the saddle between −min θ and 0.
/// </summary>
/// <remarks>
/// That saddle hugs the branch point −min θ, however far off it is. So the contour runs in p = s + min θ, where each θₖ
/// becomes its gap to the smallest and the pole lies at min θ.
/// </remarks>
internal static class UpperTail
{
    // The rounding of α grows like √v. Past this dimension it is too much for a tail of 0.02, though not for one of
    // 0.1.
    private const int LargeDimension = 100_000;

    // Factors above this keep a product of 8 in range.
    private const double SmallestFactor = 1e-25;

    /// <summary>
    /// The rule to integrate the tail with, or null if ρ is so near the mean of xᵀx, or below it, that α gives the
    /// tail.
    /// </summary>
    public static QuadratureRule? Rule(double rho, ReadOnlySpan<double> lambda)
    {
        double mean = 0, squares = 0;
        for (var k = 0; k < lambda.Length && mean < 1; k++)
        {
            var share = lambda[k] / rho;
            (mean, squares) = (mean + share, squares + (share * share));
        }

        // The square of the distance in standard deviations is excess/squares.
        var excess = mean < 1 ? (1 - mean) * (1 - mean) / 2 : -1;
        return excess >= 4 * squares ? QuadratureRule.Tail
            : excess >= squares && lambda.Length > LargeDimension ? QuadratureRule.NearTail
            : null;
    }

    /// <summary>Returns log(1 − α). The buffer holds the gaps on the way, and μ at the end if that is wanted.</summary>
    public static double Evaluate(
        double rho, ReadOnlySpan<double> lambda, QuadratureRule rule, Span<double> buffer, bool wantsMu)
    {
        var largest = Elementary.Largest(lambda);
        var smallest = rho / (2 * largest);
        if (double.IsInfinity(smallest))
        {
            lambda.CopyTo(buffer);
            return double.NegativeInfinity;
        }

        for (var k = 0; k < lambda.Length; k++)
        {
            buffer[k] = Math.Min(smallest * ((largest - lambda[k]) / Math.Abs(lambda[k])), Contour.LargestTheta);
        }

        var saddle = Saddle.BeforePole(buffer, smallest);
        var contour = new Contour(buffer, saddle, rule, stackalloc ContourNodes[rule.Length]);
        var logTail = contour.LogMass - (LogFactors(buffer, saddle) / 2);

        // The excess below is at most about 2·min θ, so a smaller tail leaves μ = λ.
        var tail = Math.Exp(logTail);
        var matters = tail * smallest > Elementary.UnitRoundoff / 100;
        for (var k = 0; wantsMu && k < buffer.Length; k++)
        {
            // λ = α·μ + (1 − α)·(the mean square outside), and the latter is λ·θq⟨t⟩.
            var q = saddle.Reach(buffer[k]);
            var excess = matters ? ((smallest + buffer[k]) * q * contour.Mean(q)) - 1 : 0;
            buffer[k] = lambda[k] * (1 - (tail / (1 - tail) * Math.Max(excess, 0)));
        }

        return logTail;
    }

    /// <summary>Σ log(1 + s/θₖ), where s is negative and may all but cancel θₖ.</summary>
    private static double LogFactors(ReadOnlySpan<double> gaps, Saddle saddle)
    {
        // One logarithm serves 8 factors. Those near 1 are multiplied less 1, so that they keep their digits.
        DoubleDouble sum = 0;
        var (s, growth, product) = (saddle.Point - saddle.Pole, 0.0, 1.0);
        for (var k = 0; k < gaps.Length; k++)
        {
            var theta = saddle.Pole + gaps[k];
            if (theta > -4 * s)
            {
                growth += s / theta * (1 + growth);
            }
            else
            {
                // A smaller factor needs min θ above 1e24, beside which its logarithm is nothing.
                product *= Math.Max((saddle.Point + gaps[k]) / theta, SmallestFactor);
            }

            if (k % 8 == 7 || k == gaps.Length - 1)
            {
                (sum, growth, product) = (sum + Elementary.Log1P(growth) + Math.Log(product), 0, 1);
            }
        }

        return sum.Value;
    }
}

using System.Buffers;

namespace Untruncate.Core;

/// <summary>
/// The map (1.1) from the eigenvalues λ of a normal covariance to the eigenvalues μ of the covariance inside the ball
/// xᵀx ≤ ρ. Everywhere <c>rho</c> is the squared radius, eigenvalues may be zero and come in any order, and bad input
/// throws <see cref="InvalidInputException"/>.
/// </summary>
public static class TruncationMap
{
    /// <summary>μ to a relative 1e-13, and log α to 1e-12·max(1, |log α|).</summary>
    public static Truncation Truncate(double rho, ReadOnlySpan<double> lambda)
    {
        Require.Problem(rho, lambda, "lambda");
        var mu = new double[lambda.Length];
        return new(mu, Evaluate(rho, lambda, mu, wantsMu: true));
    }

    /// <summary>Writes μ into <paramref name="mu"/>, and allocates nothing.</summary>
    /// <returns>log α.</returns>
    public static double Truncate(double rho, ReadOnlySpan<double> lambda, Span<double> mu)
    {
        Require.Problem(rho, lambda, "lambda");
        Require.Buffer(mu, lambda.Length, lambda, nameof(mu));
        return Evaluate(rho, lambda, mu[..lambda.Length], wantsMu: true).Inside;
    }

    /// <summary>The covariance inside the ball of a normal vector with this covariance.</summary>
    public static double[,] Truncate(double rho, double[,] covariance)
    {
        Require.Positive(rho, "rho (the squared radius)");
        var axes = PrincipalAxes.Of(covariance, tolerance: 0, warnings: []);
        return axes.Compose(Truncate(rho, axes.Variances).Mu);
    }

    /// <summary>log α alone, without the pass that μ takes.</summary>
    public static double LogAlpha(double rho, ReadOnlySpan<double> lambda) => LogIntegral(rho, lambda);

    /// <summary>
    /// log(1 − α), the logarithm of the probability outside the ball, to 1e-12·max(1, its size). It is −∞ only if every
    /// λ is 0 or the logarithm itself overflows.
    /// </summary>
    public static double LogTail(double rho, ReadOnlySpan<double> lambda)
    {
        Require.Problem(rho, lambda, "lambda");
        using var pooled = MemoryPool<double>.Shared.Rent(lambda.Length);
        return Evaluate(rho, lambda, pooled.Memory.Span[..lambda.Length], wantsMu: false).Outside;
    }

    /// <summary>The integral α_{kℓm…} of (1.2). Indices count from 0 and may repeat; without any it is α.</summary>
    public static double Integral(double rho, ReadOnlySpan<double> lambda, params ReadOnlySpan<int> indices) =>
        Math.Exp(LogIntegral(rho, lambda, indices));

    /// <summary>The logarithm of <see cref="Integral"/>, to 1e-12·max(1, its size).</summary>
    public static double LogIntegral(double rho, ReadOnlySpan<double> lambda, params ReadOnlySpan<int> indices)
    {
        Require.Problem(rho, lambda, "lambda");
        var logDelta = Math.Log(Isserlis.Delta(lambda.Length, indices));

        // Fresh arrays of a million numbers cost as much in page faults as the integral does.
        var length = lambda.Length + (2 * indices.Length);
        using var pooled = MemoryPool<double>.Shared.Rent(2 * length);
        var widened = pooled.Memory.Span[..length];

        // A factor x²/λ is worth two more degrees of freedom in its direction.
        lambda.CopyTo(widened);
        for (var i = 0; i < indices.Length; i++)
        {
            widened.Slice(lambda.Length + (2 * i), 2).Fill(lambda[indices[i]]);
        }

        return logDelta + Evaluate(rho, widened, pooled.Memory.Span.Slice(length, length), wantsMu: false).Inside;
    }

    /// <summary>
    /// The Jacobian, with ∂μₖ/∂λₗ at [k, l]. The error of an entry is below 1e-13·(μₖ/λₗ)(μₗ/λₗ), so one that is
    /// exponentially small under weak truncation has no reliable sign.
    /// </summary>
    public static double[,] Jacobian(double rho, ReadOnlySpan<double> lambda)
    {
        Require.Problem(rho, lambda, "lambda");
        Require.InRange(lambda.Length, 1, Limits.Matrix, "The size of a Jacobian");
        var theta = new double[lambda.Length];
        FillTheta(rho, lambda, theta);
        var jacobian = SquareCovariance.Of(theta);
        for (var k = 0; k < theta.Length; k++)
        {
            for (var l = 0; l < theta.Length; l++)
            {
                jacobian[k, l] *= 2 * theta[l] * theta[l];
            }
        }

        return jacobian;
    }

    /// <summary>The buffer holds θ on the way, and μ at the end if that is wanted.</summary>
    private static LogProbability Evaluate(double rho, ReadOnlySpan<double> lambda, Span<double> buffer, bool wantsMu)
    {
        if (UpperTail.Rule(rho, lambda) is { } tailRule)
        {
            return new(UpperTail.Evaluate(rho, lambda, tailRule, buffer, wantsMu), IsTail: true);
        }

        FillTheta(rho, lambda, buffer);
        var saddle = Saddle.Find(buffer, guess: 1);
        var rule = QuadratureRule.For(saddle);
        var contour = new Contour(buffer, saddle, rule, stackalloc ContourNodes[rule.Length]);
        var logAlpha = contour.LogMass - (LogFactors(rho, lambda, buffer, saddle.Point) / 2);
        for (var k = 0; wantsMu && k < buffer.Length; k++)
        {
            // ρ/2 = λθ: take the side that stays in range, and that is right where θ was lowered.
            var theta = buffer[k];
            var q = saddle.Reach(theta);
            var ratio = q * contour.Mean(q);
            buffer[k] = theta < 1 ? rho * (ratio / 2) : lambda[k] * Math.Min(theta * ratio, 1);
        }

        return new(logAlpha, IsTail: false);
    }

    /// <summary>Σ log(1 + s/θₖ).</summary>
    private static double LogFactors(double rho, ReadOnlySpan<double> lambda, ReadOnlySpan<double> theta, double s)
    {
        // One logarithm serves 8 factors. Their product is kept less 1, so that it costs 8 roundings however small.
        DoubleDouble sum = 0;
        var growth = 0.0;
        for (var k = 0; k < theta.Length; k++)
        {
            // θ may have underflowed. Below 1e-25 the 1 is lost anyway, and above it 8 factors stay in range.
            if (theta[k] > 1e-25)
            {
                growth += s / theta[k] * (1 + growth);
            }
            else
            {
                sum += Math.Log(2 * s) + Math.Log(lambda[k]) - Math.Log(rho);
            }

            if (k % 8 == 7)
            {
                (sum, growth) = (sum + Elementary.Log1P(growth), 0);
            }
        }

        return (sum + Elementary.Log1P(growth)).Value;
    }

    private static void FillTheta(double rho, ReadOnlySpan<double> lambda, Span<double> theta)
    {
        for (var k = 0; k < lambda.Length; k++)
        {
            theta[k] = Contour.Theta(rho, lambda[k]);
        }
    }
}

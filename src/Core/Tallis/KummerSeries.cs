namespace Untruncate.Core;

/// <summary>
/// Kummer's series M(1, n + 1, θ) = Σ θᵏ/(n + 1)ₖ (NIST DLMF 13.2.2), read as the law of a count K. With n = v/2 and
/// θ = x/2 the χ² ratio F_{v+2j}/F_v is P(K ≥ j). Every sum here has positive terms, and none holds a factor that could
/// underflow.
/// MathNet's incomplete gamma function cannot serve: it gives 0 at (2, 1e-20) and is off by 1e-11 at n = 5000.
/// </summary>
/// <param name="Zero">P(K = 0) = 1 − F_{v+2}/F_v.</param>
/// <param name="Positive">P(K > 0) = F_{v+2}/F_v.</param>
/// <param name="Mean">E[K].</param>
/// <param name="Pairs">E[K(K − 1)].</param>
internal readonly record struct KummerSeries<T>(T Zero, T Positive, T Mean, T Pairs)
    where T : struct, IReal<T>
{
    // Past this the truncation shows in no term up to order 32, and K + n is Poisson. It also bounds the work by 40√n.
    private const double Unbounded = 1e280;

    public static KummerSeries<T> Sum(double n, T theta)
    {
        T term = 1, tail = 0, mean = 0, pairs = 0;

        // The terms shrink ever faster from k = θ − n on, unless their sum is Unbounded or NaN first. Each ends this.
        for (var k = 1.0; tail.Value < Unbounded; k++)
        {
            term *= theta / (n + k);
            var paired = term * (k * (k - 1));
            tail += term;
            mean += term * k;
            pairs += paired;

            // The rest of the slowest sum is below a geometric series with the ratio θ/(n + k).
            if (k > 1 && paired.Value * (n + k) <= T.Epsilon * pairs.Value * (n + k - theta.Value))
            {
                var zero = 1 / (tail + 1);
                return new(zero, tail * zero, mean * zero, pairs * zero);
            }
        }

        var excess = theta - n;
        return new(0, 1, excess, (excess * excess) + n);
    }
}

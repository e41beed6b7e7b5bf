using MathNet.Numerics;

namespace Untruncate.Core;

/// <summary>e^(−θ) θⁿ/Γ(n + 1), which is F_{2n} − F_{2n+2} at x = 2θ, for n a multiple of ½.</summary>
internal static class GammaDensity
{
    public static double Log(double n, DoubleDouble theta)
    {
        if (n < 20)
        {
            return (n * theta.Log) - theta.Value - Math.Log(Factorial(n));
        }

        // Stirling's series, good to 1e-17 from n = 20, lets the three large terms cancel before they are rounded
        // (Loader, Fast and Accurate Computation of Binomial Probabilities, 2000).
        var stirling = Polynomial.Evaluate(1 / (n * n), 1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188) / n;
        return -Deviance(n, theta) - (Math.Log(2 * Math.PI * n) / 2) - stirling;
    }

    // MathNet's GammaLn is off by 1e-13 at n = 13.5.
    private static double Factorial(double n) => n > 0 ? n * Factorial(n - 1) : n == 0 ? 1 : Math.Sqrt(Math.PI);

    /// <summary>θ − n − n·log(θ/n). Near θ = n its terms cancel, so it is summed from the series of artanh.</summary>
    private static double Deviance(double n, DoubleDouble theta)
    {
        var gap = (theta - n).Value;
        var w = gap / (theta.Value + n);
        if (Math.Abs(w) > 0.5)
        {
            return gap - (n * (theta / n).Log);
        }

        // With w² ≤ ¼, these terms reach 1e-17.
        var sum = 0.0;
        for (var odd = 55; odd > 1; odd -= 2)
        {
            sum = (sum + (1.0 / odd)) * w * w;
        }

        return w * (gap - (2 * n * sum));
    }
}

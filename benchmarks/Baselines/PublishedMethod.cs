using MathNet.Numerics;

namespace Untruncate.Benchmarks;

/// <summary>
/// Ruben's series in doubles, inside the fixed-point iteration. It is given every cheap advantage: the scale that makes
/// the series converge fastest, one pass for α and all αₖ, recurrences linear in the number of terms, and no allocation
/// per step. NaN means that it gave up.
/// </summary>
internal sealed class PublishedMethod(int dimension)
{
    private const double SeriesTolerance = 1e-13;
    private const int MostTerms = 100_000;
    private const int MostSteps = 20_000;

    private readonly double[] gamma = new double[dimension];
    private readonly double[] carry = new double[dimension];
    private readonly double[] ratio = new double[dimension];
    private double[] cdf = [];
    private double magnitude;
    private bool cancels;

    /// <summary>Writes μ and returns log α.</summary>
    public double Truncate(double rho, double[] lambda, double[] mu)
    {
        var (scale, sum, peak) = Sum(rho, lambda);
        for (var k = 0; k < dimension; k++)
        {
            mu[k] = scale * ratio[k] / sum;
        }

        var (theta, n) = (rho / (2 * scale), (dimension / 2.0) + peak);
        var logDensity = (n * Math.Log(theta)) - theta - SpecialFunctions.GammaLn(n + 1);
        return Math.Log(sum) + logDensity + (lambda.Sum(value => Math.Log(scale / value)) / 2);
    }

    /// <summary>Writes λ, to a relative 1e-10 as judged by the rate at which the steps shrink.</summary>
    public void Reconstruct(double rho, double[] mu, double[] lambda)
    {
        mu.CopyTo(lambda, 0);
        var previous = 0.0;
        for (var steps = 0; steps < MostSteps && !double.IsNaN(previous); steps++)
        {
            var (scale, sum, _) = Sum(rho, lambda);
            var step = 0.0;
            for (var k = 0; k < dimension; k++)
            {
                var factor = mu[k] * sum / (scale * ratio[k]);
                lambda[k] *= factor;
                step = Math.Max(step, Math.Abs(factor - 1));
            }

            if (step < 1e-14 || step * step <= 1e-10 * (previous - step))
            {
                return;
            }

            previous = step;
        }

        Array.Fill(lambda, double.NaN);
    }

    /// <summary>Σ hₘF_{v+2m}, and the same sum for each αₖ in <see cref="ratio"/>, up to a common factor.</summary>
    private (double Scale, double Sum, int Peak) Sum(double rho, double[] lambda)
    {
        var (smallest, largest) = (lambda.Min(), lambda.Max());

        // With the harmonic mean of the extremes the terms alternate. If they cancel, the slower
        // positive series takes over.
        if (!cancels)
        {
            var fast = Sum(rho, lambda, 2 * smallest / (1 + (smallest / largest)));
            if (magnitude < 100 * fast.Sum)
            {
                return fast;
            }
        }

        cancels = true;
        return Sum(rho, lambda, smallest);
    }

    private (double Scale, double Sum, int Peak) Sum(double rho, double[] lambda, double scale)
    {
        var theta = rho / (2 * scale);
        if (!(theta < MostTerms))
        {
            return (scale, double.NaN, 0);
        }

        var (peak, terms) = FillCdf(theta);
        for (var k = 0; k < dimension; k++)
        {
            (gamma[k], carry[k], ratio[k]) = (1 - (scale / lambda[k]), 0, 0);
        }

        var (h, sum, previous, sizes) = (1.0, 0.0, 1.0, 0.0);
        for (var m = 0; m < terms; m++)
        {
            sum += h * cdf[m];
            var (next, size) = (0.0, Math.Abs(h * cdf[m]));
            for (var k = 0; k < dimension; k++)
            {
                var raised = h + carry[k];
                ratio[k] += raised * cdf[m + 1];
                next += carry[k] = gamma[k] * raised;
            }

            // The tail of an αₖ outlasts that of α, so the series also has to be past the peak of the density.
            if (m > peak && size + previous < SeriesTolerance * sum && cdf[m] * Math.Abs(next) < SeriesTolerance * sum)
            {
                break;
            }

            (h, previous, sizes) = (next / (2 * (m + 1)), size, sizes + size);
        }

        magnitude = sizes;
        return (scale, sum, peak);
    }

    /// <summary>F_{v+2m} as sums of densities from above, in units of the largest density.</summary>
    private (int Peak, int Terms) FillCdf(double theta)
    {
        var n = dimension / 2.0;
        var (peak, terms) = ((int)Math.Max(theta - n, 0), (int)(theta + (8 * Math.Sqrt(theta)) + 12));
        if (cdf.Length <= terms)
        {
            cdf = new double[2 * terms];
        }

        cdf[peak] = 1;
        for (var m = peak; m < terms; m++)
        {
            cdf[m + 1] = cdf[m] * (theta / (n + m + 1));
        }

        for (var m = peak; m > 0; m--)
        {
            cdf[m - 1] = cdf[m] * ((n + m) / theta);
        }

        for (var m = terms; m > 0; m--)
        {
            cdf[m - 1] += cdf[m];
        }

        return (peak, terms);
    }
}

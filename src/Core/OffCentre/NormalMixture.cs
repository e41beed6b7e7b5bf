using System.Numerics;

namespace Untruncate.Core;

/// <summary>
/// The law exp(−Σθₖyₖ² + h·y) of y = x − origin, cut to the ball |x| ≤ 1. Its moments are those of a mixture, with
/// complex weights, of one normal law N(u, diag r) for each node s of the contour, where rₖ = 1/(2(s + θₖ)) and
/// uₖ = (hₖ − 2s·originₖ)rₖ. The uncut law is the single node s = 0.
/// </summary>
/// <remarks>
/// A quadratic f = yᵀAy + h·y, and likewise the pair of moments (E[yyᵀ], E[y]), is one array: the v rows of the matrix
/// and then the vector. E[f] is then a dot product.
/// </remarks>
internal sealed class NormalMixture
{
    private readonly int size;

    private NormalMixture(ComplexVector[] weights, ComplexVector[][] r, ComplexVector[][] deviations, double[] mean)
    {
        (size, Weights, Variances, Deviations, Mean) = (mean.Length, weights, r, deviations, mean);
        Covariance = Jagged.Of(size, _ => new double[size]);
        Stiffness = new double[size * (size + 1)];
        for (var k = 0; k < size; k++)
        {
            var (withU, withR) = (weights.Weigh(deviations[k]), weights.Weigh(r[k]));
            for (var l = 0; l <= k; l++)
            {
                Covariance[k][l] = Covariance[l][k] = withU.Average(deviations[l]);
                Stiffness[(k * size) + l] = Stiffness[(l * size) + k] = 2 * withR.Average(r[l]);
            }

            Covariance[k][k] += Stiffness[(size * size) + k] = weights.Average(r[k]);
        }
    }

    /// <summary>The weights of the nodes. They and the next three are <see cref="NodeValues"/>.</summary>
    public ComplexVector[] Weights { get; }

    /// <summary>s − saddle.</summary>
    public required ComplexVector[] Offsets { get; init; }

    /// <summary>rₖ for each axis.</summary>
    public ComplexVector[][] Variances { get; }

    /// <summary>
    /// uₖ − ⟨uₖ⟩ for each axis, found without that subtraction so that the covariance does not cancel.
    /// </summary>
    public ComplexVector[][] Deviations { get; }

    /// <summary>E[y].</summary>
    public double[] Mean { get; }

    /// <summary>E[x], with its relative accuracy intact when the origin is far away.</summary>
    public double[] Position { get; private init; } = [];

    public double[][] Covariance { get; }

    /// <summary>2⟨rₖrₗ⟩ and ⟨rₖ⟩: the diagonal part of <see cref="MomentCovariance"/>.</summary>
    public double[] Stiffness { get; }

    /// <summary>The logarithm of the integral of the density, less (v/2)·log π.</summary>
    public double LogNormaliser { get; private init; }

    /// <summary>The logarithm of the share that the ball holds. It is NaN unless every θ is positive.</summary>
    public double LogAlpha { get; private init; }

    /// <summary>About how many standard deviations the moments move when the radius changes by a factor e.</summary>
    public double Sensitivity { get; private init; }

    /// <summary>The law inside the ball, by the given rule or else by the sparsest one. θ may be negative.</summary>
    public static NormalMixture InBall(double[] theta, double[] h, double[] origin, QuadratureRule? rule)
    {
        var size = theta.Length;
        var pull = Jagged.Of(size, k => (h[k] / 2) + (theta[k] * origin[k]));
        var saddle = Saddle.Find(theta, pull);
        rule ??= QuadratureRule.For(saddle, rough: true);
        var contour = new Contour(theta, saddle, rule, stackalloc ContourNodes[rule.Length], pull);
        var (s, count) = (saddle.Point, rule.Length);
        var (weights, offsets) = (new ComplexVector[count], new ComplexVector[count]);
        for (var i = 0; i < count; i++)
        {
            (weights[i], offsets[i]) = (contour.Nodes[i].Weight, contour.Nodes[i].Offset.Conjugate());
        }

        var (r, u) = (new ComplexVector[size][], new ComplexVector[size][]);
        var (mean, position) = (new double[size], new double[size]);
        var (logNormaliser, logAlpha) = (contour.LogMass, contour.LogMass);
        for (var k = 0; k < size; k++)
        {
            // With t = 1/(1 + zq) = 1 − zqt, a node has r = qt/2 and its mean at pull·qt.
            var q = saddle.Reach(theta[k]);
            (r[k], u[k]) = (new ComplexVector[count], new ComplexVector[count]);
            for (var i = 0; i < count; i++)
            {
                var t = contour.Nodes[i].Offset.ConjugateResolvent(new(q));
                r[k][i] = t * new Vector<double>(q / 2);
                u[k][i] = offsets[i] * t * new Vector<double>(-pull[k] * q * q);
            }

            var drift = u[k].Centre(weights);
            var atSaddle = ((h[k] / 2) - (s * origin[k])) * q;
            (mean[k], position[k]) = (atSaddle + drift, (pull[k] * q) + drift);
            logNormaliser += (Math.Log(q) / 2) + (h[k] / 2 * atSaddle) - (s * origin[k] * (pull[k] * q));
            logAlpha += (Math.Log(theta[k] * q) / 2) - (s * (pull[k] / theta[k]) * (pull[k] * q));
        }

        return new(weights, r, u, mean)
        {
            Offsets = offsets,
            Position = position,
            Sensitivity = saddle.Width,
            LogNormaliser = logNormaliser,
            LogAlpha = Math.Min(logAlpha, 0),
        };
    }

    /// <summary>The normal law itself, for positive θ.</summary>
    public static NormalMixture Uncut(double[] theta, double[] h)
    {
        var mean = Jagged.Of(theta.Length, k => h[k] / theta[k] / 2);
        var r = Array.ConvertAll(theta, value => new[] { NodeValues.Real(0.5 / value) });
        ComplexVector[] zero = [default];
        return new([NodeValues.Real(1.0 / Vector<double>.Count)], r, Array.ConvertAll(theta, _ => zero), mean)
        {
            Offsets = zero,
            LogNormaliser = (Rows.Dot(h, mean) - theta.Sum(Math.Log)) / 2,
        };
    }

    /// <summary>
    /// The largest difference in the mean and covariance, in coordinates that whiten this law. It is infinite or NaN if
    /// rounding has left no covariance to whiten by.
    /// </summary>
    public double Gap(NormalMixture other)
    {
        var (own, change) = (new double[size, size], new double[size, size]);
        for (var k = 0; k < size; k++)
        {
            for (var l = 0; l < size; l++)
            {
                (own[k, l], change[k, l]) = (Covariance[k][l], other.Covariance[k][l] - Covariance[k][l]);
            }

            if (!(own[k, k] > 0 && Array.TrueForAll(Covariance[k], double.IsFinite)))
            {
                return double.PositiveInfinity;
            }
        }

        var gap = Math.Abs(LogNormaliser - other.LogNormaliser) / Math.Max(1, Math.Abs(LogNormaliser));
        if (size == 0 || Whitening.Of(own) is not { } whitening)
        {
            return size == 0 ? gap : double.PositiveInfinity;
        }

        foreach (var entry in whitening.Whiten(change))
        {
            gap = Math.Max(gap, Math.Abs(entry));
        }

        return Math.Max(gap, Math.Sqrt(whitening.SquaredDistance(Jagged.Of(size, k => other.Mean[k] - Mean[k]))));
    }

    /// <summary>Adds scale·(E[yyᵀ], E[y]).</summary>
    public void AddMoments(double scale, Span<double> sum)
    {
        for (var k = 0; k < size; k++)
        {
            for (var l = 0; l < size; l++)
            {
                // Exactly symmetric: no step of the parameters could remove an antisymmetric residual.
                sum[(k * size) + l] += scale * (Covariance[k][l] + (Mean[k] * Mean[l]));
            }
        }

        Rows.AddScaled(scale, Mean, sum[(size * size)..]);
    }
}

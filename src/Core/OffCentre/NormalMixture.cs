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
    private readonly ComplexVector[] weights;

    // Conjugated, as Dot wants them. Row k holds the nodes of axis k.
    private readonly ComplexVector[] r;
    private readonly ComplexVector[] u;

    private NormalMixture(ComplexVector[] weights, ComplexVector[] r, ComplexVector[] deviations, double[] mean)
    {
        (size, this.weights, this.r, u, Mean) = (mean.Length, weights, r, deviations, mean);
        Covariance = Jagged.Of(size, _ => new double[size]);
        Stiffness = new double[size * (size + 1)];
        Span<ComplexVector> weightedU = stackalloc ComplexVector[weights.Length];
        Span<ComplexVector> weightedR = stackalloc ComplexVector[weights.Length];
        for (var k = 0; k < size; k++)
        {
            Weigh(Row(u, k), weightedU);
            Weigh(Row(r, k), weightedR);
            for (var l = 0; l <= k; l++)
            {
                Covariance[k][l] = Covariance[l][k] = Sum(weightedU, Row(u, l));
                Stiffness[(k * size) + l] = Stiffness[(l * size) + k] = 2 * Sum(weightedR, Row(r, l));
            }

            Covariance[k][k] += Stiffness[(size * size) + k] = Sum(weights, Row(r, k));
        }

        // The means of the nodes came as deviations, so that the covariance did not cancel.
        for (var i = 0; i < u.Length; i++)
        {
            u[i] += Real(mean[i / weights.Length]);
        }
    }

    /// <summary>E[y].</summary>
    public double[] Mean { get; }

    /// <summary>E[x], with its relative accuracy intact when the origin is far away.</summary>
    public double[] Position { get; private init; } = [];

    public double[][] Covariance { get; }

    /// <summary>The conjugate of s − saddle at each node.</summary>
    private ComplexVector[] Offsets { get; init; } = [];

    /// <summary>2⟨rₖrₗ⟩ and ⟨rₖ⟩: the diagonal part of <see cref="AddCovariance"/>.</summary>
    public double[] Stiffness { get; }

    /// <summary>The logarithm of the integral of the density, less (v/2)·log π.</summary>
    public double LogNormaliser { get; private init; }

    /// <summary>The logarithm of the share that the ball holds. It is NaN unless every θ is positive.</summary>
    public double LogAlpha { get; private init; }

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

        var (r, u) = (new ComplexVector[size * count], new ComplexVector[size * count]);
        var (mean, position) = (new double[size], new double[size]);
        var (logNormaliser, logAlpha) = (contour.LogMass, contour.LogMass);
        for (var k = 0; k < size; k++)
        {
            // With t = 1/(1 + zq) = 1 − zqt, a node has r = qt/2 and its mean at pull·qt.
            var q = saddle.Reach(theta[k]);
            for (var i = 0; i < count; i++)
            {
                var z = contour.Nodes[i].Offset;
                var t = z.ConjugateResolvent(new(q));
                r[(k * count) + i] = t * new Vector<double>(q / 2);
                u[(k * count) + i] = z.Conjugate() * t * new Vector<double>(-pull[k] * q * q);
            }

            var drift = Sum(weights, u.AsSpan(k * count, count));
            foreach (ref var node in u.AsSpan(k * count, count))
            {
                node -= Real(drift);
            }

            var atSaddle = ((h[k] / 2) - (s * origin[k])) * q;
            (mean[k], position[k]) = (atSaddle + drift, (pull[k] * q) + drift);
            logNormaliser += (Math.Log(q) / 2) + (h[k] / 2 * atSaddle) - (s * origin[k] * (pull[k] * q));
            logAlpha += (Math.Log(theta[k] * q) / 2) - (s * (pull[k] / theta[k]) * (pull[k] * q));
        }

        return new(weights, r, u, mean)
        {
            Offsets = offsets,
            Position = position,
            LogNormaliser = logNormaliser,
            LogAlpha = Math.Min(logAlpha, 0),
        };
    }

    /// <summary>The normal law itself, for positive θ.</summary>
    public static NormalMixture Uncut(double[] theta, double[] h)
    {
        var mean = Jagged.Of(theta.Length, k => h[k] / theta[k] / 2);
        var r = Array.ConvertAll(theta, value => Real(0.5 / value));
        return new([Real(1.0 / Vector<double>.Count)], r, new ComplexVector[theta.Length], mean)
        {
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

        Jagged.Combine(1, sum[(size * size)..], scale, Mean);
    }

    /// <summary>
    /// Adds scale·(cov(yyᵀ, f), cov(y, f)), at the cost of v² for each node. Within a node, with g = r∘(h + 2Au), they
    /// are 2(rrᵀ)∘A + guᵀ + ugᵀ and g, by Isserlis's theorem. The rest is the covariance between the nodes.
    /// </summary>
    /// <remarks>A growth of the squared radius multiplies each weight by exp(growth·s), so it can join in.</remarks>
    public void AddCovariance(double scale, ReadOnlySpan<double> f, Span<double> sum, double growth = 0)
    {
        var count = weights.Length;
        var g = System.Buffers.ArrayPool<ComplexVector>.Shared.Rent(u.Length);
        Span<ComplexVector> values = stackalloc ComplexVector[count];
        Span<ComplexVector> weighted = stackalloc ComplexVector[count];
        for (var i = 0; i < count; i++)
        {
            values[i] = growth == 0 ? default : Offsets[i] * new Vector<double>(growth);
        }

        for (var k = 0; k < size; k++)
        {
            var row = f.Slice(k * size, size);
            var h = Real(f[(size * size) + k]);
            for (int i = 0, at = k * count; i < count; i++, at++)
            {
                ComplexVector product = default;
                for (var l = 0; l < row.Length; l++)
                {
                    product = u[(l * count) + i].ScaleAdd(new(row[l]), product);
                }

                g[at] = r[at] * (h + product + product);
                values[i] += r[at].ScaleAdd(new(row[k]), u[at] * (h + product));
            }
        }

        var expectation = Real(Sum(weights, values));
        foreach (ref var value in values)
        {
            value -= expectation;
        }

        Weigh(values, weighted);
        for (var k = 0; k < size; k++)
        {
            sum[(k * size) + k] += scale * Sum(weighted, Row(r, k));
            sum[(size * size) + k] += scale * (Sum(weighted, Row(u, k)) + Sum(weights, Row(g, k)));
        }

        for (var k = 0; k < size; k++)
        {
            for (int i = 0, at = k * count; i < count; i++, at++)
            {
                weighted[i] = weights[i] * (values[i] * u[at]).ScaleAdd(new(0.5), g[at]).Conjugate();
            }

            for (var l = 0; l < size; l++)
            {
                var half = scale * (Sum(weighted, Row(u, l)) + (Stiffness[(k * size) + l] * f[(k * size) + l] / 2));
                sum[(k * size) + l] += half;
                sum[(l * size) + k] += half;
            }
        }

        System.Buffers.ArrayPool<ComplexVector>.Shared.Return(g);
    }

    private static ComplexVector Real(double value) => new(new(value), Vector<double>.Zero);

    /// <summary>Σ Re(weighted · value) over the nodes.</summary>
    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    private static double Sum(ReadOnlySpan<ComplexVector> weighted, ReadOnlySpan<ComplexVector> conjugates)
    {
        var sum = Vector<double>.Zero;
        for (var i = 0; i < weighted.Length; i++)
        {
            sum += weighted[i].Dot(conjugates[i]);
        }

        return Vector.Sum(sum);
    }

    private ReadOnlySpan<ComplexVector> Row(ComplexVector[] table, int k) =>
        table.AsSpan(k * weights.Length, weights.Length);

    private void Weigh(ReadOnlySpan<ComplexVector> conjugates, Span<ComplexVector> weighted)
    {
        for (var i = 0; i < weighted.Length; i++)
        {
            weighted[i] = weights[i] * conjugates[i].Conjugate();
        }
    }
}

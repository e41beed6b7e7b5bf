using System.Numerics;

namespace Untruncate.Core;

/// <summary>The covariance of the squared coordinates inside the ball, as a full matrix.</summary>
internal static class SquareCovariance
{
    /// <summary>cov(xₖ², xₗ²) in the ball of radius 1.</summary>
    public static double[,] Of(ReadOnlySpan<double> theta)
    {
        var saddle = Saddle.Find(theta, guess: 1);
        var rule = QuadratureRule.For(saddle);
        var contour = new Contour(theta, saddle, rule, stackalloc ContourNodes[rule.Length]);
        var nodes = contour.Nodes;

        // t − 1 = −q·z·t, so z·t gives the covariance of the t's with its relative accuracy intact when q is tiny.
        var centred = new ComplexVector[theta.Length][];
        var covariance = new double[theta.Length, theta.Length];
        for (var k = 0; k < theta.Length; k++)
        {
            var q = saddle.Reach(theta[k]);
            centred[k] = Centred(nodes, q);
            for (var l = 0; l <= k; l++)
            {
                var sum = Vector<double>.Zero;
                for (var i = 0; i < nodes.Length; i++)
                {
                    sum += nodes[i].Weight.Dot(centred[k][i] * centred[l][i]);
                }

                var scale = q * saddle.Reach(theta[l]) / 2;
                covariance[k, l] = covariance[l, k] = scale * scale * Vector.Sum(sum);
            }

            covariance[k, k] += q * q * contour.Mean(q, q) / 2;
        }

        return covariance;
    }

    /// <summary>conj(z·t − ⟨z·t⟩) at every node.</summary>
    private static ComplexVector[] Centred(ReadOnlySpan<ContourNodes> nodes, double q)
    {
        var values = new ComplexVector[nodes.Length];
        var sum = Vector<double>.Zero;
        for (var i = 0; i < nodes.Length; i++)
        {
            values[i] = nodes[i].Offset.Conjugate() * nodes[i].Offset.ConjugateResolvent(new(q));
            sum += nodes[i].Weight.Dot(values[i]);
        }

        var mean = new ComplexVector(new(Vector.Sum(sum)), Vector<double>.Zero);
        return Array.ConvertAll(values, value => value - mean);
    }
}

using System.Numerics;

namespace Untruncate.Core;

/// <summary>
/// The covariance of the statistics (yyᵀ, y) under a <see cref="NormalMixture"/>, as an operator on quadratics. It is
/// the Fisher information of one point, and the Hessian of the log-normaliser.
/// </summary>
/// <remarks>
/// For f = yᵀAy + h·y and g = r∘(h + 2Au), <see cref="Isserlis"/>'s theorem gives cov(y, f) = g and
/// cov(yyᵀ, f) = 2(rrᵀ)∘A + guᵀ + ugᵀ within a node. The rest is the covariance between the nodes. The means of all the
/// nodes lie near a space of few dimensions, u = Σ aₚψₚ(node), so a product costs a few times v².
/// </remarks>
internal sealed class MomentCovariance
{
    private readonly NormalMixture law;
    private readonly List<double[]> directions = [];

    // ψₚψₚ′ at the nodes, and ⟨rₖψₚψₚ′⟩ for each k. After the ψₚ of the directions comes the constant 1, which goes
    // with h.
    private readonly ComplexVector[][][] pairs;
    private readonly double[][][] within;

    /// <param name="law">The mixture.</param>
    /// <param name="neglect">What may be left out of the means of the nodes, in standard deviations.</param>
    public MomentCovariance(NormalMixture law, double neglect)
    {
        this.law = law;
        ComplexVector[][] psi = [.. Factorise(neglect), Array.ConvertAll(law.Weights, _ => NodeValues.Real(1))];
        var weighted = Array.ConvertAll(law.Variances, r => law.Weights.Weigh(r));
        (pairs, within) = (new ComplexVector[psi.Length][][], new double[psi.Length][][]);
        for (var p = 0; p < psi.Length; p++)
        {
            (pairs[p], within[p]) = (new ComplexVector[psi.Length][], new double[psi.Length][]);
            for (var q = 0; q <= p; q++)
            {
                var pair = pairs[p][q] = pairs[q][p] = Jagged.Of(psi[p].Length, i => psi[p][i] * psi[q][i]);
                within[p][q] = within[q][p] = Array.ConvertAll(weighted, weights => weights.Average(pair));
            }
        }
    }

    /// <summary>
    /// Adds scale·(cov(yyᵀ, f), cov(y, f)). A growth of the squared radius multiplies each weight by exp(growth·s), so
    /// its effect on the moments can be added too.
    /// </summary>
    public void Add(double scale, double[] f, double[] sum, double growth = 0)
    {
        var (size, rank) = (law.Mean.Length, directions.Count);

        // h + 2Au = Σ slopes[p]·ψₚ.
        var slopes = Jagged.Of(rank + 1, p => p == rank
            ? f[^size..]
            : Jagged.Of(size, k => 2 * Rows.Dot(directions[p], f.AsSpan(k * size))));
        var between = law.Weights.Weigh(Deviations(f, slopes, growth));
        for (var k = 0; k < size; k++)
        {
            sum[(k * size) + k] += scale * between.Average(law.Variances[k]);
        }

        Jagged.AddProducts(scale, law.Stiffness.AsSpan(..^size), f, sum);
        for (var p = 0; p <= rank; p++)
        {
            // ⟨gψₚ⟩, and what the covariance between nodes adds to it. For the matrix, the two mirror images share
            // that.
            var column = new double[size];
            for (var q = 0; q <= rank; q++)
            {
                Jagged.AddProducts(1, within[p][q], slopes[q], column);
            }

            for (var q = 0; q < rank; q++)
            {
                Rows.AddScaled(between.Average(pairs[p][q]) / (p < rank ? 2 : 1), directions[q], column);
            }

            if (p < rank)
            {
                Jagged.AddMirrored(scale, column, directions[p], sum);
            }
            else
            {
                Rows.AddScaled(scale, column, sum.AsSpan(^size));
            }
        }
    }

    /// <summary>The expectation of f at each node, u·(h + Au) + Σ rₖAₖₖ, less its average.</summary>
    private ComplexVector[] Deviations(double[] f, double[][] slopes, double growth)
    {
        var values = new ComplexVector[law.Weights.Length];
        values.Add(growth, law.Offsets);
        for (var k = 0; k < law.Mean.Length; k++)
        {
            values.Add(f[(k * law.Mean.Length) + k], law.Variances[k]);
        }

        for (var p = 0; p < directions.Count; p++)
        {
            for (var q = 0; q < slopes.Length; q++)
            {
                values.Add(Rows.Dot(directions[p], slopes[q]) / (q < directions.Count ? 2 : 1), pairs[p][q]);
            }
        }

        values.Centre(law.Weights);
        return values;
    }

    /// <summary>
    /// Finds the aₚ and returns the ψₚ, by Gram and Schmidt's method with the largest remainder first.
    /// </summary>
    private List<ComplexVector[]> Factorise(double neglect)
    {
        var size = law.Mean.Length;
        var moduli = Array.ConvertAll(law.Weights, weight => Vector.SquareRoot(weight.Dot(weight)));
        double Inner(ComplexVector[] x, ComplexVector[] y)
        {
            var sum = Vector<double>.Zero;
            for (var i = 0; i < x.Length; i++)
            {
                sum += x[i].Dot(y[i]) * moduli[i];
            }

            return Vector.Sum(sum);
        }

        var rest = Jagged.Of(size, k => Array.ConvertAll(law.Deviations[k], u => u + NodeValues.Real(law.Mean[k])));
        List<ComplexVector[]> psi = [];

        // Each pass adds one ψ, and v of them span everything.
        while (psi.Count < size)
        {
            var squares = Jagged.Of(size, k => Inner(rest[k], rest[k]) / law.Stiffness[(size * size) + k]);
            if (!(squares.Max() > neglect * neglect))
            {
                break;
            }

            var pivot = new ComplexVector[moduli.Length];
            var largest = rest[Array.IndexOf(squares, squares.Max())];
            pivot.Add(1 / Math.Sqrt(Inner(largest, largest)), largest);
            var direction = Array.ConvertAll(rest, values => Inner(pivot, values));
            for (var k = 0; k < size; k++)
            {
                rest[k].Add(-direction[k], pivot);
            }

            directions.Add(direction);
            psi.Add(pivot);
        }

        return psi;
    }
}

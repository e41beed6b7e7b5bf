using System.Numerics;
using System.Runtime.InteropServices;

namespace Untruncate.Core;

/// <summary>
/// The matrix 2⟨tₖ²⟩δₖₗ + cov(tₖ, tₗ), which is cov(xₖ², xₗ²) scaled by 4/(qₖqₗ), in a form that costs O(v) to solve.
/// </summary>
/// <remarks>
/// Every tₖ is close to a cubic in y = z/(1 + c·z), so the covariance is replaced by its projection U·G⁻¹·Uᵀ on
/// y, y² and y³. The error is the square of that distance: a solution is typically good to 2e-4, and to 1% at worst.
/// It rides along in the pass that computes ⟨tₖ⟩, whereas one product with the true matrix would cost a whole truncation.
/// </remarks>
internal readonly ref struct Hessian
{
    /// <summary>The doubles of storage for each direction.</summary>
    public const int RowLength = 4;

    // c as a fraction of the largest q. The measured error is least, and flat, from 0.5 to 0.7.
    private const double Centre = 0.6;

    // Under weak truncation G is all rounding error. This much, with the signs of a Gaussian's G, keeps it regular.
    private const double Ridge = 1e-12;

    private readonly ReadOnlySpan<Row> rows;

    // (G + Uᵀ·diagonal⁻¹·U)⁻¹, as Woodbury's identity needs it.
    private readonly TripleMatrix core;

    /// <summary>Builds the matrix at θ, and writes ⟨tₖ⟩ into <paramref name="means"/>.</summary>
    public Hessian(ReadOnlySpan<double> theta, scoped Contour contour, Span<double> storage, Span<double> means)
    {
        var saddle = contour.Saddle;
        Span<Probe> probes = stackalloc Probe[contour.Nodes.Length];
        var sum = FillProbes(contour, probes);
        var filled = MemoryMarshal.Cast<double, Row>(storage)[..theta.Length];
        for (var k = 0; k < theta.Length; k++)
        {
            means[k] = Measure(probes, saddle.Reach(theta[k]), out filled[k]);
            sum = sum.AddOuter(filled[k].Coupling, filled[k].InverseDiagonal);
        }

        rows = filled;
        core = sum.Inverse();
    }

    /// <summary>Replaces a right-hand side by the solution.</summary>
    /// <returns>The product of the two.</returns>
    public double Solve(Span<double> vector)
    {
        var projected = default(Triple);
        for (var k = 0; k < rows.Length; k++)
        {
            projected += rows[k].Coupling * (vector[k] * rows[k].InverseDiagonal);
        }

        var correction = core * projected;
        var energy = 0.0;
        for (var k = 0; k < rows.Length; k++)
        {
            var solution = (vector[k] - rows[k].Coupling.Dot(correction)) * rows[k].InverseDiagonal;
            energy += solution * vector[k];
            vector[k] = solution;
        }

        return energy;
    }

    /// <summary>2⟨tₖ²⟩, which is at least entry (k, k).</summary>
    public double Diagonal(int k) => 1 / rows[k].InverseDiagonal;

    /// <summary>Entry (k, k) of the inverse.</summary>
    public double InverseDiagonal(int k)
    {
        var (inverse, coupling) = rows[k];
        return inverse * (1 - (inverse * coupling.Dot(core * coupling)));
    }

    /// <summary>Fills in the weights that give a covariance with y, y² and y³, and returns G.</summary>
    private static TripleMatrix FillProbes(in Contour contour, Span<Probe> probes)
    {
        var saddle = contour.Saddle;
        var centre = new Vector<double>(Centre * saddle.Reach(saddle.SmallestTheta));
        var unit = new Vector<double>(1 / saddle.Width);
        Vector<double> sum1 = default, sum2 = default, sum3 = default, sum4 = default, sum5 = default, sum6 = default;
        for (var i = 0; i < probes.Length; i++)
        {
            var (z, weight) = (contour.Nodes[i].Offset, contour.Nodes[i].Weight);
            var y = z * z.ConjugateResolvent(centre).Conjugate() * unit;
            var first = weight * y;
            var second = first * y;
            var third = second * y;
            var fifth = third * (y * y);
            probes[i] = new(z, weight, first, second, third);
            (sum1, sum2, sum3) = (sum1 + first.Re, sum2 + second.Re, sum3 + third.Re);
            (sum4, sum5, sum6) = (sum4 + (third * y).Re, sum5 + fifth.Re, sum6 + (fifth * y).Re);
        }

        var means = new Triple(Vector.Sum(sum1), Vector.Sum(sum2), Vector.Sum(sum3));
        foreach (ref var probe in probes)
        {
            probe.First = probe.Weight.ScaleAdd(new(-means.X), probe.First);
            probe.Second = probe.Weight.ScaleAdd(new(-means.Y), probe.Second);
            probe.Third = probe.Weight.ScaleAdd(new(-means.Z), probe.Third);
        }

        var (y4, y5, y6) = (Vector.Sum(sum4), Vector.Sum(sum5), Vector.Sum(sum6));
        var moments = new TripleMatrix(new(means.Y - Ridge, means.Z, y4), new(means.Z, y4 + Ridge, y5), new(y4, y5, y6 - Ridge));
        return moments.AddOuter(means, -1);
    }

    private static double Measure(ReadOnlySpan<Probe> probes, double q, out Row row)
    {
        var reach = new Vector<double>(q);
        Vector<double> mean = default, square = default, first = default, second = default, third = default;
        foreach (ref readonly var probe in probes)
        {
            var t = probe.Offset.ConjugateResolvent(reach);
            mean = probe.Weight.Dot(t, mean);
            square = probe.Weight.Dot(t * t, square);
            first = probe.First.Dot(t, first);
            second = probe.Second.Dot(t, second);
            third = probe.Third.Dot(t, third);
        }

        row = new(0.5 / Vector.Sum(square), new(Vector.Sum(first), Vector.Sum(second), Vector.Sum(third)));
        return Vector.Sum(mean);
    }

    private readonly record struct Row(double InverseDiagonal, Triple Coupling);

    private record struct Probe(
        ComplexVector Offset, ComplexVector Weight, ComplexVector First, ComplexVector Second, ComplexVector Third);
}

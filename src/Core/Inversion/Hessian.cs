using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Untruncate.Core;

/// <summary>
/// The matrix 2⟨tₖ²⟩δₖₗ + cov(tₖ, tₗ), which is cov(xₖ², xₗ²) scaled by 4/(qₖqₗ), in a form that costs O(v) to solve.
/// That form is ours.
/// </summary>
/// <remarks>
/// Up to a constant, every tₖ is close to a combination of z, y and y², where y = z/(1 + c·z): the first serves the
/// small q and the others the large. So the covariance is replaced by its projection U·G⁻¹·Uᵀ on those three, whose
/// error is the square of that distance: a solution is typically good to 1e-5, and to 5e-3 at worst. The projection
/// rides along in the pass that computes ⟨tₖ⟩, whereas one product with the true matrix would cost a whole truncation.
/// </remarks>
internal readonly ref struct Hessian
{
    /// <summary>The doubles of storage for each direction.</summary>
    public const int RowLength = 4;

    // c as a fraction of the largest q. The measured error is least, and flat, from 0.75 to 0.9.
    private const double Centre = 0.85;

    // Under weak truncation G is all rounding error. This much, with the signs of a Gaussian's G, keeps it regular.
    private const double Ridge = 1e-12;

    private readonly ReadOnlySpan<Row> rows;

    // (G + Uᵀ·diagonal⁻¹·U)⁻¹, as Woodbury's identity needs it (Hager, SIAM Review 31, 1989).
    private readonly TripleMatrix core;

    /// <summary>Builds the matrix at θ, and writes ⟨tₖ⟩ into <paramref name="means"/>.</summary>
    /// <remarks>A barrier −<paramref name="barrier"/>·Σ log θₖ/2 adds to the diagonal.</remarks>
    public Hessian(
        ReadOnlySpan<double> theta, scoped Contour contour, Span<double> storage, Span<double> means, double barrier)
    {
        var saddle = contour.Saddle;
        Span<Probe> probes = stackalloc Probe[contour.Nodes.Length];
        var sum = FillProbes(contour, probes);
        var filled = MemoryMarshal.Cast<double, Row>(storage)[..theta.Length];
        for (var k = 0; k < theta.Length; k++)
        {
            var stiffness = barrier == 0 ? 0 : Stiffness(barrier, saddle.Point, theta[k]);
            means[k] = Measure(probes, saddle.Reach(theta[k]), stiffness, out filled[k]);
            sum = sum.AddOuter(filled[k].Coupling, filled[k].InverseDiagonal);
        }

        rows = filled;
        core = sum.Inverse();
    }

    /// <summary>What the barrier adds to the diagonal entry of this θ.</summary>
    public static double Stiffness(double barrier, double saddle, double theta) =>
        2 * barrier * (1 + (saddle / theta)) * (1 + (saddle / theta));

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

    /// <summary>2⟨tₖ²⟩ and the stiffness, which is at least entry (k, k).</summary>
    public double Diagonal(int k) => 1 / rows[k].InverseDiagonal;

    /// <summary>Entry (k, k) of the inverse.</summary>
    public double InverseDiagonal(int k)
    {
        var (inverse, coupling) = rows[k];
        return inverse * (1 - (inverse * coupling.Dot(core * coupling)));
    }

    /// <summary>Fills in the weights that give a covariance with z, y and y², and returns G, their own.</summary>
    private static TripleMatrix FillProbes(in Contour contour, Span<Probe> probes)
    {
        var (means, products) = WeighByBasis(contour, probes);
        SubtractMeans(probes, means);
        return WithRidge(products).AddOuter(means, -1);
    }

    /// <summary>
    /// Multiplies each node's weight by z, y and y², in units of σ. The same pass sums the means of those three, and
    /// the means of their products in pairs.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Triple Means, TripleMatrix Products) WeighByBasis(in Contour contour, Span<Probe> probes)
    {
        var saddle = contour.Saddle;
        var centre = new Vector<double>(Centre * saddle.Reach(saddle.SmallestTheta));
        var unit = new Vector<double>(1 / saddle.Width);

        // Each sum is named by its factors: zyy is ⟨z·y²⟩.
        Vector<double> z = default, y = default, yy = default;
        Vector<double> zz = default, zy = default, zyy = default, yyy = default, yyyy = default;
        for (var i = 0; i < probes.Length; i++)
        {
            // The conjugates of z, y and y², as Dot wants them.
            var (offset, weight) = (contour.Nodes[i].Offset, contour.Nodes[i].Weight);
            var linear = offset.Conjugate() * unit;
            var damped = linear * offset.ConjugateResolvent(centre);
            var squared = damped * damped;

            var byZ = weight * linear.Conjugate();
            var byY = weight * damped.Conjugate();
            var byYY = weight * squared.Conjugate();
            ref var probe = ref probes[i];
            (probe.Offset, probe.Weight, probe.ByZ, probe.ByY, probe.ByYY) = (offset, weight, byZ, byY, byYY);

            (z, y, yy) = (z + byZ.Re, y + byY.Re, yy + byYY.Re);
            (zz, zy, zyy) = (byZ.Dot(linear, zz), byZ.Dot(damped, zy), byZ.Dot(squared, zyy));
            (yyy, yyyy) = (byYY.Dot(damped, yyy), byYY.Dot(squared, yyyy));
        }

        return (Sums(z, y, yy), new(Sums(zz, zy, zyy), Sums(zy, yy, yyy), Sums(zyy, yyy, yyyy)));
    }

    /// <summary>Turns the weights for ⟨z·t⟩ into those for ⟨(z − ⟨z⟩)·t⟩ = cov(z, t), and so for y and y².</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SubtractMeans(Span<Probe> probes, Triple means)
    {
        foreach (ref var probe in probes)
        {
            probe.ByZ = probe.Weight.ScaleAdd(new(-means.X), probe.ByZ);
            probe.ByY = probe.Weight.ScaleAdd(new(-means.Y), probe.ByY);
            probe.ByYY = probe.Weight.ScaleAdd(new(-means.Z), probe.ByYY);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TripleMatrix WithRidge(TripleMatrix matrix) => new(
        matrix.X + new Triple(-Ridge, 0, 0), matrix.Y + new Triple(0, -Ridge, 0), matrix.Z + new Triple(0, 0, Ridge));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Triple Sums(Vector<double> x, Vector<double> y, Vector<double> z) =>
        new(Vector.Sum(x), Vector.Sum(y), Vector.Sum(z));

    /// <summary>Returns ⟨t⟩ for the direction with this q, and gives its diagonal entry and its row of U.</summary>
    private static double Measure(ReadOnlySpan<Probe> probes, double q, double stiffness, out Row row)
    {
        var reach = new Vector<double>(q);
        Vector<double> mean = default, square = default, withZ = default, withY = default, withYY = default;
        foreach (ref readonly var probe in probes)
        {
            var t = probe.Offset.ConjugateResolvent(reach);
            mean = probe.Weight.Dot(t, mean);
            square = probe.Weight.Dot(t * t, square);
            withZ = probe.ByZ.Dot(t, withZ);
            withY = probe.ByY.Dot(t, withY);
            withYY = probe.ByYY.Dot(t, withYY);
        }

        row = new(1 / ((2 * Vector.Sum(square)) + stiffness), Sums(withZ, withY, withYY));
        return Vector.Sum(mean);
    }

    private readonly record struct Row(double InverseDiagonal, Triple Coupling);

    /// <summary>A vector of nodes, with the weights for ⟨t⟩ and for the covariances of t with z, y and y².</summary>
    private record struct Probe(
        ComplexVector Offset, ComplexVector Weight, ComplexVector ByZ, ComplexVector ByY, ComplexVector ByYY);
}

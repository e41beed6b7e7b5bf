using System.Numerics;

namespace Untruncate.Core;

/// <summary>
/// The kernel: a quadrature rule for the Laplace inversion α = (1/2πi) ∫ w(s) ds, with
/// w(s) = eˢ s⁻¹ ∏(1 + s/θⱼ)^(−1/2) and θⱼ = ρ/(2λⱼ). It is the midpoint rule in u on the hyperbola
/// s = saddle + σ(i sinh u + (1 − cosh u)/2), for u > 0 by symmetry.
/// </summary>
/// <remarks>
/// Write ⟨f⟩ = ∫fw / ∫w, z = s − saddle, qₖ = 1/(saddle + θₖ) and tₖ = 1/(1 + z·qₖ). In the ball of radius 1,
/// E[xₖ²] = qₖ⟨tₖ⟩/2 and E[xₖ²xₗ²] = (1 + 2δₖₗ)qₖqₗ⟨tₖtₗ⟩/4.
/// </remarks>
internal readonly ref struct Contour
{
    /// <summary>A larger θ, from a zero eigenvalue say, is lowered to this. That moves no result by more than 1e-22.</summary>
    public const double LargestTheta = 1e30;

    // The discretisation error is below the rounding error of 4e-15. At 0.1 it is 4e-14.
    private const double Step = 0.08;

    // Reaches cosh u = 125, the most that NodeVectors asks for, with any vector of up to 8 lanes.
    private const int MostNodes = 72;

    // No factor exceeds 200 in modulus, so the square of a product of this many stays in range.
    private const int FactorsPerRescale = 64;

    private static readonly double[] Sinh = Tabulate(Math.Sinh);
    private static readonly double[] Cosh = Tabulate(Math.Cosh);

    private readonly double total;

    /// <param name="theta">θ, which may be negative.</param>
    /// <param name="saddle">The saddle for that θ.</param>
    /// <param name="storage">Room for <see cref="NodeVectors"/> entries, usually on the stack.</param>
    public Contour(ReadOnlySpan<double> theta, Saddle saddle, Span<ContourNodes> storage)
    {
        Saddle = saddle;
        Nodes = storage;
        for (var i = 0; i < storage.Length; i++)
        {
            var shape = new ComplexVector((Vector<double>.One - Lanes(Cosh, i)) * 0.5, Lanes(Sinh, i));
            storage[i] = new(shape * new Vector<double>(saddle.Width));
        }

        MultiplyFactors(theta, saddle, storage);

        var pole = new Vector<double>(saddle.Reach(0));
        var sum = Vector<double>.Zero;
        for (var i = 0; i < storage.Length; i++)
        {
            var tangent = new ComplexVector(Lanes(Cosh, i), Lanes(Sinh, i) * 0.5);
            storage[i].Finish(tangent * storage[i].Offset.ConjugateResolvent(pole).Conjugate());
            sum += storage[i].Weight.Re;
        }

        total = Vector.Sum(sum);
        var normaliser = new Vector<double>(1 / total);
        foreach (ref var nodes in storage)
        {
            nodes.Weight *= normaliser;
        }
    }

    public Saddle Saddle { get; }

    /// <summary>The nodes, weighted so that ⟨f⟩ = Σ Re(weight · f).</summary>
    public ReadOnlySpan<ContourNodes> Nodes { get; }

    /// <summary>log α + ½Σ log(1 + saddle/θⱼ).</summary>
    public double LogMass => Saddle.Point + Math.Log(total * Step * Saddle.Width / (Math.PI * Saddle.Point));

    /// <summary>How many vectors of nodes it takes for the integrand to fall below 1e-17 of its peak.</summary>
    public static int NodeVectors(Saddle saddle)
    {
        // With β = σ/clearance ≤ √2 and ζ = z/σ, |w| falls at least like exp(−(log|1 + βζ| − β Re ζ)/β²):
        // a Gaussian for small β, and e^(Re ζ/β) for large.
        var lastCosh = Math.Max(11, 84 * saddle.Width / saddle.Clearance);
        return (int)Math.Ceiling(Math.Log(2 * lastCosh) / (Step * Vector<double>.Count));
    }

    /// <summary>θ = ρ/(2λ).</summary>
    public static double Theta(double rho, double lambda) => Math.Min(rho / Math.Abs(lambda) / 2, LargestTheta);

    /// <summary>⟨t⟩ for the direction with this q.</summary>
    public double Mean(double q)
    {
        var reach = new Vector<double>(q);
        var sum = Vector<double>.Zero;
        foreach (ref readonly var nodes in Nodes)
        {
            sum += nodes.Weight.Dot(nodes.Offset.ConjugateResolvent(reach));
        }

        return Vector.Sum(sum);
    }

    /// <summary>⟨t·t′⟩ for the directions with q and q′.</summary>
    public double Mean(double q, double other)
    {
        var sum = Vector<double>.Zero;
        foreach (ref readonly var nodes in Nodes)
        {
            var z = nodes.Offset;
            sum += nodes.Weight.Dot(z.ConjugateResolvent(new(q)) * z.ConjugateResolvent(new(other)));
        }

        return Vector.Sum(sum);
    }

    private static void MultiplyFactors(ReadOnlySpan<double> theta, Saddle saddle, Span<ContourNodes> storage)
    {
        for (var j = 0; j < theta.Length; j++)
        {
            var q = new Vector<double>(saddle.Reach(theta[j]));
            foreach (ref var nodes in storage)
            {
                nodes.Multiply(q);
            }

            if ((j + 1) % FactorsPerRescale == 0)
            {
                foreach (ref var nodes in storage)
                {
                    nodes.Rescale();
                }
            }
        }
    }

    private static Vector<double> Lanes(double[] table, int index) => new(table, index * Vector<double>.Count);

    private static double[] Tabulate(Func<double, double> function)
    {
        var table = new double[MostNodes];
        for (var i = 0; i < table.Length; i++)
        {
            table[i] = function((i + 0.5) * Step);
        }

        return table;
    }
}

using System.Numerics;

// Nodes on the stack are written before they are read. Clearing them first cost a tenth of a small problem.
[module: System.Runtime.CompilerServices.SkipLocalsInit]

namespace Untruncate.Core;

/// <summary>
/// The kernel: a quadrature rule for the Laplace inversion α = (1/2πi) ∫ w(s) ds, with w(s) = eˢ s⁻¹ ∏(1 + s/θⱼ)^(−1/2)
/// and θⱼ = ρ/(2λⱼ). Its nodes lie on a hyperbola through the saddle point, in the upper half-plane by symmetry, and w
/// is taken relative to its value at the saddle. Imhof (Biometrika 48, 1961) inverts the same transform along a
/// straight line.
/// </summary>
/// <remarks>
/// Write ⟨f⟩ = ∫fw / ∫w, z = s − saddle, qₖ = 1/(saddle + θₖ) and tₖ = 1/(1 + z·qₖ). In the ball of radius 1,
/// E[xₖ²] = qₖ⟨tₖ⟩/2 and E[xₖ²xₗ²] = (1 + 2δₖₗ)qₖqₗ⟨tₖtₗ⟩/4.
/// </remarks>
internal readonly ref struct Contour
{
    /// <summary>
    /// A larger θ, from a zero eigenvalue say, is lowered to this. That moves no result by more than 1e-22.
    /// </summary>
    public const double LargestTheta = 1e30;

    // No factor exceeds 200 in modulus, so the square of a product of this many stays in range.
    private const int FactorsPerRescale = 64;

    private readonly double total;

    /// <param name="theta">θ, which may be negative.</param>
    /// <param name="saddle">The saddle for that θ.</param>
    /// <param name="rule">The rule for that saddle.</param>
    /// <param name="storage">As many entries as the rule has, usually on the stack.</param>
    /// <param name="pull">
    /// Off the centre, θₖ·meanₖ for each axis, which multiplies w by exp(Σ pullₖ²/(s + θₖ)). Otherwise empty.
    /// </param>
    public Contour(
        ReadOnlySpan<double> theta,
        Saddle saddle,
        QuadratureRule rule,
        Span<ContourNodes> storage,
        scoped ReadOnlySpan<double> pull = default)
    {
        Saddle = saddle;
        Nodes = storage;
        for (var i = 0; i < storage.Length; i++)
        {
            storage[i].Start(rule.Points[i] * new Vector<double>(saddle.Width));
        }

        MultiplyFactors(theta, saddle, storage);

        var pole = new Vector<double>(saddle.Reach(-saddle.Pole));
        for (var i = 0; i < storage.Length; i++)
        {
            storage[i].TakeRoot(rule.Tangents[i] * storage[i].Offset.ConjugateResolvent(pole).Conjugate());
        }

        var sum = Vector<double>.Zero;
        foreach (ref var nodes in storage)
        {
            nodes.Exponentiate(pull.IsEmpty ? nodes.Offset : Exponent(nodes.Offset, theta, pull, saddle));
            sum += nodes.Weight.Re;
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

    /// <summary>log α + ½Σ log(1 + saddle/θⱼ), or the same for 1 − α if the saddle is left of the pole.</summary>
    public double LogMass =>
        Saddle.Point - Saddle.Pole + Math.Log(total * Saddle.Width / Math.PI / Math.Abs(Saddle.Point - Saddle.Pole));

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

    /// <summary>
    /// The exponent of w off the centre, z − z·Σuₖ²tₖ with uₖ = pullₖqₖ. It is summed as z(1 − Σuₖ²) + z²Σuₖ²qₖtₖ, so
    /// that a narrow axis takes its share of the radius before anything is multiplied by a large z.
    /// </summary>
    private static ComplexVector Exponent(
        ComplexVector z, ReadOnlySpan<double> theta, ReadOnlySpan<double> pull, Saddle saddle)
    {
        var room = 1.0;
        ComplexVector sum = default;
        for (var k = 0; k < theta.Length; k++)
        {
            var q = saddle.Reach(theta[k]);
            var u = pull[k] * q;
            room = Math.FusedMultiplyAdd(-u, u, room);
            sum = z.ConjugateResolvent(new(q)).ScaleAdd(new(u * u * q), sum);
        }

        return z.ScaleAdd(new(room), z * (z * sum.Conjugate()));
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
}

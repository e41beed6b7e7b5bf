using System.Numerics;

namespace Untruncate.Core;

/// <summary>
/// The midpoint rule in u > 0 on the hyperbola ζ = shift + scale·(i sinh u + slope·(1 − cosh u)), in units of the
/// saddle's width σ. Such contours are those of Weideman and Trefethen (Math. Comp. 76, 2007); the constants are ours.
/// </summary>
/// <remarks>
/// In those units the integrand is ∏(exp(ζq)/(1 + ζq))^ν with Σνq² = 1 and every q ≤ β = σ/clearance. It is Gaussian
/// for small β, and decays only like exp(ζ) for β = 1. The constants were fitted to the worst relative error of ⟨t⟩
/// over such products, each rule's up to its β. That error is below 3e-15, rounding included, and below 4e-9 for the
/// sparse rule of early Newton steps. Only a negative θ takes β past 1, up to √2, and there the general rule has 2e-10
/// and the sparse one 1e-5. QuadratureRuleTests checks each error stated in this file, on seeded spectra and on both
/// sides of each change of rule. They are measured, not proved.
/// </remarks>
internal sealed class QuadratureRule
{
    // Count, shift, scale, slope and step. The counts divide into vectors of up to 8 lanes.
    private static readonly QuadratureRule Gaussian = new(16, 0.246, 5.781, 0.383, 0.08648);
    private static readonly QuadratureRule Skewed = new(24, 0.448, 7.389, 0.665, 0.06654);
    private static readonly QuadratureRule Sparse = new(16, 1.165, 4.675, 0.64, 0.1606);

    private QuadratureRule(int count, double shift, double scale, double slope, double step)
    {
        Points = Tabulate(count, step, u =>
            new(shift - (2 * scale * slope * Math.Pow(Math.Sinh(u / 2), 2)), scale * Math.Sinh(u)));
        Tangents = Tabulate(count, step, u => scale * step * new Complex(Math.Cosh(u), slope * Math.Sinh(u)));
    }

    /// <summary>The rule that serves every saddle.</summary>
    public static QuadratureRule General { get; } = new(40, 0.786, 4.012, 0.551, 0.08597);

    /// <summary>
    /// Twice the nodes on another hyperbola, with 3e-15 at every β. Off the centre no error is stated, and this rule
    /// and the general one check each other.
    /// </summary>
    public static QuadratureRule Fine { get; } = new(80, 0.4, 4, 0.5, 0.05);

    /// <summary>
    /// For the upper tail, which also has a pole to its right, from 2 standard deviations above the mean. It gives 1 −
    /// α to a relative 3e-14, apart from rounding that grows with v and with |log(1 − α)|.
    /// </summary>
    public static QuadratureRule Tail { get; } = new(56, 0.577, 3.601, 0.572, 0.07555);

    /// <summary>The same from 1 standard deviation, where the pole is nearer, to 2e-13.</summary>
    public static QuadratureRule NearTail { get; } = new(72, 0.587, 3.101, 0.585, 0.06152);

    /// <summary>The number of vectors of nodes.</summary>
    public int Length => Points.Length;

    /// <summary>ζ at the nodes.</summary>
    public ComplexVector[] Points { get; }

    /// <summary>dζ/i at the nodes.</summary>
    public ComplexVector[] Tangents { get; }

    /// <summary>The fewest nodes that serve this saddle, by its β. A rough rule is for early Newton steps.</summary>
    public static QuadratureRule For(Saddle saddle, bool rough = false) => (saddle.Width / saddle.Clearance) switch
    {
        < 0.16 => Gaussian,
        _ when rough => Sparse,
        < 0.36 => Skewed,
        _ => General,
    };

    private static ComplexVector[] Tabulate(int count, double step, Func<double, Complex> function)
    {
        var table = new ComplexVector[count / Vector<double>.Count];
        for (var i = 0; i < count; i++)
        {
            var (entry, lane) = Math.DivRem(i, Vector<double>.Count);
            var value = function((i + 0.5) * step);
            table[entry] =
                new(table[entry].Re.WithElement(lane, value.Real), table[entry].Im.WithElement(lane, value.Imaginary));
        }

        return table;
    }
}

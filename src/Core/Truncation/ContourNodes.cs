using System.Numerics;
using System.Runtime.CompilerServices;

namespace Untruncate.Core;

/// <summary>As many quadrature nodes as a vector has lanes.</summary>
internal struct ContourNodes
{
    /// <summary>The offset z from the saddle.</summary>
    public ComplexVector Offset;

    /// <summary>
    /// The quadrature weight, integrand included. While that is being built, the product ∏(1 + z·qⱼ).
    /// </summary>
    public ComplexVector Weight;

    private const int ExponentShift = 52;
    private const long ExponentBias = 1023;

    private ComplexVector lost;
    private Vector<double> windings;
    private Vector<long> exponent;

    /// <summary>Begins the product in place. A constructor would build the struct aside and copy it.</summary>
    public void Start(ComplexVector offset)
    {
        (Offset, lost, windings, exponent) = (offset, default, default, default);
        Weight = new(Vector<double>.One, Vector<double>.Zero);
    }

    /// <summary>Multiplies the product by 1 + z·q.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Multiply(Vector<double> q)
    {
        // Kahan's compensation (Comm. ACM 8, 1965). Without it, v tied or tiny eigenvalues all round alike and cost v
        // roundings.
        var product = Weight;
        var increment = (Offset * product).ScaleAdd(q, lost);
        var next = product + increment;
        lost = increment - (next - product);
        Weight = next;

        // Each factor turns the product anticlockwise by less than π, so it crosses the square root's cut exactly when
        // its imaginary part turns negative. The sign bit counts the crossings.
        windings ^= Vector.AndNot(next.Im, product.Im);
    }

    /// <summary>Moves the product's binary exponent aside, which is exact.</summary>
    public void Rescale()
    {
        var size = Vector.Abs(Weight.Re) + Vector.Abs(Weight.Im);
        var shift = (Vector.AsVectorInt64(size) >>> ExponentShift) - new Vector<long>(ExponentBias);
        var scale = Vector.AsVectorDouble((new Vector<long>(ExponentBias) - shift) << ExponentShift);
        Weight *= scale;
        lost *= scale;
        exponent += shift;
    }

    /// <summary>
    /// Turns the finished product into product^(−1/2) · <paramref name="rest"/>, on the right branch.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void TakeRoot(ComplexVector rest) =>
        Weight = Weight.InverseRoot() * rest * Vector.CopySign(Vector<double>.One, windings);

    /// <summary>Multiplies by exp(power), and by the exponent that was moved aside, which it nearly cancels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Exponentiate(ComplexVector power)
    {
        var size = Vector.Exp(power.Re - (Vector.ConvertToDouble(exponent) * (Math.Log(2) / 2)));
        var (sin, cos) = Vector.SinCos(power.Im);
        Weight = Weight * new ComplexVector(cos, sin) * size;
    }
}

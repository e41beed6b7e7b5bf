using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Numerics.Vector;

namespace Untruncate.Core;

/// <summary>One complex number in each lane of the machine's vector registers.</summary>
internal readonly record struct ComplexVector(Vector<double> Re, Vector<double> Im)
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public static ComplexVector operator +(ComplexVector x, ComplexVector y) => new(x.Re + y.Re, x.Im + y.Im);

    [MethodImpl(Inline)]
    public static ComplexVector operator -(ComplexVector x, ComplexVector y) => new(x.Re - y.Re, x.Im - y.Im);

    [MethodImpl(Inline)]
    public static ComplexVector operator *(ComplexVector x, ComplexVector y) =>
        new(MultiplyAddEstimate(x.Re, y.Re, -(x.Im * y.Im)), MultiplyAddEstimate(x.Re, y.Im, x.Im * y.Re));

    [MethodImpl(Inline)]
    public static ComplexVector operator *(ComplexVector x, Vector<double> scale) => new(x.Re * scale, x.Im * scale);

    /// <summary>this · scale + addend.</summary>
    [MethodImpl(Inline)]
    public ComplexVector ScaleAdd(Vector<double> scale, ComplexVector addend) =>
        new(MultiplyAddEstimate(Re, scale, addend.Re), MultiplyAddEstimate(Im, scale, addend.Im));

    /// <summary>
    /// sum + Re(this · conj(other)). Conjugates are kept as they come, since a negation costs an instruction.
    /// </summary>
    [MethodImpl(Inline)]
    public Vector<double> Dot(ComplexVector other, Vector<double> sum = default) =>
        MultiplyAddEstimate(Re, other.Re, MultiplyAddEstimate(Im, other.Im, sum));

    [MethodImpl(Inline)]
    public ComplexVector Conjugate() => new(Re, -Im);

    /// <summary>conj(1/(1 + this · q)), which <see cref="Dot"/> turns into the real part of a product.</summary>
    [MethodImpl(Inline)]
    public ComplexVector ConjugateResolvent(Vector<double> q)
    {
        var factor = new ComplexVector(MultiplyAddEstimate(Re, q, Vector<double>.One), Im * q);
        return factor * (Vector<double>.One / MultiplyAddEstimate(factor.Re, factor.Re, factor.Im * factor.Im));
    }

    /// <summary>The reciprocal of the principal square root.</summary>
    [MethodImpl(Inline)]
    public ComplexVector InverseRoot()
    {
        // (|x| + x) points along the root; on the left half-plane, where it cancels, so does (|Im|, ±(|x| − Re)).
        var modulus = SquareRoot(Dot(this));
        var large = modulus + Abs(Re);
        var isLeft = LessThan(Re, Vector<double>.Zero);
        var direction = new ComplexVector(
            ConditionalSelect(isLeft, Abs(Im), large),
            ConditionalSelect(isLeft, CopySign(large, Im), Im));
        return direction.Conjugate() * (Vector<double>.One / (modulus * SquareRoot(large + large)));
    }
}

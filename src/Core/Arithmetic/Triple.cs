using System.Runtime.CompilerServices;

namespace Untruncate.Core;

/// <summary>
/// A vector of three doubles that lives in registers, where MathNet's would allocate in the innermost loop.
/// </summary>
internal readonly record struct Triple(double X, double Y, double Z)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple operator +(Triple a, Triple b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Triple operator *(Triple a, double scale) => new(a.X * scale, a.Y * scale, a.Z * scale);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(Triple b) => (X * b.X) + (Y * b.Y) + (Z * b.Z);

    public Triple Cross(Triple b) => new((Y * b.Z) - (Z * b.Y), (Z * b.X) - (X * b.Z), (X * b.Y) - (Y * b.X));
}

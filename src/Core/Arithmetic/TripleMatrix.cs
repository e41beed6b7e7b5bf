using System.Runtime.CompilerServices;

namespace Untruncate.Core;

/// <summary>A symmetric 3 × 3 matrix, by its rows.</summary>
internal readonly record struct TripleMatrix(Triple X, Triple Y, Triple Z)
{
    public static Triple operator *(TripleMatrix m, Triple b) => new(m.X.Dot(b), m.Y.Dot(b), m.Z.Dot(b));

    /// <summary>this + weight · u·uᵀ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TripleMatrix AddOuter(Triple u, double weight)
    {
        var scaled = u * weight;
        return new(X + (scaled * u.X), Y + (scaled * u.Y), Z + (scaled * u.Z));
    }

    public TripleMatrix Inverse()
    {
        var scale = 1 / X.Dot(Y.Cross(Z));
        return new(Y.Cross(Z) * scale, Z.Cross(X) * scale, X.Cross(Y) * scale);
    }
}

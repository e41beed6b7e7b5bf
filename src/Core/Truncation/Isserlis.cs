namespace Untruncate.Core;

/// <summary>The even moments of independent standard normal variables (Isserlis, Biometrika 12, 1918).</summary>
internal static class Isserlis
{
    // The double factorial of 150 equal indices is the last that a double holds.
    private const int MostIndices = 150;

    /// <summary>Δ of (2.2): the product of (2m − 1)!! over the multiplicities m of the indices.</summary>
    public static double Delta(int dimension, ReadOnlySpan<int> indices)
    {
        Require.InRange(indices.Length, 0, MostIndices, "The number of indices");
        var delta = 1.0;
        for (var i = 0; i < indices.Length; i++)
        {
            Require.InRange(indices[i], 0, dimension - 1, "An index");
            delta *= (2 * indices[..i].Count(indices[i])) + 1;
        }

        return delta;
    }
}

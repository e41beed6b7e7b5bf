using System.Numerics;

namespace Untruncate.Core;

/// <summary>
/// Functions on the nodes of a contour, each an array of vectors. Values are held conjugated, as
/// <see cref="ComplexVector.Dot"/> wants them, and weights are not.
/// </summary>
internal static class NodeValues
{
    public static ComplexVector Real(double value) => new(new(value), Vector<double>.Zero);

    /// <summary>Σ Re(weight · value), which is ⟨f⟩ for the weights of the contour.</summary>
    public static double Average(this ComplexVector[] weights, ComplexVector[] values)
    {
        var sum = Vector<double>.Zero;
        for (var i = 0; i < weights.Length; i++)
        {
            sum += weights[i].Dot(values[i]);
        }

        return Vector.Sum(sum);
    }

    /// <summary>The weights whose average of g is ⟨fg⟩.</summary>
    public static ComplexVector[] Weigh(this ComplexVector[] weights, ComplexVector[] values)
    {
        var weighted = new ComplexVector[weights.Length];
        for (var i = 0; i < weights.Length; i++)
        {
            weighted[i] = weights[i] * values[i].Conjugate();
        }

        return weighted;
    }

    /// <summary>values += scale · other.</summary>
    public static void Add(this ComplexVector[] values, double scale, ComplexVector[] other)
    {
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = other[i].ScaleAdd(new(scale), values[i]);
        }
    }

    /// <summary>Subtracts the average, and returns it.</summary>
    public static double Centre(this ComplexVector[] values, ComplexVector[] weights)
    {
        var average = weights.Average(values);
        foreach (ref var value in values.AsSpan())
        {
            value -= Real(average);
        }

        return average;
    }
}

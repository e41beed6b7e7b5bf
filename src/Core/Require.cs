using System.Runtime.CompilerServices;

namespace Untruncate.Core;

/// <summary>The input checks that the public functions share.</summary>
internal static class Require
{
    public static void Positive(double value, string name)
    {
        if (!(value > 0 && double.IsFinite(value)))
        {
            throw new InvalidInputException($"{name} must be positive and finite, but it is {value}.");
        }
    }

    public static void InRange(long value, long lowest, long highest, string name)
    {
        if (value < lowest || value > highest)
        {
            throw new InvalidInputException(
                $"{name} must be from {lowest} to the limit of {highest}, but it is {value}.");
        }
    }

    public static void Spectrum(ReadOnlySpan<double> values, string name)
    {
        InRange(values.Length, 1, Limits.Spectrum, "The number of eigenvalues");
        for (var k = 0; k < values.Length; k++)
        {
            if (!(values[k] >= 0 && double.IsFinite(values[k])))
            {
                var fault = values[k] < 0 ? "negative" : "not a finite number";
                throw new InvalidInputException($"Eigenvalue {k + 1} of {name} is {values[k]}, which is {fault}.");
            }
        }
    }

    public static void Problem(double rho, ReadOnlySpan<double> values, string name)
    {
        Positive(rho, "rho (the squared radius)");
        Spectrum(values, name);
    }

    public static void Buffer(ReadOnlySpan<double> buffer, int length, ReadOnlySpan<double> input, string name)
    {
        if (buffer.Length < length || buffer.Overlaps(input))
        {
            throw new InvalidInputException(
                $"The buffer {name} must hold {length} numbers and overlap no other argument.");
        }
    }

    /// <summary>Passes a result through, unless it has overflowed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Representable(double result) => double.IsFinite(result)
        ? result
        : throw new InvalidInputException(
            "The result is too large for a double. Use a larger unit, or for a series a lower order.");
}

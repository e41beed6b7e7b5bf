using System.Runtime.CompilerServices;

namespace Untruncate.Core;

/// <summary>
/// The unevaluated sum of two doubles, about 32 digits (Dekker, Numer. Math. 18, 1971). Neither .NET nor MathNet has
/// such a type, and the 28 digits of decimal come without the exponent range.
/// </summary>
internal readonly record struct DoubleDouble(double Value, double Low) : IReal<DoubleDouble>
{
    public static double Epsilon => Elementary.UnitRoundoff * Elementary.UnitRoundoff;

    /// <summary>The natural logarithm, to double precision also when the number is within rounding of 1.</summary>
    public double Log => Math.Log(Value) + (Low / Value);

    public static implicit operator DoubleDouble(double value) => new(value, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator +(DoubleDouble x, DoubleDouble y)
    {
        // Knuth's two-sum: the rounding error of the leading parts, exactly.
        var sum = x.Value + y.Value;
        var fromY = sum - x.Value;
        return Normalised(sum, (x.Value - (sum - fromY)) + (y.Value - fromY) + (x.Low + y.Low));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator -(DoubleDouble x, DoubleDouble y) => x + new DoubleDouble(-y.Value, -y.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble x, DoubleDouble y)
    {
        var product = x.Value * y.Value;
        var rounding = Math.FusedMultiplyAdd(x.Value, y.Value, -product);
        return Normalised(product, rounding + ((x.Value * y.Low) + (x.Low * y.Value)));
    }

    public static DoubleDouble operator /(DoubleDouble x, DoubleDouble y)
    {
        var quotient = x.Value / y.Value;
        return Normalised(quotient, (x - (y * quotient)).Value / y.Value);
    }

    public static DoubleDouble From(DoubleDouble value) => value;

    public static DoubleDouble Sum(ReadOnlySpan<double> values)
    {
        DoubleDouble sum = 0;
        foreach (var value in values)
        {
            sum += value;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble Normalised(double large, double small)
    {
        var sum = large + small;
        return new(sum, small - (sum - large));
    }
}

namespace Untruncate.Core;

internal static class Elementary
{
    /// <summary>2⁻⁵³, the largest relative error of one rounding.</summary>
    public const double UnitRoundoff = 1.0 / (1L << 53);

    /// <summary>log(1 + x), to a few roundings. double.LogP1 rounds 1 + x first, and so returns 0 for 1e-17.</summary>
    public static double Log1P(double x) => ((DoubleDouble)1 + x).Log;

    public static double Largest(ReadOnlySpan<double> values)
    {
        var largest = 0.0;
        foreach (var value in values)
        {
            largest = double.MaxNative(largest, Math.Abs(value));
        }

        return largest;
    }

    /// <summary>The median of one or more values, which are left sorted.</summary>
    public static double Median(Span<double> values)
    {
        values.Sort();
        return (values[(values.Length - 1) / 2] / 2) + (values[values.Length / 2] / 2);
    }
}

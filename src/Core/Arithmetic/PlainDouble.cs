namespace Untruncate.Core;

/// <summary>A double, as a working precision. The wrapper compiles away.</summary>
internal readonly record struct PlainDouble(double Value) : IReal<PlainDouble>
{
    public static double Epsilon => Elementary.UnitRoundoff;

    public static implicit operator PlainDouble(double value) => new(value);

    public static PlainDouble operator +(PlainDouble x, PlainDouble y) => new(x.Value + y.Value);

    public static PlainDouble operator -(PlainDouble x, PlainDouble y) => new(x.Value - y.Value);

    public static PlainDouble operator *(PlainDouble x, PlainDouble y) => new(x.Value * y.Value);

    public static PlainDouble operator /(PlainDouble x, PlainDouble y) => new(x.Value / y.Value);

    public static PlainDouble From(DoubleDouble value) => new(value.Value);
}

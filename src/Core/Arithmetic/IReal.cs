namespace Untruncate.Core;

/// <summary>A working precision. The series is written once and runs in either.</summary>
internal interface IReal<T>
    where T : struct, IReal<T>
{
    /// <summary>The relative size of one rounding.</summary>
    static abstract double Epsilon { get; }

    /// <summary>The nearest double.</summary>
    double Value { get; }

    static abstract implicit operator T(double value);

    static abstract T operator +(T x, T y);

    static abstract T operator -(T x, T y);

    static abstract T operator *(T x, T y);

    static abstract T operator /(T x, T y);

    static abstract T From(DoubleDouble value);
}

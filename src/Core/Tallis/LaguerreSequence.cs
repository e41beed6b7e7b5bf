namespace Untruncate.Core;

/// <summary>
/// cₘ = Σⱼ C(m, j)(−centre)ᵐ⁻ʲ θʲ/(n + 1)ⱼ, a scaled Laguerre polynomial, by its three-term recurrence.
/// The sum itself cancels; the recurrence does not.
/// </summary>
/// <param name="n">Half the degrees of freedom.</param>
/// <param name="centre">The point about which the differences are taken.</param>
/// <param name="gap">θ − (n + 1)·centre.</param>
internal struct LaguerreSequence<T>(double n, T centre, T gap)
    where T : struct, IReal<T>
{
    private double m;
    private T previous;

    public T Current { get; private set; } = 1;

    /// <summary>The size of the sequence here, which does not dip where a term happens to vanish.</summary>
    public readonly double Envelope =>
        Math.Abs(Current.Value) + Math.Abs(previous.Value * centre.Value * Math.Sqrt(m / (n + m)));

    public void Advance()
    {
        var drift = centre * m;
        var next = (((gap - drift - drift) * Current) - (drift * centre * previous)) * ((T)1 / (n + 1 + m));
        (previous, Current) = (Current, next);
        m++;
    }

    /// <summary>Multiplies this term and all later ones.</summary>
    public void Scale(T factor) => (previous, Current) = (previous * factor, Current * factor);
}

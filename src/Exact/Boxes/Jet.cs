namespace Untruncate.Exact;

/// <summary>
/// A function of λ on a <see cref="Box"/>: enclosures of its value at the centre, of all its values, and of its slopes.
/// The operands of an operation have to come from one box. An operation throws unless it is shown to be defined on all
/// of the box: <see cref="DivideByZeroException"/> for a divisor, and <see cref="ArgumentOutOfRangeException"/> for a
/// root or a logarithm.
/// </summary>
/// <remarks>
/// Each range is cut down by the mean value theorem, so its excess shrinks with the square of the box's width
/// (Krawczyk and Neumaier, SIAM J. Numer. Anal. 22, 1985).
/// </remarks>
public sealed class Jet
{
    private readonly Interval[] steps;

    /// <summary>The <paramref name="steps"/> enclose log(λₖ/centreₖ) on the box.</summary>
    internal Jet(Interval[] steps, Interval centre, Interval range, IEnumerable<Interval> slopes)
    {
        (this.steps, Centre, Slopes) = (steps, centre, [.. slopes]);
        Range = range.Meet(centre + Interval.Sum(Slopes.Zip(steps, (slope, step) => slope * step)));
    }

    /// <summary>Contains the value at <see cref="Box.Centre"/>.</summary>
    public Interval Centre { get; }

    /// <summary>Contains the value at every point of the box.</summary>
    public Interval Range { get; }

    /// <summary>For each side, contains ∂/∂log λₖ at every point of the box, and both slopes at a kink.</summary>
    public IReadOnlyList<Interval> Slopes { get; }

    /// <summary>The negative.</summary>
    public static Jet operator -(Jet x) => new(x.steps, -x.Centre, -x.Range, x.Slopes.Select(slope => -slope));

    /// <summary>The sum.</summary>
    public static Jet operator +(Jet x, Jet y) =>
        new(x.steps, x.Centre + y.Centre, x.Range + y.Range, x.Slopes.Zip(y.Slopes, (dx, dy) => dx + dy));

    /// <summary>The difference.</summary>
    public static Jet operator -(Jet x, Jet y) => x + -y;

    /// <summary>The product.</summary>
    public static Jet operator *(Jet x, Jet y) => new(
        x.steps,
        x.Centre * y.Centre,
        x.Range * y.Range,
        x.Slopes.Zip(y.Slopes, (dx, dy) => (dx * y.Range) + (x.Range * dy)));

    /// <summary>The quotient.</summary>
    public static Jet operator /(Jet x, Jet y)
    {
        var range = x.Range / y.Range;
        var slopes = x.Slopes.Zip(y.Slopes, (dx, dy) => (dx - (range * dy)) / y.Range);
        return new(x.steps, x.Centre / y.Centre, range, slopes);
    }

    /// <summary>The power with any whole exponent.</summary>
    public Jet Pow(int exponent) =>
        Apply(x => x.Pow(exponent), x => exponent * x.Pow(exponent == 0 ? 0 : exponent - 1));

    /// <summary>The square root of a positive function, or of 0.</summary>
    public Jet Sqrt() => Range.IsZero ? this : Apply(x => x.Sqrt(), x => 1 / (2 * x.Sqrt()));

    /// <summary>The natural logarithm of a positive function.</summary>
    public Jet Log() => Apply(x => x.Log(), x => 1 / x);

    /// <summary>The exponential.</summary>
    public Jet Exp() => Apply(x => x.ExpWithUnderflow(), x => x.ExpWithUnderflow());

    /// <summary>The absolute value.</summary>
    public Jet Abs() => new(steps, Centre.Abs(), Range.Abs(), Max(-this).Slopes);

    /// <summary>The larger of the two at each point.</summary>
    public Jet Max(Jet other) => (this - other).Range switch
    {
        { IsPositive: true } => this,
        { IsNegative: true } => other,
        _ => new(
            steps, Centre.Max(other.Centre), Range.Max(other.Range), Slopes.Zip(other.Slopes, (a, b) => a.Hull(b))),
    };

    private Jet Apply(Func<Interval, Interval> function, Func<Interval, Interval> derivative)
    {
        var (range, factor) = (function(Range), derivative(Range));
        return new(steps, function(Centre), range, Slopes.Select(slope => factor * slope));
    }
}

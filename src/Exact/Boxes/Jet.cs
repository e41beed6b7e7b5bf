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

    /// <summary>Encloses −x: the value, the range and the slopes are mirrored.</summary>
    public static Jet operator -(Jet x) => new(x.steps, -x.Centre, -x.Range, x.Slopes.Select(slope => -slope));

    /// <summary>Encloses x + y. Slopes that cancel make its range narrower than the sum of the ranges.</summary>
    public static Jet operator +(Jet x, Jet y) =>
        new(x.steps, x.Centre + y.Centre, x.Range + y.Range, x.Slopes.Zip(y.Slopes, (dx, dy) => dx + dy));

    /// <summary>Encloses x − y. Where its range is positive, x > y is proved on all of the box.</summary>
    public static Jet operator -(Jet x, Jet y) => x + -y;

    /// <summary>Encloses x·y, with its slopes by the product rule.</summary>
    public static Jet operator *(Jet x, Jet y) => new(
        x.steps,
        x.Centre * y.Centre,
        x.Range * y.Range,
        x.Slopes.Zip(y.Slopes, (dx, dy) => (dx * y.Range) + (x.Range * dy)));

    /// <summary>Encloses x/y, with its slopes by the quotient rule.</summary>
    /// <exception cref="DivideByZeroException">The range of y contains 0.</exception>
    public static Jet operator /(Jet x, Jet y)
    {
        var range = x.Range / y.Range;
        var slopes = x.Slopes.Zip(y.Slopes, (dx, dy) => (dx - (range * dy)) / y.Range);
        return new(x.steps, x.Centre / y.Centre, range, slopes);
    }

    /// <summary>Encloses the power with any whole exponent. The power 0 is 1.</summary>
    /// <exception cref="DivideByZeroException">The exponent is negative and the range contains 0.</exception>
    public Jet Pow(int exponent) =>
        Apply(x => x.Pow(exponent), x => exponent * x.Pow(exponent == 0 ? 0 : exponent - 1));

    /// <summary>Encloses the square root of a positive function, or of one that is 0 throughout.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The range has a negative point.</exception>
    /// <exception cref="DivideByZeroException">The range starts at 0, where the slope is infinite.</exception>
    public Jet Sqrt() => Range.IsZero ? this : Apply(x => x.Sqrt(), x => 1 / (2 * x.Sqrt()));

    /// <summary>Encloses the natural logarithm of a positive function.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The range reaches 0 or below.</exception>
    public Jet Log() => Apply(x => x.Log(), x => 1 / x);

    /// <summary>Encloses the exponential, however far below 0 the range reaches.</summary>
    /// <exception cref="CostLimitException">The range reaches 2²⁴.</exception>
    public Jet Exp() => Apply(x => x.ExpWithUnderflow(), x => x.ExpWithUnderflow());

    /// <summary>Encloses |x|. Where the sign may change on the box, the slopes cover both signs.</summary>
    public Jet Abs() => new(steps, Centre.Abs(), Range.Abs(), Max(-this).Slopes);

    /// <summary>Encloses the larger of the two at each point. If they may cross, the slopes cover both.</summary>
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

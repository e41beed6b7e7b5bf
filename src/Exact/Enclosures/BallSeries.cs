using Rationals;

namespace Untruncate.Exact;

/// <summary>Directions that share θ = ρ/2λ > 0, with their degrees of freedom 2a in all.</summary>
internal readonly record struct Axis(Rational Theta, int Degrees);

/// <summary>
/// P = Pr(Σ χ²ₖ/2θₖ ≤ 1), and Pₖ, the same with two more degrees of freedom on axis k. The split into two series and
/// both tail bounds are ours, and docs/twin.md derives them.
/// </summary>
/// <remarks>
/// The wide axes, with small θ, have the CDF F(t) = c Σₘ hₘ t^(A+m)/(A+1)ₘ, where A = Σa, c = ∏θᵃ/Γ(A+1) and
/// Σ hₘzᵐ = ∏(1 + θz)⁻ᵃ. The narrow ones add a small variable S, and Taylor's formula turns P = E F(1 − S) into
/// Σⱼ gⱼ F⁽ʲ⁾(1), where Σ gⱼzʲ = ∏(1 + z/θ)⁻ᵃ. Any plan gives enclosures; a good one makes them narrow.
/// </remarks>
internal sealed class BallSeries
{
    private readonly Axis[] wide;
    private readonly int degrees;
    private readonly int bits;

    // F⁽ʲ⁾(1)/c for j < J, and then what multiplies g_J in the remainder.
    private readonly Interval[] taylor;

    public BallSeries(Axis[] axes, SeriesPlan plan)
        : this(axes, plan, raise: true)
    {
    }

    /// <summary>Without <paramref name="raise"/> there is no Pₖ, which halves the cost.</summary>
    public BallSeries(Axis[] axes, SeriesPlan plan, bool raise)
    {
        (wide, bits) = (axes[..plan.WideAxes], plan.Bits);
        degrees = wide.Sum(axis => axis.Degrees);
        var narrow = axes[plan.WideAxes..];
        var order = plan.NarrowTerms;
        var g = Coefficients(narrow, axis => 1 / axis.Theta).Take(order + 1).ToArray();
        var (derivatives, raisedWide) = SumWideSeries(plan, [.. g.Select(c => c.Plain)], raise);

        var remainder = RemainderFactor(order) * derivatives[0];
        taylor = [.. derivatives, remainder];
        Total = Expand(g.Select(c => c.Plain));

        // Raising a wide axis multiplies F(1), and so the remainder, by θ at most. Raising a narrow one changes only g.
        Interval OfWide(Interval sum, Axis axis) => sum + (g[order].Plain * remainder * axis.Theta);
        Interval OfNarrow(int k) => Expand(g.Select(c => c.Plain + c.Added[k]));
        Raised = raise ? [.. raisedWide.Zip(wide, OfWide), .. Enumerable.Range(0, narrow.Length).Select(OfNarrow)] : [];
    }

    /// <summary>P/c.</summary>
    public Interval Total { get; }

    /// <summary>Pₖ/c for each axis.</summary>
    public Interval[] Raised { get; }

    /// <summary>
    /// Sums until P, and each Pₖ if wanted, have that many correct bits. It is quickest if θ ascends.
    /// </summary>
    public static BallSeries Sum(Axis[] axes, int bits, bool raise = true) => Sum(axes, bits, aim: bits, raise);

    /// <summary>
    /// The same, from a plan for <paramref name="aim"/> bits, which is doubled until it is enough, or until the plan is
    /// past the limit of cost and throws.
    /// </summary>
    public static BallSeries Sum(Axis[] axes, int bits, int aim, bool raise = true)
    {
        var series = new BallSeries(axes, SeriesPlan.Cheapest(axes, aim), raise);
        var isEnough = series.Raised.Append(series.Total).All(sum => sum.IsAccurateTo(bits));
        return isEnough ? series : Sum(axes, bits, 2 * aim, raise);
    }

    /// <summary>√square/Γ(A+1), with A half the degrees. It is c when the square is ∏θ²ᵃ.</summary>
    public static Interval Constant(Interval square, int degrees, int bits)
    {
        // Γ(A+1) is A(A−1)⋯, which ends in 1, or in ½ and then √π.
        var factorial = Interval.Product(
            Enumerable.Range(0, (degrees + 1) / 2).Select(i => Interval.Of(new Dyadic(degrees - (2 * i), -1), bits)));
        return (int.IsOddInteger(degrees) ? square / Interval.Pi(bits) : square).Sqrt() / factorial;
    }

    /// <summary>P.</summary>
    public Interval Probability()
    {
        var square = Interval.Product(wide.Select(axis => Interval.Of(axis.Theta, bits).Pow(axis.Degrees)));
        return (Total * Constant(square, degrees, bits)).Meet(Interval.Between(0, 1, bits));
    }

    /// <summary>Taylor's formula with its remainder, from g₀ to g_J.</summary>
    public Interval Expand(IEnumerable<Interval> series) => Interval.Sum(series.Zip(taylor, (c, d) => c * d));

    /// <summary>
    /// The coefficients of ∏(1 + xz)⁻ᵃ, and for each axis what a further factor (1 + xz)⁻¹ adds to them. Where every x
    /// has one sign, so do the numbers of one step, and nothing cancels. The sequence is lazy and has no end: callers
    /// take as many as they need.
    /// </summary>
    public IEnumerable<(Interval Plain, Interval[] Added)> Coefficients(Axis[] axes, Func<Axis, Rational> x)
    {
        var steps = Array.ConvertAll(axes, axis => Interval.Of(-x(axis), bits));
        var (plain, added) = (Interval.Of(1, bits), Zeros(axes.Length));
        for (var m = 1; ; m++)
        {
            yield return (plain, added);
            added = [.. added.Zip(steps, (u, step) => step * (u + plain))];
            plain = Interval.Sum(added.Zip(axes, (u, axis) => u * axis.Degrees)) / Interval.Of(2 * m, bits);
        }
    }

    /// <summary>
    /// One pass over the terms of F. It gives F⁽ʲ⁾(1)/c for j &lt; J, and if wanted Σⱼ gⱼ F⁽ʲ⁾(1)/c with each wide axis
    /// raised in turn.
    /// </summary>
    private (Interval[] Derivatives, Interval[] Raised) SumWideSeries(SeriesPlan plan, Interval[] g, bool raise)
    {
        var (order, last) = (plan.NarrowTerms, LastWideTerm(plan));
        var (derivatives, raised) = (Zeros(order), Zeros(raise ? wide.Length : 0));

        // 1/(A+1)ₘ.
        var scale = Interval.Of(1, bits);
        foreach (var (m, (h, added)) in Coefficients(wide, axis => axis.Theta).Take(last + 1).Index())
        {
            Interval WithTail(Interval term) => m == last ? term.Hull(Interval.Of(0, bits)) : term;

            AddDerivativesOfPower(m, WithTail(h * scale), derivatives);
            if (raise)
            {
                var weight = ExpandPower(m, g[..order].Select(WithTail)) * scale;
                raised = [.. raised.Zip(added, (sum, u) => sum - (u * weight))];
            }

            scale /= APlus(m + 1);
        }

        return (derivatives, raised);
    }

    /// <summary>
    /// From this term on, those of each derivative alternate and shrink, so that it and all that follow it add up to
    /// between none and all of it. With no wide axis only the first term is not 0.
    /// </summary>
    private int LastWideTerm(SeriesPlan plan) => wide.Length == 0
        ? 1
        : plan.NarrowTerms + Math.Max(plan.WideTerms, 1 + (int)Decimals.Floor(wide.Max(axis => axis.Theta)));

    /// <summary>Adds the j-th derivative of term · t^(A+m) at 1, which is a falling factorial, to sums[j].</summary>
    private void AddDerivativesOfPower(int m, Interval term, Interval[] sums)
    {
        for (var j = 0; j < sums.Length; j++)
        {
            sums[j] += term;
            term *= APlus(m - j);
        }
    }

    /// <summary>Σⱼ gⱼ times the j-th derivative of t^(A+m) at 1, by Horner's rule.</summary>
    private Interval ExpandPower(int m, IEnumerable<Interval> g) =>
        g.Index().Reverse().Aggregate(Interval.Of(0, bits), (sum, c) => c.Item + (APlus(m - c.Index) * sum));

    /// <summary>
    /// After J terms Taylor's formula is off by at most 3(J+1) K E(S/R)ᴶ, and E Sᴶ = J! |g_J|. Here K = 3^(A+1) F(1)
    /// bounds |F| on the disc of radius R = 4/5 about 1, also with one axis raised.
    /// </summary>
    private Interval RemainderFactor(int order) => (
        3 * (order + 1) * Interval.Of(3, bits).Pow((degrees + 3) / 2)
        * Interval.Product(Enumerable.Range(1, order).Select(j => Interval.Of(5 * j, bits) / 4))).EitherSign();

    private Interval APlus(int n) => Interval.Of(new Dyadic(degrees + (2 * n), -1), bits);

    private Interval[] Zeros(int count) => [.. Enumerable.Repeat(Interval.Of(0, bits), count)];
}

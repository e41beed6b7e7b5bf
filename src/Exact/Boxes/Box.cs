using Rationals;

namespace Untruncate.Exact;

/// <summary>
/// All spectra whose λₖ lie in given closed ranges, at one ρ. Each <see cref="Jet"/> that a box gives holds at each of
/// them, in any order and with any ties. The bounds are ours, and docs/conjectures.md derives them.
/// </summary>
/// <remarks>
/// A side can stand for several equal eigenvalues: <c>degrees</c> says how many, for each side. Two more degrees on
/// side k weight the law by xₖ², which gives the higher moments.
/// </remarks>
public sealed class Box
{
    private readonly Probabilities probabilities;
    private readonly Interval[] lambda;
    private readonly Interval[] steps;

    /// <summary>The box with these sides, on which values at a point have about that many correct bits.</summary>
    /// <exception cref="ArgumentException">There is no side, a number is not positive, or a side is empty.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The precision is below 2 bits.</exception>
    /// <exception cref="CostLimitException">The precision would cost too much.</exception>
    public Box(Rational rho, IEnumerable<(Rational Lower, Rational Upper)> sides, int bits)
        : this(new(rho, Work.Precision(bits, products: bits)), sides)
    {
    }

    private Box(Probabilities probabilities, IEnumerable<(Rational Lower, Rational Upper)> sides)
    {
        this.probabilities = probabilities;
        Sides = [.. sides];
        if (Rho.Sign <= 0 || Sides.Count == 0 || Sides.Any(side => side.Lower.Sign <= 0 || side.Upper < side.Lower))
        {
            throw new ArgumentException("A box needs ρ > 0, and sides with 0 < lower ≤ upper.");
        }

        Centre = [.. Sides.Select(side => Middle(side.Lower, side.Upper))];
        lambda = [.. Sides.Select(side => Interval.Between(side.Lower, side.Upper, Bits))];
        steps = [.. Sides.Zip(Centre, (side, at) => Interval.Between(side.Lower / at, side.Upper / at, Bits).Log())];
    }

    /// <summary>The range of each λₖ.</summary>
    public IReadOnlyList<(Rational Lower, Rational Upper)> Sides { get; }

    /// <summary>A short decimal near the geometric mean of each side, inside it unless it is a point.</summary>
    public IReadOnlyList<Rational> Centre { get; }

    private Rational Rho => probabilities.Rho;

    private int Bits => probabilities.Bits;

    /// <summary>Another box of the same ρ and precision, which reuses the sums at the corners that they share.</summary>
    public Box With(IEnumerable<(Rational Lower, Rational Upper)> sides) => new(probabilities, sides);

    /// <summary>A number that does not depend on λ, as a jet of this box: all its slopes are 0.</summary>
    public Jet Constant(Interval value) => new(steps, value, value, steps.Select(_ => Of(0)));

    /// <summary>λₖ as a function on the box, whose range is side k. Sides count from 0.</summary>
    public Jet Lambda(int k) =>
        new(steps, Of(Centre[k]), lambda[k], steps.Select((_, l) => l == k ? lambda[k] : Of(0)));

    /// <summary>α, the probability of the ball, where side l stands for degrees[l] equal eigenvalues.</summary>
    /// <exception cref="ArgumentException">There is not one count of 1 or more degrees for each side.</exception>
    public Jet Alpha(IReadOnlyList<int> degrees)
    {
        var ratios = Ratios(degrees);
        var range = Mass(Sides.Select(side => side.Lower)).Hull(Mass(Sides.Select(side => side.Upper)));
        var slopes = ratios.Select((ratio, l) => range * (ratio.Plain - 1) * degrees[l] / 2);
        return new(steps, Mass(Centre), range, slopes);

        Interval Mass(IEnumerable<Rational> point) => probabilities.At([.. point], degrees).Mass;
    }

    /// <summary>The truncated variance μ of a direction on side k, counted from 0.</summary>
    /// <exception cref="ArgumentException">There is not one count of 1 or more degrees for each side.</exception>
    public Jet Mu(IReadOnlyList<int> degrees, int k) => Variance(degrees, k, power: 1);

    /// <summary>μ/λ of a direction on side k. On a long side it is far narrower than the quotient of the two.</summary>
    /// <exception cref="ArgumentException">There is not one count of 1 or more degrees for each side.</exception>
    public Jet MuOverLambda(IReadOnlyList<int> degrees, int k) => Variance(degrees, k, power: 0);

    /// <summary>Doubles choose the point. Any point of the side would do.</summary>
    private static Rational Middle(Rational lower, Rational upper)
    {
        var octaves = Math.Clamp(Decimals.Log2(upper / lower), 1e-12, 1000);
        var digits = 1 + (int)Math.Max(Math.Ceiling(-Math.Log10(0.04 * octaves)), 0);
        var middle = Decimals.RoundUp(lower * Exactly.FromDouble(double.Exp2(0.47 * octaves)), digits);
        return middle < upper ? middle : ((lower + upper) / 2).CanonicalForm;
    }

    /// <summary>μₖ/λₖ, times λₖ if the power is 1.</summary>
    private Jet Variance(IReadOnlyList<int> degrees, int k, int power)
    {
        var ratios = Ratios(degrees);
        var raised = Ratios([.. degrees.Select((count, l) => l == k ? count + 2 : count)]);
        var range = power == 0 ? ratios[k].Plain : ratios[k].TimesLambda;
        Interval Elasticity(int l) =>
            ((raised[l].Plain - ratios[l].Plain) * degrees[l] / 2) + (l == k ? raised[k].Plain + (power - 1) : Of(0));
        var centre = probabilities.At(Centre, degrees).Ratios[k] * Rational.Pow(Centre[k], power);
        return new(steps, centre, range, steps.Select((_, l) => range * Elasticity(l)));
    }

    /// <summary>μₖ/λₖ and μₖ on the box, for each side.</summary>
    private (Interval Plain, Interval TimesLambda)[] Ratios(IReadOnlyList<int> degrees)
    {
        if (degrees.Count != Sides.Count || degrees.Min() < 1)
        {
            throw new ArgumentException("Each side needs one or more degrees of freedom.", nameof(degrees));
        }

        // P falls with each λₖ, and P·λₖ^(degrees/2) rises. On each side take the one that changes less, and call it Q.
        var isWide = Centre.Select(at => 4 * at > Rho).ToArray();
        Rational[] best = [.. Sides.Select((side, k) => isWide[k] ? side.Upper : side.Lower)];
        Rational[] worst = [.. Sides.Select((side, k) => isWide[k] ? side.Lower : side.Upper)];
        var (high, low) = (probabilities.At(best, degrees), probabilities.At(worst, degrees));
        var stretch = Sides.Select((_, k) => Of(best[k] / worst[k]).Pow(isWide[k] ? degrees[k] : 0));
        var swing = high.Mass / low.Mass * Interval.Product(stretch).Sqrt();

        (Interval, Interval) OnSide(int k)
        {
            // Qₖ/Q is μₖ on a wide side and μₖ/λₖ on a narrow one. Its two terms are extreme at the same two corners.
            var (most, least) = (high.Ratios[k] * swing, low.Ratios[k] / swing);
            var quotient = isWide[k] ? (most * best[k]).Hull(least * worst[k]) : most.Hull(least);

            // 1 − max(v, 2)·λₖ/ρ ≤ μₖ/λₖ ≤ 1, which is sharper than the corners on a very narrow side.
            var known = (1 - (Math.Max(degrees.Sum(), 2) * lambda[k] / Rho)).Hull(Of(1));
            var plain = (isWide[k] ? quotient / lambda[k] : quotient).Meet(known);
            return (plain, isWide[k] ? quotient.Meet(plain * lambda[k]) : plain * lambda[k]);
        }

        return [.. Sides.Select((_, k) => OnSide(k))];
    }

    private Interval Of(Rational value) => Interval.Of(value, Bits);
}

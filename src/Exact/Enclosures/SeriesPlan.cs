using Rationals;

namespace Untruncate.Exact;

/// <summary>
/// How to sum a <see cref="BallSeries"/>: how many axes count as wide, how many terms (1 or more) to take of each
/// expansion, and at what precision. It is estimated in doubles, and affects only the width of the result and its cost.
/// </summary>
internal sealed record SeriesPlan(int WideAxes, int WideTerms, int NarrowTerms, int Bits)
{
    /// <summary>No series longer than this is within the limit of cost.</summary>
    private const int MaxTerms = 50_000;

    /// <summary>The cheapest plan that promises that many correct bits.</summary>
    /// <exception cref="CostLimitException">Even that one costs too much.</exception>
    public static SeriesPlan Cheapest(Axis[] axes, int bits)
    {
        var plan = Cheapest(axes, bits, outward: null);
        Work.Require(plan?.Cost(axes.Length) ?? double.PositiveInfinity);
        return plan!;
    }

    /// <summary>
    /// The same at any cost, or null if there is none. <paramref name="outward"/> is the rate of a further direction
    /// that must count as narrow, as in <see cref="TailSeries"/>; the first axis is then wide.
    /// </summary>
    public static SeriesPlan? Cheapest(Axis[] axes, int bits, Rational? outward)
    {
        (double Log, double A)[] sizes = [.. axes.Select(axis => (Decimals.Log2(axis.Theta), axis.Degrees / 2.0))];
        (double Log, double A)[] further = outward is { } rate ? [(Decimals.Log2(rate), 1)] : [];
        return Enumerable.Range(0, axes.Length + 1).Skip(further.Length)
            .Select(cut => Split(sizes[..cut], [.. sizes[cut..], .. further], bits + Interval.GuardBits))
            .MinBy(plan => plan?.Cost(axes.Length) ?? double.PositiveInfinity);
    }

    /// <summary>In the units of <see cref="Work"/>.</summary>
    public double Cost(int axes)
    {
        var terms = WideAxes == 0 ? 1.0 : WideTerms + NarrowTerms;
        var steps = (terms * (WideAxes + 1)) + ((double)NarrowTerms * (axes - WideAxes));
        return (steps * 2 * Work.OfProduct(Bits)) + ((steps + (terms * NarrowTerms)) * 4 * Work.OfSum(Bits));
    }

    private static SeriesPlan? Split((double Log, double A)[] wide, (double Log, double A)[] narrow, int bits)
    {
        var (a, b) = (wide.Sum(axis => axis.A), narrow.Sum(axis => axis.A));
        var widest = wide.Select(axis => axis.Log).LastOrDefault(double.NegativeInfinity);
        var nearest = narrow.Select(axis => axis.Log).Append(double.PositiveInfinity).Min();

        // The wide terms add up to e^T in size, T = max θ, while by Jensen's inequality their sum may be as small as
        // exp(−Σaθ/(A+1)). A mean of S that is not small makes both worse.
        var top = double.Exp2(widest);
        var shift = (top + a) * narrow.Sum(axis => axis.A * double.Exp2(-axis.Log));
        var aim = bits + (((wide.Sum(axis => axis.A * double.Exp2(axis.Log)) / (a + 1)) + (3 * shift)) / Math.Log(2));

        // The wide terms are at most Tᵐ/m!, and the Taylor remainder is about 3ᴬ (B+1)ⱼ / (0.8 min θ)ʲ with B = Σa.
        // Its factors grow, so they are of no use from the first that exceeds 1.
        var wideTerms = top < MaxTerms ? Terms(aim, m => widest - Math.Log2(m)) : MaxTerms;
        var useful = Math.Min(0.8 * double.Exp2(nearest), MaxTerms);
        var narrowTerms = Terms(bits + (1.6 * a) + (2 * shift), j => Math.Log2((b + j) / 0.8) - nearest, useful);
        return Math.Max(wideTerms, narrowTerms) < MaxTerms
            ? new(wide.Length, wideTerms, narrowTerms, (int)(aim + (top / Math.Log(2))))
            : null;
    }

    /// <summary>How many factors, given by their logarithms, bring a product below 2^−bits.</summary>
    private static int Terms(double bits, Func<int, double> log2Factor, double most = MaxTerms)
    {
        var count = 0;
        while (count < most && !(bits < 0))
        {
            bits += log2Factor(++count);
        }

        return bits < 0 ? count : MaxTerms;
    }
}

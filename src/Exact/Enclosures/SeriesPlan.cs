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
        (double Log, double A)[] sizes = [.. axes.Select(axis => (Decimals.Log2(axis.Theta), axis.Degrees / 2.0))];
        var plan = Enumerable.Range(0, axes.Length + 1)
            .Select(cut => Split(sizes[..cut], sizes[cut..], bits + Interval.GuardBits))
            .MinBy(plan => plan?.Cost(axes.Length) ?? double.PositiveInfinity);
        Work.Require(plan?.Cost(axes.Length) ?? double.PositiveInfinity);
        return plan!;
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
        var nearest = narrow.Select(axis => axis.Log).FirstOrDefault(double.PositiveInfinity);

        // The wide terms add up to e^T in size, T = max θ, while by Jensen's inequality their sum may be as small as
        // exp(−Σaθ/(A+1)). A mean of S that is not small makes both worse.
        var top = double.Exp2(widest);
        var shift = (top + a) * narrow.Sum(axis => axis.A * double.Exp2(-axis.Log));
        var aim = bits + (((wide.Sum(axis => axis.A * double.Exp2(axis.Log)) / (a + 1)) + (3 * shift)) / Math.Log(2));

        // The wide terms are at most Tᵐ/m!, and the Taylor remainder is about 3ᴬ (B+1)ⱼ / (0.8 min θ)ʲ with B = Σa.
        var wideTerms = Terms(aim, m => widest - Math.Log2(m));
        var narrowTerms = Terms(bits + (1.6 * a) + (2 * shift), j => Math.Log2((b + j) / 0.8) - nearest);
        return Math.Max(wideTerms, narrowTerms) < MaxTerms
            ? new(wide.Length, wideTerms, narrowTerms, (int)(aim + (top / Math.Log(2))))
            : null;
    }

    /// <summary>How many factors, given by their logarithms, bring a product below 2^−bits.</summary>
    private static int Terms(double bits, Func<int, double> log2Factor)
    {
        var count = 0;
        while (count < MaxTerms && !(bits < 0))
        {
            bits += log2Factor(++count);
        }

        return count;
    }
}

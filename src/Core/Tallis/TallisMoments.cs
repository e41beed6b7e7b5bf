namespace Untruncate.Core;

/// <summary>
/// The χ² ratios at one point, in the combinations that the series needs and with their cancellations done by hand.
/// They are the moments E[Xʲ] = F_{v+2j}/F_v of a signed measure, whose mean is b.
/// </summary>
internal readonly struct TallisMoments<T>
    where T : struct, IReal<T>
{
    // The backward sum in Central either has converged by now, or decays so slowly that the forward one loses little.
    private const int LongestTail = 300;

    private readonly double n;

    // θ − (n + 1)b.
    private readonly T gap;

    public TallisMoments(int dimension, T theta)
    {
        n = dimension / 2.0;
        var next = KummerSeries<T>.Sum(n + 1, theta);
        var excluded = next.Zero * (n + 1);
        B = theta / (excluded + theta);
        OneMinusB = excluded / (excluded + theta);
        A = B * next.Positive;
        gap = B * next.Mean;

        // D/2 = (n + 1)a − nb² cancels to one part in n². Each of these forms loses under a digit on its side.
        var count = next.Mean + 1;
        Slope = theta.Value > n + 1
            ? B - (next.Mean * OneMinusB)
            : (next.Pairs + next.Mean + next.Mean - (B * count * count)) / n;
    }

    /// <summary>a = F_{v+4}/F_v.</summary>
    public T A { get; }

    /// <summary>b = F_{v+2}/F_v.</summary>
    public T B { get; }

    public T OneMinusB { get; }

    /// <summary>d log μ̃ / d log λ̃ = D/(2b), with D as in (4.7).</summary>
    public T Slope { get; }

    /// <summary>a − b², which is negative.</summary>
    public T Variance => 0 - (OneMinusB * gap / (n + 1));

    /// <summary>The central moments Mₘ = E[(X − b)ᵐ], from m = 0, into zeroed <paramref name="moments"/>.</summary>
    public void Central(Span<T> moments)
    {
        // Mₘ₊₁ = (1 − b)(Mₘ − cₘ), where cₘ = E[(1 − X)(X − b)ᵐ]/(1 − b) obeys Laguerre's recurrence.
        var last = moments.Length - 1;
        moments[0] = 1;
        if (OneMinusB.Value == 0)
        {
            return;
        }

        var c = new LaguerreSequence<T>(n, B, gap);
        for (var m = 1; m <= last; m++)
        {
            c.Advance();
            moments[m] = c.Current;
        }

        // Under strong truncation Mₘ is the recessive solution, and has to be summed from above.
        var forwardError = T.Epsilon * Math.Abs(moments[1].Value) * Math.Pow(OneMinusB.Value, last - 1);
        if (TailSum(c, forwardError) is { } top)
        {
            moments[last] = top;
            for (var m = last - 1; m > 1; m--)
            {
                moments[m] += moments[m + 1] / OneMinusB;
            }

            moments[1] = 0;
            return;
        }

        T moment = 0;
        for (var m = 1; m <= last; m++)
        {
            (moments[m], moment) = (moment, OneMinusB * (moment - moments[m]));
        }
    }

    /// <summary>
    /// Mₘ = Σⱼ cₘ₊ⱼ/(1 − b)ʲ, an asymptotic series, if it reaches full precision and the forward recurrence does not.
    /// </summary>
    private T? TailSum(LaguerreSequence<T> c, double forwardError)
    {
        // Losing a few hundred roundings in the highest moment is harmless, and the sum is a third of a small problem.
        if (forwardError <= 256 * T.Epsilon * c.Envelope)
        {
            return null;
        }

        var (sum, ratio) = (c.Current, 1 / OneMinusB);
        var start = c.Envelope;
        for (var j = 0; j < LongestTail && c.Envelope <= start; j++)
        {
            c.Advance();
            c.Scale(ratio);
            sum += c.Current;
            if (c.Envelope <= T.Epsilon * start)
            {
                return sum;
            }
        }

        return null;
    }
}

using System.Collections.Concurrent;
using Rationals;

namespace Untruncate.Exact;

/// <summary>The ball's probability at points of one ρ. Neighbouring boxes share corners, so the sums are kept.</summary>
internal sealed class Probabilities(Rational rho, int bits)
{
    /// <summary>About 100 MB. Boxes are visited near each other, so little is lost by starting afresh.</summary>
    private const int MostKept = 100_000;

    private readonly ConcurrentDictionary<string, (Interval, Interval[])> known = new();

    public Rational Rho => rho;

    public int Bits => bits;

    /// <summary>P with that many degrees of freedom at each λ, and for each the ratio Pₖ/P, which is μₖ/λₖ.</summary>
    public (Interval Mass, Interval[] Ratios) At(IReadOnlyList<Rational> lambda, IReadOnlyList<int> degrees)
    {
        if (known.Count > MostKept)
        {
            known.Clear();
        }

        return known.GetOrAdd(string.Join(' ', lambda.Zip(degrees)), _ =>
        {
            var order = Enumerable.Range(0, lambda.Count).OrderByDescending(k => lambda[k]).ToList();
            var series = BallSeries.Sum([.. order.Select(k => new Axis(rho / (2 * lambda[k]), degrees[k]))], bits);
            var ratios = lambda.Select((_, k) => (series.Raised[order.IndexOf(k)] / series.Total).WithBits(bits));
            return (series.Probability().WithBits(bits), [.. ratios]);
        });
    }
}

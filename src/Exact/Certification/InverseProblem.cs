using Rationals;

namespace Untruncate.Exact;

/// <summary>
/// Finds θ = ρ/2λ from m = μ/ρ inside the domain, for distinct positive m in descending order, each with its
/// multiplicity. Only <see cref="Box"/> is part of the proof; the rest finds a good point to hand to it.
/// </summary>
internal sealed class InverseProblem
{
    private readonly Rational[] target;
    private readonly int[] counts;
    private readonly Rational[] start;

    /// <summary>The bits that cancel in <see cref="Box"/> and in <see cref="NewtonStep"/>.</summary>
    private readonly int lostBits;

    public InverseProblem(Rational[] target, int[] counts)
    {
        (this.target, this.counts) = (target, counts);

        // The slack identity, with xₖ² and |x|² taken as uncorrelated. It comes within a factor 2 of the solution.
        var slack = 1 - target.Zip(counts, (m, count) => m * count).Sum();
        start = [.. target.Select(m => ((1 / (2 * m)) - (1 / slack)).CanonicalForm)];

        var closestTie = target.Zip(target.Skip(1), (m, next) => 1 - (next / m)).Append(1).Min();
        var left = start[0] * target[0] * target[^1] * closestTie / counts.Sum();
        lostBits = Interval.GuardBits - (int)Decimals.Log2(left);
    }

    /// <summary>Encloses each θ to that many bits.</summary>
    public Interval[] Solve(int bits, int maxSteps = 40)
    {
        RequireAffordable(bits + lostBits);
        var (theta, precision) = (start, lostBits);
        for (var step = 0; step < maxSteps; step++)
        {
            var means = Enclose.Means(Axes(theta), precision);
            var box = Box(theta, means);
            if (box.All(side => side.IsAccurateTo(bits)))
            {
                return box;
            }

            // The step doubles the correct bits, and the evaluation after it must allow for doubling them again.
            var correct = -Decimals.Log2(Residual(means).Upper);
            precision = lostBits + (int)Math.Clamp(4 * correct, 0, bits);
            theta = NewtonStep(theta, means, precision);
        }

        throw new NotProvedException($"Not proved: Newton's method did not reach the solution in {maxSteps} steps.");
    }

    /// <summary>
    /// From any θ > 0 and enclosures of its means m̃: a box that holds the solution, provided it is positive. The
    /// solution is within (5/4) Σⱼ (|m̃ⱼ − mⱼ|/nⱼ) / nₖ of θₖ, where n = min(m̃, m). The bound is ours, and
    /// docs/twin.md has the proof.
    /// </summary>
    public Interval[] Box(Rational[] theta, Interval[] means)
    {
        var distance = Residual(means) * new Rational(5, 4);
        return [.. theta.Select((value, k) => value + (distance / Path(means, k)).EitherSign())];
    }

    private Interval Residual(Interval[] means) =>
        Interval.Sum(means.Select((mean, k) => counts[k] * (mean - target[k]).Abs() / Path(means, k)));

    /// <summary>All values of mₖ on the way from the means to the target.</summary>
    private Interval Path(Interval[] means, int k) => means[k].Hull(Interval.Of(target[k], means[k].Bits));

    private Axis[] Axes(Rational[] theta) => [.. theta.Zip(counts, (value, count) => new Axis(value, count))];

    private void RequireAffordable(int bits)
    {
        // Newton's method takes the equal of about four steps at full precision, and each eliminates n³/6 entries.
        // The elimination comes first, because with very many axes even planning is slow.
        var elimination = Math.Pow(target.Length, 3) / 12 * (Work.OfProduct(bits) + Work.OfSum(bits));
        Work.Require(4 * elimination);
        Work.Require(4 * (elimination + SeriesPlan.Cheapest(Axes(start), bits).Cost(target.Length)));
    }

    private Rational[] NewtonStep(Rational[] theta, Interval[] means, int bits)
    {
        // The covariances of the xₖ² follow from the means: those of two axes by the pair identity, and the sum of a
        // row by the slack identity. The last column is the right side.
        var t = Array.ConvertAll(theta, value => Interval.Of(value, bits));
        var slack = 1 - Interval.Sum(means.Zip(counts, (m, count) => m * count));
        var system = means.Select((m, k) =>
        {
            var row = means.Select((other, l) =>
                l == k ? 0 * m : counts[l] * (((m - other) / (2 * (t[l] - t[k]))) - (m * other))).ToArray();
            row[k] = (m * slack) - ((slack - (2 * m)) / (2 * t[k])) - Interval.Sum(row);
            return row.Append(m - target[k]).Select(entry => (entry * counts[k]).Point).ToArray();
        });

        // Next to the boundary a step may overshoot to θ ≤ 0.
        var steps = SymmetricSystem.Solve([.. system], bits);
        return [.. steps.Select((step, k) => new[] { (t[k] + Interval.Of(step, bits)).Lower, start[k] / 2 }.Max())];
    }
}

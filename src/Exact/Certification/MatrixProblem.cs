using Rationals;

namespace Untruncate.Exact;

/// <summary>
/// The reconstruction from a matrix, whose eigenvalues μ are known only as intervals. It is solved for rationals near
/// them, and the box is then widened by what the difference can do. docs/twin.md has the proof.
/// </summary>
internal static class MatrixProblem
{
    /// <summary>Encloses μ and λ, both ascending, to that many bits.</summary>
    public static (Interval[] Mu, Interval[] Lambda) Solve(Rational rho, Rational[][] matrix, int bits)
    {
        // Next to the boundary λ magnifies the error of μ. The spare bits double, so the eigenvalues' limit of cost
        // ends this.
        for (var spare = Interval.GuardBits; ; spare *= 2)
        {
            var mu = Eigenvalues.OfCovariance(matrix, bits + spare);
            if (!IsInside(rho, matrix, mu))
            {
                continue;
            }

            // Eigenvalues that the intervals do not tell apart get one value, which spares Newton's method a near tie.
            var near = Array.ConvertAll(mu, value => value.Upper);
            for (var k = 1; k < near.Length; k++)
            {
                near[k] = mu[k].Overlaps(mu[k - 1]) ? near[k - 1] : near[k];
            }

            if (Widen(rho, near, new Certificate(rho, near, bits + 2).Lambda, mu) is { } lambda
                && lambda.Where(side => side.IsPositive).All(side => side.IsAccurateTo(bits)))
            {
                return (mu, lambda);
            }
        }
    }

    /// <summary>
    /// From a box that holds the solution for <paramref name="near"/>, one that holds it for every μ in the intervals,
    /// or null if that would reach θ = 0. The bound is that of <see cref="InverseProblem.Box"/>.
    /// </summary>
    public static Interval[]? Widen(Rational rho, Rational[] near, IReadOnlyList<Interval> lambda, Interval[] mu)
    {
        int[] positive = [.. Enumerable.Range(0, mu.Length).Where(k => mu[k].IsPositive)];
        Interval Path(int k) => mu[k].Hull(Interval.Of(near[k], mu[k].Bits));
        var distance = Interval.Sum(positive.Select(k => (mu[k] - near[k]).Abs() / Path(k))) * new Rational(5, 4);
        Interval[] widened = [.. lambda];
        foreach (var k in positive)
        {
            var theta = (rho / (2 * lambda[k].WithBits(mu[k].Bits))) + (distance * rho / Path(k)).EitherSign();
            if (!theta.IsPositive)
            {
                return null;
            }

            widened[k] = rho / (2 * theta);
        }

        return widened;
    }

    /// <summary>True if every μ in the intervals is inside (1.3), and false if they are too wide to tell.</summary>
    /// <exception cref="NoSolutionException">The true μ is not inside.</exception>
    private static bool IsInside(Rational rho, Rational[][] matrix, Interval[] mu)
    {
        if (mu.Select(value => value.Upper).Sum() + (2 * mu[^1].Upper) < rho)
        {
            return true;
        }

        // Σμ is the trace, so all turns on whether the largest eigenvalue is below this one number.
        var trace = matrix.Select((row, k) => row[k]).Sum();
        var limit = (rho - trace) / 2;
        if (mu[^1].Lower > limit)
        {
            throw new NoSolutionException(mu.Length - 1, Decimals.RoundUp(trace + (2 * mu[^1].Upper), 20), false);
        }

        var atLimit = mu.Count(value => value.Contains(limit));
        return mu[^1].Contains(limit) && atLimit == ExactRank.Multiplicity(matrix, limit)
            ? throw new NoSolutionException(mu.Length - 1, rho.CanonicalForm, true)
            : false;
    }
}

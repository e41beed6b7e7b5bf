using Rationals;

namespace Untruncate.Exact;

// The terms of the series. Here bits is the working precision, of which each order loses some.
public static partial class Enclose
{
    /// <summary>λ̃, at which Tallis's map (1.4) in v dimensions takes the value μ̃.</summary>
    /// <exception cref="NoSolutionException">μ̃ is ρ/(v + 2) or more.</exception>
    public static Interval TallisInverse(int v, Rational rho, Rational mu, int bits) =>
        new Certificate(rho, Enumerable.Repeat(mu, v), Work.Precision(bits)).Lambda[0].WithBits(bits);

    /// <summary>
    /// terms[n][k] = λₖ⁽ⁿ⁾ for n from 0 to the order, with the splitting (3.4) about the mean of μ. It takes no
    /// γ table, so the order is limited by the cost alone, which grows like v · order³.
    /// </summary>
    /// <exception cref="CostLimitException">It would take more than about a minute.</exception>
    public static IReadOnlyList<IReadOnlyList<Interval>> PerturbativeTerms(
        Rational rho, IReadOnlyList<Rational> mu, int order, int bits)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(order);
        Work.Precision(bits);
        Work.Require(mu.Count * Math.Pow(order, 3) / 6 * (Work.OfProduct(bits) + Work.OfSum(bits)));
        var mean = mu.Sum() / mu.Count;
        var tilde = TallisInverse(mu.Count, rho, mean, bits);
        var terms = MixtureSeries.Solve(
            [.. Enumerable.Range(0, order + 3).Select(j => ChiSquareRatio(mu.Count, j, rho / tilde))],
            [.. mu.Select(value => (value - mean) / tilde)],
            order);
        return Array.ConvertAll(terms, term => Array.ConvertAll(term, value => value * tilde));
    }

    /// <summary>
    /// The same about any μ̃ > 0 and with any splitting, from the γ tables, up to order 10.
    /// <paramref name="muTerm"/> gives μₖ⁽ⁿ⁾ from n ≥ 1 and k.
    /// </summary>
    public static IReadOnlyList<IReadOnlyList<Interval>> PerturbativeTerms(
        Rational rho, Rational expansionPoint, int v, Func<int, int, Interval> muTerm, int order, int bits)
    {
        Work.Precision(bits);
        var tables = Enumerable.Range(1, order).Select(n => GammaTable.Derive(n, general: true)).ToArray();
        var tilde = TallisInverse(v, rho, expansionPoint, bits);
        var ratio = Enumerable.Range(0, order + 2).Select(j => ChiSquareRatio(v, j, rho / tilde)).ToArray();
        var directions = Enumerable.Range(0, v).ToArray();
        List<Interval[]> terms = [[.. Enumerable.Repeat(tilde, v)]];
        Interval Factors(IEnumerable<int> orders, int k) => Interval.Product(orders.Select(n => terms[n][k]));

        foreach (var table in tables)
        {
            var rows = table.Rows.Select(row => (row.Own, Shared: tilde.Pow(row.TildePower + 1 - table.Order)
                * Interval.Product(row.Zetas.Select(zeta => Interval.Sum(directions.Select(k => Factors(zeta, k)))))
                * Interval.Sum(row.Entries.Select(e => e.Gamma * Interval.Product(e.Ratio.Select(j => ratio[j]))))))
                .ToArray();
            var known = Array.ConvertAll(directions, k =>
                muTerm(table.Order, k) + Interval.Sum(rows.Select(row => row.Shared * Factors(row.Own, k))));

            // 𝒥⁻¹ of (3.15).
            var (a, bb) = (ratio[2], ratio[1].Pow(2));
            var common = Interval.Sum(known) * (a - bb) / (((v + 2) * a) - (v * bb));
            terms.Add([.. known.Select(value => (value - common) / a)]);
        }

        return terms;
    }
}

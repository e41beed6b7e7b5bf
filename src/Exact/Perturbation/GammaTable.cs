using System.Collections.Concurrent;
using System.Numerics;
using Rationals;
using static Untruncate.Exact.Counting;

namespace Untruncate.Exact;

/// <summary>
/// The coefficients γ of one order n, for all v at once. The right side of (3.12) is
/// μₖ⁽ⁿ⁾ + λ̃¹⁻ⁿ Σ γ · structure · ratio. Orders 2 to 4 are the paper's Tables 1 to 3.
/// </summary>
public sealed class GammaTable
{
    /// <summary>The highest order that <see cref="Derive"/> takes.</summary>
    public const int MaxOrder = 10;

    private static readonly ConcurrentDictionary<(int, bool), GammaTable> Known = new();

    private static readonly Comparer<IReadOnlyList<int>> ColumnOrder = Comparer<IReadOnlyList<int>>.Create(
        (x, y) => y.Prepend(y.Sum()).ToArray().SequenceCompareTo([x.Sum(), .. x]));

    private GammaTable(int order, bool isGeneral)
    {
        (Order, IsGeneral) = (order, isGeneral);

        // A part of order n alone is λₖ⁽ⁿ⁾ or ζₙ, and belongs to the left side of (3.12).
        var shapes = new RatioShapes();
        int[][] Parts(int sum) => [.. Multisets(sum, [.. Between(1, order - 1)], part => part)];
        int[][] zetas = [.. Between(isGeneral ? 1 : 2, order).SelectMany(Parts)];
        var rows =
            from ownOrder in Between(0, order).Reverse()
            from own in Parts(ownOrder)
            from factors in Multisets(order - ownOrder, zetas, zeta => zeta.Sum())
            select Row(own, factors, shapes.Of(own.Length, [.. factors.Select(zeta => zeta.Length).Order()]));
        Rows = [.. rows.OrderBy(row => row.TildePower)];
        var ratios = Rows.SelectMany(row => row.Entries, (_, entry) => entry.Ratio);
        Ratios = [.. new SortedSet<IReadOnlyList<int>>(ratios, ColumnOrder)];
    }

    /// <summary>The n of the term λₖ⁽ⁿ⁾ whose equation the table gives, from 1 to <see cref="MaxOrder"/>.</summary>
    public int Order { get; }

    /// <summary>Whether the table has the rows with a factor ζ₁, which vanish when μ̃ is the mean of μ.</summary>
    public bool IsGeneral { get; }

    /// <summary>The rows, by ascending power of λ̃. Order 1 has none.</summary>
    public IReadOnlyList<GammaRow> Rows { get; }

    /// <summary>The columns: each χ² ratio that occurs, in the paper's order.</summary>
    public IReadOnlyList<IReadOnlyList<int>> Ratios { get; }

    /// <summary>The table of an order from 1 to <see cref="MaxOrder"/>, with ζ₁ = 0 unless it is general.</summary>
    public static GammaTable Derive(int order, bool general = false)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(order);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(order, MaxOrder);
        return Known.GetOrAdd((order, general), _ => new(order, general));
    }

    private static GammaRow Row(int[] own, int[][] zetas, GammaEntry[] shape)
    {
        // The ways in which the structure arises from the powers of δ, times the 1/2i that comes with each Σδⁱ.
        // The sign takes it to the right side.
        var weight = zetas.Aggregate(
            new Rational(-Orderings(own), Symmetries(zetas)),
            (product, zeta) => product * Orderings(zeta) / (2 * zeta.Length));
        var entries = shape.Select(entry => entry with { Gamma = (weight * entry.Gamma).CanonicalForm });
        return new(own, zetas, [.. entries.OrderBy(entry => entry.Ratio, ColumnOrder)]);
    }

    private static BigInteger Orderings(int[] parts) => Factorial(parts.Length) / Symmetries(parts);

    private static BigInteger Symmetries<T>(T[] items)
        where T : notnull =>
        items.CountBy(item => item).Aggregate(BigInteger.One, (product, tie) => product * Factorial(tie.Value));

    private static BigInteger Factorial(int n) => Between(1, n).Aggregate(BigInteger.One, (product, i) => product * i);

    /// <summary>Each choice of items, with repetition, whose weights have that sum.</summary>
    private static IEnumerable<T[]> Multisets<T>(int sum, T[] items, Func<T, int> weight) => sum == 0
        ? [[]]
        : from first in items.Index()
          where weight(first.Item) <= sum
          from rest in Multisets(sum - weight(first.Item), items[first.Index..], weight)
          select (T[])[first.Item, .. rest];
}

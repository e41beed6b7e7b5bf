using System.Text.Json;
using Rationals;
using Untruncate.Exact;
using static Untruncate.Regression.Twin.Encloses;

namespace Untruncate.Regression.Twin;

public class GammaTableTests
{
    [Theory]
    [InlineData(2, true, PrintedTables.Table1)]
    [InlineData(3, false, PrintedTables.Table2)]
    [InlineData(4, false, PrintedTables.Table3)]
    public void EveryPrintedCellIsDerived(int order, bool general, string printed)
    {
        var lines = printed.Split('\n')
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)).ToArray();
        var table = GammaTable.Derive(order, general);
        var expected = lines[1..].Select(line =>
            Row(line[0], lines[0].Zip(line).Skip(1).Where(cell => cell.Second != "0")));
        var derived = table.Rows.Select(row => Row(
            $"{string.Concat(row.Own)}|{string.Join(',', row.Zetas.Select(digits => string.Concat(digits)).Order())}",
            row.Entries.Select(entry => (string.Concat(entry.Ratio), $"{entry.Gamma}"))));

        Assert.Equal((order, general), (table.Order, table.IsGeneral));
        Assert.Equal(lines[0][1..], table.Ratios.Select(digits => string.Concat(digits)));
        Assert.Equal(expected.Order(), derived.Order());

        static string Row(string name, IEnumerable<(string, string)> cells) => $"{name} {string.Concat(cells)}";
    }

    [Fact]
    public void RowsComeByAscendingPowerOfLambdaTildeWithOwnFactorsFirst()
    {
        var rows = GammaTable.Derive(3).Rows;
        Assert.Equal([0, 0, 0, 1, 1, 1], rows.Select(row => row.TildePower));
        Assert.Equal(["111", "1", "", "12", "1", ""], rows.Select(row => string.Concat(row.Own)));
    }

    [Theory]
    [InlineData(1, 0, 0)]
    [InlineData(5, 38, 72)]
    [InlineData(6, 88, 162)]
    [InlineData(8, 369, 711)]
    public void TablesHaveTheirKnownSizes(int order, int rows, int generalRows)
    {
        Assert.Equal(rows, GammaTable.Derive(order).Rows.Count);
        Assert.Equal(generalRows, GammaTable.Derive(order, general: true).Rows.Count);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(11)]
    public void OtherOrdersAreRefused(int order) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => GammaTable.Derive(order));

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(7)]
    [InlineData(13)]
    [InlineData(14)]
    public void TablesInNumbersGiveTheReferenceTerms(int line) => CompareTerms(line, 6);

    [Theory]
    [Trait("Depth", "Deep")]
    [InlineData(1)]
    [InlineData(10)]
    public void SoTheyDoToTheHighestOrderAndInManyDimensions(int line) => CompareTerms(line, GammaTable.MaxOrder);

    private static void CompareTerms(int number, int maxOrder)
    {
        const int Bits = 160;
        var line = ReferenceFile.Line("perturbative", number);
        var rho = Exactly.FromDouble(line.GetProperty("rho").Number());
        var mu = Array.ConvertAll(line.Expand("mu"), Exactly.FromDouble);
        var order = Math.Min(line.GetProperty("order").GetInt32(), maxOrder);
        var hasPoint = line.TryGetProperty("expansionPoint", out var given);
        var point = hasPoint ? Exactly.FromDouble(given.Number()) : mu.Sum() / mu.Length;
        var isLogarithmic = line.TryGetProperty("splitting", out _);
        Interval MuTerm(int n, int k) => isLogarithmic
            ? Interval.Product(Enumerable.Range(1, n).Select(i => Interval.Of(1 + mu[k] - point, Bits).Log() / i))
            : Interval.Of(n == 1 ? mu[k] - point : 0, Bits);

        var terms = Enclose.PerturbativeTerms(rho, point, mu.Length, MuTerm, order, Bits);

        Assert.Equal(order + 1, terms.Count);
        foreach (var (expected, actual) in line.GetProperty("terms").EnumerateArray().Zip(terms))
        {
            var values = line.ExpandText(expected);
            Assert.Equal(values.Length, actual.Count);
            Assert.All(values.Zip(actual), pair =>
                Near(pair.First, pair.Second, (Rational.Abs(Number(pair.First)) * Number("1e-23")) + Number("1e-30")));
        }
    }
}

internal static class ReferenceText
{
    /// <summary>A list of the line with all its digits, each entry repeated as its multiplicity says.</summary>
    public static string[] ExpandText(this JsonElement line, JsonElement list) =>
    [
        .. list.EnumerateArray().Zip(line.GetProperty("multiplicity").EnumerateArray())
            .SelectMany(entry => Enumerable.Repeat(entry.First.ToString(), entry.Second.GetInt32())),
    ];
}

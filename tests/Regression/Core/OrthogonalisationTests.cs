using Untruncate.Core;
using static Untruncate.Regression.Core.Tables;

namespace Untruncate.Regression.Core;

/// <summary>
/// Jacobi's method makes up for any fault of the QL method but its cost, so each is held to its own contract: the
/// columns of G become orthogonal, and GGᵀ stays.
/// </summary>
public class OrthogonalisationTests
{
    [Theory]
    [InlineData(2, 1)]
    [InlineData(3, 1e100)]
    [InlineData(7, 1e-100)]
    [InlineData(11, 1)]
    [InlineData(37, 1)]
    public void TheQLMethodAloneMakesColumnsOrthogonal(int count, double unit)
    {
        var before = Scaled(Normals(count, count + 4), _ => unit);
        AreTheAxesOf(before, AfterQL(before), 1e-11);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-3)]
    [InlineData(1e-9)]
    public void TheQLMethodSeparatesColumnsOfNearlyOneLength(double coupling)
    {
        var before = Table(12, (k, i) => i == k ? 1 : Math.Abs(i - k) == 1 ? coupling : 0);
        AreTheAxesOf(before, AfterQL(before), 1e-13);
    }

    [Theory]
    [InlineData(1e-5)]
    [InlineData(1e-30)]
    public void TheQLMethodTreatsShortColumnsApartFromFarLongerOnes(double unit)
    {
        var before = Scaled(Normals(12, 20), k => k < 6 ? unit : 1);
        var after = AfterQL(before);
        AreTheAxesOf(before[..6], after[..6], 1e-13);
        AreTheAxesOf(before[6..], after[6..], 1e-13);
    }

    [Fact]
    public void TheQLMethodLosesNothingWhereSquaresUnderflow()
    {
        var before = Scaled(Normals(50, 52), k => Math.Pow(100, k - 49));
        HaveTheSameProduct(before, AfterQL(before));
    }

    [Theory]
    [InlineData(2, 1e-100, 1e150)]
    [InlineData(6, 1, 1)]
    [InlineData(20, 1e-5, 1)]
    public void JacobiMakesColumnsOfAnyLengthsOrthogonal(int count, double shorter, double longer)
    {
        var before = Scaled(Normals(count, count + 1), k => k < count / 2 ? shorter : longer);
        AreTheAxesOf(before, After(before, Jacobi.Orthogonalise), 1e-14);
    }

    private static double[][] Table(int size, Func<int, int, double> entry) =>
        [.. Enumerable.Range(0, size).Select(k => Enumerable.Range(0, size).Select(i => entry(k, i)).ToArray())];

    private static double[][] Scaled(double[][] columns, Func<int, double> unit) =>
        [.. columns.Select((column, k) => Array.ConvertAll(column, x => x * unit(k)))];

    private static double[][] AfterQL(double[][] columns) => After(columns, factor =>
    {
        var products = new Rows(factor.Count, factor.Count);
        Rows.Multiply(factor, factor, products);
        Tridiagonal.Diagonalise(products, new(factor));
    });

    private static double[][] After(double[][] columns, Action<Rows> change)
    {
        var factor = new Rows(columns.Length, columns[0].Length);
        foreach (var (k, column) in columns.Index())
        {
            column.CopyTo(factor[k]);
        }

        change(factor);
        return [.. columns.Select((_, k) => factor[k].ToArray())];
    }

    private static void AreTheAxesOf(double[][] before, double[][] after, double cosine)
    {
        HaveTheSameProduct(before, after);
        foreach (var (k, x) in after.Index())
        {
            Assert.All(after[..k], y => Close.Absolute(0, Dot(x, y) / Length(x) / Length(y), cosine));
        }
    }

    /// <summary>Compares GGᵀx at a random x.</summary>
    private static void HaveTheSameProduct(double[][] before, double[][] after)
    {
        var x = Normals(1, before[0].Length, seed: 2)[0];
        double[] Image(double[][] columns)
        {
            var weights = Array.ConvertAll(columns, column => Dot(column, x));
            return [.. x.Select((_, i) => Dot(weights, Array.ConvertAll(columns, column => column[i])))];
        }

        var expected = Image(before);
        var tolerance = 1e-13 * expected.Max(Math.Abs);
        Assert.All(expected.Zip(Image(after)), pair => Close.Absolute(pair.First, pair.Second, tolerance));
    }

    private static double Dot(double[] x, double[] y) => x.Zip(y, (a, b) => a * b).Sum();

    private static double Length(double[] x) => Math.Sqrt(Dot(x, x));
}

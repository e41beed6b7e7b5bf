using System.Numerics;
using Rationals;
using Untruncate.Exact;
using static Untruncate.Regression.Twin.Encloses;

namespace Untruncate.Regression.Twin;

public class AlgebraTests
{
    private static readonly Polynomial A = Polynomial.Variable("a");
    private static readonly Polynomial B = Polynomial.Variable("b");

    [Theory]
    [InlineData("0.1", "1/10")]
    [InlineData(" -1.25e-3 ", "-1/800")]
    [InlineData("+.5E+2", "50")]
    [InlineData("7.", "7")]
    [InlineData("-0", "0")]
    public void DecimalsAreReadExactly(string text, string value) => Assert.Equal(value, $"{Exactly.Parse(text)}");

    [Theory]
    [InlineData("")]
    [InlineData(".")]
    [InlineData("1e")]
    [InlineData("1/2")]
    [InlineData("1.2.3")]
    [InlineData("NaN")]
    [InlineData("١")]
    public void OtherTextIsRefused(string text) => Fails<FormatException>(() => Exactly.Parse(text), "not a decimal");

    [Fact]
    public void DecimalsHaveALimitOfSize()
    {
        Assert.Equal(new Rational(1, BigInteger.Pow(10, 5000)), Exactly.Parse("1e-5000"));
        Assert.Equal(1, Exactly.Parse("1." + new string('0', 4999)));
        Assert.All(
            ["1e5001", "1e-5001", "1e99999999999999999999", "1." + new string('0', 5000)],
            text => Fails<CostLimitException>(() => Exactly.Parse(text), "5000 at most"));
    }

    [Fact]
    public void DoublesAreConvertedFromTheirBits()
    {
        Assert.Equal(new Rational(3602879701896397, 1L << 55), Exactly.FromDouble(0.1));
        Assert.Equal(new Rational(-1, BigInteger.One << 1074), Exactly.FromDouble(-double.Epsilon));
        Assert.Equal(new BigInteger((1L << 53) - 1) << 971, Exactly.FromDouble(double.MaxValue));
        Assert.Equal(0, Exactly.FromDouble(-0.0));
        Fails<ArgumentOutOfRangeException>(() => Exactly.FromDouble(double.NaN), "finite");
    }

    [Theory]
    [InlineData("0", 3, "0", "0")]
    [InlineData("1", 3, "1.00", "1.00")]
    [InlineData("999.5", 3, "999", "1.00e3")]
    [InlineData("-999.5", 3, "-1.00e3", "-999")]
    [InlineData("0.123456", 1, "0.1", "0.2")]
    [InlineData("0.000099996", 4, "9.999e-5", "0.0001000")]
    [InlineData("25e-4000", 1, "2e-3999", "3e-3999")]
    public void DecimalsAreRoundedEachWay(string value, int digits, string below, string above) => Assert.Equal(
        (below, above), (Decimals.Below(Exactly.Parse(value), digits), Decimals.Above(Exactly.Parse(value), digits)));

    [Fact]
    public void PolynomialsPrintAsTheyAreWritten()
    {
        Assert.Equal("3/2*a*b^2 - a + 2*b - 1", $"{(3 * B * A * B / 2) + (2 * B) - A - 1}");
        Assert.Equal("-a^2 + b^2", $"{(B - A) * (A + B)}");
        Assert.Equal("0", $"{A - A}");
    }

    [Fact]
    public void PolynomialsShowTheirParts()
    {
        var p = (B.Pow(3) * A) + (2 * B) + 5;
        Assert.Equal(["a", "b"], (B + A).Variables);
        Assert.Equal((1, 3, 0, 0), (p.Degree("a"), p.Degree("b"), p.Degree("c"), Polynomial.Zero.Degree("a")));
        Assert.Equal([5, 2, 0, A], Enumerable.Range(0, 4).Select(n => p.Coefficient("b", n)));
        Assert.Equal([("a", 1), ("b", 3)], p.Terms[0].Monomial.Powers);
        Assert.Equal((3 * A * B * B) + 2, p.Derivative("b"));
        Assert.Equal((A.Pow(3) * B) + (2 * A) + 5, p.Substitute(name => name == "a" ? B : A));
        Assert.Equal((8 * A) + 9, p.Substitute("b", 2));
    }

    [Fact]
    public void EqualPolynomialsAreInterchangeable()
    {
        Assert.True(A + B == B + A && A != B && A != 2 * A);
        Assert.False(A.Equals(null) || A.Terms[0].Monomial.Equals(null));
        Assert.False(A.Terms[0].Monomial.Equals((object)B.Terms[0].Monomial));
        Assert.Equal((A + B).GetHashCode(), (B + A).GetHashCode());
        Assert.NotEqual(A.GetHashCode(), B.GetHashCode());
    }

    [Fact]
    public void StirlingNumbersMatchTheirTables()
    {
        Assert.Equal([0, 24, 50, 35, 10, 1, 0], Enumerable.Range(0, 7).Select(k => Stirling.First(5, k)));
        Assert.Equal([0, 1, 15, 25, 10, 1, 0], Enumerable.Range(0, 7).Select(k => Stirling.Second(5, k)));
        Assert.Equal([0, 1, 4, 6, 4, 1, 0], Enumerable.Range(-1, 7).Select(k => Counting.Binomial(4, k)));
        Assert.All(
            from j in Enumerable.Range(0, 7) from k in Enumerable.Range(0, 7) select (j, k),
            pair => Assert.Equal(pair.j == pair.k ? 1 : 0, Stirling.Inversion(pair.j, pair.k)));
    }

    [Fact]
    public void TheThreeFormsOfTheOperatorCoefficientsAgreeForSymbolicN()
    {
        Assert.Equal((4 * A) + 4, OperatorCoefficient.NestedSum(2, 1, A));
        Assert.All(from j in Enumerable.Range(0, 7) from r in Enumerable.Range(0, j + 1) select (j, r), pair =>
        {
            var nested = OperatorCoefficient.NestedSum(pair.j, pair.r, A);
            Assert.Equal(nested, OperatorCoefficient.Recurrence(pair.j, pair.r, A));
            Assert.Equal(nested, OperatorCoefficient.ClosedForm(pair.j, pair.r, A));
        });
    }

    [Fact]
    public void DeltaAndProposition24GiveThePapersExamples()
    {
        Assert.Equal(45, Delta.Product([2, 0, 2, 0, 2, 1]));
        Assert.Equal("-3/2*F1 + 3/2*F2", $"{TallisDerivative.ClosedForm([0], [0])}");
    }

    [Fact]
    public void ArgumentsOutOfRangeAreRefused()
    {
        Assert.Throws<DivideByZeroException>(() => A / 0);
        Assert.Throws<OverflowException>(() => Enumerable.Range(0, 31).Aggregate(A, (power, _) => power * power));
        Fails<ArgumentException>(() => Polynomial.Constant(default), "NaN");
        Fails<ArgumentException>(() => Delta.Printed([0, 0, 0, 0]), "one to three indices");
        Assert.All<Func<object>>(
            [
                () => A.Pow(-1), () => Counting.Binomial(-1, 0),
                () => Stirling.First(-1, 0), () => Stirling.Second(1, -1),
                () => OperatorCoefficient.NestedSum(1, -1, 0), () => OperatorCoefficient.Recurrence(1, 2, 0),
                () => OperatorCoefficient.ClosedForm(1, 2, 0), () => Decimals.Below(1, 0),
            ],
            call => Assert.ThrowsAny<ArgumentException>(call));
    }
}

using Rationals;
using Untruncate.Exact;
using static Untruncate.Regression.Twin.Encloses;

namespace Untruncate.Regression.Twin;

public class HighOrderTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(26)]
    public void TheTermsAboutTheMeanAreTheReferenceTermsAtEveryOrder(int number)
    {
        var line = ReferenceFile.Line("perturbative", number);
        var mu = Array.ConvertAll(line.Expand("mu"), Exactly.FromDouble);
        var order = line.GetProperty("order").GetInt32();

        var terms = Enclose.PerturbativeTerms(Exactly.FromDouble(line.GetProperty("rho").Number()), mu, order, 320);

        Assert.Equal(order + 1, terms.Count);
        foreach (var (expected, actual) in line.GetProperty("terms").EnumerateArray().Zip(terms))
        {
            Assert.Equal(mu.Length, actual.Count);
            Assert.All(line.ExpandText(expected).Zip(actual), pair =>
                Near(pair.First, pair.Second, (Rational.Abs(Number(pair.First)) * Number("1e-23")) + Number("1e-30")));
        }
    }

    [Fact]
    public void OrderZeroIsTheInverseOfTallissMap() =>
        Assert.True(Assert.Single(Enclose.PerturbativeTerms(8, [1, 2], 0, 64))[1]
            .Overlaps(Enclose.TallisInverse(2, 8, new Rational(3, 2), 64)));

    [Fact]
    public void AnOrderThatIsNegativeOrTooCostlyIsRefused()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Enclose.PerturbativeTerms(8, [1, 2], -1, 64));
        Assert.Throws<CostLimitException>(() => Enclose.PerturbativeTerms(8, [1, 2], 700, 64));
    }
}

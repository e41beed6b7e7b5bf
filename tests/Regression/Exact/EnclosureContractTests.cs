using Rationals;
using Untruncate.Exact;
using static Untruncate.Regression.Twin.Encloses;

namespace Untruncate.Regression.Twin;

/// <summary>What boxes, intervals and conversions promise beyond containing the truth.</summary>
public class EnclosureContractTests
{
    [Fact]
    public void ABadBoxIsRefusedWithItsCause()
    {
        Fails<ArgumentException>(() => new Box(1, [(2, 1)], 30), "lower ≤ upper");
        Fails<ArgumentException>(() => new Box(1, [(1, 2)], 30).Alpha([0]), "degrees of freedom");
    }

    // A very wide normal law is all but uniform on [−1, 1], with the variance 1/3.
    [Fact]
    public void OnALongWideSideMuIsStillNarrow() =>
        Near("0.3333", new Box(1, [(1000, 100_000)], 30).Mu([1], 0).Range, Number("1e-3"));

    [Fact]
    public void ASumAtACornerIsReusedForTheSameDegreesOnly()
    {
        var sums = new Probabilities(1, 30);
        var mass = sums.At([2], [1]).Mass;
        Assert.False(mass.Overlaps(sums.At([2], [3]).Mass));
        Assert.Same(mass, sums.At([2], [1]).Mass);
    }

    [Fact]
    public void AResultHasTheHigherPrecisionOfItsOperands()
    {
        var (coarse, fine) = (Interval.Of(1, 4), Interval.Of(3, 40));
        Assert.All(
            [fine + coarse, coarse - fine, fine * coarse, coarse / fine, coarse.Max(fine), fine.Hull(coarse)],
            result => Assert.Equal(40, result.Bits));
    }

    [Fact]
    public void EndsOfAnyLengthsAreComparedExactly()
    {
        Dyadic[] all = [.. from m in new[] { -65, -64, -63, -3, -1, 0, 1, 2, 7, 63, 64, 65 }
                           from exponent in new[] { -9, -6, -1, 0, 5 }
                           select new Dyadic(m, exponent)];
        Assert.All(all, x => Assert.All(all, y => Assert.Equal(x.ToRational() < y.ToRational(), x < y)));
    }

    [Fact]
    public void ZeroBecomesADoubleWithoutAMinusSign() => Assert.All(
        [Doubles.Nearest(Rational.Zero), Doubles.Below(Rational.Zero), Doubles.Above(Rational.Zero)],
        zero => Assert.Equal(0, BitConverter.DoubleToInt64Bits(zero)));

    [Fact]
    public void TheCostOfTheTermsCountsTheirPrecision() => Assert.Throws<CostLimitException>(
        () => Enclose.PerturbativeTerms(1000, [.. Enumerable.Repeat(Rational.One, 200)], order: 100, bits: 1500));
}

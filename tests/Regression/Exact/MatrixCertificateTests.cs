using Rationals;
using Untruncate.Exact;
using static Untruncate.Regression.Twin.Encloses;

namespace Untruncate.Regression.Twin;

public class MatrixCertificateTests
{
    public static TheoryData<int> Lines => ReferenceFile.LineNumbers("certified");

    [Theory]
    [MemberData(nameof(Lines))]
    public void AReflectedReferenceSpectrumGivesTheReferenceValues(int number)
    {
        var line = ReferenceFile.Line("certified", number);
        Rational[] List(string key) => [.. line.GetProperty(key).EnumerateArray().Select(x => Number($"{x}")).Order()];
        var box = Certificate.ProveMatrix(Number($"{line.GetProperty("rho")}"), Reflected(List("mu")), 20).Lambda;
        Assert.Equal(List("lambda").Length, box.Count);
        Assert.All(box.Zip(List("lambda")), pair =>
        {
            Assert.True(pair.First.Overlaps(pair.Second * (1 + Interval.Of(Number("1e-31"), 200).EitherSign())));
            Assert.True(pair.First.Width <= pair.Second * Number("1e-22"));
        });
    }

    [Theory]
    [InlineData("2", "0.1,0.1,0.1,0.3,0.3")]
    [InlineData("1", "0,0,0.1,0.2")]
    [InlineData("1", "0,1e-60,0.2")]
    [InlineData("1e130", "1e100,1e112,1e124,2e129")]
    [InlineData("1", "0.2,0.2000000000000000000000000000000000000001")]
    [InlineData("1.000000000000000000000000000001", "0.1,0.3")]
    [InlineData("1", "0,0")]
    [InlineData("4", "1")]
    public void TiesZerosAndMixedUnitsGiveTheBoxOfTheirEigenvalues(string rho, string list)
    {
        var mu = Numbers(list);
        var actual = Certificate.ProveMatrix(Number(rho), Reflected(mu));
        var expected = Certificate.Prove(Number(rho), mu, 45);
        Assert.All(mu.Index(), entry =>
        {
            var (k, value) = entry;
            Assert.True(actual.Mu[k].Contains(value) && expected.Mu[k].Contains(value));
            Assert.True(actual.Lambda[k].Overlaps(expected.Lambda[k]));
            Assert.True(actual.Lambda[k].Width <= expected.Lambda[k].Lower * Number("1e-22"));
        });
    }

    [Fact]
    public void ALostEigenvalueHasTheErrorOne()
    {
        var certificate = Certificate.ProveMatrix(Number("4e13"), Reflected(Numbers("4e-4,4e12")));
        Near("1", certificate.RelativeError([0, certificate.Lambda[1].Midpoint])!, Number("1e-20"));
    }

    [Fact]
    public void AnErrorBelowTheWidthOfTheBoxIsResolved()
    {
        // For ρ = 4 and μ = 1, mpmath gives λ = 1.8986142636502230953924802823446374648.
        var certificate = Certificate.ProveMatrix(4, Reflected([0, 1]), digits: 1);
        Near("1.9733e-32", certificate.RelativeError(Numbers("0,1.8986142636502230953924802823446"))!, Number("4e-35"));
    }

    // No guess is a set of axes: they are not turned, too long, too short, and all three.
    [Theory]
    [InlineData(1024, 0, 0, 1024)]
    [InlineData(796, 796, 796, -796)]
    [InlineData(650, 650, 650, -650)]
    [InlineData(730, 700, 690, -750)]
    public void APoorGuessStillEnclosesTheEigenvalues(int a, int b, int c, int d)
    {
        Dyadic[][] guess = [[new(a, -10), new(b, -10)], [new(c, -10), new(d, -10)]];
        var values = Eigenvalues.Around([[2, 1], [1, 2]], guess, 60);
        Assert.True(values[0].Contains(1) && values[1].Contains(3), $"{values[0]} {values[1]}");
    }

    [Fact]
    public void DependentAxesProveNothing() => Fails<NotProvedException>(
        () => Eigenvalues.Around([[2, 1], [1, 2]], [[new(1), new(0)], [new(1), new(0)]], 60), "no orthogonal axes");

    [Theory]
    [InlineData("0.1001,0.2")]
    [InlineData("0.0999,0.2001")]
    [InlineData("0.1,0.1999")]
    public void AWidenedBoxHoldsTheSolutionForEveryMuInTheIntervals(string other)
    {
        var (near, moved) = (Numbers("0.1,0.2"), Numbers(other));
        Interval[] mu = [.. near.Zip(moved, (x, y) => Interval.Between(x, y, 80))];
        var widened = MatrixProblem.Widen(1, near, Certificate.Prove(1, near).Lambda, mu)!;
        Assert.All(widened.Zip(Certificate.Prove(1, moved).Lambda), pair =>
            Assert.True(pair.First.Contains(pair.Second)));
    }

    // As θ → 0 in one dimension the bound is attained, so it can be neither smaller nor much larger.
    [Fact]
    public void TheWideningIsSharpNextToTheBoundary()
    {
        var (near, moved) = (Numbers("0.3333"), Numbers("0.33331"));
        var (box, truth) = (Certificate.Prove(1, near).Lambda, Certificate.Prove(1, moved).Lambda[0].Upper);
        Interval[]? Widened(Rational mu) => MatrixProblem.Widen(1, near, box, [Interval.Of(mu, 80)]);
        Assert.InRange(Widened(moved[0])![0].Upper, truth, truth * Number("1.001"));
        Assert.Null(Widened(Number("0.33334")));
    }

    [Theory]
    [InlineData("1", "0.1,0.3", "exactly on the boundary of")]
    [InlineData("1", "0,0.25,0.25", "exactly on the boundary of")]
    [InlineData("0.99999999999999999999999999999999999999999999999999999999999999999", "0.1,0.3", "outside")]
    [InlineData("1", "0.1,0.4", "Eigenvalue 2 needs ρ above Σμ + 2μₖ = 1.3")]
    [InlineData("1", "0.25,0.25000000000000000000000000000000000000000000000000000000000000001", "outside")]
    public void TheDomainIsDecidedExactly(string rho, string mu, string where) =>
        Fails<NoSolutionException>(() => Certificate.ProveMatrix(Number(rho), Reflected(Numbers(mu))), where);

    [Theory]
    [InlineData(0, 2)]
    [InlineData(3, 1)]
    [InlineData(7, 3)]
    [InlineData(1, 0)]
    public void MultiplicitiesAreCountedExactly(int value, int count)
    {
        var matrix = Reflected([7, 0, 3, 7, 0, 7]);
        Rational[][] rows = [.. matrix.Cast<Rational>().Chunk(6)];
        Assert.Equal(count, ExactRank.Multiplicity(rows, value));
    }

    [Fact]
    public void WhatIsNoCovarianceIsRefused()
    {
        Fails<ArgumentException>(
            () => Certificate.ProveMatrix(9, Reflected(Numbers("-1.2345e-70,0,1"))), "eigenvalue -1.23e-70");
        Fails<ArgumentException>(() => Certificate.ProveMatrix(9, new Rational[,] { { 1, 0 }, { 1, 1 } }), "symmetric");
        Fails<ArgumentException>(() => Certificate.ProveMatrix(9, new Rational[,] { { 1, 0 } }), "square");
        Fails<ArgumentException>(() => Certificate.ProveMatrix(9, new Rational[0, 0]), "not empty");
        Fails<ArgumentException>(() => Certificate.ProveMatrix(0, Reflected([1])), "ρ must be positive");
        Fails<CostLimitException>(() => Certificate.ProveMatrix(9, new Rational[51, 51]), "up to 50 rows");
        var steep = Reflected([Number("1e-5000"), .. Enumerable.Repeat<Rational>(1, 49)], slope: 0);
        Fails<CostLimitException>(() => Certificate.ProveMatrix(999, steep), "limit of cost");
    }

    /// <summary>
    /// H diag(μ) H for the reflection H in the vector (1, 2, 3, …), or in (1, 0, 0, …) for the slope 0.
    /// </summary>
    private static Rational[,] Reflected(Rational[] mu, int slope = 1)
    {
        Rational[] u = [.. mu.Select((_, k) => (Rational)(k == 0 ? 1 : slope * (k + 1)))];
        var square = u.Select(x => x * x).Sum();
        var image = u.Zip(mu, (x, value) => x * x * value).Sum();
        var matrix = new Rational[mu.Length, mu.Length];
        for (var cell = 0; cell < matrix.Length; cell++)
        {
            var (i, j) = Math.DivRem(cell, mu.Length);
            matrix[i, j] = (i == j ? mu[i] : 0)
                + (u[i] * u[j] == 0 ? 0 : 2 * u[i] * u[j] / square * ((2 * image / square) - mu[i] - mu[j]));
        }

        return matrix;
    }
}

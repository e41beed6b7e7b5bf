using Rationals;
using Untruncate.Exact;
using static Untruncate.Regression.Twin.Encloses;

namespace Untruncate.Regression.Twin;

/// <summary>The conditions of a certificate, each at its edge.</summary>
public class CertificateConditionTests
{
    [Theory]
    [InlineData("1e-6")]
    [InlineData("1e6")]
    public void TheWideningHoldsAndIsSharpInAnyUnit(string unit)
    {
        var rho = Number(unit);
        var (near, moved) = (rho * Number("0.3333"), rho * Number("0.33331"));
        var truth = Certificate.Prove(rho, [moved]).Lambda[0].Upper;
        var box = MatrixProblem.Widen(rho, [near], Certificate.Prove(rho, [near]).Lambda, [Interval.Of(moved, 80)])!;
        Assert.InRange(box[0].Upper, truth, truth * Number("1.001"));
    }

    [Fact]
    public void AMatrixInsideTheDomainByLessThanTheFirstIntervalsShowIsSolved()
    {
        // The eigenvalues are 1 and 3, so the boundary is at ρ = 10.
        var rho = 10 + Number("1e-45");
        var box = Certificate.ProveMatrix(rho, new Rational[,] { { 2, 1 }, { 1, 2 } }, digits: 1).Lambda;
        var expected = Certificate.Prove(rho, [1, 3], digits: 1).Lambda;
        Assert.True(box[0].Overlaps(expected[0]) && box[1].Overlaps(expected[1]));
    }

    [Fact]
    public void ExactEigenvaluesOnTheBoundaryHaveNoSolution()
    {
        var refusal = Assert.Throws<NoSolutionException>(
            () => Certificate.ProveMatrix(4, new Rational[,] { { 1, 0 }, { 0, 1 } }));
        Assert.Equal((1, new Rational(4)), (refusal.Index, refusal.SmallestRho));
        Assert.Contains("exactly on the boundary", refusal.Message);
    }

    [Fact]
    public void OneAsymmetricPairOrOneNegativeEigenvalueIsRefused()
    {
        Fails<ArgumentException>(
            () => Certificate.ProveMatrix(99, new Rational[,] { { 2, 0, 0 }, { 0, 2, 1 }, { 0, 0, 2 } }), "symmetric");
        Fails<ArgumentException>(
            () => Certificate.ProveMatrix(99, new Rational[,] { { 1, 2 }, { 2, 1 } }), "indefinite");
    }

    [Fact]
    public void GuessedAxesHaveUnitLengthToTheLastFewBits() => Assert.All(Enumerable.Range(1, 20), k =>
    {
        var axis = GuessedAxes.Of([[1, new(k, 23)], [new(k, 23), new(1, 3)]], 50)[0];
        var square = axis.Select(entry => (entry * entry).ToRational()).Sum();
        Assert.True(Rational.Abs(square - 1) < PowerOfTwo(2 - 50));
    });

    [Fact]
    public void AnErrorIsRefinedInStepsThatEndAtTheFinestPrecision()
    {
        // Truncation this weak changes μ by far less than 300 bits show.
        List<int> asked = [];
        new Certificate(9000, [1], 20).RelativeError([1], finest: 300, bits =>
        {
            asked.Add(bits);
            return new(9000, [1], bits);
        });
        Assert.True(asked.Count > 1);
        Assert.Equal(300, asked.Max());
    }

    [Theory]
    [InlineData(40)]
    [InlineData(int.MaxValue)]
    public void AnErrorAtOrAboveTheResolutionIsResolved(int resolution)
    {
        var candidate = Certificate.Prove(4, [1], 50).Lambda[0].Midpoint * (1 + Number("1e-40"));
        var error = Certificate.Prove(4, [1], 1).RelativeError([candidate], resolution)!;
        Near("1e-40", error, Number("1e-43"));
    }

    // Truncation this weak makes the series short, so all the cost is in the elimination.
    [Theory]
    [InlineData(300, "1e-1100", 3300)]
    [InlineData(800, "1e-40", 20)]
    public void ACostlyEliminationIsRefused(int count, string unit, int bits)
    {
        var step = Number(unit);
        var problem = new InverseProblem(
            [.. Enumerable.Range(1, count).Reverse().Select(k => k * step)], [.. Enumerable.Repeat(1, count)]);
        Assert.Throws<CostLimitException>(() => problem.Solve(bits, maxSteps: 0));
    }

    [Fact]
    public void TheCostOfARankIsSetByItsLongestEntryAndNotByItsUnits()
    {
        static int Zeros(int size, Func<int, int, Rational> entry) =>
            ExactRank.Multiplicity(OffCentreSeries.Table(size, entry), 0);

        var (unit, large) = (PowerOfTwo(3000), PowerOfTwo(5000));
        Rational Unit(int k) => k == 0 ? unit : 1;
        Assert.Equal(0, Zeros(40, (k, l) => Unit(k) * Unit(l) * (k == l ? 3 : 1)));
        Assert.Equal(18, Zeros(20, (k, l) => k + l == 38 ? large : 1));
        Assert.Throws<CostLimitException>(() => Zeros(50, (k, l) => k + l == 98 ? large : 1));
    }
}

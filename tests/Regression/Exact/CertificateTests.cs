using Rationals;
using Untruncate.Exact;
using static Untruncate.Regression.Twin.Encloses;

namespace Untruncate.Regression.Twin;

public class CertificateTests
{
    public static TheoryData<int> Lines => ReferenceFile.LineNumbers("certified");

    [Theory]
    [MemberData(nameof(Lines))]
    public void ThePrintedBoxHoldsTheReferenceValue(int number)
    {
        var line = ReferenceFile.Line("certified", number);
        var mu = string.Join(',', line.GetProperty("mu").EnumerateArray());
        var box = Run.Of($"certify --rho {line.GetProperty("rho")} --mu {mu} --digits 30 --format json").Json;

        var (sides, values) =
            (box.GetProperty("enclosure").EnumerateArray(), line.GetProperty("lambda").EnumerateArray());
        Assert.Equal(values.Count(), sides.Count());
        foreach (var (side, value) in sides.Zip(values))
        {
            var (lower, upper) = (Number($"{side.GetProperty("lower")}"), Number($"{side.GetProperty("upper")}"));
            Assert.InRange(Number($"{value}"), lower, upper);
            Assert.True(upper - lower <= lower * Number("1e-30"));
        }
    }

    // For v = 1, μ/ρ = M(3/2, 5/2, −θ)/3M(1/2, 3/2, −θ). These are its roots, by mpmath at 120 digits.
    [Theory]
    [InlineData("3.000000000000000000000000000001", "1200000000000000000000000000000.65714285714286")]
    [InlineData("4", "1.8986142636502230953924802823446374648376859")]
    [InlineData("100", "1.00000000000000000000153891972534128386938743")]
    public void OneDimension(string rho, string lambda) => Assert.All([1, 30], digits =>
    {
        var side = Certificate.Prove(Number(rho), [1], digits).Lambda.Single();
        Near(lambda, side, Number(lambda) * Number($"1e-{digits + 2}"));
        Assert.True(side.Overlaps(Number(lambda) * (1 + Interval.Of(Number("1e-43"), 200).EitherSign())));
    });

    [Theory]
    [InlineData("1", "0.1,0,0.2,0.1")]
    [InlineData("1e-300", "2e-301,1e-302")]
    [InlineData("1e120", "1e108,2e119,1e116")]
    [InlineData("1.000000000000000000000000000001", "0.3,0.1")]
    [InlineData("1.000000000000000000000000000001", "0.25,0.25")]
    [InlineData("1", "0.2,0.2000000000000000000000000000000000000000000000000000000000001")]
    [InlineData("1", "0.2,1e-100")]
    public void TruncatingTheBoxGivesMuBack(string rho, string list)
    {
        var mu = Numbers(list);
        var box = Certificate.Prove(Number(rho), mu).Lambda;
        Assert.Equal(mu.Select(value => value.IsZero), box.Select(side => side.Upper.IsZero));

        var back = Enclose.Mu(Number(rho), [.. box.Where(side => side.IsPositive).Select(side => side.Midpoint)], 80);
        Assert.All(
            list.Split(',').Where(text => text != "0").Zip(back),
            pair => Near(pair.First, pair.Second, Number(pair.First) * Number("1e-21")));
    }

    [Fact]
    public void AllZerosGiveZeros() =>
        Assert.Equal("[0, 0] [0, 0]", string.Join(' ', Certificate.Prove(1, [0, 0]).Lambda));

    [Theory]
    [InlineData("1", "exactly on the boundary of")]
    [InlineData("0.999999999999999999999999999999999999", "outside")]
    public void TheDomainIsDecidedExactly(string rho, string where)
    {
        var failure = Assert.Throws<NoSolutionException>(() => Certificate.Prove(Number(rho), Numbers("0.1,0.3,0")));
        Assert.Equal((1, Rational.One), (failure.Index, failure.SmallestRho));
        Assert.Equal(
            $"No solution: μ is {where} the domain (1.3). Eigenvalue 2 needs ρ above Σμ + 2μₖ = 1.", failure.Message);
    }

    [Theory]
    [InlineData("1.898614263650223", "5.024e-17")]
    [InlineData("1.898614263650223095392480282344637464", "4.412e-37")]
    [InlineData("1e100", "5.267e99")]
    [InlineData("0", "1")]
    [InlineData("-2", "2.053")]
    public void TheErrorIsEnclosedToOnePartInAThousand(string candidate, string error) => Near(
        error, Certificate.Prove(4, [0, 1], 1).RelativeError([0, Number(candidate)])!, Number(error) / 700);

    [Fact]
    public void AnExponentiallySmallErrorIsResolved() =>
        Near("2.208379e-86", Certificate.Prove(400, [1]).RelativeError([1])!, Number("3e-89"));

    [Fact]
    public void AnErrorTooSmallToResolveIsStillBounded()
    {
        var error = Certificate.Prove(Number("1e12"), [1, 2]).RelativeError([1, 2], resolution: 100)!;
        Assert.Equal(0, error.Lower);
        Assert.InRange(error.Upper, Number("1e-130"), Number("1e-104"));
    }

    [Fact]
    public void AnErrorJustAboveTheResolutionIsResolved()
    {
        // At this ρ, λ exceeds μ by less than exp(−1e11).
        var error = Certificate.Prove(Number("1e12"), [3], 1).RelativeError([3 + Number("6e-100")], resolution: 100)!;
        Near("2e-100", error, Number("2e-103"));
    }

    [Fact]
    public void AtTheLimitOfCostTheBoundSoFarIsKept()
    {
        var error = Certificate.Prove(400, [1]).RelativeError([1], 4000, _ => throw new CostLimitException(""))!;
        Assert.True(error.Contains(Number("2.208379e-86")) && error.Upper < Number("1e-20"));
    }

    [Fact]
    public void TheErrorOfANonZeroCandidateForZeroIsInfinite() =>
        Assert.Null(Certificate.Prove(4, [0, 1]).RelativeError([Number("1e-99"), 2]));

    [Fact]
    public void TheBoundOnTheDistanceCannotBeImproved()
    {
        // At v = 1 and θ → 0 the variance of x² is exactly 4/5 of its squared mean.
        var (truth, guess) = (Number("1e-6"), Number("2e-6"));
        var problem = new InverseProblem([Enclose.Means([new(truth, 1)], 100)[0].Midpoint], [1]);
        var box = problem.Box([guess], Enclose.Means([new(guess, 1)], 100)).Single();
        Assert.InRange(box.Lower, Number("0.999e-6"), truth);
    }

    [Fact]
    public void NewtonsMethodConvergesQuadraticallyOrProvesNothing()
    {
        var problem = new InverseProblem(Numbers("0.15,0.1,0.05"), [1, 3, 2]);
        Assert.All(problem.Solve(500, maxSteps: 10), side => Assert.True(side.Width < side.Lower * PowerOfTwo(-500)));
        Fails<NotProvedException>(() => problem.Solve(500, maxSteps: 3), "in 3 steps");
    }

    // The table of limits in docs/twin.md. With no steps allowed, only the estimate of cost runs.
    [Theory]
    [InlineData(22_000, 200, 1, true)]
    [InlineData(140_000, 500, 1, false)]
    [InlineData(1100, 1, 1000, true)]
    [InlineData(11_000, 1, 10_000, false)]
    public void TheLimitOfCostIsWhereItIsDocumented(int rho, int distinct, int ties, bool isWithin)
    {
        var problem = new InverseProblem(
            [.. Enumerable.Range(1, distinct).Reverse().Select(mu => new Rational(mu, rho))],
            [.. Enumerable.Repeat(ties, distinct)]);

        Assert.Throws(
            isWithin ? typeof(NotProvedException) : typeof(CostLimitException), () => problem.Solve(76, maxSteps: 0));
    }

    [Fact]
    public void BadOrCostlyProblemsAreRefused()
    {
        Assert.All<Func<object?>>(
            [
                () => Certificate.Prove(1, []), () => Certificate.Prove(9, [1, -1]),
                () => Certificate.Prove(9, [1], 0), () => Certificate.Prove(9, [1], 1001),
                () => Certificate.Prove(9, [1]).RelativeError([1, 1]),
            ],
            call => Assert.ThrowsAny<ArgumentException>(call));
        Fails<ArgumentException>(() => Certificate.Prove(0, [0]), "ρ must be positive");
        Assert.Throws<CostLimitException>(() => Certificate.Prove(1, Numbers("0.2,1e-3,1e-4,1e-5"), 1000));
        Assert.Throws<CostLimitException>(() =>
            Certificate.Prove(Number("1e20"), Enumerable.Range(1, 2000).Select(k => new Rational(k))));
    }

    [Fact]
    [Trait("Depth", "Deep")]
    public void AThousandDigits()
    {
        var mu = Numbers("0.1,0.3,0.7,1.2");
        var box = Certificate.Prove(6, mu, 1000).Lambda;
        var back = Enclose.Mu(6, [.. box.Select(side => side.Midpoint)], 3400);
        Assert.All(mu.Zip(back), pair => Assert.True((pair.Second - pair.First).Abs().Upper < Number("1e-1001")));
    }
}

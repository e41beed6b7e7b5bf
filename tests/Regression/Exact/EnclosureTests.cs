using Rationals;
using Untruncate.Exact;
using static Untruncate.Regression.Twin.Encloses;

namespace Untruncate.Regression.Twin;

/// <summary>The values written here come from mpmath at 50 digits or more, the integrals by quadrature.</summary>
public class EnclosureTests
{
    private const int Bits = 100;

    private static Rational[] Lambda => Numbers("0.5,2");

    [Fact]
    public void ElementaryFunctions()
    {
        Tightly("3.141592653589793238462643383279502884197", Interval.Pi(Bits), Bits);
        Tightly("5.075958897549456765291809479574336919306e-435", At("-1000").Exp(), Bits);
        Tightly("12.18249396070347343807017595116796618318", At("2.5").Exp(), Bits);
        Tightly("-690.7755278982137052053974364053092622803", At("1e-300").Log(), Bits);
        Tightly("7.888609052210118054117285652824750789093e-31", Interval.Of(1 + PowerOfTwo(-100), 101).Log(), 101);
        Tightly("1.41421356237309504880168872420969807857", At("2").Sqrt(), Bits);
        Assert.All([At("0").Sqrt(), At("1").Log(), At("0").Exp() - 1], zero => Tightly("0", zero, Bits));
        Assert.Equal("[0.312, 0.344]", $"{Interval.Of(new Rational(1, 3), 4).WithBits(6)}");
    }

    [Theory]
    [InlineData("1", "2.5", "30", "86454733172.2646720786338900313525294836")]
    [InlineData("4", "4.5", "0.125", "1.117674307187235985933880080182649525933")]
    [InlineData("7.5", "0.5", "3", "28868.73554534168196393894174260478645832")]
    [InlineData("1", "1", "0", "1")]
    public void Kummer(string a, string b, string z, string expected) =>
        Assert.All([4, 7, Bits], bits =>
            Tightly(expected, Enclose.Kummer(Number(a), Number(b), Interval.Of(Number(z), bits)), bits));

    [Fact]
    public void KummerIsSummedPastATinyTermThatLargeOnesFollow() => Assert.True(
        Enclose.Kummer(Number("1e-6"), 1, Interval.Of(32, 4)).Contains(Enclose.Kummer(Number("1e-6"), 1, At("32"))));

    // The terms peak near n = 1280, long after 2z, and then fall so slowly that none of them bounds the rest.
    [Fact]
    public void KummerIsSummedUntilItsTermsHalve() => Assert.All([4, 5, 6], bits => Tightly(
        "4.0997193093120574665e+555",
        Enclose.Kummer(5_000_000, 1_000_000, Interval.Of(256, bits)),
        bits));

    [Fact]
    public void ARatioOfAHighStepIsNotTakenForOne() =>
        Tightly("0.4867061710338724218238859911081677395708", Enclose.ChiSquareRatio(2, 400, At("800")), Bits);

    [Fact]
    public void TheTaylorFormHoldsTheRangeAndLittleMore() => Assert.All([1, 2, 6, 7, 8, 9], start =>
    {
        // At v = 2, R1 − R2 is y²/2(eʸ − 1) with y = x/2. It is monotone on each of these intervals.
        static Rational Value(double x) => Exactly.FromDouble(x * x / 8 / (Math.Exp(x / 2) - 1));
        var range = Interval.Between(Value(start), Value(start * 1.0625), Bits);
        var x = Interval.Between(start, new Rational(17 * start, 16), 40);

        var enclosure = Enclose.OfRatios(2, Polynomial.Variable("R1") - Polynomial.Variable("R2"), x);

        Assert.True(enclosure.Contains(range) && enclosure.Width < 2 * range.Width, $"{enclosure} for {range}");
    });

    [Theory]
    [InlineData(1, "0.001", "9.521693288442162081740640065585402735666e-12",
        "4.44402112170167284870426952789565306567e-8", "1.612071062947072706091036158051053508715e-16")]
    [InlineData(4, "9.5", "0.5415427009530985471291734403091297590304",
        "0.2354252941284986889321203660611233397616", "0.01377724514604359979935276245930041808646")]
    [InlineData(7, "100", "0.9999999999999983420527172585821961979257",
        "0.9999999999999982387918698871985610349634", "1.16940133818862971430090268760293872297e-15")]
    [InlineData(300, "250", "0.518284209662341577593152397553424025959",
        "5.655287510383513934236924724092950253512e-58", "1.311538723298016704902041531724098543382e-5")]
    public void TallisLimit(int v, string x, string ratio, string determinant, string xi)
    {
        var point = Interval.Of(Number(x), 2 * Bits);
        Tightly(ratio, Enclose.ChiSquareRatio(v, 3, point).WithBits(Bits), Bits);
        Tightly(determinant, Enclose.TallisDeterminant(v, point).WithBits(Bits), Bits);
        Tightly(xi, Enclose.Xi(v, point).WithBits(Bits), Bits);
    }

    [Fact]
    public void TallisMapAndItsInverse()
    {
        const string Mu = "0.003231891844324647959353077362741802333836";
        Tightly(Mu, Enclose.TallisMap(300, 1, At("0.004")), Bits);
        Tightly("0.004", Enclose.TallisInverse(300, 1, Number(Mu), 40), 40);
    }

    [Fact]
    public void RatiosReachTheirLimits()
    {
        Tightly("0", Enclose.ChiSquareRatio(3, 1, At("0")), Bits);
        var far = Enclose.ChiSquareRatio(3, 1, At("1e300"));
        Assert.Equal((1 - PowerOfTwo(-Bits), Rational.One), (far.Lower, far.Upper));
    }

    [Fact]
    public void XiIsProvedPositiveOnAWholeIntervalWhereItsTermsCancel() =>
        Assert.True(Enclose.Xi(4, Interval.Between(Number("0.01"), Number("0.0101"), Bits)).IsPositive);

    [Theory]
    [InlineData("", "0.7206830989080052632949888041568237047646", "1")]
    [InlineData("0", "0.5628752631553595668771797608280422963356", "0.7810301976114611704875140902797564846982")]
    [InlineData("10", "0.1602830411141579915934032225509049007793", "0.2224043291108426830084575799646082546527")]
    [InlineData("11", "0.1938133419583552332430240353749004152497", "0.2689300501871424938217618115240659622498")]
    [InlineData("0100", "0.6174937491830092156247789113992773845718", "0.8568173030818250086729024027455116203823")]
    public void Integrals(string directions, string integral, string ratio)
    {
        int[] indices = [.. directions.Select(digit => digit - '0')];
        Tightly(integral, Enclose.Integral(3, Lambda, indices, Bits), Bits);
        Tightly(ratio, Enclose.IntegralRatio(3, Lambda, indices, Bits), Bits);
    }

    [Fact]
    public void LogAlphaKeepsItsLastBits() =>
        Tightly("-0.32755576826607647595057773639671378156", Enclose.LogAlpha(3, Lambda, Bits), Bits);

    [Fact]
    public void Jacobian() => Assert.Collection(
        Enclose.Jacobian(3, Lambda, 60).SelectMany(row => row),
        entry => Tightly("0.48894473871138546780268556", entry, 60),
        entry => Tightly("-0.0075470107650901585957691536", entry, 60),
        entry => Tightly("-0.12075217224144253753230646", entry, 60),
        entry => Tightly("0.068921015008049066824969907", entry, 60));

    // μₖ = λₖαₖ/α, with the ratios by quadrature.
    [Fact]
    public void Mu() => Assert.Collection(
        Enclose.Mu(3, Lambda, Bits),
        entry => Tightly("0.3905150988057305852437570451398782423491", entry, Bits),
        entry => Tightly("0.7241215924719946097564434150867906243282", entry, Bits));

    public static TheoryData<int> AllLines =>
    [
        .. ReferenceFile.LineNumbers("forward")
            .Where<int>(number => ReferenceFile.Line("forward", number).Expand("mu").Length <= 1000),
    ];

    [Theory]
    [InlineData(4)]
    [InlineData(6)]
    [InlineData(8)]
    [InlineData(12)]
    [InlineData(26)]
    [InlineData(28)]
    public void ReferenceValuesOfTheTruncation(int number)
    {
        var line = ReferenceFile.Line("forward", number);
        var rho = Exactly.FromDouble(line.GetProperty("rho").Number());
        var lambda = Array.ConvertAll(line.Expand("lambda"), Exactly.FromDouble);
        var logAlpha = line.GetProperty("logAlpha").ToString();

        // The reference values have 20 digits or more.
        Near(logAlpha, Enclose.LogAlpha(rho, lambda, 80), (1 - Number(logAlpha)) * Number("1e-19"));
        var truncated = Enclose.Mu(rho, lambda, 80);
        Assert.Equal(lambda.Length, truncated.Count);
        Assert.All(
            line.ExpandText(line.GetProperty("mu")).Zip(truncated),
            mu => Near(mu.First, mu.Second, Number(mu.First) * Number("1e-19")));
    }

    [Theory]
    [Trait("Depth", "Deep")]
    [MemberData(nameof(AllLines))]
    public void AllReferenceValuesOfTheTruncation(int number) => ReferenceValuesOfTheTruncation(number);

    [Fact]
    public void TheTaylorRemainderIsTheDocumentedOne()
    {
        // One narrow axis with a = 1 and θ = 8, and J = 2: 1 ± 3(J+1) · 3^(A+1) · J!/θᴶ · (5/4)ᴶ, with A = 0.
        var total = new BallSeries([new(8, 2)], new(0, 1, 2, Bits)).Total;
        var remainder = new Rational(9 * 3 * 2 * 25, 64 * 16);
        Assert.Equal((1 - remainder, 1 + remainder), (total.Lower, total.Upper));

        // Raising a wide axis multiplies F(1), and with it the remainder, by its θ.
        var series = new BallSeries([new(5, 2), new(8, 2)], new(1, 60, 2, Bits));
        Close.Relative(5, Doubles.Nearest(series.Raised[0].Width / series.Total.Width), 1e-9);
    }

    [Fact]
    public void APlanThatFallsShortIsRaisedUntilEverySumIsAccurate() => Assert.All(Enumerable.Range(20, 30), bits =>
    {
        var series = BallSeries.Sum([new(Number("0.001"), 1), new(60, 1)], bits, aim: 1);
        Assert.All([series.Total, .. series.Raised], sum => Assert.True(sum.Width < sum.Lower * PowerOfTwo(-bits)));
    });

    [Fact]
    public void TheRootOfASquareIsExact() => Assert.All(
        Enumerable.Range(1, 255), n => Assert.Equal(n, new Dyadic(n * n).Sqrt(8).ToRational()));

    [Fact]
    public void HugeExponentsAreCarriedOrRefusedButNeverWrapped()
    {
        var tiny = At("-16777215").Exp().Pow(1000);

        Assert.Equal((Rational.One, 1 + PowerOfTwo(1 - Bits)), ((1 + tiny).Lower, (1 + tiny).Upper));
        Tightly("0", 0 * tiny, Bits);
        Tightly("1", (0 * (1 / tiny)).Exp(), Bits);
        Assert.Throws<OverflowException>(() => At("2").Pow(1 << 30).Pow(4).Lower);
        Assert.Throws<OverflowException>(() => tiny.Pow(int.MaxValue));
        Assert.Throws<OverflowException>(() => tiny.Pow(int.MinValue));
    }

    [Fact]
    public void AWideSeriesIsNeverCutBeforeItsTermsShrink()
    {
        static Rational Width(int terms) => new BallSeries([new(9, 1), new(1, 1)], new(2, terms, 1, Bits)).Total.Width;
        Assert.Equal(Width(10), Width(1));
        Assert.True(Width(11) < Width(10));
    }

    [Fact]
    public void BadArgumentsAreRefused()
    {
        Assert.All<Func<object>>(
            [
                () => Interval.Of(1, 1), () => At("-1").Sqrt(), () => At("0").Log(), () => Enclose.Alpha(0, Lambda, 9),
                () => Enclose.Mu(1, [1, 0], 9), () => Enclose.Kummer(0, 1, At("1")),
                () => Enclose.Kummer(1, 0, At("1")), () => Enclose.ChiSquareRatio(9, -1, At("1e9")),
                () => Enclose.Kummer(1, 1, At("-1")), () => Enclose.ChiSquareRatio(0, 1, At("1")),
            ],
            call => Assert.ThrowsAny<ArgumentException>(call));
        Fails<DivideByZeroException>(() => 1 / Interval.Between(0, 1, 2), "[0, 1] contains 0");
        Fails<ArgumentException>(() => Enclose.Kummer(0, 1, At("1")), "a > 0");
        Fails<ArgumentException>(() => Enclose.Alpha(0, Lambda, 9), "must be positive");
    }

    [Fact]
    public void CostlyCallsAreRefused()
    {
        Assert.True(At("-16777215").Exp().IsPositive);
        Assert.All<Func<object>>(
            [
                () => At("16777216").Exp(), () => Enclose.Kummer(1, 1, At("1e9")),
                () => Enclose.Mu(200_000, [.. Enumerable.Repeat<Rational>(1, 200_000)], 9),
                () => Enclose.Alpha(1, Numbers("1e-2,1e-3,1e-4,1e-5"), 20_000),
            ],
            call => Assert.Throws<CostLimitException>(call));
        Fails<CostLimitException>(() => At("16777216").Exp(), "below 2^24");
        Fails<CostLimitException>(() => Enclose.Kummer(1, 1, Interval.Of(10_000, 100_000)), "grows with the digits");
    }

    private static Interval At(string value) => Interval.Of(Number(value), Bits);
}

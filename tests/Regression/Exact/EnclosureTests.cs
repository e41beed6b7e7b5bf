using Rationals;
using Untruncate.Exact;
using static Untruncate.Regression.Twin.Encloses;

namespace Untruncate.Regression.Twin;

/// <summary>The values written here come from mpmath at 50 digits or more, the integrals by quadrature.</summary>
public class EnclosureTests
{
    private const int Bits = 100;

    private static readonly Rational[] Lambda = Numbers("0.5,2");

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
    public void Jacobian() => Assert.All(
        Enclose.Jacobian(3, Lambda, 60).SelectMany(row => row).Zip([
            "0.48894473871138546780268556", "-0.0075470107650901585957691536",
            "-0.12075217224144253753230646", "0.068921015008049066824969907"]),
        entry => Tightly(entry.Second, entry.First, 60));

    /// <summary>Most of the lines in many more dimensions are past the twin's limit of cost.</summary>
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
        Assert.All(
            line.ExpandText(line.GetProperty("mu")).Zip(Enclose.Mu(rho, lambda, 80)),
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
        Assert.Throws<DivideByZeroException>(() => 1 / Interval.Between(0, 1, Bits));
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
    }

    private static Interval At(string value) => Interval.Of(Number(value), Bits);
}

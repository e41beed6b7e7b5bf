using System.Text.Json;
using Rationals;
using Untruncate.Exact;
using static Untruncate.Regression.Twin.Encloses;

namespace Untruncate.Regression.Twin;

/// <summary>The upper tail, and the moments off the centre.</summary>
public class RegionEnclosureTests
{
    private const int Bits = 60;

    /// <summary>Those of moderate dimension.</summary>
    public static TheoryData<int> TailLines =>
    [
        .. ReferenceFile.LineNumbers("tail").Cast<int>()
            .Where(number => ReferenceFile.Line("tail", number).Expand("lambda").Length < 1000),
    ];

    [Theory]
    [MemberData(nameof(TailLines))]
    public void TheTailMatchesTheReference(int number)
    {
        var line = ReferenceFile.Line("tail", number);
        var (rho, expected) = (Exact(line.GetProperty("rho")), line.GetProperty("logTail").ToString());
        var lambda = Array.ConvertAll(line.Expand("lambda"), Exactly.FromDouble);

        var log = Enclose.LogTail(rho, lambda, Bits);

        Near(expected, log, (1 - Number(expected)) * PowerOfTwo(3 - Bits));
        if (Number(expected) > -10000)
        {
            var tail = Enclose.Tail(rho, lambda, Bits);
            Near(expected, tail.WithBits(2 * Bits).Log(), PowerOfTwo(3 - Bits));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void TheTailSeriesCutAnywhereContainsTheClosedForm(int wideAxes)
    {
        // Three exponential variables: the tail is Σ exp(−θₖ) ∏ θⱼ/(θⱼ − θₖ).
        int[] theta = [40, 90, 130];
        var truth = Interval.Sum(theta.Select(own => theta.Where(other => other != own)
            .Aggregate(Interval.Of(-own, 300).Exp(), (term, other) => term * other / (other - own)))).Log();
        var axes = Array.ConvertAll(theta, value => new Axis(value, 2));

        var logs = Enumerable.Range(0, 5).Select(i => TailSeries.Log(axes, new(wideAxes, 330, 1 + (5 * i), 300)))
            .ToArray();

        Assert.All(logs.OfType<Interval>(), log => Assert.True(log.Contains(truth), $"{log} misses {truth}."));
        Assert.Null(logs[0]);
        Assert.True(logs[^1]!.Width < PowerOfTwo(-12));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(6)]
    [InlineData(9)]
    [InlineData(24)]
    public void TheMomentsOffTheCentreMatchTheReference(int number)
    {
        var line = ReferenceFile.Line("off-centre", number);
        JsonElement[] List(string key) => [.. line.GetProperty(key).EnumerateArray()];

        var law = Enclose.OffCentre(
            Exact(line.GetProperty("rho")),
            [.. List("mean").Select(Exact)],
            [.. List("covariance").Select(row => row.EnumerateArray().Select(Exact).ToArray())],
            Bits);

        Near($"{line.GetProperty("logAlpha")}", law.Alpha.WithBits(2 * Bits).Log(), PowerOfTwo(3 - Bits));
        var variance = law.Covariance.Select((row, k) => row[k]).MaxBy(entry => entry.Upper)!;
        Assert.All(List("truncatedMean").Zip(law.Mean), pair =>
            Near($"{pair.First}", pair.Second, variance.Sqrt().Upper * PowerOfTwo(-Bits)));
        Assert.All(
            List("truncatedCovariance").SelectMany(row => row.EnumerateArray())
                .Zip(law.Covariance.SelectMany(row => row)),
            pair => Near($"{pair.First}", pair.Second, variance.Upper * PowerOfTwo(-Bits)));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(14)]
    [InlineData(25)]
    public void TheOffCentreSeriesCutAnywhereContainsTheIntegrals(int terms)
    {
        // With Θ = 0 on an interval the weight is exp(2βx), here exp(3x). The common factor is 2e^(−T).
        var (up, down) = (Interval.Of(3, 200).Exp(), Interval.Of(-3, 200).Exp());
        var factor = Interval.Of(2, 200).Exp() / 2;

        var series = new OffCentreSeries([[0]], [Interval.Of(new Rational(3, 2), 150)], top: 2, terms);

        Assert.True(series.Mass.Contains(factor * (up - down) / 3));
        Assert.True(series.First[0].Contains(factor * ((2 * up) + (4 * down)) / 9));
        Assert.True(series.Second[0][0].Contains(factor * ((5 * up) - (17 * down)) / 27));
        Assert.Equal(terms == 25, series.Mass.IsAccurateTo(25));
    }

    [Fact]
    public void BadOrCostlyInputIsRefused()
    {
        Fails<ArgumentException>(() => Enclose.OffCentre(0, [1], [[1]], Bits), "positive");
        Fails<ArgumentException>(() => Enclose.OffCentre(1, [], [], Bits), "each mean");
        Fails<ArgumentException>(() => Enclose.OffCentre(1, [1, 1], [[1, 0]], Bits), "each mean");
        Fails<ArgumentException>(() => Enclose.OffCentre(1, [1, 1], [[1, 0], [1]], Bits), "each mean");
        Fails<ArgumentException>(() => Enclose.OffCentre(1, [1, 1], [[1, 1], [1, 1]], Bits), "definite");
        Fails<ArgumentException>(() => Enclose.OffCentre(1, [1, 1], [[2, 1], [0, 2]], Bits), "symmetric");
        Fails<CostLimitException>(() => Enclose.OffCentre(1_000_000, [1], [[1]], Bits), "cost");
        Fails<ArgumentException>(() => Enclose.LogTail(1, [0], Bits), "positive");
        Fails<ArgumentException>(() => Enclose.LogTail(1, [], Bits), "at least one");
    }

    private static Rational Exact(JsonElement number) => Exactly.FromDouble(number.Number());
}

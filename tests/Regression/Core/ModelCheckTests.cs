using MathNet.Numerics.Distributions;
using Untruncate.Core;
using static Untruncate.Regression.Core.PrincipalAxesTests;

namespace Untruncate.Regression.Core;

public class ModelCheckTests
{
    // With two columns P(T² > t) = (1 + t/(M − 1))^(1 − M/2), which for M = 10 is 1e-4 at t = 81.
    [Theory]
    [InlineData(0.99, "")]
    [InlineData(1.02, "off-centre")]
    public void AMeanIsOffCentreWhereHotellingsTestRejectsIt(double factor, string codes) =>
        Assert.All([1e-9, 1, 1e9], unit =>
        {
            var offset = factor * unit * Math.Sqrt(81.0 / 10);
            var plain = Matrix(2, (i, j) => i == j ? unit * unit * (1 + (2 * i)) : 0);
            Assert.Equal(codes, ModelCheck.Warnings(10, [offset, 0], plain, Transform.None).Codes());

            // Three log-ratios span a plane.
            var ratios = Matrix(3, (i, j) => unit * unit * ((i == j ? 1 : 0) - (1.0 / 3)));
            double[] mean = [offset / Math.Sqrt(2), -offset / Math.Sqrt(2), 0];
            Assert.Equal(codes, ModelCheck.Warnings(10, mean, ratios, Transform.Clr).Codes());
        });

    [Fact]
    public void ATenthOfAStandardDeviationIsHarmlessHoweverSure()
    {
        static IEnumerable<Warning> At(double mean) =>
            ModelCheck.Warnings(1_000_000, [mean], new double[,] { { 4 } }, Transform.None);
        Assert.Empty(At(0.19));
        Says(At(0.22), "off-centre", "0.11 or more standard deviations", "does not apply", "use fit");
    }

    [Fact]
    public void ADegenerateSampleDrawsOneWarning()
    {
        static IReadOnlyList<Warning> Of(params double[][] rows) => BallSample.Cut(rows, 2, new() { Rho = 9 }).Warnings;
        Says(Of([1, 2], [1, 2]), "too-few-rows", "2 rows are kept for 2 columns", "for want of data");
        Says(Of([1, 2], [1, 2], [1, 2]), "no-variation", "do not vary");
        Assert.Empty(Of([1, 0], [0, 1], [-1, -1]));
    }

    // The share of 36 rows in a ball of mass 1/2 has the standard deviation 1/12, and 27 rows are three of those off.
    [Theory]
    [InlineData(800, 1000, 0.59, true)]
    [InlineData(800, 1000, 0.61, false)]
    [InlineData(28, 36, 0.5, true)]
    [InlineData(26, 36, 0.5, false)]
    public void TooLittleMassIsUnderThreeQuartersOfTheShareAndBeyondChance(int kept, int rows, double mass, bool warns)
    {
        var sample = BallSample.Cut(
            Enumerable.Range(0, rows).Select(i => new[] { 0, i < kept ? Math.Sin(i) : 5 }), 2, new() { Rho = 1 });
        var lambda = Math.Pow(Normal.InvCDF(0, 1, (1 + mass) / 2), -2);

        var warnings = ModelCheck.OfMass(sample, Result([0, 0.3], [0, lambda]));

        Assert.Equal(warns, warnings.Any());
        if (warns)
        {
            Says(warnings, "too-little-mass", $"puts {100 * mass:f0}%", "variances are too large", "a larger ball");
        }

        // A series may give a negative variance, and then there is no law.
        Assert.Empty(ModelCheck.OfMass(sample, Result([0.1, 0.3], [-0.1, lambda])));
    }

    [Fact]
    public void AGridIsCoarseOnceRoundingAddsThreePerCentToAVariance()
    {
        // Sheppard's step²/12 is 3% of a variance of 1 at the step 0.6.
        var (sample, untruncated) = (Square(1, rho: 400), Result([1, 1], [1, 1]));
        Assert.Empty(ModelCheck.OfGrid(sample, [0.1, 0.59], untruncated));
        Says(ModelCheck.OfGrid(sample, [0.1, 0.61], untruncated),
            "coarse-grid", "column 2 has steps of 0.61", "may be biased", "A larger ball helps");
    }

    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e6)]
    public void AFinerGridMattersOnlyWhereTruncationAmplifiesIt(double unit)
    {
        string Codes(double[] mu, double[] lambda, double[]? condition = null) => ModelCheck.OfGrid(
            Square(unit, rho: 4), [0.1 * unit, 0.1 * unit], Result(mu, lambda, condition)).Codes();
        var mu = unit * unit;
        Assert.Equal("", Codes([mu, mu], [mu, mu], condition: [1, 2]));
        Assert.Equal("coarse-grid", Codes([mu, mu], [mu, mu], condition: [1, 12]));

        // A series has no condition numbers, so the size of its correction stands in.
        Assert.Equal("", Codes([0, mu], [0, 1.2 * mu]));
        Assert.Equal("coarse-grid", Codes([0, mu], [0, 4 * mu]));
        Assert.Equal(0, ModelCheck.RadiusBias(0.5, axes: 1, condition: 1));
    }

    [Fact]
    public void AConstantColumnIsNotRounded() => Assert.Equal(0, ModelCheck.Rounding(step: 0, variance: 0));

    [Fact]
    public void DoubtsAboutStandardErrorsHaveTheirCodes()
    {
        static IReadOnlyList<Warning> Of(double rho, double[] mu, long size) =>
            Reconstructor.Reconstruct(rho, mu, new() { SampleSize = size }).CodedWarnings;
        Says(Of(1e4, [1], 20), "few-points", "only 20 points");
        Says(Of(1, [0.3], 100), "narrow-ball", "100 untruncated points", "Use a larger ball");
        Says(Of(1e4, [1, 1], 1000), "close-eigenvalues", "Eigenvalues 1 and 2");

        var options = Example.Series with { SampleSize = 1000, ExpansionPoint = 0.1 };
        Says(Reconstructor.Reconstruct(1, [1, 2], options).CodedWarnings.Where(w => w.Code == "no-standard-errors"),
            "no-standard-errors", "below rho/(v + 2)");
    }

    [Fact]
    public void AStandardErrorOfAQuarterIsStillTakenAtFaceValue()
    {
        var warnings = new List<Warning>();
        StandardErrors.WarnOfSkew([0.25], 32, warnings);
        Assert.Empty(warnings);
    }

    /// <summary>The corners and the centre of a square: the covariance is unit² · I.</summary>
    private static BallSample Square(double unit, double rho) => BallSample.Cut(
        [[unit, unit], [unit, -unit], [-unit, unit], [-unit, -unit], [0, 0]], 2, new() { Rho = rho * unit * unit });

    private static Reconstruction Result(double[] mu, double[] lambda, double[]? condition = null) =>
        new(ReconstructionMethod.Exact, mu, lambda, []) { Condition = condition };

    private static void Says(IEnumerable<Warning> warnings, string code, params string[] phrases)
    {
        var warning = Assert.Single(warnings);
        Assert.Equal(code, warning.Code);
        Assert.All(phrases, phrase => Assert.Contains(phrase, warning.Message));
    }
}

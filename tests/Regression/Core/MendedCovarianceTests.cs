using Untruncate.Core;
using static Untruncate.Regression.Core.Example;
using static Untruncate.Regression.Core.PrincipalAxesTests;

namespace Untruncate.Regression.Core;

public class MendedCovarianceTests
{
    [Fact]
    public void ASoundMatrixIsLeftAsItIs()
    {
        double[,] matrix = { { 4e12, 1e3 }, { 1e3, 4e-4 } };
        Assert.All([null, Matrix(2, (i, j) => 1e-6 * matrix[i, j])], uncertainty =>
        {
            var mended = MendedCovariance.Of(matrix, uncertainty);
            Assert.Equal(matrix, mended.Covariance);
            Assert.Equal((0, 0, 0, false, false), (mended.Asymmetry, mended.NegativeEigenvalues, mended.NegativeSum,
                mended.MayBeSingular, mended.RestoredZeroRowSums));
        });
    }

    [Theory]
    [InlineData(0.005, 0.005, 0.302)]
    [InlineData(0.0005, 0.005, 0.304)]
    [InlineData(0.005, 0.0005, 0.3)]
    public void TheMoreCertainOfTwoMirroredEntriesIsKept(double above, double below, double merged)
    {
        var mended = MendedCovariance.Of(new[,] { { 1, 0.304 }, { 0.3, 1 } }, new[,] { { 0, above }, { below, 0 } });
        Close.Relative([1, merged, merged, 1], [.. mended.Covariance.Cast<double>()], 1e-15);
        Close.Relative(0.004, mended.Asymmetry, 1e-12);
    }

    // The correlation 1.001 gives the eigenvalues −0.001 and 2.001, so every correlation becomes 1.0005.
    [Theory]
    [InlineData(1)]
    [InlineData(1e-12)]
    public void ANegativeEigenvalueWithinTheUncertaintyBecomesZeroInAnyUnits(double unit)
    {
        double[] scales = [1, unit];
        double[,] Scaled(double own, double other) =>
            Matrix(2, (i, j) => (i == j ? own : other) * scales[i] * scales[j]);
        var mended = MendedCovariance.Of(Scaled(1, 1.001), Scaled(0.0006, 0.0006));
        Close.Relative([.. Scaled(1.0005, 1.0005).Cast<double>()], [.. mended.Covariance.Cast<double>()], 1e-13);
        Close.Relative(-0.0005 * (1 + (unit * unit)), mended.NegativeSum, 1e-9);
        Assert.Equal((1, false), (mended.NegativeEigenvalues, mended.MayBeSingular));
        Assert.Equal(1, PrincipalAxes.Of(mended.Covariance).Rank);
        IsRefused(() => MendedCovariance.Of(Scaled(1, 1.001), Scaled(0.0004, 0.0004)), "indefinite", "1.001");
    }

    [Fact]
    public void ANegativeVarianceWithinItsUncertaintyBecomesZero()
    {
        var mended = MendedCovariance.Of(Matrix(3, (i, j) => i != j ? 0 : (i * i) - 1e-5), Matrix(3, (_, _) => 1e-5));
        Close.Relative([0, 1 - 1e-5, 4 - 1e-5], PrincipalAxes.Of(mended.Covariance).Variances, 1e-14);
    }

    [Theory]
    [InlineData(0.9, false)]
    [InlineData(0.999, true)]
    [InlineData(1, false)]
    public void APositiveEigenvalueStaysButMayBeInDoubt(double correlation, bool isInDoubt)
    {
        var matrix = Matrix(2, (i, j) => i == j ? 1 : correlation);
        var mended = MendedCovariance.Of(matrix, Matrix(2, (_, _) => 0.001));
        Assert.Equal(matrix, mended.Covariance);
        Assert.Equal((0, isInDoubt), (mended.NegativeEigenvalues, mended.MayBeSingular));
    }

    [Theory]
    [InlineData(0.667, 0.0005, true, 2)]
    [InlineData(0.666, 0.0005, false, 2)]
    [InlineData(0.668, 0.0005, false, 3)]
    [InlineData(0.7, 0.05, false, 3)]
    public void RowsThatSumToZeroWithinTheirUncertaintyAreMadeTo(double variance, double error, bool restored, int rank)
    {
        var mended = MendedCovariance.Of(Matrix(3, (i, j) => i == j ? variance : -0.333), Matrix(3, (_, _) => error));
        var axes = PrincipalAxes.Of(mended.Covariance);
        Assert.Equal((restored, rank), (mended.RestoredZeroRowSums, axes.Rank));
        Close.Relative(variance + 0.333, axes.Variances[2], 1e-14);
    }

    [Theory]
    [InlineData(1e-6, 0.01)]
    [InlineData(1e6, -0.01)]
    public void UnequalRowSumsAreRemovedInAnyUnitsAndBesideAConstant(double unit, double sum)
    {
        double[] variances = [0.666, 0.666 + sum, 0.666 + (sum / 2), 0];
        var matrix = Matrix(4, (i, j) => unit * (i == j ? variances[i] : i < 3 && j < 3 ? -0.333 : 0));

        var mended = MendedCovariance.Of(matrix, Matrix(4, (_, _) => 0.005 * unit));

        Assert.True(mended.RestoredZeroRowSums);
        Assert.All(mended.Covariance.Cast<double>().Chunk(4), row => Close.Absolute(0, row.Sum(), 1e-14 * unit));
        Assert.All(mended.Covariance.Cast<double>().Zip(matrix.Cast<double>()),
            entry => Close.Absolute(entry.Second, entry.First, 0.005 * unit));
    }

    [Fact]
    public void RowSumsStayWithTwoRowsOrIfOneIsLargeOrAllAreRounding()
    {
        double[][,] matrices =
        [
            new[,] { { 1.001, -1 }, { -1, 1.001 } },
            new[,] { { 2.001, -1, -1 }, { -1, 3, -1 }, { -1, -1, 3 } },
            new[,] { { 1.0, -1, 0 }, { -1, 1, 0 }, { 0, 0, 0 } },
            Matrix(3, (i, j) => (i == j ? 1 : -0.5) + (0.9 * Correlation.EntryError)),
        ];
        Assert.All(matrices, matrix => Assert.False(
            MendedCovariance.Of(matrix, Matrix(matrix.GetLength(0), (_, _) => 0.001)).RestoredZeroRowSums));
    }

    [Fact]
    public void AToleranceDoesNotChangeRowSums()
    {
        var matrix = Matrix(3, (i, j) => i == j ? 0.667 : -0.333);
        Assert.Equal(matrix, MendedCovariance.Within(matrix, 0.0005));
    }

    [Fact]
    public void WithNoUncertaintyDefinitenessIsLeftToTheReceiver()
    {
        double[,] matrix = { { 1, 2, 0 }, { 2, 1, 0 }, { 0, 0, 0 } };
        Assert.Equal(matrix, MendedCovariance.Of(matrix, null).Covariance);
    }

    [Theory]
    [InlineData(0.0006, 0.0006)]
    [InlineData(0, 0.002)]
    public void ExactEntriesAndAConstantDoNotHinderMending(double ofVariance, double ofCovariance)
    {
        var mended = MendedCovariance.Of(new[,] { { 1, 1.001, 0 }, { 1.001, 1, 0 }, { 0, 0, 0 } },
            Matrix(3, (i, j) => i != j ? ofCovariance : i < 2 ? ofVariance : 0));
        Close.Relative([0, 0, 2.001], PrincipalAxes.Of(mended.Covariance).Variances, 1e-13);
        Assert.Equal((1, false), (mended.NegativeEigenvalues, mended.MayBeSingular));
    }

    [Fact]
    public void TheLessCertainOfTwoMirroredEntriesExcusesNothing() => IsRefused(
        () => MendedCovariance.Of(new[,] { { 1, 1.001 }, { 1.001, 1 } }, new[,] { { 4e-4, 4e-4 }, { 0.1, 4e-4 } }),
        "indefinite");

    [Fact]
    public void ASmallEigenvalueBesideANegativeOneStaysInDoubt()
    {
        var matrix = Matrix(4, (i, j) => i == j ? 1 : i + j == 1 ? 1.001 : i + j == 5 ? 0.999 : 0);
        var mended = MendedCovariance.Of(matrix, Matrix(4, (_, _) => 0.001));
        Close.Relative([0, 0.001, 1.999, 2.001], PrincipalAxes.Of(mended.Covariance).Variances, 1e-10);
        Assert.Equal((1, true), (mended.NegativeEigenvalues, mended.MayBeSingular));
    }

    [Fact]
    public void BadUncertaintiesAreRefused()
    {
        IsRefused(() => MendedCovariance.Of(new double[2, 2], new double[2, 1]), "one uncertainty for each entry");
        IsRefused(() => MendedCovariance.Of(new double[2, 2], new[,] { { 0, -1.0 }, { 0, 0 } }),
            "row 1, column 2 is -1");
        IsRefused(() => MendedCovariance.Of(new[,] { { 1, 0.3 }, { 0.4, 1 } }, Matrix(2, (_, _) => 0.04)),
            "not symmetric");
    }
}

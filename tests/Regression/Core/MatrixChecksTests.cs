using Untruncate.Core;
using static Untruncate.Regression.Core.Example;
using static Untruncate.Regression.Core.PrincipalAxesTests;

namespace Untruncate.Regression.Core;

public class MatrixChecksTests
{
    [Theory]
    [InlineData(1e-12)]
    [InlineData(1)]
    [InlineData(1e12)]
    public void OnlyNegativeVariancesWithinRoundingOfTheLargestBecomeZero(double unit)
    {
        double[,] Diagonal(params double[] variances) => Matrix(5, (i, j) => i == j ? variances[i] * unit : 0);
        var (matrix, warnings) = (Diagonal(1, -1e-16, 0, -2e-16, -1e-11), new List<Warning>());

        Assert.Equal(Diagonal(1, 0, 0, 0, -1e-11), MatrixChecks.WithoutCancelledVariances(matrix, warnings));

        Assert.Equal("negative-eigenvalue-rounded negative-eigenvalue-rounded", warnings.Codes());
        Assert.Equal(Diagonal(1, -1e-16, 0, -2e-16, -1e-11), matrix);
    }

    [Fact]
    public void ARefusalNamesTheCauseAndTheRemedy()
    {
        static Action Axes(double a, double b, double c, double d) =>
            () => PrincipalAxes.Of(new[,] { { a, b }, { c, d } });
        IsRefused(Axes(1, 0, 0, -2), "row 2 is -2", "set its row and column to 0");
        IsRefused(Axes(1, 100, 100, 1), "correlation 100", "eigenvalue -99", "largest one of 101");
        IsRefused(Axes(2, 1e9, 1e9, 3), "variances 2 and 3 are too small", "give more digits");
        IsRefused(Axes(1, 0, 0.5, 1), "upper triangle", "leave those cells empty", "Cholesky factor", "LLᵀ");
        IsRefused(() => PrincipalAxes.Of(Matrix(3, (i, j) => i == j ? 1 : 2)), "rows 1 and 2");
        Assert.Throws<ArgumentNullException>(() => PrincipalAxes.Of(null!));
    }

    [Fact]
    public void MirroredEntriesMayDifferByTheSumOfTheirUncertainties()
    {
        double[,] matrix = { { 0, 0.25 }, { -0.25, 1 } };
        Assert.Equal(0.5, MendedCovariance.Of(matrix, Matrix(2, (_, _) => 0.25)).Asymmetry);
        IsRefused(() => MendedCovariance.Of(matrix, Matrix(2, (_, _) => 0.249)), "not symmetric");
    }

    [Fact]
    public void ACorrelationOfOneIsNotBlamed()
    {
        // The eigenvalues are 1 and 1 ± √2.
        var message = MatrixChecks.Indefinite(Matrix(3, (i, j) => Math.Abs(i - j) < 2 ? 1 : 0), null).Message;
        Assert.Contains("negative eigenvalue -0.414", message);
        Assert.DoesNotContain("beyond", message);
    }

    [Fact]
    public void ANegativeVarianceThatItsUncertaintyExplainsIsNotBlamed() => IsRefused(
        () => MendedCovariance.Of(new[,] { { -1e-4, 0, 0 }, { 0, 1, 2 }, { 0, 2, 1 } }, Matrix(3, (_, _) => 1e-3)),
        "rows 2 and 3 have the correlation 2");
}

using Untruncate.Core;
using static Untruncate.Regression.Core.Example;

namespace Untruncate.Regression.Core;

public class MatrixTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(1e-290)]
    [InlineData(1e290)]
    public void ARotatedExampleComesBackInAnyUnit(double unit)
    {
        var (truncated, full) = (Rotated(Mu(6), unit), Rotated(Lambda, unit));
        var result = Reconstructor.Reconstruct(6 * unit, truncated);
        Close.Relative([.. Lambda.Select(value => value * unit)], result.Lambda, 1e-13);
        Close.Relative([.. full.Cast<double>()], [.. result.Covariance!.Cast<double>()], 1e-13);
        Close.Relative(
            [.. truncated.Cast<double>()], [.. TruncationMap.Truncate(6 * unit, full).Cast<double>()], 1e-13);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1e-15)]
    [InlineData(-1e-14)]
    public void AnEigenvalueWithinRoundingOfZeroIsZero(double smallest)
    {
        var result = Reconstructor.Reconstruct(6, Rotated([smallest, 0.3, 0.5, 1]));
        Close.Relative([0, .. Reconstructor.Reconstruct(6, [0.3, 0.5, 1]).Lambda], result.Lambda, 1e-13);
    }

    [Fact]
    public void AVarianceThatCancelledToBelowZeroIsAZero()
    {
        double[,] cancelled = { { 1, 2e-17 }, { 2e-17, -1e-17 } };
        var result = Reconstructor.Reconstruct(60, cancelled);
        Assert.Equal([0, 1], result.Mu);
        result.Warns("row 2 is -1e-17");
        Assert.Equal((0, -1e-17), (TruncationMap.Truncate(60, cancelled)[1, 1], cancelled[1, 1]));
        Example.IsRefused(() => Reconstructor.Reconstruct(60, new[,] { { 1, 0 }, { 0, -2e-14 } }), "negative");
        Example.IsRefused(() => Reconstructor.Reconstruct(60, new[,] { { 1, 1e-9 }, { 1e-9, -1e-17 } }), "negative");
    }

    [Theory]
    [InlineData(4e-9, true)]
    [InlineData(6e-9, false)]
    [InlineData(0, false)]
    public void NearlyCollinearVariablesDrawAWarningInAnyUnits(double gap, bool warns)
    {
        // The variance inflation factor is 1/(1 − r²).
        var result = Reconstructor.Reconstruct(1e30, new[,] { { 1e20, 1 - gap }, { 1 - gap, 1e-20 } });
        Assert.Equal(warns ? "nearly-collinear" : "", result.CodedWarnings.Codes());
    }

    [Fact]
    public void ASmallVarianceBesideALargeOneIsKept()
    {
        var result = Reconstructor.Reconstruct(4e13, new[,] { { 4e12, 0 }, { 0, 4e-4 } });
        Assert.Equal([4e-4, 4e12], result.Mu);
        Close.Relative(4e-4, result.Covariance![1, 1], 1e-14);
    }

    [Fact]
    public void ASmallEigenvalueAboveRoundingIsKept() =>
        Close.Relative(1e-13, Reconstructor.Reconstruct(60, Rotated([1e-13, 0.3, 0.5, 1])).Lambda[0], 0.01);

    [Fact]
    public void TheZeroMatrixStaysZero() =>
        Assert.Equal(new double[2, 2], Reconstructor.Reconstruct(1, new double[2, 2]).Covariance);

    [Fact]
    public void AToleranceExcusesPrintedDigitsAndNoMore()
    {
        var printed = new ReconstructionOptions { MatrixTolerance = 0.005 };
        double[,] lopsided = { { 1, 0.30 }, { 0.31, 1 } }, singular = { { 1, 1.009 }, { 1.009, 1 } };
        Close.Relative([0.695, 1.305], Reconstructor.Reconstruct(9, lopsided, printed).Mu, 1e-14);
        Close.Relative([0, 2.009], Reconstructor.Reconstruct(9, singular, printed).Mu, 1e-14);
        printed = printed with { MatrixTolerance = 0.004 };
        IsRefused(() => Reconstructor.Reconstruct(9, lopsided, printed), "not symmetric", "row 1, column 2 is 0.3,",
            "row 2, column 1 is 0.31");
        IsRefused(() => Reconstructor.Reconstruct(9, singular, printed), "indefinite", "-0.009", "2.009", "digits");
    }

    [Fact]
    public void BadMatricesAreRefused()
    {
        IsRefused(() => Reconstructor.Reconstruct(6, new double[2, 3]), "not square", "2 rows and 3 columns");
        double[,] unfinished = { { 1, double.NaN }, { 0, 1 } };
        IsRefused(() => Reconstructor.Reconstruct(6, unfinished), "Row 1, column 2", "NaN");
        IsRefused(() => Reconstructor.Reconstruct(6, Rotated([-1e-12, 0.3, 0.5, 1])), "indefinite");
        IsRefused(() => Reconstructor.Reconstruct(6, new double[0, 0]), "size of the matrix");
        IsRefused(() => Reconstructor.Reconstruct(6, new double[3001, 3001]), "3000", "3001");

        // The cheap checks come before the diagonalisation.
        IsRefused(() => Reconstructor.Reconstruct(0, new double[2, 3]), "rho");
        IsRefused(() => TruncationMap.Truncate(0, new double[2, 3]), "rho");
        IsRefused(() => Reconstructor.Reconstruct(6, new double[2, 3], new() { MatrixTolerance = -1 }), "tolerance");
        Assert.Throws<ArgumentNullException>(() => Reconstructor.Reconstruct(6, (double[,])null!));
        Assert.Throws<ArgumentNullException>(() => TruncationMap.Truncate(6, (double[,])null!));
    }

    /// <summary>The diagonal matrix in the orthonormal basis of a Hadamard matrix.</summary>
    private static double[,] Rotated(double[] diagonal, double unit = 1)
    {
        var matrix = new double[4, 4];
        for (var cell = 0; cell < 16; cell++)
        {
            var (i, j) = Math.DivRem(cell, 4);
            matrix[i, j] =
                unit * diagonal.Select((value, k) => int.PopCount((i ^ j) & k) == 1 ? -value : value).Sum() / 4;
        }

        return matrix;
    }
}

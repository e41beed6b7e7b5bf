using Untruncate.Core;
using static Untruncate.Regression.Core.PrincipalAxesTests;

namespace Untruncate.Regression.Core;

public class CorrelationTests
{
    [Fact]
    public void MirroredEntriesAreAveraged()
    {
        var entries = new Correlation(new double[,] { { 4, 1 }, { 3, 16 } }, [2, 4]).Entries;
        Assert.Equal(new[,] { { 1, 0.25 }, { 0.25, 1 } }, entries.Mirrored());
    }

    // Nine variables with one correlation r have the eigenvalue 1 + 8r, and 1 − r eight times.
    [Theory]
    [InlineData(0.25, 3, 0.75)]
    [InlineData(0.5, 5, 0.5)]
    [InlineData(1, 9, 0)]
    public void WhatCountsAsZeroGrowsWithTheEigenvaluesWeightedByThemselves(double r, double largest, double rest)
    {
        static double Zero(double r) => Correlation.Of(Matrix(9, (i, j) => i == j ? 1 : r)).Zero;
        Close.Relative(((largest * largest) + (8 * rest * rest)) / 9, Zero(r) / Zero(0), 1e-14);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    public void AnEigenvalueCountsOnceTheErrorsOfARowCannotExplainIt(double errors, int rank) => Assert.Equal(
        rank, PrincipalAxes.Of(Matrix(2, (i, j) => i == j ? 1 : 1 - (errors * Correlation.EntryError))).Rank);

    [Theory]
    [InlineData(0.5, new[] { 1, 2, 0 })]
    [InlineData(0.999_999, new[] { 1, 0, 2 })]
    public void LargeVariablesArePivotsFirstUnlessTheyAreAllButExplained(double r, int[] order)
    {
        double[,] matrix = { { 1, 0, 0 }, { 0, 9e12, 6e12 * r }, { 0, 6e12 * r, 4e12 } };
        Assert.Equal(order, new Cholesky(Correlation.Of(matrix), shift: 0, floor: 0).Order);
    }

    [Fact]
    public void APivotMustBeAboveTheFloor()
    {
        var factor = new Cholesky(Correlation.Of(Matrix(2, (_, _) => 1)), shift: 0, floor: 0);
        Assert.Equal((1, true), (factor.Rank, factor.LeavesAtMost(0)));
    }

    [Fact]
    public void AnEigenvalueAtTheFloorGetsNoColumn()
    {
        var spectrum = ShiftedSpectrum.Of(new(new double[,] { { 3, 0 }, { 0, 0 } }, [1, 1]), shift: 1)!;
        Assert.Equal(1, spectrum.FactorAbove(0).Count);
    }

    [Fact]
    public void AnUncorrelatedVariableKeepsItsVarianceToTheLastDigit()
    {
        double[] variances = [0.1, 0.3, 2, 3, 5, 7, 50, 50];
        var matrix = Matrix(8, (i, j) => i == j ? variances[i] : i + j == 13 ? 10 : 0);
        Assert.Equal(variances[..6], PrincipalAxes.Of(matrix).Variances[..6]);
    }

    [Fact]
    public void TheSumOfTwoVariablesHasTheLargestVarianceInflation()
    {
        // The middle variable is the sum of the others and of noise, which is 1/21 of its variance.
        double[,] matrix = { { 1, 1, 0 }, { 1, 5.25, 4 }, { 0, 4, 4 } };
        var (factor, variable) = PrincipalAxes.Of(matrix).Inflation(matrix);
        Close.Relative(21, factor, 1e-12);
        Assert.Equal(1, variable);
    }
}

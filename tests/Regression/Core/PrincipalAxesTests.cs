using Untruncate.Core;
using static Untruncate.Regression.Core.Example;

namespace Untruncate.Regression.Core;

public class PrincipalAxesTests
{
    public static TheoryData<int, double> SizesAndUnits =>
        new() { { 3, 1 }, { 15, 1e-140 }, { 16, 1e140 }, { 133, 1 } };

    // The matrix min(i, j) has the eigenvalues 1/4sin²((2k − 1)π/(4n + 2)).
    [Theory]
    [MemberData(nameof(SizesAndUnits))]
    public void BrownianMotionHasItsKnownSpectrumAndAxes(int size, double unit)
    {
        var matrix = Matrix(size, (i, j) => (Math.Min(i, j) + 1) * unit * unit);
        var axes = PrincipalAxes.Of(matrix);
        double Angle(int k) => ((2 * (size - k)) - 1) * Math.PI / ((2 * size) + 1);
        Close.Relative(
            [.. Enumerable.Range(0, size).Select(k => Math.Pow(unit / 2 / Math.Sin(Angle(k) / 2), 2))],
            axes.Variances,
            1e-11);
        Close.Relative(
            2 * Math.Sin(Angle(size - 1)) / Math.Sqrt((2 * size) + 1), Math.Abs(axes.Axis(size - 1)[0]), 1e-12);
        Close.Relative([.. matrix.Cast<double>()], [.. axes.Compose(axes.Variances).Cast<double>()], 1e-12);
    }

    // The product of the eigenvalues is the determinant, which the smallest ones decide as much as the largest.
    [Theory]
    [InlineData(3, 12)]
    [InlineData(4, 150)]
    [InlineData(40, 12)]
    [InlineData(40, 150)]
    public void MixedUnitsKeepTheDeterminantAndEveryEntry(int size, int decades)
    {
        double[] scales = [.. Enumerable.Range(0, size).Select(i => Math.Pow(10, decades * ((i * 7 % 3) - 1.0)))];
        var matrix = Matrix(size, (i, j) => Math.Pow(0.5, i - j) * scales[i] * scales[j]);
        var axes = PrincipalAxes.Of(matrix);
        var ratios = axes.Variances.Zip(scales.Order(), (value, scale) => value / scale / scale);
        Close.Relative(Math.Pow(0.75, size - 1), ratios.Aggregate((a, b) => a * b), 1e-13);
        var back = axes.Compose(axes.Variances);
        Assert.All(Cells(size), at => Close.Absolute(
            Math.Pow(0.5, Math.Abs(at.I - at.J)), back[at.I, at.J] / scales[at.I] / scales[at.J], 1e-13));
    }

    [Theory]
    [InlineData(5, 2, 0)]
    [InlineData(5, 4, 12)]
    [InlineData(60, 59, 12)]
    [InlineData(60, 20, 0)]
    public void ASingularMatrixHasItsZerosAndAFullSetOfAxes(int size, int rank, int decades)
    {
        var random = new Random(size + rank);
        double[][] factor = [.. Enumerable.Range(0, size).Select(_ => Math.Pow(10, decades * random.NextDouble()))
            .Select(scale => Enumerable.Range(0, rank).Select(_ => scale * (random.NextDouble() - 0.5)).ToArray())];
        var axes = PrincipalAxes.Of(Matrix(size, (i, j) => factor[i].Zip(factor[j], (a, b) => a * b).Sum()));
        Assert.Equal((rank, size - rank), (axes.Rank, axes.Variances.Count(value => value == 0)));
        var identity = axes.Compose([.. Enumerable.Repeat(1.0, size)]);
        Assert.All(Cells(size), at => Close.Absolute(at.I == at.J ? 1 : 0, identity[at.I, at.J], 1e-13));
    }

    // With y a multiple of x and corr(x, z) = 0.6, the variance of z given x is 0.64 of its own. Only some multiples
    // leave a rounding error behind.
    [Fact]
    public void ARepeatedLargeVariableDoesNotSwampASmallOne() => Assert.All(Enumerable.Range(2, 20), multiple =>
    {
        const double X = 0.73e15 / 3;
        double[] scales = [X, multiple * X, 1.3e-3];
        var matrix = Matrix(3, (i, j) => (i == 2 && j < 2 ? 0.6 : 1) * scales[i] * scales[j]);
        Close.Relative(
            [0, 0.64 * 1.69e-6, X * X * (1 + (multiple * multiple))], PrincipalAxes.Of(matrix).Variances, 1e-14);
    });

    [Theory]
    [InlineData(1e-12, 2)]
    [InlineData(1e-13, 2)]
    [InlineData(1e-14, 1)]
    [InlineData(-1e-14, 1)]
    public void RankIsJudgedOnTheCorrelation(double gap, int rank) => Assert.All([1, 1e-12, 1e12], unit => Assert.Equal(
        rank, PrincipalAxes.Of(new[,] { { 1, (1 - gap) * unit }, { (1 - gap) * unit, unit * unit } }).Rank));

    [Fact]
    public void AConstantVariableIsAZero()
    {
        var axes = PrincipalAxes.Of(new[,] { { 2, 0, 1 }, { 0, 0, 0 }, { 1, 0, 2.0 } });
        Close.Relative([0, 1, 3], axes.Variances, 1e-15);
        Assert.Equal([0, 1, 0], axes.Axis(0).ToArray());
    }

    [Fact]
    public void PointsAndMatricesTurnToTheAxesAndBack()
    {
        double[,] matrix = { { 52, 36 }, { 36, 73 } };
        var axes = PrincipalAxes.Of(matrix);
        Close.Relative([1, 7], [.. axes.ToAxes([5, 5]).Select(Math.Abs)], 1e-14);
        Close.Relative([5, 2], axes.FromAxes(axes.ToAxes([5, 2])), 1e-14);
        Close.Relative([25, 100], [axes.ToAxes(matrix)[0, 0], axes.ToAxes(matrix)[1, 1]], 1e-14);
        var back = axes.FromAxes(new double[,] { { 25, 0 }, { 0, 100 } });
        Close.Relative([52, 36, 36, 73], [.. back.Cast<double>()], 1e-14);
        IsRefused(() => axes.Axis(2), "index of the axis");
        IsRefused(() => axes.Compose([1]), "number of eigenvalues");
    }

    // With the correlation 0.6, the point one deviation out in both variables has the whitened coordinates 0.5 and 1.
    [Theory]
    [InlineData(1e12)]
    [InlineData(1e20)]
    [InlineData(1e100)]
    public void ALargeCoordinateDoesNotLeakIntoASmallOne(double scale)
    {
        var axes = PrincipalAxes.Of(new[,] { { 1, 0.6 * scale }, { 0.6 * scale, scale * scale } });
        var whitened = axes.ToAxes([1, scale]).Zip(axes.Variances, (y, value) => Math.Abs(y) / Math.Sqrt(value));
        Close.Relative([0.5, 1], [.. whitened], 1e-14);
    }

    [Fact]
    public void FaultsAmongSmallVariablesAreSeenAndNamed()
    {
        static void Refuses(double a, double b, double c, double d, params string[] cause) =>
            IsRefused(() => PrincipalAxes.Of(new[,] { { 1e12, 1, 0 }, { 1, a, b }, { 0, c, d } }), cause);
        Refuses(1e-8, 1e-9, 2e-9, 1e-8, "not symmetric", "row 2, column 3 is 1E-09", "row 3, column 2 is 2E-09");
        Refuses(1e-8, 2e-8, 2e-8, 1e-8, "indefinite", "rows 2 and 3 have the correlation 2,", "eigenvalue -1,");
        Refuses(1e-8, 0, 0, -1e-8, "indefinite", "the variance in row 3 is -1E-08");
        Refuses(1e-8, 1e-9, 1e-9, 0, "indefinite", "rows 2 and 3 have the covariance 1E-09");
        IsRefused(() => PrincipalAxes.Of(Matrix(3, (i, j) => i == j ? 1 : -0.6)),
            "covariance: its correlation matrix has the negative eigenvalue -0.2, beside a largest one of 1.6.");
        IsRefused(() => PrincipalAxes.Of(new[,] { { 1, 0 }, { 0.5, 1 } }), "upper triangle is all zero", "copy", "LLᵀ");
        IsRefused(() => PrincipalAxes.Of(new[,] { { 1, 0.5 }, { 0, 1 } }), "lower triangle is all zero", "RᵀR");
        IsRefused(() => PrincipalAxes.Of(Matrix(2, (_, _) => 1e308)), "too large for a double");
        IsRefused(() => PrincipalAxes.Of(new[,] { { 1e302, 0 }, { 0, 1e-302 } }), "600 decades");
    }

    // Σ = D [[4, 2], [2, 5]] D has the determinant 16 det D², and Σ⁻¹ = D⁻¹ [[5, −2], [−2, 4]] D⁻¹ / 16.
    [Fact]
    public void WhiteningWorksInMixedUnits()
    {
        double[,] matrix = { { 4e-20, 2e2 }, { 2e2, 5e24 } };
        var whitening = Whitening.Of(matrix)!;
        Close.Relative(Math.Log(16e4), whitening.LogDeterminant, 1e-14);
        Close.Relative(5.0 / 16, whitening.SquaredDistance([1e-10, 1e12]), 1e-14);
        Close.Relative([5e20 / 16, -2e-2 / 16, -2e-2 / 16, 4e-24 / 16], [.. whitening.Inverse().Cast<double>()], 1e-14);
        var coloured = whitening.Colour(Matrix(2, (i, j) => i == j ? 1 : 0));
        Close.Relative([.. matrix.Cast<double>()], [.. coloured.Cast<double>()], 1e-14);
        Assert.All(Cells(2), at => Close.Absolute(at.I == at.J ? 1 : 0, whitening.Whiten(matrix)[at.I, at.J], 1e-15));
        Assert.Null(Whitening.Of(new double[,] { { 1, 3 }, { 3, 9 } }));
        Assert.Null(Whitening.Of(new double[,] { { 1, 0 }, { 0, -1 } }));
    }

    /// <summary>The symmetric matrix with this lower triangle.</summary>
    internal static double[,] Matrix(int size, Func<int, int, double> entry)
    {
        var matrix = new double[size, size];
        foreach (var (i, j) in Cells(size).Where(at => at.I >= at.J))
        {
            matrix[i, j] = matrix[j, i] = entry(i, j);
        }

        return matrix;
    }

    private static IEnumerable<(int I, int J)> Cells(int size) =>
        Enumerable.Range(0, size * size).Select(cell => Math.DivRem(cell, size));
}

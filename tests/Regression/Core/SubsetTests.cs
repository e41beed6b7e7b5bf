using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Untruncate.Core;
using static Untruncate.Regression.Core.SearchedRows;

namespace Untruncate.Regression.Core;

public class SubsetTests
{
    [Theory]
    [InlineData(4, 0)]
    [InlineData(0.01, 22)]
    public void ItStartsFromTheEligibleRowsWithinTheLimitOrElseTheNearestHalf(double limit, int nearest)
    {
        var table = new SearchedRows(Gaussian(40, 2, 1));
        var distances = Distances(table.Points, table.Points);
        var reach = nearest > 0 ? distances[3..].Order().ElementAt(nearest - 1) : limit;

        Assert.Equal(table.Where(i => i >= 3 && distances[i] <= reach), Start(table, limit, firstEligible: 3).Kept);
    }

    [Fact]
    public void ConcentrationEndsOnAHalfThatIsNearestToItsOwnFit()
    {
        var table = Contaminated();
        var subset = Start(table, 0);
        var before = Covariance(table.Only(subset.Kept)).Determinant();
        var kept = table.Only(subset.Concentrate().Kept);
        var distances = Distances(table.Points, kept);

        Assert.True(Covariance(kept).Determinant() < before);
        Assert.Equal(table.Where(i => distances[i] <= distances.Order().ElementAt(kept.RowCount - 1)), subset.Kept);
        Close.Relative(distances, subset.Distances, 1e-7);
    }

    [Fact]
    public void SettlingReportsEachPassThatChangesTheRowsAndThenStops()
    {
        var subset = Start(Contaminated(), 0).Concentrate();
        List<string> passes = [string.Concat(subset.Kept)];
        subset.Settle(onStep: () => passes.Add(string.Concat(subset.Kept)));

        Assert.InRange(passes.Count, 2, 10);
        Assert.Distinct(passes);
        Assert.DoesNotContain(true, subset.Kept[^4..]);
        subset.Settle(onStep: () => Assert.Fail("The rows had settled."));
    }

    [Theory]
    [InlineData(8, 1, 1e-6)]
    [InlineData(12, 3, 1e-6)]
    [InlineData(200, 2, 1e-6)]
    [InlineData(19_000, 1, 1e-3)]
    public void ANewRowIsJudgedByHotellingsLaw(int n, int v, double tolerance)
    {
        var hotelling = (n + 1.0) * (n - 1) * v / (n * (n - v)) * FisherSnedecor.InvCDF(v, n - v, Subset.Share);
        Close.Relative(hotelling / Shrinkage(v), Start(new(Gaussian(n, v, 2)), double.MaxValue).Limit, tolerance);
    }

    [Theory]
    [InlineData(25, 0.995, true)]
    [InlineData(25, 1.005, false)]
    [InlineData(19_000, 0.995, true)]
    [InlineData(19_000, 1.005, false)]
    public void AKeptRowIsJudgedByTheBetaLaw(int n, double shareOfLimit, bool stays)
    {
        // The last row is placed where its leverage n·d²/(n − 1)² is this, by the formula of Sherman and Morrison.
        var leverage = shareOfLimit * Beta.InvCDF(0.5, (n - 2) / 2.0, Subset.Share) / Shrinkage(1);
        var place = Math.Sqrt(leverage / (1 - leverage) * n * (n - 2) / (n - 1));
        var others = Standardised([.. Enumerable.Range(0, n - 1).Select(i => Math.Sin(i * (i + 0.5)))]);
        var subset = Start(new(CreateMatrix.Dense<double>(n, 1, [.. others, place])), double.MaxValue).Settle();

        Assert.Equal((stays, stays ? n : n - 1), (subset.Kept[^1], subset.Moments.Count));
    }

    [Fact]
    public void TheEvidenceIsTheLeaveOneOutLikelihoodOfAMixtureWithACauchyLaw()
    {
        var table = Contaminated();
        var subset = Start(table, 0, firstEligible: 2).Concentrate().Settle();
        var share = subset.Moments.Count / (table.Lanes.Count - 2.0);

        // Geisser's predictive law of a further row from m normal ones is Student's, with m − v degrees of freedom.
        double Predicted(int row)
        {
            var others = table.Only(table.Where(i => subset.Kept[i] && i != row));
            double m = others.RowCount, freedom = m - others.ColumnCount;
            return Student(table.Points.Row(row), others, ((m * m) - 1) / (m * freedom), freedom);
        }

        var expected = Enumerable.Range(2, table.Lanes.Count - 2).Sum(i => subset.Kept[i]
            ? Math.Log(share) + Predicted(i)
            : Math.Log(1 - share) + Student(table.Points.Row(i), table.Points, 1, 1));
        Assert.InRange(share, 0.5, 0.95);
        Close.Relative(expected, subset.Evidence(Start(table, double.MaxValue)), 1e-7);
    }

    /// <summary>Normal rows, of which the last four are far out.</summary>
    private static SearchedRows Contaminated() => new(Gaussian(36, 4, 3).Stack(30 * Gaussian(4, 4, 4)));

    private static Subset Start(SearchedRows table, double limit, int firstEligible = 0)
    {
        var all = new Metric(table.Lanes.MomentsOf(table.Where(_ => true)), table.Scaling, blursGrids: false);
        return new(table.Lanes, table.Scaling, table.Where(i => i >= firstEligible), all, limit);
    }

    /// <summary>The variance of a standard normal law within the ellipsoid.</summary>
    private static double Shrinkage(int v) => ChiSquared.CDF(v + 2, ChiSquared.InvCDF(v, Subset.Share)) / Subset.Share;

    private static double[] Distances(Matrix<double> rows, Matrix<double> sample)
    {
        var (mean, precision) = (Mean(sample), Covariance(sample).Inverse());
        return [.. rows.EnumerateRows().Select(row => (row - mean) * precision * (row - mean))];
    }

    /// <summary>The log-density of Student's law with a sample's mean and a multiple of its covariance.</summary>
    private static double Student(Vector<double> row, Matrix<double> sample, double multiple, double freedom)
    {
        var (offset, shape) = (row - Mean(sample), multiple * freedom * Covariance(sample));
        var power = (freedom + row.Count) / 2;
        return SpecialFunctions.GammaLn(power) - SpecialFunctions.GammaLn(freedom / 2)
            - (Math.Log((Math.PI * shape).Determinant()) / 2) - (power * Math.Log(1 + (offset * shape.Solve(offset))));
    }
}

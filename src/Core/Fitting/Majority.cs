namespace Untruncate.Core;

/// <summary>
/// Finds the normal majority of a table: the ellipsoid that holds it, and fences against clusters. The search is ours;
/// its parts cite their sources.
/// </summary>
/// <remarks>
/// An ellipsoid alone fails against a tight cluster, which lowers the determinant of a fit that includes it, and in
/// many dimensions, where 7 standard deviations along one axis are well inside. So each start is settled and then
/// searched for a cluster. If one is found, it is fenced off and the starts run again.
/// </remarks>
internal sealed class Majority
{
    private const int MostFences = 6;

    /// <summary>Two sets of rows that differ in fewer than this share are searched only once.</summary>
    private const double Alike = 0.02;

    /// <summary>
    /// Twice the radius sheds only gross outliers. It keeps a cluster that merely leaks into the ellipsoid, and the
    /// normal rows that a large, tight cluster would push out of it.
    /// </summary>
    private const double Widening = 4;

    private readonly Lanes rows;
    private readonly Scaling scaling;
    private readonly List<Fence> fences = [];
    private readonly List<(bool[] Chosen, Pursuit Pursuit)> searched = [];

    /// <summary>Searches a table that is small enough for some hundred passes.</summary>
    public Majority(Lanes rows, Scaling scaling, Action<string> progress)
    {
        (this.rows, this.scaling, Repeated) = (rows, scaling, Placeholder(rows));
        (Subset[] Fits, bool[] Around) candidates;
        do
        {
            progress($"searching for outliers, round {fences.Count + 1}");
            candidates = Candidates();
        }
        while (fences.Count < MostFences && FenceOffCluster(candidates.Fits, candidates.Around));

        Best = candidates.Fits.MaxBy(fit => fit.Evidence(candidates.Fits[0]))!;
    }

    /// <summary>The majority among the searched rows.</summary>
    public Subset Best { get; }

    /// <summary>A row, scaled, that is repeated too often to be an observation. Its copies are set aside.</summary>
    public double[]? Repeated { get; }

    /// <summary>The planes beyond which every row is set aside.</summary>
    public IReadOnlyList<Fence> Fences => fences;

    /// <summary>
    /// How best the kept rows divide. The last search tells, unless it found something among like rows.
    /// </summary>
    public Split SplitOfBest() => SearchLike(Best.Kept)?.Best.Value.Split is { IsSignificant: false } known
        ? known
        : new Pursuit(new(rows, scaling, Best.Kept), []).Best.Value.Split;

    /// <summary>Settles the same majority on all the rows, of which the searched ones were a sample.</summary>
    public Subset Extend(Lanes all, Action<string> progress)
    {
        var pass = 0;
        return new Subset(all, scaling, Eligible(all, fences), Best.Metric, Best.Limit)
            .Settle(onStep: () => progress($"fitting all rows, pass {++pass}"));
    }

    /// <summary>
    /// A row that fills a tenth of the table, and is four times as common as any other, so that no grid explains it.
    /// </summary>
    private static double[]? Placeholder(Lanes rows)
    {
        var points = Enumerable.Range(0, rows.Count).Select(rows.Row);
        var common = points.CountBy(point => point, EqualityComparer<double[]>.Create(
            (a, b) => a.AsSpan().SequenceEqual(b), point => HashCode.Combine(point[0], point[^1], point.Sum())));
        return common.OrderByDescending(row => row.Value).Take(2).ToArray() is [var first, var second]
            && first.Value >= Math.Max(rows.Count / 10, (4 * second.Value) + 1)
            && rows.Count - first.Value >= rows.Dimension + 3
            ? first.Key
            : null;
    }

    private bool[] Eligible(Lanes table, List<Fence> planes)
    {
        var (eligible, point) = (new bool[table.Count], new double[table.Dimension]);
        Array.Fill(eligible, true);
        for (var i = 0; i < eligible.Length && (planes.Count > 0 || Repeated is not null); i++)
        {
            table.CopyRow(i, point);
            eligible[i] = !point.AsSpan().SequenceEqual(Repeated);
            foreach (var fence in planes)
            {
                eligible[i] &= Rows.Dot(fence.Normal, point) is var along && along >= fence.Lower
                    && along <= fence.Upper;
            }
        }

        return eligible;
    }

    /// <summary>The fit that shrinks from all rows comes first. The others grow from a concentrated half.</summary>
    private (Subset[] Fits, bool[] Around) Candidates()
    {
        var (eligible, size) = (Eligible(rows, fences), rows.Dimension);
        var spreads = Square.Of(size, (i, j) => i == j ? scaling.Spreads[i] * scaling.Spreads[i] : 0);
        var medians = new Metric(new(rows.Count, new double[size], spreads), scaling, blursGrids: true);
        var all = new Subset(rows, scaling, eligible, medians, double.PositiveInfinity).Settle(Widening);
        bool[] around = [.. all.Kept];
        Subset Grown(Metric start) => new Subset(rows, scaling, eligible, start, limit: -1).Concentrate().Settle();
        return ([all.Settle(), Grown(all.Metric), Grown(medians)], around);
    }

    private Pursuit? SearchLike(bool[] chosen) =>
        searched.Find(one => one.Chosen.Where((was, i) => was != chosen[i]).Count() <= Alike * rows.Count).Pursuit;

    private bool FenceOffCluster(Subset[] fits, bool[] around)
    {
        searched.Clear();
        foreach (var chosen in fits.Select(fit => fit.Kept).Prepend(around))
        {
            if (SearchLike(chosen) is null)
            {
                var pursuit = new Pursuit(new(rows, scaling, chosen), fits.Select(fit => fit.Kept));
                searched.Add((chosen, pursuit));
                if (pursuit.Fences().FirstOrDefault(fence => IsWorthErecting(fence, fits)) is { } erected)
                {
                    fences.Add(erected);
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>A fence must leave more than half of all rows, and exclude one that some fit keeps.</summary>
    private bool IsWorthErecting(Fence fence, Subset[] fits)
    {
        var left = Eligible(rows, [.. fences, fence]);
        return left.AsSpan().Count(true) > Math.Max(rows.Count / 2, rows.Dimension + 2)
            && fits.Any(fit => fit.Kept.Where((isKept, i) => isKept && !left[i]).Any());
    }
}

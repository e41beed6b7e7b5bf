namespace Untruncate.Core;

/// <summary>The steps from a table to its <see cref="Fit"/>.</summary>
internal static class Fitting
{
    /// <summary>
    /// The search for outliers sees at most this many rows for each column, within the next two bounds.
    /// </summary>
    private const int SearchedPerColumn = 100;

    private const int FewestSearched = 2000;
    private const int MostSearched = 10_000;

    public static Fit Run(IEnumerable<double[]> points, int dimension, FitOptions options)
    {
        Require.InRange(dimension, 1, Limits.FitColumns, "The number of columns of a fit");
        RequireLength(options.Names?.Count ?? dimension, dimension, "names");
        RequireLength(options.Region?.Dimension ?? dimension, dimension, "coordinates of the centre");
        var (warnings, progress) = (new List<Warning>(), options.Progress ?? (_ => { }));
        var cloud = Transforms.Load(points, dimension, options.Transform, options.ReplaceZeros, warnings);
        RequireRows(cloud.Count, dimension, "The table has");
        var inside = options.Region is { } region ? Inside(region, cloud) : null;
        var sample = Sample(cloud, inside);
        var scaling = new Scaling(sample);
        RequireVariety(sample, scaling);
        var searched = new Lanes(sample, scaling);
        var rows = sample == cloud ? searched : new Lanes(cloud, scaling);

        var majority = inside is null ? new Majority(searched, scaling, progress) : null;
        var subset = rows == searched ? majority?.Best : majority?.Extend(rows, progress);
        var kept = inside ?? subset!.Kept;
        var flats = new Flats(subset?.Moments ?? rows.MomentsOf(kept));
        if (flats.Rank == 0)
        {
            throw MostlyIdentical();
        }

        progress("undoing the truncation");
        var moments = scaling.Undo(flats.Moments);
        var law = options.Region is null
            ? FittedLaw.InsideItsOwnEllipsoid(moments, flats.Rank)
            : FittedLaw.Inside(options.Region, moments);
        var fit = new Fit(rows, scaling, kept, subset?.Distances ?? new double[rows.Count], law, flats.Rank);
        var checks = new FitChecks(fit, searched, scaling, majority, options);
        fit.Warnings = [.. warnings, .. law.Warnings, .. checks.All(flats)];
        return fit;
    }

    private static bool[] Inside(Ellipsoid region, PointCloud cloud)
    {
        bool[] inside = [.. cloud.Points().Select(point => region.SquaredDistance(point) <= region.SquaredRadius)];
        RequireRows(
            inside.AsSpan().Count(true), cloud.Dimension, "Check the size and the centre of the region: it holds");
        return inside;
    }

    /// <summary>The rows to search, which are the cloud itself if it is small.</summary>
    private static PointCloud Sample(PointCloud cloud, bool[]? inside)
    {
        var size = Math.Clamp(SearchedPerColumn * cloud.Dimension, FewestSearched, MostSearched);
        var places = inside is null ? null : Enumerable.Range(0, cloud.Count).Where(i => inside[i]).ToArray();
        var count = places?.Length ?? cloud.Count;
        size = Math.Min(size, count);

        // One row from each stretch, at an offset that follows the golden ratio and so no period of the data.
        int Place(int stretch)
        {
            var (start, end) = ((long)stretch * count / size, (stretch + 1L) * count / size);
            var place = (int)(start + (long)(stretch * 0.6180339887498949 % 1 * (end - start)));
            return places?[place] ?? place;
        }

        return size == cloud.Count
            ? cloud
            : new(Enumerable.Range(0, size).Select(stretch => cloud[Place(stretch)].ToArray()), cloud.Dimension);
    }

    private static void RequireLength(int length, int dimension, string what)
    {
        if (length != dimension)
        {
            throw new InvalidInputException($"There are {length} {what} for {dimension} columns.");
        }
    }

    /// <summary>With fewer, a row that is left out leaves no variance by which to judge it.</summary>
    private static void RequireRows(int count, int dimension, string subject)
    {
        if (count < dimension + 3)
        {
            throw new InvalidInputException(
                $"{subject} too few rows: {count} for {dimension} columns, where a fit needs at least "
                + $"{dimension + 3}.");
        }
    }

    private static void RequireVariety(PointCloud sample, Scaling scaling)
    {
        if (2 * sample.Points().Count(point => point.AsSpan().SequenceEqual(scaling.Medians)) > sample.Count)
        {
            throw MostlyIdentical();
        }
    }

    private static InvalidInputException MostlyIdentical() => new(
        "More than half of the rows are identical, so the majority has no spread to fit. If those rows are "
        + "placeholders or duplicates, remove them.");
}

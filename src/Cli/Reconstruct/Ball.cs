using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>The ball as asked for: by ρ or by the share to keep, around a centre or, for null, the median.</summary>
internal sealed record BallChoice(double? Rho, double? Keep, double[]? Center)
{
    /// <summary>The centre zero, in any dimension.</summary>
    public static double[] Origin => [];

    public static double[]? ParseCenter(string? text) => text?.Trim().ToLowerInvariant() switch
    {
        null or "zero" => Origin,
        "median" => null,
        _ when text.Any(char.IsDigit) => NumberList.Parse("--center", text),
        _ => throw new InvalidInputException($"--center is zero, median or a list of numbers, not {Cell.Quote(text)}."),
    };
}

/// <summary>The part of a sample that lies in a ball.</summary>
/// <param name="Rho">The squared radius.</param>
/// <param name="Center">The centre, in transformed coordinates.</param>
/// <param name="Covariance">The estimator (5.1) over the points inside.</param>
/// <param name="Kept">The rows inside the ball.</param>
/// <param name="Dropped">The complete rows outside it.</param>
/// <param name="Incomplete">The rows with a missing value.</param>
internal sealed record Ball(double Rho, double[] Center, double[,] Covariance, long Kept, long Dropped, long Incomplete)
{
    public static Ball Cut(Observations data, BallChoice choice, List<string> warnings)
    {
        var dimension = data.Names.Length;
        var center = choice.Center is [] ? new double[dimension] : choice.Center;
        if (center is not null && center.Length != dimension)
        {
            throw new InvalidInputException($"--center has {center.Length} values for {dimension} columns.");
        }

        var cloud = center is null || choice.Rho is null ? new PointCloud(data.Points(), dimension) : null;
        center ??= SpatialMedian.Of(cloud!, warnings);
        var rho = choice.Rho ?? RhoThatKeeps(choice.Keep!.Value, cloud!, center);
        var inside = new SampleCovariance(dimension);
        foreach (var point in cloud?.Points() ?? data.Points())
        {
            if (MoveToCenter(point, center) <= rho)
            {
                inside.Add(point);
            }
        }

        if (inside.Count < 2)
        {
            throw new InvalidInputException(
                $"The ball of squared radius {Table.Number(rho)} holds {inside.Count} of the {data.Count} rows, and a "
                + "covariance needs at least 2. Check --rho, or try --center median with --keep 0.8.");
        }

        var covariance = inside.Covariance();
        if (data.Transform == Transform.Clr)
        {
            RemoveRowSums(covariance);
        }

        warnings.AddRange(ModelCheck.Warnings(inside.Count, inside.Mean, covariance, data.Transform));
        return new(rho, center, covariance, inside.Count, data.Count - inside.Count, data.Incomplete);
    }

    /// <summary>Subtracts the centre, and returns the squared distance from it.</summary>
    private static double MoveToCenter(double[] point, double[] center)
    {
        var square = 0.0;
        for (var k = 0; k < point.Length; k++)
        {
            point[k] -= center[k];
            square += point[k] * point[k];
        }

        return square;
    }

    /// <summary>
    /// Halfway between the last point kept and the first one dropped, so that no point lies on the sphere and the
    /// printed ρ selects the same rows again. Points tied with the last one are kept too.
    /// </summary>
    private static double RhoThatKeeps(double share, PointCloud cloud, double[] center)
    {
        var squares = new double[cloud.Count];
        foreach (var (i, point) in cloud.Points().Index())
        {
            squares[i] = MoveToCenter(point, center);
        }

        Array.Sort(squares);

        // In doubles 0.07 · 100 is above 7.
        var last = squares[Math.Max((int)Math.Ceiling((decimal)share * squares.Length), 1) - 1];
        var next = Array.Find(squares, square => square > last);
        var rho = next > last && double.IsFinite(next)
            ? Math.Min(last + ((next - last) / 2), Math.BitDecrement(next))
            : last;
        return last > 0 && double.IsFinite(rho) ? rho : throw new InvalidInputException(last > 0
            ? "--keep: the squared distances from the centre are too large for a double. Use a larger unit."
            : "--keep: all the rows that it keeps lie on the centre itself. Keep a larger share.");
    }

    /// <summary>Log-ratios sum to zero. Projecting out what rounding left keeps their null direction null.</summary>
    private static void RemoveRowSums(double[,] covariance)
    {
        var n = covariance.GetLength(0);
        double[] means = [.. Enumerable.Range(0, n).Select(i => Enumerable.Range(0, n).Average(j => covariance[i, j]))];
        var overall = means.Average();
        for (var i = 0; i < n; i++)
        {
            for (var j = 0; j < n; j++)
            {
                covariance[i, j] -= means[i] + means[j] - overall;
            }
        }
    }
}

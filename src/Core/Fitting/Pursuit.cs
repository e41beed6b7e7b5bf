using System.Numerics;
using System.Runtime.CompilerServices;

namespace Untruncate.Core;

/// <summary>A plane between two groups of rows: the points x with <paramref name="Normal"/>·x = the offset.</summary>
internal sealed record Fence(double[] Normal, double Offset, Split Split)
{
    /// <summary>The same plane, facing the other way.</summary>
    public Fence Turned() => new(Array.ConvertAll(Normal, x => -x), -Offset, Split);
}

/// <summary>
/// Looks for a cluster that no distance shows, because it has stretched the fit towards itself. Along its direction the
/// rows are skewed or have two modes (Peña and Prieto, Technometrics 43, 2001). Such directions are found by the
/// fixed-point iteration of Hyvärinen, IEEE Transactions on Neural Networks 10 (1999).
/// </summary>
internal sealed class Pursuit
{
    /// <summary>Projections are clipped here, so that single far rows do not attract the iteration.</summary>
    private const double Clip = 3;

    /// <summary>The iteration converges cubically from within its basin, and wanders outside it.</summary>
    private const int Steps = 12;

    /// <summary>Steps of two-means, which turn a rough direction into Fisher's discriminant.</summary>
    private const int Refinements = 3;

    private const int MostRowStarts = 24;

    private readonly Moments moments;
    private readonly Metric metric;

    // One row for each whitened coordinate. Zeros fill the last vector.
    private readonly Rows whitened;
    private readonly double[] values;

    private Pursuit(Lanes rows, Scaling scaling, bool[] chosen)
    {
        moments = rows.MomentsOf(chosen);
        metric = new(moments, scaling, blursGrids: true);
        values = new double[(moments.Count + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count];
        whitened = new(rows.Dimension, values.Length);
        var (point, image) = (new double[rows.Dimension], new double[rows.Dimension]);
        foreach (var (place, row) in Enumerable.Range(0, rows.Count).Where(row => chosen[row]).Index())
        {
            rows.CopyRow(row, point);
            Rows.AddScaled(-1, moments.Mean, point);
            metric.Whitening.Whiten(point, image);
            for (var k = 0; k < image.Length; k++)
            {
                whitened[k, place] = image[k];
            }
        }
    }

    private int Dimension => whitened.Count;

    /// <summary>The plane that best divides the chosen rows. A clean split is preferred to any other.</summary>
    public static Fence Of(Lanes rows, Scaling scaling, bool[] chosen)
    {
        var pursuit = new Pursuit(rows, scaling, chosen);
        var (direction, split) = pursuit.Starts()
            .SelectMany(start => new[] { pursuit.Climb(start, isCubic: false), pursuit.Climb(start, isCubic: true) })
            .Select(pursuit.Refine)
            .MaxBy(found => (found.Split.IsClean, found.Split.Surprise));
        var normal = new double[rows.Dimension];
        foreach (var (terms, weight) in pursuit.metric.Coordinates.Zip(direction))
        {
            Array.ForEach(terms, term => normal[term.Column] += weight * term.Factor);
        }

        return new(normal, split.Cut + Rows.Dot(normal, pursuit.moments.Mean), split);
    }

    /// <summary>None of these depends on the units or the order of the columns.</summary>
    private IEnumerable<double[]> Starts()
    {
        var squares = new double[values.Length];
        double[] Row(int place) => [.. Enumerable.Range(0, Dimension).Select(k => whitened[k, place])];
        for (var place = 0; place < moments.Count; place++)
        {
            squares[place] = Row(place) is var row ? Rows.Dot(row, row) : 0;
        }

        // The vector of skewness, and the extreme axes of the matrix of kurtosis.
        yield return Pull(squares);
        double[][] weighted = [.. Enumerable.Range(0, Dimension)
            .Select(k => whitened[k].ToArray().Zip(squares, (x, y) => x * y).ToArray())];
        var kurtosis = Axes(Square.Of(Dimension, (i, j) => Rows.Dot(weighted[i], whitened[j]) / moments.Count));
        foreach (var axis in kurtosis.TakeLast(2).Concat(kurtosis.TakeLast(metric.Freedom).Take(2)))
        {
            yield return axis;
        }

        // The main axes of the correlations, which a cluster dominates unless it lies along a narrow one.
        foreach (var axis in Axes(Square.Correlations(moments.Covariance)).TakeLast(2))
        {
            var image = new double[Dimension];
            metric.Whitening.Whiten([.. axis.Select((x, k) => x * Math.Sqrt(moments.Covariance[k, k]))], image);
            yield return image;
        }

        var starts = Math.Min(Dimension, MostRowStarts);
        for (var start = 0; start < starts; start++)
        {
            yield return Row(start * moments.Count / starts);
        }
    }

    private static double[][] Axes(double[,] matrix)
    {
        var axes = PrincipalAxes.Of(Square.Of(matrix.GetLength(0), (i, j) => matrix[i, j] + (i == j ? 1 : 0)));
        return [.. axes.Variances.Select((_, k) => axes.Axis(k).ToArray())];
    }

    /// <summary>
    /// Iterates a ← E[z·(g(y) − E[g′]·y)], where y is the projection on a, and g its square or its cube.
    /// </summary>
    private double[] Climb(double[] direction, bool isCubic)
    {
        for (var step = 0; step < Steps; step++)
        {
            Project(direction);
            Contrast(isCubic);
            (var previous, direction) = (direction, Pull(values));
            if (Math.Abs(Rows.Dot(previous, direction)) > 0.999 * Math.Sqrt(Rows.Dot(previous, previous)))
            {
                break;
            }
        }

        return direction;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Contrast(bool isCubic)
    {
        var unit = Math.Sqrt(moments.Count / (Rows.Dot(values, values) + Metric.Flat));
        var (slopes, edge) = (Vector<double>.Zero, new Vector<double>(Clip));
        foreach (ref var y in Rows.Vectors(values))
        {
            y *= unit;
            slopes += Vector.AsVectorDouble(Vector.LessThan(Vector.Abs(y), edge)) & (isCubic ? 3 * y * y : 2 * y);
        }

        var slope = Vector.Sum(slopes) / moments.Count;
        foreach (ref var y in Rows.Vectors(values))
        {
            var clipped = Vector.ClampNative(y, -edge, edge);
            y = (isCubic ? clipped * clipped * clipped : clipped * clipped) - (slope * y);
        }
    }

    private (double[] Direction, Split Split) Refine(double[] direction)
    {
        for (var step = 0; ; step++)
        {
            Project(direction);
            var split = Split.Of(values.AsSpan(0, moments.Count), metric.Freedom);
            if (step == Refinements || !(split.Gap > 0))
            {
                return (direction, split);
            }

            foreach (ref var y in Rows.Vectors(values))
            {
                y = Vector.AsVectorDouble(Vector.GreaterThan(y, new(split.Cut))) & Vector<double>.One;
            }

            direction = Pull(values);
        }
    }

    private void Project(double[] direction)
    {
        Array.Clear(values);
        for (var k = 0; k < direction.Length; k++)
        {
            Rows.AddScaled(direction[k], whitened[k], values);
        }
    }

    /// <summary>The unit vector along Σ weight·z over the rows, or zeros.</summary>
    private double[] Pull(double[] weights)
    {
        var pull = new double[Dimension];
        for (var k = 0; k < pull.Length; k++)
        {
            pull[k] = Rows.Dot(whitened[k], weights);
        }

        var length = Math.Sqrt(Rows.Dot(pull, pull));
        return length > 0 ? Array.ConvertAll(pull, x => x / length) : pull;
    }
}

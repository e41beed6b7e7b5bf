using System.Numerics;

namespace Untruncate.Core;

/// <summary>Some rows, whitened by their own moments, and the directions from which to search them.</summary>
internal sealed class Projections
{
    private const int MostRowStarts = 24;

    private readonly Moments moments;
    private readonly Metric metric;
    private readonly int[] places;

    // One row for each whitened coordinate.
    private readonly Rows whitened;

    public Projections(Lanes rows, Scaling scaling, bool[] chosen)
    {
        moments = rows.MomentsOf(chosen);
        metric = new(moments, scaling, blursGrids: true);
        places = [.. Enumerable.Range(0, rows.Count).Where(row => chosen[row])];
        Values = new double[(Count + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count];
        whitened = new(rows.Dimension, Values.Length);
        var (point, image) = (new double[rows.Dimension], new double[rows.Dimension]);
        for (var place = 0; place < Count; place++)
        {
            rows.CopyRow(places[place], point);
            Rows.AddScaled(-1, moments.Mean, point);
            metric.Whitening.Whiten(point, image);
            for (var k = 0; k < image.Length; k++)
            {
                whitened[k, place] = image[k];
            }
        }
    }

    public int Count => moments.Count;

    public int Freedom => metric.Freedom;

    /// <summary>A number for each row, and then enough to fill the last vector, which have no effect.</summary>
    public double[] Values { get; }

    private IEnumerable<int> Coordinates => Enumerable.Range(0, whitened.Count);

    /// <summary>Sets <see cref="Values"/> to the projections on a direction, and returns those of the rows.</summary>
    public ReadOnlySpan<double> Project(double[] direction)
    {
        Array.Clear(Values);
        for (var k = 0; k < direction.Length; k++)
        {
            Rows.AddScaled(direction[k], whitened[k], Values);
        }

        return Values.AsSpan(0, Count);
    }

    /// <summary>The unit vector along the sum of the rows, each weighted by its value, or zeros.</summary>
    public double[] Pull()
    {
        var pull = new double[whitened.Count];
        for (var k = 0; k < pull.Length; k++)
        {
            pull[k] = Rows.Dot(whitened[k], Values);
        }

        return Unit(pull);
    }

    /// <summary>The rows whose projection lies between two values.</summary>
    public Fence Between(double[] direction, double lower, double upper, bool overlaps)
    {
        var normal = new double[direction.Length];
        foreach (var (terms, weight) in metric.Coordinates.Zip(direction))
        {
            Array.ForEach(terms, term => normal[term.Column] += weight * term.Factor);
        }

        var offset = Rows.Dot(normal, moments.Mean);
        return new(normal, lower + offset, upper + offset, overlaps);
    }

    /// <summary>The direction of each column, where a fault in one measurement shows.</summary>
    public IEnumerable<double[]> Columns() =>
        Coordinates.Select(k => Combination([.. Coordinates.Select(j => j == k ? 1.0 : 0)]));

    /// <summary>The direction in which the rows that a fit leaves out lie furthest.</summary>
    public double[] Against(bool[] kept) => Axes([.. places.Select(row => kept[row] ? 0.0 : 1)])[^1];

    /// <summary>Directions in general position. None depends on the units or the order of the columns.</summary>
    public List<double[]> Starts()
    {
        Array.Clear(Values);
        for (var place = 0; place < Count; place++)
        {
            Values[place] = Row(place) is var row ? Rows.Dot(row, row) : 0;
        }

        var (skewness, kurtosis) = (Pull(), Axes(Values[..Count]));
        var starts = Math.Min(whitened.Count, MostRowStarts);
        return
        [
            skewness,
            .. kurtosis.TakeLast(2).Union(kurtosis.TakeLast(Freedom).Take(2)),

            // A cluster dominates the main axes of the correlations, unless it lies along a narrow one.
            .. AxesOf(Square.Correlations(moments.Covariance)).TakeLast(2).Select(Combination),
            .. Enumerable.Range(0, starts).Select(start => Row(start * Count / starts)),
        ];
    }

    private static double[] Unit(double[] vector) =>
        Math.Sqrt(Rows.Dot(vector, vector)) is > 0 and var length ? Array.ConvertAll(vector, x => x / length) : vector;

    /// <summary>The eigenvectors, by ascending eigenvalue. The shift changes none, and outweighs rounding.</summary>
    private static double[][] AxesOf(double[,] matrix)
    {
        var axes = PrincipalAxes.Of(Square.Of(matrix.GetLength(0), (i, j) => matrix[i, j] + (i == j ? 1 : 0)));
        return [.. axes.Variances.Select((_, k) => axes.Axis(k).ToArray())];
    }

    private double[] Row(int place)
    {
        var row = new double[whitened.Count];
        for (var k = 0; k < row.Length; k++)
        {
            row[k] = whitened[k, place];
        }

        return row;
    }

    /// <summary>The axes of the rows' weighted second moments.</summary>
    private double[][] Axes(double[] weights)
    {
        var matrix = new double[whitened.Count, whitened.Count];
        var weighted = new double[Count];
        foreach (var i in Coordinates)
        {
            for (var place = 0; place < Count; place++)
            {
                weighted[place] = weights[place] * whitened[i, place];
            }

            for (var j = 0; j <= i; j++)
            {
                matrix[i, j] = Rows.Dot(weighted, whitened[j]) / Count;
            }
        }

        return AxesOf(matrix);
    }

    /// <summary>The direction whose projection is this combination of the standardised columns.</summary>
    private double[] Combination(double[] weights)
    {
        var (sigma, image) = (moments.Covariance, new double[weights.Length]);
        double Term(int i, int j) => sigma[j, j] > 0 ? sigma[i, j] * weights[j] / Math.Sqrt(sigma[j, j]) : 0;
        metric.Whitening.Whiten([.. Coordinates.Select(i => Coordinates.Sum(j => Term(i, j)))], image);
        return Unit(image);
    }
}

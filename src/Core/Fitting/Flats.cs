namespace Untruncate.Core;

/// <summary>
/// The directions in which some rows do not vary: constant columns, and columns that others determine.
/// </summary>
internal sealed class Flats
{
    private readonly double[] thinnest;
    private readonly double thickness;

    public Flats(Moments moments)
    {
        var (size, covariance) = (moments.Mean.Length, moments.Covariance);
        var correlations = Square.Correlations(covariance);

        // The shift keeps a zero that rounding has made negative from being refused.
        var axes = PrincipalAxes.Of(Square.Of(size, (i, j) => correlations[i, j] + (i == j ? Metric.Flat : 0)));
        var spectrum = Array.ConvertAll(axes.Variances, value => value > 2 * Metric.Flat ? value - Metric.Flat : 0);
        var flat = spectrum.AsSpan().Count(0.0);
        var all = Enumerable.Range(0, size);
        Constant = [.. all.Where(k => covariance[k, k] == 0)];
        Collinear = [.. all.Where(k => Enumerable.Range(0, flat).Any(axis => Math.Abs(axes.Axis(axis)[k]) > 1e-4))];
        Rank = size - flat - Constant.Length;
        (thinnest, thickness) = (axes.Axis(flat).ToArray(), spectrum[flat]);
        var flattened = flat > 0 ? axes.Compose(spectrum) : null;
        Moments = flattened is null ? moments : moments with
        {
            Covariance = Square.Of(size, (i, j) => flattened[i, j] * Math.Sqrt(covariance[i, i] * covariance[j, j])),
        };
    }

    /// <summary>The same moments, with no variance at all along the flat directions.</summary>
    public Moments Moments { get; }

    /// <summary>The dimension in which the rows vary.</summary>
    public int Rank { get; }

    public int[] Constant { get; }

    /// <summary>The columns that take part in a linear relation.</summary>
    public int[] Collinear { get; }

    /// <summary>The columns of the thinnest direction left, if noise in them explains half of its variance.</summary>
    /// <param name="noise">The share of each column's variance that is noise.</param>
    public int[] CollinearWithin(Func<int, double> noise) =>
        2 * thinnest.Select((x, k) => x * x * noise(k)).Sum() > thickness
        ? [.. Enumerable.Range(0, thinnest.Length).Where(k => Math.Abs(thinnest[k]) > 0.01)]
        : [];
}

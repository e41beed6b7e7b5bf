namespace Untruncate.Core;

/// <summary>
/// Mahalanobis distances from some moments. Each variance is raised to a floor first, so constant and collinear columns
/// need no case of their own: a row that obeys the constraint gains no distance, and one that breaks it is far out.
/// </summary>
internal sealed class Metric
{
    /// <summary>A combination of standardised columns with less variance than this is taken for constant.</summary>
    public const double Flat = 1e-10;

    /// <param name="moments">In the units of <paramref name="scaling"/>.</param>
    /// <param name="scaling">It knows the rounding of each column.</param>
    /// <param name="blursGrids">
    /// Adds step²/8 to the variance of a column on a grid. A neighbouring grid point is then within 2.9 standard
    /// deviations, so that a fit cannot collapse onto the most common value.
    /// </param>
    public Metric(Moments moments, Scaling scaling, bool blursGrids)
    {
        var size = moments.Mean.Length;
        var floors = new double[size];
        for (var k = 0; k < size; k++)
        {
            var rounding = 4 * Elementary.UnitRoundoff * scaling.Medians[k] / scaling.Units[k];
            var least = (Flat * scaling.Spreads[k]) + Math.Min(Math.Abs(rounding), 1);
            floors[k] = (Flat * moments.Covariance[k, k]) + (least * least)
                + (blursGrids ? scaling.Steps[k] * scaling.Steps[k] / 8 : 0);
        }

        Center = moments.Mean;
        Whitening = Whitening.Of(Square.Of(size, (i, j) => moments.Covariance[i, j] + (i == j ? floors[i] : 0)))!;
        var (images, unit) = (new Rows(size, size), new double[size]);
        var hidden = 0.0;
        for (var k = 0; k < size; k++)
        {
            unit[k] = 1;
            Whitening.Whiten(unit, images[k]);
            unit[k] = 0;
            hidden += floors[k] * Rows.Dot(images[k], images[k]);
        }

        // The mean squared distance of the rows themselves is the size, less what the floors hide.
        Freedom = Math.Max((int)Math.Ceiling(size - hidden - 0.05), 1);
        Coordinates = new (int, double)[size][];
        for (var i = 0; i < size; i++)
        {
            Coordinates[i] =
                [.. Enumerable.Range(0, size).Where(k => images[k, i] != 0).Select(k => (k, images[k, i]))];
        }
    }

    public double[] Center { get; }

    public Whitening Whitening { get; }

    /// <summary>The degrees of freedom of a squared distance.</summary>
    public int Freedom { get; }

    /// <summary>
    /// Each whitened coordinate as a sum over the centred columns. Half of all terms are 0, and left out.
    /// </summary>
    public (int Column, double Factor)[][] Coordinates { get; }
}

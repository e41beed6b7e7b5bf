namespace Untruncate.Core;

/// <summary>
/// Coordinates in which the region is the ball of radius 1 about 0 and a given covariance is diagonal. Axes without
/// variance are left out: the law lies in a flat that cuts a smaller ball from the region.
/// </summary>
internal sealed class UnitBallFrame
{
    // Fourth moments of variances within this factor of the squared radius stay in the range of a double.
    private const double WidestRatio = 1e100;

    private readonly double[] givenMean;
    private readonly double[] origin;

    public UnitBallFrame(Ellipsoid region, double[] mean, PrincipalAxes covariance)
    {
        var (size, center, whitening) = (region.Dimension, region.Center, region.Whitening);
        var offset = Jagged.Of(size, i => mean[i] - center[i]);
        double[] Mapped(Action<ReadOnlySpan<double>, Span<double>> map, ReadOnlySpan<double> point)
        {
            var image = new double[size];
            map(point, image);
            return image;
        }

        if (whitening is not null)
        {
            // Composed from its whitened axes, a singular covariance stays semidefinite.
            var whitened = Jagged.Transpose(Jagged.Of(size, k => Mapped(whitening.Whiten, covariance.Axis(k))), size);
            covariance = PrincipalAxes.Of(Jagged.Compose(whitened, covariance.Variances));
            offset = Mapped(whitening.Whiten, offset);
        }

        var coordinates = covariance.ToAxes(offset);
        var columns = Jagged.Of(
            size, k => whitening is null ? [.. covariance.Axis(k)] : Mapped(whitening.Colour, covariance.Axis(k)));
        var flat = covariance.Variances.AsSpan().Count(0.0);
        var room = region.SquaredRadius - Rows.Dot(coordinates.AsSpan(0, flat), coordinates);
        var radius = Math.Sqrt(room);

        (givenMean, origin) = (mean, [.. center]);
        for (var k = 0; k < flat; k++)
        {
            Jagged.Combine(1, origin, coordinates[k], columns[k]);
        }

        SquaredDistanceOfMean = Rows.Dot(offset, offset) / region.SquaredRadius;
        MeanSquaredDistance = SquaredDistanceOfMean + (covariance.Variances.Sum() / region.SquaredRadius);
        MeetsRegion = room > 0;
        Mean = Array.ConvertAll(coordinates[flat..], value => value / radius);
        Variances = Array.ConvertAll(covariance.Variances[flat..], value => value / room);
        Basis = Jagged.Of(size, i => Jagged.Of(size - flat, k => columns[flat + k][i] * radius));
    }

    /// <summary>The given mean, in this frame.</summary>
    public double[] Mean { get; }

    /// <summary>The diagonal of the given covariance, all positive.</summary>
    public double[] Variances { get; }

    /// <summary>Row i turns a displacement in this frame into one of the caller's coordinate i.</summary>
    public double[][] Basis { get; }

    /// <summary>The squared distance of the mean from the centre, as a fraction of ρ.</summary>
    public double SquaredDistanceOfMean { get; }

    /// <summary>The mean of the squared distance from the centre, as a fraction of ρ.</summary>
    public double MeanSquaredDistance { get; }

    /// <summary>Whether the flat of the law cuts the region. The frame means nothing otherwise.</summary>
    public bool MeetsRegion { get; }

    /// <summary>Refuses a frame that cannot be computed in.</summary>
    public void Validate()
    {
        if (!MeetsRegion)
        {
            throw new InvalidInputException(
                "The covariance is singular, and the flat through the mean that it spans misses the region.");
        }

        if (!Variances.All(value => value is > 1 / WidestRatio and < WidestRatio)
            || !(Elementary.Largest(Mean) < Math.Sqrt(WidestRatio)))
        {
            throw new InvalidInputException(
                $"Off the centre, each variance must be zero or within a factor of {WidestRatio:0e0} of rho, "
                + $"and the mean within {Math.Sqrt(WidestRatio):0e0} radii of the centre.");
        }
    }

    /// <summary>The caller's coordinates of a point, reached from the centre.</summary>
    public double[] FromCentre(double[] point) => Add(origin, Jagged.Apply(Basis, point));

    /// <summary>The caller's coordinates of a point, reached from the given mean.</summary>
    public double[] FromMean(double[] shift) => Add(givenMean, Jagged.Apply(Basis, shift));

    private static double[] Add(double[] x, double[] y) => Jagged.Of(x.Length, i => Require.Representable(x[i] + y[i]));
}

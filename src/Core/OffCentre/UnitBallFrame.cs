namespace Untruncate.Core;

/// <summary>
/// Coordinates in which the region is the ball of radius 1 about 0 and a given covariance is diagonal. Axes without
/// variance are left out: the law lies in a flat that cuts a smaller ball from the region.
/// </summary>
internal sealed class UnitBallFrame
{
    // Fourth moments of variances within this factor of the squared radius stay in the range of a double.
    private const double WidestRatio = 1e100;

    private readonly double[] origin;
    private readonly double[][] columnsOfSpectrum;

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

        (GivenMean, origin) = (mean, [.. center]);
        for (var k = 0; k < flat; k++)
        {
            Rows.AddScaled(coordinates[k], columns[k], origin);
        }

        SquaredDistanceOfMean = Rows.Dot(offset, offset) / region.SquaredRadius;
        MeanSquaredDistance = SquaredDistanceOfMean + (covariance.Variances.Sum() / region.SquaredRadius);
        (SquaredRadius, IsCentred) = (room, !offset.AsSpan().ContainsAnyExcept(0.0));
        (Spectrum, columnsOfSpectrum) = (covariance.Variances, columns);
        Mean = Array.ConvertAll(coordinates[flat..], value => value / radius);
        Variances = Array.ConvertAll(covariance.Variances[flat..], value => value / room);
        Basis = Jagged.Of(size, i => Jagged.Of(size - flat, k => columns[flat + k][i] * radius));
    }

    /// <summary>The given mean, in the caller's coordinates.</summary>
    public double[] GivenMean { get; }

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

    /// <summary>Whether the given mean is the centre, so that the paper's map applies.</summary>
    public bool IsCentred { get; }

    /// <summary>The eigenvalues of the covariance before the ball is scaled to radius 1, zeros included.</summary>
    public double[] Spectrum { get; }

    /// <summary>The squared radius of the ball in the flat of the law. It is not positive if the flat misses.</summary>
    public double SquaredRadius { get; }

    /// <summary>Refuses a frame that cannot be computed in.</summary>
    public void Validate()
    {
        if (!(SquaredRadius > 0))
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

    /// <summary>The caller's covariance that has these eigenvalues in place of <see cref="Spectrum"/>.</summary>
    public double[,] Compose(double[] spectrum) =>
        Jagged.Compose(Jagged.Transpose(columnsOfSpectrum, spectrum.Length), spectrum);

    /// <summary>The caller's coordinates of a point, reached from the centre.</summary>
    public double[] FromCentre(double[] point) => Add(origin, Jagged.Apply(Basis, point));

    /// <summary>The caller's coordinates of a point, reached from the given mean.</summary>
    public double[] FromMean(double[] shift) => Add(GivenMean, Jagged.Apply(Basis, shift));

    private static double[] Add(double[] x, double[] y) => Jagged.Of(x.Length, i => Require.Representable(x[i] + y[i]));
}

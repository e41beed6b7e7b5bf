namespace Untruncate.Core;

/// <summary>The part of a sample that lies in a ball, from which to reconstruct the whole.</summary>
public sealed class BallSample
{
    private readonly double[] steps;
    private readonly bool isWholeSample;

    private BallSample(
        double rho, double[] center, SampleCovariance inside, long total, BallChoice choice, Lattice lattice)
    {
        (Rho, Center, Kept, Dropped) = (rho, center, inside.Count, total - inside.Count);
        (Mean, Covariance, steps) = (inside.Mean, inside.Covariance(), lattice.Steps());

        // A file with no row outside a given ball was probably cut to it already.
        isWholeSample = Dropped > 0 || choice.Rho is null;
        if (choice.Transform == Transform.Clr)
        {
            RemoveRowSums(Covariance);
        }
    }

    /// <summary>The squared radius, as given or as chosen.</summary>
    public double Rho { get; }

    /// <summary>The centre, in transformed coordinates.</summary>
    public double[] Center { get; }

    /// <summary>The mean (5.2) of the points inside, measured from the centre.</summary>
    public double[] Mean { get; }

    /// <summary>
    /// The truncated covariance: the estimator (5.1), with the divisor M − 1, over the points inside.
    /// </summary>
    public double[,] Covariance { get; }

    /// <summary>M, the number of points inside the ball: 2 or more. The standard errors rest on it.</summary>
    public long Kept { get; }

    /// <summary>The number of points outside the ball. They take no part in the estimate.</summary>
    public long Dropped { get; }

    /// <summary>Signs that the points inside are not a normal sample centred on the ball.</summary>
    public IReadOnlyList<Warning> Warnings { get; private set; } = [];

    /// <summary>Cuts a sample to a ball. With ρ and the centre given, the points stream in constant memory.</summary>
    /// <param name="points">They are read once and copied, so one array may carry them all.</param>
    /// <param name="dimension">The length of each point.</param>
    /// <param name="choice">The ball, or how to choose it.</param>
    /// <exception cref="InvalidInputException">
    /// An argument is malformed, or fewer than two points are inside.
    /// </exception>
    public static BallSample Cut(IEnumerable<double[]> points, int dimension, BallChoice choice)
    {
        ArgumentNullException.ThrowIfNull(choice);
        choice.Validate(dimension);
        var warnings = new List<Warning>();
        var cloud = choice.AroundMedian || choice.Rho is null || choice.ReplaceZeros
            ? Transforms.Load(points, dimension, choice.Transform, choice.ReplaceZeros, warnings)
            : null;
        double[] center = choice.AroundMedian
            ? SpatialMedian.Of(cloud!)
            : [.. choice.Center ?? new double[dimension]];
        var rho = choice.Rho ?? RhoThatKeeps(choice.Keep!.Value, cloud!, center);
        var (inside, lattice, total) = (new SampleCovariance(dimension), new Lattice(), 0L);
        foreach (var point in cloud?.Points() ?? Transforms.Stream(points, dimension, choice.Transform))
        {
            total++;
            lattice.Add(point);
            if (MoveToCenter(point, center) <= rho)
            {
                inside.Add(point);
            }
        }

        if (inside.Count < 2)
        {
            throw new InvalidInputException(
                $"The ball of squared radius {rho} holds {inside.Count} of the {total} rows, and a "
                + "covariance needs at least 2. Check its size and its centre.");
        }

        var sample = new BallSample(rho, center, inside, total, choice, lattice);
        sample.Warnings =
            [.. warnings, .. ModelCheck.Warnings(sample.Kept, sample.Mean, sample.Covariance, choice.Transform)];
        return sample;
    }

    /// <summary>
    /// Reconstructs Σ with standard errors. The result also warns if a grid biases it, or if it expects far more points
    /// outside the ball than there are. <see cref="Warnings"/> are not repeated.
    /// </summary>
    /// <inheritdoc cref="Reconstructor.Reconstruct(double, double[,], ReconstructionOptions)" path="/exception"/>
    public Reconstruction Reconstruct(ReconstructionOptions? options = null)
    {
        var result = Reconstructor.Reconstruct(
            Rho, Covariance, (options ?? ReconstructionOptions.Default) with { SampleSize = Kept });
        result.Notes.AddRange(ModelCheck.OfGrid(this, steps, result));
        result.Notes.AddRange(isWholeSample ? ModelCheck.OfMass(this, result) : []);
        return result;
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
            ? "The squared distances from the centre are too large for a double. Use a larger unit."
            : "All the rows that are kept lie on the centre itself. Keep a larger share.");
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

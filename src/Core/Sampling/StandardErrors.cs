namespace Untruncate.Core;

/// <summary>
/// Large-sample standard errors. H = cov(xₖ², xₗ²) is the Fisher information of one point for θ, so from M points the
/// estimate of θ has the covariance H⁻¹/M, and that of μ/ρ has H/M. The regularised estimate has
/// the Hessian of its own objective for H, which allows for its bias where the data says little.
/// </summary>
internal static class StandardErrors
{
    // λ is the reciprocal of a nearly normal θ. Past this relative error it is too skewed for a symmetric interval.
    private const double Skewed = 0.25;

    // From this factor on, truncation accounts for more than half of the variance of an estimate.
    private const double MostlyTruncation = 1.414;

    // Sample eigenvalues repel. Two that are truly equal end up this many summed errors apart only 0.2% of the time.
    private const double Separated = 2.5;

    // A series is differentiated by running it once for each eigenvalue.
    private const int LargestSeries = 300;

    // Truncation and rounding errors of the difference quotient are both far below the sampling error of the result.
    private const double DifferenceStep = 1e-7;

    /// <summary>The standard errors of the exact solution, as fractions of λ.</summary>
    public static double[] Relative(in MomentEquations equations, long size, List<Warning> warnings)
    {
        var errors = new double[equations.Theta.Length];
        for (var k = 0; k < errors.Length; k++)
        {
            errors[k] = equations.ThetaError(k) / Math.Sqrt(size);
        }

        var mu = equations.Mu.ToArray();
        WarnOfSkew([.. errors.Select((error, k) => mu[k] > 0 ? error : 0)], size, warnings);
        WarnOfNeighbours(equations, size, warnings);
        return errors;
    }

    /// <summary>
    /// Warns if the largest relative standard error of an eigenvalue is too large to be taken at face value.
    /// </summary>
    public static void WarnOfSkew(double[] errors, long size, List<Warning> warnings)
    {
        var error = Elementary.Largest(errors);
        var index = Array.IndexOf(errors, error);
        if (error > Skewed)
        {
            var factor = error / Math.Sqrt(2.0 / size);
            var effect = $"The standard error of eigenvalue {index + 1} is {100 * error:f0}% of its value, so the true "
                + "value may be much larger than it suggests.";
            warnings.Add(factor < MostlyTruncation
                ? new("few-points", $"{effect} The cause is that there are only {size} points.")
                : new("narrow-ball",
                    $"{effect} The ball is narrow along that axis, which makes the error {factor:g2} times that of "
                    + $"{size} untruncated points. Use a larger ball or more points."));
        }
    }

    /// <summary>Carries the covariance of μ through the derivative of the series.</summary>
    public static void AddToSeries(Reconstruction result, double rho, ReconstructionOptions options, long size)
    {
        var mu = result.Mu;
        if (mu.Length > LargestSeries || !Domain.SeriesContains(rho, mu))
        {
            result.Notes.Add(new("no-standard-errors",
                $"A series has standard errors only up to {LargestSeries} eigenvalues, and while the mean of mu is "
                + "below rho/(v + 2)."));
            return;
        }

        // Outside (1.3) some θ is negative: no normal law, but still a law on the ball with the observed moments.
        var equations =
            new MomentEquations(rho, mu, new double[mu.Length], new double[Reconstructor.WorkspaceLength(mu.Length)]);
        Newton.Solve(ref equations);
        WarnOfNeighbours(equations, size, result.Notes);
        var covariance = SquareCovariance.Of(equations.Theta);

        // slopes[j][k] = ∂λₖ/∂mⱼ, in units of the largest μ so that its square stays in range.
        var unit = Math.Max(Elementary.Largest(mu), double.Epsilon);
        var slopes = new double[mu.Length][];
        for (var j = 0; j < mu.Length; j++)
        {
            var moved = (double[])mu.Clone();
            moved[j] *= 1 - DifferenceStep;
            var scale = 2 * equations.FreeTheta(j) / DifferenceStep;
            slopes[j] =
                [.. SeriesMethods.Run(rho, moved, options).Lambda.Zip(result.Lambda, (x, y) => (y - x) / unit * scale)];
        }

        result.StandardError = [.. mu.Select((_, k) => unit * Math.Sqrt(QuadraticForm(covariance, slopes, k) / size))];
    }

    private static double QuadraticForm(double[,] matrix, double[][] columns, int k)
    {
        var sum = 0.0;
        for (var i = 0; i < columns.Length; i++)
        {
            for (var j = 0; j < columns.Length; j++)
            {
                sum += columns[i][k] * matrix[i, j] * columns[j][k];
            }
        }

        return sum;
    }

    private static void WarnOfNeighbours(in MomentEquations equations, long size, List<Warning> warnings)
    {
        var mu = equations.Mu.ToArray();
        var order = Enumerable.Range(0, mu.Length).Where(k => mu[k] > 0).OrderBy(k => mu[k]).ToArray();
        double Error(in MomentEquations at, int k) => mu[k] * at.MuError(k) / Math.Sqrt(size);

        for (var i = 1; i < order.Length; i++)
        {
            var (lower, upper) = (order[i - 1], order[i]);
            if (mu[upper] - mu[lower] < Separated * (Error(equations, lower) + Error(equations, upper)))
            {
                warnings.Add(new("close-eigenvalues",
                    $"Eigenvalues {lower + 1} and {upper + 1} are the first pair too close to tell apart with {size} "
                    + "points. Such estimates are pushed apart, and their standard errors cannot be trusted."));
                return;
            }
        }
    }
}

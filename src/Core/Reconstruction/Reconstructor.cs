namespace Untruncate.Core;

/// <summary>
/// Recovers a normal covariance from the covariance inside the ball xᵀx ≤ ρ. Everywhere <c>rho</c> is the squared
/// radius. A zero eigenvalue stays zero, and the rest is solved in the lower dimension.
/// </summary>
public static class Reconstructor
{
    /// <summary>Reconstructs the eigenvalues λ from the truncated ones μ, in any order.</summary>
    /// <exception cref="InvalidInputException">An argument is malformed or past a limit.</exception>
    /// <exception cref="OutsideDomainException">μ is outside the domain of the method.</exception>
    /// <exception cref="ConvergenceException">The fixed-point method ran out of steps.</exception>
    public static Reconstruction Reconstruct(double rho, ReadOnlySpan<double> mu, ReconstructionOptions? options = null)
    {
        options ??= ReconstructionOptions.Default;
        Require.Problem(rho, mu, "mu");
        options.Validate(mu.Length);
        return options.Method switch
        {
            ReconstructionMethod.Exact or ReconstructionMethod.FixedPoint or ReconstructionMethod.Regularized =>
                IterativeMethods.Run(rho, mu.ToArray(), options),
            ReconstructionMethod.Mixed => Mix(rho, mu.ToArray(), options),
            _ => SeriesMethods.WarnOfValues(Series(rho, mu.ToArray(), options), floor: 0),
        };
    }

    /// <summary>Reconstructs Σ from the truncated covariance: diagonalises, reconstructs and rotates back.</summary>
    /// <inheritdoc cref="Reconstruct(double, ReadOnlySpan{double}, ReconstructionOptions)" path="/exception"/>
    public static Reconstruction Reconstruct(double rho, double[,] covariance, ReconstructionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(covariance);
        options ??= ReconstructionOptions.Default;
        Require.Positive(rho, "rho (the squared radius)");
        options.Validate(covariance.GetLength(0));
        var warnings = new List<Warning>();
        var axes = PrincipalAxes.Of(covariance, options.MatrixTolerance, warnings);
        Conditioning.WarnOfCollinearity(axes.Inflation(covariance), warnings);
        var result = Reconstruct(rho, axes.Variances, options);
        result.Notes.InsertRange(0, warnings);
        result.Covariance = axes.Compose(result.Lambda);
        return result;
    }

    /// <summary>
    /// Reconstructs the mean and Σ from the mean and covariance inside a region that need not be centred on the law,
    /// by the exact or the regularised method.
    /// </summary>
    /// <exception cref="InvalidInputException">An argument is malformed, or the method is another.</exception>
    /// <exception cref="NoNormalLawException">No normal law has these moments inside the region.</exception>
    /// <exception cref="ConvergenceException">The answer could not be verified.</exception>
    public static Reconstruction Reconstruct(
        Ellipsoid region, ReadOnlySpan<double> mean, double[,] covariance, ReconstructionOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(region);
        options ??= ReconstructionOptions.Default;
        options.Validate(region.Dimension);
        if (options.Method is not (ReconstructionMethod.Exact or ReconstructionMethod.Regularized))
        {
            throw new InvalidInputException(
                "The paper's methods need a ball centred on the mean. With a mean, a centre or a shape, the method is "
                + "exact or regularized.");
        }

        if (options.MatrixTolerance > 0)
        {
            covariance = MendedCovariance.Within(covariance, options.MatrixTolerance);
        }

        var (law, errors, warnings) = RegionEstimate.Of(region, mean, covariance, options);
        return new(options.Method, PrincipalAxes.Of(covariance).Variances, law.Lambda, warnings)
        {
            Mean = law.Mean,
            MeanError = errors?.Mean,
            Covariance = law.Covariance,
            StandardError = errors?.Lambda,
            Residual = law.Residual,
            Iterations = law.Iterations,
        };
    }

    /// <summary>The exact λ alone, written into the caller's buffers. Nothing is allocated.</summary>
    /// <param name="rho">The squared radius.</param>
    /// <param name="mu">The truncated eigenvalues.</param>
    /// <param name="lambda">Receives λ.</param>
    /// <param name="workspace">At least <see cref="WorkspaceLength"/> numbers, which are overwritten.</param>
    /// <exception cref="InvalidInputException">An argument is malformed or past a limit.</exception>
    /// <exception cref="OutsideDomainException">μ is outside (1.3).</exception>
    public static void Exact(double rho, ReadOnlySpan<double> mu, Span<double> lambda, Span<double> workspace)
    {
        OutsideDomainException.ThrowUnlessExact(rho, mu);
        Require.Buffer(lambda, mu.Length, mu, nameof(lambda));
        Require.Buffer(workspace, WorkspaceLength(mu.Length), mu, nameof(workspace));
        Require.Buffer(workspace, WorkspaceLength(mu.Length), lambda, nameof(workspace));
        var equations = new MomentEquations(rho, mu, lambda, workspace);
        Newton.Solve(ref equations);
        Newton.RefineNearFaces(equations);
        equations.TurnThetaIntoLambda();
    }

    /// <summary>How many doubles of workspace <see cref="Exact"/> needs for this many eigenvalues.</summary>
    /// <exception cref="InvalidInputException">That is not from 1 to <see cref="Limits.Spectrum"/>.</exception>
    public static int WorkspaceLength(int dimension)
    {
        Require.InRange(dimension, 1, Limits.Spectrum, "The number of eigenvalues");
        return MomentEquations.WorkspacePerEigenvalue * dimension;
    }

    private static Reconstruction Series(double rho, double[] mu, ReconstructionOptions options)
    {
        var result = SeriesMethods.Run(rho, mu, options);
        try
        {
            if (options.SampleSize is { } size)
            {
                StandardErrors.AddToSeries(result, rho, options, size);
            }
        }
        catch (ConvergenceException)
        {
            result.Notes.Add(new("no-standard-errors",
                "There are no standard errors: mu is so far from the moments of any normal law in this ball that its "
                + "sampling error could not be found. Check rho."));
        }

        return result;
    }

    private static Reconstruction Mix(double rho, double[] mu, ReconstructionOptions options)
    {
        var exact = IterativeMethods.Run(rho, mu, options);
        var series = Series(rho, mu, options);
        var ascending = mu.Where(value => value > 0).Order().Prepend(0).ToArray();
        var rank = ascending.Length - 1;
        var highestExact = ascending[Math.Min(options.ExactCount ?? (rank / 2), rank)];
        double[] Pick(double[] lower, double[] upper) =>
            [.. mu.Select((value, k) => value <= highestExact ? lower[k] : upper[k])];

        var mixed = new Reconstruction(
            options.Method, mu, Pick(exact.Lambda, series.Lambda), [.. exact.Notes.Union(series.Notes)])
        {
            Terms = series.Terms,
            Condition = exact.Condition,
            StandardError = series.StandardError is null ? null : Pick(exact.StandardError!, series.StandardError),
        };
        return SeriesMethods.WarnOfValues(mixed, highestExact);
    }
}

namespace Untruncate.Core;

/// <summary>
/// A reconstructed spectrum. Lists follow the order of μ, which ascends when it came from a matrix. The arrays belong
/// to the caller. A member that does not apply to the method or the input is null.
/// </summary>
public sealed class Reconstruction
{
    internal Reconstruction(ReconstructionMethod method, double[] mu, double[] lambda, List<Warning> warnings)
    {
        Method = method;
        Mu = mu;
        Lambda = lambda;
        Notes = warnings;
    }

    /// <summary>The method that was asked for, and used.</summary>
    public ReconstructionMethod Method { get; }

    /// <summary>The truncated eigenvalues μ: those that were given, or those of the given matrix.</summary>
    public double[] Mu { get; }

    /// <summary>The result: the eigenvalues λ of Σ, the covariance before truncation, in the unit of μ.</summary>
    public double[] Lambda { get; }

    /// <summary>Reasons not to take the result at face value, as sentences. They count eigenvalues from 1.</summary>
    public IReadOnlyList<string> Warnings => Notes.ConvertAll(warning => warning.Message);

    /// <summary>The same <see cref="Warnings"/>, each with a stable code.</summary>
    public IReadOnlyList<Warning> CodedWarnings => Notes;

    /// <summary>
    /// Σ, with the axes of the given matrix if the ball is centred. Null when the input was a spectrum.
    /// </summary>
    public double[,]? Covariance { get; internal set; }

    /// <summary>λₖ⁽ⁿ⁾ at [n][k], to 1e-10 of the largest, for the perturbative, Padé and mixed methods.</summary>
    public double[][]? Terms { get; internal init; }

    /// <summary>
    /// Σⱼ |∂ log λₖ/∂ log μⱼ| to within 0.5%, for all methods but the series and its Padé approximant. That of the
    /// mixed method is of the exact solution.
    /// </summary>
    public double[]? Condition { get; internal init; }

    /// <summary>
    /// The largest relative difference between μ and the one that λ implies, for the exact, fixed-point and
    /// regularised methods.
    /// </summary>
    public double? Residual { get; internal init; }

    /// <summary>The number of steps, for the exact, fixed-point and regularised methods.</summary>
    public int? Iterations { get; internal init; }

    /// <summary>
    /// The standard error of each λₖ, when the sample size is known. It does not include the bias of a series.
    /// </summary>
    public double[]? StandardError { get; internal set; }

    /// <summary>The mean of the whole law, when the input was a mean and a matrix inside an ellipsoid.</summary>
    public double[]? Mean { get; internal init; }

    /// <summary>The standard error of each entry of <see cref="Mean"/>, when the sample size is known.</summary>
    public double[]? MeanError { get; internal init; }

    internal List<Warning> Notes { get; }
}

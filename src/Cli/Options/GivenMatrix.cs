using Untruncate.Core;
using Untruncate.Files;

namespace Untruncate.Cli;

/// <summary>
/// A user's covariance, mended of what its rounding explains, with a warning for each kind of change.
/// </summary>
internal sealed class GivenMatrix
{
    private readonly MendedCovariance mended;

    public GivenMatrix(MatrixFile file, string name, List<Warning> warnings)
    {
        (Names, Text) = (file.Names, file.Text);
        try
        {
            mended = MendedCovariance.Of(file.Entries, file.Uncertainty);
        }
        catch (InvalidInputException fault)
        {
            throw new InvalidInputException($"{name}: {fault.Message}");
        }

        if (mended.Asymmetry > 0)
        {
            warnings.Add(new("asymmetry-rounded", $"{name} is symmetric only to its printed digits or its precision: "
                + $"mirrored entries differ by up to {Table.Number(mended.Asymmetry, 2)} and were merged."));
        }

        if (mended.RestoredZeroRowSums)
        {
            warnings.Add(new("zero-row-sums", $"The rows of {name} sum to 0 within their printed digits or their "
                + "precision, as those of centred log-ratios do, so one eigenvalue was taken for zero."));
        }

        if (mended.NegativeEigenvalues > 0)
        {
            warnings.Add(new("negative-eigenvalue-rounded",
                $"Negative eigenvalues that sum to {Table.Number(mended.NegativeSum, 2)} are within the rounding of "
                + "the matrix's printed digits or its precision, and were taken for zero."));
        }
    }

    public double[,] Entries => mended.Covariance;

    public string[]? Names { get; }

    /// <summary>The entries digit for digit, before any mending; null for a large matrix.</summary>
    public string[,]? Text { get; }

    /// <summary>A small positive eigenvalue may be real, so it stays. Only a series is moved far by that.</summary>
    public void WarnOfRounding(Reconstruction result, List<Warning> warnings)
    {
        if (result.Terms is not null && mended.MayBeSingular)
        {
            warnings.Add(new("possible-zero",
                $"The eigenvalue {Table.Number(Array.Find(result.Mu, value => value > 0), 2)} may be a zero that the "
                + "matrix's printed digits hide. The series counts it as a dimension; if it is zero, give the "
                + "eigenvalues with --mu."));
        }
    }
}

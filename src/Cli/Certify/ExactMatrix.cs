using Rationals;
using Untruncate.Core;
using Untruncate.Exact;

namespace Untruncate.Cli;

/// <summary>A matrix read as exact decimals. Where mirrored entries differ, their mean stands for both.</summary>
internal sealed class ExactMatrix
{
    private readonly Rational[,] written;
    private readonly (int I, int J)[] cells;

    public ExactMatrix(int size, Func<int, int, string> text)
    {
        written = new Rational[size, size];
        cells = [.. Enumerable.Range(0, size * size).Select(cell => Math.DivRem(cell, size))];
        foreach (var (i, j) in cells)
        {
            written[i, j] = ExactInput.One($"Row {i + 1}, column {j + 1} of the matrix", text(i, j));
        }
    }

    public int Size => written.GetLength(0);

    public bool IsSymmetric => cells.All(at => written[at.I, at.J] == written[at.J, at.I]);

    /// <summary>What a proof from this matrix is about, for boundScope.</summary>
    public string Scope(string name) =>
        $"{(IsSymmetric ? "" : "the means of the mirrored entries of ")}{name}; the diagonalisation is included";

    /// <summary>Refuses mirrored entries whose correlations differ by more than single precision explains.</summary>
    public void RequireNearlySymmetric()
    {
        var (entries, uncertainty) = (new double[Size, Size], new double[Size, Size]);
        double Deviation(int k) => Math.Sqrt(Math.Abs(Doubles.Nearest(written[k, k])));
        foreach (var (i, j) in cells)
        {
            (entries[i, j], uncertainty[i, j]) = (Doubles.Nearest(written[i, j]), 1e-6 * Deviation(i) * Deviation(j));
        }

        MendedCovariance.Of(entries, uncertainty);
    }

    /// <exception cref="InvalidInputException">The matrix is indefinite.</exception>
    public Certificate Prove(Rational rho, int digits = 20)
    {
        var mean = new Rational[Size, Size];
        foreach (var (i, j) in cells)
        {
            mean[i, j] = (written[i, j] + written[j, i]) / 2;
        }

        try
        {
            return Certificate.ProveMatrix(rho, mean, digits);
        }
        catch (ArgumentException indefinite)
        {
            throw new InvalidInputException(
                $"{indefinite.Message} If it is a rounded singular matrix, only its "
                + "eigenvalues can be certified, with --mu.");
        }
    }
}

using Rationals;

namespace Untruncate.Exact;

/// <summary>A proof that (1.1) has a solution λ, its only one, inside a box.</summary>
public sealed class Certificate
{
    /// <summary>The most digits that <see cref="Prove"/> takes.</summary>
    public const int MaxDigits = 1000;

    /// <summary>The most rows that <see cref="ProveMatrix"/> takes.</summary>
    public const int MaxRows = 50;

    /// <summary>Far past the limit of cost, and small enough for its bits to be counted without overflow.</summary>
    private const int FinestResolution = 100_000_000;

    /// <summary>Redoes the proof with another number of bits.</summary>
    private readonly Func<int, Certificate> redo;
    private readonly int bits;

    internal Certificate(Rational rho, IEnumerable<Rational> spectrum, int bits)
    {
        Rational[] mu = [.. spectrum.Select(value => value.CanonicalForm)];
        (redo, this.bits) = (finer => new(rho, mu, finer), bits);
        if (rho.Sign <= 0 || mu.Length == 0 || mu.Any(value => value.Sign < 0))
        {
            throw new ArgumentException("ρ must be positive, and μ must have entries, none of them negative.");
        }

        var largest = mu.Max();
        var critical = (mu.Sum() + (2 * largest)).CanonicalForm;
        if (rho <= critical)
        {
            throw new NoSolutionException(Array.IndexOf(mu, largest), critical, rho == critical);
        }

        // A direction with μ = 0 has λ = 0, and takes no part in the truncation. Tied μ have tied λ.
        var ties = mu.Where(value => !value.IsZero).CountBy(value => value).OrderByDescending(tie => tie.Key).ToArray();
        var (means, counts) = (Array.ConvertAll(ties, tie => tie.Key / rho), Array.ConvertAll(ties, tie => tie.Value));
        var theta = largest.IsZero ? [] : new InverseProblem(means, counts).Solve(bits);
        var lambda = ties.Zip(theta).ToDictionary(pair => pair.First.Key, pair => rho / (2 * pair.Second));
        Lambda = [.. mu.Select(value => lambda.GetValueOrDefault(value, Interval.Of(0, bits)))];
        Mu = [.. mu.Select(value => Interval.Of(value, bits))];
    }

    private Certificate(Rational rho, Rational[][] matrix, int bits)
    {
        (redo, this.bits) = (finer => new(rho, matrix, finer), bits);
        (Mu, Lambda) = MatrixProblem.Solve(rho, matrix, bits);
    }

    /// <summary>Encloses each μ: in the order given, or ascending for a matrix.</summary>
    public IReadOnlyList<Interval> Mu { get; }

    /// <summary>The box: one interval for each μ, in the same order.</summary>
    public IReadOnlyList<Interval> Lambda { get; }

    /// <summary>Encloses each λ in an interval whose width is at most 10^−(digits+2) of it.</summary>
    /// <exception cref="NoSolutionException">μ is not inside the domain (1.3).</exception>
    /// <exception cref="CostLimitException">The proof would cost too much.</exception>
    /// <exception cref="NotProvedException">No proof was found.</exception>
    /// <exception cref="ArgumentException">
    /// ρ is not positive, μ is empty or has a negative entry, or the digits are not from 1 to <see cref="MaxDigits"/>.
    /// </exception>
    public static Certificate Prove(Rational rho, IEnumerable<Rational> mu, int digits = 20) =>
        new(rho, mu, BitsOfBox(digits));

    /// <summary>
    /// As <see cref="Prove"/>, for the eigenvalues of a truncated covariance, ascending. The diagonalisation is part
    /// of the proof.
    /// </summary>
    /// <exception cref="ArgumentException">The matrix is not exactly symmetric and semidefinite.</exception>
    /// <exception cref="NoSolutionException">Its eigenvalues are not inside the domain (1.3).</exception>
    /// <exception cref="CostLimitException">It is past <see cref="MaxRows"/>, or would cost too much.</exception>
    /// <exception cref="NotProvedException">No proof was found.</exception>
    public static Certificate ProveMatrix(Rational rho, Rational[,] covariance, int digits = 20)
    {
        var all = Enumerable.Range(0, covariance.GetLength(0)).ToArray();
        if (all.Length > MaxRows)
        {
            throw new CostLimitException($"A matrix is certified up to {MaxRows} rows, but this one has {all.Length}.");
        }

        if (rho.Sign <= 0 || all.Length == 0 || covariance.GetLength(1) != all.Length
            || all.Any(i => all.Any(j => covariance[i, j] != covariance[j, i])))
        {
            throw new ArgumentException("ρ must be positive, and the matrix must be square, symmetric and not empty.");
        }

        Rational[][] rows = [.. all.Select(i => Array.ConvertAll(all, j => covariance[i, j].CanonicalForm))];
        return new(rho, rows, BitsOfBox(digits));
    }

    /// <summary>
    /// Encloses maxₖ |candidateₖ/λₖ − 1|, or gives null if that is infinite because some λₖ is 0 and its candidate is
    /// not. The precision is raised until the ends agree to one part in a thousand. They may be further apart only
    /// for an error below 10^−resolution, or at the limit of cost.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">There is not one candidate for each λ.</exception>
    public Interval? RelativeError(IReadOnlyList<Rational> candidate, int resolution = 1200) =>
        RelativeError(candidate, BitsFor(Math.Clamp(resolution, 0, FinestResolution) + 4), redo);

    /// <summary>The same, where <paramref name="prove"/> redoes the proof with more bits, up to the finest.</summary>
    internal Interval? RelativeError(IReadOnlyList<Rational> candidate, int finest, Func<int, Certificate> prove)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual<int>(candidate.Count, Lambda.Count);
        if (candidate.Zip(Lambda).Any(pair => !pair.Second.IsPositive && !pair.First.IsZero))
        {
            return null;
        }

        var errors = candidate.Zip(Lambda, (c, side) => side.IsPositive ? ((c / side) - 1).Abs() : side).ToArray();
        var error = Interval.Between(errors.Max(e => e.Lower), errors.Max(e => e.Upper), bits);
        if (1000 * error.Width <= error.Lower || bits >= finest)
        {
            return error;
        }

        try
        {
            return prove(Math.Min(2 * bits, finest)).RelativeError(candidate, finest, prove);
        }
        catch (CostLimitException)
        {
            return error;
        }
    }

    private static int BitsOfBox(int digits)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(digits);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(digits, MaxDigits);
        return BitsFor(digits + 2);
    }

    // 10/3 is above log₂ 10, and the spare digit covers the division that turns θ into λ.
    private static int BitsFor(int digits) => 10 * (digits + 1) / 3;
}

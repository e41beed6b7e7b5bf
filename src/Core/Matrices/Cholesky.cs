using System.Runtime.CompilerServices;

namespace Untruncate.Core;

/// <summary>
/// Cholesky's factorisation with pivoting, which stops when no variable has any variance left to explain (Higham,
/// Accuracy and Stability of Numerical Algorithms, 2002, section 10.3).
/// </summary>
internal readonly struct Cholesky
{
    // A pivot is at least this share of the largest, which keeps the rank visible. Among those the one that is largest
    // in the user's units goes first, so that the columns come out graded and need only small rotations.
    private const double PivotShare = 1.0 / 64;

    private readonly Correlation matrix;

    /// <summary>
    /// Factors the matrix plus <paramref name="shift"/> · I, with pivots above <paramref name="floor"/>.
    /// </summary>
    public Cholesky(Correlation matrix, double shift, double floor)
    {
        var size = matrix.Size;
        (this.matrix, Lower, Order, SmallestPivot) = (matrix, new(size, size), new int[size], double.PositiveInfinity);

        // Until a row is a pivot, its diagonal entry holds the variance that is still unexplained.
        for (var i = 0; i < size; i++)
        {
            (Order[i], Lower[i, i]) = (i, matrix.Entries[i, i] + shift);
        }

        for (; Rank < size && ChoosePivot(floor) is >= 0 and var chosen; Rank++)
        {
            var j = Rank;
            (Order[j], Order[chosen]) = (Order[chosen], Order[j]);
            (Lower[j, j], Lower[chosen, chosen]) = (Lower[chosen, chosen], Lower[j, j]);
            for (var k = 0; k < j; k++)
            {
                (Lower[j, k], Lower[chosen, k]) = (Lower[chosen, k], Lower[j, k]);
            }

            SmallestPivot = Math.Min(SmallestPivot, Lower[j, j]);
            var root = Lower[j, j] = Math.Sqrt(Lower[j, j]);
            for (var i = j + 1; i < size; i++)
            {
                // The rounding left in a large variable that is already explained would swamp a small one.
                var left = Unexplained(j, i);
                var entry = Lower[i, j] = Lower[i, i] <= floor && Math.Abs(left) <= floor ? 0 : left / root;
                Lower[i, i] -= entry * entry;
            }
        }
    }

    /// <summary>The factor, in its first <see cref="Rank"/> columns. Row i belongs to the variable Order[i].</summary>
    public Rows Lower { get; }

    public int[] Order { get; }

    public int Rank { get; }

    public double SmallestPivot { get; }

    public bool IsComplete => Rank == matrix.Size;

    /// <summary>Whether the factor gives every entry of the unshifted matrix to within this much.</summary>
    public bool LeavesAtMost(double error)
    {
        for (var i = Rank; i < matrix.Size; i++)
        {
            for (var j = Rank; j <= i; j++)
            {
                if (!(Math.Abs(Unexplained(i, j)) <= error))
                {
                    return false;
                }
            }
        }

        return true;
    }

    /// <summary>The columns of the factor, last first, with the variables in their own order.</summary>
    public Rows Columns()
    {
        var columns = new Rows(Rank, matrix.Size);
        for (var i = 0; i < matrix.Size; i++)
        {
            for (var j = Math.Min(i, Rank - 1); j >= 0; j--)
            {
                columns[Rank - 1 - j, Order[i]] = Lower[i, j];
            }
        }

        return columns;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Unexplained(int i, int j) =>
        matrix.Entries[Order[i], Order[j]] - Rows.Dot(Lower[i][..Rank], Lower[j]);

    /// <summary>The next pivot's row, or −1.</summary>
    private int ChoosePivot(double floor)
    {
        var least = floor;
        for (var i = Rank; i < matrix.Size; i++)
        {
            least = Math.Max(least, PivotShare * Lower[i, i]);
        }

        var (chosen, best) = (-1, -1.0);
        for (var i = Rank; i < matrix.Size; i++)
        {
            var variance = Lower[i, i] * matrix.Scales[Order[i]] * matrix.Scales[Order[i]];
            if (Lower[i, i] > least && variance > best)
            {
                (chosen, best) = (i, variance);
            }
        }

        return chosen;
    }
}

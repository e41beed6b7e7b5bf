namespace Untruncate.Exact;

/// <summary>Gauss's elimination at any precision. Its result is a guess, with no bound on the error.</summary>
internal static class SymmetricSystem
{
    /// <summary>Solves a positive definite system whose rows end in their right sides, and overwrites them.</summary>
    public static Dyadic[] Solve(Dyadic[][] rows, int bits)
    {
        var n = rows.Length;
        for (var pivot = 0; pivot < n; pivot++)
        {
            for (var row = pivot + 1; row < n; row++)
            {
                var factor = -Dyadic.Quotient(rows[pivot][row], rows[pivot][pivot], bits);
                for (var column = row; column <= n; column++)
                {
                    rows[row][column] = Dyadic.Sum(rows[row][column], factor * rows[pivot][column], bits);
                }
            }
        }

        var solution = new Dyadic[n];
        for (var row = n - 1; row >= 0; row--)
        {
            var rest = Counting.Between(row + 1, n - 1)
                .Aggregate(rows[row][n], (sum, column) => Dyadic.Sum(sum, -rows[row][column] * solution[column], bits));
            solution[row] = Dyadic.Quotient(rest, rows[row][row], bits);
        }

        return solution;
    }
}

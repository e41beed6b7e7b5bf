using System.Numerics;
using Rationals;

namespace Untruncate.Exact;

/// <summary>The rank of a matrix of rationals, by elimination in integers (Bareiss, Math. Comp. 22, 1968).</summary>
internal static class ExactRank
{
    /// <summary>How often the value is an eigenvalue of a symmetric matrix.</summary>
    public static int Multiplicity(Rational[][] matrix, Rational value)
    {
        // Scaling a row or a column keeps the rank, and takes the units out of the integers.
        var columns = matrix.Select((row, i) => Whole(row.Select((entry, j) => i == j ? entry - value : entry)))
            .ToArray();
        var rows = matrix.Select((_, j) => Whole(columns.Select(column => (Rational)column[j]))).ToList();
        var longest = rows.Max(row => row.Max(entry => entry.GetBitLength()));
        Work.Require(Math.Pow(matrix.Length, 3) * Work.OfProduct((int)(longest * matrix.Length / 3)));

        var previous = BigInteger.One;
        for (var column = 0; column < matrix.Length; column++)
        {
            var pivot = rows.Find(row => !row[column].IsZero);
            if (pivot is null)
            {
                continue;
            }

            // Each entry becomes a minor of the matrix, so the division leaves no remainder.
            rows.Remove(pivot);
            foreach (var row in rows)
            {
                for (var j = column + 1; j < matrix.Length; j++)
                {
                    row[j] = ((row[j] * pivot[column]) - (row[column] * pivot[j])) / previous;
                }
            }

            previous = pivot[column];
        }

        return rows.Count;
    }

    /// <summary>Integers without a common factor, in the same proportions.</summary>
    private static BigInteger[] Whole(IEnumerable<Rational> entries)
    {
        Rational[] line = [.. entries];
        var common = line.Aggregate(BigInteger.One, (multiple, entry) =>
            multiple / BigInteger.GreatestCommonDivisor(multiple, entry.Denominator) * entry.Denominator);
        var whole = Array.ConvertAll(line, entry => common / entry.Denominator * entry.Numerator);
        var factor = whole.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor);
        return factor.IsZero ? whole : Array.ConvertAll(whole, entry => entry / factor);
    }
}

using Rationals;

namespace Untruncate.Exact;

/// <summary>Encloses the eigenvalues of a symmetric matrix of rationals. docs/twin.md has the proof.</summary>
internal static class Eigenvalues
{
    /// <summary>Ascending. A zero is exact, and each of the others has that many correct bits.</summary>
    /// <exception cref="ArgumentException">An eigenvalue is negative.</exception>
    public static Interval[] OfCovariance(Rational[][] matrix, int bits)
    {
        Rational[] sizes = [.. matrix.SelectMany(row => row).Where(entry => !entry.IsZero).Select(Rational.Abs)];
        var largest = sizes.DefaultIfEmpty(1).Max();
        var variances = matrix.Select((row, k) => row[k]).Where(variance => variance.Sign > 0);
        var zeros = new Lazy<int>(() => ExactRank.Multiplicity(matrix, 0));
        Rational[][] scaled = [.. matrix.Select(row => Array.ConvertAll(row, entry => entry / largest))];

        // The error is a share of the largest entry, so small eigenvalues need spare bits. They double, so the limit of
        // cost ends this.
        var spread = (int)Decimals.Log2(largest / variances.DefaultIfEmpty(largest).Min());
        for (var spare = spread + (2 * Interval.GuardBits); ; spare *= 2)
        {
            var precision = bits + spare;
            var products = (4 * GuessedAxes.UsualSweeps) + 6;
            Work.Require(products * Math.Pow(matrix.Length, 3) * Work.OfProduct(precision) / 3);
            var guess = GuessedAxes.Of(scaled, precision);
            var values = Array.ConvertAll(Around(scaled, guess, precision), x => x * largest);
            if (values[0].IsNegative)
            {
                throw new ArgumentException("The matrix is indefinite, so it is no covariance: read exactly, it has "
                    + $"the negative eigenvalue {Decimals.Above(values[0].Upper, 3)}.");
            }

            // Every true zero is among those that are not shown to be positive. If the counts agree, they are the same.
            var unclear = values.Count(value => !value.IsPositive);
            if (values.Skip(unclear).All(value => value.IsAccurateTo(bits)) && (unclear == 0 || unclear == zeros.Value))
            {
                return [.. values.Select(value => value.IsPositive ? value : Interval.Of(0, bits))];
            }
        }
    }

    /// <summary>From any nearly orthonormal vectors: the k-th interval holds the k-th smallest eigenvalue.</summary>
    public static Interval[] Around(Rational[][] matrix, Dyadic[][] guess, int bits)
    {
        Interval[][] axes = [.. guess.Select(axis => Array.ConvertAll(axis, entry => Interval.Of(entry, bits)))];
        Interval[][] entries = [.. matrix.Select(row => Array.ConvertAll(row, entry => Interval.Of(entry, bits)))];
        var turned = Products(Products(axes, entries), axes);
        Rational[] centres = [.. turned.Select((row, k) => row[k].Lower)];

        // Weyl's theorem for the distance from a diagonal matrix, and Ostrowski's for the lack of orthogonality (Horn
        // and Johnson, Matrix Analysis, chapter 4).
        var stretch = 1 + Distance(Products(axes, axes), _ => 1, bits);
        var shift = Distance(turned, k => centres[k], bits);
        return stretch.IsPositive
            ? [.. centres.Order().Select(centre => (centre + shift) / stretch)]
            : throw new NotProvedException("Not proved: no orthogonal axes were found for the matrix.");
    }

    private static Interval[][] Products(Interval[][] left, Interval[][] right) =>
        [.. left.Select(x => Array.ConvertAll(right, y => Interval.Sum(x.Zip(y, (a, b) => a * b))))];

    /// <summary>± the largest row sum of |matrix − diagonal|, which bounds the norm of a symmetric matrix.</summary>
    private static Interval Distance(Interval[][] matrix, Func<int, Rational> diagonal, int bits) => matrix
        .Select((row, i) => Interval.Sum(row.Select((entry, j) => (i == j ? entry - diagonal(i) : entry).Abs())))
        .Aggregate(Interval.Of(0, bits), (hull, sum) => hull.Hull(sum)).EitherSign();
}

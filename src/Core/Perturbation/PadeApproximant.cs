namespace Untruncate.Core;

/// <summary>
/// The rational function p(ε)/q(ε) that matches a series as far as it is known (Baker and Graves-Morris, Padé
/// Approximants, 1996). At order n the degree of q is ⌊n/2⌋, and p takes the rest.
/// </summary>
internal readonly struct PadeApproximant
{
    // Finer than the spacing of the poles of an approximant of degree 16, short of a near-double pole.
    private const int PoleGrid = 64;

    // A zero of q where p vanishes to this fraction of its terms cancels, and is no pole.
    private const double Cancelled = 1e-9;

    // A pivot this far below the leading term, which is 1, is far below the rounding error of the terms.
    private const double Negligible = 1e-25;

    private readonly double[] numerator;
    private readonly double[] denominator;

    /// <param name="series">The terms, divided by the first.</param>
    public PadeApproximant(double[] series)
    {
        var degree = (series.Length - 1) / 2;
        numerator = new double[series.Length - degree];
        denominator = Denominator(series, degree);
        for (var i = 0; i < numerator.Length; i++)
        {
            for (var j = 0; j <= Math.Min(i, degree); j++)
            {
                numerator[i] += denominator[j] * series[i - j];
            }
        }
    }

    /// <summary>The value at ε = 1.</summary>
    public double Value => At(numerator, 1) / At(denominator, 1);

    /// <summary>The first pole on the way from Tallis's limit, ε = 0, to the solution, ε = 1.</summary>
    public double? FirstPole()
    {
        var leading = Array.Find(denominator, coefficient => coefficient != 0);
        for (var i = 1; i <= PoleGrid; i++)
        {
            var (low, high) = ((i - 1.0) / PoleGrid, (double)i / PoleGrid);
            if (At(denominator, high) * leading > 0)
            {
                continue;
            }

            for (var halvings = 0; halvings < 50; halvings++)
            {
                var middle = (low + high) / 2;
                (low, high) = At(denominator, middle) * leading > 0 ? (middle, high) : (low, middle);
            }

            if (Math.Abs(At(numerator, high)) > Cancelled * At(Array.ConvertAll(numerator, Math.Abs), high))
            {
                return high;
            }

            leading = -leading;
        }

        return null;
    }

    /// <summary>
    /// The null vector of lowest degree of the Padé equations. Tied eigenvalues and weak truncation make them singular
    /// as a matter of course, which a library's solver answers with NaN.
    /// </summary>
    private static double[] Denominator(double[] series, int degree)
    {
        var rows = new double[degree][];
        for (var i = 0; i < degree; i++)
        {
            rows[i] = series[^(degree + 1 + i)..^i];
            Array.Reverse(rows[i]);
        }

        var rank = 0;
        while (rank < degree && Eliminate(rows, rank))
        {
            rank++;
        }

        var q = new double[degree + 1];
        q[rank] = 1;
        for (var i = rank - 1; i >= 0; i--)
        {
            for (var j = i + 1; j <= rank; j++)
            {
                q[i] -= rows[i][j] * q[j];
            }

            q[i] /= rows[i][i];
        }

        return q;
    }

    /// <summary>One step of Gaussian elimination with row pivoting. False if the column has no pivot.</summary>
    private static bool Eliminate(double[][] rows, int column)
    {
        for (var i = column + 1; i < rows.Length; i++)
        {
            if (Math.Abs(rows[i][column]) > Math.Abs(rows[column][column]))
            {
                (rows[i], rows[column]) = (rows[column], rows[i]);
            }
        }

        var pivot = rows[column];
        if (Math.Abs(pivot[column]) < Negligible)
        {
            return false;
        }

        foreach (var row in rows.AsSpan(column + 1))
        {
            var factor = row[column] / pivot[column];
            for (var j = column + 1; j < row.Length; j++)
            {
                row[j] -= factor * pivot[j];
            }
        }

        return true;
    }

    private static double At(double[] polynomial, double x)
    {
        var value = 0.0;
        for (var j = polynomial.Length - 1; j >= 0; j--)
        {
            value = (value * x) + polynomial[j];
        }

        return value;
    }
}

using Rationals;
using static Untruncate.Exact.OffCentreSeries;

namespace Untruncate.Exact;

/// <summary>Enclosures of what is left of a normal law inside a ball.</summary>
/// <param name="Alpha">The probability of the ball.</param>
/// <param name="Mean">The mean inside the ball.</param>
/// <param name="Covariance">The rows of the covariance about that mean.</param>
public sealed record EnclosedLaw(
    Interval Alpha, IReadOnlyList<Interval> Mean, IReadOnlyList<IReadOnlyList<Interval>> Covariance);

public static partial class Enclose
{
    /// <summary>
    /// A normal law with any mean and a positive definite covariance Σ, inside the ball xᵀx ≤ ρ. Each entry of the
    /// moments is enclosed to 2^−bits of the standard deviations inside the ball. The cost grows with ρ‖Σ⁻¹‖ and v³.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// ρ is not positive, or Σ is not symmetric, positive definite and of the size of the mean.
    /// </exception>
    public static EnclosedLaw OffCentre(
        Rational rho, IReadOnlyList<Rational> mean, IReadOnlyList<IReadOnlyList<Rational>> covariance, int bits) =>
        OffCentre(rho, mean, covariance, Work.Precision(bits, products: bits), aim: bits + Interval.GuardBits);

    /// <summary>The same, from a first plan for <paramref name="aim"/> bits.</summary>
    internal static EnclosedLaw OffCentre(
        Rational rho, IReadOnlyList<Rational> mean, IReadOnlyList<IReadOnlyList<Rational>> covariance, int bits,
        int aim)
    {
        var size = mean.Count;
        if (rho.Sign <= 0 || size == 0 || covariance.Count != size || covariance.Any(row => row.Count != size))
        {
            throw new ArgumentException("ρ must be positive, and Σ must have a row and a column for each mean.");
        }

        Work.Require(Math.Pow(size, 5) / 10);
        var (theta, determinant) = Invert(Table(size, (k, l) => 2 * covariance[k][l] / rho));
        var pull = Array.ConvertAll(theta, row => row.Zip(mean, (x, y) => x * y).Sum());
        var top = theta.Max(row => row.Select(Rational.Abs).Sum());

        // The aim doubles, so the limit of cost ends this.
        for (; ; aim *= 2)
        {
            Interval[] Beta(int precision) => [.. pull.Select(entry => entry / Interval.Of(rho, precision).Sqrt())];
            var (terms, working) = OffCentrePlan(size, top, Margin(Beta(aim)), aim);
            var series = new OffCentreSeries(theta, Beta(working), top, terms);
            if (!series.Mass.IsAccurateTo(bits + SpareBits))
            {
                continue;
            }

            var first = Array.ConvertAll(series.First, sum => sum / series.Mass);
            var second = Table(size, (k, l) => (series.Second[k][l] / series.Mass) - (first[k] * first[l]));
            var smallest = second.Select((row, k) => row[k].Lower).Min();
            if (first.Concat(second.SelectMany(row => row)).All(x => x.Width < smallest * Exactly.Scale(1, 2, -bits)))
            {
                var exponent = Interval.Of(-top - (pull.Zip(mean, (x, y) => x * y).Sum() / rho), working);
                var constant = BallSeries.Constant(Interval.Of(1 / determinant, working), size, working);
                return new(
                    (series.Mass * constant * exponent.Exp()).WithBits(bits).Meet(Interval.Between(0, 1, bits)),
                    [.. first.Select(x => x * Interval.Of(rho, working).Sqrt())],
                    Table(size, (k, l) => second[k][l] * rho));
            }
        }
    }

    /// <summary>Enough terms to bring the remainder below the first term, and the bits that they may lose.</summary>
    internal static (int Terms, int Bits) OffCentrePlan(int size, Rational top, Rational omega, int aim)
    {
        var (radius, margin) = (double.Exp2(Decimals.Log2(top + omega)), double.Exp2(Decimals.Log2(omega)));
        var bits = aim + (3 * radius);
        double Cost(double count) => count * size * size * (size + 2) * 4 * Work.OfProduct((int)Math.Min(bits, 1e9));
        Work.Require(Cost(2 * radius));

        // The terms shrink once they number more than the radius, which the cost above limits. So the excess falls
        // without bound.
        var (terms, excess) = (0, aim + (1.5 * margin) + ((size + 3) / 2.0 * Math.Log2(radius / margin)));
        while (excess > 0)
        {
            excess += Math.Log2(radius / ((size / 2.0) + ++terms));
        }

        Work.Require(Cost(terms));
        return (terms, (int)bits);
    }

    /// <summary>
    /// The inverse and the determinant, by Gauss–Jordan elimination. Positive pivots prove definiteness.
    /// </summary>
    private static (Rational[][] Inverse, Rational Determinant) Invert(Rational[][] matrix)
    {
        var (size, determinant) = (matrix.Length, Rational.One);
        var isSymmetric = Enumerable.Range(0, size).All(k => matrix[k].SequenceEqual(matrix.Select(row => row[k])));
        for (var p = 0; p < size; p++)
        {
            var (old, pivot) = (matrix, matrix[p][p]);
            if (!isSymmetric || pivot.Sign <= 0)
            {
                throw new ArgumentException("Σ must be symmetric and positive definite.");
            }

            determinant = (determinant * pivot).CanonicalForm;
            matrix = Table(size, (k, l) => ((k == p, l == p) switch
            {
                (true, true) => 1 / pivot,
                (true, false) => old[p][l] / pivot,
                (false, true) => -old[k][p] / pivot,
                _ => old[k][l] - (old[k][p] * old[p][l] / pivot),
            }).CanonicalForm);
        }

        return (matrix, determinant);
    }
}

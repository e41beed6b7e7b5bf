using MathNet.Numerics.LinearAlgebra;
using Untruncate.Core;
using Untruncate.Exact;

namespace Untruncate.Benchmarks;

/// <summary>
/// The errors for covariances in mixed units. Each matrix is built at 200 bits from chosen eigenvalues and axes, and
/// the twin gives its λ. Rounding the entries to doubles counts as part of the error.
/// </summary>
internal static class GradedMatrices
{
    private const double Bound = 1e-12;

    private static readonly (int Least, int Most)[] Sizes = [(2, 8), (9, 24)];
    private static readonly int[] Decades = [1, 12, 24];

    /// <summary>Prints the peak errors, and says whether all are within the documented bound.</summary>
    public static bool Print(int seed, int cases)
    {
        var random = new Random(seed);
        Markdown.Header("Rows", "Decades", "μ ÷ κ", "λ ÷ (κ · condition)", "Whitened Σ ÷ (κ · condition)", "Largest κ");
        var passed = true;
        foreach (var ((least, most), decades) in Sizes.SelectMany(_ => Decades, (sizes, decades) => (sizes, decades)))
        {
            // The twin takes far longer over the larger matrices.
            var peaks = Enumerable.Range(0, least == 2 ? cases : (cases + 9) / 10)
                .Select(_ => Errors(random, random.Next(least, most + 1), decades))
                .Aggregate((first, second) => [.. first.Zip(second, Math.Max)]);
            Markdown.Row([$"{least} to {most}", $"{decades}", .. peaks.Select(peak => $"{peak:0e0}")]);
            passed &= peaks[..^1].All(peak => peak <= Bound);
        }

        return passed;
    }

    /// <summary>The columns of the table. κ is the condition number of the correlation matrix.</summary>
    private static double[] Errors(Random random, int size, int decades)
    {
        var (unit, isTied) = (Math.Pow(10, random.Next(-1, 2) * 250), random.Next(3) == 0);
        double[] mu = [.. Enumerable.Range(0, size).Select(_ => isTied ? random.Next(3) / 2.0 : random.NextDouble())
            .Select(share => unit * Math.Pow(10, decades * share)).Order()];
        var rho = Domain.SmallestRho(mu) * (1 + Math.Pow(10, 1 - (4 * random.NextDouble())));
        var axes = Axes(random, mu);
        var entries = Matrix<double>.Build.Dense(size, size, (i, j) =>
            Doubles.Nearest(Sum(size, k => axes[k][i] * axes[k][j] * Precisely(mu[k]))));
        var kappa = entries.MapIndexed((i, j, x) => x / Math.Sqrt(entries[i, i]) / Math.Sqrt(entries[j, j]))
            .ConditionNumber();

        var result = Reconstructor.Reconstruct(rho, entries.ToArray());
        var lambda = Certificate.Prove(Exactly.FromDouble(rho), mu.Select(Exactly.FromDouble), digits: 16).Lambda;
        var whitened = axes.SelectMany((axis, k) =>
        {
            Interval[] image = [.. mu.Select((_, i) => Sum(size, j => Precisely(result.Covariance![i, j]) * axis[j]))];
            return axes.Select((other, l) =>
                (Sum(size, i => other[i] * image[i]) / (lambda[k] * lambda[l]).Sqrt()) - (k == l ? 1 : 0));
        });

        static double Peak(IEnumerable<Interval> errors) => errors.Max(error => Doubles.Above(error.Abs()));
        var both = kappa * result.Condition!.Max();
        return
        [
            Peak(result.Mu.Zip(mu, (value, truth) => (Precisely(value) / Precisely(truth)) - 1)) / kappa,
            Peak(result.Lambda.Zip(lambda, (value, truth) => (Precisely(value) / truth) - 1)) / both,
            Peak(whitened) / both,
            kappa,
        ];
    }

    /// <summary>
    /// Two axes mix by about the ratio of their lengths, as a change of units has it, or by several times that, which
    /// brings the correlations near ±1. The variables come in any order.
    /// </summary>
    private static Interval[][] Axes(Random random, double[] mu)
    {
        var (order, reach) = (Enumerable.Range(0, mu.Length).ToArray(), 1 + (random.Next(2) * 20.0 / mu.Length));
        random.Shuffle(order);
        Interval[][] axes = [.. mu.Select((_, k) => Array.ConvertAll(order, i => Precisely(i == k ? 1 : 0)))];
        for (var small = 0; small < mu.Length; small++)
        {
            for (var large = small + 1; large < mu.Length; large++)
            {
                var tangent = Precisely(reach * ((2 * random.NextDouble()) - 1) * Math.Sqrt(mu[small] / mu[large]));
                var (secant, x, y) = ((1 + (tangent * tangent)).Sqrt(), axes[small], axes[large]);
                axes[small] = [.. x.Zip(y, (a, b) => (a + (tangent * b)) / secant)];
                axes[large] = [.. x.Zip(y, (a, b) => (b - (tangent * a)) / secant)];
            }
        }

        return axes;
    }

    private static Interval Precisely(double value) => Interval.Of(Exactly.FromDouble(value), 200);

    private static Interval Sum(int count, Func<int, Interval> term) =>
        Enumerable.Range(0, count).Select(term).Aggregate((sum, next) => sum + next);
}

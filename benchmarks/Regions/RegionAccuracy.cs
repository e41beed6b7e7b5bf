using MathNet.Numerics.LinearAlgebra;
using Untruncate.Core;
using Untruncate.Exact;
using static Untruncate.Benchmarks.Markdown;

namespace Untruncate.Benchmarks;

/// <summary>Prints the tables off the centre in docs/accuracy.md.</summary>
internal static class RegionAccuracy
{
    private const int Laws = 3000;
    private const int Samples = 1000;

    // The twin's cost grows with ρ‖Σ⁻¹‖ and with v³.
    private const double TwinReach = 60;
    private const int TwinDimension = 4;

    private static readonly int[] Sizes = [1, 2, 3, 4, 6, 12];

    public static void Print()
    {
        var laws = new RandomLaws(seed: 1207);
        Header("α", "Laws", "Held to the twin", "Forward", "Back", "Warned", "Back, if warned", "Refused");
        var bands = Enumerable.Range(0, Laws).Select(i => Try(laws.Next(Sizes[i % Sizes.Length])))
            .GroupBy(trial => trial.LogAlpha > Math.Log(1e-6) ? "1e-6 or more"
                : trial.LogAlpha > -100 ? "down to e⁻¹⁰⁰" : "less");
        foreach (var band in bands.OrderByDescending(band => band.First().LogAlpha))
        {
            string Worst(Func<Trial, double?> error) => $"{band.Max(error):0e0}";
            Row(
                band.Key, $"{band.Count()}", $"{band.Count(trial => trial.Forward is not null)}",
                Worst(trial => trial.Forward), Worst(trial => trial.Warned ? null : trial.Back),
                $"{band.Count(trial => trial.Warned)}", Worst(trial => trial.Warned ? trial.Back : null),
                $"{band.Count(trial => trial.Back is null)}");
        }

        Header("Points inside", "Mean", "Σ", "Correlations", "λ");
        Array.ForEach([100, 500, 5000], count => PrintCoverage(laws, count));
    }

    private static Trial Try((double Rho, double[] Mean, double[,] Covariance) law)
    {
        var (ball, trial) = (new Ellipsoid(new double[law.Mean.Length], law.Rho), new Trial(double.NegativeInfinity));
        try
        {
            var inside = ball.Truncate(law.Mean, law.Covariance);
            trial = new(inside.LogAlpha, AgainstTwin(law.Rho, law.Mean, law.Covariance, inside));
            var back = ball.Reconstruct(inside.Mean, inside.Covariance);
            var error = Whitened(law.Mean, law.Covariance, back.Mean, back.Covariance);
            return trial with { Back = error, Warned = back.Warnings.Count > 0 };
        }
        catch (ArithmeticException refusal) when (refusal is ConvergenceException or NoNormalLawException)
        {
            return trial;
        }
    }

    private static double? AgainstTwin(double rho, double[] mean, double[,] covariance, TruncatedLaw inside)
    {
        var sigma = CreateMatrix.DenseOfArray(covariance);
        var pull = Math.Sqrt(rho) * (sigma.Inverse() * CreateVector.Dense(mean)).L2Norm();
        if (mean.Length > TwinDimension || (rho * sigma.Inverse().InfinityNorm()) + pull > 2 * TwinReach)
        {
            return null;
        }

        var twin = Enclose.OffCentre(
            Exactly.FromDouble(rho),
            [.. mean.Select(Exactly.FromDouble)],
            [.. sigma.ToRowArrays().Select(row => Array.ConvertAll(row, Exactly.FromDouble))],
            bits: 60);
        double[] trueMean = [.. twin.Mean.Select(entry => Doubles.Nearest(entry))];
        var truth = CreateMatrix.Dense(mean.Length, mean.Length, (i, j) => Doubles.Nearest(twin.Covariance[i][j]));
        return Math.Max(
            Whitened(trueMean, truth.ToArray(), inside.Mean, inside.Covariance),
            Math.Abs(Doubles.Nearest(twin.Alpha.Log()) - inside.LogAlpha) / Math.Max(1, -inside.LogAlpha));
    }

    /// <summary>The largest error in coordinates that make the true law standard.</summary>
    private static double Whitened(double[] trueMean, double[,] trueCovariance, double[] mean, double[,] covariance)
    {
        var truth = CreateMatrix.DenseOfArray(trueCovariance);
        var whiten = truth.Cholesky().Factor.Inverse();
        return (whiten * (CreateMatrix.DenseOfArray(covariance) - truth) * whiten.Transpose()).Enumerate()
            .Concat(whiten * (CreateVector.Dense(mean) - CreateVector.Dense(trueMean))).Max(Math.Abs);
    }

    /// <summary>How often 1.96 standard errors cover the truth, for the regularised estimate.</summary>
    private static void PrintCoverage(RandomLaws laws, int count)
    {
        var (mean, ball) = (CreateVector.Dense([1, -0.5, 0.3]), new Ellipsoid([0, 0, 0], 4));
        var sigma = CreateMatrix.DenseOfArray(new[,] { { 1, 0.6, -0.2 }, { 0.6, 2, 0.1 }, { -0.2, 0.1, 0.3 } });
        var (factor, lambda) = (sigma.Cholesky().Factor, PrincipalAxes.Of(sigma.ToArray()).Variances);
        static double Correlation(double[,] c, int i, int j) => c[i, j] / Math.Sqrt(c[i, i] * c[j, j]);

        List<(int Kind, double Score)> scores = [];
        for (var sample = 0; sample < Samples; sample++)
        {
            var points = CreateMatrix.DenseOfRowVectors(Enumerable.Range(0, int.MaxValue)
                .Select(_ => mean + (factor * laws.Normals(3))).Where(x => x * x <= ball.SquaredRadius).Take(count));
            var seen = points.ColumnSums() / count;
            var spread = (points.TransposeThisAndMultiply(points) / count) - seen.OuterProduct(seen);
            var law = ball.Reconstruct([.. seen], spread.ToArray(), weight: 4.0 / (count + 4));
            var errors = law.StandardErrors(count);
            for (var i = 0; i < 3; i++)
            {
                var j = (i + 1) % 3;
                var miss = Correlation(law.Covariance, i, j) - Correlation(sigma.ToArray(), i, j);
                scores.AddRange(
                    (0, (law.Mean[i] - mean[i]) / errors.Mean[i]),
                    (1, (law.Covariance[i, i] - sigma[i, i]) / errors.Covariance[i, i]),
                    (1, (law.Covariance[i, j] - sigma[i, j]) / errors.Covariance[i, j]),
                    (2, miss / errors.Correlation[i, j]),
                    (3, (law.Lambda[i] - lambda[i]) / errors.Lambda[i]));
            }
        }

        Row([$"{count}", .. scores.GroupBy(entry => entry.Kind)
            .Select(kind => $"{kind.Average(entry => Math.Abs(entry.Score) < 1.96 ? 100 : 0):f1}%")]);
    }

    private sealed record Trial(double LogAlpha, double? Forward = null, double? Back = null, bool Warned = false);
}

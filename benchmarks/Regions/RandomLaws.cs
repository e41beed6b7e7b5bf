using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Untruncate.Benchmarks;

/// <summary>Seeded normal laws beside a ball about 0.</summary>
internal sealed class RandomLaws(int seed)
{
    private readonly Random random = new(seed);

    public double Power(double least, double greatest) =>
        Math.Pow(10, least + ((greatest - least) * random.NextDouble()));

    public Vector<double> Normals(int count) => CreateVector.Random<double>(count, new Normal(0, 1, random));

    /// <summary>An exactly symmetric matrix with these eigenvalues and random axes.</summary>
    public double[,] Rotated(double[] lambda)
    {
        var axes = CreateMatrix.Random<double>(lambda.Length, lambda.Length, new Normal(0, 1, random)).QR().Q;
        var matrix = axes * CreateMatrix.DiagonalOfDiagonalArray(lambda) * axes.Transpose();
        return ((matrix + matrix.Transpose()) / 2).ToArray();
    }

    /// <summary>
    /// Variances over two decades, a mean of up to 30 typical deviations, and ρ from 1e-4 to 3 of E|x|².
    /// </summary>
    public (double Rho, double[] Mean, double[,] Covariance) Next(int size)
    {
        double[] lambda = [.. Enumerable.Range(0, size).Select(_ => Power(-2, 0))];
        var mean = Normals(size) * Math.Sqrt(lambda.Average()) * Power(-1, 1.5);
        return ((lambda.Sum() + (mean * mean)) * Power(random.Next(2) == 0 ? -4 : -1, 0.5), [.. mean], Rotated(lambda));
    }
}

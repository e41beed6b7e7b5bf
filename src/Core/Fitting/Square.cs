namespace Untruncate.Core;

internal static class Square
{
    /// <summary>The exactly symmetric matrix with these entries on and below its diagonal.</summary>
    public static double[,] Of(int size, Func<int, int, double> entry)
    {
        var matrix = new double[size, size];
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                matrix[i, j] = matrix[j, i] = entry(i, j);
            }
        }

        return matrix;
    }

    /// <summary>The correlations. A constant variable has none with any other.</summary>
    public static double[,] Correlations(double[,] covariance) => Of(covariance.GetLength(0), (i, j) =>
        i == j ? 1
        : covariance[i, j] == 0 ? 0
        : Math.Clamp(covariance[i, j] / Math.Sqrt(covariance[i, i]) / Math.Sqrt(covariance[j, j]), -1, 1));
}
